"""Decides which columns hold the time, the value, its error and the instrument."""

from dataclasses import dataclass

import numpy as np

from exolab._core.wording import Refusal
from exolab._files.series import headings as names
from exolab._files.series.grid import Grid, option
from exolab._files.series.times import JULIAN

_MOST_UNNAMED = 12
_MOST_LABELS = 8  # a column with no more different numbers is likely to name instruments
_OTHER_KIND = {
    "velocity": ("flux", "a light curve, not velocities. Use read_light_curve, or exolab transit"),
    "flux": ("velocity", "velocities, not a light curve. Use read_velocities, or exolab rv"),
}


@dataclass
class Chosen:
    """Indices of columns. `clock` is a time of day, and with `month`, `time` is the day."""

    time: int
    value: int
    error: int | None = None
    instrument: int | None = None
    clock: int | None = None
    year: int | None = None
    month: int | None = None
    quality: int | None = None
    status: int | None = None
    guessed_error: bool = False
    asked: int = 0  # how many of the first columns the user named


def choose(grid: Grid, role: str, asked: list[str] | None) -> Chosen:
    """`role` is "velocity" or "flux". `asked` is the user's own list, which settles it."""
    chosen = _as_asked(grid, asked) if asked else _by_heading(grid, role)
    year, month, day = (
        _filled(grid, names.ranked(x, grid.headings), "number", "text")
        for x in ("year", "month", "day")
    )
    if year and month and chosen.time in day:
        chosen.year, chosen.month, grid.kinds[chosen.time] = year[0], month[0], "date"
    if asked and chosen.instrument is None:
        used = (chosen.time, chosen.value, chosen.error)
        chosen.instrument = next((n for n in _instruments(grid, role) if n not in used), None)
        if chosen.instrument is not None:
            grid.notes.append(f"Read column {grid.label(chosen.instrument)} as the instrument.")
    if grid.kinds[chosen.time] == "date":
        after = [chosen.time + 1] if grid.kinds[chosen.time + 1 :][:1] == ["date"] else []
        clocks = _filled(grid, names.ranked("clock", grid.headings) + after, "date", "number")
        chosen.clock = next((n for n in clocks if n != chosen.time), None)
    chosen.quality = next(iter(_filled(grid, names.ranked("quality", grid.headings))), None)
    if role == "flux":
        chosen.status = next(iter(_filled(grid, names.ranked("status", grid.headings))), None)
    return chosen


def find_column(grid: Grid, name: str) -> int | None:
    """By its heading, or its number from 1."""
    if name.isdecimal() and 0 < int(name) <= len(grid.headings):
        return int(name) - 1
    for same in (names.simplified, names.key_of):
        if same(name) in (known := list(map(same, grid.headings))):
            return known.index(same(name))
    renamed = (n for n, x in enumerate(grid.headings) if x.lower().endswith(f"[{name.lower()}]"))
    return next(renamed, None)


def _as_asked(grid: Grid, asked: list[str]) -> Chosen:
    found = [find_column(grid, name) for name in asked]
    if None in found:
        raise Refusal(f"it has no column {asked[found.index(None)]!r:.40}. {_listing(grid)}")
    if len(set(found)) < len(found):
        raise Refusal(f"one column is named twice. Give each its own. {_listing(grid)}")
    return Chosen(*found, asked=len(found))  # type: ignore[arg-type, misc]


def _by_heading(grid: Grid, role: str) -> Chosen:
    headings = grid.headings
    times = _filled(grid, names.ranked("time", headings), "number", "date")
    values = _filled(grid, names.ranked(role, headings))
    other_role, verdict = _OTHER_KIND[role]
    others = [n for n in names.ranked(other_role, headings) if len(names.key_of(headings[n])) > 1]
    if others and all(len(names.key_of(headings[n])) == 1 for n in values):
        raise Refusal(f"its column {grid.label(others[0])} shows that this is {verdict}")
    if not times and (odd := names.ranked("other", headings)):
        raise Refusal(f"it has a column {grid.label(odd[0])}, but none of times. {_listing(grid)}")
    if times and not values and (garbled := _filled(grid, names.ranked(role, headings), "text")):
        raise Refusal(  # or its neighbour, the errors, would be taken in its place
            f"many cells in its column {grid.label(garbled[0])} are not numbers. Write them as "
            f"plain numbers, such as -12.3, or pick other columns. {_listing(grid)}"
        )

    errors = _filled(grid, names.errors_of(values[0], headings)) if values else []
    named = bool(times and values)
    if not named:
        times, values, errors = _by_place(grid, times[:1], values[:1], errors[:1])
    instruments = _instruments(grid, role)
    if not named and not instruments:
        instruments = [
            n for n in _filled(grid, list(range(len(headings))), "text") if n > values[0]
        ]
    chosen = Chosen(times[0], values[0], next(iter(errors), None), next(iter(instruments), None))
    chosen.guessed_error = (
        not named and bool(errors) and errors[0] not in names.errors_of(values[0], headings)
    )
    spare = set(_filled(grid, list(range(len(headings))))) - {
        chosen.time,
        chosen.value,
        chosen.error,
    }
    if spare or not named:
        parts = {
            "time": chosen.time,
            role: chosen.value,
            "error": chosen.error,
            "instrument": chosen.instrument,
        }
        listed = ", ".join(
            f"{grid.label(n)} as the {what}" for what, n in parts.items() if n is not None
        )
        grid.notes.append(f"{'Read' if named else 'Going by their order, read'} column {listed}.")
    return chosen


