"""Two bodies round their centre of mass."""

from typing import Any

import astropy.units as u
import numpy as np
from astropy.constants import G
from matplotlib.axes import Axes

from exolab import kepler, plots, systems, twobody
from exolab._core.checks import DISTANCE, STAR_MASS, Kind
from exolab._core.language import tr
from exolab.simulators.kit import Choice, Simulator, Slider, Switch

__all__ = ["TwoBodies"]

_LAPS = 2  # from one end of the scrubber to the other


class TwoBodies(Simulator):
    """Two bodies to scale, with their velocities and forces.

    Settings: mass_ratio, view ("barycentre", "star" or "drifting"), separation, eccentricity,
    star_mass and star_radius (of the heavier body), velocities and forces.
    """

    _name = "two-bodies"
    _panels = ("close_up", "picture")
    _kept = ("view", "velocities", "forces")

    mass_ratio = Slider(0.3, 1e-6, 1, digits=3)
    view = Choice("barycentre", "star", "drifting")
    separation = Slider(0.1, 1e-4, 50, DISTANCE, digits=3)
    eccentricity = Slider(0, 0, 0.9, step=0.01)
    star_mass = Slider(1, 1e-9, 10, STAR_MASS, digits=3)
    star_radius = Slider(695_700, 1000, 2e6, Kind(u.km, "a length", "u.km"))
    velocities = Switch(True)
    forces = Switch()

    def _presets(self) -> dict[str, dict[str, Any]]:
        pairs = map(systems.planet, ["Alpha Centauri B", "Charon", "Moon", "Jupiter", "Earth"])
        return {"a lopsided pair": {}} | {
            body.name: {
                "mass_ratio": float(body.mass / body.star_mass),
                "separation": body.semi_major_axis,
                "eccentricity": body.eccentricity,
                "star_mass": body.star_mass,
                "star_radius": body.star_radius,
            }
            for body in pairs
        }

    def _readouts(self) -> dict[str, Any]:
        now, lighter = self._motion(_LAPS * self.progress), self.mass_ratio * self.star_mass
        gap = np.linalg.norm(now.planet_position - now.star_position)
        return {
            "period": self._period(),
            "barycentre": twobody.barycentre(lighter, self.star_mass, self.separation),
            "star_speed": np.linalg.norm(now.star_velocity),
            "planet_speed": np.linalg.norm(now.planet_velocity),
            "force": (G * self.star_mass * lighter / gap**2).to(u.N),
        }

    def _draw_still(self, ax: Axes) -> str:
        lap = self._motion(np.linspace(0, 1, 400))
        for path, colour in [(lap.star_position, plots.STAR), (lap.planet_position, plots.PLANET)]:
            ax.plot(*path.value.T[:2], "o-", color=colour, markevery=[0], markersize=9, linewidth=1)
        ax.plot(0, 0, "+", color=plots.GUIDE)
        ax.set(xlabel=tr("x (au)"), ylabel=tr("y (au)"), title=tr("Two bodies"))
        ax.set_aspect("equal", adjustable="datalim")
        return tr("The orbits of two bodies, on opposite sides of their centre of mass.")

    def _period(self) -> u.Quantity:
        return kepler.orbital_period(self.separation, self.star_mass * (1 + self.mass_ratio))

    def _motion(self, laps: Any) -> twobody.Motion:
        period, masses = self._period(), (self.mass_ratio * self.star_mass, self.star_mass)
        return twobody.motion(
            laps * period, *masses, period, self.eccentricity, inclination=0 * u.deg
        )
