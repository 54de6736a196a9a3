"""Cell addresses in A1 notation. Rows and columns count from 1, as the user sees them."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple, TypeAlias

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384

Position: TypeAlias = tuple[int, int]

_CORNER = re.compile(r"\$?([A-Za-z]{1,3})?\$?([1-9][0-9]{0,6})?")
_QUALIFIED = re.compile(r"'((?:[^']|'')+)'!(.*)|([^'!]+)!(.*)", re.DOTALL)
NOT_REFERENCES = r""""(?:[^"]|"")*"|'(?:[^']|'')*'|\[(?:'.|[^\[\]']|\[(?:'.|[^\[\]'])*\])*\]"""
"""The parts of a formula that may hold what looks like an address: text, a sheet's name and a table's column."""

_MOVABLE = re.compile(
    NOT_REFERENCES
    + r"|(?<![\w.$])(\$?[A-Z]{1,3}\$?\d+|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)(?![\w.(!\[])"
)


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    @staticmethod
    def at(position: Position, height: int = 1, width: int = 1) -> "Area":
        return Area(*position, position[0] + height - 1, position[1] + width - 1)

    @property
    def corner(self) -> Position:
        return self.top, self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def size(self) -> int:
        return self.height * self.width

    def holds(self, position: Position) -> bool:
        return self.top <= position[0] <= self.bottom and self.left <= position[1] <= self.right

    def overlaps(self, other: "Area") -> bool:
        rows_meet = self.top <= other.bottom and other.top <= self.bottom
        return rows_meet and self.left <= other.right and other.left <= self.right

    def around(self, other: "Area") -> "Area":
        """The least area that holds both."""
        top, left = min(self.top, other.top), min(self.left, other.left)
        return Area(top, left, max(self.bottom, other.bottom), max(self.right, other.right))

    def positions(self) -> Iterator[Position]:
        columns = range(self.left, self.right + 1)
        return ((row, column) for row in range(self.top, self.bottom + 1) for column in columns)

    def __str__(self) -> str:
        first = address(self.corner)
        return first if self.size == 1 else f"{first}:{address((self.bottom, self.right))}"


WHOLE_SHEET = Area(1, 1, LAST_ROW, LAST_COLUMN)


@cache
def column_letters(column: int) -> str:
    rest, last = divmod(column - 1, 26)
    return (column_letters(rest) if rest else "") + chr(ord("A") + last)


@cache
def column_number(letters: str) -> int:
    return 26 * column_number(letters[:-1]) + ord(letters[-1].upper()) - ord("A") + 1 if letters else 0


def address(position: Position) -> str:
    return f"{column_letters(position[1])}{position[0]}"


def parse_area(text: str) -> Area | None:
    """The area of `B2`, `$B$2:D5`, `B:D` or `2:5`, or None for any other text."""
    first, colon, last = text.partition(":")
    start, end = _CORNER.fullmatch(first), _CORNER.fullmatch(last if colon else first)
    if not start or not end or (bool(start[1]), bool(start[2])) != (bool(end[1]), bool(end[2])):
        return None
    if not ((start[1] and start[2]) or (colon and (start[1] or start[2]))):
        return None
    top, bottom = sorted((int(start[2] or 1), int(end[2] or LAST_ROW)))
    left, right = sorted((column_number(start[1] or "A"), column_number(end[1] or "XFD")))
    return Area(top, left, bottom, right) if bottom <= LAST_ROW and right <= LAST_COLUMN else None


def split_sheet(reference: str) -> tuple[str, str]:
    """The sheet, which may be empty, and the rest of `'Sheet 1'!B2`."""
    match = _QUALIFIED.fullmatch(reference) if "!" in reference else None
    if not match:
        return "", reference
    return (match[1].replace("''", "'"), match[2]) if match[1] else (match[3], match[4])


def qualified(sheet: str, reference: object) -> str:
    plain = sheet.isidentifier() and not parse_area(sheet)
    return f"{sheet}!{reference}" if plain else "'{}'!{}".format(sheet.replace("'", "''"), reference)


def moved(formula: str, rows: int, columns: int) -> str:
    """A formula as it reads once copied that far. References wrap round the sheet, as those of names do."""

    def move_part(part: re.Match[str]) -> str:
        if part[1]:
            return part[0]
        if part[2].isdigit():
            return str((int(part[2]) + rows - 1) % LAST_ROW + 1)
        return column_letters((column_number(part[2]) + columns - 1) % LAST_COLUMN + 1)

    def move(match: re.Match[str]) -> str:
        is_reference = match[1] and parse_area(match[1])
        return re.sub(r"(\$?)([A-Z]+|\d+)", move_part, match[0]) if is_reference else match[0]

    return _MOVABLE.sub(move, formula) if rows or columns else formula
