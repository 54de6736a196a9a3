"""Friction along the shaft, sublayer by sublayer."""

from collections.abc import Iterator

import numpy as np

from geocore.base import Array, Number, Rows, Step, Table, Text, require, warn
from geocore.foundations.site import poisson_ratios
from geocore.piles.inputs import DBN, span
from geocore.piles.installations import INSTALLATIONS, shaft_factor
from geocore.piles.soils import Soils, Sublayers

from .case import Case, lookup_step
from .tables import FRICTION, Lookup, look_up

LOESS_DEPTH = 5.0
"""Metres. Below it, R and f in loess keep their values."""
_COMPACT = {"sandy_loam": 0.5, "loam": 0.5, "clay": 0.6}
SUBLAYERS = Rows(
    "Friction along the shaft",
    {
        "top": Number("Top of the layer", "z_t", "m"),
        "bottom": Number("Base of the layer", "z_b", "m"),
        "soil": Text("Soil type"),
        "friction": Number("Unit friction", "f", "kPa"),
        "factor": Number("Working-condition factor of the shaft", "γ_Rf"),
        "force": Number("Resistance of the shaft", "F_f", "kN"),
    },
)


def table_soil(soils: Soils, layer: int) -> tuple[str | None, float]:
    """Lean, compact sandy loam is read as silty sand."""
    kind, is_lean = soils.kinds[layer], round(soils.plasticity[layer], 9) <= 0.04 and soils.voids[layer] < 0.8
    if kind == "sandy_loam" and is_lean and not soils.collapsible[layer]:
        return "silty_sand", np.nan
    return kind, float(soils.liquidity[layer])


def raised(soils: Soils) -> Array:
    """The notes of table 7.3 on dense sand and on clayey soil with few voids."""
    compact = soils.voids < [_COMPACT.get(kind or "", 0) for kind in soils.kinds]
    return np.where(soils.dense, 1.3, np.where(compact, 1.15, 1.0))


def table_friction(case: Case, columns: Array, parts: Sublayers) -> Lookup:
    depth = parts.middle - case.datum.ravel()[parts.case]
    if case.soils.collapsible.any():
        depth = np.where(case.soils.collapsible[parts.layer], np.minimum(depth, LOESS_DEPTH), depth)
    return look_up(FRICTION.depths, columns, parts.layer, depth)


class Shaft:
    """From `top`, below any soil that drags, down to the tip."""

    def __init__(self, case: Case, top: Array) -> None:
        self.case, soils, pile = case, case.soils, case.pile
        require(
            pile.friction == "table" or pile.code == "dbn",
            "friction",
            "friction = stress is a rule of DBN alone.",
        )
        states = [table_soil(soils, layer) for layer in range(len(soils.kinds))]
        self.factors = np.array(
            [
                shaft_factor(pile.installation, pile.code, kind, state[1])
                for kind, state in zip(soils.kinds, states, strict=True)
            ]
        )
        self.parts = soils.sublayers(top, case.tip)
        self._lookup: Lookup | None = None
        self.friction = self._by_stress(top) if pile.friction == "stress" else self._by_table(top, states)
        self.force = case.section.perimeter * self.parts.total(
            self.factors[self.parts.layer] * self.friction, case.tip
        )

    def _by_table(self, top: Array, states: list[tuple[str | None, float]]) -> Array:
        case, soils = self.case, self.case.soils
        columns = np.array([FRICTION.column(*state) for state in states])
        columns[soils.loose] = np.nan
        for layer, cases in soils.crossed(np.isnan(columns[:, 0]), top, case.tip):
            if soils.collapsible[layer] and np.isnan(soils.liquidity[layer]):
                case.warnings += warn(
                    cases,
                    "{place} is given no friction: its state after soaking needs soil, void_ratio, "
                    "particle_density, liquid_limit and plastic_limit.",
                    place=case.place(layer),
                )
            elif soils.other[layer] or soils.loose[layer] or soils.liquidity[layer] > 1:
                case.warnings += warn(
                    cases,
                    "{place} is given no friction: the code's table has none for it.",
                    place=case.place(layer),
                )
            else:
                name = "liquidity_index" if soils.clayey[layer] else "soil (with liquidity_index, if clayey)"
                case.missing(layer, name, cases, "the shaft passes through the layer")
        case.doubts += warn(
            case.pile.code == "dbn",
            "DBN allows its table of friction only for preliminary design: give friction = stress.",
        )
        self._lookup = table_friction(case, np.nan_to_num(columns), self.parts)
        return self._lookup.value * raised(soils)[self.parts.layer]

    def _by_stress(self, top: Array) -> Array:
        case, soils, parts = self.case, self.case.soils, self.parts
        reason = "the friction is found from the stress"
        values = {name: soils.layers.numbers(name) for name in ("friction_angle", "cohesion")}
        values["poisson_ratio"] = poisson_ratios(soils.layers)
        for name, column in values.items():
            case.need(name, np.where(soils.other, 0, column), top, case.tip, reason)
        for layer, name, cases in soils.unweighed(case.cut, case.tip, case.water):
            case.missing(layer, name, cases, reason)
        idle = soils.other | soils.collapsible
        for layer, cases in soils.crossed(idle, top, case.tip):
            case.warnings += warn(
                cases,
                "{place} is given no friction: the code's table has none for it.",
                place=case.place(layer),
            )
        angle, cohesion, ratio = (
            np.where(idle, 0, np.nan_to_num(column))[parts.layer] for column in values.values()
        )
        stress = soils.stress(case.cut.ravel()[parts.case], parts.middle, case.water.ravel()[parts.case])
        self._terms = {"σ_zg": stress, "ν": ratio, "φ_II": angle, "c_II": cohesion}
        return np.asarray(stress * ratio / (1 - ratio) * np.tan(np.radians(angle)) + cohesion)

    def table(self) -> Table:
        parts, factors = self.parts, self.factors[self.parts.layer]
        return Table(
            top=parts.top,
            bottom=parts.bottom,
            soil=[self.case.soils.describe(layer) for layer in parts.layer.tolist()],
            friction=self.friction,
            factor=factors,
            force=self.case.section.perimeter * factors * self.friction * (parts.bottom - parts.top),
        )

    def steps(self) -> Iterator[Step]:
        case, parts = self.case, self.parts
        for at, layer in enumerate(parts.layer.tolist()):
            label = span(parts.top[at], parts.bottom[at], case.soils.describe(layer))
            if not self.friction[at]:
                yield Step(label, "f", 0.0, "kPa")
            elif self._lookup:
                found = Lookup(*(column[at] for column in self._lookup))
                yield lookup_step(label, "f", found, case.cite("table 7.3"), raised(case.soils)[layer])
            else:
                given = {name: values[at] for name, values in self._terms.items()}
                yield Step(
                    label,
                    "f = σ_zg * ν / (1 - ν) * tan(φ_II) + c_II",
                    self.friction[at],
                    "kPa",
                    f"{DBN}, N.2.2",
                    given,
                )
        given = {"γ_Rf": self.factors[parts.layer], "f_i": self.friction, "h_i": parts.bottom - parts.top}
        source = case.cite("table 7.4" if INSTALLATIONS[case.pile.installation].driven else "table 7.6")
        yield Step(
            "Resistance of the shaft", "F_f = u * sum(γ_Rf * f_i * h_i)", self.force, "kN", source, given
        )
