"""The commands as a student gets them: installed, and run far from the checkout."""

import re
import subprocess
from urllib.request import urlopen

import pytest

from exolab._core.course import BOOK, PACKAGE, files_in
from tests.publishing.installing import install, wheel_of

pytestmark = pytest.mark.slow


def assert_builds_in_german(exolab, place):
    command = [*exolab, "read", "--language", "de", "--build-only", "--out", "site"]
    subprocess.run(command, check=True, **place)
    site = place["cwd"] / "site"
    assert "Sonnenlicht ist" in (site / "de" / "00-start-here.html").read_text()
    assert "Deutsch" in (site / "_static" / "languages.js").read_text()

    # An edition that is behind the course is no longer offered.
    contents = place["cwd"] / "lib" / "exolab" / "_course" / "_toc.yml"
    contents.write_text("format: jb-book\nroot: book/glossary\n")
    subprocess.run([*exolab, "read", "--build-only", "--out", "site"], check=True, **place)
    assert "Deutsch" not in (site / "_static" / "languages.js").read_text()


def test_from_a_wheel(root, tmp_path):
    exolab, place = install(wheel_of(root, tmp_path), tmp_path)
    place["env"]["XDG_CACHE_HOME"] = str(tmp_path / "cache")
    subprocess.run([*exolab, "lab", "mine", "--copy-only"], check=True, **place)
    assert (tmp_path / "mine" / "figures" / "folding.svg").is_file()

    installed = tmp_path / "lib" / "exolab"
    assert files_in(PACKAGE).keys() <= files_in(installed).keys()
    assert files_in(BOOK).keys() == files_in(installed / "_course" / "book").keys()
    contents = "format: jb-book\nroot: book/00-start-here\n"  # to save time, one chapter is run
    (installed / "_course" / "_toc.yml").write_text(contents)
    command = [*exolab, "read", "--out", "site", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, **place) as server:
        try:
            address = next(m[0] for line in server.stdout if (m := re.search(r"http://\S+", line)))
            with urlopen(address + "00-start-here.html") as page:
                assert "Sunlight is 8.32 min old" in page.read().decode()
        finally:
            server.terminate()
    assert address.startswith("http://127.0.0.1:")
    assert_builds_in_german(exolab, place)
    assert not (installed / "_course" / "_build").exists()


def test_from_a_git_url(root, tmp_path):
    if not (root / ".git").exists():
        pytest.skip("this copy of exolab is not a git checkout")
    exolab, place = install(f"git+{root.as_uri()}", tmp_path)
    place["env"]["XDG_CACHE_HOME"] = str(tmp_path / "cache")
    subprocess.run([*exolab, "lab", "mine", "--copy-only"], check=True, **place)
    assert (tmp_path / "mine" / "06-lab-51-pegasi.ipynb").is_file()
    for needed in ["_course/_config.yml", "_course/_toc.yml", "data/gj581.ecsv"]:
        assert (tmp_path / "lib" / "exolab" / needed).is_file()
    subprocess.run([*exolab, "lab", "de", "--copy-only", "--language", "de"], check=True, **place)
    assert "Umlaufzeit" in (tmp_path / "de" / "05-weighing-a-planet.ipynb").read_text()
