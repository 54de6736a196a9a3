import datetime
import json

import openpyxl
import pytest

import geocore
from tests.workbooks import new_book, parts, put, saved, simple_book

SHEET = "xl/worksheets/sheet1.xml"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def fill(cli):
    return lambda *arguments: cli("fill", "book.xlsx", *arguments, "-o", "out.xlsx")


def test_by_name_address_and_placeholder(fill):
    cells = {"A1": 1, "A3": "{{ Load }}", "A4": "Job {{job}}: {{load}} kN", "B1": "=ширина*A2*A3"}
    simple_book("book.xlsx", cells, {"ширина": "=Calc!$A$1"})
    assert fill("ШИРИНА=2,5", "A2=4", "load=1 200", "job=Корпус №2").status == 0
    assert saved("out.xlsx") == {"A1": 2.5, "A2": 4, "A3": 1200, "A4": "Job Корпус №2: 1 200 kN", "B1": 12000}


@pytest.mark.parametrize(
    ("typed", "expected"),
    [("=1+1", "=1+1"), ("+A1", "+A1"), ("007", "007"), ("'12", "12"), ("23%", 0.23), ("-1e3", -1000), ("TRUE", True),
     ("2 m", "2 m"), ("1.2.3", "1.2.3"), (" <a&b> ", " <a&b> "), ("'plan.xlsx", "plan.xlsx"), ("", None)],
)  # fmt: skip
def test_what_typed_text_becomes(fill, typed, expected):
    simple_book("book.xlsx", {"A1": 5})
    assert fill(f"A1={typed}").status == 0
    assert saved("out.xlsx").get("A1") == expected
    assert b"<f>" not in parts("out.xlsx")[SHEET]


def test_text_in_place_of_a_number_is_pointed_out(fill):
    simple_book("book.xlsx", {"A1": 5, "A2": "words"})
    assert fill("A1=2 m", "A2=other words").err.splitlines() == [
        "geocore: warning: Calc!A1 held a number, and now holds the text '2 m'."
    ]


def test_characters_that_xml_cannot_hold_survive(fill):
    simple_book("book.xlsx", {"B1": "=LEN(A1)"})
    assert (fill("A1=a\x01_x0041_").status, saved("out.xlsx")["B1"]) == (0, 9)


@pytest.mark.parametrize("from_1904", [False, True])
def test_a_cells_format_decides_between_date_number_and_text(fill, from_1904):
    with new_book("book.xlsx", date_1904=from_1904) as book:
        sheet = book.add_worksheet()
        sheet.set_column("A:A", 12, book.add_format({"num_format": "dd.mm.yyyy"}))
        sheet.write_blank("B1", None, book.add_format({"num_format": "@"}))
    fill("A1=2024-03-05", "A2=5.3.2024", "B1=1.10", "C1=2024-03-05")
    day = datetime.datetime(2024, 3, 5)
    assert saved("out.xlsx") == {"A1": day, "A2": day, "B1": "1.10", "C1": "2024-03-05"}


def test_new_cells_are_stored_in_order(fill):
    simple_book("book.xlsx", {"B2": 1, "AA2": 2})
    fill("C2=3", "A2=4", "A3=5", "Z1=6")
    xml = parts("out.xlsx")[SHEET].decode()
    places = [xml.index(f'<c r="{address}"') for address in ("Z1", "A2", "B2", "C2", "AA2", "A3")]
    assert places == sorted(places)
    assert 'dimension ref="A1:AA3"' in xml


def test_placeholders_split_over_fonts_and_outside_cells(fill):
    with new_book("book.xlsx") as book:
        sheet, bold = book.add_worksheet(), book.add_format({"bold": True})
        sheet.write_rich_string(
            "A1", "For {", bold, "{cli", "ent}} and ", bold, "{{client}} Ltd", " {{other}}"
        )
        sheet.insert_textbox("C3", "Client: {{client}}")
        sheet.set_footer("&L{{client}}&R&P")
    outcome = fill("client=A&B {{other}}")
    assert "No value was given for {{other}}" in outcome.err
    runs = openpyxl.load_workbook("out.xlsx", rich_text=True).active["A1"].value
    assert str(runs) == "For A&B {{other}} and A&B {{other}} Ltd {{other}}"
    assert [run.text for run in runs if not isinstance(run, str) and run.font.b and run.text] == [
        "A&B {{other}} Ltd"
    ]
    assert b"Client: A&amp;B" in parts("out.xlsx")["xl/drawings/drawing1.xml"]
    assert b"&amp;LA&amp;&amp;B {{other}}&amp;R&amp;P" in parts("out.xlsx")[SHEET]


