"""Reads radial velocities, and settles whether they are in m/s or km/s."""

import re
from collections.abc import Sequence

import astropy.units as u
import numpy as np
from astropy.table import QTable

from exolab._core.checks import Floats
from exolab._core.language import tr
from exolab._core.phrases import advised
from exolab._core.wording import Refusal, printable
from exolab._files.series.grid import if_not, option, say_which
from exolab._files.series.headings import simplified
from exolab._files.series.joining import joined, overridden
from exolab._files.series.rows import FilePath, Series, about_file, read_series
from exolab._files.tables import FileProblem

_SIZES = {"km/s": 1000.0, "m/s": 1.0, "cm/s": 0.01, "km/h": 1 / 3.6}
_SPEED = re.compile(
    r"(?<![a-z])(k|c|kilo)?(?:m|met(?:er|re)s?)\s*(?:(?:/|_|p|per|pro|pr\.)\s*s(?:e[ck]\w*)?(?![a-z])"
    r"|[.·*]?\s*s\s*(?:\^|\*\*)?[{(]?-1|s(?=[)\]]|$))"
)


def read_velocities(
    path: FilePath,
    *more_paths: FilePath,
    unit: str | u.UnitBase | None = None,
    columns: str | Sequence[str | int] | None = None,
    time_zero: str | float | None = None,
    time_unit: str | None = None,
    dates: str | None = None,
    target: str | None = None,
) -> QTable:
    """Read one or more files into a table with the columns time, velocity, error and instrument.

    `meta["notes"]` says what was assumed and which rows were dropped. A ValueError says what
    could not be settled. These arguments override any guess:

    - `unit`: "m/s", "km/s" or "cm/s".
    - `columns`: the headings or numbers (from 1) of the time, velocity, error and instrument.
    - `time_zero`: the Julian date that the times count from, or "MJD", "RJD", "BKJD" or "BTJD".
    - `time_unit`: "d", "h", "min", "s" or "yr".
    - `dates`: "dmy" or "mdy", for a date such as 01/02/2024.
    - `target`: the star to read from a file that names several, or "all".
    """
    given = None if unit is None else speed_unit(str(unit))
    if unit is not None and given is None:
        raise Refusal(f"the unit must be m/s, km/s or cm/s, got {str(unit)!r:.40}")
    files = read_series([path, *more_paths], "velocity", columns, time_unit, dates, target)
    stated = [_stated_unit(file) for file in files]
    table: dict[str, list[object]] = {"velocity": [], "error": [], "instrument": []}
    for number, (file, said, applies) in enumerate(
        zip(files, stated, overridden(files, stated, unit), strict=True), 1
    ):
        with about_file(file.grid.name):
            velocity, error = _in_metres_per_second(file, said, given if applies else None)
        table["velocity"].append(velocity * u.m / u.s)
        table["error"].append(error * u.m / u.s)
        mark = " " + tr("(file {number})", number=number) if len(files) > 1 else ""
        table["instrument"].append(_instruments(file, mark))
    return joined(files, table, time_zero)


def speed_unit(text: str) -> str | None:
    """The one unit of speed that a text mentions."""
    found = {prefix[:1] + "m/s" for prefix in _SPEED.findall(simplified(text))}
    found |= {"km/h"} if re.search(r"km ?/ ?[ht]\b", simplified(text)) else set()
    return found.pop() if len(found) == 1 else None


def _stated_unit(file: Series) -> str | None:
    grid, chosen = file.grid, file.chosen
    places = [
        file.heading(chosen.value),
        grid.statement(r"(value_|rv_|velocity_)?units?"),
        file.heading(chosen.error),
    ]
    return next(filter(None, map(speed_unit, places)), None)


