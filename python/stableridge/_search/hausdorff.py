"""The distance between two sets of points."""

from numpy.typing import ArrayLike

from .. import _core
from .._base import checks, runtime


def hausdorff(a: ArrayLike, b: ArrayLike, *, threads: int | None = None) -> float:
    """The Euclidean Hausdorff distance: the furthest that a point of either set is from the other set."""
    first = checks.points(a, "a", empty=False)
    second = checks.points(b, "b", first.shape[1], empty=False)
    return _core.hausdorff(first, second, runtime.quiet(threads))
