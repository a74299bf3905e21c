"""Stage 4: the tests that a dip must pass. Each case is named after its sentence."""

from dataclasses import replace
from typing import Any

import astropy.units as u
import numpy as np
from astropy.stats import mad_std

from exolab._analysis.transits import evidence
from exolab._analysis.transits.each_dip import MANY_DIPS
from exolab._analysis.transits.evidence import Evidence
from exolab._analysis.transits.fit import FittedDip
from exolab._analysis.transits.notes import DIFFERENT, MATTERS, RARE, notes_on_dip
from exolab._analysis.transits.results import TransitFit
from exolab._analysis.verdicts import AGAINST, Check, doubts_among, judged, untested
from exolab._analysis.wording import Doubt, say
from exolab._core.measured import last_digit

_STRONG = 7.1  # signal-to-noise ratio against the curve's own noise: Kepler's limit
_WELL_MEASURED = 4.5  # error bars of the fitted depth, which allow for trends and red noise (tuned)
_UNIQUE = 1.5  # times the strongest rival. Noise's best signal seldom leads by so much (tuned)
_FEWEST_DIPS = 3  # the Robovetter's and LEO-Vetter's limit: any two dips give a period
_SURE = 2  # error bars, wherever a measured value is held against a limit
_BY_CHANCE = 0.01  # so that no more than that share of stars with no planet pass
_CLOCKS = 0.01  # days by which JD and BJD, or a known planet's times, may differ
_ODD_EVEN = 3.5  # sigmas between odd and even dips. LEO-Vetter takes 3, of two tests together
_FADED = 0.5  # of the depth: a change or scatter that neither spots nor dilution explain (tuned)
_SHAPE, _OTHER_SHAPE = 4, -16  # a transit's lead in chi-square over its best rival: 2 and -4 sigmas
_NOT_BEATEN = -9  # the lead that is enough for many dips, since so many glitches do not keep time
_IN_STEP = np.array([1 / 3, 1 / 2, 1, 2, 3, 4, 5, 6])  # dips to a cycle of the star
_SECOND = 4.5  # sigmas: noise gives such a dip in about one fold of 1000
_PLANETS_GLOW = 0.1  # of the transit's depth: LEO-Vetter's limit for a planet's own eclipse
_RESTLESS, _CLOUDED = 1.3, 2  # times the errors or scatter beside the dip. Clear nights give 1
_FOLLOWS = 0.8  # correlation with the dip: the column then shares two thirds of its variance
_LARGEST = 2.2  # Jupiter radii: a little above the largest known transiting planets
_RESOLVED = 4  # exposures. A shorter dip is smeared into a V, whatever its shape
_LOOSE = 0.3  # share by which the radius of a grazing body may be uncertain (tuned)
_OTHER_STAR = 2.5  # a factor in a / R*, which takes e over 0.7; or for one dip, widths of its prior
_CLOSEST = 2  # a / R*: LEO-Vetter's limit for an orbit that can exist
_UNKNOWN_STAR = 2  # factor by which a radius may be off, if the star's size is only inferred


def vet_dips(fits: list[FittedDip]) -> TransitFit:
    """The one with the fewest tests against it. Of two candidates, the one with more dips."""
    results = [_vetted(fitted) for fitted in fits]
    return min(results, key=lambda x: sum(y.outcome in AGAINST for y in x.checks) or -x.transits)


def _vetted(fitted: FittedDip) -> TransitFit:
    found = evidence.gathered(fitted)
    tests = [_strong, _unique, _repeats, _alike, _shape, _second_eclipse, _calm, _size]
    checks = tuple(test(found) for test in tests)
    notes = (*notes_on_dip(fitted, found.dips), *doubts_among(x.sentence for x in checks))
    return replace(fitted.result, checks=checks, notes=notes, _evidence=found)


