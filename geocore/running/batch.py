"""A file of cases, one a row, computed a block at a time so that its length costs little memory."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from geocore.declaring.results import INCOMPLETE
from geocore.declaring.rows import Rows
from geocore.reading.finding import Search, find_layout
from geocore.reading.overrides import UNTOLD, Explained, Overrides
from geocore.reading.sheets import read_sheets, split_location
from geocore.text.errors import InputError
from geocore.text.language import translate
from geocore.values.specs import is_blank

from .calculation import Calculation
from .cases import Cases
from .columns import Column
from .export import refusal_of

_BLOCK_ROWS = 20_000


class Batch:
    """Iterating gives each row as it was typed, then its results, verdict, warnings, error and status."""

    def __init__(
        self,
        calculation: Calculation[Any],
        location: str,
        shared: Mapping[str, Any],
        language: str = "en",
        overrides: Overrides = UNTOLD,
    ) -> None:
        self.calculation, self.language, self._overrides = calculation, language, overrides
        self.shared = {name: value for name, value in shared.items() if value is not None}
        self.files = {split_location(location)[0]}
        self._folder = split_location(location)[0].parent
        inputs = calculation.inputs
        required = [name for name, input in inputs.items() if input.required and name not in self.shared]
        search = Search("cases", overrides, self.shared.keys(), ultimate=calculation.ultimate)
        self.layout = find_layout(read_sheets(location), calculation.specs, required, search)
        self.warnings = [*self.layout.warnings, *self.layout.passed_over]
        for name in self.shared.keys() & self.layout.headings.keys():
            raise InputError(
                f"{name} is both an argument and a column of {self.layout.sheet.name}. Keep one."
            )
        self.count = self.failed = self.incomplete = self.refused = self.warned = 0
        self.first_error = ""

    @property
    def header(self) -> list[str]:
        units = self.layout.units or [None] * len(self.layout.header)
        typed = [
            ", ".join(str(part) for part in pair if not is_blank(part))
            for pair in zip(self.layout.header, units, strict=True)
        ]
        added = [
            *self.calculation.values,
            "utilisation",
            "passed",
            "warnings",
            "error",
            "status",
            "unchecked",
        ]
        return [*typed, *(f"{name}_result" if name in typed else name for name in added)]

    def __iter__(self) -> Iterator[list[Any]]:
        rows = self.layout.rows()
        while block := list(islice(rows, _BLOCK_ROWS)):
            yield from self._compute(block)
        if not self.count:
            raise InputError(f"{self.layout.sheet.name} has no cases under its header.")
        self._overrides.refuse_unused()

    def _compute(self, block: list[tuple[int, Sequence[Any]]]) -> Iterator[list[Any]]:
        layout, width = self.layout, len(self.layout.header)
        columns = {
            name: Column(
                self._cells(name, [row[heading.position] for _, row in block]),
                heading.unit,
                layout.sheet.mark,
            )
            for name, heading in layout.headings.items()
        }
        cases = Cases(self.calculation, self.shared | columns)
        fields = [cases.values(name) for name in self.calculation.values]
        results = zip(*(column.tolist() for column in (*fields, *cases.verdicts())), strict=True)
        warnings, unchecked, statuses = cases.warnings(), cases.unchecked(), cases.statuses().tolist()
        for case, ((index, row), result) in enumerate(zip(block, results, strict=True)):
            self.count += 1
            if error := layout.fault(index, row) or cases.errors.get(case):
                self.refused += 1
                self.first_error = self.first_error or f"{layout.place(index)}: {error}"
                yield [
                    *row[:width],
                    *[None] * (len(result) + 1),
                    refusal_of(self.calculation, str(error), self.language),
                    None,
                    None,
                ]
                continue
            self.failed += result[-1] is False
            own = [*self.warnings, *warnings.get(case, ())]
            self.warned += bool(own)
            self.incomplete += statuses[case] == INCOMPLETE
            yield [*row, *result, self._said(own), None, statuses[case], self._said(unchecked.get(case, ()))]

    def _said(self, texts: Sequence[str]) -> str | None:
        return " ".join(translate(text, self.language) for text in texts) if texts else None

    def _cells(self, name: str, cells: list[Any]) -> list[Any]:
        """A table's cell names a file, which is looked for beside the file of cases."""
        if not isinstance(self.calculation.inputs[name].spec, Rows):
            return cells
        located = {
            cell: str(self._folder / Path(str(cell).strip())) for cell in set(cells) if not is_blank(cell)
        }
        self.files |= {split_location(location)[0] for location in located.values()}
        explained = {cell: Explained(location, self._overrides) for cell, location in located.items()}
        return [explained.get(cell) for cell in cells]
