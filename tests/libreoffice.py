"""A real spreadsheet for tests: headless LibreOffice with a profile of its own.

    office = LibreOffice(tmp_path / "profile")       # skips the test without LibreOffice, but fails in CI
    office.convert(book, "pdf")                      # shows the values that the file has cached
    office.recalculate(book)                         # an .xlsx with every formula computed afresh

`LibreOffice(folder, addin=True)` installs the GEO_ functions into that profile first.
"""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from excel_addin.libreoffice.install import Office, environment

_TIMEOUT = 300
_ALWAYS, _NEVER = 0, 1
_SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load">
<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>{mode}</value></prop></item>
<item oor:path="/org.openoffice.Setup/Office">
<prop oor:name="ooSetupInstCompleted" oor:op="fuse"><value>{set_up}</value></prop></item>
</oor:items>
"""


def require_libreoffice():
    program = shutil.which("soffice")
    if program is None:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("LibreOffice is not installed.")
    return program


class LibreOffice:
    def __init__(self, folder, *, addin=False):
        self.program = require_libreoffice()
        self.folder = Path(folder).resolve()
        self.profile = self.folder / "profile"
        (self.profile / "user").mkdir(parents=True, exist_ok=True)
        self.environment = environment()
        if addin:
            Office(self.profile).install()

    def convert(self, book, extension, *, recalculate=False):
        """The path of a copy in another format: xlsx, pdf, png, csv, ..."""
        # A profile that is not marked as set up has its Basic library overwritten.
        set_up = str((self.profile / "user" / "basic").exists()).lower()
        settings = _SETTINGS.format(mode=_ALWAYS if recalculate else _NEVER, set_up=set_up)
        (self.profile / "user" / "registrymodifications.xcu").write_text(settings, encoding="utf-8")
        converted = self.folder / "converted" / f"{Path(book).stem}.{extension.partition(':')[0]}"
        converted.unlink(missing_ok=True)
        command = [
            self.program,
            f"-env:UserInstallation={self.profile.as_uri()}",
            "--headless",
            "--norestore",
        ]
        command += ["--convert-to", extension, "--outdir", converted.parent, book]
        run = subprocess.run(
            command, capture_output=True, text=True, timeout=_TIMEOUT, check=False, env=self.environment
        )
        assert converted.exists(), f"LibreOffice did not convert {book}: {run.stdout} {run.stderr}"
        return converted

    def recalculate(self, book):
        return self.convert(book, "xlsx", recalculate=True)
