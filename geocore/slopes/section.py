"""A cross-section: the ground line, the soils under it, water and loads."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from geocore.base import Array
from geocore.common import WATER_UNIT_WEIGHT

_MOST_BREAKS = 60  # the further points of a dense survey still set the heights of slices


@dataclass(frozen=True, eq=False)
class Line:
    """Points from left to right. Two with the same x make a vertical step; past its ends the line is level."""

    x: Array
    y: Array

    @classmethod
    def through(cls, *points: tuple[float, float]) -> "Line":
        x, y = np.array(points, dtype=float).T
        return cls(x, y)

    def at(self, x: Array) -> Array:
        return np.interp(x, self.x, self.y)

    def lowered(self, drop: float) -> "Line":
        return Line(self.x, self.y - drop)

    def between(self, left: float, right: float) -> "Line":
        """Cut or continued to these ends."""
        inside = (self.x >= left) & (self.x <= right)
        x, y = self.x[inside], self.y[inside]
        if not len(x) or x[0] > left:
            x, y = np.append(left, x), np.append(self.at(np.array(left)), y)
        if x[-1] < right:
            x, y = np.append(x, right), np.append(y, self.at(np.array(right)))
        return Line(x, y)

    @cached_property
    def chainage(self) -> Array:
        """The distance along the line to each of its points."""
        return np.append(0.0, np.cumsum(np.hypot(np.diff(self.x), np.diff(self.y))))

    def point(self, chainage: Array) -> tuple[Array, Array]:
        return np.interp(chainage, self.chainage, self.x), np.interp(chainage, self.chainage, self.y)

    def chainage_at(self, x: Array) -> Array:
        return np.interp(x, self.x, self.chainage)

    def corners(self, most: int) -> Array:
        """The chainages of the ends, and of the points that shape the line most (Douglas and Peucker)."""
        kept = self.chainage[[0, -1]]
        while len(kept) < most:
            x, y = (np.interp(self.chainage, kept, values) for values in self.point(kept))
            offset = np.hypot(self.x - x, self.y - y)
            if offset.max() <= 1e-8 * kept[-1]:
                break
            kept = np.sort(np.append(kept, self.chainage[offset.argmax()]))
        return kept

    def crossings(self, other: "Line") -> Array:
        """The chainages at which this line passes from one side of the other to the other side."""
        inner = other.x[(other.x > self.x[0]) & (other.x < self.x[-1])]
        chainage = np.union1d(self.chainage, self.chainage_at(inner))
        x, y = self.point(chainage)
        gap = y - other.at(x)
        start = np.flatnonzero(np.sign(gap[:-1]) != np.sign(gap[1:]))
        share = gap[start] / (gap[start] - gap[start + 1])
        found: Array = chainage[start] + share * np.diff(chainage)[start]
        return found


class Soil(NamedTuple):
    unit_weight: float
    friction_angle: float
    cohesion: float
    saturated_unit_weight: float
    ru: float = 0.0
    name: str = ""


class Strip(NamedTuple):
    """A vertical pressure on the ground between two abscissas."""

    left: float
    right: float
    pressure: float


@dataclass(frozen=True, eq=False)
class Section:
    """`bases` are the bottoms of all soils but the last. A soil is absent where its base is above its top.

    Every line spans the ground line exactly.
    """

    ground: Line
    soils: Sequence[Soil]
    bases: Sequence[Line] = ()
    firm_base: Line | None = None
    water: Line | None = None
    strips: Sequence[Strip] = ()
    seismic: float = 0.0
    water_unit_weight: float = WATER_UNIT_WEIGHT

    @cached_property
    def tolerance(self) -> float:
        """The distance within which a point is on a line."""
        reach = max(np.abs(self.ground.x).max(), np.abs(self.ground.y).max())
        return float(1e-10 * self.ground.chainage[-1] + 1e-14 * reach)

    @cached_property
    def flooded(self) -> bool:
        """Whether water stands on the ground anywhere."""
        if self.water is None:
            return False
        x, y = self.ground.point(np.union1d(self.ground.chainage, self.ground.chainage_at(self.water.x)))
        return bool((self.water.at(x) - y > self.tolerance).any())

    @cached_property
    def breaks(self) -> Array:
        """The abscissas at which a slice must end: corners of the ground and edges of loads."""
        edges = [x for strip in self.strips for x in (strip.left, strip.right)]
        x = np.union1d(self.ground.point(self.ground.corners(_MOST_BREAKS))[0], edges)
        inner: Array = x[(x > self.ground.x[0]) & (x < self.ground.x[-1])]
        return inner
