"""Stage 2: the strongest box-shaped dip.

It uses box least squares (Kovacs, Zucker and Mazeh 2002), on a grid that suits real transits.
"""

from dataclasses import replace

import astropy.units as u
import numpy as np
from astropy.timeseries import BoxLeastSquares, BoxLeastSquaresResults
from scipy.special import ndtr

from exolab._analysis.transits.tools.box import Box
from exolab._analysis.transits.tools.fluxes import Fluxes
from exolab._analysis.transits.tools.night import CLEAR, Night, fit_night
from exolab._analysis.transits.tools.transit_results import TransitSearch
from exolab._analysis.transits.tools.trend import lone_outliers, longest_window, trend_of
from exolab._core import checks
from exolab._core.checks import TIME, Floats
from exolab._core.measured import NIGHT
from exolab._core.peaks import highest_peaks
from exolab._core.wording import Progress, Refusal

SHORTEST = 0.5 * u.day
MOST_TRIALS = 400_000
MOST_WORK = 2e10  # trial periods times half-hours of data

# A central transit of the Sun lasts this many days, times the cube root of the period in days.
_SUN_DURATION = 0.0756
_DURATIONS = np.array([0.3, 0.45, 0.67, 1, 1.5])  # in those units
_TRIALS_PER_DURATION = 4
_TRIALS_PER_BOX = 200  # set on simulated noise, so that false alarms are not underestimated
_BATCH = 2000
_RIVALS = 5
_FEW_NIGHTS = 12
_GUESS_MARGIN = 1.05
_ULTRA_SHORT = 0.2 * u.day
_LONG_RECORD = 100  # days: beyond this, the shortest periods are found as halves and thirds
_SHORT_RUN = 6  # days: the longest in which a trend might swallow a transit
SIGNIFICANT = 0.001  # false-alarm probability


def search_near(
    data: Fluxes, guess: float | None, progress: Progress | None = None
) -> TransitSearch:
    """Around a guess at the period, in days, or everywhere if there is none."""
    if guess is None:
        shortest = _ULTRA_SHORT if data.span < _LONG_RECORD else SHORTEST
        return search_between(data, shortest, progress=progress)
    period = guess * u.day
    return search_between(data, period / _GUESS_MARGIN, period * _GUESS_MARGIN, progress)


def search_between(
    data: Fluxes,
    shortest: u.Quantity = SHORTEST,
    longest: u.Quantity | None = None,
    progress: Progress | None = None,
) -> TransitSearch:
    data.require_enough()
    low = checks.positive("shortest", shortest, TIME).value
    high = data.span if longest is None else checks.positive("longest", longest, TIME).value
    runs = [data[rows] for rows in data.runs()]
    longest_run = max(run.span for run in runs)
    if len(runs) > _FEW_NIGHTS or longest_run > _SHORT_RUN:
        return _over_periods(data, low, high, progress)
    by_run = _night_by_night(runs, low, high)
    is_clear = by_run.false_alarm_probability < CLEAR
    if data.span < NIGHT or (is_clear and longest_run < NIGHT):
        return by_run
    folded = _over_periods(data, low, high, progress)
    repeats = folded.best_period is not None and folded.false_alarm_probability < SIGNIFICANT
    if is_clear and by_run.signal_to_noise > folded.signal_to_noise * (1.3 if repeats else 0.7):
        return replace(by_run, period=folded.period, power=folded.power)
    return folded


def _over_periods(
    data: Fluxes, low: float, high: float, progress: Progress | None
) -> TransitSearch:
    periods = _period_grid(data, low, high)
    flat = _about_zero(data)

    power = np.empty(len(periods))
    octave = np.floor(np.log2(periods / low)) + np.arange(len(periods)) // _BATCH
    for batch in np.split(np.arange(len(periods)), np.flatnonzero(np.diff(octave)) + 1):
        power[batch] = _boxes(flat, periods[batch], _DURATIONS, 3).power
        if progress:
            progress((batch[-1] + 1) / len(periods))
    power = np.sqrt(2 * power.clip(0))

    tops = highest_peaks(np.pad(power, 1, constant_values=-1), _RIVALS, 4) - 1
    tops = tops[power[tops] >= 0.85 * power.max()]
    rivals = (_refined(flat, periods[max(top - 2, 0) : top + 3]) for top in tops)
    boxes = sorted(rivals, key=lambda box: -_strength(flat, box))
    while shorter := _fraction_of(flat, boxes[0]):
        boxes = [shorter]
    ratio = _signal_to_noise(flat, boxes[0])
    trials = _TRIALS_PER_BOX * np.sum(periods ** (2 / 3) / _SUN_DURATION)
    false_alarm = float(-np.expm1(-trials * ndtr(-ratio)))
    return _result(boxes, ratio, false_alarm, periods, power * ratio / (power.max() or 1))


