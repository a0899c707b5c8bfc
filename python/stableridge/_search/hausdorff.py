"""The distance between two sets of points."""

from numpy.typing import ArrayLike

from .. import _core
from .._base import checks, runtime
from .._base.units import Units, converted


def hausdorff(a: ArrayLike, b: ArrayLike, *, threads: int | None = None) -> float:
    """The Euclidean Hausdorff distance: the furthest that a point of either set is from the other set."""
    unit = Units.shared(a, "a").length
    checks.plain_beside_angles(b, "b", a, "a")
    first = checks.points(converted(a, unit, "a"), "a", empty=False)
    second = checks.points(converted(b, unit, "b"), "b", first.shape[1], empty=False)
    return _core.hausdorff(first, second, runtime.quiet(threads))
