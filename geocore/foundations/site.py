"""Layered ground with the strength of each layer, and the averages that the codes take over it."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from geocore.base import Array, InputError, Real, Step, Table, require
from geocore.common import COHESION, FRICTION_ANGLE
from geocore.foundations.working_conditions import GAMMA_C1, GAMMA_C2
from geocore.ground import DEEP, LAYERS, PROPERTIES, Ground, columns
from geocore.ground.collapsible import COLLAPSE
from geocore.ground.columns import CLAYEY
from geocore.ground.problem_soils import SOFT, named

from .working_conditions import working_conditions

_SERVICE = "The design value for deformation checks (group II)."
SITE_LAYERS = LAYERS.but(
    optional={
        **LAYERS.optional,
        "friction_angle": FRICTION_ANGLE.but(note=_SERVICE),
        "cohesion": COHESION.but(note=_SERVICE),
        **columns("soil", "liquidity_index", "saturated", "loose", "tested"),
        **columns("unit_weight_ultimate", "friction_angle_ultimate", "cohesion_ultimate", "poisson_ratio"),
        "gamma_c1": GAMMA_C1.but(otherwise="by the soil type"),
        "gamma_c2": GAMMA_C2.but(otherwise="by the soil type"),
        **COLLAPSE,
        "undrained_strength": PROPERTIES["undrained_strength"].but(
            note="The design value for capacity. Soft saturated clay needs it."
        ),
        **columns("saturated_unit_weight"),
    }
)

# SP 22.13330.2016, table 5.10. The lower end of each range gives the greater tilt.
_POISSON = {"coarse_soil": 0.27, "loam": 0.35}
_POISSON_OF_CLAY = ((0, 0.2), (0.25, 0.3), (np.inf, 0.38))
_SOFT_MODULUS, _SOFT_FRICTION = 7.0, 20.0
"""MPa and degrees. With no liquidity index, soil under both is taken for soft clay."""


class Mean(NamedTuple):
    """A mean weighted by thickness, one a case, with its terms for the working."""

    value: Real
    values: Array
    heights: Array

    def step(self, label: str, symbol: str, unit: str) -> Step:
        counted = self.heights > 0
        if len(set(self.values[counted].tolist())) < 2:
            return Step(label, symbol, self.value, unit)
        term = f"{symbol[0]}_i"
        given = {term: self.values[counted], "h_i": self.heights[counted]}
        return Step(label, f"{symbol} = sum({term} * h_i) / sum(h_i)", self.value, unit, given=given)


class Site:
    """One borehole under one water table a case. Depths run from the surface, and may be arrays of cases.

    Where a result has a value for each layer, the layers run along its last axis.
    """

    def __init__(self, layers: Table, water_depth: Real | None) -> None:
        self.layers, self.ground = layers, Ground(layers, water_depth)
        self.water: Real = DEEP if water_depth is None else water_depth
        self.soils: list[str | None] = layers.cells("soil")
        self.tested = layers.numbers("tested") == 1
        self.service = {name: layers.numbers(name) for name in ("friction_angle", "cohesion")}
        # Each layer as its dry part and its wet part, either of which may be empty.
        tops, bottoms = self.ground.tops, self.ground.bottoms
        levels = np.minimum(np.maximum(per_layer(self.water), tops), bottoms)
        self._part_tops, self._part_bottoms = levels.repeat(2, axis=-1), levels.repeat(2, axis=-1)
        self._part_tops[..., ::2], self._part_bottoms[..., 1::2] = tops, bottoms
        self._part_weights = np.ravel([self.ground.dry, self.ground.wet], order="F")

    @cached_property
    def places(self) -> NDArray[Any]:
        """Where the user will find each layer, for messages about many cases."""
        return np.array([self.layers.place(layer) for layer in range(len(self.layers))], dtype=object)

    @cached_property
    def is_classified(self) -> Any:
        return np.array([soil is not None for soil in self.soils]) | ~np.isnan(
            self.layers.numbers("gamma_c1")
        )

    @cached_property
    def is_soft_clay(self) -> Any:
        """Loam or clay past the stiff-plastic state, or liquid sandy loam: all but saturated, and slow to drain."""
        index, modulus = map(self.layers.numbers, ("liquidity_index", "modulus"))
        is_clay = np.array([soil in ("loam", "clay") for soil in self.soils])
        unnamed = np.array([soil is None for soil in self.soils])
        weak = (modulus <= _SOFT_MODULUS) & (self.service["friction_angle"] < _SOFT_FRICTION)
        is_liquid = np.array([soil == "sandy_loam" for soil in self.soils]) & (index > 1)
        soft = np.where(np.isnan(index), weak | named(self.layers, SOFT), index > 0.5)
        return ((is_clay | unnamed) & soft) | is_liquid

    @cached_property
    def is_described(self) -> Any:
        """The layers that have all that their design resistance needs."""
        index, saturated = self.layers.numbers("liquidity_index"), self.layers.numbers("saturated")
        needed = [
            index[at] if soil in CLAYEY else saturated[at] if soil == "silty_sand" else 0
            for at, soil in enumerate(self.soils)
        ]
        return ~np.isnan(sum(self.service.values()) + np.array(needed)) & self.is_weighed

    @cached_property
    def is_weighed(self) -> Any:
        """The layers that have the unit weights for where they lie, as all those above them do."""
        ground, water = self.ground, per_layer(self.water)
        lacks_wet = ~(ground.buoyant | ground.aquiclude) & (ground.bottoms > water) & (water < DEEP)
        lacks_dry = np.isnan(self.layers.numbers("unit_weight")) & ((ground.tops < water) | ground.aquiclude)
        return np.cumsum(lacks_wet | lacks_dry, axis=-1) == 0

    @cached_property
    def ultimate(self) -> dict[str, Array]:
        """Group I strength. Where it is not given, the factors of SP 22, appendix A, give it."""
        sandy = np.array([soil is not None and soil.endswith("_sand") for soil in self.soils])
        factors: dict[str, Real] = {"friction_angle": np.where(sandy, 1.1, 1.15), "cohesion": 1.5}
        given = {name: self.layers.numbers(f"{name}_ultimate") for name in factors}
        return {
            name: np.where(np.isnan(given[name]), self.service[name] / factor, given[name])
            for name, factor in factors.items()
        }

    @cached_property
    def derived(self) -> NDArray[np.bool_]:
        """The layers whose group I strength is not given in full."""
        return np.isnan(
            self.layers.numbers("friction_angle_ultimate") + self.layers.numbers("cohesion_ultimate")
        )

    @cached_property
    def poisson_ratios(self) -> Array:
        return poisson_ratios(self.layers)

    def heights(self, top: Real, bottom: Real) -> Array:
        """How much of each layer lies between two depths. Layers run along the last axis."""
        return _overlap(self.ground.tops, self.ground.bottoms, top, bottom)

    def strength(self, values: Mapping[str, Array], heights: Array) -> tuple[Mean, Mean]:
        """The mean friction angle and cohesion."""
        self.need(values, heights > 0, "the layer bears the footing")
        friction, cohesion = (_mean(np.fmax(column, 0), heights) for column in values.values())
        return friction, cohesion

    def unit_weight(self, top: Real, bottom: Real, *, ultimate: bool = False) -> Mean:
        """Submerged where under water. With no thickness, that of the soil at the surface."""
        weights = self._part_weights
        if ultimate and "unit_weight_ultimate" in self.layers:
            change = np.nan_to_num(self.layers.numbers("unit_weight_ultimate") - self.ground.dry)
            weights = np.maximum(weights + change.repeat(2), 0.1)
        heights = _overlap(self._part_tops, self._part_bottoms, top, np.maximum(bottom, 1e-6))
        return _mean(weights, heights)

    def weight_above(self, layers: NDArray[np.intp]) -> Array:
        """The mean unit weight down to the top of each of these layers, none of which is the first."""
        weights = ((self._part_bottoms - self._part_tops) * self._part_weights).cumsum(axis=-1)
        return np.asarray(weights[..., 2 * layers - 1] / self.ground.tops[layers])

    def need(self, values: Mapping[str, Array], used: NDArray[np.bool_], reason: str) -> None:
        """Refuse the cases that use a layer whose value is missing."""
        for name, column in values.items():
            if (missing := used & np.isnan(column)).any():
                message, place = (
                    "{place}: {name} is missing, and {reason}.",
                    self.places[missing.argmax(axis=-1)],
                )
                require(~missing.any(axis=-1), "layers", message, place=place, name=name, reason=reason)

    def conditions(self, used: NDArray[np.bool_], length_to_height: Real | None) -> Array:
        """γc1 and γc2, along the first axis, of the layers that each case uses: their own, else the table's, else 1."""
        factors = np.ones((2, *used.shape))
        for layer in np.flatnonzero(used.reshape(-1, used.shape[-1]).any(axis=0)).tolist():
            own = [self.layers.cells(name)[layer] for name in ("gamma_c1", "gamma_c2")]
            # Soil that the water table reaches is saturated, whatever it was when it was sampled.
            wet = np.less(self.water, self.ground.bottoms[layer])
            for soaked in (True, False) if self.soils[layer] and not all(own) else ():
                if (cases := used[..., layer] & (wet == soaked)).any():
                    for at, found in enumerate(self._tabulated(layer, cases, length_to_height, soaked)):
                        factors[at, ..., layer] = np.where(cases, found, factors[at, ..., layer])
            for at in (at for at in (0, 1) if own[at]):
                factors[at, ..., layer] = own[at]
        return factors

    def _tabulated(
        self, layer: int, cases: Any, length_to_height: Real | None, soaked: bool
    ) -> tuple[Real, Real]:
        index, saturated, loose = (
            self.layers.cells(name)[layer] for name in ("liquidity_index", "saturated", "loose")
        )
        try:
            return working_conditions(
                str(self.soils[layer]), index, length_to_height, soaked or saturated, bool(loose)
            )
        except InputError as error:
            require(~cases, "layers", "{place}: {error}", place=self.layers.place(layer), error=error)
            raise


