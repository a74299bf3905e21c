import re

from exolab import catalogue
from exolab._core.course import BOOK
from exolab.exercises._engine import bank as _bank
from tests.book.quoting import quoted, run_chapter
from tests.figures import rounds_to

test_experiments = quoted(
    "experiments.md",
    r"""
Push in the pins, «4.1» cm apart | 20 * systems.planet("Mercury").eccentricity
with $e$ = «0.0167» | systems.planet("Earth").eccentricity
risen by «11.5» cm | (1.5 * u.m / u.s) ** 2 / (2 * const.g0) | cm
it moves «4.2» cm each way | 25 * 20 / (100 + 20)
and then «7.1» cm | 25 * 40 / (100 + 40)
circle at «40» and 60 cm | 100 * 50 / (75 + 50)
circle at 40 and «60» cm | 100 * 75 / (75 + 50)
the lighter is «1.5» times as fast | 75 / 50
to «42» and 58 cm | 100 * 55 / (75 + 55)
to 42 and «58» cm | 100 * 75 / (75 + 55)
20 cm by «19.6» cm | (20**2 - 4.1**2) ** 0.5
or «2» % narrower | 1 - (1 - (4.1 / 20) ** 2) ** 0.5 | %
«7.95» cm from one end | (20 - 4.1) / 2
«12.05» cm from the other | (20 + 4.1) / 2
the pins «19.3» cm apart | 20 * systems.planet("Halley's comet").eccentricity
Halley's orbit is «5.2» cm wide | (20**2 - 19.3**2) ** 0.5
would be «3.3» mm apart | 200 * systems.planet("Earth").eccentricity
The drop gives «1.5» m/s | (2 * const.g0 * 11.5 * u.cm) ** 0.5 | m/s
expect «1945» to 1963 Hz | 1954 / (1 + 1.5 / 340)
expect 1945 to «1963» Hz | 1954 / (1 - 1.5 / 340)
3 Hz, which is «0.5» m/s | 340 * 3 / 1954
the discs take «1» % | (1 / 10) ** 2 | %
«9» % and 25 % of the light | (3 / 10) ** 2 | %
«25» % of the light | (5 / 10) ** 2 | %
4 % means «2» cm | 10 * 0.04**0.5
a circle of radius «4.2» cm | 25 * 20 / (100 + 20)
another of «3.8» cm | 50 * 10 / (120 + 10)
reaching «8.0» cm | 25 * 20 / 120 + 50 * 10 / 130
""",
)

test_concept_questions = quoted(
    "concept-questions.md",
    r"""
narrower by «0.03» mm | 20 * u.cm * (1 - (1 - systems.planet("Earth").eccentricity ** 2) ** 0.5) | mm
only «13» % of orbits | 1 - (1 - 0.5**2) ** 0.5 | %
is «64» times the volume | 4**3
or «0.86» g/cm³ | transit.density(10 * u.M_earth, 4 * u.R_earth) | g/cm3
by «2.2» times | doppler.semi_amplitude(1 * u.M_jup, 1 * u.M_sun, 1 * u.yr) / doppler.semi_amplitude(1 * u.M_jup, 1 * u.M_sun, 5**1.5 * u.yr)
stands for about «11» planets | 1 / transit.probability_ever(1 * u.R_sun, 0.05 * u.au)
each distant one for about «108» | 1 / transit.probability_ever(1 * u.R_sun, 0.5 * u.au)
""",
)

test_formula_sheet = quoted(
    "formula-sheet.md",
    r"""
K = «28.4»\text{ m/s} | doppler.semi_amplitude(1 * u.M_jup, 1 * u.M_sun, 1 * u.yr) | m/s
""",
)


def test_the_painters_star_is_four_times_as_wide():
    assert "four times as wide as the Sun" in run_chapter("teaching.md")[0]
    known = catalogue.planets()
    [planet] = known[known["name"] == "TRAPPIST-1 e"]
    assert rounds_to(planet["star_radius"].value / planet["semi_major_axis"].value, "4")


def test_each_chapters_plan_fills_ninety_minutes():
    plans = re.split(r"\n### \d+\. ", (BOOK / "teaching.md").read_text("utf-8"))[1:]
    totals = [sum(map(int, re.findall(r"^\| (\d+) \|", plan, re.MULTILINE))) for plan in plans]
    assert totals == 13 * [90]


def test_the_plans_name_exercises_that_exist():
    lists = re.findall(
        r"[Ee]xercises? ((?:\d+\.\d+(?:, | and | to )?)+)", run_chapter("teaching.md")[0]
    )
    named = set(re.findall(r"\d+\.\d+", " ".join(lists)))
    assert len(named) > 20
    assert named <= {entry.number for entry in _bank.entries().values()}


def test_each_letter_is_the_right_answer_equally_often():
    page = (BOOK / "concept-questions.md").read_text("utf-8")
    answers = re.findall(r"^\*\*([A-D])\.\*\*", page, re.MULTILINE)
    assert sorted(answers) == sorted(4 * "ABCD")
