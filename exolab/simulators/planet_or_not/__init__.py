"""Six real stars that dim again and again, of which two have a planet."""

from functools import cache
from typing import Any, NamedTuple

import astropy.units as u
import numpy as np
from matplotlib.axes import Axes

from exolab import measurements, plots
from exolab._core.checks import Floats
from exolab._core.language import tr
from exolab.simulators.kit import Choice, PictureSimulator, Slider

__all__ = ["PlanetOrNot"]


class _Suspect(NamedTuple):
    """`days` is the stretch of the record to show, counted from its start."""

    name: str
    cause: str
    period: float
    days: tuple[float, float]


_SUSPECTS = {
    "A": _Suspect("EPIC 211117077", "spots", 3.0, (22, 67)),
    "B": _Suspect("WASP-6", "planet", 3.361, (0, 13)),
    "C": _Suspect("contact binary", "binary", 0.3174, (28.9, 29.4)),
    "D": _Suspect("EPIC 212466080", "pulsation", 0.6056, (0, 6)),
    "E": _Suspect("K2-140", "planet", 6.5693, (22, 47)),
    "F": _Suspect("KIC 10002792", "spots", 1.165, (68, 86)),
}
_MOST_POINTS = 1400  # a longer record is averaged down to about this many
_SMOOTHED = 7  # neighbours in phase, whose median is proof against a flare or a stray point


class PlanetOrNot(PictureSimulator):
    """Real light curves, as they were measured and folded.

    Settings: star ("A" to "F"), zoom, and verdict ("undecided", "planet", "binary", "spots" or
    "pulsation").
    """

    _name = "planet-or-not"
    _panels = ("timeline", "graph")

    star = Choice(*_SUSPECTS)
    zoom = Slider(1, 1, 25)
    verdict = Choice("undecided", "planet", "binary", "spots", "pulsation")

    def _shared_data(self) -> dict[str, Any]:
        shared = {}
        for letter, suspect in _SUSPECTS.items():
            days, flux, phase = _record(letter).tolist()
            shared[letter] = {"cause": suspect.cause, "days": days, "flux": flux, "phase": phase}
            shared[letter]["levels"] = _levels(letter)
        return shared

    def _readouts(self) -> dict[str, Any]:
        low, high = _levels(self.star)
        return {"swing": (high - low) * u.percent}

    def _draw_still(self, ax: Axes) -> str:
        ax.set_axis_off()
        for n, letter in enumerate(_SUSPECTS):
            own = ax.inset_axes((n % 2 * 0.54, 0.7 - n // 2 * 0.35, 0.46, 0.24))
            (days, flux, _), (low, high) = _record(letter), _levels(letter)
            own.plot(days, flux, color=plots.DATA, lw=0.6)
            own.set(xticks=[], yticks=[], ylim=(low - (high - low) / 4, high + (high - low) / 4))
            title = tr(
                "{star}: {days:.2g} days, {swing:.2g} %",
                star=letter,
                days=days[-1],
                swing=high - low,
            )
            own.set_title(title, size="small", pad=2)
        return tr(
            "Six real light curves. Two are level, with short dips, and four never stop changing."
        )


@cache
def _record(letter: str) -> Floats:
    """Days, flux in per cent, and the phase from the deepest dip's middle."""
    suspect = _SUSPECTS[letter]
    table = measurements.light_curve(suspect.name)
    rows = np.array([(table["time"] - table["time"][0]).value, 100 * table["flux"]])
    rows = rows[:, (rows[0] >= suspect.days[0]) & (rows[0] <= suspect.days[1])]
    group = -(-rows.shape[1] // _MOST_POINTS)
    days, flux = np.median(rows[:, : rows.shape[1] // group * group].reshape(2, -1, group), axis=2)
    turns = np.exp(2j * np.pi * days / suspect.period)
    # The faintest points, without any that lie far from the others on the circle of phases.
    faintest = turns[np.argsort(flux)[: len(flux) // 50]]
    dip = faintest[abs(np.angle(faintest / faintest[0])) < 1].mean()
    phase = np.angle(turns / dip) / (2 * np.pi)
    return np.array([(days - days[0]).round(3), flux.round(2), phase.round(4)])


def _levels(letter: str) -> tuple[float, float]:
    _, flux, phase = _record(letter)
    windows = np.lib.stride_tricks.sliding_window_view(flux[np.argsort(phase)], _SMOOTHED)
    smooth = np.median(windows, axis=1)
    return float(smooth.min()), float(smooth.max())
