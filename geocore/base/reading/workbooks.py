"""The cells of an xlsx workbook, as its user sees them."""

import io
import re
import warnings
import zipfile
from typing import Any

from ..errors import InputError
from ..limits import MAX_UNPACKED_BYTES
from ..specs import UNCALCULATED
from .sheets import Sheet, cell_sheet


def open_package(data: bytes, name: str) -> zipfile.ZipFile:
    """The workbook's zip archive, once it is known to unpack to a bearable size."""
    try:
        package = zipfile.ZipFile(io.BytesIO(data))
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise InputError(f"{name} is damaged, or is not an xlsx workbook.") from None
    if sum(part.file_size for part in package.infolist()) > MAX_UNPACKED_BYTES:
        raise InputError(f"{name} unpacks to more than the limit of {MAX_UNPACKED_BYTES // 10**6} MB.")
    if "[Content_Types].xml" not in package.namelist():
        raise InputError(f"{name} is not an xlsx workbook. Save it as .xlsx or CSV.")
    return package


def workbook_sheets(data: bytes, name: str, *, hidden_too: bool = False) -> list[Sheet]:
    import openpyxl

    package = open_package(data, name)
    try:
        with warnings.catch_warnings(action="ignore"):  # about formatting, which is not read
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            shown = [sheet for sheet in book.worksheets if hidden_too or sheet.sheet_state == "visible"]
            return [_read(sheet, package, name, alone=len(shown) == 1) for sheet in shown]
    except Exception as error:  # openpyxl lets through whatever its XML and zip readers raise
        raise InputError(
            f"{name} is damaged, or is not an xlsx workbook ({type(error).__name__})."
        ) from error


def _read(sheet: Any, package: zipfile.ZipFile, name: str, *, alone: bool) -> Sheet:
    from openpyxl.utils.cell import coordinate_to_tuple

    def position(address: bytes) -> tuple[int, int]:
        row, column = coordinate_to_tuple(address.decode())
        return row - 1, column - 1

    sheet.reset_dimensions()  # some programs save a wrong size
    rows = [[_shown(cell) for cell in row] for row in sheet.iter_rows()]
    xml = package.read(sheet._worksheet_path)
    # openpyxl gives None for a formula that was never calculated, which would pass for a blank.
    unsaved = rb"<c ([^>]*)><f(?:[^>]*/>|[^>]*>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>"
    for attributes in re.findall(unsaved, xml):
        address = re.search(rb'\br="(\w+)"', attributes)
        if address and b't="str"' not in attributes:
            row, column = position(address[1])
            rows[row][column] = UNCALCULATED
    ranges = re.findall(rb'mergeCell ref="(\w+):(\w+)"', xml)
    merged = [(*position(first), *position(last)) for first, last in ranges]
    return cell_sheet(rows, name if alone else f"{name}#{sheet.title}", merged=merged, title=sheet.title)


def _shown(cell: Any) -> Any:
    value = cell.value
    # A cell formatted as per cent carries its own unit, whatever the header says.
    if type(value) in (int, float) and "%" in (form := cell.number_format or ""):
        return (
            value if "%" not in re.sub(r'"[^"]*"|\\.', "", form) else f"{value * 100:.12f}".rstrip("0") + "0%"
        )
    return value
