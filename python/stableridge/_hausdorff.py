"""The distance between two sets of points."""

import math

import numpy as np
from numpy.typing import ArrayLike

from . import _checks, _core, _runtime


def hausdorff(a: ArrayLike, b: ArrayLike, *, threads: int | None = None) -> float:
    """The Euclidean Hausdorff distance: the furthest that a point of either set is from the other set."""
    first = _checks.points(a, "a", empty=False)
    second = _checks.points(b, "b", first.shape[1], empty=False)
    run = _runtime.quiet(threads)
    # The tree compares squared distances, so bring extreme units near 1.
    exponent = math.frexp(max(_checks.magnitude(first, "a"), _checks.magnitude(second, "b")))[1]
    if abs(exponent) > 100:
        first, second = np.ldexp(first, -exponent), np.ldexp(second, -exponent)
    distance = max(_core.directed_hausdorff(first, second, run), _core.directed_hausdorff(second, first, run))
    return float(np.ldexp(distance, exponent)) if abs(exponent) > 100 else distance
