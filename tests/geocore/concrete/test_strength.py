import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from geocore import InputError, footing_strength
from tests.working import assert_working_holds

PAD = {"width": 3, "height": 0.5, "column_width": 0.4, "pressure": 250, "concrete": "B20", "length": 3}


def check_of(result, label):
    return next(check for check in result.checks if check.label == label)


def test_one_face_of_a_square_equals_the_whole_pyramid():
    force = 250 * 9 - 250 * (0.4 + 0.9) ** 2
    capacity = 900 * 2 * (0.4 + 0.4 + 0.9) * 0.45
    assert check_of(footing_strength(**PAD), "Punching").utilisation == pytest.approx(force / capacity)


@pytest.mark.parametrize(
    ("width", "area", "face"), [(1.2, 1.2 * 1.35, 0.8), (2, 2 * 1.35 - 0.7**2 / 4, 0.85)]
)
def test_punching_of_a_rectangle(width, area, face):
    check = check_of(footing_strength(**PAD | {"width": width, "length": 4}), "Punching")
    assert (check.demand, check.limit) == pytest.approx((250 * area, 900 * face * 0.45))


@pytest.mark.parametrize("offset", [0.2, 0.7, 1.2])
def test_shear_and_moment_equal_the_integral_of_the_pressure(offset):
    x = (np.arange(13_000) + 0.5) * 1e-4  # from the edge to the column's face
    if offset <= 0.5:
        pressure = 250 * (1 + 12 * offset * (1.5 - x) / 9)
    else:
        contact = 3 * (1.5 - offset)
        pressure = 2 * 750 / contact * np.maximum(1 - x / contact, 0)
    result = footing_strength(**PAD, moment_length=-2250 * offset)
    section = list(result.sections)[1]
    forces = 3 * pressure * 1e-4
    assert (section["shear"], section["moment"]) == pytest.approx((forces.sum(), forces @ (1.3 - x)))
    assert check_of(result, "Inclined section").demand == pytest.approx(forces[x < 0.45].sum())
    assert result.steel_length > result.steel_width


def test_turning_the_footing_swaps_the_steel():
    first = footing_strength(2, 0.5, 0.4, 250, "B20", 3, 0.6, moment_length=100)
    second = footing_strength(3, 0.5, 0.6, 250, "B20", 2, 0.4, moment_width=100)
    assert (first.steel_width, first.steel_length, first.max_utilisation) == pytest.approx(
        (second.steel_length, second.steel_width, second.max_utilisation)
    )


def test_every_step_is_checked_with_its_own_depth_and_width():
    result = footing_strength(
        **PAD, steps=[{"width": 2.1, "height": 0.3}], pedestal_width=1.2, pedestal_height=0.6
    )
    assert result.sections["cantilever"] == pytest.approx([1.3, 0.9, 0.45])
    limits = [540 * width * depth for width, depth in [(1.2, 1.35), (2.1, 0.75), (3, 0.45)]]
    assert result.sections["shear_limit"] == pytest.approx(limits)


def test_steel_past_the_balanced_amount_adds_no_capacity():
    limits = [
        check_of(footing_strength(1.6, 0.3, 0.6, 200, "B15", bars=bars, bar_diameter=32), "Bending").limit
        for bars in (10, 20)
    ]
    xi = 0.782 / (1 + 365 / 400 * (1 - 0.782 / 1.1))
    assert limits == pytest.approx([xi * (1 - xi / 2) * 8500 * 0.25**2] * 2)


def test_thin_bars_of_class_three_are_weaker():
    needed = footing_strength(**PAD, bars=30, bar_diameter=[8, 10]).steel_width
    assert needed[0] / needed[1] == pytest.approx(365 / 355)


def test_cracks_are_measured_only_where_they_form_and_limited_further_under_water():
    strip = {"width": 1.6, "height": 0.3, "column_width": 0.6, "concrete": "B7.5", "cover": 0.035}
    strip |= {"heat_cured": True, "pressure": 220}
    result = footing_strength(**strip, bars=5, bar_diameter=16, service_pressure=[180, 185], under_water=True)
    assert result.crack_width == pytest.approx([0, 0.109 * 185 / 173.1], rel=0.01)
    assert check_of(result, "Crack width").limit.tolist() == [0.2, 0.2]
    bare = footing_strength(**strip)
    assert bare.crack_width is None and "cracks" in bare.warnings[0]


def test_classes_are_read_as_they_are_written():
    written = footing_strength(**PAD | {"concrete": "В12,5"}, steel="А400").inputs
    assert (written["concrete"], written["steel"]) == ("B12.5", "A-III")


@given(
    st.sampled_from([None, 1.3, 3, 4.2]),
    st.sampled_from([0, 0.1, 0.3, 0.42]),
    st.sampled_from([{}, {"bars": 12, "bar_diameter": 14}]),
    st.sampled_from([{}, {"pedestal_width": 1.2, "pedestal_height": 0.3}]),
    st.sampled_from([0.3, 1.5]),
)
def test_working_holds(length, offset, bars, pedestal, height):
    moment = 250 * 9 * (length or 1) * offset
    result = footing_strength(3, height, 0.4, 250, "B15", length, moment_width=moment, **bars, **pedestal)
    assert_working_holds(result)
    assert result.figures and math.isfinite(result.max_utilisation)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"cover": 0.5}, "less than the height"),
        ({"bars": 10}, "both bars and bar_diameter"),
        ({"pedestal_width": 1}, "both pedestal_width and pedestal_height"),
        ({"column_width": 3.1}, "column is 3.1 by 3.1 m and overhangs"),
        ({"length": None, "column_length": 0.4}, "does not apply to a strip"),
        ({"moment_width": 3375}, "overturns"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(InputError, match=message):
        footing_strength(**PAD | changes)


def test_the_steel_needed_carries_the_moment_when_the_compressed_zone_is_deep():
    strip = (3, 0.25, 0.4, 70, "B7.5")
    needed = footing_strength(*strip)
    bars = needed.steel_width / (math.pi * 2**2 / 4)
    provided = footing_strength(*strip, bars=bars, bar_diameter=20)
    assert next(check for check in provided.checks if check.label == "Bending").utilisation == pytest.approx(
        1
    )
    assert_working_holds(needed)


def test_cracks_open_wider_at_plain_bars():
    """A-I and A-II have one modulus, so only their surface differs."""
    plain, ribbed = (
        footing_strength(2, 0.3, 0.4, 200, "B15", steel=steel, bars=8, bar_diameter=16)
        for steel in ("A-I", "A-II")
    )
    assert plain.crack_width == pytest.approx(1.3 * ribbed.crack_width) and ribbed.crack_width > 0
    assert_working_holds(plain)
