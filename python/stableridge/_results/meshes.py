"""Results in Cartesian x, y and z."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._base.checks import Floats, Integers
from .._fields.backend import Backend, Scatter
from .._io.writers.mesh import Mesh
from .curves import Curve, Junction, shortest
from .graph import Stop, first_rows, steps_of
from .views import Cartesian, metric_root, third_of


def _cartesian(backend: Backend, points: Floats) -> tuple[Floats, Floats, Floats | float]:
    """The points as (m, 3), the periods of x, y and z, and the field's unit of length among them."""
    if backend.angular:
        lon, lat = np.radians(points.T[:2])
        places = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
        distances = _shells(backend, points)
        return places * distances[:, None], np.full(3, math.inf), math.radians(1) * distances
    if backend.geographic:
        return Cartesian(backend).place(points), np.full(3, math.inf), 1.0
    if backend.grid:
        points = points[:, ::-1]
    missing = 3 - backend.ndim
    return np.pad(points, [(0, 0), (0, missing)]), np.array([*backend.periods, *[math.inf] * missing]), 1.0


def _shells(backend: Backend, points: Floats) -> Floats:
    """The distances from the centre at which the sphere times a line lies in space with its angles kept.

    `z_unit` outwards is then as long as a degree across. The unit sphere has the samples' greatest z.
    """
    samples = backend.backdrop() if backend.z_unit else None
    if not isinstance(samples, Scatter):
        return np.ones(len(points))
    top = samples.points[:, 2].max()
    return np.asarray(np.exp(np.radians((points[:, 2] - top) / backend.z_unit)))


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


def mesh_of(
    backend: Backend,
    points: Floats,
    values: Mapping[str, NDArray[Any]],
    radii: Floats,
    curves: Sequence[Curve],
    junctions: Sequence[Junction],
    stops: Sequence[Stop] | None,
    faces: Integers | None = None,
) -> Mesh:
    """Without `stops`, each of a junction's curves stops at its nearest point."""
    places, periods, unit = _cartesian(backend, points)
    centres = _cartesian(backend, np.reshape([junction.point for junction in junctions], (-1, backend.ndim)))[
        0
    ]
    firsts = first_rows(curves)

    def nearest(rows: Sequence[int], junction: int) -> int:
        gaps = shortest(places[np.asarray(rows)] - centres[junction], periods)
        return rows[int(np.hypot.reduce(gaps, axis=1).argmin())]

    meeting: list[list[int]] = [[] for _ in junctions]
    if stops is None:
        for index, junction in enumerate(junctions):
            meeting[index] = [nearest(range(firsts[c], firsts[c + 1]), index) for c in junction.curves]
    else:
        for stop in stops:
            meeting[stop.junction].append(int(firsts[stop.curve]) + stop.point)
    hubs = [(nearest(rows, index), rows) for index, rows in enumerate(meeting) if rows]
    joints = np.array([(hub, row) for hub, rows in hubs for row in rows if row != hub], np.int64)
    if third_of(backend) == "z":
        values = {**values, "linear": points[:, 2]}
    steps = steps_of(curves)
    radii = radii * unit * _across(backend, points, steps)
    faces = np.empty((0, 3), np.int64) if faces is None else faces
    return Mesh(
        places,
        periods,
        radii,
        values,
        steps,
        joints.reshape(-1, 2),
        faces,
        backend.origin.unit,
        stops is not None,
    )
