"""Works through a lab as the book itself would, which is what print and "Show me" give.

On the way, every formula is checked, with its units, and turned into a tree for the browser.
"""

import re
from dataclasses import dataclass, field
from functools import cache
from html import escape
from typing import Any

import astropy.units as u
import numpy as np

from exolab._answers import Tree, quantity_text, unit_text
from exolab._core.language import Language, language
from exolab._core.wording import Refusal, about, unknown_name
from exolab.exercises._engine import evaluate, in_si, in_unit, tree_of, unit_named
from exolab.lessons import _texts
from exolab.lessons._benches import EXAMPLE_NAME, bench_for, mystery_values
from exolab.lessons._pieces import Finding, Judgement, LabStep, Lesson

SLOT = re.compile(r"\[\[(\w+)(?: in ([^\],]+))?(?:, (\d))?\]\]")
_PLAIN = re.compile(r"([-+]?[0-9.]*[0-9](?:[eE][-+]?[0-9]+)?)(?: +([^-+*/<>=].*)|(%))?")


@dataclass
class WorkedStep:
    """A step as the book does it. `solved` has the bench's settings at its end.

    The other fields hold the trees of the step's keys with the same names.
    """

    solved: dict[str, Any] = field(default_factory=dict)
    formulas: dict[str, dict[str, Tree]] = field(default_factory=dict)
    results: list[dict[str, Tree]] = field(default_factory=list)
    needs: list[list[Tree]] = field(default_factory=list)
    remarks: list[list[Tree]] = field(default_factory=list)


