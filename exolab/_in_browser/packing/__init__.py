"""Adds Python to a site that has been built."""

import math
import tempfile
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path
from typing import Any

from exolab._core.course import Course, using
from exolab._core.wording import Refusal, printable
from exolab._files.tables import MOST_BYTES
from exolab._in_browser.packing.desk import DESK_SCRIPT, desk_script
from exolab._in_browser.packing.lite import write_lite
from exolab._in_browser.packing.pieces import FIRST
from exolab._in_browser.packing.pyodide_files import obtain
from exolab._in_browser.packing.runtime import JS, write_runtime
from exolab._publishing import edition, site
from exolab._web.bundle import page_script
from exolab._web.widget import shared_styles

__all__ = ["add_python", "without_python", "write_python"]

_JUPYTERLITE_MB = 12  # what its page loads, from a host that does not compress


def add_python(
    course: Course, out: Path, release: Path | None = None, building: Future[None] | None = None
) -> None:
    """To a site of `exolab read`, once `building` is done. A Refusal leaves it without Python."""
    with tempfile.TemporaryDirectory(prefix="exolab-") as scratch:
        write_python(course, Path(scratch), release)
        if building:
            building.result()
        site.add_python(out, Path(scratch))


def write_python(course: Course, out: Path, release: Path | None = None) -> None:
    """`release` is a folder of Pyodide's files."""
    pyodide = obtain(release)
    with using(course), ThreadPoolExecutor() as pool:
        lite = pool.submit(write_lite, edition.for_students(course), out / "lite")
        manifest = write_runtime(course, pyodide, out / "python")
        desk, page = desk_script(course), _page_script(manifest)
        lite.result()
    (out / "_static").mkdir(exist_ok=True)
    (out / site.PYTHON_SCRIPT).write_text(page, "utf-8")
    (out / DESK_SCRIPT).write_text(desk, "utf-8")


def without_python(refusal: Refusal) -> str:
    return (
        "the book is built, but without Run buttons, notebooks in the browser, the teacher's desk "
        f"and the page for one's own data, because {printable(str(refusal))}."
    )


def _page_script(manifest: dict[str, Any]) -> str:
    """A classic script, since a page on a disk may not load a module."""
    core = sum(each["size"] for each in manifest["core"].values())
    sizes = {name: piece["size"] for name, piece in manifest["pieces"].items()}
    first = sum(sizes[name] for name in (FIRST, "numpy", "astropy", "astropy.units"))
    most = math.ceil((core + sum(sizes.values())) / 1e6)
    offer = {
        "interpreter": manifest["core"]["pyodide.asm.wasm"]["file"],
        "megabytes": {
            "first": math.ceil((core + first) / 1e6),
            "most": most,
            "notebook": most + _JUPYTERLITE_MB,
        },
        "largestFile": MOST_BYTES,
        "style": "".join([*shared_styles(), (JS / "python.css").read_text("utf-8")]),
    }
    return page_script(JS / "page.js", exolabOffer=offer)
