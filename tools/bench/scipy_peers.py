"""Times NumPy and SciPy on the workloads that they share with Prolate. Prints {workload: {peer: milliseconds}}.

Usage: scipy_peers.py NAME, where NAME labels the OpenBLAS kernels that the environment selects.
"""

import json
import sys
import time

import numpy as np
from scipy import linalg, special


def best_time(run):
    best = float("inf")
    end = time.perf_counter() + 1
    while time.perf_counter() < end:
        start = time.perf_counter()
        run()
        best = min(best, time.perf_counter() - start)
    return 1e3 * best


random = np.random.default_rng(1)
a, b = (np.asfortranarray(random.random((512, 512)) + 1j * random.random((512, 512))) for _ in range(2))
degrees = np.arange(30)
blas = sys.argv[1]

times = {
    "product": {blas: best_time(lambda: a @ b)},
    "lu": {blas: best_time(lambda: linalg.lu_factor(a, check_finite=False))},
    "prolate-10": {
        "SciPy": best_time(lambda: (special.pro_rad1(0, degrees, 10, 1.5), special.pro_rad2(0, degrees, 10, 1.5)))
    },
}
print(json.dumps(times))
