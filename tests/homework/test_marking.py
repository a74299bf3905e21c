import html
import io
import json
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest

from exolab._answers import Target
from exolab._cli import main
from exolab._core.language import ENGLISH
from exolab.homework._marking import pile as _pile
from exolab.homework._marking.points import _judged
from tests.homework.classroom import FULL, Classroom, cell_of, points, read_marks


@pytest.fixture
def room(tmp_path):
    return Classroom(tmp_path)


def test_right_slipped_wrong_and_blank_answers(room):
    slip, diagnosis = room.slipped(1)
    room.answer_file(0, room.right(0), "Anna Lee.txt")
    bare = room.right(1)["3b"].split()[0]
    room.answer_file(1, {"1": slip, "2": "", "3a": "4 km", "3b": bare, "4": ""})
    first, second, third = room.mark()
    assert (points(first), first["Total"], first["Out of"]) == (FULL, "4", "4")
    assert points(second) == ["0.5", "0", "0", "0.5", "blank"]
    assert (third["Status"], third["Total"]) == ("missing", "")
    for page in (room.feedback(1), room.summary):
        assert diagnosis in html.unescape(page)
    assert all(text in room.feedback(1) for text in room.key.students[1].numbers[0].slots)
    assert "My words." in room.summary
    assert "Missing: Anna Lee (no. 3)" in room.summary


def test_a_classmates_numbers_do_not_earn_full_marks(room):
    for student in (1, 2):
        room.answer_file(student, room.right(0))
    assert min(float(row["Total"]) for row in room.mark()[1:]) < 4


def duplicate(notebook, source):
    notebook["cells"].append(cell_of(notebook, "1") | {"source": source})


CHANGES = {
    "never run": (lambda nb, a: None, "1", "never run"),
    "blank duplicate": (lambda nb, a: duplicate(nb, 'sheet.answer("1", "")'), "1", "Duplicated"),
    "rival duplicate": (
        lambda nb, a: duplicate(nb, 'sheet.answer("1", "2 m/s")'),
        "?",
        "different",
    ),
    "deleted": (lambda nb, a: nb["cells"].remove(cell_of(nb, "1")), "?", "deleted"),
    "turned into text": (
        lambda nb, a: cell_of(nb, "1").update(cell_type="markdown"),
        "1",
        "into text",
    ),
    "no quotes": (lambda nb, a: cell_of(nb, "1").update(source=f"sheet.answer('1', {a})"), "1", ""),
    "with units": (
        lambda nb, a: cell_of(nb, "1").update(source=f"sheet.answer('1', {a.split()[0]}*u.m/u.s)"),
        "1",
        "",
    ),
    "not worked out": (
        lambda nb, a: cell_of(nb, "1").update(source="sheet.answer('1', v)"),
        "?",
        "calculation",
    ),
    "overwritten": (lambda nb, a: cell_of(nb, "1").update(source=a), "?", "retyped"),
    "beside the quotes": (
        lambda nb, a: cell_of(nb, "1").update(source=f'sheet.answer("1", "")  # {a}'),
        "?",
        "quotes are empty",
    ),
    "gibberish": (
        lambda nb, a: cell_of(nb, "1").update(source="sheet.answer('1', 'fast')"),
        "?",
        "cannot be read",
    ),
    "stripped": (lambda nb, a: (nb.pop("metadata"), nb["cells"].pop(1)), "1", ""),
    "too deep": (lambda nb, a: duplicate(nb, "sheet.answer" + "(" * 5000), "1", ""),
}


@pytest.mark.parametrize("how", CHANGES)
def test_a_changed_notebook_is_named_and_never_silently_a_zero(room, how):
    change, expected, note = CHANGES[how]
    notebook = room.notebook(0, room.right(0))
    change(notebook, room.right(0)["1"])
    room.put("x.ipynb", notebook)
    row = room.mark()[0]
    assert points(row) == [expected, *FULL[1:]]
    assert row["Status"] == ("check" if expected == "?" else "marked")
    assert note in row["Notes"]


def test_student_code_is_never_run(room, tmp_path):
    notebook = room.notebook(0, room.right(0))
    touch = f"open({str(tmp_path / 'ran')!r}, 'w')"
    cell_of(notebook, "1")["source"] = f'{touch}\nsheet.answer("1", {touch})'
    room.put("x.ipynb", notebook)
    room.answer_file(1, {"1": touch})
    assert [row["Q1"] for row in room.mark()] == ["?", "?", ""]
    assert not (tmp_path / "ran").exists()


def test_bad_files_are_named_and_do_not_stop_the_batch(room, tmp_path, capsys):
    other = Classroom(tmp_path / "other")
    other.answer_file(0, {}).rename(room.pile / "last-week.json")
    room.answer_file(0, room.right(0), "z.json")
    room.answer_file(0, {}, "future.json", version=2)
    room.answer_file(0, None, "odd.json")
    room.put("untouched.ipynb", room.notebook(2, {}))
    contents = {
        "cut.ipynb": room.sheet(1, "ipynb").read_bytes()[:900],
        "page.html": room.sheet(1, "html").read_bytes(),
        "huge.ipynb": b" " * 21_000_000,
        "empty.json": b"",
        "photo.jpg": bytes(range(256)),
        "deep.json": b'{"a":' * 100_000,
        "broken.zip": b"PK\x03\x04...",
    }
    for name, content in contents.items():
        (room.pile / name).write_bytes(content)
    (room.pile / "link").symlink_to(tmp_path)
    rows = room.mark()
    assert [(x["Status"], x["Total"]) for x in rows] == [("marked", "4"), *[("not marked", "")] * 2]
    printed = capsys.readouterr().out
    for name in [*contents, "last-week.json", "future.json", "odd.json", "untouched.ipynb", "link"]:
        assert f"{name}: " in printed
        assert f"{name}: " in room.summary


