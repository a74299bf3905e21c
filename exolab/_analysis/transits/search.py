"""Stage 2: the strongest box-shaped dip, by box least squares (Kovacs, Zucker and Mazeh 2002)."""

from dataclasses import replace

import astropy.units as u
import numpy as np
from astropy.timeseries import BoxLeastSquares, BoxLeastSquaresResults
from scipy.special import ndtr

from exolab._analysis.transits.detrending.night import CLEAR, FEWEST_ROWS, Night, fit_night
from exolab._analysis.transits.detrending.trend import longest_window, trend_of
from exolab._analysis.transits.fluxes import Fluxes
from exolab._analysis.transits.model.box import Box
from exolab._analysis.transits.noise.outliers import FAR, outliers
from exolab._analysis.transits.observation import PreparedCurve
from exolab._analysis.transits.results import TransitSearch
from exolab._analysis.wording import GridRefusal, say
from exolab._core.checks import Floats
from exolab._core.measured import NIGHT
from exolab._core.peaks import highest_peaks
from exolab._core.wording import Progress

SIGNIFICANT = 0.001  # the false-alarm probability below which a dip is fitted and vetted
SHORTEST = 0.5 * u.day
MOST_TRIALS, _MOST_WORK = 400_000, 2e10  # periods, and those times half-hours of data: for speed
_ULTRA_SHORT, _LONG_RECORD = 0.2, 100  # days. Longer records find such periods as fractions
_GUESS_MARGIN = 1.05  # how far off the user's period may be
_SUN_DURATION = 0.0756  # days of a central transit of the Sun, times the cube root of the period
_DURATIONS = np.array([0.3, 0.45, 0.67, 1, 1.5])  # in those units: from red dwarfs to subgiants
_TRIALS_PER_DURATION = 4  # by which the last dip moves between two trial periods
_TRIALS_PER_BOX = 200  # so that false alarms are not underestimated (tuned)
_BATCH = 2000  # periods between two reports of progress
_RIVALS, _NEARLY = 5, 0.85  # so many peaks of that share of the highest are fitted
_SAME = 0.6  # of their points, which two periods must share to be rivals for the same dips
_FEW_NIGHTS, _SHORT_RUN = 12, 6  # runs, and days: in less, a trend might swallow a transit
_FAVOUR = 0.3  # the start that a fold gets over one night's dip if it repeats, or gives if not
_OTHERS_SEEN, _OTHERS_SHARE = 3, 0.2  # sigmas, and share of the strongest, that the other dips need
_SOUND_SHARE = 0.7  # the same share without two dips: three equal ones would give 1
_BETWEEN_SEEN, _BETWEEN_SHARE = 4, 0.4  # and that dips between them need, for a shorter period
_BIN, _CLIPPED = 1 / 72, 3  # days, and standard deviations: for a search that no glitch can rule
_LEVEL = 4  # a dip so many times deeper than the rest of the fold is uneven is no part of a wave


def search_near(prepared: PreparedCurve, progress: Progress | None) -> list[TransitSearch]:
    """Around the user's period, or everywhere. If one or two dips rule, it looks past them too."""
    data, period = prepared.data, prepared.period
    low = _ULTRA_SHORT if data.span < _LONG_RECORD else SHORTEST.value
    low, high = (period / _GUESS_MARGIN, period * _GUESS_MARGIN) if period else (low, data.span)
    first, flat = search_between(data, low, high, progress)
    if flat is None:
        foretold = prepared.mid_time and Box(period, prepared.mid_time, 0, 0)
        return [_night_by_night(data, low, high, foretold), first] if foretold else [first]
    bins = flat.binned(_BIN)
    least = -_CLIPPED * bins.noise_factor(_BIN) * bins.error
    if _repeats(flat, first._boxes[0], 2) or np.all(bins.flux > FAR / _CLIPPED * least):
        return [first]
    periods = first.period.value[first.period >= min(SHORTEST, first.period[-1] / 2)]
    return [first, _over_periods(replace(bins, flux=bins.flux.clip(least)), periods)]


def search_between(
    data: Fluxes, low: float, high: float, progress: Progress | None = None
) -> tuple[TransitSearch, Fluxes | None]:
    """Between two periods in days. If the data were folded, it gives them flattened too."""
    data.require_enough()
    spans, by_run = [data[rows].span for rows in data.runs()], None
    longest_run = max(spans)
    if len(spans) <= _FEW_NIGHTS and longest_run <= _SHORT_RUN:
        by_run = _night_by_night(data, low, high)
        is_clear = by_run.false_alarm_probability < CLEAR
        if data.span < NIGHT or (is_clear and longest_run < NIGHT):
            return by_run, None
    periods, flat = _period_grid(data, low, high), _about_zero(data)
    folded = _over_periods(flat, periods, progress)
    repeats = folded.best_period is not None and folded.false_alarm_probability < SIGNIFICANT
    needed = folded.signal_to_noise * (1 + _FAVOUR if repeats else 1 - _FAVOUR)
    if by_run and is_clear and by_run.signal_to_noise > needed:
        return replace(by_run, period=folded.period, power=folded.power), flat
    return folded, flat


