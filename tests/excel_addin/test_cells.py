import datetime
from dataclasses import dataclass
from typing import Annotated

import pytest
from hypothesis import given
from hypothesis import strategies as st

import geocore
from excel_addin import cells, selectors
from excel_addin.cells import CellError, call
from excel_addin.formulas import formula
from excel_addin.functions import function_name
from geocore.base import Check, Choice, Number, Real, Result, Text, Topic, calculation
from tests.excel_addin.samples import FOOTING, LAYERS, NAMES, SAND, all_fields, first_case, positional

R, S = "GEO_DESIGN_RESISTANCE", "GEO_SETTLEMENT"


def reason(rows):
    [[cell]] = rows
    assert cell.code == "#VALUE!"
    return cell.reason


@pytest.mark.parametrize("name", NAMES)
def test_every_output_of_every_function_is_a_rectangle_of_cell_values(name):
    inputs, result = first_case(name)
    arguments, declared = positional(name, inputs), result.call.calculation
    assert [row[1] for row in call(function_name(name), [*arguments, "all"])] == all_fields(result)
    whole = [word for word in selectors.selectors(declared) if "." not in word]
    for word in ["", *whole, "all:ru", "working:uk", "checks.limit"]:
        rows = call(function_name(name), [*arguments, word])
        assert len({len(row) for row in rows}) == 1, word
        for cell in (cell for row in rows for cell in row):
            assert type(cell) in (float, int, bool, str) or cell.code == "#N/A", (word, cell)


@pytest.mark.parametrize("name", NAMES)
def test_a_range_gives_what_its_cells_give_alone(name):
    inputs, result = first_case(name)
    single = [key for key, value in inputs.items() if not isinstance(value, list)]
    if single:
        inputs = inputs | {single[0]: [[inputs[single[0]]], ["#REF!"], [inputs[single[0]]]]}
        _, first, bad, last = call(function_name(name), [*positional(name, inputs), "all"])
        assert first == last == pytest.approx(all_fields(result), rel=1e-9)
        assert "#REF!" in bad[0].reason
    else:
        assert "a single cell" in reason(call(function_name(name), [1.0] * len(inputs)))


def test_the_published_value():
    assert call(R, SAND) == [[pytest.approx(162.82, abs=0.005)]]
    assert call(R.lower(), ["100 см", "1,2", "30°", "0,004 МПа", 17.1, 16.6]) == call(R, SAND)


@pytest.mark.parametrize("gap", range(len(geocore.design_resistance.inputs) - 4))
def test_the_selector_works_in_any_place_after_the_required_inputs(gap):
    assert call(R, [*SAND[:5], *[None] * gap, " M_q "]) == [[5.59]]


def test_blanks_after_the_selector_do_not_count():
    assert call(R, [*SAND, "m_q", None, "", [[None]]]) == [[5.59]]


@pytest.mark.parametrize("blank", [None, "", " ", [[None]]])
def test_a_blank_is_the_default_or_an_error_and_never_zero(blank):
    assert call(S, [*FOOTING, 3.0, blank, "snip"])[0][0] == pytest.approx(
        geocore.settlement(*FOOTING, length=3, code="snip").settlement
    )
    assert "needs cohesion" in reason(call(R, [1.0, 1.2, 30.0, blank, 17.0]))


@pytest.mark.parametrize("error", ["#N/A", "#DIV/0!", "#SPILL!"])
def test_an_error_cell_is_refused_wherever_it_stands(error):
    assert error in reason(call(R, [1.0, 1.2, 30.0, error, 17.0]))
    assert error in reason(call(S, [*FOOTING, None, error]))
    assert error in reason(call(S, [*FOOTING, None, None, error]))
    assert error in reason(call(S, [error, *FOOTING[1:]]))
    assert f"row 3: modulus is the spreadsheet error {error}" in reason(
        call(S, [[*LAYERS[:2], [20.0, 19.0, error]], *FOOTING[1:]])
    )


def test_a_bad_row_has_its_own_error_and_reason():
    widths = [[1.0], [None], [-1.0], [True], [datetime.date(2024, 5, 1)], ["100 cm"]]
    values, reasons = call(R, [widths, *SAND[1:]]), call(R, [widths, *SAND[1:], "error"])
    assert values[0] == values[-1] == call(R, SAND)[0]
    assert reasons[0] == reasons[-1] == [""]
    for at, words in enumerate(["is blank", "out of range", "not a number", "a date"], 1):
        assert words in reasons[at][0]
        assert values[at] == [CellError("#VALUE!", reasons[at][0])]


