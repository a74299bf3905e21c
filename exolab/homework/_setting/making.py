"""The key for a set and a roster: a new one, or an old one whose class has changed."""

import copy
import secrets
from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property

from exolab._core.language import language, tr
from exolab._core.wording import Refusal
from exolab.homework._key import Key, Student, name_words
from exolab.homework._setting.enrolling import Comparison, Said
from exolab.homework._setting.question_form import QuestionForm
from exolab.homework._setting.questions import SetExercise, question_from
from exolab.homework._setting.roster import Person, Roster
from exolab.homework._setting.sets import ExerciseSet, ready_made
from exolab.homework._setting.tasks import Task, drawn_again


def new_key(exercises: ExerciseSet) -> Key:
    questions = [question_from(entry, n) for n, entry in enumerate(exercises.entries, 1)]
    key = Key(exercises.title, secrets.token_hex(4), questions, language=language().code)
    key.titled_after = next((name for name, x in ready_made().items() if x.title == key.title), "")
    return key


@dataclass
class Setting:
    """A key, and what its sheets are made from.

    `renamed` and `removed` have students as they were before. Those `absent` from the list stay.
    """

    key: Key
    added: list[Student] = field(default_factory=list)
    renamed: list[Student] = field(default_factory=list)
    removed: list[Student] = field(default_factory=list)
    absent: list[Student] = field(default_factory=list)
    _tasks: dict[str, list[Task]] = field(default_factory=dict)

    @cached_property
    def exercises(self) -> list[SetExercise]:
        return list(map(SetExercise, self.key.questions))

    @cached_property
    def forms(self) -> list[QuestionForm]:
        return [QuestionForm(each, f"{n}. ") for n, each in enumerate(self.exercises, 1)]

    @property
    def tasks(self) -> dict[str, list[Task]]:
        """Each student's, by their code."""
        for student in self.key.students[: len(self.key.students) - len(self._tasks)]:
            drawn = zip(self.exercises, student.numbers, strict=True)
            self._tasks[student.code] = [drawn_again(x, student, y) for x, y in drawn]
        return self._tasks

    def enrol(self, roster: Roster, said: Said) -> None:
        """`said` must settle every doubt about who is who."""
        key, before = self.key, self.key.stored()
        found = Comparison(key.students, roster.people, said)
        if found.doubts:
            who = "; ".join(roster.people[place].label for place in found.doubts)
            raise Refusal(f"say who these are: {who}")
        is_the_platforms = bool(roster.platform) and not (key.platform and found.is_short)
        if is_the_platforms:
            key.platform, key.headings = roster.platform, list(roster.headings)
        ids = {person.id for person in roster.people}
        for student in found.absent:
            if student.number in said.gone and not student.left:
                self.removed.append(copy.copy(student))
                student.left = True
            elif not (student.left or found.is_short):
                self.absent.append(student)
            # Their mark must not go to whoever has their ID now, nor to a list that lacks them.
            if student.id in ids or (is_the_platforms and not found.is_short):
                student.id, student.row = "" if student.id in ids else student.id, {}
        taken = [{str(x.numbers[n].slots) for x in key.students} for n in range(len(key.questions))]
        for place, person in enumerate(roster.people):
            if place in found.known:
                self._update(found.known[place], person)
            else:
                self._add(person, taken)
        key.edition += key.stored() != before

    def notes(self) -> list[str]:
        """What the teacher should know before handing anything out."""
        now = {student.code: student for student in self.key.students}
        notes = [
            tr(
                "{old} is now {new}, with the same sheet and numbers.",
                old=x.label,
                new=now[x.code].label,
            )
            for x in self.renamed
        ]
        notes += [tr("{name} has left, and gets no sheet.", name=x.label) for x in self.removed]
        if who := "; ".join(student.label for student in self.absent):
            notes.append(
                tr("These are not in the list, but keep their sheets: {names}.", names=who)
            )
        if cut := [label for exercise in self.exercises for label in exercise.unfollowed]:
            notes.append(
                tr(
                    "There are no follow-through marks for {parts}. To get them, write the "
                    "formulas out with arithmetic, in place of a call to the library.",
                    parts=", ".join(cut),
                )
            )
        if same := [label for exercise in self.exercises for label in exercise.unvaried]:
            notes.append(
                tr(
                    "Everyone has the same answer to {parts}, as nothing in it is varied. "
                    "To change that, give a value a range in its file, such as vary = [2, 30].",
                    parts=", ".join(same),
                )
            )
        present = self.key.present
        alike = Counter((*name_words(x.name), x.group) for x in present if not x.id)
        if who := "; ".join(x.label for x in present if alike[*name_words(x.name), x.group] > 1):
            notes.append(
                tr("Only their numbers tell these apart, so tell each theirs: {names}.", names=who)
            )
        return notes

    def _add(self, person: Person, taken: list[set[str]]) -> None:
        drawn = list(map(SetExercise.fresh, self.exercises, taken))
        student = Student(
            len(self.key.students) + 1,
            person.name,
            person.id,
            f"exolab-{self.key.id}-{secrets.token_hex(5)}",
            [numbers for _, numbers in drawn],
            person.group,
            {label: x for exercise in self.exercises for label, x in exercise.shuffled().items()},
            person.row,
        )
        self.key.students.append(student)
        self.added.append(student)
        self._tasks[student.code] = list(map(Task, self.exercises, (x for x, _ in drawn)))

    def _update(self, student: Student, person: Person) -> None:
        before = copy.copy(student)
        student.id, student.group = person.id or student.id, person.group or student.group
        if sorted(student.name.replace(",", "").split()) != sorted(
            person.name.replace(",", "").split()
        ):
            student.name = person.name
        student.row, student.left = student.row | person.row, False
        if student.label != before.label:
            self.renamed.append(before)
