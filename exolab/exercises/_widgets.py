"""An exercise, and the reader's progress, as widgets."""

import base64
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any

import traitlets

from exolab._answers import Tree
from exolab._core.language import tr
from exolab._web.mathml import maths_font
from exolab._web.widget import PageWidget, still_image
from exolab.exercises._engine import (
    GRAPH_PLACE,
    Markup,
    Source,
    Variant,
    bank,
    card_html,
    draw,
    draw_graph,
    graph_data,
    graph_labels,
    load,
    tracked,
    values_for,
    ways_to,
)

# The site has no Python to draw new numbers with, so it carries this many sets.
VARIANTS = 20
_FOR_CODE = 2  # each set then has hundreds of dots, and the page must stay light

_JS = Path(__file__).parent / "js"


class ExerciseWidget(PageWidget):
    """`variant` is the seed or the retelling on display, and `_orders` has each part's options as
    this reader sees them. `_entries` are the answers that were checked on the card, and `_checked`
    carries a check made in Python to it.
    """

    _module = _JS / "exercise.js"

    _spec = traitlets.Dict().tag(sync=True)
    _html = traitlets.Unicode().tag(sync=True)
    _font = traitlets.Unicode().tag(sync=True)
    _checked = traitlets.Dict().tag(sync=True)
    _orders: "traitlets.List[list[int]]" = traitlets.List().tag(sync=True)
    _entries = traitlets.Dict().tag(sync=True)
    variant = traitlets.Int(0).tag(sync=True)

    def __init__(self, entry: bank.Entry, name_in_code: str) -> None:
        self._source, spec, card = _prepared(entry, name_in_code)
        super().__init__(_spec=spec, _html=card, _font=base64.b64encode(maths_font()).decode())

    def option_order(self, part: int) -> list[int]:
        """Empty until a browser has drawn the card."""
        return self._orders[part] if self._orders else []

    def report(self, part: int, typed: str, verdict: str, message: str) -> None:
        self._entries = self._entries | {str(part): typed}
        count = self._checked.get("count", 0) + 1  # so that a repeated check is still a change
        self._checked = {
            "part": part,
            "typed": typed,
            "verdict": verdict,
            "message": message,
            "count": count,
        }

    def __repr__(self) -> str:
        return tr("Exercise: {title}", title=self._source.title)

    def _page_traits(self) -> list[str]:
        # A page has the card in its still, and the font in its style sheet.
        return ["_spec", "variant"]

    def _still_html(self) -> str:
        card = self._html
        if graph := self._source.graph:
            picture = still_image(partial(draw_graph, graph, self._spec["variants"][0]["graph"]))
            card = card.replace(GRAPH_PLACE, GRAPH_PLACE.replace("><", f">{picture}<"))
        return f'<div class="exolab"><div class="exo-card">{card}</div></div>'


def _prepared(entry: bank.Entry, name_in_code: str) -> tuple[Source, dict[str, Any], str]:
    """An exercise, what js/card.js needs to know of it, and its card."""
    with bank.naming(entry):
        source = load(entry.path)
        count = _FOR_CODE if source.graph and source.graph.coding else VARIANTS
        variants = [draw(source, seed) for seed in range(count if source.varies else 1)]
        markup = Markup(source, variants[0])
        card = card_html(name_in_code, entry.number, source, markup)
        parts = [_part_spec(source, variants[0], n) for n in range(len(source.parts))]
        ways = [way for part in parts for way in part["ways"]]
        spec: dict[str, Any] = {
            "name": entry.name,
            "graph": graph_labels(source.graph),
            "parts": parts,
            "variants": [_variant_spec(source, markup, ways, variant) for variant in variants],
            "tellings": _tellings(name_in_code, entry, source, variants[0]),
        }
    if tellings := spec["tellings"]:  # so that in print the error is not always on one line
        card = tellings[entry.chapter % len(tellings)]["card"]
    return source, spec, card


def _tellings(name: str, entry: bank.Entry, source: Source, first: Variant) -> list[dict[str, Any]]:
    each = [source.told(n) for n in range(len(source.retellings) + 1) if source.retellings]
    return [
        {
            "card": card_html(name, entry.number, told, Markup(told, first)),
            "right": [line.right for line in told.parts[0].lines],
        }
        for told in each
    ]


def _part_spec(source: Source, first: Variant, index: int) -> dict[str, Any]:
    target = first.targets.get(index)
    right = [option.right for option in source.parts[index].choices]
    ways = ways_to(source, index, first)
    return {"right": right, "target": target and asdict(target), "ways": ways}


def _variant_spec(
    source: Source, markup: Markup, ways: list[Tree], variant: Variant
) -> dict[str, Any]:
    """`outcomes` has, for each part, the answer and then where each slip leads."""
    outcomes = {
        str(index): [float(f"{x:.7g}") for x in target.outcomes]
        for index, target in variant.targets.items()
    }
    graph = source.graph and graph_data(source.graph, variant)
    slots, values = markup.slot_texts(variant), values_for(ways, variant)
    return {"slots": slots, "graph": graph, "outcomes": outcomes, "values": values}


class ReviewWidget(PageWidget):
    """Those of some exercises that this browser has seen missed. Prose and code are left out,
    since only their author can tell.
    """

    _module = _JS / "review.js"

    _spec = traitlets.Dict().tag(sync=True)
    _font = traitlets.Unicode().tag(sync=True)

    def __init__(self, entries: list[bank.Entry]) -> None:
        marked = (_prepared(x, x.name) for x in entries if not tracked(x)["written"])
        exercises = [{"spec": spec, "card": card} for _, spec, card in marked]
        font = base64.b64encode(maths_font()).decode()
        super().__init__(_spec={"exercises": exercises}, _font=font)

    def __repr__(self) -> str:
        return tr("The exercises that you missed")

    def _page_traits(self) -> list[str]:
        return ["_spec"]

    def _still_html(self) -> str:
        return f"<p>{tr('On the website, the exercises that you missed come back here.')}</p>"


class ProgressWidget(PageWidget):
    """Which of the book's exercises this browser has solved, with a reset."""

    _module = _JS / "progress.js"

    _spec = traitlets.Dict().tag(sync=True)

    def __init__(self) -> None:
        chapters: dict[str, list[Any]] = {}
        for entry in bank.entries().values():
            with bank.naming(entry):
                row = {"number": entry.number, "title": load(entry.path).title}
            chapters.setdefault(str(entry.chapter), []).append(row | tracked(entry))
        super().__init__(_spec={"chapters": list(chapters.items())})

    def __repr__(self) -> str:
        return tr("Your progress")

    def _page_traits(self) -> list[str]:
        return ["_spec"]

    def _still_html(self) -> str:
        return ""
