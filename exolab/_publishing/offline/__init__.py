"""Lets a reader keep the site: the list of its files, and the scripts that use it."""

import json
from collections.abc import Mapping
from pathlib import Path

from exolab._web.bundle import page_script

LIST = "offline.json"
_HERE = Path(__file__).parent
_VERSION = 1
_DIGITS = 16  # of a digest
_PYTHON = ("python/", "lite/")
# Downloads, and what the theme ships but no page asks for.
_NOT_KEPT = ("_sources/", "_static/vendor/", "_static/locales/", "searchindex.js", "offline.js")
_NOT_KEPT_ENDINGS = (".map", ".whl", ".inv")
# On seeing a worker that is new to it, JupyterLite would remove every worker of the host.
_HIDE_OUR_WORKER = (
    "<script>navigator.serviceWorker&&"
    'Object.defineProperty(navigator.serviceWorker,"controller",{value:null})</script>'
)


def with_button(body: str, top: str) -> str:
    """For the front page. It goes after the doors, or else at the end."""
    offer = f'<div id="exo-offline"></div><script defer src="{top}_static/keep.js"></script>'
    before, doors, rest = body.partition("exo-doors")
    return before + doors + rest.replace("</ul>", f"</ul>{offer}", 1) if doors else body + offer


def write_scripts(site: Path, title: str, front_page: str) -> None:
    for source, name in [("keep.js", "_static/keep.js"), ("worker.js", "offline.js")]:
        (site / name).write_text(page_script(_HERE / source), "utf-8")
    app = {
        "name": title,
        "start_url": f"{front_page}.html",
        "scope": "./",
        "display": "standalone",
        "background_color": "#111a33",
        "icons": [{"src": "_static/icon.png", "sizes": "512x512", "type": "image/png"}],
    }
    (site / "manifest.webmanifest").write_text(json.dumps(app), "utf-8")


def share_with_jupyterlite(lite: Path) -> None:
    """Its worker has the last word on its pages, so that worker must serve the kept files too."""
    worker, page = lite / "service-worker.js", lite / "lab" / "index.html"
    ours = 'self.exolabTop="../";importScripts("../offline.js");\n'
    worker.write_text(ours + worker.read_text("utf-8"), "utf-8")
    text = page.read_text("utf-8").replace("<head>", f"<head>{_HIDE_OUR_WORKER}", 1)
    page.write_text(text, "utf-8")


def write_list(site: Path, digests: Mapping[str, str]) -> None:
    """`digests` has every file of the site."""
    parts: dict[str, dict[str, tuple[str, int]]] = {"book": {}, "python": {}}
    for name, digest in sorted(digests.items()):
        is_python = name.startswith(_PYTHON)
        if is_python or not (name.startswith(_NOT_KEPT) or name.endswith(_NOT_KEPT_ENDINGS)):
            entry = digest[:_DIGITS], (site / name).stat().st_size
            parts["python" if is_python else "book"][name] = entry
    listed = json.dumps({"version": _VERSION, **parts}, separators=(",", ":"))
    (site / LIST).write_text(listed, "utf-8")
