"""Starting points for the optimiser, from a coarse grid of orbits around a trial period."""

from functools import cache

import numpy as np

from exolab._analysis.velocities.data import Velocities
from exolab._analysis.velocities.model.keplerian import Keplerian
from exolab._core import anomaly
from exolab._core.checks import Floats

# Eccentricity, and how many times of periastron to try: a sharper curve needs more.
# The first is all but a circle; at exactly 0, omega has no derivative.
_SHAPES = ((0.01, 1), (0.3, 8), (0.6, 16), (0.85, 48))
_TABLE_SIZE = 2048  # steps of an orbit: a power of two, and a hundred to the sharpest spike
_TRIAL_RATES = 15  # across a periodogram's peak
_ENOUGH_POINTS = 2000  # more would only slow the start
Start = tuple[float, Keplerian]  # the chi-square that an orbit removes, and the orbit


def starting_orbits(data: Velocities, period: float, circular: bool) -> list[Start]:
    """The best grid orbit at each trial eccentricity."""
    data = data[:: 1 + len(data.time) // _ENOUGH_POINTS]
    # Cover the periodogram's peak, which is about one cycle per baseline wide.
    cycles = min(0.5 / data.span, 0.4 / period) * np.linspace(-1, 1, _TRIAL_RATES)
    rates = 2 * np.pi * (1 / period + cycles)
    return [_best_at(data, rates, e, count) for e, count in (_SHAPES[:1] if circular else _SHAPES)]


def _best_at(data: Velocities, rates: Floats, e: float, count: int) -> Start:
    """With the timing fixed, v = A cos(nu) + B sin(nu) + offsets is linear: solve it directly."""
    starts = np.arange(count) * (_TABLE_SIZE // count)
    turned = np.rint(np.outer(rates, data.time) * (_TABLE_SIZE / (2 * np.pi))).astype(int)
    places = (turned[:, None] + starts[:, None]).reshape(-1, len(data.time)) & (_TABLE_SIZE - 1)
    basis = _cos_and_sin(e).take(places, axis=1) / data.error

    # Take out whatever the instruments' offsets could explain.
    offsets = data.membership / data.error[:, None]
    offsets /= np.linalg.norm(offsets, axis=0) + 1e-300
    shared, scaled = basis @ offsets, data.velocity / data.error
    cos_v, sin_v = basis @ scaled - shared @ (scaled @ offsets)
    cos_cos, sin_sin, cos_sin = (
        np.vecdot(basis[a], basis[b]) - np.vecdot(shared[a], shared[b])
        for a, b in [(0, 0), (1, 1), (0, 1)]
    )
    determinant = np.abs(cos_cos * sin_sin - cos_sin**2) + 1e-12 * np.sum(data.error**-2) ** 2
    A = (cos_v * sin_sin - sin_v * cos_sin) / determinant
    B = (sin_v * cos_cos - cos_v * cos_sin) / determinant
    gain = A * cos_v + B * sin_v

    best = np.argmax(gain)
    omega = np.arctan2(-B[best], A[best])
    longitude = 2 * np.pi * starts[best % count] / _TABLE_SIZE + omega
    circle = Keplerian(rates[best // count], longitude, np.hypot(A[best], B[best]))
    return gain[best], circle.shaped(e, omega)


@cache
def _cos_and_sin(e: float) -> Floats:
    """Cosine and sine of the true anomaly, at even steps of time through one orbit."""
    nu = anomaly.true(np.linspace(0, 2 * np.pi, _TABLE_SIZE, endpoint=False), e)
    return np.array([np.cos(nu), np.sin(nu)])
