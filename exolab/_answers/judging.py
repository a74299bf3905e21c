"""Compares an answer with the right one and with known slips. judging.js is its twin."""

import math
import re
from dataclasses import dataclass
from typing import Any

import astropy.units as u
import numpy as np

from exolab._answers.reading import TOSS_UP, Reading, Unclear, readings
from exolab._answers.spelling import REPLIES, translated_unit
from exolab._answers.units import PLAIN, Dimension, Measure, measure_of, padded
from exolab._core.language import language, tr

# However an answer was rounded, it is not right if it is further off than this.
ROUNDING_LIMIT = 0.06
_SCHOOL_CONSTANTS = 0.01  # how far rounded constants move an answer
_CLOSE = 0.07  # beyond the tolerance
_FAR = 30  # times. Of two readings a thousandfold apart, at most one is nearer than this
_SHARES = {"%": 1e-2, "ppm": 1e-6}
_THREE_PLACES = re.compile(r"^−?[1-9][0-9]{0,2},[0-9]{3}(?![0-9]| [×·])")


@dataclass(frozen=True)
class Feedback:
    """What the checker says. `verdict` is "right", "slip", "wrong" or another short word."""

    verdict: str
    message: str

    def __bool__(self) -> bool:
        return self.verdict == "right"

    def _repr_pretty_(self, printer: Any, _cycle: bool) -> None:
        printer.text(str(self))

    def __str__(self) -> str:
        return ("✓ " if self else "") + self.message


@dataclass(frozen=True)
class Target:
    """The right answer in SI units, and where each slip leads, with its diagnosis.

    With `round_up`, it is a count of what is needed, so the whole number below will not do.
    With `names_unit`, the question asks for `unit`, so a bare number is in that unit.
    """

    value: float
    dimension: Dimension
    unit: str  # to suggest, as `unit_name` gives it
    tolerance: float
    slips: tuple[tuple[float, str], ...] = ()
    round_up: bool = False
    names_unit: bool = False

    @property
    def outcomes(self) -> list[float]:
        """The right value, and then each slip's."""
        return [self.value, *(leads_to for leads_to, _ in self.slips)]


def reply(verdict: str, **details: str) -> Feedback:
    return Feedback(verdict, tr(REPLIES["verdicts"][verdict], **details))


def _which(*both: Reading) -> Feedback:
    """A fourth decimal place keeps "1,234" from being a toss-up again when it is typed."""
    one, other = (_THREE_PLACES.sub(r"\g<0>0", reading.said) for reading in both)
    return reply("ambiguous", one=one, other=other)


def judge(answer: Any, target: Target) -> Feedback:
    """`answer` is typed text, a Quantity or a plain number.

    An entry that would fare better under another ordinary reading is asked back.
    """
    feedback = _as_typed(answer, target)
    if target.names_unit and is_bare(answer, target.dimension):
        return max(_as_typed(f"{answer} {target.unit}", target), feedback, key=_merit)
    return feedback


def _as_typed(answer: Any, target: Target) -> Feedback:
    understood = understand(answer, target.dimension, target.unit, near=target.value)
    if isinstance(understood, Feedback):
        return understood
    first, *others = understood
    feedback = _compare(first, target)
    for other in others:
        if _merit(_compare(other, target)) > _merit(feedback):
            # Typing degrees Celsius again would only bring the same question back.
            if other.habit == "kelvin":
                return Feedback("ambiguous", tr(REPLIES["celsius"]))
            return _which(first, other)
    if (size := _SHARES.get(target.unit)) and not first.unit and not feedback:
        as_share = first._replace(value=first.value * size, last_place=first.last_place * size)
        if feedback.verdict != "slip" or _compare(as_share, target):
            return reply("percent" if target.unit == "%" else "no-unit", example=target.unit)
    return feedback


