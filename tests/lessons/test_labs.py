"""The labs' numbers agree with the library, and their formulas hang together."""

import math
from functools import cache

import astropy.units as u
import numpy as np
import pytest

from exolab import fitting, measurements, periods, systems, transit
from exolab.exercises._engine import evaluate, in_si
from exolab.lessons._benches import bench_for, table_named
from tests.book.quoting import run_chapter
from tests.course import chapters, lab_of, pieces
from tests.figures import rounds_to

STEPS = [name for chapter in chapters() for name in chapter.step]
PEGASI, K2, GAIA = map(lab_of, ["peg-look", "k2-mark", "gaia-drift"])


def steps_with(field):
    return pytest.mark.parametrize("name", [x for x in STEPS if getattr(pieces()[x], field)])


def si(lab):
    return {name: in_si(value) for name, value in lab.values.items()}


def typical(name):
    return pieces()[name].typical


def values_at(name):
    """The lab's, and those of the step's bench at its end."""
    step, lab = pieces()[name], lab_of(name)
    units = bench_for(step.data)._units() if step.data else {}
    bench = {x: y * units[x] for x, y in lab.steps[name].solved.items()}
    for measure, x in step.typical.items():
        bench[measure] = evaluate(x, lab.values) if isinstance(x, str) else x * units[measure]
    return lab.values | bench


def assert_known(lab, **found):
    """Each is right to the digits that the lab gives."""
    for name, value in found.items():
        figure, _, unit = lab.lesson.known[name].partition(" ")
        value = u.Quantity(value).to_value(unit)
        assert rounds_to(value, figure), f"{name} comes to {value}"


@pytest.mark.slow
def test_51_pegasi_is_as_the_library_finds_it():
    n = run_chapter("06-lab-51-pegasi")[1]
    orbit, lick = n["orbit"], n["lick_fit"].planets[0]
    assert_known(PEGASI, P_true=orbit.period, K_elodie=orbit.semi_amplitude)
    assert_known(PEGASI, K_lick=lick.semi_amplitude, P_yearly=n["second"].best_period)
    assert si(PEGASI)["lick_period"] == pytest.approx(lick.period.value, abs=1e-6)
    assert typical("peg-polish") == pytest.approx(
        {"spread": orbit.semi_amplitude_error.value, "period_error": orbit.period_error.value},
        rel=0.05,
    )
    assert si(PEGASI)["m"] == pytest.approx(n["mass"].si.value, rel=0.003)
    assert si(PEGASI)["dm"] == pytest.approx(n["mass_error"].si.value, rel=0.05)


@pytest.mark.slow
def test_shuffling_gets_about_as_far_as_the_lab_says():
    elodie, random = measurements.velocities("51 Peg ELODIE"), np.random.default_rng(0)
    scores = []
    for _ in range(50):
        shuffled = elodie[random.permutation(len(elodie))]
        shuffled["time"] = elodie["time"]
        scores.append(periods.periodogram(shuffled).power.max())
    assert max(scores) == pytest.approx(typical("peg-luck")["best_shuffled"], rel=0.2)


@pytest.mark.slow
def test_the_harder_cases_are_as_the_library_finds_them():
    lopsided = fitting.fit_velocities(measurements.velocities("HD 106252")).planets[0]
    assert_known(PEGASI, P_lopsided=lopsided.period, e_lopsided=lopsided.eccentricity)
    found = u.Quantity(run_chapter("06-lab-51-pegasi")[1]["found"][:3]).si.value
    known = [si(PEGASI)[x] for x in ("P_first", "P_second", "P_third")]
    assert known == pytest.approx(found, rel=1e-4)


