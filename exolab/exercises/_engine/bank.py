"""Finds exercises: the book's, as bank/CHAPTER-NUMBER-name.toml, and a teacher's own."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from exolab._core.wording import Refusal, unknown_name
from exolab.exercises._engine.source import ExerciseError

_FOLDER = Path(__file__).parents[1] / "bank"
_NUMBERED = re.compile(r"([0-9]+)-([0-9]+)-(.+)")


class Entry(NamedTuple):
    """The name is what progress is saved under. The chapter and place are 0 if there are none."""

    chapter: int
    place: int
    name: str
    path: Path

    @property
    def number(self) -> str:
        return f"{self.chapter}.{self.place}" if self.chapter else ""


def entries() -> dict[str, Entry]:
    """The book's exercises, in order."""
    return {entry.name: entry for entry in sorted(map(_entry, _FOLDER.glob("*.toml")))}


def find(name: str | Path) -> Entry:
    """An exercise by its name, its number such as "4.2", or the path of its file."""
    if isinstance(name, float):  # 5.10 would arrive as 5.1
        raise TypeError(f'put the number in quotes, as in "{name}"')
    if str(name).lower().endswith(".toml"):
        if not Path(name).is_file():
            raise Refusal(f"there is no file {name}. Paths start from {Path.cwd()}")
        return _entry(Path(name).resolve())
    known = entries()
    for entry in known.values():
        if name in (entry.name, entry.number):
            return entry
    raise Refusal(unknown_name("exercise", name, known))


@contextmanager
def naming(entry: Entry) -> Iterator[None]:
    """Put the file's name in front of any complaint about its content."""
    try:
        yield
    except Refusal as error:
        raise ExerciseError(f"{entry.path.name}: {error}") from None


def _entry(path: Path) -> Entry:
    found = _NUMBERED.fullmatch(path.stem)
    return (
        Entry(int(found[1]), int(found[2]), found[3], path)
        if found
        else Entry(0, 0, path.stem, path)
    )
