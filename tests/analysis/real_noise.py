"""Real light curves without their planets, made into stars whose truth is known.

Each is used as it is, upside down, or cut into blocks and shuffled. Then it gets a planet, a pair
of stars, or nothing. The thresholds were tuned on the stars in TUNING, with seeds below 2000.
"""

import os
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import astropy.units as u
import numpy as np
import pytest
from astropy.io import fits
from astropy.stats import mad_std
from astropy.table import QTable

from exolab import fitting, kepler, measurements, photometry, read_light_curve
from exolab._core.measured import point_to_point_scatter

TUNING = ["K2-140", "WASP-6", "EPIC 211117077", "EPIC 211983544", "Kepler-10", "GJ 1243"]
LEFT_OUT = ["K2-3", "KIC 10002792", "EPIC 212466080", "WASP-18", "TrES-2", "Kepler-4"]
KINDS = ["nothing", "planet", "nothing", "planet", "binary"]

_NOT_BUNDLED = {
    "Kepler-10": ("EXOLAB_SAMPLES", "Kepler-10*.fits"),
    "WASP-18": ("EXOLAB_SAMPLES", "WASP-18*"),
    "TrES-2": ("EXOLAB_SAMPLES", "TrES-2_kepler*"),
    "Kepler-4": ("EXOLAB_HARD_SAMPLES", "Kepler-4*"),
    "GJ 1243": ("EXOLAB_HARD_SAMPLES", "GJ1243*"),
}
# Period, mid-time and hours, as fitted to these very files. WASP-18 b's eclipse is masked too.
_KNOWN = {
    "K2-140": [(6.569231, 2457621.1311, 3.7)],
    "WASP-6": [(3.361001, 2458370.8384, 2.6)],
    "K2-3": [
        (10.0547, 2456853.6346, 2.6),
        (24.6467, 2456836.9235, 3.6),
        (44.5554, 2456826.2269, 4.3),
    ],
    "Kepler-10": [(0.837491, 2456060.013, 1.9), (45.2893, 2456058.7461, 7.1)],
    "WASP-18": [(0.941458 / 2, 2458366.6968, 2.2)],
    "TrES-2": [(2.470616, 125.2339, 1.8)],
    "Kepler-4": [(3.213675, 178.244, 4)],
}
_LARGEST = 0.3  # radius ratio: a Jupiter round a red dwarf


@dataclass
class Star:
    """`period` and `signal_to_noise` are those of what was put in. `radius` is in Suns."""

    host: str
    kind: str
    how: str
    table: QTable
    period: float = np.nan
    signal_to_noise: float = 0
    radius: float = 1


def at_hand(names):
    return [x for x in names if x not in _NOT_BUNDLED or os.environ.get(_NOT_BUNDLED[x][0])]


def bundled(names):
    return [name for name in names if name not in _NOT_BUNDLED]


@cache
def host(name):
    """Time, flux and error. Faster points are averaged over ten minutes, to save time."""
    if name in _NOT_BUNDLED:
        variable, pattern = _NOT_BUNDLED[name]
        table = read_light_curve(next(Path(os.environ[variable]).glob(pattern)))
    elif name == "EPIC 211983544":
        with fits.open(measurements.pixel_file(name)) as parts:
            time, flux = parts["TIME"].data.field(0), parts[0].data[:, 1:4, 3:6].sum((1, 2))
        table = {
            "time": time * u.day,
            "flux": flux,
            "error": 0 * flux + point_to_point_scatter(flux),
        }
    else:
        table = measurements.light_curve(name)
    rows = np.array([table["time"].value, table["flux"], table["error"]], dtype=float)
    for period, mid_time, hours in _KNOWN.get(name, []):
        rows = rows[
            :, abs((rows[0] - mid_time + period / 2) % period - period / 2) > hours / 40 + 0.01
        ]
    slot = np.unique(np.floor(144 * rows[0]), return_inverse=True)[1]
    time, flux, error = (np.bincount(slot, x) / np.bincount(slot) for x in rows)
    return (
        time - time[0],
        flux / np.median(flux),
        error / np.sqrt(np.bincount(slot)) / np.median(flux),
    )


