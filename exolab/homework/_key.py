"""The teacher's key. It holds all that marking needs, so a later bank cannot change a mark."""

import html
import json
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

from exolab._answers import Target, Tree, meanings
from exolab._core.language import ENGLISH, speaking, tr
from exolab._files.tables import FileProblem, decode, read_bytes
from exolab._files.writing import write_whole

KEY_VERSION = 4
SHEET_VERSION = 1  # of sheets and of answer files
SHEET_CODE = re.compile(r"exolab-[0-9a-f]{8}-[0-9a-f]{10}")
_MOST_BYTES = 300_000_000


@dataclass
class KeyPart:
    """A number has a `unit` and a `tolerance`, a choice has `options`, and the rest are open.

    `options` maps each label to its text and its explanation. `diagnoses` go with the slips.
    `ways` are for follow-through, and are None in a key from before it.
    """

    label: str
    ask: str
    unit: str | None = None
    dimension: list[int] = field(default_factory=list)
    tolerance: float = 0
    diagnoses: list[str] = field(default_factory=list)
    options: dict[str, list[str]] = field(default_factory=dict)
    right: str = ""
    round_up: bool = False
    names_unit: bool = False
    ways: list[Tree] | None = None

    @property
    def prefix(self) -> str:
        """A question with one part needs no second label."""
        return "" if self.label.isdecimal() else f"<b>{self.label}.</b> "

    @property
    def is_open(self) -> bool:
        return self.unit is None and not self.options


@dataclass
class Question:
    """HTML with numbered slots. `slots` says what each shows.

    `source` is the exercise's file as it was set, and `corrected` the one to mark by, if that is
    another. `telling` picks one of its retellings. One that `is_loose` is from a file outside
    book/exercises, and so has no translation.
    """

    name: str
    title: str
    text: str
    solution: str
    parts: list[KeyPart]
    slots: list[list[str]]
    source: str
    corrected: str = ""
    telling: int = 0
    is_loose: bool = False

    @property
    def stated(self) -> list[int]:
        """The slots that a student sees before the solution."""
        asked = self.text + "".join(part.ask for part in self.parts)
        return [int(n) for n in dict.fromkeys(re.findall(r'data-slot="(\d+)"', asked))]


@dataclass
class Numbers:
    """One student's numbers for one question.

    By the part's label, `outcomes` has the answer and then each slip's result, in SI units, and
    `printed` the answer as it would be written. `values` are those that the parts' ways use.
    `stated` has the numbers that the question prints, in English whatever the key's language is.
    """

    seed: int
    slots: list[str]
    outcomes: dict[str, list[float]]
    printed: dict[str, str]
    values: dict[str, float] = field(default_factory=dict)
    stated: list[str] = field(default_factory=list)

    def target(self, part: KeyPart) -> Target:
        value, *slips = self.outcomes[part.label]
        slipped = tuple(zip(slips, part.diagnoses, strict=True))
        kind = tuple(part.dimension), part.unit or ""
        return Target(value, *kind, part.tolerance, slipped, part.round_up, part.names_unit)

    def givens(self, part: KeyPart) -> list[float]:
        """The numbers that the question prints, of the kind that the part asks for, in SI units."""
        kind = Target(1, tuple(part.dimension), "", 0)
        with speaking(ENGLISH):
            return [reading.value for text in self.stated for reading in meanings(text, kind)[:1]]

    def filled(self, markup: str) -> str:
        return filled(markup, self.slots)


def filled(markup: str, texts: Sequence[str]) -> str:
    """HTML with these texts in its numbered slots."""

    def fill(found: re.Match[str]) -> str:
        return found[1] + html.escape(texts[int(found[2])])

    return re.sub(r'(data-slot="(\d+)">)[^<]*', fill, markup)


