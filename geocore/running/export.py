"""Results as plain data and as text, for every front end."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from geocore.declaring.declaration import Declaration
from geocore.declaring.formula import format_formula, format_symbol, parse
from geocore.declaring.results import FAILS, HOLDS, INCOMPLETE, Check, Result
from geocore.declaring.rows import Rows
from geocore.text.citations import cite
from geocore.text.language import Phrase, format_number, translate
from geocore.text.units import format_unit
from geocore.values.specs import Choice, Number, Spec, is_blank
from geocore.values.table import Table

STATUS_WORDS = {HOLDS: Phrase("✓ OK"), INCOMPLETE: Phrase("? INCOMPLETE"), FAILS: Phrase("✗ FAILS")}


def check_word(passed: bool, status: str | None = None) -> Phrase:
    """The verdict of one check. While the whole result is incomplete, none gets a tick."""
    return Phrase("holds") if passed and status == INCOMPLETE else STATUS_WORDS[HOLDS if passed else FAILS]


def other_warnings(result: Result) -> list[str]:
    """Those that do not stand among the omitted checks too."""
    return [warning for warning in result.warnings if warning not in result.unchecked]


def plain(value: Any, language: str = "en") -> Any:
    """A value in the types of JSON, which has no infinity."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Table | list | tuple):
        return [plain(item, language) for item in value]
    if isinstance(value, dict):
        return {key: plain(item, language) for key, item in value.items()}
    if isinstance(value, Phrase):
        return translate(value, language)
    return None if isinstance(value, float) and not math.isfinite(value) else value


def result_to_dict(
    result: Result, *, working: bool = False, language: str = "en", read: bool = False
) -> dict[str, Any]:
    calculation = result.call.calculation
    specs = calculation.specs | calculation.outputs
    data = {
        "calculation": calculation.name,
        "source": cite(result.source, language),
        "results": {name: getattr(result, name) for name in calculation.values},
        "tables": {name: getattr(result, name) for name in calculation.tables},
        "checks": [check_to_dict(check, language) for check in result.checks],
        "passed": result.passed,
        "status": result.status,
        "unchecked": [translate(text, language) for text in result.unchecked],
        "warnings": [translate(warning, language) for warning in result.warnings],
        "inputs": {name: value for name, value in result.inputs.items() if name in result.call.given},
        "assumed": result.assumed,
        "units": {name: spec.unit for name, spec in specs.items() if isinstance(spec, Number) and spec.unit},
    }
    if read:
        data["read"] = result.read
    if working:
        data["working"] = [
            {
                "label": translate(step.label, language),
                "text": step.text(language),
                "value": step.value,
                "unit": step.unit,
                "source": cite(step.source, language),
            }
            for step in result.working
        ]
    return {key: plain(value, language) for key, value in data.items()}


def check_to_dict(check: Check, language: str = "en") -> dict[str, Any]:
    return {
        "label": translate(check.label, language),
        "condition": format_condition(check, language),
        "demand": check.demand,
        "limit": check.limit,
        "unit": check.unit,
        "utilisation": plain(check.utilisation),
        "passed": plain(check.passed),
        "source": cite(check.source, language),
    }


def format_condition(check: Check, language: str = "en") -> str:
    return format_formula(parse(check.condition), None, language)


def format_value(value: Any, spec: Spec, language: str = "en") -> str:
    """One value for the eye, without its unit. Users' own text is never translated."""
    if value is None:
        return "–"
    if isinstance(value, bool):
        return (Phrase("yes") if value else Phrase("no")).say(language)
    if isinstance(value, Table):
        return Phrase("rows: {count}", count=len(value)).say(language)
    if isinstance(spec, Choice) and value in spec.options:
        return translate(spec.options[value], language)
    if isinstance(value, str):
        return translate(value, language) if isinstance(value, Phrase) or value == spec.otherwise else value
    return format_number(value, language)


def format_column(cells: Sequence[Any], spec: Spec, language: str = "en") -> list[str]:
    """A numeric column has one count of decimals, so that its digits line up."""
    largest = max((abs(cell) for cell in cells if type(cell) is float), default=0)
    if not 0.01 <= largest < 1e9:
        return [format_value(cell, spec, language) for cell in cells]
    decimals = max(3 - math.floor(math.log10(largest)), 0)
    numbers = [round(cell, decimals) for cell in cells if type(cell) is float]
    while decimals and all(number == round(number, decimals - 1) for number in numbers):
        decimals -= 1
    mark = "." if language == "en" else ","
    return [
        f"{cell:z.{decimals}f}".replace(".", mark)
        if type(cell) is float
        else format_value(cell, spec, language)
        for cell in cells
    ]


