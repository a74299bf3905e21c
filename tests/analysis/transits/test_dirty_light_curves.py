"""Each nuisance is allowed for, or else named beside the result."""

import astropy.units as u
import numpy as np
import pytest
from astropy.table import vstack
from scipy.linalg import cho_factor, cho_solve

from exolab import fitting, photometry
from exolab._analysis.transits.noise.correlated import Noise
from tests import simulated

WEEKS = np.arange(0, 20, 10 / 1440)
NIGHT = 1.2 + np.arange(-0.11, 0.11, 1.5 / 1440)


def curve(time=WEEKS, depth=0.012, seed=0, **more):
    return simulated.light_curve(np.random.default_rng(seed), time, depth, **more)[0]


def assert_right(fit, depth, within=0.1):
    assert abs(fit.depth - depth) < min(3 * fit.depth_error, within * depth)
    assert fit.doubts == ()


def test_whitening_agrees_with_the_whole_covariance():
    random = np.random.default_rng(0)
    time, error, values = np.sort(random.uniform(0, 1, 60)), *random.uniform(0.5, 2, (2, 60))
    together = np.equal.outer(*[np.arange(60) < 25] * 2)
    whole = np.diag(error**2) + 9 * together * np.exp(-abs(np.subtract.outer(time, time)) / 0.1)
    noise = Noise(time, error, np.array([0, 25]), amplitude=3, timescale=0.1)
    expected = values @ cho_solve(cho_factor(whole), values)
    assert np.sum(noise.whitened(values[:, None]) ** 2) == pytest.approx(expected)
    assert noise.log_determinant == pytest.approx(np.linalg.slogdet(whole)[1])


@pytest.mark.parametrize("period", [0.23, 0.28, 0.45])
def test_periods_under_half_a_day(period):
    table = curve(depth=0.002, period=period, b=0)
    assert fitting.fit_transit(table).period.value == pytest.approx(period, rel=1e-3)
    assert photometry.search(table).best_period.value == pytest.approx(period, rel=1e-3)
    assert (
        "between those of your period" in fitting.fit_transit(table, 2 * period * u.day).doubts[0]
    )


@pytest.mark.parametrize(("days", "period"), [(0.8, 110), (1.3, 330), (4, 400)])
def test_a_lone_transit_that_fills_much_of_a_run(days, period):
    time = 1.2 + np.arange(-0.48 * days, 0.52 * days, 3 / 1440)
    assert_right(fitting.fit_transit(curve(time, 0.0058, period=period, noise=6e-4)), 0.0058)


@pytest.mark.parametrize("jump", [0.17, -0.02, 0.004])
def test_two_sectors_at_different_levels(jump):
    table = curve(trend=1 + jump * (WEEKS > 9.4))
    fit = fitting.fit_transit(table)
    assert_right(fit, 0.012)
    assert fit.period.value == pytest.approx(3.3, abs=1e-3)
    assert "level jumps at time 9.40" in fit.notes[0]
    assert np.ptp(photometry.flatten(table)["flux"][abs(WEEKS - 9.4) < 0.5]) < 0.002


def test_long_exposures_are_told_from_long_waits():
    hours = np.arange(0, 40, 1 / 24)
    averaged = fitting.fit_transit(curve(hours, period=1.31, noise=1e-4))
    assert_right(averaged, 0.012)
    assert averaged.exposure.value == pytest.approx(60)
    minutes = curve(np.arange(0, 40, 1 / 720), period=1.31, noise=1e-4)
    brief = fitting.fit_transit(minutes[::30])
    assert (brief.exposure.value, brief.depth) == pytest.approx((0, 0.012), rel=0.02)
    assert abs(brief.duration - averaged.duration) < 0.1 * u.hour
    assert fitting.fit_transit(minutes[::30], exposure=2 * u.min).exposure == 2 * u.min


def test_the_airmass_and_other_columns_are_used():
    airmass, seeing = 1 / np.cos(5 * (NIGHT - 1.07)), np.sin(90 * NIGHT)
    table = curve(NIGHT, noise=0.001, trend=10 ** (-0.008 * airmass) * (1 + 0.003 * seeing))
    table["airmass"], table["seeing"] = airmass, seeing
    both = fitting.fit_transit(table, detrend=["airmass", "seeing"])
    assert_right(both, 0.012)
    assert np.std(both.flattened["flux"] - both.flux(table["time"])) < 0.0011
    assert both.depth_error < fitting.fit_transit(table).depth_error / 2
    with pytest.raises(ValueError, match="no column 'wind'"):
        fitting.fit_transit(table, detrend="wind")


