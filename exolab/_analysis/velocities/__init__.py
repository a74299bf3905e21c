"""From radial velocities to a verdict on each wobble, in five stages."""

from dataclasses import replace

from astropy.table import Table

from exolab._analysis.reporting import Report, StarValue, in_suns
from exolab._analysis.velocities.data import Velocities
from exolab._analysis.velocities.fit import fit_orbits
from exolab._analysis.velocities.periodograms.sines import SHORTEST, Periodogram, sine_search
from exolab._analysis.velocities.prepare import VelocityInputs, prepare_velocities
from exolab._analysis.velocities.report import report_orbits
from exolab._analysis.velocities.results import Orbit, VelocityFit
from exolab._analysis.velocities.search import search_orbits
from exolab._analysis.velocities.vet import vet_orbits
from exolab._core.wording import Progress

__all__ = [
    "SHORTEST",
    "Orbit",
    "Periodogram",
    "Velocities",
    "VelocityFit",
    "VelocityInputs",
    "analyse_velocities",
    "report_on_velocities",
    "sine_search",
]


def analyse_velocities(
    table: Table, inputs: VelocityInputs, progress: Progress = lambda _: None
) -> VelocityFit:
    """The first four stages. What the table's reader assumed comes first among the notes."""
    prepared = prepare_velocities(table, inputs)
    fit = vet_orbits(prepared, fit_orbits(prepared, search_orbits(prepared, progress)))
    progress(1)
    return replace(fit, notes=(*table.meta.get("notes", ()), *fit.notes))


def report_on_velocities(
    table: Table, inputs: VelocityInputs, star_mass: StarValue, progress: Progress
) -> Report:
    """All five, for a table from `read_velocities`."""
    if star_mass:
        mass, error = in_suns(star_mass, "mass")
        inputs = inputs._replace(star_mass=mass, star_mass_error=error)
    return report_orbits(table, analyse_velocities(table, inputs, progress), star_mass)
