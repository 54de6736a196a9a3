"""Loads on the linings of shafts and roadways, and the design of those linings."""
