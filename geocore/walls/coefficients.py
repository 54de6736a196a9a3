"""Earth pressure coefficients. Angles are in degrees.

Each gives the inclined pressure per unit of vertical depth. The cohesion coefficient is that of the
plane on which cohesion helps least, with no adhesion to the wall. It is 2√K on a smooth vertical wall
under level ground, where it is exact, and elsewhere it errs on the safe side of the trial wedge.
"""

import math


def sin(angle: float) -> float:
    return math.sin(math.radians(angle))


def cos(angle: float) -> float:
    return math.cos(math.radians(angle))


def tan(angle: float) -> float:
    return math.tan(math.radians(angle))


def active(φ: float, δ: float, ε: float, ρ: float) -> tuple[float, float]:
    """Coulomb's Ka and its cohesion coefficient, for wall friction δ, batter ε and fill slope ρ."""
    root = math.sqrt(sin(φ + δ) * sin(φ - ρ) / (cos(ε + δ) * cos(ε - ρ)))
    weight = cos(φ - ε) ** 2 / (cos(ε) ** 2 * cos(ε + δ) * (1 + root) ** 2)
    return weight, 2 * cos(φ) * cos(ε - ρ) / (cos(ε) * (1 + sin(φ + δ + ε - ρ)))


def passive(φ: float, δ: float) -> tuple[float, float]:
    """Coulomb's Kp and its cohesion coefficient, for a vertical face and level ground."""
    root = math.sqrt(sin(φ + δ) * sin(φ) / cos(δ))
    return cos(φ) ** 2 / (cos(δ) * (1 - root) ** 2), 2 * cos(φ) / (1 - sin(φ + δ))


def at_rest(φ: float, overconsolidation: float, ρ: float) -> float:
    """K0 of EN 1997-1, (9.1) and (9.2). Ground that falls away is taken as level."""
    return (1 - sin(φ)) * math.sqrt(overconsolidation) * (1 + sin(max(ρ, 0)))
