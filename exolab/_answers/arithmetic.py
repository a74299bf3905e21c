"""Works out the number at the start of an answer. arithmetic.js is this module's twin.

The text is only ever matched against patterns. It is never run as code.
"""

import math
import re
from typing import NamedTuple

from exolab._answers.tidying import POWER_WORDS

# The other ordinary ways to read a number:
#   grouped     742.000 and 742,000 are 742000
#   calculator  1/5*10^6 is worked from left to right
#   lost-power  3*108 and 3*10e8 are 3*10^8
#   long-scale  a billion is 10^12, as in German and Danish
HABITS = ("grouped", "calculator", "lost-power", "long-scale")

_OPERAND = r"(?=[+-]? ?(?:[.,]?[0-9]|\( ?[+(0-9.,-]|(?:pi|sqrt)(?![a-z])|[π√]))"
_NUMERAL = r"[0-9]{1,3}(?:[ '][0-9]{3})+(?:[.,][0-9]+)?(?![0-9^])|[0-9.,]*[0-9]"
_E = r" ?\*?e\^? ?([+-]?) ?([0-9]+)(?![0-9.,])"
_TIMES_TEN = r" ?[*x]? ?10\^(?:([+-]?[0-9]+)(?![0-9.,^])|[({]([+-]?[0-9]+)[)}])"
_LOST_POWER = r" ?[*x] ?10e?([+-]?[0-9]{1,2})(?![0-9.,^])"
_WORD = rf" ?({'|'.join(POWER_WORDS)})(?![a-z])\.?"
_GROUPED_BY_A_POINT = r"[0-9]{2,3}\.[0-9]00"  # nobody writes 29.800 for 29.8, but many for 29800
_WORKED_OUT_DIGITS = 4


class Amount(NamedTuple):
    """`last_place` is what the last significant digit counts, or 0 if the number is exact."""

    number: float
    digits: int = _WORKED_OUT_DIGITS
    last_place: float = 0


class Worked(NamedTuple):
    """`toss_up` if its comma or point may as well group thousands as mark the decimals."""

    amount: Amount
    rest: str
    toss_up: bool


def work_out(text: str, habit: str = "") -> Worked | None:
    reader = _Reader(text, habit)
    try:
        amount = reader.sum()
    except (ValueError, ArithmeticError):
        return None
    return Worked(amount, reader.rest.strip(), reader.toss_up)


class _Reader:
    """Each method takes its piece off the front of `rest`, or raises ValueError."""

    def __init__(self, text: str, habit: str) -> None:
        self.rest, self.habit, self.toss_up = text, habit, False

    def take(self, pattern: str) -> re.Match[str] | None:
        if found := re.match(pattern, self.rest, re.IGNORECASE):
            self.rest = self.rest[found.end() :]
        return found

    def sum(self) -> Amount:
        left = self.product()
        while found := self.take(rf" ?([+-]) ?{_OPERAND}"):
            right = self.product().number
            rising = found[1] == "-" and left.last_place and 0 < left.number < right
            if rising and not re.match(r"\) ?[*/^]", self.rest):
                raise ValueError("a range, such as 4-5")
            left = _exact(left.number + (right if found[1] == "+" else -right))
        return left

    def product(self) -> Amount:
        left = self.signed()
        while found := self.take(
            rf" ?(?:([/:])|[*x]|times|mal|gange|(?=pi(?![a-z])|sqrt|[π√])) ?{_OPERAND}"
        ):
            if found[1] == ":" and re.match(r"[0-5][0-9] ?[a-z:]", self.rest, re.IGNORECASE):
                raise ValueError("a clock's reading, such as 2:59 d")
            right = self.signed()
            if not found[1]:
                left = _exact(left.number * right.number)
            elif left.number == 1:  # "1 in 11" is as finely rounded as 11 is
                inverse = _exact(1 / right.number).number
                left = Amount(inverse, right.digits, right.last_place * inverse * inverse)
            else:
                left = _exact(left.number / right.number)
        return left

    def signed(self) -> Amount:
        negative = (found := self.take(r"([+-]) ?")) and found[1] == "-"
        amount = self.atom()
        if found := self.take(rf"\^(?:{_OPERAND}|(?={{))([+-]?)"):
            power = self.atom().number * (-1 if found[1] == "-" else 1)
            amount = _exact(math.pow(amount.number, power))
        while (exponent := self.exponent()) is not None:
            amount = _scaled(amount, exponent)
        return amount._replace(number=-amount.number) if negative else amount

    def exponent(self) -> int | None:
        if found := self.take(_E):
            return int(found[1] + found[2])
        if self.habit == "lost-power" and (found := self.take(_LOST_POWER)):
            return int(found[1])
        if self.habit != "calculator" and (found := self.take(_TIMES_TEN)):
            return int(found[1] or found[2])
        if found := self.take(_WORD):
            word = found[1].lower()
            return 12 if (word, self.habit) == ("billion", "long-scale") else POWER_WORDS[word]
        return None

    def atom(self) -> Amount:
        if self.take(r"[({] ?"):
            inside = self.sum()
            if not self.take(r" ?[)}]"):
                raise ValueError("a bracket is left open")
            return inside
        if self.take(r"pi(?![a-z])|π"):
            return Amount(math.pi)
        if self.take(r"(?:sqrt|√) ?"):
            return _exact(math.sqrt(self.atom().number))
        if found := self.take(_NUMERAL):
            return self.numeral(found[0])
        raise ValueError("no number")

    def numeral(self, digits: str) -> Amount:
        scientific = re.match(f"{_E}|{_TIMES_TEN}", self.rest, re.IGNORECASE)
        if re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", digits) and not scientific:
            self.toss_up |= "," in digits or bool(re.fullmatch(_GROUPED_BY_A_POINT, digits))
            if self.habit == "grouped":
                digits = re.sub("[.,]", "", digits)
        whole, decimals = _split_decimal(re.sub("[ ']", "", digits))
        # Zeros that only fill up a whole number, as in 2400, are not significant.
        kept = whole + decimals if decimals else whole.rstrip("0")
        last_place = float(f"1e{len(whole) - len(kept)}")
        return Amount(float(f"{whole}.{decimals}0"), len(kept.lstrip("0")), last_place)


def _split_decimal(digits: str) -> tuple[str, str]:
    """The digits before and after the decimal mark, which may be a point or a comma."""
    for pattern in (
        r"([0-9]*)(?:[.,]([0-9]+))?",
        r"([0-9]{1,3}(?:,[0-9]{3})+)(?:\.([0-9]+))?",
        r"([0-9]{1,3}(?:\.[0-9]{3})+)(?:,([0-9]+))?",
    ):
        if found := re.fullmatch(pattern, digits):
            return re.sub("[.,]", "", found[1]), found[2] or ""
    raise ValueError("marks in the wrong places")


def _exact(number: float) -> Amount:
    if not abs(number) < 1e200:
        raise ValueError("too large")
    return Amount(number)


def _scaled(amount: Amount, exponent: int) -> Amount:
    if abs(exponent) > 200:
        raise ValueError("too large or too small")
    factor = float(f"1e{exponent}")
    return Amount(_exact(amount.number * factor).number, amount.digits, amount.last_place * factor)
