"""An independent method of slices: a fine grid of points, and interslice forces marched from slice to slice."""

import numpy as np
from scipy.optimize import brentq, fsolve

WATER = 10.0


def reference_factors(
    ground, soils, bases, circle, water=None, strips=(), seismic=0.0, columns=1500, rows=400
):
    """Ordinary, Bishop and Spencer factors of a mass that slides to the left.

    Lines are lists of points with rising x. A soil is (unit weight, saturated weight, friction angle, cohesion).
    """
    centre_x, centre_y, radius = circle

    def at(line, x):
        return np.interp(x, *np.transpose(line))

    def arc(x):
        return centre_y - np.sqrt(radius**2 - (x - centre_x) ** 2)

    def soil_at(x, y):
        return np.array(soils)[sum((y < at(base, x) for base in bases), np.zeros(y.shape, int))]

    scan = centre_x + radius * np.linspace(-0.99999, 0.99999, 200_001)
    left, right = scan[at(ground, scan) > arc(scan)][[0, -1]]
    edges = np.linspace(left, right, columns + 1)
    x, b = (edges[:-1] + edges[1:]) / 2, (right - left) / columns
    top, base = at(ground, x), arc(x)
    level = at(water, x) if water else base
    y = base + (top - base) * (np.arange(rows)[:, None] + 0.5) / rows
    cells = soil_at(x, y)
    cell_weight = np.where(y < level, cells[..., 1], cells[..., 0]) * (top - base) / rows * b
    pond = WATER * np.maximum(level - top, 0)
    water_push = -pond * np.diff(at(ground, edges))
    weight = cell_weight.sum(axis=0) + b * (pond + sum(q * ((x > x1) & (x < x2)) for x1, x2, q in strips))
    push = seismic * cell_weight.sum(axis=0) + water_push
    moment = (
        weight @ (x - centre_x)
        + seismic * (cell_weight * (centre_y - y)).sum()
        + water_push @ (centre_y - top)
    )

    sin, cos = (x - centre_x) / radius, (centre_y - base) / radius
    tan, cohesion = np.tan(np.radians(soil_at(x, base)[:, 2])), soil_at(x, base)[:, 3]
    unloaded = (cohesion - WATER * np.maximum(level - base, 0) * tan) * b / cos

    def balance(factor, angle):
        """Each slice's two force equations, solved for its normal and its interslice force."""
        ones = np.ones(columns)
        matrix = [
            [-sin + tan * cos / factor, np.cos(angle) * ones],
            [cos + tan * sin / factor, np.sin(angle) * ones],
        ]
        loads = [push - unloaded * cos / factor, weight - unloaded * sin / factor]
        normal, between = np.linalg.solve(np.moveaxis(matrix, 2, 0), np.transpose(loads)[..., None])[..., 0].T
        return between.sum() / weight.sum(), (unloaded + normal * tan).sum() * radius / factor / moment - 1

    ordinary = (
        np.maximum(unloaded + (weight * cos - push * sin) * tan, cohesion * b / cos).sum() * radius / moment
    )
    bishop = brentq(lambda factor: balance(factor, 0)[1], 0.6, 20)
    spencer, _ = fsolve(lambda unknowns: balance(*unknowns), [bishop, 0.2])
    return {"ordinary": ordinary, "bishop": bishop, "spencer": spencer}
