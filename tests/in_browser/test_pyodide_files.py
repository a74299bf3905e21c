import hashlib
import socket
import subprocess
import threading
import zipfile

import pytest

from exolab._cli import main
from exolab._core.wording import Refusal
from exolab._in_browser.inside import stand_ins
from exolab._in_browser.packing import pyodide_files
from exolab._publishing import site
from tests.browser.conftest import serving
from tests.course import SHIPPED

FILES = {"pyodide.mjs": b"the loader", "numpy.whl": b"arrays"}


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    digests = {name: hashlib.sha256(content).hexdigest() for name, content in FILES.items()}
    monkeypatch.setitem(pyodide_files.PINS, "files", digests)
    monkeypatch.delitem(pyodide_files.PINS, "address")  # no test may try the real one
    monkeypatch.setenv("EXOLAB_PYODIDE", "pip")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setattr(pyodide_files, "cache_folder", lambda: tmp_path / "cache")
    return tmp_path / "cache"


@pytest.fixture
def release(tmp_path):
    (tmp_path / "release" / "pyodide").mkdir(parents=True)
    for name, content in FILES.items():
        (tmp_path / "release" / "pyodide" / name).write_bytes(content)
    return tmp_path / "release"


@pytest.fixture
def index(tmp_path, monkeypatch):
    """A folder that the real pip takes for its only index."""
    (tmp_path / "index").mkdir()
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path / "index"))
    monkeypatch.setitem(pyodide_files.PINS, "carrier", "carrier==1")
    return tmp_path / "index"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.fixture
def carrier(index):
    with zipfile.ZipFile(index / "carrier-1-py3-none-any.whl", "w") as wheel:
        wheel.writestr(
            "carrier-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: carrier\nVersion: 1\n"
        )
        wheel.writestr("carrier-1.dist-info/WHEEL", "Wheel-Version: 1.0\n")
        for name, content in (FILES | {"extra.js": b"not ours"}).items():
            wheel.writestr(f"{pyodide_files.PINS['carrier_folder']}/{name}", content)


@pytest.fixture
def makers_at(monkeypatch):
    monkeypatch.delenv("EXOLAB_PYODIDE")
    return lambda address: monkeypatch.setitem(pyodide_files.PINS, "address", address)


def test_the_files_come_from_their_makers_with_a_progress_bar(release, index, makers_at, capsys):
    with serving(release) as address:
        makers_at(f"{address}pyodide/")
        assert contents(pyodide_files.obtain(None)) == FILES
    assert capsys.readouterr().err.count("100%") >= len(FILES)
    assert contents(pyodide_files.obtain(None)) == FILES  # with neither the server nor pip


@pytest.mark.parametrize("fault", ["missing", "altered"])
def test_pip_supplies_what_the_makers_address_does_not(release, carrier, makers_at, fault):
    path = release / "pyodide" / "numpy.whl"
    path.unlink() if fault == "missing" else path.write_bytes(b"Sign in to this network")
    with serving(release) as address:
        makers_at(f"{address}pyodide/")
        assert contents(pyodide_files.obtain(None)) == FILES


@pytest.mark.parametrize("fault", ["refuses", "is silent", "cannot be looked up"])
def test_pip_is_the_fallback_if_the_address_is_out_of_reach(carrier, makers_at, monkeypatch, fault):
    monkeypatch.setattr(pyodide_files, "_PATIENCE", 0.2)
    with socket.socket() as server:
        server.bind(("127.0.0.1", 0))
        makers_at(f"http://127.0.0.1:{server.getsockname()[1]}/")
        if fault == "is silent":
            server.listen()
        if fault == "cannot be looked up":
            monkeypatch.setattr(socket, "getaddrinfo", lambda *_: threading.Event().wait(30) or [])
        assert contents(pyodide_files.obtain(None)) == FILES


def test_an_unknown_route_is_refused(monkeypatch):
    monkeypatch.setenv("EXOLAB_PYODIDE", "conda")
    with pytest.raises(Refusal, match="can only be pip"):
        pyodide_files.obtain(None)


def test_pip_is_asked_once_and_only_the_pinned_files_are_taken(carrier, cache, monkeypatch):
    assert contents(pyodide_files.obtain(None)) == FILES
    (cache / "numpy.whl").write_bytes(b"damaged")
    assert contents(pyodide_files.obtain(None)) == FILES
    monkeypatch.delattr(subprocess, "run")
    assert contents(pyodide_files.obtain(None)) == FILES


def test_a_release_in_a_folder_will_do(release):
    assert contents(pyodide_files.obtain(release)) == FILES
    assert contents(pyodide_files.obtain(release / "pyodide")) == FILES


def test_a_wrong_or_missing_file_is_named_and_not_kept(release, cache):
    (release / "pyodide" / "numpy.whl").write_bytes(b"other arrays")
    with pytest.raises(Refusal, match=r"numpy\.whl .* SHA-256 differs"):
        pyodide_files.obtain(release)
    assert "numpy.whl" not in contents(cache)
    (release / "pyodide" / "numpy.whl").unlink()
    with pytest.raises(Refusal, match=r"has no numpy\.whl.*--pyodide DIR"):
        pyodide_files.obtain(release)
    with pytest.raises(Refusal, match="is not a folder"):
        pyodide_files.obtain(release / "elsewhere")


def test_without_the_files_the_book_is_built_but_the_command_fails(
    index, tmp_path, monkeypatch, capsys
):
    out = tmp_path / "site"
    monkeypatch.setattr(site, "_run_jupyter_book", _tiny_site)
    assert main(["read", "--python", "--build-only", f"--out={out}"]) == 1
    assert (site.is_current(SHIPPED, out), site.has_python(out)) == (True, False)
    said = capsys.readouterr().err
    assert "without Run buttons" in said
    assert "--pyodide DIR" in said


def _tiny_site(_, folder):
    (folder / "index.html").write_text("the book")
    return folder


def test_the_stand_ins_refuse_to_load_in_ordinary_python():
    with pytest.raises(RuntimeError, match="only for Python in a browser"):
        stand_ins.install(print)
