"""The simulators on the built site, with no kernel."""

import itertools

import numpy as np
import pytest
from playwright.sync_api import expect

from exolab import simulators
from exolab.simulators import FoldAndFit, StarWobble, TuningFork
from tests.browser.driving import (
    CHAPTERS,
    WITH_A_CLOCK,
    assert_matches,
    drive_everything,
    find,
    number_in,
    picture,
    readouts,
    reveal,
    slider,
    type_in,
)
from tests.browser.jupyter import eventually
from tests.browser.learning import draw, reached

SPILLING = "all => all.filter(o => o.scrollWidth > o.clientWidth + 1).map(o => o.textContent)"
DRAWS_DURING_TEN_FRAMES = """async () => {
    const before = window.drawingCalls;
    for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
    return window.drawingCalls !== before;
}"""

each_simulator = pytest.mark.parametrize("kind", CHAPTERS, ids=lambda kind: kind._name)


def drag(canvas, *places):
    canvas.scroll_into_view_if_needed()
    canvas.hover()
    box, mouse = canvas.bounding_box(), canvas.page.mouse
    for index, (x, y) in enumerate(places):
        mouse.move(box["x"] + x * box["width"], box["y"] + y * box["height"], steps=4)
        if index == 0:
            mouse.down()
    mouse.up()


def test_every_simulator_is_tested():
    assert {kind.__name__ for kind in CHAPTERS} == set(simulators.__all__)


@each_simulator
def test_every_control_and_preset_on_a_phone_and_random_corners_on_a_laptop(show, kind):
    simulator = show(kind, width=360)
    drive_everything(simulator, kind)

    simulator.page.set_viewport_size({"width": 1300, "height": 900})
    twin, random = kind(), np.random.default_rng(5)
    sliders = {n: c for n, c in twin._controls().items() if c.spec()["kind"] == "slider"}
    for name, control in twin._controls().items():
        if control.spec()["kind"] == "switch":
            simulator.locator(f'[data-control="{name}"] input').check()
            setattr(twin, name, True)
    for name in itertools.islice(itertools.cycle(sliders), 3 * len(sliders)):
        control = sliders[name]
        reveal(simulator, twin, control.spec())
        value = random.choice(
            [control.low, control.high, random.uniform(control.low, control.high)]
        )
        value = round(value) if control.whole else value
        type_in(simulator, name, repr(float(value)))
        setattr(twin, name, control._with_unit(value))
        assert_matches(simulator, twin)
        assert simulator.locator("output[data-readout]").evaluate_all(SPILLING) == []


@pytest.mark.parametrize("kind", WITH_A_CLOCK, ids=lambda kind: kind._name)
def test_it_moves_pauses_and_rests_off_screen(new_page, tmp_path, kind):
    page, alone = new_page(reduced_motion="no-preference"), tmp_path / "alone.html"
    alone.write_text(f"<meta charset=utf-8><p style='height:200vh'></p>{kind()._page_html()}")
    page.goto(alone.as_uri())
    simulator = find(page, kind)
    first = picture(simulator)
    if not kind._plays_at_once:
        simulator.get_by_role("button", name="Play").click()
    eventually(lambda: picture(simulator) != first, True)
    assert page.evaluate(DRAWS_DURING_TEN_FRAMES)

    page.evaluate("scrollTo({top: 0, behavior: 'instant'})")
    eventually(lambda: page.evaluate(DRAWS_DURING_TEN_FRAMES), False)

    simulator.get_by_role("button", name="Pause").click()
    paused = picture(simulator)
    eventually(lambda: page.evaluate(DRAWS_DURING_TEN_FRAMES), False)
    assert picture(simulator) == paused


def test_reduced_motion_starts_paused_with_a_summary(new_page, site):
    page = new_page(reduced_motion="reduce")
    page.goto(f"{site}gallery.html")
    for kind in CHAPTERS:
        simulator = find(page, kind)
        expect(simulator.get_by_role("button", name="Play")).to_have_count(
            int(kind in WITH_A_CLOCK)
        )
        expect(simulator.locator("[aria-live=polite]")).not_to_be_empty()


def test_stills_stand_in_without_scripts_and_in_print(new_page, site):
    for page in (new_page(java_script_enabled=False), printed := new_page()):
        page.goto(f"{site}gallery.html")
        stills = page.locator(".exolab-still img")
        expect(stills).to_have_count(len(CHAPTERS))
        if page is printed:
            find(page, StarWobble)
            expect(stills.first).to_be_hidden()
            page.emulate_media(media="print")
        for still in stills.all():
            still.evaluate("image => image.scrollIntoView({behavior: 'instant'})")
            expect(still).to_be_visible()


