"""Finds the table in a text file: below any titles, with its headings and its row of units."""

import re
from collections import Counter

import numpy as np

from exolab._core.language import tr
from exolab._core.wording import Refusal
from exolab._files.series import headings as names
from exolab._files.series.cells import Cells, Kind, decimal_marks, kind_of
from exolab._files.series.grid import Grid
from exolab._files.tables import TableLines, is_comment

_SAMPLE = 200
_VALUES = ("number", "date")
_RULE = re.compile(r"[-=_+|:;,&\s\"]*|\\(hline|(top|mid|bottom)rule)")
_FOOTER = re.compile(
    r"(average|mean|median|sum|total|summe|mittel(wert)?|gennemsnit):?", re.IGNORECASE
)
_COMMENT_MARK = re.compile(r"^\s*(\"?)(#+|%+|//|!)\s*")
_KEYWORD = re.compile(r"[\"#\\%\s]*([\w /-]{1,30}?)\s*[=:]\s*(.*)")
# What makes one cell look like several, and TeX that was pasted along with a table.
_MENDS = [
    (re.compile(r"\s*(?:±|\+/-|\$?\\pm\$?)\s*(?=[\d.])"), "±"),
    (re.compile(r"\b(2)[ \u00a0\u2009\u202f](4\d\d)[ \u00a0\u2009\u202f](\d{3})\b"), r"\1\2\3"),
    (re.compile(r"\$|\\\\\s*$"), ""),
]
_SPACED_DATE = re.compile(r"(\d[-/.]\d\d?[-/.]\d+) +(\d\d?:\d\d)")
_WORDS_OF_ONE_HEADING = re.compile(
    r"(?:(?:radial|julian|relative?|rel\.|norm\w+|delta|diff\w*\.?) )?[^\s(\[]+"
    r"(?: ?[-−] ?24[\d.]+)?(?: (?:in|i|/) \S+)?(?: ?[(\[][^)\]]*[)\]])*|[(\[][^)\]]*[)\]]",
    re.IGNORECASE,
)


