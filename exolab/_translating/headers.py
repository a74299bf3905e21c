"""The comment that says what a `show` cell shows, for someone who has not run it yet."""

import re
import textwrap
from collections.abc import Mapping
from typing import Any

from exolab._core.language import tr

_SHOW = re.compile(r"(?m)^(?:#: .*\n)*((lessons|exercises)\.show\((.*)\))$")
_NUMBERED = re.compile(r"exercises/0*(\d+)-0*(\d+)-")
_WIDTH = 77


def with_header(code: str, tables: Mapping[str, dict[str, Any]]) -> str:
    """`tables` has the course's TOML files, by their names within book/."""

    def commented(found: re.Match[str]) -> str:
        if found[3].startswith("chapter="):
            words = tr("The exercises of chapter {number}.", number=found[3].partition("=")[2])
        else:
            described = _exercise if found[2] == "exercises" else _piece
            words = " ".join(described(x, tables) for x in re.findall('"(.*?)"', found[3]))
        words = re.sub(r"[*$]|(?<=[?!])\.", "", re.sub(r"\[\[.*?\]\]", "…", words))
        lines = textwrap.wrap(re.sub(r"\s+", " ", words.replace("{,}", ",")), _WIDTH)
        return "".join(f"#: {line}\n" for line in lines) + found[1]

    return _SHOW.sub(commented, code)


def _exercise(number: str, tables: Mapping[str, dict[str, Any]]) -> str:
    for name, table in tables.items():
        if (found := _NUMBERED.match(name)) and ".".join(found.groups()) == number:
            return tr("Exercise {number}: {title}.", number=number, title=table.get("title"))
    return ""


def _piece(name: str, tables: Mapping[str, dict[str, Any]]) -> str:
    for table in (table for file, table in tables.items() if file.startswith("lessons/")):
        match {kind: x[name] for kind, x in table.items() if isinstance(x, dict) and name in x}:
            case {"pencil": {"title": title}}:
                return tr("With a pencil: {title}.", title=title)
            case {"report": {"title": title}}:
                return tr("Your report: {title}.", title=title)
            case {"step": {"ask": task}}:
                return tr("A step of the lab: {task}", task=task)
            case {"predict": {"question": question}}:
                return tr("A prediction: {question}", question=question)
            case {"stage": {"predict": {"question": task}} | {"challenges": [{"ask": task}, *_]}}:
                return tr("A simulator: {task}", task=task)
    front = {
        "scene": tr("A picture of a star and its planet."),
        "map": tr("The map of your progress."),
    }
    return front.get(name, "")
