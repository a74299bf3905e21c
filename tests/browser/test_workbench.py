"""The workbench's arithmetic against the library's, and the workbench on any table."""

import json

import astropy.units as u
import numpy as np
import pytest
from playwright.sync_api import expect

from exolab import fitting, measurements, mystery, periods
from exolab._core.course import PACKAGE
from exolab._web.bundle import bundle
from exolab.lessons._benches import mystery_values
from exolab.simulators import FoldAndFit
from tests.browser.driving import assert_matches, picture, settle, type_in
from tests.browser.jupyter import eventually
from tests.browser.learning import PHONE, button, draw

BENCH = PACKAGE / "simulators" / "fold_and_fit"
# Where the library's own fit starts, for the stars whose highest peak is not their planet.
PERIODS = {"HD 80606": 111.436, "K2-140": 6.5692, "K2-24": 20.89}
ECCENTRIC = {"HD 80606", "HD 106252", "Kepler-16"}


@pytest.fixture
def run(new_page):
    page = new_page()

    def in_module(path, function, *arguments):
        script = f"""async ([source, json]) => ({function})(
            await import(URL.createObjectURL(new Blob([source], {{type: "text/javascript"}}))),
            ...JSON.parse(json))"""
        return page.evaluate(script, [bundle(path), json.dumps(arguments)])

    return in_module


def points_of(table):
    rows = FoldAndFit(data=table)._data["rows"]
    return [dict(zip(["time", "velocity", "error", "instrument"], x, strict=True)) for x in rows]


@pytest.mark.parametrize("star", measurements._VELOCITIES)
def test_the_periodogram_fold_and_polish_of_velocities_are_the_librarys(run, star):
    table = measurements.velocities(star)
    pairs = table["time"].value + 1j * table["velocity"].value
    table = table[np.sort(np.unique(pairs, return_index=True)[1])]  # the library skips repeats
    search = periods.periodogram(table)
    period = PERIODS.get(star, search.best_period.value) * u.day
    bench = FoldAndFit(data=table, period=period)
    values = bench.get_state(list(bench._controls()))
    phases, power, best = run(
        BENCH / "velocities" / "scene.js",
        """({prepare}, values, data) => {
            const {points, work} = prepare(values, data);
            const {power} = work.search.finish();
            const phases = points.map((x) => x.phase);
            return [phases, [...power.filter((_, n) => n % 37 === 0)], work.search.peaks(1)[0]];
        }""",
        values,
        bench._data,
    )
    apart = (phases - periods.fold(table["time"], period, table["time"][0]) + 0.5) % 1 - 0.5
    assert np.abs(apart).max() < 1e-4
    assert power == pytest.approx(search.power[::-1][::37], abs=2e-3)
    assert best["period"] == pytest.approx(search.best_period.value, rel=1e-5)

    orbit = fitting.fit_velocities(table, period, circular=star not in ECCENTRIC).planets[0]
    phase = periods.fold(orbit.periastron_time, orbit.period, table["time"][0])
    P, K, e = orbit.period.value, orbit.semi_amplitude.value, orbit.eccentricity
    by_hand = [P + orbit.period_error.value, 0.8 * K, phase, 0.98 * e, orbit.omega.value]
    polish = "({bestOrbit}, points, start) => bestOrbit(points, start)"
    found = run(BENCH / "velocities" / "fitting.js", polish, points_of(table), by_hand)
    assert found[0] == pytest.approx(P, abs=orbit.period_error.value / 2, rel=1e-6)
    assert found[1] == pytest.approx(K, abs=orbit.semi_amplitude_error.value / 2, rel=5e-4)
    assert found[3] == pytest.approx(e, abs=0.005)


@pytest.mark.parametrize("star", ["K2-140", "K2-140 ground", "K2-3", "WASP-6"])
def test_the_polish_of_a_dip_is_the_librarys(run, star):
    table = measurements.light_curve(star)
    dip, data = fitting.fit_transit(table), FoldAndFit(data=table)._data
    P = 100 if dip.period is None else dip.period.value
    middle = (dip.mid_time - table["time"][0]).value % P
    times, fluxes = np.cumsum(data["steps"]) / 1e6, 100 + np.array(data["fluxes"]) / 1e4
    found, k = run(
        BENCH / "dips" / "model.js",
        """(m, points, start, exposure) => {
            const best = m.bestDip(m.flattened(points), start, exposure);
            return [best, m.radiusRatio(best)];
        }""",
        [{"time": t, "flux": f} for t, f in zip(times, fluxes, strict=True)],
        [P * 1.0002, middle + 0.01, 70 * dip.depth, 0.85 * dip.duration.value, 0.5, 0.65],
        data["exposure"],
    )
    if dip.period is not None:
        assert found[0] == pytest.approx(P, abs=dip.period_error.value)
    # The night from the ground missed the start, and only the library fits a trend through it.
    allowed = dip.duration_error.value * (3 if dip.period is None else 1)
    assert found[3] == pytest.approx(dip.duration.value, abs=allowed)
    assert k == pytest.approx(dip.radius_ratio, abs=dip.radius_ratio_error)


