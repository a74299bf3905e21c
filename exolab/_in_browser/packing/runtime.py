"""Writes python/: the interpreter, the packages' pieces, and the scripts that load them."""

import gzip
import hashlib
import json
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

from exolab._core.course import Course
from exolab._in_browser.packing import own_packages
from exolab._in_browser.packing.packages import Package, all_packages
from exolab._in_browser.packing.pieces import FIRST, pieces_of, remembered
from exolab._in_browser.packing.pyodide_files import PINS
from exolab._web.bundle import bundle

JS = Path(__file__).parent.parent / "js"
_NOTICE = f"""The Python on this site is made of other people's work, under the licences below.

Pyodide {PINS["version"]} is under the Mozilla Public License 2.0: https://mozilla.org/MPL/2.0/
Its source is at https://github.com/pyodide/pyodide/tree/{PINS["version"]}
It holds Emscripten's runtime, under the MIT licence, and CPython, which is copyright the Python
Software Foundation, under the licence at https://docs.python.org/3/license.html

JupyterLite is under the BSD 3-Clause licence. The notices of what it bundles are in the files named
third-party-licenses.json, under lite/. The font of the mathematics is cut from STIX Two Math, under
the SIL Open Font License 1.1, and holds its notice.

These packages have been repacked without their tests, headers and some unused parts.
"""


def write_runtime(course: Course, pyodide: Path, folder: Path) -> dict[str, Any]:
    """Returns the manifest, which js/runtime.js describes."""
    folder.mkdir(parents=True, exist_ok=True)

    def stored(name: str, content: bytes) -> dict[str, Any]:
        # Named by its content, so that a browser can keep it for good. Some hosts would unpack
        # a file that ended in .gz.
        file = f"{name}.{hashlib.sha256(content).hexdigest()[:12]}.bin"
        (folder / file).write_bytes(content)
        return {"file": file, "size": len(content)}

    theirs = list(all_packages(pyodide))
    pieces = pieces_of([*theirs, own_packages.library(course), own_packages.prepared_mathematics()])
    with ThreadPoolExecutor() as pool:
        packed = pool.map(lambda name: pieces[name].packed(remember=name != FIRST), pieces)
    zip_alike = partial(gzip.compress, mtime=0)  # the same bytes from every build
    manifest: dict[str, Any] = {
        "core": {
            name: stored(name, remembered(zip_alike, (pyodide / name).read_bytes()))
            for name in PINS["files"]
            if not name.endswith(".whl")
        },
        "pieces": {
            name: stored(name, content) | {"title": piece.title, "modules": sorted(piece.modules)}
            for (name, piece), content in zip(pieces.items(), packed, strict=True)
        },
    }
    manifest["edition"] = hashlib.sha256(json.dumps(manifest).encode()).hexdigest()[:12]
    (folder / "manifest.json").write_text(json.dumps(manifest), "utf-8")
    for script in ("worker.js", "kernel.js"):
        (folder / script).write_text(bundle(JS / script), "utf-8")
    (folder / "licences.txt").write_text(_NOTICE + "".join(map(_licence, theirs)), "utf-8")
    return manifest


def _licence(package: Package) -> str:
    rule = "=" * 80
    return f"\n{rule}\n{package.name} {package.version}\n{rule}\n\n" + "\n\n".join(package.licences)
