"""The sliding mass over each arc, cut into vertical slices. Arrays have a row an arc and a column a slice."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from geocore.base import Array, Real

from .arcs import Arcs, crossings
from .section import Section

# A driving force this small a share of its own terms is only the error of slicing.
_BALANCED = 1e-4


@dataclass(frozen=True, eq=False)
class Slices:
    """Signs follow the movement: a base that dips with it, and a `thrust` along it, are positive.

    `weight` includes the loads and the water on a slice. `turning` is the moment of its `thrust`
    about the centre, over the radius. Rows are padded with slices of no width.
    """

    edges: Array
    height: Array
    width: Array
    length: Array
    sin: Array
    cos: Array
    weight: Array
    thrust: Real
    turning: Real
    pore_pressure: Real
    lifted: NDArray[np.bool_]
    layer: NDArray[np.intp] | int
    cohesion: Real
    friction: Real
    driving: Array
    leftward: NDArray[np.bool_]


def cut(section: Section, arcs: Arcs, count: int) -> Slices:
    """`count` slices, split again at corners, at edges of loads and where the base changes soil."""
    centre_x, centre_y, radius = (values[:, None] for values in arcs.circles())
    marks = _edge_marks(section, arcs, count, centre_x, centre_y, radius)
    scale = 2 / (1 + marks * marks)
    edge_sin, edge_cos = marks * scale, scale - 1
    edges = centre_x + radius * edge_sin
    width = edges[:, 1:] - edges[:, :-1]
    sin, cos = edge_sin[:, 1:] + edge_sin[:, :-1], edge_cos[:, 1:] + edge_cos[:, :-1]
    x, base = centre_x + radius / 2 * sin, centre_y - radius / 2 * cos
    norm = 1 / np.sqrt(sin * sin + cos * cos)
    sin *= norm
    cos *= norm
    np.maximum(cos, 1e-9, out=cos)

    top = section.ground.at(x)
    height = np.maximum(top - base, 0)
    floors = list(np.minimum.accumulate([line.at(x) for line in section.bases])) if section.bases else []
    layer: NDArray[np.intp] | int = 0
    if floors:
        # The arc and not its chord, which may lie along a boundary.
        on_arc = centre_y - np.sqrt(np.maximum(radius**2 - (x - centre_x) ** 2, 0))
        layer = np.sum([floor > on_arc + 2 * section.tolerance for floor in floors], axis=0)
    dry, friction_angle, cohesion, wet, ru = np.array([soil[:5] for soil in section.soils]).T

    stress, moment = _column(height, base, floors, dry, section.seismic > 0)
    pore_pressure: Real = 0.0
    if section.water is not None:
        level = section.water.at(x)
        head = np.maximum(level - base, 0)
        pore_pressure = section.water_unit_weight * head
        if (wet != dry).any():
            extra = _column(np.minimum(head, height), base, floors, wet - dry, section.seismic > 0)
            stress, moment = stress + extra[0], moment + extra[1]
    if ru.any():
        pore_pressure = np.where(ru[layer] > 0, ru[layer] * stress, pore_pressure)

    load = stress
    for strip in section.strips:
        load = load + strip.pressure * ((x > strip.left) & (x < strip.right))
    thrust: Real = 0.0
    turning: Real = 0.0
    if section.flooded:
        load = load + section.water_unit_weight * np.maximum(level - top, 0)
        thrust, turning = _standing_water(section, arcs, marks, edges, level, centre_y)
        turning = turning / radius
    weight = load * width
    lifted = np.zeros(len(weight), dtype=bool)
    if np.ndim(pore_pressure):
        lifted[:] = ((pore_pressure > load * (1 + 1e-9)) & (width > section.tolerance)).any(axis=1)
        pore_pressure = np.minimum(pore_pressure, load)

    terms = weight * sin + turning if section.flooded else weight * sin
    driving = terms.sum(axis=1)
    leftward = driving >= 0
    sign = np.where(leftward, 1.0, -1.0)[:, None]
    sin *= sign
    driving = np.abs(driving)
    if section.flooded:
        thrust, turning = thrust * sign, turning * sign
    if section.seismic:
        shaking = section.seismic * width * (stress * (centre_y - base) - moment) / radius
        thrust, turning = thrust + section.seismic * width * stress, turning + shaking
        driving += shaking.sum(axis=1)
    driving[driving <= _BALANCED * np.abs(terms).sum(axis=1)] = np.nan
    return Slices(
        edges=edges,
        height=height,
        width=width,
        length=width / cos,
        sin=sin,
        cos=cos,
        weight=weight,
        thrust=thrust,
        turning=turning,
        pore_pressure=pore_pressure,
        lifted=lifted,
        layer=layer,
        cohesion=cohesion[layer],
        friction=np.tan(np.radians(friction_angle))[layer],
        driving=driving,
        leftward=leftward,
    )


def _edge_marks(section: Section, arcs: Arcs, count: int, x: Array, y: Array, radius: Array) -> Array:
    """tan(α/2) at the slices' edges. Even steps of it narrow the steep slices, and need no trigonometry."""
    tilt = arcs.tilt()
    first, last = (np.tan((tilt + side * arcs.half_angle) / 2)[:, None] for side in (-1, 1))
    even = first + (last - first) * (np.arange(count + 1) / count)
    even[:, -1:] = last
    sin = (section.breaks - x) / radius
    extra = sin / (1 + np.sqrt(1 - sin * sin))
    if section.bases:
        cut_x, cut_y = crossings(section.bases, x, y, radius)
        extra = np.hstack([extra, cut_x / (radius - cut_y)])
    gap = 1e-9 * (last - first)
    inside = (extra > first + gap) & (extra < last - gap)
    marks = np.hstack([even, np.where(inside, extra, last)])
    marks.sort(axis=1)
    return marks[:, : count + 1 + inside.sum(axis=1).max()]


def _column(
    height: Array, base: Array, floors: Sequence[Array], unit_weights: Array, with_moment: bool
) -> tuple[Array, Real]:
    """The weight of a unit column of soil that stands on the base, and its first moment about the base."""
    stress = unit_weights[0] * height
    moment: Real = stress * height / 2 if with_moment else 0.0
    for floor, change in zip(floors, np.diff(unit_weights), strict=True):
        if change:
            under = np.minimum(np.maximum(floor - base, 0), height)
            stress += change * under
            if with_moment:
                moment += change * under * under / 2
    return stress, moment


def _standing_water(
    section: Section, arcs: Arcs, marks: Array, edges: Array, level: Array, centre_y: Array
) -> tuple[Array, Array]:
    """The leftward push of open water on each slice's top, vertical faces included, and its moment."""
    # An edge at a vertical face takes the face's foot, so that the face belongs to the slice behind it.
    foot = np.minimum(*(section.ground.at(edges + side * section.tolerance) for side in (-1, 1)))
    ground = np.where(marks < marks[:, -1:], foot, arcs.right_y[:, None])
    ground[:, 0] = arcs.left_y
    left, right = np.maximum(level - ground[:, :-1], 0), np.maximum(level - ground[:, 1:], 0)
    push = section.water_unit_weight * (right**2 - left**2) / 2
    return push, push * (centre_y - level) + section.water_unit_weight * (right**3 - left**3) / 3
