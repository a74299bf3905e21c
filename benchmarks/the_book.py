"""A cold build of the site and a rebuild, its heaviest chapter, and the slowest cell."""

import gzip
import re
import tempfile
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from playwright.sync_api import Page, sync_playwright

from benchmarks.timing import Megabytes, Row, measured_command
from exolab._core.course import BOOK
from exolab._web.sharing import LATE
from tests.browser.chromium import launch
from tests.browser.conftest import serving

LARGEST_LOAD = 400_000  # bytes, after gzip
LARGEST_SIMULATOR = 100_000
_MEASUREMENTS = re.compile(r"exolab\.data_\w+=.*?;(?=exolab\.|</script>)")
_USUAL_GZIP = 6  # zlib's default level
EDITED = "07-transits.ipynb"


def run() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        course, site = Path(folder, "course"), Path(folder, "site")
        measured_command("new", str(course))
        build = ["read", "--build-only", f"--course={course}", f"--out={site}"]
        cold = measured_command(*build)[0]
        yield "A cold build of the site", cold, "a target of three minutes", 180
        for kind in ("markdown", "code"):
            _edit(course / "book" / EDITED, kind)
            job = f"A rebuild after editing a {kind} cell of {EDITED}"
            yield job, measured_command(*build)[0], "the cold build", cold
        python = measured_command(*build, "--python")[0]
        _edit(course / "book" / EDITED, "code")
        again = measured_command(*build, "--python")[0]
        yield "The same, with --python", again, "the cold build with --python", cold + python
        name, size = _heaviest_chapter(site)
        code, simulator = max((size_without_data(x), x.stem) for x in (site / "sim").iterdir())
    job = f"The largest simulator's own file, after gzip and without measurements ({simulator})"
    yield job, Megabytes(code / 1e6), "a target", Megabytes(LARGEST_SIMULATOR / 1e6)
    job = f"The largest cold load of a chapter, after gzip ({name})"
    yield job, Megabytes(size / 1e6), "a target", Megabytes(LARGEST_LOAD / 1e6)
    waits = {}
    for path in sorted(BOOK.glob("*.ipynb")):
        for cell in NotebookClient(nbformat.read(path, 4)).execute().cells:
            if times := cell.metadata.get("execution"):
                start, end = (
                    datetime.fromisoformat(times[f"iopub.status.{x}"]) for x in ("busy", "idle")
                )
                waits[f"{path.stem}, {cell.id}"] = (end - start).total_seconds()
    slowest = max(waits, key=waits.get)
    yield f"The slowest cell ({slowest})", waits[slowest], "a target of ten seconds", 10


def cold_load(page: Page, address: str) -> int:
    """The bytes that a new page fetches until it has settled, from a host that compresses."""
    responses = []
    page.on("response", lambda response: responses.append(response))
    page.goto(address, wait_until="networkidle")
    fetched = (x.body() for x in responses if x.url.startswith("http"))
    return sum(min(len(body), len(gzip.compress(body, _USUAL_GZIP))) for body in fetched)


def size_without_data(simulator: Path) -> int:
    code = _MEASUREMENTS.sub("", LATE.sub("", simulator.read_text("utf-8")))
    return len(gzip.compress(code.encode(), _USUAL_GZIP))


def _edit(path: Path, kind: str) -> None:
    notebook = nbformat.read(path, 4)
    cell = next(cell for cell in notebook.cells if cell.cell_type == kind)
    cell.source += "\n\nedited = True"
    nbformat.write(notebook, path)


def _heaviest_chapter(site: Path) -> tuple[str, int]:
    with sync_playwright() as playwright, serving(site) as address, launch(playwright) as browser:
        sizes = {}
        for path in site.glob("[0-9][0-9]-*.html"):
            with browser.new_page(viewport={"width": 390, "height": 900}) as page:
                sizes[path.stem] = cold_load(page, address + path.name)
    return max(sizes.items(), key=lambda item: item[1])
