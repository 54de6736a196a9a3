"""Force and moment equilibrium on a surface of any shape (Morgenstern and Price, 1965).

The shear between slices is X = λ f E. With f = 1 that is Spencer's method, and λ = tan θ. A slice holds when
ΔE (F cos α + tan φ sin α) + ΔX (F sin α − tan φ cos α) equals its strength less F times its pull along the base.
"""

from typing import NamedTuple

import numpy as np

from geocore.base import Array, Real

from .slices import Slices

LEAST_DENOMINATOR = 0.2
"""Below this m_α gives a rising slice a normal force that no soil has (Whitman and Bailey, 1967)."""

LEAST_INTERSLICE_ANGLE = np.radians(-10)
"""With the forces tilted further against the slide lie false roots, far below the true one."""

NO_STRENGTH = 1e-9
"""The factor of a mass that nothing holds. It is not zero, since the methods divide by it."""

_SETTLED = 1e-7  # the last step, after which the error is of the order of its square
_MOST_ITERATIONS = 14
_NUDGE = 1e-7
_LONGEST_STEP = 0.3
_STEEPEST = np.radians(80)


class Solution(NamedTuple):
    """`interslice` is atan λ in radians: NaN under the methods that have none, or where none exists."""

    factor: Array
    interslice: Real = np.nan


class Equations(NamedTuple):
    """What the equilibrium of each slice takes, for a mass that moves left."""

    sin: Array
    cos: Array
    friction: Array
    strength: Array
    pull: Array
    x: Array
    y: Array
    couple: Array
    shape: Array | None
    passive_strength: Array | None
    passive_couple: Array | None

    @classmethod
    def of(cls, slices: Slices, *, half_sine: bool) -> "Equations":
        # The slices that only pad a row are laid level, so that their denominators never reject a root.
        real, edges = slices.width > 0, slices.edges
        sin, cos, friction = (
            slices.sin * real,
            np.where(real, slices.cos, 1),
            np.where(real, slices.friction, 0),
        )
        strength = slices.cohesion * slices.length + slices.normal() * friction
        passive_strength = passive_couple = None
        if passive := slices.passive:
            strength = strength - passive.weight * sin - passive.thrust * cos
            passive_strength = (passive.weight * cos - passive.thrust * sin) * friction
            passive_couple = np.sum(passive.couple, axis=1)
        left, right = edges[:, :1], edges[:, -1:]
        return cls(
            sin,
            cos,
            friction,
            strength,
            slices.weight * sin + slices.thrust * cos,
            (slices.bases.x - (left + right) / 2) * np.where(slices.leftward, 1, -1)[:, None],
            slices.bases.y - slices.bases.y.min(axis=1, keepdims=True),
            np.sum(slices.couple, axis=1) if np.ndim(slices.couple) else np.zeros(len(edges)),
            np.sin(np.pi * (edges - left) / (right - left)) if half_sine else None,
            passive_strength,
            passive_couple,
        )

    def take(self, rows: object) -> "Equations":
        return Equations._make(None if values is None else values[rows] for values in self)  # type: ignore[call-overload]

    def terms(self, factor: Array) -> tuple[Array, Array, Array]:
        """The coefficients of ΔE and ΔX, and what the two must make up."""
        f = factor[:, None]
        excess = self.strength - f * self.pull
        if self.passive_strength is not None:
            excess += self.passive_strength / f
        return f * self.cos + self.friction * self.sin, f * self.sin - self.friction * self.cos, excess

    def net_forces(self, terms: tuple[Array, Array, Array], ratio: Array) -> tuple[Array, Array]:
        """ΔE and ΔX of each slice, marching from the left end, where there is no force."""
        normal, shear, excess = terms
        if self.shape is None:
            push = excess / (normal + ratio[:, None] * shear)
            return push, push * ratio[:, None]
        tilt = ratio[:, None] * self.shape
        ahead = normal + tilt[:, 1:] * shear
        carried = np.cumprod((normal + tilt[:, :-1] * shear) / ahead, axis=1)
        between = carried * np.cumsum(excess / (ahead * carried), axis=1)
        return np.diff(between, prepend=0), np.diff(between * tilt[:, 1:], prepend=0)

    def residuals(
        self, terms: tuple[Array, Array, Array], factor: Array, ratio: Array
    ) -> tuple[Array, Array]:
        """The force and the moment that are left over."""
        push, lift = self.net_forces(terms, ratio)
        moment = np.einsum("ij,ij->i", self.x, lift) - np.einsum("ij,ij->i", self.y, push) + self.couple
        return push.sum(
            axis=1
        ), moment if self.passive_couple is None else moment + self.passive_couple / factor

    def linearised(self, terms: tuple[Array, Array, Array], factor: Array, angle: Array) -> Array:
        """The residuals, then their rates with ln F, then those with atan λ."""
        ratio = np.tan(angle)
        if self.shape is not None or self.passive_couple is not None:
            here, nudged = np.array(self.residuals(terms, factor, ratio)), factor * (1 + _NUDGE)
            by_factor = self.residuals(self.terms(nudged), nudged, ratio) - here
            by_angle = self.residuals(terms, factor, np.tan(angle + _NUDGE)) - here
            return np.array([here, by_factor / _NUDGE, by_angle / _NUDGE])
        # Spencer's have a closed form, and a search spends most of its time here.
        (normal, shear, excess), tilt = terms, ratio[:, None]
        denominator, arm = normal + tilt * shear, self.x * tilt - self.y
        push = excess / denominator
        by_factor = (self.pull + push * (self.cos + tilt * self.sin)) / denominator
        sums = np.array(
            [
                [np.einsum("ij->i", values), np.einsum("ij,ij->i", values, arm)]
                for values in (push, by_factor, push * shear / denominator)
            ]
        )
        sums[0, 1] += self.couple
        sums[1] *= -factor
        sums[2, 1] -= np.einsum("ij,ij->i", push, self.x)
        sums[2] *= -(1 + ratio * ratio)
        return sums

    def denominators(self, terms: tuple[Array, Array, Array], factor: Array, ratio: Array) -> Array:
        """m_α of each slice, with α measured from the interslice force."""
        tilt = ratio[:, None]
        if self.shape is not None:
            tilt = tilt * (self.shape[:, 1:] + self.shape[:, :-1]) / 2
        found: Array = (terms[0] + tilt * terms[1]) / (factor[:, None] * np.sqrt(1 + tilt * tilt))
        return found

    def by_forces(self, iterations: int) -> Array:
        """The factor with level interslice forces (Janbu's simplified method, uncorrected)."""
        lean = self.friction * self.sin
        factor = np.abs(self.strength.sum(axis=1) / self.pull.sum(axis=1))
        pole = (-lean / self.cos).max(axis=1)
        factor = np.maximum(factor, 1.5 * pole + NO_STRENGTH)
        for _ in range(iterations):
            normal, _, excess = self.terms(factor)
            push = excess / normal
            trial = factor + push.sum(axis=1) / ((self.pull + push * self.cos) / normal).sum(axis=1)
            factor = np.clip(trial, (factor + 2 * np.maximum(pole, 0)) / 3, 3 * factor)
        return np.asarray(np.maximum(factor, NO_STRENGTH))


