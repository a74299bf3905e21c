"""A set as a quiz for a learning platform."""

from exolab._core.language import tr, tr_later
from exolab.homework._exporting.items import VARIANTS, pools
from exolab.homework._exporting.moodle import moodle_xml
from exolab.homework._exporting.qti import qti_zip
from exolab.homework._setting import ExerciseSet

__all__ = ["ENDINGS", "export"]

ENDINGS = {"moodle": ".xml", "qti": ".zip"}
_UNTRIED = tr_later(
    "This file follows the platform's source code, but has not been tried there in its present "
    "form. Preview the questions before your class meets them."
)


def export(exercises: ExerciseSet, to: str, variants: int = VARIANTS) -> tuple[bytes, list[str]]:
    """The file, and notes on how to use it and on what it could not carry over."""
    write = {"moodle": moodle_xml, "qti": qti_zip}[to]
    content, notes = write(exercises.title, pools(exercises, variants))
    return content, [*notes, tr(_UNTRIED)]
