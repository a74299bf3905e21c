"""A season at the telescope, with a budget of nights."""

from typing import Any

import astropy.units as u
import numpy as np
from astropy.table import QTable
from matplotlib.axes import Axes

from exolab import doppler, plots
from exolab._core.checks import SPEED, TIME
from exolab._core.language import tr, tr_n
from exolab.simulators.kit import Choice, Simulator, Slider, Switch, WholeNumbers, uniform_numbers

__all__ = ["ObservingRun"]

_SEASON, _CLOUDY = 120, 0.22
# The ranges of each target's period in days, and of its semi-amplitude in m/s.
_TARGETS: dict[str, list[float]] = {
    "giant": [2.5, 9, 50, 150],
    "neptune": [3, 30, 7, 14],
    "anything": [1.3, 70, 1, 60],
}


class ObservingRun(Simulator):
    """A simulated star like the Sun, to be observed on the nights that you choose.

    Settings: star (its number), target ("giant", "neptune" or "anything"), plan ("by hand",
    "nightly", "fourth" or "random"), budget, noise, period, semi_amplitude, fold, reveal, and
    booked, a list of nights from 1 to 120. `velocities` is what has been measured so far.
    """

    _name = "observing-run"
    _panels = ("calendar", "periodogram", "graph")
    _kept = ("star", "plan")
    _plays_at_once = False

    booked = WholeNumbers(1, _SEASON)
    plan = Choice("by hand", "nightly", "fourth", "random")
    star = Slider(1, 1, 200, step=1, whole=True)
    period = Slider(10, 0.7, 120, TIME, digits=5)
    semi_amplitude = Slider(20, 1, 200, SPEED, digits=3)
    fold = Switch()
    reveal = Switch()
    budget = Slider(20, 5, 80, step=1, whole=True)
    noise = Slider(4, 0.5, 30, SPEED, digits=2)
    target = Choice(*_TARGETS)

    @property
    def velocities(self) -> QTable:
        """A table with the columns time, velocity and error."""
        table = self._season()
        return table[table["time"] < (self._night() + 0.5) * u.day]

    def _presets(self) -> dict[str, dict[str, Any]]:
        return {
            "easy": {"budget": 15, "noise": 10 * SPEED.unit},
            "harder": {"target": "neptune", "budget": 30},
            "open": {"target": "anything", "budget": 30},
        }

    def _shared_data(self) -> dict[str, Any]:
        return {"season": _SEASON, "cloudy": _CLOUDY, "targets": _TARGETS}

    def _readouts(self) -> dict[str, Any]:
        return {
            "night": self._night(),
            "left": self.budget - len(self.velocities),
            "mass": doppler.minimum_mass(self.semi_amplitude, self.period, 1 * u.M_sun),
        }

    def _draw_still(self, ax: Axes) -> str:
        table = self._season() if self.booked or self.plan != "by hand" else self._season("random")
        time, velocity, error = (column.value for column in table.itercols())
        ax.errorbar(time, velocity, error, fmt="o", color=plots.DATA)
        title = tr_n(
            "A simulated season: {count} night", "A simulated season: {count} nights", len(table)
        )
        ax.set(
            xlim=(0, _SEASON), xlabel=tr("Night"), ylabel=tr("Radial velocity (m/s)"), title=title
        )
        return tr_n(
            "A simulated season: {count} night on which a mystery star's velocity was measured.",
            "A simulated season: {count} nights on which a mystery star's velocity was measured.",
            len(table),
        )

    def _night(self) -> int:
        return 1 + min(int(self.progress * _SEASON + 1e-6), _SEASON - 1)

    def _season(self, plan: str | None = None) -> QTable:
        seed = int(self.star) * 7368787 + 104729 * list(_TARGETS).index(self.target)
        draws = uniform_numbers(seed, 10 + 5 * _SEASON)
        short, long, weak, strong = _TARGETS[self.target]
        P, K = short * (long / short) ** draws[6], weak * (strong / weak) ** draws[7]
        K *= self.target != "anything" or draws[8] > 0.2
        cloud, luck, hour, radius, angle = draws[10:].reshape(-1, 5).T

        night = np.arange(1, _SEASON + 1)
        planned = {
            "nightly": True,
            "fourth": night % 4 == 1,
            "random": luck < 1.4 * self.budget / _SEASON,
        }
        wanted = np.isin(night, self.booked) | planned.get(plan or self.plan, False)
        rows = np.flatnonzero(wanted & (cloud > _CLOUDY))[: int(self.budget)]
        time = night + 0.2 * (hour - 0.5)
        noise = self.noise * np.sqrt(-2 * np.log(radius)) * np.cos(2 * np.pi * angle)
        velocity = K * SPEED.unit * np.sin(2 * np.pi * (time / P + draws[9])) + noise
        error = np.ones(_SEASON) * self.noise
        return QTable({"time": time * u.day, "velocity": velocity, "error": error})[rows]
