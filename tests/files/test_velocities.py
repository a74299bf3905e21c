"""One set of measurements, saved in many ways, must come back the same or be refused."""

import io
import re

import astropy.units as u
import numpy as np
import openpyxl
import pytest
from astropy.table import QTable
from astropy.time import Time

from exolab import fitting, read_light_curve, read_velocities
from exolab._files.tables import FileProblem

random = np.random.default_rng(3)
TIME = np.sort(2459000 + random.uniform(0, 300, 25)).round(5)
VELOCITY = (-33250 + 56 * np.sin(2 * np.pi * TIME / 4.23) + random.normal(0, 3, 25)).round(1)
ERROR = random.uniform(2, 5, 25).round(1)
DATES = Time(TIME, format="jd", scale="tt").datetime


def rows(pattern, scale=1, zero=0):
    each = zip(TIME - zero, VELOCITY / scale, ERROR / scale, DATES, strict=True)
    lines = (
        pattern.format(t=t, v=v, e=e, d=d, n=n, h=(t + zero - 0.5) % 1 * 24)
        for n, (t, v, e, d) in enumerate(each, 1)
    )
    return "\n".join(lines) + "\n"


def commas(text):
    return text.replace(".", ",")


def by_astropy(form):
    text = io.StringIO()
    columns = {"HJD": TIME * u.day, "RV": VELOCITY / 1000 * u.km / u.s, "e_RV": ERROR * u.m / u.s}
    QTable(columns).write(text, format=form)
    return text.getvalue()


def workbook():
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in [["Messreihe"], [], ["Datum", "Radialgeschwindigkeit in m/s", "Fehler"]]:
        book.active.append(row)
    for row in zip(DATES, VELOCITY, ERROR, strict=True):
        book.active.append(row)
    book.save(data)
    return data.getvalue()


SPACED, CSV, SEMI = (s.join(["{t:.5f}", "{v:.7g}", "{e:.2g}"]) for s in " ,;")
CLEAN = "BJD,RV (m/s),Error (m/s)\n" + rows(CSV)
DANISH = "Målinger\n\nTid (JD);Radialhastighed (km/s);Usikkerhed\n" + commas(rows(SEMI, 1000))
SAVED = {
    "clean": CLEAN,
    "shouted, with empty rows": CLEAN.upper().replace("\n", "\r\n,,\r\n"),
    "no last line break": CLEAN.strip(),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "Danish in cp1252": DANISH.encode("cp1252"),
    "Danish on an old Mac": DANISH.replace("\n", "\r").encode("mac_roman"),
    "quoted decimal commas": "JD,RV [m/s],err\n" + commas(rows('"{t:.5f}","{v}","{e}"')),
    "thousands": "JD;RV [m/s];err\n" + rows("{t:,.5f};{v:,.1f};{e}").translate({44: 46, 46: 44}),
    "columns in another order": "error,n,velocity_ms,jd\n" + rows("{e},{n},{v},{t:.5f}"),
    "bare": rows(SPACED),
    "bare km/s": rows(SPACED, 1000),
    "bare with row numbers": rows("{n} " + SPACED),
    "bare with decimal commas": commas(rows(SPACED)),
    "Systemic": "# telescope = Keck\n# value_units = KM/S\n" + rows(SPACED, 1000),
    "rdb": "rjd\tvrad\tsvrad\n---\t----\t-----\n" + rows(SPACED.replace(" ", "\t"), 1000, 24e5),
    "RadVel": "time mnvel errvel tel\n" + rows(SPACED + " j"),
    "headings of several words": "Julian date  RV (km s-1)  RV error\n" + rows(SPACED, 1000),
    "commented headings": "# MJD RV [m/s] sigma [m/s]\n" + rows(SPACED, 1, 2400000.5),
    "VizieR": "#Title: x\n\nHJD|RV|e_RV\nd|km/s|m/s\n---|---|---\n" + rows("{t:.5f}|{v}e-3|{e}"),
    "from a paper": "Table 2\nBJD − 2 450 000\tRV\n\t(m s−1)\n"
    + rows("{t:.5f}\t{v} ± {e}", 1, 245e4).replace("-", "−")
    + "Note: see the text.\n",
    "from TeX": "JD & RV (m/s) \\\\\n\\hline\n" + rows(r"{t:.5f} & ${v} \pm {e}$ \\"),
    "IPAC": by_astropy("ascii.ipac"),
    "ECSV": by_astropy("ascii.ecsv"),
    "xlsx with dates": workbook(),
    "ISO dates": "date rv(m/s) error\n" + rows("{d:%Y-%m-%d %H:%M:%S} {v} {e}"),
    "date and time": "Datum;Uhrzeit;v in m/s;Fehler\n" + rows("{d:%d.%m.%Y};{d:%H:%M:%S};{v};{e}"),
    "American dates": "Date,RV (m/s),err\n" + rows("{d:%m/%d/%Y %I:%M:%S %p},{v},{e}"),
    "year, month and day": "Year,Month,Day,UT,RV (m/s),err\n"
    + rows("{d:%Y,%m,%d},{h:.5f},{v},{e}"),
    "a footer": CLEAN.replace("\n", ",\n") + "\n2459100,-33250,3,average\n",
    "headings on two lines": 'JD,"RV\n(km/s)","error\n(m/s)"\n' + rows("{t:.5f},{v}e-3,{e}"),
    "a title with another unit": "Systemic velocity: 33 km/s\n" + rows(SPACED),
    "named months": "Date,RV (m/s),err\n" + rows("{d:%d %b %Y %H:%M:%S},{v},{e}"),
}


