"""The bench for velocities, and the way in to the other two."""

from functools import cache
from typing import Any, ClassVar

import astropy.units as u
import numpy as np
from astropy.table import QTable, Table
from matplotlib.axes import Axes

from exolab import doppler, measurements, periods, plots
from exolab._core import checks
from exolab._core.checks import ANGLE, SPEED, TIME, Floats
from exolab._core.language import localised, tr, tr_in
from exolab._core.wording import Refusal
from exolab.simulators.fold_and_fit.bench import HERE, OWN, Bench, columns
from exolab.simulators.fold_and_fit.dips import DipBench
from exolab.simulators.fold_and_fit.sweeps import SweepBench
from exolab.simulators.kit import Choice, NumberList, Slider, Switch

__all__ = ["FoldAndFit"]

_M_S = u.m / u.s
_MOST_ROWS, _LONGEST, _FASTEST = 3000, 20000, 50000


class FoldAndFit(Bench):
    """A workbench on which to find an orbit by hand, in any table of measurements.

    `FoldAndFit(data=table)` takes velocities, a light curve or places on the sky, from
    `measurements` or the readers. `result` gives back what has been fitted. With no table, the
    preset chooses a star's velocities.

    Settings for velocities: period, days_used, semi_amplitude, phase (of periastron, counted from
    the first measurement), offset, eccentricity, omega, curve, aliases and drag. For a light curve:
    period, mid_time (since the first), depth, duration, impact_parameter, limb_darkening,
    hours_shown, flatten and curve. For places: drift_east, drift_north, parallax, orbit, period,
    eccentricity and periastron (a year).
    """

    _name = "fold-and-fit"
    _module = HERE / "velocities" / "widget.js"
    _panels = ("timeline", "periodogram", "trials", "graph")
    _measures: ClassVar = {
        **dict.fromkeys(["points", "misfit", "unpolished", "removed"], ""),
        **dict.fromkeys(["shuffles", "best_shuffled", "resamples"], ""),
        **dict.fromkeys(["scatter", "spread", "amplitude_error", "best_amplitude"], "m/s"),
        "period_error": "d",
    }
    _tools: ClassVar = [
        *("zoomIn", "zoomOut", "nextPeak", "fineTune", "snap", "polish"),
        *("subtract", "putBack", "shuffle", "resample"),
    ]

    period = Slider(3, 0.5, _LONGEST, TIME, digits=7)
    days_used = Slider(4000, 3, _LONGEST, TIME)
    semi_amplitude = Slider(30, 0.01, _FASTEST, SPEED)
    phase = Slider(0.5, 0, 1, step=0.005, digits=3)
    offset = Slider(0, -200, 200, SPEED, step=1)
    eccentricity = Slider(0, 0, 0.95, step=0.01)
    omega = Slider(0, 0, 360, ANGLE, step=1)
    drag = Choice("curve", "period")
    curve = Switch(True)
    aliases = Switch()
    stretch = NumberList()
    marks = NumberList()
    subtracted = NumberList()

    def __new__(cls, preset: Any = None, *, data: Table | None = None, **settings: Any) -> Any:
        table = preset if isinstance(preset, Table) else data
        if table is None or (isinstance(table, Table) and "velocity" in table.colnames):
            return super().__new__(cls)
        if not isinstance(table, Table):
            raise TypeError(
                f"data must be a table, got {table!r:.40}. For a file, pass "
                "exolab.read_velocities(NAME) or exolab.read_light_curve(NAME)"
            )
        if {"along_scan", "separation"} & set(table.colnames):
            return SweepBench(table, **settings)
        if "flux" in table.colnames and "time" in table.colnames:
            return DipBench(table, **settings)
        raise Refusal(
            "the workbench takes velocities, a light curve or places on the sky, each against "
            f"time. This table has: {', '.join(table.colnames)}"
        )

    def __init__(self, preset: Any = None, *, data: Table | None = None, **settings: Any) -> None:
        if isinstance(preset, Table):
            preset, data = None, preset
        self._own = None if data is None else _rows_of(data)
        super().__init__(preset, **settings)

    @property
    def result(self) -> dict[str, Any]:
        first = (self._own or _bundled(self.preset))[0] * u.day
        return {
            "period": self.period,
            "semi_amplitude": self.semi_amplitude,
            "eccentricity": self.eccentricity,
            "omega": self.omega,
            "periastron_time": first + self.phase * self.period,
        }

    def _presets(self) -> dict[str, dict[str, Any]]:
        if self._own:
            K = float(f"{np.clip(self._own[1][:, 1].std() / 2, 0.01, _FASTEST):.1g}") * _M_S
            return {OWN: {"days_used": _LONGEST * u.day, "semi_amplitude": K, "curve": False}}
        # Starting points, not answers.
        return {
            "51 Peg Lick": {"days_used": 20 * u.day},
            "51 Peg ELODIE": {"period": 4.23 * u.day},
            "HD 106252": {"period": 1000 * u.day, "semi_amplitude": 100 * _M_S},
            "HD 80606": {"period": 111 * u.day, "semi_amplitude": 200 * _M_S},
            "GJ 581": {"period": 5.37 * u.day, "semi_amplitude": 5 * _M_S},
        }

    def _preset_data(self, name: str) -> Any:
        return None if self._own else {"rows": _bundled(name)[1].tolist(), "floating": False}

    def _shared_data(self) -> Any:
        return self._own and {"rows": self._own[1].tolist(), "floating": True}

    def _views(self) -> list[dict[str, Any]]:
        return [
            {
                "label": tr_in("tab of a bench", "Look"),
                "panels": ["timeline"],
                "tools": ["zoomIn", "zoomOut"],
                "status": True,
            },
            {
                "label": tr_in("tab of a bench", "Search"),
                "panels": ["periodogram", "graph"],
                "controls": ["period"],
                "tools": ["nextPeak", "subtract", "putBack"],
            },
            {
                "label": tr_in("tab of a bench", "Luck?"),
                "panels": ["trials"],
                "tools": ["shuffle", "resample"],
            },
            {
                "label": tr_in("tab of a bench", "Fit"),
                "panels": ["graph"],
                "controls": ["semi_amplitude", "phase", "eccentricity"],
                "tools": ["polish"],
            },
        ]

    def _ranges(self) -> dict[str, list[float]]:
        time, velocity, *_ = self._used()
        swing = float(np.clip(np.ptp(velocity), 0.5, _FASTEST))
        return {
            "period": [0.5, float(np.clip(2 * time[-1], 1, _LONGEST))],
            "semi_amplitude": [swing / 40, swing],
        }

    def _readouts(self) -> dict[str, Any]:
        time, _, error, _ = self._used()
        residual = self._measured() - self._curve(time)
        return {
            "points": len(time),
            "scatter": np.sqrt(np.mean(residual**2)) * _M_S,
            "misfit": float(np.sqrt(np.mean((residual / error) ** 2))),
        }

    def _draw_still(self, ax: Axes) -> str:
        (time, _, error, _), period = self._used(), self.period.value
        first_panel = self._panels[next(iter(self._focus.get("panels", [])), -1)]
        if first_panel == "periodogram":
            table = {"time": time * u.day, "velocity": self._measured() * _M_S}
            plots.periodogram(periods.periodogram(QTable(table | {"error": error * _M_S})), ax=ax)
            return tr(
                "The periodogram of {count} measurements of a star's velocity.", count=len(time)
            )
        across = time if first_panel == "timeline" else time / period % 1
        ax.errorbar(across, self._measured(), error, fmt="o", ms=3, lw=0.8, color=plots.DATA)
        if first_panel == "timeline":
            ax.set(
                xlabel=tr("Days since the first measurement"), ylabel=tr("Radial velocity (m/s)")
            )
            return tr("{count} measurements of a star's velocity, against time.", count=len(time))
        if self.curve:
            phase = np.linspace(0, 1, 1000)
            ax.plot(phase, self._curve(phase * period), color=plots.MODEL)
        title = tr("Folded at {period} days", period=localised(f"{period:.7g}"))
        ax.set(xlabel=tr("Phase"), ylabel=tr("Radial velocity (m/s)"), title=title)
        return tr("{count} measurements of a star's velocity.", count=len(time)) + f" {title}."

    def _used(self) -> Floats:
        rows = (self._own or _bundled(self.preset))[1]
        return rows[rows[:, 0] <= self.days_used.value].T

    def _measured(self) -> Floats:
        """The velocities less what has been subtracted, and less each instrument's zero."""
        time, velocity, error, instrument = self._used()
        for signal in zip(*[iter(self.subtracted)] * 5, strict=False):
            velocity = velocity - _wobble(time, *signal)
        if not self._own:
            return velocity
        misses = velocity - (self._curve(time) - self.offset.value) * self.curve
        which = instrument.astype(int)
        weight = np.bincount(which, error**-2)[which]
        return velocity - np.bincount(which, misses / error**2)[which] / weight

    def _curve(self, days: Floats) -> Floats:
        orbit = (self.period.value, self.semi_amplitude.value, self.phase, self.eccentricity)
        return self.offset.value + _wobble(days, *orbit, self.omega.value)


