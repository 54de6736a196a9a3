"""The smallest footing that passes every soil check."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from geocore import groups
from geocore.base import (
    Array,
    Flag,
    Number,
    Phrase,
    Real,
    Result,
    Step,
    Text,
    Topic,
    calculation,
    require,
    warn,
)
from geocore.common import LENGTH, WIDTH
from geocore.foundations.actions import refuse_along_strip
from geocore.foundations.shapes import SHAPE
from geocore.foundations.site import per_layer
from geocore.foundations.slabs import SLABS

from .footing import GROUPS, Footing
from .footing_check import FootingCheck
from .size_search import SizeSearch

MODULE = Number(
    "Size module", "m", "m", minimum=0.001, maximum=3, note="Width and length are multiples of it."
)
LENGTH_OVER_WIDTH = 1.2
LENGTH_RATIO = Number(
    "Length over width",
    "n",
    minimum=1,
    maximum=8,
    note="For a rectangle. The length is rounded up to the module.",
    otherwise="1.2 for a rectangle",
)
PRECAST = Flag("Precast slabs", note="For a strip: take the width from the FL slabs of GOST 13580-85.")
MIN_WIDTH = WIDTH.but(label="Least width", symbol="b_min", note="Such as that of the wall or column.")
MAX_WIDTH = WIDTH.but(label="Greatest width", symbol="b_max")

_MOST_SIZES = 2000


@dataclass(frozen=True, kw_only=True)
class _Size(Result):
    width: Annotated[Real, WIDTH]
    length: Annotated[Real | None, LENGTH]
    slab: Annotated[str | None, Text("Precast slab")]


@dataclass(frozen=True, kw_only=True)
class FootingSize(FootingCheck, _Size):
    """The size, then all that `footing_check` gives for it."""


@calculation(
    Topic.FOUNDATIONS,
    source="SP 22.13330.2016, 5.6, 5.7",
    groups=(groups.SIZES, *GROUPS),
    leading=(
        "layers",
        "depth",
        "load",
        "shape",
        "module",
        "length_ratio",
        "precast",
        "min_width",
        "max_width",
    ),
)
def footing_size(
    footing: Footing,
    shape: Annotated[str, SHAPE] = "square",
    module: Annotated[Real, MODULE] = 0.1,
    length_ratio: Annotated[Real | None, LENGTH_RATIO] = None,
    precast: Annotated[bool, PRECAST] = False,
    min_width: Annotated[Real, MIN_WIDTH] = 0.4,
    max_width: Annotated[Real, MAX_WIDTH] = 10.0,
) -> FootingSize:
    """The smallest strip, square or rectangular footing that passes every soil check.

    Every size on the module is tried in turn against the checks of `footing_check`. If none passes, the
    result is the largest one, with the checks that it fails. `unchecked` names the checks that could not be applied.
    With a given `resistance` the layers need no φ and c. `footing_area` needs no layers at all.

    >>> loam = {"thickness": 12, "unit_weight": 18, "modulus": 14, "friction_angle": 20, "cohesion": 13}
    >>> footing_size([loam], depth=2.2, load=1550, module=0.3, structure="concrete_frame").width
    3.3
    """
    if shape == "strip":
        refuse_along_strip(moment_length=footing.moment_length, horizontal_length=footing.horizontal_length)
    require(not precast or shape == "strip", "precast", "Precast slabs are for a strip: give shape=strip.")
    ratio = side_ratio(shape, length_ratio)
    if footing.pit_length is not None and shape != "strip":
        max_width = np.minimum(max_width, np.floor(np.round(footing.pit_length / module, 9)) * module / ratio)
    if footing.pit_width is not None:
        max_width = np.minimum(max_width, footing.pit_width)
    cases = np.broadcast_shapes(
        *map(np.shape, (module, ratio, min_width, max_width, *footing.arrays.values()))
    )
    widths = widths_on_offer(module, precast, min_width, max_width)
    lengths = lengths_on_offer(widths, ratio, module)
    search = SizeSearch(footing, widths, None if shape == "strip" else lengths, cases)
    index, assessment = search.smallest()
    width, length = search.size(index)
    passed = assessment.verdict.passed

    def explain() -> Iterator[Step]:
        if passed:
            yield from search.why_not_smaller(index)
        yield Step("Footing width", "b", width, "m")
        if length is not None:
            yield Step("Footing length", "l", length, "m")
        yield from assessment.explain()

    fields = assessment.fields()
    fields["warnings"] += warn(
        ~passed,
        "No footing up to {width} m wide passes every check. These results are for the largest.",
        width=width,
    )
    fields["explain"] = explain
    slab: Any = (
        np.frompyfunc(lambda one: Phrase("FL {width}", width=round(10 * one)), 1, 1)(width)
        if precast
        else None
    )
    return FootingSize(width=width, length=length, slab=slab, **fields)


def side_ratio(shape: str, length_ratio: Real | None) -> Real:
    require(
        length_ratio is None or shape == "rectangle", "length_ratio", "length_ratio needs shape=rectangle."
    )
    return 1 if shape != "rectangle" else LENGTH_OVER_WIDTH if length_ratio is None else length_ratio


def lengths_on_offer(widths: Array, ratio: Real, module: Real) -> Array:
    modules = np.ceil(np.round(per_layer(ratio) * widths / per_layer(module), 9))
    return np.asarray(np.round(modules * per_layer(module), 9))


def widths_on_offer(module: Real, precast: bool, least: Real, greatest: Real) -> Array:
    """Those on offer, in ascending order along the last axis. NaN fills the places where a case has none."""
    if precast:
        widths = np.array(list(SLABS)) / 1000
        offered = (widths >= per_layer(least)) & (widths <= per_layer(greatest))
    else:
        first, last = np.ceil(np.round(least / module, 9)), np.floor(np.round(greatest / module, 9))
        require(
            last - first < _MOST_SIZES,
            "module",
            "That is over {most} sizes to try: raise the module, or narrow min_width and max_width.",
            most=_MOST_SIZES,
        )
        counts = per_layer(first) + np.arange(np.max(last - first) + 1)
        widths, offered = np.round(counts * per_layer(module), 9), counts <= per_layer(last)
    require(
        offered.any(axis=-1),
        "max_width",
        "No size on offer lies between min_width ({least} m) and max_width or the pit ({greatest} m).",
        least=least,
        greatest=greatest,
    )
    return np.where(offered, widths, np.nan)
