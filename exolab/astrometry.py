"""A star's motion across the sky, and what it says about the star's companions.

Times are Julian dates. A place on the sky is a pair of small angles (x, y): x runs along the
ecliptic, to the east, and y to the north of it.
"""

import tomllib
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

import astropy.units as u
import numpy as np
from astropy.constants import G

from exolab import kepler, systems, twobody
from exolab._core import checks, conics
from exolab._core.checks import (
    ANGLE,
    PLANET_MASS,
    PROPER_MOTION,
    SMALL_ANGLE,
    STAR_DISTANCE,
    STAR_MASS,
    TIME,
)
from exolab._core.wording import Refusal

__all__ = [
    "YEAR_2000",
    "Companion",
    "mass_function",
    "parallax",
    "signature",
    "solar_system",
    "track",
    "true_mass",
]

YEAR_2000 = 2451545.0 * u.day


class Companion(NamedTuple):
    """A planet, or anything else in orbit. The angles are those of `twobody.motion`."""

    mass: u.Quantity
    period: u.Quantity
    e: float = 0
    omega: u.Quantity = 0 * u.deg
    inclination: u.Quantity = 0 * u.deg
    node: u.Quantity = 0 * u.deg
    periastron_time: u.Quantity = YEAR_2000


def signature(
    planet_mass: u.Quantity, star_mass: u.Quantity, period: u.Quantity, distance: u.Quantity
) -> u.Quantity:
    """The semi-major axis of the star's own orbit, as an angle on the sky: half the full swing."""
    m = checks.not_negative("planet_mass", planet_mass, PLANET_MASS)
    M = checks.positive("star_mass", star_mass, STAR_MASS)
    return _seen_from(distance, kepler.semi_major_axis(period, M + m) * m / (M + m))


def parallax(distance: u.Quantity) -> u.Quantity:
    """Half of a star's yearly swing: the angle that 1 au makes at its distance."""
    return _seen_from(distance, 1 * u.au)


def mass_function(signature: u.Quantity, period: u.Quantity, distance: u.Quantity) -> u.Quantity:
    """m^3 / (M + m)^2, which the star's orbit gives by itself. The companion is heavier."""
    angle = checks.not_negative("signature", signature, SMALL_ANGLE).to_value(u.rad)
    a_star = angle * checks.positive("distance", distance, STAR_DISTANCE)
    P = checks.positive("period", period, TIME)
    return (4 * np.pi**2 * a_star**3 / (G * P**2)).to(u.M_sun)


def true_mass(
    signature: u.Quantity, period: u.Quantity, star_mass: u.Quantity, distance: u.Quantity
) -> u.Quantity:
    """The mass of a dark companion, however heavy, from the orbit of its star."""
    M = checks.positive("star_mass", star_mass, STAR_MASS)
    x = np.cbrt((mass_function(signature, period, distance) / M).to_value(u.one))
    return (conics.mass_ratio(x) * M).to(u.M_jup)


def track(
    time: u.Quantity,
    star_mass: u.Quantity,
    companions: Iterable[Companion],
    distance: u.Quantity,
    *,
    tilt: u.Quantity = 0 * u.deg,
    proper_motion: u.Quantity = [0, 0] * u.mas / u.yr,
    ecliptic_place: u.Quantity | None = None,
) -> u.Quantity:
    """Where the star is at each time: a last axis of (x, y), from its barycentre in 2000.

    The companions' pulls are added; they do not pull on each other. `tilt` turns the whole system
    about the x axis. Give `ecliptic_place`, as [longitude, latitude] * u.deg, to add parallax.
    """
    t = checks.quantity("time", time, TIME)
    tilt = checks.quantity("tilt", tilt, ANGLE)
    place = np.zeros((*t.shape, 3)) * u.au
    for companion in _each(companions):
        place += _motion(t, star_mass, companion).star_position
    x, y, z = np.moveaxis(place, -1, 0)
    on_sky = np.stack([x, y * np.cos(tilt) - z * np.sin(tilt)], axis=-1)

    if ecliptic_place is not None:
        # We ride on the Earth, so the star seems to make the Earth's orbit in reverse.
        lon, lat = _pair("ecliptic_place", ecliptic_place, ANGLE)
        checks.require(abs(lat) <= 90 * u.deg, "a latitude is from -90 to 90 degrees", lat)
        earth = _motion(t, 1 * u.M_sun, solar_system()["Earth"]).planet_position
        east = [-np.sin(lon), np.cos(lon), 0]
        north = [-np.sin(lat) * np.cos(lon), -np.sin(lat) * np.sin(lon), np.cos(lat)]
        on_sky -= earth @ np.array([east, north], dtype=float).T
    drift = (t - YEAR_2000)[..., None] * _pair("proper_motion", proper_motion, PROPER_MOTION)
    return _seen_from(distance, on_sky) + drift


def solar_system() -> dict[str, Companion]:
    """The eight planets by name, where they really are, with the ecliptic seen face-on."""
    rows = tomllib.loads((Path(__file__).parent / "data" / "solar-orbits.toml").read_text("utf-8"))
    companions = {}
    for name, angles in rows.items():
        planet, (inclination, node, perihelion, mean) = systems.planet(name), angles * u.deg
        omega = (perihelion - node + 180 * u.deg) % (360 * u.deg)  # the Sun's, not the planet's
        passed = YEAR_2000 - planet.period * (mean - perihelion) / (360 * u.deg)
        orbit = (planet.period, planet.eccentricity, omega, inclination, node, passed)
        companions[name] = Companion(planet.mass, *orbit)
    return companions


def _seen_from(distance: u.Quantity, length: u.Quantity) -> u.Quantity:
    d = checks.positive("distance", distance, STAR_DISTANCE)
    return ((length / d).to_value(u.one) * u.rad).to(u.mas)


def _motion(time: u.Quantity, star_mass: u.Quantity, companion: Companion) -> twobody.Motion:
    mass, period, e, omega, inclination, node, passed = companion
    angles = {"omega": omega, "inclination": inclination, "node": node}
    return twobody.motion(time, mass, star_mass, period, e, **angles, periastron_time=passed)


def _each(companions: Iterable[Companion]) -> list[Companion]:
    listed = list(companions) if isinstance(companions, Iterable) else [companions]
    if not all(isinstance(each, Companion) for each in listed):
        raise TypeError(
            "companions must be a list such as [Companion(1 * u.M_jup, 12 * u.yr)], "
            "or solar_system().values()"
        )
    return listed


def _pair(name: str, value: u.Quantity, kind: checks.Kind) -> u.Quantity:
    pair = checks.quantity(name, value, kind)
    if pair.shape != (2,):
        raise Refusal(f"{name} needs two numbers, such as [100, 20] * {kind.typed}")
    return pair
