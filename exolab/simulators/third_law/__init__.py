"""Find the exponents of Kepler's third law."""

from typing import Any

import astropy.units as u
import numpy as np
from matplotlib.axes import Axes

from exolab import plots, systems
from exolab._core.checks import Floats
from exolab._core.language import localised, tr, tr_later
from exolab.simulators.kit import Simulator, Slider, body_label

__all__ = ["ThirdLaw"]

_INNER = ["Mercury", "Venus", "Earth", "Mars"]
_FAMILIES = {
    tr_later("inner planets"): _INNER,
    tr_later("Solar System"): [*_INNER, "Jupiter", "Saturn", "Uranus", "Neptune"],
    tr_later("Jupiter's moons"): ["Io", "Europa", "Ganymede", "Callisto"],
    "TRAPPIST-1": [f"TRAPPIST-1 {letter}" for letter in "bcdefg"],
    "55 Cancri": [f"55 Cnc {letter}" for letter in "ebcfd"],
}


class ThirdLaw(Simulator):
    """Real periods against real distances. The preset chooses the system.

    Settings: period_power and size_power.
    """

    _name = "third-law"
    _panels = ("picture", "graph")
    _kept = ("period_power", "size_power")

    period_power = Slider(1, 0.5, 4, step=0.5)
    size_power = Slider(1, 0.5, 4, step=0.5)

    def _presets(self) -> dict[str, dict[str, Any]]:
        return {name: {} for name in _FAMILIES}

    def _preset_data(self, name: str) -> list[dict[str, Any]]:
        return [
            {
                "name": body_label(body.name),
                "a": u.Quantity(body.semi_major_axis).to_value(u.au),
                "period": body.period.to_value(u.day),
            }
            for body in map(systems.planet, _FAMILIES[name])
        ]

    def _readouts(self) -> dict[str, Any]:
        x, y = self._dots()
        return {"mismatch": float(np.max(y / x) / np.min(y / x))}

    def _draw_still(self, ax: Axes) -> str:
        ax.plot([0, 1], [0, 1], "--", color=plots.GUIDE, linewidth=1)
        ax.plot(*self._dots(), "o", color=plots.DATA)
        size = tr("a to the power {power}", power=localised(f"{self.size_power:g}"))
        period = tr("P to the power {power}", power=localised(f"{self.period_power:g}"))
        system = tr(self.preset)
        ax.set(xlabel=size, ylabel=period, title=tr("{system} (outermost = 1)", system=system))
        return tr(
            "{period} against {size} for {system}, beside a straight line.",
            period=period,
            size=size,
            system=system,
        )

    def _dots(self) -> tuple[Floats, Floats]:
        bodies = self._preset_data(self.preset)
        a, period = (np.array([body[name] for body in bodies]) for name in ("a", "period"))
        return (a / a[-1]) ** self.size_power, (period / period[-1]) ** self.period_power
