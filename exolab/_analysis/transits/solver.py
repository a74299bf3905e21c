"""Fits a transit to its windows, along with their trends and their noise."""

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import OptimizeResult, least_squares

from exolab._analysis.transits.detrending import averaging
from exolab._analysis.transits.detrending.averaging import Explanation
from exolab._analysis.transits.detrending.windows import Detrender, Windows
from exolab._analysis.transits.model.box import Box
from exolab._analysis.transits.model.limb_darkened import Parameters
from exolab._core.checks import Floats
from exolab._core.measured import point_to_point_scatter

# Weak Gaussian priors: the mean and spread of paths at random, and of Sun-like stars' limbs.
_PRIOR = Parameters(grazing=0.33, u1_plus_u2=0.65, u2=0.25)
_PRIOR_WIDTH = Parameters(grazing=0.3, u1_plus_u2=0.15, u2=0.15)
_HAS_PRIOR = np.array(_PRIOR_WIDTH) > 0
_HIGHEST = Parameters(radius_ratio=0.9, grazing=0.99, u1_plus_u2=1, u2=0.6)  # past any planet's
_SHRINK, _GROW = 0.2, 3  # how far the duration may move from the search's, as factors
WIDE, _WIDEST = 0.3, 0.4  # durations, in periods: that of a start, and that of a skimming orbit
_NO_PERIOD = 1000  # durations: an orbit so wide that the path across the star is straight
_NUDGE = 1e-5  # of each parameter's scale, for derivatives
_MOST_ROUNDS, _SETTLED = 3, 0.1  # of choosing a trend; and the chi-square that ends a fit
_NEAR_CENTRAL, _FAR_FROM_CENTRAL = 1.5, 10  # sigmas. Nearer, the errors allow for it (tuned)
_OTHER_DURATION, _HOPELESS = 0.1, 1.25  # a share, and a ratio of scatters: worth a full fit or not
Start = Parameters | None


class KnownOrbit(NamedTuple):
    """For a lone transit. `axis` is a / R*, and `width` is that of a prior on its logarithm."""

    period: float
    axis: float | None = None
    width: float = 0


@dataclass(frozen=True)
class TransitSolution:
    """`box` is the fitted dip, `gain` the chi-square that it removes, and `noise` in errors."""

    planet: Parameters
    covariance: Floats
    box: Box
    gain: float
    noise: float
    converged: bool
    windows: Windows
    chosen: Explanation
    trend: Floats
    residuals: Floats
    jacobian: Parameters  # with an array for each

    @property
    def errors(self) -> Parameters:
        return Parameters(*np.sqrt(np.diag(self.covariance)))

    @property
    def depth_error(self) -> float:
        nudged = (Parameters(*x) for x in self.planet + _NUDGE / 10 * np.eye(len(self.planet)))
        gradient = np.array([x.depth() - self.box.depth for x in nudged]) / (_NUDGE / 10)
        return float(np.sqrt(gradient @ self.covariance @ gradient))

    @property
    def dip(self) -> Floats:
        """The change of flux that the planet makes."""
        return np.asarray(self.trend * (self.windows.models(self.planet)[0] - 1))

    @property
    def cut_short(self) -> bool:
        """Whether too few dips were seen from start to end."""
        if self.box.period is not None:
            return self.windows.cut_short
        offset = self.box.offset(self.windows.data.time) / self.box.duration
        return bool(min(np.sum(offset < -0.5), np.sum(offset > 0.5)) < 2)

    def detrender(self, white: bool = False) -> Detrender:
        noise = self.windows.white_noise() if white else self.chosen.noise
        return Detrender(self.windows, noise, self.chosen.baseline.columns)


