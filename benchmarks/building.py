"""A generated building of 500 footings that load one another, none with a size."""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from .harness import GEOCORE, Ratio, over_numpy_start, process

PROJECT = """\
version = 1
footings = "footings.csv"
layers = "layers.csv"
defaults = { structure = "concrete_frame", water_depth = 5.9, depth = 2, module = 0.3 }
"""
LAYERS = """\
thickness,unit_weight,submerged_unit_weight,modulus,friction_angle,cohesion,soil,liquidity_index
3.6,18.5,,15,21,23,loam,0.4
3.9,19.5,10,27,32,2,fine_sand,
30,20,10,21,18,50,clay,0.2
"""


def write_building(folder: Path) -> Path:
    """Columns on a 6 m grid, 25 by 20, each with a load and a moment of its own."""
    draw = np.random.default_rng(1).uniform
    rows = (
        f"F{n + 1},{6 * (n % 25)},{6 * (n // 25)},{draw(800, 2200):.0f},{draw(0, 150):.0f}"
        for n in range(500)
    )
    (folder / "footings.csv").write_text("\n".join(["mark,x,y,load,moment_length", *rows]))
    (folder / "layers.csv").write_text(LAYERS)
    (project := folder / "building.toml").write_text(PROJECT)
    return project


def measure() -> Iterator[Ratio]:
    peaks = []
    with TemporaryDirectory() as folder:
        project = write_building(Path(folder))

        def run() -> float:
            usage = process([*GEOCORE, "run", project], repeats=1)
            peaks.append(usage.megabytes)
            return usage.seconds

        what = "`geocore run`, 500 footings sized and checked, over importing NumPy"
        yield over_numpy_start(what, run, turns=5, at_most=100)
    yield Ratio("`geocore run`, MB for those 500 footings", max(peaks), at_most=500)
