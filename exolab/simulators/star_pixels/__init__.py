"""A star's real pixels, and the light curve of those that the reader picks."""

from functools import cache
from pathlib import Path
from typing import Any, ClassVar

import astropy.units as u
import numpy as np
from matplotlib.axes import Axes

from exolab import measurements
from exolab._core.checks import Floats
from exolab._core.language import tr
from exolab.simulators.kit import Choice, PictureSimulator, WholeNumbers

__all__ = ["StarPixels"]

_WEEKS = {"unsteady": 3461.8, "flare": 3431.0}  # their first days, on the file's clock
_DAYS = 7
_SHAPE = (5, 7)


class StarPixels(PictureSimulator):
    """A week of K2's pictures of the star EPIC 211983544.

    Settings: week ("unsteady" or "flare"), and aperture, which lists the pixels to add up. They
    count from 0, row by row.
    """

    _name = "star-pixels"
    _panels = ("picture", "graph")
    _measures: ClassVar = {"pixels": ""}
    _style_sheets = (*PictureSimulator._style_sheets, Path(__file__).with_name("pixels.css"))

    week = Choice(*_WEEKS)
    aperture = WholeNumbers(0, _SHAPE[0] * _SHAPE[1] - 1)

    def _shared_data(self) -> dict[str, Any]:
        weeks = {name: _week(name) for name in _WEEKS}
        return {
            name: {"days": days.tolist(), "frames": frames.astype(int).tolist()}
            for name, (days, frames) in weeks.items()
        }

    def _readouts(self) -> dict[str, Any]:
        _, frames = _week(self.week)
        flux = frames[:, sorted(set(self.aperture))].sum(axis=1)
        usual = np.median(flux)
        return {
            "day": _DAYS * self.progress * u.day,
            "share": 100 * usual / np.median(frames.sum(axis=1)) * u.percent,
            "dip": 100 * min(1, (usual - flux.min()) / max(usual, 1)) * u.percent,
        }

    def _draw_still(self, ax: Axes) -> str:
        usual = np.median(_week(self.week)[1], axis=0).reshape(_SHAPE)
        shown = ax.imshow(usual, cmap="afmhot", interpolation="none")
        ax.figure.colorbar(shown, label=tr("Electrons a second"))
        ax.set(xlabel=tr("Column"), ylabel=tr("Row"), title=tr("Data: NASA K2"))
        ax.grid(False)
        return tr("A star's light falls on one bright pixel, and spills into the eight around it.")


@cache
def _week(name: str) -> tuple[Floats, Floats]:
    """The days since it began, and a row of pixels for each."""
    from astropy.io import fits

    with fits.open(measurements.pixel_file("EPIC 211983544")) as file:
        days, cube = file["TIME"].data["TIME"] - _WEEKS[name], np.array(file[0].data, float)
    inside = (days >= 0) & (days <= _DAYS)
    return days[inside].round(3), cube[inside].reshape(inside.sum(), -1).round()
