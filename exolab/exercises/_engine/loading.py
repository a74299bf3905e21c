"""Reads an exercise's file, and says where it is wrong."""

import ast
import json
import re
import tomllib
from dataclasses import MISSING, asdict, fields, replace
from pathlib import Path
from types import GenericAlias, UnionType
from typing import Any, TypeVar, get_args, get_origin

from exolab._core.wording import about, unknown_name
from exolab.exercises._engine import bank
from exolab.exercises._engine.source import (
    FORMAT_VERSION,
    SOLUTION_STEPS,
    ExerciseError,
    Part,
    Source,
)

_Table = TypeVar("_Table")
_ESCAPE = re.compile(r"(?<!\\)\\([bfrt][a-zA-Z]+|n(?:u|eq?|abla|ot|eg)(?![a-zA-Z]))")
_FROM_A_WORD_PROCESSOR = {
    "\N{NO-BREAK SPACE}": "a no-break space",
    **dict.fromkeys("“”„‘’", "a curly quotation mark"),
}


def load(path: Path) -> Source:
    """Raises `ExerciseError` for a file that is not a well-formed exercise."""
    text = decoded(path.read_bytes())
    source = parsed(text)
    check_backslashes(
        text, asdict(replace(source, parts=[replace(x, code=None) for x in source.parts]))
    )
    return source


def tracked(entry: bank.Entry) -> dict[str, Any]:
    """What a page needs to count and merge an exercise's progress. See _web/keeping.js."""
    with bank.naming(entry):
        source = parsed(decoded(entry.path.read_bytes()))
    kinds = [part.kind for part in source.parts]
    written = [index for index, kind in enumerate(kinds) if kind in ("open", "code")]
    parts = list(range(len(kinds)))
    return {"name": entry.name, "parts": parts, "written": written, "review": source.review}


def parsed(text: str) -> Source:
    source = built(Source, toml_table(text, FORMAT_VERSION), "")
    _check(source)
    return source


def toml_table(text: str, latest_version: int) -> dict[str, Any]:
    try:
        table = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        if place := re.search(r"line (\d+), column (\d+)", str(error)):
            culprit = text.split("\n")[int(place[1]) - 1][int(place[2]) - 1 :][:1]
            if culprit in _FROM_A_WORD_PROCESSOR:
                raise ExerciseError(
                    f"{place[0]} has {_FROM_A_WORD_PROCESSOR[culprit]}, as pasted text often has. "
                    "Type it afresh in a plain-text editor"
                ) from error
        raise ExerciseError(
            f"this is not valid TOML: {error}. Look there for a missing quote, comma or bracket, "
            "or a name that is used twice. Put text with backslashes in 'single quotes'"
        ) from error
    if isinstance(table.get("version"), int) and table["version"] > latest_version:
        raise ExerciseError(
            "it was written for a later release. Upgrade exolab, or use a later edition of the book"
        )
    return table


def decoded(content: bytes) -> str:
    try:
        wide = content.startswith((b"\xff\xfe", b"\xfe\xff"))
        return re.sub("\r\n?", "\n", content.decode("utf-16" if wide else "utf-8-sig"))
    except UnicodeDecodeError as error:
        raise ExerciseError("the file is not Unicode text. Save it as UTF-8") from error


def built(kind: type[_Table], table: dict[str, Any], where: str, **fixed: Any) -> _Table:
    """A dataclass from a TOML table, with every key checked against its annotation.

    `fixed` gives the fields that are not the table's to set.
    """
    known = {x.name: x for x in fields(kind) if x.name not in fixed}  # type: ignore[arg-type]
    prefix = f"in {where}, " if where else ""
    if unknown := [key for key in table if key not in known]:
        raise ExerciseError(prefix + unknown_name("key", unknown[0], known))
    for name, entry in known.items():
        if name not in table and entry.default is MISSING and entry.default_factory is MISSING:
            raise ExerciseError(f"{prefix}{name!r} is missing. Add a line: {name} = …")
    places = {key: f"{where}.{key}".lstrip(".") for key in table}
    return kind(**{key: _typed(known[key].type, table[key], places[key]) for key in table}, **fixed)


