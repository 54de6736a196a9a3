"""Sands under vibration (VNIIG P 67-77), and static consolidation."""
