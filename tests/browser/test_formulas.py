"""A formula means the same as a tree, in the browser and in Python, as it does with its units."""

import astropy.units as u
import numpy as np
import pytest

from exolab._answers.trees import names_in, worked_out
from exolab._core.course import PACKAGE
from exolab._web.bundle import bundle
from exolab.exercises._engine import evaluate, in_si, tree_of, trees

FORMULAS = [
    *(
        "-K",
        "+K",
        "K**-1",
        "K >= 20 * u.m / u.s",
        "K <= 0.02 * km / u.s",
        "P / day % 3 - 7 % -P.value",
    ),
    *("sin(i) + cos(i) * np.tan(i)", "arcsin(e) + arccos(e) + arctan(e)", "exp(e) * log(e)"),
    *(
        "log10(P / hour)",
        "floor(P)",
        "P // day",
        "abs(K - 20 * u.m / u.s)",
        "hypot(K, 1 * km / hour)",
    ),
    *("min(P, 5 * day) + max(P, 4 * day, 100 * hour)", "sqrt(K) * cbrt(P)", "K / c", "e * percent"),
    *("2 * day < P < 6 * day", "e > 0.5 and not P > 5 * day or e == 2", "K if e != 2 else -K"),
    *("P.to(u.hour).value", "P.to_value('min')", "(P / hour).decompose().value", "P.si.to_value()"),
    "P / kepler.orbital_period(1 * au, M_sun) + systems.planet('Earth').eccentricity",
    "period - P + K * P / km * day",
]


def test_the_browser_gets_pythons_result(new_page):
    random, cases, expected = np.random.default_rng(0), [], []
    for K, P, i, e, period in random.uniform(0.05, 0.95, (8, 5)):
        values = {"K": 40 * K * u.m / u.s, "P": 9 * P * u.day, "i": 90 * i * u.deg, "e": e * u.one}
        plain = {name: in_si(x) for name, x in values.items()} | {"period": period}
        values["period"] = period * u.yr  # a workbench gives it in its slider's unit
        cases += [[tree_of(formula, values, ["period"]), plain] for formula in FORMULAS]
        expected += [in_si(evaluate(formula, values)) for formula in FORMULAS]
    found = new_page().evaluate(
        """async ([source, cases]) => {
            const url = URL.createObjectURL(new Blob([source], {type: "text/javascript"}));
            const {workedOut} = await import(url);
            return cases.map((each) => Number(workedOut(...each)));
        }""",
        [bundle(PACKAGE / "_answers" / "trees.js"), cases],
    )
    assert found == pytest.approx(expected, rel=1e-12)
    assert [worked_out(*each) for each in cases] == pytest.approx(expected, rel=1e-12)
    every = [*trees._OPERATORS, *trees._FUNCTIONS]
    assert [x for x in every if f"['{x}'," not in str(cases)] == [], "an operation was not tried"
    assert {name for tree, _ in cases for name in names_in(tree)} == set(values)
