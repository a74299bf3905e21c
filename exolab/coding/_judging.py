"""Tries a student's function or values beside a task's model answer."""

import inspect
import io
import sys
import traceback
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from functools import cache, reduce, wraps
from typing import Any

import astropy.units as u
import numpy as np

from exolab._answers import Feedback
from exolab._core.advice import advice_on
from exolab._core.language import tr, tr_later, tr_n
from exolab.coding._tasks import CodingLab, CodingTask
from exolab.exercises._engine import of_another_kind, with_slip

Names = dict[str, Any]

_UNFINISHED = tr_later("Not done yet. Put your code in place of each ...")
_NO_RETURN = tr_later(
    "Not done yet: your function gives nothing back. End it with a line that says return."
)
_lent: list[Any] = []  # what the model answers have handed out


def judge(lab: CodingLab, name: str, yours: Sequence[Any]) -> Feedback:
    task, before = lab.task[name], _before(lab, name)
    models = _after(lab, name)
    if len(yours) != len(task.gives):
        wanted = ", ".join(task.gives)
        raise TypeError(f'the line should be: {wanted} = coding.check("{name}", {wanted})')
    for key, value in zip(task.gives, yours, strict=True):
        if value is Ellipsis:
            return Feedback("empty", tr(_UNFINISHED))
        if not isinstance(value, int) and any(value is x for x in _lent):
            return Feedback(
                "empty", tr("{name} is still the model's. Give your own that very name.", name=key)
            )
        if callable(models[key]) and not callable(value):
            return Feedback(
                "unreadable", tr("{name} must be a function. Begin it with: def {name}(", name=key)
            )
    own = dict(zip(task.gives, map(tamed, yours), strict=True))
    with _quietly():
        try:
            results = _tried(task, before | own)
            if any(part is ... for result in results for part in _parts(result)):
                return Feedback("empty", tr(_UNFINISHED))
            if any(result is None for result in results):
                return Feedback("empty", tr(_NO_RETURN))
            found = _symptom(task, before | own)
        except Exception as error:
            return _after_error(task, before | own, models, _stopped(error, yours))
        return _compared(task, before, results, _tried(task, models)) if found is None else found


def tamed(value: Any) -> Any:
    """What later cells can rely on, whichever right method it came from: lists become arrays, and
    a function gets copies of its arrays, so that `flux /= trend` cannot spoil the lab's data.
    """
    if inspect.isfunction(value):

        @wraps(value)
        def on_copies(*arguments: Any, **named: Any) -> Any:
            return tamed(value(*_copied(dict(enumerate(arguments))).values(), **_copied(named)))

        return on_copies
    if type(value) is tuple:
        return tuple(map(tamed, value))
    if isinstance(value, list):
        with suppress(ValueError, TypeError):  # it may be ragged, or hold units
            return np.array(value)
    return value


def lent(lab: CodingLab, name: str) -> tuple[Any, ...]:
    """The model answer's values."""
    names = _copied(_after(lab, name))
    values = tuple(names[key] for key in lab.task[name].gives)
    _lent.extend(values)
    return values


def _symptom(task: CodingTask, names: Names) -> Feedback | None:
    shown = (slip for slip in task.slips if slip.when and eval(slip.when, _copied(names)))
    return next((Feedback("slip", slip.say) for slip in shown), None)


def _after_error(task: CodingTask, names: Names, models: Names, stopped: Feedback) -> Feedback:
    """A named slip, or a unit where none belongs, says more than Python's own message."""
    if stopped.verdict != "error":
        return stopped
    with suppress(Exception):  # a slip's condition may stop in the same way
        if (found := _symptom(task, names)) is not None:
            return found
    numbers = (key for key in task.gives if isinstance(models[key], float | np.ndarray))
    kinds = (of_another_kind(names[key], models[key]) for key in numbers)
    return next((kind for kind in kinds if kind is not None), stopped)


def _compared(task: CodingTask, before: Names, results: list[Any], expected: list[Any]) -> Feedback:
    def gives_the_same(edit: dict[str, str]) -> bool:
        others = _tried(task, _run(with_slip(task.model, edit), before))
        return _miss(results, others, task.tolerance) is None

    miss = _miss(results, expected, task.tolerance)
    if miss is None or any(map(gives_the_same, task.also)):
        return Feedback("right", f"{tr('Right.')} {task.right}".strip())
    for slip in (slip for slip in task.slips if not slip.when):
        with suppress(Exception):  # a slip may not run with every trial
            if gives_the_same(slip.instead):
                return Feedback("slip", slip.say)
    return _difference(task, task.trials[miss], results[miss], expected[miss])


