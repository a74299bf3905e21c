"""Finding a browser."""

from exolab._publishing.browsers import find_browsers


def launch(playwright):
    """The Chromium that EXOLAB_BROWSER names, or the first on PATH, or Playwright's own."""
    program = next(iter(find_browsers()), None)
    return playwright.chromium.launch(executable_path=program, args=["--disable-gpu"])
