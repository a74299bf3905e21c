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
from exolab._core.language import tr, tr_later, tr_n
from exolab._core.measured import MOST_POINTS, first_copies
from exolab._core.phrases import advised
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
        said = tr("it does not name the star {name!r:.40} anywhere.", name=target)
        advice = tr(
            "If all its rows are of that star, use {option}", option=option("target", "all")
        )
        raise FileProblem(files[0].grid.name, advised(said, advice))
    if time_unit not in (None, "d") and all(x.grid.kinds[x.chosen.time] == "date" for x in files):
        raise FileProblem(
            files[0].grid.name,
            tr("its times are dates, so they have no unit. Leave the unit of time out"),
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
            raise Refusal(
                tr(
                    "it has more than the limit of {limit:,} rows. Use part of it",
                    limit=MOST_POINTS,
                )
            )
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

    for fault, rows in _faults(grid, wanted, cells, times, value, error).items():
        if lines := grid.lines[keep & rows].tolist():
            grid.note_rows(_dropped(fault, len(lines), grid.label(chosen.status or 0)), lines)
        keep &= ~rows
    if keep.sum() < max(2, wanted_rows / 10):
        few = tr(
            "only {usable} of its {rows} rows can be used.", usable=keep.sum(), rows=wanted_rows
        )
        raise Refusal(_with_other_columns(" ".join([few, *grid.notes[-1:]]), grid, chosen))
    times.days = times.days[keep]
    if len(np.unique(times.days)) < keep.sum() / 4:
        raise Refusal(
            tr(
                "most of its rows share their time with others. A spreadsheet may have rounded "
                "the times: save them with all their decimals"
            )
        )
    first = first_copies(times.days, value[keep])
    if repeats := grid.lines[keep][first != np.arange(len(first))].tolist():
        twice = tr_n(
            "Found {count} row with the same time and value as another",
            "Found {count} rows with the same time and value as another",
            len(repeats),
        )
        grid.note_rows(twice, repeats)
    if "instrument" not in cells and (
        found := unheaded_instruments(grid, chosen, times.days, value, keep)
    ):
        chosen.instrument, cells["instrument"] = found
    instrument = (
        instruments_in(grid, chosen, cells["instrument"], keep) if "instrument" in cells else None
    )
    error = None if error is None else error[keep]
    return Series(grid, chosen, times, value[keep], error, instrument, keep)


def _faults(
    grid: Grid,
    wanted: dict[str, int],
    cells: dict[str, Cells],
    times: Times,
    value: Floats,
    error: Floats | None,
) -> dict[str, NDArray[np.bool_]]:
    """The rows that have each kind of fault."""
    faults = {"missing": ~np.isfinite(times.days + value)}
    if times.zero == 0:
        faults["time"] = abs(times.days - 2.45e6) > 5e4
    if error is not None:
        faults["error"] = ~((error > 0) & np.isfinite(error))
    if "quality" in cells:
        flags = np.nan_to_num(grid.numbers(cells["quality"])).astype(np.int64)
        mission = re.search("kepler|tess", grid.statement("telescop|mission").lower())
        bad = _BAD_QUALITY[mission[0]] if mission else _BAD_QUALITY["kepler"] & _BAD_QUALITY["tess"]
        if mission or np.mean(flags == 0) >= _LEAST_UNFLAGGED:
            faults["quality"] = flags & bad != 0
        else:
            grid.notes.append(
                tr(
                    "Column {column} was not used: it does not look like Kepler's or TESS's "
                    "flags. Delete any rows that it marks as bad.",
                    column=grid.label(wanted["quality"]),
                )
            )
    if "status" in cells and np.mean(flagged := grid.numbers(cells["status"]) > 0) < 0.5:
        faults["status"] = flagged
    return faults


def _dropped(fault: str, count: int, status_column: str) -> str:
    return {
        "missing": tr_n(
            "Dropped {count} row with a time or value that is missing or unreadable",
            "Dropped {count} rows with a time or value that is missing or unreadable",
            count,
        ),
        "time": tr_n(
            "Dropped {count} row whose time is not a Julian date, as the others are",
            "Dropped {count} rows whose time is not a Julian date, as the others are",
            count,
        ),
        "error": tr_n(
            "Dropped {count} row with no error above zero",
            "Dropped {count} rows with no error above zero",
            count,
        ),
        "quality": tr_n(
            "Dropped {count} row that the mission flags as bad",
            "Dropped {count} rows that the mission flags as bad",
            count,
        ),
        "status": tr_n(
            "Dropped {count} row that column {column} flags",
            "Dropped {count} rows that column {column} flags",
            count,
            column=status_column,
        ),
    }[fault]


def _with_other_columns(problem: str, grid: Grid, chosen: Chosen) -> str:
    likely = likely_columns(grid)
    if not likely or likely.startswith(f"{chosen.time + 1},{chosen.value + 1}"):
        return problem + " " + tr("Check the file, or pick other columns")
    example = option("columns", likely)
    return advised(
        problem, tr("Check the file, or pick other columns, as in {option}", option=example)
    )


def _with_clock(grid: Grid, days: Cells, clocks: Cells, column: int) -> list[str]:
    if re.fullmatch(r"\d\d?:[\d:.]+", str(days[0])) and grid.kinds[column] == "date":
        days, clocks = clocks, days  # the time of day comes first
    typed = list(map(str, clocks))
    if grid.kinds[column] == "number":
        if all(re.fullmatch(r"(\d\d?[.,][0-5]\d)?", clock) for clock in typed):
            typed = [re.sub("[.,]", ":", clock) for clock in typed]
            note = tr_later("Read column {column} as the time of day, in hours and minutes.")
        else:
            minutes = 60 * grid.numbers(clocks)
            note = tr_later("Read column {column} as the time of day, in hours.")
            typed = [f"{x // 60:.0f}:{x % 60 // 1:02.0f}:{x % 1 * 60:06.3f}" for x in minutes]
        grid.notes.append(tr(note, column=grid.label(column)))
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
    column, rest = (
        grid.label(chosen.error),
        option("columns", f"{chosen.time + 1},{chosen.value + 1}"),
    )
    if np.mean(error < 0) > 0.1:
        said = tr(
            "column {column} cannot hold errors, since it has negative numbers.", column=column
        )
        advice = tr("List the time, the value and any error, as in {option}", option=rest)
        raise Refusal(advised(said, advice))
    if np.mean(error > 0) > 0.5:
        return error
    if chosen.asked > 2:
        said = tr("column {column} has no errors above zero.", column=column)
        raise Refusal(advised(said, tr("Leave it out, as in {option}", option=rest)))
    return None
