"""A star that passes in front of another, and magnifies it."""

from functools import cache
from typing import Any, ClassVar

import astropy.units as u
import numpy as np
from matplotlib.axes import Axes

from exolab import measurements, plots
from exolab._core.checks import TIME, Floats
from exolab._core.language import tr
from exolab.simulators.kit import Simulator, Slider, Switch

__all__ = ["PassingLens"]

_JULY_2003 = 2452821.5  # day 0
_FIRST_DAY, _LAST_DAY = -40, 90


class PassingLens(Simulator):
    """A lens crosses our line of sight to a far star.

    Settings: closest (in Einstein radii), crossing_time (for one Einstein radius), peak_time (from
    1 July 2003) and measurements, which shows OGLE-2003-BLG-235.
    """

    _name = "passing-lens"
    _panels = ("picture", "graph")
    _measures: ClassVar = {"peak": ""}
    _opening = 0.4

    closest = Slider(0.3, 0.03, 2)
    crossing_time = Slider(30, 5, 150, TIME)
    peak_time = Slider(25, -10, 60, TIME, step=0.25)
    measurements = Switch()

    def _presets(self) -> dict[str, dict[str, Any]]:
        real = {"closest": 0.177, "crossing_time": 51 * u.day, "peak_time": 27 * u.day}
        return {"a lone star": {}, "OGLE-2003-BLG-235": real | {"measurements": True}}

    def _shared_data(self) -> dict[str, Any]:
        return {"days": [_FIRST_DAY, _LAST_DAY], "dots": _nights().round(2).tolist()}

    def _separation(self, days: Floats | float) -> Floats:
        return np.hypot(self.closest, (days - self.peak_time.value) / self.crossing_time.value)

    def _readouts(self) -> dict[str, Any]:
        day = _FIRST_DAY + (_LAST_DAY - _FIRST_DAY) * self.progress
        days, flux, _ = _nights().round(2).T
        misses = flux / _magnification(self._separation(days)) - 1
        return {
            "day": day * u.day,
            "separation": float(self._separation(day)),
            "magnification": float(_magnification(self._separation(day))),
            "misfit": 100 * np.abs(misses).mean() * u.percent,
        }

    def _draw_still(self, ax: Axes) -> str:
        days = np.linspace(_FIRST_DAY, _LAST_DAY, 500)
        if self.measurements:
            x, y, error = _nights().T
            ax.errorbar(x, y, error, fmt="o", ms=3, lw=0.8, color=plots.DATA)
        ax.plot(days, _magnification(self._separation(days)), color=plots.MODEL)
        ax.set(xlabel=tr("Time (days)"), ylabel=tr("Times as bright"))
        return tr("A star's brightness rises to one smooth peak, and falls in just the same way.")


def _magnification(separation: Floats) -> Floats:
    return (separation**2 + 2) / (separation * np.sqrt(separation**2 + 4))


@cache
def _nights() -> Floats:
    """Day, flux and error. A telescope's night is one row, unless the star changed during it."""
    table = measurements.light_curve("OGLE-2003-BLG-235")
    rows = np.column_stack([table["time"].value - _JULY_2003, table["flux"], table["error"]])
    shown = (rows[:, 0] > _FIRST_DAY) & (rows[:, 0] < _LAST_DAY)
    nights: dict[tuple[str, int], list[Floats]] = {}
    for row, telescope in zip(rows[shown], table["instrument"][shown], strict=True):
        # Both telescopes have daylight at 20 h UT.
        nights.setdefault((telescope, int(np.floor(row[0] - 20 / 24))), []).append(row)
    found = []
    for night in map(np.array, nights.values()):
        weights = night[:, 2] ** -2
        day, flux, _ = np.average(night, axis=0, weights=weights)
        changed = np.any(abs(night[:, 1] - flux) > 6 * night[:, 2])
        found += list(night) if changed else [np.array([day, flux, weights.sum() ** -0.5])]
    return np.array(found)
