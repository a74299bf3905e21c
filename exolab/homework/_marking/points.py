"""The marks for one question. What cannot be settled is for the teacher, and never a zero."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from html import escape

from exolab._answers import (
    PLAIN,
    EarlierAnswer,
    Target,
    Working,
    judge,
    meanings,
    other_targets,
    unit_meant,
)
from exolab._core.language import Language, language, tr, tr_later
from exolab.homework._in_notebook import option_in
from exolab.homework._key import Key, KeyPart, Numbers, Question, Student
from exolab.homework._marking.hand_ins import HandIn, TypedEntry
from exolab.homework._marking.older_keys import complete

_UNREADABLE = ("too-long", "unreadable", "unknown-unit")
_SAME = 1e-6  # a key holds nine digits
_COPIED = tr_later("That number was already on the sheet, so it earns nothing.")
_CARRIED = tr_later("It follows from your earlier answer.")
_MAY_BE_CARRIED = tr_later("It may follow from the earlier answer.")
_COPIED_OR_CARRIED = tr_later(
    "It follows from the earlier answer, but may just be a copied number."
)
_UNFOLLOWED = tr_later("This key cannot tell whether it follows from the earlier answer.")
# What a student may have had in mind, who gave no unit.
_EVERYDAY_UNITS = """km au nm pc R_sun R_jup R_earth M_sun M_jup M_earth min h d yr km/s km/h cm/s
    g/cm3 deg arcsec mas""".split()  # noqa: SIM905


@dataclass(frozen=True)
class Mark:
    """`verdict` is the checker's, or "blank", "open", "copied", "paper" or "check".

    `comment` is HTML. `option` is the chosen one's label in the key. `remark` is the teacher's, as
    text, and `decided` says that the points are too. If another `route` than the solution's has
    raised the mark, `alone` has the points that it would get without.
    """

    entry: str
    verdict: str
    points: float | None = None
    comment: str = ""
    option: str = ""
    remark: str = ""
    decided: bool = False
    route: str = ""
    alone: float | None = None


def mark_question(
    key: Key, sheet: Student, question: Question, numbers: Numbers, hand_in: HandIn
) -> dict[str, Mark]:
    """By the parts' labels. A later part is also tried from the student's own earlier answers."""
    marks, earlier = {}, dict[str, EarlierAnswer]()
    for index, part in enumerate(question.parts):
        entry = hand_in.entry(part.label)
        mark = _alone(key, sheet, part, numbers, entry)
        if part.unit is not None and entry.text and not entry.doubt:
            target = numbers.target(part)
            if mark.verdict != "right":
                mark = _second_look(key, question, numbers, part, mark, earlier)
            right = mark.verdict == "right" and mark.route != "follows"
            earlier[str(index)] = EarlierAnswer(entry.text, target, right)
        marks[part.label] = mark
    return marks


def _alone(key: Key, sheet: Student, part: KeyPart, numbers: Numbers, entry: TypedEntry) -> Mark:
    text = entry.text
    if entry.doubt:
        return Mark(text, "check", None, entry.doubt)
    if part.is_open:
        return Mark(text, "open" if text else "blank")
    if not text:
        return Mark(text, "blank", 0)
    if part.options:
        if not (label := option_in(text, list(part.options))):
            return Mark(text, "check", None, tr("It is not one of the options."))
        option = sheet.options(part)[label]
        verdict, why = "right" if option == part.right else "choice", part.options[option][1]
        return Mark(label, verdict, key.credit.get(verdict, 0), numbers.filled(why), option)
    return _number(key, text, numbers.target(part))


def _number(key: Key, text: str, target: Target) -> Mark:
    verdict, comment = _judged(text, target, language())
    points = None if verdict == "check" else key.credit.get(verdict, 0)
    return Mark(text, verdict, points, escape(comment, quote=False))


def _second_look(
    key: Key,
    question: Question,
    numbers: Numbers,
    part: KeyPart,
    mark: Mark,
    earlier: dict[str, EarlierAnswer],
) -> Mark:
    """At a number that is not the solution's: it may be a mere copy, or right by another way."""
    target = numbers.target(part)
    typed = [reading.value for reading in meanings(mark.entry, target)]

    def is_a_copy(values: list[float]) -> bool:
        answered = (
            reading.value
            for each in earlier.values()
            for reading in meanings(each.answer, target)[:1]
            if each.target.dimension == target.dimension
        )
        at_hand = [*numbers.givens(part), *answered]
        return any(math.isclose(x, y, rel_tol=_SAME) for x in values for y in at_hand)

    # A key from before this rule has no credit for a copy, so that its marks cannot fall.
    if mark.verdict == "slip" and "copied" in key.credit:
        led_to = (value for value, words in target.slips if escape(words, False) == mark.comment)
        if is_a_copy(list(led_to)):
            mark = Mark(mark.entry, "copied", key.credit["copied"], f"{mark.comment} {tr(_COPIED)}")
        elif is_a_copy(typed):  # and only by chance near a slip
            mark = Mark(mark.entry, "copied", key.credit["copied"], tr(_COPIED))
    if not typed or part.ways == []:
        return mark
    if not complete(question, numbers):
        return (
            mark if mark.points or not earlier else Mark(mark.entry, "check", None, tr(_UNFOLLOWED))
        )
    working, best = Working(part.ways or [], numbers.values, earlier), mark
    for route, other in other_targets(mark.entry, target, working):
        found = _number(key, mark.entry, other)
        if found.points and route != "method" and is_a_copy(typed):
            found = Mark(mark.entry, "check", None, tr(_COPIED_OR_CARRIED))
        elif _worth(found) > 0 and route != "method":
            reason = tr(_CARRIED if found.points else _MAY_BE_CARRIED)
            found = replace(found, comment=f"{reason} {found.comment}".strip())
        if _worth(found) > _worth(best):
            best = replace(found, route=route, alone=mark.points)
    return best


