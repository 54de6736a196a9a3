"""A project's boreholes: their layers, joined to the strata of the laboratory or of a table."""

import math
from collections.abc import Mapping
from typing import Any

from geocore.base import InputError, Phrase, Table
from geocore.base.errors import quoted
from geocore.base.table import Origin
from geocore.foundations.site import SITE_LAYERS

from . import columns
from .model import about
from .records import Reader, Record, by_name, look_up, name_key

_ONLY_BOREHOLE = "1"


class Boreholes:
    """`logs` holds each borehole's own row, and `_layers` its layers before they are joined to strata."""

    def __init__(self, document: Mapping[str, Any], reader: Reader, code: str) -> None:
        self.logs = by_name(
            reader.records(document.get("boreholes"), columns.BOREHOLES, "boreholes", ["layers"]), "name"
        )
        self._layers: dict[str, list[Record]] = {}
        listed = bool(self.logs)
        name = next(iter(self.logs)) if len(self.logs) == 1 else None if listed else _ONLY_BOREHOLE
        for layer in reader.records(document.get("layers"), columns.LAYERS, "layers"):
            name = layer.values.get("borehole", name)  # a blank continues the borehole above
            if name is None:
                raise InputError(f"{layer.place} needs borehole.")
            if not listed:
                self.logs.setdefault(name_key(name), Record(layer.place, {"name": name}))
            look_up(self.logs, name, "borehole", layer.place)
            self._layers.setdefault(name_key(name), []).append(layer)
        for key, log in self.logs.items():
            if ("layers" in log.values) == (key in self._layers):
                raise InputError(f"{log.place} needs layers, given in one place.")
            if "layers" in log.values:
                own = reader.records(
                    log.values["layers"], columns.LAYERS, f"borehole {log.values['name']}, layers"
                )
                self._layers[key] = [row for row in own if name_key(row.values.get("borehole", key)) == key]
        self._tested = self._from_laboratory(document.get("laboratory"), reader, code)

    def tables(self, strata: list[Record]) -> dict[str, Table]:
        """A layer's own cells overrule its stratum's, and later rows of `strata` overrule earlier ones."""
        known = dict(self._tested)
        for record in strata:
            key = name_key(record.values["stratum"])
            known[key] = Record(record.place, (known[key].values if key in known else {}) | record.values)
        return {log.values["name"]: _table(log, self._layers[key], known) for key, log in self.logs.items()}

    def under(self, footing: Mapping[str, Any], place: str) -> Mapping[str, Any]:
        """The borehole that a footing names, else the only one, else the nearest."""
        if "borehole" in footing:
            return look_up(self.logs, footing["borehole"], "borehole", place).values
        logs = [log.values for log in self.logs.values()]
        if len(logs) == 1:
            return logs[0]
        if not logs:
            raise InputError(f"{place}: the project has no boreholes.")
        if not all({"x", "y"} <= values.keys() for values in (footing, *logs)):
            raise InputError(f"{place} needs borehole, or x and y here and for every borehole.")
        return min(logs, key=lambda log: math.hypot(log["x"] - footing["x"], log["y"] - footing["y"]))

    def _from_laboratory(self, file: Any, reader: Reader, code: str) -> dict[str, Record]:
        if file is None:
            return {}
        if not isinstance(file, str):
            raise InputError(f"{reader.project.name}: laboratory must be a file's name.")
        from geocore.lab import read_lab

        laboratory = read_lab(reader.locate(file), code=code)
        used = {
            name_key(layer.values.get("stratum", "")) for layers in self._layers.values() for layer in layers
        }
        reader.warnings += [about([file], text) for text in (*laboratory.warnings, *laboratory.errors)]
        reader.warnings += [
            about([Phrase("{file}, stratum {stratum}", file=file, stratum=stratum.label)], warning)
            for stratum in laboratory.strata
            if name_key(stratum.label) in used
            for warning in stratum.warnings
        ]
        strata = {}
        for row in laboratory.strata_table():
            place = f"{file}, stratum {row['stratum']}"
            filled = {key: cell for key, cell in row.items() if cell is not None}
            strata[name_key(row["stratum"])] = Record(
                place, reader.values(filled, columns.STRATA.columns, place)
            )
        return strata


def _table(log: Record, layers: list[Record], strata: Mapping[str, Record]) -> Table:
    if not 0 < len(layers) <= SITE_LAYERS.most:
        raise InputError(f"{log.place}: {quoted(log.values['name'])} needs 1 to {SITE_LAYERS.most:,} layers.")
    rows = []
    for layer in layers:
        stratum = layer.values.get("stratum")
        soil = look_up(strata, stratum, "stratum", layer.place).values if stratum and strata else {}
        rows.append(soil | layer.values)
        weight = "submerged_unit_weight" if "submerged_unit_weight" in rows[-1] else "unit_weight"
        for needed in (weight, *(() if layer is layers[-1] else ("thickness",))):
            if needed not in rows[-1]:
                raise InputError(f"{layer.place} needs {needed}.")
    names = [name for name in SITE_LAYERS.columns if name == "thickness" or any(name in row for row in rows)]
    table = Table(**{name: [row.get(name) for row in rows] for name in names})
    return Origin(SITE_LAYERS, [layer.place for layer in layers], ()).stamp(table)
