"""Builds the static site with Jupyter Book, with its pages at the top rather than under book/."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import yaml
from babel import Locale

from exolab._core.course import Course, files_in
from exolab._core.wording import Refusal
from exolab._files import outline
from exolab._files.record import Record, digest
from exolab._publishing import fingerprints, offline, quick_start
from exolab._web.bundle import page_script

PYTHON_SCRIPT = "_static/python.js"
RECORD = ".exolab-site.json"
SAYS = "exolab: "  # begins each line that the build has for its user
_HERE = Path(__file__).parent
_SWITCH = "_static/languages.js"
_WITH_PYTHON = " with Python"
_LONGEST_COMPLAINT = 6000  # characters
# Sphinx's warnings about the commonest mistakes, in words that a teacher has.
_PLAINER = {
    r"\x1b\[[0-9;]*m": "",
    r"\.ipynb:(\d+)\d{4}:": r".ipynb, cell \1:",
    r"WARNING: local id not found in doc '(.*?)': '(.*?)'.*": (
        r"a link leads to #\2 in \1, which has no such heading now. "
        "After the #, write the new heading in small letters, with hyphens for its spaces"
    ),
    r"WARNING: 'myst' cross-reference target not found: '(.*?)'.*": (
        r"a link leads to \1, and there is no such page. Correct its name, or take the link out"
    ),
    r"WARNING: image file not readable: (.*)": (
        r"there is no picture \1. Put it in book/figures, and name it as figures/NAME.png"
    ),
}


def is_current(course: Course, out: Path) -> bool:
    """Whether `out` holds the whole site, built from the present course and library."""
    record = Record.load(out / RECORD)
    is_whole = all((out / name).is_file() for name in record.files)
    return is_whole and record.source.removesuffix(_WITH_PYTHON) == fingerprints.of_site(course)


def has_python(out: Path) -> bool:
    return Record.load(out / RECORD).source.endswith(_WITH_PYTHON)


def build(course: Course, out: Path) -> None:
    """Put the site in `out`. Other files there are left alone, and so is all after a Refusal."""
    if out.resolve().is_relative_to(course.book.resolve()):
        raise Refusal(f"the site cannot go inside {course.book}. Give --out another folder")
    out.mkdir(parents=True, exist_ok=True)
    record = Record.load(out / RECORD)
    _refuse_to_overwrite(out, ["index.html"], record)  # the likeliest clash, before the long wait
    source = fingerprints.of_site(course)
    with tempfile.TemporaryDirectory(prefix="exolab-") as scratch:
        built = files_in(_run_jupyter_book(course, Path(scratch)))
        _refuse_to_overwrite(out, list(built), record)
        for name in record.files.keys() - built.keys():
            (out / name).unlink(missing_ok=True)
        _copy(built, out, Record(record.path), source)


def add_python(out: Path, folder: Path) -> None:
    """Add the files in `folder` to a site that is current."""
    record, added = Record.load(out / RECORD), files_in(folder)
    _refuse_to_overwrite(out, list(added), record)
    _copy(added, out, record, record.source.removesuffix(_WITH_PYTHON) + _WITH_PYTHON)


def link_languages(sites: dict[str, Path]) -> None:
    """Give each site, listed by its language's code, a switch to the rest."""
    for code, out in sites.items():
        others = [
            {
                "code": other,
                "name": Locale.parse(other, sep="-").get_display_name(),
                "top": f"{Path(os.path.relpath(folder, out)).as_posix()}/",
            }
            for other, folder in sites.items()
            if other != code
        ]
        with tempfile.TemporaryDirectory(prefix="exolab-") as scratch:
            script, record = _HERE / "static" / "languages.js", Record.load(out / RECORD)
            if others:
                script = Path(scratch) / script.name
                script.write_text(page_script(_HERE / "switch.js", exolabLanguages=others), "utf-8")
            if record.files.get(_SWITCH) != digest(script):
                _copy({_SWITCH: script}, out, record, record.source)


def _copy(files: dict[str, Path], out: Path, record: Record, source: str) -> None:
    # Claim the files first, so that an interrupted copy can be taken up again.
    record.files |= {name: digest(path) for name, path in files.items()}
    record.source = ""
    record.save()
    for name, path in files.items():
        (out / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, out / name)
    offline.write_list(out, record.files)
    record.source = source
    record.save()


def _run_jupyter_book(course: Course, scratch: Path) -> Path:
    outline.pages(course)  # these two explain a mistake better than Jupyter Book would
    outline.config(course)
    for name in ("_config.yml", "_toc.yml"):
        settings = _from_within_book(outline.yaml_table(course.root / name))
        (scratch / name).write_text(yaml.safe_dump(settings, sort_keys=False), "utf-8")
    command = [*quick_start.command("jupyter_book.cli.main"), "build"]
    command += ["-W", "--keep-going", "-q", f"--path-output={scratch}", str(course.book)]
    command += [f"--config={scratch / '_config.yml'}", f"--toc={scratch / '_toc.yml'}"]
    # The notebooks must run in this Python, whatever other kernels the user has.
    environment = os.environ | {"JUPYTER_PREFER_ENV_PATH": "1", "PYTHONUTF8": "1", "NO_COLOR": "1"}
    with (
        (scratch / "errors").open("wb") as errors,
        subprocess.Popen(
            command, env=environment, cwd=scratch, stdout=subprocess.PIPE, stderr=errors
        ) as running,
    ):
        for line in (x.decode(errors="replace").rstrip() for x in running.stdout or []):
            if line.startswith(SAYS):
                print(f"  {line.removeprefix(SAYS)}", flush=True)
    if running.returncode:
        raise Refusal(_complaint((scratch / "errors").read_text("utf-8", "replace"), course))
    return scratch / "_build" / "html"


def _from_within_book(setting: Any) -> Any:
    if isinstance(setting, dict):
        return {key: _from_within_book(value) for key, value in setting.items()}
    if isinstance(setting, list):
        return list(map(_from_within_book, setting))
    return setting.removeprefix("book/") if isinstance(setting, str) else setting


def _complaint(said: str, course: Course) -> str:
    if SAYS in said:
        return f"the book did not build. {said.partition(SAYS)[2].rstrip()}"
    # After the warnings comes the traceback of Jupyter Book's own way of stopping.
    said = said.rpartition("Traceback (most recent call last)")[0].strip() or said
    said = said.replace(f"{course.root}{os.sep}", "")[-_LONGEST_COMPLAINT:]
    for pattern, words in _PLAINER.items():
        said = re.sub(pattern, words, said)
    return f"the book did not build. Put these right, and try again:\n{said}"


def _refuse_to_overwrite(out: Path, names: list[str], record: Record) -> None:
    for name in names:
        if name not in record.files and os.path.lexists(out / name):
            raise Refusal(
                f"{out / name} is in the way, and exolab did not write it. "
                "Move it, or give --out a new folder"
            )
