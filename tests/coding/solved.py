"""Writes the solved copies of the coding labs into a folder, for nbval."""

import json
import sys
from pathlib import Path

from exolab._core.course import BOOK
from exolab._publishing import coding_labs
from tests.course import SHIPPED

LABS = sorted(coding_labs.pages(SHIPPED))


def notebook(lab, solved):
    blank = json.loads((BOOK / f"{lab}.ipynb").read_bytes())
    return coding_labs.solved(blank) if solved else blank


def code_of(lab, solved):
    return [
        "".join(x["source"]) for x in notebook(lab, solved)["cells"] if x["cell_type"] == "code"
    ]


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    for lab in LABS:
        (folder / f"{lab}-solved.ipynb").write_text(json.dumps(notebook(lab, solved=True)))
