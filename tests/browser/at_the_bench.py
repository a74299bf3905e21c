"""A student at a lab's steps, with a finger and a calculator."""

import math
import re

from playwright.sync_api import expect

from exolab._core.language import language, localised
from tests.browser.driving import NUMBER_BOX, number_in, settle
from tests.browser.labels import label_faults
from tests.browser.learning import (
    HEIGHT,
    TOP_BAR,
    assert_on_screen,
    button,
    draw,
    reached,
    rested,
    set_control,
    tap_without_a_shift,
)
from tests.course import pieces

# Where a graph's frame lies, in ems from the canvas's sides.
LEFT, RIGHT = 4, 0.9


def numbers_in(text):
    number = rf"\d+(?:[{language().decimal}]\d+)?"
    return [float(number_in(x)) for x in re.findall(number, text)]


class Step:
    def __init__(self, page, name):
        self.root = page.locator(f'dom=[data-lab-step="lesson:{name}"]')
        self.decision = getattr(pieces().get(name), "decide", None)
        self.boxes = self.root.locator(".exo-card").get_by_role("textbox")
        self.reply = self.root.locator(".exo-feedback")
        expect(self.root).to_have_attribute("data-state", "open")
        reached(self.root, "start")
        self.assert_fits()

    def assert_fits(self):
        for bench in self.root.locator("[data-sim]").all():
            assert bench.bounding_box()["height"] <= HEIGHT - TOP_BAR
            assert bench.locator('[type="range"]:visible').count() <= 4
        assert not (faults := label_faults(self.root)), faults

    def graph(self, index=0):
        return self.root.locator("canvas:visible").nth(index)

    def press(self, *names):
        for name in names:
            button(self.root, name).tap()
            settle(self.root)
            expect(self.root.locator('[aria-busy="true"]')).to_have_count(0, timeout=120_000)
            self.assert_fits()

    def tap(self, share, height=0.5, left=LEFT):
        """At this share of the way along a graph's axis."""
        box = self.graph().bounding_box()
        em = self.graph().evaluate("x => parseFloat(getComputedStyle(x).fontSize)")
        x = left * em + share * (box["width"] - (left + RIGHT) * em)
        self.graph().tap(position={"x": round(x), "y": round(height * box["height"])})
        settle(self.root)

    def tap_day(self, day, span):
        self.tap((day / span + 0.02) / 1.04, left=LEFT + 0.6)  # brightnesses have long labels

    def drag(self, *places, index=0):
        draw(self.graph(index), *places)

    def fold_by_dragging(self, period):
        """Try a push to learn its effect, as one would, and then push by the rest."""
        before = self.setting("period")
        self.drag((0.5, 0.4), (0.55, 0.4), (0.6, 0.4))
        after = self.setting("period")
        rest = 0.1 * (period - after) / (after - before)
        self.drag((0.5, 0.4), (0.5 + math.copysign(0.3, rest), 0.4), (0.5 + rest, 0.4))

    def slide(self, **settings):
        for name, value in settings.items():
            set_control(self.root, name, value)

    def setting(self, name):
        box = self.root.locator(f'[data-control="{name}"] {NUMBER_BOX}')
        return float(number_in(box.input_value()))

    def readout(self, name):
        settle(self.root)
        return float(number_in(self.root.locator(f'[data-readout="{name}"]').inner_text()))

    def status(self):
        settle(self.root)
        return numbers_in(self.root.locator(".exo-status").inner_text())

    def enter(self, *entries):
        for box, entry in zip(self.boxes.all(), entries, strict=False):
            box.fill(entry if isinstance(entry, str) else localised(f"{entry:.6g}"))
        tap_without_a_shift(rested(self.root.locator(".exo-card .exo-row > button").first))
        return self.reply

    def answer(self, *entries):
        self.enter(*entries)
        if self.decision:
            assert_on_screen(self.root.locator(".exo-decision"))
            replies = [bool(option.reply) for option in self.decision.options]
            self.choose(replies.index(True))
            expect(self.root).to_have_attribute("data-state", "open")
            self.choose(replies.index(False))
        assert self.root.get_attribute("data-state") == "done", self.root.inner_text()
        assert_on_screen(self.reply)
        self.assert_fits()

    def choose(self, option):
        self.root.locator(f'.exo-decision [value="{option}"]').press("Enter")
        assert_on_screen(self.reply)

    def be_shown(self):
        button(self.root, "Hint").tap()
        assert_on_screen(self.reply)
        button(self.root, "Show me").press("Enter")
        expect(self.root).to_have_attribute("data-state", "shown")
        assert_on_screen(self.reply)
        self.assert_fits()
