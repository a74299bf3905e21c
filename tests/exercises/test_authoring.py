"""A teacher's own file, starting from the example in the manual."""

import re

import astropy.units as u
import pytest

from exolab import exercises
from exolab.exercises import _api


@pytest.fixture
def example(root):
    return re.search(r"```toml\n(.*?)```", (root / "docs/exercises.md").read_text("utf-8"), re.S)[1]


@pytest.fixture
def file(tmp_path, example):
    (tmp_path / "moon.toml").write_text(example, "utf-8")
    return tmp_path / "moon.toml"


def test_the_manuals_example_works(file):
    exercises.show(file)
    assert exercises.check(file, "1.02 km/s")
    assert "seconds" in exercises.check(file, "8.8e7 m/s").message
    assert exercises.given(file) == {"r": 384000 * u.km, "P": 27.3 * u.day}


def test_checks_follow_the_numbers_on_the_card(file):
    exercises.show(file)
    _api._shown[file].variant = 7
    r, P = exercises.given(file).values()
    assert r != 384000 * u.km
    assert exercises.check(file, 6.283 * r / P)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_files_saved_on_windows(file, example, encoding):
    file.write_text(example, encoding, newline="\r\n")
    assert exercises.check(file, "1.02 km/s")


def test_an_authors_html_stays_text(file, example):
    file.write_text(example.replace("A moon", "<script>alert(1)</script> A moon"), "utf-8")
    exercises.show(file)
    assert "&lt;script&gt;" in _api._shown[file]._html


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("hints", "hint", "no key called 'hint'. Did you mean 'hints'"),
        ("level = 1", "", "'level' is missing"),
        ("level = 1", 'level = "easy"', "level must be a whole number"),
        ("level = 1", "level = 1\nversion = 2", "later release"),
        ("level = 1", 'level = 1\nplanet = "Vulcan"', "no planet called 'Vulcan'"),
        ("level = 1", 'level = 1\nrequire = ["v < 0"]', "do not meet the requirement 'v < 0'"),
        ("level = 1", "level = ", "not valid TOML.*line 2"),
        ("level = 1", "level =\N{NO-BREAK SPACE}1", "line 2, column 8 has a no-break space"),
        ('unit = "d"', "unit = “d”", "curly quotation mark"),
        ("vary = [2, 30]", "vary = [30, 2]", r"given.P.vary must be \[lowest, highest\]"),
        ('unit = "d"', 'unit = "fortnite"', "not a known unit"),
        ("2 * pi * r / P", "2 * pi * r^2 / P", r"Write powers with \*\*"),
        ("2 * pi * r / P", "2 * pi * r * P", "v does not come out in km/s"),
        ("2 * pi * r / P", "2 * pi * R / P", "name 'R' is not defined"),
        ('answer = "v"', 'answer = "speed"', "no step called 'speed'"),
        ('unconverted = "P"', 'unconverted = "T"', "a slip names 'T'"),
        ('v = "r / P"', 'v = "6.2 * r / P"', "nearly the same number as 'the right answer'"),
        ("[[v]]", "[[w]]", "name 'w' is not defined"),
        (r"\frac{2\pi r}", r"\frak{2\pi r", "cannot read this TeX"),
    ],
)
def test_a_mistake_in_a_file_is_named(file, example, right, wrong, message):
    assert right in example
    file.write_text(example.replace(right, wrong), "utf-8")
    with pytest.raises(ValueError, match=f"(?s)^moon.toml: .*{message}"):
        exercises.show(file)


def test_a_legacy_code_page_is_not_guessed(file, example):
    file.write_bytes(example.replace("A moon", "A måne").encode("cp1252"))
    with pytest.raises(ValueError, match="Save it as UTF-8"):
        exercises.show(file)


@pytest.mark.parametrize(
    "text", [r"$\frac12$", r"$2\times a$", r"$\beta$", r"$\rho$", r"$\nu = 1/P$"]
)
def test_tex_between_double_quotes_is_named(file, example, text):
    file.write_text(example.replace("It covers one", text), "utf-8")
    with pytest.raises(ValueError, match=r"line \d+ .*'single quotes'"):
        exercises.show(file)


def test_a_line_break_between_double_quotes_is_no_tex(file, example):
    file.write_text(example.replace("It covers one", r"It covers\none"), "utf-8")
    assert exercises.check(file, "1.02 km/s")


@pytest.mark.parametrize(
    ("step", "answer"),
    [
        ('{ formula = "P / 2", unit = "days" }', "13.65 d"),
        ('{ formula = "r / P", unit = "kilometres per hour" }', "586 km/h"),
        ('{ formula = "M_jup * P / day", unit = "Jupiter masses" }', "5.18e28 kg"),
        ('{ formula = "10 * u.K * P / day", unit = "K" }', "273 K"),
        ('{ formula = "11 * u.K * P / day", unit = "kelvin" }', "27 °C"),
    ],
)
def test_units_in_words_and_temperatures(file, example, step, answer):
    text = re.sub(r"(?m)^v = .*", f"v = {step}", example.replace('unit = "d"', 'unit = "days"'))
    file.write_text(re.sub(r"(?s)slips = \[.*?\n\]", "", text), "utf-8")
    assert exercises.check(file, answer)
