"""Writes lite/: JupyterLite with the book's notebooks, on the site's own Python."""

import hashlib
import json
import shutil
import subprocess
import tempfile
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from jupyterlab_server.translation_utils import get_language_pack, get_language_packs

from exolab._core.course import PACKAGE
from exolab._core.language import ENGLISH, language, tr
from exolab._core.wording import Refusal
from exolab._publishing import notebooks, offline, quick_start
from exolab._web.bundle import page_script

_LAB = PACKAGE / "_publishing" / "lab"
_OWN_EXTENSION = Path(__file__).parent / "exolab-lite"
_PLUGIN = "static/lite-plugin.js"
_WITH_EXTENSIONS = ["jupyterlite-pyodide-kernel", "jupyterlab-widgets", "anywidget"]
_KERNEL = {
    "pyodideUrl": "./../python/kernel.js",
    "disablePyPIFallback": True,
    # The kernel would install these. Here they come when they are imported, as all else does.
    "loadPyodideOptions": {
        "packages": "micropip piplite ipykernel comm pyodide-kernel jedi ipython".split()  # noqa: SIM905
    },
}
_SETTINGS: dict[str, Any] = {
    "@jupyterlab/apputils-extension:themes": {"adaptive-theme": True},
    "@jupyterlab/notebook-extension:tracker": {
        "scrollPastEnd": False,
        "autoStartDefaultKernel": True,
    },
    "@jupyterlab/notebook-extension:panel": {
        "toolbar": [
            {"name": "exolab-download", "command": "exolab:download", "rank": 12},
            {"name": "exolab-run-all", "command": "exolab:run-all", "rank": 11},
        ]
    },
}


def write_lite(files: dict[str, bytes], folder: Path) -> None:
    with tempfile.TemporaryDirectory(prefix="exolab-") as place:
        scratch = Path(place)
        editions = _copy_book(files, scratch / "files")
        # Each language has notebooks of the same names, and must not take the other's for its own.
        ending = "" if language() is ENGLISH else f" {language().code}"
        page: dict[str, Any] = {
            "appName": tr("exolab notebooks"),
            # Students' work is stored under these names. They must never change.
            "contentsStorageName": f"exolab notebooks{ending}",
            "exolabEditions": editions,
            "litePluginSettings": {"@jupyterlite/pyodide-kernel-extension:kernel": _KERNEL},
            **notebooks.page_words(),
        }
        page |= {"settingsStorageName": f"exolab settings{ending}"} if ending else {}
        settings = notebooks.lab_settings() | _SETTINGS
        extensions = [*_installed_extensions(), _LAB / "extensions" / "exolab", _own(scratch)]
        settings["@jupyterlab/docmanager-extension:plugin"]["autosaveInterval"] = 5
        build = {
            "apps": ["lab"],
            "no_sourcemaps": True,
            "no_unused_shared_packages": True,
            "ignore_sys_prefix": True,  # or it takes every extension that is installed
            "federated_extensions": list(map(str, extensions)),
        }
        for name, content in {
            "jupyter-lite.json": {"jupyter-lite-schema-version": 0, "jupyter-config-data": page},
            "overrides.json": settings,
            "jupyter_lite_config.json": {"LiteBuildConfig": build},
        }.items():
            (scratch / name).write_text(json.dumps(content), "utf-8")
        done = subprocess.run(
            [*quick_start.command("jupyterlite_core.app"), "build"],
            cwd=scratch,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )
        if done.returncode:
            raise Refusal(f"JupyterLite did not build. It said:\n{done.stderr[-3000:]}")
        no_maps = shutil.ignore_patterns("*.map")
        shutil.copytree(scratch / "_output", folder, ignore=no_maps, dirs_exist_ok=True)
    offline.share_with_jupyterlite(folder)
    _translate_menus(folder / "api" / "translations")


def _own(scratch: Path) -> Path:
    """Our extension, in the course's language."""
    folder = shutil.copytree(_OWN_EXTENSION, scratch / "own" / _OWN_EXTENSION.name)
    (folder / _PLUGIN).write_text(page_script(_OWN_EXTENSION / _PLUGIN), "utf-8")
    return folder


def _translate_menus(folder: Path) -> None:
    """JupyterLite would take all the language packs that are installed, or none."""
    if pack := notebooks.language_pack():
        names = {x: y for x, y in get_language_packs()[0].items() if x in ("en", pack)}
        for name, data in [("all", names), (pack, get_language_pack(pack)[0])]:
            (folder / f"{name}.json").write_text(json.dumps({"data": data, "message": ""}), "utf-8")


def _copy_book(files: dict[str, bytes], folder: Path) -> dict[str, str]:
    """Each notebook is stamped with its edition, so that a student's copy can be known as older."""
    editions = {}
    for name, content in files.items():
        if name.endswith(".ipynb"):
            notebook = json.loads(content)
            editions[name] = hashlib.sha256(content).hexdigest()[:12]
            notebook["metadata"]["exolab_edition"] = editions[name]
            content = json.dumps(notebook, indent=1).encode()
        elif name.endswith(".svg"):  # JupyterLite cannot show one with other characters in it
            content = content.decode().encode("ascii", "xmlcharrefreplace")
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return editions


def _installed_extensions() -> list[Path]:
    return [
        Path(file.locate()).resolve().parent
        for name in _WITH_EXTENSIONS
        for file in distribution(name).files or []
        if file.name == "package.json" and "labextensions" in file.parts
    ]
