"""The labels of a calc sheet: which input the cells before a value name, and in what unit."""

import math
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any

from geocore.declaring.declaration import Declaration
from geocore.reading.names import Match, Names
from geocore.reading.tokens import has_words, odd_unit, units_in
from geocore.text.errors import InputError, quoted, suggestion
from geocore.text.numbers import parse_quantity
from geocore.values.specs import Number, is_blank, is_cell_error

from .grids import Grid


@cache
def input_names(calculation: Declaration) -> Names:
    return Names(calculation.specs)


@cache
def output_names(calculation: Declaration) -> Names:
    return Names(calculation.values)


def match_label(calculation: Declaration, cell: object) -> Match | None:
    return _match_text(calculation, cell) if isinstance(cell, str) and not is_cell_error(cell) else None


@lru_cache(maxsize=4096)
def _match_text(calculation: Declaration, text: str) -> Match | None:
    return None if is_blank(text) or is_number(text) else input_names(calculation).match(text)


@lru_cache(maxsize=4096)
def match_row(calculation: Declaration, cells: tuple[str, ...]) -> tuple[Match | None, bool]:
    """What a row's name, symbol and unit mean together, and whether its other words cast doubt on that."""
    names = input_names(calculation)
    alone = next(((cell, match) for cell in cells if (match := match_label(calculation, cell))), None)
    if len(cells) < 2:
        return (alone[1] if alone else None), False
    joined = names.match(*cells)
    if joined and (not alone or joined.name == alone[1].name or not alone[1].exact or len(alone[0]) < 5):
        return joined._replace(exact=bool(alone and alone[1].exact)), False
    if alone is None:
        return None, False
    cell, match = alone
    others = [other for other in cells if other != cell and not match_label(calculation, other)]
    if len(cell) < 5 and any(
        sense.named and not sense.unknown for one in others for sense in names.senses(one)
    ):
        return None, False  # its name is that of another quantity
    spec = names.specs[match.name]
    if isinstance(spec, Number):
        stated = [unit for other in cells if other != cell for unit in units_of(other, spec)]
        unit, rival, *_ = *dict.fromkeys(filter(None, [match.unit, *stated])), "", ""
        match = match._replace(
            unit=unit, rival=rival, level=match.level or names.level_in(match.name, *cells)
        )
    return match, any(has_words(other, "foreign") or has_words(other, "states") for other in others)


def units_of(text: str, spec: Number) -> list[str]:
    """A lone letter is a symbol, unless the quantity can be in that unit. N never is newtons here."""
    known = [unit for unit in units_in(text) if len(unit) > 1 or (spec.takes(unit) and unit != "N")]
    return known or list(filter(None, [odd_unit(text)]))


def in_unit(calculation: Declaration, name: str, grid: Grid, unit: str) -> Grid:
    spec = calculation.inputs[name].spec
    if not unit or not isinstance(spec, Number):
        return grid
    try:
        spec.converted(1.0, unit)
    except InputError as error:
        raise InputError(f"{name}: {error}.", name) from None

    def converted(cell: Any) -> Any:
        if type(cell) in (float, int):
            return spec.converted(cell, unit)
        is_bare = isinstance(cell, str) and is_number(cell) and not parse_quantity(cell).unit
        return f"{cell} {unit}" if is_bare else cell

    return [[converted(cell) for cell in row] for row in grid]


def is_number(cell: object) -> bool:
    if not isinstance(cell, str):
        return isinstance(cell, int | float)
    try:
        return math.isfinite(parse_quantity(cell).value)
    except InputError:
        return False


def words_of(cells: Sequence[Any]) -> tuple[str, ...]:
    return tuple(
        cell
        for cell in cells
        if isinstance(cell, str) and cell.strip(" =:-–—") and not is_number(cell) and not is_cell_error(cell)
    )


def unknown_label(calculation: Declaration, label: object, remedy: str = "") -> InputError:
    close = input_names(calculation).resembles(str(label))
    hint = f" Did you mean {close}?" if close else suggestion(str(label), calculation.inputs)
    return InputError(f"{calculation.name} has no input {quoted(label)}.{hint}{'' if close else remedy}")
