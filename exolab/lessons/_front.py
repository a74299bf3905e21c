"""The front page's moving scene, and its map of the course."""

from html import escape
from typing import Any

from exolab._core import course
from exolab._core.tracing import traced
from exolab._files import outline
from exolab.exercises._engine import bank, tracked
from exolab.lessons import _loading, _texts
from exolab.lessons._cards import JS, LessonWidget
from exolab.lessons._pieces import SAVED_AS


class SceneWidget(LessonWidget):
    """It is for pleasure only, so print does without it."""

    _module = JS / "scene.js"


class MapWidget(LessonWidget):
    _module = JS / "map.js"

    def __init__(self) -> None:
        stops = _stops()
        links = (
            f'<li><a href="{escape(x["page"])}.html">{x["title"]}</a> {x["lead"]}</li>'
            for x in stops
        )
        super().__init__(_spec={"stops": stops}, _printed=f"<ul>{''.join(links)}</ul>")


@traced
def _stops() -> list[dict[str, Any]]:
    filed, exercises = _loading.index(), bank.on_file().values()
    tables = _loading.tables()
    leads = {path.stem: table.get("lead", "") for path, table in tables.items()}
    return [
        {
            "page": chapter.page,
            "number": chapter.number,
            "title": _texts.inline(chapter.title),
            "lead": _texts.inline(str(leads.get(chapter.page.split("/")[-1], ""))),
            "pieces": [
                {"name": SAVED_AS + name, "parts": _parts(tables[filed[name]], name)}
                for name in dict.fromkeys(chapter.shows)
                if name in filed
            ],
            "exercises": [tracked(entry) for entry in exercises if entry.chapter == chapter.number],
        }
        for chapter in outline.chapters(course.current())
    ]


def _parts(table: dict[str, Any], name: str) -> list[int]:
    """As saved work numbers them. A stage's prediction, which is 0, may be skipped."""
    challenges = table.get("stage", {}).get(name, {}).get("challenges", [])
    lines = table.get("pencil", {}).get(name, {}).get("lines", [])
    return [*range(1, len(challenges) + 1), *range(len(lines))]
