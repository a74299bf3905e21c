"""Stage 1: check the light curve and what the user knows, and take out jumps and quick cycles."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import astropy.units as u
import numpy as np
from astropy.table import Table

from exolab._analysis.transits.fluxes import Fluxes
from exolab._analysis.transits.observation import LONG_EXPOSURE, PreparedCurve
from exolab._analysis.wording import say
from exolab._core import checks
from exolab._core.checks import STAR_MASS, STAR_RADIUS, TIME, Floats
from exolab._core.measured import CONDITIONS, first_copies
from exolab._core.wording import Refusal

_CENTURY = 36525  # days: no known transit is so far off, but every other zero of the dates is
_EVEN, _MOST = 0.05, 0.6  # a cadence is even if that share of its waits agree so well (tuned)


class TransitInputs(NamedTuple):
    """What the user knows. `detrend` names columns that the brightness may follow."""

    period: u.Quantity | None = None
    exposure: u.Quantity | None = None
    star_radius: u.Quantity | None = None
    star_mass: u.Quantity | None = None
    detrend: str | Sequence[str] | None = None
    mid_time: u.Quantity | None = None
    star_radius_error: u.Quantity = 0 * u.R_sun


def prepare_curve(table: Table, inputs: TransitInputs = TransitInputs()) -> PreparedCurve:
    def plain(name: str, kind: checks.Kind, check: Any = checks.positive) -> float | None:
        value = getattr(inputs, name)
        return None if value is None else checks.single(name, check(name, value, kind).value)

    if inputs.mid_time is not None and inputs.period is None:
        raise Refusal(say("transit.mid_time_alone"))
    asked = [inputs.detrend] if isinstance(inputs.detrend, str) else inputs.detrend
    usual = _usable(table, ["airmass", *getattr(table, "meta", {}).get("detrend", [])])
    data = Fluxes.from_table(table, extras := usual if asked is None else list(asked))
    mid_time = plain("mid_time", TIME, checks.quantity)
    if mid_time is not None and abs(mid_time - data.time[0]) > _CENTURY:
        raise Refusal(say("transit.other_clock", time=data.time[0]))
    order = np.argsort(data.row)
    copy_of = first_copies(data.time[order], data.flux[order])
    data = data[copy_of[data.row] == data.row]
    exposure = plain("exposure", TIME, checks.not_negative)
    exposures = _spacings(data) if exposure is None else np.full(len(data), exposure)
    watched = [name for name in _usable(table, CONDITIONS) if name not in extras]
    return PreparedCurve(
        *(data, data, copy_of, exposures, exposure is not None, extras),
        conditions={name: np.asarray(table[name], dtype=float) for name in watched},
        jumps=[],
        rotation=None,
        period=plain("period", TIME),
        mid_time=mid_time,
        star_radius=plain("star_radius", STAR_RADIUS),
        star_mass=plain("star_mass", STAR_MASS),
        radius_error=inputs.star_radius_error.to_value(u.R_sun),
    ).cleaned(masked=data.unmasked)


def _usable(table: Table, names: Sequence[str]) -> list[str]:
    """An observer's table may have a column with gaps, or one that was never filled in."""
    present = {name: table[name] for name in names if name in getattr(table, "colnames", [])}
    whole = {x: np.asarray(y) for x, y in present.items() if not np.any(getattr(y, "mask", False))}
    numbers = {name: x for name, x in whole.items() if x.dtype.kind in "iuf" and len(x)}
    return [name for name, x in numbers.items() if 0 < np.ptp(x) < np.inf]


def _spacings(data: Fluxes) -> Floats:
    """Each exposure is taken to last until the next, unless the waits are long and uneven."""
    spacings = data.cadence()
    for rows in data.runs():
        if (usual := spacings[rows.start]) >= LONG_EXPOSURE:
            spacings[rows] *= np.mean(np.abs(np.diff(data.time[rows]) / usual - 1) < _EVEN) > _MOST
    return spacings