def test_a_number_in_a_header_is_not_read_as_part_of_the_font_size(fill):
    with new_book("book.xlsx") as book:
        book.add_worksheet().set_header("&L&12{{job}}&RR&&12{{job}}")
    assert fill("job=34").status == 0
    assert b"&amp;L&amp;12 34&amp;RR&amp;&amp;1234<" in parts("out.xlsx")[SHEET]


def two_sheets():
    with new_book("book.xlsx") as book:
        first = put(book.add_worksheet("Фундамент 1"), {"A5": "=B1*2", "A6": "=2200/8"})
        first.merge_range("C1:D2", "", book.add_format())
        first.write_array_formula("F1:F2", "{=B1:B2}")
        book.add_worksheet("Loads").add_table("H1:H2", {"columns": [{"header": "For {{site}}"}]})
        names = {
            "'Фундамент 1'!b": "='Фундамент 1'!$B$1",
            "Loads!b": "=Loads!$B$1",
            "Loads!only": "=Loads!$B$2",
        }
        names |= {"title": "='Фундамент 1'!$C$1:$D$2", "g": "=9.81", "list": "=Loads!$E$1:$E$3"}
        for name, formula in names.items():
            book.define_name(name, formula)


def test_names_of_a_sheet_and_merged_cells(fill):
    two_sheets()
    assert fill("'Фундамент 1'!b=2", "loads!b=3", "only=4", "title=Plan", "Фундамент 1!A6=7").status == 0
    assert saved("out.xlsx") == {"B1": 2, "C1": "Plan", "A5": 4, "A6": 7, "F1": 2, "F2": 0}
    assert saved("out.xlsx", 1) == {"B1": 3, "B2": 4, "H1": "For {{site}}"}


@pytest.mark.parametrize(
    ("pair", "message"),
    [
        ("b=1", "Several sheets have the name b"),
        ("A1=1", "has several sheets"),
        ("titel=1", "Did you mean title?"),
        ("Lods!A1=1", "has no sheet 'Lods'"),
        ("g=10", "not for cells to fill"),
        ("Фундамент 1!A5=1", "holds a formula"),
        ("Фундамент 1!F2=1", "holds a formula"),
        ("Фундамент 1!D2=1", "hidden in the merged cells C1:D2"),
        ("Loads!H1=x", "heading of a table"),
        ("site=x", "heading of a table"),
        ("only=1,250", "ambiguous"),
        ("only=1e999", "not text or a finite number"),
        ("only=" + "x" * 40_000, "longer than"),
        ("list=3", "Give it a table"),
        ("list=missing.csv", "does not exist"),
    ],
    ids=lambda text: text[:20],
)
def test_refusals(fill, folder, pair, message):
    two_sheets()
    outcome = fill(pair)
    assert (outcome.status, message in outcome.err, (folder / "out.xlsx").exists()) == (2, True, False), (
        outcome.err
    )


def firm_sheet():
    with new_book("book.xlsx") as book:
        sheet = book.add_worksheet("Calc")
        sheet.write_row("A1", ["Мощность, м", "Удельный вес", "E, кПа", "Top", "soil"])
        for row in range(2, 5):
            sheet.write_row(f"A{row}", [9, 9, 9000, f"=SUM(A$1:A{row - 1})", "old"])
        put(sheet, {"G1": "=GEO_SETTLEMENT(layers,2,1.5,250)"})
        book.define_name("layers", "=Calc!$A$1:$E$4")


