"""Project workbooks as people lay them out."""

import openpyxl
import pytest

from geocore import InputError
from geocore.project import load_project

SHEETS = {
    "Project": [["version", 1], ["depth", 2]],
    "Strata": [["stratum", "unit_weight"], ["loam", 18], ["sand", 20]],
    "Layers": [["stratum", "thickness"], ["loam", 3], ["sand", 9]],
    "Footings": [["mark", "load"], ["C1", 900]],
}


@pytest.fixture
def scenarios(tmp_path):
    def load(merged=(), hidden="", **sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in (SHEETS | sheets).items():
            sheet = book.create_sheet(title)
            sheet.sheet_state = "hidden" if title == hidden else "visible"
            for row in rows:
                sheet.append(row)
        for title, area in merged:
            book[title].merge_cells(area)
        book.save(path := tmp_path / "project.xlsx")
        return load_project(path).scenarios

    return load


@pytest.mark.parametrize(
    ("rows", "merged"),
    [
        ([["version", 1], ["depth", 150, "cm"]], []),
        ([["version", 1], ["depth", None, 1.5, "from the architect"]], [("Project", "A2:B2")]),
        ([["Warehouse"], ["Parameter", "Value"], ["version", 1], ["depth", 1.5, "m"]], []),
    ],
    ids=["unit beside", "merged key", "title and header"],
)
def test_setting_is_read_as_it_looks(scenarios, rows, merged):
    assert scenarios(merged, Project=rows)[0].footings[0].values["depth"] == 1.5


@pytest.mark.parametrize("row", [["water_depth", None, 3], ["water_depth = 3"]])
def test_misplaced_setting_is_not_skipped(scenarios, row):
    with pytest.raises(InputError, match="row 3: put the value in the cell next to its key"):
        scenarios(Project=[*SHEETS["Project"], row])


def test_hidden_sheet_counts(scenarios):
    assert len(scenarios(hidden="Scenarios", Scenarios=[["name", "load_multiplier"], ["After", 1.2]])) == 2


def test_merged_scenario_holds_for_each_of_its_rows(scenarios):
    footings = [["scenario", "mark", "load"], [None, "C1", 900], ["After", "C2", 500], [None, "C3", 500]]
    both = scenarios([("Footings", "A3:A4")], Footings=footings, Scenarios=[["name"], ["After"]])
    assert [len(scenario.footings) for scenario in both] == [1, 3]


def test_mark_typed_in_cyrillic_is_the_same_footing(scenarios):
    footings = [
        ["scenario", "mark", "load"],
        [None, "C1", 900],
        ["After", "\N{CYRILLIC CAPITAL LETTER ES}1", 950],
    ]
    _, after = scenarios(Footings=footings, Scenarios=[["name"], ["After"]])
    assert [footing.values["load"] for footing in after.footings] == [950]


def test_last_layer_may_be_only_its_stratum(scenarios):
    (layers,) = scenarios(Layers=[["stratum", "thickness"], ["loam", 3], ["sand"]])[0].boreholes.values()
    assert layers["unit_weight"] == [18, 20]
