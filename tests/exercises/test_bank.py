"""Rules for every exercise in the book."""

import re

import astropy.units as u
import pytest

from exolab import doppler, exercises, kepler
from exolab._answers.judging import judge
from exolab._answers.spelling import quantity_text
from exolab._core.course import BOOK
from exolab.exercises._engine import bank as _bank
from exolab.exercises._engine.coding import defined_by, with_slip
from exolab.exercises._engine.loading import load
from exolab.exercises._engine.source import SOLUTION_STEPS
from exolab.exercises._engine.variants import draw, worked
from tests.figures import rounds_to

ENTRIES = _bank.entries()
SOURCES = {name: load(entry.path) for name, entry in ENTRIES.items()}
TEMPLATES = [name for name, source in SOURCES.items() if source.varies]
SCHOOL_VALUES = {
    "G": 6.7e-11 * u.m**3 / u.kg / u.s**2,
    "c": 3e8 * u.m / u.s,
    "pi": 3.14,
}
SCHOOL_UNITS = {u.M_sun: 2e30, u.M_jup: 1.9e27, u.M_earth: 6e24, u.au: 1.5e11, u.yr: 365 * 86400}
OTHER_UNITS = [
    "km",
    "g",
    "min",
    "km/h",
    "kHz",
    "kg/m3",
    "deg",
    "arcmin",
    "%",
    "kJ",
    "g/cm3",
    "cm/s2",
    "kN",
    "km2/s",
    "",
    "m",
    "m/s",
    "kg",
    "s",
]


def kinds(source):
    return {part.kind for part in source.parts}


@pytest.mark.slow
@pytest.mark.parametrize("name", TEMPLATES)
def test_a_template_over_many_seeds(name):
    source, seen = SOURCES[name], set()
    for seed in range(80):
        variant = draw(source, seed)
        seen.add(str([variant.values[given] for given in source.given]))
        for index, target in variant.targets.items():
            answer = variant.values[source.parts[index].answer]
            others = (x for x in OTHER_UNITS if answer.unit.is_equivalent(x) and answer.unit != x)
            other = u.K if answer.unit == u.K else next(others)
            assert judge(answer, target)
            assert judge(quantity_text(answer, 3), target)
            assert judge(quantity_text(answer.to(other), 3), target)
            for factor in (0.8, 1.2):
                assert not judge(factor * answer, target)
                assert not judge(quantity_text(factor * answer, 2), target)
            assert len({diagnosis for _, diagnosis in target.slips}) == len(target.slips) > 0
            for leads_to, diagnosis in target.slips:
                if abs(leads_to / target.value - 1) < 2 * target.tolerance:
                    assert seed, "with the book's own numbers, even a near slip must show"
                    continue
                slipped = (leads_to / answer.si.value) * answer
                feedback = judge(quantity_text(slipped, 3), target)
                assert (feedback.verdict, feedback.message) == ("slip", diagnosis), seed
                assert quantity_text(answer, 2) not in diagnosis
    assert len(seen) > 30


@pytest.mark.parametrize("name", TEMPLATES)
def test_school_values_of_the_constants_pass(name):
    source = SOURCES[name]

    def school_factor(unit):
        return SCHOOL_UNITS[unit] / (1 * unit).si.value if unit in SCHOOL_UNITS else 1

    for seed in range(20):
        variant = draw(source, seed)
        given = {key: variant.values[key] for key in source.given}
        rough = {key: value * school_factor(value.unit) for key, value in given.items()}
        values = worked(source, SCHOOL_VALUES, rough)
        for index, target in variant.targets.items():
            answer = values[source.parts[index].answer]
            assert judge(quantity_text(answer / school_factor(answer.unit), 3), target), seed


@pytest.mark.parametrize("name", SOURCES)
def test_an_exercise_is_complete(name):
    source = SOURCES[name]
    assert len(source.hints) >= 2
    if "number" in kinds(source):
        assert source.varies
        assert tuple(source.solution) == SOLUTION_STEPS
    for part in source.parts:
        assert len({option.why for option in part.choices}) == len(part.choices)
        assert not any(re.search(r"[$`\\]", slip.say) for slip in part.slips), "say is plain text"


@pytest.mark.parametrize("name", [name for name in SOURCES if "code" in kinds(SOURCES[name])])
def test_a_coding_task(name):
    (part,) = SOURCES[name].parts
    assert exercises.check(name, defined_by(part.code.model))
    assert exercises.check(name, defined_by(part.code.starter)).verdict == "empty"
    for slip in part.slips:
        assert (
            exercises.check(name, defined_by(with_slip(part.code.model, slip.instead))).message
            == slip.say
        )


def test_each_chapter_is_numbered_without_a_gap_and_has_every_level():
    assert len(ENTRIES) == len(list((BOOK / "exercises").iterdir())), "a file is in no chapter"
    for chapter in {entry.chapter for entry in ENTRIES.values()}:
        names = exercises.names(chapter)
        assert [ENTRIES[name].place for name in names] == list(range(1, len(names) + 1))
        levels = [SOURCES[name].level for name in names]
        assert set(levels) == {1, 2, 3}


