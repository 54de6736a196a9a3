import pytest

from excel_addin.formulas import Reference, formula
from geocore import InputError, design_resistance, point_load_stress, settlement
from tests.excel_addin.samples import LAYERS

FOOTING = {"layers": LAYERS[:2], "width": "240 cm", "depth": 2, "pressure": 300}


def test_values_are_written_in_the_declared_units_and_gaps_as_empty_text():
    assert formula(settlement, FOOTING | {"length": None, "code": "СНиП"}, "working") == (
        '=GEO_SETTLEMENT({"thickness","unit_weight","modulus";3,18,12},2.4,2,300,"","","snip","working")'
    )


def test_the_separators_of_a_russian_excel():
    assert formula(settlement, FOOTING, language="ru") == (
        '=GEO_SETTLEMENT({"thickness";"unit_weight";"modulus":3;18;12};2,4;2;300)'
    )


def test_references_arrays_and_small_numbers():
    inputs = {"load": Reference("'Loads 1'!$B$2"), "depth": [1, 2.5], "distance": 1e-7}
    assert formula(point_load_stress, inputs) == "=GEO_POINT_LOAD_STRESS('Loads 1'!$B$2,{1;2.5},1E-07)"


def test_users_text_stays_text():
    layers = [{"thickness": 3, "unit_weight": 18, "name": 'clay"&A1&"'}]
    assert '"clay""&A1&"""}' in formula(settlement, FOOTING | {"layers": layers})


@pytest.mark.parametrize(
    ("changes", "output", "message"),
    [
        ({"width": -1}, "", "out of range"),
        ({"width": None}, "", "needs width"),
        ({}, "sublayer", "Did you mean sublayers"),
        ({"layers": [LAYERS[0], *[LAYERS[1]] * 2000]}, "", "Put the tables in cells"),
        ({"layers": [{"thickness": 3, "unit_weight": 18, "name": "x" * 256}]}, "", "255 characters"),
    ],
)
def test_a_formula_that_would_not_work_is_refused(changes, output, message):
    with pytest.raises(InputError, match=message):
        formula(settlement, FOOTING | changes, output)


def test_inputs_past_the_limit_of_vba_go_by_name(monkeypatch):
    monkeypatch.setattr("excel_addin.formulas.MOST_INPUTS", 4)
    inputs = dict(zip(design_resistance.inputs, [1, 2, 30, 4, 17], strict=False))
    assert formula(design_resistance, inputs, "m_q") == (
        '=GEO_CALC("design_resistance","width",1,"depth",2,"friction_angle",30,"cohesion",4,"unit_weight",17,"m_q")'
    )
