"""Plots of a period search."""

import astropy.units as u
import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import NullFormatter, StrMethodFormatter

from exolab._core.checks import Floats
from exolab._core.language import localised, tr
from exolab._core.wording import Refusal
from exolab._web.figures import localise_ticks
from exolab.periods import Periodogram
from exolab.photometry import TransitSearch
from exolab.plots._style import DATA

_MOST_DRAWN = 2400


def periodogram(
    search: Periodogram | TransitSearch, *, label: int = 1, ax: Axes | None = None
) -> None:
    """Plot power against period, and write the period on the `label` highest peaks.

    For a transit search, only the best is labelled.
    """
    if len(search.period) == 0:
        raise Refusal(
            "so few nights were searched one by one, with no periods to try. Plot the light curve"
        )
    localise_ticks()
    ax = ax or plt.subplots()[1]
    period, power = search.period.to_value(u.day), search.power
    drawn = _envelope(np.log(period), power)
    ax.semilogx(period[drawn], power[drawn], color=DATA, linewidth=0.8)
    if isinstance(search, Periodogram):
        peaks, score = search.peaks(label).to_value(u.day), tr("Power (1 = perfect fit)")
    else:
        best = [] if search.best_period is None else [search.best_period.value]
        peaks, score = np.array(best[:label]), tr("Signal-to-noise ratio")
    for rank, peak in enumerate(peaks):
        tip = (peak, power[np.argmin(np.abs(period - peak))])
        # Above the peak, unless a higher one is so near that their labels would collide.
        crowded = np.any(np.abs(np.log(peaks[:rank] / peak)) < 0.12 * np.ptp(np.log(period)))
        shift, align = ((4, -12), "left") if crowded else ((0, 4), "center")
        ax.annotate(localised(f"{peak:.4g} d"), tip, shift, textcoords="offset points", ha=align)
    ax.set(xlabel=tr("Trial period (days)"), ylabel=score)
    ax.set(xlim=(period[0] / 1.2, period[-1]), ylim=(0, 1.18 * power.max() or 1))
    ax.xaxis.set_major_formatter(StrMethodFormatter("{x:g}"))
    narrow = period[-1] < 3 * period[0]
    ax.xaxis.set_minor_formatter(StrMethodFormatter("{x:g}") if narrow else NullFormatter())


def _envelope(x: Floats, y: Floats) -> list[int]:
    """The lowest and highest point in each thin slice of x: the same picture, in a small file."""
    edges = np.unique(np.searchsorted(x, np.linspace(x[0], x[-1], _MOST_DRAWN // 2)))
    slices = zip(edges, np.split(y, edges[1:]), strict=True)
    return sorted({int(at + pick(part)) for at, part in slices for pick in (np.argmin, np.argmax)})