def _about_zero(data: Fluxes) -> Fluxes:
    """The changes in brightness, without slow trends, lone outliers and flares."""
    data = data[~lone_outliers(data)]
    nothing = np.zeros(len(data), dtype=bool)
    flat = data.divided_by(trend_of(data, longest_window(data, nothing), nothing))
    flat = replace(flat, flux=flat.flux - 1)
    return flat[flat.flux < 5 * flat.noise_factor(1e-9) * flat.error]


def _night_by_night(runs: list[Fluxes], low: float, high: float) -> TransitSearch:
    """Each night is searched alone. The periods are those that its clear dips allow."""
    nights = [fit_night(run[~lone_outliers(run)]) for run in runs]
    best, none = max(nights, key=lambda night: night.signal_to_noise), np.empty(0)
    periods = _allowed_periods(runs, nights, best.duration, low, high)
    if high < 1.5 * low:  # a guess: the nearest to it first
        periods.sort(key=lambda period: abs(period - np.sqrt(low * high)))
    box = Box(None, best.mid_time, best.duration, best.depth)
    boxes = [replace(box, period=period) for period in periods[:_RIVALS]] or [box]
    false_alarm = min(1, len(runs) * best.false_alarm_probability)
    return _result(boxes, best.signal_to_noise, false_alarm, none, none)


def _allowed_periods(
    runs: list[Fluxes], nights: list[Night], duration: float, low: float, high: float
) -> list[float]:
    """Longest first: the time from first dip to last, divided by a whole number of orbits."""
    clear = [night.false_alarm_probability < CLEAR for night in nights]
    dips = np.array([night.mid_time for night in nights])[clear]
    if len(dips) < 2 or np.ptp(dips) < NIGHT:
        return []
    periods = np.ptp(dips) / np.arange(1, min(np.ptp(dips) / low, MOST_TRIALS) + 1)
    periods = periods[(max(low, 4 * duration) <= periods) & (periods <= high)]

    def gap_to_a_dip(time: float) -> Floats:
        return np.abs((time - dips.min() + periods / 2) % periods - periods / 2)

    fits = np.all([gap_to_a_dip(dip) < duration / 4 for dip in dips], axis=0)
    for run in (run for run, has_dip in zip(runs, clear, strict=True) if not has_dip):
        fits &= gap_to_a_dip(run.time.min() + run.span / 2) > (run.span - duration) / 2
    return periods[fits].tolist()


def _result(
    boxes: list[Box], ratio: float, false_alarm: float, periods: Floats, power: Floats
) -> TransitSearch:
    best = boxes[0]
    return TransitSearch(
        period=periods * u.day,
        power=power,
        best_period=None if best.period is None else best.period * u.day,
        mid_time=best.mid_time * u.day,
        duration=(best.duration * u.day).to(u.hour),
        depth=best.depth,
        signal_to_noise=ratio,
        false_alarm_probability=false_alarm,
        _boxes=tuple(boxes),
    )


def _period_grid(data: Fluxes, low: float, high: float) -> Floats:
    """So close that, over all the data, neighbours drift apart by a fraction of a transit.

    That makes them even in the cube root of the frequency (Ofir 2014).
    """
    if not 0.1 <= low < high:
        raise Refusal(
            f"the shortest period to try, {low:.4g} d, must be at least 0.1 d and below the "
            f"longest, {high:.4g} d. Set shortest= or longest="
        )
    per_root = 3 * _TRIALS_PER_DURATION * data.span / _SUN_DURATION
    trials = per_root * (low ** (-1 / 3) - high ** (-1 / 3))
    limit = min(MOST_TRIALS, int(MOST_WORK / len(data.binned(1 / 48))))
    if trials > limit:
        allowed = 1.1 * (limit / per_root + high ** (-1 / 3)) ** -3
        raise Refusal(
            f"that search needs {trials:,.0f} trial periods, and the limit for these data is "
            f"{limit:,}. Give the period, use a shorter stretch of the data, or search from "
            f"shortest={allowed:.2g} * u.day. Check the unit of the times too"
        )
    periods = np.linspace(low ** (-1 / 3), high ** (-1 / 3), max(int(trials), 20)) ** -3
    # In a wide search, the shortest periods would take half of the time. Half as many will do.
    is_spared = (periods < SHORTEST.value) & (np.arange(len(periods)) % 2 == 1) & (high > 1)
    return np.asarray(periods[~is_spared])


