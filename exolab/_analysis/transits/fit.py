"""Stage 3: mask the dips that were found, flatten again, and fit a limb-darkened planet."""

from dataclasses import dataclass, replace

import astropy.units as u
import numpy as np
from astropy.stats import mad_std
from astropy.table import QTable
from scipy.ndimage import median_filter

from exolab._analysis.transits import solver
from exolab._analysis.transits.detrending.night import FEWEST_ROWS
from exolab._analysis.transits.detrending.trend import longest_window, trend_of
from exolab._analysis.transits.detrending.windows import Windows
from exolab._analysis.transits.each_dip import spoilage
from exolab._analysis.transits.fluxes import Fluxes
from exolab._analysis.transits.model.box import Box
from exolab._analysis.transits.noise.outliers import dropouts, outliers
from exolab._analysis.transits.observation import LONG_EXPOSURE, PreparedCurve
from exolab._analysis.transits.results import TransitFit, TransitSearch
from exolab._analysis.transits.search import SIGNIFICANT
from exolab._analysis.transits.solver import WIDE, KnownOrbit, Solver, TransitSolution
from exolab._analysis.wording import say
from exolab._core.checks import Floats, Mask
from exolab._core.measured import NIGHT
from exolab._core.wording import Refusal

_EXPOSURES = (0, 0.5, 0.97, 1.03)  # to try, as shares of a long wait between points
_AS_GOOD, _AS_GOOD_SHARE = 9, 0.01  # in chi-square, three sigmas; and of a strong dip's own
_NO_DEPTH = 1e-6  # the optimiser's way of saying that there is none
_MASKED, _SAFELY_OUT = 0.6, 0.8  # durations from a dip's middle: a little, and well, past its edge
_FEW_POINTS = 6  # in a dip that has fewer, each may look like an outlier
_BRIDGE = 4.5  # durations: the least window of a trend that bridges a masked dip steadily (tuned)
_ROUNDS = 3  # of fitting, and of setting aside what is far off
_FAR = 6  # standard deviations from the fit: white noise gives none in a million points


class NoTransitError(Refusal):
    """The search found nothing that noise could not explain, or the data allow no search."""

    def __init__(self, search: TransitSearch, is_sparse: bool = False) -> None:
        blanks = {"ratio": search.signal_to_noise, "chance": search.false_alarm_probability}
        super().__init__(say("transit.too_sparse" if is_sparse else "transit.too_weak", **blanks))
        self.search, self.is_sparse = search, is_sparse


@dataclass(frozen=True)
class FittedDip:
    """`flat` is all the data, flattened. `result` is not yet vetted."""

    prepared: PreparedCurve
    result: TransitFit
    solution: TransitSolution
    rivals: list[Box]  # the other dips that fit about as well
    flat: Fluxes
    known: KnownOrbit | None  # what was used of the user's period and star
    open_ended: bool  # a dip that goes on beyond the data would fit about as well


def fit_dips(prepared: PreparedCurve, searches: list[TransitSearch]) -> list[FittedDip]:
    """Raises NoTransitError if no search found anything that is worth fitting."""
    fits, refusals = [], []
    for search in searches:
        try:
            fits.append(_fit_dip(prepared, search))
        except NoTransitError as refusal:
            refusals.append(refusal)
    if not fits:
        raise refusals[0]
    return fits


def _fit_dip(prepared: PreparedCurve, search: TransitSearch) -> FittedDip:
    data, exposures, guess = prepared.data, prepared.exposures, prepared.period
    is_sparse = np.median(np.bincount(data.run)[data.run]) < FEWEST_ROWS  # in the usual point's run
    if is_sparse or search.false_alarm_probability > SIGNIFICANT:
        raise NoTransitError(search, bool(is_sparse))
    near = _near(data, search._boxes[0])
    if search.best_period is not None and (prepared.jumps or prepared.rotation):
        data = (prepared := prepared.cleaned(masked=near)).data  # the dips may have swayed those
    window = longest_window(data, near)
    rivals = [found for box in search._boxes if (found := _fit(data, exposures, box, window))]
    nothing = NoTransitError(replace(search, signal_to_noise=0.0, false_alarm_probability=1.0))
    if not rivals:
        raise nothing
    least = max(rival.gain for rival in rivals) * (1 - _AS_GOOD_SHARE)
    rivals = [x for x in rivals if x.gain >= least - _AS_GOOD * x.noise**2] or rivals
    rivals.sort(key=lambda x: -x.gain if guess is None else abs((x.box.period or 0) - guess))
    first = rivals[0]
    is_inferred = (exposures >= LONG_EXPOSURE) & (not prepared.exposure_given)
    for share in _EXPOSURES if is_inferred.any() else ():
        tried = np.where(is_inferred, share, 1) * prepared.exposures
        if (other := _fit(data, tried, first.windows.box, window)) and _is_closer(other, first):
            first, exposures = other, tried

    # The search's box was rough. Mask and flatten again, now that the transit is known.
    known, start, open_ended = None, first.planet, False
    if guess and not first.box.period and first.box.duration <= WIDE * guess:
        known, start = prepared.known_orbit(guess), start._replace(period=guess)
    final = _fit(data, exposures, first.box, window, start, known) or first
    if final.box.period is None:
        endings = [final, *solver.other_endings(final, known)]
        final = min(endings, key=lambda ending: ending.chosen.cost)
        as_good = (x for x in endings if x.chosen.cost < final.chosen.cost + _AS_GOOD)
        open_ended = any(x.cut_short for x in as_good)
    if final.box.depth < _NO_DEPTH:
        raise nothing
    if is_inferred.any():
        final = solver.with_loose_exposure(final, _EXPOSURES[-1] - 1)
    flat = _without_local_trends(final, _flattened(data, final.box, window))
    result = _with_units(final, flat, prepared, search, tilted=bool(known or final.box.period))
    others = [rival.box for rival in rivals[1:]]
    return FittedDip(prepared, result, final, others, flat, known, open_ended)


