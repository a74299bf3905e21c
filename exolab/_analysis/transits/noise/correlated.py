"""Red noise, as an Ornstein-Uhlenbeck process, on top of white noise.

Taking from each point its share of the one before leaves a covariance with three diagonals. So
SciPy's banded Cholesky factor whitens the data exactly, in a time that grows as their number.
"""

from collections.abc import Iterator

import numpy as np
from scipy.linalg import cholesky_banded
from scipy.linalg.lapack import dtbtrs

from exolab._core.checks import Floats, Rows

_TIMESCALES = np.array([0.05, 0.12, 0.3, 0.75])  # in durations: slower noise is left to the trend
_AMPLITUDES = 0.4 * 2.0 ** np.arange(7)  # times the white noise in one timescale: harmless to huge


class Noise:
    """The red part has a standard deviation of `amplitude`, and begins afresh at the `starts`."""

    def __init__(
        self, time: Floats, error: Floats, starts: Rows, amplitude: float = 0, timescale: float = 1
    ) -> None:
        self.amplitude, self.timescale, self._error = amplitude, timescale, error
        self.log_determinant = 2 * float(np.sum(np.log(error)))
        if not amplitude:
            return
        kept = np.exp(-np.abs(np.diff(time, prepend=time[0])) / timescale)
        kept[starts] = 0
        white = error**2
        middle = amplitude**2 * (1 - kept**2) + white + kept**2 * np.roll(white, 1)
        self._kept = kept[1:, None]
        self._factor = cholesky_banded([middle, -np.roll(kept, -1) * white], lower=True)
        self.log_determinant = 2 * float(np.sum(np.log(self._factor[0])))

    def whitened(self, columns: Floats) -> Floats:
        if not self.amplitude:
            return columns / self._error[:, None]
        innovations = columns.copy()
        innovations[1:] -= self._kept * columns[:-1]
        return np.asarray(dtbtrs(self._factor, innovations, uplo="L")[0], dtype=float)


def red_noises(time: Floats, error: Floats, starts: Rows, duration: float) -> Iterator[Noise]:
    cadence, white = np.median(np.abs(np.diff(time))), np.median(error)
    for timescale in _TIMESCALES * duration:
        for amplitude in _AMPLITUDES * white * np.sqrt(np.clip(cadence / timescale, 1e-3, 1)):
            yield Noise(time, error, starts, amplitude, timescale)
