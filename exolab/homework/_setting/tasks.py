"""A question with one student's numbers, as every form of sheet needs it."""

import base64
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from exolab._core.language import tr
from exolab._core.wording import Refusal
from exolab.exercises._engine import Variant, graph_data
from exolab.homework._key import Numbers, Student
from exolab.homework._setting.graph_picture import graph_picture
from exolab.homework._setting.questions import SetExercise


@dataclass
class Task:
    exercise: SetExercise
    variant: Variant

    @cached_property
    def data(self) -> dict[str, list[float]]:
        graph = self.exercise.source.graph
        return graph_data(graph, self.variant) if graph else {}

    @cached_property
    def picture(self) -> str:
        """The graph as base64 PNG."""
        assert self.exercise.source.graph
        return base64.b64encode(graph_picture(self.exercise.source.graph, self.data)).decode()

    @cached_property
    def bench(self) -> dict[str, Any]:
        """It holds only the dots. Their error bars are taken to be a tenth of their scatter."""
        from astropy.table import QTable  # most sets need neither, and a browser downloads them

        from exolab.simulators import FoldAndFit

        x, y = (self.data[axis] * self.exercise.axis_unit(axis) for axis in "xy")
        table = QTable({"time": x, self.exercise.on_the_bench: y, "error": 0 * y + y.std() / 10})
        return FoldAndFit._unshown(table)._embedded()


def drawn_again(exercise: SetExercise, student: Student, numbers: Numbers) -> Task:
    """The task of a student who is in the key already."""
    variant = exercise.variant(numbers.seed)
    for index, target in variant.targets.items():
        held = numbers.outcomes[exercise.question.parts[index].label]
        if not np.allclose(target.outcomes, held, rtol=1e-4, atol=0):
            raise Refusal(
                tr(
                    "cannot write the sheet of {name} again: this release draws other numbers "
                    "than the key holds. The sheet that they were given can still be marked",
                    name=student.label,
                )
            )
    return Task(exercise, variant)
