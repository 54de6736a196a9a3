"""Pressure diagrams on a wall, and their resultants."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from geocore.base import Step, require
from geocore.common import WATER_UNIT_WEIGHT


class Stratum(NamedTuple):
    """A soil down to `bottom`, from the top of the wall. `place` says where the user gave it, if in a table."""

    bottom: float
    unit_weight: float
    submerged_unit_weight: float | None
    friction_angle: float
    cohesion: float
    place: str = ""


class Piece(NamedTuple):
    """A stretch of one soil, wholly above or below the water, with the effective stress at its ends."""

    layer: int
    top: float
    bottom: float
    unit_weight: float
    top_stress: float
    bottom_stress: float


class Band(NamedTuple):
    """A stretch over which the pressure is linear."""

    top: float
    bottom: float
    top_pressure: float
    bottom_pressure: float


def pieces(strata: Sequence[Stratum], top: float, base: float, water: float, surcharge: float) -> list[Piece]:
    """The ground from its surface at `top` to the wall's base."""
    found, stress = [], surcharge
    for layer, stratum in enumerate(strata):
        bottom = min(stratum.bottom, base)
        if bottom <= top:
            continue
        for upper, lower in pairwise((top, water, bottom) if top < water < bottom else (top, bottom)):
            weight = stratum.submerged_unit_weight if upper >= water else stratum.unit_weight
            require(
                weight is not None,
                "layers" if stratum.place else "submerged_unit_weight",
                "{place}submerged_unit_weight is needed, since the soil lies below the water at {water} m.",
                place=stratum.place and f"{stratum.place}: ",
                water=water,
            )
            assert weight is not None
            found.append(Piece(layer, upper, lower, weight, stress, stress + weight * (lower - upper)))
            stress = found[-1].bottom_stress
        top = bottom
    return found


@dataclass(frozen=True)
class Diagram:
    """Pressure with depth, which is never tension. `base` is the depth of the wall's base."""

    bands: Sequence[Band]
    base: float

    @classmethod
    def of_soil(cls, ground: Sequence[Piece], laws: dict[int, tuple[float, float]], base: float) -> "Diagram":
        """`laws` gives each layer's pressure as a factor on the stress, and a constant."""
        bands = []
        for piece in ground:
            factor, constant = laws[piece.layer]
            upper, lower = factor * piece.top_stress + constant, factor * piece.bottom_stress + constant
            if upper < 0 < lower:
                zero = piece.top + (piece.bottom - piece.top) * upper / (upper - lower)
                bands += [Band(piece.top, zero, 0.0, 0.0), Band(zero, piece.bottom, 0.0, lower)]
            else:
                bands.append(Band(piece.top, piece.bottom, max(upper, 0.0), max(lower, 0.0)))
        return cls(bands, base)

    @classmethod
    def of_water(cls, level: float, base: float, crack: float = 0.0) -> "Diagram":
        """Still water below a level, and in a crack that is full to the top."""
        bands = [Band(0.0, crack, 0.0, WATER_UNIT_WEIGHT * crack)] if crack else []
        if (top := max(level, crack)) < base:
            bands.append(
                Band(top, base, WATER_UNIT_WEIGHT * (top - level), WATER_UNIT_WEIGHT * (base - level))
            )
        return cls(bands, base)

    @property
    def force(self) -> float:
        return sum((upper + lower) / 2 * (bottom - top) for top, bottom, upper, lower in self.bands) + 0.0

    @property
    def moment(self) -> float:
        """About the base."""
        return 0.0 + sum(
            (bottom - top)
            * ((upper + lower) / 2 * (self.base - bottom) + (2 * upper + lower) * (bottom - top) / 6)
            for top, bottom, upper, lower in self.bands
        )

    @property
    def lever(self) -> float:
        """The height of the resultant above the base; 0 where there is none."""
        return self.moment / force if (force := self.force) else 0.0

    @property
    def at_base(self) -> float:
        return self.bands[-1].bottom_pressure if self.bands else 0.0

    @property
    def unloaded_depth(self) -> float:
        """How far down from the top there is no pressure."""
        return next((band.top for band in self.bands if band.bottom_pressure), self.base)

    def between(self, top: float, bottom: float) -> tuple[float, float]:
        """The pressures at the ends of a stretch that lies within one band, or outside them all."""
        for band in self.bands:
            if band.top <= top and bottom <= band.bottom:
                rate = (band.bottom_pressure - band.top_pressure) / (band.bottom - band.top)
                return band.top_pressure + rate * (top - band.top), band.top_pressure + rate * (
                    bottom - band.top
                )
        return 0.0, 0.0

    def steps(self, force_label: str, lever_label: str, index: str) -> Iterator[Step]:
        """The resultant `E_index` and its lever `y_index`, as sums over the trapezoids."""
        loaded = [band for band in self.bands if band.bottom_pressure]
        if not self.force:
            yield Step(force_label, f"E_{index}", 0.0, "kN/m")
            yield Step(lever_label, f"y_{index}", 0.0, "m")
            return
        given = {
            "p_t": [band.top_pressure for band in loaded],
            "p_b": [band.bottom_pressure for band in loaded],
            "t": [band.bottom - band.top for band in loaded],
            "s": [self.base - band.bottom for band in loaded],
        }
        arrays = {symbol: np.array(values) for symbol, values in given.items()}
        yield Step(force_label, f"E_{index} = sum((p_t + p_b) / 2 * t)", self.force, "kN/m", given=arrays)
        raised = " + (p_t + p_b) / 2 * t * s" if any(given["s"]) else ""
        equation = f"y_{index} = sum((2 * p_t + p_b) * t^2 / 6{raised}) / E_{index}"
        yield Step(lever_label, equation, self.lever, "m", given=arrays)