@pytest.fixture
def save(tmp_path):
    def write(content, name="star.txt"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return tmp_path / name

    return write


def assert_same(table, kept=slice(None)):
    assert table.colnames == ["time", "velocity", "error", "instrument"]
    assert table["time"].to_value(u.day) == pytest.approx(TIME[kept], abs=2e-5)
    assert table["velocity"].to_value("m/s") == pytest.approx(VELOCITY[kept], abs=1e-6)
    assert table["error"].to_value("m/s") == pytest.approx(ERROR[kept])


@pytest.mark.parametrize("how", SAVED)
def test_every_way_of_saving_gives_the_same_table(save, how):
    assert_same(read_velocities(save(SAVED[how])))


@pytest.mark.parametrize("mark", ["", "NaN", "n/a", "#N/A", "--", "-9999", "cloudy"])
@pytest.mark.parametrize("column", [0, 1, 2])
def test_a_missing_value_costs_its_row_and_is_reported(save, mark, column):
    lines = [line.split(",") for line in CLEAN.splitlines()]
    lines[1][column] = mark
    table = read_velocities(save("".join(",".join(line) + "\n" for line in lines)))
    assert_same(table, slice(1, None))
    assert re.search("Dropped 1 row .* line 2", str(table))


def test_a_guess_is_declared_all_the_way_to_the_fit_and_can_be_overridden(save):
    path = save(SAVED["bare km/s"])
    assert "taken to be in km/s" in repr(fitting.find_planets(read_velocities(path)))
    assert read_velocities(path, unit=u.m / u.s)["velocity"][0].value == pytest.approx(-33.25, 0.01)


@pytest.mark.parametrize(
    ("content", "message", "settled"),
    [
        (rows("{t:.5f} {v:.4f} 0.2", 1000), 'm/s or km/s.*unit="km/s"', {"unit": "km/s"}),
        ("a,b,c,d,e\n" + rows("{v},{e},{e},{t:.5f},{v}"), "which columns", {"columns": "d,a,2"}),
        (
            "date,rv (m/s)\n" + "".join(f"0{n}/0{10 - n}/2024,{n}\n" for n in range(1, 9)),
            "day or the month first",
            {"dates": "dmy"},
        ),
        ("time,rv (m/s)\n" + rows("{t:.5f}e3,{v}"), "too large to be days", {"time_unit": "s"}),
    ],
)
def test_an_ambiguous_file_names_the_option_that_settles_it(save, content, message, settled):
    with pytest.raises(ValueError, match=message):
        read_velocities(save(content))
    assert len(read_velocities(save(content), **settled)) >= 8


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        (CLEAN.splitlines()[0], "no table of numbers"),
        (CLEAN[:-9], "cut off"),
        (CLEAN[:-2], "cut off"),
        (SAVED["IPAC"][:-40], "cut off"),
        (SAVED["xlsx with dates"][:900], "damaged"),
        (random.bytes(3000), "not a text table"),
        ("<!DOCTYPE html><table><tr><td>1<td>2", "web page"),
        ("BJD,flux\n" + rows("{t},1.00{n}"), "light curve"),
        (rows("{t:.5f} 1.00{n} 0.002"), "light curve"),
        ("wavelength,v\n" + rows("{n},{v}"), "none of times"),
        ("JD,RV (m/s),err\n" + commas(rows("{t:.5f},{v},{e}")), "commas used both"),
        ("JD;RV (m/s);err\n" + rows("2.459.{n:03}.665.695;{v};{e}"), "spreadsheet"),
        ("JD,RV (m/s),err\n" + rows("{t:.2e},{v},{e}"), "rounded the times"),
        ("JD,RV (km/s),err\n" + rows("{t:.5f},{v}e-3,{e}"), "far larger"),
        ("JD,RV,err (m/s)\n" + rows("{t:.5f},{v}e-3,{e}"), "far larger"),
        ("JD,RV (m/s),star\n" + rows("{t:.5f},{v},HD {n}"), "different stars"),
    ],
    ids=lambda value: value if len(value) < 25 else "",
)
def test_a_bad_file_is_named_with_the_cause(save, content, message):
    with pytest.raises(ValueError, match=f"^star.txt: .*{message}"):
        read_velocities(save(content))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("read", [read_velocities, read_light_curve])
