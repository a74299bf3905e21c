"""Sudden, lasting changes of level, as between two sectors that were joined without scaling."""

from dataclasses import replace
from itertools import combinations

import numpy as np
from astropy.stats import mad_std
from scipy.ndimage import median_filter

from exolab._analysis.transits.fluxes import Fluxes
from exolab._core.checks import Floats, Mask
from exolab._core.measured import NIGHT

_BIN = 1 / 48  # days: about as long as an ingress
_SHARP, _SLOW, _SLOPE = 2, 5, 15  # bins over which a jump, an egress and a trend's slope are taken
_CLEAR = 6  # standard deviations: noise gives none such in a million bins
_ABOVE_A_BEND = 1.5  # times the usual step between bins. On a smooth curve, less is only its bend
_LONGEST_TRANSIT = 1.0  # days: that of an orbit of six years round the Sun
_BEYOND_ANY_PLANET = 0.05  # Jupiter hides 0.01 of the Sun
_MOSTLY, _SUDDEN = 0.6, 1.5  # of a jump: the least that lasts, and the most in _SLOW bins (tuned)


def split_at_jumps(data: Fluxes, masked: Mask) -> tuple[Fluxes, list[float]]:
    """The data with a new run after each jump, and the jumps' times."""
    starts = np.zeros(len(data), dtype=np.intp)
    for rows in data.runs():
        used = rows.start + np.flatnonzero(~masked[rows])
        if len(used) >= 2 * _SLOPE and data[used].span >= NIGHT:
            found = used[_jumps(data[used])]
            starts[found[~masked[found - 1]]] = 1  # across a gap, a slope would pass for a jump
    return replace(data, run=data.run + np.cumsum(starts)), data.time[starts > 0].tolist()


def _jumps(run: Fluxes) -> list[int]:
    """A transit's edge is sharp too, but another edge soon undoes it."""
    bins = replace(run, flux=median_filter(run.flux, 3, mode="mirror")).binned(_BIN)
    level = np.log(bins.flux.clip(1e-9 * np.median(run.flux)))
    steps = np.diff(level)
    least = max(_ABOVE_A_BEND * mad_std(steps), 1e-6)
    steps -= median_filter(steps, _SLOPE, mode="mirror")
    sharp, slow = (np.convolve(steps, np.ones(n), "same") for n in (_SHARP, _SLOW))
    time, found, blur = bins.time[1:], list[int](), 2 * _SHARP * _BIN
    candidates = np.flatnonzero(np.abs(sharp) > max(_CLEAR * mad_std(sharp), least))
    for n in sorted(candidates, key=lambda n: -abs(sharp[n])):
        around = np.abs(time - time[n]) < _LONGEST_TRANSIT
        undone = np.max(-np.append(sharp[around], slow[around]) / sharp[n])
        margin = blur if abs(sharp[n]) > _BEYOND_ANY_PLANET else NIGHT
        if (
            min(time[n] - time[0], time[-1] - time[n]) > margin
            and all(abs(time[n] - run.time[row]) > blur for row in found)
            and abs(slow[n]) < _SUDDEN * abs(sharp[n])
            and undone < _MOSTLY < _lasting(bins.time - time[n], level) / sharp[n]
        ):
            found.append(_exact_place(run, bins.time[max(n - 3, 0) : n + 4]))
    return found


def _lasting(since: Floats, level: Floats) -> float:
    """The change from the half day before time zero to that after, less their median slope."""
    sides = [(side * since > _BIN) & (side * since < 0.5) for side in (-1, 1)]
    if min(map(np.count_nonzero, sides)) < 2:
        return 0
    pairs = [pair for rows in sides for pair in combinations(np.flatnonzero(rows), 2)]
    first, second = np.transpose(pairs)
    slope = np.median((level[second] - level[first]) / (since[second] - since[first]))
    before, after = (np.median((level - slope * since)[rows]) for rows in sides)
    return float(after - before)


def _exact_place(run: Fluxes, span: Floats) -> int:
    """The split that leaves each side nearest to its own level."""
    rows = np.flatnonzero((span[0] - _BIN <= run.time) & (run.time <= span[-1] + _BIN))
    flux = median_filter(run.flux[rows], 3, mode="nearest")
    before = np.arange(1, len(rows))
    contrast = np.cumsum(flux - flux.mean())[:-1] ** 2 / (before * before[::-1])
    return int(rows[1 + contrast.argmax()])
