"""The checks of the coding labs.

>>> gravity = coding.check("gravity", gravity)
>>> coding.answer("gravity")

A task is named as in the course's book/tasks. The labs' own cells give the names.
"""

from typing import Any

from exolab._core.language import tr
from exolab.coding import _tasks as _tasks  # for building a site
from exolab.coding._judging import judge, lent, tamed

__all__ = ["answer", "check"]


def check(task: str, *yours: Any) -> Any:
    """Try your function or values, and say how they did.

    If they are right, you get them back. If not, you get the model answer's, to go on with.
    """
    lab = _tasks.lab_with(task)
    feedback = judge(lab, task, yours)
    print(feedback)
    if not feedback:
        print(tr("Meanwhile, the cells below use the model answer."))
        print(tr("To read it: {code}", code=f'coding.answer("{task}")'))
    yours = tamed(yours) if feedback else lent(lab, task)
    return yours[0] if len(yours) == 1 else yours


def answer(task: str) -> None:
    """Print the model answer."""
    print(_tasks.lab_with(task).task[task].model.strip())
