"""Rows and nights that should have no say, or that have too much."""
