"""An exercise's numbers for one seed: what is given, the answers, and where each slip leads."""

import itertools
import math
import random
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import astropy.units as u

from exolab import systems
from exolab._answers import (
    ROUNDING_LIMIT,
    Target,
    measure_of,
    rounded,
    unit_meant,
    unit_name,
    unit_text,
)
from exolab._core.language import tr, tr_later
from exolab._core.wording import about
from exolab.exercises._engine.formulas import evaluate, in_unit, unit_named, words_in
from exolab.exercises._engine.source import ExerciseError, Given, Part, Slip, Source

_MOST_DRAWS = 200
_STOCK_SLIPS = {
    "unconverted": (
        "{name}.value * (1 * {name}.unit).si.unit",
        tr_later(
            "It looks as if a number in {unit} went into the formula as it stands. "
            "Convert it to {si} first."
        ),
    ),
    "peak_to_peak": (
        "2 * {name}",
        tr_later(
            "It looks as if you used the full swing, from top to bottom. "
            "An amplitude is half of that."
        ),
    ),
    "diameter": (
        "2 * {name}",
        tr_later("It looks as if a diameter went in where the formula needs a radius."),
    ),
    "radians": (
        "{name}.to_value(u.deg) * rad",
        tr_later(
            "It looks as if your calculator is set to radians, while the angle is in degrees."
        ),
    ),
}


@dataclass(frozen=True)
class Variant:
    """`values` holds every given and step. `targets` has an entry for each part with a number."""

    seed: int
    values: dict[str, u.Quantity]
    targets: dict[int, Target]
    printed: dict[tuple[str, str], str] = field(default_factory=dict, compare=False)  # a cache


def draw(source: Source, seed: int) -> Variant:
    """Seed 0 gives the file's own numbers.

    Other seeds draw again until the file's requirements hold and every slip can be told apart.
    """
    # Python promises that random() gives the same numbers for the same seed in every release.
    chance = random.Random(seed)
    fixed = fixed_names(source)
    for _ in range(_MOST_DRAWS if seed and source.varies else 1):
        given: dict[str, u.Quantity] = {}
        for name, spec in source.given.items():
            with about(f"given.{name}"):
                given[name] = _given(name, spec, fixed | given, chance if seed else None)
        values = worked(source, fixed, given)
        with about("require"):
            problem = next((x for x in source.require if not evaluate(x, fixed | values)), "")
        if problem:
            problem = f"the numbers do not meet the requirement {problem!r}"
            continue
        targets = _targets(source, fixed, values)
        if not (problem := clash(source, targets)):
            return Variant(seed, values, targets)
    raise ExerciseError(f"{problem}. Change the values or their ranges")


def reworked(source: Source, drawn: Variant) -> Variant:
    """What a corrected exercise makes of the given numbers that its earlier version drew."""
    fixed, given = fixed_names(source), dict[str, u.Quantity]()
    for name, spec in source.given.items():
        known = drawn.values.get(name)
        given[name] = _given(name, spec, fixed | given, None) if known is None else known
    values = worked(source, fixed, given)
    targets = _targets(source, fixed, values)
    if not all(0 < abs(x) < math.inf for each in targets.values() for x in each.outcomes):
        raise ExerciseError("with some students' numbers, an answer or a slip is 0 or no number")
    return Variant(drawn.seed, values, targets)


def fixed_names(source: Source) -> dict[str, Any]:
    with about("planet"):
        return {"planet": systems.planet(source.planet)} if source.planet else {}


def varied(spec: Given, chance: random.Random) -> float:
    (low, high), share = spec.vary, chance.random()
    return low * (high / low) ** share if low * high > 0 else low + (high - low) * share


def _given(
    name: str, spec: Given, names: dict[str, Any], chance: random.Random | None
) -> u.Quantity:
    if chance and spec.vary:
        number = varied(spec, chance)
    elif isinstance(spec.value, str):
        number = in_unit(evaluate(spec.value, names), spec.unit, name).value
    else:
        return spec.value * unit_named(spec.unit)
    # The student works with the number as printed, so the answer must too.
    return rounded(number, spec.digits) * unit_named(spec.unit)


def worked(
    source: Source, fixed: dict[str, Any], given: dict[str, u.Quantity]
) -> dict[str, u.Quantity]:
    values = dict(given)
    for name, step in source.steps.items():
        with about(f"{source.steps_key}.{name}"):
            values[name] = in_unit(evaluate(step.formula, fixed | values), step.unit, name)
    return values


