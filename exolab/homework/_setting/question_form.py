"""A question as a page asks it. It holds each answer's dimension, and never its value."""

import json
from html import escape

from exolab._core.language import tr
from exolab.exercises._engine import Markup, Variant, slot_text
from exolab.homework._in_notebook import LONGEST
from exolab.homework._key import KeyPart
from exolab.homework._page import card
from exolab.homework._setting.questions import SetExercise


class QuestionForm:
    """Its slots are numbered apart from the key's, which also hold the solution's numbers."""

    def __init__(self, exercise: SetExercise, heading: str = "") -> None:
        source, markup = exercise.source, Markup(exercise.source, exercise.first)
        self.exercise, self.parts = exercise, exercise.question.parts
        self._top = (
            f"<h2>{heading}{markup.inline(source.title)}</h2>{markup.block(source.question)}"
        )
        self._asks, self.options = dict[str, str](), dict[str, dict[str, str]]()
        for part, asked in zip(self.parts, source.parts, strict=True):
            self._asks[part.label] = (
                f'<p class="exo-ask" id="ask-{part.label}">{part.prefix}'
                f"{markup.inline(asked.ask)}</p>"
            )
            if asked.code:
                listing = f'<pre class="exo-code" tabindex="0">{escape(asked.code.starter)}</pre>'
                self._asks[part.label] += listing
            texts = (markup.inline(option.text) for option in asked.choices)
            self.options[part.label] = dict(zip(part.options, texts, strict=True))
        self.hints = [markup.inline(hint) for hint in source.hints]
        self.slots = markup.slots

    def slot_texts(self, variant: Variant) -> list[str]:
        return [slot_text(self.exercise.source, *slot, variant) for slot in self.slots]

    def html(self, graph: str, orders: dict[str, str], on_paper: bool = False) -> str:
        """`orders` is as a student's in the key. The slots are still to be filled."""
        content = self._top + graph
        for part in self.parts:
            order = orders.get(part.label) or part.options
            options = [self.options[part.label][label] for label in order]
            if on_paper:
                ask = self._asks[part.label].replace(f' id="ask-{part.label}"', "")
                content += f'<div class="exo-part">{ask}{_room_to_write(part, options)}</div>'
            else:
                content += (
                    f'<div class="exo-part" data-part="{part.label}">{self._asks[part.label]}'
                    f"{_control(part, options)}</div>"
                )
        if self.hints and not on_paper:
            hints = "".join(f"<li>{hint}</li>" for hint in self.hints)
            content += f'<details class="exo-on-screen"><summary>{tr("Hints")}</summary>'
            content += f"<ol>{hints}</ol></details>"
        return card(content)


def _control(part: KeyPart, options: list[str]) -> str:
    named = f'aria-labelledby="ask-{part.label}"'
    if part.options:
        choices = "".join(
            f'<label><input type="radio" name="{part.label}" value="{label}" autocomplete="off">'
            f'<b>{label}</b><span class="exo-option">{text}</span></label>'
            for label, text in zip(part.options, options, strict=True)
        )
        return f'<div class="exo-choices" role="radiogroup" {named}>{choices}</div>'
    if part.is_open:
        box = f'<textarea rows="5" maxlength="{LONGEST}" autocomplete="off" {named}></textarea>'
        return box + '<div class="exo-entry exo-printed"></div>'
    naming = {"names_unit": True} if part.names_unit else {}
    form = escape(json.dumps({"dimension": part.dimension, "unit": part.unit} | naming))
    wanted = tr("number and unit") if part.unit and not naming else tr("number")
    return (
        f'<div class="exo-row"><input type="text" data-form="{form}" {named} maxlength="100" '
        f'placeholder="{escape(wanted)}" autocomplete="off" '
        'autocapitalize="off" spellcheck="false"></div><output class="exo-echo"></output>'
    )


def _room_to_write(part: KeyPart, options: list[str]) -> str:
    if part.options:
        listed = zip(part.options, options, strict=True)
        return "".join(f'<p class="exo-tick"><b>{label}</b> {text}</p>' for label, text in listed)
    return f'<div class="exo-lines-to-write{" exo-many" * part.is_open}"></div>'
