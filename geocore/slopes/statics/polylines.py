"""Slip surfaces of any shape as arrays, and where they meet the lines of a section."""

from typing import Any, NamedTuple

import numpy as np

from geocore.base import Array

from .section import Bases, Section


class Polylines(NamedTuple):
    """A row a surface, with its vertices in strict order from left to right."""

    x: Array
    y: Array

    def take(self, which: Any) -> "Polylines":
        return Polylines(self.x[which], self.y[which])

    def slopes(self) -> Array:
        return (self.y[:, 1:] - self.y[:, :-1]) / (self.x[:, 1:] - self.x[:, :-1])

    def at(self, x: Array) -> tuple[Array, Array]:
        """The elevations and the slopes at abscissas within each row's ends."""
        rows, vertices = self.x.shape
        left, width, row = self.x[:, :1], self.x[:, -1:] - self.x[:, :1], np.arange(rows)[:, None]
        # With the rows laid end to end, one search finds the segment of every point.
        starts = (self.x[:, :-1] - left) / width + 2 * row
        found = np.searchsorted(starts.ravel(), (x - left) / width + 2 * row, "right") - 1
        segment = np.maximum(found, row * (vertices - 1))
        slope, vertex = self.slopes().take(segment), segment + row
        return self.y.take(vertex) + slope * (x - self.x.take(vertex)), slope

    def clearances(self, section: Section) -> tuple[Array, Array, Array]:
        """The least and the greatest depth under the ground, and the least height above the firm base."""
        x = self._with(self.x, section.bends)
        y, near = self.at(x)[0], section.tolerance
        # Both sides of a point are looked at, for a vertical face; beyond an end there is no surface.
        sides = np.minimum(np.maximum([x - near, x + near], x[:, :1] + near), x[:, -1:] - near)
        depth = section.ground.at(sides) - y
        above = np.full(len(x), np.inf)
        if section.firm_base is not None:
            above = (y - section.firm_base.at(sides)).min(axis=0).min(axis=1)
        return depth.min(axis=0).min(axis=1), depth.max(axis=0).max(axis=1), above

    def divide(self, section: Section, count: int) -> Bases:
        """`count` even slices, split again at vertices, corners, edges of loads and where the soil changes."""
        x, near = self._with(self.x, section.bends), section.tolerance
        left, right = x[:, :1], x[:, -1:]
        extra = [left + (right - left) * (np.arange(1, count) / count)]
        y, runs = self.at(x)[0], x[:, 1:] - x[:, :-1]
        after, before = x[:, :-1] + near, x[:, 1:] - near
        for line in section.dividers:
            start, end = y[:, :-1] - line.at(after), y[:, 1:] - line.at(before)
            crosses = (start * end < 0) & (np.minimum(np.abs(start), np.abs(end)) > 1e2 * near)
            extra.append(np.where(crosses, x[:, :-1] + runs * start / (start - end), right))
        edges = self._with(x, np.hstack(extra))
        # Edges that differ only by rounding become one.
        at_end = edges > right - 1e2 * near
        np.copyto(edges[:, 1:], left, where=edges[:, 1:] - edges[:, :-1] <= 1e2 * near)
        edges = np.where(at_end, right, np.maximum.accumulate(edges, axis=1))
        middle = (edges[:, 1:] + edges[:, :-1]) / 2
        base, slope = self.at(middle)
        cos = 1 / np.sqrt(1 + slope * slope)
        levels = np.hstack([base - slope * (middle - edges[:, :-1]), self.y[:, -1:]])
        return Bases(edges, levels, middle, base, slope * cos, cos, base)

    def _with(self, x: Array, more: Array) -> Array:
        """Both sets of abscissas in order, less those beyond the ends. Short rows repeat the right end."""
        left, right = self.x[:, :1], self.x[:, -1:]
        joined = np.hstack([x, np.where((more > left) & (more < right), more, right)])
        joined.sort(axis=1)
        return joined[:, : (joined < right).sum(axis=1).max() + 1]
