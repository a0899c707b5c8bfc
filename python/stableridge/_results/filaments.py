"""The result of `find_filaments`."""

from __future__ import annotations

import dataclasses
import os
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .._base import checks
from .._base.checks import Flags, Floats, counted
from .._fields.field import Field, backend_of
from .._io import writers
from .._io.mesh import Mesh
from . import geojson, graph, meshes, plot, tables
from .curves import Curve, Junction, Projection, junctions_of, positions, project, stretches_of
from .rejections import Rejections
from .world import Chart

if TYPE_CHECKING:
    import networkx
    import pandas
    from matplotlib.axes import Axes


@dataclass(frozen=True, eq=False, repr=False)
class Filament(Curve):
    """A `Curve` with its evidence and its measures.

    Attributes
    ----------
    points : ndarray of shape (p, d)
        In order, with steps under half of each point's bandwidth. A closed curve does not repeat its first.
    density : ndarray of shape (p,)
        At each point's own bandwidth.
    length : float
        The arc length, in the field's own lengths.
    closed : bool
        Whether it is a loop.
    ends : tuple of two str, or None
        As on `Curve`, with "faded" where the evidence runs out.
    significance : float
        −log₁₀ of the number of filaments as strong to be expected where there is none. A curve of a
        network has that of the strongest path through its connected part.
    widths : ndarray of shape (p,)
        The full width at half maximum above the local background, with the smoothing taken out.
    width : float
        The median of `widths`.
    mass : float
        The weight of the samples, or the integral of the pixels in the units of `spacing`, above the local
        background. Curves that meet in a heavy knot share it.
    errors : ndarray of shape (p,)
        The root-mean-square error of each point's place across the curve: its noise, and the estimated bias
        from bends and slopes.
    bandwidths : ndarray of shape (p,)
        The bandwidth at which each point was found.
    bridged : ndarray of bool, of shape (p,)
        True where a point only joins two stretches, as through a crossing, or carries a curve on to a
        junction or a blunt end. Every other point is on the stable ridge
        at its bandwidth; for an image, on that of the image less its local background.

    Examples
    --------
    >>> import stableridge as sr
    >>> data = sr.datasets.noisy_circle(1000, noise=0.2, seed=0)
    >>> (ring,) = sr.find_filaments(data).curves
    >>> round(ring.length), round(ring.width, 1), ring.significance > 10
    (12, 0.5, True)
    """

    significance: float
    widths: Floats
    width: float
    mass: float
    errors: Floats
    bandwidths: Floats
    bridged: Flags

    def __repr__(self) -> str:
        return (
            f"Filament({counted(len(self.points), 'point')}, length={self.length:.6g}, "
            f"width={self.width:.3g}, significance={self.significance:.1f}, "
            f"{'closed' if self.closed else f'ends={self.ends}'})"
        )


