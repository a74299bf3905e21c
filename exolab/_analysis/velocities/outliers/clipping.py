"""Wild velocities and wild nights, which could hide a planet or pass for one."""

import numpy as np
from astropy.stats import mad_std

from exolab._analysis.velocities.data import Velocities
from exolab._core.checks import Floats, Mask, Rows

_FAR, _SUSPICIOUS = 6, 4  # standard deviations: noise never gives the first, and seldom the second
CROWD = 5  # rows in a night. So many can be judged together, and can outweigh other nights
_HEAVY, _HEAVY_SHARE = 4, 0.1  # times a usual night's rows, and share of all, to do so (tuned)
_SPARE_NIGHTS, _ENOUGH_NIGHTS = 8, 12  # to know the scatter of a fit, and of one instrument (tuned)
_NO_COST = 1.2  # the most that taking in suspects may raise the scatter of the rest (tuned)
_FEW = 0.2  # of the nights. Any more are the star's own doing
_MAD = 1.48  # turns a median deviation into a standard deviation


def suspects_in(data: Velocities) -> Mask:
    """Before any fit: the rows far from all the rest, and a night that outweighs the others."""
    night = data.night
    sizes = np.bincount(night)
    gaps = np.abs(_from_the_middle(data, data.velocity, night))
    far = gaps > _SUSPICIOUS * np.hypot(_MAD * _median_by_night(gaps, night), data.error)
    heavy = sizes >= max(CROWD, _HEAVY * np.median(sizes), _HEAVY_SHARE * len(night))
    return _if_few(data, far, night) | _if_few(data, heavy[night], night)


def wild_in(data: Velocities, residuals: Floats, unknowns: int) -> Mask:
    """After a fit of so many numbers: the rows and nights far from it."""
    night = data.night
    sizes, gaps = np.bincount(night), _from_the_middle(data, residuals, night)
    if (spare := len(sizes) - unknowns) < _SPARE_NIGHTS:
        return np.zeros(len(night), dtype=bool)
    scatter = np.full(len(night), _MAD * _median_by_night(np.abs(gaps), night))
    for own in data.membership.T > 0:
        theirs = _MAD * _median_by_night(np.abs(gaps[own]), night[own])
        is_known = len(np.unique(night[own])) >= _ENOUGH_NIGHTS
        scatter[own] = theirs if is_known else 2 * np.maximum(scatter[own], theirs)
    scatter *= (1 + _SPARE_NIGHTS / spare) * np.sqrt(len(sizes) / spare)  # a fit hugs few nights
    gaps /= np.maximum(scatter, data.error)
    together = (sizes >= CROWD) & (np.abs(np.bincount(night, gaps)) > _SUSPICIOUS * sizes)
    return _if_few(data, (np.abs(gaps) > _FAR) | together[night], night)


def is_explained(whole: Floats, without: Floats, rows: Mask) -> bool:
    """Whether the fit to everything takes those rows in, at no cost to the rest.

    The arrays are the residuals of that fit, and of the fit without those rows.
    """
    scatter = mad_std(whole[~rows])
    return scatter < _NO_COST * mad_std(without[~rows]) and all(abs(whole[rows]) < _FAR * scatter)


def _if_few(data: Velocities, rows: Mask, night: Rows) -> Mask:
    """No instrument may lose all its rows."""
    sizes = np.bincount(night)
    rows = rows & (np.bincount(data.instrument, ~rows) > 0)[data.instrument]
    is_few = rows.sum() == 1 or np.sum(1 / sizes[night[rows]]) <= _FEW * len(sizes)
    return rows & is_few


def _from_the_middle(data: Velocities, values: Floats, night: Rows) -> Floats:
    middles = [_median_by_night(values[own], night[own]) for own in data.membership.T > 0]
    return values - np.array(middles)[data.instrument]


def _median_by_night(values: Floats, night: Rows) -> float:
    """Each night has the same say."""
    order = np.argsort(values)
    say = 1 / np.bincount(night)[night[order]]
    return float(np.interp(say.sum() / 2, np.cumsum(say) - say / 2, values[order]))
