import numpy as np
import pytest

from geocore import InputError, frost_depth
from tests.working import assert_working_holds


@pytest.mark.parametrize(
    ("soil", "liquidity_index", "wet", "dry"),
    [
        ("medium_sand", None, 0, 0),
        ("coarse_soil", None, 0, 0),
        ("coarse_soil", 0.1, 1, 0.5),
        ("fine_sand", None, 1, 0),
        ("silty_sand", None, 1, 0),
        ("sandy_loam", -0.01, 1, 0),
        ("sandy_loam", 0, 1, 1),
        ("loam", 0.25, 1, 1),
        ("clay", 0.249, 1, 0.5),
    ],
)
def test_least_depth_on_each_side_of_two_metres_to_water(soil, liquidity_index, wet, dry):
    result = frost_depth(
        soil, normative_depth=1, liquidity_index=liquidity_index, water_depth=[3.1, 3.11], depth=1
    )
    assert result.least_depth == pytest.approx([1.1 * wet, 1.1 * dry])
    assert result.passed.tolist() == [wet < 1, dry < 1]
    assert_working_holds(result.case(0))
    assert_working_holds(result.case(1))


@pytest.mark.parametrize(
    ("floor", "temperature", "ledge", "factor"),
    [("ground", 12, 0, 0.7), ("ground", 15, 0.5, 0.6), ("basement", 30, 2, 0.5), ("insulated", 5, 1.5, 1)],
)
def test_thermal_factor(floor, temperature, ledge, factor):
    result = frost_depth("fine_sand", 25, floor=floor, room_temperature=temperature, ledge=ledge)
    assert result.design_depth == pytest.approx(1.4 * factor)


@pytest.mark.parametrize("index", [0, 1, 20, 64])
def test_layers_are_weighted_over_the_depth_that_freezes(index):
    layers = [["thickness", "soil"], [0.5, "coarse_soil"], [0.9, "clay"], [0.1, "fine_sand"]]
    result = frost_depth("fine_sand", index, layers=layers)
    depth = result.normative_depth
    heights = np.diff(np.minimum([0, 0.5, 1.4, 99], depth))
    assert depth**2 == pytest.approx(index**0.5 * heights @ [0.34, 0.23, 0.28])
    assert (depth > 0) == (index > 0)
    assert_working_holds(result)


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({}, "exactly one"),
        ({"frost_index": 20, "normative_depth": 1}, "exactly one"),
        ({"frost_index": 20, "floor": "ground"}, "needs both"),
        ({"frost_index": 20, "room_temperature": 18}, "needs both"),
        ({"frost_index": 20, "soil": "loam"}, "liquidity_index is needed"),
        ({"frost_index": 80}, "holds to 2.5 m"),
        ({"temperatures": [{"temperature": -1}] * 12}, "annual mean"),
    ],
)
def test_refusals(inputs, message):
    with pytest.raises(InputError, match=message):
        frost_depth(**{"soil": "fine_sand"} | inputs)
