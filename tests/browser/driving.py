"""Working a simulator as a reader would, with a Python twin to say what it should show."""

import re

import astropy.units as u
import numpy as np
import pytest
from playwright.sync_api import expect

from exolab import simulators
from exolab._core.language import language
from tests.figures import rounds_to

# Where each simulator first appears.
CHAPTERS = {
    simulators.ThreeSignals: "01-finding-the-unseen",
    simulators.TwoBodies: "02-two-body-problem",
    simulators.Launch: "03-keplers-laws",
    simulators.ThirdLaw: "03-keplers-laws",
    simulators.TuningFork: "04-doppler-effect",
    simulators.RealSpectrum: "04-doppler-effect",
    simulators.SlidingLines: "04-doppler-effect",
    simulators.StarWobble: "05-weighing-a-planet",
    simulators.FoldAndFit: "06-lab-51-pegasi",
    simulators.PlanetTransit: "07-transits",
    simulators.RandomTilts: "07-transits",
    simulators.RealSun: "07-transits",
    simulators.StarPixels: "07-transits",
    simulators.PlanetOrNot: "07-transits",
    simulators.SkyTrack: "09-astrometry",
    simulators.KnownPlanets: "10-census",
    simulators.ObservingRun: "11-project",
    simulators.PlanetTemperature: "12-what-is-it-like",
    simulators.ColourTransit: "12-what-is-it-like",
    simulators.TuggingPlanets: "13-clocks-and-lenses",
    simulators.PassingLens: "13-clocks-and-lenses",
    simulators.StarGlare: "13-clocks-and-lenses",
}
STILL = {
    simulators.RealSpectrum,
    simulators.SlidingLines,
    simulators.PlanetOrNot,
    simulators.StarGlare,
}
WITH_A_CLOCK = [kind for kind in CHAPTERS if kind not in STILL]
NUMBER_BOX = 'input:is([type="number"], [type="text"])'  # the second with a decimal comma
NEXT_FRAME = "new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))"
# A simulator draws only once it has been told that it is in sight. This observer is told after it.
SIGHTED = "(root) => new Promise((told) => new IntersectionObserver(() => told()).observe(root))"
TEXTS = """(root) => {
    const outputs = [...root.querySelectorAll("output[data-readout]")];
    return [outputs.map((x) => [x.dataset.readout, x.textContent]), root.innerText];
}"""


def find(page, kind):
    simulator = page.locator(f'dom=[data-sim="{kind._name}"]').first
    simulator.scroll_into_view_if_needed()
    simulator.evaluate(SIGHTED)
    return fetched(simulator)


def fetched(part):
    """Once its picture has arrived, if it has one."""
    expect(part).not_to_contain_class("exo-fetching")
    return part


def settle(simulator):
    simulator.evaluate(f"() => {NEXT_FRAME}")


def picture(simulator):
    settle(simulator)
    return simulator.locator("canvas").evaluate_all("all => all.map(c => c.toDataURL()).join()")


def readouts(simulator):
    shown, text = simulator.evaluate(f"(root) => {NEXT_FRAME}.then(() => ({TEXTS})(root))")
    assert not re.search("NaN|undefined|Infinity", text)
    return dict(shown)


def number_in(text):
    plain = text.replace(" × 10", "e").translate(str.maketrans("−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789"))
    return plain.split()[0].removesuffix("°").replace(language().decimal, ".")


def assert_matches(simulator, twin):
    shown, expected = readouts(simulator), twin.readouts
    assert shown.keys() == expected.keys()
    for name, text in shown.items():
        value, printed = u.Quantity(expected[name]).value, number_in(text)
        if printed == "∞" or abs(value) < 1e-9:  # rounding error on a true zero has no digits
            assert value == pytest.approx(float(printed.replace("∞", "inf")), abs=1e-9), name
            continue
        # A whole number such as 12300 is printed to three significant digits.
        rounded = printed.lstrip("-").isdigit() and np.isclose(value, float(printed), rtol=5e-3)
        assert rounds_to(value, printed) or rounded, f"{name} shows {text}, not {value}: {twin}"


def slider(simulator, name):
    return simulator.locator(f'[data-control="{name}"] input[type="range"]')


def reveal(simulator, twin, spec):
    """Set the switch that a slider's showing depends on."""
    for switch, state in [(spec["needs"], True), (spec["unless"], False)]:
        if switch:
            simulator.locator(f'[data-control="{switch}"] input').set_checked(state)
            setattr(twin, switch, state)


def drive_everything(simulator, kind, both_ends=True):
    """Choose every preset, then take every control to its ends by keyboard."""
    twin = kind(progress=0.3)
    presets = simulator.get_by_label("Start from")
    for preset in [*twin.presets[1:], twin.presets[0]]:
        if len(twin.presets) > 1:
            presets.select_option(preset)
        if kind in WITH_A_CLOCK:
            simulator.locator(".exo-scrubber").fill("0.3")
        twin.preset = preset
        assert_matches(simulator, twin)

    for name, control in twin._controls().items():
        spec, row = control.spec(), simulator.locator(f'[data-control="{name}"]')
        if spec["kind"] == "slider":
            reveal(simulator, twin, spec)
            # End on a different side each time round, so that extremes meet one another.
            ends = [("Home", control.low), ("End", control.high)]
            ends = ends if len(name) % 2 else ends[::-1]
            for key, end in ends if both_ends else ends[1:]:
                slider(simulator, name).press(key)
                setattr(twin, name, control._with_unit(end))
                assert_matches(simulator, twin)
                assert float(row.locator('[type="number"]').input_value()) == end
        elif spec["kind"] != "list":
            for value in spec.get("options", [False, True]):
                if spec["kind"] == "switch":
                    row.locator("input").set_checked(value)
                else:
                    row.locator("select").select_option(value)
                setattr(twin, name, value)
                assert_matches(simulator, twin)

    simulator.get_by_role("button", name="Reset").click()
    assert_matches(simulator, kind())


def type_in(simulator, name, text):
    box = simulator.locator(f'[data-control="{name}"] [type="number"]')
    box.fill(text)
    box.press("Enter")
    return box


def boxes_that_ios_would_zoom_to(page):
    boxes = page.locator("select, textarea, input:is([type=text], [type=number], [type=search])")
    small = "all => all.filter(box => parseFloat(getComputedStyle(box).fontSize) < 16)"
    return boxes.evaluate_all(f"{small}.map(box => box.outerHTML.slice(0, 100))")
