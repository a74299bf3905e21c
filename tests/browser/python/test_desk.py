"""desk.html: from a roster to a gradebook's file, with no command line."""

import json
import re
import zipfile
from xml.etree import ElementTree

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from exolab._cli import main
from exolab.homework._key import Key
from tests.browser.driving import boxes_that_ios_would_zoom_to
from tests.browser.python.driving import PATIENCE, agree, downloads_of
from tests.browser.test_homework import enter_as, part, save
from tests.homework.classroom import WORKSHEET, Classroom, answer_file, read_marks, right_answers
from tests.homework.test_exports import MOON
from tests.homework.test_platforms import MOODLE

NAME = "<img src=x onerror=alert(1)> Ærø"


@pytest.fixture
def desk(python_page, site_under_a_path):
    page = python_page(width=390)
    page.set_default_timeout(PATIENCE)
    page.goto(f"{site_under_a_path}desk.html")
    return page


def press(place, name):
    place.get_by_role("button", name=name, exact=True).click()


def give(page, zone, *paths):
    page.locator(f'.exo-desk > :visible input[aria-label="{zone}"]').set_input_files(paths)


def take(page, name, folder):
    with page.expect_download() as download:
        press(page, name)
    download.value.save_as(folder / download.value.suggested_filename)
    return folder / download.value.suggested_filename


def shows(page, text):
    expect(page.locator("#exo-desk")).to_contain_text(text, timeout=PATIENCE)


def assert_usable(page):
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert boxes_that_ios_would_zoom_to(page) == []
    found = Axe().run(page, "#exo-desk", options={"preload": False}).response["violations"]
    grave = [x for x in found if x["impact"] in {"serious", "critical"}]
    assert [(x["id"], x["nodes"][0]["html"]) for x in grave] == []


def test_from_a_roster_to_the_gradebook(desk, new_page, tmp_path):
    loaded, sent = downloads_of(desk), []
    desk.context.on("request", lambda x: sent.append((x.method, x.url)))
    desk.get_by_text("Tick exercises").click()
    desk.get_by_text("5. Weighing a planet").last.click()
    for title in ["Where is the star?", "A planet from its curve", "A misleading headline"]:
        desk.get_by_role("checkbox", name=title).check()
    press(desk.locator(".exo-chosen li").nth(1), "Preview")
    expect(desk.locator(".exo-preview canvas")).to_be_visible()
    shows(desk, "3 exercises, with 4 points marked for you and 1 open answer")
    assert loaded == []

    (tmp_path / "class.csv").write_text(WORKSHEET.replace("Søren Ærø", NAME), "utf-8")
    give(desk, "Choose a class list", tmp_path / "class.csv")
    shows(desk, "Using class.csv")
    press(desk, "Make the homework")
    agree(desk)
    shows(desk, NAME)
    expect(desk.get_by_role("button", name="One file for the class")).to_be_disabled()
    key_file = take(desk, "The key", tmp_path)
    key, class_file = Key.load(key_file), take(desk, "One file for the class", tmp_path)
    assert take(desk, "Sheets to print", tmp_path).read_text("utf-8").count("image/png") == 3
    assert len(zipfile.ZipFile(take(desk, "A file for each student", tmp_path)).namelist()) == 6
    assert_usable(desk)

    # Both Anna Lees fill in the first one's sheet.
    pile = tmp_path / "all.zip"
    with zipfile.ZipFile(pile, "w") as archive:
        for number, changes in [(72, {"2a": "about a week"}), (73, {"2b": "1 km/s", "3": ""})]:
            phone = new_page(width=360, offline=True)
            enter_as(phone, class_file, "al1@school.example")
            answers = right_answers(key, 1) | changes
            part(phone, "1").locator(f'[value="{answers.pop("1")}"]').check()
            for label, text in answers.items():
                part(phone, label).get_by_role("textbox").fill(text)
            archive.write(save(phone, tmp_path), f"Anna Lee_{number}_assignsubmission_file/a.json")

    desk.reload()
    press(desk, "Mark it")
    give(desk, "Choose the key", key_file)
    give(desk, "Choose the hand-ins", pile)
    shows(desk, "Which hand-in counts for Anna Lee")
    assert_usable(desk)
    for choice, student in zip(
        desk.locator("[data-dispute] select").all(), key.students[1:], strict=True
    ):
        choice.select_option(student.code)
    press(desk, "Settle it")
    shows(desk, "1 of 2, 2 to do")
    review, remark = desk.locator("[data-review]"), "<b>Give</b> a number."
    expect(review).to_contain_text("about a week")
    expect(review).to_contain_text(key.students[1].numbers[1].printed["2a"])
    press(review, "0.5")
    review.get_by_label("Comment for the student").fill(remark)
    press(review, "Next ›")
    review.get_by_label("This part, for everyone").select_option("4")
    press(review, "3")
    shows(desk, "all done")

    # The next day, there is late work.
    desk.reload()
    late = tmp_path / "late.json"
    late.write_text(
        json.dumps(answer_file(key.students[0].code, right_answers(key, 0) | {"3": ""}))
    )
    give(desk, "Choose the key", key_file)
    give(desk, "Choose the hand-ins", pile, late)
    shows(desk, "3 of 3 students marked")
    shows(desk, NAME)
    gradebook = take(desk, "Gradebook file", tmp_path)
    assert [row["Grade"] for row in read_marks(gradebook)] == ["10", "16.25", "7.5"]
    feedback = zipfile.ZipFile(take(desk, "Feedback, for Moodle", tmp_path))
    page = feedback.read("Anna Lee_72_assignsubmission_file_/feedback.html").decode()
    assert "&lt;b&gt;Give&lt;/b&gt; a number." in page
    assert zipfile.is_zipfile(take(desk, "Marks, for Excel", tmp_path))
    assert {method for method, _ in sent} == {"GET"}
    assert not any("Lee" in address for _, address in sent)

    # The command finds the decisions beside the key, and agrees.
    take(desk, "Your decisions", tmp_path)
    (tmp_path / "in").mkdir()
    for file in (pile, late):
        file.rename(tmp_path / "in" / file.name)
    table = tmp_path / "marks.csv"
    assert main(["homework", "mark", str(key_file), str(tmp_path / "in"), f"--out={table}"]) == 0
    assert (tmp_path / "marks-gradebook.csv").read_bytes() == gradebook.read_bytes()