def balance(slices: Slices, start: Array | None = None, *, half_sine: bool) -> Solution:
    """F and λ by Newton's method, from the factors in `start`. NaN where there is no admissible root."""
    solved, angles = np.full((2, len(slices.driving)), np.nan)
    rows = np.flatnonzero(slices.driving > 0)
    equations = Equations.of(slices, half_sine=half_sine)
    if len(rows) < len(solved):
        equations = equations.take(rows)
    factor = 1.06 * equations.by_forces(2) if start is None else start[rows]
    angle = 0.7 * np.arcsin((slices.weight * slices.sin).sum(axis=1) / slices.weight.sum(axis=1))[rows]
    last_factor, last_angle = factor, np.zeros_like(angle)
    for _ in range(_MOST_ITERATIONS):
        if not len(rows):
            break
        terms = equations.terms(factor)
        (force, moment), (a, c), (b, d) = equations.linearised(terms, factor, angle)
        growth, turn = np.array([b * moment - d * force, c * force - a * moment]) / (a * d - b * c)
        longest = np.maximum(np.abs(growth), np.abs(turn))

        least = equations.denominators(terms, factor, np.tan(angle)).min(axis=1)
        sound = (least > 0) & (np.abs(angle) < _STEEPEST)
        done = sound & (longest < _SETTLED)
        true = done & (least >= LEAST_DENOMINATOR) & (angle > LEAST_INTERSLICE_ANGLE)
        solved[rows[true]], angles[rows[true]] = (factor * (1 + growth))[true], (angle + turn)[true]
        damping = 1 / np.maximum(1, longest / _LONGEST_STEP)
        # A step that crossed a pole is taken back by half.
        last_factor, last_angle = np.where(sound, factor, last_factor), np.where(sound, angle, last_angle)
        factor = np.where(sound, factor * (1 + damping * growth), (factor + last_factor) / 2)
        angle = np.where(sound, angle + damping * turn, (angle + last_angle) / 2)
        going = ~done & np.isfinite(factor + angle)
        if not going.all():
            rows, factor, angle, equations = rows[going], factor[going], angle[going], equations.take(going)
            last_factor, last_angle = last_factor[going], last_angle[going]
    return Solution(solved, angles)
