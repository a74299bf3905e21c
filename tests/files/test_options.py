"""An option is obeyed or refused, and a refusal's advice leads to the right value."""

import json
import re
import zipfile

import numpy as np
import openpyxl
import pytest

from exolab import read_light_curve, read_velocities
from exolab._cli import main
from exolab._files.series import OPTION
from tests import simulated

RANDOM = np.random.default_rng(0)
NIGHT = 1.2 + np.linspace(-0.11, 0.11, 150)
FLUX = np.array(simulated.light_curve(RANDOM, NIGHT, 0.02, noise=0.002)[0]["flux"])
K = simulated.radius_ratio(0.02, 0.3)
DAYS = np.sort(2460000 + RANDOM.choice(900, 60, replace=False) + RANDOM.uniform(0, 0.2, 60))
SECOND = RANDOM.uniform(size=60) < 0.5


def wobble(period):
    return 30 * np.sin(2 * np.pi * DAYS / period) + np.random.default_rng(1).normal(0, 3, 60)


def lines(*columns, between=","):
    rows = zip(*np.broadcast_arrays(*columns), strict=True)
    return "".join(between.join(map(str, row)) + "\n" for row in rows)


@pytest.fixture
def save(tmp_path):
    def saved(text, name="star.txt"):
        (tmp_path / name).write_text(text)
        return tmp_path / name

    return saved


@pytest.fixture
def report(save, capsys):
    """It follows the first advice of a refusal, if `asks` says that there must be one."""

    def run(command, text, *options, asks=False):
        line = [command, str(save(text)), "--json", *options]
        if asks:
            assert main(line) == 1
            advice = OPTION.search(capsys.readouterr().err)[0]
            line += re.search(r"\((--\S+) (.*)\)", advice).groups()
        assert main(line) == 0
        found = json.loads(capsys.readouterr().out)
        return found | found.get("planets", [{}])[0]

    return run


@pytest.mark.parametrize("heading", ["Name", "ID", "Whatever", "KIC"])
def test_the_target_is_found_under_any_heading(report, heading):
    one, other = ("101", "202") if heading == "KIC" else ("Star A", "Star B")
    text = f"{heading},JD,RV (m/s),error (m/s)\n" + lines(one, DAYS, wobble(3.51), 3)
    text += lines(other, DAYS + 0.01, 2 * wobble(17.2), 3)
    assert report("rv", text, "--target", one)["period_d"] == pytest.approx(3.51, abs=0.01)
    assert report("rv", text, "--target", other)["period_d"] == pytest.approx(17.2, abs=0.1)


def test_two_stars_under_a_vague_heading_are_not_mixed_but_pictures_are(save):
    head = "Name,JD,RV (m/s),error (m/s)\n"
    with pytest.raises(ValueError, match="2 different stars"):
        read_velocities(save(head + lines(np.where(SECOND, "A", "B"), DAYS, wobble(5), 3)))
    frames = [f"frame{n}.fits" for n in range(60)]
    assert len(read_velocities(save(head + lines(frames, DAYS, wobble(5), 3)))) == 60


PLAIN = "JD,RV (m/s),error (m/s),star\n" + lines(DAYS, wobble(5), 3, "WASP-6")
NAMELESS = "JD,RV (m/s),error (m/s)\n" + lines(DAYS, wobble(5), 3)
DATED = "date,RV (m/s)\n" + lines([f"2024-03-{n:02}" for n in range(1, 29)], wobble(5)[:28])


@pytest.mark.parametrize(
    ("text", "option"),
    [
        (PLAIN, {"target": "HD 189733"}),
        (NAMELESS, {"target": "WASP-6"}),
        (DATED, {"time_unit": "h"}),
        ("JD,RV (m/s),e,n\n" + lines(DAYS, wobble(5), 0, 1), {"columns": "1,2,3"}),
        ("JD,RV (m/s),e,n\n" + lines(DAYS, wobble(5), 3, np.arange(60)), {"columns": "1,2,3,4"}),
    ],
)
def test_an_option_that_cannot_be_obeyed_is_refused(save, text, option):
    assert len(read_velocities(save(text))) > 20
    with pytest.raises(ValueError, match="star.txt"):  # noqa: RUF043
        read_velocities(save(text), **option)


def test_a_target_may_be_named_by_one_file_of_two_or_above_the_table(save):
    both = read_velocities(
        save(PLAIN), save(NAMELESS.replace("2460", "2461"), "b.csv"), target="wasp 6"
    )
    assert len(both) > 110
    assert len(read_velocities(save("# Star: WASP-6\n" + NAMELESS), target="wasp 6")) == 60


def test_a_column_that_never_changes_cannot_detrend(save):
    with pytest.raises(ValueError, match="cannot be used to detrend"):
        read_light_curve(save("BJD,flux,wind\n" + lines(2460000 + NIGHT, FLUX, 3)), detrend="wind")


@pytest.mark.parametrize("options", [[], ["--columns", "2,3,4"]])
@pytest.mark.parametrize("heading", ["Spectrograph ID", "Source", "Kasse"])
def test_two_spectrographs_are_told_apart(report, heading, options):
    text = f"{heading},BJD,RVel (m/s),e_RVel (m/s)\n"
    text += lines(np.where(SECOND, 11, 12), DAYS, wobble(61) + 850 * SECOND, 3)
    found = report("rv", text, *options)
    assert (found["verdict"], found["period_d"]) == ("candidate", pytest.approx(61, abs=0.5))