@pytest.mark.slow
def test_k2_140_is_as_the_library_finds_it():
    n = run_chapter("08-lab-rock-or-gas")[1]
    dip, orbit, planet = n["dip"], n["orbit"], n["planet"]
    assert abs(u.Quantity(K2.lesson.known["P_true"]) - dip.period) < dip.period_error / 4
    assert abs(u.Quantity(K2.lesson.known["length_true"]) - dip.duration) < dip.duration_error / 2
    first = (dip.mid_time - n["light"]["time"].min()) % dip.period
    assert abs(u.Quantity(K2.lesson.known["first_dip"]) - first) < dip.mid_time_error
    assert_known(K2, depth_true=dip.depth, K_true=orbit.semi_amplitude)
    usual = typical("k2-radius")
    assert usual["radius_ratio"] == pytest.approx(dip.radius_ratio, abs=0.0005)
    # These two errors are meant to be the bench's, and lie below the library's.
    assert 0.4 < usual["ratio_error"] / dip.radius_ratio_error <= 1
    assert 1 / 3 < usual["period_error"] / dip.period_error.value <= 1
    assert si(K2)["dK"] == pytest.approx(orbit.semi_amplitude_error.value, rel=0.2)
    for name, value in {"Rp": planet.radius, "m": planet.mass, "rho": planet.density}.items():
        assert si(K2)[name] == pytest.approx(value.si.value, rel=0.015)
    assert si(K2)["drho"] == pytest.approx(planet.density_error.si.value, rel=0.15)


@cache
def planets_of_k2_3():
    light, fits = measurements.light_curve("K2-3"), []
    for guess in (None, None, 44.5 * u.day):
        fits.append(dip := fitting.fit_transit(light, guess))
        since = (light["time"] - dip.mid_time + dip.period / 2) % dip.period - dip.period / 2
        light = light[abs(since) > 0.7 * dip.duration]
    return dict(zip("bcd", fits, strict=True))


@pytest.mark.slow
@pytest.mark.parametrize(("letter", "dips"), [("b", 8), ("c", 4), ("d", 2)])
def test_the_planets_of_k2_3_are_as_the_library_finds_them(letter, dips):
    dip, solved = planets_of_k2_3()[letter], K2.steps[f"small-{letter}"].solved
    first = (dip.mid_time - measurements.light_curve("K2-3")["time"].min()) % dip.period
    assert dip.transits == dips
    assert solved["period"] == pytest.approx(dip.period.value, rel=2e-5)
    assert solved["mid_time"] == pytest.approx(first.value, abs=0.002)
    assert solved["depth"] == pytest.approx(100 * dip.depth, abs=100 * dip.depth_error)
    assert solved["duration"] == pytest.approx(dip.duration.to_value("hour"), rel=0.02)


def test_a_dip_half_way_between_those_of_k2_3_d_would_fall_in_a_gap():
    time, solved = measurements.light_curve("K2-3")["time"].value, K2.steps["small-d"].solved
    half_way = time.min() + solved["mid_time"] + solved["period"] / 2
    assert 24 * abs(time - half_way).min() > solved["duration"] / 2


@pytest.mark.slow
def test_gaia_bh3_is_as_the_chapters_code_finds_it():
    n = run_chapter("09-astrometry")[1]
    drift = n["best_mix"](n["single"])[0][2:4]
    assert_known(GAIA, north_true=drift[1] * u.mas, p_true=n["parallax"] * u.mas)
    assert_known(GAIA, P_true=n["P"] * u.yr, alpha_true=n["signature"] * u.mas)
    assert si(GAIA)["east"] == pytest.approx(drift[0], abs=1)
    assert typical("gaia-alone")["left_over"] == pytest.approx(n["left_alone"].std(), rel=0.03)
    middle = 2000 + (n["gaia"]["time"].mean() - n["astrometry"].YEAR_2000).to_value("yr")
    assert si(GAIA)["when"] == pytest.approx(middle + n["best"].x[2], abs=0.01)
    assert si(GAIA)["e_hand"] == pytest.approx(n["best"].x[1], abs=0.005)
    assert si(GAIA)["m"] == pytest.approx(n["dark"].si.value, rel=0.01)


