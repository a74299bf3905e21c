"""The HTML of an exercise. It reads as it stands, and ../js/card.js adds the controls."""

import html
import json
import random
from string import ascii_lowercase, ascii_uppercase

from exolab._core.language import tr, tr_in, tr_later
from exolab.exercises._engine.markup import Markup
from exolab.exercises._engine.source import SOLUTION_STEPS, Part, Source

GRAPH_PLACE = '<div class="exo-graph"></div>'

_HEADINGS = {
    "given": tr_later("Given"),
    "idea": tr_later("The idea"),
    "algebra": tr_later("Algebra"),
    "numbers": tr_later("Numbers"),
    "check": tr_later("Does it make sense?"),
}


def card_html(name: str, number: str, source: Source, markup: Markup) -> str:
    levels = tr_in("level", "Warm-up"), tr_in("level", "Core"), tr_in("level", "Challenge")
    level = f'<span aria-hidden="true">{"●" * source.level:○<3}</span> {levels[source.level - 1]}'
    several = len(source.parts) > 1
    parts = [
        _part(name, part, letter if several else "", markup, _printed_order(name, letter, part))
        for letter, part in zip(ascii_lowercase, source.parts, strict=False)
    ]
    hints = "".join(f"<li>{markup.inline(hint)}</li>" for hint in source.hints)
    return (
        f'<div class="exo-title"><strong data-number="{number}">'
        f"{number} {markup.inline(source.title)}</strong>"
        f'<span class="exo-level">{level}</span></div>'
        f"{markup.block(source.question)}{GRAPH_PLACE if source.graph else ''}{''.join(parts)}"
        f'<ol class="exo-hints" hidden>{hints}</ol>'
        f'<details class="exo-solution"><summary>{tr("Solution")}</summary>'
        f"{solution_html(source, markup, name)}</details>"
    )


def _printed_order(name: str, letter: str, part: Part) -> list[int]:
    """Options are shuffled for print too. The lines of an argument keep their order."""
    places = list(range(len(part.choices)))
    if part.options:
        random.Random(f"{name} {letter}").shuffle(places)
    return places


def _part(name: str, part: Part, letter: str, markup: Markup, order: list[int]) -> str:
    label = f"<b>({letter})</b> " if letter else ""
    content = f'<p class="exo-ask">{label}{markup.inline(part.ask)}</p>'
    if part.choices:
        items = "".join(
            f'<li data-index="{n}"><span class="exo-option">{markup.inline(part.choices[n].text)}'
            f'</span><span class="exo-why" hidden>{markup.inline(part.choices[n].why)}</span></li>'
            for n in order
        )
        content += f'<ol class="exo-options" type="{"1" if part.lines else "A"}">{items}</ol>'
    if part.code:
        function = part.code.starter.partition("def ")[2].partition("(")[0]
        which = f', part="{letter}"' if letter else ""
        call = f'exercises.check("{name}", {function}{which})'
        called = {"exercise": name, "function": function, "part": letter or "a"}
        task = {"starter": part.code.starter.strip(), "called": called}
        content += _listing(f"{task['starter']}\n\n\n{call}", task)
    return f'<div class="exo-part" data-kind="{part.kind}">{content}</div>'


def solution_html(source: Source, markup: Markup, name: str = "") -> str:
    """Its options have the letters that they have on the printed card of that `name`."""
    steps = [step for step in SOLUTION_STEPS if step in source.solution]
    blocks = []
    for letter, part in zip(ascii_lowercase, source.parts, strict=False):
        label = f"({letter}) " if len(source.parts) > 1 else ""
        for index, option in enumerate(part.choices):
            if option.right:
                which = tr("Line {number}", number=index + 1)
                if part.options:
                    printed = ascii_uppercase[_printed_order(name, letter, part).index(index)]
                    which = f'<span data-letter="{ascii_lowercase.index(letter)}">{printed}</span>'
                blocks.append(f"<p><b>{label}{which}.</b> {markup.inline(option.why)}</p>")
    for step in steps:
        heading = f'<p class="exo-step">{tr(_HEADINGS[step])}</p>' if len(steps) > 1 else ""
        blocks.append(heading + markup.block(source.solution[step]))
    return "".join(blocks + [_listing(part.code.model) for part in source.parts if part.code])


def _listing(code: str, task: object = None) -> str:
    """A site with Python makes an editor of a listing that has a `task`."""
    data = f' data-task="{html.escape(json.dumps(task))}"' if task else ""
    return f'<pre class="exo-code" tabindex="0"{data}>{html.escape(code.strip())}</pre>'
