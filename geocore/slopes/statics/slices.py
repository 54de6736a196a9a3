"""The sliding mass over each surface, cut into vertical slices. Arrays have a row a surface and a column a slice."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from geocore.base import Array, Real

from .arcs import Arcs
from .forces import Forces, crack, line_loads, reinforcement, standing_water
from .polylines import Polylines
from .section import Bases, Section

Surfaces: TypeAlias = Arcs | Polylines
Layer: TypeAlias = NDArray[np.intp] | int

# A driving force this small a share of its own terms is only the error of slicing.
_BALANCED = 1e-4


@dataclass(eq=False)
class Slices:
    """Signs follow the movement: a base that dips with it, and a `thrust` along it, are positive.

    `weight`, `thrust` and `couple` are all the known forces, as in `Forces`. Those that are `passive` are yet
    to be divided by the factor. Rows are padded with slices of no width, and those behind a crack have none.
    A base is `bedded` if it runs along a boundary.
    """

    bases: Bases
    edges: Array
    height: Array
    width: Array
    length: Array
    sin: Array
    cos: Array
    weight: Array
    thrust: Real
    couple: Real
    pore_pressure: Real
    lifted: NDArray[np.bool_]
    layer: Layer
    bedded: NDArray[np.bool_] | bool
    cohesion: Real
    friction: Real
    driving: Array
    leftward: NDArray[np.bool_]
    passive: Forces | None = None
    tie_forces: Sequence[Array] = ()
    crack_force: Real = 0.0

    @property
    def radius(self) -> Array | None:
        return self.bases.radius

    def normal(self) -> Array:
        """The effective force on a base when the forces between slices are left out."""
        normal = self.weight * self.cos
        if np.ndim(self.thrust):
            normal -= self.thrust * self.sin
        if np.ndim(self.pore_pressure):
            normal -= self.pore_pressure * self.length
        return normal

    def moment(self, forces: Forces | None = None) -> Array:
        """What drives each slice: the moment about a circle's centre over its radius, or else a level push."""
        weight, thrust, couple = forces or (self.weight, self.thrust, self.couple)
        if self.radius is None or self.bases.centre_y is None:
            return weight * self.sin / self.cos + thrust
        if not np.ndim(thrust):
            return weight * self.sin
        return weight * self.sin + (thrust * (self.bases.centre_y - self.bases.y) - couple) / self.radius

    def add(self, forces: Forces, share: Real = 1.0) -> None:
        self.weight = self.weight + share * forces.weight
        self.thrust = self.thrust + share * forces.thrust
        self.couple = self.couple + share * forces.couple

    def mobilised(self, factor: float) -> "Slices":
        """With the passive forces among the known ones, as they are at this factor."""
        if self.passive is None:
            return self
        slices = replace(self, passive=None)
        slices.add(self.passive, 1 / factor)
        slices.driving = slices.moment().sum(axis=1)
        return slices


def cut(section: Section, surfaces: Surfaces, count: int) -> Slices:
    bases = surfaces.divide(section, count)
    slices, stress, moment = _weighed(section, bases)
    if section.flooded:
        slices.add(standing_water(section, bases))
    if section.line_loads:
        slices.add(line_loads(section, bases))

    terms = slices.moment()
    driving = terms.sum(axis=1)
    slices.leftward = driving >= 0
    sign = np.where(slices.leftward, 1.0, -1.0)[:, None]
    slices.sin = slices.sin * sign
    if np.ndim(slices.thrust):
        slices.thrust, slices.couple = slices.thrust * sign, slices.couple * sign
    if section.seismic:
        slices.add(Forces(0.0, stress, moment), section.seismic * slices.width)
    if section.crack_depth:
        slices.edges, water = crack(section, bases, sign)
        kept = np.diff(slices.edges) > 0
        slices.width, slices.length, slices.weight = (
            slices.width * kept,
            slices.length * kept,
            slices.weight * kept,
        )
        slices.thrust, slices.couple = np.where(kept, slices.thrust, 0), np.where(kept, slices.couple, 0)
        slices.crack_force = np.sum(water.thrust, axis=1)
        slices.add(water)
    if section.ties:
        active, slices.passive, slices.tie_forces = reinforcement(section, bases, slices.width > 0, sign)
        slices.add(active)
    slices.driving = slices.moment().sum(axis=1) if np.ndim(slices.thrust) else np.abs(driving)
    slices.driving[slices.driving <= _BALANCED * np.abs(terms).sum(axis=1)] = np.nan
    return slices


