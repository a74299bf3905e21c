"""From a set and a roster to the key, and to the class's sheets."""

from exolab.homework._setting.class_page import class_page
from exolab.homework._setting.correcting import changed, correct
from exolab.homework._setting.enrolling import Said
from exolab.homework._setting.folder import handouts_in, key_to, make, own_files_zip
from exolab.homework._setting.making import Setting, new_key
from exolab.homework._setting.paper import answers_page, paper_page
from exolab.homework._setting.previews import preview
from exolab.homework._setting.question_form import QuestionForm
from exolab.homework._setting.questions import SetExercise, question_from
from exolab.homework._setting.roster import read_roster
from exolab.homework._setting.sets import MOST_EXERCISES, ExerciseSet, find, ready_made
from exolab.homework._setting.sheet_page import constants, picture
from exolab.homework._setting.stating import changes
from exolab.homework._setting.tasks import Task, drawn_again
from exolab.homework._setting.translating import translate

__all__ = [
    "MOST_EXERCISES",
    "ExerciseSet",
    "QuestionForm",
    "Said",
    "SetExercise",
    "Setting",
    "Task",
    "answers_page",
    "changed",
    "changes",
    "class_page",
    "constants",
    "correct",
    "drawn_again",
    "find",
    "handouts_in",
    "key_to",
    "make",
    "new_key",
    "own_files_zip",
    "paper_page",
    "picture",
    "preview",
    "question_from",
    "read_roster",
    "ready_made",
    "translate",
]
