"""An exercise's Markdown and TeX as HTML, with a slot wherever a number depends on the variant."""

import html
import re
from typing import Any

from markdown_it import MarkdownIt
from math_core import LatexError
from mdit_py_plugins.dollarmath import dollarmath_plugin

from exolab._answers import quantity_text
from exolab._core.wording import about
from exolab._web.mathml import mathml
from exolab._web.typography import FORMULA_TAIL, tied, unbroken
from exolab.exercises._engine.formulas import evaluate, in_unit
from exolab.exercises._engine.source import ExerciseError, Source
from exolab.exercises._engine.variants import Variant

_SLOT = re.compile(r"\[\[(\w+)(?: in ([^\]]+))?\]\]")
_MARK = re.compile("\ue000([0-9]+)\ue001")  # private-use characters, which Markdown leaves alone
_TAIL = f"(?: = {_MARK.pattern})?{FORMULA_TAIL.pattern}"
_INLINE = re.compile(f'<span class="math inline">(.*?</math>)</span>({_TAIL})', re.DOTALL)


class Markup:
    """Renders the texts of one exercise, and remembers the slots that it met."""

    def __init__(self, source: Source, first: Variant) -> None:
        self._source, self._first = source, first
        self.slots: list[tuple[str, str | None]] = []
        self._markdown = MarkdownIt("commonmark", {"html": False, "typographer": True})
        self._markdown.enable(["smartquotes", "table"]).use(dollarmath_plugin, renderer=self._maths)

    def block(self, text: str) -> str:
        return self._filled(self._markdown.render(_SLOT.sub(self._mark, text)))

    def inline(self, text: str) -> str:
        return self._filled(self._markdown.renderInline(_SLOT.sub(self._mark, text.strip())))

    def slot_texts(self, variant: Variant) -> list[str]:
        """What goes in each slot that has been rendered so far."""
        return [slot_text(self._source, name, unit, variant) for name, unit in self.slots]

    def _mark(self, found: re.Match[str]) -> str:
        slot = (found[1], found[2])
        if slot not in self.slots:
            self.slots.append(slot)
        return f"\ue000{self.slots.index(slot)}\ue001"

    def _maths(self, tex: str, options: dict[str, bool]) -> str:
        try:
            markup = mathml(_MARK.sub(r"\\text{slot\1}", tex), options["display_mode"])
        except LatexError as error:
            raise ExerciseError(
                f"cannot read this TeX: ${tex}$ ({error}). Check its commands and braces"
            ) from error
        # Text counts as a space, so a sign with only text beside it would lose the room around it.
        markup = re.sub("</mtext>(?=</mtd>|</mrow>)", "</mtext><mn></mn>", markup)
        return re.sub("<mtext>slot([0-9]+)</mtext>", lambda m: self._slot("mtext", m[1]), markup)

    def _filled(self, markup: str) -> str:
        # Other classes than the plugin's, which JupyterLab and the site's theme would restyle.
        markup = tied(markup).replace('"math block"', '"exo-equation" tabindex="0"')
        markup = _INLINE.sub(lambda found: unbroken(found[1] + found[2]), markup)
        return _MARK.sub(lambda found: self._slot("span", found[1]), markup)

    def _slot(self, tag: str, index: str) -> str:
        text = html.escape(slot_text(self._source, *self.slots[int(index)], self._first))
        return f'<{tag} data-slot="{index}">{text}</{tag}>'


def slot_text(source: Source, name: str, unit: str | None, variant: Variant) -> str:
    if name in source.words:
        return source.words[name][variant.seed != 0]
    if (slot := (name, unit or "")) not in variant.printed:
        with about(f"[[{name}]]"):
            variant.printed[slot] = _printed(source, *slot, evaluate(name, variant.values))
    return variant.printed[slot]


def _printed(source: Source, name: str, unit: str, value: Any) -> str:
    converted = in_unit(value, unit, name) if unit or not hasattr(value, "unit") else value
    if name in source.given and not unit:
        return quantity_text(converted, 10, trim=True)
    digits = source.steps[name].digits if name in source.steps else 4 if name in source.given else 3
    return quantity_text(converted, digits, trim=name in source.given)


def filled_markdown(text: str, source: Source, variant: Variant) -> str:
    """The text with a variant's numbers in it, still as Markdown."""

    def fill(found: re.Match[str]) -> str:
        words = slot_text(source, found[1], found[2], variant)
        in_maths = len(re.findall(r"\$+", text[: found.start()])) % 2
        return rf"\text{{{words}}}".replace("%}", r"}\%") if in_maths else words

    return _SLOT.sub(fill, text).strip()
