"""Launch a planet."""

from typing import Any, ClassVar

import astropy.units as u
import numpy as np
from astropy.constants import G
from matplotlib.axes import Axes

from exolab import kepler, plots, systems
from exolab._core.checks import ANGLE, DISTANCE, PLANET_MASS, STAR_MASS, Kind
from exolab._core.language import tr, tr_in
from exolab.simulators.kit import Simulator, Slider, Switch

__all__ = ["Launch"]

_KM_S = u.km / u.s
_LIGHTEST = 0.001 * u.M_jup


class Launch(Simulator):
    """Throw a planet, and see its path, its foci, equal-time sectors and its energy.

    Settings: speed, aim, distance, bearing, star_mass, planet_mass, sectors and string.
    """

    _name = "launch"
    _panels = ("energy", "picture")
    _measures: ClassVar = {"nearest": ""}
    _kept = ("sectors", "string")

    speed = Slider(22, 0, 100, Kind(_KM_S, "a speed", "u.km / u.s"), step=0.1)
    aim = Slider(0, -180, 180, ANGLE, step=1)
    distance = Slider(1, 0.2, 5, DISTANCE, digits=3)
    bearing = Slider(0, 0, 360, ANGLE, step=1)
    star_mass = Slider(1, 0.3, 2, STAR_MASS, step=0.01)
    planet_mass = Slider(_LIGHTEST.value, _LIGHTEST.value, 300, PLANET_MASS, digits=3)
    sectors = Slider(0, 0, 12, step=1, whole=True)
    string = Switch()

    def _presets(self) -> dict[str, dict[str, Any]]:
        circular = kepler.orbital_speed(1 * u.au, 1 * u.M_sun + _LIGHTEST)
        return {
            "first throw": {},
            **{
                name: _real_orbit(name)
                for name in ["Earth", "Mercury", "Halley's comet", "HD 80606 b"]
            },
            "heavy planet": {"planet_mass": 250 * u.M_jup, "speed": 26 * _KM_S},
            "near miss": {"speed": np.sqrt(1 - 0.99) * circular},
            "dropped": {"speed": 0 * _KM_S},
            "escape speed": {"speed": np.sqrt(2) * circular},
            "visitor": {"distance": 2.5 * u.au, "speed": 40 * _KM_S, "aim": -65 * u.deg},
        }

    def _readouts(self) -> dict[str, Any]:
        orbit = self._orbit()
        energy = self.speed**2 / 2 - G * (self.star_mass + self.planet_mass) / self.distance
        names = ["eccentricity", "periastron", "apastron", "period"]
        return {name: getattr(orbit, name) for name in names} | {"energy": energy.to("MJ/kg")}

    def _draw_still(self, ax: Axes) -> str:
        orbit, start = self._orbit(), self.distance.value
        if orbit.kind == "radial":
            ax.plot([0, start], [0, 0], color=plots.PLANET)
        else:
            nu = np.linspace(-180, 180, 721) * u.deg
            closeness = (1 + orbit.eccentricity * np.cos(nu)) / orbit.semi_latus_rectum.value
            shown = closeness > 1 / (80 * start if orbit.kind == "ellipse" else 4 * start)
            turn, r = (nu - orbit.true_anomaly)[shown], 1 / closeness[shown]
            ax.plot(r * np.cos(turn), r * np.sin(turn), color=plots.PLANET)
        ax.plot(0, 0, "o", color=plots.STAR, markersize=12)
        ax.plot(start, 0, "o", color=plots.PLANET)
        ax.set(
            xlabel=tr("x (au)"),
            ylabel=tr("y (au)"),
            title=tr("Launched at {speed:.3g} km/s", speed=self.speed.value),
        )
        ax.set_aspect("equal", adjustable="datalim")
        kinds = {
            "ellipse": tr("ellipse"),
            "parabola": tr("parabola"),
            "hyperbola": tr("hyperbola"),
            "radial": tr_in("path", "radial"),
        }
        return tr(
            "The planet's path: {kind}, e = {e:.2f}.", kind=kinds[orbit.kind], e=orbit.eccentricity
        )

    def _orbit(self) -> kepler.Elements:
        velocity = self.speed * [np.sin(self.aim), np.cos(self.aim)]
        return kepler.elements(self.distance * [1, 0], velocity, self.star_mass + self.planet_mass)


def _real_orbit(name: str) -> dict[str, Any]:
    """A sideways launch from whichever end of the orbit is nearer to 1 au."""
    body = systems.planet(name)
    mass = body.star_mass + _LIGHTEST
    shape = kepler.ellipse(kepler.semi_major_axis(body.period, mass), body.eccentricity)
    distance = min(shape.periastron, shape.apastron, key=lambda end: abs(end - 1 * u.au))
    speed = kepler.orbital_speed(distance, mass, shape.semi_major_axis)
    return {"distance": distance, "speed": speed, "star_mass": body.star_mass}
