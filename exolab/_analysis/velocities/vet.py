"""Stage 4: the tests that a wobble must pass. Each case is named after its sentence."""

from dataclasses import replace
from typing import Any, NamedTuple

import astropy.units as u
import numpy as np

from exolab._analysis.velocities.fit import FittedOrbits
from exolab._analysis.velocities.model.likelihood import YEAR, Likelihood, Solution
from exolab._analysis.velocities.notes import notes_on_orbits
from exolab._analysis.velocities.periodograms.false_alarms import SIGNIFICANT
from exolab._analysis.velocities.prepare import PreparedVelocities
from exolab._analysis.velocities.results import Orbit, VelocityFit
from exolab._analysis.verdicts import Check, doubts_among, judged, untested
from exolab._analysis.wording import Doubt, say
from exolab._core.checks import Floats, Rows
from exolab._core.language import localised
from exolab._core.phrases import chance, named

_FALSE_ALARM = 0.001  # a tenth of the search's limit: stars are noisier than the estimate knows
_CLEARLY = 3  # sigmas: for K to count as measured, and for two measurements to differ
_ORBITS, _NIGHTS = 1.5, 6  # a curve must begin again, on more nights than it has unknowns
_MATTERS_K, _MATTERS_PHASE = 0.1, 0.5  # the share of K, or radians in all, that one night may sway
_SEEN = 2  # sigmas that each half needs by itself
_DIFFERS, _GONE = 0.2, 0.3  # shares of K: more than a second planet would sway it, and next to none
_SURELY = 5  # sigmas, before such a difference makes a false positive
_CLUSTERED = 0.5  # the spectral window at a period. Above it, the nights see little of the cycle
_NEAR_A_DAY = 0.05  # cycles a day from 1 or 2: the aliases of all that is slower than 20 days
_NEAR_A_YEAR = 0.03  # share of a year or half a year: wider than a season's drift (tuned)
_CALENDAR = np.array([2 * YEAR, YEAR / 3, 29.5306])  # rarer, so only an exact match counts
_HEAVIEST = 13  # Jupiters: a heavier body burns deuterium, and counts as a brown dwarf
_LIGHTEST_STAR = 0.08 * u.M_sun  # any lighter does not burn hydrogen


class Case(NamedTuple):
    """One signal, at that `place` among the planets. It is `known` if the user gave its period."""

    prepared: PreparedVelocities
    fitted: FittedOrbits
    likelihood: Likelihood
    solution: Solution
    place: int
    orbit: Orbit

    @property
    def known(self) -> bool:
        return self.place < len(self.prepared.guesses)


def vet_orbits(prepared: PreparedVelocities, fitted: FittedOrbits) -> VelocityFit:
    found, planets, doubts = fitted.found, [], []
    data = found.likelihood.data
    rank = data.night if data.night.max() else np.argsort(np.argsort(data.time))
    groups = {"halves": (2 * rank > rank.max()).astype(np.intp), "instruments": data.instrument}
    for n, orbit in enumerate(fitted.result.planets):
        case = Case(prepared, fitted, found.likelihood, found.solution, n, orbit)
        parts = {name: _amplitudes(case, group) for name, group in groups.items()}
        holds = (_holds(case, name, *part) for name, part in parts.items())
        checks = (_strong(case), _repeats(case), *holds, _sampling(case), _mass(case))
        planets.append(replace(orbit, checks=checks, _parts=parts))
        for doubt in doubts_among(check.sentence for check in checks):
            numbered = Doubt(say("orbit.numbered", number=n + 1, doubt=doubt))
            doubts.append(numbered if len(found.signals) > 1 else doubt)
    notes = (*notes_on_orbits(prepared, fitted), *doubts)
    return replace(fitted.result, planets=tuple(planets), notes=notes)


def _strong(case: Case) -> Check:
    """A period that was known beforehand is evidence too, so it needs only the search's limit."""
    value = case.fitted.found.signals[case.place].false_alarm
    limit = SIGNIFICANT if case.known else _FALSE_ALARM
    ratio = float(case.orbit.semi_amplitude / case.orbit.semi_amplitude_error)
    undecided = {"noise": value > limit, "loose": not ratio > _CLEARLY}
    return judged("wobble", value, limit, undecided=undecided, chance=chance(value), ratio=ratio)


