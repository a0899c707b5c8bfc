"""How curves hang together: their steps, their stops at junctions, and the graph of their stretches."""

import itertools
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from .. import _core
from .._base import runtime
from .._base.checks import Floats, Integers
from .._fields.backend import Backend
from .curves import Curve, Junction

if TYPE_CHECKING:
    import networkx


class Stop(NamedTuple):
    """A curve ends at a junction, or runs through it, at its point number `point`."""

    junction: int
    curve: int
    point: int


def first_rows(curves: Sequence[Curve]) -> Integers:
    """Where each curve starts among all the points, and then their number."""
    return np.cumsum([0, *(len(curve.points) for curve in curves)], dtype=np.int64)


def steps_of(curves: Sequence[Curve]) -> Integers:
    """(e, 2): each point's row, and that of the next along its curve."""
    firsts = first_rows(curves)
    rows = np.arange(firsts[-1])
    following = rows + 1
    following[firsts[1:] - 1] = np.where([curve.closed for curve in curves], firsts[:-1], -1)
    return np.column_stack([rows, following])[following >= 0]


def _cuts(curve: Curve, stops: list[tuple[int, int]], nodes: list[Floats]) -> Iterator[tuple[int, int]]:
    """(point, node) in order along a curve. Free ends join `nodes`; a loop comes round to its start."""
    size = len(curve.points)
    head = not stops or (not curve.closed and stops[0][0] > 0)
    tail = not curve.closed and (not stops or stops[-1][0] < size - 1)
    if head:
        stops = [(0, len(nodes)), *stops]
        nodes.append(curve.points[0].copy())
    yield from stops
    if tail:
        nodes.append(curve.points[-1].copy())
        yield size - 1, len(nodes) - 1
    if curve.closed:
        yield stops[0][0] + size, stops[0][1]


def multigraph(
    backend: Backend,
    curves: Sequence[Curve],
    widths: Sequence[Floats],
    junctions: Sequence[Junction],
    stops: Sequence[Stop],
) -> "networkx.MultiGraph":
    graph = runtime.extra("networkx").MultiGraph()
    along: list[list[tuple[int, int]]] = [[] for _ in curves]
    for stop in set(stops):
        along[stop.curve].append((stop.point, stop.junction))
    nodes = [junction.point.copy() for junction in junctions]
    space, edges = backend.space(), []
    for index, curve in enumerate(curves):
        for (first, u), (last, v) in itertools.pairwise(_cuts(curve, sorted(along[index]), nodes)):
            rows = np.arange(first, last + 1) % len(curve.points)
            points = curve.points[rows]
            length = float(_core.positions(space, points, [len(rows)], [False])["position"][-1])
            width = float(np.median(widths[index][rows[: len(curve.points)]]))
            edges.append((u, v, {"curve": index, "points": points, "length": length, "width": width}))
    graph.add_nodes_from((node, {"point": point}) for node, point in enumerate(nodes))
    graph.add_edges_from(edges)
    return graph
