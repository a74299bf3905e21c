"""Taking out a star's slow changes without taking out its transits."""

import numpy as np
from astropy.stats import mad_std
from scipy import sparse
from scipy.interpolate import BSpline
from scipy.linalg import solveh_banded
from scipy.ndimage import median_filter

from exolab._analysis.transits.detrending.night import FEWEST_ROWS, fit_night, line_outside
from exolab._analysis.transits.fluxes import Fluxes
from exolab._analysis.transits.noise.outliers import outliers
from exolab._core.checks import Floats, Mask, Rows
from exolab._core.measured import NIGHT, point_to_point_scatter

_WINDOWS = (3, 1.5, 0.75, 0.4)  # days. The last is three times a hot Jupiter's transit
_HOUR = 1 / 24
_ONLY_NOISE, _HARDLY_MORE = 1.15, 1.35  # ratios of two scatters (tuned)
_CAUCHY = 2.4  # standard deviations: the usual scale of Cauchy's weights, for 95 % efficiency
_GENTLE_ROUNDS, _STRICT_ROUNDS = 5, 2  # gentle weights cannot drop a stretch that began badly
_STIFFNESS = 1e-4  # just enough to carry the curve across stretches with no data
_STRETCH, _STRETCH_ROWS = 1.5, 60  # days and rows, at least, over which the noise is measured
_FEWEST_STRETCHES, _NOISIER = 6, 1.5  # chance seldom lifts one so far above the quiet ones (tuned)
_MEDIAN_ROWS = 25  # at most, for speed, in the running median from which the spline starts


def trend_of(data: Fluxes, window: float, masked: Mask) -> Floats:
    """The trend of each run by itself. The masked rows have no say in it."""
    trend = np.empty(len(data))
    for rows in data.runs():
        run = data[rows]
        if run.span >= NIGHT and np.count_nonzero(~masked[rows]) >= FEWEST_ROWS:
            trend[rows] = _spline(run, window, masked[rows])
        elif masked[rows].any():
            trend[rows] = line_outside(run, masked[rows] | outliers(run))
        else:
            kept = run[~outliers(run)]
            trend[rows] = np.interp(run.time, kept.time, fit_night(kept).trend)
    return np.maximum(trend, 1e-6 * np.median(data.flux))


def longest_window(data: Fluxes, masked: Mask) -> float:
    """The longest window that leaves hardly more hour-to-hour scatter than any shorter one."""
    runs = [data[rows][~masked[rows]] for rows in data.runs()]
    hourly = [run.binned(_HOUR) for run in runs if len(run) >= FEWEST_ROWS and run.span >= NIGHT]
    if not hourly:
        return _WINDOWS[0]

    def scatter(window: float) -> float:
        left = [run.flux / _spline(run, window, run.unmasked) for run in hourly]
        return mad_std(np.concatenate(left)) / np.sqrt(1 - 2 * _HOUR / window)

    noise = min(point_to_point_scatter(run.flux / np.median(run.flux)) for run in hourly)
    if (first := scatter(_WINDOWS[0])) < _ONLY_NOISE * noise:
        return _WINDOWS[0]
    scatters = np.array([first, *map(scatter, _WINDOWS[1:])])
    return _WINDOWS[np.argmax(scatters <= _HARDLY_MORE * scatters.min())]


def noisier_stretches(data: Fluxes) -> Floats:
    """For each row, a factor for its error. It is 1 unless the scatter there is clearly larger."""
    count = int(len(data) * min(1 / _STRETCH_ROWS, np.median(data.cadence()) / _STRETCH))
    if count < _FEWEST_STRETCHES or data.in_nights().mean() > 0.5:
        return np.ones(len(data))
    residuals = (data.flux - trend_of(data, _WINDOWS[-2], data.unmasked)) / data.error
    noise = [np.quantile(np.abs(part), 0.68) for part in np.array_split(residuals, count)]
    noise = median_filter(noise, 3, mode="mirror")  # or a long transit would count as noise
    factors = noise / (np.quantile(noise, 0.25) or np.inf)
    rows = np.arange(len(data)) * count / len(data)
    return np.interp(rows, np.arange(count) + 0.5, np.where(factors > _NOISIER, factors, 1))


def _spline(run: Fluxes, window: float, masked: Mask) -> Floats:
    """Cubic pieces, half a window long, by iteratively reweighted least squares."""
    pieces = int(np.ceil(2 * run.span / window))
    place = (run.time - run.time[0]) / run.span * pieces
    design = BSpline.design_matrix(place, np.arange(-3.0, pieces + 4), 3, extrapolate=True)
    transposed, prior = design.T, ~masked * (np.median(run.error) / run.error) ** 2
    bends = _bands(np.tile([-1.0, 3.0, -3.0, 1.0], (pieces, 1)), np.arange(pieces), pieces + 3)
    stiffness = (bends @ np.full(pieces, _STIFFNESS * prior.sum() / pieces)).reshape(4, -1)
    stiffness[0] += 1e-12
    bands = _bands(design.data.reshape(-1, 4), design.indices[::4], pieces + 3)
    # A running median cannot follow a transit, so the weights start from that.
    rows, level = np.flatnonzero(~masked), np.median(run.flux)
    size = max(len(rows) * window / run.span, 1)
    rows = rows[:: 1 + int(size / _MEDIAN_ROWS)]
    size = int(len(rows) * window / run.span) | 1
    trend = np.interp(run.time, run.time[rows], median_filter(run.flux[rows], size, mode="mirror"))
    for power in [1] * _GENTLE_ROUNDS + [2] * _STRICT_ROUNDS:
        residuals = (run.flux - trend) / run.error
        residuals /= _CAUCHY * (_quick_mad_std(residuals[~masked]) or 1)
        weight = prior / (1 + residuals**2) ** power
        normal = (bands @ weight).reshape(4, -1) + stiffness
        normal[0] *= 1 + 1e-12  # or rounding could make it seem singular
        pull = transposed @ (weight * (run.flux - level))
        trend = level + design @ solveh_banded(normal, pull, lower=True, check_finite=False)
    return trend


def _quick_mad_std(values: Floats) -> float:
    middle = len(values) // 2
    gaps = np.abs(values - np.partition(values, middle)[middle])
    return float(1.4826 * np.partition(gaps, middle)[middle])


def _bands(shapes: Floats, first: Rows, count: int) -> sparse.csc_array:
    """Times the rows' weights, this gives the four bands of the normal equations.

    Each row has four `shapes`, for the unknowns from its `first` on.
    """
    one, other = np.triu_indices(4)
    places = ((other - one) * count + first[:, None] + one).ravel()
    values, starts = (shapes[:, one] * shapes[:, other]).ravel(), 10 * np.arange(len(first) + 1)
    return sparse.csc_array((values, places, starts), shape=(4 * count, len(first)))
