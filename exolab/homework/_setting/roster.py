"""The students, from a school's export or a teacher's own list."""

import re
import unicodedata
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from exolab._core.language import tr, tr_n
from exolab._core.wording import printable
from exolab._files.tables import FileProblem, TableLines, open_table
from exolab.homework._setting.roster_columns import Columns, columns_in, is_no_student

MOST_STUDENTS = 5000

# The rows that Canvas and Google Classroom add to their gradebooks.
_CANVAS_ROWS = {"points possible", "student, test", "test student"}
_CLASSROOM_ROWS = {"date", "points", "class average", "datum", "punkte", "dato", "point"}
_GENDER = re.compile(
    "[fmwdxk]|(fe)?male|boy|girl|weiblich|männlich|divers|pige|dreng|kvinde|mand|", re.IGNORECASE
)
_LONGEST_NAME = 6  # in words. A lone line with more is several names with nothing between them


@dataclass(frozen=True)
class Person:
    name: str
    id: str = ""
    group: str = ""
    row: dict[str, str] = field(default_factory=dict, compare=False)

    @property
    def label(self) -> str:
        details = ", ".join(filter(None, [self.group, self.id]))
        return f"{self.name} ({details})" if details else self.name


class Roster(NamedTuple):
    """`notes` say what was assumed. The key describes `platform` and `headings`."""

    people: list[Person]
    notes: list[str]
    platform: str = ""
    headings: tuple[str, ...] = ()


def read_roster(path: Path, encoding: str | None = None) -> Roster:
    """The students, in the file's order."""
    saved = open_table(path, encoding)
    saved.lines = [x for x in saved.lines if not re.fullmatch(r'"?sep=."?\s*', x, re.IGNORECASE)]
    roster = _under_headings(saved) or _without_headings(saved)
    people, notes = [x for x in roster.people if not _is_a_gradebooks_own(x)], roster.notes
    if not 0 < len(people) <= MOST_STUDENTS:
        raise FileProblem(
            saved.name,
            tr(
                "a roster needs from 1 to {most} students, and this has {count}. Put "
                'one name on each line, or head a column "Name"',
                most=MOST_STUDENTS,
                count=len(people),
            ),
        )
    if saved.guessed_encoding:
        accented = next((person.name for person in people if not person.name.isascii()), "")
        notes.append(
            tr(
                'The roster is not Unicode, and was read as {encoding}. If "{name}" '
                "looks wrong, save the roster as UTF-8 (or name its encoding with --encoding).",
                encoding=saved.guessed_encoding,
                name=accented,
            )
        )
    if "worksheet" in saved.stated:
        notes.append(
            tr('Read only the fullest worksheet, "{name}".', name=saved.stated["worksheet"])
        )
    unique = [x for n, x in enumerate(people) if not (x.id and x in people[:n])]
    if len(unique) < len(people):
        notes.append(
            tr_n(
                "Left out {count} row that repeats a name and its ID.",
                "Left out {count} rows that repeat a name and its ID.",
                len(people) - len(unique),
            )
        )
    return roster._replace(people=unique)


def _is_a_gradebooks_own(person: Person) -> bool:
    name = person.name.casefold()
    return name in _CANVAS_ROWS or (name in _CLASSROOM_ROWS and not person.id)


def _under_headings(saved: TableLines) -> Roster | None:
    for start, line in enumerate(saved.lines[:30]):
        for separator in dict.fromkeys([saved.separator or "\t", "\t", ";", ",", "|"]):
            split = replace(saved, separator=separator)
            if columns := columns_in(split.cells(line.lstrip("# "))):
                if len(split.cells(line)) == 1:
                    split = replace(saved, separator="\t")
                return _people(split, start, columns)
    return None


def _people(saved: TableLines, start: int, columns: Columns) -> Roster:
    headings = [_tidy(cell) for cell in saved.cells(saved.lines[start].lstrip("# "))]
    people, nameless, others = [], [], []
    for number, line in enumerate(saved.lines[start + 1 :], start + 2):
        cells = saved.cells(line)
        if not any(cells) or columns_in(cells) == columns or line.startswith("# "):
            continue
        if columns.name and saved.separator == "," and len(cells) == len(headings) + 1:
            at = columns.name[0]  # "Doe, Jane", typed without quotes
            cells[at : at + 2] = [", ".join(filter(None, cells[at : at + 2]))]
        cells += [""] * (len(headings) - len(cells))
        first, last, name, code, group, role = (_first_filled(cells, x) for x in columns[:6])
        parts = f"{first} {last}".strip()
        if not (name := parts if columns.first and columns.last and parts else name or parts):
            nameless += [str(number)] * (columns.platform != "canvas")
        elif is_no_student(role):
            others.append(f"{name} ({role})")
        else:
            row = {headings[n]: cells[n].strip() for n in columns.for_marks}
            people.append(Person(name, code, group, row))
    notes = []
    if lines := ", ".join(nameless[:20]):
        notes.append(tr("Left out line(s) with no name: {lines}.", lines=lines))
    if names := "; ".join(others[:20]):
        notes.append(tr("Left out, as not in the class: {names}.", names=names))
    return Roster(people, notes, columns.platform, tuple(headings[n] for n in columns.for_marks))


