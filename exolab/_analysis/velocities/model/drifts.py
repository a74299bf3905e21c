"""A slow drift, from a far companion or the instrument."""

from dataclasses import replace

import numpy as np

from exolab._analysis.velocities.model.likelihood import Likelihood, Solution

PRICE_OF_A_POWER = 7  # in log-likelihood: noise pays it once in 5,000 times
_MOST_POWERS = 2  # a third would begin to follow an orbit
_SPARE_NIGHTS = 6  # beyond the unknowns. With fewer, a drift could take up a planet (tuned)


def with_fitting_drift(likelihood: Likelihood, solution: Solution) -> tuple[Likelihood, Solution]:
    """The fit again, with as much of a drift as the data call for: none, steady, or bending."""
    data, drift = likelihood.data, likelihood.drift
    jacobian = likelihood.jacobian(solution)[: len(data.time)]
    first = len(solution.planets) * likelihood.free
    others = np.delete(jacobian, np.s_[first : first + drift], axis=1)
    if data.night.max() + 1 < others.shape[1] + _SPARE_NIGHTS:
        return likelihood, solution
    residuals = solution.residuals / solution.sigma
    residuals += jacobian[:, first : first + drift] @ solution.drift
    powers = (data.time[:, None] / data.span) ** np.arange(1, _MOST_POWERS + 1)
    columns = np.hstack([others, powers / solution.sigma[:, None]])
    basis = np.linalg.qr(columns / (np.linalg.norm(columns, axis=0) + 1e-300))[0]
    sizes = others.shape[1] + np.arange(_MOST_POWERS + 1)
    left = [residuals - basis[:, :n] @ (residuals @ basis[:, :n]) for n in sizes]
    shared = data.crowding(left[-1])
    costs = (len(residuals) - sizes[-1]) / 2 * np.log([x @ x + 1e-300 for x in left]) / shared
    best = int(np.argmin(costs + PRICE_OF_A_POWER * np.arange(len(left))))
    if best == drift:
        return likelihood, solution
    other = replace(likelihood, drift=best)
    refitted = other.maximise(solution.planets)
    gain = (refitted.log_likelihood - solution.log_likelihood) / shared
    return (other, refitted) if gain > PRICE_OF_A_POWER * (best - drift) else (likelihood, solution)
