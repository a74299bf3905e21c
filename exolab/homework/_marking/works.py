"""A sheet may be handed in several times. Which of them counts, or why the teacher must say."""

import itertools
from collections.abc import Iterable
from dataclasses import dataclass

from exolab._core.language import tr
from exolab.homework._key import Key, Student
from exolab.homework._marking.collecting import Version
from exolab.homework._marking.decisions import ON_PAPER, Decisions
from exolab.homework._marking.points import Mark, mark_question
from exolab.homework._marking.senders import Senders

# One answer made worse is a second thought. More may be a classmate's, typed on the same device.
_MOST_SPOILT = 1


@dataclass
class Work:
    """A version, marked by the numbers of its `sheet`."""

    version: Version
    sheet: Student
    marks: dict[str, Mark]

    @property
    def total(self) -> float:
        return sum(mark.points or 0 for mark in self.marks.values())


def work_of(key: Key, sheet: Student, version: Version) -> Work:
    if version.is_on_paper:
        return Work(version, sheet, dict.fromkeys(key.parts, Mark(ON_PAPER, "paper")))
    marks = dict[str, Mark]()
    for question, numbers in zip(key.questions, sheet.numbers, strict=True):
        marks |= mark_question(key, sheet, question, numbers, version.hand_in)
    return Work(version, sheet, marks)


def without_repeats(versions: list[Version], decisions: Decisions) -> list[Version]:
    """Drops a save that was merely made again. The versions are in order of their dates."""

    def content(version: Version) -> tuple[object, ...]:
        return version.hand_in.code, version.hand_in.draft, *version.hand_in.answers.items()

    last = {content(version): version for version in versions}
    return [
        x
        for x in versions
        if x is last[content(x)]
        or x.id in decisions.hand_ins
        or not x.hand_in.draft
        or _have_several_senders([x, last[content(x)]])
    ]


def latest(works: list[Work]) -> Work:
    """They are in order of their dates. Of notebooks, which have none, the fullest is."""
    if all(work.version.hand_in.saved for work in works):
        return works[-1]
    return max(works, key=lambda work: len(work.version.hand_in.answers))


def spoilt(later: Work, works: list[Work]) -> list[str]:
    """The labels of the parts that one of the works answered better, or answered at all."""
    return [
        label
        for label, now in later.marks.items()
        if any(
            (old.points or 0) > (now.points or 0) or (old.entry and not now.entry)
            for old in (work.marks[label] for work in works)
        )
    ]


def dispute(student: Student, works: list[Work], senders: Senders, decisions: Decisions) -> str:
    """Why the teacher must say which hand-in counts, or "" if there is no doubt."""
    undecided = [x.version for x in works if x.version.id not in decisions.hand_ins]
    if not undecided and len(works) < 2:
        return ""
    if any(work.version.is_on_paper for work in works) and len(works) > 1:
        return tr("This sheet was handed in both on paper and as a file.")
    if _have_several_senders(work.version for work in works):
        return tr("This sheet was handed in from different folders or accounts.")
    for sender in (sender for version in undecided for sender in version.senders):
        if (known := senders(sender)) and not any(x is student for x in known):
            return tr("This sheet seems to have been handed in by {name}.", name=known[0].label)
    last, drafts = latest(works), {work.version.hand_in.draft for work in works}
    if not all(_revises(last, work) for work in works):
        if len(drafts) == 1 and all(drafts):
            return tr("These come from one device, but most of the answers were changed.")
        return tr("{count} hand-ins differ, and may be two people's.", count=len(works))
    if len(worse := spoilt(last, works)) > _MOST_SPOILT:
        return tr(
            "These come from one device, but the latest is worse in {parts}.",
            parts=", ".join(worse),
        )
    return ""


def _have_several_senders(versions: Iterable[Version]) -> bool:
    every = [sender for version in versions for sender in version.senders]
    return any(a.differs_from(b) for a, b in itertools.combinations(every, 2))


def _revises(later: Work, earlier: Work) -> bool:
    """Whether it only adds to the earlier one, or grew out of it with a few changes."""
    new, old = later.version.hand_in, earlier.version.hand_in
    changed = [label for label, text in old.answers.items() if new.answers.get(label) != text]
    if later.sheet is not earlier.sheet or not changed:
        return later.sheet is earlier.sheet
    if not ("" < old.saved < new.saved) or new.draft != old.draft:
        return False
    # The earliest answer files have no draft, and then only better answers count as a sign.
    no_worse = bool(new.draft) or all(
        label in new.answers
        and (later.marks[label].points or 0) >= (earlier.marks[label].points or 0)
        for label in changed
    )
    return no_worse and len(changed) <= max(1, len(later.marks) / 2)
