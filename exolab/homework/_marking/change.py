"""How a class's marks have changed since it last did the same set."""

import math
import re
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any
from unicodedata import normalize

from exolab._core.language import tr
from exolab._files.tables import FileProblem, open_table
from exolab.homework._marking.marks import Marked
from exolab.homework._marking.marks_table import BLANK, NAME, STUDENT_ID, cell_of

_PART = re.compile(r"([^\W\d]{1,3})(\d+[a-z]?)")  # "q1a", or its like in another language


def change(marked: Marked, earlier: Path) -> dict[str, Any]:
    """From an earlier marks table. It counts only students who have marks both times.

    `before` and `after` are shares of the points, and `gain` is Hake's normalised gain.
    """
    labels, table = list(marked.worth), open_table(earlier)
    lines = [table.cells(line) for line in table.lines]
    headings = ([cell.lower() for cell in cells] for cells in lines)
    start, names = next(((n, x) for n, x in enumerate(headings) if _part_columns(x)), (0, []))
    if not names:
        raise FileProblem(earlier.name, tr("this is no marks table. Choose the earlier marks.csv"))
    columns = _part_columns(names)
    if columns.keys() != marked.key.parts.keys():
        raise FileProblem(
            earlier.name, tr("it has other questions. Choose the marks of the same set")
        )
    # Under headings in a third language, they must still stand where they were written.
    name, student_id = (
        next((n for n, x in enumerate(names) if x in (words.lower(), tr(words).lower())), place)
        for words, place in [(NAME, 1), (STUDENT_ID, 2)]
    )
    rows = [dict(enumerate(cells)) for cells in lines[start + 1 :]]
    everyone = [(x.get(name, ""), x.get(student_id, "")) for x in rows]
    now = [(x.student.name, x.student.id) for x in marked.results]
    pairs = []
    for result, place in zip(marked.results, _places(now, everyone), strict=True):
        row = {} if place is None else rows[place]
        before = [_points(row.get(columns[x], "")) for x in labels]
        after = [_points(str(cell_of(result, x))) for x in labels]
        if None not in before + after:
            pairs.append((before, after))
    if not (pairs and marked.most_points):
        raise FileProblem(
            earlier.name, tr("nobody has all their marks both there and here. Is it this class's?")
        )
    sums = [
        [sum(x or 0 for x in part) / len(pairs) for part in zip(*each, strict=True)]
        for each in zip(*pairs, strict=True)
    ]
    before_all, after_all = (sum(each) / marked.most_points for each in sums)
    return {
        "paired": len(pairs),
        "students": len(marked.results),
        "before": before_all,
        "after": after_all,
        "gain": (after_all - before_all) / (1 - before_all) if before_all < 1 else None,
        "parts": [
            [label, *(each[n] / marked.worth[label] for each in sums)]
            for n, label in enumerate(labels)
            if marked.worth[label]
        ],
    }


def _part_columns(cells: list[str]) -> dict[str, int]:
    """By the parts' labels, if these are headings. A teacher may have added one such as "HW1"."""
    by_prefix = defaultdict[str, dict[str, int]](dict)
    for n, cell in enumerate(cells):
        if found := _PART.fullmatch(cell):
            by_prefix[found[1]][found[2]] = n
    series = [x for x in by_prefix.values() if "1" in x or "1a" in x]
    if not series or sum(map(bool, cells)) < 4:
        return {}
    return by_prefix["q"] or max(series, key=len)


def _places(now: list[tuple[str, str]], then: list[tuple[str, str]]) -> list[int | None]:
    """By ID if both lists give one, or else by name. Namesakes are left unpaired."""
    by_id = all(id_ for _, id_ in now) and all(id_ for name, id_ in then if name)

    def keys(people: list[tuple[str, str]]) -> list[str]:
        # A spreadsheet drops an ID's leading zeros, and the table guards some cells with a '.
        texts = (id_.lstrip("'0") if by_id else name.lstrip("'") for name, id_ in people)
        return [" ".join(sorted(normalize("NFKC", x).casefold().split())) for x in texts]

    ours, theirs = keys(now), keys(then)
    counts = Counter(ours) | Counter(theirs)
    return [theirs.index(x) if x in theirs and counts[x] == 1 else None for x in ours]


def _points(cell: str) -> float | None:
    try:
        points = 0 if cell in (BLANK, tr(BLANK)) else float(cell.replace(",", "."))
    except ValueError:
        return None
    return points if math.isfinite(points) else None
