"""The change between two markings of one set."""

import pytest

from exolab._core.wording import Refusal
from exolab.homework import _marking as marking
from exolab.homework._setting import find
from tests.homework.classroom import Classroom

CONCEPTS = str(find("concepts").entries[0].path)


def sitting(folder, roster, right):
    """`right` says how many answers each student has right. The others are blank."""
    room = Classroom(folder, roster, CONCEPTS)
    for student, count in enumerate(right):
        if count is not None:
            answers = enumerate(room.right(student).items())
            room.answer_file(student, {x: y if n < count else "" for n, (x, y) in answers})
    collected = marking.collect(room.key, marking.Pile(room.pile, []))
    return marking.mark(room.key, collected, marking.Decisions(room.key.id))


def compared(tmp_path, before, after, write=marking.as_csv, name="marks.csv"):
    (earlier := tmp_path / name).write_bytes(write(sitting(tmp_path / "before", *before)))
    return marking.change(sitting(tmp_path / "after", *after), earlier)


@pytest.mark.parametrize(
    ("write", "name"),
    [
        (marking.as_csv, "marks.csv"),
        (marking.as_xlsx, "marks.xlsx"),
        (lambda x: marking.as_csv(x).lower(), "small-letters.csv"),
        (
            lambda x: marking.as_csv(x).decode("utf-8-sig").replace(",", ";").encode("cp1252"),
            "a.csv",
        ),
    ],
)
def test_only_students_with_both_marks_count_whatever_their_order(tmp_path, write, name):
    before = "Name\nSøren Ærø\n=Bo\nCy\nDi\n", [2, 4, None, 10]
    after = "Name\nCy\n=Bo\nSøren Ærø\nDi\nEd\n", [10, 6, 7, None, 10]
    found = compared(tmp_path, before, after, write, name)
    assert (found["paired"], found["students"]) == (2, 5)
    assert [found[x] for x in ("before", "after", "gain")] == pytest.approx([0.3, 0.65, 0.5])
    assert found["parts"][2] == ["1c", 0.5, 1]


@pytest.mark.parametrize("part", ["Q", "A"])
@pytest.mark.parametrize("heading", ["HW1", "Wk2"])
def test_a_teachers_own_title_and_column_are_not_taken_for_parts(tmp_path, heading, part):
    def write(marked):
        top, *rows = marking.as_csv(marked).decode("utf-8-sig").splitlines()
        lines = [f"{heading},,,,", f"{top.replace('Q', part)},{heading}", *(f"{x},9" for x in rows)]
        return "\n".join(lines).encode()

    found = compared(tmp_path, ("Name\nBo\n", [2]), ("Name\nBo\n", [8]), write)
    assert found["before"] == pytest.approx(0.2)


def test_namesakes_are_paired_by_their_ids_and_never_by_guessing(tmp_path):
    with_ids = "Name,ID\nAnna Lee,007\nAnna Lee,008\nBo,009\n"
    found = compared(tmp_path / "a", (with_ids, [1, 9, 5]), (with_ids, [3, None, 5]))
    assert (found["paired"], found["before"]) == (2, pytest.approx(0.3))
    plain = "Name\nAnna Lee\nAnna Lee\nBo\n"
    assert compared(tmp_path / "b", (plain, [1, 9, 5]), (plain, [3, 9, 5]))["paired"] == 1


def test_a_class_that_knew_it_all_has_no_gain(tmp_path):
    assert compared(tmp_path, ("Name\nBo\n", [10]), ("Name\nBo\n", [8]))["gain"] is None


def test_another_classes_or_sets_marks_are_refused(tmp_path):
    with pytest.raises(Refusal, match="this class"):
        compared(tmp_path / "a", ("Name\nBo\n", [1]), ("Name\nCy\n", [1]))
    (other := Classroom(tmp_path / "b")).answer_file(0, other.right(0))
    other.mark()
    with pytest.raises(Refusal, match="other questions"):
        marking.change(sitting(tmp_path / "c", "Name\nBo\n", [1]), tmp_path / "b" / "marks.csv")
