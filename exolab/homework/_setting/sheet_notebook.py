"""A sheet as a notebook. It holds each answer's unit, and never its value."""

import json
import re
from typing import Any

from exolab._core.language import localised, tr, tr_later
from exolab.exercises._engine import filled_markdown
from exolab.homework._in_notebook import OPEN
from exolab.homework._key import SHEET_VERSION, KeyPart, Student
from exolab.homework._setting.tasks import Task

_HOW = (
    tr_later(
        "These numbers are yours alone. Run the next cell first. Then type each answer between the "
        "quotes in its cell, with its unit, and press **Shift + Enter**. For example, "
        "{example}. The reply tells you if the entry cannot be read, but not whether it is right."
    ),
    tr_later(
        "You can add cells to calculate in, and put the name of your result in place of the "
        "quotes. When you have finished, choose **Run → Run All Cells**, save, and hand in this "
        "file."
    ),
)
_BENCH = """# {purpose}
from exolab import simulators

y = {dots}["y"]
table = QTable({{"time": {dots}["x"], "{column}": y, "error": 0 * y + y.std() / 10}})
bench = simulators.FoldAndFit(data=table)
bench"""
_FOR_CODE = """# {purpose}
import matplotlib.pyplot as plt

x = dots_{number}["x"].value  # {graph.x.label}
y = dots_{number}["y"].value  # {graph.y.label}
plt.plot(x, y, ".")
plt.show()"""
_KERNEL = {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"}


def sheet_notebook(title: str, student: Student, tasks: list[Task]) -> str:
    forms = {part.label: _form(part) for task in tasks for part in task.exercise.question.parts}
    setup = (
        f"# {tr('Run this cell first.')}\nimport astropy.units as u\nimport numpy as np\n"
        "from astropy.constants import G, c\nfrom astropy.table import QTable\n\n"
        f'from exolab import homework\n\nsheet = homework.Sheet(\n    "{student.code}",\n'
        f"    {json.dumps(forms, ensure_ascii=False)},\n    version={SHEET_VERSION},\n)"
    )
    who = tr("**{name}**, sheet {code}", name=_literal(student.label), code=f"`{student.code}`")
    how = (tr(words, example=localised('`"3.2 km/s"`')) for words in _HOW)
    cells = [_text("\n\n".join([f"# {_literal(title)}", who, *how])), _code(setup)]
    for number, task in enumerate(tasks, 1):
        cells += _question(number, task, student)
    metadata = {"kernelspec": _KERNEL, "exolab": {"sheet": student.code, "version": SHEET_VERSION}}
    numbered = [cell | {"id": f"cell-{n}"} for n, cell in enumerate(cells, 1)]
    notebook = {"cells": numbered, "metadata": metadata, "nbformat": 4, "nbformat_minor": 5}
    return json.dumps(notebook, ensure_ascii=False)


def _question(number: int, task: Task, student: Student) -> list[dict[str, Any]]:
    source, dots = task.exercise.source, f"dots_{number}"

    def filled(text: str) -> str:
        return filled_markdown(text, source, task.variant)

    cells = [_text(f"## {number}. {filled(source.title)}\n\n{filled(source.question)}")]
    if graph := source.graph:
        cells[0]["source"] += f"\n\n![{graph.description}](attachment:graph.png)"
        cells[0]["attachments"] = {"graph.png": {"image/png": task.picture}}
        columns = (
            f'    "{x}": {task.data[x]} * u.Unit("{task.exercise.axis_unit(x)}"),\n' for x in "xy"
        )
        purpose = tr(
            "The dots, as the table {name} with columns x and y. Run this to use them.", name=dots
        )
        cells.append(_code(f"# {purpose}\n{dots} = QTable({{\n{''.join(columns)}}})", folded=True))
        if graph.coding:
            purpose = tr("Work here, and in more cells. Your teacher will see your code and plots.")
            cells.append(_code(_FOR_CODE.format(purpose=purpose, number=number, graph=graph)))
    if column := task.exercise.on_the_bench:
        purpose = tr("A workbench for these dots. Its `result` has what you fit.")
        cells.append(_code(_BENCH.format(purpose=purpose, dots=dots, column=column)))
    for part, asked in zip(task.exercise.question.parts, source.parts, strict=True):
        text = f"{part.prefix}{filled(asked.ask)}\n"
        choices = dict(zip(part.options, asked.choices, strict=True))
        for label, option in student.options(part).items():
            text += f"\n- **{label}.** {filled(choices[option].text)}"
        if asked.code:
            text += f"\n```python\n{asked.code.starter}```\n\n"
            text += tr("Paste your finished code between the quotes.")
        blank = '"""\n\n"""' if part.is_open else '""'
        cells += [_text(text), _code(f'sheet.answer("{part.label}", {blank})')]
    if hints := "".join(f"1. {filled(hint)}\n" for hint in source.hints):
        cells.append(_text(f"<details><summary>{tr('Hints')}</summary>\n\n{hints}\n</details>"))
    return cells


def _form(part: KeyPart) -> str | list[str]:
    return OPEN if part.is_open else list(part.options) or part.unit or ""


def _literal(text: str) -> str:
    """Someone's text, so that Markdown finds nothing in it to act on."""
    return re.sub(r"[^\w ,.()'-]|_", lambda found: f"&#{ord(found[0])};", text)


def _text(source: str) -> dict[str, Any]:
    return {"cell_type": "markdown", "metadata": {"editable": False}, "source": source}


def _code(source: str, folded: bool = False) -> dict[str, Any]:
    metadata = {"jupyter": {"source_hidden": True}} if folded else {}
    return {
        "cell_type": "code",
        "metadata": metadata,
        "source": source,
        "outputs": [],
        "execution_count": None,
    }
