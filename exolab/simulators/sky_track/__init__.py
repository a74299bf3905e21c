"""A star's track across the sky."""

from typing import Any

import astropy.units as u
import numpy as np
from matplotlib.axes import Axes

from exolab import astrometry, plots, systems
from exolab._core.checks import (
    ANGLE,
    PLANET_MASS,
    PROPER_MOTION,
    SMALL_ANGLE,
    STAR_DISTANCE,
    STAR_MASS,
    YEARS,
)
from exolab._core.language import tr
from exolab.simulators.kit import Simulator, Slider, Switch, body_label

__all__ = ["SkyTrack"]

_SWITCHES = {
    "jupiter": ["Jupiter"],
    "saturn": ["Saturn"],
    "ice_giants": ["Uranus", "Neptune"],
    "earth": ["Earth"],
    "small_planets": ["Mercury", "Venus", "Mars"],
}
_DRIFT_DIRECTION = np.array([0.8, 0.6])


class SkyTrack(Simulator):
    """Where a star is on the sky, from the year 2000 on, with planets to switch on and off.

    Switches: jupiter, saturn, ice_giants, earth, small_planets, own_planet, parallax and drift.
    Other settings: distance, tilt, span, star_mass, noise, planet_mass, period, eccentricity,
    latitude and proper_motion.
    """

    _name = "sky-track"
    _panels = ("picture", "graph")
    _opening = 0.3

    jupiter = Switch()
    saturn = Switch()
    ice_giants = Switch()
    earth = Switch()
    small_planets = Switch()
    own_planet = Switch()
    parallax = Switch()
    drift = Switch()
    distance = Slider(10, 1, 1000, STAR_DISTANCE)
    tilt = Slider(0, 0, 90, ANGLE, step=1)
    span = Slider(10000 / 365.25, 0.2, 100, YEARS)
    star_mass = Slider(1, 0.08, 3, STAR_MASS)
    noise = Slider(0, 0, 2, SMALL_ANGLE, step=0.01)
    planet_mass = Slider(3, 0.001, 40000, PLANET_MASS, digits=5, needs="own_planet")
    period = Slider(4, 0.1, 100, YEARS, needs="own_planet")
    eccentricity = Slider(0, 0, 0.9, step=0.01, needs="own_planet")
    latitude = Slider(45, 0, 90, ANGLE, step=1, needs="parallax")
    proper_motion = Slider(100, 0.1, 11000, PROPER_MOTION, digits=5, needs="drift")

    def _presets(self) -> dict[str, dict[str, Any]]:
        red_dwarf = {"own_planet": True, "star_mass": 0.2 * u.M_sun, "distance": 5 * u.pc}
        return {
            "Jupiter": {"jupiter": True},
            "Jupiter and Saturn": {"jupiter": True, "saturn": True},
            "Solar System": dict.fromkeys(_SWITCHES, True),
            "Earth": {"earth": True, "span": 3 * u.yr},
            "GJ 876 b": _published("GJ 876 b", span=0.5 * u.yr, noise=0.1 * u.mas),
            "Gaia BH3": _published("Gaia BH3", span=12 * u.yr),
            "raw": red_dwarf
            | {
                "parallax": True,
                "drift": True,
                "span": 5 * u.yr,
                "proper_motion": 300 * u.mas / u.yr,
                "tilt": 40 * u.deg,
            },
        }

    def _shared_data(self) -> list[dict[str, Any]]:
        """The planets, in Jupiter masses, years since 2000 and radians."""
        planets = astrometry.solar_system()
        return [
            {
                "name": body_label(name),
                "switch": next(switch for switch, names in _SWITCHES.items() if name in names),
                "mass": planet.mass.to_value(u.M_jup),
                "period": planet.period.to_value(u.yr),
                "e": planet.e,
                "periastronTime": (planet.periastron_time - astrometry.YEAR_2000).to_value(u.yr),
                **{x: getattr(planet, x).to_value(u.rad) for x in ("omega", "inclination", "node")},
            }
            for name, planet in planets.items()
        ]

    def _readouts(self) -> dict[str, Any]:
        sizes = [
            astrometry.signature(c.mass, self.star_mass, c.period, self.distance)
            for c in self._companions()
        ]
        x, y = self._track(self.progress)
        return {
            "signature": max(sizes, default=0 * u.mas),
            "parallax": astrometry.parallax(self.distance),
            "x": x,
            "y": y,
        }

    def _draw_still(self, ax: Axes) -> str:
        x, y = self._track(np.linspace(0, 1, 2000)).value.T
        ax.plot(x, y, color=plots.STAR)
        ax.plot(0, 0, "+", color=plots.GUIDE)
        title = tr(
            "A star's track over {years:.3g} years, from {distance:.3g}",
            years=self.span.value,
            distance=self.distance,
        )
        ax.set(xlabel="x (mas)", ylabel="y (mas)", title=title)
        ax.set_aspect("equal", adjustable="datalim")
        return f"{title}. " + tr("It spans {width:.2g} milliarcseconds.", width=np.ptp(x))

    def _companions(self) -> list[astrometry.Companion]:
        planets = astrometry.solar_system()
        chosen = [
            planets[n]
            for switch, names in _SWITCHES.items()
            for n in names
            if getattr(self, switch)
        ]
        own = astrometry.Companion(self.planet_mass, self.period, self.eccentricity)
        return [*chosen, own] if self.own_planet else chosen

    def _track(self, progress: Any) -> u.Quantity:
        return astrometry.track(
            astrometry.YEAR_2000 + progress * self.span,
            self.star_mass,
            self._companions(),
            self.distance,
            tilt=self.tilt,
            proper_motion=self.drift * self.proper_motion * _DRIFT_DIRECTION,
            ecliptic_place=[0, self.latitude.value] * u.deg if self.parallax else None,
        )


def _published(name: str, **settings: Any) -> dict[str, Any]:
    planet = systems.planet(name)
    return settings | {
        "own_planet": True,
        "planet_mass": planet.mass,
        "period": planet.period,
        "eccentricity": planet.eccentricity,
        "star_mass": planet.star_mass,
        "distance": planet.distance,
        "tilt": min(planet.inclination, 180 * u.deg - planet.inclination),
    }
