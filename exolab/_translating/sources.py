"""Passes every text of a course, and of the library, through a translator."""

import ast
import json
import re
import tomllib
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path, PurePosixPath
from typing import Any

import tomli_w
import yaml
from astropy.table.meta import get_header_from_yaml

from exolab._core.course import LOCALE, PACKAGE, Course, files_in
from exolab._core.phrases import CREDIT_KEYS
from exolab._core.wording import about
from exolab._files import outline
from exolab._translating import headers, prose, tables
from exolab._translating.code import python
from exolab._translating.passages import Say
from exolab._web import messages
from exolab._web.messages import Message
from exolab.exercises._engine import decoded, toml_table

# It is given a catalogue's name, a message, and where that stands.
Translator = Callable[[str, Message, str], str]

LIBRARY = "library"
# By gettext's custom. A translation of this says who made the edition, on its front page.
CREDITS = Message("translator-credits")
_ANY_VERSION = 1 << 30  # whoever loads the file checks its version
_SET_TITLE = re.compile(r"(?im)(?<=^title:).*")


def course_files(course: Course, translator: Translator) -> dict[str, bytes]:
    """By their names from the course's root, without its catalogues."""
    paths = {x: path for x, path in files_in(course.book).items() if not x.startswith(LOCALE)}
    files = {name: path.read_bytes() for name, path in paths.items()}
    pages, read = outline.pages(course), dict[str, dict[str, Any]]()
    for name, content in files.items():
        path = PurePosixPath(name)
        with about(path.name):
            if path.suffix == ".toml" and path.parent.name in tables.KINDS:
                read[name] = _table(path, toml_table(decoded(content), _ANY_VERSION), translator)
                files[name] = tomli_w.dumps(read[name]).encode()
            elif path.suffix == ".svg":
                say = _saying(translator, "figures", name, path.stem)
                svg = content.decode(errors="surrogateescape")
                files[name] = prose.diagram(svg, say).encode(errors="surrogateescape")
            elif path.suffix == ".txt" and path.parent.name == "sets":
                files[name] = _set(decoded(content), _saying(translator, "sets", name)).encode()
    for page in pages:
        name = f"{page.name}{page.path.suffix}"
        say = _saying(translator, f"pages/{page.name}", name)
        files[name] = _page(page, say, read, say(CREDITS) if page is pages[0] else "").encode()
    files = {f"book/{name}": content for name, content in files.items()}
    for name in ("_config.yml", "_toc.yml"):
        files[name] = _settings(course.root / name, _saying(translator, "course", name)).encode()
    return files


@cache
def library_messages() -> list[tuple[Message, str]]:
    """Each with the name of a file that has it."""
    files = files_in(PACKAGE).items()
    ours = ((name, path) for name, path in files if not name.startswith("_course/"))
    return [(message, f"exolab/{name}") for name, path in ours for message in _in_source(path)]


def _in_source(path: Path) -> Iterator[Message]:
    if path.name in messages.TABLES:
        loads = json.loads if path.suffix == ".json" else tomllib.loads
        yield from messages.in_table(loads(path.read_text("utf-8")))
    elif path.name == "planets.toml":
        yield from (Message(x["source"]) for x in tomllib.loads(path.read_text("utf-8")).values())
    elif path.suffix == ".ecsv":
        header = get_header_from_yaml(re.findall(r"(?m)^# (?!%)(.*)", path.read_text("utf-8")))
        yield from (Message(header["meta"][key]) for key in CREDIT_KEYS)
    elif path.suffix == ".js":
        yield from messages.in_script(path.read_text("utf-8"))
    elif path.suffix == ".py" and b"_core.language import" in path.read_bytes():
        # Babel's own extractor misses a call within an f-string.
        calls = (x for x in ast.walk(ast.parse(path.read_bytes())) if isinstance(x, ast.Call))
        for call in sorted(calls, key=lambda x: (x.lineno, x.col_offset)):
            match getattr(call.func, "id", ""), call.args:
                case "tr" | "tr_later", [ast.Constant(str(text)), *_]:
                    yield Message(text)
                case "tr_n", [ast.Constant(str(one)), ast.Constant(str(many)), *_]:
                    yield Message(one, plural=many)
                case "tr_in", [ast.Constant(str(context)), ast.Constant(str(text)), *_]:
                    yield Message(text, context)


def _saying(translator: Translator, catalogue: str, place: str, context: str = "") -> Say:
    return lambda message: translator(catalogue, message._replace(context=context), place)


def _table(path: PurePosixPath, table: dict[str, Any], translator: Translator) -> dict[str, Any]:
    """A short text, such as "It grows", may need other words in another piece or exercise."""
    kind = path.parent.name
    chapter = f"{kind}/{path.stem.partition('-')[0]}"
    catalogue = {"exercises": chapter, "sets": kind}.get(kind, f"{kind}/{path.stem}")

    def say_at(key: str) -> Say:
        piece = "".join(key.split("/")[1:2]) if kind in ("lessons", "tasks") else ""
        own = re.sub(r"^\d+-\d+-", "", path.stem) if kind in ("exercises", "sets") else piece
        return _saying(translator, catalogue, f"{path} {key}", own)

    return tables.table(table, kind, say_at)


def _set(text: str, say: Say) -> str:
    return _SET_TITLE.sub(lambda title: f" {prose.passage(title[0], say)}", text)


def _settings(path: Path, say: Say) -> str:
    settings = tables.table(outline.yaml_table(path), "settings", lambda _: say)
    return yaml.safe_dump(settings, sort_keys=False, allow_unicode=True)


def _page(page: outline.Page, say: Say, read: dict[str, dict[str, Any]], credits: str) -> str:
    def with_credits(text: str) -> str:
        return f"{text.rstrip()}\n\n<!-- credits -->\n{credits}\n" if credits else text

    if page.path.suffix == ".md":
        return with_credits(prose.markdown(outline.text_of(page, "markdown"), say))
    notebook = outline.notebook_in(page.path)
    for cell in notebook["cells"]:
        source = "".join(cell["source"])
        if cell["cell_type"] == "markdown":
            source = prose.markdown(source, say)
        elif cell["cell_type"] == "code":
            source = python(source, say)
            source = headers.with_header(source, read) if "#: " in source else source
        if "alt" in (image := cell["metadata"].get("mystnb", {}).get("image", {})):
            image["alt"] = prose.passage(image["alt"], say)
        cell["source"] = source.splitlines(keepends=True)
    for cell in [x for x in notebook["cells"] if x["cell_type"] == "markdown"][-1:]:
        cell["source"] = with_credits("".join(cell["source"])).splitlines(keepends=True)
    return json.dumps(notebook, indent=1, ensure_ascii=False)
