"""From the sorted pile and the teacher's decisions to each student's marks."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from html import unescape
from textwrap import shorten

from exolab._core.language import localised, tr, tr_later
from exolab._core.wording import Refusal
from exolab.homework._key import Key, Student
from exolab.homework._marking.collecting import Collected, Version
from exolab.homework._marking.decisions import Decision, Decisions, entry_shown
from exolab.homework._marking.hand_ins import HandIn
from exolab.homework._marking.points import Mark
from exolab.homework._marking.senders import Senders
from exolab.homework._marking.works import Work, dispute, latest, spoilt, without_repeats, work_of
from exolab.homework._setting import SetExercise


@dataclass
class Result:
    """`counted` is the one of `works` that is marked. With a `dispute`, none is.

    `waiting` has the labels of the parts that still need the teacher's points. `raised` has a note
    for each mark that is higher for follow-through or another method. `questions` are those of the
    `notes` that ask for a decision.
    """

    student: Student
    works: list[Work] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    counted: Work | None = None
    dispute: str = ""
    waiting: list[str] = field(default_factory=list)
    raised: list[str] = field(default_factory=list)
    questions: list[str] = field(default_factory=list)

    def ask(self, note: str) -> None:
        self.notes.append(note)
        self.questions.append(note)

    @property
    def marks(self) -> dict[str, Mark]:
        return self.counted.marks if self.counted else {}

    @property
    def total(self) -> float | None:
        return self.counted.total if self.counted else None

    @property
    def status(self) -> str:
        if self.dispute or self.waiting:
            return "check"
        return "marked" if self.counted else "not marked" if self.notes else "missing"


@dataclass
class Marked:
    """`worth` has the points of each part that counts. `problems` are about nobody's files.

    `unweighed` has the open parts that somebody has answered, and whose worth is still to be said.
    `out_of` is the gradebook's highest grade, or 0 if the teacher has not given it.
    """

    key: Key
    results: list[Result]
    problems: list[str]
    worth: dict[str, float]
    unweighed: list[str]
    out_of: float

    @property
    def most_points(self) -> float:
        return sum(self.worth.values())

    @property
    def done(self) -> list[Result]:
        return [result for result in self.results if result.counted]

    @cached_property
    def with_graphs(self) -> dict[int, SetExercise]:
        """The questions that have one, by their places."""
        found = {}
        for place, question in enumerate(self.key.questions):
            with suppress(Refusal):  # marking does not need the exercise's file
                if (exercise := SetExercise(question)).source.graph:
                    found[place] = exercise
        return found


def mark(key: Key, collected: Collected, decisions: Decisions) -> Marked:
    results = {x.code: Result(x, notes=list(collected.notes[x.code])) for x in key.students}
    papers = [_on_paper(code) for code in results if decisions.paper.get(code)]
    for version in without_repeats(collected.versions, decisions) + papers:
        own, file = results[version.hand_in.code], version.files[0]
        owner = results.get(decisions.hand_ins.get(version.id, own.student.code))
        if owner:
            owner.works.append(work_of(key, own.student, version))
        if owner is not own:
            own.notes.append(
                tr(
                    "You decided that {file} counts for {name}.",
                    file=file,
                    name=owner.student.label,
                )
                if owner
                else tr("You decided that {file} does not count for this student.", file=file)
            )

    worth = {x: 1.0 for x, part in key.parts.items() if not part.is_open}
    worth |= {label: points for label, points in decisions.worth.items() if points}
    senders, by_student = Senders(key), dict[str, list[Decision]]()
    for decision in decisions.marks:
        by_student.setdefault(decision.student, []).append(decision)
    for code, result in results.items():
        result.dispute = dispute(result.student, result.works, senders, decisions)
        if result.dispute:
            files = "; ".join(f"{x.version.files[0]} [{x.version.id}]" for x in result.works[:5])
            result.ask(result.dispute + " " + tr("Decide which counts: {files}.", files=files))
        elif result.works:
            _count(result, latest(result.works), by_student.get(code, []), worth)
    listed = [x for x in results.values() if not x.student.left or x.works or x.notes]
    unweighed = [
        label
        for label in key.parts
        if label not in worth | decisions.worth
        and any(x.counted and x.marks[label].entry for x in listed)
    ]
    return Marked(
        key,
        listed,
        collected.problems + _strangers(key, decisions),
        worth,
        unweighed,
        decisions.out_of,
    )


def _strangers(key: Key, decisions: Decisions) -> list[str]:
    named = {*(x.student for x in decisions.marks), *decisions.hand_ins.values(), *decisions.paper}
    if named <= {"", *(student.code for student in key.students)}:
        return []
    return [
        tr(
            "Some of your decisions are about a student who is not in this key. To mark that "
            "student, use the key that they were added to. This one is edition {edition}.",
            edition=key.edition,
        )
    ]


def _on_paper(code: str) -> Version:
    name = tr("the sheet on paper")
    return Version(f"paper-{code}", HandIn(name, code), [name])


def _count(result: Result, work: Work, decisions: list[Decision], worth: dict[str, float]) -> None:
    result.counted, hand_in, notes = work, work.version.hand_in, result.notes
    if len(result.works) > 1:
        which = (
            tr_later("{count} hand-ins. The latest counts: {file}.")
            if all(x.version.hand_in.saved for x in result.works)
            else tr_later("{count} hand-ins. The fullest counts: {file}.")
        )
        notes.append(tr(which, count=len(result.works), file=hand_in.file))
        notes += [
            tr("An earlier one was better in {part}.", part=x) for x in spoilt(work, result.works)
        ]
    if work.sheet is not result.student:
        notes.append(tr("Marked by the numbers on the sheet of {name}.", name=work.sheet.label))
    notes += list(dict.fromkeys(hand_in.notes))[:20]
    if doubled := [label for label, each in hand_in.entries.items() if len(each) > 1]:
        notes.append(tr("Duplicated cells for {parts}.", parts=", ".join(doubled)))
    for label, found in work.marks.items():
        about = [each for each in decisions if each.part == label]
        if same := [each for each in about if each.entry == found.entry]:
            found = _decided(found, same[-1], worth.get(label, 1))
        elif made := [x for x in about if x.points is not None or x.comment]:
            notes.append(_outdated(made[-1]))
        if found.route and found.points and not found.decided:
            result.raised.append(_raised(label, found))
        if found.verdict == "blank" and found.points is None and label in worth:
            found = replace(found, points=0)
        if found.points is None and (label in worth or (found.verdict == "check" and not same)):
            result.waiting.append(label)
            if found.verdict == "check":
                result.ask(tr("Check {part}.", part=label) + " " + unescape(found.comment))
        work.marks[label] = found
    if work.version.is_on_paper and result.waiting:
        notes.append(
            tr("On paper, with no points yet for {parts}.", parts=", ".join(result.waiting))
        )


def _outdated(decision: Decision) -> str:
    earlier = shorten(entry_shown(decision.entry), 80, placeholder="…") or tr("nothing")
    words = (
        tr_later("The answer to {part} has changed. It was “{entry}”, and you commented on it.")
        if decision.points is None
        else tr_later(
            "The answer to {part} has changed. It was “{entry}”, and you gave it {points:g}."
        )
    )
    return tr(words, part=decision.part, entry=earlier, points=decision.points)


def _raised(label: str, mark: Mark) -> str:
    words = (
        tr_later("{part} is raised from {old} to {new:g}, as it is right by another method.")
        if mark.route == "method"
        else tr_later(
            "{part} is raised from {old} to {new:g}, as it follows from their earlier answer."
        )
    )
    old = tr("“?”") if mark.alone is None else localised(f"{mark.alone:g}")
    return tr(words, part=label, old=old, new=mark.points)


def _decided(found: Mark, decision: Decision, worth: float) -> Mark:
    found = replace(found, remark=decision.comment)
    if decision.points is None:
        return found
    agrees = found.verdict != "check" and (decision.points == worth) == (found.verdict == "right")
    return replace(found, points=decision.points, decided=True, comment=found.comment * agrees)
