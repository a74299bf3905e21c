"""Python in Chromium: what it downloads, how long it takes beside CPython, and its memory."""

import gzip
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.timing import Megabytes, Row, measured_command
from exolab._core.course import ROOT
from exolab._in_browser.packing.own_packages import code_cells
from tests.browser.chromium import launch
from tests.browser.conftest import serving
from tests.browser.python import driving
from tests.course import SHIPPED

SITE = ROOT / "_build" / "html"
FIRST_RESULT = "from exolab import doppler, systems\nprint(systems.planet('51 Peg b').period)"
JOBS = {
    "Velocity search and fit, 51 Peg": "find_planets(measurements.velocities('51 Peg ELODIE'))",
    "Transit search and fit, K2-140": "fit_transit(measurements.light_curve('K2-140'))",
}
TIMED = """import timeit
from exolab import fitting, measurements
print(min(timeit.repeat(lambda: fitting.{}, number=1, repeat=4)))"""


def run() -> Iterator[Row]:
    measured_command("read", "--python", "--build-only", f"--out={SITE}")
    with serving(SITE) as site, sync_playwright() as playwright:
        yield from _speed(launch(playwright), site)
        yield _stopping(launch(playwright), site)
        yield from _downloads(launch(playwright), site)


def _speed(browser: Browser, site: str) -> Iterator[Row]:
    page, (_, plain) = browser.new_page(), _in_cpython(FIRST_RESULT)
    for visit in ("first", "second"):
        files, python = driving.downloads_of(page), driving.Interpreter(page, site)
        start = time.perf_counter()
        python.printed(FIRST_RESULT)
        seconds = time.perf_counter() - start
        size = _size(files, site)
        yield (
            f"A first result in the browser, {visit} visit ({size:.0f} MB)",
            seconds,
            "CPython",
            plain,
        )
        page.wait_for_timeout(2000)  # while it stores what it has compiled
    for job, call in JOBS.items():
        ours, theirs = python.printed(TIMED.format(call)), _in_cpython(TIMED.format(call))[0]
        yield f"{job}, in the browser", float(ours), "CPython", float(theirs)
    python.printed("from exolab import plots, simulators\nimport matplotlib.pyplot as p\np.plot()")
    code = "\n".join([*map(TIMED.format, JOBS.values()), "from exolab import plots, simulators"])
    theirs = _in_cpython(f"{code}\nprint(open('/proc/self/status').read())")[0]
    processes = browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    tabs = (Path(f"/proc/{x['id']}/status") for x in processes if x["type"] == "renderer")
    ours = max(_peak(tab.read_text()) for tab in tabs)
    yield "Peak memory of that tab", ours, "CPython", _peak(theirs)
    browser.close()


def _stopping(browser: Browser, site: str) -> Row:
    """From the first line on the screen, through a press on Stop, until the page says so."""
    page, times = browser.new_page(), []
    page.goto(f"{site}00-start-here.html")
    cell = driving.cell_with(page, "print")
    for first in (True, False, False):
        driving.edit(cell, f"while True: print('hello {len(times)}')")
        cell.locator("[data-run]").click()
        if first:
            driving.agree(cell)
        cell.locator("[data-run-output]", has_text=f"hello {len(times)}").wait_for(
            timeout=driving.PATIENCE
        )
        start = time.perf_counter()
        cell.locator("[data-stop]").click()
        cell.locator("[data-stop]").wait_for(state="detached")
        times.append(time.perf_counter() - start)
    browser.close()
    return "Stop, in a loop that prints (the slowest of three)", max(times), "a target", 1.0


def _downloads(browser: Browser, site: str) -> Iterator[Row]:
    sizes = {}
    for name, cells in code_cells(SHIPPED).items():
        if name[:2].isdecimal() and any(cell["shown"] for cell in cells):
            with browser.new_context() as context:
                page = context.new_page()
                page.goto(f"{site}{name}.html")
                files = _requests(page)
                for mark in ("[data-run]", "[data-agree]"):  # a lab may hide its code at first
                    page.locator(f".cell_input {mark}").first.dispatch_event("click")
                page.locator("[data-ran]").first.wait_for(
                    state="attached", timeout=driving.PATIENCE
                )
                page.locator("[data-stop]").wait_for(state="detached", timeout=driving.PATIENCE)
                sizes[int(name[:2])] = _size(files, site)
    worst = max(sizes, key=sizes.get)
    least = min(sizes.values())
    job = f"Download to a first result, in chapter {worst} (the least is {least:.0f} MB)"
    yield job, sizes[worst], "a target", Megabytes(25)

    page = browser.new_page()
    page.set_default_timeout(driving.PATIENCE)
    files = _requests(page)
    page.goto(f"{site}lite/lab/index.html?path=00-start-here.ipynb")
    driving.run_all(page)
    files += [f"{site}python/{path.name}" for path in SITE.glob("python/*.bin")]
    yield "Download of everything, with JupyterLite", _size(files, site), "a target", Megabytes(40)


def _requests(page: Page) -> list[str]:
    addresses: list[str] = []
    page.context.on("request", lambda request: addresses.append(request.url))
    return addresses


def _size(addresses: list[str], site: str) -> Megabytes:
    """As a host sends them that compresses with gzip."""
    paths = {SITE / x.removeprefix(site).partition("?")[0] for x in addresses if x.startswith(site)}
    return Megabytes(sum(len(gzip.compress(x.read_bytes(), 6)) for x in paths if x.is_file()) / 1e6)


def _in_cpython(code: str) -> tuple[str, float]:
    start = time.perf_counter()
    printed = subprocess.check_output([sys.executable, "-c", code], text=True)
    return printed, time.perf_counter() - start


def _peak(status: str) -> Megabytes:
    return Megabytes(1024 * int(status.split("VmHWM:")[1].split()[0]) / 1e6)
