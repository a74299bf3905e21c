"""What a search and a fit give back, in the book's own quantities."""

from dataclasses import dataclass, field
from typing import Any, Self

import astropy.units as u
import numpy as np
from astropy.table import QTable

from exolab._analysis.reporting import labelled, shown
from exolab._analysis.transits.model.box import Box
from exolab._analysis.transits.model.limb_darkened import Parameters, model_fluxes, slices_for
from exolab._analysis.verdicts import Check, doubts_among, summary_of, verdict_of
from exolab._core import checks
from exolab._core.checks import STAR_RADIUS, TIME, Floats, Mask
from exolab._core.language import tr, tr_in
from exolab._core.phrases import with_error


@dataclass(frozen=True, repr=False)
class TransitSearch:
    """The best box-shaped dip at each trial `period`. `power` is its signal-to-noise ratio.

    The rest describes the best of them all. `best_period` is None if it was seen only once.
    `false_alarm_probability` estimates the chance that noise alone would give so strong a dip.
    """

    period: u.Quantity
    power: Floats
    best_period: u.Quantity | None
    mid_time: u.Quantity
    duration: u.Quantity
    depth: float
    signal_to_noise: float
    false_alarm_probability: float
    _boxes: tuple[Box, ...] = field(compare=False)  # the best, then any that are nearly as good

    @classmethod
    def _of(cls, boxes: list[Box], ratio: float, odds: float, days: Floats, power: Floats) -> Self:
        box = boxes[0]
        period, hours = box.period * u.day if box.period else None, 24 * box.duration * u.hour
        best = period, box.mid_time * u.day, hours, box.depth
        return cls(days * u.day, power, *best, ratio, odds, tuple(boxes))

    def in_transit(self, time: u.Quantity) -> Mask:
        """Whether each time is in a dip, or within half its length of one."""
        days = checks.quantity("time", time, TIME).value
        return np.abs(self._boxes[0].offset(days)) < self._boxes[0].duration

    def __repr__(self) -> str:
        dip = {"depth": self.depth, "duration": self.duration, "period": self.best_period}
        best = (
            tr("Best dip: {depth:.3%} for {duration:.2g}, seen once", **dip)
            if self.best_period is None
            else tr("Best dip: {depth:.3%} for {duration:.2g}, every {period:.6g}", **dip)
        )
        return best + "\n" + tr("Signal-to-noise ratio: {ratio:.1f}", ratio=self.signal_to_noise)


@dataclass(frozen=True, repr=False)
class TransitFit:
    """A limb-darkened transit on a circular orbit. Each `_error` is one standard deviation.

    `depth` is the greatest share of the light that is hidden, and `duration` runs from first
    touch to last. If only one transit was seen, `period` is None, and so is `inclination` unless
    the period was given. `flattened` is the light curve with its trend taken out. `checks` are the
    tests that led to the `verdict`. `notes` say what was assumed, and where to have doubts.
    """

    period: u.Quantity | None
    period_error: u.Quantity | None
    mid_time: u.Quantity
    mid_time_error: u.Quantity
    duration: u.Quantity
    duration_error: u.Quantity
    depth: float
    depth_error: float
    radius_ratio: float
    radius_ratio_error: float
    impact_parameter: float
    impact_parameter_error: float
    inclination: u.Quantity | None
    inclination_error: u.Quantity | None
    limb_darkening: tuple[float, float]
    exposure: u.Quantity
    transits: int
    search: TransitSearch = field(compare=False)
    flattened: QTable = field(compare=False)
    _planet: Parameters = field(compare=False)
    notes: tuple[str, ...] = ()
    checks: tuple[Check, ...] = ()
    _evidence: Any = field(default=None, compare=False)  # what the checks measured, for plots

    @property
    def verdict(self) -> str:
        """One of "candidate", "inconclusive" and "false positive"."""
        return verdict_of(self.checks)

    @property
    def doubts(self) -> tuple[str, ...]:
        """Those of the notes that undermine the result."""
        return doubts_among(self.notes)

    def flux(self, time: u.Quantity) -> Floats:
        """The fitted brightness at each time, averaged over an exposure."""
        days, exposure = checks.quantity("time", time, TIME).value, self.exposure.to_value(u.day)
        planet = self._planet
        flux = model_fluxes([planet], days, exposure, slices_for(exposure, planet.duration))[0]
        seen = self.period is not None or np.abs(days - planet.mid_time) < planet.period / 4
        return np.where(seen, flux, 1.0)[()]

    def radius(self, star_radius: u.Quantity) -> u.Quantity:
        """The planet's radius."""
        star = checks.positive("star_radius", star_radius, STAR_RADIUS)
        return (self.radius_ratio * star).to(u.R_jup)

    def radius_error(
        self, star_radius: u.Quantity, star_radius_error: u.Quantity = 0 * u.R_sun
    ) -> u.Quantity:
        """The uncertainty of `radius`, from the fit and from the star's radius."""
        radius = self.radius(star_radius)
        star_error = checks.not_negative("star_radius_error", star_radius_error, STAR_RADIUS)
        from_star = (star_error / star_radius).to_value(u.one)
        return radius * np.hypot(self.radius_ratio_error / self.radius_ratio, from_star)

    def __repr__(self) -> str:
        def stated(name: str, scale: float = 1) -> str:
            value, error = (u.Quantity(getattr(self, name + end)).value for end in ("", "_error"))
            return with_error(scale * value, scale * error)

        period = tr("unknown") if self.period is None else f"{stated('period')} d"
        rows = [
            labelled(tr("transits seen"), self.transits),
            labelled(tr("period P"), period),
            labelled(tr("mid-time"), stated("mid_time")),
            labelled(tr("duration"), f"{stated('duration')} h"),
            labelled(tr("depth"), f"{stated('depth', 100)} %"),
            labelled(tr_in("short", "radius ratio k"), stated("radius_ratio")),
            labelled(tr("impact param. b"), stated("impact_parameter")),
        ]
        return shown(summary_of(self.checks, "transit"), rows, self.notes)
