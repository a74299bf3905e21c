"""What a file in book/lessons holds. docs/authoring.md describes it."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

FORMAT_VERSION = 1
KINDS = ("stage", "predict", "pencil", "step", "report")
SAVED_AS = "lesson:"  # in a reader's progress, a piece must not be taken for an exercise

# A simulator's settings, in the units beside its sliders.
Settings = dict[str, Any]


@dataclass(frozen=True)
class Guess:
    """The option with no `reply` is what really happens.

    To lay a guess over a graph, `shows` gives settings that would draw it, or `shape` its corners.
    """

    text: str
    reply: str = ""
    shows: Settings = field(default_factory=dict)
    shape: list[list[float]] = field(default_factory=list)


@dataclass(frozen=True)
class Prediction:
    """In a simulator, `then` is what changes once the guess is made.

    Graphs that cannot show the curve from before need `same_axes`, or they would just be rescaled.
    """

    question: str
    options: list[Guess]
    outcome: str
    start: Settings = field(default_factory=dict)
    then: Settings = field(default_factory=dict)
    blank: bool = False
    sketch: bool = False
    same_axes: bool = False
    veils: int = 0


@dataclass(frozen=True)
class Challenge:
    """`goal` gives each measure a range or a value, and `solution` is one way to meet it."""

    ask: str
    hint: str
    explain: str
    goal: dict[str, Any]
    solution: Settings
    start: Settings = field(default_factory=dict)
    target: Settings = field(default_factory=dict)
    compare: bool = False
    mark: float | None = None
    miss: str = ""


@dataclass(frozen=True, kw_only=True)
class Stage:
    """A focused simulator, with what there is to do in it."""

    simulator: str
    preset: str = ""
    settings: Settings = field(default_factory=dict)
    controls: list[str]
    ranges: dict[str, list[float]] = field(default_factory=dict)
    panels: list[str] = field(default_factory=list)
    readouts: list[str] = field(default_factory=list)
    clock: bool = True
    status: bool = False
    veils: int = 0
    predict: Prediction | None = None
    challenges: list[Challenge]


@dataclass(frozen=True)
class Line:
    """One step of a sum. `work` is its TeX, and each slip is a wrong formula and what to say."""

    name: str
    say: str
    formula: str
    work: str
    unit: str = ""
    digits: int = 3
    tolerance: float = 0.03
    slips: list[list[str]] = field(default_factory=list)


@dataclass(frozen=True, kw_only=True)
class Pencil:
    """A worked example and its twin. Each given has a value for both, or for a twin alone."""

    title: str
    example: str = ""
    twin: str
    given: dict[str, list[str]]
    lines: list[Line]
    moral: str
    veils: int = 0


@dataclass(frozen=True)
class Finding:
    """A result that a step takes. `value` and each slip are formulas, and `work` shows the sum."""

    name: str
    label: str
    value: float | str
    unit: str = ""
    tolerance: float = 0.03
    digits: int = 3
    work: str = ""
    slips: list[list[str]] = field(default_factory=list)


@dataclass(frozen=True)
class Judgement:
    """What the results mean. It is asked once they are right, and until it is answered rightly."""

    question: str
    options: list[Guess]


@dataclass(frozen=True, kw_only=True)
class LabStep:
    """Its formulas can use what is `known`, earlier results, and what its bench measures."""

    ask: str
    facts: str = ""
    hint: str = ""
    explain: str
    data: str = ""
    read: dict[str, Any] = field(default_factory=dict)
    views: list[dict[str, Any]] = field(default_factory=list)
    settings: Settings = field(default_factory=dict)
    carry: dict[str, str] = field(default_factory=dict)
    solution: dict[str, Any] = field(default_factory=dict)
    press: list[str] = field(default_factory=list)
    needs: list[list[str]] = field(default_factory=list)
    results: list[Finding] = field(default_factory=list)
    decide: Judgement | None = None
    remarks: list[list[str]] = field(default_factory=list)
    keep: dict[str, str] = field(default_factory=dict)
    typical: dict[str, Any] = field(default_factory=dict)
    diagram: dict[str, str] = field(default_factory=dict)
    pictured: bool = False
    asks_name: bool = False
    verdict: str = ""


@dataclass(frozen=True)
class Row:
    """Its values and errors are a lab's names. `gap` is said if the two values disagree."""

    label: str
    value: str
    published: str
    unit: str
    error: str = ""
    published_error: str = ""
    gap: str = ""


@dataclass(frozen=True, kw_only=True)
class Discovery:
    """A lab's report. `pictures` gives a caption to the graph of each of some steps."""

    title: str
    pictures: dict[str, str]
    rows: list[Row]
    against: str = ""
    source: str
    prompts: list[str]


Piece = Stage | Prediction | Pencil | LabStep | Discovery


@dataclass(frozen=True, kw_only=True, eq=False)
class Lesson:
    """`lead` is its chapter's line on the map. A loose file lies outside book/lessons."""

    path: Path
    is_loose: bool
    version: int = FORMAT_VERSION
    lead: str = ""
    stage: dict[str, Stage] = field(default_factory=dict)
    predict: dict[str, Prediction] = field(default_factory=dict)
    pencil: dict[str, Pencil] = field(default_factory=dict)
    known: dict[str, str] = field(default_factory=dict)
    step: dict[str, LabStep] = field(default_factory=dict)
    report: dict[str, Discovery] = field(default_factory=dict)

    @property
    def pieces(self) -> dict[str, Piece]:
        return {**self.stage, **self.predict, **self.pencil, **self.step, **self.report}

    @property
    def folder(self) -> Path:
        """Where the names of its data files start from."""
        return self.path.parent if self.is_loose else self.path.parent.parent

    def saved_as(self, name: str) -> str:
        """A loose file's piece must not share its progress with a piece of the course."""
        return f"{SAVED_AS}{self.path.stem}/{name}" if self.is_loose else SAVED_AS + name
