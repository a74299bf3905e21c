"""The pages of a plan: one for the teacher, which also holds the screens, and its sheets."""

import re
from collections.abc import Iterator
from html import escape
from urllib.parse import quote

from exolab._core import course
from exolab._core.language import tr, tr_in, tr_later, tr_n
from exolab._core.wording import Refusal, about
from exolab._files import outline
from exolab._teaching import sheets
from exolab._teaching.plans import Period, Plan
from exolab._teaching.screens import Pages
from exolab.exercises._engine import bank, load
from exolab.lessons import _texts

PLACE = '<div id="exo-plans"></div>'  # on any page, this becomes the list of plans
SHEET_TEMPLATE = "exolab-sheet.html"


def pages_of(plan: Plan, book: Pages, top: str) -> Iterator[tuple[str, str, str]]:
    """Each one's name, HTML and template. `top` leads from them to the top of the site."""
    with about(plan.path.name):
        versions = [sheets.tasks_of(plan, n) for n in range(1 + plan.two_versions)]
        yield plan.path.stem, _for_the_teacher(plan, book, versions[0]), "page.html"
        for name, words, version, is_key in _sheets(plan):
            title = f"{words} · {plan.title}" if is_key or plan.two_versions else plan.title
            yield name, sheets.page(plan, versions[version], title, top, is_key), SHEET_TEMPLATE


def cards(plans: list[Plan], folder: str) -> str:
    """`folder` leads to the plans' pages."""
    items = "".join(
        f'<li><a href="{quote(folder + plan.path.stem)}.html"><b>{escape(plan.title)}</b></a>'
        f" <small>{tr_n('{count} minute', '{count} minutes', plan.minutes)}</small>"
        f"<p>{_texts.inline(plan.question)}</p>"
        f"{_links(plan, folder)}</li>"
        for plan in plans
    )
    return f'<ul class="exo-plans">{items}</ul>'


def _sheets(plan: Plan) -> list[tuple[str, str, int, bool]]:
    """Each one's name, its link's words, its version, and whether it has the answers."""
    stem = plan.path.stem
    if not plan.two_versions:
        both = [
            (f"{stem}-sheet", tr("Worksheet"), 0, False),
            (f"{stem}-key", tr_in("worksheet", "Key"), 0, True),
        ]
        return both if plan.sheet else []
    return [
        (f"{stem}-{kind}-{letter.lower()}", tr(words, letter=letter), version, kind == "key")
        for kind, words in [
            ("sheet", tr_later("Version {letter}")),
            ("key", tr_later("Mark scheme {letter}")),
        ]
        for version, letter in enumerate("AB")
    ]


def _links(plan: Plan, folder: str = "") -> str:
    links = {f"{quote(folder + name)}.html": words for name, words, *_ in _sheets(plan)}
    if any(part.show for part in plan.part):
        links = {f"{quote(folder + plan.path.stem)}.html?present": tr("Present")} | links
    anchors = "".join(f'<a href="{address}">{words}</a>' for address, words in links.items())
    return f'<p class="exo-plan-links">{anchors}</p>'


def _for_the_teacher(plan: Plan, book: Pages, tasks: list[sheets.SetTask]) -> str:
    rows, screens, minute = [], [], 0
    for number, part in enumerate(plan.part, 1):
        with about(f"part[{number}]"):
            shown = "".join(_shown(entry, book, tasks) for entry in part.show)
        heading = f"<h2>{_texts.inline(part.title)}</h2>"
        shown = shown.replace("<section>", f"<section>{heading}")
        screens.append(f'<section data-part="{number}">{heading}{shown}</section>')
        rows.append(_row(part, number, minute))
        minute += part.minutes
    aims = _listed(list(map(_texts.inline, plan.aims)))
    exercises = _listed([_exercise(x) for x in plan.exercises])
    ending = {tr("Now you can"): aims, tr("For homework"): exercises}
    if said := "".join(f'<p class="exo-ask">{x}</p>{html}' for x, html in ending.items() if html):
        screens.append(f'<div class="exo-idea">{said}</div>')
    sections = {
        tr("Students learn to"): aims,
        tr("You need"): _listed(list(map(_texts.inline, plan.materials))),
        tr("Before you begin"): sheets.text(plan.notes),
        tr("Minute by minute"): rows and f'<ol class="exo-periods">{"".join(rows)}</ol>',
        tr("Homework"): sheets.text(plan.homework) + exercises,
    }
    told = "".join(f"<section><h2>{x}</h2>{html}</section>" for x, html in sections.items() if html)
    return (
        f'<section class="exo-plan"><h1>{escape(plan.title)}</h1>'
        f"<p><strong>{_texts.inline(plan.question)}</strong></p>{_links(plan)}{book.with_live_links(told)}"
        f"<div data-lesson hidden>{''.join(screens)}</div></section>"
    )


def _shown(entry: str, book: Pages, tasks: list[sheets.SetTask]) -> str:
    with about(f"show {entry!r:.50}"):
        return book.shown(entry, tasks)


def _row(part: Period, number: int, start: int) -> str:
    title = _texts.inline(part.title)
    title = f'<a href="?present#part={number}">{title}</a>' if part.show else title
    notes = "".join(
        re.sub("<p>", f"<p><b>{label}</b> ", sheets.text(words), count=1)
        for label, words in [(tr("Ask."), part.ask), (tr("Expect."), part.expect)]
    )
    return f"<li><span>{start}–{start + part.minutes}</span><div><h3>{title}</h3>{notes}</div></li>"


def _exercise(number: str) -> str:
    entry = bank.find(number)
    pages = [x.page for x in outline.chapters(course.current()) if x.number == entry.chapter]
    if not pages:
        raise Refusal(f"exercises: the chapter of {number} is not in _toc.yml. Choose another")
    words = f"{entry.number} {_texts.inline(load(entry.path).title)}"
    return f'<a href="{quote(pages[0])}.html#exercise={entry.number}">{words}</a>'


def _listed(items: list[str]) -> str:
    return f"<ul>{''.join(f'<li>{item}</li>' for item in items)}</ul>" if items else ""
