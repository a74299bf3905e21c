"""From a planet's published values to a simulator's settings."""

import astropy.units as u

from exolab import doppler
from exolab._core.language import tr, tr_later
from exolab.systems import Planet

_BODIES = [
    *(tr_later("Mercury"), tr_later("Venus"), tr_later("Earth"), tr_later("Mars")),
    *(tr_later("Jupiter"), tr_later("Saturn"), tr_later("Uranus"), tr_later("Neptune")),
    *(tr_later("Io"), tr_later("Europa"), tr_later("Ganymede"), tr_later("Callisto")),
]


def body_label(name: str) -> str:
    """What readers call it. A name from a catalogue is the same in every language."""
    return tr(name) if name in _BODIES else name


def inclination(planet: Planet) -> u.Quantity:
    """Edge-on, where it is not known."""
    return 90 * u.deg if planet.inclination is None else planet.inclination


def planet_mass(planet: Planet) -> u.Quantity:
    """The published mass, or else the one that gives the published wobble."""
    if planet.mass is not None:
        return planet.mass
    orbit = (planet.semi_amplitude, planet.period, planet.star_mass, planet.eccentricity)
    return doppler.true_mass(*orbit, inclination=inclination(planet))
