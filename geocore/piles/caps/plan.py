"""A plan of equal piles under a rigid cap, and how loads share out among them."""

from functools import cached_property

import numpy as np

from geocore.base import Array, Curve, Figure, Mark, Number, Rows, require
from geocore.declaring.figures import box

X = Number("Plan position x", "x", "m", minimum=-1e8, maximum=1e8)
Y = X.but(label="Plan position y", symbol="y")
PILES = Rows(
    "Plan of the piles",
    {"x": X, "y": Y},
    note="x runs along the cap's width, and y along its length.",
    most=2000,
)
_IN_LINE = 0.01
"""Metres. Piles that stray less than this from a line are one row, with no lever about it."""


class PilePlan:
    """`offsets` run from the centroid, along x and y. `levers` are the same along the principal axes that have any."""

    def __init__(self, x: Array, y: Array) -> None:
        self.points = np.column_stack([x, y])
        self.count, self.centroid = len(x), self.points.mean(axis=0)
        self.offsets = self.points - self.centroid
        axes = np.linalg.eigh(self.offsets.T @ self.offsets)[1]
        self._axes = axes[:, np.abs(self.offsets @ axes).max(axis=0) > _IN_LINE]
        self.levers = self.offsets @ self._axes

    @cached_property
    def distances(self) -> Array:
        distances = np.hypot(*(column[:, None] - column for column in self.offsets.T))
        np.fill_diagonal(distances, np.inf)
        return np.asarray(distances)

    @cached_property
    def extent(self) -> tuple[float, float]:
        """Between the outer axes, along x and y or along the principal axes, whichever is tighter."""
        turned = np.append(np.ptp(self.levers, axis=0), [0, 0])[:2]
        across, along = min(
            np.ptp(self.offsets, axis=0), turned, key=lambda sides: round(float(np.prod(sides + 1)), 6)
        ).tolist()
        return across, along

    def takes(self, moments: Array) -> bool:
        """One row takes no moment about its own line, and one pile none at all."""
        return bool(
            np.hypot(*(moments - self._axes @ (moments @ self._axes))) <= 1e-6 + 1e-3 * np.hypot(*moments)
        )

    def shares(self, load: float, moments: Array) -> Array:
        """SP 24, formula (7.3). `moments` shift the resultant along x and y."""
        return np.asarray(
            load / self.count + self.levers @ (moments @ self._axes / (self.levers**2).sum(axis=0))
        )

    def settle(self, flexibility: Array, load: float, moments: Array) -> tuple[Array, Array]:
        """The loads that keep the heads on a plane, and that plane: its settlement and its slopes."""
        require(
            np.linalg.eigvalsh(flexibility)[0] > 0,
            "piles",
            "The piles stand too close for the method of mutual influence.",
        )
        modes = np.column_stack([np.ones(self.count), self.levers])
        forces = np.linalg.solve(flexibility, modes)
        plane = np.linalg.solve(modes.T @ forces, np.append(load, moments @ self._axes))
        return forces @ plane, plane

    def figure(self, size: float, shape: str, loads: Array) -> Figure:
        turn = np.linspace(0, 2 * np.pi, 25)
        curves = [
            Curve("", x + size / 2 * np.cos(turn), y + size / 2 * np.sin(turn), "area", "structure")
            if shape == "round"
            else box("", x - size / 2, x + size / 2, y - size / 2, y + size / 2, "structure")
            for x, y in self.points.tolist()
        ]
        marks = [
            Mark(str(round(load)), x + size / 2, y)
            for (x, y), load in zip(self.points.tolist(), loads.tolist(), strict=True)
        ]
        return Figure("Loads on the piles, kN", X, Y, curves, marks, to_scale=True)
