"""Rules for every piece of a lesson."""

import pytest

from exolab import lessons, simulators
from exolab._answers import judge, quantity_text, rounded
from exolab.exercises._engine.formulas import evaluate, in_unit
from exolab.lessons._pieces import Pencil, Prediction, Stage
from exolab.lessons._sums import Sum
from tests.course import pieces


def each(kind):
    found = {name: piece for name, piece in pieces().items() if isinstance(piece, kind)}
    return pytest.mark.parametrize("piece", found.values(), ids=found)


def test_a_prediction_has_one_outcome_and_a_reply_to_each_other_guess():
    guesses = [x for x in pieces().values() if isinstance(x, Prediction)]
    guesses += [x.predict for x in pieces().values() if isinstance(x, Stage) and x.predict]
    for guess in guesses:
        replies = [option.reply for option in guess.options]
        assert replies.count("") == 1, guess.question
        assert len(set(replies)) == len(replies) >= 3, guess.question


@each(Stage)
def test_a_challenge_needs_only_what_is_on_show(piece):
    for challenge in piece.challenges:
        assert set(challenge.solution) <= {*piece.controls, *["progress"] * piece.clock}
        for name, (low, high) in piece.ranges.items():
            assert low <= challenge.solution.get(name, low) <= high
            assert low <= (piece.settings | challenge.start).get(name, low) <= high


@each(Pencil)
@pytest.mark.parametrize("digits", [3, 4])
def test_carrying_rounded_steps_along_is_never_marked_wrong(piece, digits):
    variant = Sum(piece, twin=True).variant
    carried = {name: variant.values[name] for name in piece.given}
    for index, line in enumerate(piece.lines):
        value = in_unit(evaluate(line.formula, carried), line.unit, line.name)
        carried[line.name] = rounded(value.value, digits) * value.unit
        assert judge(quantity_text(value, digits), variant.targets[index]), line.name
        assert not judge(quantity_text(1.2 * value, 3), variant.targets[index]), line.name


# What is too small to matter in these sums is what they are meant to show.
NEGLIGIBLE = {"How long does a transit last?": ["k"]}


@each(Pencil)
def test_every_given_value_moves_an_answer_by_more_than_the_tolerance(piece):
    variant, idle = Sum(piece, twin=True).variant, []
    for name in piece.given:
        values = {x: variant.values[x] * (2 if x == name else 1) for x in piece.given}
        for line in piece.lines:
            values[line.name] = in_unit(evaluate(line.formula, values), line.unit, line.name)
        if all(judge(values[x.name], variant.targets[n]) for n, x in enumerate(piece.lines)):
            idle.append(name)
    assert idle == NEGLIGIBLE.get(piece.title, [])


@pytest.mark.parametrize(("typed", "right"), [(2.8, True), (3.2, True), (2.5, False), (4, False)])
def test_a_value_from_a_graph_has_a_graphs_tolerance(typed, right):
    target = Sum(pieces()["read-the-dip"], twin=True).variant.targets[0]
    assert bool(judge(f"{typed} %", target)) == right


def test_a_near_miss_gets_a_suggestion():
    with pytest.raises(ValueError, match="Did you mean 'depth'"):
        lessons.show("dept")


@pytest.mark.parametrize(
    ("controls", "others", "complaint"),
    [
        (["perod"], {}, "Did you mean 'period'"),
        ([], {"panels": ["grph"]}, "Did you mean 'graph'"),
        ([], {"readouts": ["semi_amplitud"]}, "Did you mean 'semi_amplitude'"),
        ([], {"panels": "graph"}, "are lists"),
    ],
)
def test_a_focus_names_what_it_does_not_know(controls, others, complaint):
    with pytest.raises((ValueError, TypeError), match=complaint):
        simulators.StarWobble().focus(*controls, **others)


def test_only_a_pencil_sum_holds_tex_since_nothing_else_would_render_it():
    others = {name: x for name, x in pieces().items() if not isinstance(x, Pencil)}
    assert [name for name, piece in others.items() if "$" in repr(piece)] == []


@pytest.mark.parametrize(
    ("name", "line", "typed"),
    [
        ("three-steps", 5, "1.24 Jupiter masses"),
        ("handy-units", 3, "1,06 Erdmassen"),
        ("kepler-10", 2, "3.24 Earths"),
        ("black-hole", 0, "3,57 Millionen Sonnenmassen"),
        ("candyfloss", 0, "913-mal"),
    ],
)
def test_a_sum_takes_the_unit_that_it_asks_for(name, line, typed):
    assert judge(typed, Sum(pieces()[name], twin=True).variant.targets[line]).verdict == "right"
