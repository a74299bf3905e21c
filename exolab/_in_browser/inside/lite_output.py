"""Keeps a loop that prints or displays from freezing JupyterLite, which lays out each message."""

import time
from typing import Any

from exolab._core.language import tr
from exolab._in_browser.inside.screen import CUT

_AT_ONCE = 100  # so many writes of a cell go out as they come. Later ones are gathered
_GATHER_SECONDS = 0.25
_MOST_CHARACTERS, _MOST_DISPLAYS = 100_000, 200
_FRAME_SECONDS = 1 / 30  # an animation may go on for ever, but no faster than it can be shown


class Throttle:
    def __init__(self, kernel: Any) -> None:
        """`kernel` is the module pyodide_kernel."""
        self._begin()
        self._out = kernel.stdout_stream
        for stream in (kernel.stdout_stream, kernel.stderr_stream):
            stream.write = lambda text, stream=stream: self._write(stream, text)
            stream.flush = self._send_if_due
        shell, publisher = kernel.ipython_shell, kernel.ipython_shell.display_pub
        self._publish, self._clear = publisher.publish, publisher.clear_output
        publisher.publish, publisher.clear_output = self._display, self._start_again
        shell.events.register("pre_execute", self._begin)
        shell.events.register("post_execute", self._send)

    def _begin(self) -> None:
        self._waiting: dict[Any, list[str]] = {}
        self._writes = self._characters = self._displays = 0
        self._sent = 0.0

    def _write(self, stream: Any, text: str) -> int:
        room = _MOST_CHARACTERS - self._characters
        self._characters += len(text)
        if room >= 0:
            kept = text if len(text) <= room else f"{text[:room]}\n{tr(CUT)}\n"
            self._waiting.setdefault(stream, []).append(kept)
            self._writes += 1
        self._send_if_due()
        return len(text)

    def _send_if_due(self) -> None:
        if self._writes <= _AT_ONCE or time.monotonic() - self._sent > _GATHER_SECONDS:
            self._send()

    def _send(self) -> None:
        waiting, self._waiting, self._sent = self._waiting, {}, time.monotonic()
        for stream, texts in waiting.items():
            type(stream).write(stream, "".join(texts))

    def _display(self, *content: Any, **options: Any) -> None:
        self._send()
        if options.get("update"):
            time.sleep(_FRAME_SECONDS)
        else:
            self._displays += 1
        if self._displays <= _MOST_DISPLAYS:
            self._publish(*content, **options)
        elif self._displays == _MOST_DISPLAYS + 1:
            type(self._out).write(self._out, f"{tr(CUT)}\n")

    def _start_again(self, wait: bool = False) -> None:
        self._send()
        time.sleep(_FRAME_SECONDS)
        self._characters = self._displays = 0
        self._clear(wait)
