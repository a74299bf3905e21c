"""One class, with sheets in two languages."""

import base64
import csv
import io
import json
import re
import shutil
import zipfile
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from exolab._cli import main
from exolab._core import course
from exolab._core.wording import Refusal
from exolab._in_browser.inside import desk
from exolab.exercises._engine import bank
from exolab.homework import _marking as marking
from exolab.homework._exporting import export
from exolab.homework._key import Key
from exolab.homework._marking.own_code import own_code
from exolab.homework._marking.pile import File
from exolab.homework._setting import ExerciseSet, Said, Setting, correct, find, new_key, translate
from exolab.homework._setting.folder import own_files
from exolab.homework._setting.roster import Person, Roster
from tests import pseudo
from tests.homework.classroom import WORKSHEET, Classroom, filled_notebook, right_answers
from tests.promises.test_homework_files import each_set

GERMAN = "--language=de"


@pytest.fixture(scope="module")
def accented():
    return pseudo.pseudo()


def in_german(key):
    with course.using(pseudo.german()):
        assert translate(key) == []
    return key


def without_words(key):
    """All that a mark rests on."""
    parts = [replace(x, ask="", diagnoses=[], options=[*x.options]) for x in key.parts.values()]
    numbers = [replace(x, slots=[], printed={}) for each in key.students for x in each.numbers]
    stated = [sorted(vars(x).pop("stated")) for x in numbers]
    students = [replace(x, numbers=[]) for x in key.students]
    return key.id, key.edition, parts, list(map(vars, numbers)), stated, students


def table(path, separator=","):
    return list(csv.reader(io.StringIO(path.read_text("utf-8-sig")), delimiter=separator))


def mark(room, *flags):
    key, out = room.folder / "out" / "key.json", room.folder / "marks.csv"
    assert main(["homework", "mark", str(key), str(room.pile), f"--out={out}", *flags]) == 0
    return out


def test_a_mixed_class_gets_the_same_marks_in_either_language(tmp_path, capsys):
    room = Classroom(tmp_path, WORKSHEET)
    stored = (tmp_path / "out" / "key.json").read_bytes()
    assert room.make(WORKSHEET, GERMAN) == 0
    assert (tmp_path / "out" / "key.json").read_bytes() == stored
    assert "missing sheet" not in capsys.readouterr().out
    german, sheets = in_german(room.key), tmp_path / "out" / "de" / "sheets"
    page = (sheets / room.sheet(1, "html").name).read_text("utf-8")
    assert '<html lang="de">' in page
    assert german.students[1].code in page
    for place in german.questions[0].stated:
        assert german.students[1].numbers[0].slots[place] in page

    room.answer_file(0, room.right(0))
    notebook = filled_notebook(sheets / room.sheet(1, "ipynb").name, right_answers(german, 1))
    room.put("1.ipynb", notebook)
    room.answer_file(2, right_answers(german, 2) | {"1": room.slipped(2)[0].replace(".", ",")})
    english = table(mark(room, "--without-open"))
    gradebook = (tmp_path / "marks-gradebook.csv").read_bytes()
    assert [row[4] for row in english] == ["Total", "4", "4", "3.5"]
    assert "3.5 of 4 points" in room.feedback(2)

    rows = table(mark(room, "--without-open", GERMAN), ";")
    assert [row[4] for row in rows] == ["Summe", "4", "4", "3,5"]
    assert "3,5 von 4 Punkten" in room.feedback(2)
    assert (tmp_path / "marks-gradebook.csv").read_bytes() == gradebook

    collected = marking.collect(room.key, marking.Pile(room.pile, []))
    change = marking.change(
        marking.mark(room.key, collected, marking.Decisions()), tmp_path / "marks.csv"
    )
    assert (change["paired"], change["before"]) == (3, change["after"])


def test_a_translated_notebooks_own_cells_are_not_taken_for_the_students(accented):
    with course.using(accented):
        setting = Setting(new_key(ExerciseSet("T", [bank.find("51-peg-from-its-curve")])))
        setting.enrol(Roster([Person("Ada")], []), Said())
        _, (_, notebook) = own_files(setting, setting.key.students[0])
    assert "dots_1 = QTable" in notebook
    assert own_code(json.loads(notebook)["cells"]) == ""


def test_a_late_student_joins_in_one_language_and_gets_a_sheet_in_the_other(tmp_path, capsys):
    room = Classroom(tmp_path, "Name\nAda\n")
    before = room.key
    assert room.make("Name\nAda\nLate\n", GERMAN) == 0
    assert "class.html is now out of date" in capsys.readouterr().out
    assert room.key.language == "de"
    assert main(["homework", "correct", str(tmp_path / "set.txt"), str(tmp_path / "out")]) == 1
    assert "--language de" in capsys.readouterr().err
    assert room.make("Name\nAda\nLate\n") == 0
    assert room.key.students[1].code in room.sheet(1, "html").read_text("utf-8")
    room.answer_file(1, room.right(1))
    assert room.mark()[1]["Total"] == "4"
    assert translate(key := room.key) == []
    assert (key.questions, key.students[0]) == (before.questions, before.students[0])


