"""The `exolab` command. Each module adds its commands, and loads the library only when they run."""

import argparse
import errno
import io
import sys
import traceback
from importlib.metadata import version
from pathlib import Path
from typing import NoReturn

from exolab._cli import analysis, book, homework, translating
from exolab._core.wording import Refusal, in_use, printable

__all__ = ["main"]

_INTERNAL_ERROR = 70  # EX_SOFTWARE, so that a script can tell it from a refusal
_OUR_FAULT = (
    "exolab: this is a fault in exolab, and not a mistake of yours. "
    "Please report it, with the lines above and the command that you gave."
)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"exolab: {printable(message)}. See: {self.prog} --help\n")


def main(arguments: list[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # an old console may lack a letter of a name
            stream.reconfigure(errors="replace")
    options = _parser().parse_args(arguments)
    try:
        return options.run(options)
    except Refusal as refusal:
        print(f"exolab: {refusal}", file=sys.stderr)
    except BrokenPipeError:
        pass
    except OSError as error:
        print(f"exolab: {printable(_explained(error))}", file=sys.stderr)
    except KeyboardInterrupt:
        return 130
    except Exception:
        traceback.print_exc()
        print(_OUR_FAULT, file=sys.stderr)
        return _INTERNAL_ERROR
    return 1


def _explained(error: OSError) -> str:
    path = error.filename2 or error.filename  # a finished file is moved into its place
    if path is None:  # a write that fails half-way names no file
        remedy = ". Free some space, or choose another place" * (error.errno == errno.ENOSPC)
        return f"{error.strerror or error}{remedy}"
    if isinstance(error, FileExistsError):
        return f"cannot use {path}: it is not a folder. Choose another place"
    if isinstance(error, PermissionError) and Path(path).is_file():
        return f"cannot use {path}: {in_use(path)}"
    return f"cannot use {path}: {error.strerror}. Choose another place"


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="exolab", description="A course on how exoplanets are found and weighed.")
    parser.add_argument("--version", action="version", version=f"exolab {version('exolab')}")
    commands = parser.add_subparsers(title="commands", required=True, metavar="COMMAND")
    for module in (book, analysis, homework, translating):
        module.add_commands(commands)
    return parser
