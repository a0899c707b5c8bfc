"""The result of `find_filaments`."""

from __future__ import annotations

import os
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Literal, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from .._base import checks
from .._base.checks import Floats, Integers, counted
from .._fields.domains import Box, Shell
from .._fields.field import Field, backend_of
from .._io.writers import formats as writers
from . import edits, pixels, plot, tables
from .account import Account
from .curves import Junction, Projection
from .filament import Filament
from .forms import LABELLED, PER, Forms, check_root
from .network import Listing, Network
from .rejections import Rejections

if TYPE_CHECKING:
    import networkx
    import pandas
    from matplotlib.axes import Axes

T = TypeVar("T")


class Filaments:
    """The curves that are really there, and where they meet.

    `find_filaments` and `load` return it. It never changes: each edit gives a new one. The `repr` of an empty
    one gives the strongest candidate's significance.
    For an image it says whether that was taken as a picture or as a segmentation, and if `dark` the other way
    finds clear lines.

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

    def __init__(self, field: Field, forms: Forms) -> None:
        if not isinstance(forms, Forms):
            raise TypeError("a Filaments comes from find_filaments, from load, or from an edit of another")
        self._field, self._forms, self._network = field, forms, forms.network
        self._shown: dict[str, Any] = {}

    def _once(self, name: str, make: Callable[[], T]) -> T:
        if name not in self._shown:
            self._shown[name] = make()
        made: T = self._shown[name]
        return made

    @property
    def curves(self) -> tuple[Filament, ...]:
        """The curves, longest first."""
        return self._once("curves", self._network.curves)

    @property
    def junctions(self) -> tuple[Junction, ...]:
        """Where curves meet. A crossing is one junction, and both curves run through it."""
        return self._once("junctions", self._network.junctions)

    @property
    def points(self) -> Floats:
        """The curves' points in turn, of shape (m, d)."""
        return self._once("points", self._network.points.copy)

    @property
    def field(self) -> Field:
        """What was searched. If the result was loaded without its data, this has none."""
        return self._field

    @property
    def bandwidths(self) -> Floats:
        """Ascending: those that were searched at, or for a picture those at which its points were settled."""
        return self._once("bandwidths", self._forms.account.bandwidths.copy)

    def _with(self, network: Network) -> Filaments:
        account = self._forms.account
        rejections = account.rejections._replace(pruned=self._network.size > 0 or account.rejections.pruned)
        return Filaments(self._field, Forms(network, account._replace(rejections=rejections)))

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
        if not self._network.size:
            raise ValueError("project needs curves, but the result is empty: no filament was found")
        return self._network.project(x, threads)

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
        lengths = {"min_length": min_length, "min_twig": min_twig}
        minima = {"contrast": min_contrast, "score": min_score, "significance": min_significance}
        return self._with(edits.pruned(self._network, lengths, minima, parts))

    def without(self, branches: ArrayLike) -> Filaments:
        """Delete branches.

        Parameters
        ----------
        branches : int or sequence of int
            Their numbers in `to_dataframe("branch")`.

        Returns
        -------
        Filaments
            A new result, with its curves and branches numbered anew. A junction that is left with two
            branches is none.
        """
        return self._with(edits.without(self._network, branches))

    def cut(self, point: ArrayLike) -> Filaments:
        """Open the network at one place, as to break a loop or a false link.

        Parameters
        ----------
        point : array_like of shape (d,)
            The cut is at the nearest place on the curves. Just beside a junction, it takes that branch off
            the junction. At a free end it changes nothing.

        Returns
        -------
        Filaments
            A new result, with its curves and branches numbered anew.
        """
        return self._with(edits.cut(self._network, point))

    def with_path(self, points: ArrayLike) -> Filaments:
        """Add a missed line, extend a tip or close a gap.

        The path follows the data from each point to the next, and is measured like any other curve. It joins
        the network where it crosses it, or ends within a width of it. What the network has already is not
        added again.

        Parameters
        ----------
        points : array_like of shape (n, d)
            Two or more, roughly on the line and in their order along it. More of them keep the path off a
            brighter neighbour.

        Returns
        -------
        Filaments
            A new result, with its curves and branches numbered anew. The path has the significance of the
            part that it joins, and alone an infinite one.

        Raises
        ------
        ValueError
            If the result was loaded without its data.
        """
        return self._with(edits.with_path(self._network, backend_of(self._field), points))

    def sholl(self, root: ArrayLike, radii: ArrayLike) -> Integers:
        """Count how often the network crosses each of some circles or spheres.

        Parameters
        ----------
        root : array_like of shape (d,)
            Their centre, in the coordinates of `points`. It need not be on the network.
        radii : float or sequence of float
            In the field's own lengths.

        Returns
        -------
        ndarray of int
            The crossings for each radius.
        """
        return edits.sholl(self._network, root, radii)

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
        return tables.frame(self._forms.table(checks.choice(per, "per", PER), root))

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
        return self._forms.features()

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
        return plot.draw(self._forms.subject(color, root), ax)

    def save(
        self, path: str | os.PathLike[str], *, per: str | None = None, root: ArrayLike | None = None
    ) -> None:
        """Write a file, whole or not at all.

        Parameters
        ----------
        path : str or path-like
            Its suffix gives the format. `.filaments` keeps the whole result, for `load`. `.csv` and `.tsv`
            hold `to_dataframe()`, and `.geojson` holds `to_geojson()`. `.vtk` and `.ply` hold lines in x, y
            and z, with the table's measures. `.swc` holds a spanning tree of each connected part, with half
            the widths as radii. `.tif`, `.nii` and `.fits` hold `to_labels()`.
        per : str, optional
            As for `to_dataframe` or `to_labels`, if the file holds a table or labels.
        root : array_like of shape (d,), optional
            In `.swc` it roots its part. Tables and lines gain the `distance` from it.

        Notes
        -----
        VTK, PLY and SWC are Cartesian, and fewer than three coordinates are padded with zeros.

        - A `PolarKDE` is measured from its centre. The sphere has radius 1, or with `z` the radius
          exp(radians((z − top) / `z_unit`)), which keeps angles; top is about the samples' greatest z. SWC's
          radii are in those units. Other measures stay in degrees, and VTK and PLY keep z as `linear`.
        - Under a `metric`, points are in the given coordinates. SWC's radius is that of a round tube with the
          whitened cross-section, and `width` stays whitened.
        - In a periodic box, VTK and PLY omit the steps and triangles that cross a face, though those count in
          lengths and areas. SWC's trees run on beyond it.
        """
        if isinstance(path, str | os.PathLike):
            suffix = writers.suffix(os.fsdecode(path))
            if per is not None:
                if suffix not in (".csv", ".tsv", *writers.LABELS):
                    raise ValueError(f"per applies to tables and labels, not to {suffix}")
                checks.choice(per, "per", LABELLED if suffix in writers.LABELS else PER)
            if root is not None:
                check_root(suffix, "point")
        writers.save(self._forms.views(per, root), path)

    def __getstate__(self) -> dict[str, Any]:
        return self.__dict__ | {"_shown": {}}

    def __repr__(self) -> str:
        network, account = self._network, self._forms.account
        if network.size:
            tally = f"{counted(network.size, 'curve')}, {counted(len(network.stop_rows()[1]), 'junction')}"
            return f"Filaments({tally}, {account.ladder(network)})"
        return f"Filaments(0 curves, {account.ladder(network)}; {account.why_empty()})"


def forms_of(found: Filaments) -> Forms:
    return found._forms


def filaments_from(field: Field, found: dict[str, Any], domain: Box | Shell | None = None) -> Filaments:
    """From what the core returns."""
    backend, listing = backend_of(field), Listing(found["columns"], found["measures"], found["stops"])
    grid, segmentation = backend.grid, backend.segmentation
    account = Account(
        np.unique(listing.columns["bandwidths"] if grid and not segmentation else found["bandwidths"]),
        Rejections(*found["rejections"]),
        found["other_way"],
        segmentation.share(grid.shape) if grid and segmentation else 0.0,
        domain,
    )
    return Filaments(field, Forms(Network(backend, listing, segmentation and segmentation.labels), account))
