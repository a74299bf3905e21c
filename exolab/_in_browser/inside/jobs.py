"""What a page can ask of its Python. Requests, messages and results all travel as JSON."""

import builtins
import json
import os
import re
import sys
import warnings
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import Any, NoReturn

from exolab._core.course import BOOK
from exolab._core.language import tr
from exolab._in_browser.inside import interacting
from exolab._in_browser.inside.cells import CellFailed, PageCode
from exolab._in_browser.inside.importing import AFTER_IMPORT, DownloadFailed
from exolab._in_browser.inside.mistakes import explained
from exolab._in_browser.inside.needs import fed_by
from exolab._in_browser.inside.screen import PageScreen

SCREEN = PageScreen()
_CODE = PageCode(SCREEN)
# A translation changes the comment, so a cell that draws counts as a figure too.
_FIGURE = re.compile(r"\A# Figure|\b(plt|plots)\.(?!use_style)\w+\(")
# What the chapters' first cells give to a coding exercise. Only what it uses is loaded.
_TOOLS = """import astropy.units as u
import matplotlib.pyplot as plt
import numpy as np
from astropy.constants import G, c
from exolab import astrometry, doppler, kepler, measurements, systems, transit, twobody"""


def prepare(send: Callable[[str], None]) -> None:
    """Make this Python a page's. JupyterLite's kernel has its own ways, and does not call this."""
    SCREEN.send = lambda **message: send(json.dumps(message))
    os.environ["MPLBACKEND"] = "module://exolab._in_browser.inside.figures"
    AFTER_IMPORT.update(matplotlib=_use_the_books_style, IPython=_display_in_the_page)
    AFTER_IMPORT.update(ipywidgets=interacting.leave_the_drawing_to_the_page)
    vars(builtins).update(display=SCREEN.show, input=_no_input)
    warnings.formatwarning = lambda message, *_, **__: tr("Warning: {text}", text=message) + "\n"


def answer(request: str) -> str:
    details = json.loads(request)
    job: Callable[..., Any] = _JOBS[details.pop("job")]
    try:
        with redirect_stdout(SCREEN), redirect_stderr(SCREEN):
            result = job(**details)
    except CellFailed as failure:
        result = {"mistake": failure.mistake, "cell": failure.cell}
    except DownloadFailed:
        result = {"offline": True}
    finally:
        SCREEN.turn_to(None)
    return json.dumps(result or {})


def _run_cell(page: str, sources: list[str], cell: int, redraw: bool = False) -> None:
    """`sources` are those of the cells on show, as the reader has them. With `redraw`, the
    figures that this one feeds follow it. Their code is hidden, and their places are negative.
    """
    os.chdir(next(x for x in [(BOOK / page).parent, BOOK, Path()] if x.is_dir()))
    shown, everything, places = iter(enumerate(sources)), [], list[int | None]()
    for each in json.loads(Path(__file__).with_name("cells.json").read_bytes())[page]:
        place, source = next(shown, (None, "")) if each["shown"] else (None, each["source"])
        everything.append(source)
        places.append(place)
    own = places.index(cell)
    _CODE.run(everything[: own + 1], places)
    for n in fed_by(everything, own) if redraw else []:
        if places[n] is None and _FIGURE.search(everything[n]):
            _CODE.run(everything[: n + 1], [*places[:n], -1 - places[:n].count(None)])


def _check_code(exercise: str, part: str, function: str, source: str) -> dict[str, Any]:
    names = PageCode(SCREEN).run([_TOOLS, source], [None, 0])
    if function not in names:
        message = tr("Keep the function's name: {name}.", name=function)
        return {"verdict": "unreadable", "message": message}
    from exolab import exercises

    feedback = exercises.check(exercise, names[function], part)
    SCREEN.finish()
    return {"verdict": feedback.verdict, "message": feedback.message}


def _interact(panel: str, values: list[float]) -> None:
    SCREEN.turn_to(0)
    try:
        if (result := interacting.call(panel, values)) is not None:
            SCREEN.show(result)
    except Exception as error:
        raise CellFailed(0, explained(error, "")) from error
    finally:
        SCREEN.finish()


def _own_data(step: str, **details: Any) -> Any:
    from exolab._in_browser.inside import own_data

    return own_data.answer(step, lambda share: SCREEN.send(kind="searching", share=share), details)


def _desk(step: str, **details: Any) -> Any:
    from exolab._in_browser.inside import desk

    return desk.answer(step, details)


_JOBS: dict[str, Any] = {
    "cell": _run_cell,
    "exercise": _check_code,
    "interact": _interact,
    "traits": SCREEN.follow,
    "own-data": _own_data,
    "desk": _desk,
}


def _use_the_books_style(matplotlib: Any) -> None:
    from exolab._web.figures import STYLE, localise_ticks

    matplotlib.rcParams.update(STYLE)
    localise_ticks()


def _display_in_the_page(_: Any) -> None:
    vars(sys.modules["IPython.display"]).update(
        display=SCREEN.show, clear_output=lambda wait=False: None
    )


def _no_input(prompt: str = "") -> NoReturn:
    raise RuntimeError(tr("input() cannot ask anything here. Put the value in the code"))
