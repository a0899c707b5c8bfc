"""The result of `find_ridge`."""

from __future__ import annotations

import dataclasses
import os
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import _core
from .._base import checks, runtime
from .._base.checks import Floats, counted
from .._fields.field import Field, backend_of
from .._io.writers import formats as writers
from .._io.writers.mesh import Mesh
from . import geojson, meshes, plot, tables
from .curves import Curve, Junction, Outline, Projection, positions, project

if TYPE_CHECKING:
    import pandas
    from matplotlib.axes import Axes


@dataclass(frozen=True, eq=False, repr=False)
class Ridge:
    """The stable ridge above a floor, as `find_ridge` returns it.

    Attributes
    ----------
    points : ndarray of shape (m, d)
        On the stable ridge, with gaps under half a bandwidth. For dim 1, the curves' points in turn.
    density : ndarray of shape (m,)
        The field's value at each point.
    log_density : ndarray of shape (m,)
        Its logarithm. A KDE's is finite even where `density` underflows.
    stability : ndarray of shape (m,)
        As on `Geometry`.
    tangents : ndarray of shape (m, d, dim)
        An orthonormal basis of the tangent space.
    dim : int
        The ridge's dimension.
    bandwidth : float
        The field's `scale`.
    min_density : float or None
        The floor that was used, or None if there was none.
    field : Field
        What was searched.
    curves : tuple of Curve
        For dim 1, longest first, and none under `min_length`.
    junctions : tuple of Junction
        Where the curves meet.
    faces : ndarray of int, of shape (f, 3)
        For dim 2, triangles as indices into `points`; otherwise empty. Neighbours turn the same way
        wherever the surface has two sides, and a closed surface in 3-D faces outwards.
    area : float
        That of `faces`, in the field's own lengths; 0 without any.

    Examples
    --------
    >>> import stableridge as sr
    >>> data = sr.datasets.noisy_circle(1000, noise=0.2, seed=0)
    >>> ridge = sr.find_ridge(data, bandwidth=0.4)
    >>> len(ridge.curves), ridge.tangents.shape[1:]
    (1, (2, 1))
    >>> round(float(ridge.uncertainty(20).mean()), 2)
    0.02
    """

    points: Floats
    density: Floats
    log_density: Floats
    stability: Floats
    tangents: Floats
    dim: int
    bandwidth: float
    min_density: float | None
    field: Field
    curves: tuple[Curve, ...]
    junctions: tuple[Junction, ...]
    _log: bool = dataclasses.field(kw_only=True)
    faces: NDArray[np.int64] = dataclasses.field(
        kw_only=True, default_factory=lambda: np.empty((0, 3), np.int64)
    )
    area: float = dataclasses.field(kw_only=True, default=0.0)

    def project(self, x: ArrayLike, *, threads: int | None = None) -> Projection:
        """Find the nearest place on the curves to each point.

        Parameters
        ----------
        x : array_like of shape (m, d)
            A point in each row.
        threads : int, optional
            By default, OpenMP's current setting, within the process's CPU allowance.

        Returns
        -------
        Projection
            The nearest `points`, their `distance`, their `curve`, and their `position` along it.

        Raises
        ------
        ValueError
            If there are no curves. `scms` moves points onto a ridge of any dimension.
        """
        if not self.curves:
            cause = (
                "it is empty"
                if self.dim == 1
                else f"it has dim={self.dim}; scms moves points onto such a ridge"
            )
            raise ValueError(f"project needs a ridge with curves, but {cause}")
        return project(backend_of(self.field), self.points, Outline.of(self.curves), x, threads)

    def uncertainty(
        self,
        resamples: int = 100,
        seed: int | None = 0,
        *,
        threads: int | None = None,
        progress: bool | None = None,
    ) -> Floats:
        """Estimate each point's scatter by the bootstrap.

        Rows are resampled, each with its weight, at the same bandwidth. So this measures the scatter from
        sampling, not the bias from smoothing.

        Parameters
        ----------
        resamples : int, default 100
            How many to draw.
        seed : int or None, default 0
            None draws other resamples at each call.
        threads : int, optional
            By default, OpenMP's current setting, within the process's CPU allowance.
        progress : bool, optional
            By default, a bar shows on a terminal or in a notebook after a second.

        Returns
        -------
        ndarray of shape (m,)
            The root-mean-square distance of each point from the resamples' ridges. Resamples that have no
            ridge are left out with a warning, and if all are so, the answer is infinite.

        Raises
        ------
        ValueError
            If the field has no samples.
        """
        backend = backend_of(self.field)
        if not backend.has_samples:
            raise ValueError(f"uncertainty resamples the samples of a KDE, and {self.field!r} has none")
        resamples = checks.integer(resamples, "resamples", 1)
        entropy = None if seed is None else checks.integer(seed, "seed", 0, 2**128)
        word = int(np.random.SeedSequence(entropy).generate_state(1, np.uint64)[0])
        with runtime.running(threads, progress, "uncertainty") as run:
            return _core.uncertainty(
                backend.source(run), self.points, self.dim, self._log, resamples, word, run
            )

    def to_dataframe(self) -> pandas.DataFrame:
        """Make a table with a row for each point.

        Returns
        -------
        pandas.DataFrame
            The coordinates, `density`, `stability` and, for dim 1, `curve` and `position`. If a coordinate
            has one of those names, ours is prefixed with `ridge_`.
        """
        return tables.frame(_table(self))

    def to_geojson(self) -> dict[str, Any]:
        """Make a GeoJSON feature collection.

        Returns
        -------
        dict
            A line for each curve, cut at the date line and at periodic faces, with the properties `curve`,
            `length`, `closed` and `ends`. For other dims, a feature for each point, with `density` and
            `stability`.
        """
        backend = backend_of(self.field)
        if self.dim == 1:
            return geojson.of_curves(backend, self.curves)
        return geojson.of_points(backend, self.points, density=self.density, stability=self.stability)

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw the ridge over its samples or its image.

        Parameters
        ----------
        ax : matplotlib.axes.Axes, optional
            By default, those of a new figure. Beyond their two or three dimensions, the first coordinates
            are drawn.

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
            `to_geojson()`. `.vtk` and `.ply` hold the points in x, y and z with the table's measures, and
            for dim 1 their lines or for dim 2 their faces. `.swc` holds a spanning tree of each connected
            part, with the bandwidth as its radius.
        """
        writers.save(views_of(self), path)

    def __repr__(self) -> str:
        parts = [counted(len(self.points), "point")]
        if self.dim == 1:
            parts += [counted(len(self.curves), "curve"), counted(len(self.junctions), "junction")]
        if self.dim == 2:
            parts.append(counted(len(self.faces), "face"))
        return f"Ridge(dim={self.dim}, {', '.join(parts)}, bandwidth={self.bandwidth:.6g})"


def _measures(ridge: Ridge) -> dict[str, NDArray[Any]]:
    measures = {"density": ridge.density, "stability": ridge.stability}
    if ridge.dim == 1:
        measures |= positions(backend_of(ridge.field), ridge.points, Outline.of(ridge.curves))
    return measures


def _table(ridge: Ridge) -> tables.Columns:
    return tables.with_coordinates(backend_of(ridge.field).columns, ridge.points, _measures(ridge), "ridge_")


def _mesh(ridge: Ridge) -> Mesh:
    backend, radii = backend_of(ridge.field), np.full(len(ridge.points), ridge.bandwidth)
    outline = Outline.of(ridge.curves)
    joints = meshes.nearest_joints(backend, ridge.points, outline, ridge.junctions)
    return meshes.mesh_of(backend, ridge.points, _measures(ridge), radii, outline, joints)._replace(
        faces=ridge.faces
    )


def views_of(ridge: Ridge) -> writers.Views:
    return writers.Views(ridge.field.ndim, lambda: _table(ridge), ridge.to_geojson, lambda _: _mesh(ridge))


def subject_of(ridge: Ridge) -> plot.Subject:
    return plot.Subject(
        ridge.field,
        ridge.points,
        ridge.density,
        ridge.dim,
        ridge.curves,
        ridge.min_density,
        faces=ridge.faces,
    )
