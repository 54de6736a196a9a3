"""The Dutch (Koppejan) method at one sounding: EN 1997-2, D.7. Resistances are in MPa."""

from typing import NamedTuple

import numpy as np

from geocore.base import Array
from geocore.values.stretches import stretches

from .trace import Trace

CUT_OFF, THIN_CUT_OFF = 15.0, 12.0
_MOST_TRIALS = 1000


class Means(NamedTuple):
    """qc,I, qc,II and qc,III, for the trial depth that gives the least resistance."""

    down: float
    back: float
    above: float
    depth: float

    @property
    def combined(self) -> float:
        return 0.5 * ((self.down + self.back) / 2 + self.above)


def tip_means(cone: Trace, tip: float, diameter: float) -> Means:
    depths = cone.between(tip, tip + 4 * diameter)[0]
    if len(depths) > _MOST_TRIALS:
        depths = np.linspace(tip, depths[-1], _MOST_TRIALS)
    depths = np.unique([*depths, tip + 0.7 * diameter])
    values, steps = np.interp(depths, cone.depth, cone.values), np.diff(depths)
    trials = np.arange(depths.searchsorted(tip + 0.7 * diameter), len(depths))
    spans = depths[trials] - tip
    down = (steps * (values[1:] + values[:-1]) / 2).cumsum()[trials - 1] / spans

    # A row for each trial depth: the running minimum on the way back up from it.
    within = np.arange(len(depths)) <= trials[:, None]
    paths = np.minimum.accumulate(np.where(within, values, np.inf)[:, ::-1], axis=1)[:, ::-1]
    back = np.where(within[:, 1:], paths[:, 1:] + paths[:, :-1], 0) @ steps / (2 * spans)

    start = max(tip - 8 * diameter, 0)
    levels, higher = cone.between(start, tip)
    rising = np.minimum.accumulate(np.where(levels < cone.depth[0] - 1e-9, 0, higher)[::-1])[::-1]
    weights = np.convolve(np.diff(levels), [0.5, 0.5]) / (tip - start)
    above = np.minimum(rising, paths[:, :1]) @ weights

    best = int(((down + back) / 2 + above).argmin())
    return Means(float(down[best]), float(back[best]), float(above[best]), float(depths[trials[best]]))


def cut_off(cone: Trace) -> Array:
    """For the shaft: 15 MPa, or 12 MPa where the soil above 12 MPa is under 1 m thick."""
    limited = np.minimum(cone.values, CUT_OFF)
    for first, after in stretches(cone.values > THIN_CUT_OFF):
        if cone.depth[after - 1] - cone.depth[first] < 1 - 1e-9:
            limited[first:after] = THIN_CUT_OFF
    return limited
