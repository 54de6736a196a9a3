"""Loads on footings, their reinforced concrete and precast units."""
