"""Ground in which the water is hydrostatic in every layer, for what works in total and effective stress."""

import numpy as np

from geocore.base import Array, Real, Table, require, warn
from geocore.common import WATER_UNIT_WEIGHT

from .profile import Ground


def submerged_weights(layers: Table) -> Array:
    """As given, or else the unit weight less that of water. No layer is left weightless."""
    full, given = map(layers.numbers, ("unit_weight", "submerged_unit_weight"))
    return np.where(np.isnan(given), np.maximum(full - WATER_UNIT_WEIGHT, 0.1), given)


class HydrostaticGround(Ground):
    """One case, in which no layer holds the water back, so that `stress` is the effective stress.

    Down to `reach`, a layer under water with no submerged weight is taken to be saturated as it was weighed.
    """

    def __init__(self, layers: Table, water_depth: float | None, reach: float) -> None:
        full, stated = layers.numbers("unit_weight"), layers.numbers("submerged_unit_weight")
        submerged = np.where(np.isnan(stated), full - WATER_UNIT_WEIGHT, stated)
        weights = Table(
            thickness=layers.cells("thickness"), unit_weight=full, submerged_unit_weight=submerged
        )
        super().__init__(weights, water_depth)
        self.layers, self.water_depth = layers, float(self.water.item())
        require(
            reach <= self.logged_depth + 1e-6,
            "layers",
            "The layers end at {end} m, and are needed down to {reach} m. Leave the last thickness blank if "
            "that layer goes on.",
            end=self.logged_depth,
            reach=reach,
        )
        self.warnings = self.need_weights(np.array(reach))
        flooded = np.minimum(self.bottoms, reach) > np.maximum(self.tops, self.water_depth)
        for layer in np.flatnonzero(flooded & np.isnan(stated)).tolist():
            place = layers.place(layer)
            require(
                submerged[layer] > 0, "layers", "{place} is lighter than water, and under it.", place=place
            )
            self.warnings += warn(
                True, "{place} has no submerged unit weight, so its unit weight less that of water is used.",
                place=place,
            )  # fmt: skip

    def effective(self, depth: float) -> float:
        return float(self.stress(np.array([depth]))[0])

    def pore_pressure(self, depth: Real) -> Array:
        pressure: Array = WATER_UNIT_WEIGHT * np.maximum(np.subtract(depth, self.water_depth), 0)
        return pressure