def understand(
    answer: Any, dimension: Dimension, example: str, near: float = 0
) -> list[Reading] | Feedback:
    """The readings, or what can be said against them without comparing them with the answer.

    `example` is a unit to suggest. A toss-up goes to the one reading that is `near`, if one is.
    With nothing to be near, it is asked back unless its comma is the language's decimal sign.
    """
    wanted, example = padded(dimension), translated_unit(example)
    try:
        found = readings_of(answer, wanted)
    except Unclear as unclear:
        return reply(unclear.verdict, example=example or "%", **unclear.details)
    if not found[0].unit and wanted != PLAIN:
        return reply("no-unit", example=example)
    if found[0].dimension != wanted:
        return reply("dimension", typed=noun(found[0].dimension), wanted=noun(wanted))
    if len(found) > 1 and found[1].habit == TOSS_UP:
        for one, other in (found[:2], found[1::-1]):
            if abs(near) / _FAR < abs(one.value) < abs(near) * _FAR:
                return [one, other, *found[2:]]
        if near or language().decimal != "," or "," not in answer:
            return _which(found[1], found[0])
    return found


def is_bare(answer: Any, dimension: Dimension) -> bool:
    """Whether it is a number with no unit."""
    try:
        return not readings_of(answer, padded(dimension))[0].unit
    except Unclear:
        return False


def readings_of(answer: Any, wanted: Dimension) -> list[Reading]:
    return readings(answer, wanted) if isinstance(answer, str) else [_from_python(answer)]


def echo(found: list[Reading]) -> str:
    """Says what was read, and what was not, if the number could be read in another way."""
    if len(found) > 1 and found[1].habit not in ("unit", "kelvin"):
        return tr(REPLIES["echo"]["two"], one=found[0].said, other=found[1].said)
    return tr(REPLIES["echo"]["one"], one=found[0].said)


def noun(dimension: Dimension) -> str:
    """Such as "a speed"."""
    return tr(REPLIES["dimensions"].get(",".join(map(str, dimension)), REPLIES["otherDimension"]))


def _merit(feedback: Feedback) -> int:
    return {"right": 2, "slip": 1}.get(feedback.verdict, 0)


def _from_python(answer: Any) -> Reading:
    try:
        quantity = u.Quantity(answer, dtype=float)
    except (TypeError, ValueError) as error:
        raise Unclear("unreadable") from error
    if not quantity.isscalar or not np.isfinite(quantity):
        raise Unclear("unreadable")
    if quantity.unit == u.deg_C:
        quantity = quantity.to(u.K, u.temperature())
    number = readings(f"{quantity.value:.12g}", PLAIN)[0]
    size, dimension = measure_of(1 * quantity.unit) or Measure(1, ())
    return number._replace(
        value=number.value * size,
        last_place=number.last_place * size,
        dimension=dimension,
        unit=str(quantity.unit),
    )


def _compare(reading: Reading, target: Target) -> Feedback:
    value, half_place = reading.value, reading.last_place / 2
    slack = min(_SCHOOL_CONSTANTS, target.tolerance / 3)

    def miss(expected: float) -> float:
        return abs(value / expected - 1)

    def matches(expected: float) -> bool:
        rounding = half_place / abs(expected) + slack if reading.digits >= 2 else 0
        return miss(expected) <= max(target.tolerance, min(rounding, ROUNDING_LIMIT))

    slips = [slip for slip in target.slips if matches(slip[0])]
    if matches(target.value) or (target.round_up and value == math.ceil(target.value)):
        if slips and miss(target.value) > target.tolerance:  # rounding has hidden which it is
            return reply("rough")
        short = target.round_up and math.ceil(value) < target.value * (1 - slack)
        return Feedback("slip", tr(REPLIES["fallsShort"])) if short else reply("right")
    if slips:
        return Feedback("slip", min(slips, key=lambda slip: miss(slip[0]))[1])
    if matches(-target.value):
        return reply("sign")
    ratio = abs(value / target.value)
    decades = math.floor(math.log10(ratio) + 0.5) if 1e-99 < ratio < 1e99 else 0
    if decades and matches(target.value * 10.0**decades):
        return reply("power-of-ten")
    if reading.digits == 1 and abs(value - target.value) <= half_place:
        return reply("rough")
    if miss(target.value) <= target.tolerance + _CLOSE:
        return reply("close")
    if ratio > _FAR:
        return reply("far-too-large")
    return reply("far-too-small" if ratio < 1 / _FAR else "wrong")
