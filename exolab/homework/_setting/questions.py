"""Turns an exercise into a question for the key, and draws each student's numbers."""

import itertools
import random
import secrets
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from string import ascii_lowercase, ascii_uppercase

import astropy.units as u

from exolab._answers import ROUNDING_LIMIT, quantity_text, rounded
from exolab._core import course
from exolab._core.language import ENGLISH, language, speaking
from exolab.exercises._engine import (
    Markup,
    Source,
    Variant,
    bank,
    decoded,
    draw,
    draws,
    is_linked,
    load,
    parsed,
    reworked,
    slot_text,
    solution_html,
    unit_named,
    values_for,
    ways_to,
)
from exolab.homework._key import KeyPart, Numbers, Question

_TRIES_FOR_NEW_NUMBERS = 8
_TRIES_TO_LEAVE_THE_BOOK = 40


class SetExercise:
    """A question of the key, with the formulas behind it. Using this runs them."""

    def __init__(self, question: Question) -> None:
        self.question = question
        self.as_set = parsed(question.source).told(question.telling)
        self.source = parsed(question.corrected or question.source).told(question.telling)
        self._supply = draws(self.as_set, 1000 + secrets.randbelow(2**48))

    @cached_property
    def first(self) -> Variant:
        """With the numbers that the book prints."""
        return self.variant(0)

    @property
    def on_the_bench(self) -> str:
        """What its graph's dots measure, if they are to be offered on a workbench."""
        if not (self.source.graph and self.source.graph.workbench):
            return ""
        return "velocity" if self.axis_unit("y").is_equivalent("m/s") else "flux"

    def axis_unit(self, axis: str) -> u.UnitBase:
        return unit_named(getattr(self.source.graph, axis).unit)

    def variant(self, seed: int) -> Variant:
        return self._corrected(draw(self.as_set, seed))

    def numbers(self, variant: Variant) -> Numbers:
        named = self.question.slots
        slots = [slot_text(self.source, name, unit, variant) for name, unit in named]
        outcomes, printed = {}, {}
        for index, target in variant.targets.items():
            label = self.question.parts[index].label
            outcomes[label] = [float(f"{x:.9g}") for x in target.outcomes]
            printed[label] = quantity_text(variant.values[self.source.parts[index].answer], 3)
        ways = (way for part in self.question.parts for way in part.ways or [])
        places = [n for n in self.question.stated if named[n][0] not in self.source.words]
        stated = [slots[n] for n in places]
        if language() is not ENGLISH:
            with speaking(ENGLISH):
                plain = replace(variant, printed={})
                stated = [slot_text(self.source, named[n][0], named[n][1], plain) for n in places]
        return Numbers(variant.seed, slots, outcomes, printed, values_for(ways, variant), stated)

    def fresh(self, taken: set[str]) -> tuple[Variant, Numbers]:
        """Numbers that nobody has yet, as far as the exercise has so many."""
        for _ in range(_TRIES_FOR_NEW_NUMBERS if self.source.varies else 1):
            variant = self._unlike_the_books()
            numbers = self.numbers(variant)
            if str(numbers.slots) not in taken:
                break
        taken.add(str(numbers.slots))
        return variant, numbers

    def shuffled(self) -> dict[str, str]:
        """A new order for each part's options. The lines of an argument keep theirs."""
        return {
            part.label: "".join(random.sample(list(part.options), len(part.options)))
            for index, part in enumerate(self.question.parts)
            # The solutions in a key of version 1 name a fixed letter.
            if f'data-letter="{index}"' in self.question.solution
        }

    @cached_property
    def unvaried(self) -> list[str]:
        """The labels of the parts whose answer is the same number for everyone."""
        others = [self.variant(seed).targets for seed in range(1, 7 if self.source.varies else 1)]
        return [
            self.question.parts[index].label
            for index, book in self.first.targets.items()
            if all(abs(other[index].value / book.value - 1) < 1e-3 for other in others)
        ]

    @property
    def unfollowed(self) -> list[str]:
        """The labels of the parts that rest on an earlier answer, but have no way from it."""
        parts = enumerate(self.question.parts)
        return [part.label for n, part in parts if part.ways == [] and is_linked(self.source, n)]

    def _unlike_the_books(self) -> Variant:
        """So that copying the book's answer or a given earns nothing, as far as ranges allow."""
        tried = []
        for variant in itertools.islice(self._supply, _TRIES_TO_LEAVE_THE_BOOK):
            tried.append((sum(self._copyable(variant.values)), variant))
            if not tried[-1][0]:
                break
        return self._corrected(min(tried, key=lambda each: each[0])[1])

    def _copyable(self, values: dict[str, u.Quantity]) -> Iterator[bool]:
        for part, asked in zip(self.question.parts, self.as_set.parts, strict=True):
            if asked.answer and part.label not in self.unvaried:
                book, own = self._books[asked.answer].value, values[asked.answer].value
                copies = [rounded(book, digits) for digits in (2, 3, 9)]
                copies += [values[x].value * size for x, size in self._alike[asked.answer].items()]
                miss = min(abs(copy - own) for copy in copies)
                yield miss <= max(asked.tolerance, ROUNDING_LIMIT) * abs(own)

    @cached_property
    def _alike(self) -> dict[str, dict[str, float]]:
        """For each answer, the printed givens of its kind, and their units' sizes in its own."""
        units = {name: value.unit for name, value in self._books.items()}
        return {
            answer: {
                name: units[name].to(units[answer])
                for name in self.as_set.stated
                if name != answer and units[name].is_equivalent(units[answer])
            }
            for answer in filter(None, (part.answer for part in self.as_set.parts))
        }

    @cached_property
    def _books(self) -> dict[str, u.Quantity]:
        return draw(self.as_set, 0).values

    def _corrected(self, drawn: Variant) -> Variant:
        return reworked(self.source, drawn) if self.question.corrected else drawn


