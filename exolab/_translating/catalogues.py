"""The gettext catalogues in book/locale/CODE: reading them, refreshing them, and what they owe."""

import io
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from babel import Locale, UnknownLocaleError
from babel.messages import Catalog, pofile
from babel.numbers import get_decimal_symbol

from exolab._core.course import LOCALE, ROOT, Course
from exolab._core.language import ENGLISH, speaking
from exolab._core.wording import Refusal
from exolab._files.writing import write_whole
from exolab._translating import passages, sources
from exolab._translating.sources import CREDITS, LIBRARY
from exolab._web.messages import Message

Found = dict[str, dict[Message, list[str]]]  # for each catalogue, its messages and their places

_CODE = re.compile(r"[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2})?")
_UNCLOSED = re.compile(r'(?m)^(?:msg|")(?!.*"\s*$)')
_ABOUT_CREDITS = "Say who translated the course, and who has checked it. The front page shows this."


@dataclass(frozen=True)
class Owed:
    catalogue: str
    message: Message
    reason: str
    line: int | None = None  # of the translation, if there is one
    is_faulty: bool = False  # the translator believes it done


def locale_of(code: str) -> Locale:
    try:
        if _CODE.fullmatch(code):
            return Locale.parse(code, sep="-")
    except (UnknownLocaleError, ValueError):
        pass
    raise Refusal(f"{code!r:.40} is not a language's code. Write it like de, fr or pt-BR")


def found_in(course: Course) -> Found:
    """Every message of the course and the library, as they now stand."""
    found: Found = defaultdict(lambda: defaultdict(list))

    def note(catalogue: str, message: Message, place: str) -> str:
        if passages.has_words(message.text):
            found[catalogue][message].append(place)
        return message.text

    with speaking(ENGLISH):
        sources.course_files(course, note)
    for message, place in sources.library_messages():
        found[LIBRARY][message].append(place)
    return found


class Catalogues:
    """Those of one language."""

    def __init__(self, course: Course, code: str) -> None:
        self.code, self.locale = code, locale_of(code)
        self.folder = course.book / LOCALE / code
        self.decimal = get_decimal_symbol(self.locale)
        self.times = self.locale.number_symbols["latn"]["superscriptingExponent"]  # as in 3 × 10⁸
        self._read: dict[Path, Catalog] = {}

    def __getitem__(self, name: str) -> Catalog:
        return self._at(self.folder / f"{name}.po")

    def look_up(self, name: str, message: Message) -> list[str] | Owed:
        """Its translation, in each plural form. A course may leave the library's to exolab."""
        own = self._judged(self[name], name, message)
        if isinstance(own, Owed) and name == LIBRARY:
            shipped = Course(ROOT).book / LOCALE / self.code / f"{name}.po"
            ours = self._judged(self._at(shipped), name, message)
            return own if isinstance(ours, Owed) else ours
        return own

    def owed(self, found: Found) -> Iterator[Owed]:
        results = (self.look_up(name, x) for name, messages in found.items() for x in messages)
        return (each for each in results if isinstance(each, Owed))

    def refresh(self, found: Found) -> None:
        """Add the new messages. A changed one keeps its old translation, marked as needing work."""
        for name in found:
            self[name]  # a damaged file stops it before any is changed
        for name, messages in found.items():
            template = Catalog()
            for message, places in messages.items():
                template.add(
                    (message.text, message.plural) if message.plural else message.text,
                    auto_comments=[_ABOUT_CREDITS] if message == CREDITS else sorted({*places})[:3],
                    context=message.context or None,
                )
            self[name].update(template, update_creation_date=False)
            self.save(name)
        self._read.clear()  # their lines have moved

    def save(self, name: str) -> None:
        written, path = io.BytesIO(), self.folder / f"{name}.po"
        for entry in self[name]:  # Babel guesses these from any % or brace, and we check more
            entry.flags -= {"python-format", "python-brace-format"}
        pofile.write_po(written, self[name], width=0, include_previous=True)
        path.parent.mkdir(parents=True, exist_ok=True)
        write_whole(path, written.getvalue())

    def _at(self, path: Path) -> Catalog:
        if path not in self._read:
            self._read[path] = self._parsed(path) if path.is_file() else self._empty()
        return self._read[path]

    def _empty(self) -> Catalog:
        return Catalog(
            self.locale,
            header_comment="# docs/translating.md says how to work on this file.",
            project="exolab",
            version="course",
            msgid_bugs_address="none",
            last_translator="not recorded",
            language_team="none",
            fuzzy=False,
        )

    def _parsed(self, path: Path) -> Catalog:
        remedy = "Mend it in a text editor, and save it as UTF-8"
        try:
            text = path.read_bytes().decode("utf-8-sig")
            if not (unclosed := _UNCLOSED.search(text)):  # Babel would drop its last letter
                return pofile.read_po(io.StringIO(text, None), self.locale, abort_invalid=True)
            lines_before = text.count("\n", 0, unclosed.start())
        except pofile.PoFileError as error:
            lines_before = error.lineno
        except (ValueError, LookupError):
            raise Refusal(f"{path} is not a gettext catalogue. {remedy}") from None
        raise Refusal(f"{path}: line {lines_before + 1} is not gettext's. {remedy}")

    def _judged(self, catalogue: Catalog, name: str, message: Message) -> list[str] | Owed:
        entry = catalogue.get(message.text, message.context or None)
        forms = [entry.string] if entry and isinstance(entry.string, str) else None
        forms = forms or list((entry and entry.string) or [])
        if not (entry and forms and all(x.strip() for x in forms)):
            return Owed(name, message, "It has no translation.")
        if entry.fuzzy or (message.plural and tuple(entry.id)[1:] != (message.plural,)):
            return Owed(
                name,
                message,
                "The English has changed, or it is marked as needing work.",
                entry.lineno,
            )
        for form in forms if message != CREDITS else []:
            originals = filter(None, (message.text, message.plural))
            faults = [passages.faults(x, form, self.decimal) for x in originals]
            if all(faults):
                return Owed(name, message, " ".join(faults[-1]), entry.lineno, is_faulty=True)
        return forms
