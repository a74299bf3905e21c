"""Puts the measurements of one or more files into one table, on one count of days."""

from typing import Any

import astropy.units as u
import numpy as np
from astropy.table import QTable

from exolab._core.language import tr, tr_n
from exolab._core.measured import first_copies
from exolab._core.phrases import advised
from exolab._core.wording import Refusal, printable
from exolab._files.series.grid import option
from exolab._files.series.rows import Series
from exolab._files.series.times import JULIAN, ZEROS
from exolab._files.tables import FileProblem


class _NotedTable(QTable):
    """A table that shows what its reader assumed, wherever it is shown."""

    def __repr__(self) -> str:
        return self._with_notes(super().__repr__())

    def __str__(self) -> str:
        return self._with_notes(super().__str__())

    def _repr_html_(self) -> None:
        return None

    def _with_notes(self, table: str) -> str:
        return "\n".join([table, *(tr("Note: {text}", text=x) for x in self.meta.get("notes", []))])


def overridden(files: list[Series], stated: list[Any], argument: object) -> list[bool]:
    """An argument goes to the files that state nothing, or to all if there are none such."""
    applies = [each is None or None not in stated for each in stated]
    for file, it_applies in zip(files, applies, strict=True):
        if argument is not None and not it_applies:
            file.grid.notes.append(
                tr(
                    "It states its own, so your {argument} went to the other files.",
                    argument=str(argument),
                )
            )
    return applies


def joined(
    files: list[Series], columns: dict[str, list[Any]], time_zero: str | float | None
) -> QTable:
    """`columns` has, for each name, an array for each file."""
    _set_zeros(files, time_zero)
    days = np.concatenate([file.times.days + (file.times.zero or 0) for file in files])
    table = _NotedTable(
        {"time": days * u.day} | {name: np.concatenate(x) for name, x in columns.items()}
    )
    several = len(files) > 1
    notes = [f"{file.grid.name}: " * several + note for file in files for note in file.grid.notes]

    values = np.concatenate([file.value for file in files])
    source = np.repeat(np.arange(len(files)), [len(file.value) for file in files])
    if (again := source != source[first_copies(days, values)]).any():
        notes.append(
            tr_n(
                "Dropped {count} row that an earlier file has too.",
                "Dropped {count} rows that an earlier file has too.",
                again.sum(),
            )
        )
        table = table[~again]
    scales = list(dict.fromkeys(file.times.scale for file in files))
    if len(scales) > 1:
        listed = ", ".join(scale or tr("not stated") for scale in scales)
        notes.append(
            tr(
                "The files' time scales differ ({scales}), and were not converted. Their clocks "
                "may disagree by up to ten minutes.",
                scales=listed,
            )
        )
    table.meta = {
        "notes": list(map(printable, notes)),
        "time_scale": (scales[0] or "not stated") if len(scales) == 1 else "mixed",
        "julian_dates": files[0].times.zero is not None,
    }
    return table


def _set_zeros(files: list[Series], time_zero: str | float | None) -> None:
    if time_zero is not None:
        zero = _as_number(time_zero)
        applies = overridden(files, [file.times.zero for file in files], time_zero)
        for file in (file for file, it_applies in zip(files, applies, strict=True) if it_applies):
            if not JULIAN[0] < zero + np.median(file.times.days) < JULIAN[1]:
                raise FileProblem(
                    file.grid.name,
                    tr(
                        "adding {zero:.10g} to its first time, {time:.10g}, does not give a "
                        "Julian date of our era. Check the time's zero point",
                        zero=zero,
                        time=file.times.days[0],
                    ),
                )
            file.times.zero = zero
    unknown = [file for file in files if file.times.zero is None]
    apart = np.ptp([np.median(file.times.days) for file in files]) > 20_000
    example = option("time_zero", "2450000")
    if unknown and (apart or len(unknown) < len(files)):
        said = tr(
            "it does not say what its times count from, so they cannot be joined to the other "
            "files'."
        )
        advice = tr("Give the Julian date of its zero, as in {option}", option=example)
        raise FileProblem(unknown[0].grid.name, advised(said, advice))
    said = tr("The times' zero point is not stated, so they are left as they are.")
    if len(files) > 1:
        said = tr(
            "The times' zero point is not stated, so they are left as they are, and taken to "
            "count from the same day in every file."
        )
    for file in files:
        if file.times.zero is None:
            file.grid.notes.append(advised(said, tr("To set it, use {option}.", option=example)))
        elif file.times.zero:
            file.grid.notes.append(
                tr("Added {zero:.10g} to the times, to give Julian dates.", zero=file.times.zero)
            )


def _as_number(time_zero: Any) -> float:
    try:
        named = ZEROS.get(str(time_zero).upper(), time_zero)
        return float(u.Quantity(named if not isinstance(named, str) else float(named), u.day).value)
    except (TypeError, ValueError):
        raise Refusal(
            f"the time's zero point must be a Julian date such as 2450000, or one of "
            f"{', '.join(ZEROS)}, got {time_zero!r:.40}"
        ) from None
