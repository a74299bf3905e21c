"""What a notebook calls."""

import re
from numbers import Real
from pathlib import Path
from string import ascii_lowercase
from typing import TYPE_CHECKING, Any

import astropy.units as u

from exolab._answers import EarlierAnswer, Feedback, Working, judge_working, quantity_text
from exolab._core.language import tr
from exolab._core.wording import Refusal
from exolab.exercises._engine import (
    Part,
    Source,
    Variant,
    bank,
    draw,
    graph_data,
    judge_function,
    load,
    unit_named,
    values_for,
    ways_to,
)

# To check an answer needs no widget, and in a browser their packages are slow to load.
if TYPE_CHECKING:
    from exolab.exercises._widgets import ExerciseWidget

# The latest card of each exercise, so that `check` and `given` use the numbers on the screen.
_shown: dict[Path, "ExerciseWidget"] = {}
# The answers that were checked without a card, for later parts to follow from.
_unshown: dict[Path, dict[str, str]] = {}


def names(chapter: int | None = None) -> list[str]:
    """The names of the book's exercises, or of one chapter's, in order."""
    if chapter is None:
        return list(bank.entries())
    if not (isinstance(chapter, Real) and (found := bank.of_chapter(int(chapter)))):
        chapters = ", ".join(map(str, sorted({x.chapter for x in bank.on_file().values()})))
        raise Refusal(f"chapter {chapter!r} has no exercises. Choose from: {chapters}")
    return [entry.name for entry in found]


def show(*exercises: str | Path, chapter: int | None = None) -> None:
    """Display the exercises named, or all those of a chapter."""
    from IPython.display import display

    from exolab.exercises._widgets import ExerciseWidget

    if not exercises and chapter is None:
        raise TypeError('name an exercise, as in show("4.2"), or a chapter, as in show(chapter=4)')
    for name in [*exercises, *([] if chapter is None else names(chapter))]:
        entry = bank.find(name)
        in_code = Path(name).as_posix() if str(name).lower().endswith(".toml") else entry.name
        _shown[entry.path] = ExerciseWidget(entry, in_code)
        display(_shown[entry.path])  # type: ignore[no-untyped-call]


def progress() -> None:
    """Display which exercises have been solved in this browser, with a button to start again."""
    from IPython.display import display

    from exolab.exercises._widgets import ProgressWidget

    display(ProgressWidget())  # type: ignore[no-untyped-call]


def review(*chapters: int) -> None:
    """Display, with new numbers, those of the chapters' exercises that this browser saw missed."""
    from IPython.display import display

    from exolab.exercises._widgets import ReviewWidget

    if not chapters:
        raise TypeError("name the chapters, as in review(4, 5, 6)")
    entries = [bank.find(name) for chapter in chapters for name in names(chapter)]
    display(ReviewWidget(entries))  # type: ignore[no-untyped-call]


def given(exercise: str | Path) -> dict[str, u.Quantity]:
    """The numbers that the question states, as they are on the screen, to calculate with.

    If its graph is meant for code, the dots come too, as "x" and "y".
    """
    source, variant, _ = _current(exercise)
    stated = {name: variant.values[name] for name in source.stated}
    if not ((graph := source.graph) and graph.coding):
        return stated
    dots = graph_data(graph, variant)
    return stated | {axis: dots[axis] * unit_named(getattr(graph, axis).unit) for axis in "xy"}


def check(exercise: str | Path, answer: Any, part: str | None = None) -> Feedback:
    """Check a Quantity, typed text, the letter of an option, or for a coding task a function.

    `part` is "a", "b" and so on, where there are several. The exercise's card shows the result too,
    and a letter means the option that has it on that card. An answer that is right only from a
    wrong earlier one gets the verdict "follows".
    """
    source, variant, widget = _current(exercise)
    letters = list(ascii_lowercase[: len(source.parts)])
    if part not in letters and not (part is None and len(letters) == 1):
        raise Refusal(
            tr(
                "say which part, as in part='a'. This exercise has: {letters}",
                letters=", ".join(letters),
            )
        )
    index = letters.index(part or "a")
    asked, typed = source.parts[index], ""
    if asked.code:
        feedback = judge_function(answer, asked.code, asked.slips)
    elif asked.choices:
        chosen = _option_index(answer, asked)
        if widget is not None and (order := widget.option_order(index)):
            chosen = order[chosen]
        option, typed = asked.choices[chosen], str(chosen)
        feedback = Feedback("right" if option.right else "wrong", re.sub(r"[$*]", "", option.why))
    elif asked.answer:
        path = bank.find(exercise).path
        entries = _unshown.setdefault(path, {}) if widget is None else dict(widget._entries)
        typed = entries[str(index)] = _as_typed(answer)
        feedback = _judged(source, variant, index, entries | {str(index): answer})
    else:
        raise Refusal(
            tr("this is an open question. Compare your answer with the one under Solution")
        )
    if widget is not None:
        widget.report(index, typed, feedback.verdict, feedback.message)
    return feedback


def _judged(source: Source, variant: Variant, index: int, answers: dict[str, Any]) -> Feedback:
    """`answers` has the part's own, and any earlier ones that it may follow from."""
    earlier = dict[str, EarlierAnswer]()
    for n, target in variant.targets.items():
        if n <= index and str(n) in answers:
            ways = ways_to(source, n, variant)
            working = Working(ways, values_for(ways, variant), earlier)
            feedback = judge_working(answers[str(n)], target, working)
            earlier[str(n)] = EarlierAnswer(answers[str(n)], target, bool(feedback))
    return feedback


def _current(exercise: str | Path) -> tuple[Source, Variant, "ExerciseWidget | None"]:
    entry = bank.find(exercise)
    widget = _shown.get(entry.path)
    with bank.naming(entry):
        seed = 0 if widget is None else widget.variant
        source = load(entry.path).told(seed)
        return source, draw(source, seed), widget


def _option_index(answer: Any, part: Part) -> int:
    count = len(part.choices)
    labels = (
        [str(n + 1) for n in range(count)] if part.lines else list(ascii_lowercase[:count].upper())
    )
    if str(answer).strip().upper() not in labels:
        options, got = ", ".join(map(repr, labels)), f"{answer!r:.40}"
        raise Refusal(tr("answer with one of {options}, got {got}", options=options, got=got))
    return labels.index(str(answer).strip().upper())


def _as_typed(answer: Any) -> str:
    """What to put in the card's box, or "" for something that is no answer at all."""
    try:
        return (
            answer[:200] if isinstance(answer, str) else quantity_text(u.Quantity(answer), 6, True)
        )
    except (TypeError, ValueError):
        return ""
