"""The mass-radius diagram: its planets, and its still. js/mass-radius.js draws it on a screen."""

from functools import cache

import astropy.units as u
import numpy as np
from matplotlib.axes import Axes

from exolab import catalogue, plots
from exolab._core.language import tr


@cache
def known_planets() -> list[list[float]]:
    """Well-measured masses and radii, in Earths, less the few that no planet could have."""
    known = catalogue.planets()
    known = known[
        (known["mass_kind"] == "true")
        & (known["mass_error"] < known["mass"] / 3)
        & (known["radius_error"] < known["radius"] / 5)
    ]
    pure_iron = 0.8 * u.R_earth * known["mass"].to_value("M_earth") ** (1 / 3.7)
    known = known[(known["radius"] > pure_iron) | (known["mass"] > 1 * u.M_jup)]
    earths = zip(
        known["mass"].to_value("M_earth"), known["radius"].to_value("R_earth"), strict=True
    )
    return [[float(f"{x:.3g}") for x in planet] for planet in earths]


def draw_diagram(mass: float, radius: float, ax: Axes) -> str:
    ax.loglog(*np.transpose(known_planets()), "o", ms=2.5, mew=0, alpha=0.5)
    rock, water = np.array([0.3, 30]), np.array([0.3, 9000])
    ax.plot(rock, rock ** (1 / 3.7), color=plots.STAR, label=tr("rock"))
    ax.plot(water, np.cbrt(5.5 * water), "--", color=plots.GUIDE, lw=1, label=tr("water"))
    ax.plot(mass, radius, "*", ms=14, color=plots.MODEL, label=tr("this planet"))
    ax.set(
        xlabel=tr("Mass (Earths)"), ylabel=tr("Radius (Earths)"), xlim=(0.4, 8000), ylim=(0.7, 26)
    )
    for axis in (ax.xaxis, ax.yaxis):
        axis.set_major_formatter("{x:g}")
    ax.legend(loc="lower right")
    return tr("Radius against mass for over a thousand planets, with this one among them.")
