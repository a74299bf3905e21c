"""Quantities as a book would print them, in a form that the answer box reads back."""

import json
import math
from functools import lru_cache
from pathlib import Path

import astropy.units as u

from exolab._core.language import localised, tr, tr_n

REPLIES = json.loads((Path(__file__).parent / "replies.json").read_text("utf-8"))
MANY = 2.5  # a count that calls for the general plural
RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_WORDS = {
    u.M_sun: "solar masses",
    u.M_jup: "Jupiter masses",
    u.M_earth: "Earth masses",
    u.R_sun: "solar radii",
    u.R_jup: "Jupiter radii",
    u.R_earth: "Earth radii",
    u.au: "au",
    u.day: "days",
    u.yr: "years",
    u.h: "hours",
    u.um: "µm",
    u.s: "s",
    u.deg: "°",
}


def translated_unit(name: str, count: float = MANY) -> str:
    """An entry of replies.json, for so many of that unit. Any other name is a symbol."""
    if isinstance(entry := REPLIES["units"].get(name), dict):
        return tr_n(entry["one"], entry["other"], count, count="").strip()
    return tr(entry) if entry else name


def unit_text(unit: u.UnitBase, count: float = MANY) -> str:
    return translated_unit(unit_name(unit), count)


@lru_cache(maxsize=500)
def unit_name(unit: u.UnitBase) -> str:
    """As it is stored and judged, which is the same in every language."""
    if unit in _WORDS:
        return _WORDS[unit]
    above: list[str] = []
    below: list[str] = []
    for base, power in zip(unit.bases, unit.powers, strict=True):
        raised = "" if abs(power) == 1 else str(abs(power)).translate(RAISED)
        (above if power > 0 else below).append(f"{base}{raised}")
    divisor = " ".join(below) if len(below) == 1 else f"({' '.join(below)})"
    return " ".join(above) + (f"/{divisor}" if below else "")


def quantity_text(quantity: u.Quantity, digits: int, trim: bool = False) -> str:
    """`trim` drops zeros after the decimal point, for a value that is exact."""
    mantissa, exponent = f"{quantity.value:.{digits - 1}e}".split("e")
    power = int(exponent)
    needed = len(mantissa.strip("-").replace(".", "").rstrip("0"))
    if -4 <= power < max(5, needed):
        number, scale = f"{float(f'{mantissa}e{power}'):.{max(0, digits - 1 - power)}f}", ""
    else:
        number, scale = mantissa, " × 10" + str(power).translate(RAISED)
    if trim and "." in number:
        number = number.rstrip("0").rstrip(".")
    unit = unit_text(quantity.unit, int(number) if (number + scale).isdecimal() else MANY)
    gap = "" if unit in ("", "°") else " "
    text = localised(number + scale) + gap + unit
    return text.replace("-", "−").replace(" ", "\N{NO-BREAK SPACE}")


def rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}") if math.isfinite(value) else value
