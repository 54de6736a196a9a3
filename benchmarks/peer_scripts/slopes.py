"""pyslope's search of 10,000 circles at 50 slices, by Bishop's method, on each slope given as JSON."""

import contextlib
import io
import json
import sys
import time

from pyslope import Material, Slope


def search(height, run, unit_weight, friction_angle, cohesion):
    slope = Slope(height=height, angle=None, length=run * height)
    slope.set_materials(Material(unit_weight, friction_angle, cohesion, 10 * height))
    slope.update_analysis_options(slices=50, iterations=10_000)
    start = time.process_time()
    slope.analyse_slope()
    answer = {
        "seconds": time.process_time() - start,
        "circles": len(slope._search),
        "factor": slope.get_min_FOS(),
    }

    # By default it stops iterating within 0.005, short of the root. Solve its best circle in full as well.
    slope.add_single_circular_plane(*slope.get_min_FOS_circle())
    slope.update_analysis_options(tolerance=1e-9, max_iterations=200)
    slope.analyse_slope()
    return answer | {"settled_factor": slope.get_min_FOS()}


with contextlib.redirect_stderr(io.StringIO()):
    print(json.dumps({name: search(*slope) for name, slope in json.loads(sys.argv[1]).items()}))
