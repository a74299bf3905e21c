"""A period search for very eccentric orbits, whose brief spike a sine curve misses."""

import numpy as np
from scipy.linalg import circulant

from exolab._analysis.velocities.data import Velocities
from exolab._core import anomaly
from exolab._core.checks import Floats
from exolab._core.peaks import highest_peaks

_E = 0.87  # one curve that stands for all from 0.8 to 0.95
_BINS, _TRIALS_PER_PEAK = 64, 24  # of phase, and of frequency: each resolves that curve's spike
_MOST_TRIALS, _ENOUGH_POINTS, _BATCH = 60_000, 600, 500  # limits on time and memory
_SHORTEST = 4  # days: any closer, and such an orbit would graze the star


def spike_periods(data: Velocities, count: int) -> Floats:
    """The periods at which such a curve fits best. The data's offsets must be taken off."""
    step = 1 / (_TRIALS_PER_PEAK * data.span)
    frequencies = step * np.arange(_TRIALS_PER_PEAK, min(1 / (_SHORTEST * step), _MOST_TRIALS))
    if len(frequencies) == 0:
        return frequencies
    data = data[:: 1 + len(data.time) // _ENOUGH_POINTS]
    weight = data.error**-2 / np.sum(data.error**-2)
    pull = weight * (data.velocity - weight @ data.velocity)

    # With the data folded into bins, trying every time of periastron is one matrix product.
    nu = anomaly.true(2 * np.pi * np.arange(_BINS) / _BINS, _E)
    cos, sin = (circulant(x).astype(np.float32) for x in (np.cos(nu), np.sin(nu)))
    gains = []
    for batch in np.split(frequencies, range(_BATCH, len(frequencies), _BATCH)):
        bins = np.floor(np.outer(_BINS * batch, data.time)).astype(np.intp) % _BINS
        bins += _BINS * np.arange(len(batch))[:, None]
        weights, pulls = (
            np.bincount(bins.ravel(), np.tile(x, len(batch)), _BINS * len(batch))
            .reshape(-1, _BINS)
            .astype(np.float32)
            for x in (weight, pull / np.abs(pull).sum())
        )
        c, s, cv, sv = weights @ cos, weights @ sin, pulls @ cos, pulls @ sin
        cc, cs = weights @ cos**2, weights @ (cos * sin) - c * s
        cc, ss = cc - c * c + 1e-4, 1 - cc - s * s + 1e-4
        gain = (cv * cv * ss + sv * sv * cc - 2 * cv * sv * cs) / (cc * ss - cs * cs)
        gains.append(gain.max(1))
    return 1 / frequencies[highest_peaks(np.concatenate(gains), count, _TRIALS_PER_PEAK // 2)]