def _in_metres_per_second(
    file: Series, stated: str | None, given: str | None
) -> tuple[Floats, Floats]:
    notes, spread = file.grid.notes, float(np.std(file.value))
    unit = given or stated or _inferred_unit(file)
    if given and stated and given != stated:
        notes.append(
            tr(
                "The file says {stated}, but was read in {given}, as you asked.",
                stated=stated,
                given=given,
            )
        )
    velocity = _SIZES[unit] * file.value
    if file.error is None:
        notes.append(
            tr(
                "There are no errors. The column holds a small stand-in, and a fit takes the "
                "noise from its residuals."
            )
        )
        return velocity, np.full(len(velocity), _SIZES[unit] * (spread or 1) / 100)

    own = speed_unit(file.heading(file.chosen.error))
    error = _SIZES[own if own and own != stated else unit] * file.error
    typical = np.median(error)
    borrowed = own and not given and not speed_unit(file.heading(file.chosen.value))
    if (borrowed or (unit == "km/s" and not own)) and typical > 8 * np.std(velocity) > 0:
        raise Refusal(
            tr(
                "its errors are far larger than the changes in velocity. Are they in m/s, and the "
                'velocities in km/s? Put the unit in each heading, as in "error (m/s)"'
            )
        )
    if typical < 0.02:
        notes.append(
            tr("Errors of {error:.2g} m/s are too good to be true. Check the unit.", error=typical)
        )
    if file.instrument is not None:
        each = [np.median(error[file.instrument == name]) for name in np.unique(file.instrument)]
        if (max(each) > 200 * min(each) and min(each) < 0.05) or max(each) > 700 * min(each):
            raise Refusal(
                tr(
                    "its instruments' errors differ so much that some may be in km/s and others "
                    "in m/s. Put each instrument in a file of its own"
                )
            )
    return velocity, error


def _inferred_unit(file: Series) -> str:
    values, prose = file.value, simplified(file.grid.prose)
    typical = None if file.error is None else np.median(file.error)
    near_one = abs(np.median(values) - 1) < 0.03 and np.ptp(values) < 0.3
    # A unit after a number, as in "33 km/s was subtracted", says nothing about the columns.
    mentioned = speed_unit(re.sub(r"\d\s*[kc]?m\s*/?\s*s\S*", "", prose))
    if mentioned == "km/s" and typical is not None and typical >= 0.7:
        doubt = tr("its text mentions km/s, but its errors look like m/s.")
        raise Refusal(say_which(doubt, "unit", "m/s", "km/s"))
    if (
        not any(file.grid.headings)
        and not mentioned
        and (near_one or re.search(r"\bflux|\bmagnitude", prose))
    ):
        advice = tr(
            "Use read_light_curve, or exolab transit. If these are velocities, give their unit, "
            "as in {option}",
            option=option("unit", "km/s"),
        )
        problem = advised(tr("this looks like a light curve."), advice)
        raise FileProblem(file.grid.name, problem, is_other_kind=True)
    evidence = [
        (np.median(np.abs(values)) > 1000, "m/s", tr("no star moves at so many km/s")),
        (
            typical is not None and typical < 0.05,
            "km/s",
            tr("in m/s, its errors would beat every spectrograph"),
        ),
        (mentioned, mentioned, tr("its text mentions that unit")),
        (
            "mnvel" in simplified(file.heading(file.chosen.value)),
            "m/s",
            tr("its headings are RadVel's"),
        ),
        (
            typical is not None and typical >= 0.7,
            "m/s",
            tr("in km/s, its errors would hide any planet"),
        ),
        (
            typical is None and np.ptp(values) < 1,
            "km/s",
            tr("in m/s, it would be steadier than any star"),
        ),
    ]
    for holds, unit, reason in evidence:
        if holds and unit:
            note = tr(
                "The velocities have no unit, and are taken to be in {unit}: {reason}.",
                unit=unit,
                reason=reason,
            )
            file.grid.notes.append(if_not(note, "unit", "km/s" if unit == "m/s" else "m/s"))
            return unit
    doubt = tr("its velocities could be in m/s or km/s, and it does not say.")
    raise Refusal(say_which(doubt, "unit", "m/s", "km/s"))


def _instruments(file: Series, suffix: str) -> object:
    """Each file has zero points of its own, even for the same instrument."""
    if file.instrument is not None:
        return np.char.add(file.instrument, suffix)
    name = " ".join(file.grid.statement("instrument|instrume").split())[:60] or file.grid.name
    return np.full(len(file.value), printable(name) + suffix)
