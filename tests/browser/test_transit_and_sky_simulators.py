"""What the simulators of chapters 7 to 11 must teach."""

import re

import astropy.units as u
import numpy as np
import pytest
from playwright.sync_api import expect

from exolab import catalogue, periods
from exolab.simulators import KnownPlanets, ObservingRun, PlanetTransit, RandomTilts, SkyTrack
from tests.browser.driving import number_in, readouts, type_in
from tests.course import pieces
from tests.ephemeris import sun_from_ten_parsecs


def shown(simulator, *names):
    numbers = readouts(simulator)
    return [float(number_in(numbers[name])) for name in names]


def test_a_planet_that_misses_its_star_is_said_to(show):
    simulator = show(PlanetTransit)
    type_in(simulator, "impact_parameter", "1.4")
    expect(simulator.locator(".exo-status")).to_contain_text(re.compile("no transit", re.I))
    assert shown(simulator, "depth", "duration") == [0, 0]


def test_wasp_6_can_be_matched_as_the_chapter_says(show):
    simulator = show(PlanetTransit)
    simulator.get_by_label("Start from").select_option("WASP-6")

    def misfit():
        readouts(simulator)
        return float(re.search(r"[\d.]+", simulator.locator(".exo-status").inner_text())[0])

    assert misfit() > 3
    for name, value in pieces()["wasp-6"].challenges[0].solution.items():
        type_in(simulator, name, str(value))
    assert misfit() < 1.25


@pytest.mark.parametrize("question", ["ever", "now"])
@pytest.mark.parametrize("e", [0, 0.5])
def test_random_tilts_converge_on_the_formulas(show, question, e):
    simulator = show(RandomTilts)
    simulator.locator('[data-control="question"] select').select_option(question)
    settings = {"semi_major_axis": 0.02, "star_radius": 1, "eccentricity": e, "systems": 20000}
    for name, value in settings.items():
        type_in(simulator, name, str(value))
    simulator.locator(".exo-scrubber").fill("1")
    found = 0
    for sample in range(1, 21):
        type_in(simulator, "sample", str(sample))
        found += shown(simulator, "found")[0]
    expected = 400_000 * shown(simulator, "formula")[0] / 100
    assert abs(found - expected) < 4 * np.sqrt(expected)
    if e == 0:
        size = float(1 * u.R_sun / (0.02 * u.au))
        simple = size if question == "ever" else (size / 2) ** 2
        assert expected == pytest.approx(400_000 * simple, rel=0.02)


def test_the_suns_track_follows_the_ephemeris(show):
    simulator = show(SkyTrack)
    simulator.get_by_label("Start from").select_option("Solar System")
    shares, track = np.linspace(0, 1, 41), []
    for share in shares:
        simulator.locator(".exo-scrubber").fill(f"{share:g}")
        track.append(shown(simulator, "x", "y"))
    expected = sun_from_ten_parsecs(10_000 * shares)
    assert np.hypot(*(track - expected).T).max() < 0.03 * np.hypot(*expected.T).max()


@pytest.mark.parametrize("how", ["hover", "tap", "keyboard"])
def test_the_census_names_a_planet(show, how):
    simulator = show(KnownPlanets, has_touch=True)
    canvas, named = simulator.locator("canvas"), simulator.locator(".exo-picked")
    box, names = canvas.bounding_box(), []
    if how == "keyboard":
        simulator.get_by_role("button", name="Reset").press("Tab")
        expect(named).to_contain_text("Period")
    for share in (0.27, 0.5):
        if how == "keyboard":
            canvas.press("ArrowLeft")
        else:
            getattr(canvas, how)(position={"x": share * box["width"], "y": 0.38 * box["height"]})
        names.append(named.inner_text().split(" (")[0])
    assert len(set(names) & set(catalogue.planets()["name"])) == 2


def test_an_observing_run_from_the_first_night_to_the_truth(show):
    simulator, twin = show(ObservingRun), ObservingRun(booked=range(1, 121), progress=1)
    tonight = simulator.locator(".exo-transport button").first
    while shown(simulator, "left")[0]:
        tonight.click()
    assert shown(simulator, "night")[0] == round(twin.velocities["time"][-1].value) + 1
    expect(tonight).to_have_text("No nights left")

    # The peak that a click picks is the one that Python finds in the same data.
    best = periods.periodogram(twin.velocities, 2 * u.day).best_period.value
    canvas = simulator.locator("canvas").nth(1)
    width = canvas.bounding_box()["width"]
    canvas.click(
        position={"x": 60 + (width - 73) * np.log(best / 0.7) / np.log(120 / 0.7), "y": 90}
    )
    box = simulator.locator('[data-control="period"] [type="number"]')
    assert float(box.input_value()) == pytest.approx(best, rel=0.005)

    K = np.sqrt(2) * twin.velocities["velocity"].std().value
    simulator.get_by_label("Reveal the truth").check()
    claims = [(best, K, "You found it"), (best, 2 * K, "half of"), (1 / (1 - 1 / best), K, "alias")]
    for period, amplitude, verdict in claims:
        type_in(simulator, "period", f"{period:.4f}")
        type_in(simulator, "semi_amplitude", f"{amplitude:.0f}")
        expect(simulator.locator(".exo-status")).to_contain_text(verdict)
