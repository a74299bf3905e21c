"""What the teacher has decided. docs/formats.md describes the file."""

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

from exolab._core.language import tr
from exolab._files.tables import FileProblem, decode, read_bytes
from exolab.exercises._engine import ExerciseError, built
from exolab.homework._key import Key

_VERSION = 2
_FORMAT = "exolab-decisions"
_MOST_BYTES = 50_000_000
_MOST_WORTH = 100
_MOST_OUT_OF = 100_000

ON_PAPER = "(on paper)"  # stands for the entry in a decision about a sheet on paper


def entry_shown(entry: str) -> str:
    return tr("(on paper)") if entry == ON_PAPER else entry


@dataclass(frozen=True)
class Decision:
    """It holds for as long as the student's entry is this one. `student` is their sheet's code."""

    student: str
    part: str
    entry: str
    points: float | None = None
    comment: str = ""


@dataclass
class Decisions:
    """`worth` has the points of each open part, or 0 for one that is not in the total.

    `hand_ins` says whose each disputed hand-in is, by their sheet's code, or "" for nobody's.
    `paper` says who handed in on paper. `out_of` is the gradebook's highest grade, if it is known.
    """

    key: str = ""
    format: str = _FORMAT
    version: int = _VERSION
    saved: str = ""
    marks: list[Decision] = field(default_factory=list)
    worth: dict[str, float] = field(default_factory=dict)
    hand_ins: dict[str, str] = field(default_factory=dict)
    paper: dict[str, bool] = field(default_factory=dict)
    out_of: float = 0

    @classmethod
    def load(cls, path: Path, key: Key) -> Self:
        content = read_bytes(path, _MOST_BYTES)
        try:
            stored = json.loads(decode(content)[0])
            if stored["format"] != _FORMAT:
                raise KeyError("format")
            if stored["version"] > _VERSION:
                raise ExerciseError(
                    tr(
                        "a later release wrote these decisions. "
                        "Upgrade exolab, or use a later edition of the book"
                    )
                )
            marks = [{x: y for x, y in z.items() if y is not None} for z in stored.get("marks", [])]
            decisions = built(cls, stored | {"marks": marks}, "")
            decisions._check(key)
        except ExerciseError as error:
            raise FileProblem(path.name, str(error)) from None
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
            raise FileProblem(
                path.name, tr("this is not a file of decisions, or it is damaged. Save it again")
            ) from None
        return decisions

    def _check(self, key: Key) -> None:
        def require(holds: object, problem: str) -> None:
            if not holds:
                raise ExerciseError(problem)

        require(
            self.key == key.id, tr('these are about other homework than "{title}"', title=key.title)
        )
        parts = key.parts
        for label, worth in self.worth.items():
            require(label in parts and parts[label].is_open, f"{label!r} is not an open part")
            require(0 <= worth <= _MOST_WORTH, f"{label} must be worth from 0 to {_MOST_WORTH}")
        require(0 <= self.out_of <= _MOST_OUT_OF, f"out_of must be from 0 to {_MOST_OUT_OF}")
        for each in self.marks:
            require(each.part in parts, f"there is no part {each.part!r:.20}")
            if each.points is not None:
                if parts[each.part].is_open:
                    self.worth.setdefault(each.part, 1)
                most = self.worth.get(each.part, 1)
                require(0 <= each.points <= most, f"give {each.part} from 0 to {most:g} points")


def decisions_beside(key_path: Path, key: Key) -> Path | None:
    """The latest saved, of the files that a browser's downloads may have left there."""
    saved = {}
    for path in key_path.parent.glob("*decisions*.json"):
        if key.id.encode() in read_bytes(path, _MOST_BYTES) or path.name == "decisions.json":
            saved[path] = Decisions.load(path, key).saved
    return max(saved, key=saved.__getitem__, default=None)
