"""Compiled inner loops. Importing any of them loads numba."""
