"""How the book's figures look, whether they are plots, stills or graphs on a sheet."""

from functools import cache
from typing import Any

from cycler import cycler

from exolab._core.language import ENGLISH, language, localised
from exolab._web.palette import LIGHT, ROLES

STYLE: dict[Any, Any] = {
    "figure.figsize": (5.2, 3.1),
    "figure.constrained_layout.use": True,
    "figure.facecolor": LIGHT["paper"],
    "font.size": 13,
    "text.color": LIGHT["ink"],
    "axes.facecolor": LIGHT["paper"],
    "axes.edgecolor": LIGHT["muted"],
    "axes.labelcolor": LIGHT["ink"],
    "axes.titlesize": "medium",
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-5, 8),
    "axes.prop_cycle": cycler(color=[ROLES[x] for x in ("data", "model", "planet", "star")]),
    "grid.color": LIGHT["grid"],
    "xtick.color": LIGHT["muted"],
    "ytick.color": LIGHT["muted"],
    "lines.linewidth": 2,
    "legend.frameon": False,
    "legend.fontsize": "medium",
    "legend.handlelength": 1.4,
    "legend.columnspacing": 1,
    "svg.hashsalt": "exolab",
    "savefig.dpi": 150,
}


def localise_ticks() -> None:
    """Give every axis the language's decimal sign. Call it before drawing."""
    if language() is not ENGLISH:
        _wrap_formatter()


@cache
def _wrap_formatter() -> None:
    """matplotlib's own setting for this needs the language to be installed on the computer."""
    from matplotlib.ticker import Formatter

    plain = Formatter.format_ticks

    def format_ticks(self: Formatter, values: Any) -> list[str]:
        labels = map(localised, map(str, plain(self, values)))
        return [x.replace(",", "{,}") if "$" in x else x for x in labels]

    Formatter.format_ticks = format_ticks  # type: ignore[method-assign]
