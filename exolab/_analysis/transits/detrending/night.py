"""One night, or another short run. A dip can fill it, so it is sought along with the trend."""

from dataclasses import dataclass, replace
from itertools import product

import numpy as np
from numpy.polynomial.legendre import legvander
from scipy.linalg import orth
from scipy.ndimage import median_filter
from scipy.special import ndtr

from exolab._analysis.transits.fluxes import Fluxes
from exolab._analysis.transits.model.box import Box
from exolab._core.checks import Floats, Mask
from exolab._core.measured import NIGHT, point_to_point_scatter

FEWEST_ROWS = 10  # the unknowns of a dip on a cubic trend, and three more
_HIGHEST_DEGREE = 3  # follows the airmass through a night. A longer run gets two more a day
_BINS, _TIMES, _DURATIONS = 200, 100, 30  # of the data, and of the dips that are tried on them
_SHORTEST, _LONGEST = 0.02, 0.85  # a dip: in days, and as a share of the run
_INGRESS = 0.15  # of the duration, as for a hot Jupiter
_TRIALS = 400  # about how many of the dips that are tried differ enough to count (tuned)
_ON_TIME = 0.015  # days from a foretold time: a few times what clocks and ephemerides are off
_SLOTS = 12  # the red noise is judged by averages over so many parts of the run
_FEW_ROWS, _NOISES_BEST = 15, 3.5  # a brief dip; and the most sigmas that white noise gives one
_PAUSE, _SHARP = 2.5, 4  # times the usual wait, and the usual jump, between two points (tuned)
ROWS_FOR_A_STEP, EDGE = 30, 4  # in all, and on each side: with fewer, a step is just an outlier
CLEAR = 1e-4  # false-alarm probability: a tenth of the search's, as there may be ten nights


@dataclass(frozen=True)
class Night:
    """The best dip. `trend` leaves it out if it is clear, and otherwise follows all the data."""

    trend: Floats
    mid_time: float = 0.0
    duration: float = 0.0
    depth: float = 0.0
    signal_to_noise: float = 0.0
    share_tried: float = 1.0  # of the times

    @property
    def false_alarm_probability(self) -> float:
        return float(-np.expm1(-_TRIALS * self.share_tried * ndtr(-self.signal_to_noise)))


def fit_night(night: Fluxes, foretold: Box | None = None) -> Night:
    """Try dips of every length and time on trends of each degree, and keep the best."""
    flat = Night(np.full(len(night), np.median(night.flux)))
    if len(night) < FEWEST_ROWS or night.span < 2 * _SHORTEST or np.ptp(night.flux) == 0:
        return flat
    error = night.error * point_to_point_scatter(night.flux) / np.median(night.error)
    bins = replace(night, error=error).binned(width := night.span / _BINS)
    shortest = min(max(_SHORTEST, 3 * night.cadence()[0]), night.span / 2)
    lengths = np.geomspace(shortest, _LONGEST * night.span, _DURATIONS)
    times = np.linspace(bins.time[0], bins.time[-1], _TIMES)
    mid, length = map(np.ravel, np.meshgrid(times, lengths))
    tried = abs(foretold.offset(mid)) < _ON_TIME if foretold else np.isfinite(mid)
    if not len(mid := mid[tried]):
        return flat
    length = length[tried]
    dips = _trapezoid(bins.time[:, None], mid, length) / bins.error[:, None]
    norms = np.linalg.norm(dips, axis=0) + 1e-300

    # A higher degree or a step must pay for itself, by the Bayesian information criterion.
    highest = _HIGHEST_DEGREE + (0 if night.span < NIGHT else int(2 * night.span))
    plain, dipped = [], []
    for kind in product(range(1, highest + 1), [np.inf, *_possible_steps(night)]):
        basis = orth(_columns(bins, *kind) / bins.error[:, None])
        left, shapes = (x - basis @ (basis.T @ x) for x in (bins.flux / bins.error, dips))
        strength = -(left @ shapes) / (np.linalg.norm(shapes, axis=0) + 1e-6 * norms)
        cost, best = left @ left + basis.shape[1] * np.log(len(bins)), strength.argmax()
        plain.append((cost, kind))
        dipped.append((cost - max(strength[best], 0) ** 2, kind, best))
    (plain_cost, plain_kind), (cost, kind, best) = min(plain), min(dipped)

    dip, columns = _trapezoid(night.time, mid[best], length[best]), _columns(night, *kind)
    change, *coefficients = _least_squares(night, np.column_stack([dip, columns]))
    trend = columns @ coefficients
    residuals = replace(night, flux=night.flux - trend - change * dip, error=error)
    noise = max(1, residuals.noise_factor(night.span / _SLOTS))
    if dip.sum() < _FEW_ROWS:  # so few may be outliers, if others elsewhere lie as far out
        elsewhere = (dips.T @ (residuals.binned(width).flux / bins.error)) / norms
        noise = max(noise, np.abs(elsewhere).max() / _NOISES_BEST)
    strength = np.sqrt(max(plain_cost - cost, 0)) / noise
    depth = -change / np.median(trend)
    found = Night(trend, mid[best], length[best], depth, strength, tried.mean())
    if found.false_alarm_probability < CLEAR:
        return found
    columns = _columns(night, *plain_kind)
    return replace(found, trend=columns @ _least_squares(night, columns))


def line_outside(night: Fluxes, masked: Mask) -> Floats:
    """A straight line through the rows that are not masked."""
    if np.count_nonzero(~masked) < EDGE:
        return np.full(len(night), np.median(night.flux))
    columns = _columns(night, 1, np.inf)[:, :2]
    return columns @ _least_squares(night[~masked], columns[~masked])


def pauses_in(time: Floats) -> Mask:
    """The rows that come after one."""
    waits = np.diff(time, prepend=time[0])
    return waits > _PAUSE * np.median(waits)


def _possible_steps(night: Fluxes) -> set[float]:
    """The times of the longest pause, and of a jump that is too sharp for a planet."""
    if night.span >= NIGHT or len(night) < ROWS_FOR_A_STEP:
        return set()
    time, flux = night.time[EDGE:-EDGE], median_filter(night.flux, 3, mode="mirror")[EDGE:-EDGE]
    middles, waits, jumps = (time[1:] + time[:-1]) / 2, np.diff(time), np.abs(np.diff(flux))
    steps = {middles[waits.argmax()]} if pauses_in(night.time)[EDGE + 1 : -EDGE].any() else set()
    is_sharp = jumps.max() > _SHARP * point_to_point_scatter(night.flux)
    return steps | ({middles[jumps.argmax()]} if is_sharp else set())


def _columns(night: Fluxes, degree: int, step: float) -> Floats:
    powers = legvander(2 * (night.time - night.time.min()) / (night.span or 1) - 1, degree)
    extras = (night.extras - night.extras.mean(axis=0)) / (np.ptp(night.extras, axis=0) + 1e-12)
    return np.column_stack([powers, extras, night.time > step])


def _trapezoid(time: Floats, mid: Floats, length: Floats) -> Floats:
    return np.clip((0.5 - np.abs(time - mid) / length) / _INGRESS, 0, 1)


def _least_squares(night: Fluxes, columns: Floats) -> Floats:
    return np.asarray(np.linalg.lstsq(columns / night.error[:, None], night.flux / night.error)[0])
