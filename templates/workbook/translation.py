"""A saved formula rewritten so that the engine gives it the meaning that it has in Excel.

Names, tables and spills become plain ranges. A formula that was not saved as an array takes from a range
the cell in its own row or column. The functions that begin with `X_` are ours: see `engine` and `evaluation`.
"""

import re
from collections.abc import Iterator
from typing import Literal, TypeAlias

from .addresses import LAST_ROW, WHOLE_SHEET, Area, Position, moved, parse_area, split_sheet
from .book import Book, Range
from .engine import is_known, is_matrix_function
from .sheet import Formula, Sheet
from .syntax import Atom, Call, Expression, Unsupported, parse, table_range

Wanted: TypeAlias = Literal["value", "range", "array"]
"""What a place in a formula takes: one value, a range as it stands, or arithmetic on whole ranges."""


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


_COMPARISONS = _names("= <> < > <= >=")
_OF_VALUES = _names(
    "ABS ACOS ASIN ATAN ATAN2 CEILING CHAR CONCATENATE COS COSH DATE DAY DEGREES EXP FIND FIXED FLOOR INT ISBLANK "
    "ISERR ISERROR ISLOGICAL ISNA ISNUMBER ISTEXT LEFT LEN LN LOG LOG10 LOWER MID MOD MONTH NOT POWER RADIANS REPT "
    "RIGHT ROUND ROUNDDOWN ROUNDUP SEARCH SIGN SIN SINH SQRT SUBSTITUTE TAN TANH TEXT TRIM TRUNC UPPER VALUE YEAR "
    "IFERROR IFNA SINGLE ACOSH ACOT ASINH ATANH COT ERF ERFC EVEN EXACT FACT MROUND NORMSDIST NORMSINV ODD TINV "
    "NORM.S.INV T.INV T.INV.2T CEILING.MATH FLOOR.MATH CEILING.PRECISE FLOOR.PRECISE PROPER"
)
_VALUE_ARGUMENTS = {
    **dict.fromkeys(("IF", "CHOOSE", "MATCH", "FORECAST", "LOOKUP", "XLOOKUP", "INDIRECT"), (0,)),
    **dict.fromkeys(("COUNTIF", "SUMIF", "AVERAGEIF", "LARGE", "SMALL"), (1,)),
    **dict.fromkeys(("VLOOKUP", "HLOOKUP"), (0, 2)),
    "INDEX": (1, 2),
}

_OF_ARRAYS = _names(
    "SUMPRODUCT MMULT MINVERSE MDETERM INDEX LOOKUP AGGREGATE FREQUENCY LINEST LOGEST TREND GROWTH FORECAST SLOPE "
    "INTERCEPT RSQ CORREL PEARSON STEYX SUMXMY2 SUMX2MY2 SUMX2PY2 LET LAMBDA FILTER SORT SORTBY UNIQUE XLOOKUP XMATCH"
)
_GIVING_ARRAYS = _names("MMULT MINVERSE LINEST LOGEST FILTER SORT SORTBY UNIQUE SEQUENCE")
_OVER_SHEETS = _names("SUM AVERAGE MIN MAX COUNT COUNTA PRODUCT MEDIAN STDEV")
_HIDING_ERRORS = _names("IFERROR ISERROR ISERR ISNUMBER ISTEXT")
_JOINING_TEXT = _names("CONCATENATE CONCAT TEXTJOIN LEN LEFT RIGHT MID SUBSTITUTE TRIM EXACT")
_ABOUT_THE_FILE = _names("CELL INFO SHEET SHEETS FORMULATEXT ISFORMULA GETPIVOTDATA")
_SURE_FORMATS = re.compile(r'"((#,##)?0(\.0+)?%?|(dd|mm|yy|yyyy)([./-](dd|mm|yy|yyyy))+|yyyy)"')
_MOST_PARTS = 50_000


GAP, NUMBER = "\ue000", "\ue001"
"""Private characters. A pair of gaps stands for a single cell, and the number tells our functions who called."""

_NOWHERE = Area(0, 0, 0, 0)


class NeedsItsCell(Exception):
    """The formula's meaning depends on where it stands, or on which cells fill its gaps."""


