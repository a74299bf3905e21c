"""Seeded systems with the nuisances of real data, and what the analysis makes of them."""

from dataclasses import dataclass

import astropy.units as u
import numpy as np
from astropy.table import QTable, vstack

from exolab import doppler, fitting, kepler, transit

NUISANCES = {
    "space": "spots red sectors ultra-short binned late diluted flares".split(),  # noqa: SIM905
    "night": "red airmass unlisted-airmass flip strays partial".split(),  # noqa: SIM905
    "long": "spots red strays".split(),  # noqa: SIM905
    "velocities": "bad-night wild-rows drift twice restless instruments far-runs".split(),  # noqa: SIM905
}
_KINDS = ["space", "night", "velocities"] * 3 + ["long"]
M_S = u.m / u.s


@dataclass
class System:
    """`truth` is empty if there is no planet."""

    kind: str
    nuisances: set
    table: QTable
    truth: dict


@dataclass
class Outcome:
    """`misses` are in error bars. `wrong` is over four of them, or a planet that is not there."""

    found: bool = False
    recovered: bool = False
    doubted: bool = False
    wrong: bool = False
    misses: dict = None
    notes: tuple = ()
    verdict: str = "nothing"


def system(seed):
    """A quarter are clean, and the rest have one nuisance or two. One in seven has no planet."""
    random = np.random.default_rng(seed)
    kind = _KINDS[seed % len(_KINDS)]
    count = random.choice([0, 1, 2], p=[0.25, 0.4, 0.35])
    nuisances = set(random.choice(NUISANCES[kind], count, replace=False).tolist())
    return made(random, kind, nuisances, has_planet=random.uniform() > 1 / 7)


def made(random, kind, nuisances, has_planet=True):
    make = _velocities if kind == "velocities" else _light_curve
    table, truth = make(random, kind, nuisances, has_planet)
    return System(kind, nuisances, table, truth if has_planet else {})


def outcome(case):
    if case.kind == "velocities":
        fit = fitting.find_planets(case.table)
        result = fit.planets[0] if fit.planets else None
    else:
        try:
            fit = result = fitting.fit_transit(case.table)
        except ValueError as error:
            assert "nothing significant" in str(error)
            result = None
    if result is None:
        return Outcome()
    truth, misses = dict(case.truth), {}
    if "mid_time" in truth and truth.get("period"):
        laps = np.rint((result.mid_time.value - truth["mid_time"]) / truth["period"])
        truth["mid_time"] += laps * truth["period"]
    for name, value in truth.items():
        if getattr(result, name) is not None:
            ours, error = (u.Quantity(getattr(result, name + x)).value for x in ("", "_error"))
            misses[name] = (ours - value) / error
    if "period" in truth:
        period = np.nan if result.period is None else result.period.value
        recovered = abs(period / truth["period"] - 1) < 0.01 or abs(misses.get("period", 9)) < 4
    else:
        recovered = bool(truth) and abs(misses["mid_time"]) < 10
    wrong = not (truth and all(abs(miss) <= 4 for miss in misses.values()))
    return Outcome(True, recovered, bool(fit.doubts), wrong, misses, fit.notes, fit.verdict)


def _log_uniform(random, low, high):
    return np.exp(random.uniform(np.log(low), np.log(high)))


def _red(random, time, memory):
    """Of unit size. Half of the time it is smoother than the noise that the fit allows for."""
    white = random.normal(size=3 * len(time))
    lags = (time - time[0]) / memory
    kernel = np.exp(-lags) if random.uniform() < 0.5 else np.exp(-((lags - 3) ** 2))
    return np.convolve(white, kernel)[len(time) : 2 * len(time)] / np.linalg.norm(kernel)


def _light_curve(random, kind, nuisances, has_planet):
    radius, b = random.uniform(0.7, 1.3), random.uniform(0, 0.8)
    if kind == "space":
        step = 1 / 24 if "binned" in nuisances else random.choice([10, 30]) / 1440
        time = np.arange(0, 27, step)
        time = time[abs(time - 13.5) > random.choice([0, 0.6])]
        period = _log_uniform(random, *((0.22, 0.5) if "ultra-short" in nuisances else (1, 9)))
        k, noise = _log_uniform(random, 0.025, 0.13), _log_uniform(random, 1e-4, 6e-4)
        if "ultra-short" in nuisances:
            radius, k = 0.7 * period**0.5, k / 2
        if "faint" in nuisances:  # near the limit, with a signal-to-noise ratio of about 7 to 14
            noise = k**2 * np.sqrt(len(time) * 0.06 * period ** (-2 / 3)) / random.uniform(7, 14)
        mid_time = random.uniform(0, period)
    else:
        days = kind == "long"
        period = _log_uniform(random, *((60, 300) if days else (1.5, 5)))
        k = random.uniform(*((0.05, 0.1) if days else (0.1, 0.15)))
        noise = random.uniform(0.001, 0.0025) / (3 if days else 1)
        step, mid_time = (4 if days else 1.5) / 1440, 0
    axis = kepler.semi_major_axis(period * u.day, radius * u.M_sun).to_value(u.R_sun) / radius
    chord = np.sqrt(((1 + k) ** 2 - b**2) / (axis**2 - b**2))
    duration = period / np.pi * np.arcsin(chord)
    if kind != "space":
        before, after = duration / 2 + random.uniform(*((0.2, 1) if days else (0.035, 0.08)), 2)
        if "partial" in nuisances:
            after = duration * random.uniform(0, 0.45)
        time = np.arange(-before, after, step)

    darkening = {"u1": random.uniform(0.25, 0.55), "u2": random.uniform(0.15, 0.3)}
    lateness = 0 * time
    if "late" in nuisances:
        cycle = random.uniform(3, 8) * period
        lateness = duration * random.uniform(0.05, 0.25) * np.sin(2 * np.pi * time / cycle)
    sizes = [x * u.R_sun for x in (axis, 1, k)]
    flux = transit.light_curve(
        (time - lateness) * u.day,
        period * u.day,
        *sizes,
        np.arccos(b / axis) * u.rad,
        mid_time=mid_time * u.day,
        exposure=step * u.day,
        **darkening,
    )
    table = _observed(random, time, flux if has_planet else 1 + 0 * time, noise, kind, nuisances)
    truth = {"depth": 1 - transit.relative_flux(b, k, **darkening), "radius_ratio": k}
    truth |= {"duration": 24 * duration, "mid_time": mid_time}
    return table, truth | ({"period": period} if kind == "space" else {})