def _difference(task: CodingTask, trial: str, got: Any, wanted: Any) -> Feedback:
    what = trial.partition("  # ")[2] or trial

    def instead_of(got: str, wanted: str) -> Feedback:
        words = tr(
            "Not yet: {what} is {got}, and should be {wanted}.", what=what, got=got, wanted=wanted
        )
        return Feedback("wrong", words)

    count = len(_parts(wanted))
    if count > 1 and not (isinstance(got, tuple | list) and len(got) == count):
        words = tr_n(
            "Not yet: return {count} thing.",
            "Not yet: return {count} things, with commas between them.",
            count,
        )
        return Feedback("wrong", words)
    for part, model in zip(got, wanted, strict=True) if count > 1 else [(got, wanted)]:
        if (other_kind := of_another_kind(part, model)) is not None:
            return other_kind
        if isinstance(part, tuple) and len(part) == 2 and np.ndim(model) == 0:
            advice = tr("Write decimals with a point, not a comma.")  # 6,28 is a pair to Python
            return Feedback("wrong", f"{instead_of(_size(part), _size(model)).message} {advice}")
        if np.shape(part) != np.shape(model):
            return instead_of(_size(part), _size(model))
    if trial in task.gives:  # to print the right value would end the task
        words = tr(
            "Not yet: {what} is {got}. Print each step to see why.", what=what, got=_short(got)
        )
        return Feedback("wrong", words)
    return instead_of(_short(got), _short(wanted))


def _miss(results: list[Any], expected: list[Any], tolerance: float) -> int | None:
    """The first trial in which they differ."""
    pairs = enumerate(zip(results, expected, strict=True))
    return next((n for n, pair in pairs if not _agree(*pair, tolerance)), None)


def _agree(got: Any, expected: Any, tolerance: float) -> bool:
    """An array's tolerance is a share of its largest value, since others may be near zero."""
    try:
        if isinstance(got, str):
            return False
        if isinstance(expected, tuple):
            return all(_agree(*pair, tolerance) for pair in zip(got, expected, strict=True))
        got, expected = (u.Quantity(x, dtype=float) for x in (got, expected))
        slack = tolerance * np.nanmax(abs(expected), initial=0 * expected.unit)
        alike = got.shape == expected.shape and got.unit.is_equivalent(expected.unit)
        return alike and bool(u.allclose(got, expected, 0, slack, equal_nan=True))
    except (TypeError, ValueError):
        return False


def _stopped(error: Exception, yours: Sequence[Any]) -> Feedback:
    codes = [x.__code__ for x in yours if inspect.isfunction(x)]
    cause = f"{type(error).__name__}: {error}"[:300]
    if "ellipsis" in cause.lower() or any(x is ... for code in codes for x in code.co_consts):
        return Feedback("empty", tr(_UNFINISHED))
    if not codes:
        words = tr("That is not of the form that the task asks for.")
        return Feedback("error", f"{words} {cause}")
    frames = [frame for frame, _ in traceback.walk_tb(error.__traceback__)]
    places = zip(frames, traceback.extract_tb(error.__traceback__), strict=True)
    lines = [place.line or "" for frame, place in places if frame.f_code in codes]
    if not lines:
        if "NoneType" in cause:
            return Feedback("empty", tr(_NO_RETURN))
        words = tr("What your function gives back is not of the form that the task asks for.")
        return Feedback("error", f"{words} {cause}")
    advice = advice_on(lines[-1], cause) or tr(
        "The check has data of its own, so work from the function's arguments alone."
    )
    words = tr("Your code stopped at this line:")
    return Feedback("error", f"{words}\n    {lines[-1]}\n{cause}\n{advice}")


def _tried(task: CodingTask, names: Names) -> list[Any]:
    return [eval(trial, _copied(names)) for trial in task.trials]


@cache
def _before(lab: CodingLab, name: str) -> Names:
    earlier = list(lab.task)[: list(lab.task).index(name)]
    return _run(lab.task[name].given, _after(lab, earlier[-1]) if earlier else _run(lab.setup, {}))


@cache
def _after(lab: CodingLab, name: str) -> Names:
    return _run(lab.task[name].model, _before(lab, name))


def _run(code: str, names: Names) -> Names:
    exec(code, names := _copied(names))
    return names


def _copied(names: dict[Any, Any]) -> Names:
    """A function that changes its argument must not change the next trial."""
    return {key: x.copy() if isinstance(x, np.ndarray) else x for key, x in names.items()}


def _parts(result: Any) -> list[Any]:
    return list(result) if isinstance(result, tuple) else [result]


def _size(result: Any) -> str:
    shape = " × ".join(map(str, np.shape(result)))
    return tr("an array of {shape}", shape=shape) if shape else tr("one number")


def _short(result: Any) -> str:
    """As Python prints it, with a point in every language."""
    with np.printoptions(precision=5, threshold=6, edgeitems=2, suppress=True):
        parts = (u.Quantity(x, dtype=float) for x in _parts(result))
        texts = [f"{x if x.ndim else format(x, '.6g')}" for x in parts]
    return reduce(lambda one, other: tr("{one} and {other}", one=one, other=other), texts)


@contextmanager
def _quietly() -> Iterator[None]:
    """What a function prints or draws while it is being tried is not shown."""
    plt = sys.modules.get("matplotlib.pyplot")
    kept = set(plt.get_fignums()) if plt else set()
    try:
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            yield
    finally:
        for figure in set(plt.get_fignums()) - kept if plt else []:
            sys.modules["matplotlib.pyplot"].close(figure)
