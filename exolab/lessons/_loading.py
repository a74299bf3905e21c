"""Reads lessons' files: the course's, in book/lessons, and a teacher's loose ones."""

from functools import lru_cache
from pathlib import Path
from typing import Any

from exolab._core import course
from exolab._core.tracing import traced
from exolab._core.wording import Refusal, about, unknown_name
from exolab.exercises._engine import built, check_backslashes, decoded, toml_table
from exolab.lessons._checking import check
from exolab.lessons._pieces import FORMAT_VERSION, KINDS, Lesson

FRONT_PAGE = ("scene", "map")


def lesson_in(path: Path) -> Lesson:
    """It is read again whenever the file has changed."""
    is_loose = path.resolve().parent != (course.current().book / "lessons").resolve()
    return _loaded(path, path.read_bytes(), is_loose)


def lesson_with(name: str) -> Lesson:
    return lesson_in(_file_with(name))


def all_lessons() -> list[Lesson]:
    """Those of dropped chapters too."""
    return [lesson_in(path) for path in course.current().files("lessons", ".toml")]


def tables() -> dict[Path, dict[str, Any]]:
    """Each file as it stands, unchecked, which is quick."""
    paths = course.current().files("lessons", ".toml")
    return {path: _table(path.name, path.read_bytes()) for path in paths}


def index() -> dict[str, Path]:
    """Which file each piece is in."""
    found: dict[str, Path] = {}
    for path, table in tables().items():
        for kind, name in _names(table):
            if (other := found.setdefault(name, path)) != path:
                raise Refusal(
                    f"{path.name}: {kind}.{name}: {other.name} has a piece with this name too. "
                    "Rename the newer one, since readers' progress is saved under the name"
                )
    return found


@traced
def _file_with(name: str) -> Path:
    if name not in (files := index()):
        raise Refusal(unknown_name("piece of a lesson", name, files))
    return files[name]


@lru_cache(maxsize=100)
def _table(file: str, content: bytes) -> dict[str, Any]:
    with about(file):
        table = toml_table(decoded(content), FORMAT_VERSION)
        taken = dict.fromkeys(FRONT_PAGE, "the front page")
        for kind, name in _names(table):
            if name in taken:
                raise Refusal(f"{kind}.{name}: {taken[name]} has this name too. Choose another")
            taken[name] = f"{kind}.{name}"
    return table


def _names(table: dict[str, Any]) -> list[tuple[str, str]]:
    return [(kind, name) for kind in KINDS if type(table.get(kind)) is dict for name in table[kind]]


@lru_cache(maxsize=100)
def _loaded(path: Path, content: bytes, is_loose: bool) -> Lesson:
    table = _table(path.name, content)
    with about(path.name):
        lesson = built(Lesson, table, "", path=path, is_loose=is_loose)
        check_backslashes(decoded(content), table)
        check(lesson)
    return lesson
