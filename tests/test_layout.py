"""What the import layers in pyproject.toml cannot say about the package's shape."""

import ast
import subprocess
import sys
from collections import Counter
from itertools import groupby
from pathlib import Path

import pytest

from exolab import measurements
from exolab._cli import main
from exolab._core.course import PACKAGE

SOURCES = {path: ast.parse(path.read_text("utf-8")) for path in PACKAGE.rglob("*.py")}
STAGES = ["prepare", "search", "fit", "vet", "report"]
METHODS = ("transits", "velocities")


def offered_by(package):
    """The names that a package's __init__ lists in __all__, or imports under their own name."""
    for node in SOURCES[package / "__init__.py"].body:
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__":
            yield from ast.literal_eval(node.value)
        elif isinstance(node, ast.ImportFrom):
            yield from (name.name for name in node.names if name.asname == name.name)


def reaches_inside(path, dotted):
    """Whether importing that name from `path` goes round another package's __init__."""
    place = PACKAGE
    for name in dotted.split(".")[1:]:
        if not place.is_dir():
            break
        # A public package cannot list its private sub-packages. They have an __init__ of their own.
        offered = name in offered_by(place) or (name[0] == "_" and (place / name).is_dir())
        owner = place.parent if place.parent.name in METHODS else place  # its subjects are its own
        if not (path.is_relative_to(owner) or offered):
            return True
        place /= name
    return False


def test_a_package_uses_another_through_its_init():
    imported = [
        (path, f"{node.module}.{name.name}")
        for path, tree in SOURCES.items()
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and node.module.startswith("exolab")
        for name in node.names
    ]
    assert [(str(path), name) for path, name in imported if reaches_inside(path, name)] == []
    assert reaches_inside(PACKAGE / "mystery.py", "exolab._answers.judging.judge")


def test_no_two_classes_share_a_name():
    classes = (x for tree in SOURCES.values() for x in tree.body if isinstance(x, ast.ClassDef))
    assert [name for name, count in Counter(x.name for x in classes).items() if count > 1] == []


@pytest.mark.parametrize("command", ["rv", "transit"])
def test_an_analysis_never_returns_to_a_stage_that_it_has_left(command, tmp_path):
    if command == "rv":
        table = measurements.velocities("51 Peg Lick")
        table["velocity"][7] *= 500  # so that a second version of the data is tried
    else:
        table = measurements.light_curve("K2-140")
    table.write(tmp_path / "star.ecsv")
    main([command, str(tmp_path / "star.ecsv")])  # the first run also imports the stages
    calls = []
    sys.setprofile(lambda frame, event, _: event == "call" and calls.append(frame.f_code))
    try:
        assert main([command, str(tmp_path / "star.ecsv")]) == 0
    finally:
        sys.setprofile(None)
    ours = (Path(code.co_filename) for code in calls if "_analysis" in code.co_filename)
    stages = (path.stem for path in ours if path.stem in STAGES)
    assert [stage for stage, _ in groupby(stages)] == STAGES


def test_the_command_loads_no_large_package_before_it_knows_its_job():
    code = "import sys, exolab._cli; print(*sys.modules)"
    loaded = set(subprocess.check_output([sys.executable, "-c", code], text=True).split())
    assert "exolab._cli.book" in loaded
    assert not loaded & {"nbformat", "nbclient", "numpy", "astropy", "sphinx"}
