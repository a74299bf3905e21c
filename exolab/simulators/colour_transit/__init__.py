"""A transit, colour by colour."""

import json
from functools import cache
from pathlib import Path
from typing import Any

import astropy.constants as constants
import astropy.units as u
import numpy as np
from matplotlib.axes import Axes

from exolab import measurements, plots, systems
from exolab._core.checks import PLANET_RADIUS, STAR_RADIUS, TEMPERATURE, Floats, Kind
from exolab._core.language import tr
from exolab.simulators.kit import Simulator, Slider

__all__ = ["ColourTransit"]

# Schematic. Centres are in µm, widths are shares of them, and strengths multiply the opacity.
_BANDS = json.loads(Path(__file__).with_name("bands.json").read_text("utf-8"))
_SHORTEST, _LONGEST = 0.45, 5.2
_CARBON_DIOXIDE = 4.35
_MEASURED = "WASP-39 b"
_GRAVITY = u.m / u.s**2


class ColourTransit(Simulator):
    """A planet looks larger in the colours that its air absorbs. The spectrum is schematic.

    Settings: temperature, gravity, molecular_weight, cloud (the height of its top, in scale
    heights), planet_radius and star_radius. `progress` picks the wavelength.
    """

    _name = "colour-transit"
    _panels = ("picture", "graph")
    _opening = 0.7

    temperature = Slider(1200, 200, 2500, TEMPERATURE, step=10)
    gravity = Slider(10, 2, 50, Kind(_GRAVITY, "an acceleration", "u.m / u.s**2"))
    molecular_weight = Slider(2.3, 2, 44)
    cloud = Slider(0, 0, 4, step=0.05)
    planet_radius = Slider(1.2, 0.07, 2, PLANET_RADIUS)
    star_radius = Slider(1, 0.1, 2, STAR_RADIUS)

    def _presets(self) -> dict[str, dict[str, Any]]:
        def real(name: str, kelvin: float, weight: float) -> dict[str, Any]:
            planet = systems.planet(name)
            return {
                "temperature": kelvin * u.K,
                "gravity": (constants.G * planet.mass / u.Quantity(planet.radius) ** 2).to(
                    _GRAVITY
                ),
                "molecular_weight": weight,
                "planet_radius": planet.radius,
                "star_radius": planet.star_radius,
            }

        seen = real(_MEASURED, 1170, 2.3)
        seen["planet_radius"] = seen["star_radius"] * np.sqrt(_measured()[0] / 1e6)
        return {
            "hot Jupiter": {},
            _MEASURED: seen,
            "TRAPPIST-1 e": real("TRAPPIST-1 e", 250, 29),
            "Earth": real("Earth", 288, 29),
        }

    def _preset_data(self, name: str) -> list[list[float]]:
        return _measured()[1] if name == _MEASURED else []

    def _scale_height(self) -> u.Quantity:
        weight = self.molecular_weight * constants.u * self.gravity
        return (constants.k_B * self.temperature / weight).to(u.km)

    def _extra_depth(self, microns: Floats | float) -> Floats:
        """In ppm. Air that absorbs e times as much is opaque up to one scale height more."""
        opacity = 1 + 12 * (_SHORTEST / microns) ** 4
        for band in _BANDS:
            offset = np.log(microns / band["centre"]) / band["width"]
            opacity = opacity + band["strength"] * np.exp(-(offset**2) / 2)
        top = self.planet_radius + self._scale_height() * np.maximum(np.log(opacity), self.cloud)
        return 1e6 * ((top**2 - self.planet_radius**2) / self.star_radius**2).to_value(u.one)

    def _readouts(self) -> dict[str, Any]:
        microns = _SHORTEST + (_LONGEST - _SHORTEST) * self.progress
        bare = ((self.planet_radius / self.star_radius) ** 2).to_value(u.one)
        return {
            "wavelength": microns * u.um,
            "depth": 100 * (bare + 1e-6 * self._extra_depth(microns)) * u.percent,
            "scale_height": self._scale_height(),
            "bump": float(self._extra_depth(_CARBON_DIOXIDE) - self._extra_depth(3.85)),
        }

    def _draw_still(self, ax: Axes) -> str:
        microns = np.linspace(_SHORTEST, _LONGEST, 400)
        ax.plot(microns, self._extra_depth(microns), color=plots.MODEL, label=tr("schematic"))
        if rows := self._preset_data(self.preset):
            x, y, error = np.transpose(rows)
            ax.errorbar(x, y, error, fmt="o", ms=3, lw=0.8, color=plots.DATA, label="JWST")
        ax.set(xlabel=tr("Wavelength (µm)"), ylabel=tr("Extra depth (ppm)"))
        ax.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=2, borderpad=0)
        return tr("A transit's depth against wavelength, with a bump wherever a gas absorbs.")


@cache
def _measured() -> tuple[float, list[list[float]]]:
    """The depth in ppm where the air is clearest. Then wavelengths, ppm above that, and errors."""
    table = measurements.spectrum(_MEASURED)
    microns, depth = table["wavelength"].value, 1e6 * np.asarray(table["depth"])
    clear = depth[(microns > 3.6) & (microns < 3.95)].mean()
    rows = np.column_stack([microns, np.round(depth - clear), np.round(1e6 * table["error"])])
    return clear, rows.tolist()
