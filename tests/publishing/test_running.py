import json
import socket

import nbformat
import pytest
from jupyter_client.connect import LocalPortCache
from nbclient import NotebookClient

from exolab._core.course import Course
from exolab._core.wording import Refusal
from exolab._files.outline import Page
from exolab._publishing.running import Notebook, prevent_widget_stalls

CELLS = [
    "import ipywidgets\nshown = ipywidgets.Output()\nwith shown: print(6 * 7007)",
    "print(len(shown.outputs))",
]


def test_what_a_widget_shows_is_kept_but_not_sent_back_to_the_kernel():
    prevent_widget_stalls()
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(x) for x in CELLS])
    NotebookClient(notebook, timeout=60).execute()
    assert "42042" in json.dumps(notebook.metadata.widgets)
    assert notebook.cells[1].outputs[0].text == "0\n"


@pytest.mark.parametrize("unlucky_starts", [1, 9])
def test_a_kernel_whose_port_was_taken_is_started_again(unlucky_starts, tmp_path, monkeypatch):
    (tmp_path / "book").mkdir()
    content = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell("print(6 * 7007)")])
    page = Page("sum", tmp_path / "book" / "sum.ipynb", "")
    notebook = Notebook(Course(tmp_path), page, content, {"timeout": 60})
    with socket.create_server(("127.0.0.1", 0)) as rival:
        taken, free = (
            [rival.getsockname()[1]] * 5 * unlucky_starts,
            LocalPortCache.find_available_port,
        )

        def port(cache, address):
            return taken.pop() if taken else free(cache, address)

        monkeypatch.setattr(LocalPortCache, "find_available_port", port)
        monkeypatch.setattr(LocalPortCache, "return_port", lambda *_: None)
        if unlucky_starts > 1:
            with pytest.raises(Refusal, match=r"sum\.ipynb"):
                notebook.run()
        else:
            notebook.run()
            assert not taken
            assert content.cells[0].outputs[0].text == "42042\n"
