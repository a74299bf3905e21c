"""The vetting sheet as the commands save it."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import matplotlib
from astropy.table import Table
from matplotlib.figure import Figure

from exolab._core.wording import Refusal
from exolab._web.figures import STYLE
from exolab.plots._vetting_sheet import SHEET_STYLE, Result, draw_sheet

_MARK = "drawn by exolab"
_MARK_KEYS = {".png": "Software", ".svg": "Creator", ".pdf": "Creator"}


def check_target(path: Path) -> None:
    """Refuse, before any long search, a file that cannot or must not be written."""
    if path.suffix.lower() not in _MARK_KEYS:
        raise Refusal(f"a plot's name must end in .png, .svg or .pdf, got {path.name!r}")
    if not path.parent.is_dir():
        raise Refusal(f"there is no folder {path.parent} for the plot. Make it first")
    if path.exists() and not (path.is_file() and _MARK.encode() in path.read_bytes()):
        raise Refusal(f"{path} exists, and is not a plot by exolab. Choose another name")


def save(path: Path, table: Table, result: Result) -> None:
    with drawn(table, result) as figure:
        figure.savefig(path, metadata={_MARK_KEYS[path.suffix.lower()]: _MARK})


@contextmanager
def drawn(table: Table, result: Result) -> Iterator[Figure]:
    """The style holds until the figure has been saved."""
    with matplotlib.rc_context(STYLE | SHEET_STYLE | {"savefig.dpi": 220}):
        draw_sheet(figure := Figure(), table, result)
        yield figure
