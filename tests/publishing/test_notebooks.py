import hashlib
import json
import re

import pytest

from exolab._cli import main
from exolab._core.course import BOOK, files_in
from exolab._core.wording import Refusal
from exolab._publishing import notebooks


def copy(folder, book):
    return notebooks.copy(folder, {name: x.read_bytes() for name, x in files_in(book).items()})


@pytest.fixture
def book(tmp_path):
    (tmp_path / "book" / "figures").mkdir(parents=True)
    (tmp_path / "book" / "one.ipynb").write_text("first edition")
    (tmp_path / "book" / "figures" / "a.svg").write_text("picture")
    return tmp_path / "book"


@pytest.fixture
def mine(tmp_path, book):
    copy(tmp_path / "mine", book)
    return tmp_path / "mine"


def test_a_second_copy_changes_nothing(book, mine):
    assert (mine / "figures" / "a.svg").read_text() == "picture"
    assert copy(mine, book) == notebooks.Copied()


def test_an_untouched_notebook_is_updated_and_a_deleted_one_restored(book, mine):
    (book / "one.ipynb").write_text("second edition")
    (mine / "figures" / "a.svg").unlink()
    assert copy(mine, book) == notebooks.Copied(["figures/a.svg"], ["one.ipynb"])
    assert (mine / "one.ipynb").read_text() == "second edition"


def test_an_edited_notebook_is_kept(book, mine):
    (mine / "one.ipynb").write_text("my work")
    assert copy(mine, book) == notebooks.Copied(kept=["one.ipynb"])
    assert (mine / "one.ipynb").read_text() == "my work"


def test_newer_versions_go_beside_the_work_and_never_over_it(book, mine):
    (mine / "one.ipynb").write_text("my work")
    (book / "one.ipynb").write_text("second edition")
    assert copy(mine, book).newer == {"one.ipynb": "one (newer).ipynb"}
    assert (mine / "one (newer).ipynb").read_text() == "second edition"

    (mine / "one (newer).ipynb").write_text("more work")
    assert copy(mine, book).newer == {"one.ipynb": "one (newer).ipynb"}
    (book / "one.ipynb").write_text("third edition")
    assert copy(mine, book).newer == {"one.ipynb": "one (newer 2).ipynb"}
    assert {path.name: path.read_text() for path in mine.glob("*.ipynb")} == {
        "one.ipynb": "my work",
        "one (newer).ipynb": "more work",
        "one (newer 2).ipynb": "third edition",
    }


@pytest.mark.parametrize("record", [b"", b"[]", b'{"version": 1, "files": 3}', b"\xff\xfe"])
def test_a_damaged_record_costs_no_work(book, mine, record):
    (mine / "one.ipynb").write_text("my work")
    (mine / ".exolab-lab.json").write_bytes(record)
    copy(mine, book)
    assert (mine / "one.ipynb").read_text() == "my work"


def test_a_link_is_not_written_through(book, mine, tmp_path):
    (mine / "one.ipynb").rename(tmp_path / "elsewhere")
    (mine / "one.ipynb").symlink_to(tmp_path / "elsewhere")
    (book / "one.ipynb").write_text("second edition")
    copy(mine, book)
    assert (mine / "one.ipynb").read_text() == "first edition"


def test_a_version_1_record_is_understood(book, mine):
    (mine / "one.ipynb").write_text("an old edition")
    files = {"one.ipynb": hashlib.sha256(b"an old edition").hexdigest()}
    (mine / ".exolab-lab.json").write_text(json.dumps({"version": 1, "source": "", "files": files}))
    assert copy(mine, book).updated == ["one.ipynb"]


def test_a_record_from_a_later_release_is_left_alone(book, mine):
    (mine / ".exolab-lab.json").write_text('{"version": 99}')
    with pytest.raises(Refusal, match="newer exolab"):
        copy(mine, book)


def test_the_command_says_which_notebooks_have_a_newer_version(tmp_path, capsys):
    (tmp_path / "00-start-here.ipynb").write_text("my work")
    assert main(["lab", str(tmp_path), "--copy-only"]) == 0
    assert 'newer version: see "00-start-here (newer).ipynb"' in capsys.readouterr().out


def test_a_file_in_place_of_the_folder_gets_one_message(tmp_path, capsys):
    (tmp_path / "file").touch()
    assert main(["lab", str(tmp_path / "file"), "--copy-only"]) == 1
    assert capsys.readouterr().err.endswith("it is not a folder. Choose another place\n")


def test_a_students_folder_has_the_chapters_and_nothing_of_the_teachers(tmp_path):
    assert main(["lab", str(tmp_path), "--copy-only"]) == 0
    names = {
        path.relative_to(tmp_path).as_posix() for path in tmp_path.rglob("*") if path.is_file()
    }
    assert {path.name for path in BOOK.glob("*.ipynb")} | {"glossary.md"} <= names
    assert not names & {"teaching.md", "concept-questions.md", "homework.md", "desk.md"}
    assert {name.rpartition(".")[2] for name in names} == {"ipynb", "md", "jpg", "svg", "json"}
    for page in (name for name in names if name.endswith((".ipynb", ".md"))):
        targets = re.findall(r"\]\((?!https?:)([^)#]+)", (tmp_path / page).read_text("utf-8"))
        assert set(targets) <= names, page
