"""Real files from archives and observers, against the manifest that comes with them."""

import csv
import json
import re

import numpy as np
import pytest

from exolab import periods, read_light_curve, read_velocities
from exolab._cli import main


def listed(samples, kind):
    with (samples / "MANIFEST.tsv").open(encoding="utf-8") as file:
        rows = csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE)
        return [row for row in rows if row["kind"] == kind]


def first_time(row):
    zero = re.search(r"JD(?:_TDB)?-(24\d+)", row["columns_and_units"])
    stated = zero and "units unstated" not in row["columns_and_units"]
    return float(row["first_time"]) + (float(zero[1]) if stated else 0)


@pytest.fixture
def report(samples, capsys):
    def run(command, pattern, *options):
        assert main([command, str(next(samples.glob(pattern))), "--json", *options]) == 0
        return json.loads(capsys.readouterr().out)

    return run


def test_every_velocity_file(samples):
    rows = listed(samples, "rv")
    assert len(rows) >= 14
    for row in rows:
        table = read_velocities(samples / row["file"])
        scale = 1000 if "km/s" in row["columns_and_units"] else 1
        assert len(table) == int(row["data_rows"]), row["file"]
        assert table["time"][0].value == pytest.approx(first_time(row), abs=1e-7), row["file"]
        assert table["velocity"][0].value == pytest.approx(scale * float(row["first_value"]))


def test_every_light_curve(samples):
    rows = listed(samples, "flux")
    assert len(rows) >= 7
    for row in rows:
        table = read_light_curve(samples / row["file"])
        missing = re.search(r"(\d+) NaN rows", row["note"])
        assert len(table) == int(row["data_rows"]) - int(missing[1] if missing else 0), row["file"]
        assert table["time"][0].value == pytest.approx(first_time(row), abs=1e-6), row["file"]
        assert np.median(table["flux"]) == pytest.approx(1)
        if abs(float(row["first_value"]) - 1) < 0.01:
            assert table["flux"][0] == pytest.approx(float(row["first_value"]), abs=0.005)


@pytest.mark.parametrize(
    ("pattern", "period", "K"),
    [
        ("51Peg*001.tbl", 4.23073, 55.9),
        ("51Peg*004.tbl", 4.23076, 55.6),
        ("51Peg_Birkby*", 4.23079, 55.7),
        ("HD209458_UID*", 3.52472, 84.3),
        ("HD189733_UID*", 2.21867, 205.8),
        ("HD330075_UID*", 3.38777, 107.4),
        ("HD330075*.vels", 3.38777, 107.4),
        ("HD80606*", 111.44, 471.6),
    ],
)
def test_planets_are_found_with_no_hint(report, pattern, period, K):
    (planet,) = report("rv", pattern)["planets"]
    assert (planet["verdict"], planet["period_d"]) == (
        "candidate",
        pytest.approx(period, rel=0.002),
    )
    assert planet["semi_amplitude_m_s"] == pytest.approx(K, rel=0.05)


def test_a_sine_periodogram_does_miss_hd_80606_b(samples):
    search = periods.periodogram(read_velocities(next(samples.glob("HD80606*"))))
    assert not np.isclose(search.peaks(5).value, 111.44, rtol=0.02).any()


@pytest.mark.parametrize(
    ("pattern", "period", "K"),
    [("TrES-2_UID*", "2.47061", 181), ("Kepler-10_rv*", "0.837491", 3.3)],
)
def test_a_known_period_gives_the_wobble(report, pattern, period, K):
    (planet,) = report("rv", pattern, "--period", period)["planets"]
    assert planet["semi_amplitude_m_s"] == pytest.approx(K, rel=0.03)
    assert planet["period_d"] == pytest.approx(float(period), rel=1e-5)


@pytest.mark.parametrize(
    ("command", "pattern", "words"),
    [
        ("rv", "TrES-2_UID*", "cannot decide"),
        ("rv", "Kepler-10_rv*", "nothing significant"),
        ("rv", "HD189733_RM*", "too little for an orbit"),
        ("transit", "unidentified*", "end of the dip was not observed"),
    ],
)
def test_where_the_data_cannot_decide_the_report_says_so(report, command, pattern, words):
    assert words in " ".join(report(command, pattern)["notes"])


@pytest.mark.parametrize(
    ("pattern", "period", "depth"),
    [
        ("Kepler-10*.fits", 0.83749, 190e-6),
        ("WASP-18*", 0.94145, 0.0105),
        ("TrES-2_kepler*", 2.4706, 0.0143),
        ("HD209458_Char*", None, 0.015),
        ("HAT-P-23*", None, 0.0143),
        ("WASP-135*", None, 0.0198),
    ],
)
def test_transits_are_found_with_no_hint(report, pattern, period, depth):
    found = report("transit", pattern)
    assert found["period_d"] == (period and pytest.approx(period, rel=1e-4))
    assert found["depth"] == pytest.approx(depth, rel=0.05)
    assert (found["verdict"], found["doubts"]) == ("candidate" if period else "inconclusive", [])
    if "TrES" in pattern:
        assert found["radius_ratio"] == pytest.approx(0.125, abs=0.004)
        assert found["impact_parameter"] == pytest.approx(0.84, abs=0.02)
