"""Writes what the notebooks' cells repeat: the lines that install exolab where it is missing, and
the comment that says what each `show` cell shows. `make format` runs it.
"""

import re
import textwrap

import nbformat

from exolab._core.course import BOOK
from exolab.exercises._engine import bank, load
from exolab.lessons._pieces import Discovery, LabStep, Pencil, Prediction
from tests.course import pieces

INSTALL = """from importlib.util import find_spec

if not find_spec("exolab"):  # as on Colab
    course_address = ""
    if not course_address:
        raise ModuleNotFoundError(
            "exolab is not installed here. Put the address of the course's "
            "website between the quotes after course_address, and run again."
        )
    from IPython import get_ipython

    wheel = f"{course_address.rstrip('/')}/exolab_course-1-py3-none-any.whl"
    get_ipython().run_line_magic("pip", f"install --quiet {wheel}")

"""
_OLD_INSTALL = re.compile(r"from importlib.util import find_spec\n.*?run_line_magic.*?\n\n", re.S)
_SHOW = re.compile(r"(?m)^(?:#: .*\n)*((lessons|exercises)\.show\((.*)\))$")
_FRONT = {"scene": "A picture of a star and its planet.", "map": "The map of your progress."}


def described(module, arguments):
    if arguments.startswith("chapter="):
        return f"The exercises of chapter {arguments.removeprefix('chapter=')}."
    names = re.findall('"(.*?)"', arguments)
    if module == "exercises":
        entries = map(bank.find, names)
        return " ".join(f"Exercise {x.number}: {load(x.path).title}." for x in entries)
    piece = pieces().get(names[0])
    if piece is None:
        return _FRONT[names[0]]
    if isinstance(piece, Pencil):
        return f"With a pencil: {piece.title}."
    if isinstance(piece, Discovery):
        return f"Your report: {piece.title}."
    if isinstance(piece, LabStep):
        return f"A step of the lab: {piece.ask}"
    if isinstance(piece, Prediction):
        return f"A prediction: {piece.question}"
    return f"A simulator: {piece.predict.question if piece.predict else piece.challenges[0].ask}"


def _commented(found):
    words = re.sub(r"\[\[.*?\]\]", "…", described(found[2], found[3]))
    words = re.sub(r"(?<=[?!])\.", "", " ".join(re.sub(r"[*$]", "", words).split()))
    return "".join(f"#: {line}\n" for line in textwrap.wrap(words, 77)) + found[1]


def with_headers(path):
    notebook = nbformat.read(path, 4)
    first, *_ = code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    title, rest = _OLD_INSTALL.sub("", first.source).split("\n", 1)
    first.source = f"{title}\n{INSTALL}{rest}"
    for cell in code:
        cell.source = _SHOW.sub(_commented, cell.source)
    return notebook


if __name__ == "__main__":
    for path in BOOK.glob("*.ipynb"):
        if (notebook := with_headers(path)) != nbformat.read(path, 4):
            nbformat.write(notebook, path)
