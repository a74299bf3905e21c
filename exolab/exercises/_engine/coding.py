"""Checks a student's function against the model solution, in the student's own notebook."""

import copy
from collections.abc import Callable
from typing import Any

import astropy.units as u
import numpy as np

from exolab._answers import Feedback
from exolab._core.language import tr, tr_n
from exolab.exercises._engine.formulas import NAMES, evaluate
from exolab.exercises._engine.source import Code, ExerciseError, Slip

_TOLERANCE = 0.01


def judge_function(function: Any, code: Code, slips: list[Slip]) -> Feedback:
    if not callable(function):
        return Feedback(
            "unreadable", tr("Pass the function itself: its name, with no brackets after it.")
        )
    cases = [evaluate(f"({case},)", {}) for case in code.cases]
    model = defined_by(code.model)
    results = []
    for typed, arguments in zip(code.cases, cases, strict=True):
        try:
            results.append(function(*copy.deepcopy(arguments)))
        except Exception as error:
            cause = f"{type(error).__name__}: {error}"
            return Feedback(
                "error", tr("Given ({case}), it stopped with {cause}", case=typed, cause=cause)
            )

    def first_miss(reference: Callable[..., Any]) -> int | None:
        pairs = enumerate(zip(results, cases, strict=True))
        return next((n for n, (got, case) in pairs if not _agree(got, reference(*case))), None)

    index = first_miss(model)
    if index is None:
        return Feedback(
            "right",
            tr_n("Right, in the {count} trial.", "Right, in all {count} trials.", len(cases)),
        )
    for slip in slips:
        if first_miss(defined_by(with_slip(code.model, slip.instead))) is None:
            return Feedback("slip", slip.say)
    return _explain(results[index], model(*cases[index]), code.cases[index], index)


def defined_by(text: str) -> Callable[..., Any]:
    """The function that an author's piece of code defines last."""
    names = dict(NAMES)
    exec(text, names)
    return next(reversed(names.values()))


def with_slip(model: str, instead: dict[str, str]) -> str:
    for right, mistaken in instead.items():
        if right not in model:
            raise ExerciseError(f"a slip replaces {right!r}, which is not in the model")
        model = model.replace(right, mistaken)
    return model


def of_another_kind(got: Any, expected: Any) -> Feedback | None:
    """What to say if a result is no number, or has the wrong kind of unit."""
    wanted = u.Quantity(expected, dtype=float).unit
    if isinstance(got, str):
        return Feedback(
            "unreadable", tr("The result is text, where a number is needed. Drop the quotes.")
        )
    try:
        unit = u.Quantity(got, dtype=float).unit
    except (TypeError, ValueError, u.UnitsError):
        kind = type(got).__name__
        return Feedback(
            "unreadable", tr("The result is a {kind}, where a number is needed.", kind=kind)
        )
    if unit.is_equivalent(wanted):
        return None
    if unit == u.one:
        return Feedback("no-unit", tr("The result has no unit. Keep the units in the calculation."))
    if wanted == u.one:
        words = tr(
            "The result has the unit {unit}, but a plain number is needed here.", unit=str(unit)
        )
    else:
        words = tr(
            "The result is in {unit}, which cannot be turned into {wanted}.",
            unit=str(unit),
            wanted=str(wanted),
        )
    return Feedback("dimension", words)


def _agree(got: Any, expected: Any) -> bool:
    try:
        got, expected = u.Quantity(got), u.Quantity(expected)
        slack = 1e-9 * np.max(abs(expected))
        return got.shape == expected.shape and bool(u.allclose(got, expected, _TOLERANCE, slack))
    except (TypeError, ValueError, u.UnitsError):
        return False


def _explain(got: Any, expected: Any, case: str, passed: int) -> Feedback:
    if got is None or got is Ellipsis:
        return Feedback(
            "empty", tr("Your function gives nothing back yet. End it with: return ...")
        )
    if (other_kind := of_another_kind(got, expected)) is not None:
        return other_kind
    got, expected = u.Quantity(got), u.Quantity(expected)
    if got.shape != expected.shape:
        words = tr_n(
            "Given ({case}), it should return {count} value, not {got}.",
            "Given ({case}), it should return {count} values, not {got}.",
            expected.size,
            case=case,
            got=got.size,
        )
        return Feedback("wrong", words)
    shown = np.array2string(np.asarray(got.to_value(expected.unit)), precision=4, threshold=6)
    value = f"{shown} {expected.unit}".strip()
    so_far = tr_n("It passes {count} trial.", "It passes {count} trials.", passed) if passed else ""
    words = tr(
        "Given ({case}) it returns {value}. Work that case out by hand.", case=case, value=value
    )
    return Feedback("wrong", f"{so_far} {words}".strip())
