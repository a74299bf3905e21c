"""What was done to the data, and the doubts about a fit's numbers. None decides the verdict."""

from collections.abc import Iterator

import numpy as np
from scipy.special import chdtrc

from exolab._analysis.transits.each_dip import EachDip
from exolab._analysis.transits.fit import FittedDip
from exolab._analysis.transits.noise.outliers import dropouts
from exolab._analysis.transits.observation import LONG_EXPOSURE
from exolab._analysis.wording import Doubt, say
from exolab._core.language import localised
from exolab._core.measured import NIGHT
from exolab._core.phrases import named

RARE = 1e-4  # the chance that a chi-square test takes noise for a fault
DIFFERENT = 4  # sigmas between two groups of dips, if the split was chosen among many (tuned)
MATTERS, _SPREAD = 0.08, 0.15  # of the depth: a difference and a scatter that spots seldom cause
_DISTINCT = 3  # error bars between two periods
_NEARER = 5  # times: the user's period then settles which of two is meant
_NOTICEABLE = 0.5  # minutes of timing variation. Less smears no transit
_SMEARED = 1.5  # exposures to a duration, or to the wait between points, beyond any rounding
_LONGEST = 2  # days: a transit so long needs an orbit of 50 years round the Sun


def notes_on_dip(fitted: FittedDip, dips: EachDip) -> list[str]:
    doubts = [*_other_periods(fitted, dips), *_timing(fitted, dips)]
    return [*doubts, *_depths(fitted, dips), *_loose_ends(fitted), *_allowed_for(fitted)]


def _other_periods(fitted: FittedDip, dips: EachDip) -> Iterator[str]:
    fit, guess = fitted.solution, fitted.prepared.period
    if (period := fit.box.period) is None:
        yield say("dip.one_transit")
        return
    margin = _DISTINCT * fit.errors.period
    others = [x.period for x in fitted.rivals if x.period and abs(x.period - period) > margin]
    if guess is None:
        others += [period / n for n in (2, 3) if not fit.box.dips_between(fitted.flat, n).size]
        orbits = np.gcd.reduce((dips.epoch - dips.epoch[0]).astype(int))
        others += [orbits * period] if orbits > 1 else []
    if others:
        settled = guess and all(abs(P - guess) > _NEARER * abs(period - guess) for P in others)
        listed = named(dict.fromkeys(localised(f"{P:.6g}") for P in others))
        note = say("dip.other_periods", periods=listed)
        yield note if settled else Doubt(note)
    if others and fit.windows.transits == 2:
        yield say("dip.two_transits")
    if guess and round(guess / period) > 1:
        yield Doubt(say("dip.dips_between", period=guess))


def _timing(fitted: FittedDip, dips: EachDip) -> Iterator[str]:
    timed = dips.late_error < fitted.solution.box.duration / _DISTINCT
    if (count := timed.sum()) > 2:  # two are used up by the period and the mid-time
        late, error = dips.late[timed], dips.late_error[timed]
        squares = np.sort((late / error) ** 2)[: -1 if count > 4 else None]  # one may be a fluke
        minutes = 1440 * np.sqrt(max(np.average(late**2 - error**2, weights=error**-2), 0))
        if chdtrc(len(squares) - 2, squares.sum()) < RARE and minutes > _NOTICEABLE:
            yield Doubt(say("dip.timing", minutes=minutes))


def _depths(fitted: FittedDip, dips: EachDip) -> Iterator[str]:
    if (box := fitted.solution.box).period:
        split, early, later, time = dips.best_split()
        excess = np.average((dips.depth - 1) ** 2, weights=dips.depth_error**-2)
        spread = np.sqrt(max(excess - 1 / np.mean(dips.depth_error**-2), 0))
        if split > DIFFERENT and abs(early - later) > MATTERS:
            yield Doubt(
                say("dip.stretches", depths=box.depth * np.array([early, later]), time=time)
            )
        elif dips.chance_of_scatter() < RARE and spread > _SPREAD:
            yield Doubt(say("dip.scattered", spread=spread))


def _loose_ends(fitted: FittedDip) -> list[str]:
    fit = fitted.solution
    cases = {
        "cut_short": fit.cut_short,
        "open_ended": fitted.open_ended and not fit.cut_short,
        "smeared": np.median(fit.windows.exposure) > _SMEARED * fit.box.duration,
        "overlapping": np.median(fit.windows.exposure - _SMEARED * fit.windows.data.cadence()) > 0,
        "grazing": fit.planet.is_grazing(),
        "too_long": fit.box.duration > _LONGEST,
        "unsettled": not fit.converged,
    }
    return [Doubt(say(f"dip.{case}", days=fit.box.duration)) for case in cases if cases[case]]


def _allowed_for(fitted: FittedDip) -> Iterator[str]:
    fit, prepared, data = fitted.solution, fitted.prepared, fitted.prepared.data
    if fitted.known:
        yield say("dip.used_star" if fitted.known.axis else "dip.used_period")
    elif prepared.star_mass and not fit.box.period:
        yield say("dip.mass_unused")
    if repeats := len(prepared.copy_of) - len(data):
        yield say("report.repeats", count=repeats)
    if len(lost := data.time[dropouts(data)]):
        yield say("dip.dropouts", count=len(lost), times=named(localised(f"{x:.4f}") for x in lost))
    if prepared.jumps:
        yield say("dip.jumps", times=named(localised(f"{x:.3f}") for x in prepared.jumps))
    if prepared.extras:
        yield say("dip.extras", columns=", ".join(prepared.extras))
    for row in fit.chosen.baseline.steps:
        step = fit.trend[row] / fit.trend[row - 1] - 1
        yield say("dip.step", step=step, time=fit.windows.data.time[row])
    if fit.chosen.noise.amplitude:
        yield say("dip.red_noise", minutes=1440 * fit.chosen.noise.timescale)
    if data.cadence().max() >= LONG_EXPOSURE and not prepared.exposure_given:
        minutes = 1440 * fit.windows.exposure.max()
        yield say("dip.averages" if minutes else "dip.snapshots", minutes=minutes)
    if data.span < NIGHT:
        yield say("dip.one_night")
    if prepared.rotation:
        yield say("dip.rotation", period=prepared.rotation)
