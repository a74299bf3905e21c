"""A page's cell must give what it would in a notebook that is run from the top."""

import random

import pytest

from exolab._in_browser.inside.cells import CellFailed, PageCode


class Recorder:
    def __init__(self):
        self.ran, self.shown = [], []

    def turn_to(self, cell):
        self.ran += [cell] * (cell is not None)

    def show(self, value):
        self.shown.append(value)

    def finish(self):
        pass


def run(*sources, chapter=None):
    chapter = chapter or PageCode(Recorder())
    chapter._screen.ran.clear()
    chapter.run(list(sources), list(range(len(sources))))
    return chapter._screen.shown[-1], chapter._screen.ran


@pytest.mark.parametrize(
    ("sources", "value", "ran"),
    [
        (["a = 1", "b = 2", "c = a + 1", "c"], 2, [0, 2, 3]),
        (["a = 1", "a = 5", "a"], 5, [1, 2]),
        (["a = 1", "a += 1", "a"], 2, [0, 1, 2]),
        (["a = 1", "if a > 5:\n    a = 9", "a"], 1, [0, 1, 2]),
        (["a = [1]", "n = len(a)", "a.append(2)", "m = n", "m, a"], (1, [1, 2]), [0, 1, 2, 3, 4]),
        (["a = [1]", "a.append(2)", "b = 0", "a"], [1, 2], [0, 1, 3]),
        (["a = 1", "def f():\n    return a", "f()"], 1, [0, 1, 2]),
        (["def f():\n    return a", "a = 7", "f()"], 7, [0, 1, 2]),
        (["a = 1", "def f():\n    return a", "a = 7", "f()"], 7, [0, 1, 2, 3]),
        (["import math, missing_one\n1 / 0", "math.floor(2.5)"], 2, [1]),
        (["from math import *", "floor(2.5)"], 2, [1]),
        (["max = 3", "max"], 3, [0, 1]),
    ],
)
def test_only_the_cells_that_are_needed_run(sources, value, ran):
    assert run(*sources) == (value, ran)


def test_earlier_cells_run_again_only_when_they_must():
    chapter = PageCode(Recorder())
    assert run("a = 1", "b = a + 1", "b", chapter=chapter) == (2, [0, 1, 2])
    assert run("a = 1", "b = a + 1", "b * 2", chapter=chapter) == (4, [2])
    assert run("a = 5", "b = a + 1", "b * 2", chapter=chapter) == (12, [0, 1, 2])


@pytest.mark.parametrize("seed", range(60))
def test_cells_in_any_order_agree_with_a_run_from_the_top(seed):
    chance = random.Random(seed)
    forms = [
        "{0} = [{n}]",
        "{0} = {1} + [{n}]",
        "{0} = {1}",
        "{0} += [{n}]",
        "{0}.append({n})",
        "{0}[0] = {n}",
        "if len({1}) > 2:\n    {0} = [{n}]",
        "def f():\n    return {1} + [{n}]",
        "{0} = f()",
        "def grow(x):\n    x.append({n})",
        "grow({0})",
    ]
    sources = ["a, b, c = [1], [2], [3]\nf, grow = lambda: [0], len"]
    for n in range(8):
        step = chance.choice(forms).format(*chance.choices("abc", k=2), n=n)
        sources.append(f"{step}\nrepr({chance.choice('abc')})")
    names, expected = {}, []
    for source in sources:
        exec(source, names)
        expected.append(eval(source.splitlines()[-1], names) if expected else None)
    chapter = PageCode(Recorder())
    for n in chance.choices(range(1, len(sources)), k=12):
        assert run(*sources[: n + 1], chapter=chapter)[0] == expected[n], (n, sources)


@pytest.mark.parametrize(
    ("code", "line", "message", "advice"),
    [
        ("a = 1\nb = 2.0 ^ 3", 2, "TypeError", "write **"),
        ("print(“hello”)", 1, "SyntaxError", "curly quotes"),
        ("a = sqrt(2)", 1, "NameError", "np.sqrt"),
        ("a = 2 * (lambda x: x)", 1, "TypeError", "is a function"),
        ("a = 2 × 3", 1, "SyntaxError", "Write * for times"),
        ("def f():\nreturn 1", 2, "IndentationError", "four more spaces"),
        ("speed = 1\nSpeed", 2, "NameError", "capitals"),
        ("def f(x):\n    return 1 / x\nf(0)", 2, "ZeroDivisionError", ""),
        ("from exolab import kepler\nkepler.orbital_period(1, 1)", 2, "TypeError", ""),
        ("raise SystemExit", 1, "SystemExit", ""),
    ],
)
def test_a_mistake_names_the_readers_own_line(code, line, message, advice):
    with pytest.raises(CellFailed) as failure:
        run(code)
    mistake = failure.value.mistake
    assert (mistake["line"], mistake["code"]) == (line, code.splitlines()[line - 1].strip())
    assert mistake["message"].startswith(message)
    assert advice in mistake["advice"]


def test_a_broken_cell_further_up_is_the_one_that_is_blamed():
    with pytest.raises(CellFailed) as failure:
        run("a = (1", "b = 2", "a + b")
    assert failure.value.cell == 0
