"""The frame of a page that needs no other file: a sheet, a student's feedback, or the summary."""

import base64
from functools import cache
from html import escape
from pathlib import Path

from exolab._core.language import language
from exolab._core.wording import printable
from exolab._web.mathml import maths_font
from exolab._web.palette import DARK, GUESS, LIGHT, ROLES, css_variables

MARK = '<meta name="generator" content="exolab">'

_PACKAGE = Path(__file__).parent.parent


def page(title: str, body: str, script: str = "") -> str:
    """`title` is text, and `body` is HTML. The page may load nothing from anywhere."""
    scripts = "script-src 'unsafe-inline';" * bool(script)
    return (
        f'<!doctype html>\n<html lang="{language().code}">'
        f'<head><meta charset="utf-8">{MARK}'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        '<meta http-equiv="Content-Security-Policy" content="default-src \'none\'; img-src data:; '
        f"font-src data:; style-src 'unsafe-inline'; {scripts}\">"
        f'<title>{escape(title)}</title><link rel="icon" href="data:,"></head>'
        f"<body><main>{body}</main><style>{_style()}{_font() * ('<math' in body)}</style>"
        + f'<script type="module">{script}</script>' * bool(script)
        + "</body></html>\n"
    )


def card(content: str) -> str:
    return f'<section class="exolab"><div class="exo-card">{content}</div></section>'


def entry_box(text: str) -> str:
    """Someone's text, as text."""
    lines = "\n".join(map(printable, text.expandtabs(4).splitlines()))
    return f'<div class="exo-entry">{escape(lines)}</div>' * bool(text)


@cache
def _style() -> str:
    sheets = ["_web/widget.css", "_web/card.css", "homework/js/page.css"]
    return (
        f":root{{{css_variables(ROLES | LIGHT)}--exo-guess:{GUESS}}}"
        "@media screen and (prefers-color-scheme:dark)"
        f"{{:root{{color-scheme:dark;{css_variables(DARK)}}}}}"
        + "".join((_PACKAGE / name).read_text("utf-8") for name in sheets)
    )


@cache
def _font() -> str:
    font = base64.b64encode(maths_font()).decode()
    return f'@font-face{{font-family:"Book maths";src:url(data:font/woff;base64,{font})}}'
