import re

import openpyxl
import pytest

import geocore
from geocore.running.examples import examples
from geocore.running.export import format_value
from geocore.text.language import LANGUAGES, translate
from geocore.values.table import Origin
from templates.calc_sheets import find_design, write_template
from templates.calc_sheets.designs import DESIGNS
from templates.calc_sheets.page import TITLE_BLOCK
from templates.workbook.book import Book
from templates.workbook.fill import cell_name
from templates.workbook.values import ErrorValue
from tests.libreoffice import LibreOffice
from tests.workbooks import named, parts, rewrite, saved

CALCULATIONS = geocore.calculations()
NEIGHBOUR = "x,y,width,depth,pressure\n3,0,2,2,300\n"

pytestmark = pytest.mark.filterwarnings("ignore:.*extension is not supported")  # openpyxl, of data bars


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def value_of(book, name):
    sheet, area = book.range(book.defined(cell_name(name), None).formula)
    return sheet.values.get(area.corner)


def assert_holds_result(path, result, language="en"):
    book, calculation = Book(path), result.call.calculation
    for name, spec in calculation.values.items():
        ours, shown = (
            getattr(result, name),
            value_of(book, f"{name}_result" if name in calculation.inputs else name),
        )
        if ours is None or isinstance(ours, str):
            assert shown == format_value(ours, spec, language), name
        else:
            assert shown == pytest.approx(ours, rel=1e-9), name
    verdict = {
        None: "Calculated.",
        "holds": "Every check holds.",
        "incomplete": "Incomplete: a check was not made. The remarks say what to supply.",
        "fails": "A check fails.",
    }[result.status]
    assert value_of(book, "verdict_text") == translate(verdict, language)
    printed = [value for sheet in book.sheets[:-1] for value in sheet.values.values()]
    assert not any(isinstance(value, ErrorValue) for value in printed)
    # What was derived from a log stands in the sheet's table, and so needs no step there.
    origins = (Origin.of(table) for table in result.inputs.values() if isinstance(table, geocore.Table))
    derived = {step.label for origin in origins if origin for step in origin.steps}
    labels = {part.label for part in (*result.checks, *result.working)} - derived
    assert {translate(label, language) for label in labels} <= set(printed)


@pytest.mark.parametrize(("index", "name"), list(enumerate(CALCULATIONS)), ids=list(CALCULATIONS))
def test_every_calculations_template_holds_its_first_example(folder, index, name):
    language = LANGUAGES[index % len(LANGUAGES)]
    done = write_template(CALCULATIONS[name], folder / "sheet.xlsx", language=language)
    assert (done.unevaluated, done.refused, done.errors) == ([], [], [])
    assert_holds_result(folder / "sheet.xlsx", examples(name)[0].run(), language)
    assert not CALCULATIONS[name].inputs.keys() & TITLE_BLOCK.keys()


def test_a_column_of_yes_or_no_is_printed_in_words(folder):
    write_template(geocore.footing_strength, folder / "sheet.xlsx", language="ru")
    label = translate(geocore.footing_strength.tables["sections"].label, "ru")
    [sheet] = [one for one in Book(folder / "sheet.xlsx").sheets[1:-1] if label in one.values.values()]
    assert "нет" in sheet.values.values()
    assert not any(isinstance(value, bool) for value in sheet.values.values())


@pytest.mark.parametrize("name", DESIGNS)
def test_a_designed_template_is_ready_to_use_and_print(cli, name):
    assert cli("template", name, "-o", "sheet.xlsx", "--lang", "uk", "author==Петренко").status == 0
    book, content = openpyxl.load_workbook("sheet.xlsx"), parts("sheet.xlsx")
    first = book.worksheets[0]
    assert named("sheet.xlsx", "author") == "=Петренко"
    assert named("sheet.xlsx", "verdict_text") in ("Усі перевірки виконуються.", "Розрахунок виконано.")
    assert all(sheet.page_setup.paperSize == 9 for sheet in book if sheet.sheet_state == "visible")
    assert first.data_validations.count and first.conditional_formatting
    assert {cell_name(key) for key in DESIGNS[name].specs} <= set(book.defined_names)
    assert b"GEO_" in content["xl/worksheets/sheet1.xml"]
    assert b"fullCalcOnLoad" not in content["xl/workbook.xml"]
    drawn = re.findall(rb"<c:v>(-?[\d.e-]+)</c:v>", content["xl/charts/chart1.xml"])
    assert len(set(drawn)) > 3