def test_a_bad_shared_input_fails_every_row():
    assert [row[0].code for row in call(R, [[[1.0], [2.0]], -1.0, *SAND[2:]])] == ["#VALUE!"] * 2


def test_a_range_is_one_call_of_the_function(monkeypatch):
    counted, function = [], geocore.design_resistance.function
    monkeypatch.setattr(geocore.design_resistance, "function", lambda **x: counted.append(1) or function(**x))
    assert len(call(R, [[[1 + at / 100] for at in range(500)], *SAND[1:]])) == 500
    assert counted == [1]


def test_a_search_runs_once_for_all_the_cells_that_ask_about_it(monkeypatch):
    search = geocore.slope_stability
    counted, function = [], search.function
    monkeypatch.setattr(search, "function", lambda **inputs: counted.append(1) or function(**inputs))
    slope = [7.25, 2.0, 18.0, 20.0]
    answers = [call("GEO_SLOPE_STABILITY", [*slope, 1.0, word]) for word in ("", "all", "working", "")]
    assert counted == [1] and answers[0] == answers[-1]
    assert "not a number" in reason(call("GEO_SLOPE_STABILITY", [*slope, True]))
    assert call("GEO_SLOPE_STABILITY", [*slope, 9.0]) > answers[0]


def test_a_column_against_a_row_is_a_grid():
    widths, depths = [1.0, 2.0, 3.0], [1.0, 2.0]
    grid = call(R, [[[width] for width in widths], [depths], *SAND[2:]])
    assert grid == [[call(R, [width, depth, *SAND[2:]])[0][0] for depth in depths] for width in widths]


def test_ranges_of_different_sizes_are_refused():
    assert "width is 3 x 1, depth is 2 x 1" in reason(call(R, [[[1.0]] * 3, [[1.0]] * 2, *SAND[2:]]))


def test_a_row_of_selectors_makes_a_schedule():
    rows = call(R, [[[1.0], [-1.0]], *SAND[1:], [["m_q", "m_c", "error"]]])
    assert rows[0] == [5.59, 7.95, ""]
    assert rows[1][0].reason == rows[1][2]
    assert call(R, [*SAND, [["m_q"], ["m_c"]]]) == [[5.59], [7.95]]
    assert "ask for it alone" in reason(call(R, [*SAND, [["m_q", "working"]]]))
    assert "in a row" in reason(call(R, [[[1.0]] * 3, *SAND[1:], [["m_q"], ["m_c"]]]))


def test_checks_and_verdicts():
    checked = [*SAND, *[None] * 5]
    assert call(R, [*checked, [[100.0], [200.0]], "passed"]) == [[True], [False]]
    assert call(R, [*checked, 200.0, "utilisation"]) == [[pytest.approx(200 / 162.82, rel=1e-4)]]
    table = dict(zip(*call(R, [*checked, 200.0, "checks"]), strict=True))
    assert (table["check"], table["demand"], table["passed"]) == ("Mean pressure", 200, False)
    assert call(R, [*SAND, "passed"])[0][0].code == "#N/A"
    assert call(R, [*checked, [[100.0], [None]], "passed"])[1][0].code == "#N/A"


def test_tables_the_working_and_warnings():
    result = geocore.settlement(*FOOTING)
    header, *rows = call(S, [*FOOTING, "sublayers"])
    assert [row[header.index("settlement, mm")] for row in rows] == result.sublayers["settlement"]
    assert call(S, [*FOOTING, "sublayers.top"]) == [[top] for top in result.sublayers["top"]]
    assert call(S, [*FOOTING, "working.text"]) == [[step.text()] for step in result.working]
    assert call(S, [*FOOTING, "source"]) == [[result.source]]
    assert ["code", "sp22", ""] in call(S, [*FOOTING, "assumed"])
    assert call(S, [*FOOTING, "all:ru"])[0][::2] == ["Осадка", "мм"]
    quiet, loud = call(R, [[[1.0], [400.0]], *SAND[1:], "warnings"])
    assert quiet == [""] and "check its unit" in loud[0]


