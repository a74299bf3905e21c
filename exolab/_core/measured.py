"""What the readers and the analyses agree on about a table of measurements."""

from decimal import Decimal

import numpy as np
from astropy.stats import mad_std
from astropy.table import Table
from numpy.typing import NDArray

from exolab._core.checks import Floats
from exolab._core.wording import Refusal

MOST_POINTS = 1_000_000
NIGHT = 0.6  # days: a run that is shorter than this is treated as one night from the ground
# Columns of a light curve that say how the observing went. A transit changes none of them.
CONDITIONS = ("sky", "seeing", "comparison", "x", "y")


def require_columns(table: Table, what: str, names: tuple[str, ...]) -> None:
    """Refuse anything but a table that has rows, and these columns with no empty entries."""
    if not isinstance(table, Table):
        example = ", ".join(f"{name!r}: ..." for name in names)
        raise TypeError(
            f"expected a table of {what}, got a {type(table).__name__}. Make one with "
            f"astropy.table.QTable({{{example}}})"
        )
    for name in names:
        if name not in table.colnames:
            raise Refusal(
                f"the table has no column {name!r}. It needs {', '.join(names[:-1])} and "
                f"{names[-1]}, and has {', '.join(table.colnames) or 'none'}"
            )
        if np.any(getattr(table[name], "mask", False)):
            raise Refusal(f"the column {name!r} has empty entries. Remove those rows")
    if len(table) == 0:
        raise Refusal("the table has no rows. If you picked some out, check the condition")


def instruments(table: Table) -> tuple[tuple[str, ...], NDArray[np.intp]]:
    """The instruments' names, and each row's index into them. With no such column there is one."""
    if "instrument" not in table.colnames:
        return ("",), np.zeros(len(table), dtype=np.intp)
    names, index = np.unique(np.asarray(table["instrument"], dtype=str), return_inverse=True)
    return tuple(names.tolist()), index


def point_to_point_scatter(flux: Floats) -> float:
    """One measurement's noise, from the jumps between neighbours, which a slow change spares."""
    jumps = np.diff(flux)
    return float(mad_std(jumps) or np.std(jumps)) / np.sqrt(2)


def first_copies(time: Floats, values: Floats) -> NDArray[np.intp]:
    """For each row, the first row with the very same time and value."""
    _, first, same = np.unique(time + 1j * values, return_index=True, return_inverse=True)
    return np.asarray(first[same], dtype=np.intp)


def last_digit(number: float) -> float:
    """What the last digit counts, as the number would be typed: 0.01 for 4.23."""
    return 10.0 ** int(Decimal(f"{number:.12g}").as_tuple().exponent)
