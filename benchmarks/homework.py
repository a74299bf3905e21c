"""Setting and marking homework for one student and for 300, against running five chapters."""

import json
import re
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import nbformat
import numpy as np
from nbclient import NotebookClient

from benchmarks.timing import Megabytes, Row, measured_command
from exolab._core.course import BOOK
from exolab.homework._key import Key
from tests.homework.classroom import answer_file, filled_notebook, read_marks, right_answers


def run() -> Iterator[Row]:
    turns = [[_set_and_mark(count) for count in (1, 300)] for _ in range(3)]
    (make_1, mark_1, _), (make_300, mark_300, size) = np.min(turns, axis=0).tolist()
    yield "Set homework for 300 students", make_300, "itself for one", make_1
    yield "Their class's file", Megabytes(size / 1e6), "a target", Megabytes(2)
    yield "Mark 300 students", mark_300, "itself for one", mark_1
    start = time.perf_counter()
    for path in sorted(BOOK.glob("0[1-5]-*.ipynb")):
        NotebookClient(nbformat.read(path, 4)).execute()
    yield "Mark 300 students", mark_300, "running chapters 1 to 5", time.perf_counter() - start


def _set_and_mark(count: int) -> tuple[float, float, int]:
    """Half hand in notebooks, and half answer files. A third have every number wrong."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        roster, key_file, table, pile = (
            folder / x for x in ("names", "key.json", "marks.csv", "in")
        )
        roster.write_text("".join(f"Student {n}\n" for n in range(count)))
        making = measured_command(
            "homework", "make", "doppler", f"--roster={roster}", f"--out={folder}"
        )
        key = Key.load(key_file)
        pile.mkdir()
        for n, student in enumerate(key.students):
            answers, sheet = right_answers(key, n), folder / "sheets" / f"{student.file_stem}.ipynb"
            if n % 3 == 2:  # each of these is tried again from the student's earlier answers
                answers = {x: re.sub(r"^-?(?=\d)", f"{n + 10}", y) for x, y in answers.items()}
            stored = (
                filled_notebook(sheet, answers) if n % 2 else answer_file(student.code, answers)
            )
            (pile / str(n)).write_text(json.dumps(stored))
        marking = measured_command("homework", "mark", str(key_file), str(pile), f"--out={table}")
        full_marks = sum(row["Total"] == row["Out of"] for row in read_marks(table))
        assert full_marks == count - count // 3
        return making[0], marking[0], (folder / "class.html").stat().st_size
