"""The smallest footing that passes every check of Eurocode 7."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from geocore import groups
from geocore.base import Array, Real, Result, Step, Topic, calculation, warn
from geocore.common import LENGTH, WIDTH
from geocore.foundations.checks.sizing import (
    LENGTH_RATIO,
    MAX_WIDTH,
    MIN_WIDTH,
    MODULE,
    lengths_on_offer,
    side_ratio,
    widths_on_offer,
)
from geocore.foundations.checks.verdict import all_pass
from geocore.foundations.shapes import SHAPE

from .footing import GROUPS, EurocodeFooting
from .footing_check import AFTER_THE_SIZE, SOURCE, Assessment, EurocodeFootingCheck, passes

_TRIED_AT_ONCE = 40
"""So few cost mostly NumPy's overhead."""


@dataclass(frozen=True, kw_only=True)
class _Size(Result):
    width: Annotated[Real, WIDTH]
    length: Annotated[Real | None, LENGTH]


@dataclass(frozen=True, kw_only=True)
class EurocodeFootingSize(EurocodeFootingCheck, _Size):
    """The size, then all that `footing_check_ec7` gives for it."""


@calculation(
    Topic.FOUNDATIONS,
    source=SOURCE,
    title="Footing size by Eurocode 7",
    ultimate=True,
    groups=(groups.SIZES, *GROUPS),
    leading=(
        "layers", "depth", "permanent_load", "shape", "module", "length_ratio", "min_width", "max_width",
        *AFTER_THE_SIZE,
    ),
)  # fmt: skip
def footing_size_ec7(
    footing: EurocodeFooting,
    shape: Annotated[str, SHAPE] = "square",
    module: Annotated[Real, MODULE] = 0.1,
    length_ratio: Annotated[Real | None, LENGTH_RATIO] = None,
    min_width: Annotated[Real, MIN_WIDTH] = 0.4,
    max_width: Annotated[Real, MAX_WIDTH] = 10.0,
) -> EurocodeFootingSize:
    """The smallest strip, square or rectangular footing that passes every check of Eurocode 7.

    Every size on the module is tried in turn against the checks of `footing_check_ec7`. If none passes, the result
    is the largest one, with the checks that it fails. `unchecked` names the checks that could not be applied.
    """
    ratio = side_ratio(shape, length_ratio)
    cases = np.broadcast_shapes(
        *map(np.shape, (module, ratio, min_width, max_width, *footing.arrays.values()))
    )
    offered = widths_on_offer(module, False, min_width, max_width)
    grid = int(np.prod(cases)), offered.shape[-1]
    widths = np.broadcast_to(offered, grid)
    lengths = None if shape == "strip" else np.broadcast_to(lengths_on_offer(offered, ratio, module), grid)
    chosen = np.arange(grid[0]), _first_that_passes(footing, widths, lengths)
    width, length = (
        widths[chosen].reshape(cases)[()],
        None if lengths is None else lengths[chosen].reshape(cases)[()],
    )
    assessment = Assessment(footing, width, length)

    def explain() -> Iterator[Step]:
        yield Step("Footing width", "b", width, "m")
        if length is not None:
            yield Step("Footing length", "l", length, "m")
        yield from assessment.explain()

    fields = assessment.fields()
    fields["explain"] = explain
    fields["warnings"] += warn(
        ~all_pass(assessment.checks),
        "No footing up to {width} m wide passes every check. These results are for the largest.",
        width=width,
    )
    return EurocodeFootingSize(width=width, length=length, **fields)


def _first_that_passes(footing: EurocodeFooting, widths: Array, lengths: Array | None) -> Any:
    """An index a case, or that of its largest size. No check need improve with size, so none is skipped."""
    last = np.count_nonzero(~np.isnan(widths), axis=1) - 1
    found, cases, start = last.copy(), np.arange(len(widths)), 0
    while len(cases := cases[last[cases] > start]):
        ahead = max(_TRIED_AT_ONCE // len(cases), 1)
        index = np.minimum(start + np.arange(ahead), last[cases, None])
        rows, columns = cases.repeat(ahead), index.ravel()
        sizes = widths[rows, columns], None if lengths is None else lengths[rows, columns]
        passed = passes(footing.take(rows), *sizes).reshape(index.shape)
        done = passed.any(axis=1)
        found[cases[done]] = start + passed[done].argmax(axis=1)
        cases, start = cases[~done], start + ahead
    return found
