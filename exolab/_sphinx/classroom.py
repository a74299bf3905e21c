"""Adds the lessons' pages, the projector's script and the simulators' files to a build."""

import posixpath
import re
from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx

from exolab._core.course import PACKAGE, Course
from exolab._core.wording import Refusal
from exolab._publishing import site
from exolab._teaching import lesson_pages, plans, projector, screens, simulator_files

TEMPLATES = PACKAGE / "_teaching" / "templates"


class Classroom:
    def __init__(self, course: Course, app: Sphinx) -> None:
        self.course, self.plans = course, plans.all_plans(course)
        self.folder = "book/" if Path(app.srcdir).resolve() == course.root else ""
        self.top = "../" * self.folder.count("/")  # from the lessons' pages to the top of the site
        self.bodies: dict[str, str] = {}
        self.listing: list[str] = []

    def note(self, name: str, body: str) -> None:
        self.bodies[name.removeprefix(self.folder)] = re.sub(
            r'(?<=src=")[./]*(?=_images/)', self.top, body
        )
        if lesson_pages.PLACE in body:
            self.listing.append(name)

    def pages(self) -> Iterator[tuple[str, dict[str, Any], str]]:
        book, taken = screens.Pages(dict(self.bodies)), {*self.bodies, "search", "genindex"}
        # Our plans go with the page that lists them.
        self.plans = [plan for plan in self.plans if self.listing or not plan.is_as_shipped]
        for plan in list(self.plans):
            try:
                made = list(lesson_pages.pages_of(plan, book, self.top))
            except Refusal as refusal:
                if not plan.is_as_shipped:
                    raise
                # Dropping a chapter must not oblige a teacher to mend our plans.
                print(f"{site.SAYS}Note on {refusal}. This plan is left out.", flush=True)
                self.plans.remove(plan)
                continue
            for name, body, template in made:
                if name in taken:
                    raise Refusal(
                        f"{plan.path.name}: there is a page {name} already. Rename the plan"
                    )
                taken.add(name)
                yield self.folder + name, {"body": body, "title": escape(plan.title)}, template

    def write(self, out: Path) -> None:
        for name in self.listing:
            folder = posixpath.relpath(self.folder or ".", posixpath.dirname(name) or ".")
            page, cards = out / f"{name}.html", lesson_pages.cards(self.plans, f"{folder}/")
            page.write_text(page.read_text("utf-8").replace(lesson_pages.PLACE, cards), "utf-8")
        projector.write(self.course, out, self.folder)
        simulator_files.write(out)
