"""The notebooks that the site offers, and the package that they install where exolab is missing."""

import json
import subprocess
import sys
import zipfile

import nbformat
import pytest

from exolab._core.course import Course
from exolab._core.wording import Refusal
from exolab._files import outline
from exolab._publishing import copying, edition
from exolab.exercises._engine import bank, load
from tests.book.headers import INSTALL
from tests.coding.solved import LABS, code_of
from tests.course import pieces


def offered(site_folder, name):
    notebook = nbformat.read(site_folder / "_sources" / f"{name}.ipynb", 4)
    nbformat.validate(notebook)
    return notebook


def outputs_of(notebook, code):
    return next(x.outputs for x in notebook.cells if code in x.source)


def test_a_copy_has_still_pictures_and_questions_but_no_answers(site_folder):
    notebook = offered(site_folder, "07-transits")
    with zipfile.ZipFile(site_folder / "_sources" / "notebooks.zip") as archive:
        zipped = nbformat.reads(archive.read("notebooks/07-transits.ipynb").decode(), 4)
    for copy in (notebook, zipped):
        words, picture = outputs_of(copy, 'lessons.show("depth")')
        depth = pieces()["depth"]
        assert depth.predict.options[0].text in words.data["text/plain"]
        assert depth.predict.outcome[:25] not in words.data["text/plain"]
        assert "<svg" in picture.data["image/svg+xml"]
        assert load(bank.find("7.2").path).title in json.dumps(
            [x.get("outputs") for x in copy.cells]
        )
    for path in (site_folder / "_sources").glob("*.ipynb"):
        text, cells = path.read_text("utf-8"), offered(site_folder, path.stem).cells
        assert not any(
            x in text for x in ("<script", "widget-view", "exo-solution", "exo-worked", "exo-why")
        )
        assert all(
            x.outputs
            for x in cells
            if x.cell_type == "code"
            and "\n#: " in f"\n{x.source}"
            and "map" not in x.source
            and "scene" not in x.source
        )


@pytest.mark.parametrize("lab", LABS)
def test_a_coding_lab_offers_both_copies_and_folds_its_answers(site_folder, site, new_page, lab):
    page = new_page()
    page.goto(f"{site}{lab}.html")
    links = page.locator(".exo-download a").evaluate_all("all => all.map(x => x.href)")
    for link, solved in zip(links, [False, True], strict=True):
        cells = page.request.get(link).json()["cells"]
        assert ["".join(x["source"]) for x in cells if "outputs" in x] == code_of(lab, solved)
    folds = page.locator(".tag_task + details[data-model-answer]:not([open])")
    assert folds.count() == page.locator(".tag_task").count() >= 8


def test_without_exolab_the_first_cell_says_what_to_do_or_installs_it(tmp_path, monkeypatch):
    monkeypatch.setattr("importlib.util.find_spec", lambda name: None)
    with pytest.raises(ModuleNotFoundError, match="address"):
        exec(INSTALL, {})

    class Shell:
        def run_line_magic(self, *line):
            asked.extend(line)

    copying.new_course(tmp_path)
    config, asked = tmp_path / "_config.yml", []
    config.write_text(
        config.read_text().replace('address: ""', "address: https://school.example/sky/")
    )
    first = json.loads(edition.for_students(Course(tmp_path))["07-transits.ipynb"])["cells"][1]
    monkeypatch.setattr("IPython.get_ipython", Shell)
    exec("".join(first["source"]).partition("import astropy")[0], {})
    assert asked == [
        "pip",
        "install --quiet https://school.example/sky/exolab_course-1-py3-none-any.whl",
    ]

    config.write_text(config.read_text().replace("https://school.example/sky/", "our site"))
    with pytest.raises(Refusal, match="address"):
        outline.config(Course(tmp_path))


def test_the_sites_package_installs_and_holds_the_course(site_folder, tmp_path):
    wheel = site_folder / "exolab_course-1-py3-none-any.whl"
    pip = [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--no-index"]
    subprocess.run([*pip, f"--target={tmp_path}", wheel], check=True)
    code = """import exolab
exolab.lessons.show("peg-look"), exolab.exercises.show("7.2"), exolab.coding.check("box-sum", ...)
print(exolab.__file__)"""
    assert str(tmp_path) in subprocess.check_output(
        [sys.executable, "-c", code], cwd=tmp_path, text=True
    )
