"""Writing SWC, the trees of neuron tracing."""

from collections.abc import Iterator

import numpy as np

from .mesh import Mesh

_UNDEFINED = 0  # the type of a node that is not known to be soma, axon or dendrite
_BODY = 3  # times a tree's usual radius; a crossing of like fibres is under twice as wide as they are


def _tree(neighbours: list[list[int]], root: int) -> dict[int, int]:
    """Each point's parent, depth first."""
    parents: dict[int, int] = {}
    waiting = [(root, -1)]
    while waiting:
        point, parent = waiting.pop()
        if point not in parents:
            parents[point] = parent
            waiting += [(other, point) for other in neighbours[point]]
    return parents


def _spanning_forest(mesh: Mesh) -> Iterator[tuple[int, int]]:
    """Each point after its parent, or −1 for a root. A tree starts in its body, or else at a free end."""
    neighbours: list[list[int]] = [[] for _ in mesh.points]
    for a, b in [*mesh.joints.tolist(), *mesh.steps.tolist()]:
        neighbours[a].append(b)
        neighbours[b].append(a)
    seen: set[int] = set()
    for root in sorted(range(len(neighbours)), key=lambda point: len(neighbours[point]) > 1):
        if root not in seen:
            tree = _tree(neighbours, root)
            seen.update(tree)
            radii = mesh.radii[list(tree)]
            if radii.max() > _BODY * np.median(radii):
                tree = _tree(neighbours, list(tree)[radii.argmax()])
            yield from tree.items()


def encode(mesh: Mesh) -> bytes:
    """A tree that reaches a periodic face runs on beyond it, and so stays whole."""
    places, radii = mesh.points.tolist(), mesh.radii.tolist()
    periodic = [(axis, period) for axis, period in enumerate(mesh.periods.tolist()) if np.isfinite(period)]
    numbers = {-1: -1}
    rows = ["# id type x y z radius parent\n"]
    for number, (point, parent) in enumerate(_spanning_forest(mesh), 1):
        numbers[point], place = number, places[point]
        if parent >= 0:
            for axis, period in periodic:
                place[axis] -= period * round((place[axis] - places[parent][axis]) / period)
        rows.append(" ".join(map(str, [number, _UNDEFINED, *place, radii[point], numbers[parent]])) + "\n")
    return "".join(rows).encode()
