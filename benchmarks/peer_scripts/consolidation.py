"""groundhog's consolidation of one layer that drains at the top, on 101 nodes."""

import json
import sys
import time

import numpy as np
from groundhog.consolidation.dissipation.onedimensionalconsolidation import ConsolidationCalculation

SECONDS_IN_ITS_YEAR = 365 * 86400

height, coefficient, load, total_time = map(float, sys.argv[1:])
start = time.perf_counter()
layer = ConsolidationCalculation(height=height, total_time=total_time, no_nodes=101)
layer.set_cv(coefficient * SECONDS_IN_ITS_YEAR)
layer.set_top_boundary(freedrainage=True)
layer.set_bottom_boundary(freedrainage=False)
layer.set_initial(np.array([load, load]), np.array([0, height]))
layer.set_output_times([total_time])
layer.calculate()
taken = time.perf_counter() - start
print(json.dumps({"seconds": taken, "depths": layer.z.tolist(), "pressures": layer.u_steps[-1].tolist()}))
