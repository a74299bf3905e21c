"""The discovery report that ends a lab."""

from html import escape
from typing import Any

from exolab._answers import unit_text
from exolab._core.language import tr
from exolab.exercises._engine import unit_named
from exolab.lessons import _texts
from exolab.lessons._cards import JS, LessonWidget
from exolab.lessons._labs import lab_of
from exolab.lessons._pieces import Lesson, Row


class ReportWidget(LessonWidget):
    _module = JS / "report.js"
    _style_sheets = (*LessonWidget._style_sheets, JS / "labs.css", JS / "report.css")

    def __init__(self, lesson: Lesson, name: str) -> None:
        lab, report, saved_as = lab_of(lesson), lesson.report[name], lesson.saved_as
        against = report.against or tr("Published")
        spec = {
            "name": saved_as(name),
            "lab": lab.shared_spec,
            "title": report.title,
            "pictures": [[saved_as(step), caption] for step, caption in report.pictures.items()],
            "rows": [_row(row) for row in report.rows],
            "against": against,
            "source": report.source,
            "prompts": report.prompts,
            "style": (JS / "report.css").read_text("utf-8"),
        }

        def cell(value: str, unit: str) -> str:
            return lab.html(f"[[{value} in {unit}]]" if unit else f"[[{value}]]")

        rows = "".join(
            f"<tr><td>{escape(row.label)}<td>{cell(row.value, row.unit)}"
            f"<td>{cell(row.published, row.unit)}"
            for row in report.rows
        )
        prompts = "".join(f"<li>{escape(prompt)}</li>" for prompt in report.prompts)
        super().__init__(
            _spec=spec,
            _printed=(
                '<div class="exolab"><div class="exo-card exo-piece">'
                f"<p>{_texts.kicker(tr('Discovery report'))}"
                f"<strong>{escape(report.title)}</strong></p>"
                f'<div class="exo-worked"><table><tr><td><th>{tr("Found here")}'
                f"<th>{escape(against)}{rows}"
                f"</table><p>{escape(report.source)}</p></div><ul>{prompts}</ul></div></div>"
            ),
        )


def _row(row: Row) -> dict[str, Any]:
    unit = unit_named(row.unit)
    return vars(row) | {"unit": unit_text(unit), "size": float((1 * unit).si.value)}
