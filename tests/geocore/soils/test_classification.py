import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from geocore import InputError, classify_soil
from geocore.foundations.working_conditions import SOIL
from geocore.soils.inputs import SOIL_TYPE
from tests.working import assert_working_holds

STEP = 1e-6


def classify(*args, **inputs):
    result = classify_soil(*args, **inputs)
    assert_working_holds(result)
    return result


def clayey(plasticity, liquidity=0.4, plastic_limit=0.18, **more):
    water = plastic_limit + liquidity * plasticity
    return classify(1.6, 2.7, water, plastic_limit + plasticity, plastic_limit, **more)


def coarser(*shares, sizes=(2, 0.5, 0.25, 0.1)):
    return {"size": list(sizes), "coarser": [f"{share:.7f}%" for share in shares]}


def sand(grading, void_ratio=0.65, saturation=0.6, **more):
    water = saturation * void_ratio / 2.65
    return classify(2.65 * (1 + water) / (1 + void_ratio), 2.65, water, grading=grading, **more)


SANDS = {
    "gravelly_sand": coarser(30, 60, 80, 90),
    "coarse_sand": coarser(5, 60, 80, 90),
    "medium_sand": coarser(5, 30, 60, 90),
    "fine_sand": coarser(0, 10, 30, 90),
    "silty_sand": coarser(0, 10, 30, 60),
}


@pytest.mark.parametrize("plastic_limit", [0.1, 0.13, 0.18, 0.21, 0.29])
@pytest.mark.parametrize(
    ("limit", "below", "at", "above"),
    [
        (0.01, "non-plastic soil", "sandy loam", "sandy loam"),
        (0.07, "sandy loam", "sandy loam", "loam, light"),
        (0.12, "loam, light", "loam, light", "loam, heavy"),
        (0.17, "loam, heavy", "loam, heavy", "clay, light"),
        (0.27, "clay, light", "clay, light", "clay, heavy"),
    ],
)
def test_plasticity_limits(limit, below, at, above, plastic_limit):
    for shift, expected in ((-STEP, below), (0, at), (STEP, above)):
        assert clayey(limit + shift, plastic_limit=plastic_limit).name.startswith(expected)


LOAM_STATES = [
    (0, "hard", "semi_hard", "semi_hard"),
    (0.25, "semi_hard", "semi_hard", "stiff_plastic"),
    (0.5, "stiff_plastic", "stiff_plastic", "soft_plastic"),
    (0.75, "soft_plastic", "soft_plastic", "liquid_plastic"),
    (1, "liquid_plastic", "liquid_plastic", "liquid"),
]


@pytest.mark.parametrize(
    ("plasticity", "limit", "below", "at", "above"),
    [
        *((plasticity, *row) for plasticity in (0.08, 0.1, 0.14, 0.2, 0.3) for row in LOAM_STATES),
        (0.05, 0, "hard", "plastic", "plastic"),
        (0.05, 1, "plastic", "plastic", "liquid"),
    ],
)
def test_consistency_limits(plasticity, limit, below, at, above):
    assert [clayey(plasticity, limit + shift).consistency for shift in (-STEP, 0, STEP)] == [below, at, above]


def test_every_sheet_in_whole_per_cent_agrees_with_integer_arithmetic():
    grid = np.array(
        [(p + d, p + i, p) for p in range(10, 26) for i in range(8, 30) for d in range(-2, i + 2)]
    )
    water, liquid, plastic = grid.T
    result = classify_soil(1.5, 2.7, water / 100, liquid / 100, plastic / 100)
    excess, index = water - plastic, liquid - plastic
    band = (excess >= 0).astype(int) + sum(4 * excess > quarter * index for quarter in (1, 2, 3, 4))
    states = np.array(["hard", "semi_hard", "stiff_plastic", "soft_plastic", "liquid_plastic", "liquid"])
    assert result.consistency.tolist() == states[band].tolist()
    assert result.soil_type.tolist() == np.where(index > 17, "clay", "loam").tolist()


@pytest.mark.parametrize(
    ("shares", "sieve", "below", "at", "above"),
    [
        ((50, 70, 80, 90), 0, "gravelly_sand", "gravelly_sand", "coarse_soil"),
        ((25, 40, 45, 90), 0, "fine_sand", "fine_sand", "gravelly_sand"),
        ((5, 50, 70, 90), 1, "medium_sand", "medium_sand", "coarse_sand"),
        ((5, 20, 50, 90), 2, "fine_sand", "fine_sand", "medium_sand"),
        ((5, 20, 40, 75), 3, "silty_sand", "fine_sand", "fine_sand"),
    ],
)
def test_grading_limits(shares, sieve, below, at, above):
    def shifted(shift):
        return coarser(*(share + shift * (index == sieve) for index, share in enumerate(shares)))

    assert [sand(shifted(shift)).soil_type for shift in (-STEP, 0, STEP)] == [below, at, above]


