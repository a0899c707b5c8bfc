"""The distance between two sets of points."""

from __future__ import annotations

from numpy.typing import ArrayLike

from .. import _core
from .._base import checks, runtime
from .._base.units import Units, converted


def hausdorff(a: ArrayLike, b: ArrayLike, *, threads: int | None = None) -> float:
    """Compute the Euclidean Hausdorff distance between two sets of points.

    Parameters
    ----------
    a : array_like of shape (m, d)
        A point in each row, and at least one.
    b : array_like of shape (n, d)
        The other set, likewise.
    threads : int, optional
        By default, OpenMP's current setting, within the process's CPU allowance.

    Returns
    -------
    float
        The furthest that a point of either set is from the other set.

    Examples
    --------
    >>> import stableridge as sr
    >>> sr.hausdorff([[0, 0]], [[0, 0], [3, 4]])
    5.0
    """
    unit = Units.shared(a, "a").length
    checks.plain_beside_angles(b, "b", a, "a")
    first = checks.points(converted(a, unit, "a"), "a", empty=False)
    second = checks.points(converted(b, unit, "b"), "b", first.shape[1], empty=False)
    return _core.hausdorff(first, second, runtime.quiet(threads))