def per_layer(value: Any) -> Any:
    """A value of each case, set against an axis of layers."""
    return value if value is None else np.asarray(value)[..., None]


def averaging_depth(width: Real) -> Real:
    """How far below the base the soil counts for R: SP 22.13330.2016, 5.6.10."""
    return np.minimum(width / 2, 4 + 0.1 * width)


def _overlap(tops: Array, bottoms: Array, top: Real, bottom: Real) -> Array:
    heights = np.minimum(per_layer(bottom), bottoms) - np.maximum(per_layer(top), tops)
    return np.where(heights > 1e-9, heights, 0.0)


def _mean(values: Array, heights: Array) -> Mean:
    return Mean(heights @ values / heights.sum(axis=-1), values, heights)


def poisson_ratios(layers: Table) -> Array:
    """NaN where neither the ratio nor the soil type is known."""
    given = layers.numbers("poisson_ratio")
    tabulated = map(_tabulated_poisson_ratio, layers.cells("soil"), layers.cells("liquidity_index"))
    return np.where(np.isnan(given), list(tabulated), given)


def _tabulated_poisson_ratio(soil: str | None, liquidity_index: float | None) -> float:
    if soil is None or (soil == "clay" and liquidity_index is None):
        return np.nan
    if soil == "clay" and liquidity_index is not None:
        return next(ratio for limit, ratio in _POISSON_OF_CLAY if round(liquidity_index, 9) <= limit)
    return _POISSON.get(soil, 0.3)
