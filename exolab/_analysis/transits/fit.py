"""Stage 3: mask the dips that were found, flatten again, and fit a limb-darkened planet."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import astropy.units as u
import numpy as np
from astropy.stats import mad_std
from astropy.table import QTable
from numpy.typing import NDArray
from scipy.ndimage import median_filter

from exolab._analysis.transits.prepare import LONG_EXPOSURE, PreparedCurve
from exolab._analysis.transits.search import SIGNIFICANT
from exolab._analysis.transits.tools import dip_model
from exolab._analysis.transits.tools.box import Box
from exolab._analysis.transits.tools.fluxes import Fluxes
from exolab._analysis.transits.tools.night import Night
from exolab._analysis.transits.tools.other_endings import other_endings
from exolab._analysis.transits.tools.solving import (
    KnownOrbit,
    Solver,
    TransitSolution,
    with_loose_exposure,
)
from exolab._analysis.transits.tools.transit_results import TransitFit, TransitSearch
from exolab._analysis.transits.tools.trend import lone_outliers, longest_window, trend_of
from exolab._analysis.transits.tools.windows import Windows
from exolab._core.checks import Floats
from exolab._core.measured import NIGHT
from exolab._core.wording import Refusal

_EXPOSURES = (0, 0.5, 0.97, 1.03)  # to try, as shares of a long wait between points
_NO_DEPTH = 1e-7
_ABOVE_A_DRIFT = 3  # error bars
_AS_GOOD = 9  # chi-square


class NoTransitError(Refusal):
    """The search found nothing that noise could not explain."""

    def __init__(self, search: TransitSearch) -> None:
        super().__init__(
            "nothing significant: the best dip has a signal-to-noise ratio of "
            f"{search.signal_to_noise:.1f}, and noise alone would give one as strong "
            f"{search.false_alarm_probability:.1%} of the time. More data, or a known period, "
            "might show a transit"
        )
        self.search = search


@dataclass(frozen=True)
class FittedDip:
    """`result` has no notes yet. `rivals` are the other dips that fit about as well.

    `flat` is all the data, flattened. `known` is what was used of the user's period and star.
    """

    result: TransitFit
    solution: TransitSolution
    rivals: list[Box]
    flat: Fluxes
    known: KnownOrbit | None
    open_ended: bool  # a dip that goes on beyond the data would fit about as well


def fit_dip(prepared: PreparedCurve, search: TransitSearch) -> FittedDip:
    """Raises NoTransitError if the search found nothing that is worth fitting."""
    if search.false_alarm_probability > SIGNIFICANT:
        raise NoTransitError(search)
    data, exposures, guess = prepared.data, prepared.exposures, prepared.guess
    window = longest_window(data, _near(data, search._boxes[0]))
    rivals = [found for box in search._boxes if (found := _fit(data, exposures, box, window))]
    if not any(rival.box.depth > _NO_DEPTH for rival in rivals):
        raise NoTransitError(replace(search, signal_to_noise=0.0, false_alarm_probability=1.0))
    best = max(rival.gain for rival in rivals)
    rivals = [rival for rival in rivals if rival.gain >= best - _AS_GOOD - 0.01 * abs(best)]
    rivals.sort(
        key=lambda rival: -rival.gain if guess is None else abs((rival.box.period or 0) - guess)
    )
    first = rivals[0]
    is_inferred = (exposures >= LONG_EXPOSURE) & (not prepared.exposure_given)
    for share in _EXPOSURES if is_inferred.any() else ():
        tried = np.where(is_inferred, share, 1) * prepared.exposures
        if (other := _fit(data, tried, first.windows.box, window)) and _is_closer(other, first):
            first, exposures = other, tried

    # The search's box was rough. Mask and flatten again, now that the transit is known.
    known, start = prepared.known, first.numbers.copy()
    if first.box.period or not known or first.box.duration > 0.3 * known.period:
        known = None
    else:
        start[1] = known.period
    final = _fit(data, exposures, first.box, window, start, known) or first
    open_ended = False
    if final.box.period is None:
        endings = [final, *other_endings(final, known)]
        final = min(endings, key=lambda ending: ending.cost)
        open_ended = any(x.cut_short and x.cost < final.cost + _AS_GOOD for x in endings)
        _require_more_than_a_drift(final, search)
    if is_inferred.any():
        final = with_loose_exposure(final, _EXPOSURES[-1] - 1)
    flat = _flattened(data, final.box, window)
    result = _with_units(final, _as_table(final, flat, prepared.copy_of), search, known)
    return FittedDip(result, final, [rival.box for rival in rivals[1:]], flat, known, open_ended)


def _require_more_than_a_drift(lone: TransitSolution, search: TransitSearch) -> None:
    """The search knew less of the noise than the fit does."""
    ratio = lone.box.depth / _error_of(dip_model.depth, lone)
    if lone.noise.size and not lone.cut_short and ratio < _ABOVE_A_DRIFT:
        chance = Night(lone.trend, signal_to_noise=ratio).false_alarm_probability
        raise NoTransitError(replace(search, signal_to_noise=ratio, false_alarm_probability=chance))


def _near(data: Fluxes, box: Box) -> NDArray[np.bool_]:
    return np.abs(box.offset(data.time)) < 0.6 * box.duration + data.cadence() / 2


def _flattened(data: Fluxes, box: Box, window: float) -> Fluxes:
    """A night that holds a dip is only scaled, since its trend is fitted along with the dip."""
    near = _near(data, box)
    trend = trend_of(data, max(window, 3 * box.duration), near)
    for rows in data.runs():
        if data[rows].span < NIGHT and near[rows].any():
            trend[rows] = np.median(trend[rows])
    return data.divided_by(trend)


def _fit(
    data: Fluxes,
    exposures: Floats,
    box: Box,
    window: float,
    start: Floats | None = None,
    known: KnownOrbit | None = None,
) -> TransitSolution | None:
    """Fit, drop the points that are far off, and fit again. With a `start`, that is thorough."""
    # With long exposures, a whole transit can be one point.
    usable = ~lone_outliers(data) | (_near(data, box) & (box.duration < 6 * data.cadence()))
    flat, solution = _flattened(data, box, window), None
    for _ in range(2):
        windows = Windows(flat[usable], exposures[usable], box)
        if len(windows.rows) < 10:
            break
        solution = Solver(windows, known, start).solve(thoroughly=start is not None)
        strays = np.flatnonzero(usable)[windows.rows[_strays(solution)]]
        if not len(strays):
            break
        usable[strays] = False
        start = None if start is None else solution.numbers
    return solution


def _strays(solution: TransitSolution) -> NDArray[np.bool_]:
    """Inside a dip, points that miss together are kept: that dip may be late, or deeper."""
    data = solution.windows.data
    misses = solution.misses / data.error
    far = 6 * mad_std(misses) + 1e-3
    is_alone = np.abs(misses - median_filter(misses, 3, mode="mirror")) > far
    outside = np.abs(solution.box.offset(data.time)) > 0.8 * solution.box.duration
    return (np.abs(misses - np.median(misses)) > far) & (is_alone | outside)


def _is_closer(one: TransitSolution, other: TransitSolution) -> bool:
    """Whether it fits the rows that both hold far better."""
    fits = (one, other)
    shared = np.intersect1d(one.windows.data.row, other.windows.data.row, return_indices=True)[1:]
    ours, theirs = (
        np.sum((x.misses / x.windows.data.error)[rows] ** 2)
        for x, rows in zip(fits, shared, strict=True)
    )
    return bool(ours < theirs * np.exp(-2 * _AS_GOOD / max(len(shared[0]), 1)))


def _with_units(
    solution: TransitSolution, flattened: QTable, search: TransitSearch, known: KnownOrbit | None
) -> TransitFit:
    numbers, windows = solution.numbers, solution.windows
    errors = np.sqrt(np.diag(solution.covariance))
    periodic, path = solution.box.period is not None, dip_model.crossing(numbers)
    tilted = periodic or known is not None

    # b goes with the square root of what is fitted, so its error is half of the range that results.
    reach = (1 + numbers[2]) * np.sqrt(np.clip(numbers[4] + errors[4] * np.array([-1, 1]), 0, 1))
    b_error = float(np.ptp(reach)) / 2
    return TransitFit(
        period=numbers[1] * u.day if periodic else None,
        period_error=errors[1] * u.day if periodic else None,
        mid_time=numbers[0] * u.day,
        mid_time_error=errors[0] * u.day,
        duration=24 * numbers[3] * u.hour,
        duration_error=24 * errors[3] * u.hour,
        depth=solution.box.depth,
        depth_error=_error_of(dip_model.depth, solution),
        radius_ratio=float(numbers[2]),
        radius_ratio_error=float(errors[2]),
        impact_parameter=float(path.axis * path.cos_i),
        impact_parameter_error=b_error,
        inclination=np.degrees(np.arccos(path.cos_i)) * u.deg if tilted else None,
        inclination_error=np.degrees(b_error / path.axis) * u.deg if tilted else None,
        limb_darkening=dip_model.darkening(numbers.tolist()),
        exposure=(np.median(windows.exposure) * u.day).to(u.min),
        transits=windows.transits,
        search=search,
        flattened=flattened,
        notes=(),
        _numbers=numbers,
    )


def _error_of(function: Callable[[Floats], float], solution: TransitSolution) -> float:
    steps = 1e-6 * np.eye(len(solution.numbers))
    slopes = [
        (function(solution.numbers + step) - function(solution.numbers)) / 1e-6 for step in steps
    ]
    return float(np.sqrt(slopes @ solution.covariance @ slopes))


def _as_table(solution: TransitSolution, flat: Fluxes, copy_of: NDArray[np.intp]) -> QTable:
    """All rows in the table's order, with the windows' own trends taken out as well."""
    windows, trend = solution.windows, np.ones(len(flat))
    place = np.empty(len(copy_of), dtype=np.intp)
    place[flat.row] = np.arange(len(flat))
    for rows in windows.each():
        fitted = place[windows.data.row[rows]]
        rescaled = flat.error[fitted] / windows.data.error[rows]  # it was flattened afresh
        every = np.arange(fitted[0], fitted[-1] + 1)  # with the strays among them
        trend[every] = np.interp(every, fitted, solution.trend[rows] * rescaled)
    flat = flat.divided_by(trend)[place[copy_of]]
    return QTable({"time": flat.time * u.day, "flux": flat.flux, "error": flat.error})
