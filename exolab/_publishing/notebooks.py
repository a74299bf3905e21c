"""Gives a student their own copy of the notebooks, and starts JupyterLab on it."""

import hashlib
import json
import os
import sys
from dataclasses import dataclass, field
from importlib.metadata import entry_points
from pathlib import Path
from typing import Any

from exolab._core.course import PACKED, current
from exolab._core.language import language, tr
from exolab._files.record import Record, digest
from exolab._files.writing import write_whole
from exolab._publishing.fingerprints import work_folder
from exolab._publishing.server import LOOPBACK

_RECORD = ".exolab-lab.json"
_LAB = Path(__file__).parent / "lab"


@dataclass
class Copied:
    """What `copy` did. `newer` maps an edited file to the newer version that lies beside it."""

    added: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    kept: list[str] = field(default_factory=list)
    newer: dict[str, str] = field(default_factory=dict)


def copy(folder: Path, files: dict[str, bytes]) -> Copied:
    """Put `files` in `folder`, replacing only those that are still just as exolab wrote them."""
    folder.mkdir(parents=True, exist_ok=True)
    record = Record.load(folder / _RECORD)
    report = Copied()
    try:
        for name, source in files.items():
            target, shipped = folder / name, hashlib.sha256(source).hexdigest()
            present = _content(target)
            if present == shipped:
                record.files[name] = shipped
            elif present is None or present == record.files.get(name):
                (report.added if present is None else report.updated).append(name)
                _write(source, target)
                record.files[name] = shipped
            elif record.files.get(name) == shipped:
                report.kept.append(name)
            else:
                report.newer[name] = _offer_beside(source, folder, name, record)
        if PACKED not in files and record.files.pop(PACKED, ""):  # it was another course's
            (folder / PACKED).unlink(missing_ok=True)
    finally:
        record.save()
    return report


def lab_command(folder: Path, port: int | None, open_browser: bool) -> list[str]:
    """JupyterLab on loopback, behind its token, and asking nothing of the internet."""
    page = {"buildAvailable": False} | page_words()
    command = [
        *(sys.executable, "-m", "jupyterlab"),
        f"--ServerApp.ip={LOOPBACK}",
        f"--ServerApp.root_dir={folder.resolve()}",
        f"--ServerApp.tornado_settings={ {'page_config_data': page}!a}",
        f"--LabApp.app_settings_dir={_settings_folder()}",
        f"--LabApp.extra_labextensions_path={_LAB / 'extensions'}",
        "--LabApp.extension_manager=readonly",
    ]
    if port is not None:
        command += [f"--ServerApp.port={port}", "--ServerApp.port_retries=0"]
    if not open_browser:
        command.append("--no-browser")
    if hasattr(os, "geteuid") and os.geteuid() == 0:  # as in most containers
        command.append("--allow-root")
    return command


def page_words() -> dict[str, str]:
    """For lab-plugin.js, which is installed once for all languages."""
    return {"exolabRunAgain": tr("Run this cell to bring its controls back.")}


def language_pack() -> str | None:
    """The name of an installed translation of JupyterLab's own menus, such as de_DE."""
    code = language().code.replace("-", "_")
    packs = sorted(entry_points(group="jupyterlab.languagepack").names)
    return next((name for name in packs if code in (name, name.partition("_")[0])), None)


def lab_settings() -> dict[str, Any]:
    settings = json.loads((_LAB / "settings" / "overrides.json").read_bytes())
    if pack := language_pack():
        settings["@jupyterlab/translation-extension:plugin"] = {"locale": pack}
    return settings


def _settings_folder() -> Path:
    if not language_pack():
        return _LAB / "settings"
    folder = work_folder(current()) / "lab-settings"
    _write(json.dumps(lab_settings()).encode(), folder / "overrides.json")
    return folder


def _offer_beside(source: bytes, folder: Path, name: str, record: Record) -> str:
    """Put the newer version next to the student's, under a name that holds none of their work."""
    shipped, original, attempt = hashlib.sha256(source).hexdigest(), Path(name), 1
    while True:
        label = "newer" if attempt == 1 else f"newer {attempt}"
        beside = original.with_stem(f"{original.stem} ({label})").as_posix()
        present, written = _content(folder / beside), record.files.get(beside)
        if present is not None and shipped in (present, written):
            return beside
        if present is None or present == written:
            _write(source, folder / beside)
            record.files[beside] = shipped
            return beside
        attempt += 1


def _content(path: Path) -> str | None:
    """A file's digest, or None if nothing is there. A link or a folder matches no digest."""
    if not os.path.lexists(path):
        return None
    return digest(path) if path.is_file() and not path.is_symlink() else "not a plain file"


def _write(source: bytes, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    write_whole(target, source)
