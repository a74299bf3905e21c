"""Writes what the notebooks' cells repeat: the lines that install exolab where it is missing, and
the comment that says what each `show` cell shows. `make format` runs it.
"""

import re
import tomllib

import nbformat

from exolab._core.course import BOOK
from exolab._translating.headers import with_header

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
TABLES = {
    path.relative_to(BOOK).as_posix(): tomllib.loads(path.read_text("utf-8"))
    for path in BOOK.glob("*/*.toml")
}


def with_headers(path):
    notebook = nbformat.read(path, 4)
    first, *_ = code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    title, rest = _OLD_INSTALL.sub("", first.source).split("\n", 1)
    first.source = f"{title}\n{INSTALL}{rest}"
    for cell in code:
        cell.source = with_header(cell.source, TABLES)
    return notebook


if __name__ == "__main__":
    for path in BOOK.glob("*.ipynb"):
        if (notebook := with_headers(path)) != nbformat.read(path, 4):
            nbformat.write(notebook, path)
