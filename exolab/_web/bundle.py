"""Joins an ES module and its imports into one module, so that installing needs no Node.

A widget's module is loaded from a Blob URL, where relative imports cannot work. Sources keep to
`import { a, b } from "./file.js";`, default imports of JSON, `export function|class|const`
and, in the entry file only,
`export default`. Anything else is an error here rather than a blank widget later.
"""

import hashlib
import json
import re
from functools import cache
from pathlib import Path
from typing import Any

from exolab._core.language import ENGLISH, Language, language
from exolab._web import messages

_IMPORT = re.compile(r'^import \{([\w\s,]+)\} from "(\.[^"]+)";$', re.MULTILINE)
_JSON = re.compile(r'^import (\w+) from "(\.[^"]+)" with \{ type: "json" \};$', re.MULTILINE)
_EXPORT = re.compile(r"^export ((?:(?:async )?function\*?|class|const) (\w+))", re.MULTILINE)
_OTHER = re.compile(r"^(?:import|export)\b.*", re.MULTILINE)
_DOC_COMMENT = re.compile(r"^ */\*\*(?:(?!\*/).)*\*/\n", re.MULTILINE | re.DOTALL)
# Indentation, comments on their own line or after a statement, and types within a line.
_FOR_PEOPLE = re.compile(r"^ *// .*\n|^ +|(?<=;) // .*|/\*\* @type .*? \*/ ", re.MULTILINE)


def bundle(entry: Path) -> str:
    """One self-contained module with the same exports as `entry`, in the course's language."""
    return "".join(bundle_parts(entry))


def page_script(entry: Path, **given: Any) -> str:
    """A classic script, since a page that is opened from a disk can load no module.

    It finds each thing that is `given` under that name in `window`.
    """
    handed = "".join(f"window.{name}={as_javascript(x)};\n" for name, x in given.items())
    return f'"use strict";{{\n{handed}{bundle(entry)}}}'


def bundle_parts(entry: Path) -> tuple[str, ...]:
    """The same, file by file. A file's part is alike in every bundle, so a page needs it once."""
    return _parts(entry, language())


@cache
def _parts(entry: Path, spoken: Language) -> tuple[str, ...]:
    modules: dict[Path, str] = {}

    def linked(path: Path, importers: tuple[Path, ...]) -> str:
        def bind(found: re.Match[str]) -> str:
            target = (path.parent / found[2]).resolve()
            if target in importers:
                raise ValueError(f"{path.name} and {target.name} import each other")
            if target not in modules:
                modules[target] = _wrapped(target, linked(target, (*importers, target)))
            return f"const {{{found[1]}}} = {_name_of(modules[target])};"

        def inline(found: re.Match[str]) -> str:
            table = json.loads((path.parent / found[2]).read_bytes())
            if found[2].endswith(messages.TABLES):
                table = messages.translated_table(table, spoken)
            return f"const {found[1]} = {as_javascript(table)};"

        source = _DOC_COMMENT.sub("", path.read_text("utf-8"))
        if spoken is not ENGLISH:
            source = messages.translated_script(source, spoken)
        return _JSON.sub(inline, _IMPORT.sub(bind, source))

    main = linked(entry, (entry.resolve(),))
    definitions = dict.fromkeys(f"const {_name_of(code)} = {code};\n" for code in modules.values())
    parts = (*definitions, main)
    return tuple(_FOR_PEOPLE.sub("", part) for part in parts)


def _name_of(code: str) -> str:
    return f"module_{hashlib.sha256(code.encode()).hexdigest()[:8]}"


def _wrapped(path: Path, source: str) -> str:
    names = [found[2] for found in _EXPORT.finditer(source)]
    body = _EXPORT.sub(r"\1", source)
    if other := _OTHER.search(body):
        raise ValueError(f"{path.name}: cannot bundle {other[0]!r}. Use named imports and exports")
    return f"(() => {{\n{body}\nreturn {{ {', '.join(names)} }};\n}})()"


def as_javascript(value: Any) -> str:
    """JSON without a "<", so that nothing in the value can end a script element."""
    return json.dumps(value, separators=(",", ":"), ensure_ascii=False).replace("<", r"\u003c")
