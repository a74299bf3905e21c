"""One sheet of plots, with the verdict on top and a panel for each test."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import matplotlib.pyplot as plt
import numpy as np
from astropy.table import Table
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, StrMethodFormatter

from exolab import periods
from exolab._analysis.verdicts import FAILED, NOT_TESTED, PASSED, UNDECIDED, Check
from exolab._core.language import tr, tr_in, tr_later
from exolab._core.wording import Refusal
from exolab.fitting import Orbit, TransitFit, VelocityFit
from exolab.photometry import TransitSearch
from exolab.plots import _light_curve_plots, _velocity_plots
from exolab.plots._light_curve_plots import dots
from exolab.plots._periodograms import periodogram
from exolab.plots._style import DATA, GUIDE, MODEL, PLANET, STAR

Result = VelocityFit | TransitFit | TransitSearch
# So narrow a sheet can still be read on a phone.
SHEET_STYLE: dict[Any, Any] = {"font.size": 11, "axes.titlesize": 12, "axes.grid": False}
_WIDTH, _ROW, _BAR = 5.6, 2.0, 0.12  # inches, and a bar's share of a row's axes
_MARKS = {PASSED: ("✓", DATA), FAILED: ("✗", MODEL), UNDECIDED: ("?", STAR)}
_VERDICTS = {
    "candidate": (tr_later("Candidate"), DATA),
    "inconclusive": (tr_later("Inconclusive"), STAR),
    "false positive": (tr_later("False positive"), MODEL),
    "nothing": (tr_later("No signal was found"), GUIDE),
}
_TITLES = {
    "strong": tr_later("Strong"),
    "wobble": tr_later("Strong"),
    "unique": tr_later("Stands alone"),
    "repeats": tr_later("Comes back"),
    "cycles": tr_later("Comes back"),
    "on_time": tr_later("On time"),
    "alike": tr_later("Dips alike"),
    "shape": tr_later("Transit's shape"),
    "second_eclipse": tr_later("Only one eclipse"),
    "calm": tr_later("All else calm"),
    "size": tr_later("Small enough"),
    "halves": tr_later("In both halves"),
    "instruments": tr_later("In each instrument"),
    "sampling": tr_later("Not the calendar"),
    "mass": tr_later("Light enough"),
}


class Panel(NamedTuple):
    """Two narrow ones in a row share it."""

    draw: Callable[[Axes], None]
    checks: tuple[Check, ...] = ()
    narrow: bool = False
    height: float = 1


def vetting_sheet(table: Table, fit: TransitFit | VelocityFit) -> None:
    """Plot the verdict of a fit and the evidence for each of its tests, in a new figure.

    A test's title has ✓ if it was passed, ✗ if it failed, and ? if it is undecided.
    """
    if not isinstance(fit, TransitFit | VelocityFit):
        raise TypeError(
            f"expected the result of fit_transit or find_planets, got a {type(fit).__name__}"
        )
    rows = len(fit.flattened if isinstance(fit, TransitFit) else fit.residuals)
    if len(table) != rows:
        raise Refusal(
            f"the table has {len(table)} rows, but the fit was made to {rows}. "
            "Pass the table that you fitted"
        )
    with plt.rc_context(SHEET_STYLE):
        draw_sheet(plt.figure(), table, fit)


def draw_sheet(figure: Figure, table: Table, result: Result) -> None:
    rows: list[list[Panel]] = []
    for panel in (
        _of_wobbles(table, result) if isinstance(result, VelocityFit) else _of_dip(table, result)
    ):
        shares = panel.narrow and rows and len(rows[-1]) == 1 and rows[-1][0].narrow
        rows += [[*rows.pop(), panel] if shares else [panel]]
    heights = [row[0].height for row in rows]
    figure.set_size_inches(_WIDTH, 0.4 + sum(_ROW * (0.45 + 0.55 * x) for x in heights))
    words, colour = _VERDICTS[verdict := getattr(result, "verdict", "nothing")]
    has_doubts = verdict == "candidate" and getattr(result, "doubts", ())
    words = tr("Candidate, with doubts") if has_doubts else tr(words)
    figure.suptitle(words, color=colour, fontsize=16)
    grid = figure.add_gridspec(len(rows), 2, height_ratios=heights)
    for n, row in enumerate(rows):
        for column, panel in enumerate(row):
            ax = figure.add_subplot(grid[n, column] if len(row) == 2 else grid[n, :])
            ax.locator_params(nbins=4)
            ax.tick_params(labelsize=SHEET_STYLE["font.size"])
            panel.draw(ax)
            for check, side in zip(panel.checks, ["left", "right"], strict=False):
                if check.outcome != NOT_TESTED:
                    mark, colour = _MARKS[check.outcome]
                    title = f"{mark} {tr(_TITLES[check.name])}"
                    ax.set_title(title, loc=side, color=colour)  # type: ignore[arg-type]


def _of_dip(table: Table, fit: TransitFit | TransitSearch) -> Iterator[Panel]:
    search = fit if isinstance(fit, TransitSearch) else fit.search
    if isinstance(fit, TransitSearch):
        yield Panel(partial(_whole_curve, table, None))
        yield from [Panel(partial(_search, search))] if len(search.period) else []
        return
    strong, unique, repeats, alike, shape, second, calm, size = fit.checks
    search = replace(search, best_period=fit.period)
    has_periods = bool(len(search.period))
    yield Panel(partial(_whole_curve, table, fit), (repeats,) if has_periods else (repeats, strong))
    yield from [Panel(partial(_search, search), (strong,), narrow=True)] if has_periods else []
    yield Panel(partial(_shape, fit), (shape,), narrow=has_periods)
    if fit._evidence.fold:
        yield Panel(partial(_other_dips, fit), (unique, second))
    if fit.period is not None:
        yield Panel(partial(_each_dip, fit), (alike,), narrow=True)
    yield Panel(partial(_residuals, fit), (calm,), narrow=fit.period is not None)
    yield Panel(partial(_on_a_scale, size, tr("Radius (Jupiters)")), (size,), height=_BAR)


def _whole_curve(table: Table, fit: TransitFit | None, ax: Axes) -> None:
    _light_curve_plots.light_curve(table, ax=ax)
    ax.set(xlabel=tr("Time (days)"), ylabel=tr("Light (%)"))
    # A flare, or a lost star, would squash all the rest.
    low, high = np.quantile(np.asarray(ax.lines[0].get_ydata()), [0.03, 0.97])
    low = min(low, 100 * (1 - fit.depth)) if fit else low
    bottom, top = ax.get_ylim()
    ax.set_ylim(max(bottom, low - (high - low)) - (high - low) / 8, min(top, high + (high - low)))
    if fit:
        days = fit._evidence.dips.time - table["time"].min().to_value("d")
        ax.plot(days, 0 * days + 0.04, "^", color=MODEL, ms=5, transform=ax.get_xaxis_transform())


def _caption(ax: Axes, words: str) -> None:
    ax.text(1, 0.03, words, transform=ax.transAxes, ha="right", color=GUIDE, fontsize=10)


def _search(search: TransitSearch | periods.Periodogram, ax: Axes) -> None:
    periodogram(search, ax=ax)
    ax.set(
        xlabel=tr("Trial period (days)"),
        ylabel=tr("Signal / noise")
        if isinstance(search, TransitSearch)
        else tr_in("periodogram", "Power"),
    )


def _shape(fit: TransitFit, ax: Axes) -> None:
    solution, rival = fit._evidence.fit, fit._evidence.rival
    data = solution.windows.data
    hours = 24 * solution.box.offset(data.time)
    dots(ax, hours, 100 * data.flux / solution.trend)
    order = np.argsort(hours)
    ax.plot(hours[order], 100 * (1 + solution.dip / solution.trend)[order], color=MODEL, zorder=3)
    other = rival.flux - np.mean(rival.flux - data.flux / solution.trend)  # it has its own level
    ax.plot(hours[order], 100 * other[order], "--", color=GUIDE, lw=1.3, zorder=3)
    names = {
        "step": tr_in("shape", "step"),
        "ramp": tr_in("shape", "ramp"),
        "wave": tr_in("shape", "wave"),
    }
    _caption(ax, f"- - {names[rival.name]}")
    ax.set(xlabel=tr("From the middle (h)"), ylabel=tr("Light (%)"))


def _other_dips(fit: TransitFit, ax: Axes) -> None:
    """Dips point down, as in the light curve. The scale is stretched near zero."""
    fold, period = fit._evidence.fold, fit._evidence.fit.box.period
    x = fold.offset if period is None else (fold.offset / period + 0.25) % 1 - 0.25
    # A second eclipse has a bump on each side, since depths are taken against their flanks.
    inverted = fold.inverted if fold.second_strength < fold.inverted else 0
    order, level = np.argsort(x), max(fold.rival, inverted)
    ax.axhspan(-level, level, color=GUIDE, alpha=0.15, lw=0)
    ax.plot(x[order], -fold.strengths[order], color=DATA, lw=1)
    ax.plot([0, 0], [0, -fold.strength], "-o", color=MODEL, markevery=[1], ms=5)
    _caption(ax, tr("Dips point down. Grey: what noise can do"))
    ax.set_yscale("symlog", linthresh=10, linscale=2)
    deepest = max(fold.strength, np.nanmax(fold.strengths), 10)
    ticks = [tick for tick in (10, 0, -10, -100, -1000) if tick > -1.6 * deepest]
    ax.set(ylim=(-1.6 * deepest, max(1.3 * level, 6)), ylabel=tr("Signal / noise"))
    ax.set_yticks([tick for tick in ticks if tick < ax.get_ylim()[1]])
    ax.yaxis.set_major_formatter(lambda tick, _: f"{abs(tick):g}")
    ax.set_xlabel(
        tr("From the dip (days)") if period is None else tr("Phase (fraction of an orbit)")
    )


def _each_dip(fit: TransitFit, ax: Axes) -> None:
    dips, percent = fit._evidence.dips, 100 * fit.depth
    shown = dips.depth_error < max(1, 3 * np.median(dips.depth_error))  # others were barely seen
    number = dips.epoch - dips.epoch.min() + 1
    for odd, marker, colour in [(1, "o", DATA), (0, "s", PLANET)]:
        rows = shown & (number % 2 == odd)
        depth, error = percent * dips.depth[rows], percent * dips.depth_error[rows]
        ax.errorbar(
            number[rows],
            depth,
            error,
            fmt=marker,
            color=colour,
            ms=4.5 if len(number) < 30 else 2,
            lw=0.7,
        )
    ax.axhline(percent, color=MODEL, lw=1)
    bottom, top = ax.get_ylim()
    ax.set(
        xlabel=tr("Dip (● odd, ■ even)"),
        ylabel=tr("Depth (%)"),
        ylim=(min(bottom, 0), max(top, 1.3 * percent)),
    )
    ax.xaxis.set_major_locator(MaxNLocator(4, integer=True))


def _residuals(fit: TransitFit, ax: Axes) -> None:
    """The lines are the error bars that came with the data, and the shade is the dip."""
    solution = fit._evidence.fit
    data, half = solution.windows.data, fit.duration.value / 2
    hours = 24 * solution.box.offset(data.time)
    ax.axvspan(-half, half, color=GUIDE, alpha=0.15, lw=0)
    dots(ax, hours, 100 * solution.residuals)
    parts = np.array_split(np.argsort(hours), min(30, len(hours)))
    middles, errors = np.transpose(
        [(hours[x].mean(), 100 * np.median(data.error[x])) for x in parts]
    )
    ax.plot(middles, errors, middles, -errors, color=MODEL, lw=1.3, zorder=3)
    ax.set(xlabel=tr("From the middle (h)"), ylabel=tr("Residual (%)"))


def _on_a_scale(check: Check, label: str, ax: Axes) -> None:
    value = check.value or check.limit
    low, high = min(value / 2, check.limit / 30), max(2 * value, 3 * check.limit)
    ax.axvspan(check.limit, high, color=GUIDE, alpha=0.25, lw=0)
    ax.annotate(
        tr("no planets"),
        (1, 0.5),
        (-3, 0),
        "axes fraction",
        "offset points",
        ha="right",
        va="center",
    )
    ax.plot(value, 0, "o", color=PLANET, ms=9, clip_on=False, zorder=4)
    ax.set(
        xscale="log", xlim=(low, high * (1 if value < check.limit else 4)), xlabel=label, yticks=[]
    )
    ax.patches[0].set_width(ax.get_xlim()[1])  # type: ignore[attr-defined]
    ax.xaxis.set_major_formatter(StrMethodFormatter("{x:g}"))
    ax.spines["left"].set_visible(False)


def _of_wobbles(table: Table, fit: VelocityFit) -> Iterator[Panel]:
    """The first two panels hold all the signals, and are titled by the first."""
    levelled = _velocity_plots.without_offsets(table, fit)
    by_name = {check.name: (check,) for check in fit.checks}
    yield Panel(partial(_velocities, levelled, fit), by_name.get("cycles", ()))
    if np.ptp(table["time"]).to_value("d") > 1:
        yield Panel(
            partial(_periods, levelled, fit),
            by_name.get("wobble", ()) + by_name.get("sampling", ()),
        )
    for index, orbit in enumerate(fit.planets):
        strong, _, halves, instruments, sampling, mass = orbit.checks
        yield Panel(partial(_fold, table, fit, index), (strong, sampling) if index else ())
        yield Panel(
            partial(
                _amplitudes, orbit, "halves", [tr_in("half", "First"), tr_in("half", "Second")]
            ),
            (halves,),
            narrow=True,
        )
        if instruments.outcome != NOT_TESTED:
            yield Panel(
                partial(_amplitudes, orbit, "instruments", list(fit.offsets)),
                (instruments,),
                narrow=True,
            )
        yield Panel(partial(_on_a_scale, mass, tr("Minimum mass (Jupiters)")), (mass,), height=_BAR)


def _velocities(levelled: Table, fit: VelocityFit, ax: Axes) -> None:
    _velocity_plots.velocities(levelled, ax=ax)
    label = tr("Time (days)") if fit.drift is None else tr("Time (days), with the drift taken off")
    ax.set(xlabel=label, ylabel=tr("Velocity (m/s)"))
    if legend := ax.get_legend():  # the fold below has one
        legend.set_visible(not fit.planets)


def _periods(levelled: Table, fit: VelocityFit, ax: Axes) -> None:
    """With the fit's offsets and extra scatter, or a few precise nights would rule the picture."""
    weighed = levelled["time", "velocity", "error"]
    for name, scatter in fit.extra_scatter.items():
        rows = np.asarray(levelled["instrument"], str) == name if name else slice(None)
        weighed["error"][rows] = np.hypot(levelled["error"][rows], scatter)
    _search(periods.periodogram(weighed), ax)
    for days, name in [(1, tr("day")), (365.25, tr("year"))]:
        if days < ax.get_xlim()[1]:
            ax.axvline(days, color=GUIDE, lw=1, ls=":")
            ax.annotate(
                name, (days, 0.6), (3, 0), ax.get_xaxis_transform(), "offset points", color=GUIDE
            )


def _fold(table: Table, fit: VelocityFit, index: int, ax: Axes) -> None:
    _velocity_plots.draw_orbit(table, fit, index, ax)
    label = tr("Phase at {period:.5g} days", period=fit.planets[index].period.value)
    ax.set(xlabel=label, ylabel=tr("Velocity (m/s)"))
    if index and (legend := ax.get_legend()):
        legend.set_visible(False)


def _amplitudes(orbit: Orbit, kind: str, names: list[str], ax: Axes) -> None:
    (K, error), whole = orbit._parts[kind], orbit.semi_amplitude.value
    ax.errorbar(K, np.arange(len(K)), xerr=error, fmt="o", color=DATA)
    ax.axvline(whole, color=MODEL, lw=1)
    labels = [name[:10].replace("$", r"\$") for name in names]
    ax.set_yticks(np.arange(len(K)), labels, fontsize=11 if len(K) < 7 else 7)
    left, right = np.clip(ax.get_xlim(), -whole, 3 * whole)
    ax.set(
        xlabel=tr("Wobble, K (m/s)"),
        xlim=(min(left, 0), max(right, 1.3 * whole)),
        ylim=(len(K) - 0.5, -0.5),
    )
