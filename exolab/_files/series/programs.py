"""Headings for the files of programs that write none."""

import numpy as np

from exolab._core.language import tr
from exolab._files.series.grid import Grid

_AAVSO = "NAME DATE MAG MERR FILT TRANS MTYPE CNAME CMAG KNAME KMAG AMASS GROUP CHART NOTES".split()  # noqa: SIM905
_HOPS = ["JD_UTC", "phase", "flux", "flux error", "model", "residual"]


def name_columns(grid: Grid) -> None:
    """Fill in the headings of an AAVSO report or a model from HOPS, if that is what it is."""
    for number, meaning in enumerate(grid.statement("detrend_parameters").split(","), 1):
        if meaning.strip() and (name := f"DETREND_{number}") in grid.headings:
            grid.headings[grid.headings.index(name)] = f"{meaning.strip()} [{name}]"
    if grid.statement("type").lower() == "extended" and len(grid.headings) >= 5:
        if not any(grid.headings):
            grid.headings[: len(_AAVSO)] = _AAVSO[: len(grid.headings)]
        grid.headings[0] = "star NAME"
        if "jd" in (kind := grid.statement("date")).lower():
            grid.headings[1] = kind
    elif not any(grid.headings) and _is_from_hops(grid):
        grid.headings[:] = _HOPS
        grid.notes.append(
            tr(
                "This is taken to be a model from HOPS. That program gives the start of each "
                "exposure, in JD UTC, so a mid-time from it may be early by half an exposure."
            )
        )


def _is_from_hops(grid: Grid) -> bool:
    """Its second column is a phase, and its third and fifth are a flux and a model, near 1."""
    if grid.kinds != ["number"] * len(_HOPS):
        return False
    time, phase, flux, model = map(grid.numbers, grid.take([0, 1, 2, 4]))
    is_phase = np.mean(np.diff(time) * np.diff(phase) > 0) > 0.9 and np.all(np.abs(phase) < 1)
    return bool(is_phase and np.mean(np.abs(flux - model) < 0.05 * np.abs(model)) > 0.9)
