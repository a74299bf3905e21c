"""Gives a translated heading the address of its original, so that links hold in every language."""

import re
from typing import Any

from docutils import nodes
from markdown_it import MarkdownIt
from myst_parser.mdit_to_docutils.base import default_slugify
from sphinx.transforms import SphinxTransform

from exolab._files.outline import ORIGINAL_HEADING

_ORIGINAL = re.compile(ORIGINAL_HEADING.format("(.*)") + r"\s*")


class KeepAddresses(SphinxTransform):
    default_priority = 100  # before MyST resolves the links within a page

    def apply(self, **_: Any) -> None:
        slugs = getattr(self.document, "myst_slugs", {})
        by_id = {entry[1]: slug for slug, entry in slugs.items()}
        moved = {}
        for comment in list(self.document.findall(nodes.raw)):
            if found := _ORIGINAL.fullmatch(comment.astext()):
                section, title = comment.parent, _plain(found[1])
                section.remove(comment)
                old, new = section["ids"][0], nodes.make_id(title)
                if new and self.document.ids.setdefault(new, section) is section:
                    section["ids"] = [new]
                if old in by_id:
                    line, _, words = slugs.pop(by_id[old])
                    moved[default_slugify(title)] = line, section["ids"][0], words
        slugs |= moved  # Sphinx's environment holds the same table


def _plain(markdown: str) -> str:
    (line,) = MarkdownIt().parseInline(markdown)
    return "".join(x.content for x in line.children or [] if x.type in ("text", "code_inline"))
