"""A column of times: its unit, its zero point and its time scale. Scales are never converted."""

import re
from dataclasses import dataclass

import numpy as np

from exolab._core.checks import Floats
from exolab._core.language import tr
from exolab._core.phrases import advised
from exolab._core.wording import Refusal
from exolab._files.series.cells import Cells
from exolab._files.series.dates import julian_dates
from exolab._files.series.grid import Grid, if_not, option
from exolab._files.series.headings import simplified

JULIAN = (2_400_000, 2_500_000)
UNITS = {"d": 1, "h": 1 / 24, "min": 1 / 1440, "s": 1 / 86400, "yr": 365.25}
ZEROS = {"JD": 0, "MJD": 2400000.5, "RJD": 2400000, "BKJD": 2454833, "BTJD": 2457000}

_UNIT_WORDS = {
    "d": r"d|days?|tagen?|dage",
    "h": r"h|hrs?|hours?|stunden?|std\.?|timer",
    "min": r"mins?\.?|minutes?|minuten|minutter",
    "s": r"s|secs?|seconds?|sekunde[nr]",
    "yr": r"yrs?|years?|jahren?|ar",
}
_RUN_TOGETHER = re.compile(r"(19|20)\d\d[01]\d[0-3]\d(\.\d+)?")  # 20240131
_OFFSET = r"\s*[-_]\s*(2[ ,.]?4\d\d[ ,.]?\d{3}(?:[.,]\d)?)(?!\d)"
_KEYWORDS = "date_type|time_reference_frame|time_?sys(tem)?|time(_format)?|column_[bhm]?jd"


@dataclass
class Times:
    """`days` are as the file counts them. Adding `zero`, if known, makes them Julian dates."""

    days: Floats
    zero: float | None
    scale: str
    is_assumed: bool = False  # that they are days


def read_times(grid: Grid, column: int, cells: Cells, unit: str | None, order: str | None) -> Times:
    if isinstance(cells, list) and all(map(_RUN_TOGETHER.fullmatch, cells[:20])):
        cells, grid.kinds[column] = [f"{x[:4]}-{x[4:6]}-{x[6:]}" for x in cells], "date"
    if grid.kinds[column] == "date":
        days, notes = julian_dates(list(map(str, cells)), order)
        grid.notes += notes
        dated = np.nanmax(days, initial=0) > JULIAN[0]
        return Times(days, 0 if dated else None, "JD UTC" if dated else "")
    heading, values = simplified(grid.headings[column]), grid.numbers(cells)
    said = f"{heading} {simplified(grid.statement(_KEYWORDS))}"
    stated_unit = _unit(heading) or _unit(" " + grid.statement("date_units|timeunit").lower())
    days = values * UNITS[unit or stated_unit or "d"]
    middle = np.median(days[np.isfinite(days)]) if np.isfinite(days).any() else 0
    zero = 0 if JULIAN[0] < middle < JULIAN[1] else _zero(grid, said, middle)
    if is_assumed := zero is None and not (unit or stated_unit or "jd" in said):
        if abs(middle) > JULIAN[1]:
            problem = tr("its times, near {time:.4g}, are too large to be days.", time=middle)
            advice = tr("Give their unit, as in {option}", option=option("time_unit", "s"))
            raise Refusal(advised(problem, advice))
        grid.notes.append(if_not(tr("The times are taken to be in days."), "time_unit", "h"))
    hint = "bjd" if "bjdrefi" in grid.stated else _mentions(grid)
    return Times(days, zero, _scale(said if "jd" in said else f"{said} {hint}"), is_assumed)


def _unit(heading: str) -> str | None:
    found = (
        x
        for x, words in _UNIT_WORDS.items()
        if re.search(rf"(^|[\s(\[/_])({words})(?![\w.:])", heading)
    )
    return next(found, None)


def _mentions(grid: Grid) -> str:
    """The kind of Julian date that the file's text names, if it names just one."""
    named = set(re.findall(r"\b[bhmr]?[kt]?jd(?:_tdb|_utc)?\b", simplified(grid.prose)))
    return named.pop() if len(named) == 1 else ""


def _zero(grid: Grid, said: str, middle: float) -> float | None:
    zeros = []
    if reference := grid.statement("bjdref[if]?|jdref[if]?"):
        zeros.append(sum(map(float, re.findall(r"[\d.]+(?:e-?\d+)?", reference))))
    for text, before in [(said, ""), (simplified(grid.prose), r"(?:j\.?d\.?|date)\w*?\)?")]:
        for offset in re.findall(before + _OFFSET, text):
            zeros.append(float(re.sub(r"[ ,.](?=\d{3})", "", offset).replace(",", ".")))
    words = re.findall("[a-z]+", f"{said} {_mentions(grid)}".replace("modified julian", "mjd"))
    zeros += [ZEROS[word.upper()] for word in words if word.upper() in ZEROS]
    zeros += [ZEROS["MJD"]] * bool({"bmjd", "hmjd"} & set(words))
    return next((zero for zero in zeros if JULIAN[0] < zero + middle < JULIAN[1]), None)


def _scale(said: str) -> str:
    places = {
        "BJD": r"b[kmt]?jd|jdb|barycentric",
        "HJD": r"hm?jd|jdhel|heliocentric",
        "JD": r"jd|julian",
    }
    place = next((name for name, pattern in places.items() if re.search(pattern, said)), "")
    clock = re.search(
        r"(?<![a-z])(tdb|utc|tt|tcb)(?![a-z])", said + " tdb" * bool(re.search("b[kt]jd", said))
    )
    return f"{place} {clock[1].upper() if clock else ''}".strip()