@dataclass
class Student:
    """`orders` has, for each part with shuffled options, their labels in the sheet's order.

    `row` holds the cells of the roster that a gradebook needs back, by their headings. A student
    who has `left` gets no sheet, but any work of theirs can still be marked.
    """

    number: int
    name: str
    id: str
    code: str
    numbers: list[Numbers]
    group: str = ""
    orders: dict[str, str] = field(default_factory=dict)
    row: dict[str, str] = field(default_factory=dict)
    left: bool = False

    @property
    def label(self) -> str:
        """Tells two students of one name apart."""
        details = filter(None, [self.group, self.id or tr("no. {number}", number=self.number)])
        return f"{self.name} ({', '.join(details)})"

    @property
    def file_stem(self) -> str:
        """Safe on every system. The number keeps it unique, and clear of reserved names."""
        return "-".join([f"{self.number:02}", *plain_words(self.name)])

    def options(self, part: KeyPart) -> dict[str, str]:
        """From each label on this student's sheet to the option's label in the key."""
        return dict(zip(part.options, self.orders.get(part.label) or part.options, strict=True))

    def answer_to(self, part: KeyPart) -> str:
        """As printed: a number with its unit, or an option's letter."""
        printed = (each.printed[part.label] for each in self.numbers if part.label in each.printed)
        return next(printed, "") or self.right_option(part)

    def right_option(self, part: KeyPart) -> str:
        return next((x for x, option in self.options(part).items() if option == part.right), "")

    def solution(self, question: Question, numbers: Numbers) -> str:
        """With this student's numbers, and their letters for the options."""

        def letter(found: re.Match[str]) -> str:
            return found[1] + self.right_option(question.parts[int(found[2])])

        return re.sub(r'(data-letter="(\d+)">)[^<]*', letter, numbers.filled(question.solution))


def plain_words(text: str) -> list[str]:
    """The start of someone's text, as words that any file's name may hold."""
    return "".join(x if unicodedata.category(x)[0] in "LMN" else " " for x in text)[:40].split()


def name_words(name: str) -> list[str]:
    """Alike for "Lee, Anna" and "anna lee"."""
    return sorted(name.casefold().replace(",", " ").split())


@dataclass
class Key:
    """`credit` is the share of a part's point that each verdict earns.

    `platform` says what made the roster: "moodle-worksheet", "canvas", or "table" for any other
    that has IDs. `headings` are those of the students' rows. `edition` goes up with each
    change, so that an old key can be told from a new one. `language` is that of its words, on
    which no mark depends. `titled_after` names the course's set whose title it has, if any.
    """

    title: str
    id: str
    questions: list[Question]
    students: list[Student] = field(default_factory=list)
    credit: dict[str, float] = field(
        default_factory=lambda: {"right": 1, "slip": 0.5, "no-unit": 0.5, "copied": 0}
    )
    platform: str = ""
    headings: list[str] = field(default_factory=list)
    edition: int = 0
    language: str = ENGLISH.code
    titled_after: str = ""

    @property
    def present(self) -> list[Student]:
        return [student for student in self.students if not student.left]

    @property
    def parts(self) -> dict[str, KeyPart]:
        return {part.label: part for question in self.questions for part in question.parts}

    @classmethod
    def load(cls, path: Path) -> Self:
        data = read_bytes(path, _MOST_BYTES)
        try:
            stored = json.loads(decode(data)[0])
            if stored["format"] == "exolab-key" and stored["version"] > KEY_VERSION:
                raise FileProblem(
                    path.name,
                    tr(
                        "a later release wrote this key. "
                        "Upgrade exolab, or use a later edition of the book"
                    ),
                )
            questions = [
                Question(**q | {"parts": [KeyPart(**x) for x in q["parts"]]})
                for q in stored["questions"]
            ]
            students = [
                Student(**s | {"numbers": [Numbers(**x) for x in s["numbers"]]})
                for s in stored["students"]
            ]
            key = cls(stored["title"], stored["id"], questions, students, stored["credit"])
            key.platform, key.headings = stored.get("platform", ""), stored.get("headings", [])
            key.edition = int(stored.get("edition", 1))
            key.language = str(stored.get("language", ENGLISH.code))
            key.titled_after = str(stored.get("titled_after", ""))
            for student in students if stored["version"] < 4 else []:
                for question, numbers in zip(questions, student.numbers, strict=True):
                    numbers.stated = [numbers.slots[n] for n in question.stated]
            return key
        except FileProblem:
            raise
        except (ValueError, LookupError, TypeError, RecursionError):
            raise FileProblem(
                path.name,
                tr(
                    "this is not a homework key, or it is damaged. Use the key that was made "
                    "together with the sheets"
                ),
            ) from None

    def stored(self) -> str:
        """The text of its file."""
        heading = {"format": "exolab-key", "version": KEY_VERSION}
        return json.dumps(heading | vars(self), ensure_ascii=False, default=vars)

    def save(self, path: Path) -> None:
        write_whole(path, self.stored().encode())
