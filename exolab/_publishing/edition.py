"""A course's files as readers get them, which follows what its _toc.yml holds."""

import json
import posixpath
import re
from collections.abc import Collection, Iterable
from typing import Any
from urllib.parse import unquote

from exolab._core.course import BOOK, LOCALE, PACKAGE, PACKED, ROOT, Course, files_in, using
from exolab._core.language import CATALOGUE, ENGLISH, RECORD, language_of
from exolab._files import outline
from exolab._files.outline import PAGE_ENDINGS, Page
from exolab._files.writing import zipped
from exolab.exercises._engine import bank

_LINK = re.compile(r"(?<!!)\[((?:[^\[\]]|\[[^\]]*\])*)\]\(([^)\s#:]+\.(?:ipynb|md))(?:#[^)\s]*)?\)")
_SPACED_PICTURE = re.compile(r"(?<=\]\()[^()<>\n]* [^()<>\n]*\.(?i:svg|png|jpe?g|gif)(?=\))")
_BY_CHAPTER = "exercises-by-chapter"  # a cell with this tag gives way to a section for each chapter
_NO_ADDRESS = 'course_address = ""'  # in the cell that installs exolab
_NOT_FOR_NOTEBOOKS = (
    "_course/",
    "_publishing/",
    "_cli/",
    "_in_browser/packing/",
    "_sphinx/",
    "_teaching/",
    "_translating/",
)
_WITH_ANSWERS = ("lessons/", "exercises/", "plans/", "sets/", "tasks/")


def page_bytes(course: Course, page: Page, linked: Collection[Page]) -> bytes:
    """A link to a page that is not among `linked` becomes plain text."""
    kept = {each.path.relative_to(course.book).as_posix() for each in linked}

    def unlinked(found: re.Match[str]) -> str:
        target = posixpath.normpath(posixpath.join(posixpath.dirname(page.name), unquote(found[2])))
        # A page that never was is a typing mistake, and the build will name it.
        was_a_page = (course.book / target).is_file() or (BOOK / target).is_file()
        return found[1] if was_a_page and target not in kept else found[0]

    def mended(text: str) -> str:  # Markdown does not see a picture whose name has a space
        return _SPACED_PICTURE.sub(lambda x: x[0].replace(" ", "%20"), _LINK.sub(unlinked, text))

    if page.path.suffix == ".md":
        return mended(outline.text_of(page, "markdown")).encode()
    stored, cells = outline.notebook_in(page.path), list[dict[str, Any]]()
    for cell in stored["cells"]:
        source = "".join(cell["source"])
        if _BY_CHAPTER in cell["metadata"].get("tags", []):
            cells += _exercise_sections(course)
        elif cell["cell_type"] == "markdown" and (text := mended(source)) != source:
            cells.append(cell | {"source": text.splitlines(keepends=True)})
        elif _NO_ADDRESS in source and (address := outline.config(course)["exolab"]["address"]):
            text = source.replace(_NO_ADDRESS, _NO_ADDRESS.replace('""', f'"{address}"'))
            cells.append(cell | {"source": text.splitlines(keepends=True)})
        else:
            cells.append(cell)
    if cells == stored["cells"]:
        return page.path.read_bytes()
    return json.dumps(stored | {"cells": cells}, indent=1, ensure_ascii=False).encode()


def for_students(course: Course) -> dict[str, bytes]:
    """The pages that are not for teachers, with the pictures and data that they need."""
    hidden = outline.config(course)["exolab"]["for_teachers"]
    pages = [page for page in outline.pages(course) if f"book/{page.name}" not in hidden]
    files = {f"{x.name}{x.path.suffix}": page_bytes(course, x, pages) for x in pages}
    return files | _needed(course, files.values())


def student_folder(course: Course) -> dict[str, bytes]:
    """The same. If exolab does not bring the lessons and exercises along, they go in, hidden."""
    files = for_students(course)
    return files | {PACKED: zipped(packed(course).items())} if is_adapted(course) else files


def is_adapted(course: Course) -> bool:
    return packed(course) != packed(Course(ROOT))


def packed(course: Course) -> dict[str, bytes]:
    """What a notebook's pieces and checks read, by names that start from the course's root."""
    paths = [x for kind in ("lessons", "exercises", "tasks") for x in course.files(kind, ".toml")]
    files = {f"{path.parent.name}/{path.name}": path.read_bytes() for path in paths}
    files |= _needed(course, files.values())
    if language_of(course) is not ENGLISH:
        files |= {name: (course.book / name).read_bytes() for name in (RECORD, CATALOGUE)}
    inside = {f"book/{name}": content for name, content in files.items()}
    return inside | {outline.PACKED_OUTLINE: outline.packed_outline(course)}


def library_with(course: Course) -> dict[str, bytes]:
    """The part of exolab that notebooks use, with this course in place of its own."""
    files = {
        f"exolab/{name}": path.read_bytes()
        for name, path in files_in(PACKAGE).items()
        if not name.startswith(_NOT_FOR_NOTEBOOKS)
    }
    return files | {f"exolab/_course/{name}": x for name, x in packed(course).items()}


def _needed(course: Course, texts: Iterable[bytes]) -> dict[str, bytes]:
    """All of book/data, and any other file that these texts, or those that they name, name."""
    waiting = {
        name: path
        for name, path in files_in(course.book).items()
        if not (name.startswith((*_WITH_ANSWERS, LOCALE)) or name.endswith(PAGE_ENDINGS))
    }
    found, text = dict[str, bytes](), unquote(b"".join(texts).decode(errors="replace"))
    while named := [
        name
        for name, path in waiting.items()
        if name.startswith("data/") or path.name.removesuffix(".py") in text
    ]:
        found |= {name: waiting.pop(name).read_bytes() for name in named}
        programs = (found[name] for name in named if name.endswith((".toml", ".py")))
        text = b"".join(programs).decode(errors="replace")
    return found


def _exercise_sections(course: Course) -> Iterable[dict[str, Any]]:
    with using(course):
        numbers = {entry.chapter for entry in bank.on_file().values()}
    originals = {page.name: outline.original_heading(page) for page in outline.pages(course)}
    for chapter in (x for x in outline.chapters(course) if x.number in numbers):
        yield {
            "cell_type": "markdown",
            "id": f"chapter-{chapter.number}",
            "metadata": {},
            "source": f"## {chapter.number}. {chapter.title}{originals[chapter.page]}",
        }
        yield {
            "cell_type": "code",
            "id": f"exercises-{chapter.number}",
            "metadata": {"tags": ["remove-input"]},
            "source": f"exercises.show(chapter={chapter.number})",
            "execution_count": None,
            "outputs": [],
        }
