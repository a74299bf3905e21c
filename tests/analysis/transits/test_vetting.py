"""Each kind of impostor is stopped by the test that is meant for it, and planets are not."""

import re

import astropy.units as u
import numpy as np
import pytest

from exolab import fitting, measurements
from tests import simulated
from tests.analysis import real_noise

WEEKS = np.arange(0, 24, 15 / 1440)
NIGHT = 1.2 + np.arange(-0.11, 0.11, 2 / 1440)
SEEDS = range(3)


def curve(time=WEEKS, depth=0.012, seed=0, **more):
    return simulated.light_curve(np.random.default_rng(seed), time, depth, **more)[0]


def dips(depth, **more):
    return simulated.light_curve(np.random.default_rng(0), WEEKS, depth, **more)[1]


def against(fit, outcome=("failed", "undecided")):
    return {check.name for check in fit.checks if check.outcome in outcome}


def verdict(table):
    fit = real_noise.analysed(real_noise.Star("", "", "", table))
    return fit.verdict if fit else "nothing"


@pytest.mark.parametrize("name", ["K2-140", "K2-3", "WASP-6"])
def test_bundled_planets_are_candidates(name):
    fit = fitting.fit_transit(measurements.light_curve(name))
    assert (fit.verdict, fit.doubts) == ("candidate", ())
    assert all(np.isfinite(check.value) and check.outcome == "passed" for check in fit.checks)
    assert repr(fit).startswith("CANDIDATE")


@pytest.mark.parametrize(
    "name", ["EPIC 211117077", "KIC 10002792", "EPIC 212466080", "contact binary"]
)
def test_bundled_impostors_are_not(name):
    assert verdict(measurements.light_curve(name)) != "candidate"


def cloud(seed, errors_say_so):
    random, thickness = np.random.default_rng(seed), np.exp(-(((NIGHT - 1.21) / 0.025) ** 4))
    noise = 0.002 * (1 + 3 * thickness)
    table = curve(NIGHT, 0, noise=1e-9)
    table["flux"] = 1 - 0.025 * thickness + random.normal(0, noise)
    table["error"] = noise if errors_say_so else 0.002
    return table


@pytest.mark.parametrize("errors_say_so", [True, False])
@pytest.mark.parametrize("seed", SEEDS)
def test_a_cloud_is_not_calm_even_if_it_comes_on_time(seed, errors_say_so):
    table = cloud(seed, errors_say_so)
    assert fitting.fit_transit(table, 3.3 * u.day, mid_time=1.21 * u.day).verdict == "inconclusive"
    fit = fitting.fit_transit(table)
    assert "calm" in against(fit)
    assert fit.doubts
    assert fit.verdict == "false positive" or not errors_say_so


@pytest.mark.parametrize("follows", [True, False])
def test_a_dip_that_the_comparison_stars_share(follows):
    table, truth = simulated.light_curve(np.random.default_rng(0), NIGHT, 0.02, noise=0.002)
    wander = np.cumsum(np.random.default_rng(1).normal(0, 0.002, len(NIGHT)))
    table["comparison"] = 1e6 * (1 + wander + follows * 5 * (truth - 1))
    assert ("calm" in against(fitting.fit_transit(table))) == follows


@pytest.mark.parametrize("starts", [(5.2, 20.1), (4, 11, 18), (2, 6, 10, 14, 18, 22)])
@pytest.mark.parametrize("seed", SEEDS)
def test_drops_with_a_slow_recovery_have_the_wrong_shape_even_in_step(seed, starts):
    drops = sum((start < WEEKS) * np.exp(-abs(WEEKS - start) / 0.06) for start in starts)
    fit = fitting.fit_transit(curve(depth=0, seed=seed, noise=5e-4, trend=1 - 0.006 * drops))
    assert (fit.verdict, "shape" in against(fit, ["failed"])) == ("false positive", True)


