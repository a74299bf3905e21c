"""A signal must earn the name of candidate, by passing every test that its data allow.

This follows Kepler's Robovetter (Thompson and others 2018, ApJS 235, 38).
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from exolab._analysis.wording import Doubt, say

PASSED, FAILED, UNDECIDED, NOT_TESTED = "passed", "failed", "undecided", "not tested"
AGAINST = (FAILED, UNDECIDED)
Cases = dict[str, Any] | None  # by the name of its sentence, whether a case holds


@dataclass(frozen=True, repr=False)
class Check:
    """One test. Its `outcome` is "passed", "failed", "undecided" or "not tested".

    `value` is what it measured, and `limit` is where that stops passing. The `sentence` explains
    both. If it is undecided, `remedy` names an observation that would settle it.
    """

    name: str
    question: str
    outcome: str
    value: float | None
    limit: float
    sentence: str
    remedy: str

    def __repr__(self) -> str:
        return f"{self.question} {say(f'outcome.{self.outcome}')} {self.sentence}"


def judged(
    name: str,
    value: float,
    limit: float,
    failed: Cases = None,
    undecided: Cases = None,
    waiting: Cases = None,
    passed: Cases = None,
    **blanks: Any,
) -> Check:
    """The first case that holds decides. `waiting` is undecided, but only for want of data."""
    kinds = [(FAILED, Doubt, failed), (UNDECIDED, Doubt, undecided), (UNDECIDED, str, waiting)]
    kinds += [(PASSED, str, passed), (PASSED, str, {"passed": True})]
    outcome, kind, case = next((a, b, x) for a, b, c in kinds for x in c or {} if c and c[x])
    sentence = kind(say(f"{name}.{case}", value=value, limit=limit, **blanks))
    remedy = say(f"{name}.remedy") if outcome == UNDECIDED else ""
    number = float(value) if math.isfinite(value) else None
    return Check(name, say(f"{name}.question"), outcome, number, limit, sentence, remedy)


def untested(name: str, limit: float) -> Check:
    question, why = say(f"{name}.question"), say(f"{name}.untested")
    return Check(name, question, NOT_TESTED, None, limit, why, "")


def verdict_of(checks: Sequence[Check]) -> str:
    outcomes = {check.outcome for check in checks}
    if FAILED in outcomes:
        return "false positive"
    return "inconclusive" if UNDECIDED in outcomes else "candidate" if checks else "nothing"


def summary_of(checks: Sequence[Check], method: str) -> str:
    """The verdict in words, and what to do next."""
    verdict, unsettled = verdict_of(checks), [x for x in checks if x.outcome == UNDECIDED]
    if verdict != "inconclusive":
        is_known = verdict == "candidate" and any(x.name == "on_time" for x in checks)
        return say(f"{method}.{'known' if is_known else verdict}")
    is_sound = not doubts_among(x.sentence for x in unsettled)
    remedies = dict.fromkeys(x.remedy for x in unsettled)
    return " ".join([say(f"{method}.{'sound' if is_sound else verdict}"), *remedies])


def doubts_among(notes: Iterable[str]) -> tuple[str, ...]:
    return tuple(note for note in notes if isinstance(note, Doubt))
