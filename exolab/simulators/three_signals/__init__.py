"""One orbit, three signals."""

from typing import Any

import astropy.units as u
import numpy as np
from matplotlib.axes import Axes

from exolab import doppler, kepler, plots, systems, transit, twobody
from exolab._core.checks import ANGLE, PLANET_MASS, PLANET_RADIUS, STAR_MASS, STAR_RADIUS, TIME
from exolab._core.language import tr
from exolab.simulators.kit import Simulator, Slider, planet_mass

__all__ = ["ThreeSignals"]


class ThreeSignals(Simulator):
    """A star's shift, velocity and brightness, from any angle.

    Settings: inclination, planet_mass, planet_radius, period, star_mass and star_radius.
    """

    _name = "three-signals"
    _panels = ("picture", "graph")

    inclination = Slider(90, 0, 90, ANGLE, step=0.5)
    planet_mass = Slider(1, 0.01, 13, PLANET_MASS)
    planet_radius = Slider(1, 0.08, 2, PLANET_RADIUS)
    period = Slider(3, 1, 20, TIME)
    star_mass = Slider(1, 0.5, 2, STAR_MASS, step=0.01)
    star_radius = Slider(1, 0.5, 2, STAR_RADIUS, step=0.01)

    def _presets(self) -> dict[str, dict[str, Any]]:
        planets = map(systems.planet, ["HD 189733 b", "HD 209458 b", "Kepler-20 b"])
        shared = ["inclination", "period", "star_mass", "star_radius"]
        return {
            planet.name: {name: getattr(planet, name) for name in shared}
            | {"planet_mass": planet_mass(planet), "planet_radius": planet.radius}
            for planet in planets
        }

    def _readouts(self) -> dict[str, Any]:
        masses = (self.planet_mass, self.star_mass)
        a = kepler.semi_major_axis(self.period, sum(masses))
        closest = float(a * np.cos(self.inclination) / self.star_radius)
        dip = 1 - transit.relative_flux(closest, self.planet_radius / self.star_radius)
        return {
            "shift": twobody.barycentre(*masses, a),
            "semi_amplitude": doppler.semi_amplitude(*masses, self.period, 0, self.inclination),
            "dip": 100 * dip * u.percent,
        }

    def _draw_still(self, ax: Axes) -> str:
        time = np.linspace(0, 1, 600) * self.period
        orbit = (self.planet_mass, self.star_mass, self.period)
        pair = twobody.motion(time, *orbit, inclination=self.inclination)
        x, y, z = (pair.star_position - pair.planet_position).T
        apart = (np.hypot(x, y) / self.star_radius).to_value(u.one)
        light = transit.relative_flux(apart, self.planet_radius / self.star_radius)
        signals = {
            tr("Shift\n(km)"): pair.star_position[:, 0].to_value(u.km),
            tr("Speed\n(m/s)"): pair.star_velocity[:, 2].to_value(u.m / u.s),
            tr("Light\n(%)"): 100 * np.where(z > 0, light, 1),
        }
        figure = ax.figure
        ax.remove()
        strips = figure.subplots(3, sharex=True)
        for strip, (label, signal) in zip(strips, signals.items(), strict=True):
            strip.plot(time.to_value(u.day), signal, color=plots.MODEL)
            strip.set_ylabel(label)
        strips[-1].set_xlabel(tr("Time (days)"))
        figure.align_ylabels(strips)
        shift, speed, dip = (float(f"{value.value:.3g}") for value in self.readouts.values())
        return tr(
            "Three graphs against time. The star shifts by {shift:g} km, comes and goes at "
            "{speed:g} m/s, and dims by {dip:g} %.",
            shift=shift,
            speed=speed,
            dip=dip,
        )
