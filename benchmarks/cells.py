"""Cell functions: a column of footings as one range call, against a call in each row.

Both go through xlwings' Windows code, with the values that our VBA sends. Excel and COM, which add a
cost to every call, are not in the figures.
"""

import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import numpy as np

from tests.excel_addin import windows

from .harness import Ratio, duration, seconds

FOOTINGS = 10_000
LAYERS = (("thickness", "unit_weight", "modulus"), (4.0, 18.0, 22.0), (6.0, 19.0, 18.0), (30.0, 20.0, 30.0))
# The tables that all footings share, then the range of each input that differs.
CALLS = {
    "GEO_DESIGN_RESISTANCE": ((), [(1, 4), (1, 3), (15, 35), (0, 40), (16, 21)]),
    "GEO_SETTLEMENT": ((LAYERS,), [(1, 4), (1, 3), (150, 350), (4, 6)]),
}


def measure() -> Iterator[Ratio]:
    with ProcessPoolExecutor(1, get_context("spawn"), windows.start) as process:
        for name, (singly, together) in zip(CALLS, process.map(_times, CALLS), strict=True):
            yield Ratio(
                f"{name}: {FOOTINGS:,} single calls over one range call",
                singly / together,
                f"{duration(singly)} against {duration(together)}",
                at_least=50,
            )


def _times(name: str) -> tuple[float, float]:
    tables, ranges = CALLS[name]
    rows = np.random.default_rng(1).uniform(*np.transpose(ranges), (FOOTINGS, len(ranges))).tolist()
    columns = [tuple((cell,) for cell in column) for column in zip(*rows, strict=True)]

    def together() -> list[list[float]]:
        return windows.call_udf(name, (*tables, *columns))

    answers = np.ravel(together())
    start = time.perf_counter()
    singly = [windows.call_udf(name, (*tables, *row)) for row in rows]
    taken = time.perf_counter() - start
    np.testing.assert_allclose(answers, singly, rtol=1e-9)
    return taken, seconds(together)
