"""The plans: their keys against the data on their own graphs, and a teacher's mistakes."""

import base64
import re

import astropy.units as u
import numpy as np
import pytest
from bs4 import BeautifulSoup
from scipy.optimize import curve_fit

from exolab import doppler, systems
from exolab._core import course
from exolab._core.course import BOOK, ROOT
from exolab._core.wording import Refusal
from exolab._teaching import graph_paper, lesson_pages, plans, screens, sheets
from tests import pseudo
from tests.course import SHIPPED

PLANS = {plan.path.stem: plan for plan in plans.all_plans(SHIPPED)}
EXAMPLE = "".join(re.findall("```toml(.*?)```", (ROOT / "docs/plans.md").read_text("utf-8"), re.S))
PAGE = """<section id="the-lever-rule"><div data-piece="dance"></div><p>So</p>{}</section>"""
PAGES = screens.Pages({"02-two-body-problem": PAGE.format(3 * '<div class="exo-equation"></div>')})


class Paper:
    """A task as a student has it: dots to measure in millimetres, and then the key."""

    def __init__(self, name, number, version=0):
        listed = PLANS[name].sheet[number - 1]
        self.task, self.graph = sheets.tasks_of(PLANS[name], version)[number - 1], listed.graph
        self.values = sheets._sum(listed, version).variant.values

    def measured(self, with_curve=False):
        picture = self.task.graph(with_curve, graph_paper.ON_PAPER)
        svg = base64.b64decode(re.search('base64,(.*?)"', picture)[1]).decode()
        size, box = re.search(r'width="([\d.]+)mm"', svg)[1], re.search('viewBox="(.*?)"', svg)[1]
        assert size == box.split()[2]  # so one unit is one millimetre
        places = re.findall(
            r"L([\d.]+) (-?[\d.]+)" if with_curve else r"M([\d.]+) (-?[\d.]+)h0", svg
        )
        across, up = abs(np.array(places, float)).T / 10
        return [
            x.range[0] + cm * x.per_cm for x, cm in [(self.graph.x, across), (self.graph.y, up)]
        ]

    def wave(self, period):
        def model(t, period, cosine, sine, level):
            return (
                level
                + cosine * np.cos(2 * np.pi * t / period)
                + sine * np.sin(2 * np.pi * t / period)
            )

        found = curve_fit(model, *self.measured(), [period, 1, 1, 0])[0]
        return found[0], np.hypot(*found[1:3])

    def depth(self):
        hours, light = self.measured()
        return np.median(light[abs(hours) > 2.2]) - np.median(light[abs(hours) < 0.4])

    def key(self, name, unit):
        return self.values[name].to_value(unit)


def test_the_lessons_fill_45_minutes_and_the_test_has_a_mark_for_about_each():
    assert [sum(x.minutes for x in plan.part) for plan in PLANS.values()] == [*6 * [45], 0]
    for version in (0, 1):
        blanks = [
            x for task in sheets.tasks_of(PLANS["written-test"], version) for x in task.blanks
        ]
        assert all(x.marks for x in blanks)
        assert 38 <= sum(x.marks for x in blanks) <= 45


@pytest.mark.parametrize(("name", "number"), [("lesson-1", 4), ("lesson-3", 2), ("lesson-5", 3)])
def test_the_keys_wave_runs_through_the_printed_dots(name, number):
    paper = Paper(name, number)
    (time, velocity), curve = paper.measured(), paper.measured(with_curve=True)
    assert np.std(velocity - np.interp(time, *curve)) < 0.35 * np.std(velocity)
    assert paper.wave(6.5 if number == 3 else 4.2)[1] == pytest.approx(max(curve[1]), rel=0.1)


def test_the_keys_of_lessons_1_to_4_agree_with_their_graphs_and_the_published_planets():
    pegasi, wasp = systems.planet("51 Peg b"), systems.planet("WASP-6 b")
    least = doppler.minimum_mass(pegasi.semi_amplitude, pegasi.period, pegasi.star_mass)
    ratio = (pegasi.star_mass / least).to_value("")
    assert Paper("lesson-1", 4).key("ratio", "") == pytest.approx(ratio, rel=0.05)
    line = Paper("lesson-2", 3)
    wavelength, light = line.measured()
    assert wavelength[light.argmin()] == pytest.approx(line.key("seen", "nm"), abs=0.002)
    assert line.key("v", "km/s") == pytest.approx(-30, abs=1)  # as chapter 4 finds from other lines
    weighing = Paper("lesson-3", 2)
    period, height = weighing.wave(4.2)
    assert period == pytest.approx(weighing.key("P", "d"), rel=0.01)
    assert height == pytest.approx(weighing.key("K", "m/s"), rel=0.06)  # from two weeks of data
    assert weighing.key("m", u.M_jup) == pytest.approx(least.to_value(u.M_jup), rel=0.04)
    shadow = Paper("lesson-4", 3)
    assert shadow.depth() == pytest.approx(shadow.key("depth", "%"), abs=0.1)
    assert shadow.key("R", "km") == pytest.approx(wasp.star_radius.to_value("km"), rel=0.002)
    assert round(wasp.radius.value, 2) == 1.12 < shadow.key("radius", u.R_jup) < 1.25


