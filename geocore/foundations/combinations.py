"""Ultimate combinations of a footing's loads, as a frame program lists them, and the worst of many."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from geocore.base import Check, Phrase, Real, Rows, Table, Text, not_checked, require

from . import actions

_LOAD = actions.LOAD.but(minimum=-1e8, usual=None, note="Downward is positive, and tension negative.")
LATERAL = {
    "moment_width": actions.MOMENT_WIDTH,
    "moment_length": actions.MOMENT_LENGTH,
    "horizontal_width": actions.HORIZONTAL_WIDTH,
    "horizontal_length": actions.HORIZONTAL_LENGTH,
}
COMBINATIONS = Rows(
    "Ultimate combinations",
    {"load": _LOAD},
    {"combination": Text("Load combination"), **LATERAL},
    note="Design loads, already factored, without the footing and its backfill. Each row is checked too.",
    most=200,
)
NO_LEVER = Phrase(
    "The moment of the horizontal load is not counted: give horizontal_height, its height above the base."
)
_GREATEST_FACTOR = 1.7
"""No code multiplies a load by more."""


class Listed(NamedTuple):
    """A row of the table. `lateral` runs as `LATERAL` does."""

    name: str
    load: float
    lateral: tuple[float, ...]


def listed(table: Table | None, *, strip: bool) -> list[Listed]:
    rows = []
    for index, row in enumerate(table or ()):
        lateral = {name: row.get(name) or 0.0 for name in LATERAL}
        if strip:
            actions.refuse_along_strip(
                **{name: lateral[name] for name in lateral if name.endswith("_length")}
            )
        name = row.get("combination") or Phrase("row {number}", number=index + 1)
        rows.append(Listed(name, row["load"], tuple(lateral.values())))
    return rows


def require_part(permanent_load: Real | None, load: Real) -> None:
    require(
        permanent_load is None or permanent_load <= load,
        "permanent_load",
        "permanent_load cannot exceed load, of which it is a part.",
    )


def require_for_own_factors(permanent_load: Real | None, ultimate_load: Real | None) -> None:
    """Where the permanent or the variable part has a factor of its own."""
    require(
        permanent_load is not None,
        "permanent_load",
        "permanent_factor and variable_factor need permanent_load, the permanent part of the load.",
    )
    require(
        ultimate_load is None,
        "ultimate_load",
        "Give ultimate_load, or permanent_factor and variable_factor, but not both.",
    )


def lists_no_moment(table: Table | None) -> bool:
    """Whether the rows have a horizontal load along a side, and none has a moment along it."""
    return table is not None and any(
        any(table.cells(f"horizontal_{side}")) and not any(table.cells(f"moment_{side}"))
        for side in ("width", "length")
    )


def service_load_lacking(table: Table | None, load: Real) -> tuple[str, ...]:
    """Listed rows serve the ultimate checks alone, so the service load must answer to the heaviest of them."""
    if not table:
        return ()
    loads = table.numbers("load")
    return not_checked(
        loads.max() > _GREATEST_FACTOR * load,
        "{place} carries {design} kN, and the settlement is checked under only {service} kN: give the service "
        "load in full.",
        place=table.place(int(loads.argmax())),
        design=loads.max(),
        service=load,
    )


def pick(values: Any, index: Any) -> Any:
    """Each case's own entry along the first axis."""
    return np.take_along_axis(np.asarray(values), np.asarray(index)[None], axis=0)[0]


def worst_of(checks: Sequence[Check]) -> tuple[Check, Any]:
    """One check under several combinations: the worst of each case, and its index."""
    parts = [(one.utilisation, one.applies, one.demand, one.limit) for one in checks]
    flat = np.array(np.broadcast_arrays(*(value for part in parts for value in part)))
    shares, applies, demands, limits = (flat[at::4] for at in range(4))
    index = np.where(applies, shares, -1).argmax(axis=0)
    worst = replace(
        checks[0], demand=pick(demands, index), limit=pick(limits, index), applies=applies.any(axis=0)
    )
    return worst, index