@dataclass(frozen=True, eq=False, repr=False)
class Filaments:
    """The curves that are really there, and where they meet.

    `find_filaments` returns it. The `repr` of an empty one gives the strongest candidate's significance.
    For an image it also says if `dark` the other way finds clear lines.

    Attributes
    ----------
    curves : tuple of Filament
        Longest first.
    junctions : tuple of Junction
        A crossing is one junction, and both curves run through it.
    points : ndarray of shape (m, d)
        The curves' points in turn.
    field : Field
        What was searched.
    bandwidths : ndarray
        The bandwidths that were searched at, ascending.

    Examples
    --------
    >>> import stableridge as sr
    >>> data = sr.datasets.noisy_circle(1000, noise=0.2, seed=0)
    >>> found = sr.find_filaments(data)
    >>> len(found.curves), len(found.junctions)
    (1, 0)
    >>> found.project([[5.0, 0.0]]).distance.round()
    array([3.])
    """

    curves: tuple[Filament, ...]
    junctions: tuple[Junction, ...]
    points: Floats
    field: Field
    bandwidths: Floats
    _stops: tuple[graph.Stop, ...] = dataclasses.field(kw_only=True)
    _rejections: Rejections = dataclasses.field(kw_only=True)
    _other_way: bool = dataclasses.field(kw_only=True)

    def project(self, x: ArrayLike, *, threads: int | None = None) -> Projection:
        """Find the nearest place on the curves to each point.

        Parameters
        ----------
        x : array_like of shape (n, d)
            A point in each row.
        threads : int, optional
            By default, OpenMP's current setting.

        Returns
        -------
        Projection
            The nearest `points`, their `distance`, their `curve`, and their `position` along it.

        Raises
        ------
        ValueError
            If there are no curves.
        """
        if not self.curves:
            raise ValueError("project needs curves, but the result is empty: no filament was found")
        return project(backend_of(self.field), self.points, self.curves, x, threads)

    def to_dataframe(self, per: Literal["point", "curve", "candidate"] = "point") -> pandas.DataFrame:
        """Make a table.

        Parameters
        ----------
        per : {"point", "curve", "candidate"}, default "point"
            What a row stands for.

        Returns
        -------
        pandas.DataFrame
            For a point: its coordinates, `curve`, `position`, `density`, `width`, `error`, `bridged` and its
            curve's `significance`. If a coordinate has one of those names, ours is prefixed with `filament_`.
            For a curve: `curve`, `length`, `closed`, `width`, `mass` and `significance`.
            A candidate is one of the strongest stretches that were turned down, of which there are up to
            1,000. It has the coordinates of its middle, `bandwidth`, `length`, `significance` and a `reason`:

            - "weak": noise would give too many as strong. A higher `false_alarms` may admit it.
            - "short": it is under `min_length`.
            - "blob": it is only a lump, a row of lumps, or hardly longer than it is wide.
            - "edge": it is the rim of a step, or the shape of the survey.
            - "duplicate": a clearer stretch, mostly at another bandwidth, took its place.
            - "outside": it is not in the `domain`.
        """
        return tables.frame(_table(self, checks.choice(per, "per", ("point", "curve", "candidate"))))

    def to_networkx(self) -> networkx.MultiGraph:
        """Make a graph of the network.

        Returns
        -------
        networkx.MultiGraph
            Nodes are the junctions, under their indices, and then the free ends; a lone loop has one node.
            Each has a `point`. Edges are the stretches between them, with `curve`, `points`, `length` and
            the median `width`. An edge's `points` are its curve's own, in that curve's order.
        """
        widths = [curve.widths for curve in self.curves]
        return graph.multigraph(backend_of(self.field), self.curves, widths, self.junctions, self._stops)

    def to_geojson(self) -> dict[str, Any]:
        """Make a GeoJSON feature collection.

        Returns
        -------
        dict
            A line for each curve, cut at the date line and at periodic faces, with the properties `curve`,
            `length`, `closed`, `ends`, `width`, `mass` and `significance`.
        """
        return geojson.of_curves(backend_of(self.field), self.curves, _CURVE_MEASURES)

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the curves over their samples or their image.

        Each lies in a band as wide as its `widths`, in the data's units.

        Parameters
        ----------
        ax : matplotlib.axes.Axes, optional
            By default, those of a new figure. Beyond their two or three dimensions, the first coordinates
            are drawn. On two-dimensional axes a volume is seen along its first axis.

        Returns
        -------
        matplotlib.axes.Axes
            Those that were drawn on.
        """
        return plot.draw(subject_of(self), ax)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a file, whole or not at all.

        Parameters
        ----------
        path : str or path-like
            Its suffix gives the format. `.csv` and `.tsv` hold `to_dataframe()`, and `.geojson` holds
            `to_geojson()`. `.vtk` and `.ply` hold lines in x, y and z, with the table's measures. `.swc`
            holds a spanning tree of each connected part, with half the widths as radii.
        """
        writers.save(views_of(self), path)

    def __repr__(self) -> str:
        if self.curves:
            tally = f"{counted(len(self.curves), 'curve')}, {counted(len(self.junctions), 'junction')}"
            return f"Filaments({tally}, {ladder_of(self)})"
        return f"Filaments(0 curves, {ladder_of(self)}; {why_empty(self)})"


