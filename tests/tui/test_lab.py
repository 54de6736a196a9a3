import json
from pathlib import Path

import openpyxl
import pytest

import geocore

EXAMPLE = Path(__file__).parents[2] / "examples" / "laboratory.csv"
HEADER = "sample,density,particle_density,water_content,liquid_limit,plastic_limit"


@pytest.fixture
def sheet(tmp_path):
    path = tmp_path / "sheet.csv"
    path.write_text(f"{HEADER}\n=1+1,2.0,2.78,0.28,0.36,0.22\n[red]\x1b[2J,1.95,2.72,0.16,0.18,0.13\n")
    return path


def test_json_has_the_fields_of_classify_soil_in_file_order(cli, sheet):
    status, out, _ = cli("lab", sheet, "--json")
    cases = [(2.0, 2.78, 0.28, 0.36, 0.22), (1.95, 2.72, 0.16, 0.18, 0.13)]
    assert status == 0
    for sample, case in zip(json.loads(out)["samples"], cases, strict=True):
        assert geocore.classify_soil(*case).to_dict()["results"].items() <= sample.items()


def test_the_terminal_shows_columns_samples_and_strata(cli):
    status, out, _ = cli("lab", EXAMPLE, "--lang", "ru")
    assert status == 0
    assert all(
        text in out
        for text in ("E–J", "Гранулометрический состав", "суглинок", "Расчётные значения", "ИГЭ 4")
    )


def test_users_text_stays_text(cli, sheet, tmp_path):
    out = cli("lab", sheet, "-o", tmp_path / "summary.xlsx").out
    cell = openpyxl.load_workbook(tmp_path / "summary.xlsx")["Samples"]["A4"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    assert "[red]" in out and "\x1b" not in out


def test_the_workbook_holds_unrounded_numbers(cli, tmp_path):
    data = json.loads(cli("lab", EXAMPLE, "--json", "--lang", "uk", "-o", tmp_path / "summary.xlsx").out)
    book = openpyxl.load_workbook(tmp_path / "summary.xlsx")
    assert book.sheetnames == ["Елементи", "Статистика", "Зразки", "Прочитані стовпці"]
    first = data["strata"][0]
    assert [cell.value for cell in book["Елементи"][5][:3]] == [
        "1",
        first["name"],
        pytest.approx(first["unit_weight"]),
    ]
    assert book["Зразки"].max_row == 3 + len(data["samples"])


def test_a_bad_cell_gives_status_2_after_the_rest_is_computed(cli, sheet):
    sheet.write_text(f"{HEADER}\n1,2.0,2.78,oops,0.36,0.22\n2,2.0,2.78,0.28,0.36,0.22\n")
    status, out, err = cli("lab", sheet, "--json")
    assert (status, json.loads(out)["samples"][1]["consistency"]) == (2, "stiff_plastic")
    assert "row 2: Column D: water_content = 'oops'" in err


def test_overrides(cli, sheet):
    out = cli("lab", sheet, "--json", "--column", "density=none", "--unit", "water_content=%").out
    first = json.loads(out)["samples"][0]
    assert (first["density"], first["water_content"]) == (None, pytest.approx(0.0028))


def test_the_input_is_never_overwritten(cli, sheet, tmp_path):
    assert "one of the inputs" in cli("lab", sheet, "-o", sheet).err
    assert ".xlsx" in cli("lab", sheet, "-o", tmp_path / "out.csv").err
    assert [path.name for path in tmp_path.iterdir()] == ["sheet.csv"]