def _weighed(section: Section, bases: Bases) -> tuple[Slices, Array, Real]:
    """The slices under their weight and pressures, with the weight of a unit column of soil and its moment."""
    x, base, width = bases.x, bases.y, bases.edges[:, 1:] - bases.edges[:, :-1]
    top = section.ground.at(x)
    height = np.maximum(top - base, 0)
    floors = list(accumulate((line.at(x) for line in section.bases), np.minimum))
    dry, friction_angle, _, wet, ru = np.array([soil[:5] for soil in section.soils]).T
    friction = np.tan(np.radians(friction_angle))

    stress, moment = _column(height, base, floors, dry, section.seismic > 0)
    water_pressure: Real = 0.0
    if section.water is not None:
        level = section.water.at(x)
        head = np.maximum(level - base, 0)
        water_pressure = section.water_unit_weight * head
        if (wet != dry).any():
            extra = _column(np.minimum(head, height), base, floors, wet - dry, section.seismic > 0)
            stress, moment = stress + extra[0], moment + extra[1]
    load = stress
    for strip in section.strips:
        load = load + strip.pressure * ((x > strip.left) & (x < strip.right))
    if section.flooded:
        load = load + section.water_unit_weight * np.maximum(level - top, 0)

    def layer_at(y: Array) -> Layer:
        return sum(floor > y for floor in floors)

    def pressure_in(layer: Layer) -> Real:
        return np.where(ru[layer] > 0, ru[layer] * stress, water_pressure) if ru.any() else water_pressure

    def strength_in(layer: Layer) -> Array:
        strength: Array = (
            _cohesion(section, layer, base, top, floors) + (load - pressure_in(layer)) * friction[layer]
        )
        return strength

    bedded: NDArray[np.bool_] | bool = False
    if floors and bases.radius is None:
        # A base that runs along a boundary slides in the weakest soil there.
        chord = np.hypot(*(ends[:, -1:] - ends[:, :1] for ends in (bases.edges, bases.levels)))
        near = section.snap * chord / bases.cos
        deepest = (
            base - near
            if section.firm_base is None
            else np.maximum(base - near, section.firm_base.at(x) + near)
        )
        upper, lower = layer_at(np.minimum(base + near, top)), layer_at(deepest)
        layer: Layer = np.where(strength_in(lower) < strength_in(upper), lower, upper)
        bedded = upper != lower
        for step in range(1, int(np.max(lower - upper))):
            seam = np.minimum(upper + step, len(floors) - 1)
            roof, floor = (np.take_along_axis(np.array(floors), at[None], 0)[0] for at in (seam - 1, seam))
            present = (upper + step < lower) & (roof - floor > section.tolerance)
            layer = np.where(present & (strength_in(seam) < strength_in(layer)), seam, layer)
    else:
        layer = layer_at(bases.probe + 2 * section.tolerance)
    if section.firm_base is not None and bases.radius is None:
        bedded = bedded | (base - section.firm_base.at(x) < 1e3 * section.tolerance)
    pore_pressure = pressure_in(layer)
    lifted = np.zeros(len(width), dtype=bool)
    if np.ndim(pore_pressure):
        lifted[:] = ((pore_pressure > load * (1 + 1e-9)) & (width > section.tolerance)).any(axis=1)
        pore_pressure = np.minimum(pore_pressure, load)
    slices = Slices(
        bases=bases,
        edges=bases.edges,
        height=height,
        width=width,
        length=width / bases.cos,
        sin=bases.sin,
        cos=bases.cos,
        weight=load * width,
        thrust=0.0,
        couple=0.0,
        pore_pressure=pore_pressure,
        lifted=lifted,
        layer=layer,
        bedded=bedded,
        cohesion=_cohesion(section, layer, base, top, floors),
        friction=friction[layer],
        driving=np.empty(0),
        leftward=np.empty(0, dtype=bool),
    )
    return slices, stress, moment


def _cohesion(section: Section, layer: Layer, base: Array, ground: Array, floors: Sequence[Array]) -> Real:
    cohesion: Real = np.array([soil.cohesion for soil in section.soils])[layer]
    for index, soil in enumerate(section.soils):
        if soil.cohesion_gradient:
            top = np.minimum(floors[index - 1], ground) if index else ground
            depth = np.maximum((top if soil.datum is None else soil.datum) - base, 0)
            cohesion = cohesion + soil.cohesion_gradient * depth * (layer == index)
    return cohesion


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
