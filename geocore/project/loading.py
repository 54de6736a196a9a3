"""Reading a project file. Every key is checked here, before anything is calculated."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from geocore.base import InputError, Rows, Table, Text
from geocore.base.catalogue import find
from geocore.base.errors import quoted

from .document import KEYS, TITLE_BLOCK, read_document
from .model import Case, Project
from .records import Reader, check_keys, name_key
from .schedule import Schedule


def load_project(path: str | os.PathLike[str]) -> Project:
    path = Path(path)
    reader = Reader(path)
    document = read_document(path, reader.warnings)
    check_keys(document, KEYS, path.name)
    given = {key: document[key] for key in TITLE_BLOCK if key in document}
    title_block = reader.values(given, dict.fromkeys(TITLE_BLOCK, Text("")), path.name)
    scenarios = list(Schedule(document, reader).scenarios())
    entries = document.get("cases", [])
    if not isinstance(entries, list):
        raise InputError(f"{path.name}: each case starts with [[cases]].")
    cases: dict[str, Case] = {}
    for number, entry in enumerate(entries, 1):
        place = f"{path.name}, cases {number}"
        case = read_case(entry, place, reader, scenarios[0].boreholes)
        if cases.setdefault(case.name, case) is not case:
            raise InputError(f"{place}: the name {quoted(case.name)} is already used.")
    warnings = tuple(dict.fromkeys(reader.warnings))
    return Project(path, title_block, scenarios, list(cases.values()), frozenset(reader.files), warnings)


def read_case(entry: Any, place: str, reader: Reader, boreholes: Mapping[str, Table]) -> Case:
    """A table is inline rows, a file, or the name of one of the project's boreholes."""
    check_keys(entry, ("name", "calculation", "inputs"), place, ("name", "calculation"))
    try:
        calculation = find(str(entry["calculation"]))
    except InputError as error:
        raise InputError(f"{place}: {error}") from None
    given = entry.get("inputs", {})
    check_keys(given, calculation.inputs, f"{place}, inputs")
    named = {name_key(name): layers for name, layers in boreholes.items()}
    inputs = {}
    for key, value in given.items():
        spec = calculation.inputs[key].spec
        if not isinstance(spec, Rows):
            if isinstance(value, list | dict):
                raise InputError(f"{place}: {key} must be one value.")
            inputs[key] = value
        elif isinstance(value, str) and name_key(value) in named:
            layers = named[name_key(value)].columns
            inputs[key] = Table(**{name: cells for name, cells in layers.items() if name in spec.columns})
        else:
            for number, row in enumerate(value if isinstance(value, list) and not spec.reshape else (), 1):
                if isinstance(row, Mapping):
                    check_keys(row, spec.columns, f"{place}, {key} {number}")
            inputs[key] = reader.source(value)
    return Case(str(entry["name"]), calculation.name, inputs)
