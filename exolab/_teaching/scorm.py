"""Packs each chapter for a school's platform, as SCORM 1.2. js/scorm.js talks to the platform."""

import hashlib
import posixpath
import re
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote, urljoin

from bs4 import BeautifulSoup

from exolab._core.course import Course, using
from exolab._core.wording import Refusal
from exolab._files import outline
from exolab._files.record import Record, digest
from exolab._files.writing import write_whole, zipped
from exolab._teaching.projector import JS
from exolab._teaching.simulator_files import head_of
from exolab._web.bundle import as_javascript, bundle
from exolab.lessons import _front

RECORD = ".exolab-scorm.json"
_FILE = re.compile(r'(?<=[=:]")(?:\.\./)*(_(?:static|images)/[^"?]+)[^"]*')
_IN_A_SHEET = re.compile(r"""(?:url\(|@import )["']?([\w./-]+\.(?:css|woff))""")
# The chapter's progress comes from the page around it, and never from the browser's own store.
_OPENING = """
window.exolabUnsaved = JSON.parse(parent.exolabResumed ?? '{"version":1,"exercises":{}}');
addEventListener("exolab-progress", () => {
  parent.exolabResumed = JSON.stringify(exolabUnsaved);
  parent.exolabSave?.(JSON.stringify(exolabUnsaved.exercises));
});
"""
_FRAME_STYLE = (
    "body{display:flex;flex-direction:column;height:100vh;margin:0}iframe{flex:1;border:0}"
    "p{margin:0;background:#ffe9b8;font:1rem system-ui}p:not(:empty){padding:.6em}"
)
_MANIFEST = """<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="{name}" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course"><organization identifier="course"><title>{title}</title>
    <item identifier="chapter" identifierref="page"><title>{title}</title></item>
  </organization></organizations>
  <resources><resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
    {files}
  </resource></resources>
</manifest>
"""


def check_before_building(course: Course, out: Path) -> None:
    if out.resolve().is_relative_to(course.book.resolve()):
        raise Refusal(f"the packages cannot go inside {course.book}. Give --out another folder")
    out.mkdir(parents=True, exist_ok=True)
    ours = Record.load(out / RECORD).files
    for path in (out / _file_name(chapter.page) for chapter in outline.chapters(course)):
        if path.exists() and not (path.is_file() and digest(path) == ours.get(path.name)):
            raise Refusal(f"{path} exists, and is not as exolab left it. Give --out a new folder")


def write(course: Course, site: Path, out: Path) -> int:
    """Returns the number of packages."""
    record, address = Record.load(out / RECORD), outline.config(course)["exolab"]["address"]
    with using(course):
        stops = _front._stops()
        for stop in stops:
            write_whole(path := out / _file_name(stop["page"]), _package(stop, site, address))
            record.files[path.name] = digest(path)
            record.save()
    return len(stops)


def _file_name(page: str) -> str:
    return f"{page.replace('/', '-')}.zip"


def _package(stop: dict[str, Any], site: Path, address: str) -> bytes:
    built = BeautifulSoup((site / f"{stop['page']}.html").read_text("utf-8"), "html.parser")
    own = address and f"{address.rstrip('/')}/{quote(stop['page'])}.html"
    title, page = _alone(built, own)
    names = [unquote(x) for x in _FILE.findall(page)]
    for name in names:  # it grows, as style sheets name their fonts
        sheet = (site / name).read_text("utf-8") if name.endswith(".css") else ""
        wanted = (posixpath.normpath(f"{name}/../{x}") for x in _IN_A_SHEET.findall(sheet))
        names += [x for x in wanted if x not in names and (site / x).is_file()]
    given = as_javascript({"title": title, "page": stop["page"], "pieces": stop["pieces"]})
    launcher = (
        f"{head_of(title)}<style>{_FRAME_STYLE}</style></head><body>"
        f'<script type="module">window.exolabChapter={given};\n'
        f"{bundle(JS / 'scorm.js')}</script></html>"
    )
    files = {"index.html": launcher.encode(), "chapter.html": _FILE.sub(r"\1", page).encode()}
    files |= {name: (site / name).read_bytes() for name in names if (site / name).is_file()}
    manifest = _MANIFEST.format(
        name=f"exolab-{hashlib.sha256(stop['page'].encode()).hexdigest()[:12]}",
        title=escape(title),
        files="".join(f'<file href="{quote(name)}"/>' for name in files),
    )
    return zipped([("imsmanifest.xml", manifest), *files.items()])


def _alone(built: BeautifulSoup, address: str) -> tuple[str, str]:
    """The chapter's title, and its page without the rest of the site."""
    (article,) = built.select("article.bd-article")
    for tag in article.select(".exo-download, .exo-page-tools > a, .headerlink"):
        tag.decompose()
    for link in article.select("a[href]:not([href^='#'])"):
        if address or "://" in str(link["href"]):
            link["href"], link["target"] = urljoin(address, str(link["href"])), "_blank"
        else:
            link.unwrap()
    title = article.select("h1")[0].text
    # The first script guards against blocked storage.
    head = built.select("head > script:first-child, link[rel=stylesheet], script[src*='/book.js']")
    credit = "".join(map(str, built.select(".extra_footer")))
    return title, (
        f"{head_of(title)}<script>{_OPENING}</script>{''.join(map(str, head))}</head>"
        '<body><main class="bd-main"><div class="bd-content"><div class="bd-article-container">'
        f'{article}<footer class="prev-next-footer">{credit}</footer></div></div></main></html>'
    )
