"""Two pictures of a transit: a box for the search, and a limb-darkened planet for the fit."""
