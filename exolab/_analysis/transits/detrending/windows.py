"""The data around each dip, and the taking out of each such window's own trend."""

import numpy as np

from exolab._analysis.transits.fluxes import Fluxes
from exolab._analysis.transits.model.box import REACH, Box
from exolab._analysis.transits.model.limb_darkened import Parameters, model_fluxes, slices_for
from exolab._analysis.transits.noise.correlated import Noise
from exolab._core.checks import Floats

_FLANK = 4  # points. Each side gets this many even at a slow cadence, and a window needs more


class Windows:
    """A night from the ground is one window, whole. `starts` has each window's first row."""

    def __init__(self, flat: Fluxes, exposure: Floats, box: Box) -> None:
        self.box, half = box, box.duration / 2
        offset, epoch, from_ground = box.offset(flat.time), box.epoch(flat.time), flat.in_nights()
        reach = np.maximum(REACH * box.duration, half + _FLANK * flat.cadence())
        near = np.flatnonzero((np.abs(offset) < reach) | from_ground)
        starts = np.flatnonzero(np.diff(flat.run[near]) | (np.diff(epoch[near]) != 0)) + 1
        groups = [g for g in np.split(near, starts) if len(g) > _FLANK]
        groups = [g for g in groups if np.any(np.abs(offset[g]) < half)]
        whole = [g for g in groups if offset[g].min() < -half and offset[g].max() > half]
        self.cut_short = len(whole) < min(2, len(groups))
        groups = groups if self.cut_short else whole
        self.rows = np.concatenate([*groups, np.empty(0, dtype=int)])
        self.data, self.exposure = flat[self.rows], exposure[self.rows]
        self.from_ground = from_ground[self.rows]
        self.lengths = np.array([len(group) for group in groups], dtype=np.intp)
        self.starts = np.cumsum(self.lengths) - self.lengths
        self.transits = len(np.unique(epoch[self.rows]))
        self._slices = slices_for(self.exposure, box.duration)

    def each(self) -> list[slice]:
        return list(map(slice, self.starts, self.starts + self.lengths))

    def sums(self, values: Floats) -> Floats:
        """Over each window."""
        return np.add.reduceat(values, self.starts)

    def spread(self, values: Floats) -> Floats:
        """From one value for each window, to one for each row."""
        return np.repeat(values, self.lengths, axis=0)

    def white_noise(self) -> Noise:
        return Noise(self.data.time, self.data.error, self.starts)

    def models(self, *planets: Parameters, stretch: float = 1) -> Floats:
        """A row for each of some nearly equal planets. `stretch` lengthens the exposures."""
        first, time = planets[0], self.data.time
        offset = Box(first.period, first.mid_time, first.duration, 0).offset(time)
        near = np.abs(offset) < 0.51 * first.duration + 0.55 * self.exposure  # a little over half
        flux, exposure = np.ones((len(planets), len(near))), stretch * self.exposure[near]
        flux[:, near] = model_fluxes(list(planets), time[near], exposure, self._slices)
        return flux


class Detrender:
    """Whitens, and then projects `columns` out of each window, by Gram-Schmidt."""

    def __init__(self, windows: Windows, noise: Noise, columns: Floats) -> None:
        self.windows, self.noise = windows, noise
        self._basis: list[Floats] = []
        self._mixtures: list[Floats] = []  # the same basis, before it was whitened
        self.log_determinant, self.unknowns = 0.0, 0
        for plain, white in zip(columns.T, noise.whitened(columns).T, strict=True):
            before = windows.sums(white**2)
            for unit, mixture in zip(self._basis, self._mixtures, strict=True):
                share = windows.spread(windows.sums(unit * white))
                white, plain = white - share * unit, plain - share * mixture
            size = windows.sums(white**2)
            counts = size > 1e-14 * before  # else it says nothing new in that window
            self.log_determinant += float(np.sum(np.log(size[counts])))
            self.unknowns += int(counts.sum())
            scale = windows.spread(counts / np.sqrt(size + 1e-300))
            self._basis.append(scale * white)
            self._mixtures.append(scale * plain)

    def __call__(self, columns: Floats) -> Floats:
        left = self.noise.whitened(columns)
        for unit in self._basis:
            left -= unit[:, None] * self.windows.spread(self.windows.sums(unit[:, None] * left))
        return left

    def trend_in(self, values: Floats) -> Floats:
        white, windows = self.noise.whitened(values[:, None])[:, 0], self.windows
        pairs = zip(self._basis, self._mixtures, strict=True)
        return np.sum([x * windows.spread(windows.sums(unit * white)) for unit, x in pairs], axis=0)
