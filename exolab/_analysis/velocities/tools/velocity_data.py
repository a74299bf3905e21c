"""A table of radial velocities, checked once and turned into plain arrays."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from astropy.table import Table
from numpy.typing import NDArray

from exolab._core import checks, measured
from exolab._core.checks import Floats
from exolab._core.measured import first_copies
from exolab._core.wording import Refusal


@dataclass(frozen=True)
class Velocities:
    """Times in days and velocities in m/s. `instrument` indexes into `instruments`."""

    time: Floats
    velocity: Floats
    error: Floats
    instrument: NDArray[np.intp]
    instruments: tuple[str, ...]

    @classmethod
    def from_table(cls, table: Table) -> Self:
        """Read the columns time, velocity, error and, if there is one, instrument."""
        measured.require_columns(table, "velocities", ("time", "velocity", "error"))
        names, index = measured.instruments(table)
        return cls(
            time=checks.quantity("time", table["time"], checks.TIME).value,
            velocity=checks.quantity("velocity", table["velocity"], checks.SPEED).value,
            error=checks.positive("error", table["error"], checks.SPEED).value,
            instrument=index,
            instruments=names,
        )

    def __getitem__(self, rows: slice | NDArray[np.bool_]) -> Self:
        columns = ("time", "velocity", "error", "instrument")
        return replace(self, **{name: getattr(self, name)[rows] for name in columns})

    def without_repeats(self) -> tuple[Self, NDArray[np.intp]]:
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

    def centred(self) -> Self:
        """The same data, less each instrument's weighted mean."""
        weight = self.error**-2
        means = np.bincount(self.instrument, weight * self.velocity) / np.bincount(
            self.instrument, weight
        )
        return replace(self, velocity=self.velocity - means[self.instrument])

    def require_enough_for(self, unknowns: int, job: str) -> None:
        """Refuse data that cannot pin down so many numbers, besides the instruments' offsets."""
        needed = unknowns + len(self.instruments) + 1
        distinct = len(np.unique(self.time))
        if distinct < needed:
            raise Refusal(
                f"{job} needs measurements at {needed} or more different times, got {distinct}"
            )
        if not np.any(np.abs(self.centred().velocity) > 1e-9 * self.error):
            raise Refusal(f"the velocities never change, so {job} has nothing to work on")