def _strong(found: Evidence) -> Check:
    """One night is too short to show its own noise, so there the fitted depth alone counts."""
    fitted = found.fit.box.depth / found.fit.depth_error
    value, limit = (found.fold.strength, _STRONG) if found.fold else (fitted, _WELL_MEASURED)
    is_loose = fitted < _WELL_MEASURED and found.fit.windows.transits < _FEWEST_DIPS
    undecided = {"weak": value < limit, "loose": is_loose}
    return judged("strong", value, limit, undecided=undecided, fitted=fitted)


def _unique(found: Evidence) -> Check:
    if not (fold := found.fold):
        return untested("unique", _UNIQUE)
    lead = fold.strength / max(fold.rival, fold.inverted, 1)
    return judged("unique", lead, _UNIQUE, {"rivalled": lead < 1}, {"close": lead < _UNIQUE})


def _repeats(found: Evidence) -> Check:
    count, dips = found.fit.windows.transits, found.dips
    if (known := _on_time(found)) and (count < _FEWEST_DIPS or isinstance(known.sentence, Doubt)):
        return known
    rank = np.argsort(np.argsort(-dips.depth / dips.depth_error))
    depth, error = dips.mean("depth", rank >= _FEWEST_DIPS - 1)
    by_chance = found.fold and found.fold.chance > _BY_CHANCE
    waiting = {"once": count == 1, "twice": count == 2}
    undecided = {"two_only": depth < _SURE * error, "by_chance": by_chance}
    undecided["same_hour"] = evidence.keeps_the_earths_time(found)
    return judged("repeats", count, _FEWEST_DIPS, None, undecided if count > 2 else None, waiting)


def _on_time(found: Evidence) -> Check | None:
    """Against the user's ephemeris. With a period alone, the first dip foretells the second."""
    fit, period, mid_time = found.fit, found.prepared.period, found.prepared.mid_time
    if not period or (mid_time is None and fit.windows.transits != 2):
        return None
    since = found.dips.time - (found.dips.time[0] if mid_time is None else mid_time)
    orbits = np.rint(since / period)
    late, rounding = max(abs(since - orbits * period)), max(abs(orbits)) * last_digit(period) / 2
    limit = fit.box.duration / 4 + _CLOCKS + rounding
    waiting = {"rough": rounding > fit.box.duration / 2}
    undecided = {"mistimed": late > limit, "partial": fit.cut_short}
    return judged("on_time", 1440 * late, 1440 * limit, None, undecided, waiting)


def _alike(found: Evidence) -> Check:
    dips, box = found.dips, found.fit.box
    if not box.period:
        return untested("alike", _ODD_EVEN)
    odd, *pair = dips.contrast("depth", dips.epoch % 2 == 1)
    apart, *lateness = dips.contrast("late", dips.epoch % 2 == 1)
    split, halves = dips.best_split()[0], [np.median(x) for x in np.array_split(dips.depth, 2)]
    alternate = odd > max(_ODD_EVEN, split - 1e-9) and np.ptp(pair) > MATTERS
    noise = np.sqrt(len(dips.time)) / max(found.fold.strength, 1) if found.fold else 0
    usual = max(_FADED, _SURE * noise, _SURE * np.median(dips.depth_error))
    is_missing = min(pair) < _PLANETS_GLOW * max(pair)
    undecided = {
        "missing": alternate and is_missing,
        "alternate": alternate,
        "uneven": apart > DIFFERENT and np.ptp(lateness) > MATTERS * box.duration,
        "fades": split > DIFFERENT and min(halves) < _FADED * max(halves),
        "scattered": mad_std(dips.depth) > usual and dips.chance_of_scatter() < RARE,
    }
    # Of a few dips, one may be a little odd for a reason of its own.
    is_plain = odd > DIFFERENT and (len(dips.time) >= MANY_DIPS or min(pair) < _FADED * max(pair))
    failed = {"alternate": alternate and is_plain and not is_missing}
    return judged("alike", odd, _ODD_EVEN, failed, undecided, depths=box.depth * np.sort(pair))


