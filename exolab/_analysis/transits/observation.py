"""A light curve together with what is known of its star, as the stages pass it on."""

from dataclasses import dataclass, replace
from typing import Self

import astropy.units as u

from exolab import kepler
from exolab._analysis.transits.detrending.jumps import split_at_jumps
from exolab._analysis.transits.detrending.rotation import without_rotation
from exolab._analysis.transits.detrending.trend import noisier_stretches
from exolab._analysis.transits.fluxes import Fluxes
from exolab._analysis.transits.solver import KnownOrbit
from exolab._core.checks import Floats, Mask, Rows

LONG_EXPOSURE = 0.022  # days, just over Kepler's: slower points are averages, or else have pauses
_WITH_MASS, _WITHOUT_MASS = 0.1, 0.15  # widths of the prior on a / R*: they allow for e up to 0.1
HEAVIEST_STAR = 1.4  # Suns. A dwarf has as many masses as radii, but larger stars are swollen


@dataclass(frozen=True)
class PreparedCurve:
    """In days and Suns. `raw` leaves out repeats, and `copy_of` has each row's first copy."""

    raw: Fluxes
    data: Fluxes  # without jumps and quick cycles
    copy_of: Rows
    exposures: Floats
    exposure_given: bool
    extras: list[str]
    conditions: dict[str, Floats]  # the table's other columns, which should not follow a transit
    jumps: list[float]
    rotation: float | None  # the period of a cycle that was taken out
    period: float | None
    mid_time: float | None
    star_radius: float | None
    star_mass: float | None
    radius_error: float

    def cleaned(self, masked: Mask) -> Self:
        """With the jumps and any quick cycle found afresh, and without those rows."""
        data, rotation = without_rotation(self.raw, masked)  # or its steep rises would be jumps
        data, jumps = split_at_jumps(data, masked)
        if jumps:
            data, rotation = without_rotation(replace(self.raw, run=data.run), masked)
        data = replace(data, error=data.error * noisier_stretches(data))
        return replace(self, data=data, jumps=jumps, rotation=rotation)

    def known_orbit(self, period: float) -> KnownOrbit:
        if not (radius := self.star_radius):
            return KnownOrbit(period)
        axis = sun_radii_to(period, self.star_mass or min(radius, HEAVIEST_STAR)) / radius
        return KnownOrbit(period, axis, _WITH_MASS if self.star_mass else _WITHOUT_MASS)


def sun_radii_to(period: float, mass: float) -> float:
    return float(kepler.semi_major_axis(period * u.day, mass * u.M_sun).to_value(u.R_sun))
