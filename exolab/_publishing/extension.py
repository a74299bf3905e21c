"""The Sphinx extension behind the site's look. The notebooks themselves stay plain Markdown."""

import re
from functools import partial
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.config import Config

from exolab._core.language import ENGLISH, STILL_ENGLISH, language, tr
from exolab._publishing import (
    addresses,
    downloads,
    equations,
    finding,
    offline,
    pages,
    pictures,
    theme,
)
from exolab._web.palette import DARK, LIGHT, ROLES, css_variables, with_dark_theme
from exolab._web.typography import tied

# A comment such as <!-- trap --> styles the block below it, or the section that it opens.
_MARKER = re.compile(r"<!-- ([a-z-]+) -->\s*")
_BLOCKS = {x: f"exo-callout exo-{x}" for x in ("goals", "try", "about-code", "trap")}
_BLOCKS |= {"caption": "exo-caption", "credits": "exo-credits"}
_SECTIONS = {"step": "exo-step-section"}


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_html_math_renderer("mathml", (equations.inline, None), (equations.displayed, None))
    app.add_css_file("book.css")
    app.add_css_file("frame.css")
    app.add_css_file("palette.css")
    app.add_js_file("book.js")
    app.add_js_file("python.js")
    app.add_js_file("languages.js", defer="defer")
    app.add_transform(addresses.KeepAddresses)
    app.connect("config-inited", _add_static_folder_and_logo)
    app.connect("doctree-read", _decode_pictures_names, priority=100)  # before Sphinx seeks them
    app.connect("doctree-read", _fetch_photographs_late)
    app.connect("doctree-read", _mark_the_front_page)
    app.connect("doctree-read", _follow_markers)
    app.connect("doctree-read", _mark_what_is_still_english)
    app.connect("doctree-read", _tie_numbers_to_words)
    app.connect("doctree-read", equations.take_in_tails)
    app.connect("doctree-read", _name_the_places)
    index: finding.Index = {}
    app.connect("doctree-resolved", partial(_index_the_page, index))
    names: set[str] = set()
    app.connect("html-page-context", lambda _, name, *__: names.add(name))
    app.connect("html-page-context", _finish_body, priority=900)
    app.connect("build-finished", partial(_finish_assets, index, names))
    return {"parallel_read_safe": True, "parallel_write_safe": True}


def _add_static_folder_and_logo(app: Sphinx, config: Config) -> None:
    config.html_static_path.append(str(Path(__file__).parent / "static"))
    emblem = str(Path(__file__).parent / "static" / "favicon.svg")
    config.html_favicon, config.html_logo = (
        config.html_favicon or emblem,
        config.html_logo or emblem,
    )
    logo = {"text": escape(str(config.html_title)), "alt_text": ""}
    config.html_theme_options.setdefault("logo", logo)


def _decode_pictures_names(app: Sphinx, tree: nodes.document) -> None:
    """Markdown has made addresses of them, in which an umlaut or a space is written with %."""
    for image in tree.findall(nodes.image):
        if ":" not in image["uri"]:
            image["uri"] = unquote(image["uri"])


def _fetch_photographs_late(app: Sphinx, tree: nodes.document) -> None:
    for image in tree.findall(nodes.image):
        if image["uri"].lower().endswith((".jpg", ".jpeg")):
            image["loading"] = "lazy"
            image["classes"].append("exo-photograph")


def _mark_the_front_page(app: Sphinx, tree: nodes.document) -> None:
    """Its first list becomes a row of cards."""
    if app.env.docname == app.config.root_doc:
        for kind, name in [(nodes.section, "exo-front"), (nodes.bullet_list, "exo-doors")]:
            if first := tree.next_node(kind):
                first["classes"].append(name)


def _follow_markers(app: Sphinx, tree: nodes.document) -> None:
    for comment in list(tree.findall(nodes.raw)):
        if not (found := _MARKER.fullmatch(comment.astext())):
            continue
        below, section = comment.next_node(descend=False, siblings=True), comment.parent
        if found[1] in _BLOCKS and isinstance(below, nodes.Element):
            below["classes"].append(_BLOCKS[found[1]])
        elif found[1] in _SECTIONS:
            section["classes"].append(_SECTIONS[found[1]])
        section.remove(comment)
        if found[1] == "deeper":
            opening = f'<details class="exo-deeper"><summary>{escape(tr("Open this section"))}'
            section.insert(1, nodes.raw("", f"{opening}</summary>", format="html"))
            section.append(nodes.raw("", "</details>", format="html"))


def _mark_what_is_still_english(app: Sphinx, tree: nodes.document) -> None:
    """So that a screen reader pronounces it rightly."""
    for block in tree.findall(nodes.paragraph):
        if language() is not ENGLISH and block.astext().endswith(STILL_ENGLISH):
            block["classes"] += ["language-en", "exo-untranslated"]


def _tie_numbers_to_words(app: Sphinx, tree: nodes.document) -> None:
    prose = nodes.paragraph | nodes.strong | nodes.inline
    for text in list(tree.findall(nodes.Text)):
        if isinstance(text.parent, prose) and (changed := tied(text)) != text:
            text.parent.replace(text, nodes.Text(changed))


def _name_the_places(app: Sphinx, tree: nodes.document) -> None:
    finding.name_paragraphs(tree)
    if Path(app.env.docname).name == "glossary":
        finding.add_letters(tree)


def _index_the_page(index: finding.Index, app: Sphinx, tree: nodes.document, name: str) -> None:
    index[name] = finding.indexed(tree)


def _finish_body(app: Sphinx, name: str, _template: str, context: Any, _tree: Any) -> None:
    if "body" in context:
        top = "../" * name.count("/")
        context["body"] = pages.slimmed(context["body"], Path(app.outdir) / "_images", top)
        context["body"] = pages.with_hanging_code(context["body"])
        if name == app.config.root_doc:
            context["body"] = offline.with_button(context["body"], top)
        if chapter := downloads.offers(Path(app.srcdir).resolve()).get(name):
            page, links = chapter
            context["body"] = pages.with_tools(context["body"], page)
            context["body"] += pages.download_line(top, links)
    # myst-nb embeds every widget's saved state, which no script on this site reads.
    scripts = context.get("script_files", [])
    scripts[:] = [each for each in scripts if "widget-state" not in each.attributes.get("type", "")]


def _finish_assets(
    index: finding.Index, names: set[str], app: Sphinx, error: Exception | None
) -> None:
    if error or app.builder.format != "html":
        return
    site = Path(app.outdir)
    (site / "_static" / "palette.css").write_text(
        f'html{{{css_variables(ROLES | LIGHT)}}}html[data-theme="dark"]{{{css_variables(DARK)}}}'
    )
    offline.write_scripts(site, str(app.config.html_title), app.config.root_doc)
    written = [site / f"{name}.html" for name in names]
    written = [page for page in written if page.is_file()]
    equations.write_font(site, written)
    theme.trim(site, written)
    for page in written:
        text = pages.guarded(pages.with_themes_words(page.read_text("utf-8"), app.config.author))
        scripts = finding.SCRIPTS if page == site / "search.html" else ""
        page.write_text(pages.with_search(text, scripts), "utf-8")
    finding.write_index({x: index[x] for x in app.env.collect_relations() if x in index}, site)
    for picture in (site / "_images").glob("*.svg"):
        picture.write_text(with_dark_theme(pictures.compact(picture.read_text("utf-8"))), "utf-8")