def _slipped(
    source: Source,
    fixed: dict[str, Any],
    right: dict[str, u.Quantity],
    instead: dict[str, str],
    answer: str,
) -> u.Quantity:
    """Where a slip leads. A formula in `instead` may use the right value of what it replaces."""
    values, changed = {name: right[name] for name in source.given}, set[str]()
    for name in right:
        step = source.steps.get(name)
        if step and changed & words_in(step.formula):
            values[name] = in_unit(evaluate(step.formula, fixed | values), step.unit, name)
            changed.add(name)
        else:
            values[name] = right[name]
        if name in instead:
            mistaken, unit = u.Quantity(evaluate(instead[name], fixed | values)), values[name].unit
            # A calculator knows no dimensions: the student takes its number to be in SI units.
            if not mistaken.unit.is_equivalent(unit):
                mistaken = mistaken.decompose().value * (1 * unit).decompose().unit
            values[name] = mistaken.to(unit)
            changed.add(name)
        if name == answer:
            break
    return values[answer]


def _targets(
    source: Source, fixed: dict[str, Any], values: dict[str, u.Quantity]
) -> dict[int, Target]:
    asked = ((index, part) for index, part in enumerate(source.parts) if part.answer)
    return {index: _target(source, part, fixed, values) for index, part in asked}


def _target(
    source: Source, part: Part, fixed: dict[str, Any], values: dict[str, u.Quantity]
) -> Target:
    answer = values[part.answer]
    if not answer.isscalar or not (measure := measure_of(answer)):
        raise ExerciseError(
            f"{part.answer} must be one value, made of lengths, masses, times, angles and "
            "temperatures in K"
        )
    with about(f"the slips of {part.answer}"):
        _, *slipped = outcomes(source, part, fixed, values)
    words = (_diagnosis(slip, values) for slip in part.slips)
    slips = tuple(zip(map(float, slipped), words, strict=True))
    unit = unit_name(answer.unit)
    return Target(*measure, unit, part.tolerance, slips, part.round_up, part.names_unit)


def outcomes(
    source: Source, part: Part, fixed: dict[str, Any], values: dict[str, u.Quantity]
) -> list[Any]:
    """The answer, and then where each slip leads, as numbers or arrays in SI units."""
    changes = (_replacements(slip, values) for slip in part.slips)
    slipped = (_slipped(source, fixed, values, instead, part.answer) for instead in changes)
    return [each.value * size_in_si(each.unit) for each in (values[part.answer], *slipped)]


def _stock_of(slip: Slip) -> list[tuple[str, str, str]]:
    """The name that it gets wrong, with the formula and the diagnosis, if it is a stock slip."""
    return [(name, *rest) for kind, rest in _STOCK_SLIPS.items() if (name := getattr(slip, kind))]


def _replacements(slip: Slip, values: dict[str, u.Quantity]) -> dict[str, str]:
    """The formulas that a slip puts in place of the right ones."""
    stock = _stock_of(slip)
    if len(stock) + bool(slip.instead) != 1 or (slip.instead and not slip.say):
        raise ExerciseError(
            f"a slip needs one of {', '.join(_STOCK_SLIPS)}, or both instead and say"
        )
    instead = slip.instead or {name: formula.format(name=name) for name, formula, _ in stock}
    for name in instead:
        if name not in values:
            raise ExerciseError(f"a slip names {name!r}, which is neither given nor a step")
    return instead


def _diagnosis(slip: Slip, values: dict[str, u.Quantity]) -> str:
    if slip.say:
        return slip.say
    [(name, _, diagnosis)] = _stock_of(slip)
    si = unit_text(_in_si(values[name].unit).unit)
    if si in ("s", "m", "kg") and (meaning := unit_meant(si)):
        si = meaning.said[1]
    return tr(diagnosis, unit=unit_text(values[name].unit), si=si)


def size_in_si(unit: u.UnitBase) -> float:
    return float(_in_si(unit).value)


@cache
def _in_si(unit: u.UnitBase) -> u.Quantity:
    return (1 * unit).si


def clash(source: Source, targets: dict[int, Target]) -> str:
    """Why an answer and its slips cannot be told apart, or "" if all can."""
    return next(filter(None, (_clash(source.parts[n], x) for n, x in targets.items())), "")


def _clash(part: Part, target: Target) -> str:
    far = (led for led, slip in zip(target.slips, part.slips, strict=True) if not slip.near)
    named = [(target.value, "the right answer"), *far]
    for value, label in named:
        if value == 0 or not math.isfinite(value):
            return f"{label!r} comes to {value}"
    margin = max(target.tolerance, ROUNDING_LIMIT) + target.tolerance + 0.02
    for (a, first), (b, second) in itertools.combinations(named, 2):
        if abs(a - b) <= margin * max(abs(a), abs(b)):
            return f"{second!r} leads to nearly the same number as {first!r}"
    return ""
