from collections import Counter

import astropy.units as u
import numpy as np
import pytest
from astropy.units import imperial

from exolab._answers import units
from exolab._answers.judging import REPLIES, Target, echo, judge, understand
from exolab._answers.spelling import quantity_text
from exolab._answers.units import _spellings, measure_of
from tests.answers.spellings import SPELLED
from tests.answers.table import ROWS

MASS = Target(8.96e26, (0, 1, 0, 0), "kg", 0.03)


def as_target(fields):
    return Target(**fields | {"dimension": tuple(fields["dimension"])})


@pytest.mark.parametrize(("typed", "target", "verdict"), ROWS, ids=[row[0][:30] for row in ROWS])
def test_typed_answers(typed, target, verdict):
    assert judge(typed, as_target(target)).verdict == verdict


def test_the_table_reaches_every_verdict():
    reached = {verdict for *_, verdict in ROWS} | {"follows"}  # which needs an earlier answer
    assert reached == {*REPLIES["verdicts"], "slip"}


def test_replies_say_what_is_unclear():
    assert "1250 kilograms or 1.25 kilograms" in judge("1,250 kg", MASS).message
    assert "a speed, but the question asks for a mass" in judge("3 km/s", MASS).message


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        (0.472 * u.M_jup, "right"),
        ((8.96e26 * u.kg).to(imperial.slug), "right"),
        (8.96e26 * u.N * u.s**2 / u.m, "right"),
        (4.72 * u.M_jup, "power-of-ten"),
        (0.472, "no-unit"),
        (3 * u.K, "dimension"),
        (3 * u.A, "dimension"),
        (3 * u.kg**0.5, "dimension"),
        ([1, 2] * u.kg, "unreadable"),
        (np.nan * u.kg, "unreadable"),
        (None, "unreadable"),
        (print, "unreadable"),
    ],
)
def test_python_values(answer, verdict):
    assert judge(answer, MASS).verdict == verdict


def test_every_unit_has_the_size_that_astropy_gives_it():
    for meaning, *_ in _spellings():
        with imperial.enable():
            unit = u.K if meaning.zero else u.Unit(meaning.astropy)
        expected = (pytest.approx(meaning.size, rel=1e-9), meaning.dimension)
        assert measure_of(1 * unit) == expected, meaning


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("742.423 kg", "742.423 kilograms, not 742\xa0423 kilograms"),
        ("2 M_S", "2 solar masses"),
        ("1 mJ", "1 Jupiter mass"),
        ("1/3 t", "0.3333 tonnes"),
        ("8,96·10^26 kg", "8.96 × 10²⁶ kilograms"),
        ("-0,0012 N s^2/m", "−0.0012 newtons seconds² per metre"),
    ],
)
def test_the_echo_spells_out_what_was_read(typed, said):
    assert echo(understand(typed, MASS.dimension, "kg")) == f"Read as {said}"


def test_no_right_answer_in_any_spelling_is_called_wrong():
    verdicts = Counter(
        (judge(typed, as_target(target)).verdict, in_doubt) for typed, target, in_doubt in SPELLED
    )
    assert verdicts.keys() == {("right", False), ("right", True), ("ambiguous", True)}


def test_an_answer_that_is_a_third_too_large_passes_in_no_spelling():
    for typed, target, _ in SPELLED:
        assert not judge(typed, as_target(target | {"value": target["value"] * 0.75})), typed


def test_the_echo_reads_back_as_the_same_value():
    for typed, target, _ in SPELLED:
        found = understand(typed, target["dimension"], "")
        for reading in found if isinstance(found, list) else []:
            again = understand(reading.said, target["dimension"], "")[0]
            assert again.value == pytest.approx(reading.value, rel=1e-3), (typed, reading.said)


@pytest.mark.parametrize("unit", ["M_jup", "km/s", "g/cm3", "m3/(kg s2)", "deg", "%", "d", "nm"])
def test_the_box_reads_back_what_a_solution_prints(unit):
    random = np.random.default_rng(3)
    for value in [1, *(random.choice([-1, 1], 200) * 10 ** random.uniform(-20, 30, 200))]:
        quantity = value * u.Unit(unit)
        assert judge(quantity_text(quantity, 3), Target(*measure_of(quantity), unit, 0.006))


def test_a_capitalised_name_in_the_table_of_units_matches(monkeypatch):
    furlong = {"said": "furlongs", "astropy": "fur", "size": 201.168, "symbols": []}
    furlong |= {"dimension": [1, 0, 0, 0, 0], "names": ["Furlong"]}
    monkeypatch.setitem(units._TABLE, "units", [*units._TABLE["units"], furlong])
    monkeypatch.setattr(units, "_NAMES", units._tables()[2])
    assert [units.unit_meant(x).size for x in ("Furlong", "furlongs")] == [201.168] * 2