def test_an_own_exercise_a_late_student_a_correction_and_an_export(desk, tmp_path):
    moon = tmp_path / "moon.toml"
    moon.write_text(MOON.replace("level", "levle"))
    desk.get_by_text("Add an exercise of your own").click()
    give(desk, "Choose its .toml file", moon)
    agree(desk)
    shows(desk, "Did you mean 'level'")
    moon.write_text(MOON.replace('"s / t"', '"10 * s / t"'))
    give(desk, "Choose its .toml file", moon)
    shows(desk, "1 exercise, with 1 point")
    desk.get_by_text("Or make it a quiz").click()
    assert len(ElementTree.parse(take(desk, "Moodle XML", tmp_path)).getroot()) == 31

    keys = []
    for names, action, reply in [
        ("Ada Lovelace\nBo Ng", "Make the homework", "2 students"),
        ("Ada Lovelace\nBo Ng\nCy Ray", "Bring the homework up to date", "of whom 1 is new"),
    ]:
        desk.get_by_label("Paste one name").fill(names)
        press(desk, action)
        if keys:
            press(desk, "That is right")
        shows(desk, reply)
        keys.append(Key.load(take(desk, "The key", tmp_path)))
    assert keys[1].students[:2] == keys[0].students

    late = keys[1].students[2]
    right = {"1": f"{late.numbers[0].outcomes['1'][0] / 10} m/s"}
    (tmp_path / "a.json").write_text(json.dumps(answer_file(late.code, right)))
    press(desk, "Mark it")
    give(desk, "Choose the hand-ins", tmp_path / "a.json")
    shows(desk, "Their mean is 0.0 of 1 point")
    moon.write_text(MOON)
    desk.get_by_text("Is an answer wrong").click()
    give(desk, "Choose its .toml file", moon)
    shows(desk, "Their mean is 1.0 of 1 point")
    assert Key.load(take(desk, "Download the corrected key", tmp_path)).questions[0].corrected


