"""Curves and junctions, and what any set of them can do."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .. import _core
from .._base import runtime
from .._base.checks import Flags, Floats, Integers, counted
from .._fields.backend import Backend
from .views import View

Ends = tuple[str, str]


@dataclass(frozen=True, eq=False, repr=False)
class Curve:
    """One curve of a ridge.

    Attributes
    ----------
    points : ndarray of shape (p, d)
        In order. A closed curve does not repeat its first.
    density : ndarray of shape (p,)
        The field's value at each point.
    length : float
        The arc length, in the field's own lengths.
    closed : bool
        Whether it is a loop.
    ends : tuple of two str, or None
        None for a loop. Otherwise, why the curve stops at each end:

        - "floor": it fell to the floor.
        - "junction": it met another, or itself, as a lasso does.
        - "unstable": it stopped attracting.
        - "degenerate": it lost its eigengap or turned too sharply to follow; on an image, also where it
          stopped bending more across than along.
        - "boundary": it reached the edge of the domain, the image or a hole.
        - "limit": it reached a limit on length.

    Examples
    --------
    >>> import stableridge as sr
    >>> field = sr.GaussianMixture([[0, 0]], [[[4, 0], [0, 1]]])
    >>> (axis,) = sr.find_ridge(field, starts=[[0, 1]], min_density=0.01).curves
    >>> axis.closed, axis.ends
    (False, ('floor', 'floor'))
    """

    points: Floats
    density: Floats
    length: float
    closed: bool
    ends: tuple[str, str] | None

    def __repr__(self) -> str:
        return (
            f"Curve({counted(len(self.points), 'point')}, length={self.length:.6g}, "
            f"{'closed' if self.closed else f'ends={self.ends}'})"
        )


@dataclass(frozen=True, eq=False)
class Junction:
    """A place where curves meet.

    Attributes
    ----------
    point : ndarray of shape (d,)
        Where they meet.
    curves : tuple of int
        Their indices in the result's `curves`. Where a curve meets itself, as a lasso does, there is one.

    Examples
    --------
    >>> import stableridge as sr
    >>> import numpy as np
    >>> row, column = np.indices((61, 61)) - 30
    >>> cross = np.exp(-(row**2) / 8) + np.exp(-(column**2) / 8)
    >>> (junction,) = sr.find_filaments(sr.Image(cross)).junctions
    >>> junction.point.round(), sorted(junction.curves)
    (array([30., 30.]), [0, 1])
    """

    point: Floats
    curves: tuple[int, ...]


@dataclass(frozen=True, eq=False, repr=False)
class Projection:
    """The nearest places on a result's curves, with a row for each point asked about.

    Attributes
    ----------
    points : ndarray of shape (m, d)
        The nearest place.
    distance : ndarray of shape (m,)
        How far away it is, in the field's own lengths.
    curve : ndarray of int, of shape (m,)
        The index of its curve.
    position : ndarray of shape (m,)
        The arc length to it along that curve.

    Examples
    --------
    >>> import stableridge as sr
    >>> field = sr.GaussianMixture([[0, 0]], [[[4, 0], [0, 1]]])
    >>> ridge = sr.find_ridge(field, domain=sr.Box([-3, -1], [3, 1]))
    >>> nearest = ridge.project([[1.0, 0.5]])
    >>> nearest.distance.round(3), nearest.curve.tolist()
    (array([0.5]), [0])
    """

    points: Floats
    distance: Floats
    curve: Integers
    position: Floats

    def __repr__(self) -> str:
        return f"Projection({counted(len(self.points), 'point')})"


def stretches_of(
    curves: list[tuple[int, float, bool, Ends]],
) -> Iterator[tuple[slice, float, bool, Ends | None]]:
    """For each of the core's curves: its rows in the columns, `length`, `closed` and `ends`."""
    first = 0
    for size, length, closed, ends in curves:
        yield slice(first, first + size), length, closed, None if closed else ends
        first += size


def junctions_of(junctions: list[tuple[Floats, list[int]]]) -> tuple[Junction, ...]:
    return tuple(Junction(point, tuple(members)) for point, members in junctions)


class Outline(NamedTuple):
    """Of curves whose points stand in turn."""

    sizes: Integers
    closed: Flags

    @classmethod
    def of(cls, curves: Sequence[Curve]) -> "Outline":
        sizes, closed = [len(curve.points) for curve in curves], [curve.closed for curve in curves]
        return cls(np.array(sizes, np.int64), np.array(closed, bool))

    def firsts(self) -> Integers:
        """Where each curve starts among all the points, and then their number."""
        return np.append(0, np.cumsum(self.sizes))

    def steps(self) -> Integers:
        """(e, 2): each point's row, and that of the next along its curve."""
        firsts = self.firsts()
        rows = np.arange(firsts[-1])
        following = rows + 1
        following[firsts[1:] - 1] = np.where(self.closed, firsts[:-1], -1)
        return np.column_stack([rows, following])[following >= 0]


def positions(backend: Backend, points: Floats, outline: Outline) -> dict[str, Any]:
    """The columns `curve` and `position` of the curves' points."""
    return _core.positions(backend.space(), points, outline.sizes.tolist(), outline.closed.tolist())


def project(
    backend: Backend, points: Floats, outline: Outline, x: ArrayLike, threads: int | None
) -> Projection:
    queries, run = backend.points(x, "x"), runtime.quiet(threads)
    sizes, closed = outline.sizes.tolist(), outline.closed.tolist()
    return Projection(**_core.project(backend.space(), points, sizes, closed, queries, run))


def shortest(moves: Floats, periods: Floats) -> Floats:
    """The same moves, each the short way round."""
    return np.asarray(moves - np.where(np.isfinite(periods), periods, 0) * np.rint(moves / periods))


def strokes(curve: Curve, view: View) -> list[Floats]:
    """The curve's line, closed if it is, and cut wherever it crosses a periodic face or a map's edge."""
    lines = [view.place(np.vstack([curve.points, curve.points[:1]]) if curve.closed else curve.points)]
    for axis, (period, (low, high)) in enumerate(zip(view.periods, view.bounds, strict=True)):
        if period < math.inf:
            lines = [piece for line in lines for piece in cut(line, axis, low, np.array(view.periods), high)]
    return lines


def cut(line: Floats, axis: int, low: float, periods: Floats, high: float) -> list[Floats]:
    """Cut along one axis. Later axes may still wrap within the pieces."""
    steps = np.diff(line, axis=0)
    pieces = []
    head, begin = line[:0], 0
    wraps = np.isfinite(periods)
    for i in np.flatnonzero(np.abs(steps[:, axis]) > periods[axis] / 2):
        step = shortest(steps[i], periods)
        leaves, enters = (high, low) if steps[i, axis] < 0 else (low, high)
        crossing = line[i] + step * ((leaves - line[i, axis]) / step[axis] if step[axis] else 0)
        later = wraps & (np.arange(len(periods)) > axis)
        crossing[later] %= periods[later]
        before, after = crossing.copy(), crossing.copy()
        before[axis], after[axis] = leaves, enters
        pieces.append(np.vstack([head, line[begin : i + 1], before]))
        head, begin = after[None], int(i) + 1
    return [*pieces, np.vstack([head, line[begin:]])]
