"""Where a table's header is on a sheet, what its columns are, and which rows hold data."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple

from ..errors import InputError, quoted
from ..language import Phrase, fold
from ..rows import MovedRow
from ..specs import Choice, Number, Spec, Text, is_blank, is_cell_error
from ..units import convert, is_unit
from .names import Match, Names, trailing_unit
from .sheets import Sheet

_HEADER_WITHIN = 100
_WORDS_TRIED = 10_000
_HEADINGS_SHOWN = 60
_LOST_SIGNS = Phrase("Saving turned some signs into '?'. Save the table as CSV UTF-8 or .xlsx.")
_TOTALS = frozenset(
    map(fold, ["total", "totals", "sum", "итого", "всего", "сумма", "разом", "усього", "всього"])
)


class Heading(NamedTuple):
    position: int
    unit: str = ""
    is_number: bool = False


@dataclass(frozen=True)
class Layout:
    """`header` is the row of headings as typed, and `start` the index of the first row under them."""

    sheet: Sheet
    headings: Mapping[str, Heading]
    header: Sequence[Any]
    units: Sequence[Any]
    start: int
    warnings: tuple[str, ...]
    lone: int | None = None
    """The column whose one cell may be a whole row, such as the mark of a footing with nothing else to say."""

    @property
    def unused(self) -> list[str]:
        """The headings that name no known column."""
        taken = {heading.position for heading in self.headings.values()}
        return [str(cell) for at, cell in enumerate(self.header) if at not in taken and not is_blank(cell)]

    def place(self, index: int) -> str:
        if isinstance(self.sheet.rows, list) and isinstance(row := self.sheet.rows[index], MovedRow):
            index = row.origin
        return f"{self.sheet.name}, row {index + self.sheet.first_row}"

    def rows(self) -> Iterator[tuple[int, Sequence[Any]]]:
        """The data rows with their indexes: not blank rows, comments, a total or the notes below."""
        width = len(self.header)
        positions = [heading.position for heading in self.headings.values()]
        remarks: list[tuple[int, str]] = []
        gap = False
        for index, row in enumerate(islice(self.sheet.rows, self.start, None), self.start):
            if index in self._merged_words:
                row = self._unmerged(index, row)
            filled = [cell for cell in row if cell is not None and cell != "" and not is_blank(cell)]
            if not filled or (type(filled[0]) is str and _is_comment(filled[0])):
                gap = True
                continue
            padded = row if len(row) == width else [*row[:width], *[None] * (width - len(row))]
            if type(filled[0]) is str and not filled[0][0].isdigit():
                if list(padded) == list(self.header) and not gap:  # repeated at a page break
                    continue
                in_table = len(filled) > 1 or len(positions) == 1 or is_cell_error(filled[0])
                if self.lone is not None and not is_blank(padded[self.lone]):
                    in_table = in_table or not (gap and _is_sentence(filled[0]))
                if fold(filled[0]) in _TOTALS or not (in_table or _has_number(filled)):
                    remarks.append((index, filled[0]))
                    continue
            if remarks:
                raise InputError(
                    f"{self.place(remarks[0][0])} has {quoted(remarks[0][1])} among the data. "
                    "Fill the row in, remove it, or keep each table in a file or sheet of its own."
                )
            gap = False
            yield index, row if len(row) > width and self._overflows(row) else padded

    def fault(self, index: int, row: Sequence[Any]) -> str:
        """Why a data row cannot be trusted, or nothing."""
        if len(row) > len(self.header):
            return "The row has more cells than the header. Is a decimal comma splitting a number?"
        if self.sheet.separator == " " and row[-1] is None:
            return "The row has fewer cells than the header. Put a dash in each empty cell."
        if name := self._merged_numbers.get(index):
            return f"{name} is merged with the row above. Give each row its own value."
        return ""

    def _overflows(self, row: Sequence[Any]) -> bool:
        return self.sheet.separator in (",", " ") and not all(map(is_blank, row[len(self.header) :]))

    @cached_property
    def _merged_numbers(self) -> dict[int, str]:
        """A merged thickness may be each row's or their sum, so merged values are not guessed at."""
        names = {heading.position: name for name, heading in self.headings.items() if heading.is_number}
        return {
            row: names[left]
            for top, left, bottom, _ in self.sheet.merged
            if top >= self.start and left in names
            for row in range(top + 1, bottom + 1)
        }

    @cached_property
    def _merged_words(self) -> dict[int, dict[int, Any]]:
        """A name or a choice that is merged over several rows holds for each: by row and column."""
        worded = {heading.position for heading in self.headings.values() if not heading.is_number}
        words: dict[int, dict[int, Any]] = {}
        rows = list(self.sheet.rows) if self.sheet.merged else []
        for top, left, bottom, _ in self.sheet.merged:
            if top >= self.start and left in worded and left < len(rows[top]):
                for row in range(top + 1, bottom + 1):
                    words.setdefault(row, {})[left] = rows[top][left]
        return words

    def _unmerged(self, index: int, row: Sequence[Any]) -> Sequence[Any]:
        if all(map(is_blank, row)):
            return row
        words = self._merged_words[index]
        return [
            words.get(at, cell) for at, cell in enumerate([*row, *[None] * (len(self.header) - len(row))])
        ]


