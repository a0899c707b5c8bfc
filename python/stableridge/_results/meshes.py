"""Results in Cartesian x, y and z."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._base.checks import Floats, Integers
from .._fields.backend import Backend
from .._io.writers.mesh import Mesh
from .curves import Junction, Outline, shortest
from .views import Cartesian, metric_root, third_of


def frame_of(backend: Backend) -> tuple[Floats, Floats]:
    """(3, d) and (3,): from a flat space's points to x, y and z. An image's lie over it in its viewers."""
    linear = backend.origin.placement and backend.origin.placement.linear()
    return linear or (np.eye(3, backend.ndim)[:, :: -1 if backend.grid else 1], np.zeros(3))


def stretch_of(steps: Floats) -> float:
    """How long a length of 1 is in such a frame."""
    return float(np.linalg.norm(steps[:, -2:][:, 0]))


def _cartesian(backend: Backend, points: Floats) -> tuple[Floats, Floats, Floats | float]:
    """The points as (m, 3), the periods of x, y and z, and the field's unit of length among them."""
    if backend.angular:
        lon, lat = np.radians(points.T[:2])
        places = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
        distances = _shells(backend, points)
        return places * distances[:, None], np.full(3, math.inf), math.radians(1) * distances
    if backend.geographic:
        return Cartesian(backend).place(points), np.full(3, math.inf), 1.0
    steps, origin = frame_of(backend)
    periods = np.array([*backend.periods, *[math.inf] * (3 - backend.ndim)])
    return points @ steps.T + origin, periods, stretch_of(steps)


def _shells(backend: Backend, points: Floats) -> Floats:
    """The distances from the centre at which the sphere times a line lies in space with its angles kept.

    `z_unit` outwards is then as long as a degree across. The unit sphere has the samples' greatest z.
    """
    if not backend.z_unit:
        return np.ones(len(points))
    return np.asarray(np.exp(np.radians((points[:, 2] - backend.greatest_z()) / backend.z_unit)))


def _across(backend: Backend, points: Floats, steps: Integers) -> Floats | float:
    """Under a metric, the radius of the round tube with the cross-section of one of whitened radius 1."""
    root = metric_root(backend)
    if root is None:
        return 1.0
    volume = np.log(root.diagonal()).sum()
    radii = np.full(len(points), math.exp(volume / backend.ndim))  # of a ball, where there is no curve
    tangents = np.zeros_like(points)
    moves = shortest(points[steps[:, 1]] - points[steps[:, 0]], np.array(backend.periods))
    for rows in steps.T:
        np.add.at(tangents, rows, moves)
    along = tangents.any(axis=1)
    if along.any():
        whitened = np.linalg.solve(root, tangents[along].T)
        stretch = np.linalg.norm(tangents[along], axis=1) / np.linalg.norm(whitened, axis=0)
        radii[along] = np.exp((volume - np.log(stretch)) / (backend.ndim - 1))
    return radii


def nearest_joints(
    backend: Backend, points: Floats, outline: Outline, junctions: Sequence[Junction]
) -> Integers:
    """(j, 2): the rows at which curves meet, if each of a junction's curves stops at its nearest point."""
    places, periods, _ = _cartesian(backend, points)
    middles = np.reshape([junction.point for junction in junctions], (-1, backend.ndim))
    firsts, joints = outline.firsts(), list[tuple[int, int]]()
    for junction, centre in zip(junctions, _cartesian(backend, middles)[0], strict=True):
        stops = []
        for curve in junction.curves:
            gaps = np.hypot.reduce(
                shortest(places[firsts[curve] : firsts[curve + 1]] - centre, periods), axis=1
            )
            stops.append((gaps.min(), firsts[curve] + gaps.argmin()))
        joints += [(min(stops)[1], row) for _, row in sorted(stops)[1:]]
    return np.array(joints, np.int64).reshape(-1, 2)


def mesh_of(
    backend: Backend,
    points: Floats,
    values: Mapping[str, NDArray[Any]],
    radii: Floats,
    outline: Outline,
    joints: Integers,
) -> Mesh:
    places, periods, unit = _cartesian(backend, points)
    if third_of(backend) == "z":
        values = {**values, "linear": points[:, 2]}
    steps, faces = outline.steps(), np.empty((0, 3), np.int64)
    radii = radii * unit * _across(backend, points, steps)
    named = backend.origin.unit if backend.geographic or np.allclose(unit, 1, 1e-3) else None
    return Mesh(places, periods, radii, values, steps, joints, faces, named)