def _typed(kind: Any, value: Any, where: str) -> Any:
    """`value` as the annotation `kind` describes it."""
    if kind is Any:
        return value
    if isinstance(kind, UnionType):
        kind = str if str in get_args(kind) and isinstance(value, str) else get_args(kind)[0]
    container = get_origin(kind) if isinstance(kind, GenericAlias) else None
    expected: Any = container or (kind if kind in (str, int, float, bool) else dict)
    if type(value) not in ((int, float) if expected is float else (expected,)):
        nouns = {str: "text in quotes", list: "a list", dict: "a table", bool: "true or false"}
        noun = nouns.get(expected, "a whole number" if expected is int else "a number")
        raise ExerciseError(f"{where} must be {noun}, got {value!r:.40}")
    if container is list:
        return [_typed(get_args(kind)[0], v, f"{where}[{n}]") for n, v in enumerate(value, start=1)]
    if container is dict:
        return {key: _typed(get_args(kind)[1], v, f"{where}.{key}") for key, v in value.items()}
    return built(kind, value, where) if expected is dict else value


def check_backslashes(text: str, table: dict[str, Any]) -> None:
    """Between double quotes, TOML takes the start of TeX's "frac" or "times" for a control code."""
    read = json.dumps(table, default=str)
    for found in _ESCAPE.finditer(text):
        if re.search(rf"(?<!\\)\\{found[1]}(?![a-zA-Z])", read):
            line = text.count("\n", 0, found.start()) + 1
            raise ExerciseError(
                f"line {line} or a later one has {found[0]} between double quotes, where it loses "
                "its first letter. Put text with TeX in 'single quotes'"
            )


def _check(source: Source) -> None:
    _require(source.level in (1, 2, 3), "level must be 1, 2 or 3")
    _require(0 < len(source.parts) <= 26, "it needs from 1 to 26 [[parts]]")
    _require(source.solution, "[solution] is empty. Give it at least an idea")
    for step in source.solution:
        _require(step in SOLUTION_STEPS, unknown_name("solution step", step, SOLUTION_STEPS))
    for name, given in source.given.items():
        ordered = len(given.vary) == 2 and given.vary[0] < given.vary[1]
        _require(not given.vary or ordered, f"given.{name}.vary must be [lowest, highest]")
        _require(name not in source.steps, f"{name!r} is both given and a step")
    for name, words in source.words.items():
        _require(len(words) == 2, f"words.{name} must be [at first, with new numbers]")
    one_error = [part.kind for part in source.parts] == ["error"] and not source.varies
    _require(
        not source.retellings or one_error, "retellings need one part, with lines, and no vary"
    )
    retold = (source.told(n + 1).parts[0] for n in range(len(source.retellings)))
    for index, part in [*enumerate(source.parts, start=1), *((1, part) for part in retold)]:
        with about(f"parts[{index}]"):
            _check_part(part, source)


def _check_part(part: Part, source: Source) -> None:
    _require(part.answer or not part.also, "also is for a part with an answer")
    if part.kind == "number":
        names = [*source.steps, *source.given]
        _require(part.answer in names, f"answer: {unknown_name('step', part.answer, names)}")
        plain = not (source.steps.get(part.answer) or source.given[part.answer]).unit
        _require(plain or not part.round_up, "round_up is for a count, which has no unit")
        _require(not (plain and part.names_unit), "names_unit is for an answer that has a unit")
        _require(0.005 < part.tolerance <= 0.12, "tolerance must be above 0.005 and at most 0.12")
    elif part.choices:
        rights = sum(option.right for option in part.choices)
        _require(rights == 1, "mark exactly one option, or the one faulty line, with right = true")
    elif part.code:
        try:
            ast.parse(part.code.model)
        except SyntaxError as error:
            raise ExerciseError(f"code.model is not Python: {error}. Try it in a cell") from None


def _require(holds: object, problem: str) -> None:
    if not holds:
        raise ExerciseError(problem)
