"""The pieces that are not simulators: a prediction by itself, and a sum for a pencil."""

import base64
from dataclasses import asdict
from pathlib import Path
from typing import ClassVar

import traitlets

from exolab._core.language import tr
from exolab._web.mathml import maths_font
from exolab._web.widget import PageWidget
from exolab.lessons import _texts
from exolab.lessons._pieces import Pencil, Prediction
from exolab.lessons._sums import Sum

JS = Path(__file__).parent / "js"


class LessonWidget(PageWidget):
    _style_sheets: ClassVar[tuple[Path, ...]] = (JS / "lessons.css",)
    _spec = traitlets.Dict().tag(sync=True)
    _printed = traitlets.Unicode()

    def __repr__(self) -> str:
        return tr("A piece of the lesson")

    def _page_traits(self) -> list[str]:
        return ["_spec"]

    def _still_html(self) -> str:
        return self._printed


class PredictionWidget(LessonWidget):
    _module = JS / "prediction-card.js"

    def __init__(self, saved_as: str, guess: Prediction) -> None:
        super().__init__(
            _spec=_texts.guess_spec(saved_as, guess) | {"name": saved_as, "veils": guess.veils},
            _printed=_texts.printed_card(
                _texts.printed_question(saved_as, guess), _texts.printed_outcome(guess)
            ),
        )


class PencilWidget(LessonWidget):
    _module = JS / "pencil.js"
    _font = traitlets.Unicode().tag(sync=True)

    def __init__(self, saved_as: str, pencil: Pencil) -> None:
        twin = Sum(pencil, twin=True)
        lines = [
            {
                "say": twin.markup.inline(line.say),
                "working": twin.working(line),
                "target": asdict(twin.variant.targets[index]),
            }
            for index, line in enumerate(pencil.lines)
        ]
        example, moral = _example(pencil), twin.markup.inline(pencil.moral)
        name = f"<strong>{_texts.inline(pencil.title)}</strong>"
        title = f"<p>{_texts.kicker(tr('With a pencil'))}{name}</p>"
        question = f"<p>{_texts.kicker(tr('Your turn')) if example else ''}{twin.question}</p>"
        asked = "".join(f"<li>{line['say']}</li>" for line in lines)
        worked = "".join(f'<li><span class="exo-working">{x["working"]}</span></li>' for x in lines)
        spec = {"name": saved_as, "title": title, "example": example, "question": question}
        super().__init__(
            _spec=spec | {"lines": lines, "moral": moral, "veils": pencil.veils},
            _font=base64.b64encode(maths_font()).decode(),
            _printed=_texts.printed_card(
                f"{title}{example}{question}<ol>{asked}</ol>", f"<ol>{worked}</ol><p>{moral}</p>"
            ),
        )


def _example(pencil: Pencil) -> str:
    if not pencil.example:
        return ""
    worked = Sum(pencil, twin=False)
    lines = "".join(
        f'<li>{worked.markup.inline(line.say)}<span class="exo-working">{worked.working(line)}'
        "</span></li>"
        for line in pencil.lines
    )
    return f'<p>{worked.question}</p><ol class="exo-lines">{lines}</ol>'