def question_from(entry: bank.Entry, number: int, telling: int | None = None) -> Question:
    """Unless `telling` is given, an error to spot is on another line than in the book."""
    with bank.naming(entry):
        retellings = len(load(entry.path).retellings)
        if telling is None:
            telling = random.randint(1, retellings) if retellings else 0
        question = question_in(decoded(entry.path.read_bytes()), entry.name, number, telling)
    question.is_loose = (
        entry.path.resolve().parent != (course.current().book / "exercises").resolve()
    )
    return question


def question_in(file_text: str, name: str, number: int, telling: int) -> Question:
    source = parsed(file_text).told(telling)
    first = draw(source, 0)
    markup = Markup(source, first)
    parts = [_part(source, index, number, first, markup) for index in range(len(source.parts))]
    texts = (
        markup.inline(source.title),
        markup.block(source.question),
        solution_html(source, markup),
    )
    slots = [[shown, unit or ""] for shown, unit in markup.slots]
    return Question(name, *texts, parts, slots, file_text, "", telling)


def _part(source: Source, index: int, number: int, first: Variant, markup: Markup) -> KeyPart:
    asked = source.parts[index]
    label = f"{number}{ascii_lowercase[index] * (len(source.parts) > 1)}"
    part = KeyPart(label, markup.inline(asked.ask))
    part.round_up, part.names_unit = asked.round_up, asked.names_unit
    part.ways = ways_to(source, index, first)
    if target := first.targets.get(index):
        part.unit, part.dimension = target.unit, [int(power) for power in target.dimension]
        part.tolerance, part.diagnoses = target.tolerance, [words for _, words in target.slips]
    for place, option in enumerate(asked.choices):
        label = str(place + 1) if asked.lines else ascii_uppercase[place]
        part.options[label] = [markup.inline(option.text), markup.inline(option.why)]
        part.right = label if option.right else part.right
    return part
