"""Put values and tables into a workbook, and recalculate it.

A key is a defined name (width=2.4), a cell ("Loads!B5=1200") or a {{placeholder}}. A table is a
file: layers=borehole.csv. With --cases, each row makes a workbook, and {column} in OUT names it:
-o "footing {mark}.xlsx". Nothing else in the workbook changes.
"""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from geocore import InputError
from geocore.base.reading.sheets import split_location

from ..arguments import split_pairs
from ..workbooks import Written, add_output, output_of, say_outcome

if TYPE_CHECKING:
    from templates.workbook.cases import Job
    from templates.workbook.fill import Filling


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("book", metavar="BOOK", type=Path, help="one of our templates, or any workbook")
    parser.add_argument("pairs", metavar="key=value", nargs="*", default=[], help="what to put where")
    parser.add_argument("--cases", metavar="TABLE", help="a CSV or xlsx file: one workbook a row")
    add_output(parser)


def run(arguments: argparse.Namespace) -> int:
    from templates.workbook.cases import Job, read_cases
    from templates.workbook.fill import Entry

    output, spared = output_of(arguments)
    typed = {key: Entry(text) for key, text in split_pairs(arguments.pairs).items()}
    filling = _opened(arguments.book)
    filling.book.package.check_target(output)
    if not arguments.cases:
        if not typed:
            raise InputError("There is nothing to fill in. Give key=value, --cases or --project.")
        return say_outcome(
            [_write(filling, Job(output, typed), spared, arguments.values)], as_json=arguments.json
        )

    if arguments.in_place:
        raise InputError("--cases writes a workbook a row, so give -o OUT.")
    jobs, warnings = read_cases(arguments.cases, filling, output)
    for key, entry in typed.items():  # a fault that all rows would share is said once
        filling.put(key, entry)
    for key in jobs[0].entries:
        if key.casefold() in filling.filled:
            raise InputError(f"{key} is both an argument and a column of {arguments.cases}. Keep one.")
    spared.append(split_location(arguments.cases)[0])
    written, refusals = [], []
    for job in jobs:
        try:
            book = _write(
                _opened(arguments.book), job._replace(entries=typed | job.entries), spared, arguments.values
            )
            written.append(book._replace(warnings=[*warnings, *book.warnings]))
        except InputError as error:
            refusals.append(f"{job.place}: {error}")
    return say_outcome(written, as_json=arguments.json, refusals=refusals)


def _opened(path: Path) -> "Filling":
    from templates.template import form_of
    from templates.workbook.book import Book
    from templates.workbook.fill import Filling

    book = Book(path)
    return Filling(book, form_of(book))


def _write(filling: "Filling", job: "Job", spared: list[Path], freeze: bool) -> Written:
    from templates.workbook.recalc import recalculate

    if job.fault:
        raise InputError(job.fault)
    for key, entry in job.entries.items():
        filling.put(key, entry)
    filling.finish()
    recalculation = recalculate(filling.book, freeze=freeze)
    filling.book.save(job.output, inputs=[*spared, *filling.files])
    return Written(job.output, recalculation, filling.warnings, filling.kept())
