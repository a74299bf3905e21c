"""What a site offers to download: its notebooks, and the package that they install on Colab."""

import base64
import hashlib
import json
import mimetypes
import re
from collections.abc import Iterator
from functools import cache
from importlib.metadata import requires
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

from bs4 import BeautifulSoup

from exolab._core import course
from exolab._core.language import tr
from exolab._files import outline
from exolab._files.writing import zipped
from exolab._publishing import coding_labs, edition

_ALL_NOTEBOOKS = "_sources/notebooks.zip"
# Students' stored notebooks ask for this file, so its name must never change.
_WHEEL = "exolab_course-1-py3-none-any.whl"
# With no versions, so that pip leaves alone what Colab has, and has already imported.
_FOR_NOTEBOOKS = """anywidget astropy emcee fonttools ipywidgets markdown-it-py matplotlib
    mdit-py-plugins openpyxl pyyaml scipy""".split()  # noqa: SIM905
_FOR_FORMULAS = ("math-core", "ziamath")  # Colab lacks these, and their versions matter
_FIGURE = re.compile(r"\]\(([^\s:)]+\.(?:svg|png|jpe?g|gif))\)", re.IGNORECASE)
_STILL = re.compile(r'<div class="exolab-still">(.*)</div><script>', re.DOTALL)
_ANSWERS = "details, [hidden], .exo-worked"
_WIDGET = "application/vnd.jupyter.widget-view+json"


@cache
def offers(source: Path) -> dict[str, tuple[str, dict[str, str]]]:
    """For each chapter or coding lab, by Sphinx's name: its own name, and the addresses that it
    links to, with their words. An adapted course's notebooks come together, with its other files.
    """
    own = course.opened(source)
    is_adapted, found = edition.is_adapted(own), {}
    chapters, labs = {x.page for x in outline.chapters(own)}, coding_labs.pages(own)
    for page in outline.pages(own):
        if page.name in chapters | labs and page.path.suffix == ".ipynb":
            name = page.path.relative_to(source).as_posix().removesuffix(".ipynb")
            links = {f"_sources/{name}.ipynb": tr("Download this chapter as a notebook")}
            links = {_ALL_NOTEBOOKS: tr("Download all the notebooks")} if is_adapted else links
            if page.name in labs:
                links[f"_sources/{name}-solved.ipynb"] = tr("Download the solved copy")
            found[name] = page.name, links
    return found


def write(source: Path, site: Path, ran: dict[str, dict[str, Any]]) -> None:
    """`ran` has the notebooks with their outputs, by their pages' names."""
    own = course.opened(source)
    listed, labs, folder = outline.pages(own), coding_labs.pages(own), edition.student_folder(own)
    for page in (page for page in listed if page.path.suffix == ".ipynb"):
        outputs = None if page.name in labs else ran.get(page.name)
        if (name := f"{page.name}.ipynb") in folder:
            folder[name] = _stored(_with_stills(json.loads(folder[name]), outputs))
        if (offered := site / "_sources" / page.path.relative_to(source)).is_file():
            notebook = _with_stills(json.loads(edition.page_bytes(own, page, listed)), outputs)
            offered.write_bytes(_stored(_with_its_figures(notebook, page.path.parent)))
            if page.name in labs:
                solved = offered.with_stem(f"{offered.stem}-solved")
                solved.write_bytes(_stored(coding_labs.solved(notebook)))
    (site / _ALL_NOTEBOOKS).parent.mkdir(exist_ok=True)
    (site / _ALL_NOTEBOOKS).write_bytes(zipped((f"notebooks/{x}", y) for x, y in folder.items()))
    (site / _WHEEL).write_bytes(wheel(own))


def wheel(own: course.Course) -> bytes:
    exact = [x for x in requires("exolab") or [] if x.startswith(_FOR_FORMULAS)]
    needs = "".join(f"Requires-Dist: {x}\n" for x in [*_FOR_NOTEBOOKS, *exact])
    metadata = f"Metadata-Version: 2.1\nName: exolab-course\nVersion: 1\n{needs}"
    about = "exolab_course-1.dist-info"
    files = edition.library_with(own) | {
        f"{about}/METADATA": metadata.encode(),
        f"{about}/WHEEL": b"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
        f"{about}/LICENSE": (course.ROOT / "LICENSE").read_bytes(),
    }
    digests = (base64.urlsafe_b64encode(hashlib.sha256(x).digest()) for x in files.values())
    record = "".join(
        f'"{name}",sha256={digest.decode().rstrip("=")},{len(content)}\n'
        for (name, content), digest in zip(files.items(), digests, strict=True)
    )
    return zipped((files | {f"{about}/RECORD": f"{record}{about}/RECORD,,\n".encode()}).items())


def _with_stills(notebook: dict[str, Any], ran: dict[str, Any] | None) -> dict[str, Any]:
    """With outputs that can be read without a kernel, as on GitHub."""
    for cell, run in zip(notebook["cells"], ran["cells"], strict=True) if ran else []:
        if "outputs" in cell and "remove-output" not in cell["metadata"].get("tags", []):
            cell["outputs"] = [still for output in run["outputs"] for still in _stills(output)]
    return notebook


def _stills(output: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """A widget's words and pictures, without its answers."""
    data = output.get("data", {})
    if _WIDGET not in data:
        yield output
    elif found := _STILL.search(data.get("text/html", "")):
        card, forms = BeautifulSoup(found[1], "html.parser"), []
        for part in card.select(_ANSWERS):
            part.decompose()
        for label in card.select(
            ".exo-kicker, .exo-level"
        ):  # there is no style sheet to set it apart
            label.wrap(card.new_tag("b")).insert_before(" ")
            label.append(".")
        for picture in card.select("img"):
            svg = base64.b64decode(str(picture.extract()["src"]).partition(",")[2]).decode()
            forms.append({"image/svg+xml": svg, "text/plain": str(picture["alt"])})
        if words := card.get_text(" ", strip=True):
            forms.insert(0, {"text/html": str(card), "text/plain": words})
        yield from ({"output_type": "display_data", "data": x, "metadata": {}} for x in forms)


def _with_its_figures(notebook: dict[str, Any], folder: Path) -> dict[str, Any]:
    """A notebook that is downloaded alone must carry its diagrams inside it."""
    for cell in (cell for cell in notebook["cells"] if cell["cell_type"] == "markdown"):
        source = "".join(cell["source"])
        for address in _FIGURE.findall(source):
            if (path := folder / unquote(address)).is_file():
                name, picture = quote(path.name), base64.b64encode(path.read_bytes()).decode()
                cell.setdefault("attachments", {})[name] = {mimetypes.guess_type(name)[0]: picture}
                source = source.replace(f"]({address})", f"](attachment:{name})")
        cell["source"] = source
    return notebook


def _stored(notebook: dict[str, Any]) -> bytes:
    return json.dumps(notebook, indent=1, ensure_ascii=False).encode()
