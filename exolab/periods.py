"""Looking for a period in unevenly spaced measurements."""

import astropy.units as u
from astropy.table import Table

from exolab._analysis.velocities import SHORTEST, Periodogram, Velocities, sine_search
from exolab._analysis.wording import advising_on_limits
from exolab._core import checks
from exolab._core.checks import TIME, Floats

__all__ = ["Periodogram", "fold", "periodogram"]


def fold(time: u.Quantity, period: u.Quantity, start: u.Quantity = 0 * u.day) -> Floats:
    """The phase of each time: how far through its cycle, from 0 to 1, counted from `start`."""
    t = checks.quantity("time", time, TIME)
    P = checks.positive("period", period, TIME)
    return ((t - checks.quantity("start", start, TIME)) / P).value % 1


def periodogram(
    velocities: Table, shortest: u.Quantity = SHORTEST, longest: u.Quantity | None = None
) -> Periodogram:
    """The Lomb-Scargle periodogram of a table with the columns time, velocity and error.

    `longest` is twice the length of the data unless given. If there is an instrument column,
    each instrument's mean is taken off first.
    """
    data, _ = Velocities.from_table(velocities).without_repeats()
    with advising_on_limits():
        return sine_search(data, shortest, longest)
