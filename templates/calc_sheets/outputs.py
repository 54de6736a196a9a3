"""The cells that GEO_ formulas fill: the verdict, the results, the checks and the tables."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from excel_addin.formulas import Reference, formula
from geocore import Calculation
from geocore.base import Number, Phrase
from geocore.running.export import format_value, unit_of
from geocore.text.language import translate
from templates.workbook.addresses import Area

from .document import DOUBTFUL, FAILS, HOLDS, RULE, Document, literal
from .inputs import LABEL, SYMBOL, VALUE
from .page import ROW_HEIGHT, TITLE_BLOCK, Formula, Page

ABSENT = "–"

_RULED = {"bottom": 1, "bottom_color": RULE}

_FOUR_DIGITS = ((1000, "0"), (100, "0.0"), (10, "0.00"), (0.1, "0.000"), (0.001, "0.00000"), (0, "0.00E+00"))


class Caller(NamedTuple):
    """Writes calls of a calculation. `arguments` holds the formula text of each input."""

    calculation: Calculation[Any]
    arguments: Mapping[str, str]
    language: str

    def call(self, *outputs: str, separator: str = ";") -> str:
        """Several outputs make a column, or a row with the separator `,`."""
        references = {name: Reference(text) for name, text in self.arguments.items()}
        start = formula(self.calculation, references, "error").removeprefix("=").removesuffix('"error")')
        words = [literal(self._worded(output)) for output in outputs]
        return start + (words[0] if len(words) == 1 else f"{{{separator.join(words)}}}") + ")"

    def result_name(self, field: str) -> str:
        """That of a result's cell."""
        return f"{field}_result" if field in self.calculation.inputs or field in TITLE_BLOCK else field

    def _worded(self, output: str) -> str:
        bare = ("error", "passed", "status") if self.language == "en" else ("passed", "status")
        has_no_words = output in bare or isinstance(self.calculation.values.get(output), Number)
        return output if has_no_words else f"{output}:{self.language}"


class Block:
    """A table that a call returns, kept on the hidden sheet. Printed cells show as many rows as it has."""

    def __init__(self, document: Document, call: str, columns: Iterable[str], room: int) -> None:
        self.document, self.columns, self.room = document, list(columns), room
        # Below the header is one row more than is shown, to tell when there are too many.
        self._area = area = document.hidden_array(call, room + 2, len(self.columns))
        header, first = (document.hidden((row, area.left)) for row in (1, 2))
        filled = f"SUMPRODUCT(1-ISERROR({document.hidden(area._replace(right=area.left))}))"
        # An array formula repeats a result of one row, which here is a header with nothing under it.
        self.count = document.hidden(
            document.hidden_formulas([f"IFERROR(IF({header}={first},0,{filled}-1),0)"])
        )

    def cell(self, column: str, row: int) -> str:
        return self.document.hidden((row + 1, self._area.left + self.columns.index(column)))

    def points(self, x: str, y: str) -> list[tuple[str, str]]:
        return [(self.cell(x, row), self.cell(y, row)) for row in range(1, self.room + 1)]

    def shown(self, row: int, expression: str) -> Formula:
        return Formula(f'IF({self.count}<{row},"",IFERROR({expression},""))')


class Column(NamedTuple):
    """A printed column of a block. `expression` has `{name}` for the block's cells; `span` counts sheet
    columns, and `rules` adds its conditional formats.
    """

    heading: str
    expression: str
    form: Mapping[str, Any]
    span: int = 1
    rules: Callable[[Page, Area], None] | None = None


def banner(page: Page, error: str, status: str) -> None:
    """The verdict at the top of a sheet, from the formulas of an error's text and of the status."""
    language = page.language
    words = [
        literal(translate("Not calculated: the GEO_ functions need the geocore add-in.", language)),
        literal(translate("Not calculated:", language) + " ") + f"&{error}",
        literal(translate("Calculated.", language)),
        literal(translate("Every check holds.", language)),
        literal(translate("A check fails.", language)),
        literal(translate("Incomplete: a check was not made. The remarks say what to supply.", language)),
    ]
    by_status = f'IF(({status})="holds",{{}},IF(({status})="fails",{{}},{{}}))'
    text = f'IF(ISERROR({error}),{{}},IF({error}<>"",{{}},IF(({status})="",{{}},{by_status})))'
    cell = page.line(Formula(text.format(*words)), "banner", 26)
    page.document.define("verdict_text", page.reference(cell))
    for wording, colours in ((words[3], HOLDS), (words[4], FAILS)):
        page.format_if(cell, f"{cell}={wording}", colours)
    page.format_if(cell, f"{cell}<>{words[2]}", DOUBTFUL)


def warnings_line(page: Page, warnings: str, expected: str) -> None:
    """`expected` is the text as it now stands, which sizes the row."""
    page.make_room(expected, 1, page.last_column, 8)
    cell = page.line(
        Formula(f'IFERROR({warnings},"")'), "remark", 22, font_color=DOUBTFUL["font_color"], indent=1
    )
    page.format_if(cell, f'{cell}<>""', DOUBTFUL)


