"""Stage 1: check the velocities and what is asked of them, and spot values that may be wild."""

from dataclasses import dataclass, replace
from numbers import Integral

import astropy.units as u
import numpy as np
from astropy.table import Table
from numpy.typing import NDArray

from exolab._analysis.velocities.tools.likelihood import Likelihood
from exolab._analysis.velocities.tools.strays import suspects_in
from exolab._analysis.velocities.tools.velocity_data import Velocities
from exolab._core import checks
from exolab._core.wording import Refusal

_MOST_PLANETS = 8


@dataclass(frozen=True)
class PreparedVelocities:
    """`data` has each measurement once, with times that count from `epoch`. `places` says where
    each row of the table is in it. `suspects` may be wild. `guesses` are the user's periods.
    """

    data: Velocities
    places: NDArray[np.intp]
    epoch: float
    suspects: NDArray[np.bool_]
    circular: bool
    planets: int
    guesses: list[float]


def prepare_to_find(table: Table, period: u.Quantity | None, planets: int) -> PreparedVelocities:
    """For a search that keeps only what is significant."""
    if _planet_count(planets, 0) > _MOST_PLANETS:
        raise Refusal(f"planets must be {_MOST_PLANETS} at most, got {planets}")
    guesses = [] if period is None else [checks.single("period", _days(period))]
    data, places, epoch = _once(table)
    data.require_enough_for(4, "a search for planets")
    # With too few points, an eccentric orbit would fit anything.
    circular = len(data.time) < len(data.instruments) + 5 * planets + 4
    return PreparedVelocities(data, places, epoch, suspects_in(data), circular, planets, guesses)


def prepare_to_force(
    table: Table, period: u.Quantity | None, planets: int | None, circular: bool
) -> PreparedVelocities:
    """For a fit of just so many planets, to every row."""
    guesses = [] if period is None else np.ravel(_days(period)).tolist()
    count = _planet_count(planets, len(guesses))
    data, places, epoch = _once(table)
    data.require_enough_for(count * Likelihood(data, circular).free, f"a fit of {count} planet(s)")
    nothing = np.zeros(len(data.time), dtype=bool)
    return PreparedVelocities(data, places, epoch, nothing, circular, count, guesses)


def _days(period: u.Quantity) -> checks.Floats:
    return checks.positive("period", period, checks.TIME).value


def _planet_count(planets: int | None, guesses: int) -> int:
    if planets is None:
        return max(guesses, 1)
    if not isinstance(planets, Integral) or planets < 1:
        raise Refusal(f"planets must be a whole number, 1 or more, got {planets!r:.40}")
    if planets < guesses:
        raise Refusal(f"got {guesses} periods for planets={planets}. Give one for each planet")
    return planets


def _once(table: Table) -> tuple[Velocities, NDArray[np.intp], float]:
    data, places = Velocities.from_table(table).without_repeats()
    # Counting time from the middle of the data keeps period and phase nearly independent.
    epoch = float(np.average(data.time, weights=data.error**-2))
    return replace(data, time=data.time - epoch), places, epoch
