"""`geocore recalc` against LibreOffice with our add-in on the same workbook, and against the workbook's size."""

import tempfile
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import openpyxl
import xlsxwriter

from tests.libreoffice import LibreOffice

from .harness import GEOCORE, Ratio, Usage, duration, in_turns, process

ROWS = 10_000


def measure() -> Iterator[Ratio]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        book, out = _footings(folder, ROWS), folder / "out.xlsx"
        ours = _recalc(book, out)
        office = LibreOffice(folder / "office", addin=True)
        office.recalculate(_footings(folder, 1))  # its first start builds the profile
        start = time.perf_counter()
        converted = office.recalculate(book)
        theirs = time.perf_counter() - start
        if abs(_total(out) / _total(converted) - 1) > 1e-9:
            raise RuntimeError("geocore and LibreOffice disagree on the workbook.")
        yield Ratio(
            f"recalc of {ROWS:,} calls and {ROWS:,} formulas, over LibreOffice",
            ours.seconds / theirs,
            f"{duration(ours.seconds)} in {ours.megabytes:.0f} MB, and {duration(theirs)}",
            at_most=1,
        )
        books = [_footings(folder, rows) for rows in (1, 4_000, 40_000)]
        start_up, small, large = in_turns(*(partial(_seconds, book, out) for book in books), turns=3)
        yield Ratio(
            "recalc of 40,000 rows over 4,000, less start-up",
            (large - start_up) / (small - start_up),
            f"{duration(large)} and {duration(small)}, of which {duration(start_up)} is start-up",
            at_most=12,
        )


def _footings(folder: Path, rows: int) -> Path:
    """No two calls are the same, so none is answered from memory."""
    path = folder / f"footings-{rows}.xlsx"
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for row in range(1, rows + 1):
            sheet.write_row(f"A{row}", [1 + row / ROWS, 1.5, 20 + row % 15, 10, 18, 300 + row % 500])
            sheet.write_formula(f"G{row}", f"=GEO_DESIGN_RESISTANCE(A{row},B{row},C{row},D{row},E{row})")
            sheet.write_formula(f"H{row}", f"=(F{row}/A{row}^2+20*B{row})/G{row}")
        sheet.write_formula("I1", f"=SUM(H1:H{rows})")
    return path


def _recalc(book: Path, out: Path) -> Usage:
    return process([*GEOCORE, "recalc", book, "-o", out], repeats=1)


def _seconds(book: Path, out: Path) -> float:
    return _recalc(book, out).seconds


def _total(path: Path) -> float:
    return float(openpyxl.load_workbook(path, read_only=True, data_only=True).worksheets[0]["I1"].value)
