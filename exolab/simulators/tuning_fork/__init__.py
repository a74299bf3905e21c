"""The whirled tuning fork."""

from typing import Any

import astropy.units as u
import numpy as np
from matplotlib.axes import Axes

from exolab import doppler, plots
from exolab._core.checks import FREQUENCY, LENGTH, SPEED
from exolab._core.language import tr
from exolab.simulators.kit import Choice, Simulator, Slider

__all__ = ["TuningFork"]

_TURNS = 2  # shown on the graph


class TuningFork(Simulator):
    """A tuning fork, or a microphone, whirled on a string far from the other.

    Settings: frequency, radius, turn_rate, sound_speed, and whirled ("source" or "listener").
    """

    _name = "tuning-fork"
    _panels = ("picture", "graph")

    # The ranges keep the fastest whirl, 28 m/s, below the slowest sound.
    frequency = Slider(2000, 100, 4000, FREQUENCY)
    radius = Slider(0.5, 0.1, 1.5, LENGTH, step=0.05)
    turn_rate = Slider(1, 0.2, 3, FREQUENCY, step=0.05)
    sound_speed = Slider(330, 30, 1500, SPEED)
    whirled = Choice("source", "listener")

    def _presets(self) -> dict[str, dict[str, Any]]:
        return {
            "tuning fork": {},
            "loudspeaker": {"frequency": 1954 * u.Hz, "radius": 0.6 * u.m, "turn_rate": 0.4 * u.Hz},
            "under water": {"sound_speed": 1480 * u.m / u.s},
            "slow sound": {
                "frequency": 440 * u.Hz,
                "radius": 1.5 * u.m,
                "turn_rate": 1.6 * u.Hz,
                "sound_speed": 30 * u.m / u.s,
            },
        }

    def _readouts(self) -> dict[str, Any]:
        speed, now = self._velocity(0), self._velocity(self.progress)
        return {
            "speed": speed,
            "radial_velocity": now,
            "heard": self._heard(now),
            "highest": self._heard(-speed),
            "lowest": self._heard(speed),
        }

    def _draw_still(self, ax: Axes) -> str:
        progress = np.linspace(0, 1, 300)
        heard = self._heard(self._velocity(progress))
        ax.axhline(self.frequency.value, color=plots.GUIDE, linestyle="--", linewidth=1)
        ax.plot(progress * _TURNS / self.turn_rate.value, heard.value, color=plots.MODEL)
        ax.set(
            xlabel=tr("Time (s)"),
            ylabel=tr("Heard frequency (Hz)"),
            title=tr("The whirled tuning fork"),
        )
        return tr(
            "The heard frequency swings from {low:.0f} to {high:.0f} each turn.",
            low=heard.min(),
            high=heard.max(),
        )

    def _velocity(self, progress: Any) -> u.Quantity:
        speed = (2 * np.pi * self.radius * self.turn_rate).to(u.m / u.s)
        return speed * np.cos(2 * np.pi * _TURNS * progress)

    def _heard(self, velocity: u.Quantity) -> u.Quantity:
        moving = {f"{self.whirled}_velocity": velocity}
        return doppler.heard_frequency(self.frequency, sound_speed=self.sound_speed, **moving)
