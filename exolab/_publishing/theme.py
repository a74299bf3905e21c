"""Cuts the theme's style sheets and icon font down to what the site can use."""

import re
from collections.abc import Iterable, Iterator, Set
from pathlib import Path
from typing import Any

import tinycss2

from exolab._core.course import PACKAGE
from exolab._web.mathml import cut_font

_SHEETS = ("styles/*.css", "mystnb.*.css", "basic.css")
_ICONS = "vendor/fontawesome/webfonts/fa-solid-900"
_ICON_SOURCES = re.compile(rf"src:url\(\.\./{_ICONS}\.woff2\)[^;}}]*")
# Classes that the theme's scripts put together from parts, so that no file holds them whole.
_COMPOSED = {"bs-tooltip-auto", "kind-index", "kind-object", "kind-text", "kind-title"}


def trim(site: Path, pages: list[Path]) -> None:
    static = site / "_static"
    # The icons also come as a font, so their 1.5 MB script is not needed.
    (static / "scripts" / "fontawesome.js").write_text("")
    # The package's scripts draw all that Python in the browser adds to a page.
    sources = [*pages, *static.rglob("*.js"), *PACKAGE.rglob("*.js")]
    names = _COMPOSED.union(*(re.findall(r"[\w-]+", x.read_text("utf-8")) for x in sources))
    characters = set()
    for sheet in (path for pattern in _SHEETS for path in static.glob(pattern)):
        css = pruned(sheet.read_text("utf-8"), names)
        characters |= set(css)
        css = _ICON_SOURCES.sub('src:url(../icons.woff) format("woff")', css)
        sheet.write_text(css, "utf-8")
    icons = cut_font(str(static / f"{_ICONS}.ttf"), "".join(characters), layout_features=[])
    (static / "icons.woff").write_bytes(icons)


def pruned(css: str, names: Set[str]) -> str:
    """Without the rules that need a class or an id which is not among `names`."""
    return "".join(_kept(tinycss2.parse_stylesheet(css, skip_whitespace=True), names))


def _kept(rules: Iterable[Any], names: Set[str]) -> Iterator[str]:
    for rule in rules:
        if rule.type == "at-rule" and rule.lower_at_keyword in {"media", "supports"}:
            if inner := "".join(_kept(tinycss2.parse_rule_list(rule.content, True, True), names)):
                yield f"@{rule.at_keyword}{tinycss2.serialize(rule.prelude)}{{{inner}}}"
        elif rule.type != "qualified-rule" or any(x <= names for x in _needs(rule.prelude)):
            yield rule.serialize()


def _needs(selectors: list[Any]) -> list[set[str]]:
    """Each selector's classes and ids. Those in brackets, as in :not(), may be absent."""
    needs: list[set[str]] = [set()]
    for before, token in zip([None, *selectors], selectors, strict=False):
        if token == ",":
            needs.append(set())
        elif token.type == "hash" or (token.type == "ident" and before == "."):
            needs[-1].add(token.value)
    return needs
