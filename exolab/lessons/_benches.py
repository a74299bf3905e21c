"""The measurements that a lab's step opens: the library's, a simulation, or a teacher's file."""

import inspect
from functools import cache
from pathlib import Path
from typing import Any

import astropy.units as u
import numpy as np
from astropy.table import QTable

from exolab import measurements, mystery
from exolab._core.wording import Refusal, about, unknown_name
from exolab._files.series import OPTION, read_light_curve, read_velocities
from exolab.lessons._pieces import LabStep
from exolab.simulators.fold_and_fit import Bench, DipBench, FoldAndFit, SweepBench

EXAMPLE_NAME = "Ada Lovelace"
_BENCHES: dict[str, type[Bench]] = {
    "velocities": FoldAndFit,
    "light_curve": DipBench,
    "positions": SweepBench,
    "noise": FoldAndFit,
    "mystery: velocities": FoldAndFit,
    "mystery: light_curve": DipBench,
}
_READERS: dict[str, Any] = {"velocities": read_velocities, "light_curve": read_light_curve}


def bench_for(source: str) -> type[Bench]:
    kind, name = _parts(source)
    bench = _BENCHES.get(f"{kind}: {name}") or _BENCHES.get(kind)
    if not (bench and name) or (kind == "noise" and not name.isdecimal()):
        raise Refusal(
            f"cannot use {source!r}. Give the kind of measurement and then a star or a file, as in "
            '"velocities: data/my-star.csv", "light_curve: WASP-6" or "positions: Gaia BH3"'
        )
    return bench


def is_own_file(source: str) -> bool:
    kind, name = _parts(source)
    return kind in _READERS and ("." in name or "/" in name)


def table_of(step: LabStep, folder: Path) -> QTable:
    """A file's name starts from `folder`."""
    if not is_own_file(step.data):
        with about("data"):
            return table_named(step.data)
    kind, name = _parts(step.data)
    arguments = inspect.signature(_READERS[kind]).parameters.values()
    options = [x.name for x in arguments if x.kind is x.KEYWORD_ONLY]
    if unknown := [key for key in step.read if key not in options]:
        raise Refusal(f"read: {unknown_name('option', unknown[0], options)}")
    if not (folder / name).resolve().is_relative_to(folder.resolve()):
        raise Refusal(f"data: students would not get {name}. Put it inside {folder}")
    if not (folder / name).is_file():
        files = [
            x.relative_to(folder).as_posix()
            for place in ("", "data")
            for x in (folder / place).glob("*")
        ]
        remedy = f"Write where it lies within {folder}, as in data/NAME.csv"
        raise Refusal(f"data: {unknown_name('file', name, files, remedy)}")
    try:
        table = _READERS[kind](folder / name, **step.read)
    except Refusal as refusal:
        raise Refusal(f"data: {_for_a_step(str(refusal))}") from None
    table.meta["notes"] = [f"{name}: {_for_a_step(note)}" for note in table.meta["notes"]]
    return table


@cache
def table_named(source: str) -> QTable:
    kind, name = _parts(source)
    if kind == "mystery":
        return getattr(mystery.system(EXAMPLE_NAME), name)
    return _only_noise(int(name)) if kind == "noise" else getattr(measurements, kind)(name)


def mystery_values(name: str) -> dict[str, u.Quantity]:
    """What js/mystery.js gives for a name."""
    star = mystery.system(name)
    truth = star._truth | star._signal | {"M": star.star_mass, "R": star.star_radius}
    return {x if len(x) == 1 else f"true_{x}": value for x, value in truth.items()}


def _for_a_step(message: str) -> str:
    """The readers name an option as Python and the command take it."""
    return OPTION.sub(
        lambda x: f"read = {{ {x[0].partition(' (--')[0].replace('=', ' = ')} }}", message
    )


def _parts(source: str) -> tuple[str, str]:
    kind, _, name = source.partition(":")
    return kind.strip(), name.strip()


def _only_noise(seed: int) -> QTable:
    random = np.random.default_rng(seed)
    days = np.sort(random.choice(400, 45, replace=False)) + random.uniform(0, 0.2, 45)
    error = random.uniform(2.5, 3.5, 45) * u.m / u.s
    velocity = 1.4 * error * random.normal(size=45)
    return QTable({"time": (2460000 + days) * u.day, "velocity": velocity, "error": error})