@pytest.mark.parametrize(("period", "phase"), [(4.7, 0.38), (4.7, 0.5), (4.7, 0.85), (0.9, 0.5)])
def test_a_second_eclipse_at_any_phase(period, phase):
    second = dips(0.004, period=period, mid_time=1.2 + phase * period)
    fit = fitting.fit_transit(curve(depth=0.02, period=period, noise=1e-3, trend=second))
    assert (fit.verdict, against(fit, ["failed"])) == ("false positive", {"second_eclipse"})
    assert float(re.search(r"phase ([\d.]+) ", fit.doubts[-1])[1]) == pytest.approx(
        phase, abs=0.015
    )


def test_a_hot_planets_own_eclipse_and_another_planets_transits_are_allowed():
    glow = dips(3e-4, period=0.94, mid_time=1.2 + 0.47)
    hot = fitting.fit_transit(curve(depth=0.01, period=0.94, noise=2e-4, trend=glow))
    assert (hot.verdict, hot.checks[5].value > 10) == ("candidate", True)
    pair = fitting.fit_transit(curve(trend=dips(0.009, period=7.9, mid_time=2.6)))
    assert (pair.verdict, pair.period.value) == ("candidate", pytest.approx(3.3, abs=0.01))


def test_a_planet_at_twice_the_period_is_no_second_eclipse():
    fit = fitting.fit_transit(curve(period=3, trend=dips(0.008, period=6, mid_time=2.3)))
    assert (fit.verdict, fit.period.value) == ("candidate", pytest.approx(3, abs=0.01))


def test_half_the_true_period_is_not_called_two_stars():
    fit = fitting.fit_transit(curve(period=4.1), 2.05 * u.day)
    assert fit.verdict != "false positive"
    assert fit.period.value == pytest.approx(4.1, abs=0.01) or "twice as long" in " ".join(
        fit.doubts
    )


def test_a_wrong_mid_time_is_not_passed_over_however_many_dips_there_are():
    verdicts = [
        fitting.fit_transit(curve(), 3.3001 * u.day, mid_time=x * u.day).verdict for x in (1.2, 2.5)
    ]
    assert verdicts == ["candidate", "inconclusive"]
    with pytest.raises(ValueError, match="MJD"):
        fitting.fit_transit(curve(), 3.3 * u.day, mid_time=59678.7 * u.day)


def test_a_branch_that_hides_the_star_every_night():
    time = np.concatenate([NIGHT + night for night in range(16)])
    hidden = abs((time - 1.23 + 0.5) % 0.99727 - 0.5) < 0.02
    assert "repeats" in against(
        fitting.fit_transit(curve(time, 0, noise=0.002, trend=1 - 0.015 * hidden))
    )


def test_a_star_that_its_companion_stretches():
    stretched = 1 - 0.004 * np.cos(4 * np.pi * (WEEKS - 1.2) / 1.9)
    assert against(fitting.fit_transit(curve(period=1.9, trend=stretched))) == {"shape"}


def test_two_nearly_equal_stars_differ_from_odd_to_even():
    fit = fitting.fit_transit(curve(period=5, trend=dips(0.01, period=5, mid_time=3.7)))
    assert (fit.verdict, against(fit, ["failed"])) == ("false positive", {"alike"})


def test_a_body_is_too_large_only_beside_a_large_star():
    table = curve(depth=0.035, period=4.4)
    sizes = [fitting.fit_transit(table, star_radius=x * u.R_sun).verdict for x in (1, 1.9, 0.15)]
    assert sizes == ["candidate", "false positive", "inconclusive"]  # too long for so small a star
    table["time"] *= 2  # so long a transit needs a large star, though an oval orbit could do it too
    assert against(fitting.fit_transit(table), ["undecided"]) == {"size"}


def test_a_grazing_pair_is_no_candidate():
    assert "size" in against(fitting.fit_transit(curve(depth=0.01, b=1.05, noise=1e-4)))


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("seed", SEEDS)
def test_flares_make_no_planet_either_way_up(seed, sign):
    random = np.random.default_rng(seed)
    since = WEEKS[:, None] - random.uniform(0, 24, 60)
    flares = (since > 0) * np.exp(-abs(since) / 0.03) @ (0.001 * random.pareto(1.5, 60).clip(0, 50))
    assert verdict(curve(depth=0, seed=seed, trend=1 + sign * flares)) != "candidate"


