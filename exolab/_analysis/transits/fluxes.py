"""A light curve, checked once and turned into plain arrays."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, Self

import numpy as np
from astropy.stats import mad_std
from astropy.table import Table

from exolab._analysis.wording import say
from exolab._core import checks, measured
from exolab._core.checks import Floats, Mask, Rows
from exolab._core.measured import MOST_POINTS, NIGHT
from exolab._core.wording import Refusal

_FEWEST_POINTS = 15  # twice the unknowns of a transit on a straight trend
_BREAK = 0.25  # days without data that end a run: less than the daylight between two nights
FEWEST_BINS = 8  # the scatter of fewer is uncertain by over a third


@dataclass(frozen=True)
class Fluxes:
    """Times in days. A run is an unbroken stretch from one instrument; rows are in order of run,
    then of time. `row` is each one's place in the table that it came from. `extras` has a column
    for each thing that the brightness may follow, such as the airmass.
    """

    time: Floats
    flux: Floats
    error: Floats
    run: Rows
    row: Rows
    extras: Floats

    @classmethod
    def from_table(cls, table: Table, extras: Sequence[str] = ()) -> Self:
        """Read the columns time, flux, error and, if there is one, instrument."""
        measured.require_columns(table, "brightnesses", ("time", "flux", "error", *extras))
        if len(table) > MOST_POINTS:
            raise Refusal(say("transit.too_many", count=len(table), limit=MOST_POINTS))
        time = checks.quantity("time", table["time"], checks.TIME).value
        flux, error = (checks.number(name, table[name]) for name in ("flux", "error"))
        checks.require(error > 0, "error must be greater than zero", error, "check the column")
        middle, remedy = np.median(flux), "for magnitudes, use 10**(-0.4 * m)"
        checks.require(middle > 0, "flux must be a brightness", middle, remedy)
        instrument = measured.instruments(table)[1]
        row = np.lexsort((time, instrument))
        breaks = (np.diff(time[row]) > _BREAK) | (np.diff(instrument[row]) != 0)
        run = np.append(0, np.cumsum(breaks))
        others = [checks.number(name, np.asarray(table[name]))[row] for name in extras]
        return cls(time[row], flux[row], error[row], run, row, np.reshape(others, (-1, len(row))).T)

    def __len__(self) -> int:
        return len(self.time)

    def __getitem__(self, rows: Any) -> Self:
        return type(self)(*(getattr(self, column.name)[rows] for column in fields(self)))

    @property
    def span(self) -> float:
        """Days from the first measurement to the last."""
        return float(np.ptp(self.time))

    @property
    def unmasked(self) -> Mask:
        return np.zeros(len(self), dtype=bool)

    def runs(self) -> Iterator[slice]:
        """The rows of each run."""
        edges = [0, *(np.flatnonzero(np.diff(self.run)) + 1), len(self)]
        return map(slice, edges, edges[1:])

    def in_nights(self) -> Mask:
        """For each row, whether its run is so short that it counts as a night from the ground."""
        short = self.unmasked
        for rows in self.runs():
            short[rows] = len(self) and np.ptp(self.time[rows]) < NIGHT
        return short

    def cadence(self) -> Floats:
        """For each row, the usual time between measurements in its run."""
        steps = np.zeros(len(self))
        for rows in self.runs():
            if rows.stop - rows.start > 1:
                steps[rows] = np.median(np.diff(self.time[rows]))
        return steps

    def divided_by(self, trend: Floats) -> Self:
        return replace(self, flux=self.flux / trend, error=self.error / trend)

    def binned(self, width: float) -> Self:
        """Weighted averages over stretches of `width` days, within each run."""
        slot = np.floor((self.time - self.time.min()) / width)
        first = np.flatnonzero(np.append(True, (np.diff(slot) != 0) | (np.diff(self.run) != 0)))
        weight = self.error**-2
        total = np.add.reduceat(weight, first)
        time, flux = (np.add.reduceat(weight * x, first) / total for x in (self.time, self.flux))
        extras = np.add.reduceat(weight[:, None] * self.extras, first) / total[:, None]
        return type(self)(time, flux, total**-0.5, self.run[first], self.row[first], extras)

    def noise_factor(self, width: float) -> float:
        """With `flux` as residuals: how much larger their scatter is than their errors say, once
        averaged over `width` days. Noise that drifts does not average away as it should.
        """
        bins = self.binned(width)
        averaged = mad_std(bins.flux / bins.error) if len(bins) >= FEWEST_BINS else 0
        return float(max(mad_std(self.flux / self.error), averaged, 1e-3))

    def require_enough(self) -> None:
        """Refuse data in which no dip could be told from a slope."""
        if (distinct := len(np.unique(self.time))) < _FEWEST_POINTS:
            raise Refusal(say("transit.few_times", least=_FEWEST_POINTS, count=distinct))
        if np.ptp(self.flux) == 0:
            raise Refusal(say("transit.constant"))
