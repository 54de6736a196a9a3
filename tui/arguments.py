"""The arguments that several commands share."""

import argparse
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from geocore import Calculation, InputError
from geocore.base import Number, Rows
from geocore.reading.names import Names
from geocore.reading.overrides import UNTOLD, Explained, Overrides
from geocore.reading.sheets import split_location
from geocore.text.errors import quoted, suggestion
from geocore.text.language import LANGUAGES
from geocore.values.specs import is_blank

if TYPE_CHECKING:
    from templates.report import Style

_TITLE_BLOCK = {
    "title": "the project's name",
    "number": "the document number",
    "author": "who prepared it",
    "checker": "who checks it",
    "organisation": "the firm",
    "stage": "the design stage",
}


def add_language(parser: argparse.ArgumentParser, of: str = "the output") -> None:
    parser.add_argument("--lang", type=str.lower, choices=LANGUAGES, default="en", help=f"language of {of}")


def add_columns(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--column",
        metavar="MEANING=HEADING",
        action="append",
        default=[],
        help="say what a column means: moment_length=Mx, modulus=D, or none=HEADING to leave it out",
    )


def add_strict(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--strict", action="store_true", help="exit with 1 also where a check was not made")


def add_report(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("report")
    group.add_argument(
        "--report", metavar="FILE", type=Path, help="write a .pdf, .html, .docx or .xlsx report"
    )
    group.add_argument(
        "--full", action="store_true", help="give every step, of every footing in every scenario"
    )
    group.add_argument(
        "--frame", choices=("plain", "gost"), help="the pages of a PDF: plain A4, or GOST 21.101"
    )
    group.add_argument("--logo", metavar="FILE", type=Path, help="the firm's logo, a PNG or JPEG")
    group.add_argument(
        "--base", metavar="FILE", type=Path, help="the firm's .docx, to which a Word report is added"
    )
    for name, meaning in _TITLE_BLOCK.items():
        group.add_argument(f"--{name}", metavar="TEXT", help=f"{meaning}, for its title block")


def title_block_fields(arguments: argparse.Namespace) -> dict[str, Any]:
    """The fields that were given. Checks the report's name too, before any long work."""
    fields = {name: text for name in _TITLE_BLOCK if (text := getattr(arguments, name)) is not None}
    if arguments.report:
        from templates.report import check_report_name

        check_report_name(arguments.report, report_style(arguments))
    elif given := [
        *fields,
        *(name for name in ("full", "frame", "logo", "base") if getattr(arguments, name)),
    ]:
        raise InputError(f"--{given[0]} goes into a report. Add --report FILE.")
    return fields


def report_style(arguments: argparse.Namespace) -> "Style":
    from templates.report import Style

    return Style(arguments.full, arguments.frame or "plain", arguments.logo, arguments.base)


def split_pairs(pairs: Iterable[str]) -> dict[str, str]:
    """`key=value` arguments by key."""
    split: dict[str, str] = {}
    for pair in pairs:
        key, equals, value = pair.partition("=")
        if not equals or not key.strip():
            raise InputError(
                f'{quoted(pair)} is not key=value. Put a value with spaces in quotes: pressure="0.25 MPa".'
            )
        if key.strip() in split:
            raise InputError(f"{key.strip()} is given twice.")
        split[key.strip()] = value
    return split


def typed_inputs(
    calculation: Calculation[Any], pairs: Iterable[str], overrides: Overrides = UNTOLD
) -> tuple[dict[str, Any], list[Path]]:
    """The inputs that `key=value` arguments give, and the files that they name."""
    names = Names(calculation.specs)
    inputs: dict[str, Any] = {}
    files = []
    for key, text in split_pairs(pairs).items():
        match = names.match(key)
        if not match or (match.unit and not isinstance(names.specs[match.name], Number)):
            hint = suggestion(key, calculation.inputs) or f" See `geocore calc {calculation.name} --help`."
            raise InputError(f"{calculation.name} has no input {quoted(key)}.{hint}")
        if match.name in inputs:
            raise InputError(f"{match.name} is given twice.")
        if isinstance(names.specs[match.name], Rows) and not is_blank(text):
            inputs[match.name] = calculation.read(match.name, Explained(text, overrides), [])
            files += [] if "\n" in text else [split_location(text)[0]]
        else:
            inputs[match.name] = calculation.read_typed(
                match.name, f"{text} {match.unit}" if match.unit else text
            )
    return inputs, files
