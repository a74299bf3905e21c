"""The messages in a course's TOML and YAML files."""

import re
from collections.abc import Callable
from typing import Any

from exolab._translating.code import python
from exolab._translating.passages import Say
from exolab._translating.prose import markdown, passage

_Reader = Callable[[str, Say], str]


def _text(text: str, say: Say) -> str:
    return (
        markdown(text, say)
        if re.search(r"\n\s*\n|\$\$|\n(- |\d+\. )", text)
        else passage(text, say)
    )


def _tex(text: str, say: Say) -> str:
    return passage(f"${text}$", say)[1:-1]


def _screen(text: str, say: Say) -> str:
    place, bar, words = text.partition(":" if text.startswith("say:") else "|")
    return f"{place}{bar} {_text(words.strip(), say)}" if bar else text


_OPTION = r"(options|lines)/\d+/(text|reply|why)"
_GRAPH = r"graph/(description|[xy]/label)"
_EXERCISE: dict[str, _Reader] = {
    rf"title|question|hints/\d+|solution/\w+|words/\w+/\d+|{_GRAPH}": _text,
    rf"(parts|retellings)/\d+/(ask|idea|slips/\d+/say|{_OPTION})": _text,
    r"parts/\d+/code/(starter|model)": python,
}
# For each kind of file, the keys that hold words, as paths.
_WORDS: dict[str, dict[str, _Reader]] = {
    "exercises": _EXERCISE,
    "sets": _EXERCISE,
    "lessons": {
        rf"lead|(predict/[^/]+|stage/[^/]+/predict)/(question|outcome|{_OPTION})": _text,
        r"stage/[^/]+/challenges/\d+/(ask|hint|explain|miss)": _text,
        r"pencil/[^/]+/(title|example|twin|moral|lines/\d+/(say|slips/\d+/1))": _text,
        r"pencil/[^/]+/lines/\d+/work": _tex,
        rf"step/[^/]+/(ask|facts|hint|explain|decide/(question|{_OPTION}))": _text,
        r"step/[^/]+/((needs|remarks)/\d+/1|views/\d+/label)": _text,
        r"step/[^/]+/results/\d+/(label|work|slips/\d+/1)": _text,
        r"report/[^/]+/(title|against|source|(pictures|prompts)/.+|rows/\d+/(label|gap))": _text,
    },
    "plans": {
        r"title|question|notes|homework|facts|(aims|materials)/\d+": _text,
        r"part/\d+/(title|ask|expect)": _text,
        rf"sheet/\d+/(title|ask|{_GRAPH}|parts/\d+/(ask|answer))": _text,
        r"part/\d+/show/\d+": _screen,
        r"sheet/\d+/parts/\d+/work": _tex,
    },
    "tasks": {
        r"task/[^/]+/(right|slips/\d+/say)": _text,
        r"task/[^/]+/(model|trials/\d+)": python,
    },
    "settings": {r"title|author|html/extra_footer|(.*/)?caption": _text},
}
KINDS = tuple(_WORDS)


def table(entry: Any, kind: str, say_at: Callable[[str], Say], path: str = "") -> Any:
    """`say_at` is given the path of a key, as in stage/wobble/challenges/0/ask."""
    if isinstance(entry, dict):
        if kind == "tasks" and path.endswith("/instead/"):  # its keys are pieces of the model
            entry = {python(x, say_at(path[:-1])): y for x, y in entry.items()}
        return {x: table(y, kind, say_at, f"{path}{x}/") for x, y in entry.items()}
    if isinstance(entry, list):
        return [table(x, kind, say_at, f"{path}{n}/") for n, x in enumerate(entry)]
    for pattern, reader in _WORDS[kind].items() if isinstance(entry, str) else []:
        if re.fullmatch(pattern, path[:-1]):
            return reader(entry, say_at(path[:-1]))
    return entry