class Solver:
    def __init__(self, windows: Windows, known: KnownOrbit | None, start: Start) -> None:
        self.windows, self.known, data = windows, known, windows.data
        self.planet = start = start or self._first_guess()
        mid_time, period, length = start.mid_time, start.period, start.duration
        slip = length * period / max(data.span, period)  # moves the last dip by its own length
        self._free = np.array([x != "period" or windows.transits > 1 for x in Parameters._fields])
        self._scale = np.array(Parameters(length, slip, start.radius_ratio, length, 1, 1, 1))
        self._low = Parameters(mid_time - length, period - slip, 1e-5, _SHRINK * length)
        longest = min(_GROW * length, _WIDEST * period)
        self._high = _HIGHEST._replace(mid_time=mid_time + length, period=period + slip)
        self._high, self._trend = self._high._replace(duration=longest), np.ones(len(data))
        self._latest: tuple[Parameters, Any] = (Parameters(), None)  # last linearised, with models
        jumps = point_to_point_scatter((data.flux - windows.models(start)[0]) / data.error)
        self._error = max(jumps, 1e-3) * data.error

    def solve(self, thoroughly: bool) -> TransitSolution:
        """Unless `thoroughly`, the noise is taken to be white."""
        options, last = self._options(red=False), None
        for _ in range(_MOST_ROUNDS):
            best = averaging.chosen(self.windows, options)
            if last == (last := (best.baseline.name, best.noise.amplitude)):
                break
            found, used = self._optimise(best), best
            options = self._options(thoroughly)
        solution = self._solution(options, bool(found.success))
        return self._allowing_a_central_path(solution, used, found.cost) if thoroughly else solution

    def _first_guess(self) -> Parameters:
        box, time = self.windows.box, self.windows.data.time
        # Counting from the middle of the data keeps period and mid-time nearly independent.
        middle = time[np.argmin(np.abs(time - time.mean()))]
        period = self.known.period if self.known else _NO_PERIOD * box.duration
        period = box.period if box.period and self.windows.transits > 1 else period
        k, duration = np.sqrt(np.clip(box.depth, 1e-8, 0.5)), min(1.1 * box.duration, WIDE * period)
        guess = _PRIOR._replace(mid_time=middle - box.offset(middle), period=period)
        return guess._replace(radius_ratio=k, duration=duration)

    def _residuals(self, planet: Parameters, model: Floats) -> Floats:
        """The data less the dip, and then how far the parameters are from their priors."""
        surprise = np.subtract(_PRIOR, planet)[_HAS_PRIOR] / np.array(_PRIOR_WIDTH)[_HAS_PRIOR]
        if self.known and self.known.axis:
            ratio = self.known.axis / planet.crossing().axis
            surprise = np.append(surprise, np.log(ratio) / self.known.width)
        return np.append(self.windows.data.flux - self._trend * (model - 1), surprise)

    def _linearised(self, planet: Parameters) -> Floats:
        """The residuals, beside the model's Jacobian by the free parameters in their own scales."""
        nudges = np.where(planet + _NUDGE * self._scale > self._high, -_NUDGE, _NUDGE)
        nudged = [Parameters(*x) for x in (planet + np.diag(nudges * self._scale))[self._free]]
        if planet != self._latest[0]:
            self._latest = planet, self.windows.models(planet, *nudged)
        here, *others = map(self._residuals, [planet, *nudged], self._latest[1])
        return np.column_stack([here, (here - np.array(others)).T / nudges[self._free]])

    def _options(self, red: bool) -> list[Explanation]:
        data, prior = np.split(self._linearised(self.planet), [len(self.windows.data)])
        duration = self.planet.duration if red else None
        return averaging.explanations(self.windows, self._error, data, prior, duration)

    def _optimise(self, option: Explanation) -> OptimizeResult:
        free, count = self._free, len(self.windows.data)
        start = np.clip(self.planet, self._low, self._high)
        detrend = Detrender(self.windows, option.noise, option.baseline.columns)

        def planet_at(steps: Floats) -> Parameters:
            values = start.copy()
            values[free] += (steps - 1) * self._scale[free]
            return Parameters(*values.clip(self._low, self._high))

        def residuals(planet: Parameters) -> Floats:
            return self._residuals(planet, self.windows.models(planet)[0])

        def in_errors(table: Floats) -> Floats:
            return np.vstack([detrend(table[:count]) / option.scatter, table[count:]])

        found = least_squares(
            lambda steps: in_errors(residuals(planet_at(steps))[:, None])[:, 0],
            np.ones(free.sum()),
            lambda steps: -in_errors(self._linearised(planet_at(steps))[:, 1:]),
            [1 + ((edge - start) / self._scale)[free] for edge in (self._low, self._high)],
            ftol=_SETTLED / count,
            max_nfev=100,
        )
        self.planet = planet_at(found.x)
        self._trend = np.maximum(detrend.trend_in(residuals(self.planet)[:count]), 1e-3)
        return found

    def _allowing_a_central_path(
        self, fit: TransitSolution, option: Explanation, cost: float
    ) -> TransitSolution:
        """A smaller planet on a central path often fits better than the errors would suggest."""
        if not _NEAR_CENTRAL < fit.planet.grazing / fit.errors.grazing < _FAR_FROM_CENTRAL:
            return fit
        central = copy(self)
        central.planet = self.planet._replace(grazing=0.01)
        central._high = self._high._replace(grazing=0.02)
        worse = 2 * (central._optimise(option).cost - cost)
        shift = Parameters(*np.subtract(central.planet, fit.planet))
        allowed = fit.errors.radius_ratio**2 / (shift.radius_ratio**2 + 1e-300)
        lacking = max(1 / max(worse, 1) - allowed, 0)
        return replace(fit, covariance=fit.covariance + lacking * np.outer(shift, shift))

    def _solution(self, options: list[Explanation], converged: bool) -> TransitSolution:
        windows, planet, data = self.windows, self.planet, self.windows.data
        scales, best = np.diag(self._scale)[self._free], averaging.chosen(windows, options)
        covariance = scales.T @ averaging.averaged_covariance(windows, options) @ scales
        table = self._linearised(planet)[: len(data)]
        without_dip, jacobian = table[:, 0], table[:, 1:] @ np.diag(1 / self._scale)[self._free]
        residuals = without_dip - self._trend
        detrend = Detrender(windows, windows.white_noise(), best.baseline.columns)
        gain = np.subtract(*np.sum(detrend(np.column_stack([data.flux, without_dip])) ** 2, 0))
        noise = replace(data, flux=residuals).noise_factor(planet.duration / 4)
        period = None if windows.transits < 2 else planet.period
        box = Box(period, planet.mid_time, planet.duration, planet.depth())
        rest = windows, best, self._trend, residuals, Parameters(*jacobian.T)
        return TransitSolution(planet, covariance, box, gain, noise, converged, *rest)


