"""Stage 2: add planets one at a time, refitting all of them together each time."""

from dataclasses import dataclass, field, replace

import numpy as np

from exolab._analysis.velocities.model.drifts import PRICE_OF_A_POWER, with_fitting_drift
from exolab._analysis.velocities.model.keplerian import crossing_pair
from exolab._analysis.velocities.model.likelihood import Likelihood, Solution
from exolab._analysis.velocities.outliers.clipping import suspects_in, wild_in
from exolab._analysis.velocities.periodograms.false_alarms import SIGNIFICANT
from exolab._analysis.velocities.periodograms.signals import AS_GOOD, NextPlanet, Signal
from exolab._analysis.velocities.prepare import PreparedVelocities
from exolab._core.checks import Mask
from exolab._core.measured import NIGHT
from exolab._core.wording import Progress

_GUESS_MARGIN = 1.05  # how far off the period of a forced planet may be
_PRICE_OF_A_PLANET = 10  # in log-likelihood: about what a just significant one gains
_E_WIDTHS = (None, 0.1, 0.04, 0.015, 0.005)  # ever tighter priors, to keep two orbits apart
_NEARLY_ROUND = 0.01  # at e = 0, omega has no derivative
_TUGGING = 1.2  # the scatter may grow so much for that: no sum of orbits fits two close giants


@dataclass(frozen=True)
class Found:
    """The best solution without the rows that are set `aside`, and why the search stopped."""

    likelihood: Likelihood
    aside: Mask
    solution: Solution
    signals: list[Signal] = field(default_factory=list)  # one for each planet
    too_short: bool = False
    too_few_points: bool = False
    too_weak: Signal | None = None  # the best of what was not kept
    left_over: tuple[float, float] | None = None  # a sine's period and false-alarm probability
    crossing: Solution | None = None  # what fitted better, but had orbits that cross


def search_orbits(prepared: PreparedVelocities, progress: Progress) -> list[Found]:
    """The planets that noise is unlikely to have made: in all rows, and without any suspects."""
    if prepared.inputs.forced:
        return [_forced(prepared)]
    versions = [np.zeros_like(prepared.suspects), prepared.suspects][: 1 + prepared.suspects.any()]
    return [_apart(prepared, _past_wild_rows(prepared, x, progress)) for x in versions]


def _forced(prepared: PreparedVelocities) -> Found:
    likelihood, signals = Likelihood(prepared.data, prepared.circular), list[Signal]()
    solution = likelihood.maximise([])
    for guess in [*prepared.guesses, *[None] * (prepared.planets - len(prepared.guesses))]:
        more = NextPlanet(likelihood, solution)
        signals.append(more.within(guess, _GUESS_MARGIN) if guess else more.anywhere())
        solution = signals[-1].solutions[0]
    return Found(likelihood, prepared.suspects, solution, signals)


def _past_wild_rows(prepared: PreparedVelocities, aside: Mask, progress: Progress) -> Found:
    """A signal may seem weak only because a few rows are far from it, as with a lost minus sign."""
    found = _with_or_without_drift(prepared, aside, progress)
    if found.signals or not found.too_weak:
        return found
    residuals = found.too_weak.solutions[0].residuals_in(prepared.data)
    wild = wild_in(prepared.data, residuals, found.likelihood.unknowns(1))
    if found.likelihood.drift:  # it has hidden them so far
        levelled = found.solution.residuals_in(prepared.data)
        wild |= suspects_in(replace(prepared.data, velocity=levelled))
    if not np.any(wild & ~aside):
        return found
    again = _with_or_without_drift(prepared, wild, progress)
    return again if again.signals else found


def _with_or_without_drift(prepared: PreparedVelocities, aside: Mask, progress: Progress) -> Found:
    """A drift can hide a planet, and part of a long orbit can pass for a drift. So try both."""
    level = Likelihood(prepared.data[~aside], prepared.circular)
    start = Found(level, aside, level.maximise([]))
    if level.data.span < NIGHT:
        return replace(start, too_short=True)
    drifting, solution = with_fitting_drift(level, start.solution)
    starts = [start, Found(drifting, aside, solution)] if drifting.drift else [start]
    options = [_one_by_one(prepared, each, progress) for each in starts]
    best = max((each.solution for each in options), key=lambda x: x.log_likelihood)
    shared = level.data.crowding(best.residuals / best.sigma)
    return max(options, key=lambda each: _merit(each, shared))


def _merit(found: Found, shared: float = 1) -> float:
    """`shared` rows count as one."""
    price = PRICE_OF_A_POWER * found.likelihood.drift + _PRICE_OF_A_PLANET * len(found.signals)
    # An orbit that the data do not cover must be clearly better than a drift.
    beyond = sum(x.period > found.likelihood.data.span for x in found.solution.planets)
    return float(found.solution.log_likelihood / shared - price - PRICE_OF_A_POWER * beyond)


def _one_by_one(prepared: PreparedVelocities, found: Found, progress: Progress) -> Found:
    while (following := NextPlanet(found.likelihood, found.solution)).is_possible():
        progress(len(found.signals) / (prepared.planets + 1))
        if len(found.signals) == prepared.planets:
            return replace(found, left_over=following.strongest_sine())
        guided = prepared.guesses and not found.signals
        signal = following.near(prepared.guesses[0]) if guided else following.anywhere()
        if signal.false_alarm > SIGNIFICANT:
            elsewhere = following.strongest_sine() if guided else None
            return replace(found, too_weak=signal, left_over=elsewhere)
        likelihood, solution = with_fitting_drift(found.likelihood, signal.solutions[0])
        found = Found(likelihood, found.aside, solution, [*found.signals, signal])
    return replace(found, too_few_points=True)


def _apart(prepared: PreparedVelocities, found: Found) -> Found:
    """If two orbits cross, the best fit in which they do not, as long as that is tolerable."""
    if not crossing_pair(found.solution.planets):
        return found
    circles = replace(found.likelihood, circular=True)
    start = Found(circles, found.aside, circles.maximise([]))
    afresh = _one_by_one(replace(prepared, planets=len(found.signals)), start, lambda _: None)
    options = []
    for each in (x for x in (found, afresh) if len(x.signals) == len(found.signals)):
        rounded = circles.maximise(each.solution.planets)
        planets = [planet._replace(x=_NEARLY_ROUND) for planet in rounded.planets]
        for width in _E_WIDTHS:
            likelihood = replace(each.likelihood, circular=prepared.circular, e_width=width)
            if not crossing_pair((solution := likelihood.maximise(planets)).planets):
                options.append(replace(each, likelihood=likelihood, solution=solution))
                break
    best = max(options, key=_merit, default=found)
    tolerable = max(2 * AS_GOOD, np.log(_TUGGING) * len(circles.data.time))
    if best is found or _merit(best) < _merit(found) - tolerable:
        return found
    return replace(best, crossing=found.solution)
