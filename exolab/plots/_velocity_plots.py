"""Plots of radial velocities."""

from itertools import cycle

import astropy.units as u
import matplotlib.pyplot as plt
import numpy as np
from astropy.table import Table
from matplotlib.axes import Axes

from exolab import periods
from exolab._analysis.velocities import Velocities
from exolab._core.checks import Floats
from exolab._core.language import tr, tr_later
from exolab._core.wording import Refusal
from exolab._web.figures import localise_ticks
from exolab._web.palette import LIGHT
from exolab.fitting import VelocityFit
from exolab.plots._style import DATA, MODEL

_VELOCITY_LABEL = tr_later("Radial velocity (m/s)")
_PHASE_LABEL = tr_later("Phase (fraction of a period)")
_CROWD = 3000  # more dots than this are drawn small, with no error bars


def velocities(table: Table, *, ax: Axes | None = None) -> None:
    """Plot velocities against time."""
    data = Velocities.from_table(table)
    ax = ax or plt.subplots()[1]
    _points(ax, data, data.time - data.time.min(), data.velocity)
    ax.set(xlabel=tr("Time since the first measurement (days)"), ylabel=tr(_VELOCITY_LABEL))
    _name_instruments(ax, data)


def folded(table: Table, period: u.Quantity, *, ax: Axes | None = None) -> None:
    """Plot velocities against phase, with each instrument's mean taken off."""
    data = Velocities.from_table(table).centred()
    phase = periods.fold(data.time * u.day, period, start=data.time.min() * u.day)
    ax = ax or plt.subplots()[1]
    _points(ax, data, phase, data.velocity)
    ax.set(xlim=(0, 1), xlabel=tr(_PHASE_LABEL), ylabel=tr(_VELOCITY_LABEL))
    _name_instruments(ax, data)


def fitted_orbit(table: Table, fit: VelocityFit, planet: int = 0) -> None:
    """Plot `fit.planets[planet]` over the folded data, with the residuals below, in a new figure.

    The offsets, any drift and the other planets are taken off the data, and rows that the fit set
    aside are left out. Periastron is at phase 0.5.
    """
    Velocities.from_table(table)
    if not fit.planets:
        raise Refusal("the fit found no planet, so there is no orbit to plot")
    if len(table) != len(fit.residuals):
        raise Refusal(
            f"the table has {len(table)} rows, but the fit was made to {len(fit.residuals)}. "
            "Pass the table that you fitted"
        )
    if planet not in range(len(fit.planets)):
        raise Refusal(f"planet must be from 0 to {len(fit.planets) - 1}, got {planet!r}")
    _, (top, bottom) = plt.subplots(2, sharex=True, height_ratios=[3, 1], figsize=(5.2, 4.2))
    draw_orbit(table, fit, planet, top, bottom)


def without_offsets(table: Table, fit: VelocityFit) -> Table:
    """And without any drift, or the rows that the fit set aside."""
    levelled = table.copy()
    levelled["velocity"] = fit.velocity(table["time"]) + fit.residuals
    return levelled[fit._counted]


def draw_orbit(
    table: Table, fit: VelocityFit, planet: int, top: Axes, bottom: Axes | None = None
) -> None:
    data, misses = Velocities.from_table(table[fit._counted]), fit.residuals[fit._counted]
    orbit, time = fit.planets[planet], data.time * u.day
    start = orbit.periastron_time - orbit.period / 2
    phase = periods.fold(time, orbit.period, start)
    smooth = 0.5 + 4 * np.linspace(-0.5, 0.5, 400) ** 3  # closest together at periastron

    _points(top, data, phase, (orbit.velocity(time) + misses).value)
    top.plot(smooth, orbit.velocity(start + smooth * orbit.period), color=MODEL, zorder=3)
    top.set(xlim=(0, 1), ylabel=tr(_VELOCITY_LABEL))
    _name_instruments(top, data)
    if bottom is None:
        return
    _points(bottom, data, phase, misses.value)
    bottom.axhline(0, color=MODEL, zorder=3)
    bottom.set(xlim=(0, 1), xlabel=tr(_PHASE_LABEL), ylabel=tr("Residual") + "\n(m/s)")


def _points(ax: Axes, data: Velocities, x: Floats, y: Floats) -> None:
    """Error bars in the data colour. Instruments differ in their marker's shape and fill."""
    localise_ticks()
    looks = cycle(zip("os^DvP", cycle([DATA, LIGHT["paper"]])))
    for index, (name, (marker, fill)) in enumerate(zip(data.instruments, looks, strict=False)):
        rows = data.instrument == index
        crowded = len(x) > _CROWD
        if not crowded:
            # All the bars as one broken line, which makes a far smaller file.
            ends = y[rows, None] + data.error[rows, None] * [-1, 1, np.nan]
            ax.plot(np.repeat(x[rows], 3), ends.ravel(), color=DATA, lw=0.8, alpha=0.5)
        label = name.replace("$", r"\$").lstrip("_")  # or matplotlib would take it for markup
        size = 1.5 if crowded else 3.8
        ax.plot(
            x[rows],
            y[rows],
            marker,
            color=DATA,
            mfc=fill,
            ms=size,
            mew=0.9,
            label=label,
            rasterized=crowded,
        )


def _name_instruments(ax: Axes, data: Velocities) -> None:
    if len(data.instruments) > 1:
        ax.legend(
            loc="lower left",
            bbox_to_anchor=(0, 1),
            ncols=4 if max(map(len, data.instruments)) < 10 else 2,
            borderaxespad=0,
            columnspacing=0.7,
            handletextpad=0,
            markerscale=1.5,
            handlelength=1.4,
        )