def other_endings(fit: TransitSolution, known: KnownOrbit | None) -> Iterator[TransitSolution]:
    """Half a dip on a bent trend can mimic a whole one. So keep one edge, and move the other."""
    time, planet = fit.windows.data.time, fit.planet
    for side, end in [(1, time.max()), (-1, time.min())]:
        edge = planet.mid_time - side * planet.duration / 2
        seen = side * (end - edge)  # from the edge that is kept, to the end of the data
        if seen > np.ptp(time) or not 0 < seen < _GROW * planet.duration:
            continue
        is_cut = seen < 1.05 * planet.duration  # so try ends within the data, or else one beyond
        for length in seen * np.array([0.5, 0.75] if is_cut else [1.2]):
            if length > WIDE * planet.period:
                continue
            start = planet._replace(mid_time=edge + side * length / 2, duration=length)
            solver = Solver(fit.windows, known, start._replace(grazing=_PRIOR.grazing))
            rough = solver.solve(thoroughly=False)
            is_another = abs(rough.box.duration / planet.duration - 1) > _OTHER_DURATION
            if is_another and np.std(rough.residuals) < _HOPELESS * np.std(fit.residuals):
                yield solver.solve(thoroughly=True)


def with_loose_exposure(fit: TransitSolution, share: float) -> TransitSolution:
    """With errors that allow for exposures that are longer or shorter by that share."""
    change = fit.windows.models(fit.planet, stretch=1 + share) - fit.windows.models(fit.planet)
    by = fit.jacobian
    table = fit.detrender()(np.column_stack([*change, by.radius_ratio, by.duration, by.grazing]))
    information = table.T @ table + np.diag([0, 0, 0, _PRIOR_WIDTH.grazing**-2])
    k, duration, grazing = np.linalg.lstsq(information[1:, 1:], information[0, 1:])[0]
    shift = Parameters(radius_ratio=k, duration=duration, grazing=grazing)
    return replace(fit, covariance=fit.covariance + np.outer(shift, shift))
