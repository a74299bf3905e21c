"""Each simulator as one file that needs no other, for a frame in a school's own page."""

from html import escape
from pathlib import Path

from exolab import simulators
from exolab._core.language import language
from exolab._web.sharing import without_repeats
from exolab.simulators.kit import Simulator

_FOLLOW_THE_THEME = """{
const root = document.documentElement, dark = matchMedia("(prefers-color-scheme: dark)");
(dark.onchange = () => (root.dataset.theme = dark.matches ? "dark" : "light"))();
}"""


def write(site: Path) -> None:
    (site / "sim").mkdir(exist_ok=True)
    for kind in (getattr(simulators, name) for name in simulators.__all__):
        if isinstance(kind, type) and issubclass(kind, Simulator) and hasattr(kind, "_name"):
            (site / "sim" / f"{kind._name}.html").write_text(page(kind()), "utf-8")


def page(simulator: Simulator) -> str:
    body = without_repeats(simulator._page_html(still=False), {})
    simulator.close()
    return f"{head_of(simulator._name)}</head><body data-alone><main>{body}</main></html>"


def head_of(title: str) -> str:
    """The start of a page that has no site around it."""
    return (
        f'<!doctype html><html lang="{language().code}"><head><meta charset="utf-8">'
        '<link rel="icon" href="data:,">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(title)}</title><script>{_FOLLOW_THE_THEME}</script>"
    )
