"""Every chapter, on a phone: there is always something to do, and it can be done."""

import re

import pytest
from playwright.sync_api import expect

from exolab._answers import quantity_text
from exolab.lessons._sums import Sum
from tests.browser.driving import settle
from tests.browser.labels import label_faults
from tests.browser.learning import (
    HEIGHT,
    PHONE,
    TOP_BAR,
    WIDTH,
    assert_on_screen,
    button,
    idle_stretches,
    opened,
    progress,
    reached,
    set_control,
    stage,
    tap_without_a_shift,
    ungate,
)
from tests.course import chapters

LONGER_THAN_A_GOAL_NEEDS = 600  # ms

CUT_OFF = "all => all.filter(x => x.scrollWidth > x.clientWidth + 1).map(x => x.textContent)"


def assert_fits(simulator, height):
    assert simulator.bounding_box()["height"] == pytest.approx(height, abs=1), "it has shifted"
    assert height <= HEIGHT - TOP_BAR
    assert simulator.locator('[type="range"]:not(.exo-scrubber):visible').count() <= 4
    assert label_faults(simulator) == []


def predict(card, guess):
    """Make a wrong guess, and be answered."""
    index, option = next((n, x) for n, x in enumerate(guess.options) if x.reply)
    if guess.sketch:
        button(card, "Choose instead").tap()
    card.locator(f'label:has([value="{index}"])').tap()
    tap_without_a_shift(button(card, "Lock it in"))
    expect(card.locator("output")).to_contain_text(
        max(re.findall(r"[\w ,]+", option.reply), key=len).strip()
    )
    assert_on_screen(card.locator("output"))


def meet(simulator, name, number, challenge):
    card = simulator.locator(f'[data-challenge="lesson:{name} {number}"]')
    expect(card).to_be_in_viewport()
    confirm = "Check" if challenge.mark is None else "It is here"
    if not challenge.miss:
        simulator.page.wait_for_timeout(LONGER_THAN_A_GOAL_NEEDS)
        expect(card).to_have_attribute("data-state", "open")
    else:
        tap_without_a_shift(button(simulator, confirm))
        expect(card).to_have_attribute("data-state", "missed")
    tap_without_a_shift(button(simulator, "Hint"))
    for control, value in challenge.solution.items():
        set_control(simulator, control, value)
    if challenge.miss:
        button(simulator, confirm).tap()
    expect(card).to_have_attribute("data-state", "met", timeout=10_000)
    assert_on_screen(card.locator("output"))


def assert_suits_a_phone_and_a_laptop(page):
    assert idle_stretches(page) == []
    page.evaluate("document.querySelectorAll('.exo-deeper').forEach(x => x.open = true)")
    for simulator in page.locator("[data-sim]:visible").all():
        assert_fits(simulator, simulator.bounding_box()["height"])
    assert page.locator("article pre, .exo-lines").evaluate_all(CUT_OFF) == []

    page.set_viewport_size({"width": 1300, "height": 900})
    settle(page.locator("article").first)
    sizes = page.locator("[data-sim]:visible .exo-panel:not(.exo-extra)").evaluate_all(
        "all => all.map(x => [x.closest('[data-sim]').dataset.sim, x.offsetWidth, x.offsetHeight])"
    )
    assert sizes
    assert [name for name, width, height in sizes if width < 250 or height < 60] == []
    page.set_viewport_size({"width": WIDTH, "height": HEIGHT})


@pytest.mark.parametrize("chapter", chapters(), ids=lambda chapter: chapter.path.stem)
def test_a_chapter_suits_a_phone_and_can_be_done_by_touch(new_page, site, chapter):
    page = opened(new_page(**PHONE), f"{site}{chapter.path.stem}.html")
    assert_suits_a_phone_and_a_laptop(page)
    ungate(page)
    for name, piece in chapter.stage.items():
        simulator = stage(page, name)
        height = simulator.bounding_box()["height"]
        if piece.predict:
            predict(simulator.locator("[data-predict]"), piece.predict)
            assert_fits(simulator, height)
            button(simulator, "Go on").tap()
        for number, challenge in enumerate(piece.challenges, start=1):
            meet(simulator, name, number, challenge)
            assert_fits(simulator, height)
            if number < len(piece.challenges):
                tap_without_a_shift(button(simulator, "Next"))

    for name, guess in chapter.predict.items():
        predict(reached(page.locator(f'dom=[data-predict="lesson:{name}"]')), guess)

    for name, pencil in chapter.pencil.items():
        steps = reached(page.locator(f'dom=[data-pencil="lesson:{name}"]')).locator(".exo-twin li")
        values = Sum(pencil, twin=True).variant.values
        for index, line in enumerate(pencil.lines):
            step = steps.nth(index)
            step.get_by_role("textbox").fill(quantity_text(values[line.name], 3))
            tap_without_a_shift(button(step, "Check"))
            expect(step.locator("output")).to_have_attribute("data-verdict", "right")
            assert_on_screen(step.locator("output"))
    assert page.locator(".exo-lines").evaluate_all(CUT_OFF) == []

    saved = progress(page)
    names = [*chapter.stage, *chapter.predict, *chapter.pencil]  # test_labs.py does the steps
    assert [name for name in names if not saved[f"lesson:{name}"]["solved"]] == []
