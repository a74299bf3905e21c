"""Finds exercises: the course's, as book/exercises/CHAPTER-NUMBER-name.toml, and loose files."""

import re
from contextlib import AbstractContextManager
from pathlib import Path
from typing import NamedTuple

from exolab._core import course
from exolab._core.tracing import traced
from exolab._core.wording import Refusal, about, unknown_name
from exolab._files import outline

_NUMBERED = re.compile(r"([0-9]+)-([0-9]+)-(.+)")


class Entry(NamedTuple):
    """The name is what progress is saved under. The chapter and place are 0 if there are none."""

    chapter: int
    place: int
    name: str
    path: Path

    @property
    def number(self) -> str:
        return f"{self.chapter}.{self.place}" if self.place else ""


@traced
def entries() -> dict[str, Entry]:
    """The exercises of the chapters that the course holds, in its order."""
    filed, chapters = on_file().values(), outline.chapters(course.current())
    return {x.name: x for chapter in chapters for x in filed if x.chapter == chapter.number}


@traced
def of_chapter(number: int) -> list[Entry]:
    return [entry for entry in on_file().values() if entry.chapter == number]


def on_file() -> dict[str, Entry]:
    """All in book/exercises, those of dropped chapters too."""
    found: dict[str, Entry] = {}
    numbered: dict[str, Entry] = {}
    for entry in sorted(map(_entry, course.current().files("exercises", ".toml"))):
        if not entry.place:
            raise Refusal(
                f"{entry.path.name}: an exercise in book/exercises needs its chapter and a number "
                f"in its name. Rename it like 5-11-{entry.path.name}"
            )
        for taken, what in [(found, "name"), (numbered, "number")]:
            if (other := taken.setdefault(getattr(entry, what), entry)) != entry:
                raise Refusal(
                    f"{entry.path.name}: {other.path.name} has the same {what}, "
                    f"{getattr(entry, what)}. Rename the newer file"
                )
    return found


def find(name: str | Path) -> Entry:
    """An exercise by its name, its number such as "4.2", or the path of its file."""
    if isinstance(name, float):  # 5.10 would arrive as 5.1
        raise TypeError(f'put the number in quotes, as in "{name}"')
    if str(name).lower().endswith(".toml"):
        if not Path(name).is_file():
            raise Refusal(f"there is no file {name}. Paths start from {Path.cwd()}")
        return _entry(Path(name).resolve())
    return _named(str(name))


def naming(entry: Entry) -> AbstractContextManager[None]:
    """Put the file's name in front of any complaint about its content."""
    return about(entry.path.name)


@traced
def _named(name: str) -> Entry:
    known = on_file()
    for entry in known.values():
        if name.lower() in (entry.name.lower(), entry.number):
            return entry
    raise Refusal(unknown_name("exercise", name, known))


def _entry(path: Path) -> Entry:
    found = _NUMBERED.fullmatch(path.stem)
    return (
        Entry(int(found[1]), int(found[2]), found[3], path)
        if found
        else Entry(0, 0, path.stem, path)
    )