def _instruments(grid: Grid, role: str) -> list[int]:
    ranked = names.ranked("instrument" if role == "velocity" else "filter", grid.headings)
    return _filled(grid, ranked, "text", "number")


def _by_place(
    grid: Grid, times: list[int], values: list[int], errors: list[int]
) -> tuple[list[int], list[int], list[int]]:
    """Time, value and error usually come in that order, perhaps after a row number."""
    every = list(range(len(grid.headings)))
    free = [n for n in _filled(grid, every) if n not in times + values + errors]
    unclear = Refusal(f"cannot tell which columns to read. {_listing(grid)}")
    if len(free) > _MOST_UNNAMED:
        raise unclear
    read = dict(zip(free, map(grid.numbers, grid.take(free)), strict=True))
    numbers = {n: column[np.isfinite(column)] for n, column in read.items()}
    free = [n for n in free if len(numbers[n])]
    while len(free) > 2 and not np.ptp(numbers[free[0]]):
        free.pop(0)  # a label, such as the number of the set
    julian = [n for n in free if JULIAN[0] < np.median(numbers[n]) < JULIAN[1]]
    times = times or _filled(grid, every, "date")[:1] or julian[:1]
    if free and (times or len(free) > 3) and np.all(np.diff(numbers[free[0]]) == 1):
        free.pop(0)  # a row number
    free = [n for n in free if n not in julian]
    times = times or [free.pop(0) for _ in free[:1]]
    while len(free) > 1 and _only_counts_on(numbers[free[0]]):
        free.pop(0)  # a phase, or the time again
    # Headings that mean nothing to us may mean anything, so only the plainest table is risked.
    if not values and free and not (any(grid.headings) and len(free) > 2):
        values = [free.pop(0)]
    if not (times and values):
        raise unclear
    return (
        times,
        values,
        errors or _filled(grid, names.errors_of(values[0], grid.headings)) or free[:1],
    )


def _only_counts_on(column: np.ndarray) -> bool:
    return len(column) >= 30 and bool(np.mean(np.diff(column) > 0) > 0.97)


def _filled(grid: Grid, columns: list[int], *kinds: str) -> list[int]:
    return [n for n in columns if grid.kinds[n] in (kinds or ["number"])]


def _listing(grid: Grid) -> str:
    return (
        f"Its columns are {grid.labels()}. Name or number those with the time, the value and its "
        f"error{likely_columns(grid)}"
    )


def likely_columns(grid: Grid) -> str:
    """Such as ", as in columns=...", for columns that can be read. If there are none, nothing."""
    usable = _filled(grid, list(range(min(len(grid.headings), 60))))
    read = dict(zip(usable, map(grid.numbers, grid.take(usable)), strict=True))
    good = {n: x[np.isfinite(x)] for n, x in read.items() if np.mean(np.isfinite(x)) > 0.5}
    varied = [n for n, x in good.items() if len(np.unique(x)) > len(x) / 2]
    dates = _filled(grid, list(range(len(grid.headings))), "date")
    named = [n for n in names.ranked("time", grid.headings) if n in varied + dates]
    julian = [n for n in varied if JULIAN[0] < np.median(good[n]) < JULIAN[1]]
    times = [*named, *julian, *dates, *varied][:1]
    counters = [n for n, x in good.items() if np.all(np.diff(x) > 0) or not np.ptp(x)]
    values = [n for n in good if n not in times + julian + counters]
    values = sorted(values, key=lambda n: len(np.unique(good[n])) <= _MOST_LABELS)[:1]
    if not (times and values):
        return ""
    after = good.get(values[0] + 1)
    is_error = after is not None and after.min() > 0 and np.median(after) < np.ptp(good[values[0]])
    chosen = [*times, *values, *[values[0] + 1] * bool(is_error)]
    return f", as in {option('columns', ','.join(str(n + 1) for n in chosen))}"
