"""Calendar dates and times of day, as Julian dates."""

import re
from collections.abc import Sequence
from datetime import date

import numpy as np

from exolab._core.checks import Floats
from exolab._core.language import tr
from exolab._core.wording import Refusal
from exolab._files.series.grid import say_which

_JULIAN_DATE_OF_ORDINAL_ZERO = 1721424.5
_MONTHS = "jan feb m[aä]r|mrz apr ma[yij] jun jul aug sep o[ck]t nov de[cz]".split()  # noqa: SIM905
_CLOCK = re.compile(
    r"(?:^|[T ,]+)(\d\d?)[:.](\d\d)(?:[:.](\d\d(?:[.,]\d+)?))?\s*([ap]m)?\s*"
    r"(?:z|utc?|([-+]\d\d):?(\d\d))?$",
    re.IGNORECASE,
)
_DAY = re.compile(r"(\d+)([-/. ]+)(\d+)[-/., ]+(\d+)(\.\d+)?")


def julian_dates(cells: Sequence[str], order: str | None) -> tuple[Floats, list[str]]:
    """NaN where a cell holds no date. Times of day by themselves count from their midnight."""
    clocks = [None if _DAY.fullmatch(cell) else _CLOCK.search(cell) for cell in cells]
    days = [cell[: x.start()] if x else cell for cell, x in zip(cells, clocks, strict=True)]
    fractions = np.array([_fraction(clock) if clock else 0 for clock in clocks])
    if not any(day for day, clock in zip(days, clocks, strict=True) if clock) and any(clocks):
        timed = np.array([bool(clock) for clock in clocks])
        fractions[timed] = np.unwrap(fractions[timed], period=1)
        return np.where(timed, fractions, np.nan), [
            tr("The times have no dates, and are taken to be from one night.")
        ]
    parts = {day: _parts(day) for day in set(days)}
    order, notes = _order([each for each in parts.values() if each], order)
    starts = {day: _start(each, order) if each else np.nan for day, each in parts.items()}
    if not any(clocks) and not any(each[4] for each in parts.values() if each):
        notes.append(tr("The dates have no time of day, which blurs any period of a few days."))
    elif not any(clock[5] for clock in clocks if clock):
        notes.append(tr("The calendar dates are taken to be in UTC."))
    else:
        notes.append(tr("The calendar dates were moved from their time zones to UTC."))
    if len(starts) == 1 and np.sum(np.diff(fractions) < -0.5) == 1:
        fractions = np.unwrap(fractions, period=1)
        notes.append(tr("The clock passes midnight, so the later rows were moved on by a day."))
    return np.array([starts[day] for day in days]) + fractions, notes


def _fraction(clock: re.Match[str]) -> float:
    hour, minute, second = int(clock[1]), int(clock[2]), float((clock[3] or "0").replace(",", "."))
    if hour > 24 or minute > 59 or second >= 61:
        return np.nan
    if clock[4]:
        hour = hour % 12 + 12 * (clock[4].lower() == "pm")
    zone = 60 * int(clock[5]) + int(clock[5][0] + clock[6]) if clock[5] else 0
    return (60 * hour + minute + second / 60 - zone) / 1440


def _parts(day: str) -> tuple[int, int, int, str, float] | None:
    """Three numbers, their order if the spelling shows it, and any fraction of a day."""
    order = ""
    if word := re.search(r"[a-zä]+\.?", day, re.IGNORECASE):
        months = [n for n, name in enumerate(_MONTHS, 1) if re.match(name, word[0].lower())]
        order = "dmy" if word.start() else "mdy"
        day = day.replace(word[0], str(months[0])) if months else ""
    if not (found := _DAY.fullmatch(day.strip())):
        return None
    order = "ymd" if len(found[1]) == 4 else order or ("dmy" if "." in found[2] else "")
    return int(found[1]), int(found[3]), int(found[4]), order, float(found[5] or 0)


def _order(
    days: list[tuple[int, int, int, str, float]], given: str | None
) -> tuple[str, list[str]]:
    open_ones = [day for day in days if not day[3]]
    day_first = any(day[0] > 12 for day in open_ones)
    month_first = any(day[1] > 12 for day in open_ones)
    if given or not open_ones:
        return given or "", []
    if day_first == month_first:
        example = "/".join(map(str, open_ones[0][:3]))
        doubt = tr("is {date} written with the day or the month first?", date=example)
        raise Refusal(say_which(doubt, "dates", "dmy", "mdy"))
    if day_first:
        return "dmy", [tr("The dates have the day first, as some must.")]
    return "mdy", [tr("The dates have the month first, as some must.")]


def _start(parts: tuple[int, int, int, str, float], order: str) -> float:
    numbers = dict(zip(parts[3] or order, parts[:3], strict=True))
    year = numbers["y"] + (0 if numbers["y"] > 99 else 2000 if numbers["y"] < 70 else 1900)
    try:
        ordinal = date(year, numbers["m"], numbers["d"]).toordinal()
    except (ValueError, OverflowError):
        return np.nan
    return ordinal + _JULIAN_DATE_OF_ORDINAL_ZERO + parts[4]
