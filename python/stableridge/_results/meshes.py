"""Results in Cartesian x, y and z."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .._base.checks import Floats
from .._fields.backend import Backend, Raster
from .._io.mesh import Mesh
from .curves import Curve, Junction, shortest
from .graph import Stop, first_rows, steps_of


def _cartesian(backend: Backend, points: Floats) -> tuple[Floats, Floats, float]:
    """The points as (m, 3), the periods of x, y and z, and the field's unit of length among them."""
    if backend.geographic:
        lon, lat = np.radians(points.T)
        places = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
        return places, np.full(3, math.inf), math.radians(1)
    if not backend.has_samples and isinstance(backend.backdrop(), Raster):
        points = points[:, ::-1]
    missing = 3 - backend.ndim
    return np.pad(points, [(0, 0), (0, missing)]), np.array([*backend.periods, *[math.inf] * missing]), 1.0


def mesh_of(
    backend: Backend,
    points: Floats,
    values: Mapping[str, NDArray[Any]],
    radii: Floats,
    curves: Sequence[Curve],
    junctions: Sequence[Junction],
    stops: Sequence[Stop] | None,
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
    return Mesh(places, periods, radii * unit, values, steps_of(curves), joints.reshape(-1, 2))
