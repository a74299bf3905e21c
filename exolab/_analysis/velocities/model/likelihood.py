"""Maximum likelihood for several planets, with an offset and a jitter for each instrument."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq, least_squares

from exolab._analysis.velocities.data import Velocities
from exolab._analysis.velocities.model.keplerian import PER_CIRCLE, PER_PLANET, Keplerian
from exolab._core.checks import Floats

YEAR = 365.25  # days
_MOST_ROUNDS, _SETTLED = 40, 1e-4  # of fitting the jitter; and the share of change that ends them


@dataclass(frozen=True)
class Solution:
    """`sigma` is each point's whole error, with its instrument's `jitter`."""

    planets: list[Keplerian]
    drift: Floats
    offsets: Floats
    jitter: Floats
    residuals: Floats
    sigma: Floats
    converged: bool

    @property
    def log_likelihood(self) -> float:
        terms = (self.residuals / self.sigma) ** 2 + np.log(2 * np.pi * self.sigma**2)
        return -0.5 * float(terms.sum())

    def residuals_in(self, data: Velocities) -> Floats:
        """The residuals of any rows, whether they were fitted or not."""
        orbits = sum(planet.velocity(data.time) for planet in self.planets)
        drift = np.polyval([*self.drift[::-1], 0], data.time / YEAR)
        return data.velocity - orbits - drift - self.offsets[data.instrument]


@dataclass(frozen=True)
class Likelihood:
    """The fit of one data set, with every orbit either circular or free.

    `known_period` is an outside measurement of the first planet's period, and its error. `drift`
    is 1 for a steady drift, and 2 for one that bends. `e_width` is that of a prior on each e.
    """

    data: Velocities
    circular: bool
    known_period: tuple[float, float] | None = None
    drift: int = 0
    e_width: float | None = None

    @property
    def free(self) -> int:
        return PER_CIRCLE if self.circular else PER_PLANET

    @cached_property
    def levels(self) -> Floats:
        """A column for each power of the drift, in years, and then for each offset."""
        years = self.data.time[:, None] / YEAR
        return np.hstack([years ** np.arange(1, self.drift + 1), self.data.membership])

    def unknowns(self, planets: int) -> int:
        return int(self.free * planets + self.levels.shape[1])

    def maximise(self, planets: list[Keplerian]) -> Solution:
        """Take turns: fit the curve by least squares, then the jitter to what is left over."""
        data, sigma = self.data, self.data.error
        left_over = data.velocity - sum(planet.velocity(data.time) for planet in planets)
        vector = self._joined(planets, np.linalg.lstsq(self.levels, left_over)[0])
        for _ in range(_MOST_ROUNDS):
            found = least_squares(
                self._residuals, vector, self._jacobian, args=(sigma,), method="lm", max_nfev=200
            )
            vector, residuals = found.x, -found.fun[: len(sigma)] * sigma
            jitter = np.array([_jitter(residuals[x], data.error[x]) for x in data.membership.T > 0])
            previous, sigma = sigma, np.hypot(data.error, jitter[data.instrument])
            if np.allclose(sigma, previous, rtol=_SETTLED, atol=0) or not found.success:
                break
        planets, levels = self._split(vector)
        planets, (drift, offsets) = [x.tidied() for x in planets], np.split(levels, [self.drift])
        return Solution(planets, drift, offsets, jitter, residuals, sigma, found.success)

    def jacobian(self, solution: Solution) -> Floats:
        """By the free parameters, in errors. The data's rows come first, and then the priors'."""
        levels = np.append(solution.drift, solution.offsets)
        return self._jacobian(self._joined(solution.planets, levels), solution.sigma)

    def covariance(self, solution: Solution) -> Floats:
        """Of the free parameters: planet by planet, then the drift and the offsets.

        It is the inverse of the Fisher matrix, widened by N / (N - unknowns) because a fitted
        curve hugs the noise. All entries are NaN if the data leave some parameter undetermined.
        """
        jacobian = self.jacobian(solution)
        points, unknowns = jacobian.shape
        scale = np.linalg.norm(jacobian, axis=0) + 1e-300
        _, strengths, directions = np.linalg.svd(jacobian / scale, full_matrices=False)
        if strengths[-1] < 1e-10 * strengths[0]:
            return np.full((unknowns, unknowns), np.nan)
        root = directions.T / strengths / scale[:, None]
        return root @ root.T * points / (points - unknowns)

    def of_planet(self, values: Floats, index: int) -> Keplerian:
        """That planet's share of some values that go with the free parameters, by name."""
        return Keplerian(*values[index * self.free : (index + 1) * self.free])

    def _joined(self, planets: list[Keplerian], levels: ArrayLike) -> Floats:
        return np.append([planet[: self.free] for planet in planets], levels)

    def _split(self, vector: Floats) -> tuple[list[Keplerian], Floats]:
        orbits, levels = np.split(vector, [-self.levels.shape[1]])
        return [Keplerian(*each) for each in orbits.reshape(-1, self.free)], levels

    def _residuals(self, vector: Floats, sigma: Floats) -> Floats:
        (planets, levels), (rows, targets) = self._split(vector), self._priors(len(vector))
        model = sum(planet.velocity(self.data.time) for planet in planets) + self.levels @ levels
        return np.append((model - self.data.velocity) / sigma, rows @ vector - targets)

    def _jacobian(self, vector: Floats, sigma: Floats) -> Floats:
        columns = [x.jacobian(self.data.time)[:, : self.free] for x in self._split(vector)[0]]
        of_data = np.hstack([*columns, self.levels]) / sigma[:, None]
        return np.vstack([of_data, self._priors(len(vector))[0]])

    def _priors(self, count: int) -> tuple[Floats, Floats]:
        """Rows that, times the free parameters, should come within 1 of their targets."""
        weights, targets = np.zeros((2, count))
        if self.known_period:  # on the first planet's mean motion
            period, error = self.known_period
            weights[0], targets[0] = period**2 / (2 * np.pi * error), period / error
        if self.e_width:
            places = np.arange(count - self.levels.shape[1])
            weights[places[places % self.free >= PER_CIRCLE]] = 1 / self.e_width
        return np.diag(weights)[weights > 0], targets[weights > 0]


def _jitter(residuals: Floats, error: Floats) -> float:
    """The scatter to add in quadrature to the errors: where the likelihood stops rising."""

    def slope(jitter: float) -> float:
        variance = error**2 + jitter**2
        return float(np.sum((residuals**2 - variance) / variance**2))

    return 0.0 if slope(0) <= 0 else brentq(slope, 0, np.abs(residuals).max())