def test_lesson_5_can_be_done_from_its_paper_alone():
    dips, size, wobble, verdict = (Paper("lesson-5", number) for number in (1, 2, 3, 4))
    days, light = dips.measured()
    period = np.ptp(days[light < 98.7]) / 9
    assert period == pytest.approx(dips.key("P", "d"), rel=0.003)
    radius = 6.89e8 * np.sqrt(size.depth() / 100)
    mass = 6.68e25 * wobble.wave(6.5)[1] * np.cbrt(period / 365.25)
    for paper in (size, verdict):
        assert radius == pytest.approx(paper.key("radius", "m"), rel=0.01)
    for paper in (wobble, verdict):
        assert mass == pytest.approx(paper.key("m", "kg"), rel=0.07)  # K is read without weights
    density = mass / (4 / 3 * np.pi * radius**3)
    assert density == pytest.approx(verdict.key("density", "kg/m3"), rel=0.1)


@pytest.mark.parametrize(("version", "is_rock"), [(0, True), (1, False)])
def test_the_mark_scheme_follows_from_the_tests_graphs(version, is_rock):
    wobble, dip = (Paper("written-test", number, version) for number in (3, 4))
    period, height = wobble.wave(wobble.key("P", "d"))
    mass = doppler.minimum_mass(height * u.m / u.s, period * u.d, wobble.values["M"])
    assert mass.to_value("kg") == pytest.approx(wobble.key("m", "kg"), rel=0.02)
    assert len(wobble.measured()[0]) == 121  # none is off the paper
    assert dip.depth() == pytest.approx(dip.key("depth", "%"), rel=0.03)
    assert (dip.key("density", "kg/m3") > 3000) == is_rock


def test_the_two_tests_share_no_result_and_no_chapter_has_their_questions():
    first, second = (sheets.tasks_of(PLANS["written-test"], version) for version in (0, 1))
    pairs = [
        pair
        for x, y in zip(first, second, strict=True)
        for pair in zip(x.blanks, y.blanks, strict=True)
    ]
    sums = [(x.answer, y.answer) for x, y in pairs if "exo-sum" in x.answer]
    assert len(sums) > 7
    assert [x for x, y in sums if x == y] == []
    paths = [*BOOK.glob("[!.]*.*"), *BOOK.glob("lessons/*"), *BOOK.glob("exercises/*")]
    book = " ".join(path.read_text("utf-8") for path in paths)
    assert [x.ask for x, _ in pairs if len(x.ask) > 45 and x.ask[:45] in book] == []


def made(tmp_path, old="", new=""):
    assert old in EXAMPLE
    (path := tmp_path / "monday.toml").write_text(EXAMPLE.replace(old, new, 1), "utf-8")
    return {name: html for name, html, _ in lesson_pages.pages_of(plans.load(path), PAGES, "")}


@pytest.mark.parametrize(
    ("old", "new", "remedy"),
    [
        ("minutes = 8", "minutes = 9", "21 minutes"),
        ("minutes = 8", 'minutes = "8"', "whole number"),
        ("dance predict", "dnace predict", "dance"),
        ("dance 1", "dance 7", "part\\[1\\].*screen of dance"),
        ("dance 1", "depth", "no page"),
        ("dance 1", "k2-report", "report"),
        ("sheet: 2", "sheet: 3", "task of the sheet"),
        ("sheet: 2", "shet: 2", "kind of screen"),
        ("rule 3", "rule 4", "has 3"),
        ("#the-lever-rule", "#lever-rule", "the-lever-rule"),
        ("#the-lever-rule 3", "", "write it like"),
        ('["2.1"]', '["2.99"]', "exercise"),
        ('piece = "dance"', 'piece = "whirl"', "cannot be done on paper"),
        ('piece = "dance"', 'same_as = "tuesday 1"', "no task"),
        ("per_cm = 1 ", "per_cm = 0.5 ", "30 cm"),
        ("per_cm = 1 ", "per_cm = 0 ", "above zero"),
        ("[12, 27]", "[-20, -10]", "none of its points"),
        ("[sheet.graph]", '[sheet.graph]\npaths = ["t"]', "no path"),
        ('unit = "d"', 'unit = "kg"', "sheet\\[2\\].*graph"),
        ("time - time[0]", "date", "cannot work out"),
        ('answer = "About [[K]]."', "", "key has nothing"),
        ('formula = "v / K"', "", "needs a formula"),
        ('v = ["135 km/s"]', "v = []", "a value for each"),
        ("title =", "version = 2\ntitle =", "later release"),
    ],
)
def test_a_mistake_is_named_with_its_file(tmp_path, old, new, remedy):
    with pytest.raises(Refusal, match=f"monday.toml.*{remedy}"):
        made(tmp_path, old, new)


def test_a_teachers_words_stay_words_and_a_dropped_page_is_not_linked(tmp_path):
    words = "<img src=x onerror=alert(1)> [gone](07-transits.html)"
    for place in ("Monday: a dance", "Who wins?", "Have them vote", "A real star", "Time (days)"):
        for html in made(tmp_path, place, words).values():
            assert not BeautifulSoup(html, "html.parser").select("[onerror]")
    assert 'href="07' not in made(tmp_path, "Have them vote", words)["monday"]


def test_a_translated_worksheet_has_its_language_and_the_same_letters():
    def sheet():
        plan = plans.load(course.current().book / "plans" / "lesson-2.toml")
        assert plan.is_as_shipped
        return sheets.page(plan, sheets.tasks_of(plan), plan.title, "", is_key=True)

    english = sheet()
    with course.using(pseudo.pseudo()):
        translated = sheet()
    assert f'<html lang="{pseudo.CODE}">' in translated
    assert "610,272" in translated
    assert "Print" not in translated
    assert re.findall("<b>([A-E])\\.</b>", translated) == re.findall("<b>([A-E])\\.</b>", english)
