"""A planet crosses its star."""

from functools import cache
from typing import Any, ClassVar

import astropy.units as u
import numpy as np
from matplotlib.axes import Axes

from exolab import kepler, measurements, photometry, plots, systems, transit
from exolab._analysis.transits import Fluxes
from exolab._core.checks import (
    ANGLE,
    DISTANCE,
    PERCENTAGE,
    PLANET_MASS,
    PLANET_RADIUS,
    STAR_MASS,
    STAR_RADIUS,
    Kind,
)
from exolab._core.crossing import Crossing
from exolab._core.language import tr
from exolab.simulators.kit import Simulator, Slider, Switch, inclination, planet_mass

__all__ = ["PlanetTransit"]

_PLANETS = [
    "HD 209458 b",
    "HD 189733 b",
    "TrES-2 b",
    "WASP-12 b",
    "HD 80606 b",
    "GJ 436 b",
    "GJ 1214 b",
    "Kepler-10 b",
    "Kepler-20 b",
    "TRAPPIST-1 e",
    "Jupiter",
    "Earth",
]
# For each real light curve: its exposure in minutes, a planet's radius to start from, and a misfit
# that counts as good. K2-140's errors are so small that the linear law cannot get below 2.7.
_REAL = {"WASP-6": (2, 0.7, 1.45), "K2-140": (29.4, 0.8, 3.6), "K2-3": (29.4, 0.13, 1.5)}
_SHOWN = 3.2 / 24  # days either side of a real transit


class PlanetTransit(Simulator):
    """A star's disc and its light curve, for a planet that you design or for real data.

    Settings: planet_radius, star_radius, impact_parameter (or inclination, if by_inclination),
    limb_darkening, semi_major_axis, star_mass, planet_mass, eccentricity, omega, exposure, noise
    and measurements. The presets "WASP-6", "K2-140" and "K2-3" show real data to match.
    """

    _name = "planet-transit"
    _panels = ("picture", "graph")
    _measures: ClassVar = {"misfit": ""}
    _opening = 0.4

    planet_radius = Slider(1, 0.03, 2.5, PLANET_RADIUS)
    star_radius = Slider(1, 0.1, 3, STAR_RADIUS)
    impact_parameter = Slider(0, 0, 1.5, step=0.01, digits=3, unless="by_inclination")
    inclination = Slider(90, 0, 90, ANGLE, step=0.05, needs="by_inclination")
    limb_darkening = Slider(0.6, 0, 1, step=0.01)
    semi_major_axis = Slider(0.05, 0.005, 10, DISTANCE)
    star_mass = Slider(1, 0.08, 3, STAR_MASS)
    planet_mass = Slider(1, 0.001, 100, PLANET_MASS)
    exposure = Slider(0, 0, 60, Kind(u.min, "a time", "u.min"), step=0.2)
    eccentricity = Slider(0, 0, 0.95, step=0.01)
    omega = Slider(0, 0, 360, ANGLE, step=1)
    noise = Slider(0, 0, 1, PERCENTAGE, step=0.005)
    measurements = Slider(100, 10, 500, step=1, whole=True)
    by_inclination = Switch()

    def _presets(self) -> dict[str, dict[str, Any]]:
        return {name: _published(name) for name in _PLANETS} | {
            star: _star_and_orbit(f"{star} b", 0 * u.M_jup)
            | {
                "planet_radius": radius * u.R_jup,
                "impact_parameter": 0.8,
                "limb_darkening": 0,
                "exposure": minutes * u.min,
            }
            for star, (minutes, radius, _) in _REAL.items()
        }

    def _preset_data(self, name: str) -> dict[str, Any] | None:
        return {"rows": _folded(name), "good": _REAL[name][2]} if name in _REAL else None

    def _readouts(self) -> dict[str, Any]:
        path = self._path()
        closest, k = float(path.separation(path.closest_angle())), path.radius
        clear = path.axis * (1 - path.e) > 1 + k
        depth = 1 - transit.relative_flux(closest, k, self.limb_darkening) if clear else 0
        total, flat = (24 * path.time_within(x) if clear else 0 for x in (1 + k, abs(1 - k)))
        return {
            "depth": 100 * depth * u.percent,
            "duration": total * u.hour,
            "flat": flat * u.hour,
            "period": path.period * u.day,
            "impact_parameter": float(path.separation(0)),
            "inclination": np.degrees(np.arccos(path.cos_i)) * u.deg,
        }

    def _draw_still(self, ax: Axes) -> str:
        depth, duration = self.readouts["depth"], self.readouts["duration"]
        hours = np.linspace(-1, 1, 300) * (duration.value or 2)
        flux = np.ones_like(hours)
        if duration.value:
            exposure = self.exposure.to_value(u.day)
            flux = self._path().flux(hours / 24, self.limb_darkening, 0, exposure, 15)
        if self.preset in _REAL:
            ax.plot(*np.transpose(_folded(self.preset))[:2], ".", color=plots.DATA)
        ax.plot(hours, 100 * flux, color=plots.MODEL)
        dip = tr(
            "A dip of {depth:.3g} that lasts {hours:.3g} hours", depth=depth, hours=duration.value
        )
        title = dip if duration.value else tr("There is no transit")
        ax.set(xlabel=tr("Time from mid-transit (hours)"), ylabel=tr("Brightness (%)"), title=title)
        return tr("A star's light curve.") + f" {title}."

    def _path(self) -> Crossing:
        a, R, e = self.semi_major_axis, self.star_radius, self.eccentricity
        face_on = transit.impact_parameter(a, R, 0 * u.deg, e, omega=self.omega)
        from_angle = np.sin(90 * u.deg - self.inclination)
        cos_i = from_angle if self.by_inclination else min(self.impact_parameter / face_on, 1)
        period = kepler.orbital_period(a, self.star_mass + self.planet_mass).to_value(u.day)
        omega = self.omega.to_value(u.rad)
        return Crossing(period, float(a / R), float(self.planet_radius / R), float(cos_i), e, omega)


def _star_and_orbit(name: str, mass: u.Quantity) -> dict[str, Any]:
    planet = systems.planet(name)
    return {
        "star_radius": planet.star_radius,
        "star_mass": planet.star_mass,
        "planet_mass": max(mass, 0.001 * u.M_jup),
        "semi_major_axis": kepler.semi_major_axis(planet.period, planet.star_mass + mass),
    }


def _published(name: str) -> dict[str, Any]:
    planet = systems.planet(name)
    settings, i = _star_and_orbit(name, planet_mass(planet)), inclination(planet)
    path = (settings["semi_major_axis"], planet.star_radius, i, planet.eccentricity)
    return settings | {
        "planet_radius": planet.radius,
        "inclination": i,
        "impact_parameter": transit.impact_parameter(*path, omega=planet.omega),
        "eccentricity": planet.eccentricity,
        "omega": planet.omega,
    }


@cache
def _folded(star: str) -> list[list[float]]:
    """Hours from mid-transit, brightness and error in per cent, averaged over three minutes."""
    planet, table = systems.planet(f"{star} b"), measurements.light_curve(star)
    offset = (table["time"] - planet.transit_time + planet.period / 2) % planet.period
    offset -= planet.period / 2
    flat = photometry.flatten(table, 0.75 * u.day, mask=abs(offset) < 2.2 * u.hour)
    flat["time"] = offset
    bins = Fluxes.from_table(flat[abs(offset.value) < _SHOWN]).binned(3 / 1440)
    return np.column_stack([24 * bins.time, 100 * bins.flux, 100 * bins.error]).round(4).tolist()
