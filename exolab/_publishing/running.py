"""Runs a course's notebooks, and keeps their outputs for as long as those hold.

Jupyter Book's own cache looks only at a notebook's code. This one also looks at the library, the
installed packages, and whatever the notebook read from the course (see _core/tracing.py).
"""

import atexit
import hashlib
import json
import os
import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbclient.output_widget import OutputWidget

from exolab._core import tracing
from exolab._core.course import Course
from exolab._core.wording import Refusal
from exolab._files.outline import Page
from exolab._files.writing import write_whole
from exolab._publishing.fingerprints import library_for_notebooks, work_folder
from exolab._publishing.quick_start import LITTLE_COLLECTING
from exolab._web.sharing import set_aside

_TRACING = '__import__("importlib").import_module("exolab._core.tracing")'  # it leaves no name
# Jupyter picks a kernel's ports before the kernel starts, so another program may take one first.
_STARTS = 3


@dataclass
class Notebook:
    """`content` is the notebook as readers get it. `options` go to nbclient.

    In its outputs, digests stand for the code that widgets share, and `shared` has that code.
    """

    course: Course
    page: Page
    content: dict[str, Any]
    options: dict[str, Any]
    shared: dict[str, str] = field(default_factory=dict)

    def restore(self) -> bool:
        """Put in the outputs of its last run, if they still hold."""
        try:
            kept = json.loads(self._file.read_bytes())
            if kept["key"] != self._key() or not tracing.holds(kept["trace"]):
                return False
        except (OSError, ValueError, KeyError, TypeError):
            return False
        self._take(kept)
        return True

    def run(self) -> None:
        prevent_widget_stalls()
        first = f"{LITTLE_COLLECTING}; {_TRACING}.start({str(self.course.book.resolve())!r})"
        notebook = nbformat.v4.new_notebook()
        notebook.cells = [
            nbformat.v4.new_code_cell(source, metadata={"tags": tags})
            for source, tags in [(first, []), *self._code(), (f"print({_TRACING}.finish())", [])]
        ]
        self._execute(notebook)
        _, *cells, last = notebook.cells
        for data in (output.get("data", {}) for cell in cells for output in cell.outputs):
            if "text/html" in data:
                data["text/html"] = set_aside(data["text/html"], self.shared)
        kept = {
            "key": self._key(),
            "trace": json.loads("".join(x.text for x in last.outputs if x.get("name") == "stdout")),
            "language": notebook.metadata.language_info,
            "outputs": [cell.outputs for cell in cells],
            "shared": self.shared,
        }
        self._take(kept)
        # A warning may not come again, as when matplotlib first looks for its fonts.
        if not any(x.get("name") == "stderr" for cell in cells for x in cell.outputs):
            self._file.parent.mkdir(parents=True, exist_ok=True)
            write_whole(self._file, json.dumps(kept).encode())

    def _execute(self, notebook: nbformat.NotebookNode) -> None:
        # It must draw inline, whatever the user's shell prefers.
        environment = {x: y for x, y in os.environ.items() if x != "MPLBACKEND"}
        for _ in range(_STARTS):
            client = NotebookClient(
                notebook,
                kernel_name="python3",
                resources={"metadata": {"path": str(self.page.path.parent)}},
                extra_arguments=["--log-level=ERROR"],
                **self.options,
            )
            try:
                client.execute(env=environment | {"PYTHONUTF8": "1"})
                return
            except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
                raise Refusal(self._failure(client, error)) from None
            except RuntimeError:
                if "execution" in notebook.cells[0].metadata:
                    raise
                atexit.unregister(client._cleanup_kernel)  # it has cleaned up, and would fail
        raise Refusal(
            f"Python did not start for {self.page.path.name}. To see why, run: "
            f"{sys.executable} -m ipykernel_launcher"
        )

    @property
    def _file(self) -> Path:
        return work_folder(self.course) / "outputs" / f"{self.page.name}.json"

    def _cells(self) -> list[dict[str, Any]]:
        return [cell for cell in self.content["cells"] if cell["cell_type"] == "code"]

    def _code(self) -> list[tuple[str, list[str]]]:
        return [("".join(x["source"]), x["metadata"].get("tags", [])) for x in self._cells()]

    def _key(self) -> str:
        place = str(self.page.path.resolve())  # a trace names files by their whole paths
        basis = [library_for_notebooks(), sys.version, place, self._code(), self.options]
        return hashlib.sha256(json.dumps(basis).encode()).hexdigest()

    def _take(self, kept: dict[str, Any]) -> None:
        for cell, outputs in zip(self._cells(), kept["outputs"], strict=True):
            cell["outputs"] = outputs
        self.shared = kept["shared"]
        metadata = self.content.setdefault("metadata", {})
        metadata["language_info"] = kept["language"]
        metadata["mystnb"] = metadata.get("mystnb", {}) | {"execution_mode": "off"}

    def _failure(self, client: NotebookClient, error: Exception) -> str:
        cell = [x for x in client.nb.cells if "execution" in x.metadata][-1]
        code = "\n".join(f"    {line}" for line in cell.source.splitlines()[:8])
        if isinstance(error, CellExecutionError):
            ours = error.ename in ("Refusal", "ExerciseError", "FileProblem")
            reason = error.evalue if ours else f"{error.ename}: {error.evalue}"
        elif isinstance(error, CellTimeoutError):
            reason = "It took too long. Make it quicker, or raise execute.timeout in _config.yml"
        else:
            reason = "Its Python ended, perhaps for lack of memory. Try it in JupyterLab"
        return f"{self.page.path.name} stopped at this cell:\n\n{code}\n\n{reason}"


def prevent_widget_stalls() -> None:
    """Stop nbclient from telling the kernel what an `interact` drew. No notebook asks.

    That message goes out on the socket where nbclient awaits the cell's reply. Now and then it
    swallows the wake-up, and the cell sits finished until its time limit.
    """
    OutputWidget.sync_state = lambda self: None  # type: ignore[method-assign]
