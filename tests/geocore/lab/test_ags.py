import sys

import pytest

from geocore import GeocoreError, InputError

KEY = "LOCA_ID,SAMP_TOP,SAMP_REF,SAMP_TYPE,SAMP_ID"
SAND, CLAY = "BH1,1.00,1,B,", "BH1,3.00,2,U,"
CURVE = ("0.063,4", "0.3,40", "0.6,80", "2,99")


def group(name, headings, units, *rows):
    lines = [f"GROUP,{name}", f"HEADING,{headings}", f"UNIT,{units}", *(f"DATA,{row}" for row in rows)]
    return "".join('"' + line.replace(",", '","') + '"\n' for line in lines) + "\n"


def results(name, headings, units, *rows):
    return group(name, f"{KEY},{headings}", f",m,,,,{units}", *rows)


AGS = "".join(
    [
        group("GEOL", "LOCA_ID,GEOL_TOP,GEOL_BASE,GEOL_GEOL,GEOL_LEG", ",m,m,,", "BH1,0,3,ALV,401", "BH1,3,9,GT,201"),
        group("SAMP", KEY, ",m,,,", SAND, "BH1,2.00,9,D,", CLAY),
        results("LNMC", "LNMC_MC", "%", f"{CLAY},27", f"{CLAY},19"),
        results("LLPL", "LLPL_LL,LLPL_PL,LLPL_METH", "%,%,", f"{CLAY},43,23,BS 1377", f"{SAND},20,NP,BS 1377"),
        results("LDEN", "LDEN_BDEN", "kg/m3", f"{CLAY},2000"),
        results("LPDN", "LPDN_PDEN", "Mg/m3", f"{CLAY},#2.75"),
        results("GRAT", "GRAT_SIZE,GRAT_PERP", "mm,%", *(f"{SAND},{point}" for point in CURVE)),
        results("SHBG", "SHBG_PCOH,SHBG_PHI", "kPa,deg", f"{SAND},4,31"),
        results("SHBT", "SHBT_NORM,SHBT_PEAK", "kPa,kPa", f"{SAND},50,35", f"{SAND},100,65", f"{SAND},200,125"),
        results(
            "CONS", "CONS_IVR,CONS_INCF,CONS_INCE,CONS_INMV", ",kPa,,m2/MN",
            f"{CLAY},0.746,100,0.73,0.092", f"{CLAY},0.730,200,0.72,0.081", f"{CLAY},0.716,10,0.73,0.04",
        ),
    ]
)  # fmt: skip


@pytest.fixture
def read_ags(read):
    pytest.importorskip("python_ags4")
    return lambda text=AGS, **options: read(text, name="site.ags", **options)


def test_results_are_gathered_by_sample(read_ags):
    laboratory = read_ags()
    sand, clay = (sample.values for sample in laboratory.samples)
    assert [sand[name] for name in ("sample", "stratum", "soil_type")] == ["B1", "ALV", "medium_sand"]
    assert [clay[name] for name in ("sample", "stratum", "name")] == ["U2", "GT", "clay, light, semi-hard"]
    assert (sand["friction_angle"], sand["cohesion"]) == pytest.approx((30.964, 5), abs=1e-3)
    assert (sand["reported_friction_angle"], sand["reported_cohesion"]) == (31, 4)
    assert clay["void_ratio"] == pytest.approx(2.75 * 1.27 / 2 - 1)
    assert clay["volume_compressibility"] == pytest.approx(0.014 / 0.1 / 1.73)
    assert clay["reported_volume_compressibility"] == 0.081
    assert laboratory.samples[1].warnings == [
        "The laboratory assumed particle density.",
        "LNMC_MC is also given as 19. The first is used.",
    ]
    assert "not by the GOST cone" in laboratory.warnings[0]


def test_headings_can_be_overruled(read_ags):
    laboratory = read_ags(columns={"stratum": "GEOL_LEG", "density": "none"})
    assert laboratory.strata_table()["stratum"] == ["401", "201"]
    assert "void_ratio" not in laboratory.samples[1].values


def test_a_bad_value_is_its_samples_error(read_ags):
    laboratory = read_ags(AGS.replace('"2000"', '"2 t"'))
    assert "LDEN_BDEN in line" in laboratory.errors[0]
    assert laboratory.samples[1].values["soil_type"] == "clay"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (AGS.replace(',"2000"', ""), "same number of entries"),
        ('"GROUP","LNMC"\n"DATA","1"\n', "outside its GROUP"),
        (group("PROJ", "PROJ_ID", "", "1"), "no index"),
        ('"**PROJ"\n', "AGS3"),
    ],
)
def test_a_broken_file_is_refused(read_ags, text, message):
    with pytest.raises(InputError, match=message):
        read_ags(text)


def test_the_missing_extra_is_named(read, monkeypatch):
    monkeypatch.setitem(sys.modules, "python_ags4", None)
    with pytest.raises(GeocoreError, match=r"geocore\[ags\]"):
        read(AGS, name="site.ags")
