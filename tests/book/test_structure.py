"""The rules that every notebook keeps."""

import ast
import re

import nbformat
import pytest

from exolab import exercises
from exolab._core.course import BOOK, ROOT
from exolab._files import outline
from exolab._web.palette import with_dark_theme
from exolab.exercises._engine import bank, load
from tests.book.diagrams import DIAGRAMS
from tests.book.headers import INSTALL, with_headers
from tests.course import SHIPPED, chapters

NOTEBOOKS = sorted(BOOK.glob("*.ipynb"))
CHAPTERS = [path for path in NOTEBOOKS if re.match(r"(?!00)\d\d-", path.name)]


def cells(path):
    return nbformat.read(path, 4).cells


def prose(path):
    return "\n\n".join(cell.source for cell in cells(path) if cell.cell_type == "markdown")


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
class TestNotebook:
    def test_is_stored_without_outputs(self, path):
        assert not any(cell.get("outputs") or cell.get("execution_count") for cell in cells(path))

    def test_is_in_the_contents(self, path):
        assert f"book/{path.stem}\n" in (ROOT / "_toc.yml").read_text()

    def test_uses_only_markdown_that_jupyterlab_renders(self, path):
        assert not re.search(r"```\{|^:::|\{\w+\}`", prose(path), re.MULTILINE)

    def test_links_lead_somewhere(self, path):
        targets = re.findall(r"\]\((?!https?:)([^)#]+)", prose(path))
        assert [target for target in targets if not (BOOK / target).is_file()] == []

    def test_every_picture_has_a_caption(self, path):
        assert not re.search(r"\.(svg|jpg)\)\n\n(?!<!-- caption -->)", prose(path))
        for cell, following in zip(cells(path), cells(path)[1:], strict=False):
            if "mystnb" in cell.metadata:
                assert following.source.startswith("<!-- caption -->\n**Figure.**"), cell.source


@pytest.mark.parametrize("path", CHAPTERS, ids=lambda path: path.stem)
def test_a_chapter_has_the_usual_parts(path):
    parts = ["**In this chapter**", "## Where the model fails", "## Summary"]
    parts.append("## Exercises")
    assert [part for part in parts if part not in prose(path)] == []


@pytest.mark.parametrize("path", DIAGRAMS, ids=lambda path: path.stem)
def test_a_diagram_carries_its_dark_colours(path):
    svg = path.read_text("utf-8")
    assert svg == with_dark_theme(svg), "run: make format"


def shown(path, module):
    calls = re.findall(rf"(?m)^{module}\.show\((.*)\)", "\n".join(x.source for x in cells(path)))
    if calls and calls[-1].startswith("chapter="):
        return exercises.names(int(calls[-1].removeprefix("chapter=")))
    return re.findall('"(.*?)"', "".join(calls))


@pytest.mark.parametrize(
    ("number", "chapter"), list(enumerate(chapters())), ids=range(len(chapters()))
)
def test_a_chapter_shows_each_of_its_pieces_and_exercises_once(number, chapter):
    path = BOOK / f"{chapter.path.stem}.ipynb"
    assert sorted(shown(path, "lessons")) == sorted(chapter.pieces)
    names = [bank.find(name).name for name in shown(path, "exercises")]
    own = exercises.names(number) if number else []
    assert sorted(names) == sorted(x for x in own if not load(bank.find(x).path).review)
    assert len(chapter.predict) + sum(bool(x.predict) for x in chapter.stage.values()) >= 2


def test_each_part_ends_with_a_review_of_its_chapters():
    pages, reviewed = outline.pages(SHIPPED), []
    for part in dict.fromkeys(x.part for x in pages if x.path in CHAPTERS):
        *taught, review = (x for x in pages if x.part == part)
        numbers = ", ".join(x.name[:2].lstrip("0") for x in taught)
        assert f"exercises.review({numbers})" in outline.text_of(review, "code")
        sources = [load(bank.find(x).path) for x in shown(review.path, "exercises")]
        kinds = [{each.kind for each in source.parts} for source in sources]
        assert kinds.count({"choice", "number"}) >= 3, "the student must choose, and then calculate"
        assert {"open"} in kinds, "a derivation"
        reviewed += sources
    everything = (load(entry.path) for entry in bank.entries().values())
    assert sorted(x.title for x in reviewed) == sorted(x.title for x in everything if x.review)


def main_line_and_deeper_code(path):
    depth, code = 0, {False: [], True: []}
    for cell in cells(path):
        if cell.cell_type == "code":
            code[bool(depth)].append(ast.parse(cell.source))
        for marks, title in re.findall(r"(?m)^(##+) (.*)", cell.source):
            if title.startswith("Going deeper"):
                assert cell.metadata.get("jp-MarkdownHeadingCollapsed"), title
                assert f"{title}\n<!-- deeper -->" in cell.source
                depth = len(marks)
            elif len(marks) <= depth:
                depth = 0
    return code[False], code[True]


def variables(trees, use):
    nodes = [node for tree in trees for node in ast.walk(tree)]
    names = {x.id for x in nodes if isinstance(x, ast.Name) and isinstance(x.ctx, use)}
    return names | {x.name for x in nodes if isinstance(x, ast.FunctionDef) and use is ast.Store}


@pytest.mark.parametrize("path", CHAPTERS, ids=lambda path: path.stem)
def test_the_main_line_needs_no_code_from_going_deeper(path):
    main, deeper = main_line_and_deeper_code(path)
    only_deeper = variables(deeper, ast.Store) - variables(main, ast.Store)
    assert variables(main, ast.Load) & only_deeper == set()


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_the_first_cell_can_install_exolab_and_each_show_cell_says_what_it_is(path):
    assert with_headers(path) == nbformat.read(path, 4), "run: make format"
    code = [cell.source for cell in cells(path) if cell.cell_type == "code"]
    assert INSTALL in code[0]
    assert not re.search(r"(?m)^(?!#).*\n(lessons|exercises)\.show\((?!\)|$)", "\n\n".join(code))


@pytest.mark.parametrize("path", sorted(BOOK.glob("[0-9]*.ipynb")), ids=lambda path: path.stem)
def test_a_chapter_has_a_short_cell_of_physics_to_change(path):
    (cell,) = (x for x in cells(path) if x.metadata.get("tags") == ["change-me"])
    assert cell.source.count("\n") < 10
    assert any(isinstance(node, ast.BinOp) for node in ast.walk(ast.parse(cell.source)))
