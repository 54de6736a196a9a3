"""A footing on a site, all but its size: the inputs that `footing_check_ec7` and `footing_size_ec7` share."""

from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any

import numpy as np

from geocore import groups
from geocore.base import Choice, Group, Number, Real, Table, not_checked, require, warn
from geocore.common import COHESION, FRICTION_ANGLE, WATER_DEPTH, WATER_UNIT_WEIGHT
from geocore.eurocode7 import METHOD_GROUP, Method
from geocore.foundations import actions
from geocore.foundations.bearing.annex_d import CONTACT_ANGLE
from geocore.foundations.bearing.design_resistance import BASEMENT_DEPTH
from geocore.foundations.checks.footing import FILL_DEPTH, FOUNDING_DEPTH, HORIZONTAL_HEIGHT
from geocore.foundations.combinations import (
    COMBINATIONS,
    LATERAL,
    NO_LEVER,
    lists_no_moment,
    service_load_lacking,
)
from geocore.foundations.settlement.added_stress import NEIGHBOURS
from geocore.foundations.settlement.layer_summation import LIMIT
from geocore.foundations.settlement.limits import TILT_LIMIT
from geocore.foundations.site import Site
from geocore.ground import LAYERS, PROPERTIES, columns
from geocore.ground.collapsible import COLLAPSE
from geocore.ground.hydrostatic import submerged_weights
from geocore.values.table import Origin

_CHARACTERISTIC = "The characteristic value."
EUROCODE_LAYERS = LAYERS.but(
    optional={
        "submerged_unit_weight": PROPERTIES["submerged_unit_weight"].but(otherwise="the unit weight less 10"),
        "friction_angle": FRICTION_ANGLE.but(note=_CHARACTERISTIC),
        "cohesion": COHESION.but(note=_CHARACTERISTIC),
        "undrained_strength": PROPERTIES["undrained_strength"].but(note=_CHARACTERISTIC),
        **columns("modulus", "name", "soil", "saturated", "liquidity_index", "poisson_ratio"),
        **COLLAPSE,
    },
    ultimate=True,
    most=200,
)
_SET = Choice(
    "Set of factors",
    {"a1": "Set A1, or B of EN 1990", "a2": "Set A2, or C of EN 1990"},
    synonyms={"b": "a1", "str": "a1", "vc1": "a1", "c": "a2", "geo": "a2", "vc3": "a2"},
    otherwise="the row is checked with every set of strengths",
)
EUROCODE_COMBINATIONS = COMBINATIONS.but(optional={**COMBINATIONS.optional, "set": _SET})

_PERMANENT = actions.LOAD.but(
    label="Permanent load",
    symbol="G",
    minimum=0,
    note="Characteristic, without the footing and its backfill. Per metre for a strip.",
)
_VARIABLE = _PERMANENT.but(
    label="Variable load", symbol="Q", minimum=-1e8, usual=None, note="Characteristic. Uplift is negative."
)


def _part(spec: Number, kind: str, letter: str) -> Number:
    return spec.but(label=f"{kind} {spec.label.lower()}", symbol=f"{spec.symbol}{letter}", note="")


_G = {name: _part(spec, "Permanent", "G") for name, spec in LATERAL.items()}
_Q = {name: _part(spec, "Variable", "Q") for name, spec in LATERAL.items()}
_KINDS = ("permanent", "variable")
PARTS = tuple(f"{kind}_{name}" for name in ("load", *LATERAL) for kind in _KINDS)
GROUPS = (
    groups.WATER,
    Group("Loads", f"{' '.join(PARTS)} horizontal_height combinations"),
    groups.WEIGHTS,
    Group("Soil", "contact_friction_angle"),
    groups.LIMITS,
    groups.BASEMENT,
    groups.PIT,
    METHOD_GROUP,
)


