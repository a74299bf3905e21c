"""Stage 5: the signals, or the lack of any, for people and as JSON."""

from typing import Any

import astropy.units as u
from astropy.stats import mad_std
from astropy.table import Table

from exolab._analysis.reporting import Report, StarValue, about_the_star
from exolab._analysis.velocities.results import VelocityFit
from exolab._analysis.verdicts import summary_of
from exolab._analysis.wording import say
from exolab._core.language import tr_in
from exolab._core.phrases import chance

_SMALL = 0.2 * u.M_jup  # a lighter planet is given in Earths as well


def report_orbits(table: Table, fit: VelocityFit, star: StarValue) -> Report:
    about = about_the_star(star, "mass") if fit.planets else []
    report = Report(fit, table, fit.verdict, [*fit.notes, *about])
    report.lead(summary_of(fit.checks, "orbit"))
    report.fields["planets"] = []
    for index, orbit in enumerate(fit.planets):
        planet: dict[str, Any] = {"verdict": orbit.verdict}
        report.show("heading", say(f"signal.{orbit.verdict}", number=index + 1))
        for key, name, unit in [
            ("period_d", "period", "d"),
            ("semi_amplitude_m_s", "semi_amplitude", "m/s"),
            ("eccentricity", "eccentricity", ""),
        ]:
            report.add(planet, key, getattr(orbit, name), getattr(orbit, f"{name}_error"), unit)
        mass = orbit.minimum_mass(star[0] * u.M_sun) if star else None
        error = orbit.minimum_mass_error(*star * u.M_sun) if star else None
        report.add(planet, "minimum_mass_mjup", mass, error, tr_in("mass", "Jupiters"))
        if mass is not None and error is not None and mass < _SMALL:
            report.add({}, "", mass.to(u.M_earth), error.to(u.M_earth), tr_in("mass", "Earths"))
        planet["false_alarm_probability"] = false_alarm = fit.false_alarm_probabilities[index]
        report.show("value", chance(false_alarm), label=say("label.false_alarm"))
        report.add_checks(planet, orbit.checks)
        report.fields["planets"].append(planet)
    if fit.planets:
        report.fields["checks"] = report.fields["planets"][0]["checks"]
        report.show("plain", say("orbit.scatter", size=mad_std(fit.residuals.value[fit._counted])))
    report.add(report.fields, "drift_m_s_yr", fit.drift, fit.drift_error, say("label.per_year"))
    return report
