"""What the brightness might have done in each window if there had been no planet."""

from typing import NamedTuple

import numpy as np
from numpy.polynomial.legendre import legvander
from scipy.linalg import orth

from exolab._analysis.transits.detrending.night import EDGE, ROWS_FOR_A_STEP, pauses_in
from exolab._analysis.transits.detrending.windows import Windows
from exolab._core.checks import Floats

_HIGHEST_DEGREE = 4  # a higher one can imitate the transit itself
_FEW_TRANSITS = 2  # over more, the bends average out, and what is left counts as noise
_HORIZONS = (1.25, 1.8, -1.25, -1.8)  # where a star may set or rise, if the night is -1 to 1
# Penalties in chi-square (tuned). A step pays for the choice of its place too.
_BEND, _HORIZON, _STEP, _STEP_IN_A_PAUSE = 2.5, 4, 19, 6
_RELUCTANCE = 4  # what any curved trend must gain as well, to give the result (tuned)


class Baseline(NamedTuple):
    """Any mixture of `columns`, in each window by itself. `steps` are the rows after any steps."""

    name: str
    columns: Floats
    penalty: float = 0
    reluctance: float = 0
    steps: tuple[int, ...] = ()


def baselines(windows: Windows, residuals: Floats, jacobian: Floats) -> list[Baseline]:
    """The plainest comes first. `jacobian` says how the transit could absorb the residuals."""
    time, extras, ends = windows.data.time, windows.data.extras, windows.starts + windows.lengths
    first, last = windows.spread(time[windows.starts]), windows.spread(time[ends - 1])
    x = 2 * (time - first) / np.maximum(last - first, 1e-9) - 1
    line = np.column_stack([np.ones_like(x), extras - extras.mean(axis=0), x])
    found = [Baseline("line", line)]
    bendy = windows.from_ground | (windows.transits <= _FEW_TRANSITS)
    if not (count := bendy[windows.starts].sum()):
        return found
    bends = legvander(x, _HIGHEST_DEGREE)[:, 2:] * bendy[:, None]
    # The airmass explains most trends, so with it, anything more is less likely.
    is_explained = bool(extras.shape[1] and windows.from_ground.all())
    each = count * _BEND * (2 if is_explained else 1)
    for n in range(1, _HIGHEST_DEGREE):
        found.append(Baseline(f"{n} bends", np.hstack([line, bends[:, :n]]), n * each, _RELUCTANCE))
    if is_explained:
        found.append(Baseline("no slope", line[:, :-1], -each))
    elif len(windows.starts) == 1 and windows.from_ground.all():
        for horizon in _HORIZONS:
            columns = np.column_stack([line, 1 / (horizon - x)])
            found.append(Baseline(f"horizon at {horizon}", columns, _HORIZON, _RELUCTANCE))

    step, steps, penalty = np.zeros_like(x), tuple[int, ...](), 0.0
    rivals, error = np.column_stack([line, bends[:, 0], jacobian]), windows.data.error
    for rows in (rows for rows in windows.each() if windows.from_ground[rows.start]):
        row, its_penalty = _best_step(time[rows], residuals[rows], error[rows], rivals[rows])
        if row:
            step[rows][row:] = 1
            steps, penalty = (*steps, rows.start + row), penalty + its_penalty
    for name, columns, own, reluctance, _ in found.copy() if steps else []:
        columns = np.column_stack([columns, step])
        found.append(Baseline(f"{name}, {steps}", columns, own + penalty, reluctance, steps))
    return found


def _best_step(time: Floats, residuals: Floats, error: Floats, rivals: Floats) -> tuple[int, float]:
    """The row after it, or 0, and its penalty. A meridian flip makes a step, in a pause."""
    if len(time) < ROWS_FOR_A_STEP:
        return 0, 0
    basis = orth(rivals / error[:, None], 1e-9)
    left = residuals / error - basis @ (basis.T @ (residuals / error))

    def from_each_row_on(values: Floats) -> Floats:
        return np.cumsum(values[::-1], axis=0)[::-1]

    own = from_each_row_on(error**-2) - np.sum(from_each_row_on(basis / error[:, None]) ** 2, 1)
    gain = from_each_row_on(left / error) ** 2 / np.maximum(own, 1e-9 * np.sum(error**-2))
    penalty = np.where(pauses_in(time), _STEP_IN_A_PAUSE, _STEP)
    worth = (gain / (np.mean(np.diff(left) ** 2) / 2 + 1e-300) - penalty)[EDGE : 1 - EDGE]
    if worth.max() > 0:
        return (best := EDGE + int(worth.argmax())), float(penalty[best])
    # At a dip's edge a step hardly shows, and yet it would change the depth.
    best = EDGE + int(np.diff(time)[EDGE - 1 : 1 - EDGE].argmax())
    return (best if pauses_in(time)[best] else 0), _STEP_IN_A_PAUSE
