"""What a build rests on, as digests, and where it keeps what it can use again."""

import hashlib
import json
import os
import re
import sys
from functools import cache
from pathlib import Path

import platformdirs

from exolab._core.course import BOOK, LOCALE, PACKAGE, Course, files_in
from exolab._files.record import digest

# No notebook imports these, though two of their files decide how notebooks are run.
_ONLY_FOR_BUILDING = (
    "_cli/",
    "_in_browser/",
    "_publishing/",
    "_sphinx/",
    "_teaching/",
    "_translating/",
)
_CATALOGUES = re.compile(f"{LOCALE}[^/]+/")
_FOR_RUNNING = ("_publishing/running.py", "_publishing/quick_start.py")


def of_site(course: Course) -> str:
    """A translator's work leaves the English site as it is."""
    files = {x: y for x, y in files_in(course.book).items() if not _CATALOGUES.match(x)}
    settings = {name: course.root / name for name in ("_config.yml", "_toc.yml")}
    return _joined([_packages(), _digests(_library()), _digests(files | settings)])


def of_translation(course: Course, code: str) -> str:
    folders = (book / LOCALE / code for book in (course.book, BOOK))
    return _joined([of_site(course), *(_digests(files_in(folder)) for folder in folders)])


@cache
def library_for_notebooks() -> str:
    used = {
        name: path
        for name, path in _library().items()
        if not name.startswith(_ONLY_FOR_BUILDING) or name in _FOR_RUNNING
    }
    return _joined([_packages(), _digests(used)])


def work_folder(course: Course) -> Path:
    """In the course's own _build, unless it is installed or cannot be written to."""
    if os.access(course.root, os.W_OK) and not course.root.is_relative_to(PACKAGE):
        return course.root / "_build" / "exolab"
    return platformdirs.user_cache_path("exolab") / f"course-{_joined([str(course.root)])[:12]}"


def _library() -> dict[str, Path]:
    return {x: path for x, path in files_in(PACKAGE).items() if not x.startswith("_course/")}


def _packages() -> list[str]:
    """The name and version of each that is installed."""
    # Importing setuptools puts its own copies of packages on the path.
    folders = (Path(folder) for folder in sys.path if Path(folder).name != "_vendor")
    return sorted({x.name for folder in folders for x in folder.glob("*.dist-info")})


def _digests(files: dict[str, Path]) -> dict[str, str]:
    return {name: digest(path) for name, path in files.items()}


def _joined(parts: list[object]) -> str:
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()