def _observed(random, time, flux, noise, kind, nuisances):
    columns, kept = {}, np.ones(len(time), dtype=bool)
    if "diluted" in nuisances:
        flux = 1 + (flux - 1) * np.where(time > 13.5, random.uniform(0.5, 0.8), 1)
    flux = flux + random.normal(0, noise, len(time))
    if "red" in nuisances:
        memory = random.uniform(10, 30) / 1440 * (1 if kind == "night" else 4)
        flux += noise * random.uniform(0.5, 1) * _red(random, time, memory)
    if "spots" in nuisances:
        turns = 2 * np.pi * (time / random.uniform(3, 14) + random.uniform())
        size = random.uniform(0.002, 0.015) * (1 + 0.3 * np.sin(time / 4))
        flux *= 1 + size * (np.sin(turns) + 0.3 * np.sin(2 * turns + 1))
    if "sectors" in nuisances:
        flux *= 1 + random.choice([-1, 1]) * _log_uniform(random, 0.005, 0.2) * (
            time > random.uniform(5, 22)
        )
    if "flares" in nuisances:
        for start in random.uniform(0, 27, 8):
            since = np.abs(time - start) / random.uniform(0.01, 0.04)
            flux += (time > start) * random.uniform(5, 40) * noise * np.exp(-since)
    if "strays" in nuisances:
        flux[random.choice(len(time), 4)] -= noise * random.uniform(5, 30, 4)
    if nuisances & {"airmass", "unlisted-airmass"}:
        # The star is lowest at one end of the night, at an airmass of up to 2.6.
        lowest = np.arccos((1 / random.uniform(1.4, 2.6) - 0.25) / 0.72)
        since = time[-1] - time if random.uniform() < 0.5 else time - time[0]
        airmass = 1 / (0.25 + 0.72 * np.cos(np.maximum(lowest - 2 * np.pi * since, -lowest)))
        flux *= 10 ** (-0.4 * random.uniform(-0.02, 0.02) * airmass)
        columns = {"airmass": airmass} if "airmass" in nuisances else {}
    if "flip" in nuisances:
        when = np.quantile(time, random.uniform(0.2, 0.8))
        flux *= 1 + random.choice([-1, 1]) * random.uniform(0.002, 0.008) * (time > when)
        kept = abs(time - when) > random.choice([0, 3, 5]) / 1440
    return QTable({"time": time * u.day, "flux": flux, "error": noise + 0 * time} | columns)[kept]


def _velocities(random, kind, nuisances, has_planet):
    span, count = random.uniform(400, 2500), random.integers(40, 90)
    nights = random.choice(int(span), count, replace=False)
    period = _log_uniform(random, 2, 150)
    if "far-runs" in nuisances:
        nights = random.choice(60, 40, replace=False) + int(span) * (np.arange(40) % 2)
        period = _log_uniform(random, 2, 20)
    if "restless" in nuisances:
        nights = np.repeat(nights, 4)
    time = np.sort(nights + random.uniform(0, 0.15, len(nights)))
    K, e = _log_uniform(random, 5, 80), random.uniform(0, 0.5) * (random.uniform() < 0.6)
    orbit = (
        period * u.day,
        K * M_S,
        e,
        random.uniform(0, 360) * u.deg,
        random.uniform(0, period) * u.day,
    )

    def measured(time):
        error = random.uniform(1.2, 2.2, len(time))
        wobble = has_planet * doppler.radial_velocity(time * u.day, *orbit)
        velocity = wobble + random.normal(0, np.hypot(error, 1)) * M_S
        return QTable({"time": time * u.day, "velocity": velocity, "error": error * M_S})

    table = measured(time)
    if "restless" in nuisances:
        table["velocity"] += np.repeat(random.normal(0, 3, len(time) // 4), 4) * M_S
    if "wild-rows" in nuisances:
        rows = random.choice(len(time), random.integers(1, 7), replace=False)
        table["velocity"][rows] += random.choice([-1, 1]) * _log_uniform(random, 20, 5000) * M_S
    if "bad-night" in nuisances:
        night = measured(random.choice(nights) + 1 + np.linspace(0, 0.15, random.integers(8, 40)))
        night["velocity"] += random.choice([-1, 1]) * _log_uniform(random, 6, 100) * M_S
        table = vstack([table, night])
    share = table["time"].value / span
    if "drift" in nuisances:
        bend = random.choice([0, 0.5])
        table["velocity"] += _log_uniform(random, 8, 200) * (share + bend * share**2) * M_S
    if "instruments" in nuisances:
        table["instrument"] = (share > 0.5) ^ (random.uniform(size=len(table)) < 0.1)
        table["velocity"] += 300 * table["instrument"] * M_S
    if "twice" in nuisances:
        table = vstack([table, table])
    return table, {"period": period, "semi_amplitude": K}
