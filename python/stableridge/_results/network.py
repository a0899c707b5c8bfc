"""The curves of `find_filaments` as a graph, and its tables. The core does the sums."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import _core
from .._base import runtime
from .._base.cache import Cache
from .._base.checks import Floats
from .._fields.backend import Backend
from .curves import Junction, positions, project
from .filament import Filament
from .graph import Stop

if TYPE_CHECKING:
    import networkx

Measures = dict[str, NDArray[Any]]

# The core's columns that a `Filament` has, and those that it has not.
SHOWN = ("points", "density", "widths", "errors", "bandwidths", "bridged")
HIDDEN = ("scores", "contrasts", "line_masses")
_KINDS = np.array(["link", "twig", "lone", "loop"])
_ANGLES = ("orientation", "elevation")


def _chosen(measures: Measures, *names: str) -> Measures:
    """Angles are left out where the space has none."""
    return {name: measures[name] for name in names if name in measures or name not in _ANGLES}


class Network:
    def __init__(
        self,
        backend: Backend,
        curves: Sequence[Filament],
        junctions: Sequence[Junction],
        stops: Sequence[Stop],
        hidden: Measures,
        codes: NDArray[Any],
    ) -> None:
        """`codes` are the core's numbers for the curves' labels."""
        self.backend, self.curves, self.junctions, self.stops = backend, curves, junctions, stops
        self._hidden, self._codes = hidden, codes
        self._layout: Cache[_core.Layout] = Cache()
        self._tables: Cache[dict[str, Measures]] = Cache()

    def in_turn(self, name: str) -> NDArray[Any]:
        """One of the core's columns, for the points of each curve in turn."""
        if name in HIDDEN:
            return self._hidden[name]
        empty = np.empty(
            (0, self.backend.ndim) if name == "points" else 0, bool if name == "bridged" else np.float64
        )
        return np.concatenate([empty, *(getattr(curve, name) for curve in self.curves)])

    def of_curves(self, name: str) -> NDArray[Any]:
        return np.array(
            [getattr(curve, name) for curve in self.curves], bool if name == "closed" else np.float64
        )

    def labels(self, curves: NDArray[Any] | slice = slice(None)) -> Measures:
        """A segmentation's column, for rows that belong to these curves."""
        segmentation = self.backend.segmentation
        return {"label": segmentation.labels[self._codes[curves]]} if segmentation else {}

    def layout(self) -> _core.Layout:
        def build() -> _core.Layout:
            columns = {name: self.in_turn(name) for name in (*SHOWN, *HIDDEN)}
            outlines = [(len(curve.points), curve.closed, curve.ends or ("", "")) for curve in self.curves]
            return _core.Layout(
                self.backend.space(),
                columns,
                {"significance": self.of_curves("significance"), "label": self._codes},
                outlines,
                len(self.junctions),
                self.stops,
            )

        return self._layout.get(build)

    def measured(self, per: str) -> Measures:
        """As the core gives them."""
        return self._tables.get(lambda: self.layout().tables(self.backend.grid is not None, runtime.quiet()))[
            per
        ]

    def rooted(self, root: ArrayLike) -> _core.Rooted | None:
        """None if there is no curve."""
        place = _one_point(self.backend, root)
        if not self.curves:
            return None
        nearest = project(self.backend, self.in_turn("points"), self.curves, place, None)
        if np.isnan(nearest.position[0]):
            raise ValueError("root is too far from the curves for its distance to be measured")
        return _core.Rooted(self.layout(), int(nearest.curve[0]), float(nearest.position[0]))

    def distances(self, root: ArrayLike, x: ArrayLike | None = None) -> Floats:
        rooted, points = self.rooted(root), self.in_turn("points")
        if rooted is None:
            return np.full(0 if x is None else len(self.backend.points(x, "x")), np.inf)
        places = (
            positions(self.backend, points, self.curves)
            if x is None
            else vars(project(self.backend, points, self.curves, x, None))
        )
        return rooted.distances(places["curve"], places["position"])

    def per_point(self, root: ArrayLike | None) -> Measures:
        own, places = self.measured("point"), positions(self.backend, self.in_turn("points"), self.curves)
        measures = {
            **places,
            "density": self.in_turn("density"),
            "width": self.in_turn("widths"),
            "error": self.in_turn("errors"),
            "bridged": self.in_turn("bridged"),
            "significance": self.of_curves("significance")[places["curve"]],
            "branch": own["branch"],
            "score": self.in_turn("scores"),
            "contrast": self.in_turn("contrasts"),
            **_chosen(own, "curvature", *_ANGLES),
            **self.labels(places["curve"]),
        }
        if root is not None:
            measures["distance"] = np.nan_to_num(self.distances(root), posinf=np.nan)
        return measures

    def per_curve(self) -> Measures:
        return {
            "curve": np.arange(len(self.curves), dtype=np.int64),
            **{name: self.of_curves(name) for name in ("length", "closed", "width", "mass", "significance")},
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
        numbers = np.arange(len(self.junctions), dtype=np.int64)
        return {
            "junction": numbers,
            **_chosen(self.measured("junction"), "degree", "least_angle", "greatest_angle"),
        }

    def whole(self, extent: float) -> Measures:
        """`extent` is the area or the volume that was searched."""
        own = self.measured("network")
        counts: dict[str, Any] = {
            "curves": self.curves,
            "branches": self.measured("branch")["curve"],
            "junctions": self.junctions,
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
        nodes = {index: junction.point for index, junction in enumerate(self.junctions)}
        edges = []
        for first, last, *row in zip(
            *(column.tolist() for column in (own["first"], own["last"], *table.values())), strict=True
        ):
            edge = dict(zip(table, row, strict=True))
            edge["points"] = self.curves[edge["curve"]].points.take(
                range(first, last + 1), axis=0, mode="wrap"
            )
            nodes.setdefault(edge["start"], edge["points"][0])
            nodes.setdefault(edge["end"], edge["points"][-1])
            edges.append((edge["start"], edge["end"], edge))
        graph.add_nodes_from((node, {"point": point.copy()}) for node, point in nodes.items())
        graph.add_edges_from(edges)
        return graph


def _one_point(backend: Backend, root: Any) -> Floats:
    """(1, d), checked."""
    if np.ndim(root) != 1 or len(root) != backend.ndim:
        raise ValueError(f"root must be one point, with a number for each of {', '.join(backend.columns)}")
    return backend.points([root], "root")
