"""The settlement of one pile, and what one pile adds to another's: SP 24, 7.4.2 to 7.4.5."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from geocore.base import Array, Check, Real, Result, Step, Table, Topic, calculation, require, warn
from geocore.foundations.settlement.layer_summation import LIMIT, SETTLEMENT
from geocore.foundations.site import poisson_ratios
from geocore.text.units import KPA_PER_MPA, MM_PER_M

from .drawing import section_figure
from .inputs import (
    HEAD_DEPTH,
    PILE_LAYERS,
    PILE_LOAD,
    PILE_MODULUS,
    SHAPE,
    SIZE,
    SP24,
    TIP_DEPTH,
    Section,
    require_length,
)
from .soils import Soils

_LONG = 7.5
_M_NU = (1.345, 1.373, 1.405, 1.446, 1.491, 1.540, 1.607, 1.685, 1.786, 1.916, 2.010)  # table 7.18, by 0.05


def elasticity(soils: Soils, top: Real, bottom: Real) -> tuple[Array, Array]:
    """Each layer's modulus and Poisson's ratio, which those between two depths must have."""
    moduli, ratios = soils.layers.numbers("modulus"), poisson_ratios(soils.layers)
    soils.need("modulus", moduli, top, bottom, "the settlement depends on it")
    soils.need("poisson_ratio (or soil)", ratios, top, bottom, "the settlement depends on it")
    return moduli, ratios


class Flexibility:
    """`own` is a pile's settlement in mm for each kN on it."""

    def __init__(self, soils: Soils, section: Section, head: Real, tip: Real, modulus: Real) -> None:
        self.length = length = np.asarray(tip - head)
        self.section, below = section, tip + length / 2
        moduli, ratios = elasticity(soils, head, below)
        shear = moduli / (2 * (1 + ratios))
        self._shear = (
            soils.integral(shear, head, tip) / length,
            2 * soils.integral(shear, tip, below) / length,
        )
        self._ratios = (
            soils.integral(ratios, head, tip) / length,
            2 * soils.integral(ratios, tip, below) / length,
        )
        (along, under), diameter, ratio = self._shear, section.diameter, sum(self._ratios) / 2
        self._relative = relative = along * length / (under * diameter)
        require(length > 5 * diameter, "tip_depth", "The method needs a pile over 5 diameters long.")
        require(
            relative > 1,
            "layers",
            "The soil under the tip is so stiff that G1 l / (G2 d) is {relative}, and the method needs "
            "over 1. The pile is end-bearing.",
            relative=relative,
        )
        self._k = _k(ratio), _k(self._ratios[0])
        rigid, uniform = 0.17 * np.log(self._k[0] * relative), 0.17 * np.log(self._k[1] * length / diameter)
        stiffness = modulus * section.area / (along * length**2)
        share = 2.12 * stiffness**0.75 / (1 + 2.12 * stiffness**0.75)
        beta = rigid / share + 0.3 * (1 - rigid / uniform) / stiffness
        require(
            (relative < _LONG) | (beta > rigid),
            "layers",
            "The pile is too compressible, or the soil under it too soft, for formula (7.35).",
        )
        slack = np.maximum(1 - 2 * ratio, 1e-12)
        plate, m_nu = slack / (2 * np.log1p(2 * slack)), np.interp(ratio, np.linspace(0, 0.5, 11), _M_NU)
        zeta = plate / (1 + relative / m_nu)
        self.own: Array = (
            np.where(relative >= _LONG, beta / (along * length), zeta / (under * diameter))
            * MM_PER_M
            / KPA_PER_MPA
        )
        self._terms: dict[str, Any] = {
            "β'": rigid,
            "α'": uniform,
            "χ": stiffness,
            "λ_1": share,
            "β": beta,
            "ζ_0": plate,
            "m_ν": m_nu,
            "ζ'": zeta,
        }
        self.warnings = warn(
            soils.integral(soils.collapsible, head, below) > 0,
            "The settlement takes the loess's modulus as given. Give that of the soaked soil.",
        )
        self.doubts = soils.below_log(below)

    def mutual(self, distance: Array) -> Array:
        """The settlement in mm of a pile at this distance, for each kN: formulas (7.40) and (7.41)."""
        along, under = self._shear
        delta = 0.17 * np.log(np.maximum(self._k[0] * along * self.length / (2 * under * distance), 1))
        return np.asarray(delta / (along * self.length))

    def steps(self, load: str, symbol: str, value: Real) -> Iterator[Step]:
        """Down to the settlement under the load with this symbol."""
        terms = self._terms
        yield Step("Length of the pile", "l = z_tip - z_head", self.length, "m")
        yield Step(
            "Diameter of the circle of equal area",
            "d_e = sqrt(4 * A / π)",
            self.section.diameter,
            "m",
            f"{SP24}, (7.39)",
        )
        yield Step("Mean shear modulus along the pile", "G_1", self._shear[0], "MPa")
        yield Step("Mean shear modulus over half its length below", "G_2", self._shear[1], "MPa")
        given = {"ν_1": self._ratios[0], "ν_2": self._ratios[1]}
        yield Step("Poisson's ratio", "ν = (ν_1 + ν_2) / 2", sum(self._ratios) / 2, given=given)
        yield Step("Relative stiffness of the soils", "κ = G_1 * l / (G_2 * d_e)", self._relative)
        is_long, terms = self._relative >= _LONG, terms | {"k_ν": self._k[0], "k_ν1": self._k[1]}
        for equation in _OF_LONG if is_long else _OF_SHORT:
            yield Step(
                "Settlement factor", equation, terms[equation.partition(" ")[0]], "", f"{SP24}, 7.4.2", given
            )
        formula = f"β * {load} / (G_1 * l)" if is_long else f"ζ' * {load} / (G_2 * d_e)"
        yield Step(
            "Settlement of one pile",
            f"{symbol} = {formula}",
            value,
            "mm",
            f"{SP24}, {'(7.34)' if is_long else '(7.38)'}",
            essential=True,
        )


