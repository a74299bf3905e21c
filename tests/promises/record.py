"""Records what a release promises, and what its users store. Run it once, in that release:

    make test && .venv/bin/python -m tests.promises.record tests/promises/releases/COMMIT

A recording is never changed afterwards.
"""

import json
import shutil
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from exolab._answers import quantity_text
from exolab._cli import main
from exolab._core.course import ROOT
from exolab.exercises._engine import bank, draw, load
from exolab.homework._key import Key
from exolab.homework._setting import ready_made
from exolab.simulators import FoldAndFit
from tests.browser.at_the_bench import Step
from tests.browser.chromium import launch
from tests.browser.driving import CHAPTERS, WITH_A_CLOCK, find, reveal, slider
from tests.browser.learning import PHONE, button, opened
from tests.course import chapters
from tests.homework.classroom import answer_file, filled_notebook, right_answers
from tests.promises import surface


def solved_progress(page, site):
    """What the browser holds once every exercise is solved, some of them with new numbers."""
    first = {"version": 1, "exercises": {name: {"variant": 0} for name in bank.entries()}}
    page.add_init_script(f"localStorage['exolab.progress'] = {json.dumps(json.dumps(first))}")
    page.goto(f"{site}/exercises.html")
    for count, (name, entry) in enumerate(bank.entries().items()):
        source, card = load(entry.path), page.locator(f'[data-exercise="{name}"]')
        seed = count % 3 * source.varies
        for _ in range(seed):
            card.get_by_role("button", name="New numbers").click()
        values = draw(source, seed).values
        for index, part in enumerate(source.parts):
            root = card.locator(".exo-part").nth(index)
            if part.choices:
                right = [x.right for x in part.choices].index(True)
                root.locator(f'[type="radio"][value="{right}"]').check()
            elif not part.code:
                typed = quantity_text(values[part.answer], 3) if part.answer else "My <own> words."
                root.get_by_role("textbox").fill(typed)
            if not part.code:
                root.locator("button.exo-primary").click()
    saved = json.loads(page.evaluate("localStorage.getItem('exolab.progress')"))
    return saved | {"exercises": {x: y for x, y in saved["exercises"].items() if "solved" in y}}


def finished_labs(page, site):
    """The file that "Save to a file" gives once every step of every lab has been shown."""
    for lab in (chapter for chapter in chapters() if chapter.step):
        opened(page, f"{site}/{lab.path.stem}.html")
        for name, step in lab.step.items():
            Step(page, name).answer("Søren Ærø") if step.asks_name else Step(page, name).be_shown()
    opened(page, f"{site}/index.html")
    with page.expect_download() as download:
        button(page, "Save to a file").tap()
    return json.loads(download.value.path().read_text("utf-8"))


def copied_links(page, site):
    """From each simulator's chapter and from the gallery, with every slider moved."""
    for kind, chapter in CHAPTERS.items():
        # A lab's benches offer no link. A link opens a lesson's simulator with all its controls.
        for name in ["gallery"] if kind is FoldAndFit else [chapter, "gallery"]:
            page.goto("about:blank")
            opened(page, f"{site}/{name}.html#sim={kind._name}")
            simulator, twin = find(page, kind), kind()
            if name == "gallery" and len(twin.presets) > 1:
                simulator.get_by_label("Start from").select_option(twin.presets[-1])
            for setting, control in twin._controls().items():
                if control.spec()["kind"] == "slider":
                    reveal(simulator, twin, control.spec())
                    slider(simulator, setting).press("PageDown")
                    slider(simulator, setting).press("ArrowRight")
            if kind in WITH_A_CLOCK:
                simulator.locator(".exo-scrubber").fill("0.35")
            simulator.get_by_role("button", name="Copy link").click()
            link = simulator.get_by_label("A link to these settings").input_value()
            yield link.removeprefix(f"{site}/")


def set_homework(name, out):
    """A key, a right answer file from one student, and a right notebook from another."""
    with tempfile.TemporaryDirectory() as scratch:
        (roster := Path(scratch) / "roster.txt").write_text("Ada\nSøren Ærø\n", "utf-8")
        assert main(["homework", "make", name, f"--roster={roster}", f"--out={scratch}"]) == 0
        (out / "in").mkdir(parents=True)
        key = Key.load(Path(shutil.copy(Path(scratch) / "key.json", out)))
        save(out / "in" / "answers.json", answer_file(key.students[0].code, right_answers(key, 0)))
        sheet = Path(scratch) / "sheets" / f"{key.students[1].file_stem}.ipynb"
        notebook = filled_notebook(sheet, right_answers(key, 1))
        for cell in notebook["cells"]:
            cell.pop("attachments", None)  # pictures, which marking does not read
        save(out / "in" / "notebook.json", notebook)


def save(path, content):
    path.write_text(json.dumps(content, indent=1, ensure_ascii=False) + "\n", "utf-8")


def record(out):
    out.mkdir(parents=True)
    parts = [
        "calls",
        "commands",
        "simulator_settings",
        "exercise_numbers",
        "pages",
        "mystery_stars",
    ]
    save(out / "surface.json", {part: getattr(surface, part)() for part in parts})
    save(out / "code.json", surface.code())
    for name in ready_made():
        set_homework(name, out / "homework" / name)
    with sync_playwright() as playwright:
        browser = launch(playwright)
        page = browser.new_page(reduced_motion="reduce")
        site = (ROOT / "_build" / "html").as_uri()
        save(out / "links.json", list(copied_links(page, site)))
        save(out / "progress.json", solved_progress(page, site))
        screen = {"width": PHONE["width"], "height": PHONE["height"]}
        phone = browser.new_page(viewport=screen, has_touch=True, reduced_motion="reduce")
        save(out / "labs.json", finished_labs(phone, site))


if __name__ == "__main__":
    record(Path(sys.argv[1]))
