"""Thousands of systems, turned at random: how many transit?"""

import math
from typing import Any

import astropy.units as u
import numpy as np
from matplotlib.axes import Axes
from numpy.typing import NDArray

from exolab import kepler, plots, systems, transit
from exolab._core.checks import DISTANCE, PLANET_RADIUS, STAR_RADIUS
from exolab._core.language import tr
from exolab.simulators.kit import Choice, Simulator, Slider, Switch, uniform_numbers

__all__ = ["RandomTilts"]


class RandomTilts(Simulator):
    """Copies of one system, each turned at random, and a count of those that transit.

    Settings: question ("ever" or "now"), semi_major_axis, star_radius, eccentricity, systems,
    sample, grazing and planet_radius.
    """

    _name = "random-tilts"
    _panels = ("picture", "graph")
    _kept = ("question", "systems", "sample", "grazing")
    _opening = 0.3

    question = Choice("ever", "now")
    semi_major_axis = Slider(0.05, 0.02, 6, DISTANCE)
    star_radius = Slider(1, 0.1, 2, STAR_RADIUS, step=0.01)
    eccentricity = Slider(0, 0, 0.5, step=0.01)
    systems = Slider(3000, 100, 20000, step=100, digits=5, whole=True)
    sample = Slider(1, 1, 20, step=1, whole=True)
    grazing = Switch()
    planet_radius = Slider(1, 0.08, 1.4, PLANET_RADIUS, needs="grazing")

    def _presets(self) -> dict[str, dict[str, Any]]:
        planets = map(systems.planet, ["HD 209458 b", "TRAPPIST-1 e", "Earth", "Jupiter"])
        return {
            planet.name: {
                "semi_major_axis": kepler.semi_major_axis(planet.period, planet.star_mass),
                "star_radius": planet.star_radius,
                "planet_radius": planet.radius,
            }
            for planet in planets
        }

    def _readouts(self) -> dict[str, Any]:
        checked = math.ceil(self.systems * min(1, 0.01 + 1.25 * self.progress) - 1e-6)
        found = int(self._transiting()[:checked].sum())
        return {
            "checked": checked,
            "found": found,
            "share": 100 * found / checked * u.percent,
            "formula": 100 * self._formula() * u.percent,
        }

    def _draw_still(self, ax: Axes) -> str:
        checked, expected = np.arange(1, self.systems + 1), 100 * self._formula()
        share = 100 * np.cumsum(self._transiting()) / checked
        ax.plot(checked, share, color=plots.DATA, label=tr("counted"))
        ax.axhline(expected, color=plots.MODEL, label=tr("formula"))
        ax.set(
            xlabel=tr("Systems checked"),
            ylabel=tr("Share that transit (%)"),
            ylim=(0, 2 * expected),
        )
        ax.set(title=tr("Systems turned at random"))
        ax.legend()
        return tr(
            "The share of systems that transit settles at about {share:.2g} per cent.",
            share=expected,
        )

    def _reach(self) -> u.Quantity:
        return self.star_radius + (self.planet_radius if self.grazing else 0 * u.R_sun)

    def _formula(self) -> float:
        formula = transit.probability_ever if self.question == "ever" else transit.probability_now
        return float(formula(self._reach(), self.semi_major_axis, self.eccentricity))

    def _transiting(self) -> NDArray[np.bool_]:
        draws = uniform_numbers(int(self.sample) * 15485863, 3 * int(self.systems))
        cos_i, omega, mean_anomaly = draws.reshape(-1, 3).T * np.array(
            [[1], [2 * np.pi], [2 * np.pi]]
        )
        e = self.eccentricity
        # The angle along the orbit from the line of sight: 0, unless we look at a random time.
        angle = 0 * omega
        if self.question == "now":
            angle = kepler.true_anomaly(mean_anomaly, e) + omega - np.pi / 2
        distance = self.semi_major_axis * (1 - e**2) / (1 + e * np.sin(omega - angle))
        apart = distance * np.hypot(np.sin(angle), cos_i * np.cos(angle))
        return (np.cos(angle) > 0) & (apart < self._reach())