def test_a_platforms_zip_is_read_without_being_unpacked(room, tmp_path, monkeypatch):
    inner, path = io.BytesIO(), tmp_path / "in" / "download.zip"
    with zipfile.ZipFile(inner, "w") as archive:
        archive.writestr("mine.ipynb", json.dumps(room.notebook(1, room.right(1))))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("../../escaped.json", room.answer_file(0, room.right(0)).read_text())
        archive.writestr("Anna_123_assignsubmission_file/work.zip", inner.getvalue())
        archive.writestr("__MACOSX/._work", "clutter")
        archive.writestr("bomb.json", b" " * 30_000_000)
        archive.writestr("other.json", b"{}", zipfile.ZIP_BZIP2)
    assert [row["Total"] for row in room.mark(pile=path)] == ["4", "4", ""]
    assert not list(tmp_path.parent.rglob("escaped.json"))
    assert "bomb.json: it is larger than" in room.summary
    assert "MACOSX" not in room.summary

    monkeypatch.setattr(_pile, "_MOST_IN_ALL", path.stat().st_size + 10)
    assert room.mark(pile=path)[1]["Total"] == ""
    assert "was not read" in room.summary


def test_names_and_answers_stay_text(tmp_path):
    names = ["=1+1", "@SUM(A1)", "../../<script>x</script>", "CON", "x;=2"]
    room = Classroom(tmp_path, "Name\n" + "\n".join(names))
    for student in range(len(names)):
        room.answer_file(
            student, {"1": "<img src=x>", "4": "</div><script>x</script>\ud800"}, f"={student}"
        )
    assert [row["Name"] for row in room.mark()] == ["'=1+1", "'@SUM(A1)", *names[2:4], "x;'=2"]
    for page in (room.feedback(2), room.summary, room.sheet(2, "html").read_text("utf-8")):
        assert "<script>x" not in page
        assert "<img src=x" not in page
    assert "<script>" not in room.sheet(2, "ipynb").read_text("utf-8")
    assert room.sheet(2, "html").name == "03-script-x-script.html"

    key, table = tmp_path / "out", tmp_path / "marks.xlsx"
    assert main(["homework", "mark", str(key), str(room.pile), f"--out={table}"]) == 0
    cells = openpyxl.load_workbook(table).active["B"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(name, "s") for name in names]


def test_marking_again_spares_a_table_that_the_teacher_has_edited(room, tmp_path):
    room.answer_file(0, room.right(0))
    room.mark()
    room.answer_file(1, room.right(1))
    assert room.mark()[1]["Total"] == "4"
    (tmp_path / "marks.csv").write_text("Total\nmine\n")
    assert room.mark() == [{"Total": "mine"}]
    assert read_marks(tmp_path / "marks (2).csv")[1]["Total"] == "4"


def test_what_is_right_under_another_reading_is_for_the_teacher_and_never_0(room):
    for student, times in [(0, 1), (1, 3.7)]:
        speed = times * room.key.students[student].numbers[0].outcomes["1"][0]
        number, unit = (speed * 1e3, "mm/s") if speed < 999 else (speed * 100, "cm/s")
        room.answer_file(student, {"1": f"{number:,.0f} {unit}".replace(",", ".")})
    assert [row["Q1"] for row in room.mark()] == ["?", "0", ""]


def test_files_of_format_version_1_are_still_marked_the_same(tmp_path):
    """That folder was written by the first release with homework. Never change it."""
    old = Path(__file__).parent / "version-1"
    table = tmp_path / "marks.csv"
    assert main(["homework", "mark", str(old / "key.json"), str(old / "in"), f"--out={table}"]) == 0
    assert list(map(points, read_marks(table))) == [FULL, ["0.5", "0", "0", "1", "blank"]]


@pytest.mark.parametrize("denied", ["read_bytes", "write_bytes"])
def test_a_table_that_is_open_in_excel_is_named_as_the_cause(
    room, tmp_path, monkeypatch, capsys, denied
):
    room.answer_file(0, room.right(0))
    before, table, allowed = room.mark(), tmp_path / "marks.csv", getattr(Path, denied)

    def as_on_windows(path, *content):
        if path == table:
            raise PermissionError(13, "Permission denied", str(path))
        return allowed(path, *content)

    room.answer_file(1, room.right(1))
    with monkeypatch.context() as excel:
        excel.setattr(Path, denied, as_on_windows)
        command = ["homework", "mark", str(tmp_path / "out"), str(room.pile), f"--out={table}"]
        assert main(command) == 1
    assert "marks.csv: it is probably open in Excel" in capsys.readouterr().err
    assert read_marks(table) == before
    assert room.mark()[1]["Total"] == "4"


def test_an_answer_that_is_too_rough_to_judge_is_for_the_teacher_and_never_0():
    speed = Target(4.4, (1, 0, -1, 0, 0), "m/s", 0.03)
    assert [_judged(x, speed, ENGLISH)[0] for x in ("4 m/s", "4.4 m/s", "7 m/s")] == [
        "check",
        "right",
        "wrong",
    ]


def test_feedback_shows_the_graph_that_was_on_the_students_sheet(tmp_path):
    room = Classroom(tmp_path, exercises="5.3\n")
    for student in (0, 1):
        room.answer_file(student, room.right(student))
    room.mark()
    pictures = []
    for student in (0, 1):
        (shown,) = re.findall(r'<img src="(data:.*?)"', room.feedback(student))
        assert shown in room.sheet(student, "html").read_text("utf-8")
        pictures.append(shown)
    assert pictures[0] != pictures[1]
