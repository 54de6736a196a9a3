"""Install the GEO_ functions in Excel or LibreOffice Calc.

  install     make the functions work in every workbook, with this Python
  uninstall   take them out again
  doctor      say what is wrong and how to mend it; the exit status is 1 if anything is

Close the spreadsheet first, and install again after upgrading geocore or xlwings.
"""

import argparse
import sys
from pathlib import Path

from geocore import InputError

from ..terminal import harmless
from . import CHECK_FAILED, OK


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("action", choices=["install", "uninstall", "doctor"])
    parser.add_argument("--libreoffice", action="store_true", help="for LibreOffice Calc instead of Excel")
    parser.add_argument(
        "-o", "--output", metavar="FOLDER", type=Path, help="only write Excel's .xlam and .bas, on any system"
    )
    parser.add_argument("--python", metavar="PATH", help="the Python that the add-in runs, if not this one")
    parser.add_argument(
        "--profile", metavar="FOLDER", type=Path, help="a LibreOffice profile other than the usual one"
    )


def run(arguments: argparse.Namespace) -> int:
    from excel_addin.excel import install as excel
    from excel_addin.libreoffice.install import Office

    _refuse_stray_options(arguments)
    interpreter = arguments.python or sys.executable
    host = Office(arguments.profile) if arguments.libreoffice else excel
    name = "LibreOffice" if arguments.libreoffice else "Excel"
    if arguments.output:
        xlam, module = excel.write_files(arguments.output, interpreter)
        print(harmless(f"Wrote {xlam} and {module}. The add-in runs {interpreter}."))
    elif arguments.action == "install":
        print(harmless(f"Installed the functions in {host.install(interpreter)}."))
        print(f"Start {name} and type =GEO_HELP() in a cell.")
    elif arguments.action == "uninstall":
        print(
            f"Removed the functions from {name}." if host.uninstall() else "The functions were not installed."
        )
    else:
        faults = 0
        for text, remedy in host.examine():
            print(harmless(f"FAULT  {text}\n       {remedy}" if remedy else f"ok     {text}"), flush=True)
            faults += bool(remedy)
        return CHECK_FAILED if faults else OK
    return OK


def _refuse_stray_options(arguments: argparse.Namespace) -> None:
    if arguments.action != "install" and (arguments.output or arguments.python):
        raise InputError("--output and --python go with `geocore addin install`.")
    if arguments.output and arguments.libreoffice:
        raise InputError("--output writes Excel's files. For LibreOffice, name a --profile to install in.")
    if arguments.profile and not arguments.libreoffice:
        raise InputError("--profile goes with --libreoffice.")
