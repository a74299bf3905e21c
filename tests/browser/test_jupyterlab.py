"""The chapters and simulators in a running JupyterLab."""

import json
from contextlib import suppress
from urllib.error import HTTPError
from urllib.request import urlopen

import astropy.units as u
import nbformat
import pytest
from playwright.sync_api import expect

from exolab._core.course import BOOK
from exolab.simulators import StarWobble
from tests.browser.driving import CHAPTERS, assert_matches, drive_everything, find, slider, type_in
from tests.browser.jupyter import eventually
from tests.browser.learning import button, stage


def test_it_listens_on_loopback_and_wants_its_token(lab):
    (server,) = (lab.home / "runtime").glob("jpserver-*.json")
    assert json.loads(server.read_text())["hostname"] == "127.0.0.1"
    with pytest.raises(HTTPError, match="403"):
        urlopen(f"{lab.address}/api/contents")


def test_every_simulator_answers_every_control(lab, new_page):
    page = new_page(strict_console=False)
    lab.run(page, lab.copy("gallery.ipynb", "every.ipynb"))
    for kind in CHAPTERS:
        drive_everything(find(page, kind), kind, both_ends=False)  # the site's test does both


def test_a_chapter_is_a_lesson_here_too(lab, new_page):
    page = new_page(strict_console=False)
    lab.run(page, lab.copy("07-transits.ipynb", "lesson.ipynb"))
    expect(
        page.locator("p", has_text="Two times, read from a clock")
    ).to_be_hidden()  # it goes deeper
    simulator = stage(page, "depth")
    simulator.get_by_label("It stays as it is").check()
    button(simulator, "Lock it in").click()
    button(simulator, "Go on").click()
    type_in(simulator, "planet_radius", "1.94")
    expect(simulator.locator("[data-challenge]").first).to_have_attribute("data-state", "met")

    step = page.locator('dom=[data-pencil="lesson:radius"] .exo-twin li').first
    step.get_by_role("textbox").press_sequentially("0.0135\n")
    expect(step.locator("output")).to_contain_text("Right.")

    pixel = stage(page, "real-pixels").locator("[data-pixel]").first
    expect(pixel).to_have_css("background-color", "rgba(0, 0, 0, 0)")  # the picture shows through


def test_a_lab_carries_a_result_on_here_too(lab, new_page):
    page = new_page(strict_console=False, height=2400)
    steps = ['lessons.show("peg-look")', 'lessons.show("peg-fold")']
    lab.write("steps.ipynb", "from exolab import lessons", *steps)
    lab.run(page, "steps.ipynb")
    first, second = (page.locator("[data-lab-step]").nth(n) for n in range(2))
    expect(second).to_have_attribute("data-state", "waiting")
    first.get_by_role("textbox").press_sequentially("4.5 days\n")
    expect(second.locator('[data-control="period"] [type="number"]')).to_have_value("4.5")


def test_python_sets_and_reads_a_simulator(lab, new_page):
    page = new_page(strict_console=False, reduced_motion="no-preference")
    lab.write(
        "talk.ipynb",
        "import astropy.units as u\nfrom exolab.simulators import StarWobble",
        "wobble = StarWobble()\nwobble",
    )
    lab.run(page, "talk.ipynb")
    simulator = find(page, StarWobble)
    with lab.python("talk.ipynb") as python:
        python("wobble.playing = False; wobble.progress = 0.4; wobble.period = 1 * u.yr")
        box = simulator.locator('[data-control="period"] [type="number"]')
        expect(box).to_have_value("365.25")
        assert_matches(simulator, StarWobble(period=1 * u.yr, progress=0.4))

        slider(simulator, "inclination").press("ArrowLeft")
        eventually(lambda: python(answer="str(wobble.inclination)"), "89.0 deg")
        simulator.locator(".exo-scrubber").fill("0.75")
        eventually(lambda: python(answer="wobble.progress"), 0.75)

        simulator.get_by_label("Start from").select_option("HD 80606 b")
        eventually(
            lambda: python(answer="wobble.preset, wobble.eccentricity"), ("HD 80606 b", 0.93)
        )
        python("wobble.preset = 'Earth'")
        expect(simulator.get_by_label("Start from")).to_have_value("Earth")
        assert_matches(simulator, StarWobble("Earth"))


def test_the_students_own_slider_redraws_their_function(lab, new_page):
    page = new_page(strict_console=False)
    cells = nbformat.read(BOOK / "05-weighing-a-planet.ipynb", 4).cells
    code = [cell.source for cell in cells if cell.cell_type == "code"]
    lab.write("own.ipynb", code[0], *(source for source in code if "draw_wobble" in source))
    lab.run(page, "own.ipynb")
    widget = page.locator(".widget-interact")
    widget.scroll_into_view_if_needed()
    for typed in ["0.1", "3"]:
        before = widget.locator("img").get_attribute("src")
        widget.locator(".widget-readout").fill(typed)
        widget.locator(".widget-readout").press("Enter")
        expect(widget.locator("img")).not_to_have_attribute("src", before, timeout=20_000)
        expect(widget.locator("img")).to_be_visible()