def _first_filled(cells: list[str], places: list[int]) -> str:
    return next((text for n in places if (text := _tidy(cells[n])) not in ("", "-")), "")


def _without_headings(saved: TableLines) -> Roster:
    notes = [tr("The roster has no headings, so every line is taken to be a student.")]
    lines = [x for x in saved.lines if x.strip(" \t,;") and not x.startswith("# ")]
    if (
        len(lines) > 2
        and saved.lines[:4] == [lines[0], saved.lines[1], *lines[1:3]]
        and not saved.lines[1].strip(" \t,;")
    ):
        title = _tidy(lines.pop(0))
        notes = [tr('The line "{line}" stands apart, and is taken to be a title.', line=title)]
    listed = [name for line in lines for name in _names_on(line, len(lines) == 1)]
    if len(listed) > len(lines):
        notes = [
            tr(
                "Several names stood on one line. They were taken as {count} students.",
                count=len(listed),
            )
        ]
    elif len(lines) == 1 and re.fullmatch(
        rf"([^\s\d,;@]+ +){{{_LONGEST_NAME - 1},}}\S+\s*", lines[0]
    ):
        raise FileProblem(saved.name, tr("cannot tell where one name ends. Put one on each line"))
    typed = saved.separator in (None, "&") or all(", " in x and "@" not in x for x in lines)
    rows = [[x] if typed or len(listed) > len(lines) else saved.cells(x) for x in listed]
    rows = _without_genders(rows)
    table = [
        [_tidy(row[n]) if n < len(row) else "" for row in rows]
        for n in range(max(map(len, rows), default=0))
    ]
    groups = next((x for x in table[1:] if _look_like_classes(x)), [""] * len(rows))
    if len(table) == 1:
        table[0] = [re.sub(r"^(\d+[.)]|[-•*]) ", "", name) for name in table[0]]
        table[0] = [name[1:-1] if re.fullmatch(r'".*"', name) else name for name in table[0]]
    else:
        table = [
            column for column in table if any(column) and (len(set(column)) > 1 or len(rows) < 4)
        ]
    coded = [
        x
        for x in table
        if len(table) > 1 and sum(bool(re.search(r"[\d@]", cell)) for cell in x) > len(rows) / 2
    ]
    names = [column for column in table if column not in coded]
    if not names or len(names) > 3 or not any(re.search(r"[^\W\d_e]", name) for name in names[0]):
        raise FileProblem(saved.name, tr('cannot tell which column has the names. Head it "Name"'))
    counting = [str(n + 1) for n in range(len(rows))]
    ids = next(
        (x for x in coded if len(set(x)) == len(rows) and x not in (counting, groups)),
        [""] * len(rows),
    )
    people = [
        Person(" ".join(filter(None, words)), code, group)
        for code, group, *words in zip(ids, groups, *names, strict=True)
    ]
    return Roster([person for person in people if person.name], notes)


def _names_on(line: str, alone: bool) -> list[str]:
    """Several, if it is a pasted run of names, and no "Lee, Anna" or row of a table."""
    for separator in ";\t,":
        pieces = [x.strip() for x in line.split(separator) if x.strip()]
        if len(pieces) > 1 and not re.search(r"[\d@]", line):
            in_full = all(len(piece.split()) > 1 for piece in pieces)
            many = len(pieces) > (1 if alone else 2) if in_full else alone and len(pieces) > 2
            is_a_row = any(map(_GENDER.fullmatch, pieces))
            return pieces if many and not is_a_row else [line]
    return [line]


def _without_genders(rows: list[list[str]]) -> list[list[str]]:
    """A column of f and m is no part of the names."""
    if all(len(row) == 1 for row in rows):
        halves = [re.split(r",(?=[^,]*$)|(?<!,) (?=\w$)", row[0].strip()) for row in rows]
        ends = [x[1].strip() if len(x) == 2 else "?" for x in halves]
        is_column = len(set(ends)) > 1 and all(map(_GENDER.fullmatch, ends))
        return [x[:1] for x in halves] if is_column else rows
    places = range(max(map(len, rows)))
    kept = [
        n for n in places if not all(_GENDER.fullmatch("".join(x[n : n + 1]).strip()) for x in rows)
    ]
    return [[row[n] if n < len(row) else "" for n in kept] for row in rows] if kept else rows


def _look_like_classes(column: list[str]) -> bool:
    """Such as 11B or 2.x."""
    return all(re.fullmatch(r"[0-9]{1,2}[. ]?[^\W\d_]{1,2}", cell) for cell in column)


def _tidy(text: str) -> str:
    return " ".join(printable(unicodedata.normalize("NFC", text)).replace("\u200b", "").split())[
        :200
    ]
