"""Classical SCMS on a log-KDE, written three other ways, each as well as its tools allow."""

import math

import numba
import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]


@numba.njit(parallel=True, fastmath=True)
def _numba_loop(xs: Floats, ys: Floats, starts: Floats, h: float, tol: float) -> Floats:
    ends = starts.copy()
    for row in numba.prange(len(starts)):
        x, y = starts[row, 0] / h, starts[row, 1] / h
        for _ in range(1000):
            w = su = sv = suu = suv = svv = 0.0
            for i in range(len(xs)):
                u, v = xs[i] - x, ys[i] - y
                square = u * u + v * v
                if square < 80:  # the rest is under rounding, as it is for our tree
                    e = math.exp(-0.5 * square)
                    w += e
                    su += e * u
                    sv += e * v
                    suu += e * u * u
                    suv += e * u * v
                    svv += e * v * v
            mu, mv = su / w, sv / w
            angle = 0.5 * math.atan2(2 * (suv / w - mu * mv), (suu - svv) / w - mu * mu + mv * mv)
            across_x, across_y = -math.sin(angle), math.cos(angle)
            step = across_x * mu + across_y * mv
            if abs(step) < tol * h:
                break
            x, y = x + step * across_x, y + step * across_y
        ends[row, 0], ends[row, 1] = x * h, y * h
    return ends


def with_numba(data: Floats, starts: Floats, h: float, tol: float) -> Floats:
    """For the plane alone: one pass, no allocation, a closed-form eigenvector, and no exp for far samples.

    Sorting the samples into cells makes that branch predictable.
    """
    scaled = data / h
    scaled = scaled[np.lexsort((scaled[:, 1], np.floor(scaled[:, 0] / 2)))]
    return _numba_loop(scaled[:, 0].copy(), scaled[:, 1].copy(), starts, h, tol)


def with_numpy(data: Floats, starts: Floats, h: float, tol: float) -> Floats:
    """All unfinished starts at once, with the moments as one matrix product."""
    z, x = data / h, starts / h
    d = z.shape[1]
    powers = np.column_stack([np.ones(len(z)), z, (z[:, :, None] * z[:, None]).reshape(len(z), -1)])
    half = (z * z).sum(axis=1) / 2
    active = np.arange(len(x))
    while active.size:
        weights = x[active] @ z.T
        weights -= half
        weights -= (x[active] ** 2).sum(axis=1, keepdims=True) / 2
        sums = np.exp(weights, out=weights) @ powers
        mean = sums[:, 1 : d + 1] / sums[:, :1]
        covariance = (sums[:, d + 1 :] / sums[:, :1]).reshape(-1, d, d) - mean[:, :, None] * mean[:, None]
        trailing = np.linalg.eigh(covariance)[1][:, :, :-1]
        step = np.einsum("maj,mbj,mb->ma", trailing, trailing, mean - x[active])
        moving = np.linalg.norm(step, axis=1) >= tol * h
        active = active[moving]
        x[active] += step[moving]
    return x * h


def with_python(data: Floats, starts: Floats, h: float, tol: float) -> Floats:
    """The numba loop, left to the interpreter on lists."""
    return _numba_loop.py_func((data[:, 0] / h).tolist(), (data[:, 1] / h).tolist(), starts, h, tol)
