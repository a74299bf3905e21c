"""The plainest picture of a transit."""

from dataclasses import dataclass

import numpy as np

from exolab._analysis.transits.fluxes import Fluxes
from exolab._core.checks import Floats

FLOOR = 0.8  # the share of its duration for which a typical transit is over half as deep
REACH = 2  # durations either side of its middle: so three times as much data is out of it as in


@dataclass(frozen=True)
class Box:
    """A dip that repeats, or with no period one that was seen once. Times are in days."""

    period: float | None
    mid_time: float
    duration: float
    depth: float

    def offset(self, time: Floats) -> Floats:
        """Days from the nearest dip's middle."""
        return time - self.mid_time - (self.period or 0) * self.epoch(time)

    def epoch(self, time: Floats) -> Floats:
        """The number of the nearest dip."""
        return np.rint((time - self.mid_time) / (self.period or np.inf))

    def dips_between(self, changes: Fluxes, parts: int) -> Floats:
        """The depths and errors, if seen, of the further dips of a period so much shorter."""
        shifts = np.arange(1, parts) / parts * (self.period or 0)
        half = FLOOR / 2 * self.duration
        inside = (changes[abs(self.offset(changes.time - x)) < half] for x in shifts)
        means = [np.average(-x.flux, weights=x.error**-2, returned=True) for x in inside if len(x)]
        return np.reshape([(depth, weight**-0.5) for depth, weight in means], (-1, 2)).T
