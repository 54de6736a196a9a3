# mypy: ignore-errors
"""Runs in LibreOffice's own Python, which has no geocore, and passes each call on to the Python that has."""

import json
import os
import struct
import subprocess
import time
from pathlib import Path

import unohelper
from com.sun.star.document import XDocumentEventListener
from com.sun.star.sheet import XFunctionAccess
from com.sun.star.sheet.CellFlags import FORMULA

_ERROR_NUMBERS = {"#VALUE!": 519, "#DIV/0!": 532, "#N/A": 32767}
_QUIET_NAN = 0x7FF8 << 48
_ONE_RECALCULATION = 0.05
"""Calls this many seconds apart, or less, see the same formulas."""


class Cells(unohelper.Base, XFunctionAccess, XDocumentEventListener):
    def __init__(self, context):
        self.server = None
        self.last_call = 0.0
        self.surveyed = self.met_zero = self.changed_zero = False
        self.documents = context.getValueByName("/singletons/com.sun.star.frame.theGlobalEventBroadcaster")
        self.documents.addDocumentEventListener(self)

    def callFunction(self, name, arguments):
        try:
            if self.server is None or self.server.poll() is not None:
                self.server, self.surveyed = _start(), False
            if time.monotonic() - self.last_call > _ONE_RECALCULATION:
                self.surveyed = False
            # Calc passes a skipped argument as 0. The server tells the two apart by the formulas' text.
            if 0 in arguments and not self.surveyed:
                self._survey(list(_each(self.documents)))
                self.surveyed = self.met_zero = True
            answer = self._ask({"function": name, "arguments": arguments})
            self.changed_zero |= answer["changed_zero"]
            rows = answer["rows"]
        except (OSError, ValueError, KeyError) as error:
            self._stop()
            asks_why = arguments and str(arguments[-1]).strip().lower() == "error"
            reason = f"Python did not answer; run geocore addin doctor --libreoffice. {error}"
            rows = [[reason if asks_why else {"error": "#VALUE!"}]]
        self.last_call = time.monotonic()
        return tuple(tuple(map(_cell, row)) for row in rows)

    def documentEventOccured(self, event):
        """A workbook's formulas cannot be read while it loads, so its zeros are judged again afterwards."""
        if event.EventName != "OnLoadFinished" or not self.met_zero or self.server is None:
            return
        book = event.Source
        in_doubt = _is_workbook(book) and (self.changed_zero or self._survey([book]))
        self.surveyed = False
        if in_doubt:
            book.calculateAll()
        self.surveyed = self.met_zero = self.changed_zero = False

    def disposing(self, event):
        self._stop()

    def _survey(self, documents):
        """Show the server the formulas, and whole sheets only if any of them skips an argument."""
        books = [list(_each(book.Sheets)) for book in documents if _is_workbook(book)]
        sheets = [sheet for book in books for sheet in book]
        holders = [*filter(_is_workbook, documents), *sheets]
        names = [name.Content for holder in holders for name in _each(holder.NamedRanges)]
        formulas = [text for sheet in sheets for text in _formulas(sheet)]
        if not self._ask({"formulas": names + formulas})["has_skips"]:
            return False
        self._ask(
            {"formulas": names, "books": [{sheet.Name: _texts(sheet) for sheet in book} for book in books]}
        )
        return True

    def _ask(self, request):
        self.server.stdin.write(json.dumps(request).encode("ascii") + b"\n")
        self.server.stdin.flush()
        return json.loads(self.server.stdout.readline())

    def _stop(self):
        if self.server is not None:
            self.server.kill()
            self.server.wait()
        self.server = None


def _start():
    settings = json.loads(Path(__file__).with_name("settings.json").read_text(encoding="utf-8"))
    # LibreOffice points these at its own Python.
    environment = {key: value for key, value in os.environ.items() if key not in ("PYTHONHOME", "PYTHONPATH")}
    return subprocess.Popen(
        [settings["interpreter"], "-P", "-m", "excel_addin.libreoffice.server"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=environment,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def _cell(value):
    """Calc keeps an error as a NaN that carries the error's number."""
    if isinstance(value, dict):
        return struct.unpack("<d", struct.pack("<Q", _QUIET_NAN | _ERROR_NUMBERS[value["error"]]))[0]
    return value


def _is_workbook(document):
    return document.supportsService("com.sun.star.sheet.SpreadsheetDocument")


def _formulas(sheet):
    blocks = _each(sheet.queryContentCells(FORMULA))
    return {
        text for block in blocks for row in block.getFormulaArray() for text in row if "GEO_" in text.upper()
    }


def _texts(sheet):
    used = sheet.createCursor()
    used.gotoEndOfUsedArea(True)
    corner = used.RangeAddress
    return sheet.getCellRangeByPosition(0, 0, corner.EndColumn, corner.EndRow).getFormulaArray()


def _each(container):
    items = container.createEnumeration()
    while items.hasMoreElements():
        yield items.nextElement()


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Cells, "geocore.Cells", ())
