"""The final totals, for the platform that the roster came from. Nothing else there is touched."""

import re

from exolab._core.language import tr, tr_later
from exolab._core.wording import Refusal
from exolab.homework._marking.marks import Marked, Result
from exolab.homework._marking.marks_table import Cell, csv_of
from exolab.homework._worksheet import columns_to_return, grade_column


def gradebook(marked: Marked) -> bytes:
    """Only a final total gets a row, because an empty one would clear a grade on the platform.

    A platform reads it, so it has commas between its cells and decimal points in every language.
    """
    if reason := obstacle(marked):
        raise Refusal(reason)
    key, out_of = marked.key, _out_of(marked)
    totals = [
        (x.student.row, round((x.total or 0) / marked.most_points * out_of, 2))
        for x in _final(marked)
    ]
    if key.platform == "moodle-worksheet":
        headings, grade = columns_to_return(key.headings), key.headings[_grade(marked)]
        cells = ([total if x == grade else row[x] for x in headings] for row, total in totals)
        return csv_of([headings, *cells])
    rows: list[list[Cell]] = [[*(row[x] for x in key.headings), total] for row, total in totals]
    if key.platform == "canvas":
        possible: list[Cell] = ["Points Possible", *[""] * (len(key.headings) - 1), out_of]
        # Canvas would take a byte-order mark for part of the first heading.
        return csv_of([[*key.headings, key.title], possible, *rows], "utf-8")
    heading = tr("{title} (out of {most:g})", title=key.title, most=out_of)
    return csv_of([[*key.headings, heading], *rows])


def obstacle(marked: Marked) -> str:
    """Why there can be no gradebook file yet, or "" if there can."""
    if marked.unweighed:
        return tr(
            "The totals are not final until you have read the open answers, and said what they "
            "are worth. Or say that they are not in the total (with --without-open). These parts "
            "are waiting: {parts}.",
            parts=", ".join(marked.unweighed),
        )
    if not marked.most_points:
        return tr("No part counts in the total, so there is no grade to give.")
    if not _final(marked):
        return tr("No student with an ID has a final total yet.")
    if _out_of(marked):
        return ""
    if marked.key.platform == "moodle-worksheet":
        return tr(
            "This Moodle assignment is not graded in points, and a scale would take points for "
            "its own labels. Enter the grades by hand. Or grade it in points, and bring the "
            "homework up to date with its new worksheet."
        )
    return tr(
        "The totals must be scaled to the highest grade of the item in your gradebook. Say what "
        "that is (with --out-of). In Moodle, it is 100 unless you have changed it."
    )


def left_out(marked: Marked) -> list[str]:
    """Notes on the students who handed in, but have no row in the gradebook's file."""
    waiting = [x.student.label for x in marked.results if x.status == "check"]
    gone = [x.student.label for x in marked.done if x.student.left]
    unknown = [x.student.label for x in marked.done if not _is_known(marked, x)]
    notes = {
        tr_later("These are not in the gradebook file until you have decided: {names}."): waiting,
        tr_later(
            "These are not in the gradebook file, as they have left the class: {names}."
        ): gone,
        tr_later(
            "These are not in the gradebook file, as the class list gave no ID: {names}."
        ): unknown,
    }
    return [tr(words, names="; ".join(who)) for words, who in notes.items() if who]


def _final(marked: Marked) -> list[Result]:
    finished = (x for x in marked.results if x.status == "marked" and not x.student.left)
    return [result for result in finished if _is_known(marked, result)]


def _is_known(marked: Marked, result: Result) -> bool:
    return bool(result.student.id) and set(marked.key.headings) <= result.student.row.keys()


def _grade(marked: Marked) -> int:
    return grade_column(marked.key.headings) or 0


def _out_of(marked: Marked) -> float:
    """The highest grade on the platform, or 0 if it is not known or is no number of points."""
    key = marked.key
    if key.platform == "canvas":  # whose file states it
        return marked.out_of or marked.most_points
    if key.platform != "moodle-worksheet":
        return marked.out_of
    heading = key.headings[_grade(marked) + 1]
    highest, *others = {x.student.row[heading].replace(",", ".") for x in _final(marked)}
    in_points = re.fullmatch(r"[0-9]+(\.[0-9]+)?", highest) and not re.search(
        "(?i)s[ck]al", heading
    )
    return float(highest) if in_points and not others else 0
