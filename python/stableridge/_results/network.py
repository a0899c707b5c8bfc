"""The curves of `find_filaments` as a graph, and its tables. The core does the sums."""

from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import _core
from .._base import runtime
from .._base.cache import Cache
from .._base.checks import Floats, Integers
from .._fields.backend import Backend
from .curves import Junction, Outline, Projection, positions, project
from .filament import Filament

if TYPE_CHECKING:
    import networkx

Measures = dict[str, NDArray[Any]]

# The core's columns that a `Filament` has, and those that it has not.
SHOWN = ("points", "density", "widths", "errors", "bandwidths", "bridged")
HIDDEN = ("scores", "contrasts", "line_masses")
ENDS = ("faded", "junction", "boundary")
_KINDS = np.array(["link", "twig", "lone", "loop"])
_ANGLES = ("orientation", "elevation")


class Listing(NamedTuple):
    """Curves as the core gives them, longest first. Users get only copies of its arrays."""

    # For the points of each curve in turn.
    columns: Measures
    # For each curve: size, length, closed, ends (by their places in ENDS), significance, width, mass,
    # contrast, and the number of its label.
    measures: Measures
    # (k, 3), by junction: a junction, a curve that ends there or runs through, and the point at which it
    # does.
    stops: Integers


def _chosen(measures: Measures, *names: str) -> Measures:
    """Angles are left out where the space has none."""
    return {name: measures[name] for name in names if name in measures or name not in _ANGLES}


