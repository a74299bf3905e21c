"""The set `coding`: it can be solved with the labs' methods, and the teacher sees the code."""

import base64
import json

import nbclient
import nbformat
import pytest
from bs4 import BeautifulSoup

from exolab import exercises
from exolab._core.course import BOOK
from exolab.homework._marking.own_code import own_code
from tests.homework.classroom import Classroom, cell_of

WOBBLE = """from astropy.timeseries import LombScargle
from scipy.optimize import curve_fit
f, power = LombScargle(x, y).autopower(minimum_frequency=0.05, maximum_frequency=0.5)
def wave(t, a, b, c, P): return a * np.cos(2 * np.pi * t / P) + b * np.sin(2 * np.pi * t / P) + c
P = 1 / f[power.argmax()]
first = curve_fit(lambda t, a, b, c: wave(t, a, b, c, P), x, y)[0]
a, b, _, P = curve_fit(wave, x, y, [*first, P])[0]
P1, K = P * u.day, np.hypot(a, b) * u.m / u.s
m = (K * (P1 * ({star} * u.M_sun) ** 2 / (2 * np.pi * G)) ** (1 / 3)).to("M_jup")"""
DIPS = """from astropy.timeseries import BoxLeastSquares
flat = y / np.array([np.median(y[abs(x - t) < 0.3]) for t in x])
found = BoxLeastSquares(x, flat).power(np.geomspace(1.5, 8, 4000), [0.08, 0.1, 0.12])
best = found.power.argmax()
P2, r = found.period[best] * u.day, np.sqrt(found.depth[best]) * {star} * u.R_sun"""
RESULTS = {"1a": "P1", "1b": "K", "1c": "m", "2a": "P2", "2b": "r"}


def classroom(folder, count):
    names = "".join(f"Student {chr(65 + n // 26)}{chr(97 + n % 26)}\n" for n in range(count))
    return Classroom(folder, f"Name\n{names}", (BOOK / "sets" / "coding.txt").read_text())


def worked(room, student):
    """Their notebook, with the program written into its two cells for code."""
    notebook = json.loads(room.sheet(student, "ipynb").read_text("utf-8"))
    cells = [x for x in notebook["cells"] if x["source"].startswith("# Work here")]
    for cell, code, numbers in zip(
        cells, [WOBBLE, DIPS], room.key.students[student].numbers, strict=True
    ):
        cell["source"] += "\n" + code.format(star=numbers.slots[0].split()[0])
    for label, name in RESULTS.items():
        cell_of(notebook, label)["source"] = f'sheet.answer("{label}", {name})'
    return notebook


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
def test_each_student_has_a_star_of_their_own_and_the_labs_methods_get_full_marks(tmp_path):
    room = classroom(tmp_path, 40)
    for student in range(40):
        names = {}
        for cell in (x for x in worked(room, student)["cells"] if x["cell_type"] == "code"):
            exec(cell["source"].replace("plt.plot(", "("), names)
        room.answer_file(student, {x: f"{names[name]:.5g}" for x, name in RESULTS.items()})
    marks = room.mark()
    assert {row[f"Q{label}"] for row in marks for label in RESULTS} == {"1"}
    assert (
        len({x.numbers[0].printed["1c"] + x.numbers[0].printed["1a"] for x in room.key.students})
        == 40
    )


@pytest.mark.slow
def test_saved_results_are_marked_and_code_and_plots_are_shown_but_never_run(tmp_path):
    room = classroom(tmp_path, 1)
    notebook = nbformat.from_dict(worked(room, 0))
    nbclient.NotebookClient(notebook).execute()
    trap = f"open({str(tmp_path / 'ran')!r}, 'w')  # <b>mine</b>"
    notebook.cells.append(nbformat.v4.new_code_cell(trap))
    room.put("mine.ipynb", notebook)
    assert {room.mark()[0][f"Q{label}"] for label in RESULTS} == {"1"}
    page = BeautifulSoup(room.feedback(0), "html.parser")
    listings = [x.text for x in page.select("pre.exo-code")]
    assert ["LombScargle" in listings[0], trap in listings, len(page.select("img.exo-plot"))] == [
        1,
        1,
        2,
    ]
    assert not any("QTable({" in x or "homework.Sheet" in x for x in listings)
    assert "BoxLeastSquares" in page.select_one('[data-question="2"]').text
    assert not (tmp_path / "ran").exists()


def test_outputs_stay_text_or_pictures_and_damaged_ones_are_passed_over():
    def cell(*outputs):
        return {"cell_type": "code", "source": "x", "outputs": list(outputs)}

    markup = '"><script>alert(1)</script>'
    shown = own_code(
        [
            cell({"data": {"text/html": markup, "text/plain": markup}}, {"text": [markup]}),
            cell({"data": {"image/svg+xml": markup}}, {"ename": markup}),
            cell({"data": {"image/png": 7}}),
            cell({"data": {"image/png": markup}}),
            cell(None),
            {},
        ]
    )
    page = BeautifulSoup(shown, "html.parser")
    assert {x.name for x in page.find_all()} == {"div", "pre", "img"}
    assert page.text.count(markup) == 3
    large = cell({"data": {"image/png": base64.b64encode(bytes(10**6)).decode()}})
    assert len(own_code([large] * 20)) < 5e6


def test_in_the_book_the_dots_come_with_the_givens():
    given = exercises.given("code-a-wobble")
    assert (given["x"].shape, str(given["y"].unit)) == ((70,), "m / s")
    assert "x" not in exercises.given("mystery-wobble")