_CURVE_MEASURES = ("width", "mass", "significance")


def filaments_from(field: Field, found: dict[str, Any]) -> Filaments:
    """From what the core returns."""
    columns, measures = found["columns"], found["measures"]
    names = ("points", "density", "widths", "errors", "bandwidths", "bridged")
    curves = tuple(
        Filament(
            length=length,
            closed=closed,
            ends=ends,
            **{name: columns[name][rows].copy() for name in names},
            **{name: measures[name][index].item() for name in _CURVE_MEASURES},
        )
        for index, (rows, length, closed, ends) in enumerate(stretches_of(found["curves"]))
    )
    return Filaments(
        curves,
        junctions_of(found["junctions"]),
        columns["points"],
        field,
        np.asarray(found["bandwidths"], np.float64),
        _stops=tuple(graph.Stop(*stop) for stop in found["stops"]),
        _rejections=Rejections(*found["rejections"]),
        _other_way=found["other_way"],
    )


def ladder_of(found: Filaments) -> str:
    """The bandwidths, in words."""
    ladder = found.bandwidths
    if len(ladder) == 1:
        return f"bandwidth {ladder[0]:.3g}"
    span = f" from {ladder[0]:.3g} to {ladder[-1]:.3g}" if len(ladder) else ""
    return counted(len(ladder), "bandwidth") + span


def why_empty(found: Filaments, other_way: str = "with dark the other way") -> str:
    """How near an empty result came to having a curve, in words."""
    nearest = found._rejections.nearest_miss()
    return nearest + (f"; {other_way}, there are lines" if found._other_way else "")


def _in_turn(found: Filaments, name: str, dtype: type = np.float64) -> NDArray[Any]:
    """A member of each curve, with an entry for each of `found.points`."""
    parts = (np.broadcast_to(getattr(curve, name), len(curve.points)) for curve in found.curves)
    return np.concatenate([np.empty(0, dtype), *parts])


def _point_measures(found: Filaments) -> dict[str, NDArray[Any]]:
    return {
        **positions(backend_of(found.field), found.points, found.curves),
        "density": _in_turn(found, "density"),
        "width": _in_turn(found, "widths"),
        "error": _in_turn(found, "errors"),
        "bridged": _in_turn(found, "bridged", bool),
        "significance": _in_turn(found, "significance"),
    }


def _table(found: Filaments, per: str) -> tables.Columns:
    names = backend_of(found.field).columns
    if per == "point":
        return tables.with_coordinates(names, found.points, _point_measures(found), "filament_")
    if per == "candidate":
        turned_down = found._rejections
        return tables.with_coordinates(names, turned_down.middles, turned_down.measures(), "filament_")
    columns: tables.Columns = [("curve", np.arange(len(found.curves), dtype=np.int64))]
    for name in ("length", "closed", *_CURVE_MEASURES):
        values = [getattr(curve, name) for curve in found.curves]
        columns.append((name, np.array(values, bool if name == "closed" else np.float64)))
    return columns


def _mesh(found: Filaments) -> Mesh:
    backend, values = backend_of(found.field), _point_measures(found)
    radii = values["width"] / 2
    return meshes.mesh_of(backend, found.points, values, radii, found.curves, found.junctions, found._stops)


def views_of(found: Filaments, per: str = "point", chart: Chart | None = None) -> writers.Views:
    def table() -> tables.Columns:
        columns = _table(found, per)
        return chart.extended(columns, found.points) if chart and per == "point" else columns

    def features() -> dict[str, Any]:
        return geojson.of_curves(backend_of(found.field), found.curves, _CURVE_MEASURES, chart)

    return writers.Views(found.field.ndim, table, features, lambda: _mesh(found))


def subject_of(found: Filaments, upward: bool = False) -> plot.Subject:
    density, widths = _in_turn(found, "density"), _in_turn(found, "widths")
    return plot.Subject(found.field, found.points, density, 1, found.curves, None, widths, upward)
