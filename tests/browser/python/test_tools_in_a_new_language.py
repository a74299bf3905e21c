"""What needs Python, in the generated language. `new_page` fails a test that meets any English."""

import json
import zipfile

import numpy as np
import pytest
from playwright.sync_api import expect

from exolab import measurements
from exolab.homework._key import Key
from tests import pseudo
from tests.browser.python.driving import PATIENCE, agree, cell_with, edit, run
from tests.browser.python.test_desk import give, press, shows, take
from tests.browser.python.test_own_data import drop, rows_of
from tests.homework.classroom import answer_file, right_answers
from tests.pseudo import worded

LANGUAGE = pseudo.CODE


@pytest.fixture
def visit(new_page, python_context, edition):
    def open_page(name):
        page = new_page(context=python_context, width=390)
        page.set_default_timeout(PATIENCE)
        page.goto(f"{edition}{name}.html")
        return page

    return open_page


def test_homework_is_set_done_and_marked(visit, new_page, tmp_path):
    desk = visit("desk")
    desk.get_by_text(worded("Transits"), exact=True).first.click()
    (tmp_path / "class.csv").write_text("Name\nAda Lovelace\nEmmy Noether\n")
    give(desk, worded("Choose a class list"), tmp_path / "class.csv")
    shows(desk, "class.csv")
    press(desk, worded("Make the homework"))
    agree(desk)
    shows(desk, "Emmy Noether")
    key = Key.load(key_file := take(desk, worded("The key"), tmp_path))
    pages = [take(desk, worded(x), tmp_path) for x in ("One file for the class", "Sheets to print")]
    sheets = zipfile.ZipFile(take(desk, worded("A file for each student"), tmp_path))
    pages.append(tmp_path / next(x for x in sheets.namelist() if x.endswith(".html")))
    sheets.extractall(tmp_path)

    answers = {x: y.replace("My words.", worded(y)) for x, y in right_answers(key, 0).items()}
    handed_in = answer_file(key.students[0].code, answers | {next(iter(answers)): "1 K"})
    (tmp_path / "ada.json").write_text(json.dumps(handed_in))
    desk.reload()
    press(desk, worded("Mark it"))
    give(desk, worded("Choose the key"), key_file)
    give(desk, worded("Choose the hand-ins"), tmp_path / "ada.json")
    shows(desk, "Ada Lovelace")
    feedback = zipfile.ZipFile(take(desk, worded("Feedback"), tmp_path))
    feedback.extractall(tmp_path / "back")
    for file in [*pages, *(tmp_path / "back").rglob("*.html")]:
        page = new_page()
        page.goto(file.as_uri())
        expect(page.locator("body")).to_contain_text(worded("Transits"))


def test_ones_own_data_get_a_report(visit, tmp_path):
    page = visit("own-data")
    light = measurements.light_curve("K2-140")
    tables = {"JD,RV (m/s),ERR (m/s)": rows_of("51 Peg Lick")}
    tables["BJD,FLUX"] = np.column_stack([light["time"].value, light["flux"]])
    for n, (header, rows) in enumerate(tables.items()):
        np.savetxt(tmp_path / f"{n}.csv", rows, "%.6f", ",", header=header, comments="")
    drop(page, *tmp_path.glob("*.csv"))
    agree(page)
    for kind, period in [("rv", "4,23"), ("transit", "6,569")]:
        expect(page.locator(f'[data-result="{kind}"]')).to_contain_text(period, timeout=PATIENCE)


def test_a_coding_task_is_judged(visit):
    task = cell_with(visit("code-1-orbits"), "def gravity")
    mine = task.locator("textarea").input_value().replace("r = ...", "r = np.hypot(*position)")
    edit(task, mine.replace("return ...", "return GM * position / r**3"))
    expect(run(task, first=True)).to_contain_text(worded("minus sign"))
    edit(task, mine.replace("return ...", "return -GM * position / r**3"))
    expect(run(task)).to_contain_text(worded("Right"))
