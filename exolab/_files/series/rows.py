"""One file's measurements, with the rows that cannot be used dropped and listed."""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from astropy.stats import mad_std
from numpy.typing import NDArray

from exolab._core.checks import Floats
from exolab._core.measured import MOST_POINTS, first_copies
from exolab._core.wording import Refusal, printable, unknown_name
from exolab._files.series.cells import Cells
from exolab._files.series.columns import Chosen, choose, likely_columns
from exolab._files.series.fits import fits_grid
from exolab._files.series.grid import Grid, option
from exolab._files.series.instruments import instruments_in, unheaded_instruments
from exolab._files.series.layout import text_grid
from exolab._files.series.programs import name_columns
from exolab._files.series.stars import rows_of_one_star, stars_in
from exolab._files.series.times import UNITS, Times, read_times
from exolab._files.tables import FileProblem, expanded, read_bytes, table_from

FilePath = str | os.PathLike[str]

_SHOWN_ROWS, _SHOWN_COLUMNS = 5, 60
_ABSURD = 1e20  # no measurement is so large, and programs write such numbers for "missing"
_LEAST_UNFLAGGED = 0.25  # a column with fewer zeros holds grades or scores
# The flags that mark a measurement as unusable: Lightkurve's default choice for each mission.
_BAD_QUALITY = {"kepler": 1130799, "tess": 17087}


@dataclass
class Series:
    """`value` and `error` are in the file's own units."""

    grid: Grid
    chosen: Chosen
    times: Times
    value: Floats
    error: Floats | None
    instrument: NDArray[np.str_] | None
    kept: NDArray[np.bool_]  # which of the grid's rows these are

    def heading(self, column: int | None) -> str:
        return "" if column is None else self.grid.headings[column]


def read_series(
    paths: list[FilePath],
    role: str,
    columns: str | Sequence[str | int] | None,
    time_unit: str | None,
    dates: str | None,
    target: str | None,
) -> list[Series]:
    asked = columns.split(",") if isinstance(columns, str) else columns
    if asked is not None and not 2 <= len(asked) <= 4:
        raise Refusal(
            "list two to four columns, by name or number and with commas between them: the time, "
            "the value, its error and the instrument"
        )
    for what, given, known in [
        ("time unit", time_unit, UNITS),
        ("order of dates", dates, ["dmy", "mdy"]),
    ]:
        if given is not None and given not in known:
            raise Refusal(unknown_name(what, given, known))
    files = []
    for grid in map(_grid_in, expanded(paths)):
        with about_file(grid.name):
            chosen = choose(grid, role, [str(each).strip() for each in asked or ()])
            files.append(_cleaned(grid, chosen, time_unit, dates, target))
    if str(target).lower() not in ("none", "all") and not any(
        x.grid.names_the_target for x in files
    ):
        raise FileProblem(
            files[0].grid.name,
            f"it does not name the star {target!r:.40} anywhere. If all its rows are of that star, "
            f"use {option('target', 'all')}",
        )
    if time_unit not in (None, "d") and all(x.grid.kinds[x.chosen.time] == "date" for x in files):
        raise FileProblem(
            files[0].grid.name,
            "its times are dates, so they have no unit. Leave the unit of time out",
        )
    return files


def first_rows(path: FilePath) -> tuple[list[str], list[list[str]], list[str]]:
    """A file's headings, the top of its table and its stars, for someone who must choose."""
    grid = _grid_in(path)
    headings = grid.headings[:_SHOWN_COLUMNS]
    tops = (cells[:_SHOWN_ROWS] for cells in grid.take(list(range(len(headings)))))
    rows = [[printable(str(cell))[:40] for cell in row] for row in zip(*tops, strict=True)]
    return [printable(heading)[:60] for heading in headings], rows, stars_in(grid)[:30]


def _grid_in(path: FilePath) -> Grid:
    data = read_bytes(path)
    name = Path(path).name
    with about_file(name):
        is_fits = data.startswith(b"SIMPLE  =")
        grid = fits_grid(name, data) if is_fits else text_grid(table_from(name, data))
        if len(grid.lines) > MOST_POINTS:
            raise Refusal(f"it has more than the limit of {MOST_POINTS:,} rows. Use part of it")
        name_columns(grid)
        return grid


@contextmanager
def about_file(name: str) -> Iterator[None]:
    """Put the file's name in front of any complaint about its content."""
    try:
        yield
    except FileProblem:
        raise
    except Refusal as error:
        raise FileProblem(name, str(error)) from None


