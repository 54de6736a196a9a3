import pytest
from hypothesis import given
from hypothesis import strategies as st

import geocore
from geocore import InputError, base_suitability, tabulated_properties, tabulated_resistance
from geocore.soils.inputs import CLAYEY, SANDS
from tests.working import assert_working_holds

STEP = 1e-6


def shown(result):
    assert_working_holds(result)
    return result


@given(st.floats(0.3, 1.5), st.floats(0, 1), st.floats(2.5, 2.8))
def test_index_properties_recover_the_volumes_of_a_made_up_sample(pores, filled, solids):
    result = shown(
        geocore.index_properties((solids + pores * filled) / (1 + pores), solids, pores * filled / solids)
    )
    assert (result.void_ratio, result.saturation) == pytest.approx((pores, filled))
    assert result.submerged_unit_weight == pytest.approx(9.80665 * ((solids + pores) / (1 + pores) - 1))


@pytest.mark.parametrize(
    ("soil", "limit", "below", "at", "above"),
    [
        ("fine_sand", 0.03, "mineral", "mineral", "with_organic_matter"),
        ("loam", 0.05, "mineral", "mineral", "with_organic_matter"),
        ("loam", 0.1, "with_organic_matter", "with_organic_matter", "slightly_peaty"),
        ("loam", 0.25, "slightly_peaty", "slightly_peaty", "moderately_peaty"),
        ("loam", 0.4, "moderately_peaty", "moderately_peaty", "highly_peaty"),
        ("loam", 0.5, "highly_peaty", "peat", "peat"),
    ],
)
def test_organic_limits(soil, limit, below, at, above):
    classes = [shown(geocore.organic_class(limit + shift, soil)).organic_class for shift in (-STEP, 0, STEP)]
    assert classes == [below, at, above]


def test_weathering_limits():
    fines = [1 / 3, 1 / 3 + STEP, 0.5, 0.5 + STEP]
    assert [shown(geocore.weathering(0.2, after)).weathering_class for after in fines] == [
        "unweathered", "slightly_weathered", "slightly_weathered", "strongly_weathered"
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("plasticity", "limit"),
    [(0.01, 0.1), (0.099, 0.1), (0.1, 0.17), (0.139, 0.17), (0.14, 0.24), (0.219, 0.24)],
)
def test_collapse_limits(plasticity, limit):
    def collapsible(shift, saturation=0.5):
        void_ratio = (0.4 * 2.7 - limit) / (1 + limit) + shift
        return shown(geocore.collapsibility(void_ratio, saturation, 2.7, 0.4, 0.4 - plasticity)).collapsible

    assert [collapsible(0), collapsible(STEP), collapsible(STEP, 0.8)] == [False, True, False]


def test_collapse_is_not_judged_outside_its_range():
    result = geocore.collapsibility(1.0, 0.5, 2.7, 0.42, 0.2)
    assert result.collapsible is None and result.warnings


@pytest.mark.parametrize(
    ("soil", "porous", "mud"), [("sandy_loam", 0.7, 0.9), ("loam", 1, 1), ("clay", 1.1, 1.5)]
)
def test_suitability_limits(soil, porous, mud):
    assert [shown(base_suitability(soil, porous + shift, 0.3)).suitable for shift in (0, STEP)] == [
        True,
        False,
    ]
    assert [base_suitability(soil, mud + shift, 1.2).reason for shift in (0, STEP)] == [
        "liquid clayey soil",
        "mud",
    ]


