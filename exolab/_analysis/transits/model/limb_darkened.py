"""A planet on a circular orbit that crosses a star with quadratic limb darkening."""

from typing import NamedTuple

import numpy as np

from exolab._core import occultation
from exolab._core.checks import Floats
from exolab._core.crossing import Crossing

# An exposure is averaged over slices. So many to a transit err by under 1 % of its depth.
_SLICES_PER_TRANSIT, _MOST_SLICES = 40, 30


class Parameters(NamedTuple):
    """What the optimiser moves, with times in days. Errors and bounds take the same form.

    `grazing` is (b / (1 + k))^2: 0 for a central transit, and 1 for one that barely touches.
    """

    mid_time: float = 0
    period: float = 0
    radius_ratio: float = 0
    duration: float = 0
    grazing: float = 0
    u1_plus_u2: float = 0
    u2: float = 0

    def impact_parameter(self) -> float:
        return float((1 + self.radius_ratio) * np.sqrt(np.clip(self.grazing, 0, 1)))

    def is_grazing(self) -> bool:
        return self.impact_parameter() > 1 - self.radius_ratio

    def limb_darkening(self) -> tuple[float, float]:
        return float(self.u1_plus_u2 - self.u2), float(self.u2)

    def crossing(self) -> Crossing:
        k, b, turn = self.radius_ratio, self.impact_parameter(), np.pi * self.duration / self.period
        axis = np.sqrt((1 + k) ** 2 - (b * np.cos(turn)) ** 2) / np.sin(turn)
        return Crossing(self.period, axis, k, b / axis)

    def depth(self) -> float:
        """The greatest share of the light that is hidden."""
        b = np.array(self.impact_parameter())
        return 1 - float(occultation.flux(b, self.radius_ratio, *self.limb_darkening()))


def model_fluxes(sets: list[Parameters], time: Floats, exposure: Floats, slices: int) -> Floats:
    """A row for each set. Those with the same limb darkening are worked out in one go."""
    moments = (np.arange(slices) + 0.5) / slices - 0.5
    times = np.expand_dims(time, -1) + np.multiply.outer(exposure, moments)
    values = np.empty((len(sets), *times.shape))  # first the separations, and then the fluxes
    for separation, planet in zip(values, sets, strict=True):
        angle = 2 * np.pi * (times - planet.mid_time) / planet.period
        path, cosine = planet.crossing(), np.cos(angle)
        across = path.axis * np.sqrt(np.sin(angle) ** 2 + (path.cos_i * cosine) ** 2)
        separation[...] = np.where(cosine > 0, across, np.inf)
    laws = [planet.limb_darkening() for planet in sets]
    ratios = np.reshape([planet.radius_ratio for planet in sets], (-1, *[1] * times.ndim))
    for law in set(laws):
        alike = [each == law for each in laws]
        values[alike] = occultation.flux(values[alike], ratios[alike], *law)
    return np.asarray(values.mean(axis=-1))


def slices_for(exposure: Floats, duration: float) -> int:
    return 1 + min(int(_SLICES_PER_TRANSIT * np.max(exposure, initial=0) / duration), _MOST_SLICES)