def test_decisions_come_back_from_a_file_and_wrong_files_are_named(desk, tmp_path):
    room = Classroom(tmp_path)
    handed_in = room.answer_file(0, room.right(0) | {"1": "fast"})
    room.decide((0, "1", "fast", 0.5, "How fast?"), saved="2026-01-01T00:00:00.000Z")
    press(desk, "Mark it")
    give(desk, "Choose the key", tmp_path / "roster.csv")
    agree(desk)
    shows(desk, "roster.csv: this is not a homework key")
    ours = (tmp_path / "out" / name for name in ("decisions.json", "key.json"))
    give(desk, "Choose the key", handed_in, *ours)  # all at once, in the wrong box
    shows(desk, "Your decisions are back")
    give(desk, "Choose the hand-ins", tmp_path / "roster.csv")
    shows(desk, "Their mean is 3.5 of 4 points")
    shows(desk, "roster.csv: it is neither")

    # Any mark can be overruled, and the decision taken back.
    press(desk, "Søren Ærø (no. 1), 2: 1")
    press(desk.locator("[data-review]"), "0")
    shows(desk, "Their mean is 2.5")
    press(desk, "Take back")
    shows(desk, "Their mean is 3.5")


def test_leaving_is_queried_until_the_key_is_downloaded(desk, tmp_path):
    leave = "!dispatchEvent(new Event('beforeunload', {cancelable: true}))"
    assert not desk.evaluate(leave)
    press(desk, "Orbits")
    desk.locator("#exo-desk textarea").first.fill("Ada\nBo")
    press(desk, "Make the homework")
    agree(desk)
    expect(desk.get_by_role("button", name="The key", exact=True)).to_be_visible(timeout=PATIENCE)
    assert desk.evaluate(leave)
    take(desk, "The key", tmp_path)
    assert not desk.evaluate(leave)


def test_the_teacher_says_who_is_new_renamed_and_gone(desk, tmp_path):
    room = Classroom(tmp_path, "Anna Lee\nAnna Lee\nJon Smyth\nBen Okafor\nCy Ray\n", "1.2")
    desk.get_by_text("A late student").click()
    give(desk, "Choose the key", tmp_path / "out" / "key.json")
    agree(desk)
    shows(desk, "has its key")
    names = "Anna Leigh\nAnna Lee\nJonathan Smyth\nBen Carter\nCy Ray\nZoe Wu"
    desk.get_by_label("Paste one name").fill(names)
    press(desk, "Bring the homework up to date")
    changes = desk.locator("[data-changes]")

    def say(name, value):
        changes.locator("label").filter(has=desk.get_by_text(name, exact=True)).locator(
            "select"
        ).select_option(value)

    press(changes, "That is right")
    shows(desk, "First say who Anna Leigh is")
    assert_usable(desk)
    for name, number in [
        ("Anna Leigh", 2),
        ("Anna Lee", 2),
        ("Jonathan Smyth", 3),
        ("Ben Carter", 0),
    ]:
        say(name, str(number))
    press(changes, "That is right")
    shows(desk, "Only one of them")
    say("Anna Lee", "1")
    expect(changes.get_by_text("Jon Smyth (no. 3)", exact=True)).to_be_hidden()
    say("Ben Okafor (no. 4)", "gone")
    press(changes, "That is right")
    newer = take(desk, "The key", tmp_path)
    assert newer.name.endswith("-key-edition-2.json")
    key = Key.load(newer)
    assert [x.code for x in key.students[:5]] == [x.code for x in room.key.students]
    assert {x.number: x.name for x in key.present} == {
        1: "Anna Lee",
        2: "Anna Leigh",
        3: "Jonathan Smyth",
        5: "Cy Ray",
        6: "Ben Carter",
        7: "Zoe Wu",
    }

    # Carrying on from the older key takes a further yes, and gives a file of another name.
    give(desk, "Choose the key", tmp_path / "out" / "key.json")
    shows(desk, "there is a newer one")
    desk.get_by_label("Paste one name").fill("Omar Haddad")
    with desk.expect_event("dialog", lambda question: question.accept() or True):
        desk.get_by_role("button", name="Bring the homework").evaluate(
            "x => setTimeout(() => x.click())"
        )
    press(changes, "That is right")
    assert take(desk, "The key", tmp_path).name.endswith("-key-edition-3.json")


