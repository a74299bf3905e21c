"""An analysis in another language finds, asks and stores the same as in English."""

import json
import re

import matplotlib.pyplot as plt
import numpy as np
import pytest
from matplotlib.text import Text

from exolab import fitting, measurements, plots
from exolab._cli import main
from exolab._core import course, phrases
from exolab._core.language import ENGLISH, speaking
from exolab._in_browser.inside import jobs, own_data
from exolab._in_browser.inside.mistakes import explained
from exolab._in_browser.packing.own_packages import code_cells
from tests import pseudo

DAYS = np.sort(np.random.default_rng(0).uniform(0, 200, 60))
NOISE = np.random.default_rng(1).normal(0, 3, 60)
WOBBLE = 30 * np.sin(2 * np.pi * DAYS / 4.23) + 15 * np.sin(2 * np.pi * DAYS / 17) + NOISE
ENGLISH_WORD = re.compile(r"\b[A-Za-z]{3,}\b")


@pytest.fixture(autouse=True)
def in_the_pseudo_language():
    with course.using(pseudo.pseudo()):
        yield


@pytest.fixture
def save(tmp_path):
    def saved(heading, error=3, values=WOBBLE):
        rows = (f"{t:.4f},{v:.3f},{error}\n" for t, v in zip(DAYS, values, strict=True))
        (tmp_path / "a.1").write_text(heading + "".join(rows))
        return str(tmp_path / "a.1")

    return saved


def on_the_page(file, kind="rv", star=""):
    asked = {"kind": kind, "files": [file], "reading": {}, "star": star, "planets": 1}
    return own_data.answer("analyse", lambda _: None, asked | {"period": "", "exposure": ""})


def without_words(found):
    if isinstance(found, list):
        return list(map(without_words, found))
    if not isinstance(found, dict):
        return found
    words = ("notes", "doubts", "question", "sentence", "remedy")
    return {key: without_words(x) for key, x in found.items() if key not in words}


def test_the_page_reports_the_same_without_english_or_flags(save):
    file = save("t,v,e\n")
    reply = on_the_page(file, star="0,9")
    with speaking(ENGLISH):
        english = on_the_page(file, star="0.9")
    assert without_words(json.loads(reply["json"])) == without_words(json.loads(english["json"]))
    asks = [note["asks"] for note in reply["notes"]]
    assert asks == [note["asks"] for note in english["notes"]]
    assert ["time_zero"] in asks
    assert english["notes"][-2]["text"].endswith("instrument. To fit it, look for 2 planets.")
    assert english["notes"][-1]["text"].endswith("exact. To add its error, type 0.9 ± 0.05.")
    assert "0,9 ± 0,05" in reply["notes"][-1]["text"]
    assert ENGLISH_WORD.findall(reply["text"]) == []
    assert not re.search(r"--|\d\.\d", reply["text"] + english["text"].replace(".", ""))


def test_a_refusal_becomes_a_question(save):
    problem = on_the_page(save("t,v,e\n", error=0.2))["problem"]
    assert problem["asks"] == ["unit"]
    assert not re.search(rf"=|{ENGLISH_WORD.pattern}", problem["text"])


@pytest.mark.parametrize(
    ("heading", "values", "kind"),
    [
        ("t,RV (m/s),e\n", WOBBLE, "rv"),
        ("t,flux,e\n", 1 + NOISE / 1000, "transit"),
        ("", 1 + NOISE / 1000, "transit"),
        ("", 12 + NOISE / 1000, None),
    ],
)
def test_the_kind_of_a_file_is_recognised(save, heading, values, kind):
    file = save(heading, 0.003, values)
    assert own_data.answer("recognise", lambda _: None, {"file": file})["kind"] == kind


@pytest.mark.parametrize("options", [[], ["--json"], ["--columns", "1,7"]])
def test_the_command_stays_english(save, capsys, options):
    line = ["rv", save("t,v,e\n"), *options]
    here = main(line), capsys.readouterr()
    with speaking(ENGLISH):
        assert here == (main(line), capsys.readouterr())


def test_a_fit_and_its_sheet_have_no_english_and_no_decimal_points():
    night = measurements.light_curve("K2-140 ground")
    plots.vetting_sheet(night, fit := fitting.fit_transit(night))
    plt.gcf().canvas.draw()
    drawn = " ".join(x.get_text() for x in plt.gcf().findobj(Text) if "$" not in x.get_text())
    assert re.search(r"\d,\d", drawn)
    shown = f"{drawn} {fit!r} {fit.search!r}"
    assert not re.search(rf"\d\.\d|{ENGLISH_WORD.pattern}", shown)


def test_numbers_with_commas_are_listed_with_semicolons():
    assert (phrases.named(["1,5", "3"]), phrases.named(["1", "3"])) == ("1,5; 3", "1, 3")


def test_advice_is_translated_but_pythons_own_message_is_not():
    found = explained(NameError("name 'x' is not defined"), "")
    assert found["message"] == "NameError: name 'x' is not defined"
    assert found["advice"]
    assert not ENGLISH_WORD.search(found["advice"])


def test_the_same_hidden_cells_count_as_figures(root):
    def figures(own):
        hidden = (x for page in code_cells(own).values() for x in page if not x["shown"])
        return [bool(jobs._FIGURE.search(x["source"])) for x in hidden]

    translated = figures(course.current())
    assert any(translated)
    assert translated == figures(course.Course(root))
