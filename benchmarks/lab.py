"""Reading a laboratory sheet: ten times the rows may cost at most twelve times the time."""

import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from geocore.lab import read_lab

from .harness import HERE, Ratio, duration, seconds

_HEADER_ROWS = 4


def measure() -> Iterator[Ratio]:
    lines = (HERE.parent / "examples" / "laboratory.csv").read_text(encoding="utf-8").splitlines()
    header, samples = lines[:_HEADER_ROWS], lines[_HEADER_ROWS:]
    times = []
    with tempfile.TemporaryDirectory() as folder:
        for count in (1000, 10_000):
            rows = (f"{n},{samples[n % len(samples)].partition(',')[2]}" for n in range(count))
            sheet = Path(folder) / f"{count}.csv"
            sheet.write_text("\n".join([*header, *rows]), encoding="utf-8")
            times.append(seconds(partial(read_lab, sheet), repeats=3))
    small, large = times
    yield Ratio(
        "Laboratory sheet, time for 10,000 samples over that for 1,000",
        large / small,
        f"{duration(large)} and {duration(small)}",
        at_most=12,
    )