def find_layout(sheets: Sequence[Sheet], specs: Mapping[str, Spec], required: Collection[str]) -> Layout:
    """The one table, on any of the sheets, that has the required columns."""
    if len(sheets) == 1 and len(required) > 1 and (plain := _plain_layout(sheets[0], specs, required)):
        return plain
    names = Names(specs)
    candidates = [_Candidate(sheet, names) for sheet in sheets]
    complete = [found for found in candidates if found.columns and found.columns.keys() >= set(required)]
    if len(complete) > 1:
        listed = ", ".join(found.sheet.name for found in complete)
        raise InputError(f"Several sheets hold such a table. Name the one to read: {listed}.")
    if complete:
        layout = complete[0].layout()
        if len(required) == 1 and isinstance(specs[name := next(iter(required))], Choice | Text):
            return replace(layout, lone=layout.headings[name].position)
        return layout
    best = max(candidates, key=lambda found: len(found.columns))
    missing = [name for name in required if name not in best.columns] or list(specs)
    if not best.columns:
        raise InputError(f"{best.sheet.name} has no header row with the columns {', '.join(missing)}.")
    seen = ", ".join([quoted(cell) for cell in best.header if not is_blank(cell)][:_HEADINGS_SHOWN])
    advice = f" {_LOST_SIGNS}" if any(map(_has_lost_signs, best.header)) else ""
    raise InputError(f"{best.sheet.name} has no column {', '.join(missing)}. Its header is: {seen}.{advice}")


def _plain_layout(sheet: Sheet, specs: Mapping[str, Spec], required: Collection[str]) -> Layout | None:
    """Exact names over numbers, as programs pass a table, need no search."""
    if not isinstance(sheet.rows, list) or len(sheet.rows) < 2 or sheet.merged:
        return None
    header, first = sheet.rows[:2]
    if not all(type(name) is str and name in specs for name in header) or len(set(header)) < len(header):
        return None
    if not set(header) >= set(required) or not first or type(first[0]) not in (int, float) or first[0] == 1:
        return None  # a row that starts with 1 may be numbering the columns
    headings = {
        name: Heading(at, is_number=isinstance(specs[name], Number)) for at, name in enumerate(header)
    }
    return Layout(sheet, headings, header, [], 1, ())