def _boxes(flat: Fluxes, periods: Floats, lengths: Floats, steps: int) -> BoxLeastSquaresResults:
    durations = _SUN_DURATION * np.cbrt(periods[0]) * lengths
    durations = np.minimum(durations, min(0.25 * periods[0], 1))
    bins = flat.binned(durations[0] / (steps - 1.5))
    model = BoxLeastSquares(bins.time, bins.flux, bins.error)
    return model.power(periods, np.unique(durations), objective="likelihood", oversample=steps)


def _refined(flat: Fluxes, around: Floats) -> Box:
    """The best box on a finer grid. It has no period if one dip gives nearly all of its signal."""
    fine = _boxes(flat, np.linspace(around[0], around[-1], 41), np.geomspace(0.2, 3, 20), 6)
    # A box holds the same points over a range of periods, so take the middle of that range.
    level_top = np.flatnonzero(fine.power >= fine.power.max() - 0.001 * abs(fine.power.max()))
    best = level_top[len(level_top) // 2]
    box = Box(*(float(fine[key][best]) for key in ("period", "transit_time", "duration", "depth")))
    inside = flat[np.abs(box.offset(flat.time)) < box.duration / 2]
    if len(inside) == 0:
        return replace(box, period=None)
    counts, which = np.unique(box.count(inside.time), return_inverse=True)
    weight = np.bincount(which, inside.error**-2)
    dip = -np.bincount(which, inside.flux * inside.error**-2)
    main = np.argmax(dip / np.sqrt(weight))
    others = (dip.sum() - dip[main]) / np.sqrt(weight.sum() - weight[main] + 1e-300)
    alone = others < max(3 * flat.noise_factor(box.duration), 0.2 * dip[main] / weight[main] ** 0.5)
    if alone and box.period:
        mid_time = box.mid_time + counts[main] * box.period
        return Box(None, mid_time, box.duration, dip[main] / weight[main])
    return box


def _fraction_of(flat: Fluxes, box: Box) -> Box | None:
    """The same dips at a half, a third or a fifth of the period, if those between are there too."""
    if box.period is None:
        return None
    for parts in (n for n in (2, 3, 5) if box.period / n > 3 * box.duration):
        shorter = replace(box, period=box.period / parts)
        noise = flat[np.abs(shorter.offset(flat.time)) > box.duration].noise_factor(box.duration)
        depths, errors = box.between(flat, parts)
        if np.all(depths > 0.5 * box.depth) and np.any(depths > 4 * noise * errors):
            return shorter
    return None


def _strength(flat: Fluxes, box: Box) -> float:
    """The dip's depth in units of its error, taking the error bars at their word."""
    inside = flat[np.abs(box.offset(flat.time)) < box.duration / 2]
    weight = inside.error**-2
    return float(-np.sum(weight * inside.flux) / np.sqrt(weight.sum() + 1e-300))


def _signal_to_noise(flat: Fluxes, box: Box) -> float:
    """The dip against the scatter of the rest of the data, averaged over as long a time."""
    offset = box.offset(flat.time)
    away = np.abs(offset) > box.duration
    if np.count_nonzero(away) < 5:
        return 0.0
    rest = flat[away]
    ratio = max(_strength(flat, box), 0) / rest.noise_factor(box.duration)
    if box.period is None:
        return ratio
    # A pulsing or quickly spinning star dips too, but is not level for the rest of its cycle.
    slot = np.unique(np.floor(offset[away] / box.duration), return_inverse=True)[1]
    weight = np.bincount(slot, rest.error**-2)
    levels = np.bincount(slot, rest.flux * rest.error**-2) / weight
    unevenness = np.sqrt(np.average(levels**2, weights=weight**2)) + 1e-300
    return float(ratio if box.depth > 4 * unevenness else min(ratio, box.depth / unevenness))
