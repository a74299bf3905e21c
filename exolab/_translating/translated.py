"""Writes a course in another language, into the work folder of its original."""

import gettext
import io
import json
from pathlib import Path

import yaml
from babel.messages import Catalog, mofile

from exolab._core import language
from exolab._core.course import Course, files_in
from exolab._core.wording import Refusal, unknown_name
from exolab._files import outline
from exolab._files.writing import write_whole
from exolab._publishing import fingerprints
from exolab._translating import passages, sources
from exolab._translating.catalogues import Catalogues, Owed, locale_of
from exolab._web.messages import Message

_LARGEST_SAMPLE = 200  # plural rules repeat every hundred


def edition(course: Course, code: str) -> Course:
    """It is brought up to date if the course or its catalogues have changed."""
    if code == language.language_of(course).code:
        return course
    if code not in (known := ["en", *course.languages()]):
        locale_of(code)
        remedy = f"It has {', '.join(known)}. To begin another, run: exolab translate {code}"
        raise Refusal(unknown_name("language in this course", code, [], remedy))
    root = fingerprints.work_folder(course) / "languages" / code
    stamp, source = root / ".source", fingerprints.of_translation(course, code)
    if not (stamp.is_file() and stamp.read_text("utf-8") == source):
        _replace(root, _files(course, code))
        write_whole(stamp, source.encode())
    return Course(root)


def _files(course: Course, code: str) -> dict[str, bytes]:
    catalogues = Catalogues(course, code)
    compiled, record = _compiled(catalogues), _record(catalogues)

    def translator(name: str, message: Message, _place: str) -> str:
        text = message.text
        if passages.has_words(text):
            forms = catalogues.look_up(name, message)
            if isinstance(forms, Owed) and message == sources.CREDITS:
                return ""
            text = passages.marked(text) if isinstance(forms, Owed) else forms[0]
        return passages.with_signs(text, catalogues.decimal, catalogues.times)

    messages = gettext.GNUTranslations(io.BytesIO(compiled))
    with language.speaking(language.Language(**record, messages=messages)):  # type: ignore[arg-type]
        files = sources.course_files(course, translator)
    settings = yaml.safe_load(files["_config.yml"])
    settings.setdefault("sphinx", {}).setdefault("config", {})["language"] = str(catalogues.locale)
    if address := outline.config(course)["exolab"]["address"]:
        settings["exolab"]["address"] = f"{address.rstrip('/')}/{code}"
    return files | {
        "_config.yml": yaml.safe_dump(settings, sort_keys=False, allow_unicode=True).encode(),
        f"book/{language.RECORD}": json.dumps(
            {"version": language.RECORD_VERSION} | record
        ).encode(),
        f"book/{language.CATALOGUE}": compiled,
    }


def _compiled(catalogues: Catalogues) -> bytes:
    own = catalogues[sources.LIBRARY]
    catalogue = Catalog(catalogues.locale, fuzzy=False)
    # The dates would make every compilation differ from the last.
    catalogue.mime_headers = [
        *(x for x in own.mime_headers if x[0] == "Plural-Forms"),
        *((x, "2000-01-01 00:00+0000") for x in ("POT-Creation-Date", "PO-Revision-Date")),
    ]
    for message, _ in sources.library_messages():
        forms = catalogues.look_up(sources.LIBRARY, message)
        if isinstance(forms, Owed):
            english = [message.text, *[message.plural] * (catalogue.num_plurals - 1)]
            forms = list(map(passages.marked, english))
        context = message.context or None
        if message.plural:
            catalogue.add((message.text, message.plural), forms, context=context)
        else:
            catalogue.add(message.text, forms[0], context=context)
    written = io.BytesIO()
    mofile.write_mo(written, catalogue)
    return written.getvalue()


def _record(catalogues: Catalogues) -> dict[str, object]:
    counts = range(_LARGEST_SAMPLE, 0, -1)
    plurals = {"other": 2} | {catalogues.locale.plural_form(n): n for n in [0, *counts]}
    # Physicists set thousands apart with a space where a point could be taken for a decimal sign.
    group = "," if catalogues.decimal == "." else "\N{NARROW NO-BREAK SPACE}"
    return {
        "code": catalogues.code,
        "decimal": catalogues.decimal,
        "group": group,
        "times": catalogues.times,
        "plurals": plurals,
    }


def _replace(root: Path, files: dict[str, bytes]) -> None:
    for name, path in files_in(root / "book").items():
        if f"book/{name}" not in files:
            path.unlink(missing_ok=True)
    for name, content in files.items():
        if not ((root / name).is_file() and (root / name).read_bytes() == content):
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            write_whole(root / name, content)
