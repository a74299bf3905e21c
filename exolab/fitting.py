"""Fitting orbits to a star's radial velocities, and transits to its light curve."""

from collections.abc import Sequence
from dataclasses import dataclass

import astropy.units as u
import numpy as np
from astropy.table import Table

from exolab import doppler
from exolab._analysis.transits import TransitFit, TransitInputs, analyse_light_curve
from exolab._analysis.velocities import Orbit, VelocityFit, VelocityInputs, analyse_velocities
from exolab._analysis.verdicts import Check
from exolab._core.language import tr, tr_in
from exolab._core.phrases import with_error
from exolab._core.wording import Refusal
from exolab.transit import density

__all__ = [
    "Check",
    "MeasuredPlanet",
    "Orbit",
    "TransitFit",
    "VelocityFit",
    "find_planets",
    "fit_transit",
    "fit_velocities",
    "measure_planet",
]


def fit_velocities(
    velocities: Table,
    period: u.Quantity | None = None,
    *,
    planets: int | None = None,
    circular: bool = False,
) -> VelocityFit:
    """Fit Keplerian orbits to a table with the columns time, velocity and error.

    `period` is a first guess, good to 5 %, or a list of guesses for several planets. `planets`
    is how many to fit; those without a guess are searched for. With `circular=True`, e is held
    at 0. Each instrument named in the table gets its own offset and extra scatter.
    """
    return analyse_velocities(
        velocities, VelocityInputs(period, planets, forced=True, circular=circular)
    )


def find_planets(
    velocities: Table,
    period: u.Quantity | None = None,
    *,
    planets: int = 1,
    star_mass: u.Quantity | None = None,
) -> VelocityFit:
    """Like `fit_velocities`, but it keeps only what noise would give less than 1 % of the time.

    It fits up to `planets`, and none if nothing is significant. It adds a drift if the data call
    for one, and sets wild rows and nights aside. A known `period` for the first planet is trusted
    to its last digit, which lets a weaker signal count. `star_mass` tells a planet from a
    heavier body. Read the result's `verdict` and `doubts` before you trust it.
    """
    return analyse_velocities(velocities, VelocityInputs(period, planets, star_mass))


def fit_transit(
    light_curve: Table,
    period: u.Quantity | None = None,
    *,
    exposure: u.Quantity | None = None,
    detrend: str | Sequence[str] | None = None,
    star_radius: u.Quantity | None = None,
    star_mass: u.Quantity | None = None,
    mid_time: u.Quantity | None = None,
) -> TransitFit:
    """Find and fit the strongest transit in a table with the columns time, flux and error.

    The light curve need not be flattened. `period` is a first guess, good to 5 %. `exposure` is
    the time between measurements unless given. `detrend` names the columns that the brightness
    may follow; unless given, they are airmass and any that the reader was asked for. For a single
    transit, the period and the star help to fix the planet's path. For a known planet, give
    the `period` with all its digits and the `mid_time` of any transit: one dip on time then counts.

    A ValueError says if nothing is significant. Otherwise, read the `verdict` and `doubts` first.
    """
    inputs = TransitInputs(period, exposure, star_radius, star_mass, detrend, mid_time)
    return analyse_light_curve(light_curve, inputs)


@dataclass(frozen=True, repr=False)
class MeasuredPlanet:
    """Each `_error` is one standard deviation."""

    radius: u.Quantity
    radius_error: u.Quantity
    mass: u.Quantity
    mass_error: u.Quantity
    density: u.Quantity
    density_error: u.Quantity

    def __repr__(self) -> str:
        rows = []
        for name, label, unit in [
            ("radius", tr("radius"), tr_in("radius", "Jupiters")),
            ("mass", tr("mass"), tr_in("mass", "Jupiters")),
            ("density", tr("density"), "g/cm³"),
        ]:
            value, error = getattr(self, name), getattr(self, f"{name}_error")
            rows.append(f"{label:8} {with_error(value.value, error.value)} {unit}")
        return "\n".join(rows)


def measure_planet(
    transit: TransitFit,
    orbit: Orbit,
    *,
    star_mass: u.Quantity,
    star_radius: u.Quantity,
    star_mass_error: u.Quantity = 0 * u.M_sun,
    star_radius_error: u.Quantity = 0 * u.R_sun,
) -> MeasuredPlanet:
    """Combine a fitted transit with one of the `planets` of a velocity fit.

    The errors of the two fits and of the star's mass and radius are taken as independent.
    """
    if not (isinstance(transit, TransitFit) and isinstance(orbit, Orbit)):
        raise TypeError(
            "pass the result of fit_transit, and then one planet of a velocity fit, "
            "such as velocity_fit.planets[0]"
        )
    if transit.period is not None:
        allowed = max(5 * orbit.period_error, 0.01 * orbit.period)
        if abs(transit.period - orbit.period) > allowed:
            raise Refusal(
                f"the transit repeats every {transit.period:.5g} and the velocities every "
                f"{orbit.period:.5g}, so they are not one planet. Pass the transit's period to "
                "fit_velocities"
            )
    i = 90 * u.deg if transit.inclination is None else transit.inclination
    i_error = 0 if transit.inclination_error is None else transit.inclination_error.to_value(u.rad)
    wobble = (orbit.semi_amplitude, orbit.period, star_mass, orbit.eccentricity)
    mass, radius = doppler.true_mass(*wobble, inclination=i), transit.radius(star_radius)

    # Each as a fraction of its value. The radius counts three times in the density.
    of_wobble = orbit.minimum_mass_error(star_mass, star_mass_error) / orbit.minimum_mass(star_mass)
    of_mass = np.hypot(of_wobble, i_error / np.tan(i))
    of_radius = transit.radius_error(star_radius, star_radius_error) / radius
    rho = density(mass, radius)
    return MeasuredPlanet(
        radius,
        of_radius * radius,
        mass,
        of_mass * mass,
        rho,
        np.hypot(of_mass, 3 * of_radius) * rho,
    )