def _shape(found: Evidence) -> Check:
    (lead, name, _), period, cycle = found.rival, found.fit.box.period, found.prepared.rotation
    limit = _SHAPE if found.fit.windows.transits < MANY_DIPS else _NOT_BEATEN
    span = found.prepared.data.span  # in step is to slip by under half a cycle in all that time
    in_step = period and cycle and min(abs(1 / period - _IN_STEP / cycle)) * span < 0.5
    raw, cleaned = found.prepared.raw.flux, found.prepared.data.flux
    swing = np.std(raw - cleaned) / np.median(raw) / found.fit.box.depth
    undecided = {f"or_{name}": lead < limit, "in_step": in_step and swing > _PLANETS_GLOW / 2}
    failed, tie = {name: lead < _OTHER_SHAPE}, {"tie": lead < _SHAPE}
    return judged("shape", lead, limit, failed, undecided, passed=tie, lag=-lead, cycle=cycle)


def _second_eclipse(found: Evidence) -> Check:
    """A planet's own eclipse is at most (R* / a)^2 of its transit, if it sends back all it gets."""
    fold, box = found.fold, found.fit.box
    if not (fold and box.period):
        return untested("second_eclipse", _SECOND)
    value, depth = fold.second_strength, fold.second_depth
    is_seen = value > max(_SECOND, _UNIQUE * fold.rival)
    least = depth / box.depth * (1 - _SURE / max(value, 1)) if is_seen else 0
    failed, glow = {"star": least > _PLANETS_GLOW}, {"glow": is_seen}
    undecided = {"faint": least > found.fit.planet.crossing().axis ** -2}
    blanks: dict[str, Any] = {"depth": depth, "phase": fold.second_offset / box.period % 1}
    return judged("second_eclipse", value, _SECOND, failed, undecided, passed=glow, **blanks)


def _calm(found: Evidence) -> Check:
    fit, conditions = found.fit, found.prepared.conditions
    errors, scatter = evidence.unrest(fit)
    value, is_lone = max(errors, scatter), fit.windows.transits < _FEWEST_DIPS
    # Timing variations raise the scatter too, and a cloud may pass while a known planet transits.
    failed = {"clouded": (value if is_lone else errors) > _CLOUDED and not found.prepared.mid_time}
    pairs = [(evidence.likeness(fit, x), say(f"column.{name}")) for name, x in conditions.items()]
    likeness, column = max(pairs, default=(0, ""))
    undecided = {"restless": value > _RESTLESS, "follows": likeness > _FOLLOWS}
    return judged("calm", value, _RESTLESS, failed, undecided, likeness=likeness, column=column)


def _size(found: Evidence) -> Check:
    planet, errors, given = found.fit.planet, found.fit.errors, found.prepared.star_radius
    inferred = evidence.smallest_star(found, _SURE)
    star, source = (given, "given") if given else (inferred, "inferred") if inferred else (1, "sun")
    radius, of_star = planet.radius_ratio * star * u.R_sun.to(u.R_jup), found.prepared.radius_error
    spread = _SURE * np.hypot(errors.radius_ratio / planet.radius_ratio, of_star / star)
    failed = {"too_large": radius * (1 - spread) > _LARGEST * (1 if given else _UNKNOWN_STAR)}
    is_resolved = planet.duration > _RESOLVED * np.median(found.fit.windows.exposure)
    is_open = planet.is_grazing() and (spread > _LOOSE or planet.impact_parameter() > 1)
    undecided = {"large": radius > _LARGEST, "grazing": is_resolved and is_open}
    if period := found.fit.box.period or found.prepared.period:
        known, axis = found.prepared.known_orbit(period), evidence.axis_at(planet, period)
        room = _OTHER_STAR if found.fit.box.period else np.exp(_OTHER_STAR * known.width)
        undecided["long"] = axis < max(_CLOSEST, (known.axis or 0) / room)
        undecided["short"] = axis > (known.axis or np.inf) * room
    basis = say(f"size.{source}", star=star)
    return judged("size", radius, _LARGEST, failed, undecided, star=basis)
