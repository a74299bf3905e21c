"""A matplotlib backend whose `show` puts the figures in the page."""

import io
from typing import Any

from matplotlib.backends.backend_svg import FigureCanvasSVG as FigureCanvas

from exolab._core.language import tr
from exolab._web.palette import with_dark_theme

__all__ = ["FigureCanvas", "described", "show"]

_MOST_SHAPES = 20_000  # the page itself lays out a picture's shapes, and would freeze on many more


def show(*arguments: Any, **options: Any) -> None:
    from exolab._in_browser.inside.jobs import SCREEN

    SCREEN.finish()


def described(figure: Any) -> dict[str, str]:
    """The picture, and words for those who cannot see it."""
    for ax in figure.axes:
        dots = sum(len(x.get_xdata()) for x in ax.lines) + len(ax.patches)
        dots += sum(max(len(x.get_offsets()), len(x.get_paths())) for x in ax.collections)
        for each in [*ax.lines, *ax.collections, *ax.patches] if dots > _MOST_SHAPES else []:
            each.set_rasterized(True)
    svg = io.StringIO()
    figure.savefig(svg, format="svg", bbox_inches="tight", metadata={"Date": None})
    labels = (
        tr(
            "{y} against {x}",
            y=ax.get_ylabel() or tr("values"),
            x=ax.get_xlabel() or tr("the same axis"),
        )
        for ax in figure.axes
        if ax.axison
    )
    alt = tr("A graph of {axes}.", axes="; ".join(labels))
    return {"svg": with_dark_theme(svg.getvalue()), "alt": alt}
