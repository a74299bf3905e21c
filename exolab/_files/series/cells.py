"""What a cell holds: a number in any usual spelling, a date, a mark for "missing", or text."""

import re
from collections.abc import Iterable, Sequence
from typing import Literal

import numpy as np

from exolab._core.checks import Floats
from exolab._core.language import localised, tr
from exolab._core.wording import Refusal

Kind = Literal["number", "date", "text", "empty"]
Cells = Sequence[str] | Floats

_MISSING = re.compile(
    r"[-–—−.…?*_ ]*|[-+]?(nan|inf(inity)?)|null|none|nil|n[./]?a\.?|k\. ?a\.|\\?nodata|undefined"
    r"|missing|masked|#[a-zæø/0-9]+[!?]?",
    re.IGNORECASE,
)
_PLAIN = str.maketrans({"−": "-", "–": "-", "D": "e", "d": "e", "E": "e"})
_GROUPING = re.compile(r"(?<=\d)[ '’\u00a0\u2009\u202f](?=\d{3}(?!\d))|^'|(?<=^[-+]) ")
_NUMBER = re.compile(r"[-+]?(\d[\d.,]*|[.,]\d+)(e[-+]?\d+)?")
_DATE = re.compile(
    r"\d{4}[-/.]\d\d?[-/.]\d\d?(?!\d)|\d\d?([-/.])\d\d?\1(\d{4}|\d\d)(?![\d.])|\d\d?:\d\d"
    r"|(\d{1,4}\.?[- ])?[a-zä]{3,9}\.?[- ]\d\d.*|\d{4} [a-z]{3,9}\.? \d",
    re.IGNORECASE,
)
_MONTH = re.compile(
    r"jan|feb|m[aä]r|mrz|apr|ma[yij]|ju[nl]|aug|sep|o[ck]t|nov|de[cz]|^[^a-z]+T?[^a-z]*(z|utc?|[ap]m)?$",
    re.IGNORECASE,
)
_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")  # 1,234: a decimal, or thousands?
_GROUPED = r"[-+]?\d{1,3}(G\d{3})+(D\d*)?"


def kind_of(cell: str) -> Kind:
    if _MISSING.fullmatch(cell):
        return "empty"
    if _DATE.match(cell) and _MONTH.search(cell):
        return "date"
    return "number" if _NUMBER.fullmatch(plain_cell(cell.partition("±")[0])) else "text"


def plain_cell(cell: str) -> str:
    return _GROUPING.sub("", cell.strip().translate(_PLAIN))


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks that these cells use beyond doubt."""
    marks = set()
    for cell in map(plain_cell, cells):
        signs = re.findall("[.,]", cell)
        if len(signs) == 1 and _EITHER.fullmatch(cell):
            continue
        if signs and signs.count(signs[-1]) == 1 and _NUMBER.fullmatch(cell):
            marks.add(signs[-1])
    return marks


def numbers(cells: Cells, file_marks: set[str]) -> Floats:
    """NaN where there is none. Raises a Refusal if the column could be read in two ways."""
    if isinstance(cells, np.ndarray):
        return cells
    if "," not in file_marks:
        try:
            return np.array(cells, dtype=float)
        except ValueError:
            pass
    marks = decimal_marks(cells[:: 1 + len(cells) // 2000])
    return np.array([_number(plain_cell(cell), marks, file_marks) for cell in cells])


def _number(cell: str, column_marks: set[str], file_marks: set[str]) -> float:
    if not _NUMBER.fullmatch(cell):
        return np.nan
    marks = column_marks or file_marks
    if doubtful := _EITHER.fullmatch(cell):
        sign = doubtful[1]
        if marks == {sign} or (sign == "." and not marks):
            return float(cell.replace(",", "."))
        if sign == "," and marks == {"."}:
            return float(cell.replace(",", ""))
        raise Refusal(
            tr(
                "{cell} could mean {whole} or {decimal}. Save the numbers with decimal points, "
                "and without marks between the thousands",
                cell=cell,
                whole=cell.replace(sign, ""),
                decimal=localised(cell.replace(",", ".")),
            )
        )
    if len(re.findall("[.,]", cell)) < 2:
        return float(cell.replace(",", "."))
    for group, decimal in [(",", "."), (".", ",")]:
        if re.fullmatch(_GROUPED.replace("G", f"[{group}]").replace("D", f"[{decimal}]"), cell):
            if decimal in cell or decimal in marks:
                return float(cell.replace(group, "").replace(decimal, "."))
            raise Refusal(
                tr(
                    "{cell} has no decimal mark. A spreadsheet may have taken the point for a "
                    "mark between thousands. Use the file as it was before the spreadsheet "
                    "opened it",
                    cell=cell,
                )
            )
    return np.nan
