"""The script of the projector's view, and the QR codes that lead from it into the book."""

import io
from collections.abc import Mapping
from pathlib import Path
from urllib.parse import quote

import segno

from exolab._core.course import Course
from exolab._files import outline
from exolab._web.bundle import page_script
from exolab._web.widget import shared_styles
from exolab.lessons import _pieces

JS = Path(__file__).parent / "js"


def write(course: Course, site: Path, folder: str) -> None:
    """`folder` leads from the top of the site to the book's pages."""
    style = "".join([*shared_styles(), (JS / "present.css").read_text("utf-8")])
    given = {"style": style, "codes": _codes(_addresses(course, folder), site)}
    code = page_script(JS / "present.js", exolabProjector=given)
    (site / "_static" / "present.js").write_text(code, "utf-8")


def _addresses(course: Course, folder: str) -> dict[str, str]:
    """Of the front page, of each chapter, and of each piece, whose key begins with #."""
    if not (top := outline.config(course)["exolab"]["address"].rstrip("/")):
        return {}
    found = {"": f"{top}/"}
    for chapter in outline.chapters(course):
        page = found[chapter.page] = f"{top}/{quote(folder + chapter.page)}.html"
        for name in chapter.shows:
            found.setdefault(f"#{name}", f"{page}#task={_pieces.SAVED_AS}{quote(name)}")
    return found


def _codes(addresses: Mapping[str, str], site: Path) -> dict[str, dict[str, str]]:
    codes = {}
    for number, (key, address) in enumerate(addresses.items()):
        picture, name = io.BytesIO(), f"_static/qr-{number}.svg"
        # The least error correction gives the largest squares, which the back row needs.
        segno.make_qr(address, error="L").save(picture, kind="svg", light="#fff", omitsize=True)
        (site / name).write_bytes(picture.getvalue())
        codes[key] = {"address": address.partition("#")[0], "picture": name}
    return codes
