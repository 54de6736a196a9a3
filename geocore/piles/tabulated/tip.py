"""The resistance under the tip, and the rules for where a tip may stand."""

from collections.abc import Iterator

import numpy as np

from geocore.base import Array, Check, Phrase, Step, warn
from geocore.declaring.working import essential
from geocore.piles.inputs import DBN
from geocore.piles.installations import INSTALLATIONS, tip_factor
from geocore.piles.soils import IN_FILL

from .case import Case, lookup_step
from .entry import Entry
from .shaft import LOESS_DEPTH, table_soil
from .tables import ANGLES, BORED_TIP, DRIVEN_TIP, alphas, look_up

GREATEST = 20_000.0
"""kPa, under any tip."""
REACH = 4
"""Pile sizes below the tip over which the ground bears it, as for a sounding."""
_BEARS = "the tip stands in the layer"


class Tip:
    """A tip on a boundary stands on the layer below."""

    def __init__(self, case: Case) -> None:
        self.case, soils, pile = case, case.soils, case.pile
        self.method = INSTALLATIONS[pile.installation]
        self.layer = layer = soils.ground.layer_at(case.tip)
        states = [table_soil(soils, one) for one in range(len(soils.kinds))]
        depth, deepest = (case.tip - case.datum).round(9), 35 if pile.code == "dbn" else 40
        case.fault(
            (depth < 3) | (depth > deepest) | (case.tip - case.cut < 3 - 1e-9),
            "tip_depth",
            "The code's tables cover tips from 3 to {deepest} m below the ground, and this one is at {depth} m.",
            deepest=deepest,
            depth=np.minimum(depth, case.tip - case.cut),
        )
        depth = np.where(soils.collapsible[layer], np.minimum(depth, LOESS_DEPTH), depth)
        driven = np.array(
            [
                DRIVEN_TIP.column(
                    kind if self.method.displaces or kind != "coarse_soil" else "gravelly_sand", index
                )
                for kind, index in states
            ]
        )
        driven[soils.loose] = np.nan
        self._driven = look_up(DRIVEN_TIP.depths, driven, layer, depth)
        by_sounding = pile.dense_by_sounding and pile.installation in (
            "hammered",
            "jacked",
            "vibrated",
            "driven_tube",
        )
        self._denser = np.where(soils.dense[layer], 2.0 if by_sounding else 1.6, 1.0)
        self.resistance = np.minimum(self._driven.value * self._denser, GREATEST)
        self.conditions = np.ones_like(case.tip)
        if not self.method.displaces:
            self._bored(depth)
        if not self.method.driven:
            self._soften()
        factors = np.array([tip_factor(pile.installation, *state) for state in states])
        self.factor = factors[layer]
        self.force = self.factor * self.resistance * case.section.area
        for one in np.unique(layer[np.isnan(self.force)]).tolist() if np.isnan(self.force).any() else ():
            self._refuse(one, (layer == one) & np.isnan(self.force))
        for one, cases in soils.crossed(soils.fill | soils.peat, case.tip, case.tip + 1e-6):
            case.fault(cases, "tip_depth", IN_FILL, place=case.place(one))
        case.fault(case.tip < case.fill - 1e-9, "tip_depth", IN_FILL, place="fill_height")
        self._place()

    def _bored(self, depth: Array) -> None:
        case, soils, layer = self.case, self.case.soils, self.layer
        columns = np.array([BORED_TIP.column(None, index) for index in soils.liquidity])
        columns[soils.collapsible] = np.nan
        self._clay = look_up(BORED_TIP.depths, columns, layer, depth)
        in_sand = (soils.sandy & ~soils.loose)[layer]
        if not in_sand.any():
            self.resistance = self._clay.value
            return
        angles, height, size = soils.strength("friction_angle"), case.tip - case.surface, case.size
        for one in np.flatnonzero(soils.sandy).tolist():
            here = in_sand & (layer == one)
            case.missing(one, "friction_angle", here & np.isnan(angles[one]), _BEARS)
            case.fault(
                here & ((angles[one] < ANGLES[0]) | (angles[one] > ANGLES[-1])),
                "layers",
                "{place}: table 7.7 covers friction angles from 23° to 39°, not {angle}°.",
                place=case.place(one),
                angle=angles[one],
            )
            case.doubts += soils.ungraded(one, here, "friction_angle")
        case.fault(
            in_sand & ((height < 4 * size - 1e-9) | (size > 4)),
            "tip_depth",
            "Table 7.7 covers piles at least 4 diameters deep, and up to 4 m wide.",
        )
        for one, name, cases in soils.unweighed(case.surface, case.tip + 1e-6, case.water):
            case.missing(one, name, cases & in_sand, "the resistance of the tip depends on it")
        dry, wet = soils.weights(ultimate=True)
        under = np.where(case.tip >= case.water, wet[layer], dry[layer])
        above = soils.stress(case.surface, case.tip, case.water, ultimate=True) / height
        a1, a2, a3, a4 = alphas(np.nan_to_num(angles[layer]), np.nan_to_num(height / size), size)
        self._sand = {
            "φ_I": angles[layer],
            "α_1": a1,
            "α_2": a2,
            "α_3": a3,
            "α_4": a4,
            "γ'_I": under,
            "γ_I": above,
            "h": height,
        }
        self._by_formula = 0.75 * a4 * (a1 * under * size + a2 * a3 * above * height)
        self._ceiling = self.resistance if case.pile.code == "sp24" else np.full_like(height, np.inf)
        self.resistance = np.where(in_sand, np.minimum(self._by_formula, self._ceiling), self._clay.value)

    def _soften(self) -> None:
        """A cast pile on loess, or on clayey soil that is not saturated."""
        case, soils, layer = self.case, self.case.soils, self.layer
        saturation, limit = soils.layers.numbers("saturation"), 0.9 if case.pile.code == "dbn" else 0.85
        self.conditions = np.where(
            (soils.collapsible | (soils.clayey & (saturation < limit)))[layer], 0.8, 1.0
        )
        for one in np.flatnonzero(soils.clayey & ~soils.collapsible & np.isnan(saturation)).tolist():
            case.doubts += warn(
                (layer == one) & (case.tip < case.water),
                "{place} is taken as saturated, though it lies above the water. If it is not, the capacity "
                "is 20% less: give saturation.",
                place=case.place(one),
            )

    def _refuse(self, layer: int, cases: Array) -> None:
        case, soils = self.case, self.case.soils
        if np.isnan(soils.liquidity[layer]) and not (soils.sandy | soils.other | soils.collapsible)[layer]:
            name = "liquidity_index" if soils.clayey[layer] else "soil (with liquidity_index, if clayey)"
            case.missing(layer, name, cases, _BEARS)
        case.fault(
            cases,
            "tip_depth",
            "{place}: the code's tables give no resistance for this tip, at {tip} m in {soil}. Move the tip, or test "
            "the pile. On rock or coarse soil, use end_bearing_pile.",
            place=case.place(layer),
            tip=case.tip,
            soil=soils.describe(layer),
        )

    def _place(self) -> None:
        case, soils, layer = self.case, self.case.soils, self.layer
        self.entry = Entry(soils, case.tip, case.size, case.pile.installation, case.pile.code)
        rank = self.entry.ranks
        self.loess_base = float(
            np.minimum(soils.bottoms, soils.ground.logged_depth)[soils.collapsible].max(initial=0)
        )
        short = case.tip < self.loess_base - 1e-9
        self.rules = (
            self.entry.rule,
            Check(
                "Passage through the loess",
                "z_sl <= z_tip",
                self.loess_base,
                case.tip,
                "m",
                f"{DBN}, 8.5.5",
                short,
            ),
        )
        case.warnings += self.entry.warnings + warn(
            short, "The pile does not pass through all the collapsible soil, as the code requires."
        )
        self.is_underlain = np.zeros(case.tip.shape, bool)
        for one, cases in soils.crossed(rank < rank.max(), case.tip, case.tip + REACH * case.size):
            weak = cases & (rank[one] < 0.5 * rank[layer])
            self.is_underlain |= weak
            case.doubts += warn(
                weak,
                "{place} is much weaker or unknown, and lies within 4 pile sizes under the tip. Punching "
                "into it is not checked: move the tip, or use a sounding.",
                place=case.place(one),
            )
        reach = case.tip + REACH * case.size
        case.doubts += soils.below_log(reach) + soils.out_of_scope(case.head, reach)

    def steps(self) -> Iterator[Step]:
        yield from essential(self._force_steps())
        yield from self.entry.steps()
        if self.loess_base:
            yield Step("Base of the collapsible soil", "z_sl", self.loess_base, "m")

    def _force_steps(self) -> Iterator[Step]:
        case, layer = self.case, int(self.layer)
        label = Phrase("Under the tip: {soil}", soil=case.soils.describe(layer))
        if self.method.displaces:
            yield lookup_step(label, "R", self._driven, case.cite("table 7.2"), float(self._denser))
            if self._driven.value * self._denser > GREATEST:
                yield Step(
                    "Limit of the resistance under the tip",
                    f"R = min(R, {GREATEST:g})",
                    self.resistance,
                    "kPa",
                )
        elif case.soils.sandy[layer]:
            yield Step("Friction angle for capacity", "φ_I", self._sand["φ_I"], "deg")
            for symbol in ("α_1", "α_2", "α_3", "α_4"):
                yield Step(
                    "Bearing factor of a bored pile",
                    symbol,
                    self._sand[symbol],
                    source=case.cite("table 7.7"),
                )
            yield Step("Unit weight under the tip", "γ'_I", self._sand["γ'_I"], "kN/m3")
            yield Step("Mean unit weight above the tip", "γ_I", self._sand["γ_I"], "kN/m3")
            equation = "R = 0.75 * α_4 * (α_1 * γ'_I * d + α_2 * α_3 * γ_I * h)"
            yield Step(label, equation, self._by_formula, "kPa", case.cite("(7.14)"), self._sand)
            if self._by_formula > self._ceiling:
                yield Step(
                    "Limit of the resistance under the tip",
                    "R",
                    self.resistance,
                    "kPa",
                    case.cite("table 7.2"),
                )
        else:
            yield lookup_step(label, "R", self._clay, case.cite("table 7.8"))
        source = case.cite("table 7.4" if self.method.driven else "(7.13)")
        yield Step("Working-condition factor of the tip", "γ_RR", self.factor, source=source)
        yield Step("Resistance of the tip", "F_R = γ_RR * R * A", self.force, "kN")