class Network:
    def __init__(self, backend: Backend, listing: Listing, labels: NDArray[Any] | None) -> None:
        """`labels` are the values of a segmentation's, by their numbers."""
        self.backend, self.listing, self.label_values = backend, listing, labels
        self.points: Floats = listing.columns["points"]
        self.outline = Outline(listing.measures["size"], listing.measures["closed"])
        self.size = len(self.outline.sizes)
        self._layout: Cache[_core.Layout] = Cache()
        self._tables: Cache[dict[str, Measures]] = Cache()

    def edited(self, listing: dict[str, Any]) -> "Network":
        return Network(self.backend, Listing(**listing), self.label_values)

    def curves(self) -> tuple[Filament, ...]:
        own: dict[str, Any] = {name: self.listing.columns[name].copy() for name in SHOWN}
        names = "length", "closed", "significance", "width", "mass", "contrast"
        measures = {name: self.listing.measures[name] for name in names} | self.labels()
        firsts, ends = self.outline.firsts().tolist(), self.listing.measures["ends"].tolist()
        rows = zip(*(values.tolist() for values in measures.values()), strict=True)
        return tuple(
            Filament(
                **dict(zip(measures, row, strict=True)),
                **{name: values[firsts[c] : firsts[c + 1]] for name, values in own.items()},
                ends=None if row[1] else (ENDS[ends[c][0]], ENDS[ends[c][1]]),
            )
            for c, row in enumerate(rows)
        )

    def stop_rows(self) -> tuple[Integers, Integers]:
        """The row of each stop among the points, and for each junction that of its first."""
        junction, curve, point = self.listing.stops.T
        rows = self.outline.firsts()[curve] + point
        return rows, rows[np.diff(junction, prepend=-1) > 0]

    def joints(self) -> Integers:
        """(j, 2): the rows at which curves meet."""
        rows, hubs = self.stop_rows()
        pairs = np.column_stack([hubs[self.listing.stops[:, 0]], rows])
        return np.asarray(pairs[pairs[:, 0] != pairs[:, 1]])

    def junctions(self) -> tuple[Junction, ...]:
        places = self.points[self.stop_rows()[1]]
        members: list[set[int]] = [set() for _ in places]
        for junction, curve, _ in self.listing.stops.tolist():
            members[junction].add(curve)
        return tuple(
            Junction(place, tuple(sorted(some))) for place, some in zip(places, members, strict=True)
        )

    def labels(self, curves: NDArray[Any] | slice = slice(None)) -> Measures:
        """A segmentation's column, for rows that belong to these curves."""
        values = self.label_values
        return {} if values is None else {"label": values[self.listing.measures["label"][curves]]}

    def layout(self) -> _core.Layout:
        return self._layout.get(lambda: _core.Layout(self.backend.space(), *self.listing))

    def project(self, x: ArrayLike, threads: int | None = None) -> Projection:
        return project(self.backend, self.points, self.outline, x, threads)

    def nearest(self, point: ArrayLike, name: str) -> tuple[int, float] | None:
        """The curve and the position on it. None if there is no curve."""
        place = one_point(self.backend, point, name)
        if not self.size:
            return None
        nearest = self.project(place)
        if np.isnan(nearest.position[0]):
            raise ValueError(f"{name} is too far from the curves for its distance to be measured")
        return int(nearest.curve[0]), float(nearest.position[0])

    def measured(self, per: str) -> Measures:
        """As the core gives them."""
        return self._tables.get(lambda: self.layout().tables(self.backend.grid is not None, runtime.quiet()))[
            per
        ]

    def rooted(self, root: ArrayLike) -> _core.Rooted | None:
        """None if there is no curve."""
        nearest = self.nearest(root, "root")
        return nearest and _core.Rooted(self.layout(), *nearest)

    def distances(self, root: ArrayLike, x: ArrayLike | None = None) -> Floats:
        rooted = self.rooted(root)
        if rooted is None:
            return np.full(0 if x is None else len(self.backend.points(x, "x")), np.inf)
        places = positions(self.backend, self.points, self.outline) if x is None else vars(self.project(x))
        return rooted.distances(places["curve"], places["position"])

    def per_point(self, root: ArrayLike | None) -> Measures:
        own, places = self.measured("point"), positions(self.backend, self.points, self.outline)
        columns = self.listing.columns
        measures = {
            **places,
            "density": columns["density"],
            "width": columns["widths"],
            "error": columns["errors"],
            "bridged": columns["bridged"],
            "significance": self.listing.measures["significance"][places["curve"]],
            "branch": own["branch"],
            "score": columns["scores"],
            "contrast": columns["contrasts"],
            **_chosen(own, "curvature", *_ANGLES),
            **self.labels(places["curve"]),
        }
        if root is not None:
            measures["distance"] = np.nan_to_num(self.distances(root), posinf=np.nan)
        return measures

    def per_curve(self) -> Measures:
        return {
            "curve": np.arange(self.size, dtype=np.int64),
            **{
                name: self.listing.measures[name]
                for name in ("length", "closed", "width", "mass", "significance")
            },
            **_chosen(
                self.measured("curve"),
                "part",
                "score",
                "contrast",
                "chord",
                "tortuosity",
                "curvature",
                *_ANGLES,
            ),
            **self.labels(),
        }

    def per_branch(self, root: ArrayLike | None) -> Measures:
        own = self.measured("branch")
        measures = {
            "branch": np.arange(len(own["curve"]), dtype=np.int64),
            **_chosen(own, "curve", "part", "start", "end"),
            "kind": _KINDS[np.where(own["start"] == own["end"], -1, own["free_ends"])],
            **_chosen(
                own,
                "length",
                "chord",
                "tortuosity",
                "width",
                "mass",
                "score",
                "contrast",
                "curvature",
                *_ANGLES,
            ),
            **self.labels(own["curve"]),
        }
        if root is not None:
            rooted = self.rooted(root)
            measures |= rooted.branches() if rooted else dict.fromkeys(("distance", "order"), np.empty(0))
        return measures

    def per_junction(self) -> Measures:
        numbers = np.arange(len(self.stop_rows()[1]), dtype=np.int64)
        return {
            "junction": numbers,
            **_chosen(self.measured("junction"), "degree", "least_angle", "greatest_angle"),
        }

    def whole(self, extent: float) -> Measures:
        """`extent` is the area or the volume that was searched."""
        own = self.measured("network")
        counts: dict[str, Any] = {
            "curves": self.outline.sizes,
            "branches": self.measured("branch")["curve"],
            "junctions": self.stop_rows()[1],
        }
        return {
            **{name: np.array([len(items)], np.int64) for name, items in counts.items()},
            **_chosen(own, "ends", "parts", "loops", "length"),
            "length_density": own["length"] / extent,
            **_chosen(own, "width", *_ANGLES, "alignment"),
        }

    def multigraph(self) -> "networkx.MultiGraph":
        graph = runtime.extra("networkx").MultiGraph()
        own, table = self.measured("branch"), self.per_branch(None)
        nodes, firsts = dict(enumerate(self.points[self.stop_rows()[1]])), self.outline.firsts()
        edges = []
        for first, last, *row in zip(
            *(column.tolist() for column in (own["first"], own["last"], *table.values())), strict=True
        ):
            edge = dict(zip(table, row, strict=True))
            curve = self.points[firsts[edge["curve"]] : firsts[edge["curve"] + 1]]
            edge["points"] = curve.take(np.arange(first, last + 1), axis=0, mode="wrap")
            nodes.setdefault(edge["start"], edge["points"][0])
            nodes.setdefault(edge["end"], edge["points"][-1])
            edges.append((edge["start"], edge["end"], edge))
        graph.add_nodes_from((node, {"point": point.copy()}) for node, point in nodes.items())
        graph.add_edges_from(edges)
        return graph


def one_point(backend: Backend, point: Any, name: str) -> Floats:
    """(1, d), checked."""
    if np.ndim(point) != 1 or len(point) != backend.ndim:
        raise ValueError(f"{name} must be one point, with a number for each of {', '.join(backend.columns)}")
    return backend.points([point], name)
