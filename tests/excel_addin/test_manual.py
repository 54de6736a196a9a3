"""The formulas that docs/excel.md prints give the values that it prints."""

import ast
import re
from pathlib import Path

import pytest

from excel_addin.cells import call
from tests.excel_addin.samples import LAYERS

MANUAL = (Path(__file__).parents[2] / "docs" / "excel.md").read_text(encoding="utf-8")


def test_the_formulas():
    shown = re.findall(r"^\| `=(\w+)\((.*)\)` \| ([\d.]+) \|$", MANUAL, re.MULTILINE)
    assert len(shown) == 5
    for name, arguments, value in shown:
        cells = ast.literal_eval(f"[{arguments.replace('A1:C3', repr(LAYERS))}]")
        assert call(name, cells) == [[pytest.approx(float(value), abs=0.005)]]


def test_the_block():
    lines = MANUAL.partition("### GEO_CALC")[2].splitlines()
    block = [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines if re.match(r"\| \w", line)][
        :5
    ]
    expected = call("GEO_DESIGN_RESISTANCE", [1, 1.2, 30, 4, 17.1])
    assert call("GEO_CALC", ["design_resistance", block]) == expected
    assert isinstance(expected[0][0], float)
