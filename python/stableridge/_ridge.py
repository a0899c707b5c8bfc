"""The result of `find_ridge`."""

import dataclasses
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from . import _bootstrap, _export, _plot, _runtime
from ._checks import Floats, Integers, counted
from ._field import Field

if TYPE_CHECKING:
    import pandas
    from matplotlib.axes import Axes


@dataclass(frozen=True, eq=False, repr=False)
class Curve:
    """Points in order along one curve. A closed curve does not repeat its first point, and has no `ends`.

    Each of `ends` is "floor", "junction", "unstable", "degenerate", "boundary" or "limit".
    """

    points: Floats
    density: Floats
    length: float
    closed: bool
    ends: tuple[str, str] | None

    def __repr__(self) -> str:
        return (
            f"Curve({counted(len(self.points), 'point')}, length={self.length:.6g}, "
            f"{'closed' if self.closed else f'ends={self.ends}'})"
        )


@dataclass(frozen=True, eq=False)
class Junction:
    """A place where curves meet, with their indices in `Ridge.curves`."""

    point: Floats
    curves: tuple[int, ...]


@dataclass(frozen=True, eq=False, repr=False)
class Projection:
    """For each point: the nearest place on the curves, its distance, its curve, and the arc length to it."""

    points: Floats
    distance: Floats
    curve: Integers
    position: Floats

    def __repr__(self) -> str:
        return f"Projection({counted(len(self.points), 'point')})"


@dataclass(frozen=True, eq=False, repr=False)
class Ridge:
    """Points that cover the stable ridge with gaps under half a bandwidth, and for dim 1 its curves."""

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

    def project(self, x: ArrayLike, *, threads: int | None = None) -> Projection:
        """The nearest place on the curves to each row of `x`."""
        if not self.curves:
            cause = (
                "it is empty"
                if self.dim == 1
                else f"it has dim={self.dim}; scms moves points onto such a ridge"
            )
            raise ValueError(f"project needs a ridge with curves, but {cause}")
        points = self.field._points(x, "x")
        curve, position, following, step = self._links()
        linked = np.flatnonzero(following >= 0)
        places, distance, segment, share = self.field._space().project(
            self.points[linked], self.points[following[linked]], points, _runtime.quiet(threads)
        )
        row = linked[segment]
        return Projection(places, distance, curve[row], position[row] + share * step[row])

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
        from sampling, not the bias from smoothing.
        """
        return _bootstrap.uncertainty(
            self.field, self.points, self.dim, self._log, resamples, seed, threads, progress
        )

    def to_dataframe(self) -> "pandas.DataFrame":
        """A row a point: coordinates, `density`, `stability` and, for dim 1, `curve` and `position`."""
        names, columns = self._table()
        frame: pandas.DataFrame = (
            _runtime.extra("pandas").DataFrame(dict(enumerate(columns))).set_axis(names, axis=1)
        )
        return frame

    def to_geojson(self) -> dict[str, Any]:
        """A feature collection with a line for each curve, or for other dims a feature for each point."""
        return _export.geojson(self)

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw the ridge over its samples or its image, on `ax` or in a new figure."""
        return _plot.draw(self, ax)

    def _links(self) -> tuple[Integers, Floats, Integers, Floats]:
        """For each point: its curve, its position, the next point (−1 at an end) and the distance to that."""
        sizes = np.array([len(curve.points) for curve in self.curves], dtype=np.int64)
        firsts = np.cumsum(sizes) - sizes
        following = np.arange(1, len(self.points) + 1)
        following[firsts + sizes - 1] = np.where([curve.closed for curve in self.curves], firsts, -1)
        step = np.where(following >= 0, self.field._space().distances(self.points, self.points[following]), 0)
        travelled = np.cumsum(step) - step
        curve = np.repeat(np.arange(len(sizes)), sizes)
        return curve, travelled - travelled[firsts][curve], following, step

    def _table(self) -> tuple[list[str], list[Any]]:
        names, columns = ["density", "stability"], [*self.points.T, self.density, self.stability]
        if self.dim == 1:
            names += ["curve", "position"]
            columns += self._links()[:2]
        taken = self.field._columns
        return [*taken, *(f"ridge_{name}" if name in taken else name for name in names)], columns

    def __repr__(self) -> str:
        parts = [counted(len(self.points), "point")]
        if self.dim == 1:
            parts += [counted(len(self.curves), "curve"), counted(len(self.junctions), "junction")]
        return f"Ridge(dim={self.dim}, {', '.join(parts)}, bandwidth={self.bandwidth:.6g})"
