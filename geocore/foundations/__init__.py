"""Shallow foundations."""
