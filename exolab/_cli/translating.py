"""`exolab translate`."""

import argparse
import textwrap
from collections import Counter
from typing import Any

from exolab._cli import courses
from exolab._core.course import PACKAGE
from exolab._core.wording import Refusal, printable

_MOST_SHOWN = 20  # with more than this owed, it only counts those that have no translation


def add_commands(commands: Any) -> None:
    command = commands.add_parser(
        "translate", help="refresh the catalogues in book/locale, and list what is owed"
    )
    command.set_defaults(run=_translate)
    command.add_argument(
        "codes",
        nargs="*",
        metavar="CODE",
        help="a language, such as fr, which is begun if it is new (default: all that there are)",
    )
    command.add_argument(
        "--check", action="store_true", help="change no file, and fail if anything is owed"
    )
    courses.add_option(command, languages="")


def _translate(options: argparse.Namespace) -> int:
    from exolab._translating import catalogues

    course = courses.original(options)
    if course.root.is_relative_to(PACKAGE) and not options.check:
        raise Refusal("this course is part of the installation. Copy it first: exolab new DIR")
    codes = options.codes or course.languages()
    if not codes or any(catalogues.locale_of(code).language == "en" for code in codes):
        raise Refusal("name a language other than English, as in: exolab translate fr")
    found, is_whole = catalogues.found_in(course), True
    count = sum(map(len, found.values()))
    for own in [catalogues.Catalogues(course, code) for code in codes]:
        if not options.check:
            own.refresh(found)
        owed = list(own.owed(found))
        is_whole &= not owed
        print(f"{own.folder}: {count - len(owed)} of {count} messages are translated.")
        for name, number in Counter(each.catalogue for each in owed).items():
            print(f"  {name}.po owes {number}.")
        for each in owed if len(owed) <= _MOST_SHOWN else [x for x in owed if x.line]:
            words = textwrap.shorten(each.message.text, 70, placeholder=" …")
            place = f"{each.catalogue}.po" + (f", line {each.line}" if each.line else "")
            print(printable(f"{place}: “{words}” {each.reason}"))
    return int(options.check and not is_whole)