_OF_LONG = (
    "k_ν = 2.82 - 3.78 * ν + 2.18 * ν^2",
    "k_ν1 = 2.82 - 3.78 * ν_1 + 2.18 * ν_1^2",
    "β' = 0.17 * ln(k_ν * κ)",
    "α' = 0.17 * ln(k_ν1 * l / d_e)",
    "χ = E_p * A / (G_1 * l^2)",
    "λ_1 = 2.12 * χ^0.75 / (1 + 2.12 * χ^0.75)",
    "β = β' / λ_1 + 0.3 * (1 - β' / α') / χ",
)
_OF_SHORT = ("ζ_0", "m_ν", "ζ' = ζ_0 / (1 + κ / m_ν)")


def _k(ratio: Real) -> Real:
    return 2.82 - 3.78 * ratio + 2.18 * ratio**2


@dataclass(frozen=True, kw_only=True)
class PileSettlement(Result):
    settlement: Annotated[Real, SETTLEMENT]


@calculation(Topic.PILES, source=f"{SP24}, 7.4.2")
def pile_settlement(
    layers: Annotated[Table, PILE_LAYERS],
    size: Annotated[Real, SIZE],
    tip_depth: Annotated[Real, TIP_DEPTH],
    load: Annotated[Real, PILE_LOAD.but(note="The service load (group II).")],
    head_depth: Annotated[Real, HEAD_DEPTH] = 0.0,
    shape: Annotated[str, SHAPE] = "square",
    pile_modulus: Annotated[Real, PILE_MODULUS] = 30_000.0,
    limit: Annotated[Real | None, LIMIT.but(note="Give it to have the settlement checked.")] = None,
) -> PileSettlement:
    """Settlement of one friction pile in linearly elastic layers.

    It holds only for a load that the pile may carry, which is not checked here. For a group, use `pile_cap`.

    >>> clay = [{"thickness": 30, "modulus": 15, "poisson_ratio": 0.35}]
    >>> round(pile_settlement(clay, 0.3, 10, 400).settlement, 1)
    5.5
    """
    require_length(head_depth, tip_depth)
    soils, section = Soils(layers), Section(size, shape)
    pile = Flexibility(soils, section, head_depth, tip_depth, pile_modulus)
    settlement, doubts = pile.own * load, pile.doubts + soils.collapse_omitted(head_depth)
    return PileSettlement(
        settlement=settlement,
        checks=() if limit is None else (Check("Settlement", "s <= s_u", settlement, limit, "mm"),),
        warnings=pile.warnings + doubts,
        unchecked=doubts,
        explain=lambda: [section.steps()[0], *pile.steps("N", "s", settlement)],
        draw=lambda: [section_figure(soils, None, size, head_depth, tip_depth)],
    )
