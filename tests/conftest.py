import gc
import os
import random
import secrets
import sys
from pathlib import Path

import matplotlib
import matplotlib.pyplot as plt
import pytest

# Test workers already use every core.
os.environ.setdefault("OMP_NUM_THREADS", "1")
matplotlib.use("agg")
sys.modules.setdefault("rfc3987_syntax", None)  # see _publishing/quick_start.py
gc.set_threshold(100_000)  # at the usual 700, Python keeps searching all that has been imported

LONGEST = [
    "in_a_new_language",
    "in_german",
    "lessons",
    "simulators",
    "pages",
    "labs",
    "in_the_page",
    "adapting",
    "jupyterlab",
]
LONGEST += [
    "coding_labs",
    "exercises",
    "lite",
    "desk",
    "other_browsers",
    "plain_build",
    "first_hour",
    "own_data",
    "tools_in_a_new_language",
]


def pytest_collection_modifyitems(items):
    """One worker builds the site while the others do what needs none. Long files come next."""

    def turn(item):
        if "browser" not in item.path.parts:
            return 1
        name = item.path.stem.removeprefix("test_")
        return 0 if name == "pdf" else 2 + [*LONGEST, name].index(name)

    items.sort(key=turn)


def pytest_sessionfinish():
    gc.freeze()  # or pytest spends seconds on a last search for garbage


@pytest.fixture(scope="session")
def root():
    return Path(__file__).parent.parent


@pytest.fixture(scope="session")
def samples():
    """Other people's files, as archives and observers' programs write them."""
    folder = os.environ.get("EXOLAB_SAMPLES", "")
    if not (folder and Path(folder).is_dir()):
        pytest.skip("set EXOLAB_SAMPLES to a folder of sample files: see CONTRIBUTING.md")
    return Path(folder)


@pytest.fixture(autouse=True)
def same_numbers_every_run(request, monkeypatch):
    """Homework draws new numbers each time, and a test must not pass or fail by their luck."""
    random.seed(request.node.name)
    monkeypatch.setattr(secrets, "randbelow", random.Random(request.node.name).randrange)


@pytest.fixture(autouse=True)
def close_figures():
    yield
    plt.close("all")