def _repeats(case: Case) -> Check:
    likelihood, by_night, data = case.likelihood, case.fitted.by_night, case.likelihood.data
    planet, covariance = case.solution.planets[case.place], likelihood.covariance(case.solution)
    errors = likelihood.of_planet(np.sqrt(np.diag(covariance)), case.place)
    sways = likelihood.of_planet(np.maximum(by_night.growth, np.abs(by_night.shifts)).T, case.place)
    sway = np.maximum(
        sways.mean_motion / np.fmax(_CLEARLY, _MATTERS_PHASE / data.span / errors.mean_motion),
        sways.K / np.fmax(_CLEARLY, _MATTERS_K * planet.K / errors.K),
    )
    orbits, nights = data.span / planet.period, data.night.max() + 1
    time = case.prepared.epoch + data.time[data.night == sway.argmax()].min()
    undecided = {"few_nights": nights < _NIGHTS and not case.known, "part": orbits < 1}
    undecided |= {"drift": likelihood.drift and orbits < 2, "one_night": sway.max() > 1}
    waiting = {"once": orbits < _ORBITS}
    return judged("cycles", orbits, _ORBITS, None, undecided, waiting, nights=nights, time=time)


def _amplitudes(case: Case, group: Rows) -> tuple[Floats, Floats]:
    """K in each group of rows, with the rest of the orbit held, and its errors."""
    likelihood, sigma, count = case.likelihood, case.solution.sigma, group.max() + 1
    planet = case.solution.planets[case.place]
    shape = planet._replace(K=1).velocity(likelihood.data.time)
    design = np.hstack([np.eye(count)[group] * shape[:, None], likelihood.levels]) / sigma[:, None]
    covariance = np.linalg.inv(design.T @ design + 1e-9 * np.eye(len(design.T)) / sigma.max() ** 2)
    change = covariance @ design.T @ (residuals := case.solution.residuals / sigma)
    shared = likelihood.data.crowding(residuals - design @ change)
    return planet.K + change[:count], np.sqrt(shared * np.diag(covariance)[:count])


def _holds(case: Case, name: str, K: Floats, error: Floats) -> Check:
    """In each half, or each instrument. The one that lies furthest from the others decides."""
    if len(K) == 1:
        return untested(name, _CLEARLY)
    others = (1 - np.eye(len(K))) * error**-2
    rest = others @ K / others.sum(1)
    sigmas = np.abs(K - rest) / np.sqrt(error**2 + 1 / others.sum(1))
    n = int(sigmas.argmax())
    low, high = sorted([K[n], rest[n]])
    label = case.likelihood.data.instruments[n] if name == "instruments" else ""
    blanks: dict[str, Any] = {"own": K[n], "rest": rest[n], "sizes": K, "label": label}
    failed = {"gone": sigmas[n] > _SURELY and low < _GONE * high}
    undecided = {"differs": sigmas[n] > _CLEARLY and high - low > _DIFFERS * high}
    waiting = {"unseen": name == "halves" and any(_SEEN * error > K)}
    return judged(name, sigmas[n], _CLEARLY, failed, undecided, waiting, **blanks)


def _sampling(case: Case) -> Check:
    data, period = case.likelihood.data, case.orbit.period.value
    weight = 1 / np.bincount(data.night)[data.night]
    window = abs(np.average(np.exp(2j * np.pi * data.time / period), weights=weight)) ** 2
    from_a_day = np.abs(1 / period - np.array([1, 2, 1 + 1 / YEAR, 2 + 2 / YEAR])).min()
    close = min(_CLEARLY * case.orbit.period_error.value, _NEAR_A_YEAR * period)
    shared = data.crowding(case.solution.residuals / case.solution.sigma)
    aliases = case.fitted.found.signals[case.place].aliases(data.span, shared)
    planets = [x.period.value for x in case.fitted.unaided.planets]  # those are no aliases
    others = [P for P in aliases if not np.isclose(P, planets, rtol=2e-4).any()]
    listed = named((localised(f"{P:.6g}") for P in others), most=len(others))
    is_imposed = case.known and case.prepared.inputs.forced
    undecided = {
        "aliases": listed and period < data.span and not is_imposed,
        "near_day": from_a_day < _NEAR_A_DAY and not case.known,
        "year": np.isclose(period, [YEAR, YEAR / 2], rtol=_NEAR_A_YEAR).any(),
        "calendar": min(abs(period - _CALENDAR)) < close and not case.known,
        "clustered": window > _CLUSTERED,
    }
    failed = {"day": from_a_day < min(0.5 / data.span, 1 / YEAR) and not case.known}
    return judged("sampling", window, _CLUSTERED, failed, undecided, aliases=listed)


def _mass(case: Case) -> Check:
    orbit, given = case.orbit, case.prepared.inputs.star_mass
    mass = orbit.minimum_mass(1 * u.M_sun if given is None else given).value
    star = (_LIGHTEST_STAR if given is None else given, case.prepared.inputs.star_mass_error)
    least = (orbit.minimum_mass(star[0]) - _SEEN * orbit.minimum_mass_error(*star)).value
    basis = say("mass.sun" if given is None else "mass.given")
    failed, undecided = {"too_heavy": least > _HEAVIEST}, {"heavy": mass > _HEAVIEST}
    return judged("mass", mass, _HEAVIEST, failed, undecided, star=basis)
