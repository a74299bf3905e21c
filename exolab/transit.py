"""A planet in front of its star: how much light it hides, for how long, and how likely that is.

The star's brightness falls towards its limb as 1 - u1 (1 - mu) - u2 (1 - mu)^2, where mu runs
from 1 at the centre of its disc to 0 at the edge. With u1 = u2 = 0 it is evenly bright.
"""

import warnings
from typing import NamedTuple

import astropy.units as u
import numpy as np
from numpy.typing import ArrayLike

from exolab._core import checks, occultation
from exolab._core.checks import (
    ANGLE,
    DISTANCE,
    PLANET_MASS,
    PLANET_RADIUS,
    STAR_RADIUS,
    TIME,
    Floats,
)
from exolab._core.crossing import Crossing
from exolab._core.wording import Refusal

__all__ = [
    "Durations",
    "density",
    "durations",
    "impact_parameter",
    "light_curve",
    "probability_ever",
    "probability_now",
    "relative_flux",
]

_SLICES_PER_TRANSIT = 400
_MOST_SLICES = 2000


class Durations(NamedTuple):
    """From first touch to last, and the part with one disc wholly within the other."""

    total: u.Quantity
    flat: u.Quantity


def relative_flux(
    separation: ArrayLike, radius_ratio: ArrayLike, u1: float = 0, u2: float = 0
) -> Floats:
    """The fraction of the star's light that gets past a planet in front of it.

    `separation` is the distance on the sky between their centres, and `radius_ratio` is the
    planet's radius. Both are plain numbers, in stellar radii.
    """
    z, k = checks.number("separation", separation), checks.number("radius_ratio", radius_ratio)
    checks.require(z >= 0, "separation cannot be negative", z, "it is a distance, so use abs()")
    checks.require(k >= 0, "radius_ratio cannot be negative", k, "check its sign")
    return occultation.flux(z, k, *_limb_darkening(u1, u2))[()]


def impact_parameter(
    semi_major_axis: u.Quantity,
    star_radius: u.Quantity,
    inclination: u.Quantity,
    e: ArrayLike = 0,
    *,
    omega: u.Quantity = 0 * u.deg,
) -> Floats:
    """b: how far from the star's centre the planet passes, in stellar radii."""
    a = checks.positive("semi_major_axis", semi_major_axis, DISTANCE)
    R = checks.positive("star_radius", star_radius, STAR_RADIUS)
    i, e = checks.inclination(inclination), checks.eccentricity(e)
    distance = a * (1 - e**2) / (1 + e * np.sin(checks.quantity("omega", omega, ANGLE)))
    return (distance * np.abs(np.sin(90 * u.deg - i)) / R).to_value(u.one)


def durations(
    period: u.Quantity,
    semi_major_axis: u.Quantity,
    star_radius: u.Quantity,
    planet_radius: u.Quantity,
    inclination: u.Quantity = 90 * u.deg,
    e: float = 0,
    *,
    omega: u.Quantity = 0 * u.deg,
) -> Durations:
    """How long one planet's transit lasts. A grazing transit has no flat part.

    If the planet misses the star, a ValueError says by how much.
    """
    path = _path(period, semi_major_axis, star_radius, planet_radius, inclination, e, omega)
    total, flat = path.time_within(1 + path.radius), path.time_within(abs(1 - path.radius))
    if total == 0:
        raise Refusal(_no_transit(path))
    return Durations((total * u.day).to(u.hour), (flat * u.day).to(u.hour))


def light_curve(
    time: u.Quantity,
    period: u.Quantity,
    semi_major_axis: u.Quantity,
    star_radius: u.Quantity,
    planet_radius: u.Quantity,
    inclination: u.Quantity = 90 * u.deg,
    e: float = 0,
    *,
    omega: u.Quantity = 0 * u.deg,
    mid_time: u.Quantity = 0 * u.day,
    u1: float = 0,
    u2: float = 0,
    exposure: u.Quantity = 0 * u.min,
) -> Floats:
    """The star's brightness at each time, with 1 for its usual brightness.

    The planet is in front at `mid_time`. Each value is the average over an `exposure` centred on
    its time. If the planet misses the star, the curve is level and a warning says why.
    """
    path = _path(period, semi_major_axis, star_radius, planet_radius, inclination, e, omega)
    since = checks.quantity("time", time, TIME) - checks.quantity("mid_time", mid_time, TIME)
    length = checks.single("exposure", checks.not_negative("exposure", exposure, TIME).value)
    darkening, total = _limb_darkening(u1, u2), path.time_within(1 + path.radius)
    if total == 0:
        warnings.warn(_no_transit(path), stacklevel=2)
        return np.ones(since.shape)[()]
    slices = min(1 + int(_SLICES_PER_TRANSIT * length / total), _MOST_SLICES)
    return path.flux(since.value, *darkening, length, slices)[()]


