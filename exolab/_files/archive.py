"""From the NASA Exoplanet Archive's columns, under their 2019 names or today's, to the book's."""

import re
from collections.abc import Mapping, Sequence

import astropy.units as u
import numpy as np
from astropy.table import QTable
from numpy.typing import NDArray

from exolab._core.checks import Floats
from exolab._core.language import tr
from exolab._core.wording import Refusal

Columns = Mapping[str, Sequence[str]]

WANTED = re.compile(
    r"pl_(name|disc|discmethod|bmassprov)|pl_(orbper|orbsmax|orbeccen|bmass[ej]|rad[ej])(lim|err\d)?"
    r"|discoverymethod|disc_year|default_flag|st_(mass|rad|teff|dist)|sy_dist|rowupdate"
    r"|tran_flag|pl_rad[ej]_reflink|pl_(masse|msinie|orbincl)"
)

_EARTH_MASS, _EARTH_RADIUS = u.M_earth.to(u.M_jup), u.R_earth.to(u.R_jup)
# The Earth-based columns come first, since the others give a small planet too few digits.
_MASSES = {"pl_bmasse": _EARTH_MASS, "pl_bmassj": 1}
_RADII = {"pl_rade": _EARTH_RADIUS, "pl_radj": 1}


def to_catalogue(columns: Columns) -> QTable:
    """One row for each planet. A value that is not known is NaN, or an empty string."""
    table = QTable(
        {
            "name": _words(columns, "pl_name"),
            "method": _words(columns, "discoverymethod", "pl_discmethod"),
            "year": _numbers(columns, "disc_year", "pl_disc"),
            "period": _measured(columns, {"pl_orbper": 1}) * u.day,
            "semi_major_axis": _measured(columns, {"pl_orbsmax": 1}) * u.au,
            "eccentricity": _measured(columns, {"pl_orbeccen": 1}),
            "mass": _scaled(columns, _MASSES) * u.M_jup,
            "mass_error": _error(columns, _MASSES) * u.M_jup,
            "mass_kind": _mass_kinds(columns),
            "radius": np.where(_is_calculated(columns), np.nan, _measured(columns, _RADII))
            * u.R_jup,
            "radius_error": _error(columns, _RADII) * u.R_jup,
            "star_mass": _numbers(columns, "st_mass") * u.M_sun,
            "star_radius": _numbers(columns, "st_rad") * u.R_sun,
            "star_temperature": _numbers(columns, "st_teff") * u.K,
            "distance": _numbers(columns, "sy_dist", "st_dist") * u.pc,
        }
    )
    # Each paper has a row. Take the Archive's default, or else the fullest: mixing papers would
    # pair one's mass with another's star.
    filled = sum(np.isfinite(table[name]) for name in ("period", "mass", "radius", "star_mass"))
    best_first = np.lexsort((-filled, _numbers(columns, "default_flag") != 1))
    first = np.unique(table["name"][best_first], return_index=True)[1]
    return table[best_first[first]]


def _is_calculated(columns: Columns) -> NDArray[np.bool_]:
    """The Archive's composite table works out a missing radius from the mass, with no error."""
    is_composite = "default_flag" not in columns and any(f"{x}err1" in columns for x in _RADII)
    sources = np.char.lower(_words(columns, "pl_rade_reflink", "pl_radj_reflink"))
    method = _words(columns, "discoverymethod", "pl_discmethod")
    unseen = ~np.isin(method, ["Transit", "Imaging"]) & (_numbers(columns, "tran_flag") != 1)
    guessed = is_composite & unseen & np.isnan(_error(columns, _RADII))
    return guessed | (np.char.find(sources, "calculated") >= 0)


def _mass_kinds(columns: Columns) -> NDArray[np.str_]:
    source, limit = np.char.lower(_words(columns, "pl_bmassprov")), _scaled(columns, _MASSES, "lim")
    if "pl_bmassprov" not in columns:
        source = _sources_of_masses(columns)
    kinds = {
        "": np.isnan(_scaled(columns, _MASSES)),
        "upper limit": limit > 0,
        "estimate": np.char.startswith(source, "m-r"),
        "minimum": (limit < 0) | (source == "msini"),
        "true": np.isin(source, ["mass", "msin(i)/sin(i)"]),
    }
    return np.select(list(kinds.values()), list(kinds), "not stated")


def _sources_of_masses(columns: Columns) -> NDArray[np.str_]:
    """Some papers enter one number as both kinds. It is a true mass only if the tilt is known."""
    true, least, tilt, radius = (
        _numbers(columns, f"pl_{name}") for name in ("masse", "msinie", "orbincl", "rade")
    )
    is_true = (true > 0) & ((true != least) | (tilt > 0) | (radius > 0))
    return np.select([is_true, least > 0], ["mass", "msini"], "")


def _words(columns: Columns, *names: str) -> NDArray[np.str_]:
    blank = [""] * len(columns["pl_name"])
    return np.array(next((columns[name] for name in names if name in columns), blank), dtype=str)


def _numbers(columns: Columns, *names: str) -> Floats:
    words = _words(columns, *names)
    try:
        return np.array([float(word.replace(",", ".") or "nan") for word in words.tolist()])
    except ValueError as error:
        raise Refusal(
            tr(
                "the column {name} should hold numbers ({cause}). A spreadsheet may have "
                "changed it: download the table again, and use it as it comes",
                name=names[0],
                cause=str(error)[:80],
            )
        ) from None


def _scaled(columns: Columns, choices: Mapping[str, float], ending: str = "") -> Floats:
    """Each row's value from the first column that has one."""
    values = np.full(len(columns["pl_name"]), np.nan)
    for name, scale in choices.items():
        values = np.where(np.isnan(values), scale * _numbers(columns, name + ending), values)
    return values


def _measured(columns: Columns, choices: Mapping[str, float]) -> Floats:
    """Without the values that are only limits."""
    return np.where(np.abs(_scaled(columns, choices, "lim")) > 0, np.nan, _scaled(columns, choices))


def _error(columns: Columns, choices: Mapping[str, float]) -> Floats:
    return (_scaled(columns, choices, "err1") + np.abs(_scaled(columns, choices, "err2"))) / 2
