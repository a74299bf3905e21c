"""Two planets that tug each other, and the times of their transits."""

from typing import Any

import astropy.units as u
import numpy as np
from matplotlib.axes import Axes

from exolab import plots, systems
from exolab._core.checks import TIME, Floats, Kind
from exolab._core.language import tr, tr_in
from exolab.simulators.kit import Simulator, Slider
from exolab.simulators.tugging_planets.tugs import ORBITS, transit_times

__all__ = ["TuggingPlanets"]

_MASS = Kind(u.M_earth, "a mass", "u.M_earth")


class TuggingPlanets(Simulator):
    """Two planets start on circles round a star like the Sun, and their transits stray from time.

    Settings: inner_mass, outer_mass, period_ratio and inner_period.
    """

    _name = "tugging-planets"
    _panels = ("picture", "graph")

    inner_mass = Slider(5, 0.5, 40, _MASS)
    outer_mass = Slider(10, 0.5, 40, _MASS)
    period_ratio = Slider(2.08, 1.45, 2.6, step=0.005)
    inner_period = Slider(40, 2, 100, TIME)

    def _presets(self) -> dict[str, dict[str, Any]]:
        def pair(letters: str) -> dict[str, Any]:
            inner, outer = (systems.planet(f"Kepler-51 {letter}") for letter in letters)
            return {
                "inner_mass": inner.mass,
                "outer_mass": outer.mass,
                "period_ratio": float(outer.period / inner.period),
                "inner_period": inner.period,
            }

        return {
            "near 2 to 1": {},
            "far from it": {"period_ratio": 2.45},
            "Kepler-51 b and c": pair("bc"),
            "Kepler-51 c and d": pair("cd"),
        }

    def _timings(self) -> list[tuple[Floats, Floats]]:
        """For each planet, the days of its transits, and how many minutes late each is."""
        masses = (float(mass / u.M_sun) for mass in (self.inner_mass, self.outer_mass))
        timings = []
        for times in transit_times(*masses, self.period_ratio):
            days, count = np.array(times) * self.inner_period.value, np.arange(len(times))
            timetable = np.polyval(np.polyfit(count, days, 1), count)
            timings.append((days, (days - timetable) * u.day.to(u.min)))
        return timings

    def _readouts(self) -> dict[str, Any]:
        (_, inner), (_, outer) = self._timings()
        return {
            "day": ORBITS * self.inner_period * self.progress,
            "inner_swing": np.ptp(inner) * u.min,
            "outer_swing": np.ptp(outer) * u.min,
        }

    def _draw_still(self, ax: Axes) -> str:
        looks = [
            (tr_in("planet", "inner"), plots.PLANET, "o-"),
            (tr_in("planet", "outer"), plots.MODEL, "s-"),
        ]
        for (days, late), (name, colour, line) in zip(self._timings(), looks, strict=True):
            ax.plot(days, late, line, ms=3, lw=0.8, color=colour, label=name)
        ax.set(xlabel=tr("Time (days)"), ylabel=tr("Late by (minutes)"))
        ax.legend(loc="upper right")
        return tr(
            "How late each transit of two planets is. When one runs late, the other runs early."
        )
