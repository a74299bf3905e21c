"""What `coding.check` does with the things that beginners really hand it."""

import re

import astropy.units as u
import matplotlib.pyplot as plt
import numpy as np
import pytest

from exolab import coding
from exolab._core import course
from exolab._core.wording import Refusal
from exolab.coding import _judging, _tasks

HERE, GM = np.array([1.0, 0.0]), 4 * np.pi**2


def reply(name, *yours):
    return _judging.judge(_tasks.lab_with(name), name, yours)


def gravity(position):
    return -GM * position / np.linalg.norm(position) ** 3


def test_a_right_answer_is_used_and_a_wrong_one_gives_way_to_the_model(capsys):
    assert coding.check("earth-speed", 6.28) == 6.28
    assert "coding.answer" not in capsys.readouterr().out
    assert coding.check("gravity", lambda position: position)(HERE) == pytest.approx(gravity(HERE))
    assert 'coding.answer("gravity")' in capsys.readouterr().out
    coding.answer("gravity")
    exec(capsys.readouterr().out, names := {"np": np, "GM": GM})
    assert reply("gravity", names["gravity"])


@pytest.mark.parametrize("name", ["gravity", "earth-speed", "typical-picture"])
def test_the_model_that_was_lent_is_not_taken_for_the_students_work(name):
    assert reply(name, coding.check(name, ...)).verdict == "empty"


def test_lists_and_changes_in_place_pass_and_cannot_spoil_later_cells():
    def in_place(position):
        position /= -(np.linalg.norm(position) ** 3) / GM
        return list(position)

    assert reply("gravity", in_place)
    assert coding.check("gravity", in_place)(here := HERE.copy()) * 0.5 == pytest.approx(
        [-GM / 2, 0]
    )
    assert list(here) == [1, 0]
    coding.check("typical-picture", ...)[:] = 0
    assert coding.check("typical-picture", ...).max() > 500


@pytest.mark.parametrize(
    ("name", "answer", "verdict", "words"),
    [
        ("gravity", lambda position: print(position), "empty", "return"),
        ("gravity", lambda position: ... * position, "empty", "..."),
        ("gravity", lambda position: position ^ 2, "error", "**"),
        ("gravity", lambda position: positoin, "error", "positoin"),  # noqa: F821
        ("gravity", lambda: 0, "error", "TypeError"),
        ("gravity", gravity(HERE), "unreadable", "def gravity"),
        ("gravity", lambda position: gravity(position) * u.m, "dimension", "plain number"),
        ("gravity", lambda position: gravity(position) * np.nan, "wrong", "nan"),
        ("gravity", lambda position: 1.01 * gravity(position), "wrong", "should be"),
        ("euler", lambda r, v, dt: r + v * dt, "wrong", "2 things"),
        (
            "summary",
            lambda x: (np.median(x), np.diff(np.percentile(x, [16, 84])) / 2),
            "wrong",
            "one number",
        ),
        ("roasting", 59.3 * u.hour, "dimension", "plain number"),
        ("window", 1 * u.day, "dimension", "plain number"),
        ("window", None, "error", "form"),
        ("planet-radius", 0.1125, "no-unit", "unit"),
        ("bad-star", "3", "unreadable", "quotes"),
    ],
)
def test_a_mistake_gets_a_reply_and_never_a_traceback(name, answer, verdict, words):
    said = reply(name, answer)
    assert (said.verdict, words in said.message) == (verdict, True), said.message


def test_a_trial_shows_nothing_and_leaves_the_students_figure_open(capsys):
    def noisy(position):
        print("here")
        plt.figure()
        return gravity(position)

    own = plt.figure().number
    assert reply("gravity", noisy)
    assert (plt.get_fignums(), capsys.readouterr().out) == ([own], "")


def test_a_decimal_comma_is_told_from_other_pairs_of_numbers():
    assert "comma" in reply("earth-speed", (6, 28)).message
    assert "comma" not in reply("earth-speed", np.array([6.0, 28])).message


def test_a_changed_last_line_is_explained():
    with pytest.raises(Refusal, match="gravity"):
        coding.check("gravty", gravity)
    with pytest.raises(TypeError, match=r'gravity = coding.check\("gravity", gravity\)'):
        coding.check("gravity")


OWN = """setup = ""
[task.double]
gives = ["double"]
model = "def double(x): return 2 * x"
trials = ["double(3)"]
slips = [{ instead = { "2 * x" = "x**2" }, say = "That squares it." }]
"""


@pytest.fixture
def write_own(tmp_path):
    (tmp_path / "book" / "tasks").mkdir(parents=True)
    with course.using(course.Course(tmp_path)):
        yield lambda text, name="own": (tmp_path / f"book/tasks/{name}.toml").write_text(
            text, "utf-8"
        )


def test_a_teachers_own_task_follows_its_file(write_own):
    write_own(OWN)
    assert reply("double", lambda x: x + x)
    assert reply("double", lambda x: x * x).message == "That squares it."
    write_own(OWN.replace("return 2 * x", "return 2 * x + 1"))
    assert not reply("double", lambda x: x + x)
    write_own(OWN, "again")
    with pytest.raises(Refusal, match=r"again\.toml and own\.toml"):
        reply("double", abs)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"2 * x" =', '"3 * x" =', "not in the model"),
        ("(x):", "(x)", "not Python"),
        ('["double(3)"]', "[]", "nothing would be checked"),
        ("trials", "trails", "trials"),
        ('setup = ""', 'setup = ""\nversion = 2', "later release"),
    ],
)
def test_a_mistake_in_a_file_of_tasks_is_named(write_own, old, new, words):
    write_own(OWN.replace(old, new))
    with pytest.raises(Refusal, match=f"own.toml.*{words}"):
        _tasks.all_labs()


def test_the_manuals_example_works(write_own, root):
    cell, tasks = re.findall(
        r"```\w+\n(.*?)```", (root / "docs/coding-tasks.md").read_text("utf-8"), re.S
    )
    write_own(tasks)
    exec(cell, names := {"coding": coding})
    assert names["speed"](1, 1) == 2 * np.pi
    assert reply("speed", lambda a, P: 6.2832 * a / P)
    assert reply("speed", lambda a, P: np.pi * a / P).verdict == "slip"
