"""The formula engine, formualizer, and the functions that make up for where it differs from Excel."""

from collections.abc import Callable
from functools import cache
from typing import Any

import formualizer
import numpy as np

from .addresses import Area
from .corrections import CORRECTED, at_15_digits, number_as_text
from .values import BAD_VALUE, NOT_AVAILABLE, ErrorValue, Value

ERRORS = {"Null": "#NULL!", "Div": "#DIV/0!", "Value": "#VALUE!", "Ref": "#REF!", "Name": "#NAME?",
          "Num": "#NUM!", "Na": "#N/A", "Calc": "#CALC!", "Spill": "#SPILL!"}  # fmt: skip
"""Excel's errors by the engine's name for them. Any other kind is the engine's own failure."""

FAILURES = (formualizer.ExcelEvaluationError, formualizer.ParserError, RuntimeError)

_KINDS = {text: kind for kind, text in ERRORS.items()}
_BAD_NUMBER = ErrorValue("#NUM!")
_MATRIX_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "MMULT": np.matmul,
    "MINVERSE": np.linalg.inv,
    "MDETERM": np.linalg.det,
}


def new_engine(*, from_1904: bool = False) -> formualizer.Workbook:
    settings = formualizer.EvaluationConfig()
    settings.enable_parallel = False
    settings.date_system = "1904" if from_1904 else "1900"
    engine = formualizer.Workbook(
        config=formualizer.WorkbookConfig(eval_config=settings, enable_changelog=False)
    )
    engine.set_temporal_egress("serial")
    for name, function in CORRECTED.items():
        engine.register_function(name, function, allow_override_builtin=True)
    return engine


def helpers(*, from_1904: bool) -> dict[str, Callable[..., Any]]:
    """The functions to register that need nothing but their arguments."""
    return {
        "X_BLANK": lambda: None,
        "X_FIRST": lambda value: as_grid(value)[0][0],
        "X_COMPARED": lambda value: _each(_each(value, float, at_15_digits), str, str.lower),
        "X_TEXT": lambda value: _each(value, float, number_as_text),
        "X_MAP": lambda *arguments: _mapped(new_engine(from_1904=from_1904), *arguments),
        "X_MATRIX": _of_matrices,
    }


def is_matrix_function(function: str) -> bool:
    return function in _MATRIX_FUNCTIONS


@cache
def is_known(function: str) -> bool:
    """The engine lists only custom functions, so it is asked: one that it lacks gives #NAME?."""
    engine = new_engine()
    engine.add_sheet("Probe")
    try:
        engine.set_formula("Probe", 1, 1, f"={function}()")
        answer = engine.evaluate_cell("Probe", 1, 1)
    except FAILURES:
        return False
    return is_matrix_function(function) or not (isinstance(answer, dict) and answer.get("kind") == "Name")


def to_engine(value: Value) -> Any:
    return (
        {"type": "Error", "kind": _KINDS.get(value.text, "Value")} if isinstance(value, ErrorValue) else value
    )


def from_engine(value: Any) -> Value:
    if isinstance(value, dict):
        return ErrorValue(ERRORS.get(value.get("kind", ""), BAD_VALUE.text))
    if value is None or isinstance(value, str | bool):
        return value
    return float(value) if abs(value) < float("inf") else _BAD_NUMBER


def as_grid(value: Any) -> list[list[Any]]:
    if not isinstance(value, list):
        return [[value]]
    return value if value and value[0] else [[None]]


def _each(value: Any, kind: type, change: Callable[[Any], Any]) -> Any:
    if isinstance(value, list):
        return [_each(item, kind, change) for item in value]
    return change(value) if type(value) is kind else value


def _mapped(engine: formualizer.Workbook, function: str, roles: str, *arguments: Any) -> Any:
    """A function of single values, element by element. `roles` has `v` for each argument that is such a value."""
    grids = [as_grid(argument) for argument in arguments]
    for index, grid in enumerate(grids):
        engine.add_sheet(f"Argument_{index}")
        engine.set_values_batch(f"Argument_{index}", 1, 1, grid)
    sizes = [Area(1, 1, len(grid), len(grid[0])) for grid in grids]
    spread = [size for size, role in zip(sizes, roles, strict=True) if role == "v"]
    whole = Area(1, 1, max(size.height for size in spread), max(size.width for size in spread))

    def element(row: int, column: int) -> Any:
        texts = []
        for index, (size, role) in enumerate(zip(sizes, roles, strict=True)):
            position = (row if size.height > 1 else 1, column if size.width > 1 else 1)
            if role == "v" and not size.holds(position):
                texts.append(NOT_AVAILABLE.text)
            else:
                texts.append(f"Argument_{index}!{Area.at(position) if role == 'v' else size}")
        return f"=@{function}({','.join(texts)})"

    rows, columns = range(1, whole.height + 1), range(1, whole.width + 1)
    engine.add_sheet("Result")
    engine.set_formulas_batch("Result", 1, 1, [[element(row, column) for column in columns] for row in rows])
    engine.evaluate_all()
    values = [[engine.get_value("Result", row, column) for column in columns] for row in rows]
    return values if whole.size > 1 else values[0][0]


def _of_matrices(function: str, *arguments: Any) -> Any:
    grids = [as_grid(argument) for argument in arguments]
    for cell in (cell for grid in grids for row in grid for cell in row):
        if type(cell) not in (int, float):
            return cell if isinstance(cell, dict) else to_engine(BAD_VALUE)
    if len(grids) != (2 if function == "MMULT" else 1) or len(grids[0][0]) != len(grids[-1]):
        return to_engine(BAD_VALUE)
    try:
        with np.errstate(all="ignore"):
            return _MATRIX_FUNCTIONS[function](*(np.array(grid, dtype=float) for grid in grids)).tolist()
    except np.linalg.LinAlgError:
        return to_engine(_BAD_NUMBER)