def test_suitability_by_pressure_and_organic_matter():
    assert [base_suitability("loam", 0.8, 0.9, pressure=p).suitable for p in (150, 151, None)] == [
        True,
        False,
        False,
    ]
    assert [base_suitability("loam", 0.8, 0.3, share).suitable for share in (0.1, 0.11)] == [True, False]
    assert not base_suitability("peat").suitable and base_suitability("gravel_soil").suitable


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        (("gravelly_sand", 0.65), (0, 38, 30)),
        (("medium_sand", 0.55), (2, 38, 40)),
        (("silty_sand", 0.75), (2, 26, 11)),
        (("sandy_loam", 0.75, 0.25), (13, 24, 10)),
        (("sandy_loam", 0.85, 0.75), (9, 18, 7)),
        (("loam", 0.95, 0.25), (19, 20, 11)),
        (("loam", 0.95, 0.25 + STEP), (15, 17, 8)),
        (("loam", 0.95, 0.5), (15, 17, 8)),
        (("loam", 1.05, 0.5 + STEP), (12, 12, 5)),
        (("clay", 1.05, 0), (36, 14, 12)),
        (("clay", 1.05, 0.5), (32, 11, 9)),
        (("clay", 1.05, 0.75), (29, 7, 7)),
        (("loam", 0.85, 0.1, "fluvioglacial"), (22, 22, None)),
        (("loam", 0.95, 0.6, "fluvioglacial"), (14, 14, 7)),
        (("loam", 0.45, 0.1, "moraine"), (47, 26, 50)),
        (("loam", 0.45, 0.1, "moraine", "snip"), (47, 26, 55)),
        (("clay", 1.3, 0.1, "jurassic"), (None, None, 17)),
    ],
)
def test_tabulated_properties(inputs, expected):
    result = shown(tabulated_properties(*inputs))
    assert (result.cohesion, result.friction_angle, result.modulus) == pytest.approx(expected)


@given(st.sampled_from([*SANDS, *CLAYEY]), st.floats(0.3, 0.6), st.floats(-0.2, 0.5), st.floats(0, 0.05))
def test_a_looser_or_softer_soil_is_never_better(soil, void_ratio, index, worse):
    for calculation, fields in (
        (tabulated_properties, ("cohesion", "friction_angle", "modulus")),
        (tabulated_resistance, ("resistance",)),
    ):
        first = calculation(soil, void_ratio, index, saturation=0.9)
        second = shown(calculation(soil, void_ratio + worse, index + 5 * worse, saturation=0.9))
        assert all(getattr(second, field) <= getattr(first, field) + 1e-9 for field in fields)


def test_a_soil_better_than_the_table_takes_its_first_entry():
    result = tabulated_properties("clay", 0.4, -0.3)
    assert (result.cohesion, result.friction_angle_ultimate) == (81, 21 / 1.15) and result.warnings


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"soil": "sandy_loam", "void_ratio": 0.5, "liquidity_index": 1}, 200),
        ({"soil": "sandy_loam", "void_ratio": 0.5, "liquidity_index": 1, "code": "dbn"}, 300),
        ({"soil": "loam", "void_ratio": 0.5, "liquidity_index": 0, "code": "snip"}, 300),
        ({"soil": "clay", "void_ratio": 0.7, "liquidity_index": 0.5}, 325),
        ({"soil": "fine_sand", "void_ratio": 0.6, "saturation": 0.5}, 400),
        ({"soil": "fine_sand", "void_ratio": 0.61, "saturation": 0.51}, 200),
        (
            {"soil": "silty_sand", "void_ratio": 0.7, "saturation": 0.9, "width": 3, "depth": 1},
            100 * 1.1 * 0.75,
        ),
        ({"soil": "pebble_soil"}, 600),
        ({"soil": "gravel_soil", "liquidity_index": 0.5}, 400),
        ({"soil": "gravel_soil", "liquidity_index": 0.75}, 350),
        ({"soil": "pebble_soil", "depth": 1, "basement": True, "unit_weight_above": 20}, 605),
    ],
)
def test_tabulated_resistance(inputs, expected):
    assert shown(tabulated_resistance(**inputs)).resistance == pytest.approx(expected)


@pytest.mark.parametrize(
    ("calculation", "inputs", "message"),
    [
        (tabulated_properties, ("medium_sand", 0.66), "must be tested"),
        (tabulated_properties, ("loam", 0.7, 0.76), "must be tested"),
        (tabulated_properties, ("loam", 0.7), "liquidity_index is needed"),
        (tabulated_properties, ("gravel_soil", 0.5), "sand and clayey"),
        (tabulated_resistance, ("fine_sand", 0.76, None, 0.5), "loose"),
        (tabulated_resistance, ("fine_sand", 0.7), "saturation is needed"),
        (tabulated_resistance, ("loam", 1.01, 0.5), "up to a void ratio"),
        (tabulated_resistance, ("loam", 0.7, 1.01), "liquid"),
        (tabulated_resistance, ("loam", 0.7, 0.5, None, 1, 3), "unit_weight_above"),
        (base_suitability, ("loam", 0.7), "liquidity_index is needed"),
    ],
)
def test_outside_the_tables_is_refused(calculation, inputs, message):
    with pytest.raises(InputError, match=message):
        calculation(*inputs)
