"""Each lab, done on a phone from the first step to the report."""

import math
import re

import astropy.units as u
import pytest
from playwright.sync_api import expect

from exolab import fitting, measurements, mystery, systems
from exolab._core.language import localised
from tests.book.quoting import run_chapter
from tests.browser.at_the_bench import Step, numbers_in
from tests.browser.learning import PHONE, button, idle_stretches, opened, progress
from tests.browser.test_pages import serious_faults
from tests.course import chapters, pieces
from tests.pseudo import worded

G, SUN, JUPITER = 6.674e-11, 1.988e30, 1.898e27
LABS = [chapter for chapter in chapters() if chapter.step]


@pytest.fixture
def visit(new_page, site):
    return lambda name: opened(new_page(**PHONE), f"{site}{name}.html")


def reported(page):
    """Each row's own value and its uncertainty."""
    page.locator("[data-report]").scroll_into_view_if_needed()
    rows = page.locator(".exo-report tr + tr")
    expect(rows.first).to_be_visible()
    cells = rows.evaluate_all(
        "all => all.map(x => [x.firstChild.firstChild.data, x.cells[1].innerText])"
    )
    return {label: numbers_in(text) for label, text in cells}


def assert_agrees(found, library):
    for label, expected in library.items():
        value, error = found[worded(label)]
        assert abs(value - expected) <= error, label


def k2_140():
    """The planet as the library measures it, with the lab's own star."""
    star, dip = systems.planet("K2-140 b"), fitting.fit_transit(measurements.light_curve("K2-140"))
    orbit = fitting.fit_velocities(measurements.velocities("K2-140"), dip.period, circular=True)
    planet = fitting.measure_planet(
        dip, orbit.planets[0], star_mass=star.star_mass, star_radius=star.star_radius
    )
    return {name: getattr(planet, name.lower()).value for name in ("Radius", "Mass", "Density")}


def on_periodogram(period, span):
    return math.log(period / 0.45) / math.log(2 * span / 0.45)


def test_51_pegasi(visit):
    page, span = visit("06-lab-51-pegasi"), 3277
    assert not re.search(
        r"4\.2|0\.47|359", page.locator("article").inner_text().split(worded("Harder"))[0]
    )
    step = Step(page, "peg-look")
    step.tap(0.5)
    step.press("Zoom in", "Zoom in")
    step.tap(0.4, 0.2)
    step.tap(0.6, 0.2)
    assert step.status()[-1] < 15
    expect(step.enter("2 days")).to_contain_text(worded("only half a period"))
    step.answer("4")

    step = Step(page, "peg-fold")
    step.fold_by_dragging(4.23)
    step.answer(step.setting("period"))

    step = Step(page, "peg-search")
    step.tap(on_periodogram(1.305, span))
    expect(step.enter(step.setting("period"))).to_contain_text(worded("That is an alias"))
    step.tap(on_periodogram(4.23, span))
    expect(step.enter("4.2")).to_contain_text(worded("Give more digits"))
    step.answer(P := step.setting("period"))

    step = Step(page, "peg-luck")
    expect(step.enter("0.2")).to_contain_text(worded("Press Shuffle"))
    step.press("Shuffle")
    assert step.status() == [float(pieces()["peg-luck"].typical["best_shuffled"])]
    step.answer(step.status()[0])

    step = Step(page, "peg-alias")
    step.tap(on_periodogram(1.305, span))
    step.answer(1 / (1 - 1 / P))

    step = Step(page, "peg-fit")
    step.drag((0.6, 0.3), (0.45, 0.2), (0.37, 0.2))
    expect(step.enter(2 * step.setting("semi_amplitude"))).to_contain_text(
        worded("That is the full swing")
    )
    step.answer(step.setting("semi_amplitude"))

    step = Step(page, "peg-polish")
    expect(step.enter(step.setting("semi_amplitude"), "1")).to_contain_text(worded("Press"))
    step.press("Polish", "Resample")
    # An honest error of 1.5 % is carried along.
    step.answer(K := round(0.985 * step.setting("semi_amplitude"), 1), dK := step.status()[0])

    opened(page, page.url)  # nothing is lost
    step = Step(page, "peg-rest")
    step.press("Subtract", "Next peak")
    step.answer(step.setting("period"))
    step = Step(page, "peg-lick")
    step.press("Polish")
    step.answer(step.setting("semi_amplitude"))
    step = Step(page, "peg-yearly")
    step.press("Snap curve to the dots")
    step.answer(step.setting("semi_amplitude"))

    step, T, M = Step(page, "peg-weigh"), 86400 * P, 1.09 * SUN
    expect(step.root).to_contain_text(localised(f"{K}"))
    a = (G * M * T**2 / 39.48) ** (1 / 3)
    expect(step.enter(a / 86400 ** (2 / 3))).to_contain_text(worded("went in as days"))
    step.answer(a, v := 2 * math.pi * a / T, f"{M * K / v:.3g} kg")
    Step(page, "peg-doubt").answer(100 * math.hypot(dK / K, 2 / 3 * 0.02 / 1.09))

    orbit = fitting.fit_velocities(measurements.velocities("51 Peg ELODIE")).planets[0]
    library = {"Period": orbit.period.value, "K": orbit.semi_amplitude.value}
    library["Minimum mass"] = orbit.minimum_mass(1.09 * u.M_sun).value
    assert_agrees(reported(page), library)
    assert reported(page)["K"][0] == K

    words = "<img src=x> & </style>"
    page.get_by_label(worded("What have you found")).fill(words)
    page.get_by_label(worded("Your name")).fill("<b>Ada")
    with page.expect_download() as download:
        button(page, "Save as a page").tap()
    saved = page.context.new_page()
    saved.set_content(download.value.path().read_text("utf-8"))
    expect(saved.locator(".exo-own")).to_have_text(words)
    expect(saved.locator("header")).to_contain_text(f"{worded('by')} <b>Ada")
    assert saved.locator("img").evaluate_all("all => all.map(x => x.naturalWidth)") == [720, 720]
    saved.close()  # a tab behind another draws only once a second

    step = Step(page, "lopsided")
    step.slide(eccentricity=0.4, omega=300)
    step.press("Snap curve to the dots", "Polish")
    step.answer(step.setting("eccentricity"))
    step, found = Step(page, "peeling"), []
    for _ in range(3):
        step.press("Next peak", "Polish")
        found.append(step.setting("period"))
        step.press("Subtract")
    step.answer(*found)


