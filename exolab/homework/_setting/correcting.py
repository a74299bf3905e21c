"""Gives a key the answers of a corrected exercise, for the numbers that students already have."""

from dataclasses import replace

from exolab._core.language import tr
from exolab._core.wording import Refusal
from exolab.exercises._engine import bank, graph_data, load, parsed, slot_text
from exolab.homework._key import Key, KeyPart, Numbers, Question
from exolab.homework._setting.question_form import QuestionForm
from exolab.homework._setting.questions import SetExercise, question_from


def changed(key: Key, entries: list[bank.Entry]) -> list[bank.Entry]:
    """Those of the key's exercises whose files no longer say what the key holds."""
    held = {x.name: parsed(x.corrected or x.source) for x in key.questions}
    found = []
    for entry in entries:
        with bank.naming(entry):
            if entry.name not in held:
                raise Refusal(
                    tr('"{title}" has no such exercise. Keep the name that it had', title=key.title)
                )
            if load(entry.path) != held[entry.name]:
                found.append(entry)
    return list(dict.fromkeys(found))


def correct(key: Key, entries: list[bank.Entry]) -> list[str]:
    """Changes the key, and says what has changed. After an error, do not save it."""
    notes = []
    for entry in changed(key, entries):
        for place in (n for n, each in enumerate(key.questions) if each.name == entry.name):
            old = key.questions[place]
            new = question_from(entry, place + 1, old.telling)
            new = replace(new, source=old.source, corrected=new.source)
            before = [student.numbers[place] for student in key.students]
            with bank.naming(entry):
                after = _worked_again(old, new, before)
            key.questions[place] = new
            for student, numbers in zip(key.students, after, strict=True):
                student.numbers[place] = numbers
            moved = [
                part.label
                for part, was in zip(new.parts, old.parts, strict=True)
                if _answers(part, after) != _answers(was, before)
            ]
            what = (
                tr("New answers to {parts}.", parts=", ".join(moved))
                if moved
                else tr("Its answers are as they were.")
            )
            follows = tr(
                "Question {number} now follows {file}.", number=place + 1, file=entry.path.name
            )
            notes.append(f"{follows} {what}")
    key.edition += bool(notes)
    return notes


def _answers(part: KeyPart, numbers: list[Numbers]) -> tuple[str, list[list[float]]]:
    return part.right, [each.outcomes.get(part.label, [])[:1] for each in numbers]


def _worked_again(old: Question, new: Question, numbers: list[Numbers]) -> list[Numbers]:
    def refuse(change: str) -> Refusal:
        return Refusal(
            tr(
                "{change}, so it no longer fits the sheets that students have. Undo that, or set "
                "it as new homework",
                change=change,
            )
        )

    was, now = SetExercise(old), SetExercise(new)
    if [(x.is_open, len(x.options)) for x in old.parts] != [
        (x.is_open, len(x.options)) for x in new.parts
    ]:
        raise refuse(tr("it has other parts or options"))
    for part, earlier in zip(now.source.parts, was.source.parts, strict=True):
        texts = [option.text for option in earlier.choices]
        if any(x.text in texts and x.text != y for x, y in zip(part.choices, texts, strict=True)):
            raise refuse(tr("its options are in another order"))
        # As in a file in another language: there is no telling whether the options have moved.
        if not any(x.text in texts for x in part.choices) and any(
            x.right != y.right for x, y in zip(part.choices, earlier.choices, strict=True)
        ):
            raise refuse(tr("it has other parts or options"))
    shown = [slot for slot in QuestionForm(was).slots if slot[0] not in was.source.words]
    again = []
    for seed in (each.seed for each in numbers):
        first, second = was.variant(seed), now.variant(seed)
        for name, unit in (slot for slot in shown if slot[0] in second.values):
            if slot_text(was.source, name, unit, first) != slot_text(
                now.source, name, unit, second
            ):
                raise refuse(tr("it changes {name}, which the question prints", name=name))
        graphs = [
            x and graph_data(x, y)
            for x, y in [(was.source.graph, first), (now.source.graph, second)]
        ]
        if graphs[0] != graphs[1]:
            raise refuse(tr("it changes the graph"))
        again.append(now.numbers(second))
    return again
