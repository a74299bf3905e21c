"""What was written against a release still works."""

import matplotlib.pyplot as plt
import pytest

from exolab.exercises import _widgets
from tests.promises import surface
from tests.promises.recordings import RELEASES, recorded

# Code that is still the book's own, cell for cell, is run whenever the site is built.
PRESENT = list(surface.code().values())
NOTEBOOKS = [
    pytest.param(cells, id=f"{release.name}-{name}")
    for release in RELEASES
    for name, cells in recorded(release, "code").items()
    if cells not in PRESENT
]
BY_POSITION = {"POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD", "VAR_POSITIONAL"}


@pytest.fixture(params=RELEASES, ids=lambda release: release.name)
def promised(request):
    return recorded(request.param, "surface")


@pytest.mark.slow
@pytest.mark.parametrize("cells", NOTEBOOKS)
def test_a_released_notebook_runs_without_a_complaint(cells, monkeypatch, capsys):
    monkeypatch.setattr(plt, "show", lambda: plt.close("all"))
    monkeypatch.setattr(_widgets, "VARIANTS", 1)  # to save time
    names = {}
    with plt.rc_context():
        for source in cells:
            exec(source, names)
    assert capsys.readouterr().err == ""


def test_every_call_takes_the_same_arguments(promised):
    calls = surface.calls()
    assert promised["calls"].keys() <= calls.keys()
    for name, old in promised["calls"].items():
        by_position = [x for x in old if x[1] in BY_POSITION]
        assert calls[name][: len(by_position)] == by_position, name
        assert [x for x in old if x not in calls[name]] == [], name
        added = [x for x in calls[name] if x not in old and not x[1].startswith("VAR")]
        assert [x for x in added if x[2] is None] == [], f"{name} needs a new argument"


def test_every_command_takes_the_same_flags(promised):
    commands = surface.commands()
    for name, old in promised["commands"].items():
        assert set(old["flags"]) <= set(commands[name]["flags"]), name
        assert commands[name]["positions"][: len(old["positions"])] == old["positions"], name
        assert set(commands[name]["required"]) <= set(old["required"]), name


def test_every_simulator_takes_the_same_settings(promised):
    settings = surface.simulator_settings()
    for name, old in promised["simulator_settings"].items():
        new = settings[name]
        assert new["presets"][0] == old["presets"][0], name
        for listing in ("presets", "readouts"):
            assert set(old[listing]) <= set(new[listing]), name
        for setting, (low, high) in old["ranges"].items():
            assert new["ranges"][setting][0] <= low < high <= new["ranges"][setting][1], setting
        for setting, options in old["options"].items():
            assert set(options) <= set(new["options"][setting]), setting


def test_pages_and_exercises_keep_their_names_numbers_and_parts(promised):
    assert set(promised["pages"]) <= set(surface.pages())
    exercises = surface.exercise_numbers()
    for name, old in promised["exercise_numbers"].items():
        assert exercises[name][: len(old)] == old


def test_a_name_keeps_its_mystery_star(promised):
    for name, values in surface.mystery_stars().items():
        assert values == pytest.approx(promised["mystery_stars"][name], rel=1e-9)
