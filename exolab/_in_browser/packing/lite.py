"""Writes lite/: JupyterLite with the book's notebooks, on the site's own Python."""

import hashlib
import json
import shutil
import subprocess
import tempfile
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from exolab._core.course import PACKAGE
from exolab._core.wording import Refusal
from exolab._publishing import offline, quick_start

_LAB = PACKAGE / "_publishing" / "lab"
_OWN_EXTENSIONS = [_LAB / "extensions" / "exolab", Path(__file__).parent / "exolab-lite"]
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
        page = {
            "appName": "exolab notebooks",
            # Students' work is stored under this name. It must never change.
            "contentsStorageName": "exolab notebooks",
            "exolabEditions": editions,
            "litePluginSettings": {"@jupyterlite/pyodide-kernel-extension:kernel": _KERNEL},
        }
        settings = json.loads((_LAB / "settings" / "overrides.json").read_text("utf-8")) | _SETTINGS
        settings["@jupyterlab/docmanager-extension:plugin"]["autosaveInterval"] = 5
        build = {
            "apps": ["lab"],
            "no_sourcemaps": True,
            "no_unused_shared_packages": True,
            "ignore_sys_prefix": True,  # or it takes every extension that is installed
            "federated_extensions": list(map(str, [*_installed_extensions(), *_OWN_EXTENSIONS])),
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