def test_a_table_goes_under_the_firms_own_headings_in_their_units(fill, folder):
    firm_sheet()
    text = (
        "Скважина 1\n\nmodulus, MPa;thickness;unit_weight;Soil;colour\n12,5;4;18;1a;red\n20;30;19;=2;grey\n"
    )
    (folder / "b.csv").write_text(text, encoding="cp1251")
    outcome = fill("layers=b.csv")
    assert "no column 'colour'" in outcome.err
    rows = [
        [cell.value for cell in row]
        for row in openpyxl.load_workbook("out.xlsx", data_only=True).active["A2:E4"]
    ]
    assert rows == [[4, 18, 12500, 0, "1a"], [30, 19, 20000, 4, "=2"], [None, None, None, 34, None]]


def test_a_filled_table_feeds_a_geo_function(fill, folder):
    cells = {"A1": "{{soil}}", "G1": "=GEO_SETTLEMENT(A1:C9,2,1.5,250)"}
    simple_book("book.xlsx", cells)
    (folder / "b.csv").write_text("thickness,unit_weight,modulus\n4,18,12.5\n30,19,20\n")
    assert fill("soil=b.csv").status == 0
    assert saved("out.xlsx")["G1"] == geocore.settlement(folder / "b.csv", 2, 1.5, 250).settlement


def test_a_table_never_runs_over_other_cells(fill, folder):
    (folder / "b.csv").write_text("thickness,unit_weight\n" + "1,18\n" * 4)
    firm_sheet()
    assert "has 4 rows, and Calc!A1:E4 has room for 3" in fill("layers=b.csv").err
    simple_book("book.xlsx", {"B4": "a note"})
    assert "B4 is not empty" in fill("A1=b.csv").err


def test_a_range_formatted_as_a_table_grows_with_its_formulas(fill, folder):
    with new_book("book.xlsx") as book:
        sheet = put(book.add_worksheet("Calc"), {"E1": "=SUM(Loads[M])"})
        columns = [
            {"header": "Force, kN"},
            {"header": "arm"},
            {"header": "M", "formula": "=[@[Force, kN]]*[@arm]"},
        ]
        sheet.add_table("A1:C2", {"name": "Loads", "columns": columns, "data": [[1, 1]]})
    (folder / "loads.csv").write_text("arm,Force (MN)\n2,0.1\n3,0.2\n4,0.3\n")
    assert fill("loads=loads.csv").status == 0
    assert saved("out.xlsx")["E1"] == 2 * 100 + 3 * 200 + 4 * 300
    assert parts("out.xlsx")["xl/tables/table1.xml"].count(b'ref="A1:C4"') == 2


@pytest.fixture
def cases(cli, folder):
    def run(text, *arguments):
        simple_book(
            "book.xlsx", {"A1": 9, "A2": 1, "A3": "=width*A2", "A4": "{{mark}}"}, {"width": "=Calc!$A$1"}
        )
        (folder / "cases.csv").write_text(text)
        return cli("fill", "book.xlsx", "--cases", "cases.csv", *arguments)

    return run


def test_a_workbook_a_row(cases, folder):
    outcome = cases("Plan\nmark;width, m;remark\nF1;2,5;x\n../F2;;y\n", "A2=10", "-o", "{mark}.xlsx")
    assert (outcome.status, "no place for 'remark'" in outcome.err) == (0, True)
    assert saved("F1.xlsx") == {"A1": 2.5, "A2": 10, "A3": 25, "A4": "F1"}
    assert saved("_F2.xlsx") == {"A2": 10, "A3": 0, "A4": "../F2"}


def test_a_bad_row_does_not_stop_the_others(cases):
    outcome = cases("mark,width\nF1,2,5\nF2,3\n", "-o", "out.xlsx", "--json")
    assert (outcome.status, "cases.csv, row 2" in outcome.err) == (2, True)
    assert [book["output"] for book in json.loads(outcome.out)["workbooks"]] == ["out-2.xlsx"]


def test_cases_that_would_lose_something_are_refused(cases, folder):
    assert "would both be" in cases("mark,width\nF1,2\nf1,3\n", "-o", "{mark}.xlsx").err
    assert "both an argument and a column" in cases("mark,width\nF1,2\n", "width=3", "-o", "a.xlsx").err
    assert "has no column" in cases("mark,width\nF1,2\n", "-o", "{name}.xlsx").err
    assert "one of the inputs" in cases("mark,width\nbook,2\n", "-o", "{mark}.xlsx").err
    assert [file.name for file in folder.glob("*.xlsx")] == ["book.xlsx"]
