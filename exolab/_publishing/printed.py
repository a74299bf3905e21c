"""The site's pages as one document for print, with the solutions gathered at the back."""

import base64
import mimetypes
import posixpath
import re
from collections.abc import Mapping
from html import escape, unescape
from importlib.metadata import version
from pathlib import Path
from urllib.parse import unquote

from bs4 import BeautifulSoup, Tag

from exolab._core.course import PACKAGE, Course
from exolab._core.language import language, tr
from exolab._files import outline

_STYLES = ["_web/widget.css", "_web/card.css", "lessons/js/lessons.css", "_publishing/print.css"]
_CLUTTER = (
    "script, style, .headerlink, .exo-download, .exo-hints, .exo-letters, .exo-page-tools, "
    ".exo-deeper > summary"
)


class PrintedBook:
    def __init__(self, course: Course, site: Path) -> None:
        self.course, self.site, self.config = course, site, outline.config(course)
        self.front, *others = outline.pages(course)
        self.parts: dict[str, list[str]] = {}
        self.pages = {}
        for page in others:
            if f"book/{page.name}" not in self.config["exolab"]["not_printed"]:
                self.parts.setdefault(page.part, []).append(page.name)
                self.pages[page.name] = self._article(page.name)
        for name, article in self.pages.items():
            self._relink(name, article)
        self.pages["solutions"] = self._solutions()
        self.parts[tr("At the back")] = ["solutions"]

    def html(self, page_numbers: Mapping[str, int]) -> str:
        """`page_numbers` says where each anchor fell when the book was last printed."""
        styles = "".join((PACKAGE / name).read_text("utf-8") for name in _STYLES)
        sheets = (
            f'<link rel="stylesheet" href="_static/{x}.css">'
            for x in ("pygments", "palette", "book")
        )
        body = "".join(map(str, self.pages.values()))
        body = re.sub(
            r'data-page-of="([^"]+)">', lambda x: f">{page_numbers.get(unescape(x[1]), 0)}", body
        )
        return (
            f'<!doctype html><html lang="{language().code}" data-theme="light">'
            f'<meta charset="utf-8"><title>{escape(self.config["title"])}</title>'
            f'{"".join(sheets)}<style>{styles}</style><body class="bd-content">'
            f"{self._cover()}{self._contents(page_numbers)}{body}</html>"
        )

    def _cover(self) -> str:
        picture = ""
        if cover := self.config["exolab"]["cover"]:
            content = base64.b64encode((self.course.root / cover).read_bytes()).decode()
            picture = f'<img src="data:{mimetypes.guess_type(cover)[0]};base64,{content}" alt="">'
        title, heading = self.config["title"], outline.heading(self.front)
        footer = (self.config.get("html") or {}).get("extra_footer", "")  # HTML, as on the site
        printed = escape(tr("Printed with exolab {version}.", version=version("exolab")))
        return (
            f'<header class="exo-cover"><p class="exo-name">{escape(title)}</p>'
            f"<p>{escape('' if heading == title else heading)}</p>{picture}"
            f"<p>{escape(str(self.config.get('author', '')))}</p>"
            f"<small>{footer}<br>{self._credits()}{printed}</small></header>"
        )

    def _credits(self) -> str:
        """Who translated it. The front page is not printed, so the cover must say."""
        found = self._article(self.front.name).select(".exo-credits")
        return "".join(f"{x.decode_contents()}<br>" for x in found)

    def _article(self, name: str) -> Tag:
        page = BeautifulSoup((self.site / f"{name}.html").read_text("utf-8"), "html.parser")
        (article,) = page.select("article.bd-article")
        for tag in article.select(_CLUTTER):
            tag.decompose()
        for tag in article.select("[id]"):
            tag["id"] = f"{name}--{tag['id']}"
        for tag in article.select("img"):
            del tag["loading"]
            tag["src"] = re.sub(r"^(\.\./)+", "", str(tag["src"]))
        for tag in article.select(".exo-deeper"):
            tag.unwrap()
        for tag in article.select("details"):
            tag["open"] = ""
        article["id"] = name
        return article

    def _relink(self, name: str, article: Tag) -> None:
        for link in article.select("a[href]"):
            address = str(link["href"])
            file, _, anchor = address.partition("#")
            path = posixpath.normpath(posixpath.join(posixpath.dirname(name), unquote(file)))
            page = path.removesuffix(".html") if file else name
            if page in self.pages:
                link["href"] = f"#{page}--{anchor}" if anchor else f"#{page}"
            elif not address.startswith("http"):
                link.unwrap()

    def _solutions(self) -> Tag:
        heading = f"<h1>{escape(tr('Solutions'))}</h1>"
        back = _parsed(f'<article class="bd-article" id="solutions">{heading}</article>')
        for name, article in self.pages.items():
            keys = [
                _moved(key, f"answers-{name}-{n}", f"<strong>{_lesson_title(key, n)}</strong>")
                for n, key in enumerate(article.select(".exo-key"), start=1)
            ]
            solutions = []
            for n, card in enumerate(article.select(".exo-card:has(.exo-solution)")):
                title = card.select(".exo-title strong")[0]
                place = [int(x) for x in str(title.get("data-number", "")).split(".") if x]
                moved = _moved(card.select(".exo-solution")[0], f"solution-{name}-{n}", str(title))
                solutions.append((place, n, moved))
            if keys or solutions:
                back.append(_parsed(f"<h2>{escape(_title(article))}</h2>"))
                back.extend([*keys, *(moved for *_, moved in sorted(solutions))])
        return back

    def _contents(self, page_numbers: Mapping[str, int]) -> str:
        rows = []
        for caption, names in self.parts.items():
            rows.append(f"<p>{escape(caption)}</p>")
            rows += [
                f'<a href="#{name}">{escape(_title(self.pages[name]))}<i></i>'
                f"{page_numbers.get(name, 0)}</a>"
                for name in names
            ]
        heading = f"<h1>{escape(tr('Contents'))}</h1>"
        return f'<nav class="bd-article exo-contents">{heading}{"".join(rows)}</nav>'


def _lesson_title(key: Tag, number: int) -> str:
    """Numbers a piece of a lesson, so that its answers can be found."""
    title = tr("Task {number}", number=number)
    if key.parent and (kicker := key.parent.select_one(".exo-kicker")):
        kicker.insert(0, f"{title} · ")
    return title


def _moved(fold: Tag, anchor: str, title: str) -> Tag:
    """Takes a folded answer out of its card, and leaves its page number there."""
    words = fold.select("summary")[0]
    page = f'<span data-page-of="{anchor}"></span>'
    said = tr("{answers} on page {page}", answers=escape(words.text), page=page)
    pointer = f'<a href="#{anchor}">{said}</a>'
    fold.replace_with(_parsed(f'<p class="exo-pointer">{pointer}</p>'))
    words.replace_with(_parsed(f'<p id="{anchor}">{title}</p>'))
    fold.name, fold.attrs = "div", {"class": "exo-card exo-answer"}
    frame = _parsed('<div class="exolab"></div>')
    frame.append(fold)
    return frame


def _title(article: Tag) -> str:
    return article.select("h1")[0].text


def _parsed(markup: str) -> Tag:
    return BeautifulSoup(markup, "html.parser").select("*")[0]
