"""Finds the messages in a script or a table of sentences, and translates them where they stand."""

import ast
import json
import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from exolab._core.language import Language

TABLES = ("replies.json", "sentences.toml")  # all the text in a file of this name is messages
_QUOTED = r""""(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'"""
_TEXT = rf"(?:{_QUOTED})(?:\s*\+\s*(?:{_QUOTED}))*"
_CALL = re.compile(rf"\b(?:tr\(\s*({_TEXT})|(trN|trIn)\(\s*({_TEXT}),\s*({_TEXT}))")


class Message(NamedTuple):
    """gettext's msgid, msgctxt and msgid_plural."""

    text: str
    context: str = ""
    plural: str = ""


def in_script(source: str) -> Iterator[Message]:
    return map(_message, _CALL.finditer(source))


def in_table(table: Any) -> list[Message]:
    found: list[Message] = []
    _mapped(table, found.append)
    return found


def translated_script(source: str, language: Language) -> str:
    def call(found: re.Match[str]) -> str:
        words = json.dumps(_translation(_message(found), language), ensure_ascii=False)
        words = words.replace("<", r"\u003c")  # a translation must not end the script's element
        return {"trN": f'trN({words}, ""', "trIn": f'trIn("", {words}'}.get(found[2], f"tr({words}")

    source = source.replace('const LANGUAGE = "en";', f'const LANGUAGE = "{language.code}";')
    source = source.replace('const TIMES = "×";', f"const TIMES = {json.dumps(language.times)};")
    return _CALL.sub(call, source)


def translated_table(table: Any, language: Language) -> Any:
    return _mapped(table, lambda message: _translation(message, language))


def _message(call: re.Match[str]) -> Message:
    first, *second = (
        "".join(map(ast.literal_eval, re.findall(_QUOTED, text)))
        for text in call.group(1, 3, 4)
        if text
    )
    return Message(second[0], first) if call[2] == "trIn" else Message(first, "", *second)


def _mapped(entry: Any, change: Callable[[Message], Any]) -> Any:
    """A table with just the keys `one` and `other` is a message that depends on a number."""
    if isinstance(entry, dict) and entry.keys() == {"one", "other"}:
        return change(Message(entry["one"], plural=entry["other"]))
    if isinstance(entry, dict):
        return {key: _mapped(value, change) for key, value in entry.items()}
    return change(Message(entry)) if entry and isinstance(entry, str) else entry


def _translation(message: Message, language: Language) -> str | dict[str, str]:
    known = language.messages
    if message.plural:
        counts = language.plurals.items()
        return {kind: known.ngettext(message.text, message.plural, n) for kind, n in counts}
    if message.context:
        return known.pgettext(message.context, message.text)
    return known.gettext(message.text)
