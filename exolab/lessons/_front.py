"""The front page's moving scene, and its map of the course."""

from html import escape
from typing import Any

from exolab._core.tracing import traced
from exolab._files import course, outline
from exolab.exercises._engine import bank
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
    leads = {path.stem: table.get("lead", "") for path, table in _loading.tables().items()}
    return [
        {
            "page": chapter.page,
            "number": chapter.number,
            "title": _texts.inline(chapter.title),
            "lead": _texts.inline(str(leads.get(chapter.page.split("/")[-1], ""))),
            "pieces": [SAVED_AS + name for name in dict.fromkeys(chapter.shows) if name in filed],
            "exercises": [entry.name for entry in exercises if entry.chapter == chapter.number],
        }
        for chapter in outline.chapters(course.current())
    ]
