"""Holds the figures in a chapter's prose and pieces to the values that can be computed."""

import re
from collections import namedtuple
from dataclasses import asdict
from functools import cache
from types import SimpleNamespace

import astropy.constants
import astropy.units as u
import matplotlib.pyplot as plt
import nbformat
import numpy as np
import pytest
from astropy.timeseries import LombScargle

import exolab
from exolab import lessons
from exolab._core.course import BOOK
from exolab.lessons._benches import table_named
from exolab.lessons._sums import Sum
from tests.course import chapters, pieces
from tests.figures import rounds_to

# The fields of a piece that a reader sees, and those whose numbers its words may repeat.
SEEN = {"question", "text", "reply", "outcome", "ask", "hint", "explain", "miss", "say"}
SEEN |= {"title", "example", "twin", "slips", "moral", "needs", "source", "prompts", "pictures"}
SEEN |= {"facts", "remarks", "gap"}
SET = {"settings", "start", "then", "target", "solution", "given"}

NUMBER = re.compile(
    r"(?<![\w.])(?P<figure>−?\d+(?:(?:,|\\,)\d{3})*(?:\.\d+)?"
    r"(?: \\times 10\^\{?-?\d+\}?| × 10⁻?[⁰¹²³⁴-⁹]+)?)"
    r"(?:\$? ?(?P<unit>%|°|(?:[kcmn]?m(?:/[sh])?|k?g(?:/cm³)?|au|pc|mas|Hz|ppm|s|seconds|minutes"
    r"|hours|days|years|light years|arcseconds|Suns|Jupiters|Earths|times|million)\b))?"
)
SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
NO_MEASUREMENT = re.compile(
    r"""
    \]\([^)]*\) | </?[a-z][^>]*> | `[^`]*` | \[\[.*?\]\]  # link targets, tags, code, blanks
    | \b(?:HD|GJ|IC|PDS|Circular)\ \d+(?:\ 9122)?
    | \b(?:K2|Kepler|TrES|WASP|TRAPPIST|Gaia|TOI|CoRoT)-\d+
    | \bOGLE-2003-BLG-235
    | \b\d+\ (?:Peg|Cancri|Cygni)
    | \b(?i:chapter|step|part|exercise)s?\ \d+(?:\.\d+)?(?:\ and\ \d+)?
    | \b\d(?=π) | (?<=π/)\d\b | power\ \d/\d | 4/3\ π  # a formula in plain type
    | ^(?:\#\ )?\d+\.\  # a heading's or a list's number
    """,
    re.VERBOSE | re.MULTILINE,
)
# Only rows know these: a number in words is checked where it has a row, and is not hunted for.
IN_WORDS = {"two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "seven": 7, "eight": 8, "ten": 10}
IN_WORDS |= {"twelve": 12, "twenty": 20, "forty": 40, "fifty": 50, "hundred": 100}
IN_WORDS |= {"half": 0.5, "quarter": 0.25, "tenth": 0.1, "sixteenth": 0.0625}

# Any chapter may quote these. Each has its value, in the unit of the figure.
CONSTANTS = {
    "149.6 million": u.au.to("km") / 1e6,
    "1.496e8": u.au.to("km"),
    "1.496e11 m": u.au.to("m"),
    "695700 km": u.R_sun.to("km"),
    "1.988e30 kg": u.M_sun.to("kg"),
    "1.898e27 kg": u.M_jup.to("kg"),
    "5.972e24 kg": u.M_earth.to("kg"),
    "5.97e24 kg": u.M_earth.to("kg"),
    "6.674e-11": astropy.constants.G.value,
    "299792 km/s": astropy.constants.c.to_value("km/s"),
    "39.48": 4 * np.pi**2,
    "86400": u.day.to("s"),
    "365.25": u.yr.to("day"),
    "365.25 days": u.yr.to("day"),
    "86400 seconds": u.day.to("s"),
    "1440": u.day.to("min"),
    "333000": round(u.M_sun.to("M_earth"), -3),
    "1000": u.km.to("m"),
    "360 °": np.degrees(2 * np.pi),
}

Passage = namedtuple("Passage", "place text own", defaults=[()])


def cells_of(chapter):
    """A Markdown page is one cell of prose."""
    if chapter.endswith(".md"):
        return [nbformat.v4.new_markdown_cell((BOOK / chapter).read_text("utf-8"))]
    return nbformat.read(BOOK / f"{chapter}.ipynb", 4).cells


def prose_of(chapter):
    prose = "\n".join(cell.source for cell in cells_of(chapter) if cell.cell_type == "markdown")
    return prose.replace("\n>", "\n")


def leaves(tree, fields, inside=False):
    """Every value that lies under one of these fields. Of a slip or a need, only the words."""
    if isinstance(tree, dict):
        for key, branch in tree.items():
            kept = [x[1] for x in branch] if key in ("slips", "needs", "remarks") else branch
            yield from leaves(kept, fields, inside or key in fields)
    elif isinstance(tree, list):
        for branch in tree:
            yield from leaves(branch, fields, inside)
    elif inside:
        yield tree


@cache
def passages(chapter):
    """All that its reader sees in words: the prose, and each text of each piece."""
    found = [Passage("the prose", prose_of(chapter))]
    for name, piece in next((x.pieces for x in chapters() if x.path.stem == chapter), {}).items():
        tree = asdict(piece)
        conditions = [x[0] for x in tree.get("needs", []) + tree.get("remarks", [])]
        values = " ".join(map(str, [*leaves(tree, SET), *conditions]))
        own = {float(x) for x in re.findall(r"\b\d+(?:\.\d+)?(?:e-?\d+)?", values)}
        texts = [*leaves(tree, SEEN), *(f"${work}$" for work in leaves(tree, {"work"}))]
        found += [
            Passage(f'the piece "{name}"', text, own) for text in texts if isinstance(text, str)
        ]
    return found


def pencil(name, twin=True):
    """The givens and the results of a pencil sum, by their names."""
    return SimpleNamespace(**Sum(pieces()[name], twin).variant.values)


def readouts(name, **changes):
    """What a piece's simulator reads, with these changes to its settings."""
    stage = pieces()[name]
    simulator = getattr(exolab.simulators, stage.simulator)(*filter(None, [stage.preset]))
    for setting, value in (stage.settings | changes).items():
        unit = getattr(getattr(simulator, setting), "unit", None)
        setattr(simulator, setting, value if unit is None else value * unit)
    return SimpleNamespace(**simulator.readouts)


def strongest_period(light):
    frequency, power = LombScargle(light["time"].value, light["flux"]).autopower(
        maximum_frequency=5
    )
    return 1 / frequency[power.argmax()]


@cache
def run_chapter(chapter):
    """Its prose, and the names that its cells leave behind."""
    names = {name: getattr(exolab, name) for name in exolab.__all__}
    names |= {"const": astropy.constants, "u": u, "np": np, "named": exolab.systems.planet}
    names |= {"pencil": pencil, "readouts": readouts, "table_named": table_named}
    names["strongest_period"] = strongest_period
    with plt.rc_context(), pytest.MonkeyPatch.context() as patch:
        patch.setattr(plt, "show", lambda: plt.close("all"))
        for module in (exolab.exercises, lessons):
            patch.setattr(module, "show", lambda *_, **__: None)
        for cell in cells_of(chapter):
            if cell.cell_type == "code":
                exec(cell.source, names)
        plt.close("all")
    return one_line(prose_of(chapter)), names


def one_line(text):
    return " ".join(text.split())


def plain(figure):
    figure = re.sub(r" \\times 10\^\{?(-?\d+)\}?", r"e\1", str(IN_WORDS.get(figure, figure)))
    figure = figure.replace(" × 10", "e").translate(SUPERSCRIPTS)
    return re.sub(r"\\?,", "", figure.replace("−", "-"))


def rows_of(table):
    return [[part.strip() for part in row.split(" | ")] for row in table.strip().splitlines()]


def stands_in(words, text):
    """Whether a row's words are there, and not just as part of a longer number."""
    bare = re.escape(re.sub("«~?|»", "", words))
    return re.search(rf"(?!(?<=[\d.])\d){bare}(?!(?<=\d)\.?\d)", one_line(text))


def quoted(chapter, table):
    """A test for each row of `table`: `words around «figure» | expression | unit`.

    The words must stand in the chapter or in one of its pieces, and the expression, evaluated after
    the chapter's cells, must round to the figure. «~figure» is for a rough one, and allows 12 %.
    """
    rows = rows_of(table)

    @pytest.mark.parametrize("row", rows, ids=[row[0] for row in rows])
    def test(row):
        words, expression, unit = [*row, ""][:3]
        assert any(stands_in(words, x.text) for x in passages(chapter)), "these words have gone"
        rough, figure = re.search("«(~?)(.*)»", words).groups()
        value = u.Quantity(eval(expression, run_chapter(chapter)[1])).to_value(unit)
        figure = plain(figure)
        close = value == pytest.approx(float(figure), rel=0.12, abs=0)
        assert close if rough else rounds_to(value, figure), f"it comes to {value:.6g} {unit}"

    return test if chapter.endswith(".md") else pytest.mark.slow(test)


def key(number):
    """A figure counts as the same wherever it has the same digits and the same unit."""
    return f"{plain(number['figure'])} {number['unit'] or ''}".strip()


def measurements(text):
    """The numbers in a text, but for names, years, references and a formula's small numbers."""
    text = one_line(re.sub(r"(?:\\ )?\\text\{", " ", NO_MEASUREMENT.sub("…", text)))
    formulas = [x.span() for x in re.finditer(r"\$\$.*?\$\$|\$.*?\$", text)]
    for number in NUMBER.finditer(text):
        in_formula = any(start < number.start() < end for start, end in formulas)
        year = re.fullmatch(r"1[6-9]\d\d|2[01]\d\d", key(number))
        if not (year or (in_formula and re.fullmatch(r"\d|10", number["figure"]))):
            yield number


def complaints(texts, table, stated):
    """What is wrong with the lists: a number that is on neither, or a stated one that has gone."""
    checked = CONSTANTS.keys() | {
        key(number)
        for words, *_ in rows_of(table)
        if (number := NUMBER.match(re.sub(".*«~?|»", "", words)))
    }
    stated = {key(number) for number in NUMBER.finditer(one_line(stated))}
    met = set()
    for place, text, own in texts:
        for number in measurements(text):
            met.add(key(number))
            if key(number) not in checked | stated and float(plain(number["figure"])) not in own:
                around = number.string[max(number.start() - 30, 0) : number.end() + 20]
                yield f"Nothing checks {number[0]} in {place}: “{around}”"
    for figure in sorted(stated - met):
        yield f"{figure} is listed as stated, but is no longer in the text"


def figures(chapter, table, stated):
    """The tests of a chapter: its rows hold, and it has no number that is not accounted for.

    `stated` lists, with their units, the inputs that the text chooses and the published facts that
    nothing here can compute. A piece may also repeat its own settings, givens and needs.
    """

    class Figures:
        test_row = staticmethod(quoted(chapter, table))

        def test_every_number_is_accounted_for(self):
            if found := list(complaints(passages(chapter), table, stated)):
                advice = (
                    f"In the table for {chapter}, give each new number a row that computes it, "
                    "with its unit in the row's words. If nothing can, list it under `stated`."
                )
                pytest.fail("\n".join([*found, advice]), pytrace=False)

    return Figures
