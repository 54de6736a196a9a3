"""The calc sheet of one case: any calculation's, or a designed one."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import cycle, islice
from typing import Any

from excel_addin.selectors import COLUMNS
from geocore import Calculation, InputError
from geocore.base import Number, Phrase, Result, Rows, Text
from geocore.running.catalogue import find
from geocore.running.examples import examples
from geocore.running.export import format_value
from geocore.text.citations import cite
from geocore.text.language import translate
from geocore.values.specs import Flag, Spec
from templates.workbook.fill import cell_name

from . import outputs
from .charts import Chart, draw, live_figures
from .document import Document, literal
from .inputs import argument, column_widths, further_inputs, headings, input_groups, table_columns
from .outputs import Block, Caller, Column
from .page import Formula, Page, further_page

WIDTHS = [21, *[10.5] * 8]

_EXAMPLES_RUN = 12  # a slope has dozens, each a search
_SPARE_CHECKS, _SPARE_ROWS = 1, 12
_TWO_LINES = 24  # points
_SHORT_TABLE, _SHORT_WORKING = 12, 8  # rows: on a sheet of its own it would print a nearly empty page


@dataclass(frozen=True)
class Cells:
    """What a chart's formulas can refer to, beside the names of the inputs."""

    tables: Mapping[str, Block]
    caller: Caller
    document: Document

    def table_of(self, calculation: str, table: str, room: int) -> Block:
        """A table of another calculation, which is given the inputs that the two share."""
        other = find(calculation)
        arguments = {name: text for name, text in self.caller.arguments.items() if name in other.inputs}
        call = Caller(other, arguments, self.caller.language).call(table)
        return Block(self.document, call, other.tables[table].columns, room)

    def input_row(self, table: str, row: int) -> dict[str, str]:
        spec = self.caller.calculation.inputs[table].spec
        columns = table_columns(spec) if isinstance(spec, Rows) else {}
        return {name: f"INDEX({table},{row + 1},{column})" for column, name in enumerate(columns, 1)}

    def result(self, name: str) -> str:
        return cell_name(self.caller.result_name(name))

    def default(self, name: str) -> Any:
        return self.caller.calculation.inputs[name].default


@dataclass(frozen=True)
class CalcSheet:
    """`groups` lay out the main inputs under headings; the other inputs come last.

    If there are `main_results`, the other results follow the charts. So do the `deferred` inputs,
    even when they are given."""

    calculation_name: str
    own_title: str = ""
    groups: Mapping[str, Sequence[str]] = field(default_factory=dict)
    charts: Callable[[Cells], Sequence[Chart]] | None = None
    main_results: Sequence[str] = ()
    deferred: Sequence[str] = ()

    @property
    def calculation(self) -> Calculation[Result]:
        return find(self.calculation_name)

    @property
    def title(self) -> str:
        return self.own_title or self.calculation.title

    @property
    def specs(self) -> dict[str, Spec]:
        return self.calculation.specs

    def example(self) -> Mapping[str, Any]:
        return examples(self.calculation_name)[0].inputs

    def write(self, document: Document, values: Mapping[str, Any]) -> None:
        _Writer(self, document, values).write()