def format_with_unit(value: Any, spec: Spec, language: str = "en") -> str:
    if isinstance(spec, Number) and isinstance(value, int | float):
        return spec.show(value, language)
    return format_value(value, spec, language)


def format_utilisation(utilisation: float, passed: bool, language: str = "en") -> str:
    """Two decimals. A failed check never reads 1.00."""
    shown = utilisation if passed else max(utilisation, 1.01)
    text = f"{shown:.2f}" if math.isfinite(shown) else "∞"
    return text if language == "en" else text.replace(".", ",")


def unit_of(spec: Spec, language: str = "en") -> str:
    return format_unit(spec.unit, language) if isinstance(spec, Number) else ""


def symbol_of(spec: Spec) -> str:
    return format_symbol(spec.symbol) if isinstance(spec, Number) else ""


def field_labels(
    specs: Mapping[str, Spec], language: str, message: str, *, with_names: bool = False
) -> dict[str, str]:
    """What this message calls each input and column. Where users type the names, it gives those too."""
    named = _meant(specs, message)
    labels = {name: spec.label for name, spec in named.items()}
    if not with_names:  # options are picked by their labels too
        choices = (spec for spec in named.values() if isinstance(spec, Choice))
        labels = {key: label for spec in choices for key, label in spec.options.items()} | labels
    return {
        name: f"«{translate(label, language)}»" + f" ({name})" * with_names for name, label in labels.items()
    }


def _meant(specs: Mapping[str, Spec], message: str) -> dict[str, Spec]:
    """A name that several tables share is that of the table in the message, and otherwise gets no label."""
    tables = {name: spec.columns for name, spec in specs.items() if isinstance(spec, Rows)}
    every = [column for table in tables.values() for column in table.items()]
    columns = dict(every)
    for name, spec in every:
        if name in columns and columns[name].label != spec.label:
            del columns[name]
    named = dict(specs) | columns if ", row " in message else columns | dict(specs)
    for table in re.findall(r"(\w+)(?:, row)? \d", message):
        named |= tables.get(table, {})
    return named


def refusal_of(calculation: Declaration, message: str, language: str, *, with_names: bool = True) -> str:
    """An error of this calculation in the reader's language."""
    if language == "en":
        return message
    from geocore.text.refusals import say_refusal

    return say_refusal(
        message, language, field_labels(calculation.specs, language, message, with_names=with_names)
    )


def spec_for(calculation: Declaration, name: str, values: Mapping[str, Any]) -> Spec:
    """An input as it is shown among these values: the load of a strip is per metre."""
    spec, length = calculation.inputs[name].spec, calculation.inputs.get("length")
    has_no_length = length is not None and "strip" in length.spec.otherwise and is_blank(values.get("length"))
    is_strip = values.get("shape") == "strip" or (
        has_no_length and values.get("circular") not in (True, "yes")
    )
    return (
        spec.but(unit=f"{spec.unit}/m") if is_strip and isinstance(spec, Number) and spec.per_metre else spec
    )


def calculation_to_dict(calculation: Declaration, language: str = "en") -> dict[str, Any]:
    return {
        "name": calculation.name,
        "title": translate(calculation.title, language),
        "topic": calculation.topic.name.lower(),
        "summary": translate(calculation.summary, language),
        "source": cite(calculation.source, language),
        "inputs": [
            _spec_to_dict(name, input.spec, language) | {"required": input.required, "default": input.default}
            for name, input in calculation.inputs.items()
        ],
        "results": [_spec_to_dict(name, spec, language) for name, spec in calculation.outputs.items()],
    }


def _spec_to_dict(name: str, spec: Spec, language: str) -> dict[str, Any]:
    kind = "table" if isinstance(spec, Rows) else type(spec).__name__.lower()
    data: dict[str, Any] = {"name": name, "kind": kind, "label": translate(spec.label, language)}
    if isinstance(spec, Number):
        limits = {key: getattr(spec, key) for key in ("minimum", "above", "maximum", "below")}
        data |= {"symbol": spec.symbol, "unit": spec.unit}
        data |= {key: limit for key, limit in limits.items() if limit is not None}
    elif isinstance(spec, Choice):
        data["options"] = list(spec.options)
    elif isinstance(spec, Rows):
        data["columns"] = [
            _spec_to_dict(key, column, language) | {"required": key in spec.required}
            for key, column in spec.columns.items()
        ]
    return data
