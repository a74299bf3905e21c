"""The messages of Markdown and of diagrams: paragraphs, headings, rows of tables, and labels."""

import re
import unicodedata
from collections.abc import Iterator
from html import escape
from itertools import pairwise

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from exolab._files.outline import ORIGINAL_HEADING
from exolab._translating.code import python
from exolab._translating.passages import Say, has_words
from exolab._web.messages import Message

_PARSER = MarkdownIt("commonmark").enable("table").use(dollarmath_plugin)
_BETWEEN_TAGS = re.compile(r"(?<=>)[^<>]+(?=<)")
_SORTED = "<!-- sorted -->"  # the paragraphs below it are in alphabetical order, in any language
_LABEL = re.compile(r'<text x="([\d.-]+)" y="([\d.-]+)"([^>]*)>(.*?)</text>')
_LINE_HEIGHT, _WIDEST_LEADING = 21, 26  # of a diagram's labels, in its own units


def passage(text: str, say: Say) -> str:
    """Where its lines break does not matter."""
    return say(Message(re.sub(r"\s*\n\s*", " ", text.strip()))) if text.strip() else text


def markdown(text: str, say: Say) -> str:
    lines = text.split("\n")
    for first, last, new in reversed(list(_blocks(lines, say))):
        lines[first:last] = [new]
    before, marker, entries = "\n".join(lines).partition(_SORTED)
    return before + (_sorted(entries.strip().split("\n\n")) if marker else "")


def _sorted(entries: list[str]) -> str:
    """The comment says where each one stood, so that it keeps its address: see finding.py."""
    order = sorted(range(len(entries)), key=lambda n: _without_accents(entries[n]))
    comment = f"<!-- sorted from {' '.join(map(str, order))} -->"
    return "\n\n".join([comment, *(entries[n] for n in order)]) + "\n"


def diagram(svg: str, say: Say) -> str:
    """Lines that stand one below another are one message, which may get more lines or fewer."""
    groups: list[list[re.Match[str]]] = []
    for label in _LABEL.finditer(svg):
        if groups and _continues(groups[-1][-1], label):
            groups[-1].append(label)
        else:
            groups.append([label])
    changes = [(x, say(Message("\n".join(line[4] for line in x)))) for x in groups]
    for group, words in reversed(changes):
        x, top, style, _ = group[0].groups()
        step = next((float(b[2]) - float(a[2]) for a, b in pairwise(group)), _LINE_HEIGHT)
        new = "\n".join(
            f'<text x="{x}" y="{float(top) + n * step:g}"{style}>{_as_xml(line)}</text>'
            for n, line in enumerate(words.split("\n"))
        )
        if words != "\n".join(line[4] for line in group):
            svg = svg[: group[0].start()] + new + svg[group[-1].end() :]
    return svg


def _blocks(lines: list[str], say: Say) -> Iterator[tuple[int, int, str]]:
    """Each block's first line, the line after its last, and what takes their place."""
    tokens = _PARSER.parse("\n".join(lines))
    for token, following in zip(tokens, [*tokens[1:], None], strict=False):
        first, last = token.map or (0, 0)
        whole = "\n".join(lines[first:last])
        if token.type in ("paragraph_open", "heading_open") and following and following.content:
            start = lines[first].rfind(following.content.split("\n")[0].strip())
            new = lines[first][:start] + " ".join(passage(following.content, say).split("\n"))
            if token.type == "heading_open" and token.markup.startswith("#"):
                new += "\n" + ORIGINAL_HEADING.format(following.content) if new != whole else ""
            yield first, last if token.type == "paragraph_open" else first + 1, new
        elif token.type in ("tr_open", "math_block"):
            start = whole.find("|" if token.type == "tr_open" else "$$")
            inside = re.sub(r"\n[> ]*", " ", whole[max(start, 0) :])
            yield first, last, whole[: max(start, 0)] + passage(inside, say)
        elif token.type == "html_block" and has_words(whole):
            yield first, last, _BETWEEN_TAGS.sub(lambda x: passage(x[0], say), whole)
        elif token.type == "fence" and token.info == "python" and not token.level:
            yield first + 1, last - 1, python(token.content.removesuffix("\n"), say)


def _continues(above: re.Match[str], label: re.Match[str]) -> bool:
    is_next = not above.string[above.end() : label.start()].strip()
    is_below = 0 < float(label[2]) - float(above[2]) <= _WIDEST_LEADING
    return is_next and is_below and above.group(1, 3) == label.group(1, 3)


def _as_xml(line: str) -> str:
    return line if "</" in line or re.search(r"&\w+;", line) else escape(line, quote=False)


def _without_accents(entry: str) -> str:
    letters = unicodedata.normalize("NFKD", entry.casefold().partition(".**")[0])
    return "".join(x for x in letters if x.isalnum() or x == " ")
