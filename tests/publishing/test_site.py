import pytest

from exolab._cli import main
from exolab._core.wording import Refusal
from exolab._publishing import site
from exolab._publishing.server import open_server
from tests.course import SHIPPED


def test_somebody_elses_site_is_not_overwritten(tmp_path):
    (tmp_path / "index.html").write_text("my home page")
    with pytest.raises(Refusal, match="exolab did not write it"):
        site.build(SHIPPED, tmp_path)
    assert (tmp_path / "index.html").read_text() == "my home page"


def test_the_server_listens_on_loopback_and_names_a_busy_port(tmp_path):
    with open_server(tmp_path) as first, open_server(tmp_path) as second:
        assert first.server_address[0] == second.server_address[0] == "127.0.0.1"
        assert first.server_port != second.server_port
        with pytest.raises(Refusal, match=f"port {first.server_port}"):
            open_server(tmp_path, first.server_port)


def test_a_new_course_goes_only_into_an_empty_folder(tmp_path, capsys):
    (tmp_path / "_toc.yml").write_text("mine")
    assert main(["new", str(tmp_path)]) == 1
    assert [(x.name, x.read_text()) for x in tmp_path.iterdir()] == [("_toc.yml", "mine")]
    for command in ("read", "lab", "pdf"):
        assert main([command, f"--course={tmp_path}"]) == 1
        assert "exolab new DIR" in capsys.readouterr().err


def test_a_courses_own_folder_is_opened_as_it_is(tmp_path):
    assert main(["new", str(tmp_path)]) == 0
    before = sorted(tmp_path.rglob("*"))
    for folder in (tmp_path, tmp_path / "book"):
        assert main(["lab", str(folder), "--copy-only"]) == 0
    assert sorted(tmp_path.rglob("*")) == before
