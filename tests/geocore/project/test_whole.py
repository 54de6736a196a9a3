"""A building as a whole, and editing its file."""

import shutil
from pathlib import Path

import pytest

from geocore.project import load_project, run_project
from geocore.project.building import Building
from geocore.project.files.editing import PARTS, ProjectFile

EXAMPLES = Path(__file__).parents[3] / "examples"
ROW = """version = 1
footings = [{{ mark = "A", x = 0, y = 0, load = 300 }}, {{ mark = "B", x = 6, y = 0, load = 1500{own} }}, {{ mark = "C", x = 12, y = 0, load = 300 }}]
layers = [{{ thickness = 40, unit_weight = 19, modulus = 14, friction_angle = 26, cohesion = 35, soil = "loam", liquidity_index = 0.2 }}]
defaults = {{ depth = 1.5, structure = "{structure}", shape = "square" }}
"""


def run(tmp_path, structure, own=""):
    (path := tmp_path / "row.toml").write_text(ROW.format(structure=structure, own=own))
    return run_project(load_project(path)).scenarios[0]


def test_a_sized_footing_is_widened_until_it_settles_with_the_others(tmp_path):
    free, framed = run(tmp_path, "determinate"), run(tmp_path, "concrete_frame")
    first, middle, _ = free.footings
    assert (middle.settlement - first.settlement) / 6000 > 0.002
    assert framed.passed and framed.footings[1].outline.width > middle.outline.width
    narrower = run(tmp_path, "concrete_frame", f", width = {framed.footings[1].outline.width - 0.1:.1f}")
    assert not narrower.footings[1].relative.passed


def run_long_row(tmp_path, load):
    """Fifty light footings but for a heavy one in the middle. Also gives how many passes checked them all."""
    rows = [
        f'{{ mark = "F{n}", x = {6 * n}, y = 0, {load} = {1500 if n == 20 else 300} }}' for n in range(50)
    ]
    rows += [f'{{ mark = "given", x = 0, y = 6, width = 1.5, length = 1.5, {load} = 300 }}']
    rows += [f'{{ mark = "unplaced", {load} = 300 }}']
    layers = ROW.splitlines()[2].format()
    defaults = 'defaults = { depth = 1.5, shape = "square", min_width = 1.4 }'
    (path := tmp_path / "row.toml").write_text(
        f"version = 1\nfootings = [{', '.join(rows)}]\n{layers}\n{defaults}"
    )
    stages = []
    scenario = run_project(load_project(path), lambda done, total, stage: stages.append(stage)).scenarios[0]
    return scenario, sum("checking" in stage for stage in stages) / len(rows)


def test_a_large_building_is_widened_before_its_one_pass_over_all(tmp_path):
    scenario, passes = run_long_row(tmp_path, 'structure = "concrete_frame", load')
    light, heavy = scenario.footings[19:21]
    assert scenario.passed and 0.0015 < (heavy.settlement - light.settlement) / 6000 <= 0.002
    assert passes == 1


@pytest.mark.parametrize("load", ['structure = "concrete_frame", load', 'approach = "da1", permanent_load'])
def test_early_widening_changes_no_size(tmp_path, monkeypatch, load):
    early, _ = run_long_row(tmp_path, load)
    monkeypatch.setattr(Building, "_grow_early", lambda building: None)
    late, passes = run_long_row(tmp_path, load)
    assert passes > 1
    assert [one.outline for one in early.footings] == [one.outline for one in late.footings]


def test_sag_is_the_drop_below_the_chord_over_the_span(tmp_path):
    scenario = run(tmp_path, "masonry", ", width = 2.2")
    first, middle, last = (footing.settlement for footing in scenario.footings)
    [whole] = scenario.blocks.values()
    assert whole.sag == pytest.approx((middle - (first + last) / 2) / 12_000)
    assert (whole.hogging, whole.variability, whole.status) == (0, pytest.approx(1), "fails")


@pytest.mark.parametrize("part", PARTS)
def test_saving_a_part_as_it_was_changes_no_result(tmp_path, part):
    path = shutil.copytree(EXAMPLES / "building", tmp_path / "copy") / "reconstruction.toml"

    def described():
        return [
            [(one.layers, one.combinations) for one in each.footings] for each in load_project(path).scenarios
        ]

    before, comments = described(), [line for line in path.read_text().splitlines() if line.startswith("#")]
    file = ProjectFile(path)
    file.save(part, file.rows(part))
    assert described() == before and all(line in path.read_text() for line in comments)


def test_a_changed_cell_is_all_that_changes_in_the_file(tmp_path):
    typed = 'version = 1  # mine\n\n[[boreholes]]\nname = "1"   # by the gate\nwater_depth = 3\nlayers = "log.csv"\n\n[defaults]\ndepth = "150 cm"\n'
    (path := tmp_path / "site.toml").write_text(typed)
    ProjectFile(path).save("boreholes", [{"name": "1", "water_depth": "2.5"}])
    assert path.read_text() == typed.replace("= 3", "= 2.5")