def _cleaned(
    grid: Grid, chosen: Chosen, time_unit: str | None, dates: str | None, target: str | None
) -> Series:
    wanted = {role: n for role, n in vars(chosen).items() if type(n) is int and role != "asked"}
    cells: dict[str, Cells] = dict(zip(wanted, grid.take(list(wanted.values())), strict=True))
    keep = rows_of_one_star(grid, target, list(wanted.values()))
    wanted_rows = keep.sum()
    if "month" in cells:
        days = zip(cells["year"], cells["month"], cells["time"], strict=True)
        cells["time"] = [f"{year} {month} {day}".replace(",", ".") for year, month, day in days]
    if "clock" in cells:
        cells["time"] = _with_clock(grid, cells["time"], cells["clock"], wanted["clock"])
    if not isinstance(cells["value"], np.ndarray) and any("±" in x for x in cells["value"][:50]):
        pairs = [cell.partition("±") for cell in cells["value"]]
        cells["value"], cells["error"] = [x[0] for x in pairs], [x[2] for x in pairs]
        chosen.error, chosen.guessed_error = chosen.value, False
    times = read_times(grid, chosen.time, cells["time"], time_unit, dates)
    value = _without_stand_ins(grid.numbers(cells["value"]))
    error = _usable_errors(grid, chosen, cells.get("error"))

    faults = {
        "with a time or value that is missing or unreadable": ~np.isfinite(times.days + value)
    }
    if times.zero == 0:
        faults["whose time is not a Julian date, as the others are"] = (
            abs(times.days - 2.45e6) > 5e4
        )
    if error is not None:
        faults["with no error above zero"] = ~((error > 0) & np.isfinite(error))
    if "quality" in cells:
        flags = np.nan_to_num(grid.numbers(cells["quality"])).astype(np.int64)
        mission = re.search("kepler|tess", grid.statement("telescop|mission").lower())
        bad = _BAD_QUALITY[mission[0]] if mission else _BAD_QUALITY["kepler"] & _BAD_QUALITY["tess"]
        if mission or np.mean(flags == 0) >= _LEAST_UNFLAGGED:
            faults["that the mission flags as bad"] = flags & bad != 0
        else:
            grid.notes.append(
                f"Column {grid.label(wanted['quality'])} was not used: it does not look like "
                "Kepler's or TESS's flags. Delete any rows that it marks as bad."
            )
    if "status" in cells and np.mean(flagged := grid.numbers(cells["status"]) > 0) < 0.5:
        faults[f"that column {grid.label(wanted['status'])} flags"] = flagged

    for why, rows in faults.items():
        if dropped := grid.lines[keep & rows].tolist():
            grid.notes.append(f"Dropped {grid.counted(dropped, why)}")
        keep &= ~rows
    if keep.sum() < max(2, wanted_rows / 10):
        raise Refusal(
            f"only {keep.sum()} of its {wanted_rows} rows can be used. {' '.join(grid.notes[-1:])} "
            f"Check the file, or pick other columns{_other_columns(grid, chosen)}"
        )
    times.days = times.days[keep]
    if len(np.unique(times.days)) < keep.sum() / 4:
        raise Refusal(
            "most of its rows share their time with others. A spreadsheet may have rounded the "
            "times: save them with all their decimals"
        )
    first = first_copies(times.days, value[keep])
    if repeats := grid.lines[keep][first != np.arange(len(first))].tolist():
        grid.notes.append(
            f"Found {grid.counted(repeats, 'with the same time and value as another')}"
        )
    if "instrument" not in cells and (
        found := unheaded_instruments(grid, chosen, times.days, value, keep)
    ):
        chosen.instrument, cells["instrument"] = found
    instrument = (
        instruments_in(grid, chosen, cells["instrument"], keep) if "instrument" in cells else None
    )
    error = None if error is None else error[keep]
    return Series(grid, chosen, times, value[keep], error, instrument, keep)


def _other_columns(grid: Grid, chosen: Chosen) -> str:
    likely = likely_columns(grid)
    return "" if f'"{chosen.time + 1},{chosen.value + 1}' in likely else likely


def _with_clock(grid: Grid, days: Cells, clocks: Cells, column: int) -> list[str]:
    if re.fullmatch(r"\d\d?:[\d:.]+", str(days[0])) and grid.kinds[column] == "date":
        days, clocks = clocks, days  # the time of day comes first
    typed = list(map(str, clocks))
    if grid.kinds[column] == "number":
        if all(re.fullmatch(r"(\d\d?[.,][0-5]\d)?", clock) for clock in typed):
            typed, form = [re.sub("[.,]", ":", clock) for clock in typed], "hours and minutes"
        else:
            minutes, form = 60 * grid.numbers(clocks), "hours"
            typed = [f"{x // 60:.0f}:{x % 60 // 1:02.0f}:{x % 1 * 60:06.3f}" for x in minutes]
        grid.notes.append(f"Read column {grid.label(column)} as the time of day, in {form}.")
    return [f"{str(day).removesuffix('T00:00:00')} {x}" for day, x in zip(days, typed, strict=True)]


def _without_stand_ins(values: Floats) -> Floats:
    """Numbers such as -999, 99.99999 and 0 stand for "missing", if they are far from the rest."""
    size = np.abs(np.where(np.isfinite(values), values, 1))
    below_a_power = 10 ** np.ceil(np.log10(size.clip(1, _ABSURD))) - size
    nines = np.isclose(below_a_power[:, None], 10.0 ** -np.arange(7), rtol=0.02, atol=0).any(1)
    suspect = (nines & (size > 9.9)) | (size == 0) | (size >= _ABSURD)
    rest = values[~suspect & np.isfinite(values)]
    if not (suspect.any() and len(rest)):
        return values
    reach = max(np.ptp(rest) / 2, 5 * mad_std(rest))
    return np.where(
        suspect & ((values < rest.min() - reach) | (values > rest.max() + reach)), np.nan, values
    )


def _usable_errors(grid: Grid, chosen: Chosen, cells: Cells | None) -> Floats | None:
    if cells is None or chosen.error is None:
        return None
    error = _without_stand_ins(grid.numbers(cells))
    if np.mean(error < 0) > 0.1:
        raise Refusal(
            f"column {grid.label(chosen.error)} cannot hold errors, since it has negative numbers. "
            "List the time, the value and any error, as in "
            + option("columns", f"{chosen.time + 1},{chosen.value + 1}")
        )
    if np.mean(error > 0) > 0.5:
        return error
    if chosen.asked > 2:
        raise Refusal(
            f"column {grid.label(chosen.error)} has no errors above zero. Leave it out, as in "
            + option("columns", f"{chosen.time + 1},{chosen.value + 1}")
        )
    return None
