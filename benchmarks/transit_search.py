"""A blind search, fit and vetting, beside wotan and transitleastsquares on the same curves."""

import time
import warnings
from collections.abc import Iterator

import numpy as np
from astropy.table import QTable

from benchmarks.timing import Row, Share
from tests.analysis import injection

CURVES = 120
# The peer's default search does not reach ultra-short periods, so there are none.
NUISANCES = ["spots", "red", "sectors", "late", "diluted", "flares"]


def run() -> Iterator[Row]:
    random = np.random.default_rng(6000)
    cases = [
        injection.made(random, "space", {NUISANCES[n % len(NUISANCES)], *["faint"] * (n % 5 < 3)})
        for n in range(CURVES)
    ]
    injection.outcome(cases[0]), _peer(cases[0].table)  # imports and compiling do not count
    found, seconds = np.zeros((2, 2))
    for case in cases:
        start = time.perf_counter()
        found[0] += injection.outcome(case).recovered
        middle = time.perf_counter()
        found[1] += abs(_peer(case.table) / case.truth["period"] - 1) < 0.01
        seconds += middle - start, time.perf_counter() - middle
    peer, (ours, theirs) = "wotan and transitleastsquares", found / CURVES
    yield f"Transiting planets recovered, of {CURVES}", Share(ours), peer, Share(theirs)
    yield (
        "Blind transit search, fit and vetting, each",
        seconds[0] / CURVES,
        peer,
        seconds[1] / CURVES,
    )


def _peer(table: QTable) -> float:
    """The period, if by its own estimate the false-alarm probability is as low as exolab asks."""
    from transitleastsquares import cleaned_array, transitleastsquares
    from wotan import flatten

    days = table["time"].value
    flux = flatten(days, np.array(table["flux"]), method="biweight", window_length=0.5)
    with warnings.catch_warnings(action="ignore"):
        search = transitleastsquares(*cleaned_array(days, flux), verbose=False)
        result = search.power(use_threads=1, show_progress_bar=False, verbose=False)
    return result.period if result.FAP <= 0.001 else np.nan
