"""The steps behind desk.html. They call what the `exolab homework` commands call.

The page holds all files, and hands them over again to a Python that has been restarted.
"""

import base64
import re
import shutil
from collections.abc import Callable
from dataclasses import asdict
from functools import lru_cache
from pathlib import Path
from typing import Any

from exolab._core.language import language, tr
from exolab._core.wording import Refusal, printable
from exolab.exercises._engine import bank
from exolab.homework import _exporting as exporting
from exolab.homework import _marking as marking
from exolab.homework import _setting as setting

Reply = dict[str, Any]

# Words in the commands' messages that mean nothing here.
_FOR_A_TERMINAL = r"/tmp/desk/[\w-]+/| \([^()]* --[a-z-]+[^()]*\)"
_SET_FILES: dict[str, Callable[[setting.Setting], str | bytes]] = {
    "class": lambda made: setting.class_page(made.key, made.forms, made.tasks),
    "paper": lambda made: setting.paper_page(made.key, made.forms, made.tasks),
    "answers": lambda made: setting.answers_page(made.key),
    "own": setting.own_files_zip,
}
_MARKED_FILES: dict[str, Callable[[marking.Marked], str | bytes]] = {
    "csv": marking.as_csv,
    "xlsx": marking.as_xlsx,
    "gradebook": marking.gradebook,
    "feedback": marking.feedback_zip,
    "moodle": marking.moodle_zip,
    "summary": marking.summary_page,
}
_latest: dict[bytes, setting.Setting] = {}  # by its key's file


def answer(step: str, details: dict[str, Any]) -> Reply:
    try:
        reply = _STEPS[step](**details)
    except Refusal as error:
        return {"problem": re.sub(_FOR_A_TERMINAL, "", str(error))}
    notes = [re.sub(_FOR_A_TERMINAL, "", x) for x in reply.get("notes", [])]
    return reply | {
        "notes": notes,
        "obstacle": re.sub(_FOR_A_TERMINAL, "", reply.get("obstacle", "")),
    }


def _preview(exercise: str) -> Reply:
    return setting.preview(bank.find(exercise))


def _open_key(key: str) -> Reply:
    """One in another language is `stored` anew in the desk's, and the page goes on with that."""
    held = marking.Key.load(Path(key))
    if held.language == language().code:
        return _about(held)
    notes = setting.translate(held)
    return _about(held) | {"stored": held.stored(), "notes": notes}


def _make(
    title: str, exercises: list[str], roster: str, key: str = "", said: Any = None, newest: int = 0
) -> Reply:
    """With a key, the exercises are not looked at. Until the teacher has `said` who is who, the
    reply has only the changes to its class. A new edition comes after the `newest` that is known.
    """
    listed = setting.read_roster(Path(roster))
    made = setting.Setting(
        marking.Key.load(Path(key)) if key else setting.new_key(_set(title, exercises))
    )
    if key and not said and (changes := setting.changes(made.key.students, listed.people)):
        return {"changes": changes, "notes": listed.notes}
    before = made.key.edition
    made.enrol(listed, setting.Said(dict(said["lines"]), said["gone"]) if said else setting.Said())
    if made.key.edition != before:
        made.key.edition = max(made.key.edition, newest + 1)
    stored = made.key.stored()
    _latest.clear()
    _latest[stored.encode()] = made
    notes = [*listed.notes, *made.notes()]
    return _about(made.key) | {"stored": stored, "added": len(made.added), "notes": notes}


def _set_file(key: str, what: str) -> Reply:
    made = _latest.get(Path(key).read_bytes()) or setting.Setting(marking.Key.load(Path(key)))
    return _file(_SET_FILES[what](made))


def _export(title: str, exercises: list[str], to: str) -> Reply:
    content, notes = exporting.export(_set(title, exercises), to)
    return _file(content) | {"name": _stem(title) + exporting.ENDINGS[to], "notes": notes}


def _correct(key: str, exercises: list[str]) -> Reply:
    held = marking.Key.load(Path(key))
    notes = setting.correct(held, list(map(bank.find, exercises)))
    return _about(held) | {"stored": held.stored(), "notes": notes}


def _open_decisions(key: str, decisions: str) -> Reply:
    return {"decisions": asdict(marking.Decisions.load(Path(decisions), _key(key)))}


def _mark(key: str, pile: str, decisions: str, what: str = "", earlier: str = "") -> Reply:
    """The overview, the file that `what` names, the code of the student whose sheet it names, or
    the change since an `earlier` marks table.
    """
    if not Path(pile).exists():
        return {"lacking": True}
    held, collected = _key(key), _collected(key, pile)
    marked = marking.mark(held, collected, marking.Decisions.load(Path(decisions), held))
    if earlier:
        return marking.change(marked, Path(earlier))
    if work := next((x.counted for x in marked.results if x.student.code == what), None):
        return {"html": work.version.hand_in.own_code}
    if what not in ("", *_MARKED_FILES):  # their hand-in has just been set aside
        return {"html": ""}
    return _file(_MARKED_FILES[what](marked)) if what else marking.overview(marked, collected)


@lru_cache(maxsize=1)  # the page gives each key and each pile a new folder
def _key(path: str) -> marking.Key:
    return marking.Key.load(Path(path))


@lru_cache(maxsize=1)
def _collected(key: str, pile: str) -> marking.Collected:
    for earlier in set(Path(pile).parent.glob("pile-*")) - {Path(pile)}:
        shutil.rmtree(earlier)
    return marking.collect(_key(key), marking.Pile(Path(pile), []))


def _set(title: str, exercises: list[str]) -> setting.ExerciseSet:
    if not 0 < len(exercises) <= setting.MOST_EXERCISES:
        raise Refusal(tr("Choose from 1 to {most} exercises", most=setting.MOST_EXERCISES))
    return setting.ExerciseSet(printable(title)[:100], list(map(bank.find, exercises)))


def _about(key: marking.Key) -> Reply:
    """The stem's last letters tell two keys of one title apart."""
    return {
        "id": key.id,
        "title": key.title,
        "stem": f"{_stem(key.title)}-{key.id[:4]}",
        "edition": key.edition,
        "students": [[x.number, x.name, x.id, x.group] for x in key.present],
    }


def _stem(title: str) -> str:
    return "-".join(marking.plain_words(title)) or "homework"


def _file(content: str | bytes) -> Reply:
    data = content.encode() if isinstance(content, str) else content
    return {"file": base64.b64encode(data).decode()}


_STEPS: dict[str, Callable[..., Reply]] = {
    "preview": _preview,
    "open-key": _open_key,
    "make": _make,
    "set-file": _set_file,
    "export": _export,
    "correct": _correct,
    "open-decisions": _open_decisions,
    "mark": _mark,
}
