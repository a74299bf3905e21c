"""A file's columns, before anything is known of what they mean."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from exolab._core.checks import Floats
from exolab._core.language import tr, tr_n
from exolab._core.phrases import advised, named
from exolab._files.series.cells import Cells, Kind, numbers

# What `option` writes, with the argument's name as its group.
OPTION = re.compile(r'(\w+)=(?:"[^"]*"|[\d.]+) \(--[\w-]+ [^)]*\)')


@dataclass
class Grid:
    """`take` returns whole columns, and `lines` has each row's line number.

    `headings` are empty strings if the file has none. `stated` holds what the file declares, by
    lower-case keyword, and `prose` its other text. `notes` gathers what the user should be told.
    """

    name: str
    headings: list[str]
    kinds: list[Kind]
    lines: NDArray[np.intp]
    take: Callable[[list[int]], list[Cells]]
    stated: dict[str, str] = field(default_factory=dict)
    prose: str = ""
    decimal_marks: set[str] = field(default_factory=set)
    is_text: bool = True
    notes: list[str] = field(default_factory=list)
    names_the_target: bool = False

    def numbers(self, cells: Cells) -> Floats:
        return numbers(cells, self.decimal_marks)

    def label(self, column: int) -> str:
        return f'"{self.headings[column][:40]}"' if self.headings[column] else str(column + 1)

    def labels(self) -> str:
        return named(map(self.label, range(len(self.headings))), most=12)

    def statement(self, keywords: str) -> str:
        """The values of the keywords that match a pattern."""
        return " ".join(value for key, value in self.stated.items() if re.fullmatch(keywords, key))

    def note_rows(self, what: str, lines: list[int]) -> None:
        """Such as "Dropped 2 rows with no error: lines 4, 9."."""
        count, listed = len(lines), named(map(str, lines))
        if self.is_text:
            places = tr_n("line {numbers}", "lines {numbers}", count, numbers=listed)
        else:
            places = tr_n("row {numbers}", "rows {numbers}", count, numbers=listed)
        self.notes.append(f"{what}: {places}.")


def option(name: str, value: str) -> str:
    """How to give an argument, in Python and on the command line."""
    typed = value if re.fullmatch(r"[\d.]+", value) else f'"{value}"'
    return f"{name}={typed} (--{name.replace('_', '-')} {value})"


def if_not(assumed: str, name: str, value: str) -> str:
    """A note of what was assumed, with the argument that overrules it."""
    return advised(assumed, tr("If not, use {option}.", option=option(name, value)))


def say_which(doubt: str, name: str, *values: str) -> str:
    """A refusal, with the two arguments that would settle it."""
    one, other = (option(name, value) for value in values)
    return advised(doubt, tr("Say which with {one} or {other}", one=one, other=other))
