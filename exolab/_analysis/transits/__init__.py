"""From a light curve to a verdict on its strongest dip, in five stages."""

from dataclasses import replace

from astropy.table import Table

from exolab._analysis.reporting import Report, StarValue, in_suns
from exolab._analysis.transits.detrending.jumps import split_at_jumps
from exolab._analysis.transits.detrending.trend import longest_window, trend_of
from exolab._analysis.transits.fit import NoTransitError, fit_dips
from exolab._analysis.transits.fluxes import Fluxes
from exolab._analysis.transits.prepare import TransitInputs, prepare_curve
from exolab._analysis.transits.report import report_dip
from exolab._analysis.transits.results import TransitFit, TransitSearch
from exolab._analysis.transits.search import SHORTEST, search_between, search_near
from exolab._analysis.transits.vet import vet_dips
from exolab._core.wording import Progress

__all__ = [
    "SHORTEST",
    "Fluxes",
    "TransitFit",
    "TransitInputs",
    "TransitSearch",
    "analyse_light_curve",
    "longest_window",
    "prepare_curve",
    "report_on_light_curve",
    "search_between",
    "split_at_jumps",
    "trend_of",
]


def analyse_light_curve(
    table: Table, inputs: TransitInputs, progress: Progress | None = None
) -> TransitFit:
    """The first four stages. What the table's reader assumed comes first among the notes."""
    prepared = prepare_curve(table, inputs)
    fit = vet_dips(fit_dips(prepared, search_near(prepared, progress)))
    return replace(fit, notes=(*table.meta.get("notes", ()), *fit.notes))


def report_on_light_curve(
    table: Table, inputs: TransitInputs, star_radius: StarValue, progress: Progress
) -> Report:
    """All five, for a table from `read_light_curve`. To find nothing is a result too."""
    if star_radius:
        radius, error = in_suns(star_radius, "radius")
        inputs = inputs._replace(star_radius=radius, star_radius_error=error)
    try:
        return report_dip(table, analyse_light_curve(table, inputs, progress), star_radius)
    except NoTransitError as nothing:
        return report_dip(table, nothing, None)
