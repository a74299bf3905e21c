"""Reads a light curve, and settles whether it holds fluxes or magnitudes."""

import re
from collections.abc import Sequence

import numpy as np
from astropy.table import QTable

from exolab._core.checks import Floats
from exolab._core.language import tr
from exolab._core.measured import NIGHT, point_to_point_scatter
from exolab._core.phrases import advised
from exolab._core.wording import Refusal, printable, unknown_name
from exolab._files.series.extras import condition_columns, extra_columns
from exolab._files.series.grid import if_not, option, say_which
from exolab._files.series.headings import is_magnitude, key_of, ranked, simplified
from exolab._files.series.joining import joined, overridden
from exolab._files.series.rows import FilePath, Series, about_file, read_series
from exolab._files.series.times import UNITS
from exolab._files.series.velocity_file import speed_unit
from exolab._files.tables import FileProblem

_MAGNITUDES = {"mag": 1, "mmag": 1e-3}
_MOST_MAGNITUDES = 7  # from the median. Only a lost star, or the wrong unit, changes by more
_CHANGES = {"change": 1, "percent": 1e-2, "ppt": 1e-3, "ppm": 1e-6}
_SLOWEST, _EVEN = 0.25, 0.2  # a step in time, and the share by which even steps may differ
_UNITS = ["flux", *_MAGNITUDES, *_CHANGES]


def read_light_curve(
    path: FilePath,
    *more_paths: FilePath,
    unit: str | None = None,
    columns: str | Sequence[str | int] | None = None,
    time_zero: str | float | None = None,
    time_unit: str | None = None,
    dates: str | None = None,
    target: str | None = None,
    detrend: str | Sequence[str | int] | None = None,
    conditions: bool = False,
) -> QTable:
    """Read one or more files into a table with the columns time, flux (near 1) and error.

    Each file, and each filter in it, is divided by its median. If there are several, a column
    instrument tells them apart. `meta["notes"]` says what was assumed and which rows were dropped.

    `unit` is "flux", "mag" or "mmag"; or, for values that are changes from the usual brightness,
    "change", "percent", "ppt" or "ppm". A column of airmasses is read too, and so are the columns
    that `detrend` lists. `fit_transit` then lets the brightness follow them. With
    `conditions=True`, so are any columns sky, seeing, comparison, x and y, and `fit_transit` checks
    that they do not share a dip. The other arguments are those of `read_velocities`.
    """
    if unit is not None and str(unit) not in _UNITS:
        raise Refusal(unknown_name("unit of brightness", str(unit), _UNITS))
    files = read_series([path, *more_paths], "flux", columns, time_unit, dates, target)
    stated = [_stated_unit(file) for file in files]
    table: dict[str, list[object]] = {"flux": [], "error": [], "instrument": []}
    for number, (file, said, applies) in enumerate(
        zip(files, stated, overridden(files, stated, unit), strict=True), 1
    ):
        with about_file(file.grid.name):
            _require_a_time_unit(file)
            flux, error = _relative(
                file, str(unit) if unit and applies else said or _inferred_unit(file)
            )
        mark = tr("(file {number})", number=number)
        name = f"{printable(file.grid.name)} {mark} " if len(files) > 1 else ""
        table["flux"].append(flux)
        table["error"].append(error)
        table["instrument"].append(np.char.strip(np.char.add(name, _groups(file))))
    extras = extra_columns(files, detrend)
    watched = condition_columns(files) if conditions else {}
    result = joined(files, table | watched | extras, time_zero)
    if extras:
        result.meta["detrend"] = list(extras)
    if len(np.unique(result["instrument"])) == 1:
        del result["instrument"]
    return result


def _require_a_time_unit(file: Series) -> None:
    """Even steps of over a quarter could not show a transit if they were days."""
    steps, span = np.diff(np.unique(file.times.days)), np.ptp(file.times.days)
    if not (file.times.is_assumed and len(steps) and (step := np.median(steps)) > _SLOWEST):
        return
    if np.mean(np.abs(steps / step - 1) < _EVEN) > 0.5:
        likely = next((x for x in ("h", "min") if span * UNITS[x] < 1), "s")
        said = tr("its times go up in steps of {step:.3g}, and it does not say of what.", step=step)
        advice = tr("Give their unit, as in {option}", option=option("time_unit", likely))
        raise Refusal(advised(said, advice))


def _groups(file: Series) -> np.ndarray:
    return np.full(len(file.value), "") if file.instrument is None else file.instrument


def _stated_unit(file: Series) -> str | None:
    heading = file.heading(file.chosen.value)
    said = simplified(f"{heading} {file.grid.statement('measurement_type|(value_)?units?')}")
    around_zero = abs(np.median(file.value)) < np.ptp(file.value) / 2
    if "mmag" in said or "millimag" in said:
        return "mmag"
    if is_magnitude(heading) or re.search(r"(?<![a-z])d?mag", said):
        return "mag"
    if around_zero and (small := re.search("ppm|ppt|percent|%", said)):
        return small[0].replace("%", "percent")
    if abs(np.median(file.value)) < 0.1 * np.std(file.value) < 0.005 and "detrend" in said:
        return "change"
    # In German and Danish, the word for brightness is used for magnitudes too.
    vague = key_of(heading) in ("diff", "helligkeit", "lysstyrke", "brightness")
    return "flux" if "flux" in said or (ranked("flux", [heading]) and not vague) else None


