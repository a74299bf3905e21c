"""One file for the whole class. It holds names and classes, but no IDs and no answers."""

import base64
import gzip
import json
import unicodedata
import zlib
from html import escape
from typing import Any

from exolab._core.language import tr
from exolab._web.bundle import bundle
from exolab.exercises._engine import GRAPH_PLACE, graph_labels
from exolab.homework._key import SHEET_VERSION, Key, Student, filled
from exolab.homework._page import card, page
from exolab.homework._setting.question_form import QuestionForm
from exolab.homework._setting.roster_columns import columns_in
from exolab.homework._setting.sheet_page import JS, ending, opening, save_button
from exolab.homework._setting.tasks import Task

_DOOR = """<form id="who">
<p><label for="name"><b>{who}</b> {what}</label></p>
<div class="exo-row"><input type="text" id="name" autocomplete="off" spellcheck="false">
<button class="exo-primary">{find}</button></div></form>
<div id="found" aria-live="polite"></div>
<p class="exo-aside">{began}</p><noscript><p><b>{viewer}</b></p></noscript>"""


def class_page(key: Key, forms: list[QuestionForm], tasks: dict[str, list[Task]]) -> str:
    """`tasks` has each student's, by their code."""
    # An author's own order of the options might give the right one away.
    orders = {
        label: "".join(sorted(options, key=options.__getitem__))
        for form in forms
        for label, options in form.options.items()
        if any(label in student.orders for student in key.students)
    }
    ids = _ids(key)
    students = [_about(key, x, ids[x.code], forms, tasks[x.code], orders) for x in key.present]
    graphs = [graph_labels(form.exercise.source.graph) for form in forms]
    held = json.dumps(
        {"salt": key.id, "graphs": graphs, "students": students}, separators=(",", ":")
    )
    packed = base64.b64encode(gzip.compress(held.encode(), 6, mtime=0)).decode()
    has_ids = any(student.id for student in key.students)
    door = _DOOR.format(
        who=tr("Who are you?"),
        what=tr("Type your name or your ID.") if has_ids else tr("Type your name."),
        find=tr("Find my sheet"),
        began=tr("If you began on this device, your answers come back with your sheet."),
        viewer=tr("This viewer cannot run the sheet. Open the file in a web browser."),
    )
    questions = "".join(_blank(n, form, orders) for n, form in enumerate(forms, 1))
    body = (
        f'<h1>{escape(key.title)}</h1><div id="door" data-class="{packed}">{card(door)}</div>'
        f'<div id="room" hidden><p class="exo-who" id="sheet" data-version="{SHEET_VERSION}"></p>'
        f"{opening()}{questions}{ending(forms)}</div>"
    )
    return page(key.title, body, bundle(JS / "class-sheet.js"))


def _blank(number: int, form: QuestionForm, orders: dict[str, str]) -> str:
    graph = f"{GRAPH_PLACE}<template>{save_button(number)}</template>"
    graph += '<div class="exo-on-screen exo-bench-place"></div>' * bool(form.exercise.on_the_bench)
    markup = form.html(graph * bool(form.exercise.source.graph), orders)
    blanks = [""] * len(form.slot_texts(form.exercise.first))
    return f"<div data-question>{filled(markup, blanks)}</div>"


def _about(
    key: Key,
    student: Student,
    ids: set[str],
    forms: list[QuestionForm],
    tasks: list[Task],
    orders: dict[str, str],
) -> dict[str, Any]:
    return {
        "name": student.name,
        "group": student.group,
        "number": student.number,
        "ids": sorted(_checksum(key.id, each) for each in ids),
        "code": student.code,
        "file": student.file_stem,
        "orders": {
            label: [order.index(x) for x in student.orders.get(label, sorted(order))]
            for label, order in orders.items()
        },
        "questions": [
            {"slots": form.slot_texts(task.variant), "graph": task.data or None}
            | ({"bench": task.bench} if form.exercise.on_the_bench else {})
            for form, task in zip(forms, tasks, strict=True)
        ],
    }


def _ids(key: Key) -> dict[str, set[str]]:
    """By each student's code. A platform has several, and a student may know only one."""
    columns = columns_in(key.headings)
    headings = [key.headings[n] for n in columns.id] if columns else []
    return {
        x.code: {x.id, *(x.row.get(heading, "") for heading in headings)} - {"", "-"}
        for x in key.present
    }


def _checksum(salt: str, student_id: str) -> int:
    """Enough to know an ID when it is typed. js/finding.js works out the same."""
    plain = "".join(unicodedata.normalize("NFKC", student_id).lower().split())
    return zlib.crc32((salt + plain).encode())
