"""A teacher's own lesson, starting from the examples in the manual."""

import re

import pytest

from exolab import lessons
from exolab._core.course import ROOT
from exolab._core.wording import Refusal
from tests.adapting import replace_in, text_of

MANUAL = (ROOT / "docs" / "authoring.md").read_text("utf-8")
LESSON = "\n".join(
    [text_of("book/lessons/14-our-star.toml"), *re.findall(r"```toml\n(.*?)```", MANUAL, re.DOTALL)]
)


@pytest.fixture
def file(tmp_path):
    (tmp_path / "data").mkdir()
    (tmp_path / "data" / "our-star.csv").write_text(text_of("book/data/our-star.csv"))
    (tmp_path / "mine.toml").write_text(LESSON, "utf-8")
    return tmp_path / "mine.toml"


@pytest.fixture
def shown(monkeypatch):
    monkeypatch.setattr(lessons, "display", (widgets := []).append)
    return widgets


def saved_as(widget):
    return (getattr(widget, "_focus", {}).get("lesson") or widget._spec)["name"]


def test_a_file_shows_all_its_pieces_in_order_or_the_one_named(file, shown):
    lessons.show(file)
    lessons.show(str(file), "our-orbit")
    names = re.findall(r"(?m)^\[\w+\.([\w-]+)\]", LESSON)
    assert len(names) == 8
    assert [saved_as(x) for x in shown] == [f"lesson:mine/{x}" for x in [*names, "our-orbit"]]
    assert len(shown[1]._data["rows"]) == 14


