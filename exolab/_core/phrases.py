"""Lists, numbers and advice as a report gives them, and numbers as a user types them."""

import math
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import islice
from typing import Any

from exolab._core.language import language, localised, tr
from exolab._core.wording import Refusal

CREDIT_KEYS = ("credit", "changes")  # in the meta of a bundled table, these are messages
_for_a_page: ContextVar[dict[str, str]] = ContextVar("advice")


def advised(said: str, advice: str, on_a_page: str = "") -> str:
    """With a sentence about arguments or flags, for which a page has buttons or other words."""
    _for_a_page.get({})[advice] = on_a_page
    return f"{said} {advice}".strip()


@contextmanager
def noting_advice() -> Iterator[dict[str, str]]:
    """Gathers the advice that is given meanwhile, each with what a page says in its place."""
    token = _for_a_page.set(given := dict[str, str]())
    try:
        yield given
    finally:
        _for_a_page.reset(token)


def credited(meta: dict[str, Any]) -> dict[str, Any]:
    """The meta of a bundled table, with its sentences in the course's language."""
    return meta | {key: tr(meta[key]) for key in CREDIT_KEYS}


def named(items: Iterable[str], most: int = 8) -> str:
    """The first few, as in "a, b and others". Semicolons part them if they hold decimal commas."""
    first = list(islice(items, most + 1))
    has_commas = language().decimal == "," and any(re.search(r"\d,\d", x) for x in first)
    listed = ("; " if has_commas else ", ").join(first[:most])
    return tr("{items} and others", items=listed) if len(first) > most else listed


def chance(probability: float) -> str:
    """A probability that is only an estimate."""
    if probability < 1e-6:
        return tr("below one in a million")
    return localised(f"{100 * probability:{'.1g' if probability < 0.095 else '.0f'}} %")


def with_error(value: float, error: float) -> str:
    """`value ± error`, both rounded to the second digit of the error."""
    if not 0 < error < math.inf:
        return localised(f"{value:.6g}") if error == 0 else tr("{value:.6g} ± unknown", value=value)
    decimals = max(0, 1 - math.floor(math.log10(error)))
    return localised(f"{value:.{decimals}f} ± {error:.{decimals}f}")


def positive_number(text: str) -> float:
    try:
        number = float(text.replace(",", "."))
    except ValueError:
        number = math.nan
    if not 0 < number < math.inf:
        raise Refusal(tr("expected a number above zero, with no unit, not {text!r}", text=text))
    return number


def number_with_error(text: str) -> tuple[float, float]:
    """Reads "1.09 ± 0.05" and "1.09+-0.05". With no error given, it is 0."""
    value, *error = re.split(r"\+/?-|±", text, maxsplit=1)
    return positive_number(value), positive_number(error[0]) if error else 0
