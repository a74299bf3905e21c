"""The wobbling star."""

from typing import Any, ClassVar

import astropy.units as u
import numpy as np
from matplotlib.axes import Axes

from exolab import doppler, kepler, plots, systems
from exolab._core.checks import ANGLE, PLANET_MASS, SPEED, STAR_MASS, TIME
from exolab._core.language import tr
from exolab.simulators.kit import Simulator, Slider, Switch, inclination, planet_mass

__all__ = ["StarWobble"]


class StarWobble(Simulator):
    """A star's orbit, spectral lines and velocity curve, with one planet or two.

    Settings: planet_mass, period, star_mass, inclination, eccentricity, omega, noise,
    second_planet, second_mass and second_period.
    """

    _name = "star-wobble"
    _panels = ("picture", "spectrum", "graph")
    _measures: ClassVar = {"lap": ""}

    planet_mass = Slider(1, 0.001, 150, PLANET_MASS)
    period = Slider(10, 0.5, 12000, TIME, digits=5)
    star_mass = Slider(1, 0.1, 3, STAR_MASS, step=0.01)
    inclination = Slider(90, 0, 90, ANGLE, step=1)
    eccentricity = Slider(0, 0, 0.95, step=0.01)
    omega = Slider(0, 0, 360, ANGLE, step=1)
    noise = Slider(0, 0, 50, SPEED, step=0.5)
    second_planet = Switch()
    second_mass = Slider(0.5, 0.001, 150, PLANET_MASS, needs="second_planet")
    second_period = Slider(30, 0.5, 12000, TIME, digits=5, needs="second_planet")

    def _presets(self) -> dict[str, dict[str, Any]]:
        single = ["51 Peg b", "Jupiter", "Earth", "Kepler-20 b", "HD 106252 b", "HD 80606 b"]
        return {name: _one_planet(name) for name in single} | {
            "Jupiter and Saturn": _two_planets("Jupiter", "Saturn"),
            "GJ 581 b and c": _two_planets("GJ 581 b", "GJ 581 c"),
        }

    def _readouts(self) -> dict[str, Any]:
        K = self._amplitude(self.planet_mass, self.period, self.eccentricity)
        return {
            "radial_velocity": self._velocity(self.progress * self._duration()),
            "semi_amplitude": K,
            "semi_major_axis": kepler.semi_major_axis(
                self.period, self.star_mass + self.planet_mass
            ),
            "minimum_mass": doppler.minimum_mass(K, self.period, self.star_mass, self.eccentricity),
        }

    def _draw_still(self, ax: Axes) -> str:
        time = np.linspace(0, 1, 4000) * self._duration()
        velocity = self._velocity(time)
        ax.plot(time.value, velocity.value, color=plots.MODEL)
        ax.set(
            xlabel=tr("Time (days)"),
            ylabel=tr("Radial velocity (m/s)"),
            title=tr("The wobbling star"),
        )
        return tr(
            "The star's velocity swings from {low:.3g} to {high:.3g}.",
            low=velocity.min(),
            high=velocity.max(),
        )

    def _duration(self) -> u.Quantity:
        """The length of the graph: two of the longer period, but at most 24 of the shorter."""
        periods = [self.period, self.second_period] if self.second_planet else [self.period]
        return min(2 * max(periods), 24 * min(periods))

    def _amplitude(self, mass: u.Quantity, period: u.Quantity, e: float) -> u.Quantity:
        return doppler.semi_amplitude(mass, self.star_mass, period, e, self.inclination)

    def _velocity(self, time: u.Quantity) -> u.Quantity:
        K = self._amplitude(self.planet_mass, self.period, self.eccentricity)
        velocity = doppler.radial_velocity(time, self.period, K, self.eccentricity, self.omega)
        if self.second_planet:
            K = self._amplitude(self.second_mass, self.second_period, 0)
            velocity += doppler.radial_velocity(time, self.second_period, K)
        return velocity


def _one_planet(name: str) -> dict[str, Any]:
    planet = systems.planet(name)
    return {
        "planet_mass": planet_mass(planet),
        "period": planet.period,
        "star_mass": planet.star_mass,
        "inclination": inclination(planet),
        "eccentricity": planet.eccentricity,
        "omega": planet.omega,
    }


def _two_planets(first: str, second: str) -> dict[str, Any]:
    other = _one_planet(second)
    return _one_planet(first) | {
        "second_planet": True,
        "second_mass": other["planet_mass"],
        "second_period": other["period"],
    }