def test_an_edit_shows_when_the_cell_is_run_again(file, shown):
    lessons.show(file, "our-period")
    replace_in(file, "6.2 days", "7 days")
    replace_in(file.parent / "data" / "our-star.csv", "\n2460300.", "\n#")
    lessons.show(file, "our-period")
    assert [(x._lab["known"]["P_true"], len(x._data["rows"])) for x in shown] == [
        (6.2 * 86400, 14),
        (7 * 86400, 13),
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_from_notepad_is_read(file, shown, encoding):
    file.write_text(LESSON, encoding, newline="\r\n")
    lessons.show(file, "our-guess")
    assert len(shown[0]._spec["options"]) == 3


def test_the_readers_options_reach_a_file_that_does_not_state_its_unit(file, shown):
    rows = (f"{2460300 + day},{day % 5 / 10},0.2" for day in range(20))
    (file.parent / "data" / "our-star.csv").write_text("\n".join(["time,rv,error", *rows]))
    with pytest.raises(Refusal, match=r"step.our-period: data: our-star.csv: .*read = \{ unit"):
        lessons.show(file, "our-period")
    replace_in(file, 'star.csv"\n', 'star.csv"\nread = { unit = "km/s" }\n')
    lessons.show(file, "our-period")
    assert {row[2] for row in shown[0]._data["rows"]} == {200}


@pytest.mark.parametrize("typed", ['"2.42"', '"2.42 %"', '"2.42%"', '"2.42 * percent"', "2.42"])
def test_a_plain_number_is_in_the_results_unit(file, shown, typed):
    replace_in(file, "value = 2.42", f'value = {typed}, slips = [["1.21", "Half."]]')
    lessons.show(file, "dips")
    [result] = shown[0]._spec["results"]
    assert [result["value"], result["slips"][0][0]] == pytest.approx([0.0242, 0.0121])


def test_a_step_on_positions_with_no_views_gets_the_whole_workbench(file, shown):
    step = 'ask = "Fit it."\nexplain = "It drifts."\ndata = "positions: Gaia BH3"'
    file.write_text(f"[step.our-track]\n{step}\n", "utf-8")
    lessons.show(file)
    (view,) = shown[0]._spec["bench"]["views"]
    assert view["panels"] == [0, 1]
    assert {"parallax", "orbit", "period"} <= set(view["controls"])


def test_a_teachers_words_stay_text(file, shown):
    for words in ("Our planet", "Measured by our class", "What does the star's", "Tap the highest"):
        replace_in(file, words, "<script>alert(1)</script>")
    lessons.show(file)
    assert [x for x in shown if "<script" in x._still_html()] == []


@pytest.mark.parametrize(
    ("right", "wrong", "key", "remedy"),
    [
        ('falls" }', 'falls", reply = "No." }', "predict.our-guess: options", "Take it off"),
        (', reply = "The planet pulls on the star, too."', "", "our-guess: options", "Give each"),
        ('outcome = "The star g', 'outcom = "The star g', "predict.our-guess", "mean 'outcome'"),
        ("[step.our-orbit]", "[step.our-orbit", "line", "missing quote, comma or bracket"),
        ("step.our-orbit", "step.our-guess", "step.our-guess", "Choose another"),
        ("predict.our-guess", "predict.map", "predict.map", "Choose another"),
        ("lead =", "version = 2\nlead =", "", "Upgrade exolab"),
        ('"6.2 days"', '"6.2 dayz"', "known.P_true", "Write it like"),
        ('"6.2 days"', '"6,2 days"', "known.P_true", "a point for decimals"),
        ('"6.2 days"', '"6.2"', "solution.period", "needs its unit"),
        ("velocities: data/", "data/", "step.our-period: data", "velocities: data/"),
        ("our-star.csv", "my-star.csv", "step.our-period: data", "mean 'data/our-star.csv'"),
        ("data/our-star.csv", "../our-star.csv", "step.our-period: data", "Put it inside"),
        ("data/our-star.csv", "51 Peg", "step.our-period: data", "Did you mean"),
        ("velocities: data/our-star.csv", "mystery: velocities", "our-period", "asks_name"),
        ('"periodogram", ', '"periodogramm", ', r"views\[1\]: panels", "mean 'periodogram'"),
        ('["nextPeak"]', '["next_peak"]', r"views\[1\]: tools", "mean 'nextPeak'"),
        ('["nextPeak"]', '"nextPeak"', r"views\[1\]: tools", "brackets"),
        ('{ period = "P_true" }', '{ perod = "P_true" }', "solution.perod", "Did you mean"),
        ('{ period = "P_true" }', "{ period = 0.1 }", "solution", "from 0.5 to"),
        ("once in [[P]]", "once in [[T]]", "our-period: explain", "Choose from"),
        ("What is the period?", "Is it [[P]]?", "our-period: ask", "earlier value"),
        ("[[a in au]]", "[[a in days]]", "our-orbit: explain", "Check the formula and its unit"),
        ('name = "P"\nlabel', 'name = "period"\nlabel', r"results\[1\]", "Choose another"),
        ('value = "P_true"', 'value = "spread * day / (u.m / u.s)"', "value", "under typical"),
        ('"P_true / 2"', '"P_true / 1.01"', r"results\[1\]: slips", "Lower the tolerance"),
        ('[["P_true / 2", ', "[[", r"results\[1\].slips", "what to say"),
        ('unit = "days"\n', 'unit = "days"\ntolerance = 5\n', "tolerance", "write 0.05"),
        ("M * P**2 / (4", "M * p**2 / (4", r"our-orbit: results\[1\]: value", "Try: P$"),
        ("M * P**2 / (4", "M * P^2 / (4", r"our-orbit: results\[1\]: value", r"with \*\*"),
        ("M * P**2 / (4", "M * P / (4", r"our-orbit: results\[1\]: value", "Check the formula"),
        ("cbrt(G * M * P**2 / (4 * pi**2))", "kepler.semi_major_axis(P, M)", "value", "it out"),
        ("semi_amplitude = 80", "semi_amplitude = 0.08", "our-fit: solution", "copy your"),
        ('published = "P_true"', 'published = "6 days"', "published", r"under \[known\]"),
        ('"misfit < 2"', '"misfit"', r"needs\[1\]", "Write one like"),
        ('"misfit < 2"', '"period < 7"', r"needs\[1\]", "unit of the same kind"),
        ('published = "P_true"', 'published = "P_tru"', r"rows\[1\].published", "mean 'P_true'"),
        ("{ our-fit =", "{ our-orbit =", "report.our-report: pictures", "Choose from"),
        ('"StarWobble"', '"Starwobble"', "stage.heavier: simulator", "mean 'StarWobble'"),
        ('controls = ["planet_mass"]', 'controls = ["mass"]', "heavier: controls", "Choose from"),
        ('readouts = ["semi_amplitude"]', 'readouts = ["K"]', "stage.heavier", "Choose from"),
        ('preset = "51 Peg b"', 'preset = "51 Peg"', "stage.heavier", "mean '51 Peg b'"),
        ("goal = { semi_amplitude", "goal = { amplitude", r"challenges\[1\]: goal", "Did you"),
        ("[190, 210]", "[210, 190]", "goal.semi_amplitude", r"\[lowest, highest\]"),
        ("{ planet_mass = 1.68 }", '{ planet_mass = "2" }', "planet_mass", "must be a number"),
        ("{ planet_mass = 1.68 }", "{ period = 2 }", r"challenges\[1\]: solution", "Choose from"),
        ('"2 * pi * r / T"', '"2 * pi * r / t"', "pencil.moon-speed: lines.v", "Try: T"),
        ('"384000 km"', '"384000km"', "pencil.moon-speed: given.r", "a space"),
        (r"'v = \frac{2\pi r}{T}'", r'"v = \frac{r}{T}"', r"line \d+", "single quotes"),
    ],
)
def test_a_mistake_is_named_with_its_file_key_and_remedy(file, shown, right, wrong, key, remedy):
    replace_in(file, right, wrong)
    with pytest.raises(Refusal, match=f"(?s)^mine.toml: .*{key}.*{remedy}"):
        lessons.show(file)
    assert shown == []
