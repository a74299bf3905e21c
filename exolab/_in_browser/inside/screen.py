"""Sends what a cell prints, draws and displays to the page."""

import io
import sys
from collections.abc import Callable
from typing import Any

from exolab._core.language import tr, tr_later
from exolab._in_browser.inside.interacting import controls_of

_MOST_CHARACTERS, _MOST_PICTURES = 20_000, 12  # a widget counts as a picture
CUT = tr_later("The rest is left out, because there is too much to show.")
_FOR_A_NOTEBOOK = tr_later(
    "This control needs a notebook. Use “Open as a notebook”, at the top of the page."
)


class PageScreen(io.TextIOBase):
    """It takes the place of stdout too. No object's HTML is ever used."""

    def __init__(self) -> None:
        self.send: Callable[..., None] = lambda **message: None
        self._cell: int | None = None
        self._characters = self._pictures = 0
        self._widgets: list[Any] = []
        self._is_from_page = False

    def turn_to(self, cell: int | None) -> None:
        self._cell, self._characters, self._pictures = cell, 0, 0
        self._put("begin")

    def write(self, text: str) -> int:
        room = _MOST_CHARACTERS - self._characters
        self._characters += len(text)
        if room > 0 and text:
            self._put("text", text=text[:room])
        if 0 <= room < len(text):
            self._put("note", text=tr(CUT))
        return len(text)

    def show(self, *values: Any, **options: Any) -> None:
        for value in values:
            if _is_a(value, "exolab._web.widget", "PageWidget"):
                self._show_widget(value)
            elif _is_a(value, "ipywidgets", "interactive") and (controls := controls_of(value)):
                if self._has_room():
                    self._put("interact", **controls)
            elif _is_a(value, "ipywidgets", "Widget"):
                if self._has_room():
                    self._put("note", text=tr(_FOR_A_NOTEBOOK))
            elif _is_a(value, "matplotlib.figure", "Figure"):
                self._show_figure(value)
            elif _is_a(value, "astropy.units", "Quantity"):
                self.write(f"{value}\n")
            elif _is_a(value, "IPython.display", "TextDisplayObject"):
                self.write(f"{value.data}\n")
            elif not _is_drawn(value):
                self.write(f"{value!r}\n")

    def finish(self) -> None:
        if plt := sys.modules.get("matplotlib.pyplot"):
            for number in plt.get_fignums():
                self._show_figure(plt.figure(number))

    def follow(self, widget: int, changes: dict[str, Any]) -> None:
        """The reader has moved a control."""
        self._is_from_page = True
        try:
            self._widgets[widget].set_state(changes)
        finally:
            self._is_from_page = False

    def _put(self, kind: str, **content: Any) -> None:
        if self._cell is not None:
            self.send(kind=kind, cell=self._cell, **content)

    def _show_figure(self, figure: Any) -> None:
        from exolab._in_browser.inside.figures import described

        if plt := sys.modules.get("matplotlib.pyplot"):
            plt.close(figure)
        if self._has_room() and self._cell is not None:
            self._put("picture", **described(figure))

    def _has_room(self) -> bool:
        self._pictures += 1
        if self._pictures == _MOST_PICTURES + 1:
            self._put("note", text=tr(CUT))
        return self._pictures <= _MOST_PICTURES

    def _show_widget(self, widget: Any) -> None:
        if not self._has_room():
            return
        number = len(self._widgets)
        self._widgets.append(widget)

        def tell_page(change: Any) -> None:
            if not self._is_from_page:
                self.send(kind="traits", widget=number, changes=widget.get_state(change.name))

        widget.observe(tell_page, names=list(widget.keys))
        self._put("widget", widget=number, state=widget.get_state())


def _is_a(value: Any, module: str, name: str) -> bool:
    """Without importing the module, which would download it."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def _is_drawn(value: Any) -> bool:
    """What plt.plot and its like return is in the figure, and means nothing as text."""
    first = value[0] if isinstance(value, list | tuple) and value else value
    return _is_a(first, "matplotlib.artist", "Artist")
