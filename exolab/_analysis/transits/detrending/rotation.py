"""A star that spins or pulses faster than a trend can follow, without following transits too."""

import numpy as np
from astropy.stats import mad_std
from astropy.timeseries import LombScargle
from numpy.polynomial.legendre import legvander

from exolab._analysis.transits.detrending.trend import trend_of
from exolab._analysis.transits.fluxes import Fluxes
from exolab._core.checks import Floats, Mask
from exolab._core.measured import point_to_point_scatter

_SHORTEST_RUN, _FEWEST_ROWS = 3, 100  # days and rows: two of the slowest cycles, well sampled
_SHORTEST, _LONGEST = 0.1, 1.6  # days. The spline can follow a slower cycle, and its harmonics
_HARMONICS = np.arange(1, 5)  # more would begin to follow a transit
_BIN, _MOST_BINS = 0.02, 8000  # days and bins, for speed
_ABOVE_NOISE, _LEFT = 1.3, 0.6  # a cycle raises the scatter by so much, and leaves so much (tuned)
_OUTLIER = 3.5  # standard deviations: flares and transits lie further out, and noise seldom does
_UNDETERMINED = 1e-3  # weaker directions of a fit would run wild where points were clipped
# A polynomial in time gets a degree for every so many days, up to a limit (tuned).
_TREND, _GROWTH = (2, 60), (6, 12)


def without_rotation(data: Fluxes, masked: Mask) -> tuple[Fluxes, float | None]:
    """The data divided by any such cycle, and its period."""
    cycle, period = np.ones(len(data)), None
    for rows in data.runs():
        run, used = data[rows], data[rows][~masked[rows]]
        if run.span >= _SHORTEST_RUN and len(used) >= _FEWEST_ROWS and (rate := _frequency(used)):
            # Fitted together with the slow trend, which would otherwise take a share of it.
            bins = used.binned(run.span / _MOST_BINS)
            waves, level = _waves(bins.time, run, rate), bins.flux.clip(1e-9 * np.median(bins.flux))
            fitted = _clipped_fit(np.hstack([waves, _slow(bins.time, run, *_TREND)]), np.log(level))
            cycle[rows] = np.exp(_waves(run.time, run, rate) @ fitted[: waves.shape[1]])
            period = 1 / rate
    return data.divided_by(cycle), period


def _frequency(run: Fluxes) -> float | None:
    """That of a wave that makes up most of what a slow trend leaves, if there is one."""
    bins = run.binned(_BIN)
    level = bins.flux / trend_of(bins, 3 * _SHORTEST_RUN, bins.unmasked) - 1
    if mad_std(level) < max(_ABOVE_NOISE * point_to_point_scatter(level), 1e-9):
        return None
    frequency = np.arange(0.5 / _SHORTEST_RUN, 1 / _SHORTEST, 0.05 / run.span)
    best = float(frequency[np.nanargmax(LombScargle(bins.time, level).power(frequency))])
    if 1 / best > _LONGEST:
        return None
    waves = _waves(bins.time, run, best)
    # Transits fill too little of the time to change the median scatter so much.
    left = level - waves @ _clipped_fit(waves, level)
    return best if mad_std(left) < _LEFT * mad_std(level) else None


def _clipped_fit(columns: Floats, values: Floats) -> Floats:
    kept = np.ones(len(values), dtype=bool)
    for _ in range(4):
        coefficients = np.linalg.lstsq(columns[kept], values[kept], rcond=_UNDETERMINED)[0]
        left = values - columns @ coefficients
        kept = np.abs(left - np.median(left)) <= _OUTLIER * mad_std(left)
    return np.asarray(coefficients, dtype=float)


def _slow(time: Floats, run: Fluxes, days: float, most: int) -> Floats:
    return legvander(2 * (time - run.time[0]) / run.span - 1, min(2 + int(run.span / days), most))


def _waves(time: Floats, run: Fluxes, frequency: float) -> Floats:
    """The harmonics, each free to grow, fade and shift slowly."""
    angles = 2 * np.pi * frequency * np.outer(time - run.time[0], _HARMONICS)
    waves, slow = np.hstack([np.cos(angles), np.sin(angles)]), _slow(time, run, *_GROWTH)
    return (waves[:, :, None] * slow[:, None, :]).reshape(len(time), -1)
