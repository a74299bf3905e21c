"""Simulators in the pseudo-language, which has a decimal comma, each on a page by itself."""

import pytest
from playwright.sync_api import expect

from exolab._core import course
from exolab.simulators import KnownPlanets, StarWobble, TwoBodies
from tests.browser.driving import CHAPTERS, find, readouts
from tests.pseudo import accented, pseudo


@pytest.fixture
def translated(new_page, tmp_path):
    def open_simulator(make):
        with course.using(pseudo()):
            simulator = make()
            file = tmp_path / "alone.html"
            file.write_text(f"<meta charset=utf-8>{simulator._page_html()}", "utf-8")
        page = new_page()
        page.goto(file.as_uri())
        return find(page, type(simulator))

    return open_simulator


def type_in(simulator, name, text):
    box = simulator.locator(f'[data-control="{name}"] [type="text"]')
    box.fill(text)
    box.press("Enter")
    return box


@pytest.mark.parametrize("kind", CHAPTERS, ids=lambda kind: kind._name)
def test_no_read_out_has_a_point(translated, kind):
    simulator = translated(kind)
    assert "." not in "".join(readouts(simulator).values())


def test_a_number_box_shows_a_comma_and_takes_either_sign(translated):
    simulator = translated(StarWobble)
    for typed, shown in [("0,25", "0,25"), ("0.5", "0,5")]:
        expect(type_in(simulator, "eccentricity", typed)).to_have_value(shown)
    for typed in ["1,5", "", "0,1,2", "−0,1", "half"]:
        expect(type_in(simulator, "eccentricity", typed)).to_have_attribute("aria-invalid", "true")
        expect(simulator.get_by_role("alert").filter(has_text="0,95")).to_be_visible()
    expect(type_in(simulator, "period", "10\N{NARROW NO-BREAK SPACE}000")).to_have_value("10000")


def test_a_point_sets_thousands_apart_where_a_decimal_would_be_out_of_range(translated):
    simulator = translated(TwoBodies)
    expect(type_in(simulator, "star_radius", "695.700")).to_have_attribute("aria-invalid", "false")
    expect(type_in(simulator, "star_radius", "1.200.000 km")).to_have_value("1200000")
    expect(type_in(simulator, "eccentricity", "0.250")).to_have_value("0,25")


def test_a_link_is_the_same_in_every_language(translated):
    simulator = translated(TwoBodies)
    simulator.locator(".exo-presets select").select_option(label=accented("Sun and Earth"))
    type_in(simulator, "eccentricity", "0,25")
    simulator.get_by_role("button", name=accented("Copy link")).click()
    link = simulator.locator(".exo-link input").input_value()
    assert link.endswith("#sim=two-bodies&preset=Earth&eccentricity=0.25&progress=0")


def with_goal(kind, goal, **settings):
    challenge = {"ask": "", "hint": "", "explain": "", "miss": "no", "goal": goal, "start": {}}
    simulator = kind(**settings).focus()
    lesson = {"name": "goal", "preset": simulator.preset, "settings": {}, "veils": 0}
    simulator._focus |= {"lesson": lesson | {"challenges": [challenge | {"mark": None}]}}
    return simulator


@pytest.mark.parametrize(
    ("kind", "goal", "state"),
    [
        (StarWobble, {"minimum_mass": [0.472, 0.472]}, "met"),  # it is 0.4721, and shows 0,472
        (StarWobble, {"minimum_mass": [0.47205, 0.473]}, "missed"),
        (TwoBodies, {"force": [3.54e29, 3.54e29]}, "met"),
        (KnownPlanets, {"Jupiter": True, "Earth": False}, "met"),
    ],
)
def test_a_goal_tests_the_rounded_value_on_show(translated, kind, goal, state):
    simulator = translated(lambda: with_goal(kind, goal))
    simulator.get_by_role("button", name=accented("Check")).click()
    expect(simulator.locator("[data-challenge]")).to_have_attribute("data-state", state)
