"""The workbench: real measurements, to be searched, folded and fitted by hand."""

from exolab.simulators.fold_and_fit.bench import Bench
from exolab.simulators.fold_and_fit.dips import DipBench
from exolab.simulators.fold_and_fit.sweeps import SweepBench
from exolab.simulators.fold_and_fit.velocities import FoldAndFit

__all__ = ["Bench", "DipBench", "FoldAndFit", "SweepBench"]
