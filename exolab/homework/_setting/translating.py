"""Puts a key into the course's language. Its codes, numbers and marks stay as they are."""

from contextlib import suppress
from dataclasses import asdict, replace
from typing import Any

from exolab._core.language import language, tr
from exolab._core.wording import Refusal
from exolab.exercises._engine import bank, decoded, parsed
from exolab.homework._key import Key, Question
from exolab.homework._setting.questions import SetExercise, question_in
from exolab.homework._setting.sets import ready_made
from exolab.homework._setting.tasks import drawn_again

# The fields of an exercise that a translation changes, and `also`, which a key holds as its ways.
_WORDS = """title question hints solution words ask say text why idea label description starter
    model also""".split()  # noqa: SIM905


def translate(key: Key) -> list[str]:
    """Changes the key in memory, and says which questions could not follow."""
    if key.language == language().code:
        return []
    kept = []
    for place, question in enumerate(key.questions):
        twin = _twin(question)
        try:
            _reword(key, place, twin or question.corrected or question.source)
        except Refusal:  # this release draws other numbers
            twin = ""
        if not twin:
            kept.append(str(place + 1))
    key.language = language().code
    if own_set := ready_made().get(key.titled_after):
        key.title = own_set.title
    note = tr(
        "These questions keep their language, as the book has no translation of them as they were "
        "set: {numbers}.",
        numbers=", ".join(kept),
    )
    return [note] if kept else []


def _twin(question: Question) -> str:
    """The text of the course's exercise, if that differs from the question in nothing but words."""
    with suppress(Refusal):
        if not question.is_loose and (entry := bank.on_file().get(question.name)):
            text = decoded(entry.path.read_bytes())
            if _without_words(text) == _without_words(question.corrected or question.source):
                return text
    return ""


def _without_words(file_text: str) -> dict[str, Any]:
    return asdict(parsed(file_text), dict_factory=lambda x: {k: v for k, v in x if k not in _WORDS})


def _reword(key: Key, place: int, file_text: str) -> None:
    """Takes only words from the file. Whatever decides a mark is the key's own."""
    old = key.questions[place]
    new = question_in(file_text, old.name, place + 1, old.telling)
    new.is_loose = old.is_loose
    new.parts = [
        replace(was, ask=now.ask, diagnoses=now.diagnoses, options=now.options)
        for was, now in zip(old.parts, new.parts, strict=True)
    ]
    if old.corrected:
        new.source, new.corrected = old.source, file_text
    exercise = SetExercise(new)
    worded = [
        exercise.numbers(drawn_again(exercise, student, student.numbers[place]).variant)
        for student in key.students
    ]
    key.questions[place] = new
    for student, numbers in zip(key.students, worded, strict=True):
        student.numbers[place].slots, student.numbers[place].printed = (
            numbers.slots,
            numbers.printed,
        )