def test_error_after_another_selector_says_why_that_one_fails():
    two = [LAYERS, [[2.0], [3.0]], 2.0, 300.0]
    assert "one case at a time" in call(S, [*two, "working", "error"])[0][0]
    assert call(S, [*FOOTING, "working", "error"]) == [[""]]
    assert "does not apply" in call(R, [*SAND, "passed", "error"])[0][0]


def test_a_misspelt_selector_is_an_error_with_a_hint():
    assert "Did you mean working?" in reason(call(R, [*SAND, "workin"]))
    assert "Did you mean working?" in call(R, [*SAND, "workin", "error"])[0][0]
    assert "Did you mean working?" in reason(call(R, [*positional("design_resistance", {}), "workin"]))


def test_a_table_is_read_as_users_lay_it_out():
    typed = [
        ["Скважина 3", None, None, None],
        ["Мощность, м", "unit_weight", "E, kPa", None],
        [3.0, "18,0", 12000.0, "a remark"],
        [20.0, 19.0, 20000.0, None],
        [None, None, None, None],
    ]
    assert call(S, [typed, *FOOTING[1:]]) == call(S, FOOTING)


def test_a_changed_table_is_read_again():
    stiffer = [LAYERS[0], [3.0, 18.0, 24.0], [20.0, 19.0, 40.0]]
    assert call(S, FOOTING)[0][0] == pytest.approx(2 * call(S, [stiffer, *FOOTING[1:]])[0][0])


def test_a_cell_never_names_a_file(tmp_path):
    file = tmp_path / "layers.csv"
    file.write_text("thickness,unit_weight,modulus\n20,18,12\n")
    assert "must be a range" in reason(call(S, [str(file), *FOOTING[1:]]))


@dataclass(frozen=True, kw_only=True)
class Pushed(Result):
    pressure: Annotated[Real, Number("Pressure", "p", "kPa")]
    force: Annotated[Real, Number("Force", "F", "kN")]


@calculation(Topic.WALLS, source="")
def pushed(
    size: Annotated[Real, Number("Size", "a", "m", minimum=0)],
    method: Annotated[str, Choice("Method", {"mean": "Mean", "force": "By force"})] = "mean",
    title: Annotated[str, Text("Title")] = "",
) -> Pushed:
    """An option that is also a field."""
    pressure = 1.0 if method == "mean" else 2.0 / size
    return Pushed(pressure=pressure, force=10 * pressure, checks=(Check("Size", "1 <= a", 1.0, size - 1),))


def test_a_choice_keeps_its_option_and_the_selector_goes_one_place_on(monkeypatch):
    monkeypatch.setattr(cells, "find", lambda name: pushed)
    assert call("GEO_PUSHED", [1.0, "force"]) == [[2.0]]
    assert call("GEO_PUSHED", [1.0, "", "force"]) == [[10.0]]
    assert call("GEO_PUSHED", [1.0, "force", "force"]) == [[20.0]]
    assert call("GEO_PUSHED", [1.0, "force", "error"]) == [[""]]
    assert formula(pushed, {"size": 1}, "force") == '=GEO_PUSHED(1,"","force")'
    assert formula(pushed, {"size": 1, "title": "force"}) == '=GEO_PUSHED(1,"","force","pressure")'


def test_no_capacity_is_an_error_value_not_an_infinity(monkeypatch):
    monkeypatch.setattr(cells, "find", lambda name: pushed)
    assert call("GEO_PUSHED", [1.0, "utilisation"])[0][0].code == "#DIV/0!"


def test_a_defect_stays_in_its_cell(monkeypatch):
    monkeypatch.setattr(geocore.design_resistance, "function", lambda **inputs: [][0])
    assert "defect" in reason(call(R, SAND))


CELLS = st.sampled_from(
    [None, "", 0.0, 2.0, -1.0, 1e308, True, "all", "error", "width", "m", "#N/A", "snip", "b"]
)
GRIDS = st.integers(1, 3).flatmap(
    lambda width: st.lists(st.lists(CELLS, min_size=width, max_size=width), min_size=1, max_size=3)
)


@pytest.mark.parametrize("start", [[R], [R, *SAND], [S, *FOOTING], ["GEO_CALC", "settlement"], ["GEO_HELP"]])
@given(st.lists(CELLS | GRIDS, max_size=6))
def test_any_cells_give_values_or_our_own_errors(start, arguments):
    rows = call(start[0], [*start[1:], *arguments])
    assert len({len(row) for row in rows}) == 1
    assert "defect" not in repr(rows)
