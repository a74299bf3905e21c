"""The shape of an orbit, from its size or from one position and velocity, and its mass ratio."""

from dataclasses import dataclass, fields
from typing import Any

import astropy.units as u
import numpy as np
from astropy.constants import G
from numpy.typing import ArrayLike

from exolab._core import checks
from exolab._core.wording import Refusal

# What rounding leaves of something that is exactly zero, with room to spare.
_NEGLIGIBLE = 1e-12


@dataclass(frozen=True, repr=False)
class Shape:
    """The lengths of an orbit. `periastron` and `apastron` are the least and greatest distance.

    An unbound orbit has an infinite apastron. Its semi-major axis is infinite for a parabola
    and negative for a hyperbola.
    """

    eccentricity: float | checks.Floats
    semi_major_axis: u.Quantity
    semi_minor_axis: u.Quantity
    semi_latus_rectum: u.Quantity
    periastron: u.Quantity
    apastron: u.Quantity

    def __repr__(self) -> str:
        values = ((entry.name, getattr(self, entry.name)) for entry in fields(self))
        return "\n".join(f"{name:19}{_short(value)}" for name, value in values)


@dataclass(frozen=True, repr=False)
class Elements(Shape):
    """A whole orbit. `kind` is "ellipse", "parabola", "hyperbola" or "radial" (a straight line).

    The angles are those of the body whose position was given. One that has no meaning is 0: the
    node of an orbit in the x-y plane, omega of a circle, and the tilt of a straight line.
    """

    kind: str
    period: u.Quantity
    inclination: u.Quantity
    node: u.Quantity
    omega: u.Quantity
    true_anomaly: u.Quantity


def ellipse(semi_major_axis: u.Quantity, e: ArrayLike) -> Shape:
    """The other lengths of an ellipse, in the unit of its semi-major axis."""
    checks.positive("semi_major_axis", semi_major_axis, checks.DISTANCE)
    a, e = u.Quantity(semi_major_axis), checks.eccentricity(e)[()]
    return Shape(e, a, a * np.sqrt(1 - e**2), a * (1 - e**2), a * (1 - e), a * (1 + e))


def elements(position: u.Quantity, velocity: u.Quantity, total_mass: u.Quantity) -> Elements:
    """The orbit of one body about another, from its relative position and velocity at one moment.

    Each is a vector of two or three numbers with a unit, such as [1, 0] * u.au.
    """
    r, v = (vector.si.value for vector in checks.relative_state(position, velocity))
    M = checks.positive("total_mass", total_mass, checks.STAR_MASS)
    if r.shape != (3,) or v.shape != (3,) or not M.isscalar:
        raise Refusal("elements takes one position, one velocity and one mass at a time")
    GM, distance, h = (G * M).si.value, np.linalg.norm(r), np.cross(r, v)

    p = h @ h / GM
    binding = 2 - distance * (v @ v) / GM  # distance / a: above 0 if bound
    binding = 0 if abs(binding) < _NEGLIGIBLE else binding
    a = distance / binding if binding else np.inf
    to_periastron = np.cross(v, h) / GM - r / distance
    e = float(np.linalg.norm(to_periastron))
    radial = p < _NEGLIGIBLE**2 * distance
    kind = "ellipse" if binding > 0 else "hyperbola" if binding else "parabola"
    angles = (0.0, 0.0, 0.0, np.pi) if radial else _angles(r, h, to_periastron)
    inclination, node, omega, true_anomaly = (angles * u.rad).to(u.deg)
    period = 2 * np.pi * np.sqrt(a**3 / GM) if binding > 0 else np.inf
    au_per_metre = u.m.to(u.au) * u.au
    return Elements(
        kind="radial" if radial else kind,
        eccentricity=e,
        semi_major_axis=a * au_per_metre,
        semi_minor_axis=(0 if radial else np.sqrt(abs(a) * p)) * au_per_metre,
        semi_latus_rectum=p * au_per_metre,
        periastron=p / (1 + e) * au_per_metre,
        apastron=(a * (1 + e) if binding > 0 else np.inf) * au_per_metre,
        period=(period * u.s).to(u.day),
        inclination=inclination,
        node=node,
        omega=omega,
        true_anomaly=true_anomaly,
    )


def _angles(r: checks.Floats, h: checks.Floats, to_periastron: checks.Floats) -> tuple[float, ...]:
    """Inclination, node, omega and true anomaly. At the node, the body is moving towards +z."""
    axis = h / np.linalg.norm(h)
    sin_i = np.hypot(axis[0], axis[1])
    node = np.arctan2(axis[0], -axis[1]) if sin_i > _NEGLIGIBLE else 0.0
    to_node = np.array([np.cos(node), np.sin(node), 0])

    def past_node(vector: checks.Floats) -> float:
        return np.arctan2(vector @ np.cross(axis, to_node), vector @ to_node)

    omega = past_node(to_periastron) if np.linalg.norm(to_periastron) > _NEGLIGIBLE else 0.0
    turns = np.array([node, omega, past_node(r) - omega]) % (2 * np.pi)
    return np.arctan2(sin_i, axis[2]), *turns


def _short(value: Any) -> str:
    return str(value) if isinstance(value, str) or np.ndim(value) else f"{value:.4g}"


def mass_ratio(if_light: checks.Floats) -> checks.Floats:
    """m/M, from what it would be for a light companion: m/M = if_light (1 + m/M)^(2/3).

    Putting each answer back in on the right shrinks the error to two thirds or less, so 100
    rounds reach rounding error.
    """
    ratio = if_light
    for _ in range(100):
        ratio = if_light * (1 + ratio) ** (2 / 3)
    return ratio