@pytest.mark.parametrize(
    "name", ["Ada Lovelace", " STRAUẞ  Işık ΟΔΥΣΣΕΥΣ", "李明 😀", "7", "x" * 70]
)
def test_a_name_has_the_same_star_in_the_browser(run, name):
    star = mystery.system(name)
    found = run(PACKAGE / "lessons" / "js" / "mystery.js", "(m, x) => m.mysteryStar(x)", name)
    truth = {key: value.si.value for key, value in mystery_values(name).items()}
    assert found["truth"] == pytest.approx(truth, rel=1e-7)
    time, velocity, error, _ = np.transpose(found["velocities"]["rows"])
    assert time == pytest.approx(
        (star.velocities["time"] - star.velocities["time"][0]).value, abs=2e-5
    )
    assert np.ptp(velocity - star.velocities["velocity"].value) < 0.011
    assert list(error) == list(star.velocities["error"].value)
    fluxes = 1 + np.array(found["light_curve"]["fluxes"]) / 1e6
    assert fluxes == pytest.approx(star.light_curve["flux"], abs=star.light_curve["error"][0] / 50)


@pytest.fixture
def alone(new_page, tmp_path):
    def open_bench(bench, **options):
        page = new_page(**options)
        (tmp_path / "bench.html").write_text(f"<meta charset=utf-8>{bench._page_html()}", "utf-8")
        page.goto((tmp_path / "bench.html").as_uri())
        return page.locator("[data-sim]")

    return open_bench


@pytest.mark.parametrize(
    ("read", "name", "settings"),
    [
        (measurements.velocities, "HD 106252", {"period": 1534 * u.day, "curve": True}),
        (measurements.velocities, "GJ 581", {"subtracted": [5.3686, 12.6, 0.3, 0.1, 40]}),
        (measurements.light_curve, "K2-140 ground", {"impact_parameter": 1, "curve": True}),
        (measurements.positions, "Gaia BH3", {"drift_north": -150 * u.mas / u.yr}),
        (measurements.positions, "Beta Pic b", {"orbit": True, "period": 22 * u.yr}),
    ],
)
def test_it_shows_any_table_and_survives_every_tool_and_extreme(alone, read, name, settings):
    twin = FoldAndFit(data=read(name), **settings)
    bench = alone(twin)
    assert_matches(bench, twin)
    for key in ["", "Home", "End"]:
        for track in bench.locator('.exo-controls [type="range"]:visible').all() * bool(key):
            track.press(key)
        for tool in bench.locator("button[data-tool]").all():
            tool.click()
            settle(bench)
    assert not {"NaN", "undefined"} & set(bench.inner_text().split())


def test_a_timeline_is_pinched_dragged_and_read_by_touch_and_by_key(alone):
    twin = FoldAndFit(data=measurements.light_curve("K2-140")).focus(panels=["timeline"])
    twin._focus |= {"status": True}
    bench = alone(twin, **PHONE)
    canvas, status = bench.locator("canvas").first, bench.locator(".exo-status")
    whole, box = picture(bench), canvas.bounding_box()
    session = bench.page.context.new_cdp_session(bench.page)
    for kind, gap in [("touchStart", 20), ("touchMove", 40), ("touchMove", 90)]:
        fingers = [{"x": 220 + side * gap, "y": box["y"] + 99, "id": side + 1} for side in (-1, 1)]
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    zoomed = picture(bench)
    draw(canvas, (0.8, 0.5), (0.7, 0.5), (0.5, 0.5))
    assert len({whole, zoomed, picture(bench)}) == 3

    for key in "----":
        canvas.press(key)
    assert picture(bench) == whole
    for key in ["Enter", "+", *["ArrowRight"] * 5, "Enter"]:
        canvas.press(key)
    expect(status).to_contain_text("2 marks")
    first, last = (float(x.strip(".")) for x in status.inner_text().split()[4::3])
    assert 30 < first < last - 3  # the first in the middle, and the next where the arrows led


def test_in_jupyterlab_it_hands_back_what_was_fitted(lab, new_page):
    page = new_page(strict_console=False, height=1800)
    table = "measurements.velocities('51 Peg Lick')"
    lab.write("own.bench.ipynb", f"from exolab import *\nb = simulators.FoldAndFit({table})\nb")
    lab.run(page, "own.bench.ipynb")
    bench = page.locator("[data-sim]")
    type_in(bench, "period", "4.231")
    button(bench, "Polish").click()
    with lab.python("own.bench.ipynb") as python:
        answer = "[f'{x:.3g}' for x in b.result.values()][:2]"
        eventually(lambda: python(answer=answer), ["4.23 d", "55.9 m / s"])
