"""A fit's results, in the book's own quantities and with their uncertainties."""

from dataclasses import dataclass, field
from textwrap import indent
from typing import Any

import astropy.units as u
import numpy as np

from exolab import doppler
from exolab._analysis.reporting import labelled, shown
from exolab._analysis.velocities.model.keplerian import PER_CIRCLE, Keplerian
from exolab._analysis.velocities.model.likelihood import Likelihood, Solution
from exolab._analysis.verdicts import Check, doubts_among, summary_of, verdict_of
from exolab._analysis.wording import say
from exolab._core import checks
from exolab._core.checks import Floats, Mask
from exolab._core.language import localised, tr
from exolab._core.phrases import chance, with_error

_M_S = u.m / u.s


@dataclass(frozen=True, repr=False)
class Orbit:
    """One fitted orbit. Each `_error` is one standard deviation.

    In a circular fit e and omega are 0, and `periastron_time` is a time of greatest velocity.
    `checks` are the tests that led to the `verdict`.
    """

    period: u.Quantity
    period_error: u.Quantity
    semi_amplitude: u.Quantity
    semi_amplitude_error: u.Quantity
    eccentricity: float
    eccentricity_error: float
    omega: u.Quantity
    omega_error: u.Quantity
    periastron_time: u.Quantity
    periastron_time_error: u.Quantity
    _covariance: Floats = field(compare=False)  # of period, semi-amplitude and eccentricity
    checks: tuple[Check, ...] = ()
    _parts: Any = field(default=None, compare=False)  # K in each half and instrument, for plots

    @property
    def verdict(self) -> str:
        """One of "candidate", "inconclusive" and "false positive"."""
        return verdict_of(self.checks)

    def velocity(self, time: u.Quantity) -> u.Quantity:
        """The star's radial velocity due to this planet alone."""
        shape = self.eccentricity, self.omega, self.periastron_time
        return doppler.radial_velocity(time, self.period, self.semi_amplitude, *shape)

    def minimum_mass(self, star_mass: u.Quantity) -> u.Quantity:
        """The planet's mass if its orbit is edge-on."""
        return doppler.minimum_mass(self.semi_amplitude, self.period, star_mass, self.eccentricity)

    def minimum_mass_error(
        self, star_mass: u.Quantity, star_mass_error: u.Quantity = 0 * u.M_sun
    ) -> u.Quantity:
        """The uncertainty of `minimum_mass`, from the fit and from the star's mass."""
        mass = self.minimum_mass(star_mass)
        star_error = checks.not_negative("star_mass_error", star_mass_error, checks.STAR_MASS)
        share = (mass / (mass + star_mass)).to_value(u.one)
        # Logarithmic derivatives of m / (M + m)^(2/3) = K P^(1/3) sqrt(1 - e^2) * constant.
        P, K, e = self.period.value, self.semi_amplitude.value, self.eccentricity
        gradient = np.array([1 / (3 * P), 1 / K, -e / (1 - e * e)])
        from_fit = np.sqrt(gradient @ self._covariance @ gradient)
        from_star = 2 / 3 * (star_error / (mass + star_mass)).to_value(u.one)
        return mass * np.hypot(from_fit, from_star) / (1 - 2 / 3 * share)

    def __repr__(self) -> str:
        K, e = _stated(self.semi_amplitude, self.semi_amplitude_error), tr("0 (held fixed)")
        if is_free := self.eccentricity_error != 0:
            e = with_error(self.eccentricity, self.eccentricity_error)
        omega = tr("{angle} deg", angle=_stated(self.omega, self.omega_error))
        rows = [
            labelled(tr("period P"), f"{_stated(self.period, self.period_error)} d"),
            labelled(tr("semi-amplitude K"), f"{K} m/s"),
            labelled(tr("eccentricity e"), e),
            labelled("omega", omega),
        ]
        return "\n".join(rows if is_free else rows[:-1])


