"""The factor of safety, the demand and the resistance against depth."""

from collections.abc import Iterator

import numpy as np

from geocore.base import Array, Curve, Figure, Number, Phrase
from geocore.values.stretches import stretches

from .point import DEPTH
from .triggering import FACTOR, STATE, STRESS_RATIO, Triggering

_DRAWN_FACTOR = 3.0


def figures(found: Triggering, water: float, tops: Array, bottoms: Array) -> Iterator[Figure]:
    depth = found.depth
    span = [0, max(float(depth[-1]), 0.1)]
    most = _DRAWN_FACTOR
    curves = [
        *_bands(found, tops, bottoms, most),
        Curve("Required factor of safety", [found.required] * 2, span, "dashed", "limit"),
        *_runs(depth, "Factor of safety, drawn up to 3", np.minimum(found.factor, most)),
    ]
    if water <= span[1]:
        curves.append(Curve("Water table", [0, most], [water] * 2, "dashed", "water"))
    yield Figure("Factor of safety with depth", FACTOR, DEPTH, curves, downward=True)
    if found.assessed.any():
        ratios = [
            *_runs(depth, STRESS_RATIO.label, found.stress_ratio),
            *_runs(
                depth,
                Phrase("Resistance, drawn up to 3 times the demand"),
                np.minimum(found.resistance_ratio, most * found.stress_ratio),
            ),
        ]
        yield Figure("Demand and resistance with depth", Number("Cyclic ratio"), DEPTH, ratios, downward=True)


def _runs(depth: Array, label: str, values: Array) -> Iterator[Curve]:
    """No line is drawn across soil that has no number, nor between tests that are far apart."""
    for start, end in stretches(~np.isnan(values)):
        is_line = end - start > 1 and np.diff(depth[start:end]).max() < 0.5
        yield Curve(label, values[start:end], depth[start:end], "line" if is_line else "points")


def _bands(found: Triggering, tops: Array, bottoms: Array, width: float) -> Iterator[Curve]:
    """A strip beside the factors says why the rest has none."""
    strip = width * np.array([1.04, 1.12, 1.12, 1.04])
    for state in ("clay_like", "too_dense", "no_reading"):
        for start, end in stretches(found.states == state):
            levels = np.repeat([tops[start], bottoms[end - 1]], 2)
            yield Curve(STATE.options[state], strip, levels, "area", "soil")
