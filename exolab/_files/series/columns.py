"""Decides which columns hold the time, the value, its error and the instrument."""

from dataclasses import dataclass

import numpy as np

from exolab._core.language import tr, tr_later
from exolab._core.phrases import advised
from exolab._core.wording import Refusal
from exolab._files.series import headings as names
from exolab._files.series.grid import Grid, option
from exolab._files.series.times import JULIAN
from exolab._files.tables import FileProblem

_MOST_UNNAMED = 12
_MOST_LABELS = 8  # a column with no more different numbers is likely to name instruments
_ROLES = {
    "time": tr_later("{column} as the time"),
    "velocity": tr_later("{column} as the velocity"),
    "flux": tr_later("{column} as the flux"),
    "error": tr_later("{column} as the error"),
    "instrument": tr_later("{column} as the instrument"),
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
            grid.notes.append(roles_read(grid, {"instrument": chosen.instrument}))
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


def roles_read(grid: Grid, parts: dict[str, int | None], by_order: bool = False) -> str:
    """The note that says which column was read as what."""
    roles = ", ".join(
        tr(_ROLES[x], column=grid.label(n)) for x, n in parts.items() if n is not None
    )
    if by_order:
        return tr("Going by their order, read column {roles}.", roles=roles)
    return tr("Read column {roles}.", roles=roles)


def _as_asked(grid: Grid, asked: list[str]) -> Chosen:
    found = [find_column(grid, name) for name in asked]
    if None in found:
        raise Refusal(
            _listing(grid, tr("it has no column {name!r:.40}.", name=asked[found.index(None)]))
        )
    if len(set(found)) < len(found):
        raise Refusal(_listing(grid, tr("one column is named twice. Give each its own.")))
    return Chosen(*found, asked=len(found))  # type: ignore[arg-type, misc]


def _by_heading(grid: Grid, role: str) -> Chosen:
    headings = grid.headings
    times = _filled(grid, names.ranked("time", headings), "number", "date")
    values = _filled(grid, names.ranked(role, headings))
    other_role = "flux" if role == "velocity" else "velocity"
    others = [n for n in names.ranked(other_role, headings) if len(names.key_of(headings[n])) > 1]
    if others and all(len(names.key_of(headings[n])) == 1 for n in values):
        raise _other_kind(grid, others[0], other_role)
    if not times and (odd := names.ranked("other", headings)):
        problem = tr("it has a column {column}, but none of times.", column=grid.label(odd[0]))
        raise Refusal(_listing(grid, problem))
    if times and not values and (garbled := _filled(grid, names.ranked(role, headings), "text")):
        problem = tr(
            "many cells in its column {column} are not numbers. Write them as plain numbers, "
            "such as -12.3, or pick other columns.",
            column=grid.label(garbled[0]),
        )
        raise Refusal(_listing(grid, problem))  # or its neighbour, the errors, would be taken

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
        grid.notes.append(roles_read(grid, parts, by_order=not named))
    return chosen


def _other_kind(grid: Grid, column: int, role: str) -> FileProblem:
    if role == "flux":
        sign = tr_later("its column {column} shows that this is a light curve, not velocities.")
        advice = tr("Use read_light_curve, or exolab transit")
    else:
        sign = tr_later("its column {column} shows that this is velocities, not a light curve.")
        advice = tr("Use read_velocities, or exolab rv")
    problem = advised(tr(sign, column=grid.label(column)), advice)
    return FileProblem(grid.name, problem, is_other_kind=True)


def _instruments(grid: Grid, role: str) -> list[int]:
    ranked = names.ranked("instrument" if role == "velocity" else "filter", grid.headings)
    return _filled(grid, ranked, "text", "number")


def _by_place(
    grid: Grid, times: list[int], values: list[int], errors: list[int]
) -> tuple[list[int], list[int], list[int]]:
    """Time, value and error usually come in that order, perhaps after a row number."""
    every = list(range(len(grid.headings)))
    free = [n for n in _filled(grid, every) if n not in times + values + errors]
    unclear = Refusal(_listing(grid, tr("cannot tell which columns to read.")))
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


def _listing(grid: Grid, problem: str) -> str:
    said = problem + " " + tr("Its columns are {columns}.", columns=grid.labels())
    if not (likely := likely_columns(grid)):
        return said + " " + tr("Name or number those with the time, the value and its error")
    advice = tr(
        "Name or number those with the time, the value and its error, as in {option}",
        option=option("columns", likely),
    )
    return advised(said, advice)


def likely_columns(grid: Grid) -> str:
    """Such as "1,2,3", for columns that can be read. If there are none, nothing."""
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
    return ",".join(str(n + 1) for n in chosen)
