"""The section to scale, with layers, water, levels and dimensions, and capacity against depth."""

from collections.abc import Sequence

import numpy as np

from geocore.base import Array, Curve, Figure, Number, Real
from geocore.declaring.figures import Dimension, Load, box
from geocore.ground.drawing import borehole
from geocore.stress.own_weight import DEPTH
from geocore.values.specs import stated
from geocore.values.stretches import stretches

from .inputs import TIP_DEPTH
from .soils import Mask, Soils

_ACROSS = Number("Distance from the axis", "x", "m")
_FORCE = Number("Force on the pile", "F", "kN")


def section_figure(
    soils: Soils | None,
    water_depth: Real | None,
    size: Real,
    head_depth: Real,
    tip_depth: Real,
    *,
    axes: Sequence[float] = (0.0,),
    cap_width: float = 0.0,
    drag_depth: float = 0.0,
    load: Real | None = None,
) -> Figure:
    """`axes` are the piles' places across the section. A cap is drawn from the heads up, with no height of its own."""
    size, head, tip = float(size), float(head_depth), float(tip_depth)
    bottom = tip + max(5 * size, 0.15 * tip)
    left, right, gap = min(axes) - size / 2, max(axes) + size / 2, 0.05 * bottom
    middle, half = (left + right) / 2, max(0.45 * bottom, (right - left) / 2 + 5 * gap)
    across = [middle - half, middle + half]
    strata = borehole(soils.layers, bottom) if soils else []
    curves = [Curve("", across, [top] * 2, role="soil") for top in {0.0, *(one.top for one in strata)}]
    if water_depth is not None and water_depth < bottom:
        curves.append(Curve("Water table", across, [float(water_depth)] * 2, "dashed", "water"))
    if drag_depth > head:
        curves.append(box("Negative friction", left - gap / 2, right + gap / 2, head, drag_depth, "limit"))
    curves += [box("", x - size / 2, x + size / 2, head, tip, "structure") for x in axes]
    dimensions = [Dimension((left, tip + gap), (left + size, tip + gap))]
    top = head - 1.5 * size if cap_width else head
    if cap_width:
        left, right = middle - cap_width / 2, middle + cap_width / 2
        curves.append(box("", left, right, top, head, "structure"))
        dimensions.append(Dimension((left, tip + 2.5 * gap), (right, tip + 2.5 * gap)))
    line = right + 2 * gap
    dimensions += [
        Dimension((line, upper), (line, lower)) for upper, lower in ((0, head), (head, tip)) if lower > upper
    ]
    return Figure(
        "Section through the piles",
        _ACROSS,
        DEPTH,
        curves,
        downward=True,
        to_scale=True,
        strata=strata,
        dimensions=dimensions,
        loads=[Load(stated("N", float(load), "kN"), middle, top)] if load else [],
        levels=[(left - 2 * gap, level) for level in (head, tip)],
    )


def depth_figure(
    depths: Array, lines: dict[str, Real], known: Mask, tip: float, capacity: float, load: Real | None
) -> Figure:
    """Each line breaks where the method gives no value."""
    runs = stretches(known)
    curves = [
        Curve(label, np.asarray(values)[a:b], depths[a:b]) for label, values in lines.items() for a, b in runs
    ]
    if load is not None:
        curves.append(
            Curve("Load on the pile", [float(load)] * 2, [depths[0], depths[-1]], "dashed", "limit")
        )
    curves.append(Curve("This pile", [capacity], [tip], "points", "structure"))
    return Figure("Capacity against depth", _FORCE, TIP_DEPTH, curves, downward=True)
