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
        self.formulas_sent = self.met_zero = self.changed_zero = False
        self.documents = context.getValueByName("/singletons/com.sun.star.frame.theGlobalEventBroadcaster")
        self.documents.addDocumentEventListener(self)

    def callFunction(self, name, arguments):
        request = {"function": name, "arguments": arguments}
        if time.monotonic() - self.last_call > _ONE_RECALCULATION:
            self.formulas_sent = False
        # Calc passes a skipped argument as 0. The server tells the two apart by the formulas' text.
        if 0.0 in arguments:
            self.met_zero = True
            if not self.formulas_sent:
                request["formulas"] = [text for book in _each(self.documents) for text in _formulas(book)]
                self.formulas_sent = True
        try:
            answer = self._ask(request)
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
        if event.EventName != "OnLoadFinished" or not self.met_zero:
            return
        formulas = _formulas(event.Source)
        if formulas and (self.changed_zero or self._ask({"formulas": formulas})["has_skips"]):
            self.formulas_sent = False
            event.Source.calculateAll()
        self.formulas_sent = self.met_zero = self.changed_zero = False

    def disposing(self, event):
        self._stop()

    def _ask(self, request):
        if self.server is None or self.server.poll() is not None:
            self.server = _start()
        self.server.stdin.write(json.dumps(request).encode("ascii") + b"\n")
        self.server.stdin.flush()
        return json.loads(self.server.stdout.readline())

    def _stop(self):
        if self.server is not None:
            self.server.kill()
            self.server.wait()
        self.server, self.formulas_sent = None, False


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


def _formulas(book):
    if not book.supportsService("com.sun.star.sheet.SpreadsheetDocument"):
        return []
    texts = {name.Content for name in _each(book.NamedRanges)}
    for sheet in _each(book.Sheets):
        texts.update(name.Content for name in _each(sheet.NamedRanges))
        for block in _each(sheet.queryContentCells(FORMULA)):
            texts.update(text for row in block.getFormulaArray() for text in row)
    return [text for text in texts if "GEO_" in text.upper()]


def _each(container):
    items = container.createEnumeration()
    while items.hasMoreElements():
        yield items.nextElement()


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(Cells, "geocore.Cells", ())
