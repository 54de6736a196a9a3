"""The statistics of GOST 20522: outliers, the normative value and its confidence limits."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from geocore.base import Array, Step

GOST_20522 = "GOST 20522-96"
FEWEST = 6
SERVICE, ULTIMATE = 0.85, 0.95
"""The confidence levels for deformation and for bearing capacity: SP 22.13330.2016, 5.3.16-19."""
PHYSICAL_VARIATION, MECHANICAL_VARIATION = 0.15, 0.3
"""The coefficients of variation from which a stratum may need dividing."""

_FREEDOM = (*range(3, 21), 25, 30, 40, 60)
_STUDENT = {
    SERVICE: (1.25, 1.19, 1.16, 1.13, 1.12, 1.11, 1.10, 1.10, 1.09, 1.08, 1.08, 1.08, 1.07, 1.07, 1.07, 1.07, 1.07,
              1.06, 1.06, 1.05, 1.05, 1.05),
    ULTIMATE: (2.35, 2.13, 2.01, 1.94, 1.90, 1.86, 1.83, 1.81, 1.80, 1.78, 1.77, 1.76, 1.75, 1.75, 1.74, 1.73, 1.73,
               1.72, 1.71, 1.70, 1.68, 1.67),
}  # fmt: skip
_COUNTS = (*range(3, 21), 25, 30, 35, 40, 45, 50)
_OUTLIER = (1.41, 1.71, 1.92, 2.07, 2.18, 2.27, 2.35, 2.41, 2.47, 2.52, 2.56, 2.60, 2.64, 2.67, 2.70, 2.73, 2.75, 2.78,
            2.88, 2.96, 3.02, 3.07, 3.12, 3.16)  # fmt: skip


def student(confidence: float, freedom: int) -> float:
    return float(np.interp(freedom, _FREEDOM, _STUDENT[confidence]))


def outlier_limit(count: int) -> float:
    """ν, in standard deviations with the divisor n. Past the table it is the Grubbs limit that the table prints."""
    if count <= _COUNTS[-1]:
        return float(np.interp(count, _COUNTS, _OUTLIER))
    from scipy.special import stdtrit

    quantile = float(stdtrit(count - 2, 1 - 0.025 / count))
    return quantile * math.sqrt((count - 1) / (count - 2 + quantile**2))


def screen(*series: Array) -> NDArray[np.bool_]:
    """Which determinations stay once outliers are rejected. One that is an outlier in any series goes."""
    kept = np.ones(len(series[0]), bool)
    while (count := int(kept.sum())) >= FEWEST:
        far = np.zeros_like(kept)
        for values in series:
            mean = values[kept].mean()
            far |= np.abs(values - mean) > outlier_limit(count) * values[kept].std() + 1e-9 * (
                abs(mean) + 1e-3
            )
        if not (far & kept).any():
            break
        kept &= ~far
    return kept


class Estimate(NamedTuple):
    """A property of a stratum. `values` are those that were kept."""

    values: Array
    rejected: int
    mean: float
    deviation: float

    @classmethod
    def of(cls, values: Array, kept: NDArray[np.bool_] | None = None) -> "Estimate":
        sound = values[screen(values) if kept is None else kept]
        deviation = float(sound.std(ddof=1)) if len(sound) > 1 else 0.0
        return cls(sound, len(values) - len(sound), float(sound.mean()), deviation)

    @property
    def size(self) -> int:
        return len(self.values)

    @property
    def variation(self) -> float:
        return self.deviation / abs(self.mean) if self.mean else 0.0

    def design(self, confidence: float, side: int = -1) -> float:
        """The confidence limit below the mean, or with `side` 1 above it. It is never negative."""
        accuracy = student(confidence, self.size - 1) * self.variation / math.sqrt(self.size)
        return self.mean * max(1 + side * accuracy, 0)

    def steps(self, x: str, unit: str, side: int = -1) -> Iterator[Step]:
        """The working of the design values `x_II` and `x_I`."""
        given = {f"{x}_i": self.values}
        yield Step("Determinations kept", "n", self.size, source=GOST_20522)
        yield Step("Normative value", f"{x}_n = sum({x}_i) / n", self.mean, unit, given=given)
        equation = f"S = sqrt(sum(({x}_i - {x}_n)^2) / (n - 1))"
        yield Step("Standard deviation", equation, self.deviation, unit, given=given)
        yield Step("Coefficient of variation", f"V = S / {x}_n" if self.mean else "V", self.variation)
        factor = "(1 + t_α * V / sqrt(n))" if side > 0 else "max(1 - t_α * V / sqrt(n), 0)"
        for confidence, group, label in DESIGN_VALUES:
            t = {"t_α": student(confidence, self.size - 1)}
            yield Step(
                label, f"{x}_{group} = {x}_n * {factor}", self.design(confidence, side), unit, GOST_20522, t
            )


DESIGN_VALUES = (
    (SERVICE, "II", "Design value for deformation, confidence 0.85"),
    (ULTIMATE, "I", "Design value for bearing capacity, confidence 0.95"),
)