class Lab:
    """`values` holds what is known and every step's results. `sources` has the step of each."""

    def __init__(self, lesson: Lesson) -> None:
        self.lesson = lesson
        self.values: dict[str, u.Quantity] = {}
        self.digits = dict.fromkeys(lesson.known, 3)
        for name, text in lesson.known.items():
            with about(f"known.{name}"):
                self.values[name] = _known(text, self.values)
        known = {name: in_si(value) for name, value in self.values.items()}
        # See js/lab-values.js.
        self.shared_spec = {"known": known, "steps": list(map(lesson.saved_as, lesson.step))}
        self.steps: dict[str, WorkedStep] = {}
        self.sources = dict.fromkeys(known, "")
        for name, step in lesson.step.items():
            with about(f"step.{name}"):
                self.steps[name] = self._worked(step)
            self.sources = dict.fromkeys(self.values, lesson.saved_as(name)) | self.sources

    def html(self, text: str) -> str:
        """`[[K]]`, `[[P in s]]` and `[[dP in s, 2]]` (two digits) show the reader's own values."""
        return SLOT.sub(self._slot, _texts.inline(text))

    def _slot(self, found: re.Match[str]) -> str:
        name, wanted, digits = found[1], found[2], int(found[3] or self.digits.get(found[1], 4))
        if name not in self.values:
            raise Refusal(unknown_name("earlier value", name, self.values))
        value = in_unit(self.values[name], wanted, name) if wanted else self.values[name]
        size, unit = in_si(value.unit), escape(unit_text(value.unit))
        how = f'data-size="{size}" data-digits="{digits}" data-unit="{unit}"'
        return f'<span data-value="{name}" {how}>{quantity_text(value, digits)}</span>'

    def _worked(self, step: LabStep) -> WorkedStep:
        with about("data"):
            units = bench_for(step.data)._units() if step.data else {}
        if taken := sorted(units.keys() & self.values.keys()):
            raise Refusal(
                f"its workbench has a {taken[0]!r} too. Rename the lab's own {taken[0]!r}"
            )
        self._check_texts(ask=step.ask, facts=step.facts, hint=step.hint)
        self.values |= mystery_values(EXAMPLE_NAME) if step.asks_name else {}
        worked, bench = WorkedStep(), dict(step.settings)
        for key in ("carry", "solution", "typical"):
            worked.formulas[key] = {}
            for name, formula in getattr(step, key).items():
                with about(f"{key}.{name}"):
                    bench[name], worked.formulas[key][name] = self._setting(name, formula, units)
        worked.solved = {x: bench[x] for x in bench if x not in step.typical}
        # A formula may name whatever the bench shows, but print needs a number for a result.
        shown = {name: bench.get(name, np.nan) * unit for name, unit in units.items()}
        for index, result in enumerate(step.results, start=1):
            with about(f"results[{index}]"):
                worked.results.append(self._result(result, shown))
        for index, (condition, words, *revisit) in enumerate(step.needs, start=1):
            with about(f"needs[{index}]"):
                if revisit and revisit[0] not in self.steps:
                    raise Refusal(unknown_name("earlier step", revisit[0], self.steps))
                back = map(self.lesson.saved_as, revisit)
                worked.needs.append([self._condition(condition, shown), words, *back])
        worked.formulas["keep"], worked.formulas["diagram"] = {}, {}
        for name, formula in step.keep.items():
            with about(f"keep.{name}"):
                worked.formulas["keep"][name] = self._learn(name, formula, None, shown)
        for name, formula in step.diagram.items():
            with about(f"diagram.{name}"):
                in_unit(evaluate(formula, self.values), "", formula)
                worked.formulas["diagram"][name] = tree_of(formula, self.values)
        for index, (condition, words) in enumerate(step.remarks, start=1):
            with about(f"remarks[{index}]"):
                worked.remarks.append([self._condition(condition, {}), self.html(words)])
        self._check_texts(explain=step.explain, decide=" ".join(texts_of(step.decide)))
        return worked

    def _setting(self, name: str, formula: Any, units: dict[str, u.UnitBase]) -> tuple[Any, Tree]:
        """In the unit beside its slider. Only text is a formula."""
        if name not in units:
            raise Refusal(unknown_name("control or measure of the workbench", name, units))
        if not isinstance(formula, str):
            return formula, ["List", *formula] if isinstance(formula, list) else formula
        formula = _as_formula(formula, units[name])
        value, tree = evaluate(formula, self.values), tree_of(formula, self.values)
        if isinstance(value, list):
            return [float(in_unit(x, "", f"each item of {name}")) for x in value], tree
        number = float(in_unit(value, units[name], name).value)
        return number, ["Div", tree, in_si(units[name])]

    def _result(self, result: Finding, shown: dict[str, u.Quantity]) -> dict[str, Tree]:
        self._check_texts(label=result.label, work=result.work)
        with about("unit"):
            unit = unit_named(result.unit)
        with about("slips"):
            wrong = {_as_formula(x, unit): words for x, words in result.slips}
            slips = [[tree_of(x, self.values | shown, shown), words] for x, words in wrong.items()]
        with about("value"):
            tree = self._learn(
                result.name, _as_formula(str(result.value), unit), result.unit, shown
            )
        self.digits[result.name] = result.digits
        right = in_si(self.values[result.name])
        if right == 0:
            raise Refusal("value: it comes to 0, which no tolerance allows. Ask for something else")
        for formula in wrong:
            if abs(in_si(evaluate(formula, self.values | shown)) / right - 1) <= result.tolerance:
                raise Refusal(
                    f"slips: {formula!r} is within the tolerance, so it would be called right. "
                    "Lower the tolerance, or take the slip out"
                )
        return {"value": tree, "slips": slips}

    def _learn(
        self, name: str, formula: str, unit: str | None, shown: dict[str, u.Quantity]
    ) -> Tree:
        """Adds a value to the lab's."""
        if name in self.values or name in shown or not name.isidentifier():
            raise Refusal(f"the name {name!r} is taken, or is not one word. Choose another")
        tree = tree_of(formula, self.values | shown, shown)
        value = evaluate(formula, self.values | shown)
        value = _tidied(value) if unit is None else in_unit(value, unit, name)
        if not (value.isscalar and np.isfinite(value)):
            raise Refusal(
                f"{formula!r} does not come to one number. If it reads the workbench, give each "
                "control that it reads a value under solution, and each measure one under typical"
            )
        self.values[name] = value
        return tree

    def _condition(self, condition: str, shown: dict[str, u.Quantity]) -> Tree:
        if not isinstance(evaluate(condition, self.values | shown), bool | np.bool_):
            raise Refusal(f"{condition!r} is not a condition. Write one like 'misfit < 2'")
        return tree_of(condition, self.values | shown, shown)

    def _check_texts(self, **texts: str) -> None:
        for key, text in texts.items():
            with about(key):
                self.html(text)


def texts_of(decision: Judgement | None) -> list[str]:
    return [decision.question, *(x.text + x.reply for x in decision.options)] if decision else []


def lab_of(lesson: Lesson) -> Lab:
    return _lab_in(language(), lesson)


@cache
def _lab_in(_spoken: Language, lesson: Lesson) -> Lab:
    return Lab(lesson)


def _known(text: str, earlier: dict[str, u.Quantity]) -> u.Quantity:
    if (plain := _plain(text, u.one)) is not None:
        return plain
    tree_of(text, earlier)
    return _tidied(evaluate(text, earlier))


def _plain(text: str, unit: u.UnitBase) -> u.Quantity | None:
    """A number such as "4.2 days", which is in `unit` if it has none. None for a formula."""
    if not (found := _PLAIN.fullmatch(text.strip())):
        return None
    stated = found[2] or found[3]
    return evaluate(found[1], {}) * (unit_named(stated) if stated else unit)


def _as_formula(text: str, unit: u.UnitBase) -> str:
    plain = _plain(text, unit)
    return text if plain is None else f"{in_si(plain)!r} * u.Unit('{plain.decompose().unit}')"


def _tidied(value: Any) -> u.Quantity:
    """A product of several units is shown in SI units."""
    quantity = u.Quantity(1 * value, dtype=float)
    return quantity if len(quantity.unit.bases) == 1 else quantity.decompose()
