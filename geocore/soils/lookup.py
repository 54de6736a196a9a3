"""Reading a code's table by void ratio."""

from bisect import bisect_left
from collections.abc import Mapping
from typing import NamedTuple

from geocore.base import Step

from .scales import settled


class Entry(NamedTuple):
    """`formula` interpolates in e, and is empty for a value that stands in the table."""

    value: float
    formula: str = ""
    below_table: bool = False

    def step(self, label: str, symbol: str, unit: str, source: str) -> Step:
        return Step(label, f"{symbol} = {self.formula}" if self.formula else symbol, self.value, unit, source)


def row(first: float, *values: float) -> dict[float, float]:
    """A row of a table whose void ratios go up from `first` by 0.1."""
    return {round(first + 0.1 * index, 2): value for index, value in enumerate(values)}


def look_up(table: Mapping[float, float], void_ratio: float) -> Entry | None:
    """A denser soil than the table covers takes its first entry. A looser one has no value."""
    ratios, ratio = list(table), settled(void_ratio)
    index = bisect_left(ratios, ratio)
    if index == len(ratios):
        return None
    if not index or ratios[index] == ratio:
        return Entry(float(table[ratios[index]]), below_table=ratio < ratios[0])
    left, right = ratios[index - 1 : index + 1]
    first, second = table[left], table[right]
    value = first + (second - first) * (void_ratio - left) / (right - left)
    return Entry(value, f"{first} + ({second} - {first}) * (e - {left}) / ({right} - {left})")
