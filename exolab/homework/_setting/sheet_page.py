"""A student's sheet as one HTML file, and the pieces that the class's file shares with it."""

import json
from html import escape
from pathlib import Path

from exolab._core.language import localised, tr
from exolab._web.bundle import bundle
from exolab.homework._key import SHEET_VERSION, Student, filled
from exolab.homework._page import card, page
from exolab.homework._setting.question_form import QuestionForm
from exolab.homework._setting.tasks import Task

JS = Path(__file__).parents[1] / "js"


def constants() -> list[str]:
    """As HTML."""
    return [
        localised("<i>G</i> = 6.674 × 10⁻¹¹ m³/(kg s²)"),
        localised("<i>c</i> = 2.998 × 10⁸ m/s"),
        tr("1 au = 1.496 × 10¹¹ m"),
        localised("1 pc = 3.086 × 10¹⁶ m"),
        tr("Sun: 1.988 × 10³⁰ kg, radius 6.957 × 10⁸ m"),
        tr("Jupiter: 1.898 × 10²⁷ kg, radius 7.149 × 10⁷ m"),
        tr("Earth: 5.972 × 10²⁴ kg, radius 6.378 × 10⁶ m"),
    ]


def opening(on_paper: bool = False) -> str:
    own_numbers = tr(
        "These numbers are yours alone. Give each answer with its unit, such as {one} or {other}, "
        "to two or three digits.",
        one=localised("<i>3.2&nbsp;km/s</i>"),
        other=localised("<i>8.9e26&nbsp;kg</i>"),
    )
    how = tr(
        "Under each box, the page says how it reads your entry, but not whether it is right. When "
        "you have finished, press <b>Save my answers</b> at the end, and hand in the small file "
        "that it gives you."
    )
    viewer = tr("This viewer cannot save answers. Open the file in a web browser, or print it.")
    on_screen = f'<p class="exo-on-screen">{how}</p><noscript><p><b>{viewer}</b></p></noscript>'
    listed = "".join(f"<span>{x}</span>" for x in constants())
    return card(
        f"<p>{own_numbers}</p>{'' if on_paper else on_screen}"
        f'<p class="exo-aside exo-constants">{listed}</p>'
    )


def _hand_in() -> str:
    shared = tr(
        "<b>Do others use this device?</b> They could open your sheet and read it. First make sure "
        "that you have the saved file, as it will be the only copy."
    )
    return card(
        f"<h2>{tr('Hand in')}</h2>"
        '<p><output id="tally"></output></p><p class="exo-aside" id="kept"></p><p>'
        f'<button type="button" class="exo-primary" id="save">{tr("Save my answers")}</button></p>'
        '<p><output id="status" class="exo-feedback" data-tone="ask"></output></p>'
        f'<div class="exo-offered" id="shared" hidden><p>{shared}</p><p>'
        f'<button type="button" id="erase">{tr("Take my answers off this device")}</button></p>'
        f"</div><details><summary>{tr('Carry on from a saved file')}</summary>"
        f'<p><input type="file" id="load" aria-label="{escape(tr("A saved answer file"))}"></p>'
        "</details>"
    )


def sheet_page(title: str, student: Student, forms: list[QuestionForm], tasks: list[Task]) -> str:
    body = (
        f'<h1>{escape(title)}</h1><p class="exo-who" id="sheet" data-code="{student.code}" '
        f'data-version="{SHEET_VERSION}" data-file="{escape(student.file_stem)}">'
        f"{escape(student.label)}<small>{tr('Sheet {code}', code=student.code)}</small></p>"
        + opening()
    )
    for number, (form, task) in enumerate(zip(forms, tasks, strict=True), 1):
        question = form.html(_graph(number, task), student.orders)
        body += filled(question, form.slot_texts(task.variant))
    return page(f"{title}: {student.name}", body + ending(forms), bundle(JS / "own-sheet.js"))


def ending(forms: list[QuestionForm]) -> str:
    """The card for handing in, and the workbench's code if a question needs it."""
    content = f'<div class="exo-on-screen">{_hand_in()}</div>'
    if any(form.exercise.on_the_bench for form in forms):
        from exolab.simulators import FoldAndFit

        style = "".join(sheet.read_text("utf-8") for sheet in FoldAndFit._style_sheets)
        content += (
            f'<style>{style}</style><script type="module">{bundle(JS / "benches.js")}</script>'
        )
    return content


def picture(task: Task) -> str:
    graph = task.exercise.source.graph
    if not graph:
        return ""
    return f'<img src="data:image/png;base64,{task.picture}" alt="{escape(graph.description)}">'


def save_button(number: int) -> str:
    label = tr("Save them for a spreadsheet")
    return f'<p><button type="button" data-table="{number}">{label}</button></p>'


def _graph(number: int, task: Task) -> str:
    if not (graph := task.exercise.source.graph):
        return ""
    table = f"<tr><th>{escape(graph.x.label)}<th>{escape(graph.y.label)}"
    table += "".join(
        localised(f"<tr><td>{x}<td>{y}")
        for x, y in zip(task.data["x"], task.data["y"], strict=True)
    )
    content = (
        f'{picture(task)}<details class="exo-on-screen">'
        f"<summary>{tr('The dots as a table')}</summary>"
        f'{save_button(number)}<div class="exo-scroll" tabindex="0"><table>{table}</table></div>'
        "</details>"
    )
    if task.exercise.on_the_bench:
        embedded = escape(json.dumps(task.bench, separators=(",", ":")))
        content += f'<div class="exo-on-screen" data-bench="{embedded}"></div>'
    return content
