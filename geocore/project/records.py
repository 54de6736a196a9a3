"""The rows of a project's tables, from inline TOML, a file beside the project or a sheet."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from geocore.base import InputError, Number, Phrase, Rows
from geocore.base.errors import quoted, suggestion
from geocore.base.reading.layout import find_layout
from geocore.base.reading.names import Names
from geocore.base.reading.sheets import Sheet, split_location
from geocore.base.reading.tables import as_sheets, table_from
from geocore.base.specs import Spec, is_blank
from geocore.base.table import Origin

from .document import KEYS

_TWINS = str.maketrans("АВЕКМНОРСТХІ–—‑−", "ABEKMHOPCTXI----")


class Record(NamedTuple):
    """One row's filled cells, and where the user will find it."""

    place: str
    values: dict[str, Any]


class Reader:
    """Remembers the files that it opened and the doubts that it had."""

    def __init__(self, project: Path) -> None:
        self.project = project
        self.files = {project}
        self.warnings: list[str] = []

    def locate(self, name: str) -> str:
        """A file's name is relative to the project, and may have been typed on Windows."""
        file, sheet = split_location(name.strip().replace("\\", "/"))
        self.files.add(path := self.project.parent / file)
        return f"{path}#{sheet}" if sheet else str(path)

    def source(self, value: Any) -> Any:
        return self.locate(value) if isinstance(value, str) and "\n" not in value else value

    def records(self, source: Any, spec: Rows, name: str, nested: Collection[str] = ()) -> list[Record]:
        """Inline rows may also have the keys in `nested`, whose values are passed on as they are."""
        if source is None:
            return []
        if isinstance(source, list) and all(isinstance(row, Mapping) for row in source):
            if len(source) > spec.most:
                raise InputError(f"{name} has more than the limit of {spec.most:,} rows.")
            places = (f"{self.project.name}, {name} {number}" for number in range(1, len(source) + 1))
            return [
                Record(place, self.values(row, spec.columns, place, spec.required, nested))
                for place, row in zip(places, source, strict=True)
            ]
        if not isinstance(source, str | list | Sheet):
            raise InputError(
                f"{self.project.name}: {name} must be a file's name or rows, as under [[{name}]]."
            )
        return self._tabulated(as_sheets(self.source(source), name), spec)

    def values(
        self,
        given: Any,
        specs: Mapping[str, Spec],
        place: str,
        required: Collection[str] = (),
        nested: Collection[str] = (),
    ) -> dict[str, Any]:
        check_keys(given, [*specs, *nested], place, required)
        values = {}
        for key, raw in given.items():
            spec, where = specs.get(key), f"{place}: {key}"
            if spec is None:
                values[key] = raw
            elif isinstance(raw, list | dict):
                raise InputError(f"{where} must be one value.")
            elif isinstance(spec, Number) and not is_blank(raw):
                values[key] = spec.read(raw, where, arithmetic=True)
                if spec.is_unusual(values[key]):
                    self.warnings.append(spec.doubt(values[key], where))
            elif not is_blank(raw):
                values[key] = spec.read(raw, where)
        return values

    def _tabulated(self, sheets: list[Sheet], spec: Rows) -> list[Record]:
        layout = find_layout(sheets, spec.columns, spec.required or [spec.open_ended])
        if spec.open_ended and "stratum" in layout.headings:  # the last layer may be only its stratum
            layout = replace(layout, lone=layout.headings["stratum"].position)
        names, unused = Names(spec.columns), layout.unused
        for header in unused:
            if (meant := names.resembles(header)) and meant not in layout.headings:
                raise InputError(
                    f"{layout.sheet.name} has the column {quoted(header)}. Did you mean {meant}?"
                )
        if unused:
            listed = ", ".join(map(quoted, unused))
            self.warnings.append(
                Phrase("{file}: columns not used: {columns}.", file=layout.sheet.name, columns=listed)
            )
        table = table_from(layout, spec)
        self.warnings += origin.warnings if (origin := Origin.of(table)) else ()
        return [
            Record(table.place(number), {key: cell for key, cell in row.items() if cell is not None})
            for number, row in enumerate(table)
        ]


def check_keys(given: Any, known: Collection[str], place: str, required: Collection[str] = ()) -> None:
    if not isinstance(given, Mapping):
        raise InputError(f"{place} must be a section of keys and values.")
    for key in given:
        if key not in known:
            misplaced = (
                " It belongs at the top of the file, before the first [section]." if key in KEYS else ""
            )
            raise InputError(
                f"{place} has the unknown key {quoted(key)}.{misplaced or suggestion(key, known)}"
            )
    if missing := [key for key in required if is_blank(given.get(key))]:
        raise InputError(f"{place} needs {', '.join(missing)}.")


def name_key(name: str) -> str:
    """Marks and names match in any letter case and spacing, typed on a Latin or a Cyrillic keyboard."""
    return "".join(name.upper().translate(_TWINS).casefold().split())


def by_name(records: list[Record], key: str) -> dict[str, Record]:
    found: dict[str, Record] = {}
    for record in records:
        first = found.setdefault(name_key(record.values[key]), record)
        if first is not record:
            raise InputError(
                f"{record.place}: {key} {quoted(record.values[key])} is already used in {first.place}."
            )
    return found


def _name_of(record: Record) -> str:
    return str(next(record.values[key] for key in ("mark", "name", "stratum") if key in record.values))


def look_up(known: Mapping[str, Record], name: str, what: str, place: str) -> Record:
    if name_key(name) not in known:
        names = [_name_of(record) for record in known.values()]
        hint = f" There are: {', '.join(names[:12])}{' and others' * (len(names) > 12)}." if names else ""
        raise InputError(f"{place}: there is no {what} {quoted(name)}.{hint}")
    return known[name_key(name)]
