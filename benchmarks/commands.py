"""The cold start of `geocore calc`, and how `geocore batch` grows with its rows."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from .harness import GEOCORE, HERE, Ratio, duration, in_turns, over_numpy_start, process


def measure() -> Iterator[Ratio]:
    layers = f"layers={HERE.parent / 'examples' / 'borehole.csv'}"
    command = [*GEOCORE, "calc", "settlement", layers, "width=2.4", "length=3", "depth=2", "pressure=305.56"]
    what = "`geocore calc`, cold start over importing NumPy"
    yield over_numpy_start(what, lambda: process(command, repeats=1).seconds, turns=21, at_most=3)

    peaks = []

    def batch(cases: Path) -> float:
        usage = process(
            [*GEOCORE, "batch", "design_resistance", cases, "-o", cases.with_stem("out")], repeats=1
        )
        peaks.append(usage.megabytes)
        return usage.seconds

    with TemporaryDirectory() as folder:
        files = [_write_cases(Path(folder), rows) for rows in (100_000, 1_000_000)]
        small, large = in_turns(*(partial(batch, file) for file in files), turns=3)
    detail = f"{duration(large)} against {duration(small)}"
    yield Ratio("`geocore batch`, time for 1,000,000 rows over 100,000", large / small, detail, at_most=12)
    yield Ratio("`geocore batch`, MB for 1,000,000 rows", max(peaks), at_most=1000)


def _write_cases(folder: Path, rows: int) -> Path:
    values = np.random.default_rng(1).uniform((1, 1, 10, 1, 16), (4, 3, 40, 40, 21), (rows, 5))
    header = "width,depth,friction_angle,cohesion,unit_weight"
    np.savetxt(cases := folder / f"{rows}.csv", values, "%.2f", ",", header=header, comments="")
    return cases
