"""The options --course and --language, which several commands take."""

import argparse
from pathlib import Path

from exolab._core import course


def add_option(command: argparse.ArgumentParser, languages: str = "such as de") -> None:
    command.add_argument(
        "--course",
        type=Path,
        metavar="DIR",
        help="a course from `exolab new` (default: the one that you are in, or exolab's own)",
    )
    if languages:
        words = f"the language of what is made, {languages} (default: en)"
        command.add_argument("--language", metavar="CODE", help=words)


def original(options: argparse.Namespace) -> course.Course:
    return course.opened(options.course) if options.course else course.current(packed_too=False)


def chosen(options: argparse.Namespace) -> course.Course:
    return in_language(original(options), options.language)


def in_language(own: course.Course, code: str | None) -> course.Course:
    if not code:
        return own
    from exolab._translating import translated

    return translated.edition(own, code)
