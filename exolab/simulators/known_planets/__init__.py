"""The known planets, and what a survey could find."""

import os
from typing import Any, ClassVar

import astropy.units as u
import numpy as np
from astropy.table import QTable
from matplotlib.axes import Axes

from exolab import astrometry, catalogue, doppler, kepler, systems
from exolab._core.checks import (
    PERCENTAGE,
    SMALL_ANGLE,
    SPEED,
    STAR_DISTANCE,
    STAR_MASS,
    YEARS,
)
from exolab._core.language import tr, tr_in
from exolab._web.palette import METHODS
from exolab.simulators.kit import Choice, Simulator, Slider, body_label

__all__ = ["KnownPlanets"]

_M_S = u.m / u.s
_KINDS = ("true", "minimum", "upper limit")
_LISTED = ("", *_KINDS, "estimate", "not stated")
_FIRST_YEAR = 1989


class KnownPlanets(Simulator):
    """The catalogue, under the limits of a survey that you design.

    `export` is a file from the NASA Exoplanet Archive, to use instead of the book's own table.
    Settings: show ("mass" or "radius"), masses ("all", "true", "minimum" or "upper limit"),
    velocity_precision, position_precision, light_precision, span, star_mass and distance.
    """

    _name = "known-planets"
    _panels = ("graph",)
    _measures: ClassVar = dict.fromkeys(
        ["Mercury", "Venus", "Earth", "Mars", "Jupiter", "Saturn", "Uranus", "Neptune"], ""
    )
    _kept = ("show", "masses")
    _opening, _plays_at_once = 1, False

    show = Choice("mass", "radius")
    masses = Choice("all", *_KINDS)
    velocity_precision = Slider(1, 0.03, 100, SPEED)
    position_precision = Slider(0.05, 0.0001, 10, SMALL_ANGLE)
    light_precision = Slider(0.01, 0.001, 3, PERCENTAGE)
    span = Slider(20, 0.05, 200, YEARS)
    star_mass = Slider(1, 0.08, 3, STAR_MASS)
    distance = Slider(30, 1, 1000, STAR_DISTANCE)

    def __init__(
        self,
        preset: str | None = None,
        *,
        export: str | os.PathLike[str] | None = None,
        **settings: Any,
    ) -> None:
        """Start from a preset, the first unless one is named, and change any of its settings."""
        # A widget takes no attributes until it is set up, and setting up needs the table.
        self.__dict__["_planets"] = _for_drawing(catalogue.planets(export))
        super().__init__(preset, **settings)

    def _presets(self) -> dict[str, dict[str, Any]]:
        def survey(speed: float, place: float, light: float, years: float) -> dict[str, Any]:
            return {
                "velocity_precision": speed * _M_S,
                "position_precision": place * u.mas,
                "light_precision": light * u.percent,
                "span": years * u.yr,
            }

        return {
            "today": {},
            "1995": survey(30, 3, 1, 2),
            "red dwarf": {"star_mass": 0.15 * u.M_sun, "distance": 5 * u.pc},
            "another Earth": survey(0.08, 0.00025, 0.008, 4) | {"distance": 10 * u.pc},
        }

    def _shared_data(self) -> dict[str, Any]:
        table, ours = self._planets, map(systems.planet, astrometry.solar_system())
        return {
            "date": table.meta["date"],
            "years": [_FIRST_YEAR, self._last_year()],
            "colours": list(METHODS.values()),
            "kinds": _LISTED,
            "packed": ";".join(_packed(*row) for row in table.iterrows()),
            "ours": [
                [
                    p.name,
                    body_label(p.name),
                    p.period.to_value(u.day),
                    u.Quantity(p.mass).to_value(u.M_earth),
                    u.Quantity(p.radius).to_value(u.R_earth),
                ]
                for p in ours
            ],
        }

    def _readouts(self) -> dict[str, Any]:
        M, year = self.star_mass, 1 * u.yr
        by_position = astrometry.true_mass(self.position_precision, year, M, self.distance)
        star_radius = M.value**0.8 * u.R_sun
        return {
            "year": self._year(),
            "drawn": len(self._drawn(self._year())),
            "doppler": doppler.minimum_mass(self.velocity_precision, year, M).to(u.M_earth),
            "astrometry": by_position.to(u.M_earth),
            "transit": (star_radius * np.sqrt(self.light_precision)).to(u.R_earth),
        }

    def _draw_still(self, ax: Axes) -> str:
        # Before the first discovery, the graph would be empty.
        drawn = self._drawn(self._year() if self.progress else self._last_year())
        methods = [
            tr_in("short name of a method", "Transit"),
            tr_in("short name of a method", "Radial Velocity"),
            tr_in("short name of a method", "Imaging"),
            tr_in("short name of a method", "Microlensing"),
            tr_in("short name of a method", "Other"),
        ]
        for index, (method, colour, marker) in enumerate(
            zip(methods, METHODS.values(), "osD^P", strict=True)
        ):
            rows = drawn[drawn["method"] == index]
            kinds = rows["kind"] if self.show == "mass" else np.full(len(rows), "true")
            for kind, shape, fill in zip(
                _KINDS, [marker, marker, "1"], [colour, "none", colour], strict=True
            ):
                x, y = (rows[name][kinds == kind] for name in ("period", self.show))
                label = method if kind == "true" else None
                ax.loglog(
                    x, y, shape, color=colour, mfc=fill, ms=3, mew=0.6, label=label, rasterized=True
                )
        facts = {"date": drawn.meta["date"], "count": len(drawn)}
        ax.set(xlabel=tr("Period (days)"))
        ax.legend(loc="lower right", fontsize="x-small")
        if self.show == "mass":
            title = tr("Catalogue of {date}. Hollow: minimum mass", **facts)
            ax.set(ylabel=tr("Mass (Earths)"), title=title)
            return tr(
                "Catalogue of {date}: the mass of {count} planets against their period, by method.",
                **facts,
            )
        ax.set(ylabel=tr("Radius (Earths)"), title=tr("Catalogue of {date}", **facts))
        return tr(
            "Catalogue of {date}: the radius of {count} planets against their period, by method.",
            **facts,
        )

    def _last_year(self) -> int:
        return int(max(self._planets["year"].max(), _FIRST_YEAR))

    def _year(self) -> int:
        years = self._last_year() - _FIRST_YEAR + 1
        return _FIRST_YEAR + min(int(self.progress * years), years - 1)

    def _drawn(self, year: int) -> QTable:
        table = self._planets
        kinds = _KINDS if self.masses == "all" else [self.masses]
        wanted = np.isin(table["kind"], kinds) | (self.show == "radius" and self.masses == "all")
        known = (table["period"] > 0) & (table[self.show] > 0)
        return table[wanted & known & (table["year"] <= year)]


