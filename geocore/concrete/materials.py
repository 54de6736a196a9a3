"""Heavy concrete and reinforcing steel by SNiP 2.03.01-84*. Strengths and moduli are in MPa."""

from typing import NamedTuple

from geocore.base import Choice


class Concrete(NamedTuple):
    compression: float
    tension: float
    service_compression: float
    service_tension: float
    modulus: float
    heat_cured_modulus: float


CONCRETES = {
    "B7.5": Concrete(4.5, 0.48, 5.5, 0.70, 16_000, 14_500),
    "B10": Concrete(6.0, 0.57, 7.5, 0.85, 18_000, 16_000),
    "B12.5": Concrete(7.5, 0.66, 9.5, 1.00, 21_000, 19_000),
    "B15": Concrete(8.5, 0.75, 11.0, 1.15, 23_000, 20_500),
    "B20": Concrete(11.5, 0.90, 15.0, 1.40, 27_000, 24_500),
    "B25": Concrete(14.5, 1.05, 18.5, 1.60, 30_000, 27_000),
    "B30": Concrete(17.0, 1.20, 22.0, 1.80, 32_500, 29_000),
    "B35": Concrete(19.5, 1.30, 25.5, 1.95, 34_500, 31_000),
    "B40": Concrete(22.0, 1.40, 29.0, 2.10, 36_000, 32_500),
    "B45": Concrete(25.0, 1.45, 32.0, 2.20, 37_500, 34_000),
    "B50": Concrete(27.5, 1.55, 36.0, 2.30, 39_000, 35_000),
    "B55": Concrete(30.0, 1.60, 39.5, 2.40, 39_500, 35_500),
    "B60": Concrete(33.0, 1.65, 43.0, 2.50, 40_000, 36_000),
}
CONCRETE = Choice(
    "Concrete class",
    {name: name for name in CONCRETES},
    synonyms={f"В{name[1:]}": name for name in CONCRETES},  # with the Cyrillic letter
)


class Steel(NamedTuple):
    """`proof_stress` is what the limit on the compressed zone takes: Rs, or Rs + 400 with no yield point.

    `bond` widens the cracks at plain bars.
    """

    strength: float
    modulus: float
    proof_stress: float
    bond: float = 1.0


_STEELS = {
    "A-I": Steel(225, 210_000, 225, 1.3),
    "A-II": Steel(280, 210_000, 280),
    "A-III": Steel(365, 200_000, 365),
    "A-IV": Steel(510, 190_000, 910),
    "A-V": Steel(680, 190_000, 1080),
}
STEEL = Choice(
    "Steel class",
    {name: name for name in _STEELS},
    synonyms=dict(zip(["A240", "A300", "A400", "A600", "A800"], _STEELS, strict=True)),
)


def steel_of(name: str, diameter: float | None) -> Steel:
    thin = name == "A-III" and diameter is not None and diameter < 10
    return Steel(355, 200_000, 355) if thin else _STEELS[name]