@dataclass(frozen=True, kw_only=True)
class EurocodeFooting(Method):
    """Every number may be an array of cases. A new input goes last."""

    layers: Annotated[Table, EUROCODE_LAYERS]
    depth: Annotated[Real, FOUNDING_DEPTH]
    permanent_load: Annotated[Real, _PERMANENT]
    variable_load: Annotated[Real, _VARIABLE] = 0.0
    water_depth: Annotated[Real | None, WATER_DEPTH] = None
    permanent_moment_width: Annotated[Real, _G["moment_width"]] = 0.0
    variable_moment_width: Annotated[Real, _Q["moment_width"]] = 0.0
    permanent_moment_length: Annotated[Real, _G["moment_length"]] = 0.0
    variable_moment_length: Annotated[Real, _Q["moment_length"]] = 0.0
    fill_unit_weight: Annotated[Real, actions.FILL_UNIT_WEIGHT] = 20.0
    permanent_horizontal_width: Annotated[Real, _G["horizontal_width"]] = 0.0
    variable_horizontal_width: Annotated[Real, _Q["horizontal_width"]] = 0.0
    permanent_horizontal_length: Annotated[Real, _G["horizontal_length"]] = 0.0
    variable_horizontal_length: Annotated[Real, _Q["horizontal_length"]] = 0.0
    horizontal_height: Annotated[Real | None, HORIZONTAL_HEIGHT] = None
    combinations: Annotated[Table | None, EUROCODE_COMBINATIONS] = None
    contact_friction_angle: Annotated[Real | None, CONTACT_ANGLE] = None
    settlement_limit: Annotated[Real, LIMIT.but(otherwise="", note="Annex H suggests 50 mm.")] = 50.0
    neighbours: Annotated[Table | None, NEIGHBOURS] = None
    tilt_limit: Annotated[Real | None, TILT_LIMIT.but(otherwise="the tilt is not found")] = None
    basement_depth: Annotated[Real, BASEMENT_DEPTH] = 0.0
    fill_depth: Annotated[Real | None, FILL_DEPTH] = None

    def lateral(self, kind: str) -> list[Real]:
        return [getattr(self, f"{kind}_{name}") for name in LATERAL]

    @cached_property
    def site(self) -> Site:
        """Its weights are effective in every layer, clay included, with hydrostatic water."""
        table = Table(**{**self.layers.columns, "submerged_unit_weight": submerged_weights(self.layers)})
        origin = Origin.of(self.layers)
        return Site(origin.stamp(table) if origin else table, self.water_depth)

    @cached_property
    def service_load(self) -> Real:
        return self.permanent_load + np.maximum(self.variable_load, 0)

    @cached_property
    def fill_height(self) -> Real:
        """Beside a basement no one height is safe both for pressing the ground and for holding the base down."""
        require(
            self.fill_depth is not None or self.basement_depth == 0,
            "fill_depth",
            "With a basement, give fill_depth, the mean height of the footing and of what lies on it.",
        )
        return self.depth if self.fill_depth is None else self.fill_depth

    @cached_property
    def dug_out(self) -> Real:
        """The total stress that the basement takes away. Its floor counts as soil."""
        require(self.basement_depth <= self.depth, "basement_depth", "basement_depth cannot exceed depth.")
        return self._total_stress(self.basement_depth) if np.any(self.basement_depth) else 0.0

    def overburden(self, depth: Real, *, effective: bool) -> Real:
        """On the lower side of the footing."""
        return np.maximum(self._total_stress(depth) - self.dug_out - effective * self.pore_pressure(depth), 0)

    def _total_stress(self, depth: Real) -> Real:
        return self.site.unit_weight(0, depth).value * depth + self.pore_pressure(depth)

    def pore_pressure(self, depth: Real) -> Real:
        return WATER_UNIT_WEIGHT * np.maximum(depth - self.site.water, 0)

    @property
    def unchecked(self) -> tuple[str, ...]:
        lacks_moment: Any = lists_no_moment(self.combinations)
        for side in ("width", "length"):
            for kind in _KINDS:
                moment, force = (getattr(self, f"{kind}_{name}_{side}") for name in ("moment", "horizontal"))
                lacks_moment = lacks_moment | ((force != 0) & (moment == 0))
        saturated = self.layers.numbers("saturated") == 1
        unchecked = service_load_lacking(self.combinations, self.service_load) + not_checked(
            self.horizontal_height is None and lacks_moment, NO_LEVER
        )
        unchecked += not_checked(
            self.water_depth is None and self.basement_depth > 0,
            "The basement is not checked against flotation: give water_depth, a great one if the ground is dry.",
        ) + not_checked(
            self.site.water < self.basement_depth,
            "Water stands above the basement floor, and only this footing is checked against uplift: check the "
            "whole basement as one base.",
        )
        return unchecked + not_checked(
            self.water_depth is None and saturated.any(),
            "{place} is saturated, and no groundwater is counted: give water_depth.",
            place=self.layers.place(int(saturated.argmax())),
        )

    @property
    def warnings(self) -> tuple[str, ...]:
        lateral = [np.abs(one) + np.abs(other) for one, other in zip(*map(self.lateral, _KINDS), strict=True)]
        return warn(
            self.horizontal_height is None and lateral[0] * lateral[2] + lateral[1] * lateral[3] > 0,
            "The moments are taken as about the base. If they act at the top of the footing, give horizontal_height.",
        )
