"""The course in other languages: German, and a generated one in which any English stands out.

The pseudo-language has accented letters, a decimal comma, and Polish's plural forms. It is
added as a teacher would add a language: to a copy of the course, as catalogues alone.
"""

import re
import shutil
import string
from pathlib import Path

from filelock import FileLock

from exolab._core.course import ROOT, Course
from exolab._core.language import language
from exolab._files.record import digest
from exolab._publishing import copying, fingerprints
from exolab._translating import catalogues, passages, translated
from exolab._translating.sources import CREDITS, library_messages

CODE = "pl"
_ACCENTED = str.maketrans(
    string.ascii_letters, "áƀçđéƒğĥíĵķĺɱñóþǫŕšţúʋŵẋýžÁƁÇĐÉƑĞĤÍĴĶĹṀÑÓÞǪŔŠŢÚƲŴẊÝŽ"
)
_NOT_WORDS = re.compile(
    rf"({passages.SLOT.pattern}|{passages.FORMULA.pattern}|\]\([^)]*\)|https?://[^\s)>]+"
    r"|<[^<>]*>|\{[^{}]*\}|`[^`]*`|&\w+;)",
    re.DOTALL,
)


def accented(text):
    def formula(part):
        return passages.TEX_WORDS.sub(lambda words: plain(words[0]), part)

    def plain(part):
        return re.sub(r"(?<!\\)\b[A-Za-z]{2,}", lambda word: word[0].translate(_ACCENTED), part)

    def numbers(part):
        return re.sub(r"(?<=\d),(?=\d{3})", "\N{NARROW NO-BREAK SPACE}", part)

    return "".join(
        (formula(part) if part[0] == "$" else part) if n % 2 else plain(numbers(part))
        for n, part in enumerate(_NOT_WORDS.split(text))
    )


def add_to(course):
    found, own = catalogues.found_in(course), catalogues.Catalogues(course, CODE)
    own.refresh(found)
    for name in found:
        for entry in list(own[name])[1:]:
            if entry.pluralizable:
                entry.string = tuple(accented(entry.id[min(n, 1)]) for n in range(3))
            else:
                entry.string = accented("Generated." if entry.id == CREDITS.text else entry.id)
        own.save(name)


def original():
    """A copy of the course that holds the pseudo-language."""
    folder = ROOT / "_build" / "pseudo"
    folder.mkdir(parents=True, exist_ok=True)
    stamp, source = folder / ".source", fingerprints.of_site(Course(ROOT))
    source += digest(Path(__file__))
    with FileLock(ROOT / "_build" / "pseudo.lock"):
        if not (stamp.is_file() and stamp.read_text() == source):
            fresh = folder / ".fresh"
            shutil.rmtree(fresh, ignore_errors=True)
            copying.new_course(fresh)
            add_to(Course(fresh))
            shutil.rmtree(folder / "book", ignore_errors=True)
            shutil.copytree(fresh, folder, dirs_exist_ok=True)
            shutil.rmtree(fresh)
            stamp.write_text(source)
        translated.edition(Course(folder), CODE)
    return Course(folder)


def pseudo():
    """Use it as in `with course.using(pseudo()):`."""
    return translated.edition(original(), CODE)


def german():
    return translated.edition(Course(ROOT), "de")


EDITIONS = {"de": german, CODE: pseudo}


def said(words):
    """A label of the library's in the current language, whichever context it has."""
    known = language().messages
    contexts = {x.context for x, _ in library_messages() if x.text == words and x.context}
    forms = {known.gettext(words), *(known.pgettext(x, words) for x in contexts)}
    return re.compile(f"^({'|'.join(map(re.escape, forms))})$".replace("/", r"\/"))


def worded(text):
    """Some of the course's English, as a page in the current language has it."""
    return accented(text) if language().code == CODE and passages.has_words(text) else text