def _near(data: Fluxes, box: Box) -> Mask:
    return np.abs(box.offset(data.time)) < _MASKED * box.duration + data.cadence() / 2


def _flattened(data: Fluxes, box: Box, window: float) -> Fluxes:
    """A night that holds a dip is only scaled, since its trend is fitted along with the dip."""
    near = _near(data, box)
    trend = trend_of(data, max(window, _BRIDGE * box.duration), near)
    for rows in data.runs():
        if data[rows].span < NIGHT and near[rows].any():
            trend[rows] = np.median(trend[rows])
    return data.divided_by(trend)


def _fit(
    data: Fluxes,
    exposures: Floats,
    box: Box,
    window: float,
    start: solver.Start = None,
    known: KnownOrbit | None = None,
) -> TransitSolution | None:
    """Fit, drop the points that are far off, and fit again. With a `start`, that is thorough."""
    is_brief = _near(data, box) & (box.duration < _FEW_POINTS * data.cadence())
    usable = ~outliers(data) | (is_brief & ~dropouts(data))
    flat, solution = _flattened(data, box, window), None
    for _ in range(_ROUNDS):
        windows = Windows(flat[usable], exposures[usable], box)
        if len(windows.rows) < FEWEST_ROWS:
            break
        solution = Solver(windows, known, start).solve(thoroughly=start is not None)
        far, factors = _far_from(solution), spoilage(solution)
        if not far.any() and factors.max() == 1:
            break
        fitted = np.flatnonzero(usable)[windows.rows]
        usable[fitted[far]] = False
        flat.error[fitted] *= factors
        start = start and solution.planet
    return solution


def _far_from(solution: TransitSolution) -> Mask:
    """Inside a dip, points that miss together are kept: that dip may be late, or deeper."""
    data, box = solution.windows.data, solution.box
    residuals = solution.residuals / data.error
    far = _FAR * mad_std(residuals) + 1e-3
    is_alone = np.abs(residuals - median_filter(residuals, 3, mode="mirror")) > far
    outside = np.abs(box.offset(data.time)) > _SAFELY_OUT * box.duration
    return (np.abs(residuals - np.median(residuals)) > far) & (is_alone | outside)


def _is_closer(*fits: TransitSolution) -> bool:
    """Whether the first fits the rows that both hold far better than the second."""
    shared = np.intersect1d(fits[0].windows.data.row, fits[1].windows.data.row)
    tables = ((x.residuals / x.windows.data.error, x.windows.data.row) for x in fits)
    first, second = (np.sum(x[np.isin(rows, shared)] ** 2) for x, rows in tables)
    return bool(first < second * np.exp(-2 * _AS_GOOD / max(len(shared), 1)))


def _without_local_trends(solution: TransitSolution, flat: Fluxes) -> Fluxes:
    windows, trend = solution.windows, np.ones(len(flat))
    place = np.empty(flat.row.max() + 1, dtype=np.intp)
    place[flat.row] = np.arange(len(flat))
    for rows in windows.each():
        fitted = place[windows.data.row[rows]]
        rescaled = flat.flux[fitted] / windows.data.flux[rows]  # it was flattened afresh
        every = np.arange(fitted[0], fitted[-1] + 1)  # with the outliers among them
        trend[every] = np.interp(every, fitted, solution.trend[rows] * rescaled)
    return flat.divided_by(trend)


def _with_units(
    fit: TransitSolution, flat: Fluxes, prepared: PreparedCurve, search: TransitSearch, tilted: bool
) -> TransitFit:
    planet, errors, path = fit.planet, fit.errors, fit.planet.crossing()
    # b goes with the square root of what is fitted, so its error is half of the range that results.
    ends = (planet._replace(grazing=planet.grazing + x * errors.grazing) for x in (-1, 1))
    b_error = float(np.ptp([end.impact_parameter() for end in ends])) / 2
    order = np.argsort(flat.row)
    rows = flat[order[np.searchsorted(flat.row[order], prepared.copy_of)]]  # as in the table
    return TransitFit(
        period=planet.period * u.day if fit.box.period else None,
        period_error=errors.period * u.day if fit.box.period else None,
        mid_time=planet.mid_time * u.day,
        mid_time_error=errors.mid_time * u.day,
        duration=24 * planet.duration * u.hour,
        duration_error=24 * errors.duration * u.hour,
        depth=fit.box.depth,
        depth_error=fit.depth_error,
        radius_ratio=float(planet.radius_ratio),
        radius_ratio_error=float(errors.radius_ratio),
        impact_parameter=planet.impact_parameter(),
        impact_parameter_error=b_error,
        inclination=np.degrees(np.arccos(path.cos_i)) * u.deg if tilted else None,
        inclination_error=np.degrees(b_error / path.axis) * u.deg if tilted else None,
        limb_darkening=planet.limb_darkening(),
        exposure=(np.median(fit.windows.exposure) * u.day).to(u.min),
        transits=fit.windows.transits,
        search=search,
        flattened=QTable({"time": rows.time * u.day, "flux": rows.flux, "error": rows.error}),
        _planet=planet,
    )
