"""Argument checks whose errors say what to type instead."""

from typing import Any, NamedTuple

import astropy.units as u
import numpy as np
from numpy.typing import NDArray

from exolab._core.wording import Refusal

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Rows = NDArray[np.intp]


class Kind(NamedTuple):
    """A kind of physical quantity, and how a student would write its usual unit."""

    unit: u.UnitBase
    noun: str
    typed: str


ANGLE = Kind(u.deg, "an angle", "u.deg")
DISTANCE = Kind(u.au, "a length", "u.au")
FREQUENCY = Kind(u.Hz, "a frequency", "u.Hz")
LENGTH = Kind(u.m, "a length", "u.m")
PERCENTAGE = Kind(u.percent, "a percentage", "u.percent")
PLANET_MASS = Kind(u.M_jup, "a mass", "u.M_jup")
PLANET_RADIUS = Kind(u.R_jup, "a length", "u.R_jup")
PROPER_MOTION = Kind(u.mas / u.yr, "an angle per time", "u.mas / u.yr")
SMALL_ANGLE = Kind(u.mas, "an angle", "u.mas")
SPEED = Kind(u.m / u.s, "a speed", "u.m / u.s")
STAR_DISTANCE = Kind(u.pc, "a length", "u.pc")
STAR_MASS = Kind(u.M_sun, "a mass", "u.M_sun")
STAR_RADIUS = Kind(u.R_sun, "a length", "u.R_sun")
TEMPERATURE = Kind(u.K, "a temperature", "u.K")
TIME = Kind(u.day, "a time", "u.day")
WAVELENGTH = Kind(u.nm, "a length", "u.nm")
YEARS = Kind(u.yr, "a time", "u.yr")


def quantity(name: str, value: Any, kind: Kind) -> u.Quantity:
    """Return `value` in the usual unit of its kind. It must be finite."""
    if isinstance(value, u.UnitBase):
        raise TypeError(f"{name} is a unit with no number. Write, for example, 1 * {kind.typed}")
    try:
        given = u.Quantity(value, dtype=float) if not isinstance(value, str) else None
    except (TypeError, ValueError):
        given = None
    if given is None:
        raise TypeError(
            f"{name} must be a number times a unit, such as 2.5 * {kind.typed}, got {value!r:.40}"
        )
    if given.unit == u.one:
        number = f"{given.value:.10g}" if given.isscalar else "your_numbers"
        raise TypeError(
            f"{name} needs a unit. Write, for example, {number} * {kind.typed} "
            "(after: import astropy.units as u)"
        )
    if not given.unit.is_equivalent(kind.unit):
        raise u.UnitConversionError(
            f"{name} must be {kind.noun}, but its unit is {given.unit}. "
            f"Use a unit such as {kind.typed}, and check the order of the arguments"
        )
    require(np.isfinite(given), f"{name} must be a finite number", given)
    return given.to(kind.unit)


def positive(name: str, value: Any, kind: Kind) -> u.Quantity:
    """Like `quantity`, for something that must be greater than zero."""
    checked = quantity(name, value, kind)
    require(checked > 0, f"{name} must be greater than zero", value, "check its sign")
    return checked


def not_negative(name: str, value: Any, kind: Kind) -> u.Quantity:
    """Like `quantity`, for something that may be zero but no less."""
    checked = quantity(name, value, kind)
    require(checked >= 0, f"{name} cannot be negative", value, "check its sign")
    return checked


def number(name: str, value: Any) -> Floats:
    """Return a finite number, or an array of them, that must carry no unit."""
    if isinstance(value, u.Quantity):
        if not value.unit.is_equivalent(u.one):
            raise TypeError(f"{name} is a plain number, but got {value.unit}. Leave the unit out")
        value = value.to_value(u.one)
    values = np.asarray(value)
    if values.dtype.kind not in "iuf":
        raise TypeError(f"{name} must be a number, such as 0.5, got {value!r:.40}")
    require(np.isfinite(values), f"{name} must be a finite number", values)
    return values.astype(float, copy=False)


def single(name: str, value: Any) -> float:
    """Return an already checked value that cannot be a list of values."""
    if np.ndim(value):
        raise TypeError(f"{name} takes one value at a time, got {np.size(value)}. Use a loop")
    return float(value)


def eccentricity(value: Any) -> Floats:
    """Return the eccentricity of a bound orbit."""
    e = number("eccentricity", value)
    rule = "eccentricity must be at least 0 and below 1"
    require(e >= 0, rule, e, "a circle has 0, and no orbit is rounder")
    require(e < 1, rule, e, "that orbit is not bound")
    return e


def inclination(value: Any) -> u.Quantity:
    """Return an inclination in degrees."""
    angle = quantity("inclination", value, ANGLE)
    require(
        (angle >= 0 * u.deg) & (angle <= 180 * u.deg),
        "inclination must be from 0 to 180 degrees",
        value,
        "90 * u.deg is edge-on",
    )
    return angle


def relative_state(position: Any, velocity: Any) -> tuple[u.Quantity, u.Quantity]:
    """One body's position and velocity as seen from the other, each with three components."""
    vectors: list[u.Quantity] = []
    for name, value, kind in [("position", position, DISTANCE), ("velocity", velocity, SPEED)]:
        vector = quantity(name, value, kind)
        if vector.shape[-1:] not in [(2,), (3,)]:
            raise Refusal(f"{name} must be a vector, such as [1, 0] or [1, 0, 0] * {kind.typed}")
        vectors.append(np.pad(vector, [(0, 0)] * (vector.ndim - 1) + [(0, 3 - vector.shape[-1])]))
    if not np.all(np.any(vectors[0].value, axis=-1)):
        raise Refusal("position cannot be zero: the two bodies would be in the same place")
    return vectors[0], vectors[1]


def require(holds: Any, rule: str, values: Any, remedy: str = "") -> None:
    """Raise a Refusal that quotes the first of `values` for which the rule fails."""
    if not np.all(holds):
        culprits = np.broadcast_to(u.Quantity(values), np.shape(holds), subok=True)
        first = culprits[~np.asarray(holds)][0]
        raise Refusal(f"{rule}, got {first:.10g}" + (f": {remedy}" if remedy else ""))