def test_every_exercise_changes_its_words_and_nothing_else(accented):
    setting = Setting(new_key(ExerciseSet("All", list(bank.entries().values()))))
    setting.enrol(Roster([Person("Ada")], []), Said())
    key, stored, facts = setting.key, setting.key.stored(), without_words(setting.key)
    with course.using(accented):
        assert translate(key) == []
    assert without_words(key) == facts
    assert [x.title for x in key.questions if x.title.isascii()] == []
    translate(key)
    assert key.stored() == stored


def test_a_key_made_in_another_language_holds_the_numbers_that_english_would(accented):
    with course.using(accented):
        setting = Setting(new_key(find("doppler")))
        setting.enrol(Roster([Person("Ada")], []), Said())
    translate(key := setting.key)
    stated = {text: text in x.slots for x in key.students[0].numbers for text in x.stated}
    assert all(stated.values())
    assert any("solar\N{NO-BREAK SPACE}mass" in text for text in stated)


def test_an_exercise_of_ones_own_keeps_its_words_and_says_so(tmp_path, accented):
    text = bank.find("lever-rule").path.read_text("utf-8")
    (tmp_path / "lever-rule.toml").write_text(
        re.sub("(?m)^title = .*", 'title = "Mine"', text), "utf-8"
    )
    key = Classroom(tmp_path, exercises="headline\nlever-rule.toml\n").key
    with course.using(accented):
        [note] = translate(key)
    assert (key.questions[1].title, note[-4:]) == ("Mine", ": 2.")


@each_set
def test_keys_of_earlier_releases_are_marked_in_german(old, tmp_path):
    shutil.copy(old / "key.json", tmp_path)
    out = tmp_path / "marks.csv"
    assert main(["homework", "mark", str(tmp_path), str(old / "in"), f"--out={out}", GERMAN]) == 0
    full = ["lesen" if x.is_open else "1" for x in Key.load(old / "key.json").parts.values()]
    assert [row[6:-1] for row in table(out, ";")[1:]] == [full, full]


def test_the_desk_puts_a_key_into_its_language_and_names_no_options(tmp_path):
    room = Classroom(tmp_path, "Name,ID\nAda,a7\n")
    room.answer_file(0, room.right(0) | {"1": "schnell"})
    room.decide()
    with course.using(pseudo.german()):
        opened = desk.answer("open-key", {"key": str(tmp_path / "out" / "key.json")})
        (key := tmp_path / "held.json").write_text(opened["stored"], "utf-8")
        made = desk.answer("set-file", {"key": str(key), "what": "class"})
        files = {"key": key, "pile": room.pile, "decisions": tmp_path / "out" / "decisions.json"}
        marked = desk.answer("mark", {name: str(path) for name, path in files.items()})
    assert json.loads(opened["stored"])["language"] == "de"
    assert "Wer bist du?" in base64.b64decode(made["file"]).decode()
    assert "dass sie nicht mitzählen. Diese" in marked["obstacle"]
    assert (marked["students"][0]["status"], marked["students"][0]["notes"]) == ("check", [])


def test_options_cannot_move_unseen_in_a_file_in_another_language(tmp_path):
    text = bank.find("why-not-look").path.read_text("utf-8")
    options = re.findall(r"(?m)^ *\{ text = .*", text)
    turned = iter([*options[1:], options[0]])
    (own := tmp_path / "why-not-look.toml").write_text(
        re.sub(r"(?m)^ *\{ text = .*", lambda _: next(turned), text), "utf-8"
    )
    key = in_german(Classroom(tmp_path, "Name\nAda\n", "why-not-look\n").key)
    with pytest.raises(Refusal, match="other parts or options"):
        correct(key, [bank.find(str(own))])
    own.write_text(text, "utf-8")
    assert "as they were" in correct(key, [bank.find(str(own))])[0]


def test_a_platform_gets_its_numbers_with_decimal_points():
    with course.using(pseudo.german()):
        moodle = ElementTree.fromstring(export(find("doppler"), "moodle", 2)[0])
        archive = zipfile.ZipFile(io.BytesIO(export(find("doppler"), "qti", 2)[0]))
    qti = ElementTree.fromstring(archive.read(archive.namelist()[1]))
    numerical = "question[@type='numerical']"
    places = [f"{numerical}/answer/text", ".//tolerance", ".//multiplier", ".//{*}vargte"]
    numbers = [x.text for root in (moodle, qti) for place in places for x in root.findall(place)]
    assert len([float(x) for x in numbers if x != "*"]) > 50
    assert "Jupitermassen" in {x.text for x in moodle.iter("unit_name")}


def test_a_files_name_is_given_whole_before_its_problem():
    collected = marking.collect(Key("T", "0", []), [File("right?.txt", b"")])
    assert collected.problems == ["right?.txt: it is empty."]


@pytest.mark.parametrize(("title", "expected"), [(None, "Die Dopplermethode"), ("Mine", "Mine")])
def test_a_sets_own_title_is_translated_and_a_teachers_is_not(tmp_path, title, expected):
    chosen = find("doppler")
    new_key(replace(chosen, title=title or chosen.title)).save(tmp_path / "key.json")
    assert in_german(Key.load(tmp_path / "key.json")).title == expected
