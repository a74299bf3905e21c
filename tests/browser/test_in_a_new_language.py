"""A generated language, added as catalogues alone. `new_page` fails a test that meets English."""

import pytest
from playwright.sync_api import expect

from exolab.lessons import _loading
from tests import pseudo
from tests.browser import labels, test_labs, test_lessons
from tests.browser.driving import CHAPTERS as SIMULATORS
from tests.browser.driving import find, settle
from tests.browser.learning import PHONE, opened
from tests.browser.presenting import every_step, projected
from tests.browser.test_pages import CHAPTERS, PAGES
from tests.browser.test_presenting import LESSONS
from tests.browser.untranslated import english_in, english_on, labels_in

LANGUAGE = pseudo.CODE
IN_ENGLISH = ["library", "data-credits"]  # the library's docstrings, and citations


@pytest.fixture(autouse=True)
def labels_may_touch(monkeypatch):
    """Its accents make every letter taller. The German tests look at how labels fit."""
    monkeypatch.setattr(labels, "_FAULTS", "() => []")


@pytest.fixture
def visit(new_page, edition):
    return lambda name: opened(new_page(**PHONE), f"{edition}{name}.html")


def test_english_would_be_noticed(visit):
    page = visit("glossary")
    page.evaluate("document.querySelector('article p').title = 'left over'")
    page.evaluate("document.createElement('canvas').getContext('2d').fillText('days', 0, 0)")
    assert english_on(page) == ["days", "left over"]
    page.evaluate("document.querySelector('article p').title = '', wordsSeen.clear()")


@pytest.mark.parametrize("name", [x for x in PAGES if x not in [*CHAPTERS, *IN_ENGLISH]])
def test_a_page(visit, name):
    expect(visit(name).locator("article h1")).to_be_visible()


@pytest.mark.parametrize("name", CHAPTERS)
def test_every_goal_of_a_chapter_can_be_met(new_page, edition, name):
    (chapter,) = (x for x in _loading.all_lessons() if x.path.stem == name)
    test_lessons.test_a_chapter_suits_a_phone_and_can_be_done_by_touch(new_page, edition, chapter)


@pytest.mark.parametrize("lab", ["51_pegasi", "rock_or_gas", "a_dark_companion"])
def test_a_lab_can_be_done(visit, lab):
    getattr(test_labs, f"test_{lab}")(visit)


def test_the_project_can_be_done(visit):
    test_labs.test_a_mystery_star(visit, "Ada Lovelace")


@pytest.mark.parametrize("kind", SIMULATORS, ids=lambda kind: kind._name)
def test_a_simulator_with_each_preset_and_choice(new_page, edition, kind):
    page = new_page()
    page.goto(f"{edition}sim/{kind._name}.html")
    simulator = find(page, kind)
    for box in simulator.locator('[data-control] [type="checkbox"]:visible').all():
        box.evaluate("x => x.click()")
        settle(simulator)
    for menu in simulator.locator("select:visible").all():
        for index in range(menu.evaluate("x => x.length")):
            menu.select_option(index=index, force=True)
            settle(simulator)
    assert page.evaluate("drawingCalls") > 0


def test_the_projector(new_page, edition):
    page = projected(new_page, f"{edition}{LESSONS[0]}.html?present")
    assert len(list(every_step(page))) > 10


def test_the_lessons_and_their_sheets(new_page, edition, edition_folder):
    pages = [x.name for x in edition_folder(LANGUAGE).glob("*.html") if x.stem not in PAGES]
    assert len(pages) > 2 * len(LESSONS)
    for name in set(pages) - {"search.html", "genindex.html"}:
        page = new_page()
        page.goto(edition + name)
        assert english_on(page) == [], name


def test_the_diagrams_plots_and_stills(edition_folder):
    pictures = list((edition_folder(LANGUAGE) / "_images").glob("*.svg"))
    words = [label for picture in pictures for label in labels_in(picture.read_text())]
    assert len(words) > 1000
    assert english_in(words) == []
