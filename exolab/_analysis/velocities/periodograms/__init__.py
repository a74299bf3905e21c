"""Searches over periods, and how often noise would give as strong a signal."""
