"""After an edit, just the notebooks that it affects run again."""

import json
import re
import shutil
from urllib.parse import unquote

import pytest
from PIL import Image
from pypdf import PdfReader

from exolab._core.course import PACKAGE, Course, using
from exolab._core.wording import Refusal
from exolab._files import outline
from exolab._publishing import copying, edition, fingerprints, pdf, running, site
from exolab._publishing.browsers import find_browsers
from exolab._sphinx.checking import check
from tests import adapting
from tests.adapting import replace_in, write_notebook

pytestmark = pytest.mark.slow

PAGES = ["index", "02-two-body-problem", "14-our-star", "plain"]


def notebooks(course):
    pages = outline.pages(course)
    contents = (json.loads(edition.page_bytes(course, page, pages)) for page in pages)
    return [
        running.Notebook(course, *x, {"timeout": 100}) for x in zip(pages, contents, strict=True)
    ]


def stale(course):
    with using(course):
        return [notebook.page.name for notebook in notebooks(course) if not notebook.restore()]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    course = Course(tmp_path_factory.mktemp("course"))
    copying.new_course(course.root)
    adapting.edit(course.root)
    listed = "".join(f"  - file: book/{name}\n" for name in PAGES[1:])
    (course.root / "_toc.yml").write_text(f"format: jb-book\nroot: book/index\nchapters:\n{listed}")
    write_notebook(
        course.book / "02-two-body-problem.ipynb",
        "# 2. Two bodies\n\nSome prose.",
        "from exolab import exercises\nexercises.show(chapter=2)",
    )
    (course.book / "helper.py").write_text("SCALE = 2\n")
    (course.book / "numbers.txt").write_text("21\n")
    code = "import glob, helper, numpy\nglob.glob('data/*'), numpy.loadtxt('numbers.txt')"
    write_notebook(course.book / "plain.ipynb", "# Plain", code)
    with using(course):
        for notebook in notebooks(course):
            notebook.run()
    return course


@pytest.fixture
def course(built, tmp_path):
    shutil.copytree(built.root, tmp_path / "before")
    yield built
    shutil.rmtree(built.root)
    shutil.copytree(tmp_path / "before", built.root)


@pytest.mark.parametrize(
    ("file", "old", "new", "affected"),
    [
        ("_config.yml", "Hill School", "Dale School", []),
        ("book/02-two-body-problem.ipynb", "Some prose", "Other words", []),
        ("book/02-two-body-problem.ipynb", "chapter=2", "'2.1'", ["02-two-body-problem"]),
        ("book/02-two-body-problem.ipynb", "Two bodies", "A pair", ["index"]),
        ("_toc.yml", "  - file: book/14-our-star\n", "", ["index"]),
        ("book/lessons/14-our-star.toml", "stays the same", "is steady", ["14-our-star"]),
        ("book/lessons/14-our-star.toml", "Find a planet", "Seek", ["index", "14-our-star"]),
        ("book/lessons/07-transits.toml", 'question = "', 'question = "So: ', []),
        ("book/data/our-star.csv", ",4.0", ",5.0", ["14-our-star"]),
        ("book/exercises/2-03-barycentres.toml", "level = ", "level =  ", ["02-two-body-problem"]),
        ("book/exercises/4-04-tiny-shift.toml", "level = ", "level =  ", []),
        ("book/numbers.txt", "21", "22", ["plain"]),
        ("book/helper.py", "2", "3", ["plain"]),
    ],
)
def test_an_edit(course, file, old, new, affected):
    replace_in(course.root / file, old, new)
    assert stale(course) == affected


@pytest.mark.parametrize(
    ("old", "new", "affected"),
    [
        ("exercises/14-01-our-speed.toml", "exercises/14-01-speed.toml", ["index", "14-our-star"]),
        ("exercises/4-04-tiny-shift.toml", "exercises/2-08-x.toml", PAGES[:2]),
        ("lessons/13-clocks-and-lenses.toml", "data/more.txt", ["plain"]),
    ],
)
def test_a_renamed_file(course, old, new, affected):
    before = fingerprints.of_site(course)
    (course.book / old).rename(course.book / new)
    assert stale(course) == affected
    assert fingerprints.of_site(course) != before


@pytest.mark.parametrize("change", ["kepler.py", "data/planets.toml", "_web/card.css", "a package"])
def test_no_output_survives_a_change_to_the_library(course, tmp_path, monkeypatch, change):
    monkeypatch.setattr(fingerprints, "PACKAGE", shutil.copytree(PACKAGE, tmp_path / "exolab"))
    afresh = fingerprints.library_for_notebooks.__wrapped__
    monkeypatch.setattr(running, "library_for_notebooks", afresh)
    assert stale(course) == []
    if change == "a package":
        (tmp_path / "numpy-9.0.dist-info").mkdir()
        monkeypatch.syspath_prepend(tmp_path)
    else:
        with (tmp_path / "exolab" / change).open("a") as file:
            file.write("\n")
    assert stale(course) == PAGES


def test_a_failed_run_names_its_cell_and_is_not_kept(course):
    replace_in(course.book / "plain.ipynb", "numbers.txt", "missing.txt")
    with pytest.raises(Refusal, match=r"(?s)plain.ipynb .*missing.txt.*FileNotFoundError"):
        notebooks(course)[-1].run()
    assert stale(course) == ["plain"]


