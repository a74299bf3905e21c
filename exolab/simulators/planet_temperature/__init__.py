"""A planet's temperature, and its star's habitable zone."""

from typing import Any, ClassVar

import astropy.units as u
import numpy as np
from astropy.constants import sigma_sb
from matplotlib.axes import Axes

from exolab import kepler, plots, systems
from exolab._core.checks import DISTANCE, TEMPERATURE, Kind
from exolab.simulators.kit import Simulator, Slider, Switch

__all__ = ["PlanetTemperature"]

# The light at the zone's edges, in Earth's: Kopparapu et al. 2014, for a star like the Sun.
_ZONE = (1.107, 0.356)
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
            [x.name.split()[-1], _orbit(x).value]
            for x in family
            if x.star == own.star and x.eccentricity < 0.5
        ]
        luminosity = u.Quantity(own.star_luminosity).value
        return {"zone": _ZONE, "orbits": orbits, "luminosity": luminosity}

    def _equilibrium(self, distance: u.Quantity) -> u.Quantity:
        absorbed = (1 - self.albedo) * self.luminosity / (4 * np.pi * distance**2)
        return ((absorbed / (2 if self.day_side else 4) / sigma_sb) ** 0.25).to(u.K)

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
        edges = np.sqrt(self.luminosity.value / np.array(_ZONE))
        ax.axvspan(edges[0], edges[1], color=plots.DATA, alpha=0.2, lw=0, label="habitable zone")
        ax.plot(self.semi_major_axis.value, surface, "o", color=plots.PLANET)
        ax.set(xlabel="Distance (au)", ylabel="Temperature (K)", ylim=(0, 2.2 * surface))
        ax.legend()
        return f"Temperature falls with distance from the star. This planet is at {surface:.0f} K."


def _orbit(planet: systems.Planet) -> u.Quantity:
    return kepler.semi_major_axis(planet.period, planet.star_mass).to(u.au)