def test_paper_and_an_edited_essay_reach_a_gradebook_on_its_own_scale(desk, tmp_path):
    room = Classroom(tmp_path, MOODLE)
    first = room.answer_file(1, room.right(1), "a.json", draft="x", saved="2026-01-01")
    press(desk, "Mark it")
    give(desk, "Choose the hand-ins", tmp_path / "out" / "key.json", first)
    press(desk, "It is mine: use it")
    agree(desk)
    gradebook, review = (
        desk.get_by_role("button", name="Gradebook file"),
        desk.locator("[data-review]"),
    )
    shows(desk, "not final until you have read")
    expect(gradebook).to_be_disabled()
    review.get_by_label("This part, for everyone").select_option("4")
    press(review, "3")
    shows(desk, "all done")
    edited = room.right(1) | {"4": "Better words."}
    give(
        desk,
        "Choose the hand-ins",
        room.answer_file(1, edited, "b.json", draft="x", saved="2026-01-02"),
    )
    expect(review).to_contain_text(
        re.compile(r"Better words.*3 points.*My words"), timeout=PATIENCE
    )
    press(review, "Give the same again")

    press(desk, "Type in marks from paper")
    desk.get_by_label("Whose sheet is it?").select_option(room.key.students[0].code)
    desk.get_by_label("Points for 1").fill("7")
    shows(desk, "from 0 to 1")
    assert_usable(desk)
    desk.get_by_label("Points for 1").fill("0,5")
    desk.keyboard.press("Enter")
    desk.keyboard.type("0")
    press(desk, "The rest are right")
    desk.get_by_label("Points for 4").fill("2")
    shows(desk, "Their mean is 5.8 of 8")
    expect(gradebook).to_be_disabled()
    desk.get_by_label("is out of").fill("100")
    rows = read_marks(take(desk, "Gradebook file", tmp_path))
    assert [list(row.values())[-1] for row in rows] == ["56.25", "87.5"]

    grid = desk.locator(".exo-grid")
    grid.scroll_into_view_if_needed()
    grid.evaluate("x => (x.scrollLeft = 999)")
    expect(grid.get_by_text("4.5", exact=True)).to_be_in_viewport(ratio=1)
    name, total = (grid.locator("td").nth(n).bounding_box() for n in range(2))
    assert name["x"] + name["width"] <= total["x"] + 1

    # Paper alone is enough to mark by, the next day.
    desk.reload()
    give(desk, "Choose the key", tmp_path / "out" / "key.json")
    shows(desk, "1 of 2 students marked")


def test_a_students_code_and_plots_stand_beside_their_answer(desk, tmp_path):
    room = Classroom(tmp_path, "Ada\nBen\n", "code-a-wobble\n")
    for student in range(2):
        notebook = room.notebook(student, room.right(student))
        plot = {
            "image/svg+xml": '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="90"/>'
        }
        own = {
            "cell_type": "code",
            "source": f"mine = '<i>{student}</i>'",
            "outputs": [{"data": plot}],
        }
        room.put(f"{student}.ipynb", notebook | {"cells": [*notebook["cells"], own]})
    press(desk, "Mark it")
    give(desk, "Choose the key", tmp_path / "out" / "key.json")
    agree(desk)
    give(desk, "Choose the hand-ins", *room.pile.iterdir())
    code = desk.locator("[data-own-code]")
    expect(code).to_contain_text("mine = '<i>0</i>'", timeout=PATIENCE)
    expect(code.locator("img")).to_have_js_property("naturalWidth", 900)
    assert_usable(desk)
    press(desk.locator("[data-review]"), "0.5")
    desk.locator("[data-review] select").first.select_option("4")
    shows(desk, "stay as they were")
    desk.locator("[data-review] .exo-steps .exo-primary").click()
    expect(code).to_contain_text("mine = '<i>1</i>'")
    expect(code).not_to_contain_text("<i>0</i>")


def test_the_concept_test_is_set_and_its_change_is_shown(desk, tmp_path):
    press(desk, "Concept test")
    desk.locator("#exo-desk textarea").first.fill("Ada\nBen")
    press(desk, "Make the homework")
    agree(desk)
    key = Key.load(take(desk, "The key", tmp_path))
    for n, student in enumerate(key.students):
        answers = right_answers(key, n) | {"1a": "", "1b": ""}
        (tmp_path / f"{n}.json").write_text(json.dumps(answer_file(student.code, answers)))
    head = ",".join(f"Q{label}" for label in key.parts)
    rows = "".join(f"{name},,2,1,1{',0' * 8}\n" for name in ("Ben", "Ada"))
    (tmp_path / "marks.csv").write_text(f"Name,Student ID,Total,{head}\n{rows}")
    press(desk, "Mark it")
    give(desk, "Choose the hand-ins", tmp_path / "0.json", tmp_path / "1.json")
    desk.get_by_text("Before and after").click()
    give(desk, "Earlier marks", tmp_path / "0.json")
    shows(desk, "no marks table")
    give(desk, "Earlier marks", tmp_path / "marks.csv")
    expect(desk.locator("[data-change]")).to_contain_text(re.compile("20 %.*80 %.*0.75.*validated"))
    assert_usable(desk)
