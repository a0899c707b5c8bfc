"""The coordinates in which a field is drawn, and how long its unit of length is in them."""

import math

import numpy as np

from .._base import runtime
from .._base.checks import Floats
from .._fields.backend import Backend

# A gap in longitude narrower than this, in degrees, is no reason to move a map's edge off the date line.
_WIDE_GAP = 30.0


def metric_root(backend: Backend) -> Floats | None:
    """L with L Lᵀ = C, which takes a whitened move to one in the user's coordinates. None with no metric."""
    if backend.chart is None or backend.geographic:
        return None
    numbers = np.array(backend.chart.parts[1])
    if backend.chart.name == "lengths":
        return np.diag(numbers)
    return np.asarray(np.linalg.cholesky(numbers.reshape(backend.ndim, -1)), np.float64)


def third_of(backend: Backend) -> str | None:
    """What follows longitude and latitude, whatever its column is named: "depth", "radius" or "z"."""
    if backend.geographic and backend.chart:
        return "depth" if backend.chart.parts[1] < 0 else "radius"
    return "z" if backend.geographic and backend.ndim == 3 else None


class View:
    """The user's own coordinates."""

    def __init__(self, backend: Backend) -> None:
        self.backend = backend
        self.labels, self.periods, self.bounds = backend.columns, backend.periods, backend.bounds

    def place(self, points: Floats) -> Floats:
        return points

    def units(self, points: Floats) -> Floats:
        """(m, d): how far a ball of unit radius about each of the field's points reaches along each axis."""
        root = metric_root(self.backend)
        return np.ones_like(points) * (1 if root is None else np.hypot.reduce(np.abs(root), axis=1))

    def shear(self, axes: list[int]) -> Floats:
        """Takes a round ball to the shape of the field's, as seen along these axes in their `units`."""
        root = metric_root(self.backend)
        if root is None:
            return np.eye(len(axes))
        rows = root[axes] / np.hypot.reduce(np.abs(root[axes]), axis=1)[:, None]
        return np.asarray(np.linalg.cholesky(rows @ rows.T), np.float64)


class Map(View):
    """Longitude, from `west` to a full turn beyond it, then latitude and any third coordinate."""

    def __init__(self, backend: Backend, west: float = -180) -> None:
        super().__init__(backend)
        self.bounds = [(west, west + 360), *backend.bounds[1:]]
        if third_of(backend) == "depth" and backend.columns[2].lower() == "depth":
            self.labels = (*backend.columns[:2], f"{backend.columns[2]} (km)")

    def place(self, points: Floats) -> Floats:
        placed = points.copy()
        placed[points[:, 0] < self.bounds[0][0], 0] += 360
        return placed

    def units(self, points: Floats) -> Floats:
        units, backend = np.ones_like(points), self.backend
        if backend.geographic and backend.chart:
            offset, sign = backend.chart.parts
            units[:, :2] = np.degrees(1 / np.maximum(offset + sign * points[:, 2:], 1e-9 * backend.scale))
        elif backend.z_unit:
            units[:, 2:] = backend.z_unit
        units[:, 0] /= np.cos(np.radians(points[:, 1]))  # an arc spans more longitude towards the poles
        return units


class Wedge(Map):
    """For polar axes, which take longitude in radians."""

    def __init__(self, backend: Backend, west: float) -> None:
        super().__init__(backend, west)
        self.bounds = [(math.radians(west), math.radians(west + 360)), *self.bounds[1:]]
        self.periods = [math.tau, *self.periods[1:]]

    def place(self, points: Floats) -> Floats:
        placed = points * [math.radians(1), 1, 1]
        placed[placed[:, 0] < self.bounds[0][0], 0] += math.tau
        return placed

    def units(self, points: Floats) -> Floats:
        return np.asarray(super().units(points) * [math.radians(1), 1, 1])


class Cartesian(View):
    """Directions and radii as places in space."""

    def __init__(self, backend: Backend) -> None:
        super().__init__(backend)
        self.labels = tuple(f"{letter} (in {backend.columns[2]})" for letter in "XYZ")
        self.periods, self.bounds = [math.inf] * 3, [(-math.inf, math.inf)] * 3

    def place(self, points: Floats) -> Floats:
        return self.backend.space().embed(points, runtime.quiet()) if len(points) else points


def western_edge(longitudes: Floats) -> float:
    """Where to cut the circle so that a region stays in one piece: the date line, unless it lies across."""
    ordered = np.sort(longitudes)
    gaps = np.diff(ordered, prepend=ordered[-1] - 360)
    widest = int(gaps.argmax())
    return -180 if widest == 0 or gaps[widest] < _WIDE_GAP else float(ordered[widest] - gaps[widest] / 2)


def view_of(backend: Backend, samples: Floats, projection: str) -> View:
    """For axes of this name of matplotlib's."""
    third = third_of(backend)
    if third is None:
        return Map(backend) if backend.geographic else View(backend)
    if third == "radius" and projection == "3d":
        return Cartesian(backend)
    west = western_edge(samples[:, 0])
    return Wedge(backend, west) if third == "radius" and projection == "polar" else Map(backend, west)
