"""Files that name their star in each row, and may hold several."""

import re

import numpy as np
from numpy.typing import NDArray

from exolab._core.language import tr
from exolab._core.phrases import advised, named
from exolab._core.wording import Refusal, printable
from exolab._files.series import headings
from exolab._files.series.cells import Cells
from exolab._files.series.grid import Grid, option

_SAME_PLACE = 1 / 60  # degrees
_PRECESSION = 0.6406, 0.2784  # degrees from 1950 to 2000: the usual m and n
_MOST_NAMED = 6
_ROWS_FOR_A_STAR = 5  # the fewest that could show an orbit


def rows_of_one_star(grid: Grid, target: str | None, used: list[int]) -> NDArray[np.bool_]:
    """`target` is a star's name, or "all". A row with no name belongs to any star."""
    everything = np.ones(len(grid.lines), dtype=bool)
    if str(target).lower() == "all":
        return everything
    typed, which = np.unique(_names_by_row(grid, target, used), return_inverse=True)
    keys = np.array([_key(name) for name in typed])[which]
    names = {_key(name): printable(name)[:40] for name in typed if _key(name)}
    if target is not None and _key(target) in names:
        grid.names_the_target = True
        return np.isin(keys, [_key(target), ""])
    if not names or (len(names) == 1 and target is None):
        said = " ".join([grid.name, grid.prose, *grid.stated.values()])
        grid.names_the_target = target is not None and _key(target) in _key(said)
        return everything
    listed, as_one = named(names.values(), _MOST_NAMED), option("target", "all")
    if len(names) == 1:
        name = printable(str(target))[:40]
        said = tr("its rows name only {names}, and not {name}.", names=listed, name=name)
        raise Refusal(advised(said, tr("If that is your star, use {option}", option=as_one)))
    if target is None and _are_at_one_place(grid):
        grid.notes.append(
            tr("The names {names} are at one position, and are taken for one star.", names=listed)
        )
        return everything
    counts = {key: np.count_nonzero(keys == key) for key in [*names][:1000]}
    fullest = max(counts, key=lambda key: counts[key])
    said = tr("it holds {count} different stars: {names}.", count=len(names), names=listed)
    if counts[fullest] > 1:
        said = advised(said, tr("Choose one, as in {option}.", option=option("target", fullest)))
    advice = tr("If they are one star under several names, use {option}", option=as_one)
    raise Refusal(advised(said, advice))


def stars_in(grid: Grid) -> list[str]:
    """Their names, to offer as choices."""
    names = dict.fromkeys(_names_by_row(grid, None, []).tolist())
    return list({_key(name): printable(name)[:40] for name in names if name}.values())


def _names_by_row(grid: Grid, target: str | None, used: list[int]) -> NDArray[np.str_]:
    """From the column that holds the target, or else from one whose heading says so."""
    headed = [n for n in headings.ranked("star", grid.headings) if n not in used]
    texts = [n for n, kind in enumerate(grid.kinds) if kind == "text" and target is not None]
    columns = list(dict.fromkeys(headed + texts))
    found = (
        {n: _as_text(cells) for n, cells in zip(columns, grid.take(columns), strict=True)}
        if columns
        else {}
    )
    for names in found.values():
        if target is not None and _key(target) in map(_key, np.unique(names)):
            return names
    for n in headed:  # a vague heading may stand over the names of pictures, one for each row
        is_plain = grid.kinds[n] == "text" and headings.names_stars(grid.headings[n])
        if is_plain or len(np.unique(found[n])) <= len(grid.lines) / _ROWS_FOR_A_STAR:
            return found[n]
    return np.full(len(grid.lines), "")


def _as_text(cells: Cells) -> NDArray[np.str_]:
    return (
        np.char.mod("%.15g", cells) if isinstance(cells, np.ndarray) else np.array(cells, dtype=str)
    )


def _key(name: str) -> str:
    """HAT-P-16 and HATP16 are one name, but BD+20 and BD-20 are not."""
    return re.sub(r"[\W_]", "", str(name).replace("+", "P")).upper()


def _are_at_one_place(grid: Grid) -> bool:
    """Some instruments give positions for the equinox of 1950."""
    columns = [n for x in ("ra", "dec") for n in headings.ranked(x, grid.headings)[:1]]
    if len(columns) < 2 or any(grid.kinds[n] != "number" for n in columns):
        return False
    ra, dec = map(grid.numbers, grid.take(columns))
    m, n = _PRECESSION
    angle, tilt = np.radians(ra), np.radians(dec)
    later = ra + m + n * np.sin(angle) * np.tan(tilt), dec + n * np.cos(angle)

    def near(row: int, other_ra: np.ndarray, other_dec: np.ndarray) -> NDArray[np.bool_]:
        across = ((other_ra - ra[row] + 180) % 360 - 180) * np.cos(tilt[row])
        return np.asarray(np.hypot(across, other_dec - dec[row]) < _SAME_PLACE)

    ends = int(ra.argmin()), int(ra.argmax())
    return any(np.all(near(row, ra, dec) | near(row, *later)) for row in ends)
