"""Helps a reader to a place: an index for search.js, and the glossary's letters."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from html import escape, unescape
from pathlib import Path
from typing import Any
from unicodedata import normalize

from docutils import nodes
from math_core import LatexError

from exolab._web.bundle import page_script
from exolab._web.mathml import mathml

Index = dict[str, list[dict[str, Any]]]  # each page's sections

SCRIPTS = "".join(
    f'<script src="{name}.js"></script>'
    for name in ("_static/language_data", "search-index", "_static/search")
)
_EXERCISE = re.compile(r'<strong data-number="([\d.]+)">(.*?)</strong>')
_SORTED = re.compile(r"<!-- sorted from ([\d ]+) -->")
_TAG = re.compile(r"<[^>]*>")
_NOT_IN_ONE_LINE = re.compile(r"[\^_]|\\[dt]?frac|\\sqrt")


def name_paragraphs(tree: nodes.document) -> None:
    """A page that was sorted in translation has the names of its original."""
    blocks = list(_blocks(tree))
    numbers = list(range(len(blocks)))
    for found in filter(None, (_SORTED.match(x.astext()) for x in tree.findall(nodes.raw))):
        order = [int(x) for x in found[1].split()]
        if (first := len(blocks) - len(order)) >= 0:
            numbers[first:] = [first + n for n in order]
    for number, block in zip(numbers, blocks, strict=True):
        block["ids"] = block["ids"] or [f"at-{number}"]


def add_letters(glossary: nodes.document) -> None:
    """A link to the first entry under each letter."""
    entries = [x for x in _blocks(glossary) if _terms(x) and _words(x).startswith(_terms(x)[0])]
    first = {normalize("NFD", x.astext())[0].upper(): x["ids"][0] for x in reversed(entries)}
    links = "".join(f'<a href="#{x}">{escape(letter)}</a>' for letter, x in reversed(first.items()))
    if entries:
        row = nodes.raw("", f'<nav class="exo-letters">{links}</nav>', format="html")
        entries[0].parent.insert(entries[0].parent.index(entries[0]), row)


def indexed(tree: nodes.document) -> list[dict[str, Any]]:
    """Each section, with its paragraphs as id, words and terms in bold. An exercise is one too."""
    sections: dict[nodes.Element, dict[str, Any]] = {
        x: {"title": _words(x[0]), "id": x["ids"][0], "blocks": []}
        for x in tree.findall(nodes.section)
    }
    for block in _blocks(tree):
        owner = block.parent
        while owner is not None and owner not in sections:
            owner = owner.parent
        if owner is not None and block["ids"]:
            sections[owner]["blocks"].append([block["ids"][0], _words(block), _terms(block)])
    cards = (found for raw in tree.findall(nodes.raw) for found in _EXERCISE.findall(raw.astext()))
    exercises = (
        {"title": _plain(title), "id": f"exercise={number}", "number": number, "blocks": []}
        for number, title in dict(cards).items()
    )
    return [*sections.values(), *exercises]


def write_index(pages: Index, site: Path) -> None:
    """As a script, since a page that is opened from a disk may fetch nothing else."""
    listed = json.dumps(pages, ensure_ascii=False, separators=(",", ":"))
    (site / "search-index.js").write_text(f"exolabIndex={listed}", "utf-8")
    script = page_script(Path(__file__).with_name("search.js"))
    (site / "_static" / "search.js").write_text(script, "utf-8")
    (site / "searchindex.js").unlink(missing_ok=True)  # Sphinx's own knows only whole pages


def _blocks(tree: nodes.document) -> Iterator[nodes.Element]:
    for block in tree.findall(lambda x: isinstance(x, nodes.paragraph | nodes.row)):
        if isinstance(block, nodes.Element) and not isinstance(block.parent, nodes.entry):
            yield block


def _terms(block: nodes.Element) -> list[str]:
    return [_words(x) for x in block.findall(nodes.strong)]


def _words(node: nodes.Node) -> str:
    if isinstance(node, nodes.math):
        with suppress(LatexError):  # equations.py reports it
            if not _NOT_IN_ONE_LINE.search(tex := node.astext()):
                return _plain(mathml(tex, False))
        return "…"
    if isinstance(node, nodes.raw | nodes.image):
        return ""
    if isinstance(node, nodes.Text):
        return node.astext().replace("\n", " ").replace("\N{SOFT HYPHEN}", "")
    return (" · " if isinstance(node, nodes.row) else "").join(map(_words, node.children))


def _plain(html: str) -> str:
    return unescape(_TAG.sub("", html))
