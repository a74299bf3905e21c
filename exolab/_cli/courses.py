"""The option --course, which several commands take."""

import argparse
from pathlib import Path

from exolab._core import course


def add_option(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--course",
        type=Path,
        metavar="DIR",
        help="a course from `exolab new` (default: the one that you are in, or exolab's own)",
    )


def chosen(options: argparse.Namespace) -> course.Course:
    return course.opened(options.course) if options.course else course.current(packed_too=False)
