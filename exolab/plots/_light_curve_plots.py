"""Plots of a star's brightness."""

import astropy.units as u
import matplotlib.pyplot as plt
import numpy as np
from astropy.table import Table
from matplotlib.axes import Axes

from exolab import periods
from exolab._analysis.transits import Fluxes
from exolab._core.checks import Floats
from exolab._core.language import tr
from exolab._web.figures import localise_ticks
from exolab.fitting import TransitFit
from exolab.plots._style import DATA, MODEL

_CROWD = 600  # more dots than this are drawn small, and as pixels, to keep the file small


def light_curve(table: Table, period: u.Quantity | None = None, *, ax: Axes | None = None) -> None:
    """Plot brightness against time, or against phase if a period is given."""
    data = Fluxes.from_table(table)
    x, label = data.time - data.time.min(), tr("Time since the first measurement (days)")
    if period is not None:
        x, label = periods.fold(x * u.day, period), tr("Phase (fraction of a period)")
    ax = ax or plt.subplots()[1]
    dots(ax, x, 100 * data.flux / np.median(data.flux))
    ax.set(xlabel=label, ylabel=tr("Brightness (%)"))


def fitted_transit(fit: TransitFit) -> None:
    """Plot the fitted transit over the folded data, with the residuals below, in a new figure."""
    if not isinstance(fit, TransitFit):
        raise TypeError(f"expected the result of fitting.fit_transit, got a {type(fit).__name__}")
    _, (top, bottom) = plt.subplots(2, sharex=True, height_ratios=[3, 1], figsize=(5.2, 4.2))
    since = fit.flattened["time"] - fit.mid_time
    if fit.period is not None:
        since = (since + fit.period / 2) % fit.period - fit.period / 2
    near = abs(since) < 1.5 * fit.duration
    hours, flux = since[near].to_value(u.hour), fit.flattened["flux"][near]
    smooth = np.linspace(hours.min(), hours.max(), 400)
    dots(top, hours, 100 * flux)
    top.plot(smooth, 100 * fit.flux(fit.mid_time + smooth * u.hour), color=MODEL, zorder=3)
    top.set(ylabel=tr("Brightness (%)"))
    dots(bottom, hours, 100 * (flux - fit.flux(fit.mid_time + since[near])))
    bottom.axhline(0, color=MODEL, zorder=3)
    bottom.set(xlabel=tr("Time from mid-transit (hours)"), ylabel=tr("Residual") + "\n(%)")


def dots(ax: Axes, x: Floats, y: Floats) -> None:
    localise_ticks()
    crowded = len(x) > _CROWD
    ax.plot(x, y, "o", color=DATA, ms=2.2 if crowded else 3.8, mew=0, rasterized=crowded)
