"""Bearing capacity, sliding and flotation of a footing on its site (group I)."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from geocore.base import Check, Real, Step, not_checked, require, warn
from geocore.common import WATER_UNIT_WEIGHT
from geocore.foundations.actions import eccentricity
from geocore.foundations.bearing.case import BearingCase
from geocore.foundations.bearing.code_table import CLAUSES, GREATEST_ANGLE, by_strength
from geocore.foundations.bearing.safety import GAMMA_C
from geocore.foundations.bearing.sliding import SlidingResistance, sliding_resistance
from geocore.foundations.combinations import require_part

from .footing import Footing
from .weak_ground import WeakGround, layer_conditions, renamed

FAVOURABLE = 0.9
"""The load factor on a weight that holds the footing in place."""
_SURELY_PERMANENT = 0.5
"""The share of a building's load that is taken for permanent without being told."""
_RAFT = 6.0
"""Metres. Where the basement's width is not given, a base this wide is taken to be its whole floor."""
_UNKNOWN = {"friction_angle": GREATEST_ANGLE, "cohesion": 1e4}
"""Keeps the arithmetic finite where R is given and a strength is not. No check or result rests on it."""


class StabilityChecks:
    """Capacity is the lesser of that on the bearing layer alone and that on the mean to one width down."""

    def __init__(self, footing: Footing, width: Real, length: Real | None) -> None:
        self.footing, self.width, self.length = footing, width, length
        require_part(footing.permanent_load, footing.load)
        site, depth, factor, layer = footing.site, footing.depth, footing.load_factor, footing.bearing_layer
        self.long = 1.0 if length is None else length
        self.area = width * self.long
        side = width if length is None else np.minimum(width, length)
        self.heights = site.heights(depth, depth + side)
        strength, lacking = site.ultimate, np.isnan(sum(site.ultimate.values()))
        if footing.resistance is not None:
            strength = {name: np.where(lacking, _UNKNOWN[name], column) for name, column in strength.items()}
        self.known = ~lacking[layer]
        self.friction, self.cohesion = site.strength(strength, self.heights)
        self._weight_warnings = site.ground.need_weights(np.asarray(depth + side))
        self.below = site.unit_weight(depth, depth + side, ultimate=True)
        self.above = site.unit_weight(0, depth, ultimate=True)
        basement = footing.basement
        floor = basement.floor_thickness * basement.floor_unit_weight / self.above.value
        self.embedment = np.minimum(np.maximum(basement.soil_under_floor(depth), 0) + floor, depth)
        self.own_strength = strength["friction_angle"][layer], strength["cohesion"][layer]
        self.undrained = self.own_strength[0] == 0
        self.gamma_c = layer_conditions(site, layer, self.undrained)

        self.upright = footing.ultimate_total(self.area)
        across = width - 2 * eccentricity(factor * footing.moments[0], self.upright, width, "moment_width")
        along = self.long - 2 * eccentricity(
            factor * footing.moments[1], self.upright, self.long, "moment_length"
        )
        case = BearingCase(
            least_side=side,
            across=across,
            along=along,
            strip=length is None,
            depth=self.embedment,
            friction_angle=np.minimum(self.own_strength[0], GREATEST_ANGLE),
            cohesion=self.own_strength[1],
            unit_weight=self.below.value,
            surcharge=self.above.value * self.embedment,
            load=self.upright,
            horizontal_across=factor * footing.horizontal_width,
            horizontal_along=factor * footing.horizontal_length,
        )
        alone = by_strength(case, footing.code)
        pressure, self._bearing = alone.pressure, alone
        self.on_mean = False
        self.layered = np.count_nonzero(self.heights, axis=-1) > 1
        if self.layered.any():
            angle = np.minimum(self.friction.value, GREATEST_ANGLE)
            mean = by_strength(
                case._replace(friction_angle=angle, cohesion=self.cohesion.value), footing.code
            )
            governs = (mean.pressure < pressure * (1 - 1e-9)) & (self.heights @ lacking == 0)
            pressure = np.where(governs, mean.pressure, pressure)[()]
            if np.all(governs):  # only the working of one case reads these
                self.on_mean, self._bearing = True, mean
        self.applies = alone.holds
        self.load = self.upright + factor * footing.floor_load * self.area
        self.force = pressure * across * along
        self.capacity = self.gamma_c * self.force / footing.gamma_n
        self._case = case
        self.uplift, self.holding = footing.uplift(self.area), FAVOURABLE * footing.least_total(self.area)
        # Water that the footing and its backfill outweigh on their own calls for no check.
        self.may_float = (
            self.uplift > FAVOURABLE * footing.fill_unit_weight * footing.sure_fill_height * self.area
        )
        self.weak = WeakGround(footing, case, self.load, self.capacity)

    @cached_property
    def sliding(self) -> SlidingResistance | None:
        footing = self.footing
        horizontal = footing.load_factor * np.hypot(footing.horizontal_width, footing.horizontal_length)
        if not np.any(horizontal * self.known):
            return None
        return sliding_resistance.as_part(
            load=np.maximum(self.holding, 1e-9),
            horizontal_load=horizontal,
            friction_angle=self.own_strength[0],
            cohesion=self.own_strength[1],
            width=self.width,
            length=self.length,
            uplift=np.minimum(self.uplift, self.holding * (1 - 1e-9)),  # past this, flotation fails
            gamma_c=self.gamma_c,
            gamma_n=footing.gamma_n,
            code=footing.code,
        )

    @cached_property
    def capacity_checks(self) -> tuple[Check, ...]:
        require(self.capacity > 0, "layers", "The soil under the base has no strength and no surcharge.")
        clause = CLAUSES[self.footing.code][0]
        capacity = Check("Bearing capacity", "F <= N_d", self.load, self.capacity, "kN", clause, self.known)
        return capacity, *self.weak.checks

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        checks = list(self.capacity_checks)
        if self.sliding:
            checks += (
                replace(check, applies=(check.demand > 0) & self.known) for check in self.sliding.checks
            )
        if np.any(self.may_float):
            checks.append(
                Check("Flotation", "U <= G", self.uplift, self.holding, "kN", applies=self.may_float)
            )
        return tuple(checks)

    @property
    def known_capacity(self) -> Any:
        if np.all(self.known):
            return self.capacity
        return np.ma.masked_array(self.capacity, ~self.known) if np.any(self.known) else None

    @property
    def unchecked(self) -> tuple[str, ...]:
        share = self.uplift / np.maximum(self.holding, 1e-9)
        footing = self.footing
        sliding = not_checked(
            ~self.known & ((footing.horizontal_width != 0) | (footing.horizontal_length != 0)),
            "Sliding is not checked: give φ and c of the soil under the base.",
        )
        return (
            self.weak.unchecked
            + sliding
            + not_checked(
                self.footing.permanent_load is None
                and self.may_float & (share > _SURELY_PERMANENT) & (share <= 1),
                "Flotation holds only if most of the load is permanent: give permanent_load.",
            )
            + self._floor_lifts
        )

    @property
    def _floor_lifts(self) -> tuple[str, ...]:
        """Flotation is that of the base alone, which is the whole basement only if it is a raft."""
        footing, basement = self.footing, self.footing.basement
        if footing.water_depth is None or not np.any(basement.depth):
            return ()
        side = self.width if self.length is None else np.minimum(self.width, self.length)
        is_raft = side >= (_RAFT if basement.width is None else basement.width)
        head = basement.depth + basement.floor_thickness - footing.water_depth
        weight = FAVOURABLE * basement.floor_thickness * basement.floor_unit_weight
        return not_checked(
            (basement.depth > 0) & np.logical_not(is_raft) & (WATER_UNIT_WEIGHT * head > weight + 1e-9),
            "The water stands {head} m above the underside of the basement floor, and would lift it. Check the whole "
            "basement as one raft, or give a floor_thickness that outweighs the water, or the drained water_depth.",
            head=head,
        )

    @property
    def least_load_omitted(self) -> tuple[str, ...]:
        """A permanent part with no factors of its own does not meet the moment."""
        footing = self.footing
        if footing.permanent_load is None:
            return ()
        tipping = np.maximum(np.abs(footing.moments[0]) / self.width, np.abs(footing.moments[1]) / self.long)
        return not_checked(
            footing.load_factor * tipping > np.maximum(self.holding - self.uplift, 0) / 3,
            "The moment is not checked with the permanent load alone, and could tip the footing: give "
            "permanent_factor and variable_factor.",
        )

    @property
    def warnings(self) -> tuple[str, ...]:
        site = self.footing.site
        derived = (self.heights > 0) & site.derived & site.tested
        warnings = self._weight_warnings + warn(
            derived.any(axis=-1) & self.known,
            "{place} has no φ and c for capacity, so they come from the code's factors for tabulated values.",
            place=site.places[derived.argmax(axis=-1)],
        )
        warnings += warn(
            self.known & self.layered & (self.load > 0.7 * self.capacity),
            "The ground is not uniform to one width below the base, as the bearing formula assumes, and over 70% "
            "of its capacity is used. Check it on slip surfaces as well.",
        )
        warnings += self.sliding.warnings if self.sliding else ()
        return warnings + warn(
            np.logical_not(self.applies) & self.known,
            "The load is too inclined for the bearing formula, so the capacity is that at the limiting inclination.",
        )

    def explain_capacity(self) -> Iterator[Step]:
        footing, case, site = self.footing, self._case, self.footing.site
        yield Step("Bearing capacity")
        fill = "d" if footing.fill_depth is None else "d_f"
        own = "γ_f * N" if footing.ultimate_load is None else "N_I"
        yield Step(
            "Design load at the base", f"F_v = {own} + γ_f * γ_mt * {fill} * b * l", self.upright, "kN"
        )
        floor = " + γ_f * q_f * b * l" if footing.floor_load else ""
        yield Step("Load to be carried", f"F = F_v{floor}", self.load, "kN")
        if self.known and (site.derived & (self.heights > 0)).any():
            yield Step("Strength that is not given for capacity is c / 1.5 and φ / 1.15, or φ / 1.1 in sand")
        if self.on_mean:
            yield Step("The mean of the layers to one width below the base governs")
            yield self.friction.step("Design friction angle", "φ_I", "deg")
            yield self.cohesion.step("Design cohesion", "c_I", "kPa")
        elif self.known:
            yield Step("Design friction angle", "φ_I", case.friction_angle, "deg")
            yield Step("Design cohesion", "c_I", case.cohesion, "kPa")
        yield self.below.step("Unit weight below the base", "γ", "kN/m3")
        yield self.above.step("Unit weight above the base", "γ'", "kN/m3")
        inside = "min(d - d_b - h_cf + h_cf * γ_cf / γ', d)" if footing.basement_depth else "d"
        given = {"d_b": footing.basement_depth}
        yield Step("Surcharge at the base level", f"q_0 = γ' * {inside}", case.surcharge, "kPa", given=given)
        for label, side, moment, value in (
            ("Effective width", "b", footing.moments[0], case.across),
            ("Effective length", "l", footing.moments[1], case.along),
        ):
            shift = f" - 2 * γ_f * abs(M_{side}) / F_v" if moment else ""
            yield Step(label, f"{side}' = {side}{shift}", value, "m")
        if horizontal := np.hypot(case.horizontal_across, case.horizontal_along):
            yield Step("Horizontal load", "H = γ_f * sqrt(H_b^2 + H_l^2)", horizontal, "kN")
        if self.known:
            yield from renamed(self._bearing.explain(), {"N": "F_v", "q": "q_0"})
            yield Step("Ultimate vertical force", "N_u = p_u * b' * l'", self.force, "kN")
            yield Step(GAMMA_C.label, "γ_c", self.gamma_c)
            yield Step("Design capacity", "N_d = γ_c * N_u / γ_n", self.capacity, "kN")
        yield from self.weak.explain()

    def explain(self) -> Iterator[Step]:
        footing, site = self.footing, self.footing.site
        yield from self.explain_capacity()
        fill, given = "d" if footing.fill_depth is None else "d_f", {"d_b": footing.basement_depth}
        if self.may_float or self.sliding:
            yield Step("Flotation" if self.may_float else "Sliding")
            load = "N" if footing.permanent_load is None else "N_g"
            fill = "(d - d_b)" if footing.fill_depth is None and footing.basement_depth else fill
            equation = f"G = {FAVOURABLE} * ({load} + γ_mt * {fill} * b * l)"
            yield Step("Least load at the base", equation, self.holding, "kN", given=given)
            if self.uplift:
                equation = f"U = {WATER_UNIT_WEIGHT:g} * (d - d_w) * b * l"
                yield Step(
                    "Uplift of water on the base", equation, self.uplift, "kN", given={"d_w": site.water}
                )
        if self.sliding:
            yield from [Step("Sliding")] * bool(self.may_float)
            yield Step("Vertical load", "N = G", self.holding, "kN")
            yield from self.sliding.working
