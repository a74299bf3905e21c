"""`exolab rv` and `exolab transit`."""

import itertools
import json

import numpy as np
import pytest

from exolab import measurements
from exolab._cli import analysis, main
from tests import simulated


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    random = np.random.default_rng(0)
    wobble = measurements.velocities("51 Peg Lick")
    wobble["instrument"] = np.resize([r"$\nonsense$", "_<b>"], len(wobble))
    tables = {
        "wobble": wobble,
        "steady": simulated.velocities(random, []),
        "dips": measurements.light_curve("K2-140"),
        "night": measurements.light_curve("K2-140 ground"),
        "level": simulated.light_curve(random, np.arange(0, 9, 0.02))[0],
    }
    for name, table in tables.items():
        table.write(f"{name}.ecsv")


@pytest.fixture
def run(capsys):
    def command(line):
        try:
            status = main(line.split())
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return command


def test_the_velocity_report(run):
    found = json.loads(run("rv wobble.ecsv --star-mass 1.09+-0.05 --json")[1])
    (planet,) = found["planets"]
    assert (found["points"], round(planet["minimum_mass_mjup"], 2)) == (256, 0.47)
    assert planet["minimum_mass_mjup_error"] == pytest.approx(0.015, abs=0.002)
    for key in ("period_d", "semi_amplitude_m_s", "eccentricity"):
        assert 0 < planet[f"{key}_error"] < 1
    text = run("rv wobble.ecsv")[1]
    assert all(words in text for words in ["4.2307", " ± ", "m/s", "false-alarm", "--star-mass"])


def test_the_transit_report(run):
    found = json.loads(run("transit dips.ecsv --star-radius 0,99 --json")[1])
    expected = {"period_d": 6.569, "depth": 0.0155, "duration_h": 3.67, "radius_ratio": 0.113}
    for key, value in (expected | {"radius_rjup": 1.09, "mid_time": 2457621}).items():
        assert found[key] == pytest.approx(value, rel=0.02)
        assert found[f"{key}_error"] > 0
    assert json.loads(run("transit night.ecsv --json")[1])["period_d"] is None


def test_a_doubt_stands_above_the_numbers_and_is_a_field(run):
    night = json.loads(run("transit night.ecsv --json --exposure 2")[1])
    assert "was not observed" in night["doubts"][0]
    assert night["exposure_min"] == pytest.approx(2)
    assert "in seconds" in run("transit night.ecsv --exposure 120")[1]
    text = run("transit night.ecsv")[1]
    assert text.index("DOUBT") < text.index("  depth")
    assert text.count("equipment") == 1
    assert json.loads(run("transit dips.ecsv --json")[1])["doubts"] == []


@pytest.mark.parametrize(
    ("line", "verdict", "tests"),
    [
        ("rv wobble.ecsv", "candidate", 6),
        ("rv wobble.ecsv --unit km/s", "false positive", 6),
        ("rv steady.ecsv", "nothing", 0),
        ("transit dips.ecsv", "candidate", 8),
        ("transit dips.ecsv --star-radius 3", "false positive", 8),
        ("transit night.ecsv", "inconclusive", 8),
        ("transit level.ecsv", "nothing", 0),
    ],
)
def test_a_report_leads_with_its_verdict_and_shows_each_check(run, line, verdict, tests):
    found, text = json.loads(run(f"{line} --json")[1]), " ".join(run(line)[1].split())
    assert (found["verdict"], len(found["checks"])) == (verdict, tests)
    assert text.index(verdict.upper()) < 50
    for check in found["checks"]:
        assert check["question"] in text
        assert check["sentence"] in text
        assert (check["value"] is None) == (check["outcome"] == "not tested")


def test_noise_is_nothing_significant(run):
    assert json.loads(run("rv steady.ecsv --json")[1])["planets"] == []
    assert json.loads(run("transit level.ecsv --json")[1])["depth"] is None
    for line in ("rv steady.ecsv", "transit level.ecsv"):
        assert "Nothing significant" in run(line)[1]


@pytest.mark.parametrize("job", ["rv wobble", "rv steady", "transit night", "transit level"])
@pytest.mark.parametrize("ending", ["png", "pdf"])
def test_a_plot_replaces_only_an_earlier_plot(run, tmp_path, job, ending):
    line, plot = f"{job}.ecsv --plot mine.{ending}", tmp_path / f"mine.{ending}"
    assert run(line)[0] == run(line)[0] == 0
    assert plot.stat().st_size > 10_000
    plot.write_text("my report")
    assert "not a plot by exolab" in run(line)[2]
    assert plot.read_text() == "my report"


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("rv missing.csv", "no such file"),
        ("rv dips.ecsv", "exolab transit"),
        ("transit wobble.ecsv", "exolab rv"),
        ("rv wobble.ecsv --period -3", "above zero"),
        ("transit dips.ecsv --star-radius 696000", "in Suns"),
        ("rv wobble.ecsv --star-mass 1047", "in Suns"),
        ("transit night.ecsv --mid-time 2457621.1", "period too"),
        ("rv wobble.ecsv --planets 0", "1 or more"),
        ("rv wobble.ecsv --unit furlongs", "m/s, km/s"),
        ("rv wobble.ecsv --columns time,speedy", "no column 'speedy'"),
        ("rv wobble.ecsv --plot nowhere/a.png", "no folder"),
        ("transit dips.ecsv --time-unit yr --time-zero JD", "Julian date"),
        ("transit level.ecsv --time-unit yr", "the limit"),
    ],
)
def test_a_refusal_is_one_line_on_standard_error(run, line, words):
    status, output, complaint = run(line)
    assert status != 0
    assert (output, complaint.count("\n")) == ("", 1)
    assert words in complaint


def test_a_long_search_shows_progress_apart_from_the_result(run, monkeypatch):
    class SlowClock:
        monotonic = itertools.count().__next__

    monkeypatch.setattr(analysis, "time", SlowClock)
    _, output, progress = run("transit dips.ecsv --json")
    assert json.loads(output)["points"] > 2000
    assert progress.count("Searching") > 2
    assert progress.endswith("100 %\n")


def test_a_pattern_that_the_shell_left_alone_stands_for_its_files(run, tmp_path):
    wobble = measurements.velocities("51 Peg Lick")
    (tmp_path / "[new]").mkdir()
    wobble[:100].write(tmp_path / "[new]" / "part-1.ecsv")
    wobble[100:].write(tmp_path / "[new]" / "part-2.ecsv")
    listed = run("rv [new]/part-1.ecsv [new]/part-2.ecsv --json")
    assert json.loads(listed[1])["points"] == len(wobble)
    assert run("rv [new]/*.ecsv --json") == run("rv [new]/part-?.ecsv --json") == listed
    assert run("transit dip?.*")[1] == run("transit dips.ecsv")[1]
    assert "*.fits: no file matches" in run("transit *.fits")[2]


def test_an_error_from_numpy_is_not_shown_as_the_users_mistake(run, monkeypatch):
    refused = run("rv missing.csv")
    monkeypatch.setattr(np, "argsort", lambda *_, **__: np.ones(2) + np.ones(3))
    status, _, said = run("rv wobble.ecsv")
    assert (refused[0], "Traceback" in refused[2]) == (1, False)
    assert (status, "Traceback" in said) == (70, True)
