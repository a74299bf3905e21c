"""`exolab homework make`: the key first, then the class's files, and each sheet that is missing."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from exolab._core.language import ENGLISH, language
from exolab._core.wording import Refusal
from exolab._files.tables import FileProblem
from exolab._files.writing import write_whole, zipped
from exolab.homework._key import Key, Student
from exolab.homework._page import MARK
from exolab.homework._setting.class_page import class_page
from exolab.homework._setting.making import Setting, new_key
from exolab.homework._setting.paper import answers_page, paper_page
from exolab.homework._setting.roster import Roster
from exolab.homework._setting.sets import ExerciseSet
from exolab.homework._setting.sheet_notebook import sheet_notebook
from exolab.homework._setting.sheet_page import sheet_page
from exolab.homework._setting.stating import said_with_flags
from exolab.homework._setting.translating import translate


def handouts_in(out: Path) -> Path:
    """As on the site, each language but English has a folder of its own. They share the key."""
    return out if language() is ENGLISH else out / language().code


def make(
    exercises: ExerciseSet, roster: Roster, out: Path, **flags: Any
) -> tuple[Setting, list[str]]:
    """Also returns a note for each sheet that was written again, or file that was left alone.

    `flags` say who is who, as for `said_with_flags`.
    """
    key_path, folder = out / "key.json", handouts_in(out)
    sheets, posted = folder / "sheets", [*out.glob("class.html"), *out.glob("*/class.html")]
    posted = [x for x in posted if x.parent == out or not (x.parent / "key.json").exists()]
    _refuse_a_desks_key(key_path)
    if not key_path.exists() and (any(sheets.glob("*")) or posted):
        raise Refusal(
            f"{out} has sheets but no key.json, and a new key could not mark them. Put their key "
            "back, or give --out a new folder"
        )
    key = key_to(exercises, key_path) if key_path.exists() else new_key(exercises)
    notes = translate(key)
    before, setting = key.edition, Setting(key)
    setting.enrol(roster, said_with_flags(key.students, roster.people, **flags))
    sheets.mkdir(parents=True, exist_ok=True)
    if key.edition != before:
        key.save(key_path)
        notes += [
            f"{path} is now out of date. Run this again in its language."
            for path in posted
            if path.parent != folder
        ]

    for name, content in {
        "class.html": class_page(key, setting.forms, setting.tasks),
        "paper.html": paper_page(key, setting.forms, setting.tasks),
        "paper-answers.html": answers_page(key),
    }.items():
        if (folder / name).exists() and MARK.encode() not in (folder / name).read_bytes()[:200]:
            notes.append(f"Did not write {name}, as a file of yours has that name.")
        else:
            _write(folder / name, content)
    for student in setting.renamed + setting.removed:
        for name, content in own_files(setting, student):
            if (sheets / name).exists() and (sheets / name).read_bytes() == content.encode():
                (sheets / name).unlink()  # nobody has worked in it
    is_first = not any(sheets.iterdir()) and any(path.parent != folder for path in posted)
    expected = {x.code for x in (key.present if is_first else setting.added + setting.renamed)}
    for student in key.present:
        if all((sheets / (student.file_stem + x)).exists() for x in (".html", ".ipynb")):
            continue
        for name, content in own_files(setting, student):
            if not (sheets / name).exists():
                _write(sheets / name, content)
        if student.code not in expected:
            notes.append(
                f"Wrote the missing sheet of {student.label} again, with the same numbers."
            )
    return setting, notes


def _refuse_a_desks_key(key_path: Path) -> None:
    """One that lies in the folder under the desk's name for it must not be passed over."""
    for path in sorted(key_path.parent.glob("*-key*.json"), reverse=True):
        with suppress(FileProblem):
            other, own = Key.load(path), key_path.exists() and Key.load(key_path)
            if not own or (other.id == own.id and other.edition > own.edition):
                raise Refusal(
                    f"{path} is a key from the teacher's desk. To carry on with it, rename it to "
                    f"{key_path.name}. For new homework, give --out another folder"
                )


def own_files(setting: Setting, student: Student) -> Iterator[tuple[str, str]]:
    """The names and contents of a student's page and notebook."""
    title, tasks = setting.key.title, setting.tasks[student.code]
    yield f"{student.file_stem}.html", sheet_page(title, student, setting.forms, tasks)
    yield f"{student.file_stem}.ipynb", sheet_notebook(title, student, tasks)


def own_files_zip(setting: Setting) -> bytes:
    return zipped(file for student in setting.key.present for file in own_files(setting, student))


def key_to(exercises: ExerciseSet, path: Path) -> Key:
    """The key at `path`, if it is to these exercises."""
    key = Key.load(path)
    if [question.name for question in key.questions] != [entry.name for entry in exercises.entries]:
        raise Refusal(
            f'{path} is the key to another set, "{key.title}", and is never overwritten. '
            "Name that set, or use a new folder"
        )
    return key


def _write(path: Path, content: str) -> None:
    write_whole(path, content.encode())
