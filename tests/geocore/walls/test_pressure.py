import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from geocore import InputError, layered_wall_pressure, wall_pressure
from tests.working import assert_working_holds


def trial_wedge(height, weight, φ, cohesion, δ, ε, ρ, surcharge=0.0, side=1):
    """The wall's force from the force polygon of every plane wedge: the greatest, or for side -1 the least."""
    φ, δ, ε, ρ = np.radians([side * φ, side * δ, ε, ρ])
    θ = np.linspace(ρ + 1e-4, np.pi / 2 + (ε if side > 0 else φ + δ) - 1e-4, 20_000)
    top_x = -height * np.tan(ε)
    length = (height - top_x * np.tan(ρ)) / (np.sin(θ) - np.cos(θ) * np.tan(ρ))
    x, y = length * np.cos(θ), length * np.sin(θ)
    load = weight * (x * height - y * top_x) / 2 + surcharge * (x - top_x)
    held = side * cohesion * length
    ones = np.ones_like(θ)
    matrix = np.moveaxis(
        [[np.cos(δ + ε) * ones, -np.sin(θ - φ)], [np.sin(δ + ε) * ones, np.cos(θ - φ)]], 2, 0
    )
    forces = np.linalg.solve(matrix, np.transpose([-held * np.cos(θ), load - held * np.sin(θ)])[..., None])[
        :, 0, 0
    ]
    return forces[θ > φ].max() if side > 0 else forces.min()


geometries = st.tuples(st.integers(22, 42), st.integers(0, 20), st.integers(-15, 20), st.integers(-15, 18))


@given(geometries, st.integers(0, 50))
def test_coulomb_agrees_with_trial_wedges(geometry, surcharge):
    φ, δ, ε, ρ = geometry
    result = wall_pressure(5, 18, φ, 0, surcharge=surcharge, wall_friction=δ, batter=ε, fill_slope=ρ)
    assert result.active_force == pytest.approx(trial_wedge(5, 18, φ, 0, δ, ε, ρ, surcharge), rel=1e-5)
    assert_working_holds(result)


@given(geometries)
def test_cohesion_helps_and_errs_on_the_safe_side_of_trial_wedges(geometry):
    φ, δ, ε, ρ = geometry
    result = wall_pressure(5, 18, φ, 5, surcharge=80, wall_friction=δ, batter=ε, fill_slope=ρ)
    assert result.crack_depth == 0
    wedge, without_cohesion = (trial_wedge(5, 18, φ, cohesion, δ, ε, ρ, 80) for cohesion in (5, 0))
    assert wedge * (1 - 1e-9) <= result.active_force < without_cohesion
    assert_working_holds(result)


@pytest.mark.parametrize(("δ", "cohesion", "short_by"), [(0, 10, 1e-5), (10, 0, 1e-5), (10, 10, 0.01)])
def test_passive_force_against_trial_wedges(δ, cohesion, short_by):
    result = wall_pressure(6, 18, 30, cohesion, embedment=2, wall_friction=δ)
    assert (
        1 - short_by < result.passive_force / trial_wedge(2, 18, 30, cohesion, δ, 0, 0, side=-1) <= 1 + 1e-9
    )
    assert_working_holds(result)


def test_a_crack_past_the_base_leaves_no_force():
    result = wall_pressure(2, 18, 25, 30)
    assert (result.active_force, result.active_lever, result.crack_depth) == (0, 0, 2)
    assert "crack reaches the base" in result.warnings[0]
    assert_working_holds(result)


def test_a_surcharge_shortens_the_crack_and_water_fills_it():
    result = wall_pressure(6, 20, 0, 25, surcharge=10, flooded_crack=True)
    assert result.crack_depth == pytest.approx(2)
    assert (result.water_force, result.water_lever) == pytest.approx((20, 4 + 2 / 3))
    assert_working_holds(result)


def test_layers_agree_with_numerical_integration():
    header = ["thickness", "unit_weight", "submerged_unit_weight", "friction_angle", "cohesion"]
    rows = np.array([[2, 17, 8, 32, 0], [3, 19, 9, 12, 28], [9, 20, 10, 28, 4]], dtype=float)
    result = layered_wall_pressure([header, *rows.tolist()], 8, 3.5, 10, water_depth=3, front_water_depth=6)
    step = 1e-4
    z = np.arange(step / 2, 8, step)
    _, dry, wet, φ, c = rows[np.searchsorted([2, 5], z)].T
    root = np.tan(np.radians(45 - φ / 2))
    behind = 10 + np.cumsum(np.where(z > 3, wet, dry)) * step
    in_front = np.cumsum(np.where(z > 6, wet, dry) * (z > 4.5)) * step
    for name, pressure in {
        "active": np.maximum(behind * root**2 - 2 * c * root, 0),
        "passive": (in_front / root**2 + 2 * c / root) * (z > 4.5),
        "at_rest": behind * (1 - np.sin(np.radians(φ))),
        "water": 10 * np.maximum(z - 3, 0),
        "front_water": 10 * np.maximum(z - 6, 0),
    }.items():
        assert getattr(result, f"{name}_force") == pytest.approx(pressure.sum() * step, rel=1e-4)
        assert getattr(result, f"{name}_lever") == pytest.approx(
            pressure @ (8 - z) / pressure.sum(), rel=1e-4
        )
        assert np.interp(z, result.diagram["depth"], result.diagram[name]) == pytest.approx(
            pressure, abs=0.01
        )
    assert_working_holds(result)


def test_splitting_a_soil_into_layers_changes_nothing():
    soil = {"unit_weight": 18.3, "friction_angle": 25, "cohesion": 18}
    layered = layered_wall_pressure([soil | {"thickness": 0.7}] * 8, 6, 1.5)
    whole = wall_pressure(6, **soil, embedment=1.5)
    for name in wall_pressure.values:
        assert getattr(layered, name) == pytest.approx(getattr(whole, name))
    assert_working_holds(layered)


def test_at_rest_pressure_grows_with_overconsolidation_and_sloping_fill():
    result = wall_pressure(4, 20, 30, 0, fill_slope=30, overconsolidation_ratio=4)
    assert (result.at_rest_coefficient, result.at_rest_force) == pytest.approx((1.5, 240))
    assert_working_holds(result)
    assert wall_pressure(4, 20, 30, 0, batter=10).at_rest_force is None


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"embedment": 7}, "embedment cannot exceed"),
        ({"water_depth": 2}, "submerged_unit_weight is needed"),
        ({"wall_friction": 35}, "wall_friction cannot exceed"),
        ({"fill_slope": 31}, "no steeper than"),
        ({"wall_friction": 30, "batter": 60}, "add up"),
        ({"embedment": 1, "front_friction": 31}, "front_friction cannot exceed"),
    ],
)
def test_refusals(inputs, message):
    with pytest.raises(InputError, match=message):
        wall_pressure(6, 18, 30, 0, **inputs)
