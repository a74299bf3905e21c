"""A planet's temperature, and its star's habitable zone."""

from typing import Any, ClassVar

import astropy.units as u
import numpy as np
from astropy.constants import sigma_sb
from matplotlib.axes import Axes

from exolab import kepler, plots, systems
from exolab._core.checks import DISTANCE, TEMPERATURE, Floats, Kind
from exolab._core.language import tr
from exolab.simulators.kit import Simulator, Slider, Switch, body_label

__all__ = ["PlanetTemperature"]

# The light at the zone's edges, in Earth's, as polynomials in the star's temperature less 5780 K:
# the runaway and the maximum greenhouse of Kopparapu et al. 2014, which hold from 2600 to 7200 K.
_EDGES = [
    [-1.931e-15, -8.308e-12, 1.580e-8, 1.332e-4, 1.107],
    [-5.575e-16, -3.198e-12, 1.698e-9, 6.171e-5, 0.356],
]
# The logarithm of a luminosity in Suns, and the temperature of such a star: Mamajek's table.
_MAIN_SEQUENCE = {-3.26: 2600, -2.52: 3060, -1.54: 3560, -1.16: 3850, -0.76: 4440, -0.34: 5270}
_MAIN_SEQUENCE |= {0.0: 5772, 0.56: 6550, 0.86: 7200}
_ZONES = np.array(
    [[x, *(np.polyval(edge, T - 5780) for edge in _EDGES)] for x, T in _MAIN_SEQUENCE.items()]
).round(4)
_AIR = {"Earth": (0.3, 33), "Venus": (0.76, 508)}  # albedo, and warming in K


class PlanetTemperature(Simulator):
    """A planet warms up until it gives out as much as it takes in.

    Settings: semi_major_axis, luminosity, albedo, greenhouse and day_side.
    """

    _name = "planet-temperature"
    _panels = ("picture", "graph")
    _measures: ClassVar = {"inZone": ""}

    semi_major_axis = Slider(1, 0.008, 30, DISTANCE)
    luminosity = Slider(1, 0.0003, 30, Kind(u.L_sun, "a power", "u.L_sun"))
    albedo = Slider(0, 0, 0.9, step=0.01)
    greenhouse = Slider(0, 0, 520, TEMPERATURE, step=1)
    day_side = Switch()

    def _presets(self) -> dict[str, dict[str, Any]]:
        names = ["Earth", "Venus", "TRAPPIST-1 e", "TRAPPIST-1 b", "51 Peg b"]
        return {
            planet.name: {
                "semi_major_axis": _orbit(planet),
                "luminosity": planet.star_luminosity,
                "albedo": _AIR.get(planet.name, (0, 0))[0],
                "greenhouse": _AIR.get(planet.name, (0, 0))[1] * u.K,
            }
            for planet in map(systems.planet, names)
        }

    def _preset_data(self, name: str) -> dict[str, Any]:
        """The system's planets, as landmarks."""
        own, family = systems.planet(name), map(systems.planet, systems.names())
        orbits = [
            [body_label(x.name.split()[-1]), _orbit(x).value]
            for x in family
            if x.star == own.star and x.eccentricity < 0.5
        ]
        luminosity = u.Quantity(own.star_luminosity).value
        return {"zones": _ZONES.tolist(), "orbits": orbits, "luminosity": luminosity}

    def _equilibrium(self, distance: u.Quantity) -> u.Quantity:
        absorbed = (1 - self.albedo) * self.luminosity / (4 * np.pi * distance**2)
        return ((absorbed / (2 if self.day_side else 4) / sigma_sb) ** 0.25).to(u.K)

    def _zone(self) -> Floats:
        """The light at its inner and outer edge, for a star on the main sequence."""
        power, *edges = _ZONES.T
        return np.array([np.interp(np.log10(self.luminosity.value), power, x) for x in edges])

    def _readouts(self) -> dict[str, Any]:
        bare = self._equilibrium(self.semi_major_axis)
        return {
            "light": self.luminosity.value / self.semi_major_axis.value**2,
            "equilibrium": bare,
            "surface": bare + self.greenhouse,
            "celsius": (bare + self.greenhouse).to(u.deg_C, u.temperature()),
        }

    def _draw_still(self, ax: Axes) -> str:
        distances, surface = np.geomspace(0.008, 30, 100) * u.au, self.readouts["surface"].value
        ax.semilogx(distances, self._equilibrium(distances) + self.greenhouse, color=plots.MODEL)
        edges = np.sqrt(self.luminosity.value / self._zone())
        ax.axvspan(
            edges[0], edges[1], color=plots.DATA, alpha=0.2, lw=0, label=tr("habitable zone")
        )
        ax.plot(self.semi_major_axis.value, surface, "o", color=plots.PLANET)
        ax.set(xlabel=tr("Distance (au)"), ylabel=tr("Temperature (K)"), ylim=(0, 2.2 * surface))
        ax.legend()
        return tr(
            "Temperature falls with distance from the star. This planet is at {kelvin:.0f} K.",
            kelvin=surface,
        )


def _orbit(planet: systems.Planet) -> u.Quantity:
    return kepler.semi_major_axis(planet.period, planet.star_mass).to(u.au)
