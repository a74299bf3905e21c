"""The book's colours and plot style."""

import matplotlib.pyplot as plt
from matplotlib.figure import Figure

from exolab._web.figures import STYLE, localise_ticks
from exolab._web.palette import LIGHT, ROLES, with_dark_theme

STAR, PLANET, DATA, MODEL = (ROLES[role] for role in ("star", "planet", "data", "model"))
GUIDE = LIGHT["muted"]


def use_style() -> None:
    """Draw every later figure in the book's style, as a sharp vector picture in a notebook."""
    plt.switch_backend(plt.get_backend())  # a notebook's backend resets the style when it loads
    plt.rcParams.update(STYLE)
    localise_ticks()
    if "inline" in plt.get_backend():
        from IPython.core.getipython import get_ipython
        from matplotlib_inline.backend_inline import set_matplotlib_formats

        set_matplotlib_formats("svg")  # type: ignore[no-untyped-call]
        if (shell := get_ipython()) and shell.display_formatter:
            formatter = shell.display_formatter.formatters["image/svg+xml"]
            as_svg = formatter.lookup_by_type(Figure)
            formatter.for_type(
                Figure, lambda figure: (svg := as_svg(figure)) and with_dark_theme(svg)
            )
