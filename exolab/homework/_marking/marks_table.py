"""The marks table, as CSV or xlsx. Nobody's text can become a formula in it."""

import csv
import io
import re
from collections.abc import Iterable

from exolab._core.language import language, tr, tr_later
from exolab._core.wording import printable
from exolab.homework._marking.marks import Marked, Result

Cell = str | float | None

NAME, STUDENT_ID, BLANK = tr_later("Name"), tr_later("Student ID"), tr_later("blank")
_READ = tr_later("read")
_WORDS = {"open": _READ, "check": _READ, "blank": BLANK}
_STATUSES = {
    "marked": tr_later("marked"),
    "check": tr_later("check"),
    "not marked": tr_later("not marked"),
    "missing": tr_later("missing"),
}


def as_csv(marked: Marked) -> bytes:
    """With a decimal comma, a spreadsheet expects semicolons between the cells."""
    return csv_of(_rows(marked), decimal=language().decimal)


def csv_of(
    rows: Iterable[Iterable[Cell]], encoding: str = "utf-8-sig", decimal: str = "."
) -> bytes:
    """By default with a byte-order mark, or Excel would garble the accents."""
    text, (separator, other) = io.StringIO(), ";," if decimal == "," else ",;"
    writer = csv.writer(text, delimiter=separator)
    writer.writerows([_for_csv(cell, decimal, other) for cell in row] for row in rows)
    return text.getvalue().encode(encoding)


def as_xlsx(marked: Marked) -> bytes:
    import openpyxl  # slow to load, and seldom needed

    book, content = openpyxl.Workbook(), io.BytesIO()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = tr("Marks"), "C2"
    for row in _rows(marked):
        sheet.append(row)
    for cell in (cell for row in sheet.iter_rows() for cell in row):
        if isinstance(cell.value, str):
            cell.data_type = "s"
    for column, width in zip("ABCD", (5, 28, 18, 12), strict=True):
        sheet.column_dimensions[column].width = width
    book.save(content)
    return content.getvalue()


def _rows(marked: Marked) -> list[list[Cell]]:
    labels, grouped = list(marked.key.parts), any(x.group for x in marked.key.students)
    who = [tr("No."), tr(NAME), tr(STUDENT_ID), *[tr("Group")] * grouped]
    parts = (tr("Q{part}", part=label) for label in labels)
    rows: list[list[Cell]] = [[*who, tr("Status"), tr("Total"), tr("Out of"), *parts, tr("Notes")]]
    for result in marked.results:
        student = result.student
        about: list[Cell] = [student.number, student.name, student.id, *[student.group] * grouped]
        points = [cell_of(result, label) for label in labels]
        remarks = (
            tr("{part}: “{remark}”", part=label, remark=x.remark)
            for label, x in result.marks.items()
            if x.remark
        )
        notes = printable(" ".join([*result.notes, *result.raised, *remarks]))[:2000]
        status = tr(_STATUSES[result.status])
        rows.append([*about, status, result.total, marked.most_points, *points, notes])
    return rows


def cell_of(result: Result, label: str) -> Cell:
    if not result.counted:
        return "?" if result.dispute else None
    mark = result.marks[label]
    if mark.points is not None:
        return mark.points
    is_due = mark.verdict == "paper" or (mark.verdict == "check" and label in result.waiting)
    return "?" if is_due else tr(_WORDS[mark.verdict])


def _for_csv(cell: Cell, decimal: str, other_separator: str) -> str:
    if not isinstance(cell, str):
        return "" if cell is None else f"{cell:g}".replace(".", decimal)
    if cell == "-":  # Moodle's own sign for nothing
        return cell
    # Where Excel splits at the other separator instead, what follows one starts a cell too.
    return re.sub(rf"""(^|{other_separator})(?=[\s"]*[-=+@＝＋－＠])""", r"\1'", cell)
