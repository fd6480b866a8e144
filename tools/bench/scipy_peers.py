"""Times NumPy and SciPy on the workloads that they share with Prolate. Prints {workload: {peer: milliseconds}}.

Usage: scipy_peers.py PACKAGE NAME, where NAME labels the OpenBLAS kernels that the environment selects.
"""

import json
import sys
import time

import numpy as np
from scipy import linalg, special
from scipy.signal import windows


def best_time(run):
    best = float("inf")
    end = time.perf_counter() + 1
    while time.perf_counter() < end:
        start = time.perf_counter()
        run()
        best = min(best, time.perf_counter() - start)
    return 1e3 * best


def linalg_times(blas):
    random = np.random.default_rng(1)
    a, b = (np.asfortranarray(random.random((512, 512)) + 1j * random.random((512, 512))) for _ in range(2))
    return {
        "product": {blas: best_time(lambda: a @ b)},
        "lu": {blas: best_time(lambda: linalg.lu_factor(a, check_finite=False))},
    }


def spheroidal_times(_):
    degrees = np.arange(30)
    radial = best_time(lambda: (special.pro_rad1(0, degrees, 10, 1.5), special.pro_rad2(0, degrees, 10, 1.5)))
    return {"prolate-10": {"SciPy": radial}}


def bessel_times(_):
    k = np.arange(1000)
    z = (0.5 + 59.5 * k / 999) * np.exp(1j * np.pi * np.sin(k))
    return {
        "bessel-j": {"SciPy": best_time(lambda: special.jv(2.3, z))},
        "bessel-k": {"SciPy": best_time(lambda: special.kv(2.3, z))},
        "spherical-run": {"SciPy": best_time(lambda: special.spherical_jn(np.arange(1001), 500 + 5j))},
    }


def fft_times(_):
    lengths = {**{f"2^{power}": 2**power for power in range(12, 21, 2)}, **{n: n for n in (44100, 100000, 100003)}}
    times = {}
    for name, length in lengths.items():
        x = np.exp(1j * np.arange(length) ** 1.5)
        out = np.empty_like(x)
        times[f"fft-{name}"] = {"NumPy": best_time(lambda: np.fft.fft(x, out=out))}
    return times


def dpss_times(_):
    cases = [(1000, 4, 7), (100000, 4, 7), (1000000, 4, 7), (16384, 128, 256)]
    return {
        f"dpss-{n}": {"SciPy": best_time(lambda: windows.dpss(n, nw, count, return_ratios=True))} for n, nw, count in cases
    }


def holography_times(_):
    random = np.random.default_rng(1)
    waves = (random.random((625, 121)) + 1j * random.random((625, 121))) * np.logspace(0, -8, 121)
    pressure = waves.sum(axis=1)

    def solve():
        u, s, _ = np.linalg.svd(waves, full_matrices=False)
        b = u.conj().T @ pressure
        alpha = s[0] ** 2 * np.logspace(0, -32, 321)[:, None]
        f = s**2 / (s**2 + alpha * (alpha / (alpha + s**2)) ** 2)
        misfit = (np.abs((1 - f) * b) ** 2).sum(axis=1) + np.linalg.norm(pressure - u @ b) ** 2
        return np.argmin(misfit / (625 - f.sum(axis=1)) ** 2)

    times = {"NumPy": best_time(solve)}
    return {"given": times, "automatic": times}


WORKLOADS = {
    "linalg": linalg_times,
    "spheroidal-3d": spheroidal_times,
    "special-functions": bessel_times,
    "fft": fft_times,
    "slepian-fft": dpss_times,
    "nah": holography_times,
}
package, blas = sys.argv[1:]
print(json.dumps(WORKLOADS[package](blas) if package in WORKLOADS else {}))
