"""What in a passage is words, and what a translation must keep of the rest."""

import re
from collections import Counter
from collections.abc import Callable
from xml.etree import ElementTree

from exolab._core.language import STILL_ENGLISH, TIMES
from exolab._web.messages import Message

Say = Callable[[Message], str]

FORMULA = re.compile(r"(?<!\\)\$\$.+?\$\$|(?<!\\)\$[^$]+\$", re.DOTALL)
TEX_WORDS = re.compile(r"(?<=\\text\{)[^{}]*")
SLOT = re.compile(r"\[\[.*?\]\]")
_TEX_TIMES = re.compile(r"\\times(?!\s*(?:\\d+ot\{)?\\(?:mathbf|vec))")  # not a cross product
_LINK = re.compile(r"(?<=\]\()[^)]*(?=\))|https?://[^\s)>\"]*\w")
_TAG = re.compile(r"<!--.*?-->|</?[a-zA-Z][^<>]*>", re.DOTALL)
_BLANK = re.compile(r"\{[^{}]*\}|[{}$]")  # a stray brace or dollar sign counts too
_GAPS = "\N{NARROW NO-BREAK SPACE}\N{THIN SPACE}"
_WORD = re.compile(r"[^\W\d_]{2,}")
# These are alike in every language, so a formula with no other words needs no translator.
_SYMBOLS = {"kg", "km", "cm", "mm", "nm", "µm", "Hz", "pc", "mas", "µas", "ppm", "min", "rad"}


def has_words(text: str) -> bool:
    """A number outside a formula counts if it has a decimal point or a comma."""
    in_formulas = " ".join(TEX_WORDS.findall(" ".join(FORMULA.findall(text))))
    rest = _parts(text)[1]
    words = set(_WORD.findall(SLOT.sub("", f"{in_formulas} {rest}")))
    return bool(words - _SYMBOLS or re.search(r"\d[.,]\d", rest))


def faults(original: str, translation: str, decimal: str) -> list[str]:
    """The ways in which a translation does not keep to its original, as sentences."""
    (kept, words), (theirs, their_words) = _parts(original), _parts(translation)
    kept["numbers"], theirs["numbers"] = _numbers(words, "."), _numbers(their_words, decimal)
    if original.startswith("|"):
        kept["bars"], theirs["bars"] = (re.findall(r"\|", x) for x in (words, their_words))
    found = []
    for kind in kept:
        ours, other = Counter(kept[kind]), Counter(theirs[kind])
        for verb, odd in [("lacks", ours - other), ("adds", other - ours)]:
            found += [f"Among its {kind}, it {verb} {' and '.join(odd)}."] if odd else []
    if _is_xml(original) and kept["tags"] and not _is_xml(translation):
        found.append("Its tags do not nest, or it has a bare & or <.")
    return found


def marked(text: str) -> str:
    """With the mark of a passage that is still English, where that will not spoil it."""
    if FORMULA.fullmatch(text):
        return text
    end = len(text.rstrip("| \n") if text.startswith("|") else text.rstrip())
    return f"{text[:end]} {STILL_ENGLISH}{text[end:]}"


def with_signs(text: str, decimal: str, times: str) -> str:
    """A language's sign for times, and in formulas its decimal sign. Translators leave those."""

    def in_formula(formula: re.Match[str]) -> str:
        tex = _TEX_TIMES.sub(r"\\cdot", formula[0]) if times == "·" else formula[0]
        if decimal == ".":
            return tex
        grouped = re.sub(r"(?<=\d)\{,\}(?=\d{3})", r"\\,", tex)
        worded = TEX_WORDS.sub(lambda x: re.sub(r"(?<=\d)\.(?=\d)", decimal, x[0]), grouped)
        return re.sub(r"(?<=\d)\.(?=\d)", f"{{{decimal}}}", worded)

    return FORMULA.sub(in_formula, TIMES.sub(times, text))


def _parts(text: str) -> tuple[dict[str, list[str]], str]:
    """What is not words, by its kind, and the rest."""
    found = {"slots": SLOT.findall(text)}
    text = SLOT.sub("…", text)
    formulas = FORMULA.findall(text)
    found["formulas"] = ["".join(TEX_WORDS.sub("", x).split()) for x in formulas]
    text = FORMULA.sub(" ", text)
    for kind, pattern in [("tags", _TAG), ("links", _LINK), ("blanks", _BLANK)]:
        found[kind], text = pattern.findall(text), pattern.sub(" ", text)
    found["numbers in formulas"] = re.findall(
        r"\d+", " ".join(TEX_WORDS.findall("".join(formulas)))
    )
    return found, text


def _numbers(text: str, decimal: str) -> list[str]:
    between_thousands = _GAPS + ("," if decimal == "." else "")
    text = re.sub(rf"(?<=\d)[{between_thousands}](?=\d{{3}}(?!\d))", "", text)
    return [x.replace(",", ".") for x in re.findall(r"\d+(?:[.,]\d+)*|⁻?[⁰¹²³⁴-⁹]+", text)]


def _is_xml(text: str) -> bool:
    try:
        ElementTree.fromstring(f"<a>{text}</a>")
    except ElementTree.ParseError:
        return False
    return True
