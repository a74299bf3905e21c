"""Published values of the planets that the book uses, each with its source."""

import tomllib
from dataclasses import dataclass, field, fields, replace
from functools import cache
from pathlib import Path
from typing import Any

import astropy.units as u

from exolab._core.language import tr
from exolab._core.wording import Refusal, unknown_name

__all__ = ["Planet", "names", "planet"]

_PLAIN = {"star", "source", "eccentricity"}


@dataclass(frozen=True, kw_only=True, repr=False)
class Planet:
    """A planet and its star, or any other body and what it orbits.

    What the source does not give is None, or 0 for the orbit's shape.
    """

    name: str
    star: str
    star_mass: u.Quantity
    star_mass_error: u.Quantity | None = None
    star_radius: u.Quantity | None = None
    star_radius_error: u.Quantity | None = None
    star_luminosity: u.Quantity | None = None
    distance: u.Quantity | None = None
    mass: u.Quantity | None = None
    radius: u.Quantity | None = None
    semi_major_axis: u.Quantity | None = None
    period: u.Quantity
    semi_amplitude: u.Quantity | None = None
    eccentricity: float = 0.0
    omega: u.Quantity = field(default_factory=lambda: 0 * u.deg)
    inclination: u.Quantity | None = None
    transit_time: u.Quantity | None = None
    systemic_velocity: u.Quantity | None = None
    source: str

    def __repr__(self) -> str:
        values = ((entry.name, getattr(self, entry.name)) for entry in fields(self))
        return "\n".join(f"{name:19}{value}" for name, value in values if value is not None)


def names() -> list[str]:
    """The names that `planet` knows."""
    return list(_table())


def planet(name: str) -> Planet:
    """Look up a planet, such as "51 Peg b" or "Jupiter"."""
    if name not in _table():
        raise Refusal(unknown_name("planet", name, names()))
    row = _table()[name]
    values = {key: value if key in _PLAIN else u.Quantity(value) for key, value in row.items()}
    return replace(Planet(name=name, **values), source=tr(row["source"]))


@cache
def _table() -> dict[str, dict[str, Any]]:
    return tomllib.loads((Path(__file__).parent / "data" / "planets.toml").read_text("utf-8"))
