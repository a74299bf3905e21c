"""A coding lab's notebook is the student's copy. This makes its other forms."""

from html import escape
from typing import Any

from exolab._core.course import Course
from exolab._core.language import tr
from exolab.coding import _tasks

_FOLDED = """<details data-model-answer><summary>{title}</summary>

```ipython3
{code}
```

</details>"""


def pages(own: Course) -> set[str]:
    return {path.stem for path in own.files("tasks", ".toml")}


def solved(notebook: dict[str, Any]) -> dict[str, Any]:
    for cell in notebook["cells"]:
        if task := _task_in(cell):
            cell["source"] = "\n\n\n".join(task)
    return notebook


def with_folded_answers(notebook: dict[str, Any]) -> dict[str, Any]:
    cells = []
    for n, cell in enumerate(notebook["cells"]):
        cells.append(cell)
        if task := _task_in(cell):
            text = _FOLDED.format(title=escape(tr("Model answer")), code=task[0])
            cells.append(
                {"cell_type": "markdown", "id": f"model-{n}", "metadata": {}, "source": text}
            )
    return notebook | {"cells": cells}


def _task_in(cell: dict[str, Any]) -> tuple[str, str] | None:
    return _tasks.model_for("".join(cell["source"])) if cell["cell_type"] == "code" else None
