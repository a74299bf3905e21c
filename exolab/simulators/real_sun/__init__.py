"""A photograph of the Sun, to measure and to move a planet across."""

from functools import cache
from typing import Any, ClassVar

import astropy.units as u
import numpy as np
from matplotlib.axes import Axes

from exolab import measurements
from exolab._core.checks import Floats
from exolab._core.language import tr
from exolab.simulators.kit import PictureSimulator, Slider, Switch

__all__ = ["RealSun"]

_CENTRE, _RADIUS = np.array([49.6, 49.4]), 46.9  # the disc's column, row and size, in pixels
_PATH = 1.2  # solar radii, from the middle of the path to either end
_RINGS = np.linspace(0, 0.96, 25)  # further out, a pixel is partly sky
_SAMPLES = 150  # points of a planet's disc, at which the Sun's brightness is looked up


class RealSun(PictureSimulator):
    """The Sun on 1 March 2014, with a light meter or a planet in front of it.

    Settings: planet (or else the meter), radius_ratio, impact_parameter, and the limb_darkening of
    a curve to compare with.
    """

    _name = "real-sun"
    _panels = ("picture", "graph")
    _measures: ClassVar = {"bump": "%"}
    _opening = 0.5

    planet = Switch()
    radius_ratio = Slider(0.05, 0.03, 0.2, step=0.005)
    impact_parameter = Slider(0, -1, 1, step=0.01)
    limb_darkening = Slider(0, 0, 1, step=0.01, unless="planet")

    def _shared_data(self) -> dict[str, Any]:
        return {
            "levels": _sun().astype(int).tolist(),
            "centre": _CENTRE.tolist(),
            "radius": _RADIUS,
            "path": _PATH,
            "rings": _rings().tolist(),
            "samples": _samples().tolist(),
        }

    def _readouts(self) -> dict[str, Any]:
        place = np.array([_PATH * (2 * self.progress - 1), -self.impact_parameter])
        pixels = np.floor(_CENTRE + _RADIUS * (place + self.radius_ratio * _samples()) + 0.5)
        column, row = np.clip(pixels.astype(int), 0, len(_sun()) - 1).T
        behind = _sun()[row, column].mean()
        r, measured = _rings().T
        misses = measured - 100 * (1 - self.limb_darkening * (1 - np.sqrt(1 - r**2)))
        area = np.pi * (self.radius_ratio * _RADIUS) ** 2
        return {
            "distance": float(np.hypot(*place)),
            "brightness": behind / 10 * u.percent,
            "hidden": 100 * behind * area / _sun().sum() * u.percent,
            "miss": np.abs(misses).mean() * u.percent,
        }

    def _draw_still(self, ax: Axes) -> str:
        reach = len(_sun()) / 2 / _RADIUS
        extent = (-reach, reach, -reach, reach)
        shown = ax.imshow(_sun() / 10, cmap="afmhot", vmax=110, extent=extent, interpolation="none")
        ax.figure.colorbar(shown, label=tr("Brightness (%)"))
        ax.set(xlabel=tr("Solar radii"), title=tr("Data: NASA SDO/HMI"))
        ax.grid(False)
        return tr(
            "The Sun's disc is brightest in the middle and dimmer at its edge, with a few spots."
        )


@cache
def _distances() -> Floats:
    rows, columns = np.indices((100, 100))
    return np.hypot(columns - _CENTRE[0], rows - _CENTRE[1]) / _RADIUS


@cache
def _sun() -> Floats:
    """In thousandths of the brightness that a linear law of limb darkening gives the centre."""
    from astropy.io import fits

    picture = np.nan_to_num(np.array(fits.getdata(measurements.pixel_file("Sun")), float))
    picture = picture[:, ::-1]  # the camera was upside down, but FITS also counts rows upwards
    inside = _distances() < _RINGS[-1]
    centre = np.polyfit(1 - np.sqrt(1 - _distances()[inside] ** 2), picture[inside], 1)[1]
    return np.clip(1000 * picture / centre, 0, None).round()


@cache
def _rings() -> Floats:
    """Each ring's distance from the centre, and its median brightness in per cent."""
    ring = np.digitize(_distances(), _RINGS)
    medians = [
        [np.median(_distances()[ring == n]), np.median(_sun()[ring == n]) / 10]
        for n in range(1, len(_RINGS))
    ]
    return np.round(medians, 3)


@cache
def _samples() -> Floats:
    """Spread evenly over a disc of radius 1, like a sunflower's seeds."""
    n = np.arange(_SAMPLES)
    angle, r = n * np.pi * (3 - np.sqrt(5)), np.sqrt((n + 0.5) / _SAMPLES)
    return np.column_stack([r * np.cos(angle), r * np.sin(angle)]).round(5)
