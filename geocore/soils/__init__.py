"""Soils: index properties, names, tabulated values, tests and their statistics."""
