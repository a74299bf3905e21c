import astropy.units as u
import numpy as np
import pytest

from exolab import doppler, fitting
from exolab._analysis.velocities.model.keplerian import Keplerian
from tests import simulated

SUN = 1 * u.M_sun


def misses_in_error_bars(random):
    """Fit one random planet, and say how far off each result is."""
    P, K = 10 ** random.uniform(0.4, 2), random.uniform(20, 80)
    e, omega, periastron = random.uniform(0.1, 0.7), random.uniform(0, 360), random.uniform(0, P)
    planet = (P, K, e, omega, periastron)
    table = simulated.velocities(random, [planet], points=100, offsets=(0, 100), scatter=2.5)
    fit = fitting.fit_velocities(table, 1.01 * P * u.day)
    (orbit,) = fit.planets
    mass = doppler.minimum_mass(K * u.m / u.s, P * u.day, SUN, e)
    late = (orbit.periastron_time.value - periastron + P / 2) % P - P / 2
    return [
        (orbit.period.value - P) / orbit.period_error.value,
        (orbit.semi_amplitude.value - K) / orbit.semi_amplitude_error.value,
        (orbit.eccentricity - e) / orbit.eccentricity_error,
        ((orbit.omega.value - omega + 180) % 360 - 180) / orbit.omega_error.value,
        late / orbit.periastron_time_error.value,
        (orbit.minimum_mass(SUN) - mass) / orbit.minimum_mass_error(SUN),
        (fit.offsets["1"].value - 100) / fit.offset_errors["1"].value,
    ]


@pytest.mark.slow
def test_one_sigma_errors_cover_the_truth_68_percent_of_the_time():
    random = np.random.default_rng(68)
    misses = np.abs([misses_in_error_bars(random) for _ in range(300)])
    # Three standard errors of 300 trials for each quantity, and half that for their average.
    assert np.mean(misses < 1, axis=0) == pytest.approx(0.683, abs=0.08)
    assert np.mean(misses < 1) == pytest.approx(0.683, abs=0.04)
    assert misses.max() < 5


def test_two_planets_offsets_and_scatter_are_recovered_blind():
    planets = [(71, 40, 0.5, 120, 10), (6.3, 15, 0.2, 300, 2)]
    table = simulated.velocities(np.random.default_rng(1), planets, 300, (-3e4, 50), scatter=4)
    fit = fitting.fit_velocities(table, planets=2)
    for orbit, (P, K, e, *_) in zip(fit.planets, planets, strict=True):
        assert abs(orbit.period.value - P) < 3 * orbit.period_error.value
        assert abs(orbit.semi_amplitude.value - K) < 3 * orbit.semi_amplitude_error.value
        assert abs(orbit.eccentricity - e) < 3 * orbit.eccentricity_error
    assert [value.value for value in fit.offsets.values()] == pytest.approx([-3e4, 50], abs=1.5)
    assert [value.value for value in fit.extra_scatter.values()] == pytest.approx([4, 4], abs=1)

    offsets = u.Quantity([fit.offsets[str(name)] for name in table["instrument"]])
    rebuilt = fit.velocity(table["time"]) + offsets + fit.residuals
    assert u.allclose(rebuilt, table["velocity"], atol=1e-6 * u.m / u.s)


@pytest.mark.parametrize("e", [1e-4, 0.3, 0.95])
def test_derivatives_match_finite_differences(e):
    planet, time = Keplerian(0.7, 2.0, 50).shaped(e, 4.0), np.linspace(-20, 20, 200)
    pairs = [(Keplerian(*planet + h), Keplerian(*planet - h)) for h in 1e-7 * np.eye(5)]
    slopes = [(more.velocity(time) - less.velocity(time)) / 2e-7 for more, less in pairs]
    assert planet.jacobian(time) == pytest.approx(np.transpose(slopes), rel=1e-4, abs=1e-4)


def test_tidying_signs_keeps_the_curve():
    planet, time = Keplerian(-0.7, 2.0, -50, 0.4, -0.9), np.linspace(-20, 20, 200)
    tidy = planet.tidied()
    assert tidy.mean_motion > 0 < tidy.K
    assert tidy.velocity(time) == pytest.approx(planet.velocity(time))


def test_the_stars_uncertainty_carries_through_to_the_planets():
    table = simulated.velocities(np.random.default_rng(2), [(9, 2e4, 0, 0, 0)])
    (orbit,) = fitting.fit_velocities(table, circular=True).planets
    spread = (orbit.minimum_mass(1.01 * SUN) - orbit.minimum_mass(0.99 * SUN)) / 2
    assert u.isclose(orbit.minimum_mass_error(SUN, 0.01 * SUN), spread, rtol=1e-3)


@pytest.mark.parametrize("seed", range(5))
def test_noise_is_called_doubtful(seed):
    fit = fitting.fit_velocities(simulated.velocities(np.random.default_rng(seed), [], points=30))
    assert "may not be real" in fit.notes[0]
    assert "DOUBT: The wobble may not be real" in repr(fit)


def test_part_of_an_orbit_is_called_so():
    table = simulated.velocities(np.random.default_rng(3), [(900, 100, 0, 0, 0)])
    assert "less than one orbit" in fitting.fit_velocities(table, circular=True).notes[0]


@pytest.mark.parametrize(
    ("rows", "options", "message"),
    [
        (70, {"period": 4.2}, "period needs a unit"),
        (70, {"planets": 0}, "1 or more"),
        (70, {"planets": 1.5}, "whole number"),
        (70, {"planets": 1, "period": [3, 5] * u.day}, "2 periods for planets=1"),
        (10, {"planets": 2}, "12 or more different times, got 10"),
    ],
)
def test_bad_requests_are_explained(rows, options, message):
    table = simulated.velocities(np.random.default_rng(4), [(9, 20, 0, 0, 0)])[:rows]
    with pytest.raises((TypeError, ValueError), match=message):
        fitting.fit_velocities(table, **options)
