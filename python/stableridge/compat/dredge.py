"""`filaments` of dredge 1.0.0. dredge's Hessian is not the KDE's; this returns points on the true ridge.

Otherwise:

- The default bandwidth is dredge's, and like it needs scikit-learn.
- The mesh of starts is the same on every call, and densities are those of the plane.
- `convergence` bounds each point's distance from the ridge. Starts that do not reach it are dropped.
"""

import numpy as np
from numpy.typing import ArrayLike

from .._base import checks, runtime
from .._base.checks import Floats
from .._fields.estimate import Estimate, Summing
from .._fields.field import Field
from .._fields.samples import samples_from
from .._search.solvers import plan_scms

__all__ = ["filaments"]


def _neighbour_distance(points: Floats, neighbors: int) -> float:
    """dredge's default bandwidth.

    It takes the coordinates for radians, and counts each point as a neighbour.
    """
    count = checks.integer(neighbors, "neighbors", 2, len(points))
    tree = runtime.extra("sklearn.neighbors").BallTree(points, metric="haversine")
    return float(tree.query(points, count)[0][:, 1:].mean())


def filaments(
    coordinates: ArrayLike,
    neighbors: int = 10,
    bandwidth: float | None = None,
    convergence: float = 0.005,
    percentage: float | None = None,
) -> Floats:
    """Points on the stable ridge of the log-KDE of two columns, taken as a plane.

    The starts are a fixed random mesh of 50,000 to 100,000 points, kept where the density is over its
    standard deviation. They end within `convergence` of the ridge, or 1e-7 bandwidths if that is less.
    `percentage` keeps that share of them, the densest.
    """
    points = checks.points(coordinates, "coordinates", 2, empty=False)
    convergence = checks.positive(convergence, "convergence")
    if percentage is not None and not 0 <= checks.number(percentage, "percentage") <= 100:
        raise ValueError(f"percentage must be from 0 to 100, not {percentage}")
    h = checks.positive(
        _neighbour_distance(points, neighbors) if bandwidth is None else bandwidth, "bandwidth"
    )
    field = Estimate(samples_from(points, None), h, Summing(method="auto"))
    run = runtime.quiet()

    size = min(max(len(points), 50_000), 100_000)
    mesh = np.random.default_rng(0).uniform(points.min(axis=0), points.max(axis=0), (size, 2))
    levels = field.source(run).estimate_levels(mesh, True, run)
    density = np.exp(levels - levels.max())
    walk = plan_scms(field, 1, True, "auto", None, 1000, False)._replace(tolerance=min(convergence / h, 1e-7))
    moved = walk.solve(field, mesh[density > density.std()], run)
    ridge = moved.points[moved.converged]
    if percentage is not None and len(ridge):
        levels = Field(field).derivatives(ridge, 0, log=True)[0]
        ridge = ridge[levels > np.percentile(levels, 100 - percentage)]
    return ridge
