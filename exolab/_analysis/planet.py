"""A transit and a velocity curve together: radius, true mass and density."""

from dataclasses import dataclass

import astropy.units as u
import numpy as np

from exolab import doppler
from exolab._analysis.transits import TransitFit
from exolab._analysis.velocities import Orbit
from exolab._core.wording import Refusal, with_error
from exolab.transit import density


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
        units = {"radius": "Jupiters", "mass": "Jupiters", "density": "g/cm³"}
        rows = []
        for name, unit in units.items():
            value, error = getattr(self, name), getattr(self, f"{name}_error")
            rows.append(f"{name:9}{with_error(value.value, error.value)} {unit}")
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
