"""Keplerian orbits, and the fitting of them."""
