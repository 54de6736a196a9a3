"""The marked, named and validated cells that the user fills in."""

import math
import textwrap
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from geocore import Calculation
from geocore.base import Choice, Flag, Number, Phrase, Rows, Table, Text
from geocore.declaring.inputs import OPTIONAL, REQUIRED, Input
from geocore.reading.names import Names
from geocore.running.export import format_value, unit_of
from geocore.text.language import translate
from geocore.values.specs import Spec
from templates.workbook.addresses import Area
from templates.workbook.entering import as_shown
from templates.workbook.fill import cell_name

from .page import Page, further_page

LABEL, SYMBOL, VALUE = 3, 4, 5
"""On a calc sheet, the last column of a line's label, and those of its symbol and value."""

_SHORT_WORDS, _SPARE_ROWS = 20, 4
_MOST_INLINE_COLUMNS, _MOST_INLINE_ROWS = 9, 12


def argument(input: Input) -> str:
    """An input as a formula passes it. An optional table counts as left out while it has only its header."""
    name = cell_name(input.name)
    is_optional_table = isinstance(input.spec, Rows) and not input.required
    return f'IF(COUNTA({name})>COLUMNS({name}),{name},"")' if is_optional_table else name


def input_groups(
    page: Page, title: str, groups: Mapping[str, Sequence[Input]], values: Mapping[str, Any]
) -> None:
    """A section of inputs under headings. In each group the tables come last."""
    if any(groups.values()):
        page.section(page.say(title))
    top = page.row
    for heading, inputs in groups.items():
        if inputs and page.row > top:
            page.may_break()
        lines = [input for input in inputs if not isinstance(input.spec, Rows)]
        if heading and lines:
            page.line(page.say(heading), "group")
        for input in lines:
            _input_line(page, input, values.get(input.name))
        for input in inputs:
            if isinstance(input.spec, Rows):
                _placed_table(page, input.name, input.spec, values.get(input.name))


def further_inputs(
    page: Page, calculation: Calculation[Any], names: Collection[str], values: Mapping[str, Any]
) -> None:
    """Under the calculation's own headings."""
    groups: dict[str, list[Input]] = {}
    for title, listed in calculation.groups.items():
        heading = "" if title in (REQUIRED, OPTIONAL) else title
        groups.setdefault(heading, []).extend(one for one in listed if one.name in names)
    input_groups(page, Phrase("Further inputs"), groups, values)


def table_columns(spec: Rows) -> dict[str, Spec]:
    """A row's name comes first."""
    return dict(sorted(spec.columns.items(), key=lambda column: column[0] != "name"))


def _placed_table(page: Page, name: str, spec: Rows, table: Table | None) -> None:
    """On the page itself if it is small, or else on a sheet of its own."""
    specs, title = table_columns(spec), page.say(spec.label)
    rows = max(len(table or ()), spec.fewest) + _SPARE_ROWS
    if len(specs) <= min(page.last_column, _MOST_INLINE_COLUMNS) and rows <= _MOST_INLINE_ROWS:
        page.line(title, "group")
        _input_table(page, name, specs, table, rows)
        return
    own = further_page(page.document, title, column_widths(specs, page.language))
    body = _input_table(own, name, specs, table, rows + _MOST_INLINE_ROWS)
    own.sheet.repeat_rows(body.top - 2)
    own.print_across()
    own.finish(spare=rows + _MOST_INLINE_ROWS - len(table or ()))
    page.line(
        Phrase("{title}: on the sheet “{sheet}”", title=title, sheet=own.name).say(page.language), "label"
    )


def _input_line(page: Page, input: Input, value: Any) -> None:
    spec, language = input.spec, page.language
    page.put(1, LABEL, page.say(spec.label), "label")
    page.put_symbol(SYMBOL, spec.symbol if isinstance(spec, Number) else "")
    last = VALUE + 1
    if isinstance(spec, Number):
        cell = page.put(VALUE, VALUE, value, "input", align="right", indent=1)
        page.put(last, last, unit_of(spec, language), "unit")
    else:
        words = _options(spec, language)
        last += max(map(len, words), default=math.inf) > _SHORT_WORDS
        last += page.last_column > _MOST_INLINE_COLUMNS
        text_only = {} if words else {"num_format": "@"}
        cell = page.put(
            VALUE, last, as_shown(value, spec, language), "input", text_wrap=True, indent=1, **text_only
        )
    page.put(last + 1, page.last_column, _if_blank(input, language), "note")
    page.document.define(input.name, page.reference(cell))
    validate(page, cell, input.name, spec)
    page.next_row()


