"""Which soil a sounding passes through: by a borehole log if there is one, else by its behaviour."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from geocore.base import Array, Inputs, Table, require, warn
from geocore.common import UNIT_WEIGHT, WATER_DEPTH
from geocore.piles.inputs import HEAD_DEPTH, PILE_LAYERS, SHAPE, SIZE, TIP_DEPTH
from geocore.piles.installations import INSTALLATION
from geocore.piles.soils import IN_FILL, Index, Soils
from geocore.soundings import SOUNDINGS, Profile
from geocore.soundings.columns import Record
from geocore.soundings.normalised import SAND_LIKE, ZONE_LIMITS
from geocore.values.stretches import stretches

from .trace import GAP, Trace

SAND, CLAY, IDLE = range(3)
"""`IDLE` is peat, fill and whatever else gives no friction."""
KINDS = ("sand", "clayey soil", "soil that gives no friction")


@dataclass(frozen=True, kw_only=True)
class SoundedPile(Inputs):
    sounding: Annotated[Table, SOUNDINGS]
    size: Annotated[float, SIZE]
    tip_depth: Annotated[float, TIP_DEPTH.but(note="From the top of the soundings.")]
    head_depth: Annotated[float, HEAD_DEPTH] = 0.0
    shape: Annotated[str, SHAPE] = "square"
    installation: Annotated[str, INSTALLATION] = "hammered"
    layers: Annotated[Table | None, PILE_LAYERS.but(otherwise="sand is told by its behaviour index")] = None
    unit_weight: Annotated[
        float | None, UNIT_WEIGHT.but(note="Needed for the behaviour index, if there are no layers.")
    ] = None
    water_depth: Annotated[float | None, WATER_DEPTH] = None


class SoundedGround:
    def __init__(self, record: Record, soils: Soils | None, pile: SoundedPile) -> None:
        record = record.undisturbed()
        self.record, self.soils, self.cone = record, soils, Trace.of(record, "cone_resistance")
        self.warnings: tuple[str, ...] = ()
        if soils is None:
            require(
                pile.unit_weight is not None,
                "unit_weight",
                "Give layers or unit_weight, so that sand can be told from clay.",
            )
            water = record.supplies.get("water_depth") if pile.water_depth is None else pile.water_depth
            profile = Profile(record, pile.unit_weight or 0, water, record.supplies.get("area_ratio"))
            self._index, self.warnings = (
                Trace(record.name, profile.depth, profile.normalised.behaviour_index),
                profile.warnings,
            )

    def kinds(self, depth: Array) -> Index:
        if self.soils:
            return np.select([self.soils.sandy, self.soils.clayey], [SAND, CLAY], IDLE)[
                self.soils.ground.layer_at(depth)
            ]
        return np.searchsorted(
            (SAND_LIKE, ZONE_LIMITS[-1]), np.interp(depth, self._index.depth, self._index.values)
        )

    def parts(self, top: float, bottom: float, thickest: float) -> tuple[Array, Array, Index]:
        """Tops, bottoms and kinds: of the log's strata, or of equal parts of at most 1 m by their mean behaviour."""
        if self.soils:
            cut = self.soils.sublayers(top, bottom, thickest)
            return cut.top, cut.bottom, self.kinds(cut.middle)
        levels = np.linspace(top, bottom, int(np.ceil(bottom - top - 1e-7)) + 1)
        tops, bottoms = levels[:-1], levels[1:]
        kinds = np.searchsorted((SAND_LIKE, ZONE_LIMITS[-1]), self._index.mean(tops, bottoms))
        return tops, bottoms, np.where(self._index.covered(tops, bottoms) > 0, kinds, IDLE)

    def soft_thickness(self, top: float, bottom: float) -> float:
        """Of soil with a cone resistance under 0.5 MPa, which may well go on settling."""
        depths, values = self.cone.between(top, bottom)
        return float(np.diff(depths) @ (np.maximum(values[1:], values[:-1]) < 0.5))

    def soft_base(self, top: float, bottom: float) -> float:
        """The base of the lowest stretch of 0.5 m or more that is under 2 MPa, or else `top`."""
        depths, values = self.cone.between(top, bottom)
        runs = stretches(values < 2)
        starts, ends = depths[runs[:, 0]], depths[runs[:, 1] - 1]
        return float(ends[ends - starts >= 0.5 - 1e-9].max(initial=top))

    def require_natural(self, tip: float) -> None:
        if soils := self.soils:
            layer = int(soils.ground.layer_at(tip))
            require(
                not (soils.fill | soils.peat)[layer], "tip_depth", IN_FILL, place=soils.layers.place(layer)
            )

    def may_drag(self, head: float, tip: float) -> bool:
        return bool(
            self.soft_thickness(head, tip) > 1
            or (self.soils and self.soils.may_drag(head, tip, self.soils.fill_height))
        )

    def shaft_warnings(self, trace: Trace, top: float, bottom: float) -> tuple[str, ...]:
        lacking = bottom - top - float(trace.covered(top, bottom))
        warnings = warn(
            lacking > GAP,
            "{name}: {length} m of the shaft has no readings, and is given no friction.",
            name=trace.name,
            length=round(lacking, 2),
        )
        if soils := self.soils:
            for layer, crossed in soils.crossed(~soils.sandy & ~soils.clayey, top, bottom):
                warnings += warn(
                    crossed,
                    "{place} is given no friction: the code's table has none for it.",
                    place=soils.layers.place(layer),
                )
            warnings += soils.below_log(bottom)
        return self.warnings + warnings


def read_soils(pile: SoundedPile) -> Soils | None:
    if pile.layers is None:
        return None
    soils = Soils(pile.layers)
    for layer in np.flatnonzero(soils.collapsible).tolist():
        message = "{place} is collapsible, and a sounding says nothing of it once soaked. Use pile_capacity."
        require(soils.bottoms[layer] <= pile.head_depth, "layers", message, place=pile.layers.place(layer))
    return soils
