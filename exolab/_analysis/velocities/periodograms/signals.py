"""Looks for one more planet in what a fit leaves unexplained."""

from dataclasses import dataclass, replace

import astropy.units as u
import numpy as np

from exolab._analysis.velocities.model.likelihood import Likelihood, Solution
from exolab._analysis.velocities.model.starts import starting_orbits
from exolab._analysis.velocities.periodograms import false_alarms
from exolab._analysis.velocities.periodograms.false_alarms import SIGNIFICANT
from exolab._analysis.velocities.periodograms.sines import SHORTEST, Periodogram, sine_search
from exolab._analysis.velocities.periodograms.spikes import spike_periods
from exolab._core.checks import Floats
from exolab._core.measured import last_digit

AS_GOOD = 4.6  # in log-likelihood: odds of less than 100 to 1
SPIKY_E = 0.4  # above it, any of P, P/2, P/3 ... may have the periodogram's highest peak
_HARMONICS = np.arange(2, 9)
_PEAKS, _HIGH, _CLOSE = 6, 0.7, 0.8  # tried if so high, and fitted if they gain so much (tuned)
_ONE_PEAK = 0.3  # cycles over all the data: periods that differ by less are the same
_MUCH_LEFT = 0.1  # of the variance. If sines leave more, and it is no noise, try spikes (tuned)
_ROUGH_GUESS = 1.1  # how far off the user's period may be


@dataclass(frozen=True)
class Signal:
    """The best solution with one more planet, and then its rivals."""

    solutions: list[Solution]
    false_alarm: float

    def aliases(self, baseline: float, shared: float) -> list[float]:
        """The other periods that fit about as well, if `shared` rows count as one."""
        periods, least = list[float](), self.solutions[0].log_likelihood - AS_GOOD * shared
        for period in (x.planets[-1].period for x in self.solutions if x.log_likelihood > least):
            if all(abs(1 / period - 1 / other) > _ONE_PEAK / baseline for other in periods):
                periods.append(period)
        return periods[1:]


class NextPlanet:
    def __init__(self, likelihood: Likelihood, known: Solution) -> None:
        self.likelihood, self.known = likelihood, known
        self.used = likelihood.unknowns(len(known.planets))
        # The errors include the jitter, or a few very precise nights would drown all the others.
        self.data = replace(likelihood.data, velocity=known.residuals, error=known.sigma)
        self.everywhere = (SHORTEST.value, 2 * self.data.span)

    def is_possible(self) -> bool:
        enough = len(np.unique(self.data.time)) >= self.used + self.likelihood.free + 2
        return bool(enough and np.std(self.data.velocity / self.data.error) > 1e-6)

    def strongest_sine(self) -> tuple[float, float]:
        """Its period and false-alarm probability, with no fit."""
        search = sine_search(self.data)
        return search.best_period.value, self._false_alarm_of(search, *self.everywhere)

    def anywhere(self) -> Signal:
        search = sine_search(self.data)
        peaks = search.peaks(_PEAKS).value
        heights = np.interp(peaks, search.period.value, search.power)
        solutions = self._refined(peaks[heights > _HIGH * heights[0]])
        if (newest := solutions[0].planets[-1]).e > SPIKY_E:
            solutions += self._refined(np.multiply(newest.period, _HARMONICS))
        left = min(np.mean(solution.residuals**2) for solution in solutions)
        is_noise = left <= 2 * np.median(self.likelihood.data.error**2)
        is_little = left <= _MUCH_LEFT * np.mean(self.data.velocity**2)
        if not (is_noise or is_little or self.likelihood.circular):
            solutions += self._refined(spike_periods(self.data, _PEAKS))
        return self._judged(solutions, search, *self.everywhere)

    def near(self, guess: float) -> Signal:
        """Within the guess's last digit, unless a far clearer signal lies a little further off."""
        peak_width = guess / self.data.span
        margin = min(1 + max(last_digit(guess) / guess, peak_width / 4), _ROUGH_GUESS)
        close, rough = self.within(guess, margin), self.within(guess, _ROUGH_GUESS)
        best = close.solutions[0]
        gain = rough.solutions[0].log_likelihood - best.log_likelihood
        gain /= self.data.crowding(best.residuals / best.sigma)
        return rough if gain > AS_GOOD and rough.false_alarm < SIGNIFICANT else close

    def within(self, guess: float, factor: float) -> Signal:
        search = sine_search(self.data, guess / factor * u.day, guess * factor * u.day)
        solutions = self._refined(np.append(search.peaks(_PEAKS).value, guess))
        return self._judged(solutions, search, guess / factor, guess * factor)

    def _refined(self, periods: Floats) -> list[Solution]:
        """Fits from the best coarse orbits, and from the best at each period that comes close."""
        each = (starting_orbits(self.data, P, self.likelihood.circular) for P in periods)
        best, *others = sorted((sorted(x, reverse=True) for x in each), reverse=True) or [[]]
        starts = best[:2] + [(gain, x) for (gain, x), *_ in others if gain > _CLOSE * best[0][0]]
        return _best_first([self.likelihood.maximise([*self.known.planets, x]) for _, x in starts])

    def _judged(self, fits: list[Solution], search: Periodogram, low: float, high: float) -> Signal:
        fits, band = _best_first(fits), 1 / low - 1 / high
        by_orbit = false_alarms.of_orbit(self.data, fits[0].residuals, band, self.used)
        if by_orbit > SIGNIFICANT:  # at best the sine is believable, so no spike may outbid it
            fits = [x for x in fits if x.planets[-1].e < 2 * SPIKY_E] or fits
        return Signal(fits, min(self._false_alarm_of(search, low, high), by_orbit))

    def _false_alarm_of(self, search: Periodogram, low: float, high: float) -> float:
        data = false_alarms.separate_evidence(self.data, self.used)
        if data is not self.data:
            search = sine_search(data, low * u.day, high * u.day)
        return false_alarms.of_sine(data, search.power.max(), 1 / low - 1 / high, self.used)


def _best_first(solutions: list[Solution]) -> list[Solution]:
    return sorted(solutions, key=lambda solution: -solution.log_likelihood)