def _error_unit(file: Series) -> str | None:
    """The errors' own unit, if it is one that does not depend on the values' scale."""
    heading = simplified(file.heading(file.chosen.error))
    found = re.search("mmag|ppm|ppt|percent|%", heading) or re.search("mag", heading)
    return found[0].replace("%", "percent") if found else None


def _rises_in_the_middle(file: Series) -> bool:
    """In one night's magnitudes, a transit is a hump."""
    if len(file.value) < 16 or np.ptp(file.times.days) > NIGHT:
        return False
    values = file.value[np.argsort(file.times.days)]
    levels = np.array([np.median(part) for part in np.array_split(values, 8)])
    bulge = levels - np.linspace(levels[0], levels[-1], 8)
    return bool(
        bulge.max()
        > max(-3 * bulge.min(), 16 * point_to_point_scatter(values) / len(values) ** 0.5)
    )


def _inferred_unit(file: Series) -> str:
    prose, middle = simplified(file.grid.prose), np.median(file.value)
    words = set(re.findall(r"\b(flux|mag)(?:es|nitudes?)?\b", prose))
    wild = middle < -30 or (abs(middle) < np.std(file.value) and np.std(file.value) > 1)
    if not words and (wild or speed_unit(f"{prose} {file.heading(file.chosen.value)}")):
        advice = tr(
            "Use read_velocities, or exolab rv. If it is a light curve, give its unit, as in "
            "{option}",
            option=option("unit", "ppm"),
        )
        problem = advised(tr("this looks like velocities."), advice)
        raise FileProblem(file.grid.name, problem, is_other_kind=True)
    if words == {"flux"}:
        unit, note = "flux", tr("The values are taken to be fluxes: its text says so.")
    elif words == {"mag"}:
        unit, note = "mag", tr("The values are taken to be magnitudes: its text says so.")
    elif abs(middle - 1) < 0.03 and not _rises_in_the_middle(file):
        unit, note = "flux", tr("The values are taken to be fluxes: they are close to 1.")
    elif middle > 30:
        unit = "flux"
        note = tr("The values are taken to be fluxes: they are too large for magnitudes.")
    elif file.value.max() < -0.1:
        unit, note = "mag", tr("The values are taken to be magnitudes: a flux cannot be negative.")
    else:
        doubt = tr(
            "its values, near {value:.3g}, could be fluxes or magnitudes, and it does not say.",
            value=middle,
        )
        raise Refusal(say_which(doubt, "unit", "flux", "mag"))
    file.grid.notes.append(if_not(note, "unit", "mag" if unit == "flux" else "flux"))
    return unit


def _relative(file: Series, unit: str) -> tuple[Floats, Floats]:
    notes, groups = file.grid.notes, _groups(file)
    flux, error = np.empty((2, len(groups)))
    stated_error = np.ones(len(groups)) if file.error is None else file.error
    for rows in (np.flatnonzero(groups == name) for name in np.unique(groups)):
        values, middle = file.value[rows], np.median(file.value[rows])
        if unit in _MAGNITUDES:
            steps = _MAGNITUDES[unit] * (values - middle)
            if np.quantile(np.abs(steps), 0.9) > _MOST_MAGNITUDES:
                advice = tr("Try {option}", option=option("unit", "mmag"))
                raise Refusal(advised(tr("its values vary too much to be magnitudes."), advice))
            flux[rows] = 10 ** (-0.4 * steps.clip(-_MOST_MAGNITUDES, _MOST_MAGNITUDES))
            error[rows] = 0.4 * np.log(10) * _MAGNITUDES[unit] * flux[rows] * stated_error[rows]
        elif unit in _CHANGES:
            flux[rows], error[rows] = (
                1 + _CHANGES[unit] * values,
                _CHANGES[unit] * stated_error[rows],
            )
        elif middle > 0 and np.mean(values > 0) > 0.9:
            flux[rows], error[rows] = values / middle, stated_error[rows] / middle
        else:
            advice = tr(
                "If they are changes from the usual brightness, say so with {option}, or with "
                "ppt or ppm",
                option=option("unit", "change"),
            )
            raise Refusal(advised(tr("many of its fluxes are not above zero."), advice))
    own = _error_unit(file)
    # A heading that the user has overruled for the values is as wrong for their errors.
    if own and own not in (unit, _stated_unit(file)):
        size = _CHANGES.get(own) or 0.4 * np.log(10) * _MAGNITUDES[own]
        error = size * stated_error
    if unit in _MAGNITUDES:
        notes.append(tr("The magnitudes were converted to fluxes."))
    scatter = point_to_point_scatter(flux[np.lexsort((file.times.days, groups))])
    unlikely = file.chosen.guessed_error and not 0.02 < np.median(error) / (scatter or 1) < 20
    if file.error is None or unlikely:
        notes.append(
            tr(
                "That column does not look like errors, so they were estimated from the jumps "
                "between neighbouring points."
            )
            if unlikely
            else tr(
                "There are no errors, so they were estimated from the jumps between "
                "neighbouring points."
            )
        )
        error[:] = scatter or 1e-6
    return flux, error
