"""Notes what a notebook's outputs rest on, so that a build knows when to run it again.

A trace lists calls, each with a digest of its result. The outputs hold for as long as every call
gives the same result. To read a file of the course counts as a call of `content`.
"""

import hashlib
import json
import os
import sys
from collections.abc import Callable
from functools import wraps
from importlib import import_module
from pathlib import Path
from typing import Any, TypeVar

_Result = TypeVar("_Result")
_calls: dict[str, str] = {}
_paths: set[Path] = set()
_book: Path | None = None  # the folder that is being watched
_depth = 0  # of traced calls that are under way


def traced(function: Callable[..., _Result]) -> Callable[..., _Result]:
    """For a look-up that reads many files to answer one question. Only its answer then counts.

    Its arguments must be plain data, and its result's repr must say all that matters.
    """

    @wraps(function)
    def noting(*arguments: Any) -> _Result:
        global _depth
        _depth += 1
        try:
            result = function(*arguments)
        finally:
            _depth -= 1
        if _book and not _depth:
            _calls[json.dumps([function.__module__, function.__name__, arguments])] = _hash(result)
        return result

    return noting


@traced
def content(name: str) -> bytes | list[str] | None:
    """Of a file or a folder."""
    path = Path(name)
    if path.is_dir():
        return sorted(x.name for x in path.iterdir() if x.name[0] not in "._")
    return path.read_bytes() if path.is_file() else None


def start(book: str) -> None:
    """Call it in the notebook's kernel, before the first cell."""
    global _book
    _book = Path(book)
    sys.addaudithook(_hear)


def finish() -> str:
    """The trace, as JSON."""
    modules = (vars(module).get("__file__") for module in list(sys.modules.values()) if module)
    for file in filter(None, modules):  # an import may have opened only the compiled copy
        _hear("open", (file,))
    for path in sorted(_paths):
        content(str(path))
    return json.dumps(_calls)


def holds(trace: dict[str, str]) -> bool:
    for call, digest in trace.items():
        module, name, arguments = json.loads(call)
        try:
            if _hash(getattr(import_module(module), name)(*arguments)) != digest:
                return False
        except (ValueError, OSError):  # the notebook will say what is wrong
            return False
    return True


def _hear(event: str, arguments: tuple[Any, ...]) -> None:
    if event not in ("open", "os.scandir", "os.listdir") or _depth or not _book:
        return
    if isinstance(name := arguments[0], str | bytes | os.PathLike):
        path = Path(os.path.realpath(os.fsdecode(name)))
        # Every import lists the working folder.
        by_an_import = event == "os.listdir" and path == Path.cwd().resolve()
        if path.is_relative_to(_book) and not by_an_import and "__pycache__" not in path.parts:
            _paths.add(path)


def _hash(result: object) -> str:
    return hashlib.sha256(repr(result).encode()).hexdigest()
