"""A whole spectrum from HARPS, in its colours."""

from functools import cache
from typing import Any

import astropy.units as u
import numpy as np
from matplotlib.axes import Axes

from exolab import measurements
from exolab._core.checks import Floats
from exolab._core.language import tr
from exolab.simulators.kit import PictureSimulator, Slider

__all__ = ["RealSpectrum"]

_CONTINUUM = 90  # the percentile of an order that is taken for the light between its lines


class RealSpectrum(PictureSimulator):
    """The visible spectrum of the red dwarf GJ 273, in the 72 strips of the spectrograph HARPS.

    Its one setting is strip, which chooses the one to magnify.
    """

    _name = "real-spectrum"
    _panels = ("picture", "graph")

    strip = Slider(36, 1, 72, step=1, whole=True)

    def _shared_data(self) -> dict[str, Any]:
        flux, coefficients = _orders()
        return {"levels": flux.astype(int).tolist(), "coefficients": coefficients.tolist()}

    def _readouts(self) -> dict[str, Any]:
        flux, coefficients = _orders()
        ends = np.polyval(coefficients[int(self.strip) - 1, ::-1], [0, flux.shape[1] - 1])
        return {"shortest": ends[0] * u.nm, "longest": ends[1] * u.nm}

    def _draw_still(self, ax: Axes) -> str:
        flux, coefficients = _orders()
        middles = np.polyval(coefficients.T[::-1], flux.shape[1] / 2)
        # Roughly as the eye sees them. The site's colours are worked out with more care.
        anchors = [380, 440, 490, 520, 580, 620, 690]
        shades = [(0.4, 0.1, 0, 0, 1, 1, 0.7), (0, 0.1, 0.9, 1, 1, 0.2, 0), (0.6, 1, 1, 0, 0, 0, 0)]
        colours = np.column_stack([np.interp(middles, anchors, shade) for shade in shades])
        picture = np.clip(flux.T[..., None] / 100, 0, 1) * colours
        extent = (0.5, len(flux) + 0.5, 0, 1)
        ax.imshow(picture, aspect="auto", origin="lower", extent=extent, interpolation="none")
        ax.set(xlabel=tr("Strip"), yticks=[], title=tr("GJ 273. Data: ESO HARPS"))
        ax.grid(False)
        return tr("A spectrum in 72 strips, from violet to red, each crossed by many dark lines.")


@cache
def _orders() -> tuple[Floats, Floats]:
    """Each order's flux in per cent of its continuum, and the polynomial for its wavelengths."""
    from astropy.io import fits

    with fits.open(measurements.pixel_file("GJ 273")) as file:
        flux, coefficients = np.array(file[0].data, float), np.array(file["WAVECOEF"].data, float)
    flux /= np.percentile(flux, _CONTINUUM, axis=1, keepdims=True)
    # The grating makes every order brightest in its middle, in the same way: the blaze.
    columns = np.linspace(-1, 1, flux.shape[1])
    flux /= np.polyval(np.polyfit(columns, np.median(flux, axis=0), 6), columns)
    flux /= np.percentile(flux, _CONTINUUM, axis=1, keepdims=True)
    return np.clip(100 * flux, 0, 130).round(), coefficients
