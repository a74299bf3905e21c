"""What a file in book/plans holds. docs/plans.md describes it."""

from dataclasses import dataclass, field
from pathlib import Path

from exolab._core.course import BOOK, Course
from exolab._core.language import ENGLISH, language
from exolab._core.wording import Refusal, about
from exolab.exercises._engine import built, check_backslashes, decoded, toml_table

FORMAT_VERSION = 1


@dataclass(frozen=True)
class Period:
    """A few minutes of a lesson. `show` names its screens."""

    title: str
    minutes: int
    show: list[str] = field(default_factory=list)
    ask: str = ""
    expect: str = ""


@dataclass(frozen=True)
class Scale:
    """An axis on paper. One centimetre stands for `per_cm`, in the formula's `unit`."""

    label: str
    range: list[float]
    per_cm: float
    formula: str = ""
    unit: str = ""


@dataclass(frozen=True)
class GraphPaper:
    """The columns of `data` become names for the formulas.

    Only the key shows the `curve`, which is a formula of x, and the `paths`. Each of those gives
    x and y as plain numbers, while t runs from 0 to 1.
    """

    description: str
    x: Scale
    y: Scale
    data: str = ""
    curve: str = ""
    paths: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class SheetPart:
    """With a `name`, it is a line of a sum, and later parts can use its result."""

    ask: str
    answer: str = ""
    name: str = ""
    formula: str = ""
    work: str = ""
    unit: str = ""
    digits: int = 3
    marks: int = 0
    room: int = 12  # millimetres


@dataclass(frozen=True)
class SheetTask:
    """A `piece` of the book, the `same_as` another plan's task, or a task of its own.

    Each given has a value for each version.
    """

    piece: str = ""
    same_as: str = ""
    title: str = ""
    ask: str = ""
    given: dict[str, list[str]] = field(default_factory=dict)
    graph: GraphPaper | None = None
    parts: list[SheetPart] = field(default_factory=list)
    room: int = 14


@dataclass(frozen=True, kw_only=True)
class Plan:
    path: Path
    version: int = FORMAT_VERSION
    title: str
    question: str = ""
    minutes: int = 45
    aims: list[str] = field(default_factory=list)
    materials: list[str] = field(default_factory=list)
    notes: str = ""
    exercises: list[str] = field(default_factory=list)
    homework: str = ""
    part: list[Period] = field(default_factory=list)
    facts: str = ""
    two_versions: bool = False
    sheet: list[SheetTask] = field(default_factory=list)

    @property
    def is_as_shipped(self) -> bool:
        ours = BOOK / "plans" / self.path.name
        if ours.is_file() and language() is not ENGLISH:
            return load(ours)._uses == self._uses
        return ours.is_file() and ours.read_bytes() == self.path.read_bytes()

    @property
    def _uses(self) -> list[str]:
        """What it takes from the book, which a translation leaves as it is."""
        shown = (x for part in self.part for x in part.show if not x.startswith("say:"))
        tasks = (task.piece or task.same_as for task in self.sheet)
        return [*(x.partition("|")[0].strip() for x in shown), *tasks, *self.exercises]


def all_plans(course: Course) -> list[Plan]:
    return [load(path) for path in course.files("plans", ".toml")]


def load(path: Path) -> Plan:
    with about(path.name):
        text = decoded(path.read_bytes())
        plan = built(Plan, table := toml_table(text, FORMAT_VERSION), "", path=path)
        check_backslashes(text, table)
        if not (plan.part or plan.sheet):
            raise Refusal("it has nothing to teach. Add a [[part]] or a [[sheet]]")
        if any(part.minutes < 1 for part in plan.part):
            raise Refusal("each part needs at least one minute")
        if (total := sum(part.minutes for part in plan.part)) > plan.minutes:
            raise Refusal(
                f"its parts take {total} minutes, and the lesson has {plan.minutes}. "
                f"Shorten a part, or put minutes = {total} at the top"
            )
    return plan
