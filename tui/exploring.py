"""Sweeps and solutions as they are typed: ranges of values, first guesses and rounded answers."""

import math
import re
from collections.abc import Iterable, Mapping
from typing import Any

from geocore import Calculation, InputError, Result
from geocore.base import Number, Rows
from geocore.reading.names import Names
from geocore.running.explore import Sweep, solve, sweep
from geocore.text.errors import quoted, suggestion

MOST_VALUES = 1000
_POINTS = 11
_RANGE = re.compile(r":|\.{2,3}")


def swept(calculation: Calculation[Any], inputs: Mapping[str, Any], typed: str) -> Sweep[Result]:
    """`typed` is INPUT=FROM:TO, INPUT=FROM:TO:STEP or INPUT=A,B,C."""
    key, _, text = typed.partition("=")
    name = _input(calculation, key)
    if not text.strip():
        raise InputError(f"Give the values to sweep: --sweep {name}=FROM:TO:STEP or {name}=A,B,C.")
    spec = calculation.inputs[name].spec
    if isinstance(spec, Number) and _RANGE.search(text):
        values: list[Any] = _range(spec, name, text)
    else:
        parts = [part for part in text.split(";" if ";" in text else ",") if part.strip()]
        values = [
            _unbounded(spec, name, part) if isinstance(spec, Number) else part.strip() for part in parts
        ]
    if not 0 < len(values) <= MOST_VALUES:
        raise InputError(f"A sweep takes from 1 to {MOST_VALUES} values. For more, use `geocore batch`.")
    return sweep(_first_result(calculation, inputs, name, values), name, values)


def solved(
    calculation: Calculation[Any],
    inputs: Mapping[str, Any],
    key: str,
    *,
    check: str | None,
    target: str | None,
    between: str | None,
    exact: bool,
) -> tuple[str, Result]:
    """The input's name and the result at the solution. `target` is VALUE or FIELD=VALUE, and `between` FROM:TO."""
    name = _input(calculation, key)
    spec = calculation.inputs[name].spec
    if not isinstance(spec, Number):
        raise InputError(f"{name} is not a number, so it cannot be solved for.", name)
    wanted: dict[str, Any] = {} if check is None else {"check": check}
    if target is not None:
        field, _, value = target.rpartition("=")
        wanted |= {"field": field.strip() or None, "target": value}
    ends = (
        None if between is None else [spec.read(end, name, arithmetic=True) for end in _RANGE.split(between)]
    )
    if ends is not None and len(ends) != 2:
        raise InputError("--between takes two values: FROM:TO.")
    guesses = _guesses(spec, ends) if inputs.get(name) is None else [inputs[name]]
    start = _first_result(calculation, inputs, name, guesses)
    result = solve(start, name, between=(ends[0], ends[1]) if ends else None, **wanted)
    return name, result if exact else rounded(result, name, wanted)


def rounded(exact: Result, input: str, wanted: dict[str, Any]) -> Result:
    """The same solution with an input that an engineer would type. It is rounded to the side that passes."""
    value = exact.inputs[input]
    if not value or isinstance(value, int):
        return exact
    for digits in (6,) if "target" in wanted else (4, 6, 9):
        unit = 10.0 ** (math.floor(math.log10(abs(value))) + 1 - digits)
        near = [
            float(f"{count * unit:.12g}") for count in (math.floor(value / unit), math.ceil(value / unit))
        ]
        for case in filter(None, sweep(exact, input, sorted(near, key=lambda one: abs(one - value))).results):
            checks = [check for check in case.checks if wanted.get("check") in (None, check.label)]
            if "target" in wanted or all(check.passed for check in checks):
                return case
    return exact


def _input(calculation: Calculation[Any], key: str) -> str:
    specs = calculation.specs
    match = Names(specs).match(key)
    if not match or match.unit:
        raise InputError(f"{calculation.name} has no input {quoted(key)}.{suggestion(key, specs)}")
    if isinstance(specs[match.name], Rows):
        raise InputError(f"{match.name} is a table, so it cannot be varied.")
    return match.name


def _unbounded(spec: Number, name: str, text: str) -> float:
    """A value out of range is refused in its own row, and not for the whole sweep."""
    return Number(spec.label, unit=spec.unit, per_metre=spec.per_metre).read(text, name, arithmetic=True)


def _range(spec: Number, name: str, text: str) -> list[float]:
    first, last, *rest = (_unbounded(spec, name, part) for part in _RANGE.split(text))
    if len(rest) > 1 or first == last or rest == [0]:
        raise InputError(
            f"{quoted(text)} is not FROM:TO or FROM:TO:STEP, with two different ends and a step above 0."
        )
    step = math.copysign(rest[0], last - first) if rest else (last - first) / (_POINTS - 1)
    count = int(min((last - first) / step + 1e-9, MOST_VALUES)) + 1
    values = [float(f"{first + index * step:.12g}") for index in range(count)]
    return list(dict.fromkeys(map(round, values))) if spec.whole and not rest else values


def _guesses(spec: Number, ends: list[float] | None) -> list[float]:
    """From the middle of the likely values outward, on a logarithmic scale where they are positive."""
    low, high = sorted(ends or spec.usual or spec.bounds)
    least = max(low, high / 1e6)
    guesses = [
        least * (high / least) ** share if low >= 0 and high > 0 else low + (high - low) * share
        for share in (0.5, 0.625, 0.375, 0.75, 0.25, 0.875, 0.125, 1, 0)
    ]
    return [round(guess) if spec.whole else guess for guess in guesses]


def _first_result(
    calculation: Calculation[Any], inputs: Mapping[str, Any], name: str, values: Iterable[Any]
) -> Result:
    errors = []
    for value in values:
        try:
            result: Result = calculation(**{**inputs, name: value})
        except InputError as error:
            errors.append(error)
        else:
            return result
    raise errors[0]
