"""Prints the book, and never over a copy that someone has written in."""

import io
import logging
import shutil
from pathlib import Path
from urllib.parse import unquote

from pypdf import PdfReader, PdfWriter
from pypdf.errors import PyPdfError

from exolab._core.course import Course, using
from exolab._core.wording import Refusal
from exolab._files.writing import write_whole
from exolab._publishing.browsers import Printer, with_a_printer
from exolab._publishing.printed import PrintedBook

_CREATOR = "exolab pdf"


def check_before_building(out: Path) -> None:
    if not out.parent.is_dir():
        raise Refusal(f"there is no folder {out.parent}. Make it first")
    if out.exists() and not _is_untouched(out):
        raise Refusal(f"{out} exists, and is not as exolab left it. Give --out another name")
    with_a_printer(lambda _: None)


def write(course: Course, site: Path, out: Path) -> int:
    """Returns the number of pages."""
    logging.getLogger("pypdf").setLevel(logging.ERROR)  # it remarks on harmless quirks
    with using(course):
        book = PrintedBook(course, site)
        final = PdfWriter(clone_from=with_a_printer(lambda printer: _numbered(book, printer)))
    final.add_metadata({"/Creator": _CREATOR})
    final.write(content := io.BytesIO())
    write_whole(out, content.getvalue())
    return len(final.pages)


def _numbered(book: PrintedBook, printer: Printer) -> PdfReader:
    for pictures_and_styles in ("_images", "_static"):
        if (book.site / pictures_and_styles).is_dir():
            shutil.copytree(book.site / pictures_and_styles, printer.folder / pictures_and_styles)
    # A browser cannot say on which page an anchor falls, but its first print-out can.
    draft = printer.printed(book.html({}))
    pages = {
        unquote(name.lstrip("/")): 1 + (draft.get_destination_page_number(at) or 0)
        for name, at in draft.named_destinations.items()
    }
    return printer.printed(book.html(pages))


def _is_untouched(path: Path) -> bool:
    """Whether exolab wrote this file, and nobody has written notes in it since."""
    try:
        reader = PdfReader(path)
        notes = (x.get_object() for page in reader.pages for x in page.annotations or [])
        ours = reader.metadata is not None and reader.metadata.creator == _CREATOR
        return ours and all(note["/Subtype"] == "/Link" for note in notes)
    except (PyPdfError, OSError, ValueError):
        return False