def test_one_glitch_does_not_hide_a_faint_planet():
    fit = fitting.fit_transit(curve(depth=6e-4, trend=1 - 0.02 * (abs(WEEKS - 12.3) < 0.025)))
    assert (fit.verdict, fit.period.value) == ("candidate", pytest.approx(3.3, abs=0.01))


def test_one_good_night_is_inconclusive_with_no_doubt_and_says_what_would_settle_it():
    fit = fitting.fit_transit(curve(NIGHT, 0.02, noise=0.002), 3.3 * u.day)
    assert (fit.verdict, fit.doubts, against(fit)) == ("inconclusive", (), {"repeats"})
    headline = repr(fit).splitlines()[0]
    assert "good catch" in headline
    assert fit.checks[2].remedy in headline


@pytest.mark.parametrize(
    ("period", "orbits", "late", "expected"),
    [
        (3.300001, 400, 0.005, "candidate"),
        (3.300001, 400, 0.08, "inconclusive"),
        (3.3, 400, 0, "inconclusive"),  # too few digits to reach so far
    ],
)
def test_one_night_counts_if_it_falls_where_a_known_planets_should(period, orbits, late, expected):
    known = (1.2 - orbits * period - late) * u.day
    fit = fitting.fit_transit(curve(NIGHT, 0.02, noise=0.002), period * u.day, mid_time=known)
    assert (fit.verdict, fit.depth) == (expected, pytest.approx(0.02, rel=0.1))


def test_two_dips_need_a_period_that_foretells_the_second():
    table = curve(np.append(NIGHT, NIGHT + 9.903), 0.02, period=3.301, noise=0.002)
    assert fitting.fit_transit(table).verdict == "inconclusive"
    assert fitting.fit_transit(table, 3.301 * u.day).verdict == "candidate"
    assert fitting.fit_transit(table, 3.351 * u.day).verdict == "inconclusive"
    with pytest.raises(ValueError, match="period too"):
        fitting.fit_transit(table, mid_time=1.2 * u.day)


@pytest.mark.parametrize("flux", [0, 0.002, 0.6, 40])
def test_a_lost_star_is_set_aside_by_name(flux):
    table = curve(NIGHT, 0.02, noise=0.002)
    table["flux"][[30, 31, 32]] = flux
    fit = fitting.fit_transit(table)
    assert (fit.depth, fit.doubts) == (pytest.approx(0.02, rel=0.1), ())
    assert f"{NIGHT[31]:.4f}" in " ".join(fit.notes)


def test_a_sparse_survey_is_not_called_empty():
    random = np.random.default_rng(0)
    time = np.sort(random.choice(200, 300) + random.uniform(0, 0.2, 300))
    with pytest.raises(ValueError, match="does not handle"):
        fitting.fit_transit(curve(time, 0.07, period=2.7, noise=0.009), 2.7 * u.day)


def test_a_pulsating_stars_steep_rises_are_no_jumps_and_hide_no_planet():
    star = real_noise.star(191, ["EPIC 212466080"])
    assert real_noise.is_kept(star, real_noise.analysed(star))


@pytest.mark.slow
@pytest.mark.parametrize(
    "hosts", [real_noise.TUNING, real_noise.LEFT_OUT], ids=["tuning", "left out"]
)
def test_a_slice_of_the_real_noise(hosts):
    stars = [real_noise.star(seed, real_noise.bundled(hosts)) for seed in range(3000, 3040)]
    kept = {kind: [] for kind in real_noise.KINDS}
    for star in stars:
        kept[star.kind].append(real_noise.is_kept(star, real_noise.analysed(star)))
    assert not any(kept["nothing"])
    assert sum(kept["planet"]) >= 13  # of 16
    assert sum(kept["binary"]) <= 1  # of 8
