"""The data seldom settle which trend and which noise are right.

The plainest likely pair gives the result. Its errors are averaged over all the pairs.
"""

from dataclasses import dataclass, replace

import numpy as np

from exolab._analysis.transits.detrending.baselines import Baseline, baselines
from exolab._analysis.transits.detrending.windows import Detrender, Windows
from exolab._analysis.transits.noise.correlated import Noise, red_noises
from exolab._core.checks import Floats

# Penalties in chi-square for red noise (tuned). From the ground it is the rule, and pays none.
_RED_FROM_SPACE, _RED_TO_GIVE_THE_RESULT = 4, 8
_MANY_TRANSITS = 3  # over so many from space, red noise averages out and only widens the errors
_LIKELY_REDS = 6  # to save time, most trends meet only so many kinds of red noise
_TEMPERATURE = 2  # every pair is a simplification, so the data's verdict among them counts half
_BOUNDED = 1e-2  # the least information on a scaled parameter, since none can leave its bounds
_WITH_PRIOR, _SET_BY_PRIOR = 3, 2  # the last parameters. The limb darkening uses up no data


@dataclass(frozen=True)
class Explanation:
    """One trend and one noise, with the fit to which they lead if the model is taken as linear."""

    baseline: Baseline
    noise: Noise
    cost: float
    information: float
    scatter: float
    shift: Floats
    covariance: Floats


def explanations(
    windows: Windows, error: Floats, data: Floats, prior: Floats, duration: float | None
) -> list[Explanation]:
    """Both tables have the residuals, and then the Jacobian. With no `duration`, noise is white."""
    where = (windows.data.time, error, windows.starts)

    def reddened(white: Explanation, noises: list[Noise]) -> list[Explanation]:
        # A fitted trend hides part of the red noise. This allows for that, as restricted ML does.
        others = (_weighed(windows, white.baseline, noise, data, prior) for noise in noises)
        return [replace(x, cost=x.cost + x.information - white.information) for x in others]

    trends = baselines(windows, data[:, 0], data[:, 1:-_WITH_PRIOR])
    whites = [_weighed(windows, trend, Noise(*where), data, prior) for trend in trends]
    if duration is None:
        return whites
    noises, best = list(red_noises(*where, duration)), min(whites, key=lambda x: x.cost)
    first = [x for x in whites if x is whites[0] or x is best]
    tried = [sorted(reddened(white, noises), key=lambda x: x.cost) for white in first]
    likely = list(dict.fromkeys(x.noise for row in tried for x in row[:_LIKELY_REDS]))
    tried += [reddened(x, likely) for x in whites[1:] if x is not best]
    return whites + [option for row in tried for option in row]


def chosen(windows: Windows, options: list[Explanation]) -> Explanation:
    """A straight trend and white noise, unless they clearly will not do."""
    may_be_red = windows.transits < _MANY_TRANSITS or windows.from_ground.any()
    red = _RED_TO_GIVE_THE_RESULT if may_be_red else np.inf
    costs = [x.cost + x.baseline.reluctance + (red if x.noise.amplitude else 0) for x in options]
    return options[np.argmin(costs)]


def averaged_covariance(windows: Windows, options: list[Explanation]) -> Floats:
    """About the chosen option's parameters."""
    red, centre = 0 if windows.from_ground.any() else _RED_FROM_SPACE, chosen(windows, options)
    costs = np.array([x.cost + (red if x.noise.amplitude else 0) for x in options])
    weights = np.exp((costs.min() - costs) / (2 * _TEMPERATURE))
    spreads = [x.covariance + np.outer(*[x.shift - centre.shift] * 2) for x in options]
    return np.asarray(np.average(spreads, axis=0, weights=weights))


def _weighed(
    windows: Windows, baseline: Baseline, noise: Noise, data: Floats, prior: Floats
) -> Explanation:
    left = (detrend := Detrender(windows, noise, baseline.columns))(data)
    products, priors, count = left.T @ left, prior.T @ prior, data.shape[1] - 1
    priors[1:, 1:] += _BOUNDED * np.eye(count)
    freedom = max(len(data) - detrend.unknowns - (count - _SET_BY_PRIOR), 1)
    squares = products[0, 0] + 1e-12
    for _ in range(2):  # the scatter sets the weight of the prior, and the other way round
        total = products * freedom / squares + priors
        covariance = np.linalg.pinv(total[1:, 1:], hermitian=True)
        shift = covariance @ total[0, 1:]
        moved = np.append(1, -shift)
        squares = max(moved @ products @ moved, 0) + 1e-12
    variance = squares / freedom
    cost = len(data) * np.log(squares) + noise.log_determinant + moved @ priors @ moved
    information = detrend.log_determinant - detrend.unknowns * np.log(variance)
    information += np.log(np.linalg.eigvalsh(total[1:, 1:]).clip(_BOUNDED)).sum()
    cost += baseline.penalty
    return Explanation(baseline, noise, cost, information, variance**0.5, shift, covariance)
