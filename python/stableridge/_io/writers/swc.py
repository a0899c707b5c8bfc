"""Writing SWC, the trees of neuron tracing."""

import heapq
import math
import statistics
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .mesh import Mesh

_UNDEFINED, _SOMA = 0, 1  # types of node; an axon cannot be told from a dendrite
# Times a tree's usual radius. A crossing of like fibres is under twice as wide as they are.
_BODY = 2.2
# The widest point roots a tree from here on, even if it is no soma.
_TRUNK = 3
# A body is round: where it is over this share of its radius, it lies within so many radii of its middle.
_CORE, _ROUND = 0.75, 1.5
# Of several bodies, those with this share of the largest's radius are somata. The rest are swellings.
_RIVAL = 0.7

Place = list[float]


class _Soma(NamedTuple):
    point: int
    centre: Place
    radius: float


class _Tree:
    """The shortest paths from a root. At a periodic face it runs on beyond, and so stays whole."""

    def __init__(self, graph: "_Graph", root: int) -> None:
        self.graph, self.root = graph, root
        self.parents: dict[int, int] = {}  # each after its own
        self.places: dict[int, Place] = {}
        waiting = [(0.0, root, -1, graph.places[root])]
        while waiting:
            distance, point, parent, place = heapq.heappop(waiting)
            if point in self.parents:
                continue
            self.parents[point], self.places[point] = parent, place
            for other in graph.neighbours[point]:
                if other not in self.parents:
                    beside = graph.beside(other, place)
                    heapq.heappush(waiting, (distance + math.dist(place, beside), other, point, beside))

    def body(self) -> tuple[int, _Soma | None]:
        """The widest point, and the soma around it if it is in one."""
        radii = self.graph.radii
        widest = max(self.parents, key=radii.__getitem__)
        radius = radii[widest]
        if not radius > _BODY * statistics.median(radii[point] for point in self.parents):
            return widest, None
        core, waiting = {widest}, [widest]
        while waiting:
            wide = [
                other
                for other in self.graph.neighbours[waiting.pop()]
                if other not in core and radii[other] > _CORE * radius
            ]
            core.update(wide)
            waiting += wide
        centre = np.mean([self.places[point] for point in sorted(core)], axis=0).tolist()
        if any(math.dist(self.places[point], centre) > _ROUND * radius for point in core):
            return widest, None
        point = min(core, key=lambda point: math.dist(self.places[point], centre))
        return widest, _Soma(point, centre, radius)

    def nodes(self, soma: _Soma | None, measured: bool) -> Iterator[tuple[int, int]]:
        """Each point that is kept and its parent, depth first."""
        children: dict[int, list[int]] = {point: [] for point in self.parents}
        stands_for = {self.root: self.root}
        for point, parent in list(self.parents.items())[1:]:
            parent = stands_for[parent]
            inside = (
                soma and parent == self.root and math.dist(self.places[point], soma.centre) <= soma.radius
            )
            stands_for[point] = parent if inside or self.places[point] == self.places[parent] else point
            if stands_for[point] == point:
                children[parent].append(point)
        waiting = [(self.root, -1)]
        while waiting:
            point, parent = waiting.pop()
            yield point, parent
            forks = measured and len(children[point]) > 1 and not (soma and parent < 0)
            for child in reversed(children[point]):
                # Within a fork's own width the branches bend towards each other, which would spoil its angle.
                while (
                    forks
                    and len(children[child]) == 1
                    and math.dist(self.places[child], self.places[point]) < 2 * self.graph.radii[point]
                ):
                    (child,) = children[child]
                waiting.append((child, point))


class _Graph:
    def __init__(self, mesh: Mesh) -> None:
        self.places: list[Place] = mesh.points.tolist()
        self.radii: list[float] = mesh.radii.tolist()
        self.neighbours: list[list[int]] = [[] for _ in self.places]
        for a, b in [*mesh.joints.tolist(), *mesh.steps.tolist()]:
            self.neighbours[a].append(b)
            self.neighbours[b].append(a)
        self._periodic = [
            (axis, period) for axis, period in enumerate(mesh.periods.tolist()) if period < math.inf
        ]

    def beside(self, point: int, other: Place) -> Place:
        """A point's image that is nearest to another place."""
        place = list(self.places[point])
        for axis, period in self._periodic:
            place[axis] -= period * round((place[axis] - other[axis]) / period)
        return place

    def parts(self) -> Iterator[_Tree]:
        """Each from a free end, if it has one."""
        seen: set[int] = set()
        for root in sorted(range(len(self.places)), key=lambda point: len(self.neighbours[point]) > 1):
            if root not in seen:
                yield (tree := _Tree(self, root))
                seen.update(tree.parents)


def _rooted(mesh: Mesh) -> Iterator[tuple[_Tree, _Soma | None]]:
    """The tree that the user has rooted comes first, and then those with a soma."""
    graph = _Graph(mesh)
    parts = [(tree, *tree.body()) for tree in graph.parts()]
    largest = max((soma.radius for *_, soma in parts if soma), default=0)
    parts = [
        (
            tree,
            widest,
            soma if soma and (soma.radius >= _RIVAL * largest or mesh.root in tree.parents) else None,
        )
        for tree, widest, soma in parts
    ]
    for tree, widest, soma in sorted(
        parts, key=lambda part: (mesh.root not in part[0].parents, part[2] is None)
    ):
        root = tree.root
        if mesh.root is not None and mesh.root in tree.parents:
            root = mesh.root
            soma = soma if soma and math.dist(tree.places[root], soma.centre) <= soma.radius else None
        elif graph.radii[widest] > _TRUNK * statistics.median(graph.radii[point] for point in tree.parents):
            root = widest
        if soma:
            root = soma.point
            soma = soma._replace(
                centre=np.add(soma.centre, np.subtract(graph.places[root], tree.places[root])).tolist()
            )
        yield tree if root == tree.root else _Tree(graph, root), soma


def encode(mesh: Mesh) -> bytes:
    unit = " ".join((mesh.unit or "").replace("µm", "um").replace("Å", "angstrom").split())
    rows = [*[f"# unit: {unit}"] * bool(unit), "# id type x y z radius parent"]
    numbers = {-1: -1}
    for tree, soma in _rooted(mesh):
        for point, parent in tree.nodes(soma, mesh.measured):
            numbers[point] = len(numbers)
            node = [_UNDEFINED, *tree.places[point], tree.graph.radii[point]]
            if soma and parent < 0:
                node = [_SOMA, *soma.centre, soma.radius]
            rows.append(" ".join(map(str, [numbers[point], *node, numbers[parent]])))
    return ("\n".join(rows) + "\n").encode()
