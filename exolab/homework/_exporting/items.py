"""What both platforms get: each part of an exercise on its own, in many variants."""

import math
import re
from dataclasses import dataclass
from html import escape, unescape
from typing import NamedTuple

import astropy.units as u

from exolab._answers import ROUNDING_LIMIT, rounded, worked_out
from exolab._core.language import tr, tr_later
from exolab._core.wording import Refusal
from exolab.exercises._engine import bank, load
from exolab.homework._key import KeyPart, Numbers, filled
from exolab.homework._setting import (
    ExerciseSet,
    QuestionForm,
    SetExercise,
    Task,
    constants,
    question_from,
)

VARIANTS = 30
DECIMALS = tr_later(
    "Write decimals as this site's own language does: 6.46 in English, but 6,46 in German or "
    "Danish. Do not group the thousands."
)
_MOST_VARIANTS = 500
_SAME = 1e-5  # a quiz holds six digits


class Accepted(NamedTuple):
    """A value, the range that passes for it, and for a slip, its diagnosis as text."""

    value: float
    low: float
    high: float
    diagnosis: str = ""
    credit: float = 1


@dataclass
class Item:
    """One variant of one part. Its texts are HTML, and `picture` is a PNG in base64.

    `numbers` are in `unit`: the right answer, and then the mistakes. `options` are text, why,
    right.
    """

    text: str
    picture: str
    description: str
    ask: str
    solution: str
    hints: list[str]
    unit: u.UnitBase
    numbers: list[Accepted]
    options: list[tuple[str, str, bool]]

    def html(self, picture_address: str) -> str:
        image = f'<p><img src="{picture_address}" alt="{escape(self.description)}" width="600"></p>'
        return self.text + image * bool(self.picture) + self.ask


@dataclass
class Pool:
    """A quiz draws one item from each. `name` is plain text."""

    label: str
    name: str
    kind: str
    on_a_bench: bool
    items: list[Item]


def pools(exercises: ExerciseSet, variants: int) -> list[Pool]:
    if not 1 <= variants <= _MOST_VARIANTS:
        raise Refusal(f"ask for from 1 to {_MOST_VARIANTS} variants, got {variants}")
    found = dict[str, Pool]()
    for number, entry in enumerate(exercises.entries, 1):
        with bank.naming(entry):
            retellings = len(load(entry.path).retellings)
        for telling in range(1, retellings + 1) or [0]:
            exercise = SetExercise(question_from(entry, number, telling))
            form, taken, bench = QuestionForm(exercise), set[str](), bool(exercise.on_the_bench)
            title = unescape(re.sub("<[^>]*>", "", exercise.question.title))
            for _ in range(variants if exercise.source.varies else 1):
                variant, numbers = exercise.fresh(taken)
                task = Task(exercise, variant)
                for index, part in enumerate(form.parts):
                    kind = exercise.source.parts[index].kind
                    pool = Pool(part.label, f"{part.label}. {title}", kind, bench, [])
                    item = _item(form, task, numbers, index)
                    found.setdefault(part.label, pool).items.append(item)
    return list(found.values())


def labels(some: list[Pool]) -> str:
    return ", ".join(pool.label for pool in some)


def lost_everywhere(every: list[Pool]) -> list[str]:
    """Notes on what neither platform can do."""
    later = [x for x in every if x.label[-1] not in "a0123456789" and len(x.items) > 1]
    losses = {
        tr_later(
            "Each part draws its own numbers, so these repeat the earlier parts as steps: {parts}."
        ): later,
        tr_later("The workbench cannot be carried over, so only the graph is there: {parts}."): [
            x for x in every if x.on_a_bench
        ],
        tr_later("Code cannot be run, so it is an essay for you to mark: {parts}."): [
            x for x in every if x.kind == "code"
        ],
        tr_later("Open answers are essays for you to mark: {parts}."): [
            x for x in every if x.kind == "open"
        ],
    }
    return [tr(loss, parts=labels(some)) for loss, some in losses.items() if some]


def _item(form: QuestionForm, task: Task, numbers: Numbers, index: int) -> Item:
    question, source = form.exercise.question, form.exercise.source
    part, asked = question.parts[index], source.parts[index]
    steps = [x.ask for x in question.parts[:index] if x.unit is not None and source.varies]
    ask = f"<p>{tr('On the way, you may need:')} {' '.join(steps)}</p>" if steps else ""
    ask += f"<p><b>{part.ask}</b></p>"
    if asked.code:
        ask += f"<pre>{escape(asked.code.starter)}</pre>"
    if asked.answer:
        ask += f"<p><small>{'; '.join(constants())}</small></p>"
    unit = task.variant.values[asked.answer].unit if asked.answer else u.one
    # A platform shuffles the options, and gives them letters of its own.
    solution = tr("Right option:").join(
        re.split(r'<span data-letter="\d+">[^<]*</span>\.', question.solution)
    )
    return Item(
        numbers.filled(question.text),
        task.picture if source.graph else "",
        source.graph.description if source.graph else "",
        numbers.filled(ask),
        numbers.filled(solution),
        [filled(hint, form.slot_texts(task.variant)) for hint in form.hints],
        unit,
        _accepted(part, numbers, (1 * unit).decompose().value) if asked.answer else [],
        [
            (numbers.filled(text), numbers.filled(why), label == part.right)
            for label, (text, why) in part.options.items()
        ],
    )


def _accepted(part: KeyPart, numbers: Numbers, unit_size: float) -> list[Accepted]:
    found = []
    for outcome, diagnosis in zip(numbers.outcomes[part.label], ["", *part.diagnoses], strict=True):
        value = outcome / unit_size
        to_two_digits = min(1.01 * abs(rounded(value, 2) / value - 1), ROUNDING_LIMIT)
        margin = abs(value) * max(part.tolerance, to_two_digits)
        found.append(Accepted(value, value - margin, value + margin, diagnosis, 0.5))
    right, *slips = found
    methods = [worked_out(way, numbers.values) / unit_size for way in part.ways or []]
    ends = [x * (1 + sign * part.tolerance) for x in methods for sign in (-1, 1)]
    found = [Accepted(right.value, min([right.low, *ends]), max([right.high, *ends]))]
    givens = [given / unit_size for given in numbers.givens(part)]
    copied = tr("That number is given in the question.")
    for slip in slips:  # a given that is merely copied earns nothing
        near = [given for given in givens if slip.low <= given <= slip.high]
        if any(math.isclose(given, slip.value, rel_tol=_SAME) for given in near):
            found.append(slip._replace(credit=0))
        else:
            found += [Accepted(x, x - abs(x) * _SAME, x + abs(x) * _SAME, copied, 0) for x in near]
            found.append(slip)
    if part.round_up:
        value, low, high, *_ = found[0]
        just_short = math.ceil(0.99 * value) - 1
        found[0] = Accepted(value, max(low, just_short + 0.01), max(high, math.ceil(value) + 0.01))
    return found
