"""One slip circle in full: its slices, its forces, the working and what to doubt about it."""

from collections.abc import Iterator

import numpy as np

from geocore.base import Array, Number, Real, Rows, Step, Table, warn
from geocore.common import COHESION, FRICTION_ANGLE

from .arcs import Arcs
from .methods import LEAST_DENOMINATOR, NO_STRENGTH, SOLVERS, base_normal
from .section import Section
from .site import LAYER, X
from .slices import cut

SLICES = Rows(
    "Slices",
    {
        "x": X,
        "width": Number("Slice width", "b", "m"),
        "height": Number("Slice height", "h", "m"),
        "base_angle": Number("Base angle", "α", "deg"),
        "base_length": Number("Base length", "l", "m"),
        "weight": Number("Weight with loads", "W", "kN/m"),
        "pore_pressure": Number("Pore pressure", "u", "kPa"),
        "layer": LAYER,
        "friction_angle": FRICTION_ANGLE,
        "cohesion": COHESION,
        "driving": Number("Driving force", "T", "kN/m"),
        "resisting": Number("Resisting force", "S", "kN/m"),
    },
    {
        "horizontal_force": Number("Horizontal force", "P", "kN/m"),
        "m_alpha": Number("Bishop's denominator", "m_α"),
        "interslice_force": Number("Net interslice force", "Q", "kN/m"),
    },
)

_SOURCES = {
    "ordinary": "Fellenius (1936)",
    "ordinary_cos1": "Manual C, task 5",
    "bishop": "Bishop (1955)",
    "spencer": "Spencer (1967)",
}


