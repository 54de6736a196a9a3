"""Figures as data, for the terminal app and the reports to draw."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from geocore.values.specs import Array, Number

Role = Literal["data", "soil", "structure", "water", "limit", "guide"]


@dataclass(frozen=True, eq=False)
class Curve:
    """An `area` is a closed polygon. Curves with no label stay out of the legend.

    `role` says what is drawn, and the front end chooses the colour; `data` takes the next of a series.
    """

    label: str
    x: Array | Sequence[float]
    y: Array | Sequence[float]
    style: Literal["line", "dashed", "points", "area"] = "line"
    role: Role = "data"


def box(label: str, left: float, right: float, top: float, bottom: float, role: Role = "structure") -> Curve:
    return Curve(label, [left, right, right, left], [top, top, bottom, bottom], "area", role)


@dataclass(frozen=True)
class Mark:
    """A short text at a point."""

    text: str
    x: float
    y: float


@dataclass(frozen=True)
class Dimension:
    """A dimension line between two points, which states their distance."""

    start: tuple[float, float]
    end: tuple[float, float]


@dataclass(frozen=True)
class Load:
    """An arrow that ends at a point. It comes from the `angle`, in degrees on the page: 90 is from above.

    With no angle it is a moment, drawn as an arc around the point.
    """

    text: str
    x: float
    y: float
    angle: float | None = 90.0


@dataclass(frozen=True)
class Stratum:
    """A layer of the borehole that stands beside a section, between two values of y. `soil` chooses its hatching."""

    top: float
    bottom: float
    name: str = ""
    soil: str | None = None


@dataclass(frozen=True, eq=False)
class Figure:
    """`downward` turns the y axis for depths, and `to_scale` gives both axes one scale.

    One with `strata` or `dimensions` is a section in metres, and prints as a drawing with no axes. `levels` are
    the points that get a level mark. `after` is the label of the step of the working that it illustrates.
    """

    title: str
    x: Number
    y: Number
    curves: Sequence[Curve]
    marks: Sequence[Mark] = ()
    downward: bool = False
    to_scale: bool = False
    log_x: bool = False
    strata: Sequence[Stratum] = ()
    dimensions: Sequence[Dimension] = ()
    loads: Sequence[Load] = ()
    levels: Sequence[tuple[float, float]] = ()
    after: str = ""

    @property
    def is_section(self) -> bool:
        return bool(self.strata or self.dimensions)

    @property
    def texts(self) -> list[Mark]:
        """The marks, the loads and the names of the strata, for a front end that draws no arrow or borehole."""
        left = min((min(curve.x) for curve in self.curves if len(curve.x)), default=0.0)
        return [
            *self.marks,
            *(Mark(one.text, one.x, one.y) for one in self.loads if one.text),
            *(Mark(one.name, left, (one.top + one.bottom) / 2) for one in self.strata if one.name),
        ]
