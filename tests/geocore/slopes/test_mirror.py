"""Sites on which the side that a slope faces could most easily matter."""

import pytest

from geocore import layered_slope_stability


def test_a_slide_at_the_edge_of_spencers_range_is_the_same_facing_either_way():
    def factor(sign):
        ground = [(0, 0), (28.676, 0), (44.150, 5.213), (69.151, 4.994)]
        layers = [
            ["thickness", "unit_weight", "friction_angle", "cohesion"],
            [0.4025, 17.191, 25.345, 6.467],
            [1, 19.055, 20.411, 11.647],
        ]
        return layered_slope_stability(
            [{"x": sign * x, "y": y} for x, y in ground],
            layers,
            "spencer",
            surcharges=[{"start": sign * 44.443, "end": sign * 51.953, "pressure": 94.564}],
            firm_base=0,
        ).factor_of_safety

    assert factor(-1) == pytest.approx(factor(1), rel=1e-6)


@pytest.mark.parametrize("method", ["ordinary", "bishop", "spencer"])
def test_water_against_a_vertical_face_pushes_the_soil_behind_the_face(method):
    def slices(sign):
        ground = [(-30, 0), (0, 0), (0, 4), (6, 4), (6, 10), (50, 10)]
        result = layered_slope_stability(
            [{"x": sign * x, "y": y} for x, y in ground],
            [{"unit_weight": 20, "friction_angle": 20, "cohesion": 25}],
            method,
            water_line=[{"x": 0, "y": 7}],
            centre_x=sign * 1,
            centre_y=14,
            radius=17,
        )
        pushed = max(result.slices, key=lambda row: abs(row["horizontal_force"]))
        return result.factor_of_safety, sign * pushed["x"]

    assert slices(-1) == pytest.approx(slices(1), rel=1e-7)
    assert 0 < slices(1)[1] < 1
