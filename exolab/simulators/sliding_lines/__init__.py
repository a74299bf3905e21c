"""Two real stars' lines, one slid onto the other."""

from functools import cache
from typing import Any

import astropy.units as u
import numpy as np
from astropy.constants import c
from matplotlib.axes import Axes

from exolab import measurements, plots
from exolab._core.checks import Floats, Kind
from exolab._core.language import tr
from exolab.simulators.kit import PictureSimulator, Slider

__all__ = ["SlidingLines"]

_SHOWN = (611.88, 612.32)  # nm: narrow enough for a phone to show single lines


class SlidingLines(PictureSimulator):
    """Spectra of the red dwarfs GJ 581 and GJ 273, from HARPS.

    Its one setting is velocity. The Doppler shift of that velocity is added to GJ 273's spectrum.
    """

    _name = "sliding-lines"
    _panels = ("lines", "graph")

    velocity = Slider(0, -60, 60, Kind(u.km / u.s, "a speed", "u.km / u.s"), step=0.2)

    def _shared_data(self) -> dict[str, Any]:
        wavelength, fixed, sliding = _spectra().tolist()
        return {"shown": _SHOWN, "wavelength": wavelength, "fixed": fixed, "sliding": sliding}

    def _compared(self) -> tuple[Floats, Floats, Floats]:
        wavelength, fixed, sliding = _spectra()
        shown = (wavelength >= _SHOWN[0]) & (wavelength <= _SHOWN[1])
        slid = np.interp(wavelength / (1 + float(self.velocity / c)), wavelength, sliding)
        return wavelength[shown], fixed[shown], slid[shown]

    def _readouts(self) -> dict[str, Any]:
        _, fixed, slid = self._compared()
        return {
            "shift": float(self.velocity / c) * np.mean(_SHOWN) * u.nm,
            "match": 100 * np.corrcoef(fixed, slid)[0, 1] * u.percent,
        }

    def _draw_still(self, ax: Axes) -> str:
        wavelength, fixed, slid = self._compared()
        ax.plot(wavelength, fixed, color=plots.DATA, lw=1.2, label="GJ 581")
        ax.plot(wavelength, slid, "--", color=plots.MODEL, lw=1.2, label="GJ 273")
        ax.set(
            xlabel=tr("Wavelength (nm)"),
            ylabel=tr("Flux"),
            title=tr("Data: ESO HARPS"),
            ylim=(0, 1.3),
        )
        ax.legend(loc="lower left", ncols=2)
        return tr("The spectra of two stars have the same dips, at slightly different wavelengths.")


@cache
def _spectra() -> Floats:
    first, second = (measurements.spectrum(name) for name in ("GJ 581", "GJ 273"))
    return np.array([first["wavelength"].value, first["flux"], second["flux"]])
