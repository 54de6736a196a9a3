"""The cold start of `geocore calc`, and how `geocore batch` grows with its rows."""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from .harness import GEOCORE, HERE, Ratio, duration, over_numpy_start, process


def measure() -> Iterator[Ratio]:
    layers = f"layers={HERE.parent / 'examples' / 'borehole.csv'}"
    command = [*GEOCORE, "calc", "settlement", layers, "width=2.4", "length=3", "depth=2", "pressure=305.56"]
    what = "`geocore calc`, cold start over importing NumPy"
    yield over_numpy_start(what, lambda: process(command, repeats=1).seconds, turns=21, at_most=3)

    with TemporaryDirectory() as folder:
        cases, usage = Path(folder, "cases.csv"), []
        for rows in (100_000, 1_000_000):
            values = np.random.default_rng(1).uniform((1, 1, 10, 1, 16), (4, 3, 40, 40, 21), (rows, 5))
            header = "width,depth,friction_angle,cohesion,unit_weight"
            np.savetxt(cases, values, "%.2f", ",", header=header, comments="")
            command = [*GEOCORE, "batch", "design_resistance", str(cases), "-o", f"{folder}/out.csv"]
            usage.append(process(command, repeats=2))
    small, large = usage
    detail = f"{duration(large.seconds)} against {duration(small.seconds)}"
    yield Ratio(
        "`geocore batch`, time for 1,000,000 rows over 100,000",
        large.seconds / small.seconds,
        detail,
        at_most=12,
    )
    yield Ratio("`geocore batch`, MB for 1,000,000 rows", large.megabytes, at_most=1000)
