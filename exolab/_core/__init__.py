"""Argument checks, wording, and the plain-number kernels under the physics.

Nothing is loaded here, so that a command that needs only wording does not wait for astropy.
"""

__all__ = [
    "advice",
    "anomaly",
    "checks",
    "conics",
    "course",
    "crossing",
    "language",
    "measured",
    "occultation",
    "peaks",
    "phrases",
    "tracing",
    "wording",
]
