"""Graphs to be read with a ruler. Their lengths are millimetres on the printed page."""

import base64
import math
from collections.abc import Iterator, Mapping
from html import escape
from typing import Any

import numpy as np

from exolab._core.language import localised
from exolab._core.wording import Refusal, about
from exolab._teaching.plans import GraphPaper, Scale
from exolab._web.palette import LIGHT, ROLES, with_dark_theme
from exolab.exercises._engine import evaluate, in_unit, unit_named

ON_PAPER, ON_A_SCREEN = 3.3, 5.2  # the height of the letters
_MOST_CM = (16, 20)  # across and up, on both A4 and Letter
_SMALL_SQUARE = 2
_MANY_DOTS = 400
_DIGIT = 0.62  # its width, in ems


def picture(graph: GraphPaper, values: Mapping[str, Any], with_curve: bool, em: float) -> str:
    width, height = (_length(*each) for each in zip((graph.x, graph.y), _MOST_CM, strict=True))
    marks = [*_grid(width, height), *_labels(graph, width, height, em)]
    names = {**values, "noise": lambda like: np.random.default_rng(1).normal(size=len(like))}
    if graph.data:
        table = evaluate(graph.data, values)
        names |= {name: table[name] for name in getattr(table, "colnames", [])}
    if graph.y.formula:
        names["x"] = x = in_unit(evaluate(graph.x.formula, names), graph.x.unit, "x")
        dots = _places(graph, x, evaluate(graph.y.formula, names))
        size = 0.7 if len(dots) > _MANY_DOTS else 1.1
        marks.append(_path("".join(f"M{x}h0" for x in dots), LIGHT["ink"], size))
    with about("curve"):
        lines = [_places(graph, *line) for line in _lines(graph, names)]
    marks += [_path("M" + "L".join(x), ROLES["model"], 0.5) for x in lines if with_curve]
    box = (-5.4 * em, -height - 0.8 * em, width + 7.6 * em, height + 4 * em)
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{" ".join(f"{x:g}" for x in box)}" '
        f'width="{box[2]:g}mm" height="{box[3]:g}mm" font-family="system-ui, sans-serif" '
        f'font-size="{em}" text-anchor="middle" style="fill:{LIGHT["ink"]}">'
        f"{''.join(marks)}</svg>"
    )
    source = base64.b64encode(with_dark_theme(svg).encode()).decode()
    return f'<img src="data:image/svg+xml;base64,{source}" alt="{escape(graph.description)}">'


def _lines(graph: GraphPaper, names: dict[str, Any]) -> Iterator[tuple[Any, Any]]:
    t, (across, up) = np.linspace(0, 1, 400), (unit_named(x.unit) for x in (graph.x, graph.y))
    if graph.curve:
        x = np.interp(t, [0, 1], graph.x.range) * across
        yield x, evaluate(graph.curve, names | {"x": x})
    for path in graph.paths:
        if not (isinstance(pair := evaluate(path, {"t": t}), tuple) and len(pair) == 2):
            raise Refusal(f'{path!r} is no path. Give x and y, as in "3, 10 * t"')
        yield (pair[0] + 0 * t) * across, (pair[1] + 0 * t) * up


def _length(scale: Scale, most: int) -> float:
    if len(scale.range) != 2 or scale.per_cm <= 0 or scale.range[0] >= scale.range[1]:
        raise Refusal(f"{scale.label}: write range = [lowest, highest], and a per_cm above zero")
    if (cm := round((scale.range[1] - scale.range[0]) / scale.per_cm, 6)) > most:
        raise Refusal(f"{scale.label}: {cm:g} cm is more than the page's {most}. Raise per_cm")
    return 10 * cm


def _places(graph: GraphPaper, x: Any, y: Any) -> list[str]:
    """Of the points that are on the paper."""
    shares = []
    for scale, values, name in [(graph.x, x, "x"), (graph.y, y, "y")]:
        plain, (low, high) = in_unit(values, scale.unit, name).value, scale.range
        inside = (low <= plain) & (plain <= high)
        shares.append(np.where(inside, 10 * (plain - low) / scale.per_cm, np.nan))
    if np.ndim(shares[0]) != 1 or np.shape(shares[0]) != np.shape(shares[1]):
        raise Refusal("x must be a row of values, as from linspace, and y one for each")
    if not (places := [f"{a:.2f} {-b:.2f}" for a, b in zip(*shares, strict=True) if a + b >= 0]):
        raise Refusal("none of its points lies within the two ranges. Check them, and the units")
    return places


def _path(steps: str, colour: str, width: float, opacity: float = 1) -> str:
    pen = f"fill:none;stroke:{colour};stroke-width:{width};stroke-linecap:round;opacity:{opacity}"
    return f'<path d="{steps}" style="{pen}"/>'


def _grid(width: float, height: float) -> Iterator[str]:
    # Pale and not thin, since printers thicken a hairline.
    for step, opacity in [(_SMALL_SQUARE, 0.22), (10, 0.6)]:
        lines = [f"M{x:g} 0V{-height:g}" for x in np.arange(0, width + 0.01, step)]
        lines += [f"M0 {-y:g}H{width:g}" for y in np.arange(0, height + 0.01, step)]
        yield _path("".join(lines), LIGHT["muted"], 0.15, opacity)


def _labels(graph: GraphPaper, width: float, height: float, em: float) -> Iterator[str]:
    def text(place: str, words: str) -> str:
        return f"<text {place}>{escape(words)}</text>"

    across, up = _numbers(graph.x, width), _numbers(graph.y, height)
    every = math.ceil(_DIGIT * em * (max(map(len, across)) + 0.3) / 10)
    # Zero is among the numbers that are kept, if it is on the axis.
    for cm in range(across.index("0") % every if "0" in across else 0, len(across), every):
        yield text(f'x="{10 * cm}" y="{1.35 * em:g}"', across[cm])
    for cm, number in enumerate(up):
        yield text(f'x="-1.2" y="{0.35 * em - 10 * cm:g}" text-anchor="end"', number)
    yield text(f'x="{width / 2}" y="{2.8 * em:g}"', graph.x.label)
    yield text(
        f'transform="translate({-4.4 * em:g} {em - height / 2:g}) rotate(-90)"', graph.y.label
    )


def _numbers(scale: Scale, length: float) -> list[str]:
    values = (scale.range[0] + cm * scale.per_cm for cm in range(int(length // 10) + 1))
    return [localised(f"{round(value, 9) + 0:.9g}").replace("-", "−") for value in values]
