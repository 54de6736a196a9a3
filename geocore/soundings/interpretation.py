"""A sounding as its log: normalised values, behaviour types and the properties of its sands."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from geocore.base import (
    Array,
    Choice,
    Curve,
    Figure,
    Flag,
    Mark,
    Number,
    Phrase,
    Result,
    Rows,
    Step,
    Table,
    Topic,
    calculation,
    warn,
)
from geocore.common import UNIT_WEIGHT, WATER_DEPTH, WATER_UNIT_WEIGHT
from geocore.text.units import KPA_PER_MPA
from geocore.values.stretches import stretches

from . import sands
from .columns import CONE_RESISTANCE, DEPTH, MEASURED, SLEEVE_FRICTION
from .normalised import AREA_RATIO, ATMOSPHERE, BEHAVIOUR_INDEX, ZONE_LIMITS, ZONES, Profile
from .table import SOUNDING, blanked, each_sounding

_ROBERTSON = "Robertson (2009)"
_COLUMNS = {
    "depth": DEPTH,
    "cone_resistance": CONE_RESISTANCE,
    "sleeve_friction": SLEEVE_FRICTION,
    "pore_pressure": MEASURED["pore_pressure"],
    "corrected_resistance": MEASURED["corrected_resistance"],
    "friction_ratio": Number("Friction ratio", "R_f", "%"),
    "total_stress": Number("Total vertical stress", "σ_v0", "kPa"),
    "effective_stress": Number("Effective vertical stress", "σ'_v0", "kPa"),
    "normalised_resistance": Number("Normalised cone resistance", "Q_tn"),
    "normalised_friction": Number("Normalised friction ratio", "F_r", "%"),
    "pore_pressure_ratio": Number("Normalised pore pressure", "B_q"),
    "behaviour_index": BEHAVIOUR_INDEX,
}
_TYPE = Choice("Soil behaviour type", ZONES)


@dataclass(frozen=True, kw_only=True)
class CptProfile(Result):
    mean_cone_resistance: Annotated[float, Number("Mean cone resistance", "q_cm", "MPa")]
    final_depth: Annotated[float, Number("Depth of the last reading", "z_max", "m")]
    readings: Annotated[int, Number("Number of readings", "n_r")]
    profile: Annotated[Table, Rows("Sounding log", {**_COLUMNS, "behaviour_type": _TYPE}, readings=True)]
    sands: Annotated[Table, sands.SANDS]


@calculation(Topic.PILES, source=f"{_ROBERTSON}; {sands.SOURCE}", title="Cone sounding log")
def cpt_profile(
    sounding: Annotated[Table, SOUNDING],
    unit_weight: Annotated[float, UNIT_WEIGHT.but(note="The full weight, as one mean for the whole depth.")],
    water_depth: Annotated[float | None, WATER_DEPTH] = None,
    area_ratio: Annotated[float | None, AREA_RATIO] = None,
    layers: Annotated[Table | None, sands.LOG] = None,
    alluvial: Annotated[bool, Flag("Alluvial or fluvioglacial sand")] = False,
) -> CptProfile:
    """Normalised values, soil behaviour type and the properties of sands, from a cone sounding.

    Every reading keeps its row, and a void stays blank. The stress factor of Qtn is capped at 1.7.
    Behaviour types are not the soil names of GOST 25100. No properties are given for clayey soils.

    >>> log = cpt_profile({"depth": [5], "cone_resistance": [12], "sleeve_friction": [60]}, 19, 2)
    >>> log.profile["behaviour_type"]
    ['sand']
    """
    [record] = each_sounding(sounding)
    one = Profile(record, unit_weight, water_depth, area_ratio)
    index, cone = one.normalised.behaviour_index, one.cone_resistance
    net = one.corrected_resistance * KPA_PER_MPA - one.total_stress
    derived = {
        "friction_ratio": 100 * one.sleeve_friction / np.where(cone > 0, cone * KPA_PER_MPA, np.nan),
        "normalised_resistance": one.normalised.resistance,
        "normalised_friction": one.normalised.friction_ratio,
        "pore_pressure_ratio": (one.pore_pressure - one.still_pressure) / np.where(net > 0, net, np.nan),
        "behaviour_index": index,
    }
    columns: dict[str, Array] = {
        name: derived[name] if name in derived else getattr(one, name) for name in _COLUMNS
    }
    zone = np.where(np.isnan(index), -1, np.searchsorted(ZONE_LIMITS, index))
    strata = sands.sand_strata(one, layers, water_depth, alluvial=alluvial)
    mean = float(np.nanmean(cone))

    def explain() -> Iterator[Step]:
        yield Step("Mean cone resistance", "q_cm", mean, "MPa")
        if not np.isnan(index).all():
            yield from _one_reading(one, int(np.flatnonzero(~np.isnan(index))[-1]), area_ratio)
        for row in strata:
            for name in ("cone_resistance", "modulus", "friction_angle"):
                spec = sands.SANDS.columns[name]
                if row[name] is not None and isinstance(spec, Number):
                    label = Phrase(
                        "Sand from {top} to {bottom} m: {what}",
                        top=row["top"],
                        bottom=row["bottom"],
                        what=Phrase(spec.label),
                    )
                    yield Step(label, spec.symbol, row[name], spec.unit, sands.SOURCE)

    return CptProfile(
        mean_cone_resistance=mean,
        final_depth=float(one.depth[-1]),
        readings=len(cone),
        profile=Table(
            **{name: blanked(column) for name, column in columns.items()},
            behaviour_type=np.array([*ZONES, None])[zone].tolist(),
        ),
        sands=strata,
        warnings=one.warnings
        + warn(
            np.isnan(index).any(),
            "{count} of {total} readings have no behaviour index: a value is void, or the friction, the net "
            "resistance or the stress is not above zero.",
            count=int(np.isnan(index).sum()),
            total=len(index),
        ),
        explain=explain,
        draw=lambda: _log(columns, water_depth),
    )


def _one_reading(one: Profile, row: int, area_ratio: float | None) -> Iterator[Step]:
    still, pore = one.still_pressure[row], one.pore_pressure[row]
    resistance, ratio, exponent, index = (values[row] for values in one.normalised)
    yield Step("The deepest whole reading, as an example of every row", "z", one.depth[row], "m")
    yield Step(
        "Corrected cone resistance",
        "q_t" if area_ratio is None or np.isnan(pore) else "q_t = q_c + u_2 * (1 - a) / 1000",
        one.corrected_resistance[row],
        "MPa",
        given={"q_c": one.cone_resistance[row], "u_2": pore},
    )
    yield Step("Total vertical stress", "σ_v0 = γ * z", one.total_stress[row], "kPa")
    equation = "σ'_v0 = σ_v0" + (" - γ_w * (z - d_w)" if still else "")
    yield Step(
        "Effective vertical stress",
        equation,
        one.effective_stress[row],
        "kPa",
        given={"γ_w": WATER_UNIT_WEIGHT},
    )
    given = {"f_s": one.sleeve_friction[row], "p_a": ATMOSPHERE, "I_c": index}
    for label, equation, value, unit in (
        ("Normalised friction ratio", "F_r = 100 * f_s / (1000 * q_t - σ_v0)", ratio, "%"),
        (
            "Stress exponent, by iteration",
            "n = min(1, 0.381 * I_c + 0.05 * σ'_v0 / p_a - 0.15)",
            exponent,
            "",
        ),
        (
            "Normalised cone resistance",
            "Q_tn = (1000 * q_t - σ_v0) / p_a * min((p_a / σ'_v0)^n, 1.7)",
            resistance,
            "",
        ),
        ("Soil behaviour index", "I_c = sqrt((3.47 - lg(Q_tn))^2 + (lg(F_r) + 1.22)^2)", index, ""),
    ):
        yield Step(label, equation, value, unit, _ROBERTSON, given)


def _log(columns: dict[str, Array], water_depth: float | None) -> Iterator[Figure]:
    depth = columns["depth"]
    for name in ("cone_resistance", "sleeve_friction", "friction_ratio", "pore_pressure", "behaviour_index"):
        values, spec = columns[name], _COLUMNS[name]
        # A curve for each unbroken run, so that no line is drawn across a void.
        edges = stretches(~np.isnan(values))
        curves = [
            Curve("", values[a:b], depth[a:b], "line" if b - a > 1 else "points", "structure")
            for a, b in edges
        ]
        if not curves:
            continue
        marks = []
        if name == "behaviour_index":
            curves += [
                Curve("", [limit] * 2, [0, depth[-1]], "dashed", "guide")
                for limit in (0.7, *ZONE_LIMITS, 4.3)
            ]
            for at, (middle, label) in enumerate(
                zip((0.8, 1.45, 2.1, 2.65, 3.05, 3.65), ZONES.values(), strict=True)
            ):
                marks.append(Mark(Phrase(label), middle, depth[-1] * (0.04 + 0.05 * (at % 3))))
        elif water_depth is not None and water_depth < depth[-1]:
            curves.append(Curve("Water table", [0, np.nanmax(values)], [water_depth] * 2, "dashed", "water"))
        yield Figure(spec.label, spec, DEPTH, curves, marks, downward=True)
