"""The two commands on large files, each in a process of its own."""

import json
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.timing import Megabytes, Row, measured_command
from tests import simulated


def run() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        for command in ("rv", "transit"):
            (small, few_bytes), (large, many_bytes) = (
                _measure(command, points, Path(folder) / "star.csv") for points in (20_000, 200_000)
            )
            job = f"`exolab {command}`, 200,000 points ({many_bytes / 1e6:.0f} MB)"
            yield job, large, f"itself on 20,000 ({few_bytes / 1e6:.0f} MB)", small
        memory = Megabytes(_one_night(Path(folder) / "night.ecsv") / 1e6)
        yield (
            "`exolab transit`, memory for one night of 30,000 points",
            memory,
            "a limit",
            Megabytes(400),
        )


def _one_night(path: Path) -> int:
    time = np.linspace(1.07, 1.33, 30_000)
    simulated.light_curve(np.random.default_rng(0), time, 0.015, noise=0.01)[0].write(path)
    _, memory, output = measured_command("transit", str(path), "--json")
    np.testing.assert_allclose(json.loads(output)["depth"], 0.015, rtol=0.1)
    return memory


def _measure(command: str, points: int, path: Path) -> tuple[float, int]:
    random = np.random.default_rng(0)
    if command == "rv":
        table, header = simulated.velocities(random, [(3.3, 20, 0.2, 0, 0)], points), "rv (m/s)"
    else:
        time = np.linspace(0, 27, points)
        table = simulated.light_curve(random, time, 0.002, trend=simulated.spots(random, time))[0]
        header = "flux"
    columns = np.column_stack([np.asarray(table[name]) for name in table.colnames[:3]])
    np.savetxt(path, columns, "%.8f", ",", header=f"BTJD,{header},error", comments="")
    seconds, memory, output = measured_command(command, str(path), "--json")
    found = json.loads(output)
    np.testing.assert_allclose(found.get("planets", [found])[0]["period_d"], 3.3, rtol=1e-3)
    return seconds, memory
