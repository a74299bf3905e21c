"""The noise that is left: as a model for the fit, and as the curve itself shows it."""
