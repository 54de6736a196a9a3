"""A case as cells to paste into a sheet: labels, values and units, under a formula that reads them."""

import re
from collections.abc import Mapping
from typing import Any

from geocore.declaring.declaration import Declaration
from geocore.declaring.rows import Rows
from geocore.reading.overrides import column_letter
from geocore.running.export import unit_of
from geocore.text.errors import InputError
from geocore.text.language import translate

from .arguments import named_arguments
from .formulas import NOTATIONS, Notation, Reference, constant, named_formula, table_rows

_FIRST_INPUT = 3


def as_cells(calculation: Declaration, inputs: Mapping[str, Any], language: str = "en") -> str:
    r"""Tab-separated text for cell A1. The formula stands first, so a paste a little lower makes it circular.

    >>> from geocore import point_load_stress
    >>> as_cells(point_load_stress, dict(load="0.1 MN", depth=2.5)).splitlines()[0].split("\t")[1]
    '=GEO_CALC("point_load_stress",A3:C4)'
    """
    notation, specs = NOTATIONS[language], calculation.specs
    given = calculation.bind((), inputs)
    tables = {name: spec for name in given if isinstance(spec := specs[name], Rows)}
    values = {name: calculation.read(name, raw, []) for name, raw in given.items() if name not in tables}
    rows: list[list[Any]] = [
        [translate(specs[name].label, language), value, unit_of(specs[name], language)]
        for name, value in values.items()
    ]
    blocks, named = [], {}
    if _reads_as(calculation, rows, values):
        blocks.append(f"A{_FIRST_INPUT}:C{_FIRST_INPUT + len(rows) - 1}")
    else:
        named = {name: Reference(f"B{row}") for row, name in enumerate(values, _FIRST_INPUT)}
    for name, table in tables.items():
        header, *body = table_rows(calculation, name, given[name])
        rows += [[], [translate(table.label, language)]]
        top = _FIRST_INPUT + len(rows)
        rows += [[", ".join(filter(None, [key, unit_of(table.columns[key])])) for key in header], *body]
        named[name] = Reference(f"A{top}:{column_letter(len(header) - 1)}{top + len(body)}")
    headline = calculation.outputs[calculation.headline]
    formula = named_formula(calculation, named, language=language, blocks=blocks)
    first = [translate(headline.label, language), Reference(formula), unit_of(headline, language)]
    return "".join("\t".join(_typed(cell, notation) for cell in row) + "\n" for row in [first, [], *rows])


def _reads_as(calculation: Declaration, rows: list[list[Any]], values: Mapping[str, Any]) -> bool:
    """Labels are meant for people, and two may be too much alike for GEO_CALC."""
    try:
        found = named_arguments(calculation, [rows])[0]
    except InputError:
        return False
    return (
        bool(rows) and not found.warnings and found.inputs == {name: [[one]] for name, one in values.items()}
    )


def _typed(cell: Any, notation: Notation) -> str:
    """Text that a spreadsheet might take for a formula, a number or a date goes in as a formula of that text."""
    if isinstance(cell, Reference):
        return cell.text
    if not isinstance(cell, str):
        return "" if cell is None else constant(cell, notation)
    text = " ".join(cell.split())
    is_plain = re.fullmatch(r'([^\W\d_]|[°%])([^\d"]|(?<=[^\W\d_])\d(?!\d))*|', text)
    return text if is_plain else "=" + constant(text, notation)
