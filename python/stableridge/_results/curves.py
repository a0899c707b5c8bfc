"""Curves and junctions, and what any set of them can do."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .. import _core
from .._base import runtime
from .._base.checks import Floats, Integers, counted
from .._fields.backend import Backend
from .views import View

Ends = tuple[str, str]


@dataclass(frozen=True, eq=False, repr=False)
class Curve:
    """Points in order along one curve. A closed curve does not repeat its first point, and has no `ends`.

    Each of `ends` is "floor", "junction", "unstable", "degenerate", "boundary" or "limit".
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
    """A place where curves meet, with their indices in the result's `curves`."""

    point: Floats
    curves: tuple[int, ...]


@dataclass(frozen=True, eq=False, repr=False)
class Projection:
    """For each point: the nearest place on the curves, its distance, its curve, and the arc length to it."""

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


def _outline(curves: Sequence[Curve]) -> tuple[list[int], list[bool]]:
    return [len(curve.points) for curve in curves], [curve.closed for curve in curves]


def positions(backend: Backend, points: Floats, curves: Sequence[Curve]) -> dict[str, Floats]:
    """The columns `curve` and `position` of the curves' points, which stand in turn."""
    return _core.positions(backend.space(), points, *_outline(curves))


def project(
    backend: Backend, points: Floats, curves: Sequence[Curve], x: ArrayLike, threads: int | None
) -> Projection:
    queries, run = backend.points(x, "x"), runtime.quiet(threads)
    return Projection(**_core.project(backend.space(), points, *_outline(curves), queries, run))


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
