"""A footing on a site, all but its size: the inputs that `footing_check` and `footing_size` share."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any

import numpy as np

from geocore import groups
from geocore.base import InputError, Inputs, Number, Real, Step, Table, not_checked, warn
from geocore.common import CODE, DEPTH, WATER_DEPTH, WATER_UNIT_WEIGHT
from geocore.declaring.guards import at_most
from geocore.foundations import actions
from geocore.foundations.basement import Basement
from geocore.foundations.bearing import design_resistance
from geocore.foundations.bearing.base_pressure import CONTACT
from geocore.foundations.bearing.safety import GAMMA_N
from geocore.foundations.combinations import COMBINATIONS, NO_LEVER
from geocore.foundations.settlement import layer_summation
from geocore.foundations.settlement.added_stress import NEIGHBOURS
from geocore.foundations.settlement.limits import STRUCTURE, STRUCTURE_HEIGHT, TILT_LIMIT, limit_deformations
from geocore.foundations.site import SITE_LAYERS, Site
from geocore.foundations.working_conditions import LENGTH_TO_HEIGHT

_LEVER = "Its moment about the base is added only if horizontal_height is given."
_BY_STRUCTURE = "by the type of structure"
FILL_DEPTH = DEPTH.but(
    label="Mean height of footing and backfill",
    symbol="d_f",
    note="Less than the founding depth inside a basement, or 0 if the load has their weight.",
    otherwise="the founding depth",
)
_LOAD_FACTOR = Number(
    "Mean load factor",
    "γ_f",
    minimum=1,
    maximum=2,
    note="Turns service loads into those for capacity (group I).",
)
_ULTIMATE_LOAD = actions.LOAD.but(
    label="Vertical load for capacity",
    symbol="N_I",
    note="Group I, without the footing and its backfill.",
    otherwise="the load times the load factor",
)
HORIZONTAL_HEIGHT = Number(
    "Height of the horizontal loads",
    "h_H",
    "m",
    minimum=0,
    maximum=200,
    note="Above the base. Their moments are then added to the given ones, in the worse sense.",
    otherwise="their moments are in the given ones",
)
_PERMANENT_LOAD = actions.LOAD.but(
    label="Permanent part of the load",
    symbol="N_g",
    minimum=0,
    note="It alone holds the footing against flotation and sliding.",
    otherwise="the whole load",
)
_GIVEN_RESISTANCE = design_resistance.RESISTANCE.but(
    above=0,
    maximum=1e6,
    usual=(20, 5000),
    note="Such as R0, or that of treated soil. The checks that need φ and c are then made only where they are given.",
    otherwise="from the strength of the layers",
)
_PERMANENT_FACTOR = _LOAD_FACTOR.but(
    label="Factor on the permanent part",
    symbol="γ_fg",
    note="It needs permanent_load. The least load is then also tried with the greatest moment.",
    otherwise="the mean load factor",
)
_VARIABLE_FACTOR = _PERMANENT_FACTOR.but(label="Factor on the variable part", symbol="γ_fq")
_MOST_VALUES = 40 * layer_summation.VALUES_AT_ONCE

FOUNDING_DEPTH = DEPTH.but(note="From the graded surface, which is the top of the first layer.")
SLAB_THICKNESS = design_resistance.FLOOR_THICKNESS.but(note="")
GROUPS = (
    groups.WATER,  # first come those that a complete verdict needs
    groups.LIMITS,
    groups.LOADS,
    groups.WEIGHTS,
    groups.BASEMENT,
    groups.PIT,
    groups.FACTORS,
)


@dataclass(frozen=True, kw_only=True)
class Footing(Inputs):
    """Every number may be an array of cases. A new input goes last."""

    layers: Annotated[Table, SITE_LAYERS]
    depth: Annotated[Real, FOUNDING_DEPTH]
    load: Annotated[Real, actions.SERVICE_LOAD]
    moment_width: Annotated[Real, actions.MOMENT_WIDTH] = 0.0
    moment_length: Annotated[Real, actions.MOMENT_LENGTH] = 0.0
    horizontal_width: Annotated[Real, actions.HORIZONTAL_WIDTH.but(note=_LEVER)] = 0.0
    horizontal_length: Annotated[Real, actions.HORIZONTAL_LENGTH.but(note=_LEVER)] = 0.0
    water_depth: Annotated[Real | None, WATER_DEPTH] = None
    code: Annotated[str, CODE] = "sp22"
    structure: Annotated[str | None, STRUCTURE] = None
    neighbours: Annotated[Table | None, NEIGHBOURS] = None
    length_to_height: Annotated[Real | None, LENGTH_TO_HEIGHT] = None
    basement_depth: Annotated[Real, design_resistance.BASEMENT_DEPTH] = 0.0
    basement_width: Annotated[Real | None, design_resistance.BASEMENT_WIDTH] = None
    floor_thickness: Annotated[Real, SLAB_THICKNESS] = 0.0
    floor_unit_weight: Annotated[Real, design_resistance.FLOOR_UNIT_WEIGHT] = 22.0
    fill_unit_weight: Annotated[Real, actions.FILL_UNIT_WEIGHT] = 20.0
    fill_depth: Annotated[Real | None, FILL_DEPTH] = None
    floor_load: Annotated[Real, actions.FLOOR_LOAD] = 0.0
    surface_load: Annotated[Real, layer_summation.SURFACE_LOAD] = 0.0
    contact: Annotated[str, CONTACT] = "full"
    settlement_limit: Annotated[Real | None, layer_summation.LIMIT.but(otherwise=_BY_STRUCTURE)] = None
    tilt_limit: Annotated[Real | None, TILT_LIMIT.but(otherwise=_BY_STRUCTURE)] = None
    structure_height: Annotated[Real | None, STRUCTURE_HEIGHT] = None
    load_factor: Annotated[Real, _LOAD_FACTOR] = 1.2
    ultimate_load: Annotated[Real | None, _ULTIMATE_LOAD] = None
    gamma_n: Annotated[Real, GAMMA_N] = 1.15
    pit_width: Annotated[Real | None, layer_summation.PIT_WIDTH] = None
    pit_length: Annotated[Real | None, layer_summation.PIT_LENGTH] = None
    unloading_ratio: Annotated[Real, layer_summation.UNLOADING_RATIO] = 5.0
    horizontal_height: Annotated[Real | None, HORIZONTAL_HEIGHT] = None
    permanent_load: Annotated[Real | None, _PERMANENT_LOAD] = None
    resistance: Annotated[Real | None, _GIVEN_RESISTANCE] = None
    permanent_factor: Annotated[Real | None, _PERMANENT_FACTOR] = None
    variable_factor: Annotated[Real | None, _VARIABLE_FACTOR] = None
    combinations: Annotated[Table | None, COMBINATIONS] = None

    def limit_cases(self, count: int) -> None:
        neighbours = len(self.neighbours or ())
        at_most(
            count,
            _MOST_VALUES
            // ((len(self.layers) + 10) * (1 + 4 * neighbours + 2 * len(self.combinations or ()))),
        )

    @cached_property
    def site(self) -> Site:
        return Site(self.layers, self.water_depth)

    @cached_property
    def bearing_layer(self) -> Any:
        return self.site.ground.layer_at(self.depth)

    @cached_property
    def basement(self) -> Basement:
        basement = Basement(
            self.basement_depth, self.basement_width, self.floor_thickness, self.floor_unit_weight
        )
        basement.require_above(self.depth)
        return basement

    @cached_property
    def moments(self) -> tuple[Real, Real]:
        """About the base, along the width and along the length."""
        return (
            base_moment(self.moment_width, self.horizontal_width, self.horizontal_height),
            base_moment(self.moment_length, self.horizontal_length, self.horizontal_height),
        )

    @cached_property
    def limits(self) -> tuple[Real | None, Real | None]:
        """Of settlement and of tilt."""
        settlement, tilt, _ = self._tabulated_limits
        return (
            settlement if self.settlement_limit is None else self.settlement_limit,
            tilt if self.tilt_limit is None else self.tilt_limit,
        )

    @cached_property
    def _tabulated_limits(self) -> tuple[Any, Any, tuple[str, ...]]:
        if self.structure is None:
            return None, None, ()
        heights, which = [self.structure_height], None
        if "structure_height" in self.arrays:
            distinct, which = np.unique(self.arrays["structure_height"], return_inverse=True)
            heights = distinct.tolist()
        try:
            rows = [
                limit_deformations.as_part(structure=self.structure, code=self.code, structure_height=height)
                for height in heights
            ]
        except InputError as error:  # it is one height's, and must not pass for that of every case
            raise InputError(str(error), error.input) from None
        settlement, tilt = (
            values[0] if which is None or values[0] is None else np.array(values)[which]
            for values in ([row.settlement for row in rows], [row.tilt for row in rows])
        )
        return settlement, tilt, rows[0].warnings

    @property
    def fill_height(self) -> Real:
        return self.depth if self.fill_depth is None else self.fill_depth

    @property
    def sure_fill_height(self) -> Real:
        """Without what a basement takes the place of, unless the user has already left that out."""
        return self.depth - self.basement_depth if self.fill_depth is None else self.fill_depth

    def least_total(self, area: Real) -> Real:
        """The load and the backfill that are sure to be there."""
        load = self.load if self.permanent_load is None else self.permanent_load
        return load + self.fill_unit_weight * self.sure_fill_height * area

    def uplift(self, area: Real) -> Real:
        return WATER_UNIT_WEIGHT * np.maximum(self.depth - self.site.water, 0) * area

    def service_total(self, area: Real) -> Real:
        return self.load + self.fill_unit_weight * self.fill_height * area

    def ultimate_total(self, area: Real) -> Real:
        """The floor load is left out here, since it must not hold the footing down."""
        own = self.load_factor * self.load if self.ultimate_load is None else self.ultimate_load
        return own + self.load_factor * self.fill_unit_weight * self.fill_height * area

    @property
    def no_limit(self) -> tuple[str, ...]:
        return not_checked(
            self.structure is None and self.settlement_limit is None,
            "Settlement is not checked against a limit: give structure or settlement_limit.",
        ) + not_checked(
            self.structure is not None and self.limits[0] is None,
            "The code sets no limit on the settlement of this structure: give settlement_limit.",
        )

    @property
    def unchecked(self) -> tuple[str, ...]:
        # A moment with so short a lever cannot be that of the horizontal load about the base.
        lever = np.maximum(self.sure_fill_height / 4, 1e-9)
        lacks_moment = (np.abs(self.moment_width) < np.abs(self.horizontal_width) * lever) | (
            np.abs(self.moment_length) < np.abs(self.horizontal_length) * lever
        )
        unchecked = self.no_limit + not_checked(self.horizontal_height is None and lacks_moment, NO_LEVER)
        unchecked += not_checked(
            self.water_depth is None and self.basement_depth > 0,
            "The basement is not checked against flotation: give water_depth, a great one if the ground is dry.",
        )
        saturated = self.layers.numbers("saturated") == 1
        return unchecked + not_checked(
            self.water_depth is None and saturated.any(),
            "{place} is saturated, and no groundwater is counted: give water_depth.",
            place=self.layers.place(int(saturated.argmax())),
        )

    @property
    def warnings(self) -> tuple[str, ...]:
        warnings = self.no_limit + warn(
            self.resistance is None and ~self.site.is_classified[self.bearing_layer],
            "{place} has no soil type, so its working-condition factors are the lowest.",
            place=self.site.places[self.bearing_layer],
        )
        warnings += warn(
            self.ultimate_load is not None and self.ultimate_load < self.load,
            "The load for capacity is less than the service load. Are the two swapped?",
        )
        warnings += warn(
            self.horizontal_height is None
            and (self.horizontal_width * self.moment_width != 0)
            | (self.horizontal_length * self.moment_length != 0),
            "The moments are taken as about the base. If they act at the top of the footing, give horizontal_height.",
        )
        return warnings + self._tabulated_limits[2]

    def explain_moments(self) -> Iterator[Step]:
        for side, force, moment in zip(
            "bl", (self.horizontal_width, self.horizontal_length), self.moments, strict=True
        ):
            if force and self.horizontal_height:
                equation = f"M_{side} = abs(M_{side}) + abs(H_{side}) * h_H"
                yield Step("Moment about the base", equation, moment, "kN m")


def base_moment(moment: Real, horizontal: Real, height: Real | None) -> Real:
    """Programs differ on the signs of a moment and a shear, so the two are never taken to offset each other."""
    if height is None:
        return moment
    return np.where(horizontal * height == 0, moment, np.abs(moment) + np.abs(horizontal) * height)[()]
