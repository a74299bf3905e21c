"""Finds English on a page in the pseudo-language, where every translated word has accents."""

import re
from functools import cache

from exolab import systems
from tests import pseudo

# It notes every text that the page has ever shown, said or drawn. Code and formulas are not words.
RECORD_WORDS = """{
const seen = (window.wordsSeen = new Set());
const NOT_WORDS = "script, style, pre, code, mi, mo, svg, .headerlink, .copybtn, .exo-editor";
const THEMES_OWN = ".bd-header, .bd-header-article, .bd-sidebar, .prev-next-area, footer, dialog";
const SAID = ["aria-label", "aria-valuetext", "aria-description", "alt", "title", "placeholder"];
function note(node) {
  const part = node instanceof Element ? node : node.parentElement;
  if (!part?.closest("body") || part.closest(NOT_WORDS)) return;
  if (part.closest(THEMES_OWN) && !part.closest(".exolab")) return;
  if (part.matches(".bd-container ~ *, .pst-async-banner-revealer *, #pst-skip-link *")) {
    if (!part.closest("[class*=exo]")) return;
  }
  if (part.closest("#pst-back-to-top, #jb-print-toc, .bd-sidebar-primary, textarea")) return;
  if (part.closest(".exo-presets[hidden]")) return;
  if (node instanceof Text) return seen.add(node.data);
  for (const name of SAID) seen.add(node.getAttribute?.(name) ?? "");
  for (const side of part.matches("[class*=exo]") ? ["::before", "::after"] : [])
    seen.add(/^"(.*)"/.exec(getComputedStyle(part, side).content)?.[1] ?? "");
}
window.noteWords = (root) => {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT);
  for (let node = root; node; node = walker.nextNode()) note(node);
};
addEventListener("load", () => new MutationObserver((changes) => {
  for (const {type, target, addedNodes} of changes)
    type === "childList" ? addedNodes.forEach(noteWords) : note(target);
}).observe(document, {subtree: true, childList: true, characterData: true, attributeFilter: SAID}));
const draw = CanvasRenderingContext2D.prototype.fillText;
CanvasRenderingContext2D.prototype.fillText = function (words, ...place) {
  seen.add(words);
  return draw.call(this, words, ...place);
};
}"""
# Symbols, the names of stars, telescopes and programs, and what the tests themselves type.
_ALIKE_EVERYWHERE = """
ppm mas min rad sin cos tan log
Moodle Pegasi Lick Cancri Monte Carlo Bootstrap emcee exolab Python astropy matplotlib
Ada Lovelace Emmy Noether Someone Else img src style
"""
_WORD = re.compile(r"(?<![\w\\/.-])[A-Za-z][a-z]{2,}(?![\w(]|\.\w)")


@cache
def _names():
    designations = " ".join(name for name in systems.names() if re.search(r"\d| [a-h]$", name))
    return {*_ALIKE_EVERYWHERE.split(), *_WORD.findall(designations)}


def english_in(texts):
    return sorted({text.strip()[:90] for text in texts if set(_WORD.findall(text)) - _names()})


def english_on(page):
    assert page.locator("html").get_attribute("lang") in (pseudo.CODE, None)
    seen = "window.noteWords?.(document.body), [...(window.wordsSeen ?? [])]"  # none if it is blank
    return english_in(page.evaluate(seen))


def labels_in(svg):
    """A diagram has text elements. matplotlib draws outlines, each under a comment."""
    found = re.findall(r"<text[^>]*>(.*?)</text>|<!-- (.*?) -->", svg)
    return [re.sub(r"<[^>]*>|\$.*?\$", " ", "".join(each)) for each in found]
