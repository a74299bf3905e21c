"""What programs, links and teachers' set files can hold of exolab, as plain data."""

import argparse
import dataclasses
import inspect

import nbformat

import exolab
from exolab import simulators
from exolab._cli import _parser
from exolab._core.course import BOOK
from exolab.exercises._engine import bank, load


def public_things():
    for name in exolab.__all__:
        thing = getattr(exolab, name)
        if inspect.ismodule(thing):
            yield from ((f"{name}.{each}", getattr(thing, each)) for each in thing.__all__)
        else:
            yield name, thing


def arguments(function):
    parameters = inspect.signature(function).parameters.values()
    return [
        [x.name, x.kind.name, None if x.default is x.empty else str(x.default)] for x in parameters
    ]


def members(kind):
    """Its own public names, without those that it inherits from other packages."""
    ours = [parent for parent in kind.__mro__ if parent.__module__.startswith("exolab")]
    names = {name for parent in ours for name in vars(parent)}
    names |= {x.name for x in dataclasses.fields(kind)} if dataclasses.is_dataclass(kind) else set()
    return sorted(name for name in names if not name.startswith("_"))


def calls():
    found = {}
    for name, thing in public_things():
        found[name] = arguments(thing) if inspect.isfunction(thing) else []
        for member in members(thing) if inspect.isclass(thing) else []:
            method = getattr(thing, member, None)
            found[f"{name}.{member}"] = arguments(method) if inspect.isfunction(method) else []
    return found | {"homework.Sheet": arguments(exolab.homework.Sheet)}


def commands(parser=None):
    """For each command, its flags and the names of its other arguments."""
    parser = parser or _parser()
    found = {parser.prog: {"flags": [], "required": [], "positions": []}}
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for command in action.choices.values():
                found |= commands(command)
            continue
        takes = "" if action.nargs == 0 else " VALUE"
        own = found[parser.prog]
        own["flags"] += [flag + takes for flag in action.option_strings]
        own["positions"] += [action.dest] * (not action.option_strings)
        own["required"] += [action.dest] * action.required
    return found


def simulator_settings():
    found = {}
    for name in simulators.__all__:
        simulator = getattr(simulators, name)()
        specs = {setting: control.spec() for setting, control in simulator._controls().items()}
        found[name] = {
            "presets": simulator.presets,
            "readouts": list(simulator.readouts),
            "ranges": {
                x: [spec["low"], spec["high"]] for x, spec in specs.items() if "low" in spec
            },
            "options": {x: list(spec["options"]) for x, spec in specs.items() if "options" in spec},
        }
    return found


def exercise_numbers():
    """By name: the number, and the kind of each part."""
    return {
        name: [entry.number, *(part.kind for part in load(entry.path).parts)]
        for name, entry in bank.entries().items()
    }


def pages():
    return sorted(path.stem for path in BOOK.iterdir() if path.suffix in {".ipynb", ".md"})


def code():
    """The code cells of each notebook."""
    return {
        path.stem: [x.source for x in nbformat.read(path, 4).cells if x.cell_type == "code"]
        for path in sorted(BOOK.glob("*.ipynb"))
    }


def mystery_stars():
    """By a student's name: the truth, and the last value of each table."""
    found = {}
    for name in ["Ada Lovelace", "Søren Ærø", "7"]:
        star = exolab.mystery.system(name)
        last = [star.velocities["velocity"][-1].value, star.light_curve["flux"][-1]]
        found[name] = [float(x) for x in [*(x.value for x in star.reveal().values()), *last]]
    return found
