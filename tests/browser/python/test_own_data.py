"""own-data.html gives what the commands give."""

import base64
import json
import re

import numpy as np
import openpyxl
import pytest
from astropy.io import fits
from playwright.sync_api import expect

from exolab import measurements
from exolab._cli import main
from tests.browser.python.driving import PATIENCE, agree, downloads_of

# Each file is a name, with its content in base64 or else its size.
DROP = """(files) => {
    const dataTransfer = new DataTransfer();
    const bytes = (x) => x > 0 ? x : Array.from(atob(x), (letter) => letter.charCodeAt(0));
    for (const [name, x] of files)
        dataTransfer.items.add(new File([new Uint8Array(bytes(x))], name));
    const event = new DragEvent("drop", {dataTransfer, bubbles: true});
    document.querySelector(".exo-drop").dispatchEvent(event);
}"""


@pytest.fixture
def page(python_page, site_under_a_path):
    page = python_page(width=390)
    page.set_default_timeout(PATIENCE)
    page.goto(f"{site_under_a_path}own-data.html")
    return page


def drop(page, *paths):
    page.evaluate(DROP, [[x.name, base64.b64encode(x.read_bytes()).decode()] for x in paths])


def saved(place, name):
    with place.page.expect_download() as download:
        place.get_by_role("button", name=name, exact=True).click()
    return download.value.path().read_bytes()


def rows_of(star):
    table = measurements.velocities(star)
    return np.column_stack([table[name].value for name in ("time", "velocity", "error")])


def assert_same(ours, theirs):
    """To a hundredth of an error bar, since two builds of an optimiser stop at different places."""
    measured = [name for name in theirs if theirs.get(f"{name}_error")]
    assert len(measured) >= 3
    for name in measured:
        error = theirs[f"{name}_error"]
        assert ours[name] == pytest.approx(theirs[name], abs=error / 100), name
        assert ours[f"{name}_error"] == pytest.approx(error, rel=0.01), name


def test_a_csv_an_xlsx_and_a_fits_file_dropped_together(page, tmp_path, capsys):
    csv, xlsx, lc = (tmp_path / name for name in ("elodie.csv", "lick.xlsx", "k2_lc.fits"))
    headings = ["JD", "RV (m/s)", "error (m/s)"]
    np.savetxt(csv, rows_of("51 Peg ELODIE"), "%.5f", ",", header=",".join(headings), comments="")
    book = openpyxl.Workbook()
    for row in [headings, *rows_of("51 Peg Lick").tolist()]:
        book.active.append(row)
    book.save(xlsx)
    light = measurements.light_curve("K2-140")
    columns = {"TIME": light["time"].value - 2454833, "PDCSAP_FLUX": 5e4 * np.array(light["flux"])}
    table = fits.BinTableHDU.from_columns(
        [fits.Column(k, "D", array=v) for k, v in columns.items()]
    )
    table.header.update(BJDREFI=2454833, BJDREFF=0.0, TIMESYS="TDB")
    table.writeto(lc)

    sent = []
    page.context.on("request", lambda x: (x.method != "GET" or "?" in x.url) and sent.append(x.url))
    drop(page, csv, lc, xlsx)
    agree(page)
    rv, transit = (page.locator(f'[data-result="{kind}"]') for kind in ("rv", "transit"))
    assert main(["rv", str(csv), str(xlsx), "--json"]) == 0
    ours, theirs = json.loads(saved(rv, "JSON")), json.loads(capsys.readouterr().out)
    assert ours["points"] == theirs["points"]
    assert_same(ours["planets"][0], theirs["planets"][0])
    assert main(["transit", str(lc), "--json"]) == 0
    ours, theirs = json.loads(saved(transit, "JSON")), json.loads(capsys.readouterr().out)
    assert_same(ours, theirs)
    assert len(ours["notes"]) == len(theirs["notes"])

    assert (ours["verdict"], theirs["verdict"]) == ("candidate", "candidate")
    expect(transit.locator("[data-verdict]")).to_have_attribute("data-verdict", "candidate")
    expect(transit.locator('[data-outcome="passed"]')).to_have_count(len(theirs["checks"]))
    assert saved(transit, "Plots").startswith(b"\x89PNG")
    assert "6.569" in saved(transit, "Report").decode()
    rv.get_by_role("button", name="Open in the workbench").click()
    period = rv.locator('[data-control="period"] [type="number"]')
    expect(period).to_have_value(re.compile(r"4\.230"), timeout=PATIENCE)
    transit.get_by_role("button", name="Open in the workbench").click()
    ratio = transit.locator('[data-readout="radius_ratio"]')
    expect(ratio).to_have_text(f"{theirs['radius_ratio']:.3g}", timeout=PATIENCE)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert sent == []

    page.reload()
    assert json.loads(saved(transit, "JSON")) == ours
    expect(rv).to_contain_text("4.230")


def test_it_asks_with_buttons_and_a_files_text_stays_text(page, tmp_path):
    markup = "<img src=x onerror=alert(1)>"
    path = tmp_path / f"{markup}.txt"
    rows = rows_of("51 Peg Lick") * [1, 0.01, 0] + [0, 0, 0.1]
    path.write_text("".join(f"{t:.4f},{v:.4f},{e:.2f},{markup}\n" for t, v, e in rows))
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Choose files").first.click()
    chooser.value.set_files(path)
    agree(page)
    place = page.locator("#exo-own-data")
    expect(place.get_by_role("cell", name=markup).first).to_be_visible(timeout=PATIENCE)
    place.get_by_role("button", name="Radial velocities").click()
    place.locator('[data-question="unit"]').get_by_role("button", name="km/s").click()
    planet = json.loads(saved(place, "JSON"))["planets"][0]
    assert planet["semi_amplitude_m_s"] == pytest.approx(560, abs=10)
    assert "--" not in place.inner_text()
    assert place.locator('img[src="x"]').count() == 0

    place.get_by_label("Star's mass").fill("heavy")
    place.get_by_role("button", name="Analyse again").click()
    expect(place.locator("[data-result] > output")).to_contain_text("The star:", timeout=PATIENCE)


def test_files_over_the_limits_are_refused_before_anything_loads(page):
    files = downloads_of(page)
    page.evaluate(DROP, [["huge.csv", 100_000_001]])
    expect(page.locator("#exo-own-data")).to_contain_text("huge.csv: 101 MB is over the limit")
    page.evaluate(DROP, [[f"{n}.csv", 1] for n in range(51)])
    expect(page.locator("#exo-own-data")).to_contain_text("limit of 50 files")
    assert (files, page.workers) == ([], [])
