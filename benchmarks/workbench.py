"""The workbench in Chromium: dragging a fold, searching, and shuffling."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import astropy.units as u
from astropy.timeseries import LombScargle
from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.timing import Row, best_times
from exolab import measurements, periods
from exolab._core.course import PACKAGE
from exolab._web.bundle import bundle
from exolab.simulators import FoldAndFit
from tests.browser.chromium import launch

DRAG = """async (canvas) => {
    const frame = () => new Promise(requestAnimationFrame);
    const {left, top} = canvas.getBoundingClientRect();
    canvas.setPointerCapture = () => {};
    const at = (kind, x) => canvas.dispatchEvent(
        new PointerEvent(kind, {pointerId: 1, clientX: left + x, clientY: top + 99}));
    at("pointerdown", 150);
    let [start, count] = [await frame(), 1];
    for (; (await frame()) < start + 2000; count++) at("pointermove", 200 + (count % 40));
    return 2 / count;
}"""
LONGEST_FRAME = """async (bench) => {
    const frame = () => new Promise(requestAnimationFrame).then(() => performance.now());
    bench.querySelector("[data-tool=shuffle]").click();
    let [last, longest] = [await frame(), 0];
    while (bench.ariaBusy === "true") {
        const now = await frame();
        [last, longest] = [now, Math.max(longest, now - last)];
    }
    return longest / 1000;
}"""
SEARCH = """async ([source, rows]) => {
    const url = URL.createObjectURL(new Blob([source], {type: "text/javascript"}));
    const {Periodogram} = await import(url);
    const points = rows.map(([time, velocity, error]) => ({time, velocity, error}));
    const start = performance.now();
    new Periodogram(points).finish();
    return (performance.now() - start) / 1000;
}"""


def run() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        browser = launch(playwright)
        light = measurements.light_curve("WASP-6")
        bench = FoldAndFit(light, period=3.361 * u.day, mid_time=3.286 * u.day, playing=False)
        page = _slowed(browser, Path(folder), bench.focus(panels=["graph"]))
        seconds = min(page.locator("canvas").last.evaluate(DRAG) for _ in range(3))
        job = f"Dragging a fold of {len(light):,} points, CPU slowed 4 times"
        yield job, seconds, "30 frames a second", 1 / 30

        table = measurements.velocities("51 Peg ELODIE")
        bench = FoldAndFit(table, playing=False).focus(panels=["periodogram", "trials"])
        seconds = (
            _slowed(browser, Path(folder), bench).locator("[data-sim]").evaluate(LONGEST_FRAME)
        )
        job = "The longest frame of a search and 200 shuffles, CPU slowed 4 times"
        yield job, seconds, "a noticeable pause", 0.2

        source = bundle(PACKAGE / "simulators" / "fold_and_fit" / "velocities" / "periodogram.js")
        page, rows = browser.new_page(), bench._data["rows"]
        ours = min(page.evaluate(SEARCH, [source, rows]) for _ in range(5))
        frequency = 1 / periods.periodogram(table).period.value[::-1]
        sines = LombScargle(*(table[name].value for name in ("time", "velocity", "error")))
        [theirs] = best_times(lambda: sines.power(frequency, method="cython"), rounds=5)
        yield "The periodogram of 51 Peg, in the browser", ours, "astropy's exact method", theirs


def _slowed(browser: Browser, folder: Path, bench: FoldAndFit) -> Page:
    path = folder / "page.html"
    path.write_text(f"<!doctype html><meta charset=utf-8>{bench._page_html()}", "utf-8")
    page = browser.new_page(viewport={"width": 390, "height": 750})
    page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": 4})
    page.goto(path.as_uri())
    return page
