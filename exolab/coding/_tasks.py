"""The files in book/tasks, one for each coding lab. docs/coding-tasks.md describes the format."""

import ast
import re
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from exolab._core import course
from exolab._core.wording import Refusal, about, unknown_name
from exolab.exercises._engine import built, decoded, toml_table, with_slip

_VERSION = 1
_CHECK = re.compile(r"""(?m)^[\w, ]+= \(?\s*coding\.check\(\s*["']([^"']+)["']""")


@dataclass(frozen=True)
class CodeSlip:
    """`instead` makes the model commit it. It is known by what it then gives, or else by `when`."""

    instead: dict[str, str]
    say: str
    when: str = ""


@dataclass(frozen=True)
class CodingTask:
    """The student defines the names in `gives`, and each of `trials` is an expression in them.

    `given` runs before the model. `also` changes the model into other methods that are right.
    """

    gives: list[str]
    model: str
    trials: list[str]
    given: str = ""
    tolerance: float = 0.001  # above the rounding of single precision, and below any real slip
    also: list[dict[str, str]] = field(default_factory=list)
    slips: list[CodeSlip] = field(default_factory=list)
    right: str = ""


@dataclass(frozen=True, eq=False)
class CodingLab:
    """Each task's model starts from the names that `setup` and the models above it leave."""

    path: Path
    setup: str
    task: dict[str, CodingTask]
    version: int = _VERSION


def all_labs() -> dict[str, CodingLab]:
    """By the names of their pages."""
    return {x.stem: _parsed(x, x.read_bytes()) for x in course.current().files("tasks", ".toml")}


def lab_with(name: str) -> CodingLab:
    labs = all_labs().values()
    holders = [lab for lab in labs if isinstance(name, str) and name in lab.task]
    if not holders:
        raise Refusal(unknown_name("task", name, [x for lab in labs for x in lab.task]))
    if len(holders) > 1:
        files = " and ".join(lab.path.name for lab in holders)
        raise Refusal(f"{files} both have a task named {name}. Rename the newer one")
    return holders[0]


def model_for(cell: str) -> tuple[str, str] | None:
    """If the cell is a task: its model answer, and the cell from its check on."""
    if not (found := _CHECK.search(cell)):
        return None
    return lab_with(found[1]).task[found[1]].model.strip(), cell[found.start() :]


@cache
def _parsed(path: Path, content: bytes) -> CodingLab:
    with about(path.name):
        lab = built(CodingLab, toml_table(decoded(content), _VERSION), "", path=path)
    for name, task in lab.task.items():
        with about(f"{path.name}: task.{name}"):
            if not (task.gives and (task.trials or any(slip.when for slip in task.slips))):
                raise Refusal("nothing would be checked. Fill in gives, and add one of its trials")
            edits = [{}, *task.also, *(slip.instead for slip in task.slips)]
            programs = [lab.setup, task.given, *(with_slip(task.model, edit) for edit in edits)]
            try:
                for code in [*programs, *task.trials, *(slip.when for slip in task.slips)]:
                    ast.parse(code)
            except SyntaxError as error:
                raise Refusal(f"{error.text!r} is not Python. Try it in a cell") from None
    return lab
