"""What was done to the data, and the doubts about a fit's numbers. None decides the verdict."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from exolab._analysis.velocities.fit import FittedOrbits
from exolab._analysis.velocities.model.keplerian import crossing_pair
from exolab._analysis.velocities.outliers.clipping import CROWD
from exolab._analysis.velocities.periodograms.false_alarms import SIGNIFICANT
from exolab._analysis.velocities.periodograms.signals import SPIKY_E
from exolab._analysis.velocities.prepare import PreparedVelocities
from exolab._analysis.velocities.results import described
from exolab._analysis.wording import Doubt, say
from exolab._core.measured import last_digit
from exolab._core.phrases import advised, chance, named, with_error

_DISTINCT = 4  # error bars between the user's period and the data's: more than rough errors explain


def notes_on_orbits(prepared: PreparedVelocities, fitted: FittedOrbits) -> list[str]:
    steps = [_set_aside, _about_the_orbits, _why_no_more]
    return [note for step in steps for note in step(prepared, fitted)]


def _set_aside(prepared: PreparedVelocities, fitted: FittedOrbits) -> Iterator[str]:
    data, rows, time = prepared.data, fitted.found.aside.copy(), prepared.data.time + prepared.epoch
    # A sharp orbit has a spike, and those rows may have been on it.
    kind = Doubt if any(x.eccentricity > SPIKY_E for x in fitted.result.planets) else str
    for bad in np.flatnonzero(np.bincount(data.night, rows) >= CROWD):
        own = rows & (data.night == bad)
        rows &= ~own
        gap = np.median(fitted.found.solution.residuals_in(data)[own])
        yield kind(say("orbit.wild_night", time=time[own].min(), count=own.sum(), gap=gap))
    if rows.any():
        listed = (say("orbit.wild_row", v=data.velocity[n], t=time[n]) for n in rows.nonzero()[0])
        yield kind(say("orbit.wild_rows", count=rows.sum(), rows=named(listed)))
    if repeats := len(prepared.places) - len(time):
        yield say("report.repeats", count=repeats)


def _about_the_orbits(prepared: PreparedVelocities, fitted: FittedOrbits) -> Iterator[str]:
    fit, found = fitted.result, fitted.found
    if prepared.guesses and fit.planets and not prepared.inputs.forced:
        guess, orbit = prepared.guesses[0], fitted.unaided.planets[0]
        period, error = orbit.period.value, orbit.period_error.value
        if abs(period - guess) > max(last_digit(guess), _DISTINCT * error):
            yield Doubt(say("orbit.other_period", period=period, guess=guess))
    if pair := crossing_pair(found.solution.planets):
        yield Doubt(say("orbit.cross", one=min(pair) + 1, other=max(pair) + 1))
    elif found.crossing:
        orbits = (say("orbit.brief", x=planet) for planet in found.crossing.planets)
        yield Doubt(say("orbit.could_cross", orbits="; ".join(orbits)))
    if fit.drift is not None and fit.drift_error is not None:
        key = "orbit.bent_drift" if found.likelihood.drift > 1 else "orbit.drift"
        yield say(key, drift=with_error(fit.drift.value, fit.drift_error.value))
    imposed = ("kept_period", "held_circular", "widened")
    yield from (say(f"orbit.{name}") for name in imposed if getattr(fitted, name))
    if not found.solution.converged or any(map(np.isnan, fit.offset_errors.values())):
        yield Doubt(say("orbit.unsettled"))


def _why_no_more(prepared: PreparedVelocities, fitted: FittedOrbits) -> Iterator[str]:
    found = fitted.found
    if found.too_short:
        yield say("orbit.too_short", hours=24 * found.likelihood.data.span)
    if found.too_few_points:
        yield say("orbit.too_few")
    if weak := found.too_weak:
        circles = replace(found.likelihood, circular=True)
        orbit = described(circles, circles.maximise(weak.solutions[0].planets), 0).planets[-1]
        K = with_error(orbit.semi_amplitude.value, orbit.semi_amplitude_error.value)
        key = "orbit.nothing_left" if found.signals else "orbit.nothing_at_all"
        yield say(key, period=orbit.period.value, K=K, chance=chance(weak.false_alarm))
    if found.left_over and found.left_over[1] < SIGNIFICANT:
        left, count = say("orbit.left_over", period=found.left_over[0]), prepared.planets + 1
        more = say("orbit.more", count=count), say("orbit.more_in_a_box", count=count)
        yield f"{left} {say('orbit.elsewhere')}" if weak else advised(left, *more)
