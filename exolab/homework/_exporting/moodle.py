"""Moodle XML. Each part is a category of variants, for a quiz to draw a random question from."""

from html import escape
from typing import NamedTuple

import astropy.units as u

from exolab._answers import reply, rounded, translated_unit, unit_meant, unit_text
from exolab._core.language import tr, tr_later
from exolab.homework._exporting.items import DECIMALS, Accepted, Item, Pool, labels, lost_everywhere
from exolab.homework._exporting.xml_tree import Node, document, node

# The student picks from those of the right kind, so no spelling can fail.
_UNITS = """m km cm mm nm μm au pc light_years solar_radii Jupiter_radii Earth_radii kg g
    solar_masses Jupiter_masses Earth_masses s min hours days years m/s km/s km/h cm/s m/s² kg/m³
    g/cm³ ° rad arcsec mas μas Hz kHz N kN K % ppm""".split()  # noqa: SIM905
_MULTIPLIERS = (1e-14, 1e15)  # its database keeps 19 digits before the point, and 19 after
# A unit beyond that range, such as kg beside Jupiter masses, gets a multiplier that is too near 1
# by this factor. The question then lists each answer a second time, moved by the same factor.
# It is no power of ten, so that a wrong exponent cannot land on the answer.
_SHIFT = 3e17
_POWERS = tr_later("For 6.46 × 10³, type e3 straight after the number.")
_UNIT = tr_later("Then choose its unit. With the wrong unit, it earns nothing.")
_HOW = tr_later(
    'In Moodle, open the question bank, choose "Import" and "Moodle XML format". Then add one '
    "random question from each new category to your quiz."
)


class _Offered(NamedTuple):
    """`multiplier` times `shift` of this unit make one of the answer's."""

    name: str
    multiplier: float
    shift: float = 1


def moodle_xml(title: str, pools: list[Pool]) -> tuple[bytes, list[str]]:
    quiz = node("quiz")
    for pool in pools:
        path = "/".join(["$course$", "top", *(x.replace("/", "//") for x in (title, pool.name))])
        quiz.append(node("question", node("category", node("text", path)), type="category"))
        quiz.extend(_question(pool, item, n) for n, item in enumerate(pool.items, 1))
    notes = [tr(_HOW), *lost_everywhere(pools)]
    if numeric := [pool for pool in pools if pool.kind == "number"]:
        notes.append(
            tr(
                "Moodle reads no sums, and offers a list of units. It cannot ask back, or name a "
                "wrong sign or power of ten: {parts}.",
                parts=labels(numeric),
            )
        )
    return document(quiz), notes


def _question(pool: Pool, item: Item, number: int) -> Node:
    kinds = {"number": "numerical", "choice": "multichoice", "error": "multichoice"}
    kind, units = kinds.get(pool.kind, "essay"), _units(item.unit)
    html = item.html("@@PLUGINFILE@@/graph.png")
    if kind == "numerical":
        html += f"<p><small>{tr(DECIMALS)} {tr(_POWERS)} {tr(_UNIT) if units else ''}</small></p>"
    text = _html("questiontext", html)
    if item.picture:
        text.append(node("file", item.picture, name="graph.png", path="/", encoding="base64"))
    question = node(
        "question",
        node("name", node("text", f"{pool.name} ({number})")),
        text,
        _html("generalfeedback", item.solution),
        node("defaultgrade", "1"),
        node("penalty", "0.3333333"),
        type=kind,
    )
    if kind == "numerical":
        question.extend(_numerical(item, units))
    elif kind == "multichoice":
        question.extend(_multichoice(item, are_lines=pool.kind == "error"))
    else:
        question.append(node("responseformat", "monospaced" if pool.kind == "code" else "editor"))
        question.append(_html("graderinfo", item.solution))
    question.extend(_html("hint", hint) for hint in item.hints if kind != "essay")
    return question


def _numerical(item: Item, units: list[_Offered]) -> list[Node]:
    def answer(credit: float, text: str, tolerance: float, words: str) -> Node:
        return node(
            "answer",
            node("text", text),
            _html("feedback", escape(words, quote=False)),
            node("tolerance", f"{tolerance:.4g}"),
            fraction=f"{100 * credit:g}",
        )

    def answers(each: Accepted, shift: float) -> list[Node]:
        """The first is shown as the solution. A tolerance reaches as far to either side.

        Moodle gives a number's feedback even if its unit is wrong, so a right one gets none.
        """
        shown, middle = rounded(each.value, 3), (each.low + each.high) / 2
        ranges = [(shown, 0.0)] if each.credit == 1 and each.low <= shown <= each.high else []
        ranges.append((middle, each.high - middle))
        return [
            answer(each.credit, f"{value * shift:.7g}", reach * shift, each.diagnosis)
            for value, reach in ranges
        ]

    shifts = dict.fromkeys([1, *(unit.shift for unit in units)])
    listed = [
        node("unit", node("multiplier", f"{x.multiplier:.9g}"), node("unit_name", x.name))
        for x in units
    ]
    return [
        *(x for each in item.numbers for shift in shifts for x in answers(each, shift)),
        answer(0, "*", 0, reply("wrong").message),
        *[node("units", *listed)] * bool(units),
        node("unitgradingtype", "1" if units else "0"),
        node("unitpenalty", "1"),
        node("showunits", "2" if units else "3"),  # a drop-down list, or no unit
        node("unitsleft", "0"),
    ]


def _units(own: u.UnitBase) -> list[_Offered]:
    """The answer's own comes first."""
    if not unit_text(own):
        return []
    units = [_Offered(unit_text(own), 1)]
    for name in (x.replace("_", " ") for x in _UNITS):
        if (meaning := unit_meant(name)) and own.is_equivalent(meaning.astropy):
            count = float(own.to(meaning.astropy))
            fitting = (x for x in (1, _SHIFT, 1 / _SHIFT) if _is_storable(count / x))
            if abs(count - 1) > 1e-6 and (shift := next(fitting, 0)):
                units.append(_Offered(translated_unit(name), count / shift, shift))
    return units


def _is_storable(multiplier: float) -> bool:
    return _MULTIPLIERS[0] < multiplier < _MULTIPLIERS[1]


def _multichoice(item: Item, are_lines: bool) -> list[Node]:
    answers = (
        node(
            "answer",
            node("text", text),
            _html("feedback", why),
            fraction=str(100 * right),
            format="html",
        )
        for text, why, right in item.options
    )
    return [
        node("single", "true"),
        node("shuffleanswers", "false" if are_lines else "true"),
        node("answernumbering", "123" if are_lines else "ABCD"),
        *answers,
    ]


def _html(tag: str, html: str) -> Node:
    return node(tag, node("text", html), format="html")
