"""How often noise alone would give a signal as strong as one that was found."""

from dataclasses import replace

import numpy as np
from scipy.special import betainc, gammaln

from exolab._analysis.velocities.data import Velocities
from exolab._core.checks import Floats, Rows

SIGNIFICANT = 0.01  # the false-alarm probability below which a signal is fitted and vetted
_SHAPES = 3000  # eccentric curves at each period that differ enough to count as tries (tuned)
_SPARE = 5  # rows or nights beyond what is fitted: as many as an orbit has parameters
_ALIKE = 0.5  # a night's rows resemble each other if less of the variance lies among them


def of_sine(data: Velocities, power: float, bandwidth: float, used: int) -> float:
    """Baluev's (2008) bound for a periodogram over `bandwidth` cycles a day.

    `used` is how many numbers have been fitted to the data already.
    """
    free = len(data.time) - used
    if free < 4:
        return 1.0
    spread = np.cov(data.time, aweights=data.error**-2, ddof=0)
    peaks = bandwidth * np.sqrt(4 * np.pi * spread)
    gamma = np.exp(gammaln(free / 2) - gammaln((free - 1) / 2))
    left = max(1 - power, 1e-15)
    crossings = gamma * peaks * left ** ((free - 3) / 2) * np.sqrt(power)
    return float(min(1, left ** ((free - 2) / 2) - np.expm1(-crossings)))


def of_orbit(before: Velocities, residuals: Floats, bandwidth: float, used: int) -> float:
    """The same for an eccentric orbit, whose spike a sine would miss. It errs on the safe side.

    A spike can fit any stray night, so the two nights that gain most from it do not count.
    """
    night = before.night
    if (merged := separate_evidence(before, used)) is not before:
        before, residuals, night = merged, _nightly(night, residuals), np.arange(night.max() + 1)
    old, new = (np.bincount(night, (x / before.error) ** 2) for x in (before.velocity, residuals))
    counted = np.argsort(old - new)[:-2]
    free = np.isin(night, counted).sum() - used - _SPARE
    if free < 3 or new[counted].sum() >= old[counted].sum():
        return 1.0
    single = betainc(free / 2, 2, new[counted].sum() / old[counted].sum())
    return float(min(1, single * _SHAPES * (1 + bandwidth * before.span)))


def separate_evidence(data: Velocities, used: int) -> Velocities:
    """A star's restlessness lasts for hours. So if each night's measurements resemble each other,
    they count as one, as long as that leaves enough. The data's offsets must be taken off.
    """
    night, residuals = data.night, data.velocity / data.error
    nights, spare = night.max() + 1, len(night) - night.max() - 1
    within = residuals - _nightly(night, residuals)[night]
    if min(spare, nights - used) < _SPARE or within @ within / spare > _ALIKE * np.var(residuals):
        return data
    columns = {name: _nightly(night, getattr(data, name)) for name in ("time", "velocity", "error")}
    return replace(data, **columns, instrument=np.zeros(nights, np.intp), instruments=("",))


def _nightly(night: Rows, values: Floats) -> Floats:
    return np.bincount(night, values) / np.bincount(night)
