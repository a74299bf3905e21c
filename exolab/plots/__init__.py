"""The book's plot style, and the plots that it draws again and again.

Each plot goes on the axes `ax` if given, and otherwise in a new figure. The colours STAR, PLANET,
DATA and MODEL mean the same everywhere in the book.
"""

from exolab.plots import _sheet_files as _sheet_files  # for the commands
from exolab.plots import _velocity_plots as _velocity_plots
from exolab.plots._light_curve_plots import fitted_transit, light_curve
from exolab.plots._periodograms import periodogram
from exolab.plots._style import DATA, GUIDE, MODEL, PLANET, STAR, use_style
from exolab.plots._velocity_plots import fitted_orbit, folded, velocities
from exolab.plots._vetting_sheet import vetting_sheet

__all__ = [
    "DATA",
    "GUIDE",
    "MODEL",
    "PLANET",
    "STAR",
    "fitted_orbit",
    "fitted_transit",
    "folded",
    "light_curve",
    "periodogram",
    "use_style",
    "velocities",
    "vetting_sheet",
]
