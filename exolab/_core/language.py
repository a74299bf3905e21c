"""The library's words and numbers, in the language of the course in use.

A translated course holds a compiled gettext catalogue, and what Babel knows of its language. So
Babel itself is not needed here, which spares a browser its 10 MB. _web/language.js is the twin.
"""

import gettext
import json
import os
import re
import string
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

from exolab._core import course
from exolab._core.wording import Refusal

RECORD, CATALOGUE = f"{course.LOCALE}edition.json", f"{course.LOCALE}library.mo"
RECORD_VERSION = 1
STILL_ENGLISH = "[EN]"  # ends a passage whose translation is missing or out of date
TIMES = re.compile(r"(?<=\s)×(?=\s)")
_SEPARATOR = re.compile(r"(?<=\d)(?:\.(?=\d)|,(?=\d{3}))")


@dataclass(frozen=True, eq=False)
class Language:
    """`plurals` has a count for each of the plural categories of Unicode's CLDR."""

    code: str = "en"
    decimal: str = "."
    group: str = ","
    times: str = "×"
    plurals: dict[str, int] = field(default_factory=lambda: {"one": 1, "other": 2})
    messages: gettext.NullTranslations = field(default_factory=gettext.NullTranslations)


ENGLISH = Language()
_forced: ContextVar[Language | None] = ContextVar("language", default=None)


def language() -> Language:
    return _forced.get() or language_of(_course_at(os.environ.get(course.VARIABLE), Path.cwd()))


def language_of(own: course.Course) -> Language:
    try:
        return _loaded(own.book, (own.book / CATALOGUE).stat().st_mtime_ns)
    except OSError:
        return ENGLISH


@contextmanager
def speaking(chosen: Language) -> Iterator[None]:
    """Whatever the course's language is."""
    token = _forced.set(chosen)
    try:
        yield
    finally:
        _forced.reset(token)


def tr(message: str, /, **blanks: Any) -> str:
    """A whole sentence or label. Its {blanks} are filled as by `str.format`."""
    return _filled(language().messages.gettext(message), blanks)


def tr_n(one: str, many: str, count: float, /, **blanks: Any) -> str:
    """A message that depends on a number, which fills the blank {count} unless that is given."""
    whole = int(count) if count % 1 == 0 else 2  # gettext has no form for fractions
    return _filled(language().messages.ngettext(one, many, whole), {"count": count} | blanks)


def tr_in(context: str, message: str, /, **blanks: Any) -> str:
    """For a word whose translation depends on where it stands."""
    return _filled(language().messages.pgettext(context, message), blanks)


def tr_later(message: str) -> str:
    """Marks a constant for the catalogue. The language is known only when it is passed to `tr`."""
    return message


def localised(numbers: str) -> str:
    """Numbers as Python prints them, with the language's signs between them."""
    own = language()
    if own is ENGLISH:
        return numbers
    numbers = TIMES.sub(own.times, numbers)
    return _SEPARATOR.sub(lambda found: own.decimal if found[0] == "." else own.group, numbers)


class _Formatter(string.Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return (
            localised(text) if hasattr(value, "__float__") and not isinstance(value, str) else text
        )


def _filled(message: str, blanks: dict[str, Any]) -> str:
    return _Formatter().vformat(message, (), blanks) if blanks else message


@lru_cache(maxsize=8)
def _course_at(_chosen: str | None, _folder: Path) -> course.Course:
    return course.current()


@lru_cache(maxsize=8)
def _loaded(book: Path, _changed: int) -> Language:
    record = json.loads((book / RECORD).read_bytes())
    if record.pop("version") > RECORD_VERSION:
        raise Refusal("a later release translated this course. Upgrade exolab")
    with (book / CATALOGUE).open("rb") as compiled:
        return Language(**record, messages=gettext.GNUTranslations(compiled))
