"""The library as the browser gets it, with what cannot be worked out there."""

import json
from importlib.metadata import version
from typing import Any

from exolab._core.course import Course
from exolab._files import outline
from exolab._in_browser.packing.packages import Package
from exolab._publishing import edition
from exolab._web import mathml
from exolab.exercises._engine import Markup, bank, card_html, draw, load
from exolab.lessons import _cards, _loading

_NOT_READ_BY_CODE = (*outline.PAGE_ENDINGS, ".svg")


def library(course: Course) -> Package:
    files = edition.library_with(course)
    files["exolab/_in_browser/inside/cells.json"] = json.dumps(code_cells(course)).encode()
    # A page's cells run in book/, and may read what a student's notebook could.
    data = edition.for_students(course).items()
    files |= {f"exolab/_course/book/{x}": y for x, y in data if not x.endswith(_NOT_READ_BY_CODE)}
    number = version("exolab")
    about = f"Metadata-Version: 2.1\nName: exolab\nVersion: {number}\n"
    files[f"exolab-{number}.dist-info/METADATA"] = about.encode()
    return Package("exolab", number, files, [])


def code_cells(course: Course) -> dict[str, list[dict[str, Any]]]:
    """Of each page, with those that it does not show."""
    return {
        page.name: [
            {
                "source": "".join(cell["source"]),
                "shown": "remove-input" not in cell["metadata"].get("tags", []),
            }
            for cell in outline.notebook_in(page.path)["cells"]
            if cell["cell_type"] == "code"
        ]
        for page in outline.pages(course)
        if page.path.suffix == ".ipynb"
    }


def prepared_mathematics() -> Package:
    """The converter of TeX is compiled, so every card's formulas are converted here."""
    for entry in bank.entries().values():
        with bank.naming(entry):
            source = load(entry.path)
            first = draw(source, 0)
            for told in map(source.told, range(len(source.retellings) + 1)):
                card_html(entry.name, entry.number, told, Markup(told, first))
    for lesson in _loading.all_lessons():  # of their pieces, only the sums hold TeX
        for name, pencil in lesson.pencil.items():
            _cards.PencilWidget(name, pencil)
    formulas = [[*formula, markup] for formula, markup in sorted(mathml.CONVERTED.items())]
    files = {
        "__init__.py": b"",
        "formulas.json": json.dumps(formulas).encode(),
        "font.woff": mathml.maths_font(),
    }
    inside = {f"exolab_mathematics/{name}": content for name, content in files.items()}
    return Package("mathematics", version("exolab"), inside, [])