def test_the_bank_has_every_kind():
    assert set().union(*map(kinds, SOURCES.values())) == {
        "number",
        "choice",
        "error",
        "code",
        "open",
    }
    assert any(source.graph for source in SOURCES.values())
    for chapters in [(1, 2, 3), (4, 5, 6)]:
        assert sum(len(exercises.names(chapter)) for chapter in chapters) >= 18
    for chapters in [(7, 8), (9, 10)]:
        assert sum(len(exercises.names(chapter)) for chapter in chapters) >= 14


@pytest.mark.parametrize(
    ("name", "step", "unit", "figure"),
    [
        ("two-metre-sun", "size", "cm", "20.6"),
        ("two-metre-sun", "away", "km", "1.12"),
        ("barycentres", "model", "m", "1.07"),
        ("barycentres", "tiny", "mm", "0.65"),
        ("weigh-jupiter", "M", "M_jup", "1.00"),
        ("forgotten-moon", "P", "d", "6.39"),
        ("whirled-fork", "rise", "Hz", "19.2"),
        ("whirled-fork", "fall", "Hz", "18.9"),
        ("tiny-shift", "shift", "m", "8.3e-15"),
        ("tiny-shift", "drawn", "mm", "1.7"),
        ("lever-rule", "v", "m/s", "12.5"),
        ("51-peg-from-its-curve", "m", "M_jup", "0.45"),
        ("alpha-cen-b-b", "a", "au", "0.0419"),
        ("alpha-cen-b-b", "m", "M_earth", "1.13"),
        ("kepler-20-b", "a", "au", "0.0454"),
        ("kepler-20-b", "vp", "km/s", "134"),
        ("kepler-20-b", "m", "M_earth", "8.43"),
        ("wobble-and-the-hair", "alpha", "mas", "0.496"),
        ("wobble-and-the-hair", "far", "km", "41.6"),
    ],
)
def test_known_answers(name, step, unit, figure):
    assert rounds_to(draw(SOURCES[name], 0).values[step].to_value(unit), figure)


@pytest.mark.parametrize("name", ["51-peg-from-its-curve", "alpha-cen-b-b", "comet-like-orbit"])
def test_worked_masses_agree_with_the_exact_library(name):
    for seed in range(20):
        v = draw(SOURCES[name], seed).values
        exact = doppler.minimum_mass(v["K"], v["P"], v["M"], v.get("e", 0))
        assert u.isclose(v["m"], exact, rtol=0.01)


def test_the_figures_in_spot_the_speed():
    star, period, K = 0.7 * u.M_sun, 3.39 * u.day, 106 * u.m / u.s
    speed = 2 * 3.14159 * kepler.semi_major_axis(period, star) / period
    assert rounds_to(speed.to_value("km/s"), "126")
    assert rounds_to((star * K / speed).to_value("M_jup"), "0.62")
    assert rounds_to((star * K / (61.28 * u.km / u.s)).to_value("M_jup"), "1.3")


@pytest.mark.parametrize(
    ("name", "part", "typed", "diagnosis"),
    [
        ("two-metre-sun", "a", "10.3 cm", "radius"),
        ("barycentres", "b", "2.14 m", "diameter"),
        ("tiny-shift", "a", "8.3e-12 m", "c in km/s"),
        ("51-peg-from-its-curve", "b", "112 m/s", "full swing"),
        ("alpha-cen-b-b", "a", "3.2e6 m", "a number in days .* seconds"),
        ("wobble-and-the-hair", "a", "0.99 mas", "full swing"),
        ("wobble-and-the-hair", "a", "1.62 mas", "light year"),
        ("heavier-than-it-looks", "a", "-18.1 Mjup", "radians"),
    ],
)
def test_slips_worked_by_hand_are_named(name, part, typed, diagnosis):
    feedback = exercises.check(name, typed, part)
    assert not feedback
    assert re.search(diagnosis, feedback.message)


def test_new_numbers_stay_the_same_for_saved_answers():
    values = draw(SOURCES["whirled-fork"], 3).values
    assert [values[name].value for name in ("f0", "r", "T")] == [1400, 0.73, 0.6]


@pytest.mark.parametrize("name", [name for name in SOURCES if "error" in kinds(SOURCES[name])])
def test_the_error_is_not_always_on_one_line(name):
    tellings = [SOURCES[name].told(n) for n in range(len(SOURCES[name].retellings) + 1)]
    faulty = [[line.right for line in told.parts[0].lines].index(True) for told in tellings]
    assert len(set(faulty)) == len(faulty) >= 3


@pytest.mark.parametrize(
    ("name", "part", "typed", "verdict"),
    [
        ("a-ring-of-air", 0, "476", "right"),
        ("forgotten-moon", 0, "6.77 d", "slip"),
        ("forgotten-moon", 1, "5.9", "right"),
        ("hd-189733-b", 0, "1.13 Jupiters", "slip"),
        ("barycentres", 0, "742,000 km", "right"),
    ],
)
def test_an_ordinary_entry_is_understood(name, part, typed, verdict):
    assert judge(typed, draw(SOURCES[name], 0).targets[part]).verdict == verdict


def test_a_question_that_names_its_unit_takes_a_bare_number():
    naming = re.compile(r"\bin (ppm|km|au|days|hours|years|kg)\b|percentage|per cent")
    for name, source in SOURCES.items():
        for part in (part for part in source.parts if part.answer):
            assert part.names_unit == bool(naming.search(part.ask)), name
