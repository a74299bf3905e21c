"""What is printed in another language can be typed, and is judged as it is in English."""

import re

import astropy.units as u
import pytest

from exolab._answers import EarlierAnswer, Target, Working, echo, judge, judge_working, understand
from exolab._answers.reading import readings
from exolab._answers.spelling import quantity_text
from exolab._answers.units import _spellings
from exolab._core.language import ENGLISH, language_of, speaking
from exolab.exercises._engine import Markup, bank, card_html, draw, load
from tests import pseudo
from tests.answers.table import ROWS
from tests.answers.test_judging import as_target

LENGTH, TIME = (1, 0, 0, 0, 0), (0, 0, 1, 0, 0)


@pytest.fixture(scope="module")
def german():
    return language_of(pseudo.german())


def printed_rows():
    """Every unit's names, and every quantity on every card, as (text, its target in English)."""

    def texts():
        found = [f"{n} {x.name(n)}" for x, *_ in _spellings() for n in (1, 2, 5)]
        dimensions = [x.dimension for x, *_ in _spellings() for _ in range(3)]
        for entry in bank.entries().values():
            source = load(entry.path)
            markup = Markup(source, draw(source, 0))
            card_html(entry.name, entry.number, source, markup)
            slots = zip(markup.slots, markup.slot_texts(draw(source, 1)), strict=True)
            found += [text for (name, _), text in slots if name not in source.words]
        return found, dimensions

    own, dimensions = texts()
    with speaking(ENGLISH):
        rows = []
        for n, english in enumerate(texts()[0]):
            kind = dimensions[n] if n < len(dimensions) else readings(english, ())[0].dimension
            target = {"value": readings(english, kind)[0].value, "dimension": kind, "unit": ""}
            rows.append((own[n], target | {"tolerance": 1e-6, "slips": []}))
    return [(text, target) for text, target in rows if target["value"]]


def test_all_that_german_prints_is_right_in_either_language(german):
    with speaking(german):
        rows = printed_rows()
        assert [text for text, target in rows if not judge(text, as_target(target))] == []
    assert [text for text, target in rows if not judge(text, as_target(target))] == []
    assert not [text for text, _ in rows if re.search(r"\d\.\d|days|masses|radii|au$|×", text)]


def test_the_box_learns_the_units_of_a_language_that_it_does_not_know():
    with speaking(language_of(pseudo.pseudo())):
        assert [x for x, target in printed_rows() if not judge(x, as_target(target))] == []
        [speed] = understand("3 km/s", (1, 0, -1), "")
        assert judge(speed.said, Target(3000, (1, 0, -1), "km/s", 0.01))


def test_no_verdict_depends_on_the_language(german):
    with speaking(german):
        assert [judge(x, as_target(y)).verdict for x, y, _ in ROWS] == [row[2] for row in ROWS]


def test_german_quantities_and_replies(german):
    with speaking(german):
        quantities = [3.39 * u.day, 1 * u.day, 0.7 * u.M_sun, 5 * u.au]
        texts = [" ".join(quantity_text(x, 3, trim=True).split()) for x in quantities]
        assert texts == ["3,39 Tage", "1 Tag", "0,7 Sonnenmassen", "5 AE"]
        assert echo(understand("2.5 km/s", (1, 0, -1), "")).endswith("2,5 Kilometer pro Sekunde")
        assert judge("4", Target(1, TIME, "days", 0.03)).message.endswith("Tage.")
        examples = re.findall(
            r"\d[\d,e/]*(?: km| m/s)?", judge("?", Target(1, TIME, "", 1)).message
        )
        kinds = [LENGTH, (1, 0, -1), ()]
        values = [understand(*pair, "")[0].value for pair in zip(examples, kinds, strict=True)]
        assert values == pytest.approx([4200, 3.1e8, 1 / 11])


def test_three_places_after_a_comma_are_ordinary_in_german(german):
    assert understand("4,231 d", TIME, "").verdict == "ambiguous"
    with speaking(german):
        assert understand("4,231 d", TIME, "")[0].value == pytest.approx(4.231 * 86400)


@pytest.mark.parametrize(("typed", "right"), [("1.234 m", 1234), ("1,234 m", 1e9)])
def test_neither_of_two_readings_is_asked_back_again(german, typed, right):
    with speaking(german):
        target = Target(right, LENGTH, "m", 0.03)
        offered = re.findall(r"[\d,]+ Meter", judge(typed, target).message)
        values = [[x.value for x in understand(text, LENGTH, "")] for text in offered]
        assert sorted(values) == [[1.234], [1234]]


def test_follow_through_allows_for_both_meanings_of_three_places():
    first, second = Target(1200, LENGTH, "m", 0.03), Target(2400, LENGTH, "m", 0.03)

    def verdict(earlier, later):
        answer = EarlierAnswer(earlier, first, bool(judge(earlier, first)))
        working = Working([["Mult", 2, ["Own", "0", 1200]]], {}, {"0": answer})
        return judge_working(later, second, working).verdict

    assert verdict("1.500 m", "3000 m") == "follows"
    assert verdict("1500 m", "3.000 m") == "ambiguous"
    assert verdict("1,200 m", "2.4 m") == "power-of-ten"


def test_degrees_celsius_for_kelvin_are_not_asked_back_as_they_were_typed(german):
    with speaking(german):
        found = judge("706 °C", Target(706, (0, 0, 0, 0, 1), "K", 0.03))
    assert found.verdict == "ambiguous"
    assert "706" not in found.message


def test_a_count_for_each_star_is_echoed_as_a_plain_number(german):
    with speaking(german):
        assert echo(understand("0,24 Planeten pro Stern", (), "")).endswith("0,24")
