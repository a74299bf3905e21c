"""Stage 1: check the velocities and what is asked of them, and spot values that may be wild."""

from dataclasses import dataclass, replace
from numbers import Integral
from typing import NamedTuple

import astropy.units as u
import numpy as np
from astropy.table import Table

from exolab._analysis.velocities.data import Velocities
from exolab._analysis.velocities.model.keplerian import PER_CIRCLE, PER_PLANET
from exolab._analysis.velocities.outliers.clipping import suspects_in
from exolab._core import checks
from exolab._core.checks import Mask, Rows
from exolab._core.wording import Refusal

_MOST_PLANETS = 8  # as many as any star is known to have
_SPARE_ROWS = 4  # with fewer beyond the unknowns, an eccentric orbit would fit anything (tuned)


class VelocityInputs(NamedTuple):
    """A `forced` fit has just so many planets, significant or not, and uses every row."""

    period: u.Quantity | None
    planets: int | None
    star_mass: u.Quantity | None = None
    star_mass_error: u.Quantity = 0 * u.M_sun
    forced: bool = False
    circular: bool = False


@dataclass(frozen=True)
class PreparedVelocities:
    """`data` has each measurement once, with times that count from `epoch`."""

    inputs: VelocityInputs
    data: Velocities
    places: Rows  # where each row of the table is in `data`
    epoch: float
    suspects: Mask
    circular: bool
    planets: int
    guesses: list[float]


def prepare_velocities(table: Table, inputs: VelocityInputs) -> PreparedVelocities:
    guesses: list[float] = []
    if inputs.period is not None:
        days = checks.positive("period", inputs.period, checks.TIME).value
        guesses = np.ravel(days).tolist() if inputs.forced else [checks.single("period", days)]
    count = max(len(guesses), 1) if inputs.planets is None else inputs.planets
    if not isinstance(count, Integral) or count < 1:
        raise Refusal(f"planets must be a whole number, 1 or more, got {count!r:.40}")
    if count < len(guesses):
        raise Refusal(f"got {len(guesses)} periods for planets={count}. Give one for each planet")
    if count > _MOST_PLANETS and not inputs.forced:
        raise Refusal(f"planets must be {_MOST_PLANETS} at most, got {count}")
    if inputs.star_mass is not None:
        mass = checks.positive("star_mass", inputs.star_mass, checks.STAR_MASS)
        checks.single("star_mass", mass.value)
    data, places = Velocities.from_table(table).without_repeats()
    # Counting time from the middle of the data keeps period and phase nearly independent.
    epoch = float(np.average(data.time, weights=data.error**-2))
    data, circular = replace(data, time=data.time - epoch), inputs.circular
    if inputs.forced:
        unknowns = count * (PER_CIRCLE if circular else PER_PLANET)
        data.require_enough_for(unknowns, "fit", count)
    else:
        data.require_enough_for(PER_CIRCLE + 1, "planets")
        circular = len(data.time) < len(data.instruments) + PER_PLANET * count + _SPARE_ROWS
    suspects = suspects_in(data) & (not inputs.forced)
    return PreparedVelocities(inputs, data, places, epoch, suspects, circular, count, guesses)