def test_fractions_that_add_up_to_a_limit_do_not_cross_it():
    for parts in ((0.07, 0.14, 0.29), (0.1, 0.2, 0.2), (0.14, 0.28, 0.08)):
        grading = dict(
            zip((">2", "2-0.5", "0.5-0.25", "0.25-0.1", "<0.1"), (*parts, 0.25, 0.25), strict=True)
        )
        assert sand(grading).soil_type == "fine_sand"


@pytest.mark.parametrize(
    ("shares", "expected"),
    [
        ((50, 70, 80), "pebble_soil"),
        ((50 + STEP, 70, 80), "boulder_soil"),
        ((0, 50, 80), "gravel_soil"),
        ((0, 50 + STEP, 80), "pebble_soil"),
    ],
)
def test_coarse_soil_limits(shares, expected):
    assert sand(coarser(*shares, sizes=(200, 10, 2))).soil_type == expected


@pytest.mark.parametrize(
    ("soil", "dense", "medium"),
    [
        ("gravelly_sand", 0.55, 0.7),
        ("coarse_sand", 0.55, 0.7),
        ("medium_sand", 0.55, 0.7),
        ("fine_sand", 0.6, 0.75),
        ("silty_sand", 0.6, 0.8),
    ],
)
def test_packing_limits(soil, dense, medium):
    results = [sand(SANDS[soil], ratio) for ratio in (dense, dense + STEP, medium, medium + STEP)]
    assert {result.soil_type for result in results} == {soil}
    assert [result.packing for result in results] == ["dense", "medium_dense", "medium_dense", "loose"]


def test_moisture_limits():
    classes = [
        sand(SANDS["fine_sand"], saturation=value).moisture for value in (0.5, 0.5 + STEP, 0.8, 0.8 + STEP)
    ]
    assert classes == ["slightly_moist", "moist", "moist", "saturated"]


@pytest.mark.parametrize(("plasticity", "limit"), [(0.05, 50), (0.1, 40), (0.15, 40), (0.2, 40)])
def test_sand_share_limits(plasticity, limit):
    names = [
        clayey(plasticity, grading=coarser(3.3, 3.3 + limit + shift, sizes=(2, 0.05))).name
        for shift in (-STEP, 0)
    ]
    assert ", silty" in names[0] and ", sandy" in names[1]


def test_heavy_clay_is_not_divided_by_sand_share():
    assert clayey(0.3, grading=coarser(0, 45, sizes=(2, 0.05))).name == "clay, heavy, stiff-plastic"


@pytest.mark.parametrize(
    ("gravel", "words"),
    [(15 - STEP, ""), (15, "with gravel, "), (25, "with gravel, "), (25 + STEP, "gravelly, ")],
)
def test_inclusion_limits(gravel, words):
    name = clayey(0.1, grading=coarser(gravel, 50, sizes=(2, 0.05))).name
    assert name == f"loam, light, silty, {words}stiff-plastic"


def test_filler_limits():
    def gravel(share):
        return coarser(0, 100 - share, sizes=(10, 2))

    assert ["filler" in sand(gravel(share)).name for share in (40, 40 + STEP)] == [False, True]
    assert [clayey(0.1, grading=gravel(share)).consistency for share in (30, 30 + STEP)] == [
        None,
        "stiff_plastic",
    ]


@pytest.mark.parametrize(
    ("result", "names"),
    [
        (
            lambda: clayey(0.05, grading=coarser(0, 60, sizes=(2, 0.05))),
            ("sandy loam, sandy, plastic", "супесь песчанистая пластичная", "супісок піщанистий пластичний"),
        ),
        (
            lambda: clayey(0.2, 0.1, grading=coarser(0, 20, sizes=(2, 0.05))),
            (
                "clay, light, silty, semi-hard",
                "глина лёгкая пылеватая полутвёрдая",
                "глина легка пилувата напівтверда",
            ),
        ),
        (
            lambda: clayey(0.3, 1.1, organic_content=0.2),
            (
                "clay, heavy, liquid, slightly peaty",
                "глина тяжёлая текучая слабозаторфованная",
                "глина важка текуча слабозаторфована",
            ),
        ),
        (
            lambda: clayey(0.15, 0.6),
            (
                "loam, heavy, soft-plastic",
                "суглинок тяжёлый мягкопластичный",
                "суглинок важкий м'якопластичний",
            ),
        ),
        (
            lambda: sand(SANDS["medium_sand"]),
            (
                "medium sand, medium dense, moist",
                "песок средней крупности средней плотности влажный",
                "пісок середньої крупності середньої щільності вологий",
            ),
        ),
        (
            lambda: clayey(0.1, grading=coarser(0, 60, sizes=(10, 2))),
            (
                "gravel soil, with stiff-plastic loam filler, moist",
                "гравийный грунт с суглинистым заполнителем тугопластичной консистенции влажный",
                "гравійний ґрунт із суглинистим заповнювачем тугопластичної консистенції вологий",
            ),
        ),
    ],
)
def test_names_agree_in_gender(result, names):
    soil = result()
    assert (soil.name, soil.name_ru, soil.name_uk) == names
    assert soil.to_dict(language="uk")["results"]["name"] == names[2]


