"""Evaluates the formulas of exercises, pencil sums and labs.

These are Python, written by the course's author and trusted as a notebook is. What a student
types never comes here.
"""

import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from difflib import get_close_matches
from functools import cache
from types import CodeType
from typing import Any

import astropy.units as u
import numpy as np
from astropy.constants import G, c
from astropy.units.cds import ppm

from exolab import astrometry, doppler, kepler, measurements, systems, transit
from exolab._answers import unit_meant
from exolab.exercises._engine.source import ExerciseError

_FUNCTIONS = "sqrt cbrt hypot sin cos tan arcsin arccos arctan exp log log10 floor linspace pi"
_UNITS = "kg km nm day hour year au pc deg rad mas percent M_sun M_jup M_earth R_sun R_jup R_earth"

NAMES: dict[str, Any] = {
    "u": u,
    "np": np,
    "G": G,
    "c": c,
    **{name: getattr(np, name) for name in _FUNCTIONS.split()},
    **{name: 1 * getattr(u, name) for name in _UNITS.split()},
    **{
        module.__name__.split(".")[1]: module
        for module in (astrometry, doppler, kepler, measurements, systems, transit)
    },
}


def evaluate(formula: str, names: Mapping[str, Any]) -> Any:
    try:
        with np.errstate(all="ignore"):
            return eval(_compiled(formula), {**NAMES, **names})
    except Exception as error:
        remedy = _remedy(error, formula, names)
        reason = "" if "^" in formula else f": {error}"  # NumPy would speak of bitwise_xor
        raise ExerciseError(f"cannot work out {formula!r}{reason}. {remedy}") from error


def in_unit(value: Any, unit: str | u.UnitBase, name: str) -> u.Quantity:
    """`value` in the unit that the file declares for it."""
    wanted = unit_named(unit) if isinstance(unit, str) else unit
    if type(value) is u.Quantity and value.unit is wanted and value.dtype == float:
        return value
    try:
        return u.Quantity(value, dtype=float).to(wanted)
    except (ValueError, TypeError) as error:
        raise ExerciseError(
            f"{name} does not come out in {str(unit) or 'plain numbers'}: {error}. Check the "
            "formula and its unit. A number in a formula needs its unit too, as in 3 * day"
        ) from error


def _remedy(error: Exception, formula: str, names: Mapping[str, Any]) -> str:
    if "^" in formula:
        return "Write powers with **"
    if isinstance(error, NameError):
        typed = str(error.name)
        close = [name for name in [*names, *NAMES] if name.lower() == typed.lower()]
        close = close or get_close_matches(typed, [*names, *NAMES], n=1, cutoff=0.7)
        known = ", ".join(close or names) or "constants and units, such as G and km"
        return f"A name must be given before it is used. Try: {known}"
    if isinstance(error, u.UnitsError | u.UnitTypeError):
        return "What is added or compared needs a unit of the same kind, as in P < 3 * day"
    return "Write it as in Python, with a point for decimals and * for times, as in 1.5 * percent"


@cache
def unit_named(name: str) -> u.UnitBase:
    """As astropy spells it, or as an answer box reads it: "days", "Jupiter masses"."""
    for spelling in (name, getattr(unit_meant(name), "astropy", name)):
        with suppress(ValueError):
            return ppm if spelling in ("ppm", "1e-6") else u.Unit(spelling)
    raise ExerciseError(f"{name!r} is not a known unit. Write it like 'km/s', 'days' or 'K'")


@cache
def words_in(formula: str) -> frozenset[str]:
    """Among them is every name that it uses."""
    return frozenset(re.findall(r"\w+", unicodedata.normalize("NFKC", formula)))


@cache
def _compiled(formula: str) -> CodeType:
    return compile(formula.strip(), "formula", "eval")