def test_a_moving_slider_is_never_pulled_back_by_the_kernel(lab, new_page):
    page = new_page(strict_console=False)
    lab.write("drag.ipynb", "from exolab.simulators import StarWobble\nStarWobble(playing=False)")
    lab.run(page, "drag.ipynb")
    row = find(page, StarWobble).locator('[data-control="omega"]')
    pulled_back = row.evaluate("""async (row) => {
        const [range, box] = row.querySelectorAll("input");
        const pulledBack = [];
        for (let step = 0; step < 300; step++) {
            range.stepUp();
            range.dispatchEvent(new Event("input", {bubbles: true}));
            const set = box.value;
            await new Promise((resolve) => setTimeout(resolve, 10));
            if (box.value !== set) pulledBack.push([set, box.value]);
        }
        return pulledBack;
    }""")
    assert pulled_back == []
    expect(row.locator('[type="number"]')).to_have_value("300")


def assert_saves(lab, page, name, *entries):
    def missing():  # the file may be only half written
        with suppress(ValueError, KeyError):
            work = json.loads((lab.folder / name).read_bytes())["metadata"]["exolab_progress"]
            return [x for x in entries if x not in json.dumps(work)]
        return entries

    page.keyboard.press("Control+s")
    eventually(missing, [])


def test_a_labs_work_travels_in_its_notebook_and_reaches_no_other(lab, new_page):
    cells = ["from exolab import lessons", 'lessons.show("peg-look")', 'lessons.show("peg-fold")']
    for name in ("ada.ipynb", "ben.ipynb"):
        lab.write(name, *cells, "print('my own cell')")

    def step(page, n):
        return page.locator(".jp-NotebookPanel:visible [data-lab-step]").nth(n)

    page = new_page(strict_console=False, height=2400)
    lab.run(page, "ada.ipynb")
    expect(step(page, 0)).to_have_attribute("data-state", "open")
    blurred = "all => all.filter(x => getComputedStyle(x).filter != 'none').length"
    assert page.locator(".jp-Cell").evaluate_all(blurred) == 0
    step(page, 0).get_by_role("textbox").press_sequentially("4.5 days\n")
    expect(step(page, 0)).to_have_attribute("data-state", "done")
    assert_saves(lab, page, "ada.ipynb", "4.5 days")

    lab.run(page, "ben.ipynb")  # in the same browser
    expect(step(page, 1)).to_have_attribute("data-state", "waiting")
    expect(step(page, 0).get_by_role("textbox")).to_have_value("")

    teacher = new_page(strict_console=False, height=2400)
    lab.open(teacher, lab.copy("ada.ipynb", "handed-in.ipynb"))  # with no widgets in its kernel
    expect(step(teacher, 0).get_by_role("textbox")).to_have_value("4.5 days")
    lab.run(teacher, lab.copy("ada.ipynb", "run-again.ipynb"))
    period = step(teacher, 1).locator('[data-control="period"] [type="number"]')
    expect(period).to_have_value("4.5")
    assert teacher.evaluate("localStorage.getItem('exolab.progress')") is None


def test_a_notebook_takes_over_work_that_an_earlier_release_kept_in_the_browser(lab, new_page):
    lab.write(
        "older.ipynb", "from exolab import exercises", 'exercises.show("tiny-shift", "lever-rule")'
    )
    work = {"variant": 0, "entries": {"0": "7 m/s"}, "right": [], "hints": 0, "solved": False}
    kept = json.dumps({"version": 1, "exercises": {"lever-rule": work}})
    page = new_page(strict_console=False, height=2400)
    page.add_init_script(f"localStorage['exolab.progress'] ??= {kept!r}")
    lab.run(page, "older.ipynb")
    first, second = (page.locator("[data-exercise]").nth(n) for n in range(2))
    expect(second.get_by_role("textbox").first).to_have_value("7 m/s")
    first.get_by_role("textbox").first.press_sequentially("3 m\n")
    assert_saves(lab, page, "older.ipynb", "3 m", "7 m/s")
    expect(second.get_by_role("textbox").first).to_have_value("7 m/s")


def test_chapter_0s_own_slider_moves_a_simulator_in_a_box(lab, new_page):
    cell = next(
        x for x in nbformat.read(BOOK / "00-start-here.ipynb", 4).cells if "VBox(" in x.source
    )
    lab.write("linked.ipynb", "from exolab import simulators", cell.source)
    page = new_page(strict_console=False, height=1400)
    lab.run(page, "linked.ipynb")
    readout = page.locator(".widget-vbox .widget-readout")
    readout.fill("2.5")
    readout.press("Enter")
    simulator = find(page, StarWobble)
    expect(simulator.locator('[data-control="planet_mass"] [type="number"]')).to_have_value("2.5")
    K = StarWobble(planet_mass=2.5 * u.M_jup).readouts["semi_amplitude"]
    expect(page.locator(".widget-vbox")).to_contain_text(f"K = {K:.0f}")