def test_it_runs_from_a_folder_with_no_server(new_page, site_folder):
    page = new_page(strict_console=False)
    page.goto((site_folder / "gallery.html").as_uri())
    assert_matches(find(page, StarWobble), StarWobble())


@pytest.mark.parametrize("text", ["1.5", "-1", ""])
def test_a_number_out_of_range_is_refused_aloud(show, text):
    simulator = show(StarWobble)
    type_in(simulator, "eccentricity", text)
    expect(simulator.get_by_text("Type a number from 0 to 0.95.")).to_be_visible()
    assert_matches(simulator, StarWobble())


def test_the_graph_follows_the_theme(show):
    simulator = show(StarWobble)
    light = picture(simulator)
    simulator.page.evaluate("document.documentElement.dataset.theme = 'dark'")
    assert picture(simulator) != light


def test_on_a_phone_the_graph_stays_in_sight_of_the_last_slider(show):
    simulator = show(StarWobble, width=360, height=700)
    slider(simulator, "noise").evaluate(
        "e => e.scrollIntoView({block: 'end', behavior: 'instant'})"
    )
    expect(simulator.locator("canvas").last).to_be_in_viewport(ratio=0.95)


def test_the_fork_can_be_dragged_to_its_highest_note(show):
    simulator = show(TuningFork)
    drag(simulator.locator("canvas").first, (0.6, 0.7), (0.8, 0.46), (0.6, 0.2))
    assert readouts(simulator)["heard"] == "2019.2 Hz"


def test_a_finger_drags_the_fork_upwards_and_the_page_stays(show):
    simulator = show(TuningFork, has_touch=True, width=390)
    simulator.locator(".exo-scrubber").fill("0")
    canvas = reached(simulator.locator("canvas").first, "center")
    box, scrolled = canvas.bounding_box(), simulator.page.evaluate("scrollY")
    bottom = 0.46 + 0.23 * min(box["width"] / box["height"], 1)
    draw(canvas, *((0.6, bottom - 0.1 * n) for n in range(6)))
    assert readouts(simulator)["heard"] == "2019.2 Hz"
    assert simulator.page.evaluate("scrollY") == scrolled


def test_sound_comes_on_request_at_the_heard_pitch(show):
    simulator = show(TuningFork)
    simulator.page.evaluate("""() => {
        const set = AudioParam.prototype.setTargetAtTime;
        window.targets = [];
        AudioParam.prototype.setTargetAtTime = function (value, ...rest) {
            targets.push(value);
            return set.call(this, value, ...rest);
        };
    }""")
    before = readouts(simulator)["heard"]
    slider(simulator, "radius").press("End")
    # Just after a scroll, the simulator may not yet know that it is in sight, and so not draw.
    eventually(lambda: readouts(simulator)["heard"] != before, True)
    heard = float(number_in(readouts(simulator)["heard"]))
    assert simulator.page.evaluate("targets") == []
    simulator.get_by_role("button", name="Turn sound on").click()
    assert max(simulator.page.evaluate("targets")) == pytest.approx(heard, abs=0.05)


def test_51_peg_can_be_found_by_hand_as_the_lab_describes(show):
    simulator = show(FoldAndFit)
    fine, snap = simulator.get_by_label("Fine-tune the period"), simulator.get_by_text("Snap curve")

    def misfit_after(key):
        fine.press(key)
        snap.click()
        return float(number_in(readouts(simulator)["misfit"]))

    type_in(simulator, "period", "4.2")
    before = float(number_in(readouts(simulator)["misfit"]))
    drag(simulator.locator("canvas").last, (0.5, 0.3), (0.62, 0.19))
    assert float(number_in(readouts(simulator)["misfit"])) < 0.7 * before
    for days in ["20", "100", "500", "4000"]:
        type_in(simulator, "days_used", days)
        for key in ["ArrowRight", "ArrowLeft"]:
            best = np.inf
            while (misfit := misfit_after(key)) < best:
                best = misfit
    assert best < 1.3
    period = simulator.locator('[data-control="period"] [type="number"]').input_value()
    assert float(period) == pytest.approx(4.2307, abs=2e-4)
    expect(simulator.get_by_text("The curve follows the dots well.").first).to_be_visible()


def test_a_curve_that_has_left_the_graph_is_named(show):
    simulator = show(FoldAndFit)
    verdict = simulator.locator(".exo-meter output")
    expect(verdict).not_to_contain_text("off the graph")
    slider(simulator, "offset").press("End")
    expect(verdict).to_contain_text("off the graph")
