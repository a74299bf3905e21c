"""How deep a dip the light curve would show at every other time: its noise, in its own terms.

Each depth is taken against the two flanks beside it, so the dip and its rivals are measured alike.
The fold of these single events is the Robovetter's model-shift test.
"""

from dataclasses import dataclass

import numpy as np
from astropy.stats import mad_std
from scipy.special import logsumexp

from exolab._analysis.transits.fluxes import Fluxes
from exolab._analysis.transits.model.box import FLOOR, REACH, Box
from exolab._core.checks import Floats

_STEPS = 5  # trial times to a duration, which loses under a tenth of a dip's signal
_ROOM = 12  # durations of data outside the dips. With fewer, the noise is uncertain by over a fifth
_FLARE = 4  # standard deviations above the curve. Left in, a flare would deepen its neighbours
_ORDINARY = 3  # standard deviations: noise is measured within them, and no event is cut to less
_INVERTED_TRIALS, _INVERTED_WORK = 300, 2e6  # periods, and those times events: for speed


@dataclass(frozen=True)
class Fold:
    """Strengths are signal-to-noise ratios, and a bump's is negative. A lone dip is not folded."""

    strength: float  # of the dip
    offset: Floats  # days from it
    strengths: Floats  # at each offset, once the fitted dip is taken out
    second_offset: float  # of the strongest other dip that does not rest on one event
    second_strength: float
    second_depth: float
    rival: float  # the strongest dip or bump, apart from that one
    inverted: float  # the strongest signal of the upside-down curve, at periods of half to double
    chance: float  # that the curve's other events would line up as well, at any period


def fold_of(flat: Fluxes, model: Floats, box: Box) -> Fold | None:
    """None if there is too little data outside the dips."""
    deviation = (flat.flux - model) / flat.error
    kept = np.flatnonzero(deviation < _FLARE * mad_std(deviation) + 1e-3)
    kept = kept[np.argsort(flat.time[kept])]
    duration = max(box.duration, 1.5 * np.median(flat.cadence()))  # so that a box holds a point
    flat, residuals, period = flat[kept], (flat.flux - model)[kept], box.period or 2.1 * flat.span
    step = period / (count := int(_STEPS * period / duration) + 1)
    offset = step * (np.arange(count, dtype=float) - (middle := count // 2))
    times = box.mid_time + period * (epochs := np.unique(box.epoch(flat.time)))[:, None] + offset
    depths, weights = _single_events(flat, residuals, times, duration)
    weights *= np.abs(offset) > duration
    if (seen := weights > 0).sum() < _ROOM * _STEPS:
        return None
    means = np.sum(depths * weights, 0) / (weights.sum(0) + 1e-300)
    repeated = seen.sum(0) > _ORDINARY  # what comes back in every orbit is no noise
    spread = (depths - means * repeated) * np.sqrt(weights / (1 - repeated / seen.sum(0).clip(1)))
    ordinary = spread[seen & (np.abs(spread) <= _ORDINARY * mad_std(spread[seen]))]
    variance = max(np.mean(ordinary**2), mad_std(deviation) ** 2, 1e-6)
    own_depths, own_weights = _single_events(flat, flat.flux, times[:, middle], duration)
    own_weights, weights = own_weights / variance, weights / variance
    own, events = (own_depths * np.sqrt(own_weights))[own_weights > 0], depths * np.sqrt(weights)

    # An event far stronger than the dip's own is no more of a rival than one that equals them.
    cap = max(np.median(own) if len(own) else 0, _ORDINARY)
    events = events.clip(-cap, cap) if box.period else events
    pulls, strongest = events * np.sqrt(weights), (events.argmax(0), np.arange(count))
    strengths = pulls.sum(0) / np.sqrt(weights.sum(0) + 1e-300)
    rest = (pulls.sum(0) - pulls[strongest]) / np.sqrt(weights.sum(0) - weights[strongest] + 1e-9)
    for alternate in (epochs % 2 == 0, epochs % 2 == 1):  # an outer planet could fill only one set
        weight = weights[alternate].sum(0)
        half = pulls[alternate].sum(0) / np.sqrt(weight / 2 + 1e-300) + _ORDINARY
        rest = np.where(weight > 0, np.minimum(rest, half), rest)
    from_second = Box(period, offset[second := rest.argmax()], 0, 0).offset(offset)
    apart = (np.abs(from_second) > (REACH + 0.5) * duration) | (not box.period)
    return Fold(
        strength=float(own_depths @ own_weights / np.sqrt(own_weights.sum() + 1e-300)),
        offset=offset,
        strengths=np.where(seen.any(0), strengths, np.nan),
        second_offset=offset[second],
        second_strength=rest[second],
        second_depth=means[second],
        rival=np.abs(strengths[apart]).max(initial=0),
        inverted=_inverted(times[seen], events[seen], period, step) if box.period else 0,
        chance=_chance(own.clip(max=cap), events[seen]),
    )


def _single_events(flat: Fluxes, flux: Floats, times: Floats, duration: float) -> Floats:
    """The depth of a box at each time, and its weight. That is 0 if a flank or the box is empty."""
    edges = duration * np.array([-REACH, -0.5, -FLOOR / 2, FLOOR / 2, 0.5, REACH])
    places = np.searchsorted(flat.time, np.add.outer(edges, times))
    sums = (np.append(0, np.cumsum(x * flat.error**-2)) for x in (1, flux - np.median(flux)))
    weight, total = (np.diff(x[places], axis=0)[::2] for x in sums)
    is_whole, weight = np.all(weight > 0, axis=0), np.where(weight > 0, weight, 1)
    before, inside, after = total / weight
    variance = np.tensordot([0.25, 1, 0.25], 1 / weight, 1)
    return np.array([(before + after) / 2 - inside, 1 / variance]) * is_whole


def _inverted(times: Floats, events: Floats, period: float, step: float) -> float:
    count = min(_INVERTED_TRIALS, 1 + int(_INVERTED_WORK / len(times)))
    trials = period * np.geomspace(0.5, 2, count)
    slots = ((times - times[0]) % trials[:, None] / step).astype(np.intp)
    slots += (slots.max() + 1) * np.arange(len(trials))[:, None]
    sums, counts = (np.bincount(slots.ravel(), x) for x in (np.tile(-events, len(trials)), None))
    return float(np.max(sums / np.sqrt(counts.clip(1))))


def _chance(own: Floats, others: Floats) -> float:
    """Chernoff's bound on a sum of events drawn at random, times the ephemerides that there are."""
    rates = np.geomspace(0.01, 1, 30) * max(own.max(initial=0), _ORDINARY)
    counts, edges = np.histogram(others, 200)
    cumulants = logsumexp(np.outer(rates, edges[1:] + edges[:-1]) / 2, 1, counts / len(others))
    exponent = np.max(rates * own.sum() - len(own) * np.maximum(cumulants, rates**2 / 2))
    return float(min(1, (len(others) / _STEPS) ** 2 * np.exp(-max(exponent, 0))))
