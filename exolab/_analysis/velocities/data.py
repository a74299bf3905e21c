"""A table of radial velocities, checked once and turned into plain arrays."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
from astropy.table import Table

from exolab._analysis.wording import say
from exolab._core import checks, measured
from exolab._core.checks import Floats, Mask, Rows
from exolab._core.measured import first_copies
from exolab._core.wording import Refusal

_FEW_NIGHTS = 25  # a fit can pass through each of fewer, and so hide what their rows share (tuned)


@dataclass(frozen=True)
class Velocities:
    """Times in days and velocities in m/s. `instrument` indexes into `instruments`."""

    time: Floats
    velocity: Floats
    error: Floats
    instrument: Rows
    instruments: tuple[str, ...]

    @classmethod
    def from_table(cls, table: Table) -> Self:
        """Read the columns time, velocity, error and, if there is one, instrument."""
        measured.require_columns(table, "velocities", ("time", "velocity", "error"))
        names, index = measured.instruments(table)
        time = checks.quantity("time", table["time"], checks.TIME).value
        velocity = checks.quantity("velocity", table["velocity"], checks.SPEED).value
        error = checks.positive("error", table["error"], checks.SPEED).value
        return cls(time, velocity, error, index, names)

    def __getitem__(self, rows: slice | Mask) -> Self:
        columns = ("time", "velocity", "error", "instrument")
        return replace(self, **{name: getattr(self, name)[rows] for name in columns})

    def without_repeats(self) -> tuple[Self, Rows]:
        """Each measurement once, and for each row of these data, its place among those."""
        first, place = np.unique(first_copies(self.time, self.velocity), return_inverse=True)
        present, instrument = np.unique(self.instrument[first], return_inverse=True)
        names = tuple(self.instruments[n] for n in present)
        columns = (self.time[first], self.velocity[first], self.error[first])
        return type(self)(*columns, instrument, names), place

    @property
    def span(self) -> float:
        """Days from the first measurement to the last."""
        return float(np.ptp(self.time))

    @property
    def membership(self) -> Floats:
        """One column for each instrument, with 1 in the rows that it measured."""
        return np.eye(len(self.instruments))[self.instrument]

    @cached_property
    def night(self) -> Rows:
        """Numbers the nights from 0. They are divided at the time of day with the fewest data."""
        midnight = np.angle(np.sum(np.exp(2j * np.pi * self.time))) / (2 * np.pi)
        return np.unique(np.rint(self.time - midnight), return_inverse=True)[1]

    def crowding(self, normalised_residuals: Floats) -> float:
        """About how many rows it takes to say as much as one that has a night to itself."""
        sums = np.bincount(self.night, normalised_residuals)
        least = len(self.time) / len(sums) if len(sums) < _FEW_NIGHTS else 1
        return max(least, float(sums @ sums / (np.sum(normalised_residuals**2) + 1e-300)))

    def centred(self) -> Self:
        """The same data, less each instrument's weighted mean."""
        sums, weight = (np.bincount(self.instrument, x / self.error**2) for x in (self.velocity, 1))
        return replace(self, velocity=self.velocity - (sums / weight)[self.instrument])

    def require_enough_for(self, unknowns: int, job: str, planets: int = 1) -> None:
        """Refuse data that cannot pin down so many numbers, besides the instruments' offsets."""
        needed = unknowns + len(self.instruments) + 1
        distinct = len(np.unique(self.time))
        if distinct < needed:
            raise Refusal(say(f"few_times.{job}", count=planets, least=needed, times=distinct))
        if not np.any(np.abs(self.centred().velocity) > 1e-9 * self.error):
            raise Refusal(say("orbit.constant"))
