"""The bench for places on the sky."""

from typing import Any, ClassVar

import astropy.units as u
import numpy as np
from astropy.table import Table
from matplotlib.axes import Axes

from exolab import astrometry, kepler, plots
from exolab._core import checks
from exolab._core.checks import PROPER_MOTION, SMALL_ANGLE, YEARS, Floats, Kind
from exolab._core.language import tr
from exolab.simulators.fold_and_fit.bench import HERE, OWN, Bench, columns
from exolab.simulators.kit import Slider, Switch

__all__ = ["SweepBench"]

_RADIANS = Kind(u.rad, "an angle", "u.rad")
_MOST_ROWS = 2000


class SweepBench(Bench):
    _name = "fold-and-fit-sweeps"
    _module = HERE / "sweeps" / "widget.js"
    _panels = ("sky", "graph")
    _measures: ClassVar = {
        **dict.fromkeys(["left_over", "signature", "parallax_error"], "mas"),
        "period_error": "yr",
    }
    _tools: ClassVar = ["polish"]
    _plays_at_once = False

    drift_east = Slider(0, -1000, 1000, PROPER_MOTION, step=1, unless="orbit")
    drift_north = Slider(0, -1000, 1000, PROPER_MOTION, step=1, unless="orbit")
    parallax = Slider(0, 0, 100, SMALL_ANGLE, step=0.02)
    orbit = Switch()
    period = Slider(5, 0.05, 200, YEARS, needs="orbit")
    eccentricity = Slider(0.2, 0, 0.95, step=0.01, needs="orbit")
    periastron = Slider(2016, 1900, 2100, step=0.01, digits=6, needs="orbit")

    def __init__(self, table: Table, **settings: Any) -> None:
        self._rows = _rows_of(table)
        super().__init__(None, **settings)

    @property
    def result(self) -> dict[str, Any]:
        names = ["period", "eccentricity"] if self.orbit else ["drift_east", "drift_north"]
        return {name: getattr(self, name) for name in ["parallax", *names]} | self.readouts

    def _presets(self) -> dict[str, dict[str, Any]]:
        return {OWN: {"periastron": float(np.clip(round(self._rows[0, 0] + 1), 1900, 2100))}}

    def _shared_data(self) -> Any:
        return self._rows.tolist()

    def _views(self) -> list[dict[str, Any]]:
        shown = {"controls": list(self._controls()), "readouts": ["left_over"]}
        return [shown | {"panels": list(self._panels), "tools": self._tools}]

    def _explained(self) -> tuple[Floats, float]:
        """What is left over, and the orbit's signature."""
        year, measured, error, angle, factor = self._rows.T
        ways, since = np.array([np.sin(angle), np.cos(angle)]), year - year.mean()
        measured, shapes = measured - self.parallax.value * factor, [*ways]
        if self.orbit:
            e, turns = self.eccentricity, (year - self.periastron) / self.period.value
            E = kepler.eccentric_anomaly(2 * np.pi * turns, e)
            shapes += [
                *ways * since,
                *ways * (np.cos(E) - e),
                *ways * np.sqrt(1 - e**2) * np.sin(E),
            ]
        else:
            measured = measured - [self.drift_east.value, self.drift_north.value] @ ways * since
        table = np.column_stack(shapes)
        amounts = np.linalg.lstsq(table / error[:, None], measured / error)[0]
        signature = np.linalg.norm(amounts[4:].reshape(2, 2), ord=2) if self.orbit else 0
        return measured - table @ amounts, float(signature)

    def _readouts(self) -> dict[str, Any]:
        left, signature = self._explained()
        return {"left_over": np.sqrt(np.mean(left**2)) * u.mas, "signature": signature * u.mas}

    def _draw_still(self, ax: Axes) -> str:
        ax.plot(self._rows[:, 0], self._explained()[0], "o", ms=4, color=plots.DATA)
        left = self.readouts["left_over"]
        title = tr("{left:.2g} left over", left=left)
        ax.set(xlabel=tr("Year"), ylabel=tr("Left over (mas)"), title=title)
        return tr(
            "What is unexplained of a star's place, against time: {left:.2g} left over.", left=left
        )


def _rows_of(table: Table) -> Floats:
    """A place that is measured from another star counts as two sweeps, with no parallax."""
    if "along_scan" in table.colnames:
        kinds = {
            "along_scan": SMALL_ANGLE,
            "error": SMALL_ANGLE,
            "scan_angle": _RADIANS,
            "parallax_factor": None,
        }
        rows = np.column_stack(columns(table, kinds, _MOST_ROWS))
    else:
        kinds = {"separation": SMALL_ANGLE, "error": SMALL_ANGLE, "position_angle": _RADIANS}
        rows = np.array(
            [
                [time, apart * np.cos(direction - sweep), error, sweep, 0]
                for time, apart, error, direction in zip(
                    *columns(table, kinds, _MOST_ROWS), strict=True
                )
                for sweep in (0, np.pi / 2)
            ]
        )
    checks.require(rows[:, 2] > 0, "error must be positive", rows[:, 2])
    rows[:, 0] = 2000 + (rows[:, 0] - astrometry.YEAR_2000.value) / 365.25
    return rows.round(7)
