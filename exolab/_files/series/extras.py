"""A light curve's further columns, which its brightness may follow."""

from collections.abc import Sequence

import numpy as np

from exolab._core.checks import Floats
from exolab._core.language import tr
from exolab._core.measured import CONDITIONS
from exolab._files.series import headings
from exolab._files.series.columns import find_column
from exolab._files.series.rows import Series
from exolab._files.tables import FileProblem

_TAKEN = ("time", "flux", "error", "instrument")
_LIKELY_AIRMASS = 0.99, 12


def extra_columns(
    files: list[Series], asked: str | Sequence[str | int] | None
) -> dict[str, list[Floats]]:
    """By name, an array for each file. A file with no airmass gets one that never changes."""
    found = {}
    airmasses = [_airmass(file) for file in files]
    if any(np.ptp(each) for each in airmasses):
        found["airmass"] = airmasses
    listed = asked.split(",") if isinstance(asked, str) else asked or ()
    for name in (str(each).strip() for each in listed):
        columns = [_asked_for(file, name) for file in files]
        key = headings.key_of(files[0].heading(find_column(files[0].grid, name))) or name
        if not ("airmass" in found and headings.ranked("airmass", [key])):
            found[f"column {key}" if key in _TAKEN or key.isdecimal() else key] = columns
    return found


def condition_columns(files: list[Series]) -> dict[str, list[Floats]]:
    """Those that every file has."""
    found = {}
    for name in CONDITIONS:
        columns = [
            _filled_in(file, n)
            for file in files
            for n in headings.ranked(name, file.grid.headings)[:1]
            if n not in (file.chosen.time, file.chosen.value, file.chosen.error)
        ]
        if len(whole := [x for x in columns if x is not None]) == len(files):
            found[name] = whole
    return found


def _airmass(file: Series) -> Floats:
    for column in headings.ranked("airmass", file.grid.headings):
        values = _filled_in(file, column)
        if (
            values is not None
            and _LIKELY_AIRMASS[0] < values.min() < values.max() < _LIKELY_AIRMASS[1]
        ):
            return values
    return np.ones(len(file.value))


def _asked_for(file: Series, name: str) -> Floats:
    grid, column = file.grid, find_column(file.grid, name)
    if column is None:
        raise FileProblem(
            grid.name,
            tr(
                "it has no column {name!r:.40} to detrend by. It has {columns}",
                name=name,
                columns=grid.labels(),
            ),
        )
    values = _filled_in(file, column)
    if column == file.chosen.value or values is None or not np.ptp(values):
        raise FileProblem(
            grid.name,
            tr(
                "column {column} cannot be used to detrend. Name one whose numbers vary, and "
                "that is not the brightness itself",
                column=grid.label(column),
            ),
        )
    return values


def _filled_in(file: Series, column: int) -> Floats | None:
    """A few gaps are bridged from their neighbours in time."""
    if file.grid.kinds[column] != "number":
        return None
    values, time = file.grid.numbers(file.grid.take([column])[0])[file.kept], file.times.days
    order = np.argsort(time)
    known = order[np.isfinite(values[order])]
    if len(known) < 0.8 * len(values):
        return None
    return np.where(np.isfinite(values), values, np.interp(time, time[known], values[known]))