def _input_table(page: Page, name: str, specs: Mapping[str, Spec], table: Table | None, rows: int) -> Area:
    """A header and `rows` rows, under one name. Gives the rows."""
    for column, text in enumerate(headings(specs, page.language), 1):
        page.put(column, column, text, "header")
    page.next_row()
    body = Area.at((page.row, 1), rows, len(specs))
    columns = {key: table.cells(key) if table else [] for key in specs}
    for row in range(rows):
        input_row(page, specs, {key: cells[row] for key, cells in columns.items() if row < len(cells)})
        page.next_row()
    name_table(page, name, specs, body)
    return body


def input_row(page: Page, specs: Mapping[str, Spec], values: Mapping[str, Any]) -> None:
    for column, (key, spec) in enumerate(specs.items(), 1):
        form = {"align": "center"} | ({} if isinstance(spec, Number) else {"num_format": "@", "shrink": True})
        page.put(column, column, as_shown(values.get(key), spec, page.language), "input", **form)


def name_table(page: Page, name: str, specs: Mapping[str, Spec], body: Area) -> None:
    for column, (key, spec) in enumerate(specs.items(), 1):
        validate(page, body._replace(left=column, right=column), key, spec)
    page.document.define(name, page.reference(body._replace(top=body.top - 1)))


def headings(specs: Mapping[str, Spec], language: str) -> list[str]:
    """Headers in the reader's language, or by name where the table reader would not know that again."""
    names, texts = Names(specs), []
    for name, spec in specs.items():
        unit = unit_of(spec, language)
        text = ", ".join(filter(None, [translate(spec.label, language), unit]))
        match = names.match(text)
        known = match and match.name == name and bool(match.unit) == bool(unit)
        texts.append(text if known else ", ".join(filter(None, [name, unit])))
    return texts


def column_widths(specs: Mapping[str, Spec], language: str, for_text: float = 16) -> list[float]:
    """Wide enough for the longest word of each header."""
    longest = [max(map(len, text.split())) for text in headings(specs, language)]
    return [
        max(
            0.85 * letters + 1,
            for_text if isinstance(spec, Text) else 15 if isinstance(spec, Choice) else 7.5,
        )
        for letters, spec in zip(longest, specs.values(), strict=True)
    ]


def validate(page: Page, cells: Area, name: str, spec: Spec) -> None:
    language = page.language
    allowed = "" if isinstance(spec, Choice | Flag) else spec.allowed(language)
    sentences = [page.say(spec.note), f"{allowed[:1].upper()}{allowed[1:]}." if allowed else ""]
    rule: dict[str, Any] = {
        "validate": "any",
        "input_title": name[:32],
        "input_message": textwrap.shorten(" ".join(sentences), 250) or page.say(spec.label),
    }
    if isinstance(spec, Number):
        # The function itself refuses the very end of an open range.
        low = next((limit for limit in (spec.minimum, spec.above) if limit is not None), -1e300)
        high = next((limit for limit in (spec.maximum, spec.below) if limit is not None), 1e300)
        kind = "integer" if spec.whole else "decimal"
        rule |= {"validate": kind, "criteria": "between", "minimum": low, "maximum": high}
        rule["error_message"] = sentences[1]
    elif words := _options(spec, language):
        rule |= {"validate": "list", "source": f"={page.document.hidden_list(words)}"}
    page.sheet.data_validation(*(edge - 1 for edge in cells), rule)


def _options(spec: Spec, language: str) -> Sequence[str]:
    keys = spec.options if isinstance(spec, Choice) else (True, False) if isinstance(spec, Flag) else ()
    return [as_shown(key, spec, language) for key in keys]


def _if_blank(input: Input, language: str) -> str:
    if input.required:
        return ""
    taken = input.spec.otherwise if input.default is None else input.default
    if taken == "":
        return translate("optional", language)
    return Phrase("if blank: {value}", value=format_value(taken, input.spec, language)).say(language)
