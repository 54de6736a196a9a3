"""Capacity, sliding, overturning and flotation under real combinations of loads, with the worst named."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from geocore.base import Check, Phrase, Real, Step, not_checked
from geocore.foundations.combinations import (
    LATERAL,
    NO_LEVER,
    listed,
    lists_no_moment,
    pick,
    require_for_own_factors,
    require_part,
    service_load_lacking,
    worst_of,
)

from .footing import Footing, base_moment
from .stability import FAVOURABLE, StabilityChecks


class DesignLoads(NamedTuple):
    """`load` is without the footing, whose weight takes `weight_factor`. `lateral` runs as `LATERAL` does."""

    name: str
    load: Real
    weight_factor: Real
    lateral: tuple[Real, ...]
    is_least: bool
    formula: str = ""
    lateral_factor: Real | None = None


def is_combined(footing: Footing) -> bool:
    return any(
        one is not None for one in (footing.combinations, footing.permanent_factor, footing.variable_factor)
    )


def design_loads(footing: Footing, *, strip: bool) -> list[DesignLoads]:
    """Moments and horizontal loads are taken at the greater factor, with the greatest and the least load."""
    has_parts = footing.permanent_factor is not None or footing.variable_factor is not None
    if has_parts:
        require_for_own_factors(footing.permanent_load, footing.ultimate_load)
    require_part(footing.permanent_load, footing.load)
    permanent = footing.load if footing.permanent_load is None else footing.permanent_load
    on_permanent, on_variable = (
        footing.load_factor if one is None else one
        for one in (footing.permanent_factor, footing.variable_factor)
    )
    factor = np.maximum(on_permanent, on_variable)
    lateral = tuple(
        factor * one for one in (*footing.moments, footing.horizontal_width, footing.horizontal_length)
    )
    greatest, formula = footing.ultimate_load, "N_I"
    lasting = "N" if footing.permanent_load is None else "N_g"
    if greatest is None:
        greatest = on_permanent * permanent + on_variable * (footing.load - permanent)
        symbols = ["γ_f" if one is None else symbol for one, symbol in
                   ((footing.permanent_factor, "γ_fg"), (footing.variable_factor, "γ_fq"))]  # fmt: skip
        formula = f"{symbols[0]} * N_g + {symbols[1]} * (N - N_g)" if has_parts else "γ_f * N"
    found = [
        DesignLoads(Phrase("the greatest load"), greatest, on_permanent, lateral, False, formula, factor),
        DesignLoads(
            Phrase("the least load with the greatest moment"),
            FAVOURABLE * permanent,
            FAVOURABLE,
            lateral,
            True,
            f"{FAVOURABLE} * {lasting}",
            factor,
        ),
    ]
    for row in listed(footing.combinations, strip=strip):
        moments, forces = row.lateral[:2], row.lateral[2:]
        about_base = (
            base_moment(*pair, footing.horizontal_height) for pair in zip(moments, forces, strict=True)
        )
        lateral = (*about_base, *forces)
        found += [
            DesignLoads(row.name, row.load, on_permanent, lateral, False),
            DesignLoads(row.name, row.load, FAVOURABLE, lateral, True),
        ]
    return found


class _Under:
    """The checks under one combination. The least loads count the uplift of water, and the greatest do not."""

    def __init__(self, footing: Footing, width: Real, length: Real | None, loads: DesignLoads) -> None:
        self.footing, self.loads = footing, loads
        self.sides = width, 1.0 if length is None else length
        self.area = area = width * self.sides[1]
        self.height = footing.sure_fill_height if loads.is_least else footing.fill_height
        self.weight = loads.weight_factor * footing.fill_unit_weight * self.height * area
        self.uplift = footing.uplift(area) * loads.is_least
        self.net = loads.load + self.weight - self.uplift
        self.tipping = np.maximum(
            *(np.abs(one) / side for one, side in zip(loads.lateral, self.sides, strict=False))
        )
        # Where the base lifts or tips, those checks fail, and the capacity is found for a stand-in and not used.
        self.stands = stands = self.tipping < self.net / 2 * (1 - 1e-12)
        values: dict[str, Any] = {
            name: one * stands for name, one in zip(LATERAL, loads.lateral, strict=True)
        }
        values |= {
            "ultimate_load": np.where(stands, loads.load - self.uplift, 1.0)[()],
            "fill_unit_weight": loads.weight_factor * footing.fill_unit_weight,
            "fill_depth": self.height,
            "floor_load": 0.0 if loads.is_least else footing.floor_load * _floor_factor(footing),
        }
        self.design = replace(footing, **values, load_factor=1.0, horizontal_height=None, permanent_load=0.0)
        vars(self.design)["site"] = footing.site
        self.stability = StabilityChecks(self.design, width, length)

    def checks(self) -> Iterator[tuple[Check, Callable[[], Iterator[Step]]]]:
        part, loads, gamma_n = self.stability, self.loads, self.footing.gamma_n
        for check in part.capacity_checks:
            yield replace(check, applies=check.applies & self.stands), self._capacity_steps
        pressing, horizontal = np.maximum(self.net, 0), np.hypot(loads.lateral[2], loads.lateral[3])
        friction, cohesion = part.own_strength
        resisting = pressing * np.tan(np.radians(friction)) + self.area * cohesion * (self.net > 0)
        sliding = part.gamma_c * resisting / gamma_n

        def sliding_steps() -> Iterator[Step]:
            given = {"φ_I": friction, "c_I": cohesion, "γ_c": part.gamma_c}
            yield Step("Driving force", "F_sa = sqrt(H_bd^2 + H_ld^2)", horizontal, "kN", given=given)
            equation = "F_d = γ_c * (F_n * tan(φ_I) + b * l * c_I) / γ_n" if self.net > 0 else "F_d"
            yield Step("Design resistance to sliding", equation, sliding, "kN", given=given)

        yield (
            Check("Sliding", "F_sa <= F_d", horizontal, sliding, "kN", "", (horizontal > 0) & part.known),
            sliding_steps,
        )
        if loads.is_least:
            condition = "max(abs(M_bd) / b, abs(M_ld) / l) <= max(F_n, 0) / (2 * γ_n)"
            limit = pressing / (2 * gamma_n)
            yield (
                Check("Overturning", condition, self.tipping, limit, "kN", "", self.tipping > 0),
                lambda: iter(()),
            )
            lifting, holding = (
                self.uplift + np.maximum(-loads.load, 0),
                self.weight + np.maximum(loads.load, 0),
            )
            condition = "U + max(-N_c, 0) <= W + max(N_c, 0)"
            applies = (loads.load < 0) | (self.uplift > self.weight)
            yield Check("Flotation", condition, lifting, holding, "kN", "", applies), lambda: iter(())

    def load_steps(self) -> Iterator[Step]:
        loads, footing = self.loads, self.footing
        yield Step(
            "Design vertical load", f"N_c = {loads.formula}" if loads.formula else "N_c", loads.load, "kN"
        )
        given = {"γ_W": loads.weight_factor, "d_f": self.height}
        equation = "W = γ_W * γ_mt * d_f * b * l"
        yield Step("Weight of the footing and its backfill", equation, self.weight, "kN", given=given)
        yield Step("Uplift of water on the base", "U", self.uplift, "kN")
        yield Step("Load at the base", "F_n = N_c + W - U", self.net, "kN")
        service = (*footing.moments, footing.horizontal_width, footing.horizontal_length)
        for spec, value, own in zip(LATERAL.values(), loads.lateral, service, strict=True):
            formula = f" = γ_h * {spec.symbol}" if loads.formula and value else ""
            given = {"γ_h": loads.lateral_factor or 1.0, spec.symbol: own}
            yield Step(spec.label, f"{spec.symbol}d{formula}", value, spec.unit, given=given)

    def _capacity_steps(self) -> Iterator[Step]:
        design = self.design
        given = {spec.symbol: getattr(design, name) for name, spec in LATERAL.items()}
        given |= {"γ_f": 1.0, "N_I": design.ultimate_load, "γ_mt": design.fill_unit_weight}
        given |= {"d_f": self.height, "q_f": design.floor_load}
        return (replace(step, given=given | dict(step.given)) for step in self.stability.explain_capacity())


def _floor_factor(footing: Footing) -> Real:
    return footing.load_factor if footing.variable_factor is None else footing.variable_factor


class CombinedChecks:
    """In place of `StabilityChecks`, where the loads have factors of their own or a table of combinations."""

    def __init__(self, footing: Footing, width: Real, length: Real | None) -> None:
        self.footing, self._size = footing, (width, length)
        self._under = [
            _Under(footing, width, length, one) for one in design_loads(footing, strip=length is None)
        ]
        made: dict[str, list[tuple[Check, int, Callable[[], Iterator[Step]]]]] = {}
        for at, under in enumerate(self._under):
            for check, steps in under.checks():
                made.setdefault(check.label, []).append((check, at, steps))
        self._worst = []
        for number, tried in enumerate(made.values(), 1):
            check, index = worst_of([one[0] for one in tried])
            if np.any(check.applies):
                self._worst.append((replace(check, condition=f"E_d{number} <= R_d{number}"), tried, index))
        self.checks = tuple(check for check, _, _ in self._worst)

    @cached_property
    def combination(self) -> Any:
        """The name of the one that governs these checks."""
        names = np.empty(len(self._under), dtype=object)
        names[:] = [under.loads.name for under in self._under]
        if not self._worst:
            return names[0]
        shares = np.broadcast_arrays(
            *(np.where(check.applies, check.utilisation, -1) for check in self.checks)
        )
        which = np.broadcast_arrays(
            *(np.array([one[1] for one in tried])[at] for _, tried, at in self._worst)
        )
        return names[pick(which, np.argmax(shares, axis=0))]

    @property
    def known_capacity(self) -> Any:
        """Under the combination that uses most of it; 0 where none stands."""
        check = next((one for one in self.checks if one.label == "Bearing capacity"), None)
        capacity = 0.0 if check is None else np.where(check.applies, check.limit, 0.0)[()]
        known = self._under[0].stability.known
        if np.all(known):
            return capacity
        return np.ma.masked_array(capacity + 0 * known, ~known) if np.any(known) else None

    @property
    def unchecked(self) -> tuple[str, ...]:
        footing, rows = self.footing, self.footing.combinations
        plain = StabilityChecks(
            replace(footing, moment_width=0.0, moment_length=0.0, horizontal_height=None), *self._size
        )
        parts = (plain, *(under.stability for under in self._under))
        unchecked = tuple(text for one in parts for text in one.unchecked) + not_checked(
            footing.horizontal_height is None and lists_no_moment(rows), NO_LEVER
        )
        for name, service in zip(LATERAL, footing.moments, strict=False):
            unchecked += not_checked(
                rows is not None and any(rows.cells(name)) and service == 0,
                "Only combinations has {name}, so the edge pressure and the tilt are not checked under it: give "
                "its service value too.",
                name=name,
            )
        return unchecked + service_load_lacking(rows, footing.load)

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(text for under in self._under for text in under.stability.warnings)

    def explain(self) -> Iterator[Step]:
        shown = None
        for check, tried, index in self._worst:
            own, at, steps = tried[int(index)]
            under, label = self._under[at], Phrase(check.label)
            yield Step(Phrase("{check}: the worst combination", check=label), "", under.loads.name)
            if shown is None or shown[0] != at:
                yield from under.load_steps()
            if shown != (at, steps):
                yield from steps()
            shown = at, steps
            for name, ours, theirs, value in zip(
                (Phrase("Design effect"), Phrase("Design limit")),
                check.condition.split(" <= "),
                own.condition.split(" <= "),
                (check.demand, check.limit),
                strict=True,
            ):
                yield Step(name, f"{ours} = {theirs}", value, check.unit)


def stability_checks(footing: Footing, width: Real, length: Real | None) -> StabilityChecks | CombinedChecks:
    return (CombinedChecks if is_combined(footing) else StabilityChecks)(footing, width, length)