def _worth(mark: Mark) -> float:
    """A mark that waits for the teacher is better than nothing, and no more."""
    return 1e-9 if mark.points is None else mark.points


@lru_cache(maxsize=50_000)  # the desk marks the class again after each decision
def _judged(text: str, target: Target, _spoken: Language) -> tuple[str, str]:
    feedback = judge(text, target)
    if feedback.verdict in _UNREADABLE:
        return "check", tr("It cannot be read as one number with a known unit.")
    if feedback.verdict == "ambiguous":
        return "check", "".join(feedback.message.partition("?")[:2])  # the rest is for a student
    if feedback.verdict == "rough":
        return "check", tr("It may be right, but it is rounded to one digit.")
    if feedback.verdict in ("no-unit", "percent"):
        return _without_a_unit(text, target)
    if feedback.verdict == "dimension" and not any(target.dimension):
        number = text.rstrip("".join(filter(str.isalpha, text)) + " \N{NO-BREAK SPACE}")
        if judge(number, target):  # such as "317 Earth masses", for a ratio
            return "check", tr("The number is right, but a plain number was asked for.")
    return feedback.verdict, "" if feedback.verdict in ("right", "wrong") else feedback.message


def _without_a_unit(text: str, target: Target) -> tuple[str, str]:
    def verdict_in(size: float) -> str:
        return judge(text, Target(target.value / size, PLAIN, "", target.tolerance)).verdict

    own = unit_meant(target.unit)
    verdicts = {verdict_in(size) for size in (own.size if own else 1, 1)}
    if "right" in verdicts:
        return "no-unit", tr("The number is right, but it needs its unit.")
    if "ambiguous" in verdicts:
        return "check", tr("It has no unit, and its number can be read in two ways.")
    for unit in filter(None, map(unit_meant, _EVERYDAY_UNITS)):
        if own and unit.dimension == own.dimension and verdict_in(unit.size) == "right":
            return "check", tr("It has no unit, and would be right in {unit}.", unit=unit.said[1])
    return "wrong", tr("The answer needs a unit.")
