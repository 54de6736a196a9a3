"""The density, modulus and friction angle of sand strata from their mean cone resistance."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from geocore.base import Choice, Number, Rows, Table
from geocore.common import FRICTION_ANGLE, MODULUS
from geocore.ground import Layers, columns
from geocore.ground.columns import SOIL
from geocore.values.stretches import stretches

from .columns import CONE_RESISTANCE
from .normalised import ZONE_LIMITS, Profile

SOURCE = "SP 446.1325800.2019, appendix Zh"
# Table Zh.1: loose below the first, and dense above the second.
_DENSITY = {
    "coarse_sand": (5, 15),
    "medium_sand": (5, 15),
    "fine_sand": (4, 12),
    "silty_sand": (3, 10),
    "saturated_silty_sand": (2, 7),
}
# Table Zh.2. Sand of other origin has 3 qc over the same range.
_MODULUS_AT, _ALLUVIAL = range(2, 21, 2), (17, 20, 22, 25, 28, 30, 33, 36, 38, 41)
# Table Zh.3, at 2 m. From 5 m down the angles are 2° less.
_ANGLE_AT, _ANGLE = (1.5, 3, 5, 8, 12, 18, 26), (28, 30, 32, 34, 36, 38, 40)
_THINNEST = 0.5
"""Metres. Without a log, a thinner run of sand readings is not taken for a stratum."""

LOG = Layers(
    "Soil layers",
    columns("thickness"),
    columns("soil", "saturated", "name"),
    open_ended="thickness",
    most=2000,
    otherwise="sand is told by its behaviour index",
)
SANDS = Rows(
    "Sand strata",
    {
        "top": Number("Top of the layer", "z_t", "m"),
        "bottom": Number("Base of the layer", "z_b", "m"),
        "soil": SOIL,
        "cone_resistance": CONE_RESISTANCE,
        "density": Choice(
            "Density of the sand", {"loose": "loose", "medium": "medium dense", "dense": "dense"}
        ),
        "modulus": MODULUS,
        "friction_angle": FRICTION_ANGLE,
    },
    note="Normative values. One that lies outside the code's table is blank.",
)


class _Stratum(NamedTuple):
    top: float
    bottom: float
    soil: str | None = None
    saturated: bool | None = None


def sand_strata(
    profile: Profile, layers: Table | None, water_depth: float | None, *, alluvial: bool
) -> Table:
    rows = []
    for top, bottom, soil, saturated in (
        _by_behaviour(profile) if layers is None else _by_log(profile, layers)
    ):
        last = profile.depth <= bottom if bottom == profile.depth[-1] else profile.depth < bottom
        readings = profile.cone_resistance[(profile.depth >= top) & last]
        if np.isnan(readings).all():
            continue
        mean, middle = float(np.nanmean(readings)), (top + bottom) / 2
        is_wet = (water_depth is not None and top >= water_depth) if saturated is None else saturated
        modulus = float(np.interp(mean, _MODULUS_AT, _ALLUVIAL)) if alluvial else 3 * mean
        angle = float(np.interp(mean, _ANGLE_AT, _ANGLE) - np.interp(middle, (2, 5), (0, 2)))
        rows.append(
            (
                top,
                bottom,
                soil,
                mean,
                _density("saturated_silty_sand" if soil == "silty_sand" and is_wet else soil, mean),
                modulus if _MODULUS_AT[0] <= mean <= _MODULUS_AT[-1] else None,
                angle if _ANGLE_AT[0] <= mean <= _ANGLE_AT[-1] else None,
            )
        )
    return Table(**{name: [row[at] for row in rows] for at, name in enumerate(SANDS.columns)})


def _density(soil: str | None, resistance: float) -> str | None:
    """Sand of unknown size has a class only where every size would have the same."""
    limits = _DENSITY.values() if soil is None else [_DENSITY[soil]] if soil in _DENSITY else []
    found = {
        "loose" if resistance < low else "dense" if resistance > high else "medium" for low, high in limits
    }
    return found.pop() if len(found) == 1 else None


def _by_log(profile: Profile, layers: Table) -> Iterator[_Stratum]:
    levels = np.fmin([0, *layers.numbers("thickness").cumsum().round(9)], profile.depth[-1]).tolist()
    for (top, bottom), layer in zip(pairwise(levels), layers, strict=True):
        if (layer.get("soil") or "").endswith("_sand") and bottom > top:
            yield _Stratum(top, bottom, layer["soil"], layer.get("saturated"))


def _by_behaviour(profile: Profile) -> Iterator[_Stratum]:
    known = ~np.isnan(index := profile.normalised.behaviour_index)
    depth = profile.depth[known].tolist()
    for first, after in stretches(index[known] < ZONE_LIMITS[1]).tolist():
        top, bottom = depth[first], depth[min(after, len(depth) - 1)]
        if bottom - top >= _THINNEST:
            yield _Stratum(top, bottom)
