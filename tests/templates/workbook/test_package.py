"""Nothing else in a user's workbook changes."""

import io

import pytest
from lxml import etree
from matplotlib.image import imsave

from tests.libreoffice import LibreOffice
from tests.workbooks import new_book, parts, put, saved

SHEET = "xl/worksheets/sheet1.xml"


def engineers_book(path):
    picture = io.BytesIO()
    imsave(picture, [[0, 1], [1, 0]], format="png")
    with new_book(path) as book:
        sheet = book.add_worksheet("Расчёт")
        put(sheet, {"A2": 2, "A3": 3, "B1": "=GEO_DESIGN_RESISTANCE(width,1.2,30,4,17)", "B2": "=A2*2"})
        sheet.write("A1", 1, book.add_format({"bg_color": "yellow", "num_format": "0.00"}))
        book.define_name("width", "=Расчёт!$A$1")
        sheet.write_dynamic_array_formula("C1:C3", "=A1:A3*2")
        chart = book.add_chart({"type": "scatter"})
        chart.add_series({"categories": "=Расчёт!$A$1:$A$3", "values": "=Расчёт!$C$1:$C$3"})
        sheet.insert_chart("E1", chart)
        sheet.insert_image("E20", "logo.png", {"image_data": picture})
        sheet.set_header("&L&G", {"image_left": "logo.png", "image_data_left": picture})
        sheet.insert_textbox("A20", "Checked by")
        sheet.write_comment("A1", "From the drawing")
        sheet.add_sparkline("D1", {"range": "A1:A3"})
        sheet.conditional_format("A1:A3", {"type": "data_bar", "data_bar_2010": True})
        sheet.data_validation("A1", {"validate": "decimal", "criteria": ">", "value": 0})
        sheet.merge_range("A10:C10", "Notes", book.add_format({"italic": True}))
        sheet.protect()
        put(book.add_worksheet("Notes"), {"A1": "Nothing to compute"}).add_table("A3:B5")
        if path.suffix.endswith("m"):
            book.add_vba_project(io.BytesIO(b"\xd0\xcf\x11\xe0 the firm's macros"), is_stream=True)
    return path


def without_values(xml, addresses):
    root = etree.fromstring(xml)
    for cell in root.iter("{*}c"):
        if cell.get("r") in addresses:
            cell.attrib.pop("t", "")
            cell[:] = cell.findall("{*}f")
    return etree.tostring(root, method="c14n")


@pytest.mark.parametrize("suffix", [".xlsx", ".xlsm"])
def test_only_the_values_of_filled_and_computed_cells_change(cli, tmp_path, suffix):
    book, out = engineers_book(tmp_path / f"book{suffix}"), tmp_path / f"out{suffix}"
    assert cli("fill", book, "width=2.4", "-o", out).status == 0
    before, after = parts(book), parts(out)
    kinds = ["charts/", "media/", "drawings/drawing", "comments", "metadata", "tables/"]
    assert all(any(kind in name for name in before) for kind in kinds + ["vbaProject"] * (suffix == ".xlsm"))
    assert list(after) == list(before)
    assert [name for name in before if before[name] != after[name]] == [SHEET]
    changed = {"A1", "B1", "B2", "C1", "C2", "C3"}
    assert without_values(after[SHEET], changed) == without_values(before[SHEET], changed)
    assert [saved(out)[address] for address in ("A1", "B2", "C1", "C3")] == [2.4, 4, 4.8, 6]


def test_a_fresh_workbook_is_saved_as_it_was(cli, tmp_path):
    cli("recalc", engineers_book(tmp_path / "book.xlsx"), "-o", tmp_path / "once.xlsx")
    cli("recalc", tmp_path / "once.xlsx", "-o", tmp_path / "twice.xlsx")
    assert parts(tmp_path / "twice.xlsx") == parts(tmp_path / "once.xlsx")


def test_a_spreadsheet_with_no_addin_shows_the_values(cli, tmp_path):
    out = tmp_path / "out.xlsx"
    cli("fill", engineers_book(tmp_path / "book.xlsx"), "width=2.4", "Расчёт!A7==1+1", "--values", "-o", out)
    shown = saved(LibreOffice(tmp_path / "office").recalculate(out))
    assert (shown["B1"], shown["A7"]) == (pytest.approx(saved(out)["B1"]), "=1+1")


def test_the_output_keeps_a_name_that_excel_will_open(cli, tmp_path):
    book = engineers_book(tmp_path / "book.xlsm")
    assert "must end in .xlsm" in cli("recalc", book, "-o", tmp_path / "out.xlsx").err
    cli("recalc", book, "-o", tmp_path / "form.xltm")
    assert b"template.macroEnabled" in parts(tmp_path / "form.xltm")["[Content_Types].xml"]
    cli("recalc", tmp_path / "form.xltm", "-o", tmp_path / "out.xlsm")
    assert b"sheet.macroEnabled" in parts(tmp_path / "out.xlsm")["[Content_Types].xml"]
