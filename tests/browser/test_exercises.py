"""Exercises on the built site and in JupyterLab."""

import json
import re
from dataclasses import asdict

import numpy as np
import pytest
from playwright.sync_api import expect

from exolab._answers import EarlierAnswer, Working, judge_working
from exolab._answers.judging import echo, judge, understand
from exolab._answers.spelling import quantity_text
from exolab._core.course import PACKAGE
from exolab._core.language import ENGLISH, language_of, speaking
from exolab._web.bundle import bundle
from exolab.exercises._engine import bank as _bank
from exolab.exercises._engine import values_for, ways_to
from exolab.exercises._engine.loading import load
from exolab.exercises._engine.variants import draw
from tests import pseudo
from tests.answers.spellings import SPELLED
from tests.answers.table import ROWS
from tests.answers.test_judging import as_target
from tests.answers.test_languages import printed_rows
from tests.browser.driving import picture
from tests.browser.jupyter import eventually
from tests.homework.test_follow_through import LINKED, SOURCES, carried_on
from tests.homework.test_follow_through import typed as written_down

KEY = "exolab.progress"


def card(page, name):
    return page.locator(f'dom=[data-exercise="{name}"]')


def answer(exercise, text, part=0):
    root = exercise.locator(".exo-part").nth(part)
    root.get_by_role("textbox").fill(text)
    root.get_by_role("textbox").press("Enter")
    return root.locator("output")


def press(scope, name):
    scope.get_by_role("button", name=name).click()


@pytest.fixture
def open_page(new_page, site):
    def visit(script="", name="exercises", **options):
        page = new_page(**options)
        page.add_init_script(script)
        page.goto(f"{site}{name}.html")
        return page

    return visit


@pytest.fixture(params=["english", "german", "pseudo"])
def spoken(request):
    is_english = request.param == "english"
    with speaking(ENGLISH if is_english else language_of(getattr(pseudo, request.param)())):
        yield request.param


def test_the_two_checkers_agree_on_the_table_and_on_mangled_answers(new_page, spoken):
    random, alphabet = np.random.default_rng(9), list("0123456789 .,e-+*/^x×'%(){}²⁻kmsMJu=±:√πht°")
    rows = [(typed, target) for typed, target, _ in ROWS]
    rows += (
        [(typed, target) for typed, target, _ in SPELLED] if spoken == "english" else printed_rows()
    )
    manglings = 15 if spoken == "english" else 1
    for typed, target in [row for row in rows[: len(ROWS) + 200] if len(row[0]) < 60] * manglings:
        letters = list(typed)
        for _ in range(random.integers(1, 4)):
            at = random.integers(len(letters) + 1)
            letters[at : at + random.integers(2)] = random.choice(alphabet, random.integers(2))
        rows.append(("".join(letters), target))
    in_browser = new_page().evaluate(
        """async ([source, rows]) => {
            const url = URL.createObjectURL(new Blob([source], {type: "text/javascript"}));
            const {echo, judge, understand} = await import(url);
            return JSON.parse(rows).map((row) => {
                const [{verdict, message}, found] = [judge(...row), understand(...row)];
                return [verdict, message, Array.isArray(found) ? echo(found) : ""];
            });
        }""",
        [bundle(PACKAGE / "_answers" / "judging.js"), json.dumps(rows)],
    )
    assert [verdict for verdict, *_ in in_browser[: len(ROWS)]] == [row[2] for row in ROWS]

    def in_python(typed, target):
        feedback, found = (
            judge(typed, as_target(target)),
            understand(typed, target["dimension"], ""),
        )
        return [feedback.verdict, feedback.message, echo(found) if isinstance(found, list) else ""]

    results = zip(rows, in_browser, strict=True)
    assert [(row[0], said) for row, said in results if in_python(*row) != said] == []


def test_every_exercise_can_be_solved_on_the_page(open_page):
    first_tellings = {name: {"variant": 0} for name in _bank.entries()}
    page, solvable = open_page(stored(json.dumps({"version": 1, "exercises": first_tellings}))), 0
    for name, entry in _bank.entries().items():
        source, exercise = load(entry.path), card(page, name)
        if source.varies:
            press(exercise, "New numbers")
        variant = draw(source, int(source.varies))
        for index, part in enumerate(source.parts):
            root = exercise.locator(".exo-part").nth(index)
            if part.kind == "number":
                right, target = variant.values[part.answer], variant.targets[index]
                leads_to, diagnosis = target.slips[-1]
                slipped = quantity_text(right * leads_to / target.value, 3)
                expect(answer(exercise, slipped, index)).to_contain_text(diagnosis)
                expect(answer(exercise, quantity_text(right, 3), index)).to_contain_text("Right.")
            for place, option in sorted(enumerate(part.choices), key=lambda pair: pair[1].right):
                root.locator(f'[type="radio"][value="{place}"]').check()
                press(root, "Check")
                expect(root.locator("output")).to_contain_text(
                    "Right" if option.right else "Not that"
                )
            if part.kind == "open":
                root.get_by_role("textbox").fill("My own words.")
                press(root, "Compare")
        if not any(part.code for part in source.parts):
            expect(exercise.locator(".exo-solved")).to_be_visible()
            solvable += 1
    expect(page.locator(".exo-tally")).to_have_text(f"{solvable} of {len(_bank.entries())} solved")