def results(page: Page, caller: Caller, values: Mapping[str, Any]) -> None:
    """A line for each of `values`, which choose the formats."""

    for name, value in values.items():
        spec, call = caller.calculation.values[name], Formula(f'_xlfn.IFNA({caller.call(name)},"{ABSENT}")')
        page.put(1, LABEL, page.say(spec.label), "label")
        page.put_symbol(SYMBOL, spec.symbol if isinstance(spec, Number) else "")
        if isinstance(spec, Number):
            cell = page.put(VALUE, VALUE, call, "result", num_format=number_format([value]))
            page.put(VALUE + 1, page.last_column, unit_of(spec, page.language), "unit")
        else:
            cell = page.put(VALUE, page.last_column, call, "result", align="left", text_wrap=True)
            page.make_room(format_value(value, spec, page.language), VALUE, page.last_column, 10)
        page.document.define(caller.result_name(name), page.reference(cell))
        page.next_row()
    if values:
        keep_four_digits(page, Area.at((page.row - len(values), VALUE), len(values)))


def checks(page: Page, block: Block, labels: Sequence[Sequence[str]]) -> None:
    """With no check to show, the section is left blank."""
    language = page.language
    holds, fails = verdict_words(language)
    centred, number = {"align": "center", "shrink": True}, {"num_format": "0.00"}
    columns = [
        Column(translate("Check", language), "{check}", {"text_wrap": True}, 2),
        Column(translate("Condition", language), "{condition}", centred, 2),
        Column(translate("Demand", language), "{demand}", number, rules=keep_four_digits),
        Column(translate("Limit", language), "{limit}", number, rules=keep_four_digits),
        Column(translate("Unit", language), "{unit}", centred),
        Column(
            translate("Usage", language),
            shown_utilisation("{utilisation}", "{passed}"),
            number,
            rules=utilisation_bars,
        ),
        Column(
            translate("Verdict", language),
            f"IF({{passed}},{holds},{fails})",
            centred | {"bold": True},
            rules=colour_verdicts,
        ),
    ]
    page.section(translate("Checks", language))
    body = show_block(page, block, columns, ROW_HEIGHT, labels)
    unseen = {"font_color": "white", "bg_color": "white", "border": 1, "border_color": "white"}
    page.format_if(body._replace(top=body.top - 2, bottom=body.top - 1), f'$A${body.top}=""', unseen)


def show_block(
    page: Page, block: Block, columns: Sequence[Column], height: float | None, texts: Sequence[Sequence[str]]
) -> Area:
    """A header, the rows, and a line that appears if the block outgrows them. Gives the rows.

    `texts` are the cells as they now stand, which size the rows.
    """
    spans, last = [], 0
    for column in columns:
        spans.append((last + 1, last := last + column.span))
        page.put(*spans[-1], column.heading, "header")
    page.next_row()
    body = Area.at((page.row, 1), block.room, last)
    page.blank_rows.update(range(body.top + len(texts), body.bottom + 2))
    for row in range(1, block.room + 1):
        cells = {name: block.cell(name, row) for name in block.columns}
        for column, span in zip(columns, spans, strict=True):
            page.put(*span, block.shown(row, column.expression.format_map(cells)), **column.form)
        for text, span in zip(texts[row - 1] if row <= len(texts) else (), spans, strict=False):
            page.make_room(text, *span)
        page.next_row(height)
    for column, (first, last) in zip(columns, spans, strict=True):
        # LibreOffice applies only one rule to a cell, so a column's own rules draw its line too.
        part = body._replace(left=first, right=last)
        if column.rules:
            column.rules(page, part)
        page.format_if(part, f'$A{body.top}<>""', _RULED)
    more = Phrase("There are more rows than fit here. Write a new template for these inputs.").say(
        page.language
    )
    overflow = Formula(f'IF({block.count}>{block.room},{literal(more)},"")')
    page.line(overflow, "remark", 11, font_color=FAILS["font_color"], bold=True)
    return body


def verdict_words(language: str) -> tuple[str, str]:
    return literal(translate("holds", language)), literal(translate("FAILS", language))


def shown_utilisation(utilisation: str, passed: str) -> str:
    """A failed check never reads 1.00. Its utilisation is an error where a demand meets no capacity."""
    return f'IF({passed},{utilisation},IFERROR(MAX({utilisation},1.01),"∞"))'


def colour_verdicts(page: Page, cells: Area) -> None:
    first = Area.at(cells.corner)
    for word, colours in zip(verdict_words(page.language), (HOLDS, FAILS), strict=True):
        page.format_if(cells, f"{first}={word}", colours | _RULED)
    page.format_if(cells, f'{first}<>""', DOUBTFUL)


def utilisation_bars(page: Page, cells: Area) -> None:
    scale = {"min_type": "num", "min_value": 0, "max_type": "num", "max_value": 1}
    bars = {"type": "data_bar", "bar_color": "#B9D0E8", "bar_solid": True, "bar_no_border": True, **scale}
    page.sheet.conditional_format(*(edge - 1 for edge in cells), bars)


def keep_four_digits(page: Page, cells: Area) -> None:
    """Whatever size the values take later. The first rule that applies sets the format."""
    first = Area.at(cells.corner)
    page.format_if(cells, f"AND(ISNUMBER({first}),{first}=INT({first}))", {"num_format": "0"} | _RULED)
    for least, form in _FOUR_DIGITS:
        page.format_if(cells, f"AND(ISNUMBER({first}),ABS({first})>={least})", {"num_format": form} | _RULED)


def number_format(values: Iterable[Any]) -> str:
    """Four digits of the largest, in one format for a whole column."""
    numbers = [abs(value) for value in values if type(value) in (int, float) and math.isfinite(value)]
    if not any(numbers):
        return "0.00"
    if all(type(number) is int for number in numbers):
        return "0"
    return next(form for least, form in _FOUR_DIGITS if max(numbers) >= least)
