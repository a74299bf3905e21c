"""Looks through a whole course before it is built."""

import re
from collections.abc import Iterator
from pathlib import Path

from exolab._core import course
from exolab._core.wording import Refusal, about, unknown_name
from exolab._files import outline
from exolab._files.outline import PAGE_ENDINGS
from exolab.coding import _tasks
from exolab.exercises._engine import bank, load
from exolab.homework._setting import ready_made
from exolab.lessons import _benches, _loading


def check(own: course.Course) -> list[str]:
    """Load every file that a teacher may have changed, so that a mistake shows before the wait.

    Returns notes on what was assumed, or may not be meant.
    """
    names = [f"book/{x.rpartition('.')[0]}" for x in course.files_in(own.book)]
    names += [f"book/{x.stem}" for x in course.BOOK.iterdir()]  # a deleted page may stay listed
    settings = outline.config(own)["exolab"]
    for key in ("for_teachers", "not_printed"):
        if unknown := [name for name in settings[key] if name not in names]:
            problem = unknown_name("page", unknown[0], names, "Write it as in _toc.yml")
            raise Refusal(f"_config.yml: exolab.{key}: {problem}")
    if settings["cover"] and not (own.root / settings["cover"]).is_file():
        raise Refusal(f"_config.yml: exolab.cover: there is no {settings['cover']}. Name a picture")
    notes: list[str] = []
    for entry in bank.on_file().values():
        with bank.naming(entry):
            load(entry.path)
    ready_made()
    _tasks.all_labs()
    _loading.index()
    for lesson in _loading.all_lessons():
        own_data = {x.data: name for name, x in lesson.step.items() if _benches.is_own_file(x.data)}
        for name in own_data.values():
            with about(f"{lesson.path.name}: step.{name}"):
                table = _benches.table_of(lesson.step[name], lesson.folder)
            notes += table.meta["notes"]
    return notes + list(_loose_ends(own))


def _loose_ends(own: course.Course) -> Iterator[str]:
    pages = {Path(name).stem for name in course.files_in(own.book) if name.endswith(PAGE_ENDINGS)}
    for lesson in _loading.all_lessons():
        name = lesson.path.name
        if (
            lesson.lead
            and lesson.path.stem not in pages
            and not (course.BOOK / "lessons" / name).exists()
        ):
            yield f"{name}: no page has this name, so its lead is not on the map. Rename the file."
    numbers = {chapter.page: chapter.number for chapter in outline.chapters(own)}
    for page in (page for page in outline.pages(own) if numbers.get(page.name) is not None):
        stated = re.match(r"([0-9]+)\. ", outline.heading(page))
        if stated and int(stated[1]) != (number := numbers[page.name]):
            yield (
                f"{page.path.name}: its title says {stated[1]}, but the map and its exercises say "
                f"{number}, as its file's name does. Put {number} in the title, or no number."
            )