def test_hints_come_one_at_a_time_and_the_solution_follows_the_numbers(open_page):
    fork = card(open_page(), "whirled-fork")
    hints, solution = fork.locator(".exo-hints li:visible"), fork.locator(".exo-solution")
    for count in range(3):
        expect(hints).to_have_count(count)
        press(fork, f"Hint {count + 1} of 3")
    expect(fork.get_by_text("Does it make sense?")).to_be_hidden()
    fork.get_by_text("Solution").click()
    expect(solution).to_contain_text("19.2 Hz")

    press(fork, "New numbers")
    expect(fork.get_by_text("Does it make sense?")).to_be_hidden()
    expect(hints).to_have_count(0)
    rise = draw(load(_bank.find("whirled-fork").path), 1).values["rise"]
    expect(solution).to_contain_text(quantity_text(rise, 3))
    press(fork, "Back to the first numbers")
    expect(solution).to_contain_text("19.2 Hz")


def test_new_numbers_redraw_a_graph(open_page):
    exercise = card(open_page(), "51-peg-from-its-curve")
    exercise.locator("canvas").scroll_into_view_if_needed()
    exercise.page.wait_for_timeout(200)
    first = picture(exercise)
    press(exercise, "New numbers")
    exercise.locator("canvas").scroll_into_view_if_needed()
    eventually(lambda: picture(exercise) != first, True)


def test_typed_text_stays_text_and_nothing_is_sent(open_page, site, site_folder):
    page = open_page()
    fork = card(page, "whirled-fork")
    expect(fork).to_be_visible()
    page.wait_for_load_state("networkidle")
    requests = []
    page.on("request", lambda request: requests.append((request.method, request.url)))
    expect(answer(fork, "1 <img src>")).to_contain_text("“<img src>”")
    expect(answer(fork, "7" * 200_000, 1)).to_contain_text("longer than an answer needs")
    card(page, "headline").get_by_role("textbox").fill("</textarea><img src=x>")
    # The browser fetches fonts and the icon when it likes. Those requests carry nothing.
    files = [*site_folder.rglob("*.woff"), site_folder / "_static" / "favicon.svg"]
    harmless = {("GET", site + path.relative_to(site_folder).as_posix()) for path in files}
    assert set(requests) - harmless == set()
    page.reload()
    expect(card(page, "headline").get_by_role("textbox")).to_have_value("</textarea><img src=x>")
    expect(page.locator("[data-exercise] img")).to_have_count(0)


def test_progress_is_shared_between_pages_and_can_be_reset(open_page, site):
    page = open_page(name="04-doppler-effect")
    answer(card(page, "whirled-fork"), "3.14 m/s")
    answer(card(page, "whirled-fork"), "19 Hz", 1)
    page.goto(f"{site}exercises.html")
    fork = card(page, "whirled-fork")
    expect(fork.get_by_role("textbox").first).to_have_value("3.14 m/s")
    press(page, "Reset my progress")
    press(page, "Keep them")
    expect(fork.get_by_text("✓ Solved")).to_be_visible()
    press(page, "Reset my progress")
    press(page, "Yes, erase")
    expect(fork.get_by_text("✓ Solved")).to_be_hidden()
    expect(fork.get_by_role("textbox").first).to_have_value("")


def stored(text):
    return f"localStorage.getItem('{KEY}') ?? localStorage.setItem('{KEY}', {json.dumps(text)})"


def test_progress_of_version_1_opens_whole(open_page):
    work = {"variant": 0, "entries": {"0": "3.14 m/s"}, "right": [0], "hints": 2, "solved": True}
    saved = {"version": 1, "exercises": {"whirled-fork": work, "no-longer-in-the-book": work}}
    page = open_page(stored(json.dumps(saved)))
    fork = card(page, "whirled-fork")
    expect(fork.locator(".exo-feedback").first).to_contain_text("Right.")
    expect(fork.locator(".exo-hints li:visible")).to_have_count(2)
    answer(card(page, "lever-rule"), "12.5 m/s")
    now = json.loads(page.evaluate(f"localStorage.getItem('{KEY}')"))
    assert now["exercises"].items() >= saved["exercises"].items()


BLOCKED = "Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('no'); }})"
FULL = f"""const set = Storage.prototype.setItem;
Storage.prototype.setItem = function (key, value) {{
    if (key === '{KEY}') throw new DOMException('full');
    set.call(this, key, value);
}}"""
LATER = '{"version": 2, "anything": 1}'


@pytest.mark.parametrize(
    ("script", "note"),
    [
        (BLOCKED, "cannot save"),
        (FULL, "cannot save"),
        (stored(LATER), "cannot save"),
        (stored("{broken"), "stays in this browser"),
        (stored('{"version":1,"exercises":{"lever-rule":{"variant":999,"right":3}}}'), "stays in"),
    ],
    ids=["blocked", "full", "later release", "broken", "odd"],
)
def test_exercises_work_whatever_the_storage_does(open_page, script, note):
    page = open_page(script)
    expect(answer(card(page, "lever-rule"), "12.5 m/s")).to_contain_text("Right.")
    expect(page.locator(".exo-tally")).to_contain_text("1 of")
    expect(page.locator("[data-progress]")).to_contain_text(note)
    if script == stored(LATER):
        assert page.evaluate(f"localStorage.getItem('{KEY}')") == LATER


