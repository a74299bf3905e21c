"""Seeded systems with nuisances: how often the analysis is right, in doubt, or sure and wrong."""

import os
from collections.abc import Iterator
from multiprocessing import get_context

import numpy as np

from benchmarks.timing import Row, Share
from tests.analysis import injection

SEEDS = range(5000, 5400)  # the analysis was tuned on seeds below 2000


def run() -> Iterator[Row]:
    os.environ["OMP_NUM_THREADS"] = "1"
    with get_context("spawn").Pool() as pool:
        pairs = pool.map(_tried, SEEDS, 4)
    planets = [got for case, got in pairs if case.truth]
    noise = [got for case, got in pairs if not case.truth]
    clean = [got for case, got in pairs if not case.nuisances]
    every = [got for _, got in pairs]
    misses = np.abs(
        [x for got in planets if got.found and not got.doubted for x in got.misses.values()]
    )
    for job, flags, peer, share in [
        ("Planets recovered", [x.recovered for x in planets], "all", 1),
        ("Systems with a doubt", [x.doubted for x in every], "all", 1),
        ("Clean systems with a doubt", [x.doubted for x in clean], "a limit", 0.05),
        ("Wrong, with no doubt", [x.wrong and not x.doubted for x in every], "a limit", 0.01),
        ("Pure noise that gives a signal", [x.found for x in noise], "all", 1),
        ("Pure noise that is a candidate", [x.verdict == "candidate" for x in noise], "all", 1),
        (
            "Planets called false positives",
            [x.verdict == "false positive" for x in planets],
            "all",
            1,
        ),
        ("Undoubted values within one error bar", misses < 1, "a Gaussian", 0.683),
        ("Undoubted values within two", misses < 2, "a Gaussian", 0.954),
    ]:
        yield f"{job} ({sum(flags)} of {len(flags)})", Share(np.mean(flags)), peer, Share(share)


def _tried(seed: int) -> tuple[injection.System, injection.Outcome]:
    case = injection.system(seed)
    return case, injection.outcome(case)