def _over_periods(flat: Fluxes, periods: Floats, progress: Progress | None = None) -> TransitSearch:
    power = np.empty(len(periods))
    octave = np.floor(np.log2(periods / periods[0])) + np.arange(len(periods)) // _BATCH
    for batch in np.split(np.arange(len(periods)), np.flatnonzero(np.diff(octave)) + 1):
        power[batch] = _boxes(flat, periods[batch], _DURATIONS, oversample=3).power
        if progress:
            progress((batch[-1] + 1) / len(periods))
    power = np.sqrt(2 * power.clip(0))

    tops = highest_peaks(np.pad(power, 1, constant_values=-1), _RIVALS, _TRIALS_PER_DURATION) - 1
    tops = tops[power[tops] >= _NEARLY * power.max()]
    rivals = (_refined(flat, periods[max(top - 2, 0) : top + 3]) for top in tops)
    boxes = sorted(rivals, key=lambda box: -_strength(flat, box))
    boxes = [boxes[0], *(x for x in boxes[1:] if _is_an_alias(flat, boxes[0], x))]
    while shorter := _fraction_of(flat, boxes[0]):
        boxes = [shorter]
    ratio = _signal_to_noise(flat, boxes[0])
    trials = _TRIALS_PER_BOX * np.sum(periods ** (2 / 3) / _SUN_DURATION)
    false_alarm = float(-np.expm1(-trials * ndtr(-ratio)))
    return TransitSearch._of(boxes, ratio, false_alarm, periods, power * ratio / (power.max() or 1))


def _about_zero(data: Fluxes) -> Fluxes:
    """The changes in brightness, without slow trends, outliers and flares."""
    data = data[~outliers(data)]
    flat = data.divided_by(trend_of(data, longest_window(data, data.unmasked), data.unmasked))
    flat = replace(flat, flux=flat.flux - 1)
    return flat[flat.flux < FAR * flat.noise_factor(1e-9) * flat.error]


def _night_by_night(
    data: Fluxes, low: float, high: float, foretold: Box | None = None
) -> TransitSearch:
    """Each night is searched alone. The periods are those that its clear dips allow."""
    runs = [data[rows] for rows in data.runs()]
    nights = [fit_night(run[~outliers(run)], foretold) for run in runs]
    best, none = max(nights, key=lambda night: night.signal_to_noise), np.empty(0)
    periods = _allowed_periods(runs, nights, best.duration, low, high)
    if high < low * _GUESS_MARGIN**3:  # it is the user's period, so the nearest to it comes first
        periods.sort(key=lambda period: abs(period - np.sqrt(low * high)))
    box = Box(None, best.mid_time, best.duration, best.depth)
    boxes = [replace(box, period=period) for period in periods[:_RIVALS]] or [box]
    false_alarm = min(1, len(runs) * best.false_alarm_probability)
    return TransitSearch._of(boxes, best.signal_to_noise, false_alarm, none, none)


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

    fits = np.all([gap_to_a_dip(dip) < duration / _TRIALS_PER_DURATION for dip in dips], axis=0)
    for run in (run for run, has_dip in zip(runs, clear, strict=True) if not has_dip):
        fits &= gap_to_a_dip(run.time.min() + run.span / 2) > (run.span - duration) / 2
    return periods[fits].tolist()


def _period_grid(data: Fluxes, low: float, high: float) -> Floats:
    """Even in the cube root of the frequency (Ofir 2014), as suits real transits."""
    if not _ULTRA_SHORT / 2 <= low < high:
        raise GridRefusal(say("grid.none_for_transits", low=low, high=high, least=_ULTRA_SHORT / 2))
    per_root = 3 * _TRIALS_PER_DURATION * data.span / _SUN_DURATION
    trials = per_root * (low ** (-1 / 3) - high ** (-1 / 3))
    if trials > (limit := min(MOST_TRIALS, int(_MOST_WORK / len(data.binned(1 / 48))))):
        allowed = 1.1 * (limit / per_root + high ** (-1 / 3)) ** -3  # with room for rounding
        raise GridRefusal(say("grid.too_many_for_transits", trials=trials, limit=limit), allowed)
    periods = np.linspace(low ** (-1 / 3), high ** (-1 / 3), max(int(trials), 20)) ** -3
    # In a wide search, the shortest periods would take half of the time. Half as many will do.
    is_spared = (periods < SHORTEST.value) & (np.arange(len(periods)) % 2 == 1) & (high > 1)
    return np.asarray(periods[~is_spared])


