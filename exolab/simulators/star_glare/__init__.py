"""A simulated picture of a star, with a planet hidden in its glare.

The diffraction pattern is exact for a round mirror. The rest is schematic: speckles of the right
size lie in a halo whose brightness was chosen to be like that of a good camera of today.
"""

from functools import cache
from typing import Any

import astropy.units as u
import numpy as np
from matplotlib.axes import Axes

from exolab._core.checks import ANGLE, LENGTH, Floats
from exolab._core.language import tr
from exolab.simulators.kit import PictureSimulator, Slider, Switch, uniform_numbers

__all__ = ["StarGlare"]

# Angles are in mas, and light is a share of a perfect image's peak. drawing.js uses the same.
_OPTICS = {
    "wavelength": 2e-6,  # m
    "field": 800,  # from the star to the picture's edge
    "seeing": 600,  # the width to which the air blurs a star
    "strehl": 0.9,  # the share of the light that adaptive optics gets into the sharp image
    "halo": 2e-3,  # of speckles, at its middle
    "haloWidth": 4,  # in λ/D
    "mask": 2.2,  # the coronagraph's radius, in λ/D
    "leak": 1e-3,  # the share of the diffraction pattern that gets past it
    "fainter": 1.3,  # the other star, by this factor
    "drift": 0.02,  # the share of the glare that has changed when the other star's turn comes
    "separation": 450,  # of the planet
    "direction": 212,  # degrees, clockwise from the top
    "contrast": 2e-4,
    "wedge": 8,  # degrees, to each side of the pointer
    "speckleSteps": 3,  # of its table in each λ/D
    "airySteps": 10,
}


class StarGlare(PictureSimulator):
    """A simulated infrared picture of a star and a young giant planet.

    Settings: mirror (its width), adaptive_optics, coronagraph, subtraction (how many times another
    star's picture is taken away), and the direction of a pointer.
    """

    _name = "star-glare"
    _panels = ("picture", "graph")

    mirror = Slider(8, 1, 10, LENGTH, step=0.1)
    adaptive_optics = Switch(True)
    coronagraph = Switch()
    subtraction = Slider(0, 0, 2, step=0.02)
    direction = Slider(90, 0, 360, ANGLE, step=1)

    def _shared_data(self) -> dict[str, Any]:
        return _OPTICS | {"speckles": _speckles().astype(int).tolist(), "airy": _airy().tolist()}

    def _limit(self) -> float:
        return float((_OPTICS["wavelength"] / self.mirror.value * u.rad).to_value("mas"))

    def _light(self, r: Floats, degrees: Floats, planet: bool = True) -> Floats:
        """In ppm, at a distance from the star and in a direction."""
        optics, limit, place = _OPTICS, self._limit(), r * np.exp(1j * np.radians(degrees))

        def pattern(distance: Floats) -> Floats:
            steps = distance / limit * optics["airySteps"]
            sharp = optics["strehl"] * self.adaptive_optics
            return np.interp(steps, np.arange(len(_airy())), _airy(), right=0) * sharp

        blur = np.hypot(optics["seeing"], limit)
        halo = (limit / blur) ** 2 * 16 ** -((r / blur) ** 2)
        if self.adaptive_optics:
            halo = optics["halo"] / (1 + (r / limit / optics["haloWidth"]) ** 2)
        x, y = np.array([place.real, place.imag]) * optics["speckleSteps"] / limit
        speckle = _speckle_at(x, y)
        drift = optics["drift"] if self.adaptive_optics else 1
        core = pattern(r) * (optics["leak"] if self.coronagraph else 1)
        other = (1 - drift) * (core + halo * speckle) + drift * halo * _speckle_at(y, x)
        light = core + halo * speckle - self.subtraction * other / optics["fainter"]
        own = optics["separation"] * np.exp(1j * np.radians(optics["direction"]))
        light += planet * optics["contrast"] * pattern(abs(place - own))
        passed = 1 - self.coronagraph * np.exp(-((r / limit / optics["mask"]) ** 4))
        return np.asarray(1e6 * light * passed)

    def _readouts(self) -> dict[str, Any]:
        ring = self._light(np.full(90, _OPTICS["separation"]), np.arange(0.0, 360, 4), planet=False)
        wedge = self.direction.value + _OPTICS["wedge"] * np.linspace(-1, 1, 5)
        r, degrees = np.meshgrid(np.linspace(0, _OPTICS["field"], 161), wedge)
        return {
            "limit": self._limit() * u.mas,
            "glare": np.sqrt(np.mean(ring**2)),
            "brightest": self._light(r, degrees).max(),
        }

    def _draw_still(self, ax: Axes) -> str:
        field = _OPTICS["field"]
        x, y = np.meshgrid(*2 * [np.linspace(-field, field, 140)])
        light = np.arcsinh(self._light(np.hypot(x, y), np.degrees(np.arctan2(x, y))) / 40)
        extent = (-field, field, -field, field)
        ax.imshow(light, cmap="afmhot", vmin=0, origin="lower", extent=extent, interpolation="none")
        ax.set(xlabel=tr("Angle (mas)"), ylabel=tr("Angle (mas)"), title=tr("Simulated"))
        ax.grid(False)
        return tr("A simulated picture of a star, whose light is spread into hundreds of speckles.")


@cache
def _airy() -> Floats:
    """(2 J₁(x) / x)², by Bessel's integral, since SciPy is a long download in a browser."""
    x = np.pi * np.arange(1, 300)[:, None] / _OPTICS["airySteps"]
    angle = np.pi * (np.arange(200) + 0.5) / 200
    bessel = np.cos(angle - x * np.sin(angle)).mean(axis=1)
    return np.append(1, (2 * bessel / x[:, 0]) ** 2).round(8)


@cache
def _speckles() -> Floats:
    """The image of a mirror whose every part has a random phase, in per cent of its mean."""
    across = np.fft.fftfreq(128) * _OPTICS["speckleSteps"]
    mirror = np.hypot(*np.meshgrid(across, across)) < 0.5
    phases = np.exp(2j * np.pi * uniform_numbers(1930, mirror.size).reshape(mirror.shape))
    image = abs(np.fft.fft2(mirror * phases)) ** 2
    return np.round(100 * image / image.mean())


def _speckle_at(x: Floats, y: Floats) -> Floats:
    """Between the table's entries, which repeat in both directions."""
    (column, across), (row, down), size = np.divmod(x, 1), np.divmod(y, 1), len(_speckles())
    corners = [
        _speckles()[(row.astype(int) + dy) % size, (column.astype(int) + dx) % size]
        * abs(1 - dx - across)
        * abs(1 - dy - down)
        for dx in (0, 1)
        for dy in (0, 1)
    ]
    return np.asarray(np.sum(corners, axis=0) / 100)