def test_a_site_follows_its_course_and_survives_a_failed_build(course, tmp_path):
    out = tmp_path / "out"
    out.mkdir()
    (out / "notes.txt").write_text("mine")
    (course.book / "notes.md").write_text("# Notes\n\n$x^2$, [there](07-transits.ipynb#summary)\n")
    (course.root / "_toc.yml").write_text("format: jb-book\nroot: book/notes\n")
    site.build(course, out)
    assert site.is_current(course, out)
    assert "<msup>" in (page := (out / "notes.html").read_text("utf-8"))
    assert "07-transits" not in page
    before = {path: path.read_bytes() for path in out.rglob("*") if path.is_file()}
    assert before[out / "notes.txt"] == b"mine"

    (course.book / "notes.md").write_text("# Notes\n\n$\\frak{x$ [there](07-transit.ipynb)\n")
    assert not site.is_current(course, out)
    with pytest.raises(Refusal, match="cannot read this TeX") as refusal:
        site.build(course, out)
    assert "link leads to 07-transit.ipynb" in str(refusal.value)
    assert not re.search("Traceback|\x1b", str(refusal.value))
    assert {path: path.read_bytes() for path in out.rglob("*") if path.is_file()} == before


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        ("_toc.yml", "book/plain", "book/plian", "Did you mean 'book/plain'"),
        ("_toc.yml", "book/plain", "book/index", "listed twice"),
        ("_toc.yml", "  - file: book/plain", "\t- file: book/plain", "line 6.*spaces"),
        ("_toc.yml", "- file: book/plain", "- book/plain", "- file: book/NAME"),
        ("_toc.yml", "chapters:", "parts:\n  - caption: Gone\n    chapters:", "'Gone' is empty"),
        ("_config.yml", "Planets at", "Planets: at", "line 2.*quotes"),
        ("_config.yml", "for_teachers", "for_teacher", "Did you mean 'for_teachers'"),
        ("_config.yml", "book/teaching", "teaching", "for_teachers.*'book/teaching'"),
        ("_config.yml", "python: true", "python: 1", "exolab.python must be true or false"),
        ("book/14-our-star.ipynb", "# 14. ", "14. ", "# Title"),
        ("book/14-our-star.ipynb", '"cells":', '"cells"', "Save it again"),
        ("book/lessons/14-our-star.toml", "our-guess", "depth", "depth: 07-transits.toml.*Rename"),
        ("book/sets/week-1.txt", "our-speed", "our-sped", "line 3.*Did you mean 'our-speed'"),
        ("book/exercises/14-01-our-speed.toml", 'answer = "v"', 'answer = "w"', r"parts\[1\]"),
    ],
)
def test_a_mistake_is_found_before_any_notebook_runs(course, file, old, new, message):
    replace_in(course.root / file, old, new)
    with using(course), pytest.raises(Refusal, match=f"^{file.split('/')[-1]}.*{message}"):
        check(course)


@pytest.mark.parametrize(
    ("name", "message"),
    [("speed", "Rename it like"), ("14-01-other", "same number"), ("14-02-our-speed", "same name")],
)
def test_an_exercises_file_needs_a_name_and_a_number_of_its_own(course, name, message):
    folder = course.book / "exercises"
    shutil.copy(folder / "14-01-our-speed.toml", folder / f"{name}.toml")
    with using(course), pytest.raises(Refusal, match=message):
        check(course)


def test_a_half_done_renaming_or_renumbering_gets_a_note(course):
    with using(course):
        assert check(course) == []
        (course.book / "lessons/14-our-star.toml").rename(course.book / "lessons/14-star.toml")
        replace_in(course.book / "02-two-body-problem.ipynb", "# 2. ", "# 1. ")
        notes = check(course)
    assert [note.partition(":")[0] for note in notes] == [
        "14-star.toml",
        "02-two-body-problem.ipynb",
    ]


def test_any_name_will_do_for_a_chapter_and_a_picture(course, tmp_path):
    Image.new("RGB", (9, 9)).save(course.book / "figures" / "Unsere Möwe.png")
    text = "# 15. Möwe\n\n![A gull](figures/Unsere Möwe.png)"
    shown = "from exolab import exercises\nexercises.show('14.1')"
    write_notebook(course.book / "15-Möwen Stern.ipynb", text, shown)
    listed = "chapters:\n  - file: book/15-Möwen Stern\n"
    (course.root / "_toc.yml").write_text(f"format: jb-book\nroot: book/plain\n{listed}", "utf-8")
    site.build(course, out := tmp_path / "site")
    page = (out / "15-Möwen Stern.html").read_text("utf-8")
    assert (out / unquote(re.search('alt="A gull" src="(.*?)"', page)[1])).is_file()
    assert "figures/Unsere Möwe.png" in edition.for_students(course)
    if find_browsers():
        pdf.write(course, out, tmp_path / "course.pdf")
        _, contents, chapter, _ = (
            x.extract_text() for x in PdfReader(tmp_path / "course.pdf").pages
        )
        assert re.search(r"Möwe\s*3", contents)
        assert re.search(r"page\s*4", chapter)