def test_every_mineral_soil_type_is_known_to_the_foundation_calculations():
    assert all(SOIL.read(key, "soil") for key in SOIL_TYPE.options if key != "peat")


def test_too_few_data_give_what_can_be_said_and_the_reason():
    result = classify(2.0, 2.68, 0.24)
    assert (result.soil_type, round(result.void_ratio, 3)) == (None, 0.662)
    assert "limits, or a grading" in result.warnings[0]
    assert "coarser than 0.1 mm" in sand(coarser(0, 10, 30, sizes=(2, 0.5, 0.25))).warnings[0]


def test_a_fine_soil_without_limits_is_not_called_a_sand():
    result = sand(coarser(0, 2, 5, 10, 20, sizes=(2, 0.5, 0.25, 0.1, 0.05)))
    assert result.soil_type is None and "80% is silt and clay" in result.warnings[0]


def test_mud_and_peat():
    assert "mud" in classify(1.6, 2.7, 0.62, 0.5, 0.25).warnings[0]
    assert classify(1.02, 1.6, 5, organic_content=0.8).soil_type == "peat"


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ((1850, 2.68, 0.15), "kg/m3"),
        ((1.85, 2.68, 15), "23%"),
        ((2.68, 1.85, 0.15), "swapped"),
        ((1.9, 2.7, 0.2, 0.18, 0.28), "swapped"),
        ((1.9, 2.7, 0.2, 0.28), "both"),
        ((1.9, 2.7, 0.2, 28, 18), "'28 %'"),
    ],
)
def test_slips_are_refused(inputs, message):
    with pytest.raises(InputError, match=message):
        classify_soil(*inputs)


samples = st.tuples(
    st.integers(130, 165), st.integers(5, 50), st.integers(0, 30), st.integers(10, 25), st.integers(0, 55)
)


@given(st.lists(samples, min_size=2, max_size=25))
def test_an_array_equals_its_cases(rows):
    cases = [
        (rho / 100, 2.7, w / 100, (wp + ip) / 100, wp / 100, None, ir / 100) for rho, w, ip, wp, ir in rows
    ]
    many = classify_soil(
        *(None if column[0] is None else list(column) for column in zip(*cases, strict=True))
    )
    singles = [classify_soil(*case) for case in cases]
    for field in classify_soil.values:
        assert getattr(many, field).tolist() == pytest.approx([getattr(one, field) for one in singles])


@pytest.mark.parametrize(
    ("grading", "doubt"),
    [
        (
            {">2": 0, "2-0.5": 1, "0.5-0.25": 2, "0.25-0.1": 2, "<0.1": 95},
            "95% passes the finest sieve, 0.1 mm",
        ),
        ([["size", "passing"], [2, 100], [0.1, 96], [0.063, 92]], "92% passes the finest sieve, 0.063 mm"),
        ({">10": 30, "10-2": 25, "2-0.05": 9, "<0.05": 36}, "80% of it is silt and clay"),
        ({">10": 30, "10-2": 35, "2-0.05": 7, "<0.05": 28}, "80% of it is silt and clay"),
    ],
)
def test_fines_of_unknown_plasticity_do_not_pass_for_sand_without_a_word(grading, doubt):
    assert any(doubt in warning for warning in sand(grading).warnings)
    assert not classify_soil(1.98, 2.66, 0.26, liquid_limit=0.2, plastic_limit=0.2, grading=grading).warnings


def test_peat_as_dense_as_a_loam_is_doubted():
    assert "in per cent" in classify_soil(1.98, 2.7, 0.22, organic_content=0.8).warnings[0]
    assert not classify_soil(1.05, 1.55, 1.4, organic_content=0.8).warnings
