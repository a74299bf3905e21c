"""Times exolab against its peers in one run. Name benchmarks to run only those."""

import math
import os
import platform
import sys

from benchmarks import (
    class_server,
    coding_labs,
    frame_rate,
    homework,
    in_browser,
    injected,
    kepler_solver,
    large_files,
    slider_to_frame,
    the_book,
    transit_model,
    transit_search,
    velocity_fit,
    vetting,
    workbench,
)
from benchmarks.timing import Megabytes, Share
from exolab._publishing.running import prevent_widget_stalls

BENCHMARKS = {
    "kepler": kepler_solver.run,
    "transit": transit_model.run,
    "velocity": velocity_fit.run,
    "search": transit_search.run,
    "injected": injected.run,
    "vetting": vetting.run,
    "files": large_files.run,
    "homework": homework.run,
    "slider": slider_to_frame.run,
    "frames": frame_rate.run,
    "workbench": workbench.run,
    "python": in_browser.run,
    "coding": coding_labs.run,
    "server": class_server.run,
    "book": the_book.run,
}


def printed(amount: float) -> str:
    if isinstance(amount, Share):
        return f"{100 * amount:.3g} %"
    if isinstance(amount, Megabytes):
        return f"{amount:.{2 * (amount < 3)}f} MB"
    return f"{1000 * amount:.0f} ms" if amount < 1 else f"{amount:.1f} s"


if __name__ == "__main__":  # the injections run in processes that import this afresh
    chosen = sys.argv[1:] or list(BENCHMARKS)
    if unknown := set(chosen) - set(BENCHMARKS):
        sys.exit(f"no benchmark called {', '.join(unknown)}. Choose from: {', '.join(BENCHMARKS)}")

    prevent_widget_stalls()
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Job | exolab | Peer | Peer's | Ratio |\n|---|--:|---|--:|--:|")
    for name in chosen:
        for job, ours, peer, theirs in BENCHMARKS[name]():
            times = f"{printed(ours)} | {peer} | {printed(theirs)}"
            print(f"| {job} | {times} | {ours / (theirs or math.nan):.2g} |", flush=True)
