"""The bench for a light curve."""

from typing import Any, ClassVar

import astropy.units as u
import numpy as np
from astropy.table import QTable, Table
from matplotlib.axes import Axes
from scipy.optimize import brentq

from exolab import photometry, plots, transit
from exolab._core.checks import PERCENTAGE, TIME, Kind
from exolab._core.language import localised, tr, tr_in
from exolab._core.wording import Refusal
from exolab.simulators.fold_and_fit.bench import HERE, Bench, columns
from exolab.simulators.kit import NumberList, Slider, Switch

__all__ = ["DipBench"]

_HOURS = Kind(u.hour, "a time", "u.hour")
_MOST_ROWS, _LONGEST = 50_000, 5000
_CURVED = 0.35  # the share of the limb darkening that is quadratic


class DipBench(Bench):
    _name = "fold-and-fit-dips"
    _module = HERE / "dips" / "widget.js"
    _panels = ("timeline", "graph")
    _measures: ClassVar = {
        **dict.fromkeys(["radius_ratio", "ratio_error", "misfit", "unpolished", "marked"], ""),
        **dict.fromkeys(["first_mark", "period_error"], "d"),
    }
    _tools: ClassVar = [
        *("zoomIn", "zoomOut", "clearMarks", "foldAtMarks", "fineTune"),
        *("polish", "remove", "putBack"),
    ]
    _plays_at_once = False

    period = Slider(3, 0.2, 2 * _LONGEST + 1, TIME, digits=7)
    mid_time = Slider(0, -1, _LONGEST, TIME, step=0.001, digits=7)
    depth = Slider(0.5, 0.001, 50, PERCENTAGE)
    duration = Slider(2, 0.2, 24, _HOURS)
    impact_parameter = Slider(0.5, 0, 1, step=0.01, digits=3)
    limb_darkening = Slider(0.65, 0, 1, step=0.01)
    hours_shown = Slider(5, 1, 48, _HOURS)
    flatten = Switch(True)
    curve = Switch()
    stretch = NumberList()
    marks = NumberList()
    removed = NumberList()

    def __init__(self, table: Table, **settings: Any) -> None:
        time, flux = columns(table, {"flux": None}, _MOST_ROWS)
        if np.ptp(time) > _LONGEST or np.median(flux) <= 0:
            raise Refusal(
                tr(
                    "the workbench takes up to {days} days of positive fluxes. Read the file "
                    "with exolab.read_light_curve, which converts magnitudes",
                    days=_LONGEST,
                )
            )
        # In one night, most of the points may lie in the dip. A fit knows the level better.
        level = 1 if table.meta.get("exolab_flattened") else np.median(flux)
        self._first, self._days, self._flux = time[0], time - time[0], flux / level
        self._exposure = min(24 * float(np.median(np.diff(time))), 0.5)
        super().__init__(None, **settings)

    @property
    def result(self) -> dict[str, Any]:
        return {
            "period": self.period,
            "mid_time": self._first * u.day + self.mid_time,
            "depth": self.depth,
            "duration": self.duration,
            "impact_parameter": self.impact_parameter,
        } | self.readouts

    def _shared_data(self) -> Any:
        """Whole numbers make a page a third of the size."""
        return {
            "steps": np.diff(np.rint(1e6 * self._days), prepend=0).astype(int).tolist(),
            "fluxes": np.rint(1e6 * (self._flux - 1)).astype(int).tolist(),
            "exposure": self._exposure,
        }

    def _views(self) -> list[dict[str, Any]]:
        return [
            {
                "label": tr_in("tab of a bench", "Mark"),
                "panels": ["timeline"],
                "controls": ["flatten"],
                "tools": ["zoomIn", "zoomOut", "clearMarks"],
                "status": True,
            },
            {
                "label": tr_in("tab of a bench", "Fold"),
                "panels": ["graph"],
                "controls": ["period"],
                "tools": ["foldAtMarks", "fineTune"],
            },
            {
                "label": tr_in("tab of a bench", "Fit"),
                "panels": ["graph"],
                "controls": ["depth", "duration"],
                "readouts": ["radius_ratio"],
                "tools": ["polish"],
            },
        ]

    def _ranges(self) -> dict[str, list[float]]:
        deepest = float(np.clip(150 * (1 - self._flux.min()), 0.1, 50))
        periods = [0.5, max(float(self._days[-1]), 1)]
        return {"period": periods, "depth": [deepest / 50, deepest], "duration": [0.5, 8]}

    def _depth_of(self, k: float) -> float:
        return float(100 * (1 - self._light(self.impact_parameter, k)))

    def _readouts(self) -> dict[str, Any]:
        def too_deep(k: float) -> float:
            return float(self._depth_of(k) - self.depth.value)

        return {"radius_ratio": brentq(too_deep, 1e-6, 1) if too_deep(1) > 0 else 1.0}

    def _light(self, separation: Any, k: float) -> Any:
        darkening = self.limb_darkening
        return transit.relative_flux(separation, k, (1 - _CURVED) * darkening, _CURVED * darkening)

    def _draw_still(self, ax: Axes) -> str:
        if not self.curve:
            every = 1 + len(self._days) // 4000
            ax.plot(self._days[::every], 100 * self._flux[::every], ".", ms=2, rasterized=True)
            ax.set(xlabel=tr("Time (days)"), ylabel=tr("Brightness (%)"))
            return tr("A star's brightness, measured {count} times.", count=len(self._days))
        period, reach = self.period.value, self.hours_shown.value
        hours = 24 * ((self._days - self.mid_time.value + period / 2) % period - period / 2)
        flux, near = self._flux, abs(hours) < reach
        if self.flatten and self._days[-1] > 2:
            table = QTable({"time": self._days * u.day, "flux": flux, "error": 0 * flux + 1e-3})
            flux = photometry.flatten(table, mask=abs(hours) < 0.6 * self.duration.value)["flux"]
        ax.plot(hours[near], 100 * flux[near], ".", ms=3, color=plots.DATA, rasterized=True)
        k, b = self.readouts["radius_ratio"], self.impact_parameter
        smooth = np.linspace(-reach, reach, 300)
        along = 2 * smooth / self.duration.value * np.sqrt((1 + k) ** 2 - b**2)
        ax.plot(smooth, 100 * self._light(np.hypot(along, b), k), color=plots.MODEL)
        title = tr("Folded at {period} days", period=localised(f"{period:.6g}"))
        ax.set(xlabel=tr("Hours from the middle"), ylabel=tr("Brightness (%)"), title=title)
        return (
            tr("A star's brightness, with a dip of {depth:.2g}.", depth=self.depth) + f" {title}."
        )
