"""Our VBA, held to the language's rules and run in pyOpenVBA's interpreter against xlwings' server."""

import re

import pytest
from pyopenvba.apps.excel import ExcelApplication
from pyopenvba.interpreter import (
    EMPTY,
    NOTHING,
    VBAArray,
    VBAErrorValue,
    VBAObject,
    VBARuntimeError,
    method,
    parse_module,
)

from excel_addin.excel import vba
from excel_addin.functions import Function, Parameter, functions
from tests.excel_addin.samples import LAYERS
from tests.excel_addin.windows import MODULE, call_udf, error_cell

PUBLISHED = pytest.approx(162.82, abs=0.005)
FAILED, NOT_APPLICABLE = VBAErrorValue(2015), VBAErrorValue(2042)
WIDEST = Function(
    "GEO_WIDEST",
    "γ" * 400,
    "geocore",
    tuple(Parameter(f"a_long_name_of_an_input_number_{at}", 'a "quoted" φ ' * 40) for at in range(60)),
)
XLWINGS = """
Public Bridge As Object
Public Starts As Long
Function XLPy()
    Starts = Starts + 1
    If Bridge Is Nothing Then Err.Raise 1000, , "No DLL."
    Set XLPy = Bridge
End Function
Sub Connect(server)
    Set Bridge = server
End Sub
"""


class Server(VBAObject):
    """Stands for COM: turns VBA's values into those that pywin32 gives xlwings, and back."""

    def __init__(self, on_windows):
        self.on_windows, self.dead_calls = on_windows, 0

    @method
    def CallUDF(self, module, name, arguments):
        assert module == MODULE
        if self.dead_calls:
            self.dead_calls -= 1
            raise VBARuntimeError(462, "The remote server machine does not exist.")
        answer = self.on_windows(call_udf, name, to_python(arguments))
        if not isinstance(answer, list):
            return answer
        if not isinstance(answer[0], list):
            return VBAArray([(0, len(answer) - 1)], items=answer)
        items = [cell for column in zip(*answer, strict=True) for cell in column]
        return VBAArray([(0, len(answer) - 1), (0, len(answer[0]) - 1)], items=items)


def to_python(value):
    if isinstance(value, VBAArray):
        items, height = tuple(map(to_python, value.items)), value.bounds[0][1] - value.bounds[0][0] + 1
        return items if value.dimensions == 1 else tuple(items[row::height] for row in range(height))
    if isinstance(value, VBAErrorValue):
        return error_cell(value.number)
    return None if value is EMPTY else value if isinstance(value, str | bool) else float(value)


@pytest.fixture
def excel(on_windows):
    wanted = ["GEO_DESIGN_RESISTANCE", "GEO_SETTLEMENT", "GEO_HELP"]
    application = ExcelApplication()
    application.add_workbook()
    application.add_module(XLWINGS, name="xlwings")
    application.add_module(vba.module_source([functions()[name] for name in wanted]))
    application.server = Server(on_windows)
    application.run("Connect", application.server)
    return application


def test_names_and_lines_keep_to_vbas_rules():
    listed = [*functions().values(), WIDEST]
    source = vba.module_source(listed)
    assert source.isascii() and "\n" not in source.replace("\r\n", "")
    assert max(map(len, source.splitlines())) <= 1023
    assert max(statement.count("\r\n") for statement in re.split(r"(?<! _)\r\n", source)) <= 24
    procedures = [procedure.name.casefold() for procedure in parse_module(source).procedures]
    assert len(procedures) == len(set(procedures))
    for function in listed:
        names = [function.name, *(vba.argument_name(each.name) for each in function.parameters)]
        assert len(function.parameters) <= 60
        assert all(re.fullmatch(r"[A-Za-z]\w{0,254}", name, re.ASCII) for name in names), names
        assert len({name.casefold() for name in names}) == len(names), names
        optional = [not each.required for each in function.parameters]
        assert optional == sorted(optional)


@pytest.mark.parametrize("word", ["type", "end", "to", "single", "currency", "scale", "circle", "caller"])
def test_a_reserved_word_is_not_an_argument(word):
    function = Function("GEO_X", "", "geocore", (Parameter(word, "", required=True),))
    assert f"Public Function GEO_X({word}_)" in vba.module_source([function])


@pytest.mark.parametrize(
    "text", ["", 'a" & Shell("x") & "', "C:\\Інженер 🙂\\python.exe", "two\r\nlines", "γ²" * 200]
)
def test_any_text_stays_text(text):
    application = ExcelApplication()
    application.add_module(
        "\n".join(["Function Said()", "Dim t", *vba.assignment("t", text), "Said = t", "End Function"])
    )
    assert application.run("Said").encode("utf-16", "surrogatepass") == text.encode("utf-16")


def test_help_is_cut_to_the_wizards_limit():
    assert vba.clipped("word " * 100).endswith("word...") and len(vba.clipped("word " * 100)) <= 255
    assert len(vba.clipped("x" * 300)) == 255


def test_values_skipped_arguments_and_selectors(excel):
    assert excel.evaluate('GEO_DESIGN_RESISTANCE(1, 1.2, 30, 4, 17.1, 16.6, , , , , "snip")') == PUBLISHED
    assert excel.evaluate('GEO_DESIGN_RESISTANCE(1, 1.2, 30, 4, 17.1, "m_q")') == 5.59
    assert excel.evaluate("GEO_HELP()")[0] == ["Function", "Arguments", "Meaning"]


def test_a_failure_is_a_true_error_value_in_a_cell_a_row_or_a_column(excel):
    for address, value in {"A1": 1, "A3": -1, "B1": -1}.items():
        excel.sheet().set_value(address, value)
    excel.sheet().set_value("A4", "=NA()")

    def resistance(width, output=""):
        return excel.evaluate(f'GEO_DESIGN_RESISTANCE(Range("{width}"), 1.2, 30, 4, 17.1, 16.6, "{output}")')

    assert resistance("A2") == resistance("A3") == resistance("A1,A3") == FAILED
    assert resistance("A1", "passed") == NOT_APPLICABLE
    assert resistance("A1:A4") == [[PUBLISHED], [FAILED], [FAILED], [FAILED]]
    assert resistance("A1:B1") == [PUBLISHED, FAILED]
    assert "out of range" in resistance("A3", "error")
    assert "#N/A" in resistance("A4", "error")
    assert "one rectangle" in resistance("A1,A3", "error")


def test_a_table_goes_in_and_comes_out(excel):
    for row, cells in enumerate(LAYERS, 1):
        for column, cell in zip("ABC", cells, strict=True):
            excel.sheet().set_value(f"{column}{row}", cell)
    assert excel.evaluate('GEO_SETTLEMENT(Range("A1:C9"), 2, 2, 300, "sublayers")')[0][1] == "top, m"


def test_python_starts_once_and_again_if_it_was_closed(excel):
    for dead_calls, starts in [(0, 1), (0, 1), (1, 2)]:
        excel.server.dead_calls = dead_calls
        assert excel.evaluate("GEO_DESIGN_RESISTANCE(1, 1.2, 30, 4, 17.1, 16.6)") == PUBLISHED
        assert excel.evaluate("Starts") == starts


def test_a_python_that_does_not_start_is_tried_once_and_named(excel):
    excel.run("Connect", NOTHING)
    assert excel.evaluate("GEO_DESIGN_RESISTANCE(1, 1.2, 30, 4, 17.1)") == FAILED
    assert "addin doctor. No DLL." in excel.evaluate('GEO_DESIGN_RESISTANCE(1, 1.2, 30, 4, 17.1, "error")')
    assert excel.evaluate("Starts") == 1
