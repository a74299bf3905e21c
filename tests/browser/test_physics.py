"""The browser's physics against the library's, over more than the controls' ranges."""

import astropy.units as u
import numpy as np
import pytest
from scipy.integrate import solve_ivp

from exolab import doppler, kepler, transit
from exolab._core.course import PACKAGE
from exolab._web.bundle import bundle

COUNT = 3000
M_S = u.m / u.s
random = np.random.default_rng(7)
e = np.append(random.uniform(0, 0.99, COUNT - 2), [0, 0.99])
angle, tilt = random.uniform(-40, 40, COUNT), random.uniform(0, np.pi / 2, COUNT)
period = 10 ** random.uniform(4, 9.1, COUNT)
star, planet = 10 ** random.uniform(29, 31, COUNT), 10 ** random.uniform(24, 29.5, COUNT)
speed = 10 ** random.uniform(-2, 5.5, COUNT)


@pytest.fixture
def in_browser(new_page):
    page = new_page()
    script = """async ([source, name, rows]) => {
        const url = URL.createObjectURL(new Blob([source], {type: "text/javascript"}));
        const physics = await import(url);
        return rows.map((row) => physics[name](...row));
    }"""

    def call(name, *columns, module="physics"):
        source = bundle(PACKAGE / "simulators" / "kit" / f"{module}.js")
        rows = list(zip(*(np.asarray(column).tolist() for column in columns), strict=True))
        return np.array(page.evaluate(script, [source, name, [list(row) for row in rows]]))

    return call


def test_keplers_equation(in_browser):
    expected = kepler.eccentric_anomaly(angle, e)
    assert in_browser("eccentricAnomaly", angle, e) == pytest.approx(expected, abs=1e-11)


def test_sizes_amplitudes_and_masses(in_browser):
    P, M = period * u.s, star * u.kg
    a = kepler.semi_major_axis(P, M).si.value
    K = doppler.semi_amplitude(planet * u.kg, M, P, e, tilt * u.rad).value
    m = doppler.minimum_mass(speed * M_S, P, M, e).si.value
    assert in_browser("semiMajorAxis", period, star) == pytest.approx(a, rel=1e-12)
    assert in_browser("semiAmplitude", planet, star, period, e, tilt) == pytest.approx(K, rel=1e-12)
    assert in_browser("minimumMass", speed, period, star, e) == pytest.approx(m, rel=1e-12)


def test_the_curve_and_the_drawn_orbit_agree_with_the_library(in_browser):
    orbits = [
        {"period": 2 * np.pi, "e": each, "omega": omega, "periastronTime": 1}
        for each, omega in zip(e.tolist(), (4 * tilt).tolist(), strict=True)
    ]
    orbit = (2 * np.pi * u.day, 1 * M_S, e, 4 * tilt * u.rad, 1 * u.day)
    expected = doppler.radial_velocity(angle * u.day, *orbit).value
    curve = in_browser("radialVelocity", orbits, np.ones(COUNT), angle)
    assert curve == pytest.approx(expected, abs=1e-9)

    def depth(time):
        anomalies = in_browser("anomalyAt", orbits, time)
        return np.array([place["z"] for place in in_browser("position", orbits, anomalies, tilt)])

    receding = (depth(angle + 1e-6) - depth(angle - 1e-6)) / 2e-6
    assert receding == pytest.approx(expected * np.sin(tilt) / np.sqrt(1 - e**2), abs=1e-5)


def test_sound_and_light(in_browser):
    sound, source, listener = 30 + period % 1500, 0.7 * angle, 0.7 * angle[::-1]
    heard = doppler.heard_frequency(
        speed * u.Hz,
        sound_speed=sound * M_S,
        source_velocity=source * M_S,
        listener_velocity=listener * M_S,
    )
    shift = doppler.wavelength_shift(speed * M_S, 1 * u.nm)
    assert in_browser("heardFrequency", speed, sound, source, listener) == pytest.approx(
        heard.value
    )
    assert in_browser("redshift", speed) == pytest.approx(shift.value, abs=1e-15)


def test_periods(in_browser):
    a = kepler.semi_major_axis(period * u.s, star * u.kg).si.value
    assert in_browser("orbitalPeriod", a, star) == pytest.approx(period, rel=1e-12)


def test_hidden_light(in_browser):
    k = 10 ** random.uniform(-3, 1.2, COUNT)
    z = np.abs(1 + k * random.uniform(-1.1, 1.1, COUNT))
    z[::2], z[:9] = random.uniform(0, 1, COUNT // 2), k[:9]
    expected = [1 - transit.relative_flux(*pair, 0.7) for pair in zip(z, k, strict=True)]
    hidden = in_browser("hiddenFraction", z, k, np.full(COUNT, 0.7), module="occultation")
    assert hidden == pytest.approx(expected, abs=1e-9)


def test_the_chance_of_a_transit_in_one_look(in_browser):
    size, shape = 0.4 * tilt[:50] / np.pi, e[:50] / 2
    pairs = zip(size, shape, strict=True)
    expected = [transit.probability_now(x * u.au, 1 * u.au, each) for x, each in pairs]
    assert in_browser("probabilityNow", size, shape, module="occultation") == pytest.approx(
        expected
    )


@pytest.mark.parametrize(
    "velocity",
    [(0, 1), (0.3, -0.8), (0, 0.1), (0, 2**0.5), (-1, 1 + 1e-7), (-1.5, 0.9), (0.9, 0), (2, 0)],
)
def test_free_flight_follows_newtons_law(new_page, velocity):
    times = np.linspace(0, 3, 30)
    states = new_page().evaluate(
        """async ([source, velocity, times]) => {
            const url = URL.createObjectURL(new Blob([source], {type: "text/javascript"}));
            const {at, when} = (await import(url)).flight([1, 0], velocity, 1);
            const states = times.map((t) => at(when(({time}) => time >= t)));
            return states.map((state) => [...state.position, ...state.velocity]);
        }""",
        [bundle(PACKAGE / "simulators" / "launch" / "flight.js"), list(velocity), times.tolist()],
    )
    path = solve_ivp(
        lambda _, s: [*s[2:], *(-s[:2] / np.hypot(*s[:2]) ** 3)],
        (0, 3),
        [1, 0, *velocity],
        "DOP853",
        times,
        rtol=1e-12,
        atol=1e-13,
    )
    assert np.array(states) == pytest.approx(path.y.T, abs=1e-7)
