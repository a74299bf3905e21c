import re
import threading
from contextlib import contextmanager

import pytest
from filelock import FileLock
from playwright.sync_api import expect, sync_playwright

from exolab._in_browser.packing import add_python
from exolab._publishing import site as builder
from exolab._publishing.server import open_server
from tests.browser.chromium import launch
from tests.browser.driving import find
from tests.browser.jupyter import start_lab
from tests.course import SHIPPED

expect.set_options(timeout=60_000)  # three browsers may share two cores


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture(scope="session")
def site_folder(root):
    folder = root / "_build" / "html"
    folder.parent.mkdir(exist_ok=True)
    with FileLock(folder.parent / "tests.lock"):  # one worker builds, and the others wait
        if not builder.is_current(SHIPPED, folder):
            builder.build(SHIPPED, folder)
        if not builder.has_python(folder):
            add_python(SHIPPED, folder)
    return folder


# A server must outlive its pages: Chromium may ask for the icon long after a page has loaded.
@contextmanager
def serving(folder):
    with open_server(folder, 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


@pytest.fixture(scope="session")
def site(site_folder):
    """The address of the built book."""
    with serving(site_folder) as address:
        yield address


@pytest.fixture(scope="session")
def site_under_a_path(site_folder):
    with serving(site_folder.parent.parent) as address:
        yield f"{address}_build/html/"


# A pattern, since a function would hold up every request until Python had looked at it.
ELSEWHERE = re.compile(r"^https?://(?!127\.0\.0\.1[:/])")

# A canvas ignores NaN without a word, so every drawing call is checked on its way in.
REPORT_NAN = """{
let calls = 0;
Object.defineProperty(window, "drawingCalls", {get: () => calls});
const bad = (v) => typeof v === "number" ? !isFinite(v) : /NaN|Infinity|undefined/.test(v);
for (const name of ["arc", "lineTo", "moveTo", "fillRect", "fillText", "translate", "rect"]) {
  const draw = CanvasRenderingContext2D.prototype[name];
  CanvasRenderingContext2D.prototype[name] = function (...values) {
    if (values.some(bad) && this.canvas.closest(".exolab")) throw new Error(`${name}(${values})`);
    calls++;
    return draw.apply(this, values);
  };
}
}"""
# Starting the other fifteen would be most of the work of a test on one simulator.
START_ONLY = """(name) => {
  let shared;
  Object.defineProperty(window, "exolab", {get: () => shared, set({mount}) {
    shared = {mount: (...given) => given[2]._spec.name === name && mount(...given)};
  }});
}"""


@pytest.fixture
def new_page(browser):
    """Opens pages, and fails the test on a script error, a NaN or a request to another host."""
    contexts, problems = [], []

    def refuse(route):
        problems.append(f"request to {route.request.url}")
        route.abort()

    def open_page(width=1300, height=900, strict_console=True, **options):
        context = browser.new_context(viewport={"width": width, "height": height}, **options)
        contexts.append(context)
        context.set_default_timeout(60_000)
        context.route(ELSEWHERE, refuse)
        context.add_init_script(REPORT_NAN)
        page = context.new_page()
        page.on("pageerror", lambda error: problems.append(str(error)))
        if strict_console:
            page.on(
                "console", lambda m: m.type == "error" and problems.append((m.text, m.location))
            )
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert problems == []


@pytest.fixture(scope="session")
def lab(tmp_path_factory):
    with start_lab(tmp_path_factory.mktemp("lab")) as running:
        yield running


@pytest.fixture
def show(new_page, site):
    def open_simulator(kind, **options):
        page = new_page(**{"reduced_motion": "reduce"} | options)
        page.add_init_script(f"({START_ONLY})({kind._name!r})")
        page.goto(f"{site}gallery.html")
        return find(page, kind)

    return open_simulator
