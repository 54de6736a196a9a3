"""The relations between solids, water and voids, and the indices of plasticity."""

from collections.abc import Iterator

import numpy as np

from geocore.base import Real, Step, require, warn

WATER_DENSITY = 1.0
"""t/m3."""

# Errors of measurement carry Sr a little past 1. Far past it, a number or its unit is wrong.
_DOUBTFUL_SATURATION, _IMPOSSIBLE_SATURATION = 1.05, 1.3


def voids(density: Real, particle_density: Real, water_content: Real) -> tuple[Real, Real, tuple[str, ...]]:
    """The void ratio, the degree of saturation and any doubt about them."""
    void_ratio = particle_density * (1 + water_content) / density - 1
    require(
        void_ratio > 1e-6,
        "density",
        "The dry density, {dry} t/m3, must be less than particle_density = {solid} t/m3. Are the densities swapped?",
        dry=density / (1 + water_content),
        solid=particle_density,
    )
    saturation = water_content * particle_density / (void_ratio * WATER_DENSITY)
    require(
        saturation <= _IMPOSSIBLE_SATURATION,
        "water_content",
        "water_content = {water} gives a degree of saturation of {saturation}: more water than the pores hold. "
        "Check the densities, and write a water content in per cent with its sign, as 23%.",
        water=water_content,
        saturation=saturation,
    )
    doubts = warn(
        saturation > _DOUBTFUL_SATURATION,
        "The degree of saturation is {saturation}, above 1. Check the densities and the water content.",
        saturation=saturation,
    )
    return void_ratio, saturation, doubts


def void_steps(void_ratio: Real, saturation: Real) -> Iterator[Step]:
    yield Step("Void ratio", "e = ρ_s * (1 + w) / ρ - 1", void_ratio)
    yield Step("Degree of saturation", "S_r = w * ρ_s / (e * ρ_w)", saturation, given={"ρ_w": WATER_DENSITY})


def plasticity(liquid_limit: Real, plastic_limit: Real) -> Real:
    require(
        liquid_limit >= plastic_limit,
        "liquid_limit",
        "liquid_limit = {liquid} is below plastic_limit = {plastic}. Are they swapped?",
        liquid=liquid_limit,
        plastic=plastic_limit,
    )
    return _clean(liquid_limit - plastic_limit)


def liquidity(water_content: Real, plastic_limit: Real, plasticity_index: Real) -> Real:
    return _clean((water_content - plastic_limit) / plasticity_index)


def _clean(value: Real) -> Real:
    """Users compare these indices with class limits themselves, so 0.5 must not be 0.5000000000000002."""
    return (np.round(value, 12) if isinstance(value, np.ndarray) else round(value, 12)) + 0.0
