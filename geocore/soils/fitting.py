"""The straight line through test readings."""

from typing import NamedTuple

import numpy as np

from geocore.base import Array, require


class Line(NamedTuple):
    slope: float
    intercept: float


def fit_line(x: Array, y: Array, name: str) -> Line:
    """Least squares of y on x, where x is the stress that the test sets."""
    require(np.ptp(x) > 1e-6, name, "A line needs readings at two or more different stresses.")
    offsets = x - x.mean()
    slope = float(offsets @ (y - y.mean()) / (offsets @ offsets))
    return Line(slope, float(y.mean() - slope * x.mean()))


def slope_formula(x: str, y: str) -> str:
    return f"(n * sum({x} * {y}) - sum({x}) * sum({y})) / (n * sum({x}^2) - sum({x})^2)"