def _boxes(
    flat: Fluxes, periods: Floats, lengths: Floats, oversample: int
) -> BoxLeastSquaresResults:
    """No box is longer than a quarter of the period, or than a day."""
    durations = np.minimum(_SUN_DURATION * np.cbrt(periods[0]) * lengths, min(periods[0] / 4, 1))
    bins = flat.binned(durations[0] / (oversample - 1.5))
    model = BoxLeastSquares(bins.time, bins.flux, bins.error)
    return model.power(periods, np.unique(durations), objective="likelihood", oversample=oversample)


def _refined(flat: Fluxes, around: Floats) -> Box:
    """The best box on a finer grid. It has no period if one dip gives nearly all of its signal."""
    fine = _boxes(flat, np.linspace(around[0], around[-1], 41), np.geomspace(0.2, 3, 20), 6)
    # A box holds the same points over a range of periods, so take the middle of that range.
    level_top = np.flatnonzero(fine.power >= fine.power.max() - 0.001 * abs(fine.power.max()))
    best = level_top[len(level_top) // 2]
    box = Box(*(float(fine[key][best]) for key in ("period", "transit_time", "duration", "depth")))
    epochs, weight, dip = _each_dip(flat, box)
    if not len(epochs) or _repeats(flat, box, 1):
        return box if len(epochs) else replace(box, period=None)
    return Box(None, box.mid_time + epochs[0] * (box.period or 0), box.duration, dip[0] / weight[0])


def _each_dip(flat: Fluxes, box: Box) -> Floats:
    """The strongest first: their numbers, their weights, and their depths times their weights."""
    inside = flat[np.abs(box.offset(flat.time)) < box.duration / 2]
    epochs, which = np.unique(box.epoch(inside.time), return_inverse=True)
    weight, dip = (np.bincount(which, x * inside.error**-2) for x in (1, -inside.flux))
    return np.array([epochs, weight, dip])[:, np.argsort(-dip / np.sqrt(weight))]


def _repeats(flat: Fluxes, box: Box, without: int) -> bool:
    """Whether the signal is still there without so many of its strongest dips."""
    _, weight, dip = _each_dip(flat, box)
    if len(dip) <= without:
        return False
    others, first = dip[without:].sum() / weight[without:].sum() ** 0.5, dip[0] / weight[0] ** 0.5
    share = _OTHERS_SHARE if without == 1 else _SOUND_SHARE
    return bool(others >= max(_OTHERS_SEEN * flat.noise_factor(box.duration), share * first))


def _is_an_alias(flat: Fluxes, box: Box, other: Box) -> bool:
    """Whether it has mostly the same dips, and is not just every second or third of them."""
    ours, theirs = (abs(x.offset(flat.time)) < box.duration for x in (box, other))
    ratio = (other.period or 0) / (box.period or np.inf)
    is_multiple = round(ratio) > 1 and np.isclose(ratio, round(ratio), atol=0.01)
    return bool(not is_multiple and np.sum(ours & theirs) >= _SAME * np.sum(ours | theirs))


def _fraction_of(flat: Fluxes, box: Box) -> Box | None:
    """The same dips at a half, a third or a fifth of the period, if those between are there too."""
    for parts in (n for n in (2, 3, 5) if (box.period or 0) / n > 3 * box.duration):
        shorter = replace(box, period=(box.period or 0) / parts)
        noise = flat[np.abs(shorter.offset(flat.time)) > box.duration].noise_factor(box.duration)
        depths, errors = box.dips_between(flat, parts)
        is_seen = any(depths > _BETWEEN_SEEN * noise * errors)
        if is_seen and all(depths > _BETWEEN_SHARE * box.depth):
            return shorter
    return None


def _strength(flat: Fluxes, box: Box) -> float:
    """The dip's depth in units of its error, taking the error bars at their word."""
    _, weight, dip = _each_dip(flat, box)
    return float(dip.sum() / np.sqrt(weight.sum() + 1e-300))


def _signal_to_noise(flat: Fluxes, box: Box) -> float:
    """The dip against the scatter of the rest of the data, averaged over as long a time."""
    rest = flat[np.abs(box.offset(flat.time)) > box.duration]
    if len(rest) < FEWEST_ROWS / 2:
        return 0.0
    ratio = max(_strength(flat, box), 0) / rest.noise_factor(box.duration)
    if box.period is None:
        return ratio
    # A pulsing or quickly spinning star dips too, but is not level for the rest of its cycle.
    slot = np.unique(np.floor(box.offset(rest.time) / box.duration), return_inverse=True)[1]
    weight, total = (np.bincount(slot, x * rest.error**-2) for x in (1, rest.flux))
    depth = box.depth / (np.linalg.norm(total) / np.linalg.norm(weight) + 1e-300)
    return float(ratio if depth > _LEVEL else min(ratio, depth))
