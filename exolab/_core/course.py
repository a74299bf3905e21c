"""Which course is in use, and where its files are.

A course is a folder with _config.yml, _toc.yml and book/. A student's folder, and Python in the
browser, get a packed course: the files that its notebooks read, without the pages.
"""

import io
import os
import re
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from exolab._core.wording import Refusal

PACKAGE = Path(__file__).resolve().parent.parent
# The course that comes with exolab: inside the installed package, or beside it in a checkout.
ROOT = PACKAGE / "_course" if (PACKAGE / "_course").is_dir() else PACKAGE.parent
BOOK = ROOT / "book"
LOCALE = "locale/"  # within book/: a folder of catalogues for each language
PACKED = ".exolab-course.zip"
VARIABLE = "EXOLAB_COURSE"
_NAMES_THE_EXTENSION = re.compile(rb"(?m)^\s*- exolab\s*(#.*)?$")


@dataclass(frozen=True)
class Course:
    root: Path

    @property
    def book(self) -> Path:
        return self.root / "book"

    def languages(self) -> list[str]:
        """Those that it has catalogues for."""
        return sorted(x.name for x in (self.book / LOCALE).glob("*") if any(x.glob("**/*.po")))

    def files(self, folder: str, ending: str) -> list[Path]:
        """Those in book/lessons, book/exercises or book/sets, without an editor's hidden ones."""
        found = (self.book / folder).glob("*")
        return sorted(x for x in found if x.suffix.lower() == ending and x.name[0] not in ".~")


def opened(folder: Path) -> Course:
    """The course in a folder that the user has named."""
    root = folder.expanduser().resolve()
    if root.name == "book" and (root.parent / "_toc.yml").is_file():
        root = root.parent
    for name in ("_config.yml", "_toc.yml", "book"):
        if not (root / name).exists():
            raise Refusal(
                f"{folder} is not a course, since it has no {name}. Name the folder that holds "
                "_config.yml, _toc.yml and book, or make one with: exolab new DIR"
            )
    return Course(root)


def current(packed_too: bool = True) -> Course:
    """The one that a command has chosen, or that the working folder lies in, or exolab's own."""
    if chosen := os.environ.get(VARIABLE):
        return Course(Path(chosen))
    here = Path.cwd()
    for folder in [] if sys.platform == "emscripten" else [here, *here.parents]:
        if packed_too and os.path.isfile(folder / PACKED):  # noqa: PTH113 (it never raises)
            return Course(Path(_unpacked((folder / PACKED).read_bytes()).name))
        config = folder / "_config.yml"
        if os.path.isfile(config) and _NAMES_THE_EXTENSION.search(config.read_bytes()):  # noqa: PTH113
            return Course(folder)
    return Course(ROOT)


@contextmanager
def using(course: Course) -> Iterator[None]:
    """Make it the current course, for this program and for those that it starts."""
    before = os.environ.get(VARIABLE)
    os.environ[VARIABLE] = str(course.root)
    try:
        yield
    finally:
        del os.environ[VARIABLE]
        os.environ.update({} if before is None else {VARIABLE: before})


def files_in(folder: Path) -> dict[str, Path]:
    """The files below a folder by their relative names, without hidden files and caches."""
    found = {path.relative_to(folder): path for path in sorted(folder.rglob("*")) if path.is_file()}
    return {
        name.as_posix(): path
        for name, path in found.items()
        if not any(part.startswith(".") or part == "__pycache__" for part in name.parts)
    }


@cache
def _unpacked(packed: bytes) -> tempfile.TemporaryDirectory[str]:
    """The folder lasts as long as this program does."""
    folder = tempfile.TemporaryDirectory(prefix="exolab-")
    try:
        with zipfile.ZipFile(io.BytesIO(packed)) as archive:
            archive.extractall(folder.name)
    except zipfile.BadZipFile:
        raise Refusal(
            f"the hidden file {PACKED} beside these notebooks is damaged. Delete it, and copy the "
            "course again with: exolab lab --course DIR"
        ) from None
    return folder
