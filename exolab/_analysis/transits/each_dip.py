"""Each dip by itself: how deep it is, and how late, against the fit to them all."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.special import chdtrc

from exolab._analysis.transits.solver import TransitSolution
from exolab._core.checks import Floats, Mask

_MARGIN = 1.3  # on the errors of single dips, since their trends hide some of the noise (tuned)
MANY_DIPS = 5  # enough to tell an odd one from the rest
_SPOILED = 2  # times the usual scatter, as from a flare. Chance does that to under 1 in 100


class EachDip(NamedTuple):
    """In order of time. `depth` is a share of the fitted one, and `late` is in days."""

    epoch: Floats
    time: Floats
    depth: Floats
    depth_error: Floats
    late: Floats
    late_error: Floats

    def mean(self, name: str, chosen: Mask) -> tuple[float, float]:
        """Of "depth" or "late", with its error."""
        weight = chosen * getattr(self, f"{name}_error") ** -2 + 1e-300
        return weight @ getattr(self, name) / weight.sum(), weight.sum() ** -0.5

    def contrast(self, name: str, chosen: Mask) -> tuple[float, float, float]:
        """How many sigmas those dips differ from the rest, and the two means.

        If the dips scatter within the two groups by more than their errors, that counts instead.
        """
        (one, one_error), (other, other_error) = self.mean(name, chosen), self.mean(name, ~chosen)
        left = (getattr(self, name) - np.where(chosen, one, other)) / getattr(self, f"{name}_error")
        scatter = max(np.sqrt(left @ left / max(len(left) - 2, 1)), 1 / _MARGIN)
        return abs(one - other) / np.hypot(one_error, other_error) / scatter, one, other

    def chance_of_scatter(self) -> float:
        return float(chdtrc(len(self.time) - 1, np.sum(((self.depth - 1) / self.depth_error) ** 2)))

    def best_split(self) -> tuple[float, ...]:
        """The contrast between earlier and later depths where it is greatest, and that time."""
        return max((*self.contrast("depth", self.time < time), time) for time in self.time[1:])


def _left_by_each(fit: TransitSolution) -> tuple[Floats, Floats, Floats]:
    """The changes of depth and time, their variances, and the normalised residuals after them."""
    columns = np.column_stack([fit.residuals, fit.dip, fit.jacobian.mid_time])
    windows, table = fit.windows, fit.detrender(white=True)(columns)
    products = windows.sums(table[:, :, None] * table[:, None, :])
    information = products[:, 1:, 1:] * (1 + 1e-9 * np.eye(2))  # one point cannot give both
    covariance = np.linalg.inv(information + np.diag([1e-2, 1e-2 / fit.box.duration**2]))
    changes = np.vecdot(covariance, products[:, :1, 1:])
    left = table[:, 0] - np.vecdot(table[:, 1:], windows.spread(changes))
    return changes.T, np.diagonal(covariance, 0, 1, 2).T, left


def each_dip(fit: TransitSolution) -> EachDip:
    """The noise is judged after each dip has had its way, so that differences are not noise."""
    windows, box, data = fit.windows, fit.box, fit.windows.data
    (deeper, late), variances, left = _left_by_each(fit)
    rest = replace(data, flux=left * data.error)
    noise = max(rest.noise_factor(box.duration / parts) for parts in (2, 6))
    depth_error, late_error = _MARGIN * noise * np.sqrt(variances)
    epoch = box.epoch(data.time[windows.starts + windows.lengths // 2])
    time = box.mid_time + epoch * (box.period or 0)
    table = np.array([epoch, time, 1 + deeper, depth_error, late, late_error])
    return EachDip(*table[:, time.argsort()])


def spoilage(fit: TransitSolution) -> Floats:
    """For each fitted row, a factor for its error. It is 1 unless its window is far noisier."""
    windows = fit.windows
    scatter = np.sqrt(windows.sums(_left_by_each(fit)[-1] ** 2) / windows.lengths)
    factors = scatter / (np.median(scatter) + 1e-3)
    return windows.spread(np.where((factors > _SPOILED) & (len(scatter) >= MANY_DIPS), factors, 1))
