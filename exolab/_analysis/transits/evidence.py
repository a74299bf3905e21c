"""What the tests of a transit measure. Their thresholds are in vet.py."""

from dataclasses import replace
from typing import NamedTuple

import astropy.units as u
import numpy as np

from exolab._analysis.transits.each_dip import EachDip, each_dip
from exolab._analysis.transits.fit import FittedDip
from exolab._analysis.transits.model.box import FLOOR
from exolab._analysis.transits.model.limb_darkened import Parameters
from exolab._analysis.transits.noise.events import Fold, fold_of
from exolab._analysis.transits.noise.outliers import outliers
from exolab._analysis.transits.observation import HEAVIEST_STAR, PreparedCurve, sun_radii_to
from exolab._analysis.transits.solver import TransitSolution
from exolab._core.checks import Floats

_ONSETS = np.linspace(-0.75, 0.75, 31)  # where a rival shape may begin, in durations
_RECOVERIES = (0.1, 0.3, 0.6, 1.2)  # the e-folding times of ramps, in durations
_WAVELENGTHS = (1.5, 2, 2.7, 4)  # in durations
_MODEL_ERROR = 0.03  # of the depth: what starspots and the ingress add to the scatter in a dip
_SIDEREAL_DAY = 0.99727
_NO_FLUKE = 4  # a rise's logarithm times the root of its rows: about two and a half sigmas (tuned)


class RivalShape(NamedTuple):
    """`lead` is the chi-square by which the transit beats it. `flux` is for each fitted row."""

    lead: float
    name: str
    flux: Floats


class Evidence(NamedTuple):
    prepared: PreparedCurve
    fit: TransitSolution
    fold: Fold | None
    dips: EachDip
    rival: RivalShape


def gathered(fitted: FittedDip) -> Evidence:
    fit, flat, model = fitted.solution, fitted.flat, fitted.result.flux(fitted.flat.time * u.day)
    sound = ~outliers(replace(flat, flux=flat.flux / model))
    fold = fold_of(flat[sound], model[sound], fit.box)
    return Evidence(fitted.prepared, fit, fold, each_dip(fit), _best_rival(fit))


def _best_rival(fit: TransitSolution) -> RivalShape:
    """The best step, ramp or wave, on the same trends (after Mullally and others 2016)."""
    data, duration, detrend = fit.windows.data, fit.box.duration, fit.detrender()
    since = fit.box.offset(data.time)[:, None] / duration - _ONSETS
    blur = np.maximum(fit.windows.exposure[:, None] / duration, 1e-6)
    signal, residuals = detrend(np.column_stack([fit.residuals + fit.dip, fit.residuals])).T

    def tried(name: str, shapes: Floats) -> RivalShape:
        columns = detrend(shapes)
        scales = signal @ columns / (np.sum(columns**2, 0) + 1e-9 * np.sum(data.error**-2))
        best = np.argmax(gains := scales * (signal @ columns))
        left = signal @ signal - gains[best]
        return RivalShape(left - residuals @ residuals, name, 1 + scales[best] * shapes[:, best])

    def ramp(after: Floats, recovery: float) -> Floats:
        return np.clip(after / blur + 0.5, 0, 1) * np.exp(-after.clip(0) / recovery)

    rivals = [tried("step", ramp(since, np.inf))]
    rivals += [tried("ramp", ramp(side * since, x)) for side in (1, -1) for x in _RECOVERIES]
    rivals += [tried("wave", np.cos(2 * np.pi * since[:, ::3] / x)) for x in _WAVELENGTHS]
    best = min(rivals, key=lambda rival: rival.lead)
    noise = replace(data, flux=residuals * data.error).noise_factor(duration / 3)
    return best._replace(lead=best.lead / noise**2)


def unrest(fit: TransitSolution) -> tuple[float, float]:
    """The median error, and jump between neighbours, in the dips over that of the higher flank."""
    offset = fit.box.offset(fit.windows.data.time) / fit.box.duration
    inside, flanks = abs(offset) < FLOOR / 2, [x for x in (offset < -0.5, offset > 0.5) if x.any()]
    if not (flanks and inside.any()):
        return 1, 1
    jumps, depth = abs(np.diff(fit.residuals, prepend=fit.residuals[1])), min(fit.box.depth, 0.5)
    table = np.array([fit.windows.data.error, jumps])
    beside = np.max([np.median(table[:, rows], 1) for rows in flanks], 0) / np.sqrt(1 - depth)
    errors, jumps = np.median(table[:, inside], 1) / np.hypot(beside, [0, _MODEL_ERROR * depth])
    rows = min(map(np.sum, [inside, *flanks]))
    return errors, jumps if np.log(jumps + 1e-9) * np.sqrt(rows) > _NO_FLUKE else 0


def smallest_star(found: Evidence, error_bars: float) -> float | None:
    """The radius in Suns, from the density that a transit implies (by Kepler's third law)."""
    if not (period := found.fit.box.period or found.prepared.period):
        return None
    planet, central = found.fit.planet, error_bars * found.fit.errors.grazing
    axis = axis_at(planet._replace(grazing=planet.grazing - central), period)
    density = (axis / sun_radii_to(period, 1)) ** 3
    return float(np.cbrt((found.prepared.star_mass or min(density**-0.5, HEAVIEST_STAR)) / density))


def axis_at(planet: Parameters, period: float) -> float:
    """a / R* of a circular orbit."""
    return planet._replace(period=period, duration=min(planet.duration, period / 2)).crossing().axis


def keeps_the_earths_time(found: Evidence) -> bool:
    """Whether dips from the ground all come at one hour, by the Sun or by the stars."""
    since = found.dips.time - found.dips.time[0]
    slips = (np.ptp((since + day / 2) % day) for day in (1, _SIDEREAL_DAY))
    return bool(found.fit.windows.from_ground.all() and min(slips) < found.fit.box.duration / 2)


def likeness(fit: TransitSolution, column: Floats) -> float:
    """The correlation, without its sign, of one of the table's columns with the dip."""
    values = column[fit.windows.data.row]
    own, dip = fit.detrender(white=True)(np.column_stack([values, fit.dip])).T
    rounding = 1e-9 * np.linalg.norm(values / fit.windows.data.error) + 1e-300
    return float(abs(own @ dip) / (np.linalg.norm(own) + rounding) / np.linalg.norm(dip))
