"""Follow-through: an answer is also judged by the student's own earlier answers, and by other
methods than the solution's. following.js is its twin.
"""

import itertools
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from exolab._answers.judging import Feedback, Target, is_bare, judge, readings_of, reply
from exolab._answers.reading import TOSS_UP, Reading, Unclear
from exolab._answers.spelling import REPLIES
from exolab._answers.trees import Tree, names_in, worked_out
from exolab._answers.units import padded
from exolab._core.language import tr

# By what a result rests on: the givens alone, right earlier answers, or a wrong one.
_ROUTES = ("method", "carried", "follows")
# In last places. A student may carry on with more digits than they wrote down.
_UNROUNDED = (0, -1 / 3, 1 / 3)


class EarlierAnswer(NamedTuple):
    answer: Any
    target: Target
    right: bool


class Working(NamedTuple):
    """`ways` lead to one part's answer from `values`, which are in SI units.

    Where one uses an earlier part's answer, it names the part by its index, as `earlier` does.
    """

    ways: Sequence[Tree]
    values: Mapping[str, float]
    earlier: Mapping[str, EarlierAnswer]


def judge_working(answer: Any, target: Target, working: Working) -> Feedback:
    """As `judge`. What is right only from a wrong earlier answer gets the verdict "follows"."""
    feedback = judge(answer, target)
    for route, other in [] if feedback else other_targets(answer, target, working):
        if again := judge(answer, other):
            if route == "carried":
                return Feedback("right", tr(REPLIES["carried"]))
            return reply("right" if route == "method" else route)
        if again.verdict == "ambiguous" and any(
            x.habit == "grouped" for x in meanings(answer, other)
        ):
            feedback = again  # "1.500" would be right as 1500
    return feedback


def other_targets(answer: Any, target: Target, working: Working) -> Iterator[tuple[str, Target]]:
    """For each route in turn, those of its results that are nearest to the answer's meanings."""
    typed = [reading.value for reading in meanings(answer, target)]
    found = list(_results(working)) if typed else []
    for route in _ROUTES:
        if results := [value for by, value in found if by == route]:
            for nearest in dict.fromkeys(min(results, key=lambda y: abs(x / y - 1)) for x in typed):
                yield route, replace(target, value=nearest, slips=())


def meanings(answer: Any, target: Target) -> list[Reading]:
    """What it may stand for. A bare number may be in the answer's unit, or in SI units."""
    wanted = padded(target.dimension)
    try:
        found = readings_of(answer, wanted)
        if target.unit and is_bare(answer, wanted):
            return [*_likely(readings_of(f"{answer} {target.unit}", wanted)), *_likely(found)]
    except Unclear:
        return []
    return [reading for reading in _likely(found) if reading.dimension == wanted]


def _likely(found: list[Reading]) -> list[Reading]:
    """A point or a comma before three digits means one thing in English and another in German."""
    return [found[0], *(other for other in found[1:2] if other.habit in (TOSS_UP, "grouped"))]


def _results(working: Working) -> Iterator[tuple[str, float]]:
    for way in working.ways:
        used = [name for name in dict.fromkeys(names_in(way)) if name in working.earlier]
        for choice in itertools.product(*([None, *_carried(working.earlier[x])] for x in used)):
            own = {name: x for name, x in zip(used, choice, strict=True) if x is not None}
            result = worked_out(way, {**working.values, **own})
            if result and math.isfinite(result):
                sound = all(working.earlier[name].right for name in own)
                yield _ROUTES[0 if not own else 1 if sound else 2], result


def _carried(earlier: EarlierAnswer) -> Iterator[float]:
    found = meanings(earlier.answer, earlier.target)
    if earlier.right:  # it is known which was meant
        found = sorted(found, key=lambda reading: abs(reading.value - earlier.target.value))[:1]
    for reading in found:
        as_written = earlier.right or reading.digits < 2
        for places in _UNROUNDED[: 1 if as_written else None]:
            if value := reading.value + places * reading.last_place:
                yield value