def probability_ever(
    star_radius: u.Quantity, semi_major_axis: u.Quantity, e: ArrayLike = 0
) -> Floats:
    """The chance that a randomly turned orbit carries the planet's centre across the star.

    To count grazing transits too, add the planet's radius to the star's.
    """
    size, e = _relative_size(star_radius, semi_major_axis, e)
    return size / (1 - e**2)


def probability_now(
    star_radius: u.Quantity, semi_major_axis: u.Quantity, e: ArrayLike = 0
) -> Floats:
    """The chance that a single look finds the planet's centre in front of the star.

    It is (R / 2a)^2 for a wide circular orbit. A close one gives a little more.
    """
    size, e = _relative_size(star_radius, semi_major_axis, e)
    # The share of all directions that lie in the planet's shadow, averaged over time.
    distance = 1 - e[..., None] * np.cos(np.pi * (np.arange(512) + 0.5) / 512)
    sine2 = (size[..., None] / distance) ** 2
    return np.mean(distance * sine2 / (2 + 2 * np.sqrt(1 - sine2)), axis=-1)


def density(mass: u.Quantity, radius: u.Quantity) -> u.Quantity:
    """The mean density of a ball."""
    m = checks.not_negative("mass", mass, PLANET_MASS)
    R = checks.positive("radius", radius, PLANET_RADIUS)
    return (m / (4 / 3 * np.pi * R**3)).to(u.g / u.cm**3)


def _path(
    period: u.Quantity,
    semi_major_axis: u.Quantity,
    star_radius: u.Quantity,
    planet_radius: u.Quantity,
    inclination: u.Quantity,
    e: float,
    omega: u.Quantity,
) -> Crossing:
    R = checks.positive("star_radius", star_radius, STAR_RADIUS)
    r = checks.positive("planet_radius", planet_radius, PLANET_RADIUS)
    _relative_size(R + r, semi_major_axis, e)
    R = checks.single("star_radius", R.value) * R.unit
    plain = {
        "period": checks.positive("period", period, TIME).value,
        "semi_major_axis": (semi_major_axis / R).to_value(u.one),
        "planet_radius": (r / R).to_value(u.one),
        "inclination": np.sin(90 * u.deg - checks.inclination(inclination)),
        "e": e,
        "omega": checks.quantity("omega", omega, ANGLE).to_value(u.rad),
    }
    return Crossing(*(checks.single(name, value) for name, value in plain.items()))


def _relative_size(
    radius: u.Quantity, semi_major_axis: u.Quantity, e: ArrayLike
) -> tuple[Floats, Floats]:
    """radius / a, and e, for an orbit that stays outside the radius."""
    R = checks.positive("star_radius", radius, STAR_RADIUS)
    a, e = checks.positive("semi_major_axis", semi_major_axis, DISTANCE), checks.eccentricity(e)
    checks.require(
        a * (1 - e) > R,
        "the planet would hit the star: its least distance is too small",
        (a * (1 - e)).to(u.R_sun),
        "widen the orbit or lower e, and check the order of the arguments",
    )
    return np.asarray((R / a).to_value(u.one)), e


def _limb_darkening(u1: float, u2: float) -> tuple[float, float]:
    u1, u2 = (checks.single(name, checks.number(name, x)) for name, x in [("u1", u1), ("u2", u2)])
    x = np.linspace(0, 1, 101)
    if np.any(u1 * x + u2 * x**2 > 1 + 1e-12):
        raise Refusal(
            f"u1 = {u1:g} and u2 = {u2:g} would make part of the star darker than black. "
            "Keep u1 + u2 at 1 or less; a star like the Sun has about 0.4 and 0.25"
        )
    return u1, u2


def _no_transit(path: Crossing) -> str:
    return (
        "there is no transit: the planet passes "
        f"{path.separation(path.closest_angle()):.4g} stellar radii from the star's centre, and "
        f"must come within {1 + path.radius:.4g}. Bring the inclination nearer to 90 degrees"
    )
