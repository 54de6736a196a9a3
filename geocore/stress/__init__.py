"""Vertical stress in the ground, from its own weight and from loads."""
