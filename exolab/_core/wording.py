"""Refusals and progress. language.py needs these, so whatever is translated is in phrases.py."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from pathlib import Path

# Told what share of a long job is done.
Progress = Callable[[float], None]


class Refusal(ValueError):
    """Something that the user can put right. The message says how.

    Any other ValueError, such as NumPy's, is exolab's fault and is never shown as the user's.
    """


@contextmanager
def about(place: str) -> Iterator[None]:
    """Put the name of a file, or of a key in it, in front of any refusal."""
    try:
        yield
    except Refusal as refusal:
        raise Refusal(f"{place}: {refusal}") from None


def unknown_name(what: str, name: object, known: Iterable[str], remedy: str = "") -> str:
    """Say that a name is not known, with the likeliest intended one and a remedy or all choices."""
    choices = list(known)
    by_folded = {choice.casefold(): choice for choice in choices}
    close = get_close_matches(str(name).casefold(), by_folded, n=1)
    guess = f" Did you mean {by_folded[close[0]]!r}?" if close else ""
    remedy = remedy or f"Choose from: {', '.join(map(repr, choices))}"
    return f"there is no {what} called {name!r:.60}.{guess} {remedy}"


def printable(text: str) -> str:
    """Someone's text, without the characters that would steer a terminal or reorder a line."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]", " ", text)


def in_use(path: str | Path) -> str:
    """Why a file that exists may be denied. Windows says no more than that of an open file."""
    sheet = Path(path).suffix.lower() in (".csv", ".xlsx", ".xls")
    return (
        f"it is probably open in {'Excel or ' * sheet}another program. Close it there, and try "
        "again. If it is not open, check that you have the right to use it"
    )