class _Writer:
    def __init__(self, design: CalcSheet, document: Document, values: Mapping[str, Any]) -> None:
        self.design, self.document, self.values = design, document, values
        self.calculation, self.language = design.calculation, document.language
        self.page = Page(document, translate("Calculation", self.language), WIDTHS)
        arguments = {name: argument(input) for name, input in self.calculation.inputs.items()}
        self.caller = Caller(self.calculation, arguments, self.language)
        # The result as it now stands only sizes the sheet, so the worked example stands in for a blank form.
        try:
            self.result = self.calculation(**{name: values[name] for name in values if name in arguments})
        except InputError:
            self.result = self.calculation(**design.example())

    def write(self) -> None:
        page, calculation, result = self.page, self.calculation, self.result
        page.title_block(page.say(self.design.title), page.say(calculation.summary), self.values)
        self._verdict()
        inputs = calculation.inputs
        main = [name for name in inputs if inputs[name].required or name in self.values]
        main = [name for name in main if name not in self.design.deferred]
        groups = {title: list(names) for title, names in self.design.groups.items()}
        placed = {name for names in groups.values() for name in names}
        groups[Phrase("Other inputs") if groups else ""] = [name for name in main if name not in placed]
        grouped = {heading: [inputs[name] for name in names] for heading, names in groups.items()}
        input_groups(page, Phrase("Inputs"), grouped, self.values)

        page.section(translate("Results", self.language))
        values = {name: getattr(result, name) for name in calculation.values}
        first = {name: values.pop(name) for name in self.design.main_results or list(values)}
        outputs.results(page, self.caller, first)
        page.line(Formula(f'IFERROR({self.caller.call("source")},"")'), "remark")
        most_checks = max(
            len(known.checks)
            for known in [result, *(one.run() for one in examples(calculation.name)[:_EXAMPLES_RUN])]
        )
        # Other inputs may bring one.
        if most_checks or "required_factor" in inputs or "Check" in calculation.function.__globals__:
            self._checks(max(most_checks, 1))
        tables = {
            name: Block(
                self.document, self.caller.call(name), spec.columns, _room(len(getattr(result, name)))
            )
            for name, spec in calculation.tables.items()
        }
        charts = self.design.charts
        draw(
            page,
            charts(Cells(tables, self.caller, self.document)) if charts else [*live_figures(result, tables)],
        )
        if values:
            page.section(translate("Further results", self.language))
            outputs.results(page, self.caller, values)
        further_inputs(page, calculation, inputs.keys() - {*placed, *main}, self.values)
        for name, block in tables.items():
            self._result_table(name, block)
        self._working()
        page.finish()

    def _verdict(self) -> None:
        # A call each, since Excel would get long text in an array shortened.
        status = self.document.hidden_formulas(
            [f'_xlfn.IFNA({self.caller.call(output)},"")' for output in ("error", "status", "warnings")]
        )
        error, verdict, warnings = map(self.document.hidden, status.positions())
        expected = " ".join(
            map(self.page.say, dict.fromkeys([*self.result.unchecked, *self.result.warnings]))
        )
        outputs.banner(self.page, error, verdict)
        outputs.warnings_line(self.page, warnings, expected)

    def _checks(self, count: int) -> None:
        block = Block(self.document, self.caller.call("checks"), COLUMNS["checks"], count + _SPARE_CHECKS)
        outputs.checks(self.page, block, [[self.page.say(check.label)] for check in self.result.checks])

    def _result_table(self, name: str, block: Block) -> None:
        spec, table = self.calculation.tables[name], getattr(self.result, name)
        columns, widths = [], column_widths(spec.columns, self.language)
        texts = headings(spec.columns, self.language)
        for index, (key, column) in enumerate(spec.columns.items()):
            form: dict[str, Any] = {"num_format": outputs.number_format(table.cells(key)), "align": "right"}
            if not isinstance(column, Number):
                form = {"text_wrap": True, "indent": 1}
                widths[index] = min(max([widths[index], *(len(str(cell)) for cell in table.cells(key))]), 90)
            cell = f"{{{key}}}"
            if isinstance(column, Flag):  # LibreOffice would print 1 or 0
                yes, no = (literal(format_value(value, column, self.language)) for value in (True, False))
                cell = f"IF({cell},{yes},{no})"
            columns.append(Column(texts[index], cell, form))
        rows = [
            [format_value(row.get(key), column, self.language) for key, column in spec.columns.items()]
            for row in table
        ]
        title = translate(spec.label, self.language)
        _, *others = spec.columns.values()
        has_sentences = not others or any(isinstance(column, Text) for column in others)
        if len(rows) > _SHORT_TABLE or len(columns) > len(WIDTHS) or has_sentences:
            self._own_page(title, widths, block, columns, rows)
        else:
            self.page.section(title)
            outputs.show_block(self.page, block, _spread(columns), None, rows)

    def _working(self) -> None:
        language, wrapped = self.language, {"text_wrap": True}
        block = Block(
            self.document, self.caller.call("working"), COLUMNS["working"], _room(len(self.result.working))
        )
        rows = [
            [self.page.say(step.label), step.text(language), cite(step.source, language)]
            for step in self.result.working
        ]
        columns = [
            Column(translate("Step", language), "{step}", wrapped),
            Column(translate("Formula and numbers", language), "{text}", wrapped),
            Column(translate("Source", language), "{source}", wrapped | {"font_size": 8}),
        ]
        title = translate("Working", language)
        if len(rows) > _SHORT_WORKING or any(len(text) > 2 * sum(WIDTHS[1:7]) for _, text, _ in rows):
            self._own_page(title, [32, 62, 16], block, columns, rows)
            return
        spread = [column._replace(span=span) for column, span in zip(columns, (1, 6, 2), strict=True)]
        self.page.section(title)
        # Merged text cannot grow its row, and other inputs move the steps, so every row holds two lines.
        outputs.show_block(self.page, block, spread, _TWO_LINES, rows)

    def _own_page(
        self, title: str, widths: list[float], block: Block, columns: list[Column], rows: list[list[str]]
    ) -> None:
        page = further_page(self.document, title, widths)
        body = outputs.show_block(page, block, columns, None, rows)
        page.sheet.repeat_rows(body.top - 2)
        page.sheet.freeze_panes(body.top - 1, 0)
        page.finish(spare=block.room - len(rows) + 1)


def _spread(columns: list[Column]) -> list[Column]:
    """Over all the columns of the first sheet. Only numbers are merged, since merged text cannot grow its row."""
    spans = [column.span for column in columns]
    numbers = [index for index, column in enumerate(columns) if "num_format" in column.form]
    for index in islice(cycle(reversed(numbers)), len(WIDTHS) - len(columns)):
        spans[index] += 1
    return [column._replace(span=span) for column, span in zip(columns, spans, strict=True)]


def _room(rows: int) -> int:
    return rows + max(rows // 4, _SPARE_ROWS)
