"""What a student entered, read from a notebook or an answer file. Nothing in either is ever run."""

import ast
import json
import re
import warnings
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from exolab._core.language import tr
from exolab._core.wording import Refusal
from exolab._files.tables import decode
from exolab.homework._in_notebook import LONGEST, MIME_TYPE, fingerprint
from exolab.homework._key import SHEET_CODE, SHEET_VERSION
from exolab.homework._marking.own_code import own_code

_CALL = re.compile(r"""^[ \t]*(?:print\()?\w+\.answer\(\s*["'](\w+)["']\s*,?""", re.MULTILINE)
_BLANK_CALL = re.compile(r"""\w+\.answer\(\s*["']\w+["'][\s,"']*\)""")
_LONGEST_CELL = 100_000
_UNITS_ONLY = re.compile(
    r"[-+]?[\d.]+(e[-+]?\d+)?( \* 10 \*\* \(?-?\d+\)?)?( [*/] u\.\w+( \*\* -?\d)?)*"
)


class TypedEntry(NamedTuple):
    """`doubt` says why the text cannot be taken for the answer."""

    text: str
    doubt: str = ""


@dataclass
class HandIn:
    """`entries` has, for each part, one from every cell that answers it.

    Answer files that grew out of one another have the same `draft`. `own_code` is HTML.
    """

    file: str
    code: str
    entries: dict[str, list[TypedEntry]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    saved: str = ""
    draft: str = ""
    own_code: str = ""

    def entry(self, label: str) -> TypedEntry:
        """The one to mark."""
        if not (entries := self.entries.get(label)):
            return TypedEntry(
                "", tr("Its cell was deleted, or retyped so that it cannot be found.")
            )
        typed = list(
            dict.fromkeys(TypedEntry(x.text.strip(), x.doubt) for x in entries if x.text.strip())
        )
        if len(typed) > 1:
            return TypedEntry(
                "  |  ".join(x.text for x in typed[:5]), tr("There are different answers to it.")
            )
        return typed[0] if typed else TypedEntry("")

    @cached_property
    def answers(self) -> dict[str, str]:
        """Of the parts that are not blank."""
        return {label: text for label in self.entries if (text := self.entry(label).text)}


class Unusable(Refusal):
    """A file that cannot be marked. `code` is its sheet, if that can be told."""

    def __init__(self, problem: str, code: str = "") -> None:
        super().__init__(problem)
        self.code = code


def read_hand_in(name: str, content: bytes, labels: Collection[str]) -> HandIn:
    try:
        text = decode(content)[0]
    except UnicodeError:
        text = content.decode("utf-8", "replace")
    codes = list(dict.fromkeys(SHEET_CODE.findall(text)))
    code = codes[0] if len(codes) == 1 else ""
    if not text.strip():
        raise Unusable(tr("it is empty"))
    if text.lstrip().startswith("<") and 'id="sheet"' in text:
        raise Unusable(
            tr('it is a web page. The answers are in the file from "Save my answers"'), code
        )
    if not text.lstrip().startswith("{"):
        raise Unusable(tr("it is neither a notebook nor an answer file"), code)
    if re.match(r'\s*{\s*"format":\s*"exolab-(key|decisions)"', text):
        raise Unusable(tr("it is a key or a file of decisions, and neither is taken from the pile"))
    try:
        stored = json.loads(text, strict=False)
        about = stored.get("metadata", {}).get("exolab", {}) if "cells" in stored else stored
        if about.get("version", 1) > SHEET_VERSION:
            raise Unusable(
                tr("a later release made it. Upgrade exolab, or use a later edition of the book"),
                code,
            )
        if not codes:
            raise Unusable(tr("it has no sheet code, so it cannot be told whose it is"))
        if len(codes) > 1:
            raise Unusable(
                tr("it has the codes of several sheets: {codes}", codes=", ".join(codes[:4])),
                codes[0],
            )
        hand_in = HandIn(name, code)
        if "cells" in stored:
            _read_cells(stored["cells"], labels, hand_in)
            hand_in.own_code = own_code(stored["cells"])
        else:
            answers = ((x, stored["answers"][x]) for x in labels if x in stored["answers"])
            hand_in.entries = {
                x: [TypedEntry("" if y is None else str(y)[:LONGEST])] for x, y in answers
            }
            hand_in.saved, hand_in.draft = (str(stored.get(x, ""))[:40] for x in ("saved", "draft"))
    except Unusable:
        raise
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise Unusable(tr("it is damaged, or cut short"), code) from None
    return hand_in


def _read_cells(cells: list[dict[str, Any]], labels: Collection[str], hand_in: HandIn) -> None:
    for cell in cells:
        source = "".join(cell.get("source", ""))
        shown = (output.get("data", {}).get(MIME_TYPE) for output in cell.get("outputs", []))
        receipts = {receipt["part"]: receipt for receipt in shown if receipt}
        for label, entry, is_literal in _calls(source[:_LONGEST_CELL]):
            if label not in labels:
                hand_in.notes.append(
                    tr("A cell answers {part}, which is not a part of this sheet.", part=label[:20])
                )
                continue
            if cell.get("cell_type") != "code":
                hand_in.notes.append(
                    tr(
                        "The cell for {part} was turned into text, and read as it stands.",
                        part=label,
                    )
                )
            found = (
                TypedEntry(entry) if is_literal else _calculated(entry, receipts.get(label), source)
            )
            if (
                not found.text.strip()
                and _BLANK_CALL.sub("", source).strip()
                and source.count(".answer") == 1
            ):
                found = TypedEntry(
                    source[:LONGEST], tr("Its quotes are empty, but there is more in its cell.")
                )
            hand_in.entries.setdefault(label, []).append(found)
    if not any(cell.get("execution_count") or cell.get("outputs") for cell in cells):
        hand_in.notes.append(tr("The notebook was never run, or its outputs were cleared."))


def _calculated(expression: str, receipt: dict[str, Any] | None, source: str) -> TypedEntry:
    if receipt and receipt.get("cell") == fingerprint(source):
        return TypedEntry(str(receipt["text"])[:LONGEST])
    if _UNITS_ONLY.fullmatch(expression):
        return TypedEntry(expression)
    return TypedEntry(
        expression, tr("It is a calculation, and the notebook holds no result for it.")
    )


def _calls(source: str) -> list[tuple[str, str, bool]]:
    """Each answer's part and text, and whether that text is the answer itself."""
    if ".answer" not in source:
        return []
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(re.sub(r"^[%!].*", "", source, flags=re.MULTILINE))
        return [found for node in ast.walk(tree) if (found := _call(node))]
    except (SyntaxError, ValueError, MemoryError, RecursionError):
        # Most often the quotes are missing. What was typed is still plain to see.
        _, *pieces = _CALL.split(source)
        typed = (rest.rpartition(")")[0] or rest for rest in pieces[1::2])
        return [
            (x, y.strip(" \n\"'“”„")[:LONGEST], True)
            for x, y in zip(pieces[::2], typed, strict=True)
        ]


def _call(node: ast.AST) -> tuple[str, str, bool] | None:
    if not (isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "answer"):
        return None
    arguments = [*node.args, *(keyword.value for keyword in node.keywords)]
    if not (arguments and isinstance(part := arguments[0], ast.Constant)):
        return None
    entry, *extra = [*arguments[1:], ast.Constant("")]
    if isinstance(entry, ast.Constant) and len(extra) < 2:
        return (
            str(part.value),
            "" if entry.value in (None, ...) else str(entry.value)[:LONGEST],
            True,
        )
    text = ", ".join(map(ast.unparse, [entry, *extra[:-1]]))[:LONGEST]
    return str(part.value), text, False