def test_without_scripts_the_questions_and_solutions_can_be_read(open_page):
    page = open_page(java_script_enabled=False)
    fork = page.locator(".exo-card", has_text="The whirled tuning fork")
    fork.get_by_text("Solution").click()
    expect(fork.get_by_text("Does it make sense?")).to_be_visible()


def test_in_jupyterlab_solutions_wait_and_python_talks_to_the_card(lab, new_page):
    page = new_page(strict_console=False)
    lab.run(page, "exercises.ipynb")
    expect(page.locator("[data-exercise]")).to_have_count(len(_bank.entries()), timeout=30_000)
    expect(page.locator(".exo-solution[open], .exo-why:visible")).to_have_count(0)
    fork = card(page, "whirled-fork")
    fork.get_by_role("textbox").first.press_sequentially("add 3 m/s")  # keys that are shortcuts
    expect(fork.get_by_role("textbox").first).to_have_value("add 3 m/s")
    expect(answer(fork, "0.5 m/s")).to_contain_text("whole circumference")

    with lab.python("exercises.ipynb") as python:
        press(fork, "New numbers")
        eventually(lambda: python(answer="str(exercises.given('4.3')['T']) != '1.0 s'"), True)
        python("n = exercises.given('4.3'); exercises.check('4.3', 6.28 * n['r'] / n['T'], 'a')")
        expect(fork.locator(".exo-feedback").first).to_contain_text("Right.")
        python("exercises.check('code-a-speedometer', lambda seen, rest: c * (seen / rest - 1))")
        expect(card(page, "code-a-speedometer").get_by_text("✓ Solved")).to_be_visible()
    fork.get_by_text("Solution").click()
    expect(fork.get_by_text("Does it make sense?")).to_be_visible()


def test_a_card_follows_the_readers_own_earlier_answer(open_page):
    page = open_page()
    fork, curve = card(page, "whirled-fork"), card(page, "51-peg-from-its-curve")
    answer(fork, "1.00 m/s")
    later = answer(fork, "6.08 Hz", 1)
    expect(later).to_have_attribute("data-verdict", "follows")
    answer(fork, "3.14 m/s")
    expect(later).to_contain_text("Work it out again")
    expect(fork.locator(".exo-solved")).to_have_class(re.compile("unseen"))

    # Two fair readings of a graph lead to a mass that is out of the solution's own tolerance.
    values = draw(load(_bank.find("5.3").path), 0).values
    mass = quantity_text(values["m"] * 1.075 * 1.045 ** (1 / 3) * 1.03, 4)
    expect(answer(curve, mass, 2)).not_to_have_attribute("data-verdict", "right")
    answer(curve, quantity_text(1.045 * values["P"], 4))
    answer(curve, quantity_text(1.075 * values["K"], 4), 1)
    page.reload()
    expect(curve.locator("output.exo-feedback").last).to_contain_text("from your earlier answer")
    expect(curve.locator(".exo-solved")).not_to_have_class(re.compile("unseen"))


def test_the_two_checkers_agree_on_follow_through(new_page):
    random, cases, expected = np.random.default_rng(3), [], []
    for name in LINKED:
        source, variant = SOURCES[name], draw(SOURCES[name], 1)
        for _ in range(12):
            wrong = source.parts[random.choice(list(variant.targets))].answer
            mistaken = {wrong: variant.values[wrong] * random.choice([0.97, 1.4, -1, 1e3])}
            entries = written_down(
                source, carried_on(source, variant.values, mistaken), random.integers(1, 4)
            )
            earlier = {}
            for index, entry in entries.items():
                entry = entry.split("\N{NO-BREAK SPACE}")[0] if random.random() < 0.15 else entry
                target, ways = variant.targets[index], ways_to(source, index, variant)
                working = Working(ways, values_for(ways, variant), dict(earlier))
                feedback = judge_working(entry, target, working)
                before = {n: x._asdict() | {"target": asdict(x.target)} for n, x in earlier.items()}
                cases.append([entry, asdict(target), working._asdict() | {"earlier": before}])
                expected.append([feedback.verdict, feedback.message])
                earlier[str(index)] = EarlierAnswer(entry, target, bool(feedback))
    in_browser = new_page().evaluate(
        """async ([source, cases]) => {
            const url = URL.createObjectURL(new Blob([source], {type: "text/javascript"}));
            const {judgeWorking} = await import(url);
            const replies = JSON.parse(cases).map((each) => judgeWorking(...each));
            return replies.map(({verdict, message}) => [verdict, message]);
        }""",
        [bundle(PACKAGE / "_answers" / "following.js"), json.dumps(cases)],
    )
    assert in_browser == expected
    assert sum(verdict == "follows" for verdict, _ in expected) > 30
