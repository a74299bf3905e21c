"""Each kind of false wobble is stopped by the test that is meant for it, and planets are not."""

import astropy.units as u
import numpy as np
import pytest

from exolab import fitting, measurements
from tests.simulated import M_S, velocities


def star(period=12.34, K=20, seed=0, **more):
    return velocities(np.random.default_rng(seed), [(period, K, 0, 0, 0)], **more)


def against(fit):
    return {x.name for x in fit.checks if x.outcome in ("failed", "undecided")}


@pytest.mark.parametrize(
    "name",
    ["51 Peg ELODIE", "51 Peg Lick", "GJ 581", "HD 80606", "HD 106252", "K2-140", "HD 164922"],
)
def test_bundled_planets_are_candidates(name):
    fit = fitting.find_planets(measurements.velocities(name))
    assert (fit.verdict, fit.doubts) == ("candidate", ())
    assert repr(fit).startswith("CANDIDATE")


@pytest.mark.parametrize(
    ("name", "verdict"),
    [("Kepler-16", "false positive"), ("CoRoT-7", "inconclusive"), ("K2-24", "nothing")],
)
def test_a_second_star_a_stars_spots_and_too_little_data_are_not(name, verdict):
    assert fitting.find_planets(measurements.velocities(name)).verdict == verdict


def test_each_signal_has_its_own_verdict():
    """The third is the daily alias of something slower."""
    fit = fitting.find_planets(measurements.velocities("HD 164922"), planets=3)
    assert [x.verdict for x in fit.planets] == ["candidate", "candidate", "inconclusive"]
    assert {doubt[:8] for doubt in fit.doubts} == {"Signal 3"}


@pytest.mark.parametrize(("left", "verdict"), [(0, "false positive"), (0.55, "inconclusive")])
def test_a_wobble_that_fades_is_not_in_both_halves(left, verdict):
    table, faded = star(points=160), star(K=20 * left + 1e-9, points=160)
    table["velocity"][80:] = faded["velocity"][80:]
    fit = fitting.find_planets(table)
    assert (fit.verdict, against(fit)) == (verdict, {"halves"})


def test_a_wobble_that_one_instrument_does_not_see():
    table, steady = star(K=25, points=160, offsets=(0, 0)), star(K=1e-9, points=160, scatter=25)
    table["velocity"][1::2] = steady["velocity"][1::2]
    fit = fitting.find_planets(table)
    assert (fit.verdict, "instruments" in against(fit)) == ("false positive", True)


@pytest.mark.parametrize("period", [1, 0.99727, 0.5, 1.02, 365.25, 182.6, 121.75, 29.5306])
def test_a_day_and_a_year_are_not_trusted(period):
    table = star(period / 3, points=90)
    table["time"] *= 3
    assert against(fitting.find_planets(table)) == {"sampling"}


def test_a_known_period_near_a_day_is():
    assert fitting.find_planets(star(1.0213), 1.0213 * u.day).verdict == "candidate"


def test_an_offset_that_nobody_declared_makes_no_candidate():
    for seed in range(6):
        random = np.random.default_rng(seed)
        table, second = star(61, 30, seed), random.uniform(size=70) < 0.5
        days = np.floor(table["time"].value) + 0.4 * second + random.uniform(0, 0.1, 70)
        table["time"], table["velocity"] = days * u.day, table["velocity"] + 850 * second * M_S
        assert fitting.find_planets(table).verdict != "candidate"


def test_how_heavy_a_body_is_depends_on_its_star():
    table = star(30, 1100)  # 17 Jupiters beside the Sun
    assert fitting.find_planets(table).verdict == "inconclusive"
    verdicts = [fitting.find_planets(table, star_mass=x * u.M_sun).verdict for x in (0.4, 1.5)]
    assert verdicts == ["candidate", "false positive"]


def test_one_orbit_is_promising_and_raises_no_doubt():
    fit = fitting.find_planets(star(480, 30))
    assert (fit.verdict, fit.doubts, against(fit)) == ("inconclusive", (), {"cycles"})
