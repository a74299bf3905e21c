"""Taking out a star's slow changes without taking out its transits."""

import astropy.units as u
import numpy as np
from astropy.stats import mad_std
from astropy.table import QTable, Table
from numpy.typing import ArrayLike, NDArray
from scipy import sparse
from scipy.interpolate import BSpline
from scipy.linalg import solveh_banded
from scipy.ndimage import median_filter

from exolab._analysis.transits.tools.fluxes import Fluxes
from exolab._analysis.transits.tools.levels import split_at_jumps
from exolab._analysis.transits.tools.night import fit_night, trend_outside
from exolab._core import checks
from exolab._core.checks import Floats
from exolab._core.measured import NIGHT, point_to_point_scatter
from exolab._core.wording import Refusal

_WINDOWS = (3, 1.5, 0.75, 0.4)  # days
_ROUNDS = 8
_STIFFNESS = 1e-4


def flatten(
    light_curve: Table, window: u.Quantity | None = None, *, mask: ArrayLike | None = None
) -> QTable:
    """A copy of the light curve, divided by its slow trend, which is added as the column trend.

    The trend follows changes that take longer than `window`, a time, which should be at least
    three times a transit's length. If it is not given, it is the longest that the star allows.
    Rows where `mask` is True, such as those in transit, have no say in the trend. No row is lost.
    """
    data = Fluxes.from_table(light_curve)
    data.require_enough()
    data = split_at_jumps(data)[0]
    hidden = np.zeros(len(data), dtype=bool) if mask is None else np.asarray(mask)
    if hidden.dtype != bool or hidden.shape != (len(data),):
        raise Refusal(
            f"mask must hold True or False for each of the {len(data)} rows, "
            "such as search.in_transit(light_curve['time'])"
        )
    hidden = hidden[data.row]
    if window is None:
        days = longest_window(data, hidden)
    else:
        days = checks.single("window", checks.positive("window", window, checks.TIME).value)
        if days < 6 * (step := np.median(data.cadence())):
            raise Refusal(
                f"a window of {days:.3g} d holds too few points, and the trend would follow the "
                f"noise. Use {6.6 * step:.2g} * u.day or more"
            )
    trend = np.empty(len(data))
    trend[data.row] = trend_of(data, days, hidden)
    flat = QTable(light_curve)
    flat["flux"], flat["error"], flat["trend"] = flat["flux"] / trend, flat["error"] / trend, trend
    flat.meta["window"] = days * u.day
    return flat


def trend_of(data: Fluxes, window: float, hidden: NDArray[np.bool_]) -> Floats:
    """The trend of each run by itself."""
    trend = np.empty(len(data))
    for rows in data.runs():
        run = data[rows]
        if run.span >= NIGHT and np.count_nonzero(~hidden[rows]) >= 10:
            trend[rows] = _spline(run, window, hidden[rows])
        elif hidden[rows].any():
            trend[rows] = trend_outside(run, hidden[rows])
        else:
            kept = run[~lone_outliers(run)]
            trend[rows] = np.interp(run.time, kept.time, fit_night(kept).trend)
    return np.maximum(trend, 1e-6 * np.median(data.flux))


def longest_window(data: Fluxes, hidden: NDArray[np.bool_]) -> float:
    """The longest window that leaves hardly more hour-to-hour scatter than any shorter one."""
    step = 1 / 24
    long_runs = [data[rows][~hidden[rows]] for rows in data.runs()]
    hourly = [run.binned(step) for run in long_runs if len(run) >= 10 and run.span >= NIGHT]
    if not hourly:
        return _WINDOWS[0]

    def scatter(window: float) -> float:
        left = [run.flux / _spline(run, window, np.zeros(len(run), dtype=bool)) for run in hourly]
        return mad_std(np.concatenate(left)) / np.sqrt(1 - 2 * step / window)

    first = scatter(_WINDOWS[0])
    if first < 1.15 * min(point_to_point_scatter(run.flux / np.median(run.flux)) for run in hourly):
        return _WINDOWS[0]  # only noise is left
    scatters = np.array([first, *map(scatter, _WINDOWS[1:])])
    return _WINDOWS[np.argmax(scatters <= 1.2 * scatters.min())]


def lone_outliers(data: Fluxes) -> NDArray[np.bool_]:
    """Points far from both neighbours, when those agree. A transit's points have company."""
    if len(data) < 5:
        return np.zeros(len(data), dtype=bool)
    jump = np.abs(data.flux - median_filter(data.flux, 3, mode="mirror"))
    around = median_filter(data.flux, 9, mode="mirror")
    return (jump > 5 * point_to_point_scatter(data.flux)) & (
        jump > 0.7 * np.abs(data.flux - around)
    )


def _spline(run: Fluxes, window: float, hidden: NDArray[np.bool_]) -> Floats:
    """Cubic pieces, half a window long, refitted while points far from them lose their weight."""
    pieces = int(np.ceil(2 * run.span / window))
    place = (run.time - run.time[0]) / run.span * pieces
    design = BSpline.design_matrix(place, np.arange(-3.0, pieces + 4), 3, extrapolate=True)
    transposed, shapes, first = design.T, design.data.reshape(-1, 4), design.indices[::4]
    prior = ~hidden * (np.median(run.error) / run.error) ** 2

    # A slight stiffness carries the curve across stretches with no data.
    bends = _products(np.tile([-1.0, 3.0, -3.0, 1.0], (pieces, 1)), np.arange(pieces), pieces + 3)
    stiffness = (bends @ np.full(pieces, _STIFFNESS * prior.sum() / pieces)).reshape(4, -1)
    stiffness[0] += 1e-12
    products = _products(shapes, first, pieces + 3)
    level, weight = np.median(run.flux), prior
    for round_number in range(_ROUNDS):
        normal = (products @ weight).reshape(4, -1) + stiffness
        normal[0] *= 1 + 1e-12  # or rounding could make it seem singular
        pull = transposed @ (weight * (run.flux - level))
        trend = level + design @ solveh_banded(normal, pull, lower=True, check_finite=False)
        misses = (run.flux - trend) / run.error
        misses /= _spread(misses[~hidden]) or 1
        # Cauchy's weights first: they cannot drop a whole stretch where the start was poor.
        gentle = 1 / (1 + (misses / 2.4) ** 2)
        weight = prior * (gentle if round_number < _ROUNDS - 3 else gentle**2)
    return trend


def _spread(values: Floats) -> float:
    """As mad_std, without its overhead."""
    middle = len(values) // 2
    gaps = np.abs(values - np.partition(values, middle)[middle])
    return float(1.4826 * np.partition(gaps, middle)[middle])


def _products(shapes: Floats, first: NDArray[np.intp], count: int) -> sparse.csc_array:
    """Times the rows' weights, this gives the four bands of the normal equations.

    Each row has four `shapes`, for the unknowns from its `first` on.
    """
    one, other = np.triu_indices(4)
    places = (other - one) * count + first[:, None] + one
    parts = (
        (shapes[:, one] * shapes[:, other]).ravel(),
        places.ravel(),
        10 * np.arange(len(first) + 1),
    )
    return sparse.csc_array(parts, shape=(4 * count, len(first)))
