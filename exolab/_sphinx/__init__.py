"""The Sphinx extension `exolab`, which makes Jupyter Book build a course's whole site.

It checks the course, runs the notebooks that need it, and adds Python for the browser.
_publishing/extension.py gives the pages their look.
"""

import json
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.util import logging

from exolab._core import course
from exolab._core.language import localised
from exolab._core.wording import Refusal
from exolab._files import outline
from exolab._files.record import Record, digest
from exolab._publishing import coding_labs, downloads, edition, offline, running, site
from exolab._sphinx.checking import check
from exolab._sphinx.classroom import TEMPLATES, Classroom
from exolab._web.sharing import without_repeats


def setup(app: Sphinx) -> dict[str, Any]:
    app.setup_extension("exolab._publishing.extension")
    build = _Build(Path(app.srcdir))
    app.connect("config-inited", lambda _, config: config.templates_path.append(str(TEMPLATES)))
    app.connect("builder-inited", build.begin)
    app.connect("env-get-outdated", lambda app, env, *_: env.found_docs)  # reading is quick
    app.connect("source-read", build.supply)
    app.connect("html-page-context", build.share_code, priority=800)
    app.connect("html-collect-pages", build.lesson_pages)
    app.connect("build-finished", build.write_for_the_class, priority=400)
    app.connect("build-finished", build.end, priority=1000)
    return {"parallel_read_safe": True, "parallel_write_safe": True}


class _Build:
    def __init__(self, source: Path) -> None:
        with _stopping_plainly():
            self.course = course.opened(source)
        self.sources: dict[Path, str] = {}
        self.shared: dict[str, str] = {}
        self.ran: dict[str, dict[str, Any]] = {}
        self.foreign: set[str] = set()
        self.until_the_end = ExitStack()

    def begin(self, app: Sphinx) -> None:
        self.until_the_end.enter_context(course.using(self.course))
        with _stopping_plainly():
            for note in check(self.course):
                print(f"{site.SAYS}Note on {note}", flush=True)
            self.classroom = Classroom(self.course, app)
            pages = outline.pages(self.course)
            for page in pages:
                self.sources[page.path.resolve()] = self._source(app, page, pages)
        # Nothing of an earlier build may stay, be it a dropped chapter or an old picture.
        out = Path(app.outdir)
        for name in Record.load(out / site.RECORD).files:
            (out / name).unlink(missing_ok=True)
        self.foreign = set(course.files_in(out))

    def supply(self, app: Sphinx, name: str, source: list[str]) -> None:
        source[0] = self.sources.get(Path(app.env.doc2path(name)).resolve(), source[0])

    def share_code(self, app: Sphinx, name: str, _template: str, context: Any, _tree: Any) -> None:
        if "body" in context:
            self.classroom.note(name, context["body"])
            context["body"] = without_repeats(context["body"], self.shared)

    def lesson_pages(self, app: Sphinx) -> list[tuple[str, dict[str, Any], str]]:
        with _stopping_plainly():
            return list(self.classroom.pages())

    def write_for_the_class(self, app: Sphinx, error: Exception | None) -> None:
        if app.builder.name == "html" and not error:
            self.classroom.write(Path(app.outdir))

    def end(self, app: Sphinx, error: Exception | None) -> None:
        out = Path(app.outdir)
        # `exolab read` builds from within book/, and adds Python itself if it is asked to.
        is_plain = Path(app.srcdir).resolve() == self.course.root
        wanted = is_plain and outline.config(self.course)["exolab"]["python"]
        with self.until_the_end:
            if app.builder.name == "html" and not error:
                downloads.write(Path(app.srcdir).resolve(), out, self.ran)
                if wanted:
                    self._add_python(out)
        written = course.files_in(out).items()
        own = {name: digest(path) for name, path in written if name not in self.foreign}
        if app.builder.name == "html" and not error:
            offline.write_list(out, own)
            own[offline.LIST] = digest(out / offline.LIST)
        Record(out / site.RECORD, own).save()

    def _source(self, app: Sphinx, page: outline.Page, pages: list[outline.Page]) -> str:
        text, settings = edition.page_bytes(self.course, page, pages), app.config
        left_out = any(map(page.path.match, settings.nb_execution_excludepatterns))
        if page.path.suffix != ".ipynb" or settings.nb_execution_mode == "off" or left_out:
            return text.decode("utf-8-sig")
        options = {x: settings[f"nb_execution_{x}"] for x in ("timeout", "allow_errors")}
        notebook = running.Notebook(self.course, page, json.loads(text), options)
        if not notebook.restore():
            print(f"{site.SAYS}Running {page.path.name}", flush=True)
            notebook.run()
        self.shared |= notebook.shared
        _localise_tables(notebook.content)
        self.ran[page.name] = notebook.content
        return json.dumps(coding_labs.with_folded_answers(notebook.content))

    def _add_python(self, out: Path) -> None:
        from exolab._in_browser import packing

        try:
            packing.write_python(self.course, out)
        except Refusal as refusal:
            logging.getLogger(__name__).warning("%s", packing.without_python(refusal))


def _localise_tables(notebook: dict[str, Any]) -> None:
    """A table that a cell has worked out is text to the reader, and not code."""
    for cell in notebook["cells"]:
        for data in (output.get("data", {}) for output in cell.get("outputs", [])):
            if data.get("text/markdown", "").startswith("|"):
                data["text/markdown"] = localised(data["text/markdown"])


@contextmanager
def _stopping_plainly() -> Iterator[None]:
    """Jupyter Book would bury the message under a traceback."""
    try:
        yield
    except Refusal as refusal:
        sys.exit(f"{site.SAYS}{refusal}")
