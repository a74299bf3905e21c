"""Every ordinary reading of a typed answer, the likeliest first. reading.js is its twin."""

import math
import re
from typing import NamedTuple

from exolab._answers.arithmetic import HABITS, Amount, work_out
from exolab._answers.spelling import MANY, RAISED
from exolab._answers.tidying import tidied
from exolab._answers.units import PLAIN, Dimension, Meaning, read_unit
from exolab._core.language import localised

LONGEST = 100
TOSS_UP = "toss-up"  # the habit of a second reading that is as likely as the first: "1,250"

_MORE_ARITHMETIC = re.compile(r"[0-9.,+^=:)-]|[*x/] ?[0-9]")
_PIECE = re.compile(r"([0-9]+(?:[.,][0-9]+)?) ?([^0-9 ,+]+)(?:,? (?:and|und|og|\+) |,? |)")
_COMPARISON = re.compile(r"(?:times|x|mal|gange) [^0-9]+", re.IGNORECASE)
_COUNT = Meaning(1, PLAIN, lambda _count: "", "")


class Unclear(Exception):
    """An entry that cannot be judged. `details` fill the gaps in the verdict's reply."""

    def __init__(self, verdict: str, **details: str) -> None:
        super().__init__(verdict)
        self.verdict, self.details = verdict, details


class Reading(NamedTuple):
    """`value` and `last_place` are in SI units. `unit` is as typed, and `said` is all in full.

    `habit` names the way of reading that gave it, unless that is the usual one.
    """

    value: float
    dimension: Dimension
    digits: int
    last_place: float
    unit: str
    said: str
    habit: str = ""


def readings(typed: str, wanted: Dimension) -> list[Reading]:
    """Raises `Unclear` if the text is not one number, with or without a unit."""
    if len(typed) > LONGEST:
        raise Unclear("too-long")
    if not typed.strip():
        raise Unclear("empty")
    text = tidied(typed)
    if in_pieces := _in_pieces(text, wanted):
        return [in_pieces]
    usual = work_out(text)
    if not usual or _MORE_ARITHMETIC.match(usual.rest):
        raise Unclear("unreadable")
    unit = usual.rest.lstrip("* ")
    comparing = wanted == PLAIN and _COMPARISON.fullmatch(unit)
    if not (meanings := [_COUNT] if comparing else read_unit(unit, wanted)):
        raise Unclear("unknown-unit", unit=unit[:24])

    found = [_reading(usual.amount, meanings[0], unit)]
    for habit in HABITS:
        if (other := work_out(text, habit)) and other.rest == usual.rest:
            found.append(_reading(other.amount, meanings[0], unit, habit))
    found += [_reading(usual.amount, meaning, unit, "unit") for meaning in meanings[1:]]
    if comparing and abs(usual.amount.number) > 1e-200:  # "3 times smaller"
        found.append(_reading(Amount(1 / usual.amount.number), _COUNT, unit, "unit"))
    if meanings[0].zero:  # a difference of 20 °C
        kelvin = read_unit("K", meanings[0].dimension)[0]
        found.append(_reading(usual.amount, kelvin, unit, "kelvin"))
    first, *others = found
    others = [x for x in others if not math.isclose(x.value, first.value, rel_tol=1e-9)]
    if usual.toss_up and others and others[0].habit == "grouped":
        others[0] = others[0]._replace(habit=TOSS_UP)
    return [first, *others]


def _reading(amount: Amount, meaning: Meaning, unit: str, habit: str = "") -> Reading:
    number = _in_full(amount)
    said = (
        f"{localised(number)} {meaning.name(int(number) if number.isdecimal() else MANY)}".strip()
    )
    value, last_place = amount.number * meaning.size, amount.last_place * meaning.size
    return Reading(
        value + meaning.zero, meaning.dimension, amount.digits, last_place, unit, said, habit
    )


def _in_pieces(text: str, wanted: Dimension) -> Reading | None:
    """Such as 2 h 59 min, or 20°12'. Each piece must be less than one of the unit before it."""
    pieces = list(_PIECE.finditer(text))
    if len(pieces) < 2 or "".join(piece[0] for piece in pieces) != text:
        return None
    read, room = list[Reading](), math.inf
    for piece in pieces:
        worked, meanings = work_out(piece[1]), read_unit(piece[2], wanted)
        if not (worked and meanings) or (piece is not pieces[-1] and not piece[1].isdecimal()):
            return None
        read.append(_reading(worked.amount, meanings[0], piece[2]))
        if read[-1].value >= room or meanings[0].size >= room:
            return None
        room = meanings[0].size
    if any(each.dimension != read[0].dimension or each.dimension == PLAIN for each in read):
        return None
    return read[0]._replace(
        value=sum(each.value for each in read),
        digits=sum(max(each.digits, 1) for each in read),
        last_place=min(read[-1].last_place, room),
        said=" ".join(each.said for each in read),
    )


def _in_full(amount: Amount) -> str:
    """With no zeros at the end of its decimals, and nothing but space between its thousands."""
    if amount.number == 0:
        return "0"
    digits = min(max(amount.digits, 4), 12)
    # The nudge breaks ties, which the two languages round differently.
    mantissa, exponent = f"{abs(amount.number) * (1 + 1e-14):.{digits - 1}e}".split("e")
    figures, power = mantissa.replace(".", "").rstrip("0"), int(exponent)
    scale = ""
    if not -5 < power < 7:
        scale, power = " × 10" + str(power).translate(RAISED), 0
    figures = ("0" * -power + figures).ljust(power + 1, "0")
    whole, decimals = figures[: max(power, 0) + 1], figures[max(power, 0) + 1 :]
    if len(whole) > 4:
        whole = re.sub(r"(?=(?:[0-9]{3})+$)", "\N{NO-BREAK SPACE}", whole).strip()
    return "−" * (amount.number < 0) + whole + f".{decimals}" * bool(decimals) + scale