def test_the_templates_are_live_in_a_real_spreadsheet(folder):
    """Every printed cell, computed afresh through the add-in, equals the value that we saved."""
    office = LibreOffice(folder / "office", addin=True)
    for name in [*DESIGNS, "settlement"]:
        inputs = (
            {**examples(name)[0].inputs, "neighbours": NEIGHBOUR, "limit": 1}
            if name == "settlement"
            else None
        )
        write_template(name, folder / f"{name}.xlsx", inputs, "ru")
        theirs = office.recalculate(folder / f"{name}.xlsx")
        for sheet in Book(theirs).sheets[:-1]:
            live, ours = saved(theirs, sheet.name), saved(f"{name}.xlsx", sheet.name)
            ours = {
                at: int(cell) if type(cell) is bool else cell for at, cell in ours.items()
            }  # as Basic gives
            assert live == pytest.approx(ours, rel=1e-6, abs=1e-9), (name, sheet.name)


def test_the_templates_read_correctly_without_the_addin(folder):
    office = LibreOffice(folder / "office")
    for name in ("wall", "footing_schedule"):
        write_template(name, folder / f"{name}.xlsx")
        shown, ours = saved(office.convert(folder / f"{name}.xlsx", "xlsx")), saved(f"{name}.xlsx")
        last = openpyxl.load_workbook(f"{name}.xlsx").active.print_area.rpartition(":")[2].split("$")[1]
        printed = {at: cell for at, cell in ours.items() if re.fullmatch(f"[A-{last}][0-9]+", at)}
        assert {at: shown.get(at) for at in printed} == pytest.approx(printed)
        assert "holds" in printed.values()


def test_a_copy_with_values_keeps_its_empty_cells_empty_when_recalculated(cli, folder):
    write_template("wall", folder / "wall.xlsx")
    cli("recalc", "wall.xlsx", "--values", "-o", "copy.xlsx")
    shown = LibreOffice(folder / "office").recalculate(folder / "copy.xlsx")
    ours, theirs = (openpyxl.load_workbook(path, data_only=True) for path in (folder / "wall.xlsx", shown))
    for title in ("Calculation", "Working"):
        empty = [cell.coordinate for row in ours[title] for cell in row if cell.value is None]
        assert [at for at in empty if theirs[title][at].value is not None] == []


def test_filling_reads_units_and_choices_and_says_what_it_kept(cli, folder):
    cli("template", "settlement", "-o", "form.xlsx", "--lang", "ru")
    (folder / "b.csv").write_text("Мощность;γ;E, кгс/см2\n3;18;120\n20;19;200\n", encoding="utf-8")
    pairs = [
        "layers=b.csv",
        "b=2",
        "pressure=0.25 MPa",
        "code=ДБН",
        "water_depth=",
        "limit=10",
        "date=2026-03-05",
    ]
    outcome = cli("fill", "form.xlsx", *pairs, "-o", "out.xlsx")
    assert (outcome.status, "Left as they were: depth, length." in outcome.out) == (1, True), outcome
    assert (named("out.xlsx", "pressure"), named("out.xlsx", "date").day) == (250, 5)
    expected = geocore.settlement("b.csv", 2, 2, 250, length=3, code="dbn", limit=10)
    assert_holds_result(folder / "out.xlsx", expected, "ru")
    assert "out of range" in cli("fill", "form.xlsx", "width=-2", "-o", "out.xlsx").err


def test_an_optional_table_counts_once_it_has_rows(cli, folder):
    cli("template", "settlement", "-o", "form.xlsx")
    (folder / "n.csv").write_text(NEIGHBOUR)
    assert cli("fill", "form.xlsx", "neighbours=n.csv", "-o", "out.xlsx").status == 0
    assert_holds_result(
        folder / "out.xlsx", geocore.settlement(**examples("settlement")[0].inputs, neighbours="n.csv")
    )


def test_results_that_outgrow_their_rows_say_so(cli):
    cli("template", "slope", "-o", "form.xlsx")
    cli("fill", "form.xlsx", "slice_count=200", "-o", "out.xlsx")
    for path, expected in (("form.xlsx", False), ("out.xlsx", True)):
        assert any("more rows than fit" in str(cell) for cell in saved(path, 1).values()) is expected


def test_a_blank_form_says_what_it_needs(cli):
    assert cli("template", "slope", "--blank", "-o", "form.xlsx").err == ""
    assert named("form.xlsx", "height") is None
    assert named("form.xlsx", "verdict_text").startswith("Not calculated: slope_stability needs height")
    assert "no results yet" in cli("template", "slope", "height=5", "-o", "form.xlsx").err