class Slip:
    """The mass over one arc. Its arrays have one value a slice, from left to right."""

    def __init__(self, section: Section, arc: Arcs, method: str, count: int) -> None:
        self.section, self.arc = section, arc
        self.centre_x, self.centre_y, self.radius = (values.item() for values in arc.circles())
        self._slices = slices = cut(section, arc, count)
        self.edges = slices.edges[0]
        ends = (arc.left_x.item(), arc.left_y.item()), (arc.right_x.item(), arc.right_y.item())
        self.exit, self.entry = ends if slices.leftward[0] else ends[::-1]
        self.depth = float(slices.height.max())

        solution = SOLVERS[method](slices)
        self._solved = factor = solution.factor.item()
        angle = np.asarray(solution.interslice).item()
        self.interslice_angle = None if np.isnan(angle) else float(np.degrees(angle))
        self._unbalanced = method == "spencer" and self.interslice_angle is None
        self.method = "bishop" if self._unbalanced else method
        self.source = _SOURCES[self.method]

        normal, cohesive = base_normal(slices), slices.cohesion * slices.length
        self._limited = False
        extra = {"horizontal_force": slices.thrust} if np.ndim(slices.thrust) else {}
        if self.method == "bishop":
            free = slices.cos + slices.sin * slices.friction / factor
            extra["m_alpha"] = np.maximum(free, np.minimum(slices.cos, LEAST_DENOMINATOR))
            self._limited = bool((extra["m_alpha"] > free).any())
            effective = slices.weight - slices.pore_pressure * slices.width
            resisting = (slices.cohesion * slices.width + effective * slices.friction) / extra["m_alpha"]
        elif self.method == "spencer":
            between = np.arctan2(slices.sin, slices.cos) - angle
            sliding = slices.weight * slices.sin + slices.thrust * slices.cos
            excess = cohesive + normal * slices.friction - factor * sliding
            extra["interslice_force"] = q = excess / (
                factor * np.cos(between) + np.sin(between) * slices.friction
            )
            resisting = cohesive + (normal - q * np.sin(between)) * slices.friction
        else:
            if method == "ordinary_cos1":
                normal += slices.weight * (1 - slices.cos)
            resisting = cohesive + np.maximum(normal, 0) * slices.friction
        self.driving, self.resisting = slices.driving.item(), float(resisting.sum())
        self.factor = self.resisting / self.driving

        columns = {
            "x": (self.edges[:-1] + self.edges[1:]) / 2,
            "width": slices.width,
            "height": slices.height,
            "base_angle": np.degrees(np.arctan2(slices.sin, slices.cos)),
            "base_length": slices.length,
            "weight": slices.weight,
            "pore_pressure": slices.pore_pressure,
            "layer": slices.layer + 1,
            "friction_angle": np.array([soil.friction_angle for soil in section.soils])[slices.layer],
            "cohesion": slices.cohesion,
            **extra,
            "driving": slices.weight * slices.sin + slices.turning,
            "resisting": resisting,
        }
        self.table = Table(**{name: self._row(values) for name, values in columns.items()})

    def _row(self, values: object) -> Array:
        row: Array = np.broadcast_to(np.asarray(values), self._slices.width.shape)[0]
        return row

    def warnings(self) -> tuple[str, ...]:
        ordinary = self.method.startswith("ordinary")
        return (
            warn(
                self._limited and self._solved > NO_STRENGTH,
                "Bishop's denominator falls below {limit} where the circle rises steeply, and is held there. "
                "Compare the ordinary method.",
                limit=LEAST_DENOMINATOR,
            )
            + warn(
                self._unbalanced,
                "No inclination of the interslice forces balances this circle, as is common under a steep "
                "face. Its factor is Bishop's, from moments alone.",
            )
            + warn(
                bool(self._slices.lifted[0]),
                "Pore pressure exceeds the weight on some slices. They are given no friction; check for uplift.",
            )
            + warn(
                ordinary and self.section.flooded,
                "Under standing water the ordinary method can be far too low. Use Bishop's or Spencer's.",
            )
            + warn(
                self.method == "ordinary_cos1",
                "Taking cos α as 1 in the friction term overstates the factor, often by 10%.",
            )
        )

    def steps(self) -> Iterator[Step]:
        table, source = self.table, self.source
        given: dict[str, Real] = {
            spec.symbol: table.numbers(name)
            for name, spec in SLICES.columns.items()
            if name in table and isinstance(spec, Number)
        }
        moment = np.sum(self._slices.turning) * self.radius
        pushed, wet = "horizontal_force" in table, any(table["pore_pressure"])
        yield Step("Centre, distance", "x_c", self.centre_x, "m")
        yield Step("Centre, elevation", "y_c", self.centre_y, "m")
        yield Step("Circle radius", "R", self.radius, "m")
        if pushed:
            yield Step("Moment of the horizontal forces about the centre", "M", moment, "kN m/m")
        equation = "T = sum(W * sin(α))" + " + M / R" * pushed
        yield Step("Driving force", equation, self.driving, "kN/m", source, given)

        losses = " - P * sin(α)" * pushed + " - u * l" * wet
        if self.method in ("bishop", "spencer"):
            yield Step("Factor found by iteration", "F", self._solved, source=source)
        if self.method == "bishop":
            denominator = "cos(α) + sin(α) * tan(φ) / F"
            if self._limited:
                denominator = f"max({denominator}, min(cos(α), {LEAST_DENOMINATOR}))"
            term = f"(c * b + {'(W - u * b)' if wet else 'W'} * tan(φ)) / ({denominator})"
        elif self.method == "spencer":
            yield Step("Interslice force angle", "θ", self.interslice_angle, "deg", source)
            for label, symbol, side in (
                ("Net interslice forces that hold back", "Q_1", given["Q"] > 0),
                ("Net interslice forces that push", "Q_2", given["Q"] < 0),
            ):
                forces = np.asarray(given["Q"])[side]
                yield Step(label, f"{symbol} = sum(Q)", forces.sum(), "kN/m", source, {"Q": forces})
            term = f"c * l + (W * cos(α){losses} - Q * sin(α - θ)) * tan(φ)"
        else:
            normal = "W * cos(α)" if self.method == "ordinary" else "W"
            term = f"c * l + {f'max({normal}{losses}, 0)' if losses else normal} * tan(φ)"
        yield Step("Resisting force", f"S = sum({term})", self.resisting, "kN/m", source, given)
        yield Step("Factor of safety", "F = S / T", self.factor, source=source)
