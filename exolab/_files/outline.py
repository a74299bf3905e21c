"""What a course's _config.yml and _toc.yml say: its title, its pages and its chapters."""

import json
import re
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from exolab._core.course import Course
from exolab._core.wording import Refusal, unknown_name

PAGE_ENDINGS = (".ipynb", ".md")
PACKED_OUTLINE = "outline.json"
ORIGINAL_HEADING = "<!-- original: {} -->"  # below a translated heading, which keeps its address
_OUTLINE_VERSION = 1
_NUMBERED = re.compile(r"([0-9]+)-")
_ADDRESS = re.compile(r"|https?://[\w.~:/%@+-]+")
_SHOWN = re.compile(r"""lessons\.show\(\s*["']([^"']+)["']""")
# The table `exolab` of _config.yml, with its defaults.
_SETTINGS: dict[str, Any] = {
    "python": True,
    "for_teachers": [],
    "not_printed": [],
    "cover": "",
    "address": "",
}
_KINDS = {bool: "true or false", list: "a list in [brackets]", str: "text"}


@dataclass(frozen=True)
class Page:
    """`name` is its address within book/, without an ending. `part` is the caption above it."""

    name: str
    path: Path
    part: str


@dataclass(frozen=True)
class Chapter:
    """A page whose name begins with its number, or that has a file in book/lessons.

    `shows` names the pieces of lessons that its cells show.
    """

    page: str
    number: int | None
    title: str
    shows: list[str]


def config(course: Course) -> dict[str, Any]:
    """All of _config.yml, with every key of the table `exolab` filled in."""
    whole = yaml_table(course.root / "_config.yml")
    own = whole.get("exolab") or {}
    if not isinstance(own, dict):
        raise Refusal("_config.yml: exolab must be a table, with its keys on indented lines below")
    for key, value in own.items():
        if key not in _SETTINGS:
            raise Refusal(f"_config.yml: exolab: {unknown_name('key', key, _SETTINGS)}")
        if not isinstance(value, kind := type(_SETTINGS[key])):
            raise Refusal(f"_config.yml: exolab.{key} must be {_KINDS[kind]}, got {value!r:.40}")
    if not _ADDRESS.fullmatch(own.get("address", "")):
        raise Refusal(
            "_config.yml: exolab.address must be a site's, as in https://example.org/course"
        )
    return whole | {"title": str(whole.get("title") or "exolab"), "exolab": _SETTINGS | own}


def pages(course: Course) -> list[Page]:
    """In the order of _toc.yml, beginning with the front page."""
    contents = yaml_table(course.root / "_toc.yml")
    if "root" not in contents:
        raise Refusal("_toc.yml: root is missing. Name the front page, as in: root: book/index")
    found: dict[str, Page] = {}
    for file, part in _listed(contents, ""):
        page = _page(course, file, part)
        if found.setdefault(page.name, page) is not page:
            raise Refusal(f"_toc.yml: {file} is listed twice. Delete one of the lines")
    return list(found.values())


def chapters(course: Course) -> list[Chapter]:
    if (packed := course.root / PACKED_OUTLINE).is_file():
        stored = json.loads(packed.read_bytes())
        if stored["version"] > _OUTLINE_VERSION:
            raise Refusal("a later release packed this course. Upgrade exolab")
        return [Chapter(**each) for each in stored["chapters"]]
    lessons = {path.stem for path in course.files("lessons", ".toml")}
    found = []
    for page in pages(course)[1:]:
        numbered = _NUMBERED.match(page.path.name)
        if numbered or page.path.stem in lessons:
            shown = _SHOWN.findall(text_of(page, "code"))
            title = re.sub(r"^[0-9]+\. ", "", heading(page))
            found.append(Chapter(page.name, int(numbered[1]) if numbered else None, title, shown))
    return found


def packed_outline(course: Course) -> bytes:
    """What `chapters` reads in a packed course, which has no pages."""
    listed = [asdict(chapter) for chapter in chapters(course)]
    return json.dumps({"version": _OUTLINE_VERSION, "chapters": listed}).encode()


def heading(page: Page) -> str:
    if found := re.search(r"(?m)^# +(.*\S)", text_of(page, "markdown")):
        return found[1]
    raise Refusal(f"{page.path.name} has no title. Begin it with a line of text such as: # Title")


def original_heading(page: Page) -> str:
    """In a translated page, the line below its title, from the line break on."""
    below = ORIGINAL_HEADING.format(".*")
    return "".join(re.findall(rf"(?m)^# .*(\n{below})", text_of(page, "markdown"))[:1])


def text_of(page: Page, kind: str) -> str:
    """Its cells of one kind, "markdown" or "code"."""
    if page.path.suffix == ".md":
        return page.path.read_text("utf-8-sig", "replace") if kind == "markdown" else ""
    cells = notebook_in(page.path)["cells"]
    return "\n\n".join("".join(x["source"]) for x in cells if x["cell_type"] == kind)


def notebook_in(path: Path) -> dict[str, Any]:
    try:
        notebook = json.loads(path.read_bytes())
        if all({"cell_type", "source", "metadata"} <= cell.keys() for cell in notebook["cells"]):
            return notebook
    except (ValueError, KeyError, TypeError, AttributeError):
        pass
    raise Refusal(f"{path.name} is not a notebook, or it is damaged. Save it again in JupyterLab")


def yaml_table(path: Path) -> dict[str, Any]:
    import yaml  # not needed for a packed course

    try:
        table = yaml.safe_load(path.read_bytes())
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        place = f"{path.name}, line {mark.line + 1}" if mark else path.name
        raise Refusal(
            f"{place}: this is not valid YAML ({getattr(error, 'problem', None) or error}). Save "
            "it as UTF-8, indent with spaces as the other lines do, and put text that has a colon "
            'in "quotes"'
        ) from None
    if not isinstance(table, dict):
        raise Refusal(f"{path.name} has no settings. Compare it with the one from: exolab new DIR")
    return table


def _listed(entry: Any, part: str) -> Iterator[tuple[str, str]]:
    if not isinstance(entry, dict) or "glob" in entry:
        raise Refusal(f"_toc.yml: cannot use {entry!r:.60}. List a page as: - file: book/NAME")
    part = str(entry.get("caption", part))
    yield from ((str(entry[key]), part) for key in ("root", "file") if key in entry)
    for key in ("parts", "chapters", "sections"):
        if key in entry and not (isinstance(entry[key], list) and entry[key]):
            raise Refusal(
                f"_toc.yml: the list of {key} under {part or 'root'!r} is empty. Delete that part, "
                "with its caption, or list a page under it as: - file: book/NAME"
            )
        for below in entry.get(key, []):
            yield from _listed(below, part)


def _page(course: Course, file: str, part: str) -> Page:
    name = re.sub(r"\.(ipynb|md)$", "", file).removeprefix("book/")
    found = [path for x in PAGE_ENDINGS if (path := course.book / f"{name}{x}").is_file()]
    if not (found and file.startswith("book/")):
        known = (
            f"book/{x.stem}" for x in sorted(course.book.glob("*")) if x.suffix in PAGE_ENDINGS
        )
        remedy = "Put the page in book/, or delete its line"
        raise Refusal(f"_toc.yml: {unknown_name('page', file, known, remedy)}")
    if len(found) > 1:
        raise Refusal(f"_toc.yml: {file} is both a notebook and a .md file. Rename one of them")
    return Page(name, found[0], part)
