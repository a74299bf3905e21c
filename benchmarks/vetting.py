"""Real light curves with a known truth: what is called a candidate, beside LEO-Vetter."""

import os
import warnings
from collections.abc import Iterator
from contextlib import redirect_stdout
from multiprocessing import get_context

import numpy as np

from benchmarks.timing import Row, Share
from exolab.fitting import TransitFit
from tests.analysis import real_noise

SEEDS = range(5000, 5600)  # the vetting was tuned on seeds below 2000
JOBS = {"nothing": "No planet", "planet": "Planets", "binary": "Binaries"}


def run() -> Iterator[Row]:
    os.environ["OMP_NUM_THREADS"] = "1"
    for group, names in [("tuning", real_noise.TUNING), ("left-out", real_noise.LEFT_OUT)]:
        hosts = real_noise.at_hand(names)
        with get_context("spawn").Pool() as pool:
            outcomes = pool.starmap(_tried, [(seed, hosts) for seed in SEEDS], 4)
        for kind, words in JOBS.items():
            ours, theirs = np.transpose([kept for own, *kept in outcomes if own == kind])
            job = f"{words}, on {len(hosts)} {group} stars: candidates ({sum(ours)} of {len(ours)})"
            yield job, Share(ours.mean()), f"LEO-Vetter ({sum(theirs)})", Share(theirs.mean())


def _tried(seed: int, hosts: list[str]) -> tuple[str, bool, bool]:
    star = real_noise.star(seed, hosts)
    fit = real_noise.analysed(star)
    is_the_signal = star.kind != "planet" or real_noise.has_the_period(star, fit)
    has_period = fit is not None and fit.period is not None
    return (
        star.kind,
        real_noise.is_kept(star, fit),
        has_period and is_the_signal and _leo(star, fit),
    )


def _leo(star: real_noise.Star, fit: TransitFit) -> bool:
    """Its flux tests, on exolab's signal and flattened curve. It is told the true star."""
    from leo_vetter.main import TCELightCurve
    from leo_vetter.thresholds import check_thresholds

    flat, size = fit.flattened, star.radius
    columns = (
        np.array(x) for x in (flat["time"].value, star.table["flux"], flat["flux"], flat["error"])
    )
    signal = TCELightCurve(
        0, *columns, fit.period.value, fit.mid_time.value, fit.duration.value / 24
    )
    host = {
        "rad": size,
        "mass": size,
        "rho": size**-2,
        "Teff": 5772 * size**0.5,
        "u1": 0.45,
        "u2": 0.2,
    }
    host |= {"e_rad": 0.05 * size, "e_mass": 0.05 * size, "e_Teff": 100}
    with warnings.catch_warnings(action="ignore"), redirect_stdout(None):
        signal.compute_flux_metrics(host, verbose=False)
        return not any(check_thresholds(signal.metrics, case) for case in ("FA", "FP"))
