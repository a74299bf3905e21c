"""Stage 5: a transit, or the lack of one, for people and as JSON."""

import astropy.units as u
from astropy.table import Table

from exolab._analysis.reporting import Report, StarValue, about_the_star
from exolab._analysis.transits.fit import NoTransitError
from exolab._analysis.transits.results import TransitFit
from exolab._analysis.verdicts import summary_of
from exolab._analysis.wording import say
from exolab._core.language import localised, tr_in
from exolab._core.measured import NIGHT
from exolab._core.phrases import chance

_SMALL = 0.5 * u.R_jup  # a smaller planet is given in Earths as well


def report_dip(table: Table, found: TransitFit | NoTransitError, star: StarValue) -> Report:
    """If there is no transit, the fields are the same, and they are null."""
    fit = found if isinstance(found, TransitFit) else None
    report = _opening(table, found, star)
    clock = table.meta["time_scale"] if table.meta["julian_dates"] else "own_days"
    clock = say(f"label.{clock}") if clock in ("not stated", "mixed", "own_days") else clock
    for key, name, unit in [
        ("period_d", "period", "d"),
        ("depth", "depth", "%"),
        ("duration_h", "duration", "h"),
        ("mid_time", "mid_time", clock),
        ("radius_ratio", "radius_ratio", ""),
        ("impact_parameter", "impact_parameter", ""),
    ]:
        value, error = getattr(fit, name, None), getattr(fit, f"{name}_error", None)
        report.add(report.fields, key, value, error, unit)
    radius = fit.radius(star[0] * u.R_sun) if fit and star else None
    error = fit.radius_error(*star * u.R_sun) if fit and star else None
    report.add(report.fields, "radius_rjup", radius, error, tr_in("radius", "Jupiters"))
    if radius is not None and error is not None and radius < _SMALL:
        report.add({}, "", radius.to(u.R_earth), error.to(u.R_earth), tr_in("radius", "Earths"))
    report.fields["exposure_min"] = fit and float(fit.exposure.value)
    report.fields["false_alarm_probability"] = false_alarm = found.search.false_alarm_probability
    if fit:
        report.show("value", localised(f"{fit.exposure:.3g}"), label=say("label.exposure"))
        report.show("value", chance(false_alarm), label=say("label.false_alarm"))
        report.add_checks(report.fields, fit.checks)
    return report


def _opening(table: Table, found: TransitFit | NoTransitError, star: StarValue) -> Report:
    if isinstance(found, TransitFit):
        notes = [*found.notes, *about_the_star(star, "radius")]
        report = Report(found, table, found.verdict, notes)
        report.lead(summary_of(found.checks, "transit"))
        report.show("heading", say("transit.seen", count=found.transits))
        return report
    notes = [*table.meta["notes"], str(found)]
    if (table["time"].max() - table["time"].min()).to_value(u.day) < NIGHT:
        notes.append(say("transit.may_be_cut"))
    report = Report(found.search, table, "inconclusive" if found.is_sparse else "nothing", notes)
    report.lead(say("transit.sparse" if found.is_sparse else "transit.nothing"))
    return report
