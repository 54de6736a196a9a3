"""Boussinesq's vertical stress under a unit pressure, and its exact integral over depth."""

from collections.abc import Callable
from typing import Any

import numpy as np

from geocore.base import Array, Real

STRIP_LENGTH = 1e7
"""A rectangle this long, in m, is a strip to every digit that counts."""

FAR = 6.0

_Corner = Callable[[Real, Real, Real], Array]
_TINY = 1e-30  # keeps 0/0 out of a rectangle with no width, whose share is 0


def corner(a: Real, b: Real, z: Real) -> Array:
    """At depth z under a corner of a rectangle a by b. A negative side gives a negative share."""
    a2, b2, z2 = a * a + _TINY, b * b + _TINY, z * z
    reach, area = np.sqrt(a2 + b2 + z2), a * b
    share: Array = np.arctan2(area, z * reach) + area * z / reach * (1 / (a2 + z2) + 1 / (b2 + z2))
    return share / (2 * np.pi)


def corner_integral(a: Real, b: Real, z: Real) -> Array:
    """The integral of `corner` from the surface to depth z (Steinbrenner's, with ν = 0)."""
    a2, b2, z2 = a * a + _TINY, b * b + _TINY, z * z

    def side(length: Real, across: Real, squared: Real) -> Any:
        return length * (np.arcsinh(across / np.sqrt(squared)) - np.arcsinh(across / np.sqrt(squared + z2)))

    angle = np.arctan2(a * b, z * np.sqrt(a2 + b2 + z2))
    integral: Array = (z * angle / 2 + side(a, b, a2) + side(b, a, b2)) / np.pi
    return integral


def rectangle(width: Real, length: Real, x: Real, y: Real, z: Real, under: _Corner = corner) -> Array:
    """At (x, y) from the centre, as four signed corner rectangles. The width runs along x."""
    left, right, near, far = width / 2 + x, width / 2 - x, length / 2 + y, length / 2 - y
    return under(left, near, z) + under(left, far, z) + under(right, near, z) + under(right, far, z)


def distant(width: Real, length: Real, x: Real, y: Real, z: Real, *, integrated: bool = False) -> Array:
    """A far rectangle as a point load with its second moments, or the integral of that from the surface.

    Beyond `FAR` times its longer side this is within 0.1% of `rectangle`, at a tenth of the cost.
    """
    load, plan = 3 / (2 * np.pi) * width * length, x * x + y * y
    spread, bias = (width**2 + length**2) * 5 / 24, ((width * x) ** 2 + (length * y) ** 2) * 35 / 24

    def integral(inverse: Real) -> Array:  # of 1/R², which is all that depends on z
        series = (-spread * plan - bias) / 5 + inverse * bias * plan / 7
        return np.asarray(np.sqrt(inverse) * (inverse * ((plan + spread) / 3 + inverse * series) - 1))

    inverse = 1 / (plan + z * z)
    if integrated:
        return load * (integral(inverse) - integral(1 / plan))
    share: Array = z * z * z * load * inverse * inverse * np.sqrt(inverse)
    return share * (1 + inverse * (bias * inverse - spread))


def circle(diameter: Real, z: Real) -> Array:
    """On the axis."""
    share: Array = 1 - (z / np.hypot(diameter / 2, z)) ** 3
    return share


def circle_integral(diameter: Real, z: Real) -> Array:
    slant = np.hypot(diameter / 2, z)
    integral: Array = z + diameter - slant - diameter**2 / 4 / slant
    return integral
