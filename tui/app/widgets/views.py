"""A result as the app's panes show it. The command line's views are used where they fit a narrow pane."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from rich.console import Console, ConsoleOptions, Group, RenderableType, RenderResult
from rich.table import Table as Grid
from rich.text import Text

from geocore import Calculation, Result, Table
from geocore.base import Choice, Flag, Number, Rows
from geocore.running.export import format_condition, format_with_unit, other_warnings, symbol_of, unit_of
from geocore.text.language import format_number
from geocore.values.specs import Spec, format_quantity
from tui import rendering
from tui.app.state.draft import Outcome
from tui.rendering import check_verdict, section, utilisation_bar, verdict
from tui.terminal import harmless

from .screens import cited, language, plain, refusal, remark, say, styled

_MOST_ROWS = 200


def quantity(value: Any, spec: Spec) -> str:
    return harmless(format_with_unit(value, spec, language()))


def equation(value: Any, spec: Spec) -> str:
    return " = ".join(filter(None, [symbol_of(spec), quantity(value, spec)]))


def headline(result: Result) -> Text:
    name = result.call.calculation.headline
    text = plain(equation(getattr(result, name), result.call.calculation.outputs[name]), "bold")
    text.truncate(28, overflow="ellipsis")
    return text


def status(outcome: Outcome | None) -> Text:
    """The headline and the verdict in a few words. No outcome means that one is on its way."""
    if outcome is None:
        return Text(say("Calculating…"), "italic")
    if not outcome.result:
        return (
            styled("✗ " + say("No result"), "bold red") if outcome.errors else Text(say("No result"), "dim")
        )
    result = outcome.result
    parts = [headline(result), *([verdict(result.status, language())] if result.status else [])]
    if warnings := other_warnings(result):
        parts.append(styled(f"! {len(warnings)}", "bold yellow"))
    return Text("  ").join(parts)


def obstacles(calculation: Calculation[Result], outcome: Outcome) -> RenderableType:
    """What stands between the form and a result."""
    parts: list[RenderableType] = []
    for name, message in outcome.errors.items():
        title = say(calculation.inputs[name].spec.label) if name else say("No result")
        parts += [styled(f"✗ {title}", "bold red"), Text(refusal(message, calculation.specs) + "\n")]
    if not outcome.errors:
        parts += [Text(say(calculation.summary)), Text(cited(calculation.source) + "\n", "dim")]
    if outcome.missing:
        parts += [
            Text(say("Still needed"), "bold"),
            fields_view(calculation.inputs[name].spec for name in outcome.missing),
            styled("\n" + say("F2 fills in a worked example."), "cyan"),
        ]
    return Group(*parts)


def findings(result: Result) -> Iterator[RenderableType]:
    specs = result.call.calculation.specs
    if result.unchecked:
        yield from section(say("Not checked"), remarks(result.unchecked, specs, "?"))
    if result.checks:
        yield from section(say("Checks"), _Checks(result))
    if warnings := other_warnings(result):
        yield from section(say("Warnings"), remarks(warnings, specs))


def remarks(texts: Iterable[str], specs: Mapping[str, Spec], sign: str = "!") -> RenderableType:
    return rendering.warnings_view([remark(text, specs) for text in texts], sign=sign)


def summary(result: Result) -> RenderableType:
    """All that stands under the headline, with what matters most first."""
    calculation = result.call.calculation
    parts = list(findings(result))
    values = Grid.grid(padding=(0, 1))
    values.add_column(overflow="fold")
    values.add_column(justify="right", no_wrap=True)
    values.add_column(overflow="fold", no_wrap=all(map(_is_short, calculation.values.values())))
    for name, spec in calculation.values.items():
        if name != calculation.headline and (value := getattr(result, name)) is not None:
            shown = Text(quantity(value, spec), "bold")
            values.add_row(Text(say(spec.label)), Text(symbol_of(spec), "italic cyan"), shown)
    if values.row_count:
        parts += section(say("Results"), values)
    parts += _tables(result, only_if_whole=True)
    if result.assumed:
        parts += section(say("Assumed"), rendering.assumed_view(result, language()))
    return Group(*parts)


def working(outcome: Outcome) -> RenderableType:
    tables = _tables(outcome.result, only_if_whole=False) if outcome.result else ()
    return Group(rendering.working_view(outcome.working, language()), *tables)


def fields_view(specs: Iterable[Spec]) -> Grid:
    grid = Grid.grid(padding=(0, 1))
    for spec in specs:
        unit = Text(unit_of(spec, language()), "dim")
        grid.add_row(Text(say(spec.label)), Text(symbol_of(spec), "italic cyan"), unit)
    return grid


def field_help(
    spec: Spec, default: Any = None, *, error: str = "", read_as: str = "", source: str = ""
) -> Text:
    name = ", ".join(
        filter(None, [f"{say(spec.label)} {symbol_of(spec)}".strip(), unit_of(spec, language())])
    )
    if error:
        return Text.assemble((f"✗ {name}. ", "bold red"), harmless(error))
    detail = rendering.describe(spec, default, language())
    if isinstance(spec, Choice | Flag):
        blank = say("If left out: {default}.", default=say(spec.otherwise)) if spec.otherwise else ""
        detail = " ".join(filter(None, [say(spec.note), blank, say("Space lists the options.")]))
    elif isinstance(spec, Rows):
        detail = f"{say('Enter edits the table; a block can be pasted here.')} {say(spec.note)}".strip()
    shown = (f" = {read_as}" if read_as else "", "bold cyan")
    return Text.assemble((name, "bold"), shown, ". ", detail, (f"  {source}", "dim"))


def _is_short(spec: Spec) -> bool:
    return isinstance(spec, Number | Flag)


def _tables(result: Result, only_if_whole: bool) -> Iterator[RenderableType]:
    for name, spec in result.call.calculation.tables.items():
        if len(table := getattr(result, name)):
            yield from section(say(spec.label), _Table(table, spec, only_if_whole))


class _Table:
    """Folded digits are worse than none, so a table too wide for its pane is split into bands of columns."""

    def __init__(self, table: Table, spec: Rows, only_if_whole: bool) -> None:
        self.count, self.spec, self.only_if_whole = len(table), spec, only_if_whole
        self.columns = {name: cells[:_MOST_ROWS] for name, cells in table.columns.items()}
        self.language = language()

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        def fits(names: list[str]) -> bool:
            grid = self._view(names)
            grid = grid.renderables[0] if isinstance(grid, Group) else grid
            return console.measure(grid, options=options.update_width(1000)).minimum <= options.max_width

        first, *rest = names = list(self.columns)
        if fits(names):
            yield self._view(names)
        elif self.only_if_whole:
            yield Text(say("Rows: {count}. F3 shows them.", count=self.count), "dim")
            return
        else:
            band = [first]
            for name in rest:
                if len(band) > 1 and not fits([*band, name]):
                    yield from (self._view(band), Text())
                    band = [first]
                band.append(name)
            yield self._view(band)
        if self.count > _MOST_ROWS:
            yield Text(say("A report has all {count} rows.", count=self.count), "dim")

    def _view(self, names: list[str]) -> RenderableType:
        table = Table(**{name: self.columns[name] for name in names})
        return rendering.table_view(table, self.spec, self.language)


class _Checks:
    """The label, the bar with its verdict, and the numbers: on as few lines as the pane allows."""

    def __init__(self, result: Result) -> None:
        self.checks, self.status, self.language = result.checks, result.status, language()

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        for check in self.checks:
            demand = format_number(float(check.demand), self.language)
            limit = format_quantity(float(check.limit), check.unit, self.language)
            numbers = Text(f"{demand} {'≤' if check.passed else '>'} {limit}")
            bar = utilisation_bar(float(check.utilisation), check.passed, self.language)
            line = Text("  ").join([bar, check_verdict(check.passed, self.status, self.language)])
            yield Text.assemble(say(check.label), "  ", (format_condition(check, self.language), "dim"))
            if line.cell_len + numbers.cell_len + 2 <= options.max_width:
                yield Text("  ").join([line, numbers])
            else:
                yield from (line, numbers)
