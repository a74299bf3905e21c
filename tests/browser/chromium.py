"""Finding a browser."""

import os
import shutil
from contextlib import suppress

from playwright.sync_api import Error

from exolab._publishing.browsers import find_browsers

# No other host can be reached. Routing would do that too, but it holds up every request.
OPTIONS = ["--disable-gpu", "--no-proxy-server"]
OPTIONS += ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
# A test's page is gone before frequent collecting or thorough optimising would pay off.
SHORT_LIVED = (
    "--js-flags=--min-semi-space-size=32 --no-memory-reducer "
    "--no-wasm-inlining --no-wasm-loop-unrolling"
)

# Playwright's own CSS engine walks the whole page at each step, to look for shadow roots.
NATIVE_CSS = """{
    query: (root, selector) => root.querySelector(selector),
    queryAll: (root, selector) => [...root.querySelectorAll(selector)],
}"""


def launch(playwright, *options):
    """The Chromium that EXOLAB_BROWSER names, or one on PATH, or Playwright's own.

    The headless shell comes first. It has no window to draw, which saves two seconds a test.
    """
    with suppress(Error):  # it is there already
        playwright.selectors.register("dom", NATIVE_CSS)
    shell = "EXOLAB_BROWSER" not in os.environ and shutil.which("chromium-headless-shell")
    program = shell or next(iter(find_browsers()), None)
    return playwright.chromium.launch(executable_path=program, args=[*OPTIONS, *options])
