"""An error, cut down to what a beginner needs: the line, what went wrong, and what to try."""

import traceback
from typing import Any

from exolab._core.advice import advice_on
from exolab._core.language import tr_later

_LONGEST = 600
_CELL = "<cell "
_IN_A_PAGE = {
    r"\nModuleNotFoundError": tr_later(
        "The browser has numpy, scipy, matplotlib, astropy, emcee and exolab."
    ),
    r"\nFileNotFoundError": tr_later(
        "A page cannot see your files. Open the chapter as a notebook, and upload the file there."
    ),
}


def file_name(cell: int | str) -> str:
    return f"{_CELL}{cell if isinstance(cell, int) else 'of imports'}>"


def explained(error: BaseException, file: str) -> dict[str, Any]:
    """`line` is the last one in `file` that was reached. The library's own lines are left out."""
    report = traceback.TracebackException.from_exception(error, lookup_lines=False)
    reached = [(frame.lineno, frame.line) for frame in report.stack if frame.filename == file]
    if isinstance(error, SyntaxError) and error.filename == file:
        reached, message = [(error.lineno, error.text)], error.msg
    else:
        message = "".join(report.format_exception_only()).partition(": ")[2].strip()
    line, code = reached[-1] if reached else (None, "")
    words = f"{type(error).__name__}: {message}".removesuffix(": ")
    words = words[:_LONGEST] + "…" * (len(words) > _LONGEST)
    code = (code or "").strip()[:_LONGEST]
    return {
        "line": line,
        "code": code,
        "message": words,
        "advice": advice_on(code, words, _IN_A_PAGE),
    }
