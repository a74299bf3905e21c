"""The analysis's sentences, and the two kinds that need telling apart."""

import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from exolab._core.language import tr, tr_n
from exolab._core.wording import Refusal

_SENTENCES = tomllib.loads(Path(__file__).with_name("sentences.toml").read_text("utf-8"))


def say(key: str, /, **blanks: Any) -> str:
    section, name = key.split(".")
    if isinstance(words := _SENTENCES[section][name], dict):
        return tr_n(words["one"], words["other"], blanks["count"], **blanks)
    return tr(words, **blanks)


class Doubt(str):
    """A note that undermines the result, and so is shown beside it."""

    __slots__ = ()


class GridRefusal(Refusal):
    """The trial periods are too many, or none. `shortest` is a limit in days that would do."""

    def __init__(self, message: str, shortest: float | None = None) -> None:
        super().__init__(message)
        self.shortest = shortest


@contextmanager
def advising_on_limits() -> Iterator[None]:
    """For the functions that take shortest= and longest=. The commands have no such options."""
    try:
        yield
    except GridRefusal as error:
        key = "grid.narrow_it" if error.shortest else "grid.set_limits"
        advice = say(key, argument=f"shortest={error.shortest or 0:.2g} * u.day")
        raise Refusal(f"{error}. {advice}") from None
