"""The result of `find_filaments`."""

from __future__ import annotations

import dataclasses
import os
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from .._base import checks, runtime
from .._base.checks import Floats, counted
from .._base.units import converted
from .._fields.domains import Box, Shell
from .._fields.field import Field, backend_of
from .._io.writers import formats as writers
from .._io.writers.mesh import Mesh
from . import extent, geojson, graph, meshes, pixels, plot, tables, world
from .curves import Junction, Projection, junctions_of, project, stretches_of
from .filament import Filament
from .network import HIDDEN, SHOWN, Network
from .rejections import Rejections

if TYPE_CHECKING:
    import networkx
    import pandas
    from matplotlib.axes import Axes

PER = ("point", "curve", "branch", "junction", "network", "candidate")
LABELLED = ("branch", "curve", "part")


@dataclass(frozen=True, eq=False, repr=False)
class Filaments:
    """The curves that are really there, and where they meet.

    `find_filaments` returns it. The `repr` of an empty one gives the strongest candidate's significance.
    For an image it says whether that was taken as a picture or as a segmentation, and if `dark` the other way
    finds clear lines.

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
        Ascending: those that were searched at, or for a picture those at which its points were settled.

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
    _network: Network = dataclasses.field(kw_only=True)
    _domain: Box | Shell | None = dataclasses.field(kw_only=True)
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

    def pruned(
        self,
        *,
        min_length: float | None = None,
        min_twig: float | None = None,
        min_contrast: float | None = None,
        min_score: float | None = None,
        min_significance: float | None = None,
        parts: int | None = None,
    ) -> Filaments:
        """Cut the network back, without searching again.

        First the curves under any of the minima go, then the short twigs, and then the lesser parts. A
        junction that is left with two branches is none, and two curves that are left end to end become one.

        Parameters
        ----------
        min_length : float, optional
            Shorter curves are dropped.
        min_twig : float, optional
            Shorter twigs, which are branches with one free end, are cut. That is done once, and may leave new
            twigs.
        min_contrast, min_score, min_significance : float, optional
            Curves with less are dropped. See the table of curves.
        parts : int, optional
            How many connected parts to keep, the longest first.

        Returns
        -------
        Filaments
            A new result, with its curves numbered anew.
        """
        unit = backend_of(self.field).units.length
        lengths = {"min_length": min_length, "min_twig": min_twig}
        shortest, twig = (
            0.0 if length is None else checks.non_negative(converted(length, unit, name), name)
            for name, length in lengths.items()
        )
        table = self._network.per_curve()
        kept = table["length"] >= shortest
        for name, least in {
            "contrast": min_contrast,
            "score": min_score,
            "significance": min_significance,
        }.items():
            if least is not None:
                kept &= table[name] >= checks.number(least, f"min_{name}")
        most = len(self.curves) if parts is None else checks.integer(parts, "parts", 0)
        left = self._network.layout().pruned(kept.tolist(), twig, most, runtime.quiet())
        rejections = self._rejections._replace(pruned=bool(self.curves) or self._rejections.pruned)
        return _built(self.field, left, self.bandwidths, self._domain, rejections, self._other_way)

    def distances(self, root: ArrayLike, x: ArrayLike | None = None) -> Floats:
        """Measure along the network from one place.

        That gives a cell's pseudotime, or a synapse's distance from the soma.

        Parameters
        ----------
        root : array_like of shape (d,)
            In the coordinates of `points`. It is moved to the nearest place on the network.
        x : array_like of shape (n, d), optional
            Each row is moved likewise. By default, `points`.

        Returns
        -------
        ndarray of shape (n,)
            The length of the shortest path, which is infinite to another part.
        """
        return self._network.distances(root, x)

    def sample(self, array: ArrayLike, offsets: ArrayLike = 0.0) -> Floats:
        """Read another array of the image's shape, such as a second channel, at each point.

        Parameters
        ----------
        array : array_like
            It is interpolated linearly.
        offsets : float or sequence of float, default 0
            Distances across the curves, in the units of `spacing`. In 2-D they are positive towards the
            tangent turned from x to y, which is to its right as an image is shown. In 3-D each gives the
            mean around a circle.

        Returns
        -------
        ndarray of shape (p,) or (p, k)
            For each of `points` and each offset. It is NaN outside the array.

        Raises
        ------
        ValueError
            If the filaments are not those of an `Image`.
        """
        return pixels.sample(self._network, array, offsets)

    def to_labels(self, per: Literal["branch", "curve", "part"] = "branch") -> Any:
        """Mark the image's pixels that lie within half a width of a curve.

        Parameters
        ----------
        per : {"branch", "curve", "part"}, default "branch"
            What a label stands for.

        Returns
        -------
        ndarray of int32
            The number of the nearest one, plus one, and 0 elsewhere. A line thinner than a pixel marks those
            that it passes. It is a Dask array if the image was one, or has over 2³¹ pixels.

        Raises
        ------
        ValueError
            If the filaments are not those of an `Image`.
        """
        return pixels.label_array(self._network, checks.choice(per, "per", LABELLED))

    def to_dataframe(
        self,
        per: Literal["point", "curve", "branch", "junction", "network", "candidate"] = "point",
        root: ArrayLike | None = None,
    ) -> pandas.DataFrame:
        """Make a table of measures.

        Parameters
        ----------
        per : {"point", "curve", "branch", "junction", "network", "candidate"}, default "point"
            What a row stands for. A branch is the stretch between two junctions or free ends, and the network
            has one row.
        root : array_like of shape (d,), optional
            As for `distances`. With it, points and branches gain `distance`, and branches gain Strahler's
            `order`.
            Both are NaN in other parts.

        Returns
        -------
        pandas.DataFrame
            The manual's page on measuring defines each column. If a coordinate has the name of one of ours,
            ours is prefixed with `filament_`. An image's world coordinates come last.
            A candidate is one of the strongest stretches that were turned down, of which there are up to
            1,000. It has the coordinates of its middle, `bandwidth`, `length`, `significance` and a `reason`:

            - "weak": noise would give too many as strong. A higher `false_alarms` may admit it.
            - "short": it is under `min_length`.
            - "blob": it is only a lump, a row of lumps, or hardly longer than it is wide.
            - "edge": it is the rim of a step, or the shape of the survey.
            - "duplicate": a clearer stretch, mostly at another bandwidth, took its place.
            - "outside": it is not in the `domain`.
        """
        return tables.frame(table_of(self, checks.choice(per, "per", PER), root))

    def to_networkx(self) -> networkx.MultiGraph:
        """Make a graph of the network.

        Returns
        -------
        networkx.MultiGraph
            Nodes are the junctions, under their indices, and then the free ends; a lone loop has one node.
            Each has a `point`. Edges are the branches, with the columns of their table and `points`, which
            are their curve's own, in that curve's order.
        """
        return self._network.multigraph()

    def to_geojson(self) -> dict[str, Any]:
        """Make a GeoJSON feature collection.

        Returns
        -------
        dict
            A line for each curve, cut at the date line and at periodic faces, with the properties `curve`,
            `length`, `closed`, `ends`, `width`, `mass`, `significance`, and a segmentation's `label`.
        """
        measures = (*_CURVE_MEASURES, *self._network.labels())
        return geojson.of_curves(backend_of(self.field), self.curves, measures)

    def plot(
        self, ax: Axes | None = None, *, color: str | ArrayLike | None = None, root: ArrayLike | None = None
    ) -> Axes:
        """Draw the curves over their samples or their image.

        Each lies in a band as wide as its `widths`, in the data's units.

        Parameters
        ----------
        ax : matplotlib.axes.Axes, optional
            By default, those of a new figure. Beyond their two or three dimensions, the first coordinates
            are drawn. On two-dimensional axes a volume is seen along its first axis.
        color : str or array_like of shape (p,), optional
            A column of `to_dataframe()`, or a value for each of `points`, to colour the curves by. There is
            then no band.
        root : array_like of shape (d,), optional
            For `color="distance"`.

        Returns
        -------
        matplotlib.axes.Axes
            Those that were drawn on.
        """
        return plot.draw(subject_of(self, color, root), ax)

    def save(self, path: str | os.PathLike[str], *, root: ArrayLike | None = None) -> None:
        """Write a file, whole or not at all.

        Parameters
        ----------
        path : str or path-like
            Its suffix gives the format. `.csv` and `.tsv` hold `to_dataframe()`, and `.geojson` holds
            `to_geojson()`. `.vtk` and `.ply` hold lines in x, y and z, with the table's measures. `.swc`
            holds a spanning tree of each connected part, with half the widths as radii. `.tif`
            holds `to_labels()`, with the spacing.
        root : array_like of shape (d,), optional
            In `.swc` it roots its part. Tables and lines gain the `distance` from it.
        """
        if root is not None and isinstance(path, str | os.PathLike):
            check_root(writers.suffix(os.fsdecode(path)), "point")
        writers.save(views_of(self, root=root), path)

    def __repr__(self) -> str:
        if self.curves:
            tally = f"{counted(len(self.curves), 'curve')}, {counted(len(self.junctions), 'junction')}"
            return f"Filaments({tally}, {ladder_of(self)})"
        return f"Filaments(0 curves, {ladder_of(self)}; {why_empty(self)})"


_CURVE_MEASURES = ("width", "mass", "significance")


def _built(
    field: Field,
    found: dict[str, Any],
    bandwidths: Floats,
    domain: Box | Shell | None,
    rejections: Rejections,
    other_way: bool,
) -> Filaments:
    backend, columns, measures = backend_of(field), found["columns"], found["measures"]
    codes = measures.pop("label")
    if backend.segmentation:
        measures["label"] = backend.segmentation.labels[codes]
    own = columns | {"points": columns["points"].copy()}
    curves = tuple(
        Filament(
            length=length,
            closed=closed,
            ends=ends,
            **{name: own[name][rows] for name in SHOWN},
            **{name: values[index].item() for name, values in measures.items()},
        )
        for index, (rows, length, closed, ends) in enumerate(stretches_of(found["curves"]))
    )
    junctions, stops = junctions_of(found["junctions"]), [graph.Stop(*stop) for stop in found["stops"]]
    network = Network(backend, curves, junctions, stops, {name: columns[name] for name in HIDDEN}, codes)
    return Filaments(
        curves,
        junctions,
        columns["points"],
        field,
        bandwidths,
        _network=network,
        _domain=domain,
        _rejections=rejections,
        _other_way=other_way,
    )


def filaments_from(field: Field, found: dict[str, Any], domain: Box | Shell | None = None) -> Filaments:
    """From what the core returns."""
    bandwidths, backend = np.asarray(found["bandwidths"], np.float64), backend_of(field)
    if backend.grid and not backend.segmentation:
        bandwidths = np.unique(found["columns"]["bandwidths"])
    return _built(field, found, bandwidths, domain, Rejections(*found["rejections"]), found["other_way"])


def ladder_of(found: Filaments) -> str:
    """How the data were searched, in words."""
    backend, ladder = backend_of(found.field), found.bandwidths
    if backend.segmentation and backend.grid:
        labels, share = len(backend.segmentation.labels) - 1, backend.segmentation.share(backend.grid.shape)
        inverted = f" on {share:.0%} of the pixels (dark the other way traces the rest)" * (share > 0.75)
        return f"taken as a segmentation with {counted(labels, 'label')}{inverted}"
    if backend.grid and not len(ladder):
        return "taken as a picture"
    taken = "taken as a picture, at " * (backend.grid is not None)
    if len(ladder) == 1:
        return f"{taken}bandwidth {ladder[0]:.3g}"
    span = f" from {ladder[0]:.3g} to {ladder[-1]:.3g}" if len(ladder) else ""
    return taken + counted(len(ladder), "bandwidth") + span


def why_empty(found: Filaments, other_way: str = "with dark the other way") -> str:
    """How near an empty result came to having a curve, in words."""
    nearest = found._rejections.nearest_miss()
    return nearest + (f"; {other_way}, there are lines" if found._other_way else "")


def check_root(suffix: str, per: str) -> None:
    """Refuses a root that would change nothing."""
    if suffix == ".geojson" or suffix in writers.LABELS:
        raise ValueError(f"root applies to tables, SWC, VTK and PLY, not to {suffix}")
    if per not in ("point", "branch"):
        raise ValueError(f"root applies to the tables of points and of branches, not to that per {per}")


def table_of(found: Filaments, per: str, root: ArrayLike | None = None) -> tables.Columns:
    backend, network = backend_of(found.field), found._network
    if root is not None:
        check_root("", per)
    if per == "curve":
        return list(network.per_curve().items())
    if per == "branch":
        return list(network.per_branch(root).items())
    if per == "network":
        return list(network.whole(extent.searched(backend, found._domain)).items())
    if per == "point":
        points, measures = found.points, network.per_point(root)
    elif per == "junction":
        points, measures = (
            np.reshape([each.point for each in found.junctions], (-1, backend.ndim)),
            network.per_junction(),
        )
    else:
        points, measures = found._rejections.middles, found._rejections.measures()
    columns = tables.with_coordinates(backend.columns, points, measures, "filament_")
    return world.extended(backend.origin.placement, columns, points)


def _mesh(found: Filaments, root: ArrayLike | None) -> Mesh:
    backend, values = backend_of(found.field), found._network.per_point(root)
    mesh = meshes.mesh_of(
        backend,
        found.points,
        values,
        values["width"] / 2,
        found.curves,
        found.junctions,
        found._network.stops,
    )
    return (
        mesh
        if root is None or not found.curves
        else mesh._replace(root=int(np.nanargmin(values["distance"])))
    )


def views_of(found: Filaments, per: str | None = None, root: ArrayLike | None = None) -> writers.Views:
    """`per` is that of the table or of the labels."""
    labels = (
        (lambda: pixels.labels_of(found._network, per or "branch")) if backend_of(found.field).grid else None
    )
    return writers.Views(
        found.field.ndim,
        lambda: table_of(found, per or "point", root),
        found.to_geojson,
        lambda: _mesh(found, root),
        labels,
    )


def _colours(found: Filaments, color: Any, root: ArrayLike | None) -> tuple[str, Floats]:
    if isinstance(color, str):
        if color == "distance" and root is None and color not in backend_of(found.field).columns:
            raise ValueError("to colour by distance, give the root from which it is measured")
        columns = dict(table_of(found, "point", root))
        return color, columns[checks.choice(color, "color", columns)]
    values = checks.real_array(color, "color")
    if values.shape != (len(found.points),):
        raise ValueError(
            f"color has shape {values.shape}, but needs a value for each point: ({len(found.points)},)"
        )
    return "", values


def subject_of(found: Filaments, color: Any = None, root: ArrayLike | None = None) -> plot.Subject:
    if root is not None and not (isinstance(color, str) and color.endswith("distance")):
        raise ValueError("root applies to a plot only with color='distance'")
    density, widths = map(found._network.in_turn, ("density", "widths"))
    colours = None if color is None else _colours(found, color, root)
    return plot.Subject(found.field, found.points, density, 1, found.curves, None, widths, colours=colours)
