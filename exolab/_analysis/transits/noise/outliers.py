"""Points that no transit could have made, and which therefore have no say."""

import numpy as np
from scipy.ndimage import median_filter

from exolab._analysis.transits.fluxes import Fluxes
from exolab._core.checks import Mask
from exolab._core.measured import point_to_point_scatter

FAR = 5  # standard deviations: white noise puts one point in two million further out
_ALONE = 0.7  # the share of its distance from the nine nearest that a lone point covers (tuned)
_BRIEF, _HUGE = 0.01, 0.1  # days, and a change of flux. A transit so deep lasts for longer
_DARK, _FEW = 0.05, 0.3  # shares of the usual flux and of the rows: the star was lost for a while


def outliers(data: Fluxes) -> Mask:
    """Points far from both neighbours, when those agree, and `dropouts`."""
    if len(data) < 5:
        return data.unmasked
    from_3, from_9 = (abs(data.flux - median_filter(data.flux, n, mode="mirror")) for n in (3, 9))
    is_far = from_3 > FAR * point_to_point_scatter(data.flux)
    return np.asarray((is_far & (from_3 > _ALONE * from_9)) | dropouts(data))


def dropouts(data: Fluxes) -> Mask:
    """Points with next to no light, and brief spells of far too much or too little."""
    cadence, level = np.median(np.abs(np.diff(data.time))) or 1, np.median(data.flux)
    size = 2 * min(int(_BRIEF / cadence), len(data) // 10) + 1
    change = np.abs(data.flux - median_filter(data.flux, size, mode="mirror"))
    dark, noise = data.flux < _DARK * level, point_to_point_scatter(data.flux)
    return np.asarray((change > max(_HUGE * level, FAR * noise)) | (dark & (dark.mean() < _FEW)))