def test_the_published_values_are_those_of_the_librarys_planets():
    peg, k2, hole = map(systems.planet, ["51 Peg b", "K2-140 b", "Gaia BH3"])
    assert_known(PEGASI, M=peg.star_mass, dM=peg.star_mass_error)
    assert_known(PEGASI, P_published=peg.period, K_published=peg.semi_amplitude)
    assert_known(K2, M=k2.star_mass, R=k2.star_radius, P_true=k2.period)
    assert_known(K2, P_b=systems.planet("K2-3 b").period)
    assert_known(GAIA, M=hole.star_mass, P_published=hole.period, m_published=hole.mass)
    assert_known(GAIA, p_published=u.au / hole.distance * u.rad)


def test_k2_140_b_is_published_as_in_the_nasa_exoplanet_archive_of_2026():
    mass, mass_error = [295.58, 12.71] * u.M_earth
    radius, radius_error = [13.563, 1.009] * u.R_earth
    density = transit.density(mass, radius)
    assert_known(K2, P_published=6.569188 * u.day, m_published=mass, dm_published=mass_error)
    assert_known(K2, Rp_published=radius, dRp_published=radius_error, rho_published=density)
    share = np.hypot(mass_error / mass, 3 * radius_error / radius)
    assert_known(K2, drho_published=share * density)


def test_the_mystery_labs_sums_reach_the_truth():
    values = si(lab_of("my-planet"))
    assert values["m"] == pytest.approx(values["true_mass"], rel=1e-3)
    assert values["rho"] == pytest.approx(values["true_density"], rel=1e-3)


@pytest.mark.slow
@steps_with("verdict")
def test_a_star_with_no_name_gets_the_librarys_verdict(name):
    step = pieces()[name]
    table, [result] = table_named(step.data), step.results
    if "flux" in table.colnames:
        search = fitting.fit_transit(table).search
    else:
        search = periods.periodogram(table)
    if step.verdict == "nothing":
        assert search.false_alarm_probability > 0.1
        assert not fitting.find_planets(table).planets
    else:
        assert search.false_alarm_probability < 1e-6
        expected = si(lab_of(name))[result.name]
        assert search.best_period.si.value == pytest.approx(expected, rel=result.tolerance / 2)


@steps_with("results")
def test_each_slip_lies_well_outside_the_tolerance(name):
    values = values_at(name)
    for result in pieces()[name].results:
        for formula, _ in result.slips:
            miss = abs(in_si(evaluate(formula, values)) / in_si(values[result.name]) - 1)
            assert miss > 1.5 * result.tolerance, f"{result.name}: {formula}"


@pytest.mark.parametrize(
    ("name", "earlier", "powers"),
    [
        ("peg-weigh", "K", {"a": 0, "m": 1}),
        ("peg-weigh", "P", {"a": 2 / 3, "v": -1 / 3, "m": 1 / 3}),
        ("peg-doubt", "m", {"dm": 1}),
        ("k2-weigh", "K", {"m": 1, "rho": 1}),
        ("k2-weigh", "P", {"m": 1 / 3, "rho": 1 / 3}),
        ("k2-weigh", "Rp", {"m": 0, "rho": -3}),
        ("gaia-weigh", "alpha", {"orbit_size": 1, "f": 3, "m": 2.87}),
        ("gaia-weigh", "p", {"orbit_size": -1, "f": -3, "m": -2.86}),
        ("gaia-weigh", "P", {"f": -2, "m": -1.9}),
        ("my-planet", "K", {"m": 1, "rho": 1}),
        ("my-planet", "Rp", {"m": 0, "rho": -3}),
    ],
)
def test_a_readers_own_error_is_carried_along(name, earlier, powers):
    step, exact = pieces()[name], values_at(name)
    own = exact | {earlier: 1.03 * exact[earlier]}
    for key, formula in ({x.name: x.value for x in step.results} | step.keep).items():
        own[key] = evaluate(formula, own)
    found = {key: math.log(in_si(own[key] / exact[key]), 1.03) for key in powers}
    assert found == pytest.approx(powers, abs=0.02)
