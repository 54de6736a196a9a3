"""What the benchmarks share.

A benchmark is a module here whose `measure()` yields `Ratio`s; `python -m benchmarks NAME` prints them.
The peers are installed from `peers.txt` into an environment of their own. Code that drives a peer is a
script in `peer_scripts/` that prints one JSON object; `run_peer` runs it there and returns the object.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

HERE = Path(__file__).parent
GEOCORE = (sys.executable, "-m", "tui")


@dataclass(frozen=True)
class Ratio:
    """`detail` gives the two figures behind `value`. An aim is `at_least` or `at_most`."""

    what: str
    value: float
    detail: str = ""
    at_least: float | None = None
    at_most: float | None = None

    @property
    def met(self) -> bool:
        return (self.at_least is None or self.value >= self.at_least) and (
            self.at_most is None or self.value <= self.at_most
        )


class Usage(NamedTuple):
    seconds: float
    megabytes: float


def seconds(function: Callable[[], object], *, repeats: int = 5) -> float:
    """The best time of one call, after a call to warm up."""
    start = time.perf_counter()
    function()
    number = max(int(0.1 / (time.perf_counter() - start)), 1)
    return min(timeit.repeat(function, number=number, repeat=repeats)) / number


def process(command: Sequence[str | Path], *, repeats: int = 5) -> Usage:
    """The best time and the peak memory of a whole process. A failed engineering check is no error."""
    runs = []
    for _ in range(repeats):
        with tempfile.TemporaryFile() as errors:
            start = time.perf_counter()
            child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors)
            _, status, usage = os.wait4(child.pid, 0)
            runs.append(Usage(time.perf_counter() - start, usage.ru_maxrss / 1024))
            child.returncode = os.waitstatus_to_exitcode(status)
            errors.seek(0)
            message = errors.read().decode(errors="replace")
        if child.returncode not in (0, 1) or "Traceback" in message:
            raise RuntimeError(f"{command} ended with status {child.returncode}:\n{message}")
    return Usage(min(run.seconds for run in runs), max(run.megabytes for run in runs))


def in_turns(*timers: Callable[[], float], turns: int) -> list[float]:
    """The median of each timer. They take turns, so that a slow spell of the machine falls on all."""
    rounds = [[timer() for timer in timers] for _ in range(turns)]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def over_numpy_start(what: str, timer: Callable[[], float], *, turns: int, at_most: float) -> Ratio:
    """A time against that of `python -c "import numpy"`."""
    ours, numpy = in_turns(
        timer, lambda: process([sys.executable, "-c", "import numpy"], repeats=1).seconds, turns=turns
    )
    return Ratio(what, ours / numpy, f"{duration(ours)} against {duration(numpy)}", at_most=at_most)


def run_peer(script: str, *arguments: object) -> dict[str, Any]:
    """Run `peer_scripts/SCRIPT.py` among the peers. It may import `benchmarks.harness`."""
    command = [_peers_python(), "-m", f"benchmarks.peer_scripts.{script}", *map(str, arguments)]
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, cwd=HERE.parent).stdout
    answer: dict[str, Any] = json.loads(output.strip().splitlines()[-1])
    return answer


def duration(time_taken: float) -> str:
    unit, size = next(
        pair for pair in (("s", 1), ("ms", 1e-3), ("µs", 1e-6), ("ns", 0)) if time_taken >= pair[1]
    )
    return f"{time_taken / (size or 1e-9):.3g} {unit}"


@cache
def _peers_python() -> str:
    folder, wanted = HERE / ".peers", HERE / "peers.txt"
    python, installed = folder / "bin" / "python", folder / "peers.txt"
    if not installed.exists() or installed.read_text() != wanted.read_text():
        subprocess.run([sys.executable, "-m", "venv", folder], check=True)
        subprocess.run([python, "-m", "pip", "install", "-q", "-r", wanted], check=True)
        installed.write_text(wanted.read_text())
    return str(python)
