import datetime

import pytest

from geocore import InputError, grain_size
from geocore.soils.grading import parse_sizes

SIEVES = [2, 0.5, 0.25, 0.1]
RANGES = [">2", "2-0.5", "0.5-0.25", "0.25-0.1", "<0.1"]
SHARES = [5, 20, 32, 28, 15]
LAYOUTS = {
    "passing": {"size": SIEVES, "passing": [95, 75, 43, 15]},
    "passing, as fractions": {"size": SIEVES, "passing": [0.95, 0.75, 0.43, 0.15]},
    "passing, finest first": {"Sieve, mm": SIEVES[::-1], "Passing, %": [15, 43, 75, 95]},
    "microns": {"size, um": [2000, 500, 250, 100], "% finer": [95, 75, 43, 15]},
    "coarser": {"size": SIEVES, "coarser": [5, 25, 57, 85]},
    "retained, cumulative": {"size": SIEVES, "retained": [5, 25, 57, 85]},
    "retained, with a pan": {"size": [*SIEVES, "pan"], "retained": SHARES},
    "retained, with no pan": {"size": SIEVES, "retained": SHARES[:4]},
    "grams": {"size": [*SIEVES, 0], "mass, g": [3 * share for share in SHARES]},
    "ranges": {"fraction": RANGES, "percent": SHARES},
    "ranges under a per cent sign": [["size", "%"], *zip(RANGES, SHARES, strict=True)],
    "ranges with no header": list(zip(RANGES, SHARES, strict=True)),
    "across": dict(zip(RANGES, SHARES, strict=True)),
    "across, as fractions": dict(zip(RANGES, [0.05, 0.2, 0.32, 0.28, 0.15], strict=True)),
    "across, with labels": [["Фракция, мм", *RANGES], ["Содержание, %", *SHARES]],
    "across, coarser than": {">2": 5, ">0.5": 25, ">0.25": 57, ">0.1": 85},
    "across, finer than": {"<2": 95, "<0.5": 75, "<0.25": 43, "<0.1": 15},
    "bare sieves, falling": {2: 95, 0.5: 75, 0.25: 43, 0.1: 15},
    "bare sieves, rising": {2: 5, 0.5: 25, 0.25: 57, 0.1: 85},
    "Russian text": "Фракция, мм;Содержание, %\n>10;-\nболее 2;5\n2–0,5;20\n0,5–0,25;32,0\n0,25–0,1;28\nменее 0,1;15\n",
}


@pytest.mark.parametrize("grading", LAYOUTS.values(), ids=list(LAYOUTS))
def test_every_layout_gives_the_same_curve(grading):
    result = grain_size(grading)
    assert result.curve.columns == {"size": SIEVES, "passing": [95, 75, 43, 15]}
    assert result.soil_type == "medium_sand"


@pytest.mark.parametrize(
    ("grading", "message"),
    [
        ({2: 5, 0.5: 15, 0.25: 30, 0.1: 50}, "more than one way"),
        ({">2": 50, "2-0.5": 40, "<0.5": 30}, "add up to 120%"),
        ({">2": 10, "2-0.5": 40, "<0.5": 30}, "add up to 80%"),
        ({">2": 10, "2-0.25": 40, "0.5-0.1": 50}, "overlap"),
        ({"size": [2, 0.5], "passing": [60, 70]}, "not cumulative"),
        ({"size": [2, 2], "passing": [60, 60]}, "twice"),
        ({"size": [2, "sand", 0.1], "passing": [90, 50, 10]}, "'sand' is not a size"),
        ({"size": ["2-0.5", "0.5-0.1"], "passing": [90, 50]}, "single sieve"),
    ],
)
def test_a_grading_in_doubt_is_refused(grading, message):
    with pytest.raises(InputError, match=message):
        grain_size(grading)


def test_a_share_between_sieves_is_logarithmic_and_flagged_if_the_name_rests_on_it():
    result = grain_size({"size": [2, 1, 0.25, 0.1], "passing": [100, 80, 10, 0]})
    assert result.soil_type == "coarse_sand"  # 0.5 mm is midway, where 45% passes
    assert "interpolated at 0.5 mm" in result.warnings[0]
    assert result.d50 == pytest.approx(0.25 * 4 ** (40 / 70))


@pytest.mark.parametrize(("d60", "expected"), [(0.3, "uniform"), (0.3001, "non_uniform")])
def test_uniformity_limit(d60, expected):
    assert grain_size({"size": [2, d60, 0.1], "passing": [100, 60, 10]}).uniformity == expected


@pytest.mark.parametrize(
    "cell", [datetime.datetime(2024, 5, 10), datetime.date(2024, 10, 5), "10.май", "10-May"]
)
def test_a_range_that_a_spreadsheet_turned_into_a_date(cell):
    assert parse_sizes(cell) == (5, 10)
