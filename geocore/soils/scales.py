"""The class limits of GOST 25100."""

from bisect import bisect_left
from typing import NamedTuple

from geocore.base import Step

from .names import WORDS

GOST = "GOST 25100-2011"


def settled(value: float) -> float:
    """A value without the float noise that could carry it across a class limit."""
    return round(value, 9)


class Scale(NamedTuple):
    """Classes parted by limits. A limit belongs to the class below it, unless it is in `opening`."""

    label: str
    symbol: str
    classes: tuple[str, ...]
    limits: tuple[float, ...]
    opening: tuple[float, ...] = ()
    source: str = GOST

    def of(self, value: float) -> str:
        return self.classes[self._index(value)]

    def step(self, value: float) -> Step:
        """The condition that puts the value in its class."""
        index, condition = self._index(value), self.symbol
        if index:
            low = self.limits[index - 1]
            condition = f"{low} {'<=' if low in self.opening else '<'} {condition}"
        if index < len(self.limits):
            high = self.limits[index]
            condition = f"{condition} {'<' if high in self.opening else '<='} {high}"
        word = WORDS[self.classes[index]]
        return Step(self.label, condition, word, source=self.source, given={self.symbol: settled(value)})

    def _index(self, value: float) -> int:
        return bisect_left(self.limits, settled(value)) + (settled(value) in self.opening)


PLASTICITY = Scale(
    "Type by plasticity", "I_p", ("non_plastic", "sandy_loam", "loam", "clay"), (0.01, 0.07, 0.17), (0.01,)
)
HEAVINESS = {
    "loam": Scale("Variety by plasticity", "I_p", ("light", "heavy"), (0.12,)),
    "clay": Scale("Variety by plasticity", "I_p", ("light", "heavy"), (0.27,)),
}
SANDINESS = {
    soil: Scale("Variety by sand content", "a_sand", ("silty", "sandy"), (limit,), (limit,))
    for soil, limit in (("sandy_loam", 50), ("loam", 40), ("clay", 40))
}
INCLUSIONS = Scale("Coarse inclusions", "a_2", ("no_inclusions", "with_gravel", "gravelly"), (15, 25), (15,))

_STATES = ("hard", "semi_hard", "stiff_plastic", "soft_plastic", "liquid_plastic", "liquid")
CONSISTENCY = dict.fromkeys(
    ("loam", "clay"), Scale("Consistency", "I_L", _STATES, (0, 0.25, 0.5, 0.75, 1), (0,))
) | {"sandy_loam": Scale("Consistency", "I_L", ("hard", "plastic", "liquid"), (0, 1), (0,))}

PACKING = {
    soil: Scale("Packing", "e", ("dense", "medium_dense", "loose"), limits)
    for soil, limits in {
        "gravelly_sand": (0.55, 0.7),
        "coarse_sand": (0.55, 0.7),
        "medium_sand": (0.55, 0.7),
        "fine_sand": (0.6, 0.75),
        "silty_sand": (0.6, 0.8),
    }.items()
}
MOISTURE = Scale("Moisture class", "S_r", ("slightly_moist", "moist", "saturated"), (0.5, 0.8))
UNIFORMITY = Scale("Uniformity", "C_u", ("uniform", "non_uniform"), (3,))
WEATHERING = Scale(
    "Weathering class",
    "K_wr",
    ("unweathered", "slightly_weathered", "strongly_weathered"),
    (0.5, 0.75),
)

_ORGANIC = ("mineral", "with_organic_matter", "slightly_peaty", "moderately_peaty", "highly_peaty", "peat")
ORGANIC_SAND = Scale("Organic class", "I_r", _ORGANIC, (0.03, 0.1, 0.25, 0.4, 0.5), (0.5,))
ORGANIC_CLAY = ORGANIC_SAND._replace(limits=(0.05, *ORGANIC_SAND.limits[1:]))

MUD_VOID_RATIO = {"sandy_loam": 0.9, "loam": 1.0, "clay": 1.5}
"""A clayey soil that is wetter than its liquid limit is mud above these."""