class _Candidate:
    """The row of a sheet that names the most columns."""

    def __init__(self, sheet: Sheet, names: Names) -> None:
        self.sheet, self.names = sheet, names
        self.top = [list(row) for row in islice(sheet.rows, _HEADER_WITHIN)] or [[]]
        self.index, most, tried = 0, 0, 0
        for index, row in enumerate(self.top):
            if (most > 1 and _has_number(row)) or tried > _WORDS_TRIED:
                break
            tried += sum(isinstance(cell, str) and cell[:1].isalpha() for cell in row)
            if (count := len(self._matches(row))) > most:
                self.index, most = index, count
        self.header = self._joined_header()
        self.columns = self._matches(self.header)
        self.doubts: list[str] = []

    def _matches(self, row: Sequence[Any]) -> dict[str, list[tuple[int, Match]]]:
        found: dict[str, list[tuple[int, Match]]] = {}
        for position, cell in enumerate(row):
            if (
                isinstance(cell, str)
                and cell
                and not _has_number([cell])
                and (match := self.names.match(cell))
            ):
                found.setdefault(match.name, []).append((position, match))
        return found

    def _joined_header(self) -> list[Any]:
        """Join a header of two rows: one of groups or first words, and one below it."""
        header = self.top[self.index]
        self.last = self.index
        for other in (self.index + 1, self.index - 1):
            if not 0 <= other < len(self.top) or _has_number(self.top[other]):
                continue
            second = self.top[other]
            joined = [*header, *[None] * (len(second) - len(header))]
            for position, cell in enumerate(second):
                pair = [cell, joined[position]] if other < self.index else [joined[position], cell]
                both = " ".join(str(part) for part in pair if not is_blank(part))
                if is_blank(cell) or _is_unit_cell(cell):
                    continue
                if self.names.match(both):
                    joined[position] = both
                elif not self.names.match(joined[position]) and self.names.match(cell):
                    joined[position] = cell
            if len(self._matches(joined)) > len(self._matches(header)):
                header, self.last = joined, max(self.last, other)
        while header and is_blank(header[-1]):
            header = header[:-1]
        return header

    def layout(self) -> Layout:
        chosen = {name: self._choose(name, matches) for name, matches in self.columns.items()}
        start = self.last + 1
        units: list[Any] = []
        for index in range(start, min(start + 4, len(self.top))):
            row = [*self.top[index], *[None] * len(self.header)]
            cells = {name: row[position] for name, (position, _) in chosen.items()}
            numeric = [cell for name, cell in cells.items() if isinstance(self.names.specs[name], Number)]
            if all(map(is_blank, row)):
                continue
            if not units and any(map(_is_unit_cell, numeric)) and not _has_number(numeric):
                units = row[: len(self.header)]
            elif not self._numbers_the_columns(index, row, cells):
                break
            start = index + 1
        for name, (position, match) in chosen.items():
            stated = match.unit or (units and not is_blank(units[position]))
            if not stated and (unit := self._unit_nearby(name, position)):
                units = units or [None] * len(self.header)
                units[position] = unit
        headings = {
            name: self._heading(name, position, match.unit, units[position] if units else None)
            for name, (position, match) in chosen.items()
        }
        warnings = (*self.doubts, *self._near_misses(headings))
        return Layout(self.sheet, headings, self.header, units, start, warnings)

    def _unit_nearby(self, name: str, position: int) -> str:
        """The unit in another row of the header, as in 'Sizes, mm' over the width and the length."""
        spec = self.names.specs[name]
        if not isinstance(spec, Number):
            return ""
        for index in range(self.last, max(self.index - 1, 0) - 1, -1):
            filled = [at for at, cell in enumerate(self.top[index][: position + 1]) if not is_blank(cell)]
            if not filled:
                continue
            at, cell = filled[-1], self.top[index][filled[-1]]
            unit, match = trailing_unit(cell), self.names.match(cell)
            is_symbol = match == Match(name)  # N over a load is not newtons
            if not unit or not spec.takes(unit) or is_symbol:
                continue
            spans = {left: right for top, left, _, right in self.sheet.merged if top == index}
            if position <= spans.get(at, at):
                return unit
            if index < self.last and at not in spans and not match and spec.converted(1.0, unit) != 1:
                raise InputError(
                    f"{self.sheet.name}: {quoted(cell)} may or may not head the column "
                    f"{quoted(self.header[position])}. Give that column its own unit."
                )
        return ""

    def _choose(self, name: str, matches: list[tuple[int, Match]]) -> tuple[int, Match]:
        sound = [(position, match) for position, match in matches if is_unit(match.unit)] or matches
        if len(sound) > 1:
            twins = " and ".join(quoted(self.header[position]) for position, _ in sound)
            raise InputError(f"{self.sheet.name}: the columns {twins} all mean {name}. Keep one.")
        return sound[0]

    def _heading(self, name: str, position: int, in_header: str, below: Any) -> Heading:
        spec, text = self.names.specs[name], " ".join(str(self.header[position]).split())
        stated = [str(unit).strip(" ()[]") for unit in (in_header, below) if not is_blank(unit)]
        if not stated or not isinstance(spec, Number):
            return Heading(position, is_number=isinstance(spec, Number))
        try:
            sizes = {spec.converted(1.0, unit) for unit in stated}
            if len(sizes) > 1 and convert(1.0, *stated) != 1:
                raise InputError(f"the header says {stated[0]} and the row below it {stated[1]}")
        except InputError as error:
            raise InputError(f"{self.sheet.name}, column {quoted(text)}: {error}.") from None
        return Heading(position, stated[0], is_number=True)

    def _numbers_the_columns(self, index: int, row: Sequence[Any], cells: Mapping[str, Any]) -> bool:
        """The row 1, 2, 3 ... of Russian forms. In a narrow table it is data if it could be."""
        filled = [re.sub(r"[.,]0+$", "", str(cell).strip()) for cell in row if not is_blank(cell)]
        width = sum(not is_blank(cell) for cell in self.header)
        if len(filled) < max(width, 2) or filled != [str(count + 1) for count in range(len(filled))]:
            return False
        if not all(_could_be(self.names.specs[name], cells[name]) for name in cells):
            return True
        if len(filled) > 3:
            self.doubts.append(
                Phrase(
                    "{file}: row {row} was taken for the numbers of the columns. If it is data, move it down.",
                    file=self.sheet.name,
                    row=index + self.sheet.first_row,
                )
            )
        return len(filled) > 3

    def _near_misses(self, headings: Mapping[str, Heading]) -> Iterator[str]:
        taken = {heading.position for heading in headings.values()}
        for position, cell in enumerate(self.header):
            name = isinstance(cell, str) and position not in taken and self.names.resembles(cell)
            if position not in taken and _has_lost_signs(cell):
                yield Phrase(
                    "{file}: the column {header} was not used. {advice}",
                    file=self.sheet.name,
                    header=quoted(cell),
                    advice=_LOST_SIGNS,
                )
            elif name and name not in headings:
                yield Phrase(
                    "{file}: the column {header} was not used. If it means {name}, call it so.",
                    file=self.sheet.name,
                    header=quoted(cell),
                    name=name,
                )


def _could_be(spec: Spec, cell: Any) -> bool:
    try:
        value = spec.read(cell, "")
    except InputError:
        return False
    return not (isinstance(spec, Number) and spec.is_unusual(value))


def _has_number(row: Sequence[Any]) -> bool:
    return any(
        isinstance(cell, int | float)
        or (
            isinstance(cell, str)
            and re.match(r"\s*[-+−]?[.,]?\d", cell)
            and not cell.strip().startswith("1/")
        )
        for cell in row
    )


def _is_unit_cell(cell: Any) -> bool:
    return isinstance(cell, str) and not is_blank(cell) and cell != "1" and is_unit(cell.strip(" ()[]"))


def _has_lost_signs(cell: Any) -> bool:
    """Excel's plain CSV has no Greek letters or powers, and saves each as a question mark."""
    return isinstance(cell, str) and bool(re.search(r"^\s*\?|/\w+\?", cell))


def _is_sentence(text: str) -> bool:
    return ":" in text or len(text.split()) > 2


def _is_comment(text: str) -> bool:
    return text.startswith(("# ", "//")) or text == "#"
