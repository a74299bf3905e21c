"""The velocity curve of one planet, in the parameters that the optimiser moves."""

from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple, Self

import numpy as np

from exolab._core import anomaly
from exolab._core.checks import Floats

HIGHEST_E = 0.999  # keeps the curve finite when noise drives the optimiser towards a parabola


class Keplerian(NamedTuple):
    """In days, radians and m/s. `longitude` is the mean anomaly plus omega, at time zero.

    (x, y) points along omega, and its length is stretched so that the plane maps onto 0 <= e < 1.
    Unlike e and omega, these stay well defined for a circle and need no bounds.
    """

    mean_motion: float
    longitude: float
    K: float
    x: float = 0
    y: float = 0

    @property
    def period(self) -> float:
        return 2 * np.pi / self.mean_motion

    @property
    def e(self) -> float:
        return float(HIGHEST_E * (length := np.hypot(self.x, self.y)) / np.hypot(1, length))

    @property
    def omega(self) -> float:
        return float(np.arctan2(self.y, self.x))

    def shaped(self, e: float, omega: float) -> Self:
        length = e / np.sqrt(HIGHEST_E**2 - e**2)
        return self._replace(x=length * np.cos(omega), y=length * np.sin(omega))

    def shape_gradients(self) -> tuple[Floats, Floats]:
        """How e and omega change with (x, y)."""
        cos, sin, length = np.cos(self.omega), np.sin(self.omega), np.hypot(self.x, self.y) + 1e-12
        outward, sideways = np.array([[cos, sin], [-sin, cos]])
        return outward * HIGHEST_E / np.hypot(1, length) ** 3, sideways / length

    def velocity(self, time: Floats) -> Floats:
        e, omega = self.e, self.omega
        nu = anomaly.true(self.mean_motion * time + self.longitude - omega, e)
        return np.asarray(self.K * (np.cos(nu + omega) + e * np.cos(omega)))

    def jacobian(self, time: Floats) -> Floats:
        """The derivatives of `velocity`: a row for each time, and a column for each parameter."""
        K, e, omega = self.K, self.e, self.omega
        nu = anomaly.true(self.mean_motion * time + self.longitude - omega, e)
        cos_nu, by_nu = np.cos(nu), -K * np.sin(nu + omega)
        by_longitude = by_nu * (1 + e * cos_nu) ** 2 / (1 - e * e) ** 1.5
        by_K = np.cos(nu + omega) + e * np.cos(omega)
        by_e = by_nu * np.sin(nu) * (2 + e * cos_nu) / (1 - e * e) + K * np.cos(omega)
        by_omega = by_nu - by_longitude - K * e * np.sin(omega)
        by_xy = np.column_stack([by_e, by_omega]) @ self.shape_gradients()
        return np.column_stack([by_longitude * time, by_longitude, by_K, by_xy])

    def tidied(self) -> Self:
        """The same curve, mirrored or turned so that the mean motion and K are positive."""
        mean_motion, longitude, K, x, y = self
        if mean_motion < 0:
            mean_motion, longitude, y = -mean_motion, -longitude, -y
        if K < 0:
            longitude, K, x, y = longitude + np.pi, -K, -x, -y
        return type(self)(mean_motion, longitude, K, x, y)


PER_PLANET, PER_CIRCLE = len(Keplerian._fields), Keplerian._fields.index("x")


def crossing_pair(planets: Sequence[Keplerian]) -> list[int]:
    """Two planets of which the inner one's farthest point lies beyond the outer one's nearest."""
    near, far = ([x.period ** (2 / 3) * (1 + side * x.e) for x in planets] for side in (-1, 1))
    pairs = combinations(range(len(planets)), 2)
    return next(([a, b] for a, b in pairs if far[a] > near[b] and far[b] > near[a]), [])
