"""The result of `find_ridge`."""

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
from .._io import writers
from .._io.mesh import Mesh
from . import geojson, meshes, plot, tables
from .curves import Curve, Junction, Projection, positions, project

if TYPE_CHECKING:
    import pandas
    from matplotlib.axes import Axes


@dataclass(frozen=True, eq=False, repr=False)
class Ridge:
    """Points that cover the stable ridge with gaps under half a bandwidth, and for dim 1 its curves.

    For dim 2, `faces` are triangles as rows of three indices into `points`, and `area` is their sum.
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
        """The nearest place on the curves to each row of `x`."""
        if not self.curves:
            cause = (
                "it is empty"
                if self.dim == 1
                else f"it has dim={self.dim}; scms moves points onto such a ridge"
            )
            raise ValueError(f"project needs a ridge with curves, but {cause}")
        return project(backend_of(self.field), self.points, self.curves, x, threads)

    def uncertainty(
        self,
        resamples: int = 100,
        seed: int | None = 0,
        *,
        threads: int | None = None,
        progress: bool | None = None,
    ) -> Floats:
        """The root-mean-square distance of each point from the ridges of bootstrap resamples.

        Rows are resampled, each with its weight, at the same bandwidth. So this measures the scatter
        from sampling, not the bias from smoothing. Resamples that have no ridge are left out with a
        warning, and if all are so, the answer is infinite.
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

    def to_dataframe(self) -> "pandas.DataFrame":
        """A row a point: coordinates, `density`, `stability` and, for dim 1, `curve` and `position`."""
        return tables.frame(_table(self))

    def to_geojson(self) -> dict[str, Any]:
        """A feature collection with a line for each curve, or for other dims a feature for each point."""
        backend = backend_of(self.field)
        if self.dim == 1:
            return geojson.of_curves(backend, self.curves)
        return geojson.of_points(backend, self.points, density=self.density, stability=self.stability)

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw the ridge over its samples or its image, on `ax` or in a new figure."""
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
        measures |= positions(backend_of(ridge.field), ridge.points, ridge.curves)
    return measures


def _table(ridge: Ridge) -> tables.Columns:
    return tables.with_coordinates(backend_of(ridge.field).columns, ridge.points, _measures(ridge), "ridge_")


def _mesh(ridge: Ridge) -> Mesh:
    backend, radii = backend_of(ridge.field), np.full(len(ridge.points), ridge.bandwidth)
    return meshes.mesh_of(
        backend, ridge.points, _measures(ridge), radii, ridge.curves, ridge.junctions, None, ridge.faces
    )


def views_of(ridge: Ridge) -> writers.Views:
    return writers.Views(ridge.field.ndim, lambda: _table(ridge), ridge.to_geojson, lambda: _mesh(ridge))


def subject_of(ridge: Ridge, upward: bool = False) -> plot.Subject:
    return plot.Subject(
        ridge.field,
        ridge.points,
        ridge.density,
        ridge.dim,
        ridge.curves,
        ridge.min_density,
        upward=upward,
        faces=ridge.faces,
    )