@dataclass(frozen=True, repr=False)
class VelocityFit:
    """The fitted planets, in the order given or found, and what the fit says of the data.

    `offsets`, `offset_errors` and `extra_scatter` have one entry for each instrument.
    `residuals` is measurement minus model for each row. `notes` say what was assumed, and where
    to have doubts. `find_planets` also gives each planet's false-alarm probability, and any steady
    `drift` that it fitted, at the middle of the data.
    """

    planets: tuple[Orbit, ...]
    offsets: dict[str, u.Quantity]
    offset_errors: dict[str, u.Quantity]
    extra_scatter: dict[str, u.Quantity]
    residuals: u.Quantity
    log_likelihood: float
    notes: tuple[str, ...]
    false_alarm_probabilities: tuple[float, ...] = ()
    drift: u.Quantity | None = None
    drift_error: u.Quantity | None = None
    _counted: Mask | slice = field(default_factory=lambda: slice(None), compare=False)

    @property
    def checks(self) -> tuple[Check, ...]:
        """Those of the first planet. Each of the `planets` has its own."""
        return self.planets[0].checks if self.planets else ()

    @property
    def verdict(self) -> str:
        """The first planet's, or "nothing"."""
        return verdict_of(self.checks)

    @property
    def doubts(self) -> tuple[str, ...]:
        """Those of the notes that undermine the result."""
        return doubts_among(self.notes)

    def velocity(self, time: u.Quantity) -> u.Quantity:
        """The star's radial velocity due to all the planets, without any instrument's offset."""
        return sum((x.velocity(time) for x in self.planets), np.zeros(np.shape(time)) * _M_S)

    def __repr__(self) -> str:
        lines = []
        for number, orbit in enumerate(self.planets, start=1):
            lines += [say(f"brief.{orbit.verdict}", number=number), indent(repr(orbit), "  ")]
            for false_alarm in self.false_alarm_probabilities[number - 1 : number]:
                lines.append("  " + labelled(tr("false alarm"), chance(false_alarm)))
        if self.drift is not None:
            label, drift = tr("Drift"), _stated(self.drift, self.drift_error)
            lines.append(f"{label:19} {drift} {say('label.per_year')}")
        for name, offset in self.offsets.items():
            level, scatter = _stated(offset, self.offset_errors[name]), self.extra_scatter[name]
            lines += [
                tr("Instrument: {name}", name=name) if name else tr("Instrument: not stated"),
                "  " + labelled(tr("offset"), f"{level} m/s"),
                "  " + labelled(tr("extra scatter"), localised(f"{scatter.value:.1f} m/s")),
            ]
        return shown(summary_of(self.checks, "orbit"), lines, self.notes)


def described(
    likelihood: Likelihood, solution: Solution, epoch: float, widening: Floats | float = 1
) -> VelocityFit:
    """The optimiser's parameters, whose times count from `epoch`, as a fit with no notes yet."""
    covariance = likelihood.covariance(solution) * np.outer(widening, widening)
    free, names = likelihood.free, likelihood.data.instruments
    blocks = (slice(free * index, free * (index + 1)) for index in range(len(solution.planets)))
    orbits = tuple(
        _orbit(planet, covariance[block, block], epoch)
        for planet, block in zip(solution.planets, blocks, strict=True)
    )
    offset_errors = np.sqrt(np.diag(covariance)[-len(names) :])
    drift_error = np.sqrt(np.diag(covariance)[free * len(orbits)])
    return VelocityFit(
        planets=orbits,
        offsets=dict(zip(names, solution.offsets * _M_S, strict=True)),
        offset_errors=dict(zip(names, offset_errors * _M_S, strict=True)),
        extra_scatter=dict(zip(names, solution.jitter * _M_S, strict=True)),
        residuals=solution.residuals * _M_S,
        log_likelihood=solution.log_likelihood,
        notes=(),
        drift=solution.drift[0] * _M_S / u.yr if likelihood.drift else None,
        drift_error=drift_error * _M_S / u.yr if likelihood.drift else None,
    )


def _orbit(planet: Keplerian, covariance: Floats, epoch: float) -> Orbit:
    rate, (e_gradient, omega_gradient) = planet.mean_motion, planet.shape_gradients()
    e, omega = (0.0, 0.0) if len(covariance) == PER_CIRCLE else (planet.e, planet.omega)
    since_periastron = (planet.longitude - omega + np.pi) % (2 * np.pi) - np.pi
    # How P, K, e, omega and the time of periastron change with each parameter.
    rows = [
        Keplerian(mean_motion=-2 * np.pi / rate**2, longitude=0, K=0),
        Keplerian(mean_motion=0, longitude=0, K=1),
        Keplerian(0, 0, 0, *e_gradient),
        Keplerian(0, 0, 0, *omega_gradient),
        Keplerian(since_periastron / rate**2, -1 / rate, 0, *(omega_gradient / rate)),
    ]
    gradients = np.array(rows)[:, : len(covariance)]
    covariance = gradients @ covariance @ gradients.T
    P_error, K_error, e_error, omega_error, time_error = np.sqrt(np.diag(covariance))
    return Orbit(
        period=planet.period * u.day,
        period_error=P_error * u.day,
        semi_amplitude=planet.K * _M_S,
        semi_amplitude_error=K_error * _M_S,
        eccentricity=float(e),
        eccentricity_error=float(e_error),
        omega=np.degrees(omega) % 360 * u.deg,
        omega_error=np.degrees(omega_error) * u.deg,
        periastron_time=(epoch - since_periastron / rate) * u.day,
        periastron_time_error=time_error * u.day,
        _covariance=covariance[:3, :3],
    )


def _stated(value: u.Quantity, error: u.Quantity) -> str:
    return with_error(value.value, error.value)