def _packed(name: str, method: int, year: float, kind: str, guessed: bool, *numbers: float) -> str:
    """A row in few letters, as every page with this simulator holds thousands. See census.js."""
    period, *sizes = (x if x > 0 else 0 for x in numbers)
    figures = [f"{float(f'{period:.4g}'):g}", *(f"{float(f'{x:.3g}'):g}" for x in sizes)]
    sort = chr(ord("a") + 2 * _LISTED.index(kind) + guessed)
    start = f"{method}{sort}{max(0, int(year) - _FIRST_YEAR):02}"
    return ",".join(
        [start + figures[0], *(x.lstrip("0") for x in figures[1:]), name.replace(";", ",")]
    )


def _for_drawing(planets: QTable) -> QTable:
    """Plain days and Earths. Where only an orbit's size is known, Kepler's law gives a period."""
    period = planets["period"].copy()
    guessed = ~(period > 0) & (planets["semi_major_axis"] > 0) & (planets["star_mass"] > 0)
    period[guessed] = kepler.orbital_period(
        *(planets[x][guessed] for x in ("semi_major_axis", "star_mass"))
    )
    names = list(METHODS)
    columns = {
        "name": planets["name"].tolist(),
        "method": [names.index(m if m in names else "Other") for m in planets["method"]],
        "year": np.nan_to_num(planets["year"], nan=_FIRST_YEAR),
        "kind": planets["mass_kind"].tolist(),
        "guessed": guessed,
        "period": period.to_value(u.day),
        "mass": planets["mass"].to_value(u.M_earth),
        "radius": planets["radius"].to_value(u.R_earth),
    }
    return QTable(columns, meta={"date": planets.meta["date"]})
