"""Stability of slopes on circular slip surfaces."""
