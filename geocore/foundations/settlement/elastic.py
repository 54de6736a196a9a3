"""Settlement of elastic layers, by Steinbrenner's solution."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from geocore.base import Array, Number, Real, Result, Rows, Step, Table, Topic, calculation
from geocore.common import MODULUS, POISSON_RATIO
from geocore.foundations.site import poisson_ratios

from .layer_summation import SETTLEMENT
from .loaded_ground import BOTTOM, LAYER, SHARE, TOP, ZONE, LoadedGround
from .spans import Spans

_STRATA = Rows(
    "Sublayers",
    {
        "layer": LAYER,
        "top": TOP,
        "bottom": BOTTOM,
        "modulus": MODULUS,
        "poisson_ratio": POISSON_RATIO,
        "first_factor": Number("Growth of the first factor", "ΔF_1"),
        "second_factor": Number("Growth of the second factor", "ΔF_2"),
        "settlement": SHARE,
    },
)


@dataclass(frozen=True, kw_only=True)
class ElasticSettlement(Result):
    settlement: Annotated[Real, SETTLEMENT]
    compressible_depth: Annotated[Real, ZONE]
    sublayers: Annotated[Table, _STRATA]


@calculation(Topic.FOUNDATIONS, source="EN 1997-1:2004, 6.6.2; Steinbrenner 1934")
def elastic_settlement(site: LoadedGround) -> ElasticSettlement:
    """Settlement of elastic layers under the centre of a flexible footing.

    A rigid footing settles about a fifth less. Drained moduli give the final settlement; undrained ones,
    with a Poisson's ratio of 0.5, the immediate one. Out of scope: creep, the heave of the pit, and neighbours.

    >>> sand = {"thickness": 20, "unit_weight": 18, "modulus": 20, "poisson_ratio": 0.3}
    >>> round(elastic_settlement([sand], 2, 0, 200, length=2, zone_depth=2).settlement, 1)
    11.7
    """
    layers, spans = site.layers, site.spans(site.zone)
    moduli = site.need("modulus", spans.reached)
    ratios = site.need("poisson_ratio", spans.reached, poisson_ratios(layers))

    def shares(spans: Spans) -> Array:
        first, second = _factors(site, spans)
        factors = (1 - ratios**2) * (first + second * (1 - 2 * ratios) / (1 - ratios))
        return np.where(spans.reached, 2 * site.net_pressure * site.sides[0] * factors / moduli, 0)

    (first, second), settlements = _factors(site, spans), shares(spans)
    total = settlements.sum(axis=1, keepdims=True)
    table = site.table(
        spans,
        modulus=moduli,
        poisson_ratio=ratios,
        first_factor=first,
        second_factor=second,
        settlement=settlements,
    )

    def explain() -> Iterator[Step]:
        yield from site.explain_pressure()
        yield site.explain_zone()
        yield Step("Shorter side", "B", site.sides[0], "m")
        symbols = {"E_i": "modulus", "ν_i": "poisson_ratio", "ΔF_1": "first_factor", "ΔF_2": "second_factor"}
        given = {symbol: table.numbers(name) for symbol, name in symbols.items()}
        equation = "s = 4 * q_n * B / 2 * sum((1 - ν_i^2) / E_i * (ΔF_1 + ΔF_2 * (1 - 2 * ν_i) / (1 - ν_i)))"
        yield Step("Settlement", equation, total, "mm", given=given)

    omitted = site.omits_softer_ground(total, lambda end: shares(site.spans(end)).sum(axis=1, keepdims=True))
    return ElasticSettlement(
        **site.fields(total, site.zone, omitted),
        sublayers=table,
        explain=explain,
        draw=lambda: site.draw(table),
    )


def steinbrenner(m: Real, n: Any) -> Array:
    """F1 and F2 under a corner, for a length of `m` widths and a depth of `n`."""
    first = (
        m * (np.arcsinh(1 / m) - np.arcsinh(1 / np.hypot(m, n)))
        + np.arcsinh(m)
        - np.arcsinh(m / np.hypot(1, n))
    )
    second = n / 2 * np.arctan2(m, n * np.sqrt(m**2 + n**2 + 1))
    return np.array([first / np.pi, second / np.pi])


def _factors(site: LoadedGround, spans: Spans) -> Array:
    """The growth of F1 and F2 over each span. The centre is the corner of four rectangles of half the sides."""
    width, length = site.sides
    upper, lower = (steinbrenner(length / width, 2 * levels / width) for levels in spans)
    return lower - upper
