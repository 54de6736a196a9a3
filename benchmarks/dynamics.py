"""The coupled solver against the time to import NumPy, and consolidation against groundhog."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

import geocore

from .harness import Ratio, duration, over_numpy_start, run_peer, seconds

TABLES = Path(__file__).parents[1] / "examples" / "dynamics"
SAND = {
    "thickness": 9,
    "surface_stress": "2 kgf/cm2",
    "submerged_unit_weight": "1 tf/m3",
    "porosity": 0.448,
    "permeability": 6e-5,
    "decay": 0.04,
    "duration": 400,
    "water_modulus": "10000 kgf/cm2",
    **{name: TABLES / f"{name}.csv" for name in ("strain", "compaction", "modulus")},
}
# Peak pressure in kPa, and the consolidated and realised settlements in mm, by the tests' method of lines on 721 nodes.
RUNS = {
    "sealed": ({}, (33.782, 2.2114, 0.13890)),
    "top drained": ({"top": "drained"}, (13.962, 1.8749, 1.8748)),
    "no flow": ({"permeability": 0}, (59.720, 2.2786, 0.14245)),
}
HEIGHT, COEFFICIENT, LOAD = 4.0, 1e-7, 100.0


def measure() -> Iterator[Ratio]:
    errors = []
    for name, (changes, converged) in RUNS.items():
        run = partial(geocore.pore_pressure, **SAND | changes)
        result = run()
        found = result.max_pore_pressure, result.consolidated_settlement, result.settlement
        errors.append(np.abs(np.divide(found, converged) - 1).max())
        what = f"Pore pressure, {name}: time over importing NumPy"
        yield over_numpy_start(what, partial(seconds, run, repeats=1), turns=5, at_most=1)
    yield Ratio(
        "Pore pressure: greatest error over 0.5%", max(errors) / 0.005, f"{max(errors):.2%}", at_most=1
    )

    # Both solve a layer drained at the top, to Tv = 1, and are judged on their isochrones.
    time = HEIGHT**2 / COEFFICIENT
    clay = [{"thickness": HEIGHT, "oedometer_modulus": 2, "consolidation_coefficient": COEFFICIENT}]
    isochrone = geocore.consolidation(clay, LOAD, time).isochrone
    taken = seconds(lambda: geocore.consolidation(clay, LOAD, time))
    peer = run_peer("consolidation", HEIGHT, COEFFICIENT, LOAD, time)
    detail = f"{duration(taken)} against {duration(peer['seconds'])}"
    yield Ratio("Consolidation: times faster than groundhog", peer["seconds"] / taken, detail, at_least=50)
    ours, theirs = (
        _error(isochrone["depth"], isochrone["pore_pressure"]),
        _error(peer["depths"], peer["pressures"]),
    )
    detail = f"{ours:.1e} kPa against {theirs:.1e} kPa"
    yield Ratio("Consolidation: error over groundhog's", ours / theirs, detail, at_most=1)


def _error(depths: list[float], pressures: list[float]) -> float:
    """Against Terzaghi's series at Tv = 1."""
    roots = np.pi * (np.arange(10) + 0.5)
    exact = LOAD * np.sin(np.outer(depths, roots) / HEIGHT) @ (2 / roots * np.exp(-(roots**2)))
    return float(np.abs(pressures - exact).max())
