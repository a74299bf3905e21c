"""A student's own code, with its saved outputs. It is shown, and never run."""

import base64
import re
from collections.abc import Iterator
from contextlib import suppress
from html import escape
from typing import Any

from exolab._core.language import tr
from exolab._core.wording import printable
from exolab.homework._in_notebook import LONGEST, MIME_TYPE

# The sheet's own cells: its setup, its data, and an answer with no working.
_OURS = re.compile(r'#.*\ndots_\d+ = QTable\(\{\n|\w+\.answer\("\w+", *("[^"]*"|"""[^"]*""")\)$')
_QUESTION = re.compile(r"## ([0-9]{1,2})\. ")
_PICTURES = ("image/png", "image/jpeg", "image/svg+xml")  # in an <img>, an SVG can run nothing
_MOST_CHARACTERS = 4_000_000  # some fifty plots, and a class of them still fits in a browser


def own_code(cells: list[dict[str, Any]]) -> str:
    """As HTML, with the number of the question that each cell stands under.

    A cell that is damaged is left out, since no mark rests on this.
    """
    shown, question = "", 0
    for cell in cells:
        with suppress(ValueError, KeyError, TypeError, AttributeError):
            source = "".join(cell["source"]).strip()
            is_ours = _OURS.match(source) or "homework.Sheet(" in source.rpartition("\n\n")[2]
            if cell["cell_type"] == "markdown" and (heading := _QUESTION.match(source)):
                question = int(heading[1])
            if cell["cell_type"] != "code" or not source or is_ours:
                continue
            outputs = "".join(x for output in cell.get("outputs", []) for x in _output(output))
            if len(shown) + len(outputs) > _MOST_CHARACTERS:
                return (
                    shown
                    + f"<p>{tr('The rest is too long to show. Open the notebook itself.')}</p>"
                )
            shown += (
                f'<div data-question="{question}">{_listing(source, "exo-code")}{outputs}</div>'
            )
    return shown


def _output(output: dict[str, Any]) -> Iterator[str]:
    data = output.get("data", {})
    if kind := next((kind for kind in _PICTURES if kind in data), ""):
        stored = "".join(data[kind]).encode()
        picture = base64.b64encode(stored if "svg" in kind else base64.b64decode(stored)).decode()
        alt = escape(tr("The student’s plot"))
        yield f'<img class="exo-plot" src="data:{kind};base64,{picture}" alt="{alt}">'
    elif "ename" in output:
        yield _listing(f"{output['ename']}: {output.get('evalue', '')}", "exo-printed")
    elif MIME_TYPE not in data and (
        text := "".join(output.get("text", data.get("text/plain", "")))
    ):
        yield _listing(text, "exo-printed")


def _listing(text: str, kind: str) -> str:
    cut = text[:LONGEST] + "…" * (len(text) > LONGEST)
    lines = "\n".join(map(printable, cut.expandtabs(4).splitlines()))
    return f'<pre class="{kind}" tabindex="0">{escape(lines)}</pre>'
