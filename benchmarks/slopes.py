"""Slip circles beside pyslope: Bishop's method at 50 slices."""

import json
from collections.abc import Iterator
from functools import partial

import numpy as np

from geocore import slope_stability
from geocore.slopes.arcs import Arcs, Chords
from geocore.slopes.methods import factors
from geocore.slopes.section import Soil
from geocore.slopes.stability import uniform_section

from .harness import Ratio, duration, run_peer, seconds

# Height, run, unit weight, friction angle and cohesion.
SLOPES = {
    "ACADS 1(a)": (10, 2, 20, 19.6, 3),
    "Manual C, variant 1": (8, 1.5, 19.03, 19, 18),
    "Arai and Tagyo 1": (20, 1.5, 18.82, 15, 41.65),
}
CIRCLES = 10_000


def circles_per_second() -> float:
    """Random circles from the ground before the toe to that behind the crest of the first slope."""
    section = uniform_section(10, 2, Soil(20, 19.6, 3, 20), 0, None, 0, None)
    left, right, depth = np.random.default_rng(0).uniform([-10, 20, 0.05], [5, 40, 1], (CIRCLES, 3)).T

    def evaluate() -> None:
        with np.errstate(all="ignore"):
            chords = Chords(left, section.ground.at(left), right, section.ground.at(right))
            low, high = chords.under(section.ground, section.tolerance), chords.without_overhang()
            found = factors(section, Arcs(*chords.ends, low + depth * (high - low)), "bishop", 50)
        assert np.isfinite(found).all()

    return CIRCLES / seconds(evaluate)


def measure() -> Iterator[Ratio]:
    peer = run_peer("slopes", json.dumps(SLOPES))
    ours, theirs = circles_per_second(), max(run["circles"] / run["seconds"] for run in peer.values())
    yield Ratio(
        "Circles a second, over pyslope's", ours / theirs, f"{ours:,.0f} and {theirs:,.0f}", at_least=25
    )
    for name, slope in SLOPES.items():
        run, taken = peer[name], seconds(partial(slope_stability, *slope))
        detail = f"{duration(taken)} and {duration(run['seconds'])}"
        yield Ratio(f"{name}: search time, over pyslope's", taken / run["seconds"], detail, at_most=1 / 20)
        factor = slope_stability(*slope).factor_of_safety
        # pyslope stops iterating early, so what it prints can lie below the factor of any circle.
        for key, state, aim in (("settled_factor", "iterated in full", 1), ("factor", "as printed", None)):
            detail = f"{factor:.5f} and {run[key]:.5f}"
            yield Ratio(f"{name}: factor, over pyslope's {state}", factor / run[key], detail, at_most=aim)
