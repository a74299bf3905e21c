"""From a table of measurements to a verdict. Each method passes once through five stages:
prepare, search, fit, vet, report. What they say to the user is in sentences.toml.

A threshold that is marked "tuned" was set by trial on the simulated and real stars in
tests/analysis, and not on those that give the published figures.
"""

__all__ = ["transits", "velocities", "verdicts", "wording"]