def text_grid(saved: TableLines) -> Grid:
    """Raises a Refusal if there is no table, or if it is cut short."""
    _mend(saved)
    body = [n for n, x in enumerate(saved.lines) if not (is_comment(x) or _RULE.fullmatch(x))]
    sample = [saved.cells(saved.lines[n]) for n in body[:: 1 + len(body) // _SAMPLE]]
    sample = [row for row in sample if _values_in(row) >= 2]
    if not sample:
        raise Refusal(
            tr(
                "it has no table of numbers. It needs a row for each measurement, with the time "
                "and the value in columns of their own"
            )
        )
    width = Counter(map(len, sample)).most_common(1)[0][0]
    kinds = [_usual_kind([row[n] for row in sample if n < len(row)]) for n in range(width)]
    first = next((n for n in body if _is_data(saved.cells(saved.lines[n]), kinds)), body[0])
    header, headings = _header(saved, first, kinds)
    above = [x for x in saved.lines[:first] if x.strip()][-2000:]
    keywords = (found for line in above if (found := _KEYWORD.fullmatch(line)))
    stated = {found[1].lower(): found[2].strip("\"',; \t") for found in keywords}
    rows = [n for n in body if n > header]
    prose = " ".join(line for line in above if header < 0 or line != saved.lines[header])

    def take(columns: list[int]) -> list[Cells]:
        taken: list[list[str]] = [[] for _ in columns]
        for n in rows:
            cells = saved.cells(saved.lines[n])
            # With spaces between the columns, a gap would shift its neighbours into its place.
            shifted = (
                len(cells) < width and saved.separator is None and "text" not in kinds[len(cells) :]
            )
            extra = any(kind_of(cell) == "number" for cell in cells[len(headings) :][:1])
            footer = n in rows[-4:] and any(map(_FOOTER.fullmatch, cells))
            unfit = shifted or footer or (extra and kinds[-1] != "text")
            for column, each in zip(columns, taken, strict=True):
                each.append("" if unfit or column >= len(cells) else cells[column])
        return list(taken)

    while (
        rows
        and rows[0] < first
        and (header < 0 or _values_in(saved.cells(saved.lines[rows[0]])) < 2)
    ):
        rows.pop(0)
    grid = Grid(
        saved.name, headings, kinds + ["empty"] * (len(headings) - width), np.add(rows, 1), take
    )
    grid.stated = stated | {key.lower(): value for key, value in saved.stated.items()}
    grid.prose = prose
    grid.decimal_marks = decimal_marks(
        cell for row in sample for cell in row[:30] if kind_of(cell) == "number"
    )
    if "worksheet" in saved.stated:
        grid.notes.append(
            tr('Read only the fullest worksheet, "{name}".', name=saved.stated["worksheet"])
        )
    _check_ending(saved, grid, sample, width)
    return grid


def _mend(saved: TableLines) -> None:
    text = "\n".join(saved.lines[:: 1 + len(saved.lines) // _SAMPLE])
    mends = _MENDS + ([(_SPACED_DATE, r"\1T\2")] if saved.separator is None else [])
    for pattern, replacement in mends:
        if any(map(pattern.search, text.split("\n"))):
            saved.lines = [pattern.sub(replacement, line) for line in saved.lines]


def _values_in(cells: list[str]) -> int:
    return sum(kind_of(cell) in _VALUES for cell in cells[:40])


def _usual_kind(cells: list[str]) -> Kind:
    counts = Counter(map(kind_of, cells))
    empty = counts.pop("empty", 0)
    return counts.most_common(1)[0][0] if empty < 0.9 * len(cells) else "empty"


def _is_data(cells: list[str], kinds: list[Kind]) -> bool:
    """A row with a time and nothing but marks for "missing" is one too."""
    pairs = zip(cells, kinds, strict=False)
    is_blank = len(cells) == len(kinds) and {*map(kind_of, cells)} == {"number", "empty"}
    return (_values_in(cells) >= 2 or (is_blank and _is_timed(cells, kinds))) and all(
        kind_of(x) != "text" for x, kind in pairs if kind in _VALUES
    )


def _is_timed(cells: list[str], kinds: list[Kind]) -> bool:
    return kinds[0] == kind_of(cells[0]) == "number" and len(cells[0]) > 6


def _header(saved: TableLines, first: int, kinds: list[Kind]) -> tuple[int, list[str]]:
    """The index of the line of headings, or -1, and the headings with their units."""
    width = len(kinds)
    if ruled := _between_rules(saved.lines[:first], width):
        return first - 1, ruled
    above = [n for n in range(first) if not _RULE.fullmatch(saved.lines[n])][-30:]
    split = {n: _split(saved, saved.lines[n], kinds) for n in above}
    fitting = [n for n in above if split[n] and _values_in(split[n]) < max(2, width / 2)]
    best = max(reversed(fitting), key=lambda n: names.recognised(split[n]), default=-1)
    adjacent = best == first - 1 >= 0 and not is_comment(saved.lines[best])
    plain = adjacent and len(saved.cells(saved.lines[best])) == width
    if best < 0 or not (plain or names.recognised(split[best])):
        return -1, [""] * width
    headings = split[best] + [""] * (width - len(split[best]))
    for units in (split[n] for n in fitting if n > best):
        for column, unit in enumerate(units[: len(headings)]):
            headings[column] += f" [{unit.strip('()[]')}]" if kind_of(unit) != "empty" else ""
    return best, [heading.strip() for heading in headings]


def _between_rules(lines: list[str], width: int) -> list[str]:
    """Headings that run over several lines, between two rows with a dash for each column."""
    spans = [x.span() for x in re.finditer(r"-+", lines[-1])] if lines else []
    if len(spans) != width or lines[-1].strip("- ") or lines[-1] not in lines[:-1]:
        return []
    top = max(n for n, line in enumerate(lines[:-1]) if line == lines[-1])
    columns = ([line[a : b + 1].strip() for line in lines[top + 1 : -1]] for a, b in spans)
    # A narrow column's heading is written downwards, a letter to a line.
    return [("" if max(map(len, x), default=0) == 1 else " ").join(x).strip() for x in columns]


def _split(saved: TableLines, line: str, kinds: list[Kind]) -> list[str]:
    """A line's cells as headings, or none if they cannot be matched with the columns."""
    line = re.sub(r"^columns?\s*:", "", _COMMENT_MARK.sub(r"\1", line), flags=re.IGNORECASE)
    width = len(kinds)
    ways = [
        saved.cells(line),
        re.split(r"\s{2,}|\t", line.strip()),
        [part.strip() for part in line.split(",")],
        re.findall(r'"([^"]*)"', line),
        _WORDS_OF_ONE_HEADING.findall(" ".join(line.split())),
    ]
    if saved.separator is None:
        ways.append(ways.pop(0))
    if exact := next((way for way in ways if len(way) == width), None):
        return exact
    cells = saved.cells(line)
    if saved.separator is None:
        # Columns at the end may be left unnamed, as long as the rest plainly are headings.
        fits = (
            len(cells) < width and 0 in names.ranked("time", cells) and names.recognised(cells) > 1
        )
        return cells if fits else []
    if (
        saved.separator == ","
        and names.recognised(cells) > 1
        and kinds[len(cells) :].count("number") > 1
    ):
        raise Refusal(
            tr(
                "its rows have {cells} cells under {headings} headings. Are commas used both "
                "between the cells and within the numbers? Save it with semicolons instead",
                cells=width,
                headings=len(cells),
            )
        )
    return cells if len(cells) > 1 else []


def _check_ending(saved: TableLines, grid: Grid, sample: list[list[str]], width: int) -> None:
    announced = grid.stated.get("number_of_points", "")
    short = announced.isdecimal() and int(announced) > len(grid.lines)
    last = saved.cells(saved.lines[grid.lines[-1] - 1])
    if saved.ends_mid_line and grid.lines[-1] == len(saved.lines) and _values_in(last):
        others = [row for row in sample if row != last and len(row) == width]
        places = {
            len(re.split("[.,]", row[-1])[-1]) for row in others if re.search("[.,]", row[-1])
        }
        alike = (
            len(places) == 1
            and len(others) >= 10
            and all(re.search("[.,]", row[-1]) for row in others)
        )
        clipped = alike and len(re.split("[.,]", last[-1] + ".")[1]) < places.pop()
        if short or len(last) < width or (clipped and kind_of(last[-1]) != "text"):
            raise Refusal(
                tr(
                    "its last line stops short, so the file seems to be cut off. Download or save "
                    "it again. If it is whole, delete that line or put a line break after it"
                )
            )
    if short:
        grid.notes.append(
            tr(
                "The header announces {announced} rows, but there are {rows}. Unless you removed "
                "some, the file is cut short.",
                announced=announced,
                rows=len(grid.lines),
            )
        )
