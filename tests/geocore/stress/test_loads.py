import csv
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import dblquad, quad

import geocore
from geocore.stress import boussinesq

with Path(__file__).with_name("printed_alpha.csv").open() as file:
    PRINTED = list(csv.DictReader(file))


def alpha(shape, relative_depth):
    if shape == "circle":
        return geocore.circle_stress(pressure=1, diameter=2, depth=relative_depth).stress
    if shape == "strip":
        return geocore.strip_stress(pressure=1, width=2, depth=relative_depth).stress
    return geocore.rectangle_stress(pressure=1, width=2, length=2 * float(shape), depth=relative_depth).stress


def test_printed_table_of_alpha():
    """SP 22.13330.2016, table 5.8, as manual B prints it. The table is good to a unit or two of its last digit."""
    off = {
        (row["2z/b"], shape): (printed, round(alpha(shape, float(row["2z/b"])), 4))
        for row in PRINTED
        for shape, printed in list(row.items())[1:]
        if printed and abs(alpha(shape, float(row["2z/b"])) - float(printed)) > 0.0015
    }
    assert sum(map(len, PRINTED)) > 240
    assert off.keys() == {("6.8", "1.8")}  # a misprint: 0.064 for 0.069


@pytest.mark.parametrize(("x", "y"), [(0, 0), (0.5, -1), (1, 1.5), (3, 0.2), (-2.5, 4)])
def test_rectangle_is_the_integral_of_point_loads(x, y):
    def point(v, u):
        return 3 * 1.7**3 / (2 * np.pi * ((u - x) ** 2 + (v - y) ** 2 + 1.7**2) ** 2.5)

    ours = geocore.rectangle_stress(pressure=100, width=2, length=3, depth=1.7, x=x, y=y).stress
    assert ours == pytest.approx(100 * dblquad(point, -1, 1, -1.5, 1.5)[0], rel=1e-7)


@pytest.mark.parametrize("x", [0, 1, -4])
def test_strip_is_the_integral_of_line_loads(x):
    expected = quad(lambda u: 2 * 1.3**3 / (np.pi * ((u - x) ** 2 + 1.3**2) ** 2), -1, 1)[0]
    assert geocore.strip_stress(pressure=100, width=2, depth=1.3, x=x).stress == pytest.approx(
        100 * expected, rel=1e-7
    )


@given(st.floats(0.1, 20), st.floats(0.1, 20), st.floats(0.01, 30))
def test_closed_form_integrals_over_depth(width, length, z):
    ends = np.array([0, z])
    corner = quad(lambda depth: boussinesq.corner(width, length, depth), 0, z)[0]
    circle = quad(lambda depth: boussinesq.circle(width, depth), 0, z)[0]
    assert np.diff(boussinesq.corner_integral(width, length, ends))[0] == pytest.approx(corner, rel=1e-6)
    assert np.diff(boussinesq.circle_integral(width, ends))[0] == pytest.approx(circle, rel=1e-6)
