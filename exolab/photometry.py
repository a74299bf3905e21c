"""Cleaning a light curve, and searching it for transits.

A light curve is a table with the columns time, flux and error.
"""

import astropy.units as u
import numpy as np
from astropy.table import QTable, Table
from numpy.typing import ArrayLike

from exolab._analysis.transits import (
    SHORTEST,
    Fluxes,
    TransitSearch,
    longest_window,
    prepare_curve,
    search_between,
    split_at_jumps,
    trend_of,
)
from exolab._analysis.wording import advising_on_limits
from exolab._core import checks
from exolab._core.wording import Refusal

__all__ = ["TransitSearch", "flatten", "search"]

_FEWEST_IN_A_WINDOW = 6  # points: three for each of the spline's two pieces


def flatten(
    light_curve: Table, window: u.Quantity | None = None, *, mask: ArrayLike | None = None
) -> QTable:
    """A copy of the light curve, divided by its slow trend, which is added as the column trend.

    The trend follows changes that take longer than `window`, a time, which should be at least
    three times a transit's length. If it is not given, it is the longest that the star allows.
    Rows where `mask` is True, such as those in transit, have no say in the trend. No row is lost.
    """
    data = Fluxes.from_table(light_curve)
    data.require_enough()
    data = split_at_jumps(data, data.unmasked)[0]
    masked = data.unmasked if mask is None else np.asarray(mask)
    if masked.dtype != bool or masked.shape != (len(data),):
        raise Refusal(
            f"mask must hold True or False for each of the {len(data)} rows, "
            "such as search.in_transit(light_curve['time'])"
        )
    masked = masked[data.row]
    if window is None:
        days = longest_window(data, masked)
    else:
        days = checks.single("window", checks.positive("window", window, checks.TIME).value)
        if days < _FEWEST_IN_A_WINDOW * (step := np.median(data.cadence())):
            raise Refusal(
                f"a window of {days:.3g} d holds too few points, and the trend would follow the "
                f"noise. Use {1.1 * _FEWEST_IN_A_WINDOW * step:.2g} * u.day or more"
            )
    trend = np.empty(len(data))
    trend[data.row] = trend_of(data, days, masked)
    flat = QTable(light_curve)
    flat["flux"], flat["error"], flat["trend"] = flat["flux"] / trend, flat["error"] / trend, trend
    flat.meta["window"] = days * u.day
    return flat


def search(
    light_curve: Table, shortest: u.Quantity = SHORTEST, longest: u.Quantity | None = None
) -> TransitSearch:
    """Look for a repeating dip. `longest` is the length of the data unless given.

    Slow changes are taken out first, and lone stray points are left out.
    """
    data, low = prepare_curve(light_curve).data, checks.positive("shortest", shortest, checks.TIME)
    high = (
        data.span * u.day if longest is None else checks.positive("longest", longest, checks.TIME)
    )
    with advising_on_limits():
        return search_between(data, low.value, high.value)[0]