def test_mangled_files_are_read_or_refused_but_never_crash(save, read):
    chance, outcomes = np.random.default_rng(0), set()
    for content in [x for x in SAVED.values() if isinstance(x, str)] * 12:
        letters = list(content[: chance.integers(20, 2 * len(content))])
        for place in chance.integers(len(letters), size=chance.integers(1, 30)):
            letters[place] = chance.choice([*',;\t\n"#.-e0 :/±', "", "nan"])
        try:
            outcomes.add(len(read(save("".join(letters)), time_unit="d")) > 1)
        except FileProblem as problem:
            outcomes.add(str(problem)[:8])
    assert outcomes - {True} == {"star.txt"}


def test_files_are_joined_on_one_clock_with_their_own_offsets(save):
    first, rest = CLEAN.splitlines(True)[:11], SAVED["rdb"].splitlines(True)
    paths = save("".join(first), "a.csv"), save("".join(rest[:2] + rest[12:]), "b.rdb")
    table = read_velocities(*paths)
    assert_same(table)
    assert len(set(table["instrument"])) == 2
    assert "time scales differ (BJD, JD), and were not converted" in str(table)
    assert_same(read_velocities(save(CLEAN), save(CLEAN, "copy.csv")))

    short = save("".join(rows(SPACED, 1, 245e4).splitlines(True)[10:]), "short.txt")
    with pytest.raises(ValueError, match=r"short\.txt: .*time_zero"):
        read_velocities(paths[0], short)
    assert_same(read_velocities(paths[0], short, time_zero=2450000))


def test_a_file_past_the_limits_is_refused_unread(save):
    with save("").open("wb") as file:
        file.truncate(101_000_000)
    with pytest.raises(ValueError, match="limit is 100 MB"):
        read_velocities(file.name)
    with pytest.raises(ValueError, match="a million rows"):
        read_velocities(save("1 2\n" * 1_100_000))


def test_a_column_of_grades_is_not_taken_for_a_missions_flags(tmp_path):
    (path := tmp_path / "star.csv").write_text(
        "BJD,RV (m/s),error (m/s),quality\n" + rows("{t},{v},{e},{n}")
    )
    table = read_velocities(path)
    assert len(table) == len(TIME)
    assert any('"quality" was not used' in note for note in table.meta["notes"])


def test_one_column_cannot_be_both_time_and_velocity(tmp_path):
    (path := tmp_path / "star.csv").write_text("BJD,RV (m/s)\n" + rows("{t},{v}"))
    with pytest.raises(FileProblem, match="named twice"):
        read_velocities(path, columns="1,1")


@pytest.mark.parametrize("spelling", ["({v})", "{v}-", "about {v}"])
def test_the_errors_are_not_read_in_place_of_garbled_velocities(tmp_path, spelling):
    (path := tmp_path / "star.csv").write_text(
        "BJD,RV (m/s),error (m/s)\n" + rows(f"{{t}},{spelling},{{e}}")
    )
    with pytest.raises(FileProblem, match=r'column "RV \(m/s\)" are not numbers'):
        read_velocities(path)
