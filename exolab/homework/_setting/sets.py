"""A set of exercises: one of the course's, or a teacher's own text file."""

import re
from dataclasses import dataclass
from pathlib import Path

from exolab._core import course
from exolab._core.wording import Refusal, printable, unknown_name
from exolab._files.tables import FileProblem, decode, read_bytes
from exolab.exercises._engine import bank

MOST_EXERCISES = 40


@dataclass(frozen=True)
class ExerciseSet:
    title: str
    entries: list[bank.Entry]


def ready_made() -> dict[str, ExerciseSet]:
    """The course's sets, in the order in which a class gets to them.

    They leave out the exercises of dropped chapters, and a set of only those is dropped too.
    """
    taught, found = list(bank.entries().values()), {}
    for path in course.current().files("sets", ".txt"):
        whole = _read(path)
        own = [x for x in whole.entries if x not in bank.of_chapter(x.chapter)]
        if entries := [entry for entry in whole.entries if entry in taught + own]:
            found[path.stem.lower()] = ExerciseSet(whole.title, entries)
    order = {entry: place for place, entry in enumerate(taught)}
    return dict(
        sorted(found.items(), key=lambda x: max(order.get(y, len(order)) for y in x[1].entries))
    )


def find(name: str) -> ExerciseSet:
    filed = (path.stem.lower() for path in course.current().files("sets", ".txt"))
    if name.lower() in filed and name.lower() in (sets := ready_made()):
        return sets[name.lower()]
    if not (path := Path(name).expanduser()).is_file():
        raise Refusal(
            f"{unknown_name('set', name, ready_made())}. Or give a file of your own, "
            "or name your own course with --course DIR"
        )
    return _read(path)


def _read(path: Path) -> ExerciseSet:
    try:
        text = decode(read_bytes(path, 1_000_000))[0]
    except UnicodeError:
        text = "\0"
    if "\0" in text or text.startswith("{\\rtf"):
        raise FileProblem(path.name, "a set must be plain text, with one exercise on each line")
    title, entries = path.stem, list[bank.Entry]()
    for number, line in enumerate(text.splitlines(), 1):
        line = line.strip()
        if found := re.fullmatch(r"title\s*:\s*(.+)", line, re.IGNORECASE):
            title = printable(found[1])[:100]
        elif (found := re.fullmatch(r"version\s*:\s*(\d+)", line, re.IGNORECASE)) and int(
            found[1]
        ) > 1:
            raise FileProblem(path.name, "it was written for a later release. Upgrade exolab")
        elif not found and (named := re.sub(r"(^|\s)#.*", "", line).strip(' \t,;"')):
            try:
                entries.append(_entry(named, path.parent))
            except Refusal as error:
                problem = str(error).partition(" Choose from")[0]
                raise FileProblem(
                    path.name, f"line {number}: {problem} See: exolab homework list"
                ) from None
    if not 0 < len(entries) <= MOST_EXERCISES:
        raise FileProblem(path.name, f"list from 1 to {MOST_EXERCISES} exercises, one on each line")
    return ExerciseSet(title, entries)


def _entry(named: str, folder: Path) -> bank.Entry:
    if named.lower().endswith(".toml"):
        return bank.find(folder / named)
    # A line may be pasted whole from the list of exercises, which begins with the number.
    return bank.find(named.split()[0].lower().replace(",", "."))
