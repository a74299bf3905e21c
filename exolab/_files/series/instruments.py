"""Which instrument made each row, even if no heading says so."""

import numpy as np
from numpy.typing import NDArray

from exolab._core.checks import Floats
from exolab._core.language import tr
from exolab._core.phrases import advised
from exolab._core.wording import Refusal, printable
from exolab._files.series.cells import Cells
from exolab._files.series.columns import Chosen, roles_read
from exolab._files.series.grid import Grid, option

_MOST_LEVELS, _SMALL_TABLE = (
    8,
    2e6,
)  # instruments, and cells, for which unknown columns are examined
_EXPLAINED = 0.5  # of the variance: a column that sorts the values so well sets their level
_INTERLEAVED = 0.2  # of the rows. Neither nights nor transits take turns so often


def unheaded_instruments(
    grid: Grid, chosen: Chosen, days: Floats, values: Floats, keep: NDArray[np.bool_]
) -> tuple[int, Cells] | None:
    """A column that names the instrument under a heading that we do not know, and its cells."""
    spare = [
        n for n in range(len(grid.kinds)) if n not in (chosen.time, chosen.value, chosen.error)
    ]
    if not 0 < len(spare) * len(keep) < _SMALL_TABLE:
        return None
    for column, cells in zip(spare, grid.take(spare), strict=True):
        labels, group = np.unique(np.asarray(cells)[keep], return_inverse=True)
        if not 1 < len(labels) <= min(_MOST_LEVELS, keep.sum() / 3):
            continue
        means = np.bincount(group, values[keep]) / np.bincount(group)
        if np.var(means[group]) <= _EXPLAINED * np.var(values[keep]):
            continue
        if np.mean(np.diff(group[np.argsort(days)]) != 0) > _INTERLEAVED:
            grid.notes.append(roles_read(grid, {"instrument": column}))
            return column, cells
        if chosen.error is not None:
            listed = ",".join(str(n + 1) for n in (chosen.time, chosen.value, chosen.error, column))
            said = tr(
                "The values have another level for each entry in column {column}.",
                column=grid.label(column),
            )
            advice = tr(
                "If it names the instrument, use {option}.", option=option("columns", listed)
            )
            grid.notes.append(advised(said, advice))
    return None


def instruments_in(
    grid: Grid, chosen: Chosen, cells: Cells, keep: NDArray[np.bool_]
) -> NDArray[np.str_] | None:
    typed, which = np.unique(np.asarray(cells, dtype=str)[keep], return_inverse=True)
    spellings: dict[str, str] = {}
    cleaned = [printable(name).strip()[:60] for name in typed]
    labels = np.array([spellings.setdefault(name.casefold(), name) for name in cleaned])
    if len(spellings) > min(30, max(2, keep.sum() / 3)):
        column = grid.label(chosen.instrument or 0)
        if chosen.asked > 3:
            said = tr(
                "column {column} has too many different entries to be the instrument.",
                column=column,
            )
            rest = f"{chosen.time + 1},{chosen.value + 1},{(chosen.error or 0) + 1}"
            raise Refusal(
                advised(said, tr("Leave it out, as in {option}", option=option("columns", rest)))
            )
        grid.notes.append(
            tr(
                "Column {column} has too many different entries to be the instrument, and was "
                "ignored.",
                column=column,
            )
        )
        return None
    return labels[which]