def test_rock_or_gas(visit):
    page = visit("08-lab-rock-or-gas")
    step = Step(page, "k2-mark")
    for day in (-1.3, 6, 64.5):  # the first tap is beside a dip
        step.tap_day(day, 69.1)
    assert step.status()[1] < 4
    step.enter("6.57")
    expect(step.root).to_have_attribute("data-state", "open")
    step.press("Clear marks")
    for day in (6, 64.5):
        step.tap_day(day, 69.1)
    _, first, last = step.status()
    expect(step.enter((last - first) / 7)).to_contain_text(worded("while the telescope was off"))
    step.answer(f"{(last - first) / 9:.3g}")

    step = Step(page, "k2-fold")
    step.fold_by_dragging(6.5692)
    step.answer(P := step.setting("period"))

    step = Step(page, "k2-match")
    step.slide(depth=2.5, duration=6)
    at_the_ends = step.status()
    step.slide(depth=1.55, duration=3.7, impact_parameter=0.2)
    assert step.status() < [9] < at_the_ends
    step.answer(step.setting("depth"), step.setting("duration"))

    step = Step(page, "k2-radius")
    step.press("Polish")
    k = step.readout("radius_ratio")
    step.answer(k, f"{(radius := k * 0.99 * 695700):.3g} km")

    step = Step(page, "k2-wobble")
    step.press("Resample")
    spread_of_a_bad_curve = step.status()[0]
    step.slide(semi_amplitude=105, phase=0.78)
    step.enter(step.setting("semi_amplitude"), spread_of_a_bad_curve)
    expect(step.root).to_have_attribute("data-state", "open")
    step.press("Resample")
    step.answer(K := step.setting("semi_amplitude"), step.status()[0])

    step, mass = Step(page, "k2-weigh"), 6.68e25 * K * (P / 365.25) ** (1 / 3)
    expect(step.enter(mass, mass / (1e3 * radius) ** 3 / 1e3)).to_contain_text(worded("4π/3"))
    step.answer(mass, mass / (4.189 * (1e3 * radius) ** 3) / 1e3)
    expect(step.graph()).to_be_visible()

    assert_agrees(reported(page), k2_140())

    for name, days in [("b", (3, 13, 73.5)), ("c", (2, 26.5, 51.5)), ("d", (16, 60.5))]:
        step = Step(page, f"small-{name}")
        if name == "b":
            step.slide(flatten=True)
        for day in days:
            step.tap_day(day, 80)
        step.press("Fold", "Fold at my marks", "Polish")
        step.answer(step.setting("period"))


def test_a_dark_companion(visit):
    page = visit("09-astrometry")
    assert not re.search(
        "BH3|black hole", page.locator("article").inner_text().split(worded("Exercises"))[0]
    )
    step = Step(page, "gaia-drift")
    before = step.readout("left_over")
    step.slide(drift_north=-151, drift_east=-33)
    assert step.readout("left_over") < before / 15
    step.answer(-step.setting("drift_north"))
    step = Step(page, "gaia-alone")
    step.slide(parallax=2)
    step.answer(step.readout("left_over"))
    step = Step(page, "gaia-orbit")
    step.slide(periastron=2018.15, period=10, eccentricity=0.7)
    step.answer(step.setting("periastron"))
    step = Step(page, "gaia-parallax")
    before = step.readout("left_over")
    step.slide(parallax=1.6)
    assert step.readout("left_over") < 0.7 * before
    step.press("Polish")
    p, P, alpha = step.setting("parallax"), step.setting("period"), step.readout("signature")
    step.answer(p, P, alpha)
    f = (alpha / p) ** 3 / P**2
    Step(page, "gaia-weigh").answer(alpha / p, f, f * (1 + 0.76 / f) ** 2)

    code = run_chapter("09-astrometry")[1]
    library = {
        "Period": code["P"],
        "Parallax": code["parallax"],
        "Mass": code["dark"].to_value("M_sun"),
    }
    assert_agrees(reported(page), library)


