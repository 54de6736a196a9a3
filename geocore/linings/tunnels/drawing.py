"""A tunnel's section to scale: the layers and the water, the lining, its dimensions and its loads."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from geocore.base import Array, Curve, Dimension, Figure, Load, Mark, Number, Phrase
from geocore.declaring.figures import box
from geocore.ground.drawing import borehole
from geocore.values.specs import amount

from .load_methods import Opening

ACROSS, DEPTH = Number("Distance from the axis", "x", "m"), Number("Depth", "z", "m")
_MOST_COVER = 4  # in sizes of the tunnel; ground above that is left out


def section_figure(
    opening: Opening, vertical: float, lateral: float, faces: tuple[Array, Array] | None = None
) -> Figure:
    """`faces` are the right halves of the lining's outer and inner faces, as rows of distance and depth."""
    size = max(opening.span, opening.height)
    top = 0.0 if opening.crown <= _MOST_COVER * size else opening.crown - 1.5 * size
    bottom = opening.floor + 0.6 * size
    reach = max(1.6 * size, 0.45 * (bottom - top))
    parts = [
        *_ground(opening, top, bottom, reach),
        *_lining(opening, faces),
        *_loads(opening, vertical, lateral, size),
    ]
    if faces is not None:
        thickness = amount(round(float(faces[1][0, 1] - faces[0][0, 1]), 3), "m")
        parts.append(Mark(_named("d", thickness), -opening.span / 4, opening.axis))
    curves, marks = [p for p in parts if isinstance(p, Curve)], [p for p in parts if isinstance(p, Mark)]
    half, under = opening.span / 2, opening.floor + 0.25 * size
    side, crown, floor = -half - 0.7 * size, opening.crown, opening.floor
    return Figure(
        "Section through the tunnel",
        ACROSS,
        DEPTH,
        curves,
        marks,
        downward=True,
        to_scale=True,
        strata=[
            replace(one, top=max(one.top, top))
            for one in borehole(opening.layers, bottom)
            if one.bottom > top
        ],
        dimensions=[
            Dimension((-half, under), (half, under)),
            Dimension((side, crown), (side, floor)),
            *([] if top else [Dimension((side, 0), (side, crown))]),
        ],
        loads=[Load(_pressure("q0", surcharge), 0, 0)]
        if not top and (surcharge := opening.given.surcharge)
        else [],
        levels=[(side - 0.25 * size, level) for level in (crown, floor)],
    )


def _ground(opening: Opening, top: float, bottom: float, reach: float) -> Iterator[Curve]:
    for level in opening.ground.tops.tolist():
        if top <= level < bottom:
            yield Curve("", [-reach, reach], [level, level], role="soil")
    if top <= (water := opening.ground.water_depth) <= bottom:
        yield Curve("Water table", [-reach, reach], [water, water], "dashed", "water")


def _lining(opening: Opening, faces: tuple[Array, Array] | None) -> Iterator[Curve]:
    if faces is not None:
        outer, inner = (np.vstack([face[::-1] * [-1, 1], face]) for face in faces)
        x, z = np.vstack([outer, inner[::-1]]).T
        yield Curve("Lining", x, z, "area", "structure")
    elif opening.is_round:
        turn = np.linspace(0, 2 * np.pi, 73)
        x, z = opening.span / 2 * np.array([np.sin(turn), np.cos(turn)])
        yield Curve("Excavation", x, opening.axis + z, "area", "structure")
    else:
        yield box(Phrase("Excavation"), -opening.span / 2, opening.span / 2, opening.crown, opening.floor)


def _loads(opening: Opening, vertical: float, lateral: float, size: float) -> Iterator[Curve | Mark]:
    """Each pressure is a diagram beside the face that it acts on, and all have one scale."""
    half, gap, label = opening.span / 2, 0.06 * size, Phrase("Ground pressure")
    depths = np.unique(np.clip([0, opening.ground.water_depth, np.inf], opening.crown, opening.floor))
    water = opening.ground.pore_pressure(depths)
    scale = 0.4 * size / (max(vertical, lateral, water[-1]) or 1)
    roof, side = opening.crown - gap - scale * vertical, half + gap + scale * lateral
    yield box(label, -half, half, roof, opening.crown - gap, "limit")
    yield Mark(_pressure("q", vertical), -half, roof)
    for sign in (-1, 1):
        yield box(label, sign * (half + gap), sign * side, opening.crown, opening.floor, "limit")
    yield Mark(_pressure("p", lateral), half + gap, opening.crown)
    if water[-1]:
        edge = side + gap + scale * np.array([0, *water, 0])
        yield Curve("Water pressure", edge, [depths[0], *depths, depths[-1]], "area", "water")
        yield Mark(_pressure("u", float(water[-1])), float(edge[-2]), opening.floor)


def _pressure(symbol: str, value: float) -> Phrase:
    return _named(symbol, amount(round(value, 1), "kPa"))


def _named(symbol: str, value: str) -> Phrase:
    return Phrase("{symbol} = {value}", symbol=symbol, value=value)