def test_a_schedule_gives_each_row_its_own_result(cli, folder):
    cli("template", "footing_schedule", "-o", "form.xlsx")
    (folder / "f.csv").write_text("mark,width,length,depth,load\nA,2,2,2,700\nB,1,,2,900\nC,2,2,2,700\n")
    assert cli("fill", "form.xlsx", "footings=f.csv", "-o", "out.xlsx").status == 1
    rows = {row[0]: row for row in openpyxl.load_workbook("out.xlsx", data_only=True).worksheets[0].values}
    shared = {key: value for key, value in DESIGNS["footing_schedule"].example().items() if key != "footings"}
    for mark, own in (("A", {"width": 2, "length": 2, "load": 700}), ("B", {"width": 1, "load": 900})):
        result = geocore.footing_check(**shared, **own, depth=2)
        assert {result.settlement, result.resistance, "holds" if result.passed else "FAILS"} <= set(
            rows[mark]
        )
    assert ("F4" in rows, named("out.xlsx", "verdict_text")) == (False, "A check fails.")


def test_a_schedule_with_a_bad_row_does_not_pass(cli):
    cli("template", "footing_schedule", "-o", "form.xlsx")
    ((sheet, cells),) = openpyxl.load_workbook("form.xlsx").defined_names["footings"].destinations
    last_row = cells.rpartition("$")[2]
    assert cli("fill", "form.xlsx", f"{sheet}!B{last_row}=2", "-o", "out.xlsx").status == 2
    assert "some rows have an error" in named("out.xlsx", "verdict_text")
    assert any("needs depth" in str(cell) for cell in saved("out.xlsx").values())


def test_a_template_of_a_later_format_is_not_filled_by_guesswork(cli):
    cli("template", "shaft_lining", "-o", "form.xlsx")
    rewrite("form.xlsx", [("docProps/custom.xml", "<vt:lpwstr>1<", "<vt:lpwstr>2<")])
    assert "Update geocore" in cli("fill", "form.xlsx", "radius=3", "-o", "out.xlsx").err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["slop", "-o", "a.xlsx"], "Did you mean slope?"),
        (["slope"], "-o slope.xlsx"),
        (["slope", "-o", "a.csv"], "must end in .xlsx"),
        (["slope", "hieght=3", "-o", "a.xlsx"], "Did you mean height?"),
        (["slope", "height=-3", "-o", "a.xlsx"], "out of range"),
    ],
)
def test_refusals(cli, folder, arguments, message):
    outcome = cli("template", *arguments)
    assert (outcome.status, message in outcome.err, list(folder.iterdir())) == (2, True, [])


def test_a_design_that_takes_a_calculations_name_is_that_calculations():
    assert all(find_design(name)[1].calculation.name == name for name in CALCULATIONS)


def test_spare_rows_get_no_page_of_their_own_and_a_schedule_groups_its_inputs(folder):
    write_template("slope", folder / "slope.xlsx")
    assert openpyxl.load_workbook("slope.xlsx")["Working"].page_setup.fitToHeight in (None, 1)
    write_template("footing_schedule", folder / "schedule.xlsx")
    book = openpyxl.load_workbook("schedule.xlsx")
    assert "Loads" in [cell.value for cell in book["Calculation"]["A"]]
    assert book["Soil layers"].page_setup.fitToWidth == 2


def test_a_short_table_of_results_stands_on_the_first_sheet(folder):
    write_template("wall", folder / "wall.xlsx")
    book = openpyxl.load_workbook("wall.xlsx", data_only=True)
    assert book.sheetnames == ["Calculation", "Working", "Data"]
    labels = [cell.value for cell in book["Calculation"]["A"]]
    assert labels[labels.index("Forces on the wall") + 2] == "Weight of the wall"


@pytest.mark.parametrize("name", ["wall", "tunnel"])
def test_the_working_does_not_run_on_to_a_nearly_empty_page(folder, name):
    write_template(name, folder / "book.xlsx")
    sheet = openpyxl.load_workbook("book.xlsx", data_only=True)["Working"]
    assert sheet.page_setup.fitToHeight == 0  # or else the break is ignored
    last_page = sheet.iter_rows(min_row=sheet.row_breaks.brk[-1].id + 1, values_only=True)
    assert sum(any(row) for row in last_page) >= 10


def test_a_short_working_ends_the_first_sheet(folder):
    write_template("design_resistance", folder / "book.xlsx")
    book = openpyxl.load_workbook("book.xlsx", data_only=True)
    assert book.sheetnames == ["Calculation", "Data"]
    assert any(str(cell.value).startswith("R = ") for cell in book["Calculation"]["B"])