@pytest.mark.parametrize(("when", "pause"), [(1.25, 0.003), (1.21, 0), (1.13, 0.003)])
def test_a_meridian_flip_is_fitted_and_named(when, pause):
    time = NIGHT[abs(NIGHT - when) > pause]
    fit = fitting.fit_transit(curve(time, noise=0.001, trend=1 + 0.005 * (time > when)))
    assert_right(fit, 0.012, within=0.15 if pause else 0.3)
    assert "flips at the meridian" in " ".join(fit.notes)


def test_a_known_period_and_star_sharpen_one_transit_and_a_wrong_star_is_noticed():
    table, period = curve(NIGHT, b=0.6, noise=0.002), 3.3 * u.day
    alone = fitting.fit_transit(table)
    helped = fitting.fit_transit(table, period, star_radius=1 * u.R_sun, star_mass=1 * u.M_sun)
    assert helped.radius_ratio_error < 0.9 * alone.radius_ratio_error
    assert helped.impact_parameter == pytest.approx(0.6, abs=2 * helped.impact_parameter_error)
    assert (helped.period, helped.doubts) == (None, ())
    dwarf = fitting.fit_transit(table, period, star_radius=0.3 * u.R_sun)
    assert "too long for that star" in dwarf.doubts[0]


@pytest.mark.slow
def test_errors_are_honest_when_the_noise_drifts():
    random, misses = np.random.default_rng(1), []
    kernel = np.exp(-np.arange(100) / 13)
    for seed in range(24):
        drift = np.convolve(random.normal(size=len(NIGHT) + 99), kernel, "valid")
        table = curve(NIGHT, 0.02, seed, noise=0.0015, trend=1 + 0.0012 * drift / np.sqrt(7))
        fit = fitting.fit_transit(table)
        late = (fit.mid_time.value - 1.2) / fit.mid_time_error.value
        misses.append([(fit.depth - 0.02) / fit.depth_error, late])
    typical = np.sqrt(np.mean(np.square(misses), axis=0))
    assert np.all((typical > 0.35) & (typical < 1.4))


def late_and_early():
    table = curve()
    table["time"] += 0.012 * np.sin(WEEKS / 2) * u.day
    return table


def diluted():
    table = curve()
    table["flux"] = 1 + (table["flux"] - 1) * np.where(WEEKS > 10, 0.6, 1)
    return table


def with_a_second_dip():
    return curve(trend=simulated.light_curve(np.random.default_rng(0), WEEKS, 0.003, 3.3, 2.85)[1])


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (late_and_early, "early and late"),
        (diluted, "The depths differ: 1.19"),
        (with_a_second_dip, "At phase 0.50 is another dip"),
        (lambda: curve(NIGHT[NIGHT < 1.23], 0.02, noise=0.001), "was not observed"),
        (lambda: curve(WEEKS[abs((WEEKS - 1.2) % 6.6 - 3.3) > 0.8]), "cannot decide on the period"),
    ],
)
def test_a_doubt_is_raised_and_stands_first(make, words):
    fit = fitting.fit_transit(make())
    assert words in " ".join(fit.doubts)
    assert repr(fit).index(words) < repr(fit).index("depth   ")


@pytest.mark.parametrize("time", [np.arange(0, 20, 0.02), NIGHT[::4]])
def test_a_low_point_or_two_is_no_sure_planet(time):
    table = curve(time, 0)
    table["flux"][[20, 21]] -= [0.3, 0.003]
    try:
        assert fitting.fit_transit(table).doubts
    except ValueError as error:
        assert "nothing significant" in str(error)


def test_repeated_rows_count_once():
    once, twice = (fitting.fit_transit(vstack([curve()] * n)) for n in (1, 2))
    assert (twice.depth, twice.depth_error) == pytest.approx((once.depth, once.depth_error))
    assert len(twice.flattened) == 2 * len(once.flattened)
