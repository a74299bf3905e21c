"""A night's measurements share their luck, so it is whole nights that are left out in turn."""

from dataclasses import dataclass

import numpy as np

from exolab._analysis.velocities.model.likelihood import Likelihood, Solution
from exolab._core.checks import Floats, Rows

_CROWDED, _MANY = 3, 0.2  # rows in a night; and the share of all in such nights that matters
_NOTICEABLE = 1.3  # a jackknife's own noise widens an error by less (tuned)
_ALONE = 30  # a night without which an error grows so much says nothing of how far off it is


@dataclass(frozen=True)
class Jackknife:
    """A row for each night, and a column for each free parameter: what leaving that night out
    would do to the parameter, in its errors, and how many times larger its error would then be.
    """

    night: Rows
    shifts: Floats
    growth: Floats

    def widening(self) -> Floats:
        """Of each error, if crowded nights scatter among themselves by more than it allows."""
        nights, crowded = len(self.shifts), np.bincount(self.night) >= _CROWDED
        shifts = np.where(crowded[:, None], self.shifts, self.shifts / self.growth)
        spread = np.sqrt(np.sum(shifts**2 * (self.growth < _ALONE), axis=0) * (nights - 1) / nights)
        return np.where((crowded[self.night].mean() > _MANY) & (spread > _NOTICEABLE), spread, 1)


def jackknife(likelihood: Likelihood, solution: Solution) -> Jackknife:
    jacobian, night = likelihood.jacobian(solution), likelihood.data.night
    jacobian = jacobian / (np.linalg.norm(jacobian, axis=0) + 1e-300)
    information = jacobian.T @ jacobian + 1e-10 * np.eye(jacobian.shape[1])
    order = np.argsort(night, kind="stable")
    table = np.column_stack([solution.residuals / solution.sigma, jacobian[: len(night)]])[order]
    starts = np.flatnonzero(np.diff(night[order], prepend=-1))
    shares = np.stack([np.add.reduceat(table * x[:, None], starts) for x in table.T[1:]], axis=1)
    without = np.linalg.inv(information - shares[:, :, 1:])
    errors = np.sqrt(np.diag(np.linalg.inv(information)))
    shifts = -np.vecdot(without, shares[:, None, :, 0]) / errors
    return Jackknife(night, shifts, np.sqrt(np.abs(np.diagonal(without, 0, 1, 2))) / errors)
