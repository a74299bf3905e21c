"""The picture that the commands draw: data, periodogram, fold and residuals on one sheet."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import matplotlib
import numpy as np
from astropy.table import Table
from matplotlib.figure import Figure

from exolab import periods
from exolab._core.wording import Refusal
from exolab._web.figures import STYLE
from exolab.fitting import TransitFit, VelocityFit
from exolab.photometry import TransitSearch
from exolab.plots import _light_curve_plots, _velocity_plots
from exolab.plots._periodograms import periodogram

_MARK = "drawn by exolab"
_MARK_KEYS = {".png": "Software", ".svg": "Creator", ".pdf": "Creator"}


def check_target(path: Path) -> None:
    """Refuse, before any long search, a file that cannot or must not be written."""
    if path.suffix.lower() not in _MARK_KEYS:
        raise Refusal(f"a plot's name must end in .png, .svg or .pdf, got {path.name!r}")
    if not path.parent.is_dir():
        raise Refusal(f"there is no folder {path.parent} for the plot. Make it first")
    if path.exists() and not (path.is_file() and _MARK.encode() in path.read_bytes()):
        raise Refusal(f"{path} exists, and is not a plot by exolab. Choose another name")


def save(path: Path, table: Table, result: VelocityFit | TransitFit | TransitSearch) -> None:
    with drawn(table, result) as figure:
        figure.savefig(path, metadata={_MARK_KEYS[path.suffix.lower()]: _MARK})


@contextmanager
def drawn(table: Table, result: VelocityFit | TransitFit | TransitSearch) -> Iterator[Figure]:
    """The style holds until the figure has been saved."""
    folds = (
        len(result.planets) if isinstance(result, VelocityFit) else isinstance(result, TransitFit)
    )
    with matplotlib.rc_context(STYLE):
        heights = [3, 3, *[3, 1.2] * folds]
        figure = Figure(figsize=(8, 0.9 * sum(heights)))
        data, search, *axes = figure.subplots(len(heights), height_ratios=heights)
        for top, bottom in zip(axes[::2], axes[1::2], strict=True):
            top.sharex(bottom)
            top.tick_params(labelbottom=False)
        if isinstance(result, VelocityFit):
            _velocity_plots.velocities(_velocity_plots.without_offsets(table, result), ax=data)
            if result.drift is not None:
                data.set_title("The fitted drift has been taken off", fontsize="medium")
            for planet in range(folds):
                _velocity_plots.draw_orbit(
                    table, result, planet, *axes[2 * planet : 2 * planet + 2]
                )
        else:
            _light_curve_plots.light_curve(table, ax=data)
            if isinstance(result, TransitFit):
                _light_curve_plots.draw_transit(result, *axes)
        with suppress(Refusal):  # one night has no periods to try
            found = _sine_search(table, result) if isinstance(result, VelocityFit) else result
            periodogram(found.search if isinstance(found, TransitFit) else found, ax=search)
        if not search.lines:
            search.axis("off")
            search.text(0.5, 0.5, "There are too few nights for a periodogram.", ha="center")
        yield figure


def _sine_search(table: Table, fit: VelocityFit) -> periods.Periodogram:
    """With the fit's offsets and extra scatter, or a few precise nights would rule the picture."""
    levelled = _velocity_plots.without_offsets(table, fit)
    for name, scatter in fit.extra_scatter.items():
        rows = levelled["instrument"] == name
        levelled["error"][rows] = np.hypot(levelled["error"][rows], scatter)
    del levelled["instrument"]
    return periods.periodogram(levelled)
