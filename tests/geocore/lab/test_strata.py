from pathlib import Path

import pytest

import geocore
from geocore.lab import read_lab

HEADER = "sample,stratum,density,particle_density,water_content,liquid_limit,plastic_limit,phi,c,E"
DENSITIES = [1.92, 1.95, 1.90, 1.97, 1.94, 1.96]
ANGLES, COHESIONS = [20, 22, 21, 19, 23, 21], [24, 20, 26, 22, 25, 21]


def loam(densities, strengths=()):
    tests = [*(f"{angle},{cohesion},12" for angle, cohesion in strengths), *[",,"] * len(densities)]
    rows = [f"S{n},A,{density},2.7,0.23,0.32,0.18,{tests[n]}" for n, density in enumerate(densities)]
    return "\n".join([HEADER, *rows])


def test_six_tests_give_design_values(read):
    laboratory = read(loam([*DENSITIES, 1.5], zip(ANGLES, COHESIONS, strict=True)))
    (row,) = laboratory.strata_table()
    strength = geocore.design_strength({"friction_angle": ANGLES, "cohesion": COHESIONS})
    for name in ("friction_angle", "cohesion", "friction_angle_ultimate", "cohesion_ultimate"):
        assert row[name] == pytest.approx(getattr(strength, name))
    # The mean is 1.94 and its standard error 0.010646.
    assert row["unit_weight"] == pytest.approx(9.80665 * (1.94 - 1.16 * 0.010646), abs=1e-4)
    assert row["unit_weight_ultimate"] == pytest.approx(9.80665 * (1.94 - 2.01 * 0.010646), abs=1e-4)
    assert row["submerged_unit_weight"] == pytest.approx(9.80665 * 1.7 * 1.94 / (2.7 * 1.23), rel=1e-3)
    assert [row[name] for name in ("soil", "modulus", "saturated", "loose", "tested")] == [
        "loam",
        12,
        True,
        False,
        True,
    ]
    assert "Outliers in density, left out: S6." in laboratory.strata[0].warnings


def test_without_tests_the_tables_stand_in(read):
    (row,) = read(loam([2.7 * 1.23 / 1.75] * 6)).strata_table()  # e is 0.75
    values = [row[name] for name in ("friction_angle", "cohesion", "modulus", "cohesion_ultimate", "tested")]
    assert values == pytest.approx([21, 23, 14, 23 / 1.5, False])


def test_too_few_tests_can_lower_the_tables_but_not_raise_them(read):
    laboratory = read(loam([2.7 * 1.23 / 1.75] * 3, [(15, 40), (15, 44)]))
    (row,) = laboratory.strata_table()
    values = [row[name] for name in ("friction_angle", "friction_angle_ultimate", "cohesion", "tested")]
    assert values == pytest.approx([15, 15 / 1.15, 23, False])
    assert "Shear tests: 2, too few for design values." in laboratory.strata[0].warnings


def test_what_is_unknown_is_none(read):
    laboratory = read(f"{HEADER}\n1,A,,,0.23,,,,,\n2,,1.9,,,,,,,\n")
    (row,) = laboratory.strata_table()
    assert {name for name, value in row.items() if value is not None} == {"stratum", "name"}
    assert "no stratum" in laboratory.warnings[0]


def test_unit_weights_come_back_as_written(read):
    (row,) = read("sample,stratum,unit weight,w\n1,A,19.5,0.2\n").strata_table()
    assert row["unit_weight"] == pytest.approx(19.5)


def test_the_example_sheet_gives_all_that_a_footing_needs():
    laboratory = read_lab(Path(__file__).parents[3] / "examples" / "laboratory.csv")
    table = laboratory.strata_table()
    assert table["soil"] == ["loam", "fine_sand", "clay", "medium_sand"]
    assert table["tested"] == [True, True, True, False]
    assert [name for name, cells in table.columns.items() if None in cells] == ["liquidity_index"]
    assert len(laboratory.samples_table()) == 40 and not laboratory.errors


def test_design_values_from_five_results_after_an_outlier_say_so(read):
    (stratum,) = read(loam(DENSITIES, zip(ANGLES, [*COHESIONS[:5], 200], strict=True))).strata
    assert stratum.warnings.count("Only 5 results are left, and the code asks for six.") == 1
