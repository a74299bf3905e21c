"""An exercise's graph as a PNG, on a grid fine enough to read values from.

Every student has one of their own, and matplotlib would take twenty times as long over each.
"""

import io
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from exolab._core.language import localised
from exolab.exercises._engine import Graph

_WIDTH, _HEIGHT = 1000, 600
_LEFT, _TOP, _RIGHT, _BOTTOM = 150, 14, 975, 510
_INK, _CURVE, _COARSE, _FINE, _PAPER = 20, 110, 165, 220, 255  # greys


class _Scale(NamedTuple):
    """Values from `low` to `high` lie on the pixels from `start` to `end`."""

    low: float
    high: float
    start: int
    end: int

    def pixels(self, values: object) -> list[float]:
        share = (np.asarray(values) - self.low) / (self.high - self.low)
        return (self.start + share * (self.end - self.start)).tolist()

    def lines(self) -> list[tuple[int, str]]:
        """Where each line of the grid lies, and its label. Most have none."""
        rough = (self.high - self.low) / 8
        power = int(np.floor(np.log10(rough)))
        size = next(each for each in (1, 2, 5, 10) if each * 10.0**power >= rough)
        between = 4 if size == 2 else 5
        step, decimals = size * 10.0**power / between, max(0, -power - (size == 10))
        counts = range(int(np.ceil(self.low / step)), int(np.floor(self.high / step)) + 1)
        labels = (f"{n * step:.{decimals}f}".replace("-", "−") * (n % between == 0) for n in counts)
        places = self.pixels([n * step for n in counts])
        return [
            (round(place), localised(label)) for place, label in zip(places, labels, strict=True)
        ]


def graph_picture(graph: Graph, data: dict[str, list[float]]) -> bytes:
    curve = data.get("curve", [])
    across, up = (
        _scale(data["x"], 0.03, _LEFT, _RIGHT),
        _scale(data["y"] + curve, 0.07, _BOTTOM, _TOP),
    )
    picture = Image.new("L", (_WIDTH, _HEIGHT), _PAPER)
    pen = ImageDraw.Draw(picture)

    def write(text: str, x: float, y: float, to_the_left: float = 0.5, turn: int = 0) -> None:
        letters = _lettering(text).rotate(turn, expand=True)
        if letters.height > _TOP + _BOTTOM:  # a long label is narrowed, so that none is cut off
            letters = letters.resize((letters.width, _TOP + _BOTTOM))
        corner = round(x - to_the_left * letters.width), round(y - letters.height / 2)
        picture.paste(_INK, corner, letters)

    columns, rows = across.lines(), up.lines()
    for labelled, grey in ((False, _FINE), (True, _COARSE)):
        for x in (x for x, label in columns if bool(label) == labelled):
            pen.line((x, _TOP, x, _BOTTOM), grey, 1 + labelled)
        for y in (y for y, label in rows if bool(label) == labelled):
            pen.line((_LEFT, y, _RIGHT, y), grey, 1 + labelled)
    for x, label in (each for each in columns if each[1]):
        write(label, x, _BOTTOM + 24)
    for y, label in (each for each in rows if each[1]):
        write(label, _LEFT - 8, y, to_the_left=1)
    write(graph.x.label, (_LEFT + _RIGHT) / 2, _HEIGHT - 22)
    write(graph.y.label, 20, (_TOP + _BOTTOM) / 2, turn=90)

    along = across.pixels(np.linspace(min(data["x"]), max(data["x"]), len(curve)))
    pen.line(list(zip(along, up.pixels(curve), strict=True)), _CURVE, 3)
    radius = 5 if len(data["x"]) < 150 else 3
    for dot_x, dot_y in zip(across.pixels(data["x"]), up.pixels(data["y"]), strict=True):
        x, y = round(dot_x), round(dot_y)
        pen.ellipse((x - radius, y - radius, x + radius, y + radius), _INK)
    content = io.BytesIO()
    picture.convert("P").save(content, "png", compress_level=3)  # twice as fast with a palette
    return content.getvalue()


def _scale(values: list[float], margin: float, start: int, end: int) -> _Scale:
    extra = margin * (max(values) - min(values)) or 1
    return _Scale(min(values) - extra, max(values) + extra, start, end)


@lru_cache(maxsize=1000)
def _lettering(text: str) -> Image.Image:
    letters = Image.new("L", (int(_font().getlength(text)) + 2, 34))
    ImageDraw.Draw(letters).text((1, 17), text, 255, _font(), "lm")
    return letters


@cache
def _font() -> ImageFont.FreeTypeFont:
    import matplotlib

    return ImageFont.truetype(Path(matplotlib.get_data_path(), "fonts/ttf/DejaVuSans.ttf"), 27)
