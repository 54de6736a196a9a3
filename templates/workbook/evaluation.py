"""One pass of the engine over a scratch copy of a workbook's cells."""

from collections.abc import Callable
from typing import Any, NamedTuple

import formualizer

from geocore import GeocoreError

from .addresses import Position, parse_area, split_sheet
from .book import Book, Range
from .engine import ERRORS, FAILURES, as_grid, from_engine, helpers, new_engine, to_engine
from .geo_calls import GeoCalls
from .sheet import Sheet
from .syntax import Unsupported, table_range
from .translation import Translation, engine_name
from .values import NOT_AVAILABLE, ErrorValue, Grid, Value


class Cell(NamedTuple):
    sheet: Sheet
    position: Position

    def __str__(self) -> str:
        return self.sheet.place(self.position)


class Evaluation:
    """`results` holds the whole result of each formula. `unsupported` says why one cannot be trusted, and
    `refusals` why a GEO_ function in it gave an error; `failing` ones show a check that does not hold.
    Formulas are known by their index in `cells`.
    """

    def __init__(self, book: Book, calls: GeoCalls) -> None:
        self.book, self._calls = book, calls
        self.cells = [Cell(sheet, position) for sheet in book.sheets for position in sheet.formulas]
        self.translations: dict[int, Translation] = {}
        self.results: dict[int, Grid] = {}
        self.unsupported: dict[int, str] = {}
        self.refusals: dict[int, str] = {}
        self.failing: set[int] = set()
        self._escaped: BaseException | None = None
        self._engine = self._new_engine()
        try:
            self._load()
            self._engine.evaluate_all()
        except FAILURES as error:
            if not self._escaped:
                raise GeocoreError(f"The formulas of {book.path} cannot be evaluated: {error}") from error
        if self._escaped:
            raise self._escaped
        self._collect()
        del self._engine  # it holds our methods, in a cycle that the collector cannot see

    def _new_engine(self) -> formualizer.Workbook:
        engine = new_engine(from_1904=self.book.from_1904)
        own: dict[str, Callable[..., Any]] = {
            "X_GEO": self._geo,
            "X_KEEP": self._keep,
            "X_PART": self._part,
            "X_WATCH": self._watch,
            "X_ADDRESS": self._address,
        }
        for name, helper in (own | helpers(from_1904=self.book.from_1904)).items():
            engine.register_function(name, self._guarded(helper))
        return engine

    def _guarded(self, helper: Callable[..., Any]) -> Callable[..., Any]:
        """The engine would turn a defect of ours, or Ctrl+C, into a quiet #VALUE!."""

        def call(*arguments: Any) -> Any:
            try:
                return None if self._escaped else helper(*arguments)
            except BaseException as error:
                self._escaped = error
                return None

        return call

    def _load(self) -> None:
        engine, last_row = self._engine, 1
        for sheet in self.book.sheets:
            name = engine_name(self.book, sheet)
            engine.add_sheet(name)
            computed = {
                position for formula in sheet.formulas.values() for position in formula.area.positions()
            }
            last_row = max([last_row, *(row for row, _ in [*computed, *sheet.values])])
            for position, value in sheet.values.items():
                if value is not None and position not in computed:
                    engine.set_value(name, *position, to_engine(value))
        for number, (sheet, position) in enumerate(self.cells):
            name, area = engine_name(self.book, sheet), sheet.formulas[position].area
            try:
                self.translations[number] = Translation(self.book, sheet, position, number, last_row)
                formualizer.parse(text := self.translations[number].text)
            except (Unsupported, formualizer.ParserError) as reason:
                self.unsupported[number] = (
                    str(reason) if isinstance(reason, Unsupported) else "cannot be parsed"
                )
                text = "=NA()"
            engine.set_formula(name, *position, text)
            if area.size > 1:  # each further cell of an array names the first, to be evaluated after it
                first = area.at(position)
                for row, column in list(area.positions())[1:]:
                    part = f"=X_PART({number},{first},{row - area.top},{column - area.left})"
                    engine.set_formula(name, row, column, part)

    def _collect(self) -> None:
        for number, (sheet, position) in enumerate(self.cells):
            value = self._watch(number, self._engine.get_value(engine_name(self.book, sheet), *position))
            self.results.setdefault(number, [[_result(value)]])

    def _geo(self, number: float, name: str, *arguments: Any) -> Any:
        cells = [
            [[from_engine(value) for value in row] for row in argument]
            if isinstance(argument, list)
            else from_engine(argument)
            for argument in arguments
        ]
        grid, reason, fails = self._calls.call(name, cells)
        if fails:
            self.failing.add(int(number))
        if reason:
            self.refusals.setdefault(int(number), reason)
        if len(grid) == 1 == len(grid[0]):
            return to_engine(grid[0][0])
        return [[to_engine(value) for value in row] for row in grid]

    def _keep(self, number: float, value: Any) -> Any:
        """Set aside a result that may be an array, and give the formula's own cell its corner."""
        grid = [[_result(item) for item in row] for row in as_grid(self._watch(number, value))]
        translation = self.translations[int(number)]
        if (
            translation.formula.kind == "plain"
            and len(grid) * len(grid[0]) > 1
            and not translation.gives_array
        ):
            self.unsupported[int(number)] = "gives several values, and was not entered as an array"
        self.results[int(number)] = grid
        return to_engine(grid[0][0])

    def _part(self, number: float, _first: Any, row: float, column: float) -> Any:
        return to_engine(fitted(self.results.get(int(number), [[NOT_AVAILABLE]]), int(row), int(column)))

    def _watch(self, number: float, value: Any) -> Any:
        """Note an error that is the engine's own before IFERROR can hide it."""
        for row in as_grid(value):
            for item in row:
                if isinstance(item, dict) and item.get("kind") not in ERRORS:
                    circular = item.get("kind") == "Circ"
                    reason = (
                        "is in a circular reference" if circular else "is beyond the engine that geocore uses"
                    )
                    self.unsupported.setdefault(int(number), reason)
        return value

    def _address(self, number: float, text: Any) -> Any:
        """The argument of INDIRECT as the engine needs it."""
        book, translation = self.book, self.translations[int(number)]
        if isinstance(text, dict):
            return text
        title, rest = split_sheet(str(text).strip())
        name = book.defined(rest, book.sheet(title) or translation.sheet)
        found: Range | None = book.range(name.formula if name else str(text).strip(), translation.sheet)
        if not found and rest.partition("[")[0].casefold() in book.tables:
            try:
                found = table_range(book, rest, translation.sheet, translation.position)
            except Unsupported:
                found = None
        if not found:
            if name or isinstance(text, list) or ("[" in title and parse_area(rest)):
                self.unsupported[int(number)] = "uses INDIRECT on something other than cells of this workbook"
            return to_engine(ErrorValue("#REF!"))
        translation.reads.append(found)
        return f"{engine_name(book, found.sheet)}!{found.area}"


def fitted(grid: Grid, row: int, column: int) -> Value:
    """A cell of an array formula. One row or column is repeated, and cells past the result are #N/A."""
    row, column = (0 if len(grid) == 1 else row), (0 if len(grid[0]) == 1 else column)
    return grid[row][column] if row < len(grid) and column < len(grid[0]) else NOT_AVAILABLE


def _result(value: Any) -> Value:
    """A formula that refers to an empty cell gives 0."""
    return 0.0 if value is None else from_engine(value)
