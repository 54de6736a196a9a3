"""A file or a block of text as sheets of raw cells."""

import os
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from ..errors import InputError, quoted
from ..files import read_bytes
from .text import DelimitedRows, decimal_mark, decode

_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Sheet:
    """Raw cells, which may be passed over many times. `name` is how messages refer to them.

    `merged` holds (first row, first column, last row, last column), counted from 0. `first_row`
    is the number by which the user knows the first row.
    """

    name: str
    rows: Iterable[Sequence[Any]]
    mark: str = ""
    merged: Sequence[tuple[int, int, int, int]] = ()
    title: str = ""
    separator: str = ""
    first_row: int = 1


def cell_sheet(rows: Iterable[Sequence[Any]], name: str, separator: str = "", **details: Any) -> Sheet:
    cells = (cell for row in islice(rows, 2000) for cell in row)
    return Sheet(name, rows, decimal_mark(cells, separator), separator=separator, **details)


def text_sheet(text: str, name: str) -> Sheet:
    rows = DelimitedRows(text, name)
    return cell_sheet(rows, name, rows.separator)


def split_location(location: str | os.PathLike[str]) -> tuple[Path, str]:
    """The file and the sheet of `site.xlsx#Borehole 2`. No sheet is an empty name."""
    text = os.fspath(location)
    parts = re.fullmatch(r"(.*\.xls[xm])#(.*)", text, re.IGNORECASE)
    file, title = (parts[1], parts[2]) if parts else (text, "")
    return Path(file).expanduser() if file.startswith(("~/", "~\\")) else Path(file), title


def read_sheets(location: str | os.PathLike[str], *, hidden_too: bool = False) -> list[Sheet]:
    """The visible sheets of a workbook, the one that `location` names, or a text file as one sheet."""
    path, title = split_location(location)
    data = read_bytes(path)
    if data.startswith(_OLD_EXCEL):
        raise InputError(f"{path} is an old .xls workbook or has a password. Save it as .xlsx or CSV.")
    if not data.startswith(b"PK\x03\x04"):
        if not data.strip():
            raise InputError(f"{path} is empty.")
        return [text_sheet(decode(data, path.name), path.name)]
    from .workbooks import workbook_sheets

    sheets = workbook_sheets(data, path.name, hidden_too=hidden_too or bool(title))
    named = [sheet for sheet in sheets if sheet.title.strip().casefold() == title.strip().casefold()]
    if title and not named:
        titles = ", ".join(sheet.title for sheet in sheets)
        raise InputError(f"{path} has no sheet {quoted(title)}. Its sheets are: {titles}.")
    return named if title else sheets
