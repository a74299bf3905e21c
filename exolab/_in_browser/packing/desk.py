"""The script of desk.html. It holds every exercise's preview, so that choosing needs no Python."""

from exolab._core.course import PACKAGE, Course
from exolab._files import outline
from exolab._in_browser.packing.runtime import JS
from exolab._web.bundle import page_script
from exolab.exercises._engine import bank, decoded
from exolab.homework._setting import preview, ready_made

DESK_SCRIPT = "_static/desk.js"


def desk_script(course: Course) -> str:
    sheets = [PACKAGE / "_web" / "card.css", JS / "desk" / "desk.css"]
    sets, taught = ready_made().values(), list(bank.entries().values())
    # A set's own files are in no packed course, so the desk hands them over as it does a teacher's.
    loose = {
        x: decoded(x.path.read_bytes()) for each in sets for x in each.entries if x not in taught
    }
    shelf = {
        "sets": [
            {"title": each.title, "names": [entry.name for entry in each.entries]} for each in sets
        ],
        "chapters": [[each.number, each.title] for each in outline.chapters(course)],
        "exercises": [
            *map(preview, taught),
            *(preview(x) | {"chapter": -1, "source": text} for x, text in loose.items()),
        ],
        "style": "".join(sheet.read_text("utf-8") for sheet in sheets),
    }
    return page_script(JS / "desk" / "desk.js", exolabShelf=shelf)