class Translation:
    """`text` is for the engine, `reads` holds every range on which the value may depend, and `spills`
    the formulas whose spills it refers to. Arithmetic on a whole column stops at `last_row`.
    """

    def __init__(
        self, book: Book, sheet: Sheet, formula: Formula, position: Position | None, last_row: int
    ) -> None:
        self.book, self.sheet, self.formula, self.last_row = book, sheet, formula, last_row
        self._position = position
        self.reads: list[Range] = []
        self.spills: list[tuple[Sheet, Position]] = []
        self.calls_geocore = self.gives_array = False
        self._arrays = 0  # how many parts so far may be arrays
        self._parts = 0
        if formula.kind == "what-if":
            raise Unsupported("is a what-if data table")
        try:
            text = self._expression(parse(formula.text), "value" if formula.kind == "plain" else "array")
        except RecursionError:
            raise Unsupported("is nested too deeply, or uses a name that refers to itself") from None
        whole = formula.kind != "plain" or self._arrays
        self.text = f"=X_KEEP({NUMBER},{text})" if whole else f"={text}"

    @property
    def position(self) -> Position:
        if self._position is None:
            raise NeedsItsCell
        return self._position

    @property
    def _extent(self) -> tuple[int, int]:
        return self.formula.area.height, self.formula.area.width

    def _expression(self, items: Expression, wanted: Wanted) -> str:
        """Excel compares numbers, and joins them to text, at 15 digits, and compares Cyrillic in any case."""
        operators = {item.text for item in items if isinstance(item, Atom) and item.kind == "operator"}
        if wanted == "range" and operators - {":", "#"}:
            wanted = "value"
        if operators & {" ", ","} or any(not operator.strip() for operator in operators):
            raise Unsupported("intersects or joins ranges")
        for splitters, rounder in ((_COMPARISONS, "X_COMPARED"), ({"&"}, "X_TEXT")):
            if operators & splitters:
                return "".join(
                    self._rounded(part, wanted, rounder) + operator
                    for part, operator in _split(items, splitters)
                )
        if ":" in operators:  # as in A1:INDEX(...), which reaches cells that it does not name
            return self._roaming(items, "range" if wanted == "value" else wanted)
        return self._sequence(items, wanted)

    def _note_array(self, is_array: bool) -> None:
        self.gives_array |= is_array
        self._arrays += is_array

    def _rounded(self, items: Expression, wanted: Wanted, rounder: str) -> str:
        text = self._expression(items, wanted)
        is_literal = len(items) == 1 and isinstance(items[0], Atom) and items[0].kind == "literal"
        return text if (is_literal and text.isascii()) or not text else f"{rounder}({text})"

    def _roaming(self, items: Expression, wanted: Wanted) -> str:
        known = len(self.reads)
        text = self._sequence(items, wanted)
        self.reads += [Range(read.sheet, WHOLE_SHEET) for read in self.reads[known : known + 1]]
        self._arrays += 1
        return text

    def _sequence(self, items: Expression, wanted: Wanted) -> str:
        self._parts += len(items)
        if self._parts > _MOST_PARTS:
            raise Unsupported("is too long once its names are written out")
        parts = []
        for item, following in zip(items, [*items[1:], None], strict=False):
            if following == ("operator", "#"):
                parts.append(self._call(Call("ANCHORARRAY", [[item]]), wanted))
            elif isinstance(item, Call):
                parts.append(self._call(item, wanted))
            elif item.kind == "reference":
                parts.append(self._reference(item.text, wanted))
            elif item != ("operator", "#"):
                self._note_array(item.text.startswith("{"))
                parts.append("#REF!" if item.text.endswith("#REF!") else item.text)
        return "".join(parts)

    def _reference(self, text: str, wanted: Wanted) -> str:
        if text.lower().startswith("_xlpm."):  # a variable of LET or LAMBDA
            return text
        if text.startswith(GAP):
            self.reads.append(Range(self.sheet, _NOWHERE))
            return text
        found = self._resolve(text)
        if isinstance(found, Range):
            return self._cells(found, wanted)
        self._arrays += 1
        return f"({self._expression(found, 'array')})"

    def _resolve(self, text: str) -> Range | Expression:
        """The cells that a reference or a name stands for, or else the formula of the name."""
        if GAP in text:
            raise NeedsItsCell
        if text.endswith("#REF!"):
            return [Atom("literal", "#REF!")]
        title, rest = split_sheet(text.removeprefix("[0]!"))
        if title and not self.book.sheet(title):
            if "[" in title or re.search(r"\.xl\w+$", title):
                raise Unsupported("refers to another workbook")
            raise Unsupported(
                "spans several sheets" if ":" in title else f"refers to a missing sheet {title}"
            )
        home = self.book.sheet(title) or self.sheet
        if area := parse_area(rest.replace(f":{text[: -len(rest)]}", ":") if title else rest):
            return Range(home, area)
        if name := self.book.defined(rest, home):
            row, column = (1, 1) if moved(name.formula, 1, 1) == name.formula else self.position
            items = parse(
                moved(name.formula, row - 1, column - 1)
            )  # a relative name is saved as seen from A1
            return self._resolve(only) if (only := _lone_reference(items)) else items
        if ":" in text and "[" not in text:
            first, last = map(self._resolve, text.split(":", 1))
            if isinstance(first, Range) and isinstance(last, Range) and first.sheet is last.sheet:
                return Range(first.sheet, first.area.around(last.area))
        return table_range(self.book, rest, self.sheet, self.position)

    def _cells(self, cells: Range, wanted: Wanted) -> str:
        area = cells.area
        if area.size > 1 and wanted == "value":
            row = area.top if area.height == 1 else self.position[0]
            column = area.left if area.width == 1 else self.position[1]
            if not area.holds((row, column)):
                return "#VALUE!"
            area = Area.at((row, column))
        elif area.height == LAST_ROW and wanted == "array":
            area = area._replace(bottom=self.last_row)
        self._arrays += area.size > 1
        self.reads.append(Range(cells.sheet, area))
        return f"{engine_name(self.book, cells.sheet)}!{area}"

    def _call(self, call: Call, wanted: Wanted) -> str:
        name = function_name(call.name)
        arguments = [] if call.arguments == [[]] else call.arguments
        if not name:
            if len(arguments) != 1:
                raise Unsupported("intersects or joins ranges")
            return f"({self._expression(arguments[0], wanted)})"
        if name.startswith("GEO_"):
            self.calls_geocore = True
            self._note_array(True)

            # The engine would pass an argument that was skipped as 0.
            texts = [
                self._expression(items, "array" if wanted == "array" or _lone_reference(items) else "range")
                or "X_BLANK()"
                for items in arguments
            ]
            return f"X_GEO({','.join([NUMBER, _quoted(name), *texts])})"
        if special := self._special(name, arguments, wanted):
            return special
        if "!" in call.name or name in _ABOUT_THE_FILE or not is_known(name):
            raise Unsupported(f"uses {name}, a function that geocore does not have")
        self._note_array(name in _GIVING_ARRAYS)
        known = len(self.reads)
        texts, spreads = [], False
        for index, argument in enumerate(arguments):
            before = self._arrays
            texts.append(self._argument(name, index, argument, wanted))
            if name == "SWITCH" and (not index or (index % 2 and index + 1 < len(arguments))):
                texts[-1] = f"X_COMPARED({texts[-1]})"
            spreads |= self._arrays > before and _takes_value(name, index)
        if name == "OFFSET":
            self._arrays += 1
            self.reads += [Range(read.sheet, WHOLE_SHEET) for read in self.reads[known : known + 1]]
        if name in ("SUBTOTAL", "AGGREGATE") and any(
            read.sheet.has_hidden_rows for read in self.reads[known:]
        ):
            raise Unsupported(f"uses {name} on a sheet with hidden rows")
        if is_matrix_function(name):
            return f"X_MATRIX({','.join([_quoted(name), *texts])})"
        if spreads and wanted == "array" and name != "IF":  # the engine spreads only IF over arrays
            roles = "".join(
                "v" if _takes_value(name, at) or name == "CHOOSE" else "r" for at in range(len(texts))
            )
            return f"X_MAP({','.join([_quoted(name), _quoted(roles), *(text or '0' for text in texts)])})"
        return f"{name}({','.join(texts)})"

    def _argument(self, function: str, index: int, items: Expression, outer: Wanted) -> str:
        wanted: Wanted = "array" if function in _OF_ARRAYS else "range"
        if outer == "array":
            wanted = "array"
        elif _takes_value(function, index):
            wanted = "value"
        elif function in ("IF", "CHOOSE"):
            wanted = outer
        only = _lone_reference(items)
        if function in _OVER_SHEETS and ":" in split_sheet(only)[0] and (spanned := self._spanned(only)):
            return ",".join(self._cells(cells, "range") for cells in spanned)
        if only and function in ("INDEX", "OFFSET") and not index:
            wanted = "range"
        if function in _JOINING_TEXT and not (function == "TEXTJOIN" and index == 1):
            return self._rounded(items, wanted, "X_TEXT")
        text = self._expression(items, wanted)
        watched = function in _HIDING_ERRORS and not index and text and not only
        return f"X_WATCH({NUMBER},{text})" if watched else text

    def _spanned(self, reference: str) -> list[Range]:
        """The ranges of `First:Last!B2`."""
        titles, rest = split_sheet(reference)
        ends, area = [self.book.sheet(title) for title in titles.split(":")], parse_area(rest)
        indexes = sorted(self.book.sheets.index(sheet) for sheet in ends if sheet)
        if not area or len(indexes) != 2:
            return []
        return [Range(sheet, area) for sheet in self.book.sheets[indexes[0] : indexes[1] + 1]]

    def _special(self, name: str, arguments: list[Expression], wanted: Wanted) -> str:
        """The functions that need to know the workbook itself; nothing for any other."""
        only = _lone_reference(arguments[0]) if len(arguments) == 1 else ""
        if name == "ANCHORARRAY" and only and isinstance(anchor := self._resolve(only), Range):
            formula = anchor.sheet.formulas.get(anchor.area.corner)
            self.spills.append((anchor.sheet, anchor.area.corner))
            return self._cells(Range(anchor.sheet, formula.area), "array") if formula else "#REF!"
        if name == "OFFSET" and (reached := self._fixed_offset(arguments)):
            return self._cells(reached, wanted)
        if name == "SINGLE" and len(arguments) == 1:
            return f"X_FIRST({self._expression(arguments[0], 'value')})"
        if name == "INDIRECT" and arguments:
            if arguments[1:] not in ([], [[Atom("literal", "TRUE")]], [[Atom("literal", "1")]]):
                raise Unsupported("uses INDIRECT with R1C1 addresses")
            self._arrays += 1
            return f"INDIRECT(X_ADDRESS({NUMBER},{self._argument(name, 0, arguments[0], wanted)}))"
        if name in ("ROW", "COLUMN", "ROWS", "COLUMNS") and (only or not arguments):
            found = self._resolve(only) if only else Range(self.sheet, Area.at(self.position, *self._extent))
            if isinstance(found, Range):  # these ask where the cells are, and do not depend on what they hold
                spread = wanted == "array" and bool(only or self.formula.kind == "array")
                return self._measure(name, found.area, spread)
        return self._formatted(arguments, wanted) if name == "TEXT" and len(arguments) == 2 else ""

    def _fixed_offset(self, arguments: list[Expression]) -> Range | None:
        """OFFSET by plain numbers. The engine would take the usual OFFSET(A3,-1,0) in A3 for a circle."""
        texts = [
            "".join(item.text if isinstance(item, Atom) else "()" for item in items)
            for items in arguments[1:]
        ]
        if len(texts) not in (2, 3, 4) or not all(re.fullmatch(r"-?[0-9]{1,7}", text) for text in texts):
            return None
        start = self._resolve(only) if (only := _lone_reference(arguments[0])) else None
        if not isinstance(start, Range):
            return None
        down, across, height, width = [
            *map(int, texts),
            *(start.area.height, start.area.width)[len(texts) - 2 :],
        ]
        area = Area.at((start.area.top + down, start.area.left + across), height, width)
        return (
            Range(start.sheet, area)
            if min(height, width) > 0 and WHOLE_SHEET.around(area) == WHOLE_SHEET
            else None
        )

    def _formatted(self, arguments: list[Expression], wanted: Wanted) -> str:
        """A format is saved as it was typed, in the language of its author's Excel."""
        form = self._expression(arguments[1], wanted)
        if re.fullmatch(r'"0,0+%?"', form):
            with_point = Call("TEXT", [arguments[0], [Atom("literal", form.replace(",", "."))]])
            marks: list[Expression] = [[Atom("literal", '"."')], [Atom("literal", '","')]]
            return self._call(Call("SUBSTITUTE", [[with_point], *marks]), wanted)
        if not _SURE_FORMATS.fullmatch(form):
            raise Unsupported("uses TEXT with a format other than a plain number or date")
        return ""

    def _measure(self, function: str, area: Area, spread: bool) -> str:
        if function in ("ROWS", "COLUMNS"):
            return str(area.height if function == "ROWS" else area.width)
        height = self.last_row if area.height == LAST_ROW else area.height
        first, shape = (area.top, (height, 1)) if function == "ROW" else (area.left, (1, area.width))
        if not spread or shape == (1, 1):
            return str(first)
        self._arrays += 1
        return f"SEQUENCE({shape[0]},{shape[1]},{first})"


def engine_name(book: Book, sheet: Sheet) -> str:
    return f"Sheet_{book.sheets.index(sheet)}"


def function_name(saved: str) -> str:
    """Without the prefixes of `[1]!GEO_X`, `_xll.GEO_X` or `_xlfn._xlws.SORT`."""
    return re.sub(r"^(_XL\w+?\.|_XLUDF_)+", "", saved.rpartition("!")[2].upper())


def _takes_value(function: str, index: int) -> bool:
    return function in _OF_VALUES or index in _VALUE_ARGUMENTS.get(function, ())


def _lone_reference(items: Expression) -> str:
    return (
        items[0].text
        if len(items) == 1 and isinstance(items[0], Atom) and items[0].kind == "reference"
        else ""
    )


def _split(items: Expression, operators: frozenset[str] | set[str]) -> Iterator[tuple[Expression, str]]:
    """The parts between the operators, each with the operator that follows it."""
    part: Expression = []
    for item in items:
        if isinstance(item, Atom) and item.kind == "operator" and item.text in operators:
            yield part, item.text
            part = []
        else:
            part.append(item)
    yield part, ""


def _quoted(text: str) -> str:
    return '"{}"'.format(text.replace('"', '""'))
