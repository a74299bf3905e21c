"""What the build changes in each finished page."""

import base64
import hashlib
import re
from html import escape
from pathlib import Path
from urllib.parse import quote

from exolab._core.language import tr
from exolab._web.sharing import LATE

_STILL = re.compile(r'<img src="data:image/svg\+xml;base64,([^"]+)"')
_PORTRAIT = 'class="exo-portrait"'
_AUTHOR = re.compile(r'(?<=<p class="component-author">)[^<]*')
_CODE = re.compile(r'(highlight-ipython3 [^>]*><div class="highlight"><pre>)(.*?</pre>)', re.DOTALL)
_LINE = re.compile(r"( *).*\n")
_SEARCH_SCRIPT = re.compile(
    r'<script src="(\.\./)*(_static/(searchtools|language_data|sphinx_highlight)|searchindex)'
    r'\.js[^"]*"></script>'
)
# The theme's scripts, its menu included, stop at the first error if storage is blocked.
_STORAGE_GUARD = (
    "<script>for(const x of['localStorage','sessionStorage'])try{window[x].length}catch{Object."
    "defineProperty(window,x,{value:{getItem:()=>null,setItem(){},removeItem(){}}})}</script>"
)


def slimmed(body: str, images: Path, top: str) -> str:
    """A still, a tall figure or a simulator's picture is fetched only by those who get to see it.

    `top` leads from the page to the top of the site.
    """

    def stored(name: str, content: bytes) -> str:
        path = images / name.format(hashlib.sha256(content).hexdigest()[:16])
        images.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
        return f"{top}_images/{path.name}"

    def still(found: re.Match[str]) -> str:
        return f'<img loading="lazy" src="{stored("still-{}.svg", base64.b64decode(found[1]))}"'

    def late(found: re.Match[str]) -> str:
        script = f"document.currentScript.picture={found[1]}"
        return f'{{fetchFrom:"{stored("picture-{}.js", script.encode())}"}}'

    body = LATE.sub(late, _STILL.sub(still, body))
    return body.replace(_PORTRAIT, f'{_PORTRAIT} loading="lazy"')


def with_hanging_code(body: str) -> str:
    """A line of Python that wraps must stay indented, or it would seem to leave its block."""

    def hung(line: re.Match[str]) -> str:
        indent = f' style="--by:{len(line[1])}ch"' * bool(line[1])
        return f'<span class="exo-hung"{indent}>{line[0]}</span>'

    return _CODE.sub(lambda code: code[1] + _LINE.sub(hung, code[2]), body)


def with_tools(body: str, page: str) -> str:
    """Under a chapter's title. static/book.js works the switch, and python.js may add a link."""
    words = escape(tr("Show the code"))
    switch = f'<label class="exo-code-switch"><input type="checkbox" checked> {words}</label>'
    tools = f'<div class="exo-page-tools" data-notebook="{escape(page)}">'
    if "data-model-answer" not in body:
        tools += switch if "cell_input" in body else ""
        tools += f'<a href="?present">{escape(tr("Present"))}</a>'
    return body.replace("</h1>", f"</h1>{tools}</div>", 1)


def download_line(top: str, links: dict[str, str]) -> str:
    offered = (f'<a href="{quote(top + x)}" download>{escape(y)}</a>. ' for x, y in links.items())
    note = escape(tr("To run a notebook on your computer, you need exolab installed."))
    return f'<p class="exo-download">{"".join(offered)}{note}</p>'


def with_themes_words(page: str, author: str) -> str:
    """The theme's own catalogues lack these, or have them wrong."""
    labels = {
        "Search this book...": tr("Search this book..."),
        "Toggle primary sidebar": tr("Open or close the menu"),
    }
    for theirs, ours in labels.items():
        page = page.replace(f'="{theirs}"', f'="{escape(ours)}"')
    return _AUTHOR.sub(lambda _: escape(tr("By {author}", author=author)), page)


def guarded(page: str) -> str:
    return page if _STORAGE_GUARD in page else page.replace("<head>", "<head>" + _STORAGE_GUARD, 1)


def with_search(page: str, scripts: str) -> str:
    """`scripts` take the place of Sphinx's search, which the theme loads on every page."""
    return _SEARCH_SCRIPT.sub("", page).replace("</head>", f"{scripts}</head>", 1)
