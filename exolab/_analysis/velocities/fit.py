"""Stage 3: settle which rows count, the orbits that were found, and their uncertainties."""

from dataclasses import dataclass, replace

import numpy as np

from exolab._analysis.velocities.model.drifts import with_fitting_drift
from exolab._analysis.velocities.outliers.clipping import is_explained, wild_in
from exolab._analysis.velocities.outliers.jackknife import Jackknife, jackknife
from exolab._analysis.velocities.periodograms.signals import AS_GOOD
from exolab._analysis.velocities.prepare import PreparedVelocities
from exolab._analysis.velocities.results import Orbit, VelocityFit, described
from exolab._analysis.velocities.search import Found
from exolab._core.checks import SPEED
from exolab._core.measured import last_digit

_NIGHTS_FOR_A_SPIKE = 3  # a sharp enough orbit can take in any one or two
_SAME_ORBIT = 2  # radians by which two fits may part over all the data
_BOUND = 0.97  # the highest e of a known planet
_MOST_ROUNDS = 3  # of setting rows aside
_AGREES = 3  # error bars between the user's period and the data's, and its lead in precision
_KNOWN_E, _STRONG_K = 0.08, 8  # an error of e, and K in its errors: past these, e is biased (tuned)


@dataclass(frozen=True)
class FittedOrbits:
    """`result` is not yet vetted. `unaided` is the fit before a period or a circle was imposed."""

    found: Found
    result: VelocityFit
    unaided: VelocityFit
    by_night: Jackknife
    widened: bool = False
    kept_period: bool = False
    held_circular: bool = False


def fit_orbits(prepared: PreparedVelocities, attempts: list[Found]) -> FittedOrbits:
    """Suspects keep their say only if an orbit explains them."""
    whole, *others = attempts
    if prepared.inputs.forced:
        return _as_found(prepared, whole)
    found = next((x for x in others if not _takes_in(prepared, whole, x)), whole)
    return _settled(prepared, _without_wild_rows(prepared, found))


def _as_found(prepared: PreparedVelocities, found: Found) -> FittedOrbits:
    by_night = jackknife(found.likelihood, found.solution)
    widening = np.where(prepared.inputs.forced, 1, by_night.widening())
    fit = described(found.likelihood, found.solution, prepared.epoch, widening)
    residuals = found.solution.residuals_in(prepared.data)[prepared.places]
    fit = replace(fit, residuals=residuals * SPEED.unit, _counted=~found.aside[prepared.places])
    widened = bool(np.any(widening[: found.likelihood.free * len(fit.planets)] > 1))
    return FittedOrbits(found, fit, fit, by_night, widened)


def _takes_in(prepared: PreparedVelocities, whole: Found, without: Found) -> bool:
    data, rows = prepared.data, without.aside
    residuals = without.solution.residuals_in(data)
    if whole.signals and whole.aside.any() and not without.signals:
        return True
    if not is_explained(whole.solution.residuals_in(data), residuals, rows):
        return False
    if not wild_in(data, residuals, 0)[rows].any():
        return True
    rates = [planet.mean_motion for x in (whole, without) for planet in x.solution.planets[:1]]
    agree = len(rates) == 2 and np.ptp(rates) * data.span < _SAME_ORBIT
    is_bound = all(planet.e < _BOUND for planet in whole.solution.planets)
    is_repeated = len(np.unique(data.night[rows])) >= _NIGHTS_FOR_A_SPIKE
    return bool(whole.signals and is_bound and (agree or is_repeated))


def _without_wild_rows(prepared: PreparedVelocities, found: Found) -> Found:
    """Now that the orbits are known, more rows may stand out, and suspects may prove harmless."""
    for _ in range(_MOST_ROUNDS if found.signals else 0):
        unknowns = found.likelihood.unknowns(len(found.signals))
        wild = wild_in(prepared.data, found.solution.residuals_in(prepared.data), unknowns)
        if not wild.any() or np.array_equal(wild, found.aside):
            break
        likelihood = replace(found.likelihood, data=prepared.data[~wild])
        refitted = likelihood.maximise(found.solution.planets)
        likelihood, solution = with_fitting_drift(likelihood, refitted)
        found = replace(found, likelihood=likelihood, solution=solution, aside=wild)
    return found


def _settled(prepared: PreparedVelocities, found: Found) -> FittedOrbits:
    """Use the user's period if it is better than the data's, and circles if e cannot be told."""
    fitted = unaided = _as_found(prepared, found)
    if not found.signals:
        return fitted
    likelihood, solution, guesses = found.likelihood, found.solution, prepared.guesses
    held_circular = False
    if kept_period := bool(guesses and _knows_better(guesses[0], fitted.result)):
        likelihood = replace(likelihood, known_period=(guesses[0], last_digit(guesses[0])))
        solution = likelihood.maximise(solution.planets)
        found = replace(found, likelihood=likelihood, solution=solution)
        fitted = _as_found(prepared, found)
    if not all(map(_shape_is_known, fitted.result.planets)):
        circles = replace(likelihood, circular=True)
        rounded = circles.maximise(solution.planets)
        if solution.log_likelihood - rounded.log_likelihood < AS_GOOD * len(found.signals):
            found, held_circular = replace(found, likelihood=circles, solution=rounded), True
            fitted = _as_found(prepared, found)
    false_alarms = tuple(each.false_alarm for each in found.signals)
    result = replace(fitted.result, false_alarm_probabilities=false_alarms)
    fitted = replace(fitted, result=result, unaided=unaided.result)
    return replace(fitted, kept_period=kept_period, held_circular=held_circular)


def _knows_better(guess: float, fit: VelocityFit) -> bool:
    period, error = fit.planets[0].period.value, fit.planets[0].period_error.value
    return bool(last_digit(guess) < error / _AGREES and abs(period - guess) < _AGREES * error)


def _shape_is_known(orbit: Orbit) -> bool:
    is_strong = orbit.semi_amplitude > _STRONG_K * orbit.semi_amplitude_error
    return bool(is_strong and 0 < orbit.eccentricity_error < _KNOWN_E)
