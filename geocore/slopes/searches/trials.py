"""Trial surfaces of any shape: how they start, how they move, and which are admissible.

A trial holds the x and the y of its vertices, except that its two ends have their chainage on the ground for x.
"""

import numpy as np
from numpy.typing import NDArray

from geocore.base import Array
from geocore.slopes.statics.arcs import Arcs
from geocore.slopes.statics.methods import factors
from geocore.slopes.statics.polylines import Polylines
from geocore.slopes.statics.section import Line, Section

from .admissible import STEEPEST_BASE, inadmissible
from .circles import ground_stations

_STATIONS = 30
_SLICES = 14
_MOST_CORNERS = 40
MOST_VERTICES = 17

Wedge = tuple[Line, Array, Array]
"""The line that it slides on, the chainages of its ends, and the slopes there."""


def ranked(found: Array) -> NDArray[np.intp]:
    """The finite factors from the least. Those that tie but for rounding keep their order."""
    order = np.argsort(np.round(np.log(found), 9), kind="stable")
    return order[np.isfinite(found[order])]


class Shapes:
    """Makes trials, and turns them into surfaces and factors."""

    def __init__(self, section: Section, method: str, minimum_depth: float, count: int = _SLICES) -> None:
        self.section, self.method, self.minimum_depth = section, method, minimum_depth
        self.count, self.surfaces = count, 0
        self.trail: list[Array] = []
        self._humps = [humps for line in section.floors if len((humps := _humps(line))[0])]
        self._corners = {line: line.point(line.corners(_MOST_CORNERS)[1:-1]) for line in section.floors}
        dips = (np.arctan2(np.abs(np.diff(line.y)), np.diff(line.x)).max() for line in section.floors)
        self._steepest = max([STEEPEST_BASE, *(dip + 1e-6 for dip in dips)])

    def lines(self, trials: Array) -> Polylines:
        x, y = trials[:, 0].copy(), trials[:, 1].copy()
        x[:, [0, -1]], y[:, [0, -1]] = self.section.ground.point(x[:, [0, -1]])
        return Polylines(x, y)

    def evaluate(self, trials: Array) -> tuple[Array, Array]:
        """The trials, mended where they can be, and their factors: infinite for one that is not admissible."""
        section, found = self.section, np.full(len(trials), np.inf)
        x, y = lines = self.lines(trials)
        if section.firm_base is not None:
            y[:, 1:-1] = np.maximum(y[:, 1:-1], section.firm_base.at(x[:, 1:-1]))
        width, angles = x[:, -1] - x[:, 0], np.arctan(lines.slopes())
        sound = (np.diff(x).min(axis=1) > 1e-3 * width) & (width > 1e6 * section.tolerance)
        sound &= np.abs(angles).max(axis=1) <= self._steepest
        # A surface is concave upward, but for what it needs to follow a boundary over its humps.
        allowed = [((at > x[:, :1]) & (at < x[:, -1:])) @ turns for at, turns in self._humps]
        bent = np.maximum(-np.diff(angles), 0).sum(axis=1) > np.max([0 * width, *allowed], axis=0) + 1e-9
        order = np.argsort(angles[bent].round(9), axis=1, kind="stable")[:, :-1]
        for values in (x, y):
            runs = np.take_along_axis(np.diff(values[bent]), order, axis=1)
            values[bent, 1:-1] = values[bent, :1] + runs.cumsum(axis=1)
        if sound.any():
            least, deepest, above = lines.take(sound).clearances(section)
            near = 1e3 * section.tolerance
            deep = deepest >= np.maximum(self.minimum_depth, 1e-3 * width[sound])
            sound[sound] = (least > -near) & deep & (above > -near)
            found[sound] = factors(section, lines.take(sound), self.method, self.count, inadmissible)
            self.surfaces += int(sound.sum())
        x[:, [0, -1]] = np.clip(trials[:, 0, [0, -1]], 0, section.ground.chainage[-1])
        return np.stack([x, y], axis=1), found

    def moves(self, trials: Array) -> Array:
        """Unit moves, by trial, vertex and move. Each is a change to the whole trial."""
        x, y = lines = self.lines(trials)
        count, vertices = x.shape
        angles = np.arctan(lines.slopes())
        dip = np.zeros_like(x)
        if floors := self.section.floors:
            near = 1e-3 * (x[:, -1:] - x[:, :1])
            nearest = np.argmin([np.abs(line.at(x) - y) for line in floors], axis=0)
            rises = np.array([line.at(x + near) - line.at(x - near) for line in floors])
            dip = np.arctan2(np.take_along_axis(rises, nearest[None], axis=0)[0], 2 * near)
        across = (angles[:, :-1] + angles[:, 1:] + np.pi) / 2
        ways = np.stack([angles[:, :-1], angles[:, 1:], dip[:, 1:-1], across], axis=-1)
        reach = np.array([1, 1, 0.7, 0.35])
        moves = np.zeros((count, vertices, 4, 2, vertices))
        inner, ways = np.arange(1, vertices - 1), ways.swapaxes(0, 1)
        moves[:, inner, :, 0, inner] = reach * np.cos(ways)
        moves[:, inner, :, 1, inner] = reach * np.sin(ways)
        # An end moves alone, or takes the nearer vertices with it along the boundary.
        for end, inward in ((0, 1), (vertices - 1, -1)):
            moves[:, end, :, 0, end] = 1, 0.3, 1, 1
            for move, last in ((2, 1), (3, vertices // 2 - 1 + (vertices < 9))):
                taken = end + inward * np.arange(1, last + 1)
                moves[:, end, move, 0, taken] = 1
                moves[:, end, move, 1, taken] = np.tan(dip[:, taken])
        return np.concatenate([moves, -moves], axis=2)

    def doubled(self, trials: Array) -> Array:
        """With a vertex in the middle of each segment."""
        points = np.stack(self.lines(trials), axis=1)
        doubled = np.repeat(points, 2, axis=2)
        doubled = (doubled[:, :, :-1] + doubled[:, :, 1:]) / 2
        doubled[:, 0, [0, -1]] = trials[:, 0, [0, -1]]
        return doubled

    def on_circle(self, arc: Arcs, vertices: int) -> Array:
        """The arc and some flatter ones on its chord, since it may be too steep at its head."""
        arcs = arc.take([0] * 5)._replace(half_angle=arc.half_angle * np.array([1, 0.9, 0.75, 0.55, 0.3]))
        centre_x, centre_y, radius = (values[:, None] for values in arcs.circles())
        angles = arcs.tilt()[:, None] + arcs.half_angle[:, None] * np.linspace(-1, 1, vertices)
        trials = np.stack([centre_x + radius * np.sin(angles), centre_y - radius * np.cos(angles)], axis=1)
        ground = self.section.ground
        trials[:, 0, [0, -1]] = (
            ground.nearest(arc.left_x[0], arc.left_y[0]),
            ground.nearest(arc.right_x[0], arc.right_y[0]),
        )
        found = self.evaluate(trials)[1]
        return trials[[found.argmin()]]

    def wedges(self, floor: Line, ends: Array, slopes: Array, vertices: int) -> Array:
        """Surfaces that go down from two chainages at these slopes, and run along a line between."""
        x, y = self.section.ground.point(ends)
        inset, least = np.zeros_like(x), 0.04 * np.diff(x)
        for _ in range(3):
            inset = np.maximum(
                (inset + (y - floor.at(x + inset * [1, -1])) / slopes) / (1 + (inset > 0)), least
            )
        # From its outcrop a line is followed at once, though it may dip faster than the slope.
        inset = np.where(np.abs(y - floor.at(x)) < 1e3 * self.section.tolerance, least / 4, inset)
        start, end = x[:, :1] + inset[:, :1], x[:, 1:] - inset[:, 1:]
        along = self._along(floor, start, end, vertices - 2)
        return np.stack(
            [np.hstack([ends[:, :1], along, ends[:, 1:]]), np.hstack([y[:, :1], floor.at(along), y[:, 1:]])],
            axis=1,
        )

    def _along(self, floor: Line, start: Array, end: Array, count: int) -> Array:
        """Abscissas on a line: its corners first, since a chord across one would leave a thin seam."""
        x, y = self._corners[floor]
        along = start + (end - start) * np.linspace(0, 1, count)
        inside = (x > start + 0.005 * (end - start)) & (x < end - 0.005 * (end - start))
        bent = inside.any(axis=1)
        if not bent.any():
            return along
        chosen, inside, rows = along[bent][:, [0, -1]], inside[bent], np.arange(bent.sum())
        width = np.diff(chosen)
        for _ in range(count - 2):
            chords = Polylines(chosen, floor.at(chosen)).at(np.clip(x, chosen[:, :1], chosen[:, -1:]))[0]
            offsets = np.round(np.abs(chords - y) / width, 9) * inside
            gap = np.round(np.diff(chosen) / width, 9).argmax(axis=1)
            middle = (chosen[rows, gap] + chosen[rows, gap + 1]) / 2
            new = np.where(offsets.any(axis=1), x[offsets.argmax(axis=1)], middle)[:, None]
            inside &= np.abs(x - new) > 0.005 * width
            chosen = np.sort(np.hstack([chosen, new]))
        along[bent] = chosen
        return along

    def vertices_on(self, floor: Line) -> int:
        """How many a wedge needs to follow this line."""
        return int(np.clip(4 + len(self._corners[floor][0]), 5, MOST_VERTICES))

    def best_wedges(self, most: int) -> list[Wedge]:
        """On each line and facing each way, the worst wedge between two stations, and the worst that is far from it."""
        stations = ground_stations(self.section, _STATIONS)
        ends = stations[np.transpose(np.triu_indices(len(stations), 1))]
        rise = np.diff(self.section.ground.point(ends)[1])[:, 0]
        foot = min(30, 44 - max(soil.friction_angle for soil in self.section.soils) / 2)
        leftward = np.tan(np.radians([foot, foot + 25]))
        best = []
        for floor in self.section.floors:
            for slopes, facing in ((leftward, ends[rise >= 0]), (leftward[::-1], ends[rise <= 0])):
                found = self.evaluate(self.wedges(floor, facing, slopes, self.vertices_on(floor)))[1]
                for _ in range(2):
                    if np.isfinite(found).any():
                        pair = facing[ranked(found)[:1]]
                        best.append((round(np.log(found.min()), 9), (floor, pair, slopes)))
                        found[np.abs(facing - pair).sum(axis=1) < 0.47 * np.ptp(pair)] = np.inf
        best.sort(key=lambda entry: entry[0])
        return [wedge for factor, wedge in best[:most] if factor < best[0][0] + np.log(2)]


def _humps(line: Line) -> tuple[Array, Array]:
    """Where a line bends downward, and by what angle."""
    turns = -np.diff(np.arctan2(np.diff(line.y), np.diff(line.x)))
    return line.x[1:-1][turns > 1e-9], turns[turns > 1e-9]
