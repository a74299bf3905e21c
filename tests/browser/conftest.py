import os
import re
import threading
from contextlib import ExitStack, contextmanager
from functools import cache

import pytest
from filelock import FileLock
from playwright.sync_api import expect, sync_playwright

from exolab._core.course import ROOT, using
from exolab._core.language import language
from exolab._in_browser.packing import add_python
from exolab._publishing import site as builder
from exolab._publishing.server import open_server
from tests.browser.chromium import SHORT_LIVED, launch
from tests.browser.driving import find
from tests.browser.jupyter import start_lab
from tests.browser.untranslated import RECORD_WORDS, english_on
from tests.course import SHIPPED
from tests.pseudo import CODE, EDITIONS

expect.set_options(timeout=60_000)  # three browsers may share two cores


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch(playwright, SHORT_LIVED)


def built(course, folder):
    folder.parent.mkdir(parents=True, exist_ok=True)
    lock = ROOT / "_build" / f"tests-{folder.name}.lock"
    stamp, run = lock.with_suffix(".run"), os.environ.get("PYTEST_XDIST_TESTRUNUID", "")
    with FileLock(lock):  # one worker builds, and the others wait
        if run and stamp.is_file() and stamp.read_text() == run:
            return folder  # others may be reading it, so it must not be built again
        if not builder.is_current(course, folder):
            builder.build(course, folder)
        if not builder.has_python(folder):
            add_python(course, folder)
        stamp.write_text(run)
    return folder


@pytest.fixture(scope="session")
def site_folder(root):
    return built(SHIPPED, root / "_build" / "html")


@pytest.fixture(scope="session")
def edition_folder(root):
    """A language's site. They are apart from the English one, which other tests are reading."""
    return cache(lambda code: built(EDITIONS[code](), root / "_build" / "editions" / code))


@pytest.fixture
def edition(request, edition_folder):
    """The address of the site in the test file's LANGUAGE, which the library then speaks too."""
    code = request.module.LANGUAGE
    with serving(edition_folder(code)) as address, using(EDITIONS[code]()):
        yield address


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


ELSEWHERE = re.compile(r"https?://(?!127\.0\.0\.1[:/])")  # chromium.py makes these fail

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
# While a test waits for Python, these would be painted sixty times a second.
NO_SPINNERS = """{
const sheet = new CSSStyleSheet();
sheet.replaceSync(`progress:indeterminate { appearance: none }
  [class*="Spinner"], [class*="spinner"], .cm-cursorLayer, #jupyterlab-splash * {
    animation-play-state: paused !important }`);
document.adoptedStyleSheets = [sheet];
}"""
# Starting the others would be most of the work of a test on one simulator.
START_ONLY = """(name) => {
  let shared;
  Object.defineProperty(window, "exolab", {get: () => shared, set({mount}) {
    shared = {mount: (...given) => given[2]._spec.name === name && mount(...given)};
  }});
}"""


def new_context(browser, **options):
    """Nothing moves unless a test asks, since a playing simulator takes a whole core."""
    context = browser.new_context(**{"reduced_motion": "reduce"} | options)
    context.set_default_timeout(60_000)
    context.add_init_script(REPORT_NAN)
    context.add_init_script(NO_SPINNERS)
    return context


@pytest.fixture
def new_page(browser):
    """Opens pages, and fails the test on a script error, a NaN or a request to another host.

    In the pseudo-language, it also fails if a page has shown any English.
    """
    problems, watched = [], set()

    def failed(request):
        if ELSEWHERE.match(request.url):
            problems.append(f"request to {request.url}")

    def open_page(width=1300, height=900, strict_console=True, context=None, **options):
        size = {"width": width, "height": height}
        assert not (context and options), "a context keeps the options that it was made with"
        context = context or at_the_end.enter_context(
            new_context(browser, viewport=size, **options)
        )
        if context not in watched:
            watched.add(context)
            context.on("requestfailed", failed)
            at_the_end.callback(context.remove_listener, "requestfailed", failed)
        page = at_the_end.enter_context(context.new_page())
        if language().code == CODE:
            page.add_init_script(RECORD_WORDS)
            at_the_end.callback(lambda: problems.extend(english_on(page)))
        if page.viewport_size != size:
            page.set_viewport_size(size)
        page.on("pageerror", lambda error: problems.append(str(error)))
        if strict_console:
            page.on(
                "console", lambda m: m.type == "error" and problems.append((m.text, m.location))
            )
        return page

    open_page.problems = problems
    with ExitStack() as at_the_end:
        yield open_page
    assert problems == []


@pytest.fixture(scope="session")
def lab(tmp_path_factory):
    with start_lab(tmp_path_factory.mktemp("lab")) as running:
        yield running


@pytest.fixture
def show(new_page, site):
    def open_simulator(kind, **options):
        page = new_page(**options)
        page.add_init_script(f"({START_ONLY})({kind._name!r})")
        page.goto(f"{site}gallery.html")
        return find(page, kind)

    return open_simulator
