"""Real files that are awkward to read or to fit, against published values."""

import os
from pathlib import Path

import astropy.units as u
import pytest

from exolab import fitting, read_light_curve, read_velocities


@pytest.fixture
def file():
    folder = os.environ.get("EXOLAB_HARD_SAMPLES", "")
    if not (folder and Path(folder).is_dir()):
        pytest.skip("set EXOLAB_HARD_SAMPLES to a folder of those files: see CONTRIBUTING.md")
    return lambda pattern: next(Path(folder).glob(pattern))


def test_hd_80606_bs_transit_fills_a_third_of_its_run(file):
    fit = fitting.fit_transit(read_light_curve(file("HD80606*")))
    assert (fit.depth, fit.duration.value) == pytest.approx((0.005, 11.5), rel=0.05)


def test_hat_p_16_has_three_names_and_a_lost_minus_sign(file):
    fit = fitting.find_planets(read_velocities(file("HAT-P-16*")))
    assert fit.planets[0].period.value == pytest.approx(2.776, abs=1e-4)
    assert "1008.8 m/s" in " ".join(fit.notes)


@pytest.mark.parametrize("columns", [None, "BJD_TIME,FLUX,FLUXERR"])
def test_cheops_saw_no_transit_of_wasp_189(file, columns):
    with pytest.raises(ValueError, match="nothing significant"):
        fitting.fit_transit(read_light_curve(file("WASP-189*"), columns=columns))


def test_three_crowded_nights_do_not_overstate_wasp_6_bs_period(file):
    table = read_velocities(file("WASP-6b*"), unit="m/s")
    (orbit,) = fitting.find_planets(table, 3.361 * u.day).planets
    assert abs(orbit.period.value - 3.36101) < 2 * orbit.period_error.value < 1e-3


def test_wasp_39_low_in_the_sky(file):
    fit = fitting.fit_transit(read_light_curve(file("wasp-39*")))
    assert abs(fit.radius_ratio - 0.147) < fit.radius_ratio_error < 0.012


def test_wasp_135s_night_is_shallower_than_published_and_the_report_warns(file):
    """The published radius ratio of 0.1406 means a dip of about 2 %. The file's own is 1.5 %."""
    table = read_light_curve(file("WASP-135*"), unit="mag")
    fit = fitting.fit_transit(table)
    hours = 24 * abs(table["time"] - fit.mid_time).value
    measured = 1 - table["flux"][hours < 0.35].mean() / table["flux"][hours > 0.9].mean()
    assert abs(fit.depth - measured) < fit.depth_error
    assert "can be off by more than its error" in " ".join(fit.notes)


def test_kepler_4_from_the_archives_detrended_table(file):
    fit = fitting.fit_transit(read_light_curve(file("Kepler-4*")))
    assert fit.period.value == pytest.approx(3.2135, abs=3e-4)


def test_a_flare_star_has_no_candidate(file):
    fit = fitting.fit_transit(read_light_curve(file("GJ1243*")))
    assert (fit.verdict != "candidate", bool(fit.doubts)) == (True, True)


def test_tres_3s_noisy_night_gives_what_its_header_does(file):
    fit = fitting.fit_transit(read_light_curve(file("TrES-3*")))
    assert abs(fit.radius_ratio - 0.196) < fit.radius_ratio_error < 0.07
    assert abs(fit.mid_time.value - 2457862.8271) < fit.mid_time_error.value
    assert fit.verdict == "inconclusive"


@pytest.mark.parametrize("asked", [False, True])
@pytest.mark.parametrize(
    ("pattern", "columns", "period"), [("47UMa*", "1,2,3", 1078), ("muAra*", "2,3,4", 645)]
)
def test_two_journals_tables(file, pattern, columns, period, asked):
    fit = fitting.find_planets(read_velocities(file(pattern), columns=columns if asked else None))
    assert (fit.verdict, fit.planets[0].period.value) == (
        "candidate",
        pytest.approx(period, rel=0.03),
    )
