"""A footing on a borehole, as the settlement methods from outside SP 22 take it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Any

import numpy as np

from geocore.base import (
    Array,
    Check,
    Curve,
    Figure,
    Inputs,
    Number,
    Real,
    Step,
    Table,
    not_checked,
    require,
    warn,
)
from geocore.common import DEPTH, LENGTH, PRESSURE, WATER_DEPTH, WATER_UNIT_WEIGHT, WIDTH
from geocore.declaring.guards import at_most
from geocore.ground import LAYERS, Ground, columns
from geocore.ground.columns import CLAYEY, LOG
from geocore.ground.hydrostatic import submerged_weights
from geocore.ground.stiffness import STIFFNESS
from geocore.stress.boussinesq import STRIP_LENGTH
from geocore.values.table import Origin

from .added_stress import Loading, Plan
from .compressible_zone import depth_at_ratio
from .layer_summation import LIMIT
from .spans import Spans, column, each

BOREHOLE = LAYERS.but(
    optional={
        **LAYERS.optional,
        "submerged_unit_weight": LAYERS.optional["submerged_unit_weight"].but(
            note="", otherwise="its unit weight less that of water"
        ),
        **columns("soil", "liquidity_index", "poisson_ratio", "oedometer_modulus", *STIFFNESS),
        "void_ratio": LOG["void_ratio"],
    }
)
ZONE = Number("Compressible depth", "H_c", "m", note="Below the base.")
GIVEN_ZONE = Number(
    "Depth to unyielding ground",
    "H_r",
    "m",
    minimum=0.01,
    maximum=2000,
    note="Below the base. The sum ends there, however near or far.",
    otherwise="by the method",
)
YEARS = Number("Time under load", "t", "year", minimum=0, maximum=1000)
LAYER = Number("Layer", whole=True)
TOP, BOTTOM = Number("Top, below the base", "z_1", "m"), Number("Bottom, below the base", "z_2", "m")
SHARE = Number("Settlement", "s_i", "mm")
_NEGLIGIBLE = 0.2
"""The share of a settlement that the ground under its zone may add unremarked."""
_MOST_VALUES = 500_000
_PAST_STRESS = "preconsolidation_pressure", "overconsolidation_ratio"


@dataclass(frozen=True, kw_only=True)
class LoadedGround(Inputs):
    """Stresses are effective, with hydrostatic water in every layer. `z` runs down from the base.

    All that it takes and gives, beside its inputs, has a row a case.
    """

    layers: Annotated[Table, BOREHOLE]
    width: Annotated[Real, WIDTH]
    depth: Annotated[Real, DEPTH.but(note="From the top of the first layer.")]
    pressure: Annotated[Real, PRESSURE]
    length: Annotated[Real | None, LENGTH.but(otherwise="a strip")] = None
    water_depth: Annotated[Real | None, WATER_DEPTH] = None
    zone_depth: Annotated[Real | None, GIVEN_ZONE] = None
    limit: Annotated[Real | None, LIMIT.but(note="Give it to have the settlement checked.")] = None

    @cached_property
    def base(self) -> Array:
        """Its depth."""
        given = self.width, self.depth, self.pressure, self.length, self.water_depth, self.zone_depth
        cases = max(map(np.size, given))  # type: ignore[arg-type]
        at_most(cases, _MOST_VALUES // (len(self.layers) + 40))
        return column(self.depth) + np.zeros((cases, 1))

    @cached_property
    def ground(self) -> Ground:
        """SP 22 gives an aquiclude its total stress, which these methods must not take for the effective one."""
        table = Table(
            thickness=self.layers["thickness"],
            unit_weight=self.layers["unit_weight"],
            submerged_unit_weight=submerged_weights(self.layers),
        )
        Origin(None, [self.layers.place(row) for row in range(len(table))]).stamp(table)
        return Ground(table, self.water_depth)

    @cached_property
    def sides(self) -> tuple[Array, Array]:
        """The shorter one first."""
        width = column(self.width) + 0 * self.base
        length = column(STRIP_LENGTH if self.length is None else self.length)
        return np.minimum(width, length), np.maximum(width, length)

    @cached_property
    def floor(self) -> Array:
        """The depth to unyielding ground."""
        return column(np.inf if self.zone_depth is None else self.zone_depth) + 0 * self.base

    @cached_property
    def uplift(self) -> Array:
        return WATER_UNIT_WEIGHT * np.maximum(self.base - self.ground.water, 0)

    @cached_property
    def overburden(self) -> Array:
        return self.stress(0.0)

    @cached_property
    def net_pressure(self) -> Array:
        net: Array = np.maximum(column(self.pressure) - self.uplift - self.overburden, 0)
        return net

    @cached_property
    def loading(self) -> Loading:
        width, length, depth, pressure = (one[:, 0] for one in (*self.sides, self.base, self.net_pressure))
        return Loading(Plan(width, length, False), depth, pressure, 0 * depth, Table(), np.zeros((1, 0)))

    def stress(self, z: Real) -> Array:
        return self.ground.stress(self.base + z)

    def depth_at(self, ratio: float) -> Array:
        """Where the added stress has fallen to this share of the overburden."""
        return column(depth_at_ratio(self.ground, self.loading, np.full(len(self.base), ratio)))

    @cached_property
    def zone(self) -> Array:
        """EN 1997-1, 6.6.2. Under a light load it is still half the width."""
        if self.zone_depth is not None:
            return self.floor
        return np.maximum(self.depth_at(0.2), np.minimum(self.sides[0] / 2, 10))

    def spans(self, end: Array, *breaks: Array) -> Spans:
        """Down to `end`. Every layer comes again under each break."""
        limits = [0 * end, *(np.clip(depth, 0, end) for depth in breaks), end]
        return Spans(
            *(
                np.hstack([np.clip(levels - self.base, *ends) for ends in pairwise(limits)]).round(9)
                for levels in (self.ground.tops, self.ground.bottoms)
            )
        )

    def need(self, name: str, reached: Any, values: Array | None = None) -> Array:
        """A property of each span, which none that is reached may lack."""
        found = np.resize(self.layers.numbers(name) if values is None else values, reached.shape[1])
        for span in np.flatnonzero(np.isnan(found) & reached.any(axis=0)).tolist():
            self.refuse_missing(name, span % len(self.layers), reached[:, span])
        return found

    def refuse_missing(self, name: str, row: int, cases: Any) -> None:
        place = self.layers.place(row)
        require(
            ~each(cases),
            "layers",
            "{place}: {name} is missing, and the layer settles.",
            place=place,
            name=name,
        )

    def preconsolidation(self, row: Any, stress: Array) -> Array:
        """The greatest past stress in this layer, where the present one is `stress`."""
        given, ratio = (self.layers.numbers(name)[row] for name in _PAST_STRESS)
        past: Array = np.fmax(given, np.fmax(ratio, 1) * stress)
        return past

    def check_preconsolidation(self, row: int, typical: Array, cases: Any) -> None:
        """It is judged against the `typical` stress of each of these cases."""
        given, ratio = (self.layers.cells(name)[row] for name in _PAST_STRESS)
        if not given:
            return
        place = self.layers.place(row)
        require(
            ~each(cases) | (not ratio),
            "layers",
            "{place}: give preconsolidation_pressure or overconsolidation_ratio, not both.",
            place=place,
        )
        require(
            each(~cases | (given >= 0.99 * typical)),
            "layers",
            "{place}: preconsolidation_pressure ({given} kPa) is less than the effective stress there ({stress} kPa).",
            place=place,
            given=given,
            stress=each(typical),
        )

    def omits_softer_ground(self, settlement: Array, down_to: Callable[[Array], Array]) -> tuple[str, ...]:
        """The rule of a fifth of the overburden is not meant for very soft ground.

        `down_to` gives NaN where a layer lacks its properties.
        """
        if self.zone_depth is not None:
            return ()
        deeper = np.maximum(self.depth_at(0.1), self.zone)
        whole = down_to(deeper)
        return not_checked(
            each(np.isnan(whole)),
            "The ground just under the compressible zone lacks its properties. Give them, or zone_depth.",
        ) + not_checked(
            each(whole > (1 + _NEGLIGIBLE) * settlement + 0.1),
            "Soft ground under the compressible zone would bring the settlement to {whole} mm. "
            "To count it, give zone_depth = {depth} m.",
            whole=each(whole),
            depth=each(deeper),
        )

    def omits_clay(self, end: Real = 0.0) -> tuple[str, ...]:
        """For the methods that are meant for sand, which may go to an `end` below the compressible zone."""
        cells = zip(*map(self.layers.cells, ("soil", "compression_index", "liquidity_index")), strict=True)
        clayey = [
            soil in CLAYEY or bool(index) or (not soil and state is not None) for soil, index, state in cells
        ]
        if not any(clayey):
            return ()
        return self.omits(
            self.spans(np.maximum(self.zone, end)).reached & clayey,
            "{place} is clayey, and this method is for sand. Use consolidation_settlement.",
        )

    def omits(self, layers: Any, message: str) -> tuple[str, ...]:
        """Of the first of these layers in each case."""
        places = np.array([self.layers.place(row) for row in range(len(self.layers))], object)
        return not_checked(each(layers.any(axis=1)), message, place=each(places[layers.argmax(axis=1)]))

    def fields(self, settlement: Array, end: Array, omitted: Sequence[str]) -> dict[str, Any]:
        """What every method's result has. `end` is the depth that it went to."""
        ground, reached = self.ground, np.round(self.base + end, 9)
        ground.need_weights(np.asarray(each(reached)))
        omitted = (*omitted, *not_checked(
            each(reached > ground.logged_depth + 0.005),
            "The compressible zone reaches {reached} m, below the layers ({logged} m). The last one was continued.",
            reached=each(reached),
            logged=ground.logged_depth,
        ))  # fmt: skip
        wet = (np.minimum(ground.bottoms, reached) > ground.water) & (ground.tops < reached)
        warnings = warn(
            each((wet & np.isnan(self.layers.numbers("submerged_unit_weight"))).any(axis=1)),
            "Layers with no submerged unit weight are taken at their unit weight less that of water.",
        )
        warnings += warn(
            each(self.net_pressure == 0),
            "The pressure ({pressure} kPa) does not exceed the weight of the soil dug out ({overburden} kPa).",
            pressure=self.pressure,
            overburden=each(self.overburden + self.uplift),
        )
        limits = () if self.limit is None else (self.limit,)
        return {
            "settlement": each(settlement),
            "compressible_depth": each(end),
            "checks": tuple(Check("Settlement", "s <= s_u", each(settlement), one, "mm") for one in limits),
            "unchecked": omitted,
            "warnings": (*omitted, *warnings),
        }

    def table(self, spans: Spans, **columns: Any) -> Table:
        """The spans that one case reaches. Many cases have no table."""
        reached = spans.reached[0]
        if len(self.base) > 1 or any(np.size(values) > len(reached) for values in columns.values()):
            return Table()
        rows = np.arange(len(reached)) % len(self.layers)
        columns = {"layer": rows + 1, "top": spans.tops, "bottom": spans.bottoms} | columns
        return Table(**{name: np.ravel(values)[reached] for name, values in columns.items()})

    def explain_pressure(self) -> Iterator[Step]:
        yield Step("Effective overburden at the base", "σ'_0", self.overburden, "kPa")
        if self.uplift:
            yield Step("Water pressure on the base", "u_w = 10 * (d - d_w)", self.uplift, "kPa")
        equation = "q_n = max(p - u_w - σ'_0, 0)" if self.uplift else "q_n = max(p - σ'_0, 0)"
        yield Step("Net pressure on the ground", equation, self.net_pressure, "kPa")

    def explain_zone(self) -> Step:
        if self.zone_depth:
            return Step(ZONE.label, "H_c = H_r", self.zone, "m")
        label = "Depth where the added stress is a fifth of the overburden, or half the width"
        return Step(label, "H_c", self.zone, "m", "EN 1997-1, 6.6.2")

    def draw(self, sublayers: Table) -> Iterator[Figure]:
        below = np.append(sublayers.numbers("settlement")[::-1].cumsum()[::-1], 0)
        levels = self.depth + np.append(sublayers["top"], sublayers["bottom"][-1])
        across, tops = [0, max(below[0], 1)], self.ground.tops
        curves = [
            *(Curve("", across, [top, top], role="guide") for top in tops if levels[0] < top < levels[-1]),
            Curve("Settlement", below, levels),
        ]
        yield Figure(
            "Settlement with depth", SHARE.but(symbol="s"), Number("Depth", "z", "m"), curves, downward=True
        )
