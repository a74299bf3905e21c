"""Takes a student's answers in a notebook. It knows their units, and never their values."""

import hashlib
import re
from dataclasses import dataclass
from typing import Any

import astropy.units as u
from IPython.core.getipython import get_ipython
from IPython.display import display

from exolab._answers import (
    PLAIN,
    Feedback,
    echo,
    quantity_text,
    reply,
    understand,
    unit_meant,
    unit_name,
)
from exolab._core.language import ENGLISH, speaking, tr
from exolab._core.wording import Refusal, unknown_name

MIME_TYPE = "application/vnd.exolab.answer+json"
OPEN = "open"
LONGEST = 10_000


@dataclass(frozen=True, repr=False)
class Receipt:
    """Its display stores the answer in the notebook, so that marking need not run anything."""

    part: str
    text: str
    message: str
    cell: str

    def __repr__(self) -> str:
        return self.message

    def show(self) -> None:
        record = {"part": self.part, "text": self.text, "cell": self.cell}
        display({"text/plain": self.message, MIME_TYPE: record}, raw=True)  # type: ignore[no-untyped-call]

    def _ipython_display_(self) -> None:
        """It has been shown already, wherever in its cell it was made."""


class Sheet:
    """`parts` gives each part a unit of the right kind, a list of its options, or "open"."""

    def __init__(self, code: str, parts: dict[str, str | list[str]], *, version: int = 1) -> None:
        if version > 1:
            raise Refusal(tr("this sheet was made by a later release. Upgrade exolab"))
        self.code, self._parts = code, parts

    def answer(self, part: str, entry: Any = "") -> Receipt:
        """Give text, such as "3.1 km/s", or a Quantity. The reply says whether it can be read."""
        if part not in self._parts:
            raise Refusal(unknown_name("part", part, self._parts))
        with speaking(ENGLISH):  # what is handed in is the same in every language
            text = _as_text(entry)
        history = getattr(get_ipython(), "history_manager", None)
        source = history.input_hist_raw[-1] if history else ""
        said = _reply(text, _as_text(entry), self._parts[part], is_typed=isinstance(entry, str))
        receipt = Receipt(part, text, said, fingerprint(source))
        if history:
            receipt.show()
        return receipt

    def __repr__(self) -> str:
        return tr("Sheet {code}", code=self.code)


def fingerprint(source: str) -> str:
    """Shows whether a cell was changed after it was run."""
    return hashlib.sha256("".join(source.split()).encode(errors="replace")).hexdigest()[:12]


def option_in(text: str, options: list[str]) -> str | None:
    """The option that "b", "(B)" or "line 2" means, in English, German or Danish."""
    label = re.sub("^(LINE|ZEILE|LINJE)", "", text.upper()).strip(" ().")
    return label if label in options else None


def _as_text(entry: Any) -> str:
    if isinstance(entry, str) or entry is None or entry is Ellipsis:
        return entry[:LONGEST].strip() if isinstance(entry, str) else ""
    try:
        quantity = u.Quantity(entry, dtype=float)
        known = unit_meant(unit_name(quantity.unit))
        return quantity_text(quantity if known else quantity.decompose(), 6, trim=True)
    except (TypeError, ValueError):
        return str(entry)[:LONGEST].strip()


def _reply(text: str, shown: str, form: str | list[str], is_typed: bool) -> str:
    if not text:
        return tr("Not answered yet. Type between the quotes, and run the cell again.")
    if form == OPEN:
        return tr("Noted.")
    noted = tr("Noted: {answer}.", answer=shown)
    no_verdict = tr("(That does not say whether it is right.)")
    if isinstance(form, list):
        if not option_in(text, form):
            return "⚠ " + tr("Answer with one of {options}.", options=", ".join(form))
        return f"{noted} {no_verdict}"
    found = understand(text, unit.dimension if (unit := unit_meant(form)) else PLAIN, form)
    if isinstance(found, Feedback):
        return f"⚠ {found.message}"
    if form == "%" and not found[0].unit:
        return f"⚠ {reply('percent').message}"
    return f"{noted} {echo(found if is_typed else found[:1])}. {no_verdict}"