def star(seed, hosts):
    """Planets and binaries go into upright curves only, since real flares do not point down."""
    random = np.random.default_rng(seed)
    name, kind = hosts[seed // len(KINDS) % len(hosts)], KINDS[seed % len(KINDS)]
    time, flux, error = host(name)
    ways = (
        ["scrambled", "inverted", "inverted and scrambled"]
        if kind == "nothing"
        else ["as it is", "scrambled"]
    )
    how = random.choice(ways)
    if "inverted" in how:  # of a random part, or every such star would be the same
        first, last = np.quantile(time, [random.uniform(0, 0.25), random.uniform(0.75, 1)])
        time, flux, error = (x[(first <= time) & (time <= last)] for x in (time, 1 / flux, error))
    if "scrambled" in how:
        time, flux, error = _scrambled(random, time, flux, error)
    made = Star(name, kind, str(how), QTable({"time": time * u.day, "flux": flux, "error": error}))
    if kind != "nothing":
        _inject(random, made)
    return made


def _scrambled(random, time, flux, error):
    """Blocks of about a week, or a quarter of a short curve, with a pause after each."""
    length = min(8, np.ptp(time) / 4)
    edges = time[0] + np.cumsum(random.uniform(0.6, 1.4, 99)) * length
    blocks = [x for x in np.split(np.arange(len(time)), np.searchsorted(time, edges)) if len(x)]
    blocks = [blocks[n] for n in random.permutation(len(blocks))]
    starts = np.cumsum([0, *(np.ptp(time[x]) + random.uniform(0.3, 0.6) for x in blocks[:-1])])
    moved = [time[x] - time[x[0]] + start for x, start in zip(blocks, starts, strict=True)]
    return np.concatenate(moved), flux[np.concatenate(blocks)], error[np.concatenate(blocks)]


def _inject(random, made):
    """Draws until there are three transits, each at least three quarters covered, from a body
    that can exist. Its signal-to-noise ratio is 10 to 100, or 20 to 200 for a binary.
    """
    time, flat = made.table["time"].value, np.array(photometry.flatten(made.table)["flux"]) - 1
    cadence = np.median(np.diff(time))
    while True:
        period = np.exp(random.uniform(np.log(0.7), np.log(np.ptp(time) / 2.5)))
        mid_time, b = time[0] + random.uniform(0, period), random.uniform(0, 0.85)
        radius = np.exp(random.uniform(np.log(0.3), np.log(1.3)))
        wanted = 10 ** random.uniform(1, 2) * (2 if made.kind == "binary" else 1)
        orbit = (time, period, radius, b, cadence)
        shape = 1 - _transit(*orbit, mid_time, 0.05)
        duration = period * np.mean(_transit(np.linspace(0, period, 9999), *orbit[1:], 0, 0.05) < 1)
        covered = np.bincount(np.rint((time - mid_time) / period + 1).astype(int), shape > 0)
        if np.sum(covered * cadence >= 0.75 * duration) < 3:
            continue
        # The noise is the robust scatter of the flattened curve, averaged over a transit's length.
        # It is no less than white noise, though a filtered curve, as WASP-18's is, can seem to be.
        counts = (1, max(round(duration / cadence), 1))
        noise = max(mad_std(np.convolve(flat, np.ones(n), "valid")) / np.sqrt(n) for n in counts)
        k = 0.05 * np.sqrt(wanted * noise / np.linalg.norm(shape))
        dip = 1 - _transit(*orbit, mid_time, min(k, _LARGEST))
        made.signal_to_noise = np.linalg.norm(dip) / noise
        if k < _LARGEST and k * radius < 0.17 and made.signal_to_noise > 10:  # under 1.7 Jupiters
            break
    if made.kind == "binary":  # its second eclipse is halfway, or off centre as on an oval orbit
        phase = random.choice([0.5, random.uniform(0.3, 0.7)])
        dip += random.uniform(0.3, 0.75) * (1 - _transit(*orbit, mid_time + phase * period, k))
    made.table["flux"] *= 1 - dip
    made.period, made.radius = period, radius


def _transit(time, period, radius, b, exposure, mid_time, k):
    """By batman, so that the model that is put in is not the one that is fitted."""
    batman = pytest.importorskip("batman")
    axis = kepler.semi_major_axis(period * u.day, radius * u.M_sun).to_value(u.R_sun) / radius
    planet = batman.TransitParams()
    planet.t0, planet.per, planet.rp, planet.a = mid_time, period, k, axis
    planet.inc, planet.ecc, planet.w = np.degrees(np.arccos(b / axis)), 0, 90
    planet.limb_dark, planet.u = "quadratic", [0.45, 0.2]
    return batman.TransitModel(planet, time, supersample_factor=7, exp_time=exposure).light_curve(
        planet
    )


def analysed(made):
    """The fit, or None if nothing is significant. It is told nothing about the star."""
    try:
        return fitting.fit_transit(made.table)
    except ValueError as error:
        assert "nothing significant" in str(error)
        return None


def has_the_period(made, fit):
    return bool(fit and fit.period is not None and abs(fit.period.value / made.period - 1) < 0.01)


def is_kept(made, fit):
    """Whether it is a candidate. A planet must have the right period as well."""
    is_candidate = bool(fit) and fit.verdict == "candidate"
    return is_candidate and (made.kind != "planet" or has_the_period(made, fit))