@pytest.mark.parametrize("name", ["Ada Lovelace", "Emmy Noether"])
def test_a_mystery_star(visit, name):
    page, star = visit("11-project"), mystery.system(name)
    truth, first = star.reveal(), star._signal["mid_time"].value
    Step(page, "my-star").answer(name)
    step, P = Step(page, "my-dips"), truth["period"].value
    for lap in (0, 1, (26.8 - first) // P):
        step.tap_day(first + lap * P, 27)
    assert step.status() == pytest.approx([3, first, first + lap * P], abs=0.03)
    step.press("Fold", "Fold at my marks", "Fit", "Polish")
    radius = step.readout("radius_ratio") * star.star_radius.to_value("R_earth")
    step.answer(P := step.setting("period"), radius)
    step = Step(page, "my-wobble")
    step.press("Search", "Next peak", "Fit", "Polish")
    step.answer(K := step.setting("semi_amplitude"))
    mass = 11.2 * K * (P / 365.25 * star.star_mass.value**2) ** (1 / 3)
    Step(page, "my-planet").answer(mass, 5.5 * mass / radius**3)
    found = reported(page)
    for label, value in truth.items():
        assert (
            abs(found[worded(label.title())][0] - value.value) < 3 * found[worded(label.title())][1]
        ), label

    # Another name is another star, so the steps that rested on the first are open again.
    button(page.locator('dom=[data-lab-step="lesson:my-star"]'), "Do it again").tap()
    Step(page, "my-star").answer("Someone Else")
    expect(Step(page, "my-dips").boxes.first).to_have_value(localised(f"{P:.6g}"))
    expect(page.locator("[data-report]")).to_be_hidden()


def test_a_star_is_named_only_after_a_claim(visit):
    page = visit("11-project")
    assert not re.search("Kepler-16|TOI|164922|K2-24", page.locator("article").inner_text())
    step = Step(page, "star-a")
    for day in (3.3, 6.6):
        step.tap_day(day, 27.4)
    step.press("Fold", "Fold at my marks")
    step.answer(step.setting("period"))
    for letter, name in zip("bcef", ["Kepler-16", "HD 164922", "TOI-141", "CoRoT-7"], strict=True):
        step = Step(page, f"star-{letter}")
        step.press("Nothing is there")  # a slip of the finger is not yet a claim
        expect(step.reply).not_to_contain_text(name)
        step.press("Search", "Next peak")
        step.answer(step.setting("period"))
        expect(step.reply).to_contain_text(name)
    step = Step(page, "star-d")
    step.press("Luck?", "Shuffle", "Nothing is there", "Nothing is there")
    expect(step.root).to_have_attribute("data-state", "done")

    # A wrong claim is final, so trying both buttons earns nothing.
    step = Step(page, "star-g")
    step.press("Search", "Next peak")
    expect(step.enter(step.setting("period"))).to_contain_text("K2-24")
    assert not progress(page)["lesson:star-g"]["solved"]
    expect(step.root.locator(".exo-card button:visible")).to_have_count(0)


def test_a_slow_check_does_not_let_a_double_tap_undo_it(visit):
    step = Step(visit("06-lab-51-pegasi"), "peg-look")
    step.root.get_by_role("textbox").fill("4")
    button(step.root, "Check").evaluate("""async (check) => {
        const save = Storage.prototype.setItem;
        Storage.prototype.setItem = function (...entry) {
            for (const start = Date.now(); Date.now() - start < 500; );
            save.apply(this, entry);
        };
        for (const detail of [1, 2]) {
            const soon = new Promise((go) => setTimeout(go, 460));
            check.dispatchEvent(new MouseEvent("click", {detail}));
            await soon;
        }
    }""")
    assert step.root.get_attribute("data-state") == "done"


@pytest.mark.parametrize("lab", LABS, ids=lambda lab: lab.path.stem)
def test_a_reader_who_is_shown_every_step_reaches_the_end_from_a_disk(new_page, site_folder, lab):
    address = f"{site_folder.as_uri()}/{lab.path.stem}.html"
    page = opened(new_page(strict_console=False, **PHONE), address)
    for name, step in lab.step.items():
        if step.asks_name:
            Step(page, name).answer("Ada Lovelace")
        else:
            Step(page, name).be_shown()
    assert len(reported(page)) >= 3
    expect(page.locator(".exo-report")).to_contain_text("I asked to be shown")
    assert not re.search("NaN|…", " ".join(page.locator(".exo-lab, .exo-report").all_inner_texts()))
    assert idle_stretches(page) == []
    assert serious_faults(page) == []
