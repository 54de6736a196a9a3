"""Functions in which the engine departs from Excel, written again.

It rounds 2.1 up to 2.4 in steps of 0.3, since 2.1 / 0.3 is a hair above 7, and knows only Latin capitals.
"""

import math
import re
from collections.abc import Callable
from functools import partial
from typing import Any

_BAD_NUMBER, _BAD_VALUE, _NO_DIVISOR = ({"type": "Error", "kind": kind} for kind in ("Num", "Value", "Div"))


def at_15_digits(number: float) -> float:
    return float(f"{number:.15g}")


def number_as_text(number: float) -> str:
    short = f"{number + 0.0:.15g}"
    if "e" in short and 1e-9 <= abs(number) < 1:
        return f"{float(short):.{14 - int(short.partition('e')[2])}f}".rstrip("0")
    return short.upper()


def _in_steps(rounding: Callable[[float], int], number: float, step: float) -> float:
    return at_15_digits(rounding(at_15_digits(number / step)) * step) if step else 0.0


def _ceiling(number: float, step: float) -> Any:
    return _BAD_NUMBER if step < 0 < number else _in_steps(math.ceil, number, step)


def _floor(number: float, step: float) -> Any:
    if number and not step:
        return _NO_DIVISOR
    return _BAD_NUMBER if step < 0 < number else _in_steps(math.floor, number, step)


def _directed(
    rounding: Callable[[float], int], number: float, step: float = 1.0, by_size: float = 0.0
) -> float:
    sign = -1 if by_size and number < 0 else 1
    return sign * _in_steps(rounding, sign * number, abs(step))


def _nearest(number: float, step: float) -> Any:
    return (
        _BAD_NUMBER if number * step < 0 else _in_steps(lambda steps: math.floor(steps + 0.5), number, step)
    )


def _search(wanted: str, text: str, start: str = "1") -> Any:
    # Only the first piece fixes the position, so the pieces between stars are sought one by one.
    place, first = int(float(start or 0)) - 1, None
    for piece in re.split(r"(?<!~)\*", wanted):
        pattern = "".join(
            "." if sign == "?" else re.escape(sign[-1]) for sign in re.findall("(?s)~[*?~]|.", piece)
        )
        found = re.compile(pattern, re.IGNORECASE | re.DOTALL).search(text, place)
        if not found or not 0 <= place <= len(text):
            return _BAD_VALUE
        place, first = found.end(), first or found.start() + 1
    return first


def _text(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    return value if isinstance(value, str) else "" if value is None else number_as_text(value)


def _taking(read: Callable[[Any], Any], function: Callable[..., Any]) -> Callable[..., Any]:
    def call(*arguments: Any) -> Any:
        values = [value[0][0] if isinstance(value, list) else value for value in arguments]
        error = next((value for value in values if isinstance(value, dict)), None)
        return error or function(*map(read, values))  # the engine makes #VALUE! of text that is no number

    return call


_OF_NUMBERS: dict[str, Callable[..., Any]] = {
    "CEILING": _ceiling,
    "FLOOR": _floor,
    "MROUND": _nearest,
    "INT": lambda number: _in_steps(math.floor, number, 1.0),
    **dict.fromkeys(("CEILING.MATH", "CEILING.PRECISE"), partial(_directed, math.ceil)),
    **dict.fromkeys(("FLOOR.MATH", "FLOOR.PRECISE"), partial(_directed, math.floor)),
}
_OF_TEXT: dict[str, Callable[..., Any]] = {
    "UPPER": str.upper,
    "LOWER": str.lower,
    "PROPER": str.title,
    "SEARCH": _search,
}
CORRECTED = {
    **{name: _taking(lambda value: float(value or 0), function) for name, function in _OF_NUMBERS.items()},
    **{name: _taking(_text, function) for name, function in _OF_TEXT.items()},
}