def _wobble(days: Floats, period: float, K: float, phase: float, e: float, omega: float) -> Floats:
    orbit = (period * u.day, K * _M_S, e, omega * u.deg, phase * period * u.day)
    return doppler.radial_velocity(days * u.day, *orbit).value


def _rows_of(table: Table) -> tuple[float, Floats]:
    """The first time. Then days since, velocities less their average, errors and instruments."""
    table = table.copy()
    names = table["instrument"] if "instrument" in table.colnames else np.zeros(len(table))
    table["number"] = np.unique(np.asarray(names), return_inverse=True)[1]
    kinds = {"velocity": SPEED, "error": SPEED, "number": None}
    time, velocity, error, number = columns(table, kinds, _MOST_ROWS)
    checks.require(error > 0, "error must be positive", error)
    for each in set(number):
        velocity[number == each] -= velocity[number == each].mean().round()
    if np.ptp(time) > _LONGEST or np.ptp(velocity) > 2 * _FASTEST:
        raise Refusal(
            tr(
                "the workbench takes up to {days:,} days and a swing of {swing} km/s. "
                "Check the table's units",
                days=_LONGEST,
                swing=_FASTEST // 500,
            )
        )
    return time[0], np.column_stack([time - time[0], velocity, error, number]).round(5)


@cache
def _bundled(name: str) -> tuple[float, Floats]:
    table = measurements.velocities(name)
    return _rows_of(table[table["instrument"] == table["instrument"][0]])