def test_a_column_that_may_be_the_night_or_the_instrument_is_pointed_out(save):
    later = np.median(DAYS) < DAYS
    text = "JD,RV (m/s),error (m/s),Kasse\n" + lines(DAYS, wobble(5) + 500 * later, 3, 1 + later)
    table = read_velocities(save(text))
    assert len(set(table["instrument"])) == 1
    (advice,) = OPTION.finditer(" ".join(table.meta["notes"]))
    told = read_velocities(save(text), columns=advice[0].split('"')[1])
    assert len(set(told["instrument"])) == 2


def test_two_cameras_are_each_scaled_by_themselves(save):
    camera = np.arange(150) % 2
    magnitudes = 11 - 2.5 * np.log10(FLUX) + 0.05 * camera
    text = "HJD,camera,magnitude\n" + lines(2460000 + NIGHT, 143 + camera, magnitudes)
    assert np.array(read_light_curve(save(text))["flux"]) == pytest.approx(
        FLUX / np.median(FLUX), abs=0.002
    )


@pytest.mark.parametrize("code", [99.99999, -99.999, 9.9999, 999.9, 1e30, 30.0])
def test_codes_for_a_missing_magnitude_have_no_say(report, code):
    magnitudes = -0.5 - 2.5 * np.log10(FLUX)
    magnitudes[[5, 40, 41, 77]] = code
    found = report(
        "transit", "JD V-C s1\n" + lines(2460000 + NIGHT, magnitudes, 0.002, between=" ")
    )
    assert (found["radius_ratio"], found["doubts"]) == (pytest.approx(K, abs=0.01), [])


@pytest.mark.parametrize("per_day", [1440, 86400])
def test_even_steps_that_cannot_be_days_are_asked_about(report, per_day):
    found = report("transit", "Time,Flux\n" + lines((NIGHT - NIGHT[0]) * per_day, FLUX), asks=True)
    assert (found["radius_ratio"], found["duration_h"]) == pytest.approx((K, 3), rel=0.1)


def test_hours_that_pass_for_days_raise_a_doubt(report):
    found = report("transit", "Time,Flux\n" + lines((NIGHT - NIGHT[0]) * 24, FLUX))
    assert found["verdict"] != "candidate"
    assert "unit of the times" in " ".join(found["doubts"])


def test_an_aavso_header_says_which_column_is_the_airmass(save):
    airmass = 1 / np.cos(5 * (NIGHT - 1.09))
    head = "#TYPE=EXOPLANET\n#DATE_TYPE=BJD_TDB\n#MEASUREMENT_TYPE=Rnflux\n"
    head += "#DETREND_PARAMETERS=FWHM, AIRMASS\n#DATE,DIFF,ERR,DETREND_1,DETREND_2\n"
    path = save(head + lines(2460000 + NIGHT, FLUX, 0.002, 2 + FLUX[::-1], airmass))
    assert np.array(read_light_curve(path)["airmass"]) == pytest.approx(airmass)
    assert read_light_curve(path, detrend="DETREND_1").meta["detrend"] == ["airmass", "fwhm"]


def test_headings_over_several_lines_between_two_rules(save):
    rule = "------------ ------- ------ -\n"
    head = ["I", "n", "s", "RV      e_RV   t", "BJD (d)      (km/s)  (km/s) r"]
    body = "".join(
        f"{t:.4f} {11 + v / 1000:7.3f}  0.007 {1 + n:d}\n"
        for t, v, n in zip(DAYS, wobble(5), SECOND, strict=True)
    )
    table = read_velocities(save(rule + "".join(x.rjust(29) + "\n" for x in head) + rule + body))
    assert table["velocity"].value == pytest.approx(11000 + wobble(5), abs=0.6)
    assert len(set(table["instrument"])) == 2


def test_the_columns_that_a_refusal_suggests_are_not_the_instruments(report):
    text = "qq,ww,ee (m/s),rr,tt\n" + lines(11 + SECOND, DAYS, wobble(61), 3 + SECOND / 9, 7)
    assert report("rv", text, asks=True)["period_d"] == pytest.approx(61, abs=0.5)


@pytest.mark.parametrize(
    ("command", "text"),
    [
        ("rv", "t,RV (m/s)\n" + lines((DAYS - DAYS[0]) * 1440, wobble(5))),
        ("transit", "t (d),flux\n" + lines(np.arange(9000) * 0.2, np.resize(FLUX, 9000))),
    ],
)
def test_a_command_never_advises_an_argument_that_it_lacks(save, capsys, command, text):
    assert main([command, str(save(text)), "--period", "0.05"][: 2 if command == "rv" else 4]) == 1
    complaint = capsys.readouterr().err
    assert "unit of the times" in complaint
    assert "shortest=" not in complaint


def test_a_workbook_of_too_many_rows_is_refused_unread(tmp_path, monkeypatch):
    monkeypatch.setattr(openpyxl, "load_workbook", None)
    with zipfile.ZipFile(tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", "")
        archive.writestr("xl/worksheets/sheet1.xml", "<row><c/></row>" * 1_040_000)
    with pytest.raises(ValueError, match="a million rows"):
        read_velocities(tmp_path / "big.xlsx")


def test_the_conditions_are_read_only_if_asked_for(save):
    path = save(
        "BJD,flux,Sky/Pixel_T1,FWHM_Mean\n" + lines(2460000 + NIGHT, FLUX, NIGHT, FLUX[::-1])
    )
    assert read_light_curve(path).colnames == ["time", "flux", "error"]
    assert read_light_curve(path, conditions=True).colnames[3:] == ["sky", "seeing"]
