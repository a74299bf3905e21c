"""The Lomb-Scargle periodogram: how well a sine curve of each period fits."""

from dataclasses import dataclass

import astropy.units as u
import numpy as np
from astropy.timeseries import LombScargle
from numpy.lib.stride_tricks import sliding_window_view

from exolab._analysis.velocities.data import Velocities
from exolab._analysis.wording import GridRefusal, say
from exolab._core import checks
from exolab._core.checks import TIME, Floats
from exolab._core.language import tr

_TRIALS_PER_PEAK = 10  # twice what astropy takes, since the peaks are compared by height
_MOST_TRIALS = 2_000_000  # for memory. Periods from half a day then allow 270 years of data
_FEW_POINTS = 1000  # up to here, plain sums beat astropy's Fourier method
SHORTEST = 0.5 * u.day


@dataclass(frozen=True, repr=False)
class Periodogram:
    """How well a sine curve of each trial period fits, from 0 (not at all) to 1 (perfectly).

    `false_alarm_probability` is the chance that pure noise would give so high a best peak.
    """

    period: u.Quantity
    power: Floats
    false_alarm_probability: float

    @property
    def best_period(self) -> u.Quantity:
        """The period at the highest peak."""
        return self.peaks(1)[0]

    def peaks(self, count: int = 5) -> u.Quantity:
        """The periods at the `count` highest peaks, highest first."""
        before, here, after = sliding_window_view(np.pad(self.power, 1, mode="reflect"), 3).T
        tops = np.flatnonzero((here >= before) & (here >= after))
        # A peak's top lies between trials: take the top of a parabola through the nearest three.
        slope = (after[tops] - before[tops]) / 2
        bend = 2 * here[tops] - before[tops] - after[tops]
        shift = np.divide(slope, bend, out=np.zeros_like(slope), where=bend > 0)
        highest = np.argsort(-(here[tops] + slope * shift / 2))[:count]
        return 1 / np.interp((tops + shift)[highest], np.arange(len(here)), 1 / self.period)

    def __repr__(self) -> str:
        return tr(
            "Periodogram of {count:,} trial periods, best {period:.6g}",
            count=len(self.period),
            period=self.best_period,
        )


def sine_search(
    data: Velocities, shortest: u.Quantity = SHORTEST, longest: u.Quantity | None = None
) -> Periodogram:
    data.require_enough_for(3, "periods")
    frequency = _frequency_grid(data.span, shortest, longest)
    sines = LombScargle(data.time - data.time.min(), data.centred().velocity, data.error)
    if len(data.time) <= _FEW_POINTS:
        power = _exact_power(data.centred(), frequency)
    else:
        power = sines.power(frequency, assume_regular_frequency=True)
    power = np.nan_to_num(power).clip(0, 1)
    false_alarm = sines.false_alarm_probability(
        power.max(), maximum_frequency=frequency[-1], method="baluev"
    )
    return Periodogram(u.day / frequency[::-1], power[::-1], float(false_alarm))


def _exact_power(data: Velocities, frequency: Floats) -> Floats:
    """Each frequency is a coarse step plus a fine one, so the sums are one matrix product."""
    width = int(np.sqrt(len(frequency))) + 1
    turns = 2j * np.pi * (data.time - data.time.mean())
    coarse = np.exp(np.outer(frequency[::width], turns))
    fine = np.exp(np.outer(turns, frequency[:width] - frequency[0]))
    weight = data.error**-2 / np.sum(data.error**-2)
    y = data.velocity - weight @ data.velocity
    sums = weight * coarse @ fine, weight * y * coarse @ fine, weight * coarse**2 @ fine**2
    wave, signal, double = (each.ravel()[: len(frequency)] for each in sums)
    # With the mean left free: Zechmeister and Kürster (2009), in complex numbers.
    spread, skew = 1 - np.abs(wave) ** 2, double - wave**2
    explained = spread * np.abs(signal) ** 2 - (skew.conj() * signal**2).real
    return 2 * explained / (spread**2 - np.abs(skew) ** 2 + 1e-12) / (weight @ y**2)


def _frequency_grid(baseline: float, shortest: u.Quantity, longest: u.Quantity | None) -> Floats:
    """Evenly spaced cycles per day. A peak is about 1 / baseline wide."""
    low = checks.positive("shortest", shortest, TIME).value
    high = 2 * baseline if longest is None else checks.positive("longest", longest, TIME).value
    if low >= high:
        raise GridRefusal(say("grid.none", low=low, high=high))
    trials = _TRIALS_PER_PEAK * baseline * (1 / low - 1 / high)
    if trials > _MOST_TRIALS:
        allowed = 1.1 / (_MOST_TRIALS / (_TRIALS_PER_PEAK * baseline) + 1 / high)
        raise GridRefusal(say("grid.too_many", trials=trials, limit=_MOST_TRIALS), allowed)
    return np.linspace(1 / high, 1 / low, max(int(trials), 200))
