"""The widths of curves, as a translucent band in the data's units. Importing this needs matplotlib.

The band is one path, with a quadrilateral for each step. All wind the same way, so that where they
overlap, as at a crossing or inside a bend, the band is no darker and has no holes.
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from mpl_toolkits.mplot3d.proj3d import proj_transform

from .._base.checks import Floats, Integers
from .._fields.backend import Backend
from .curves import shortest


def _unit(vectors: Floats) -> Floats:
    lengths = np.hypot(*vectors.T)[:, None]
    return np.asarray(vectors / np.where(lengths > 0, lengths, 1))


def _quadrilaterals(starts: Floats, moves: Floats, steps: Integers, reach: Floats) -> Floats:
    """(e, 4, 2) about the steps. `reach` (m, 2) is each point's half width along either axis."""
    tangents = np.zeros_like(reach)
    for rows in steps.T:
        stretch = _unit(reach[rows])
        np.add.at(tangents, rows, _unit(moves * stretch[:, ::-1]))
    first, second = (_unit(tangents)[:, ::-1] * [-1, 1] * reach)[steps.T]
    ends = starts + moves
    corners = np.stack([starts - first, ends - second, ends + second, starts + first], axis=1)
    u, v = _unit(corners[:, 2] - corners[:, 0]), _unit(corners[:, 3] - corners[:, 1])
    clockwise = u[:, 0] * v[:, 1] < u[:, 1] * v[:, 0]
    corners[clockwise] = corners[clockwise, ::-1]
    return corners


def _path(corners: Floats) -> Path:
    corners = corners[np.isfinite(corners).all(axis=(1, 2))]
    codes = np.array([Path.MOVETO, Path.LINETO, Path.LINETO, Path.LINETO, Path.CLOSEPOLY])
    return Path(corners[:, [0, 1, 2, 3, 0]].reshape(-1, 2), np.tile(codes, len(corners)))


def _flat(backend: Backend, axes: Sequence[int], points: Floats, steps: Integers, radii: Floats) -> Path:
    periods = np.array(backend.periods)[list(axes)]
    reach = np.column_stack([radii, radii])
    if backend.geographic:  # a degree of arc spans more longitude towards the poles
        reach[:, 0] = np.minimum(radii / np.cos(np.radians(points[:, 1])), 180)
    starts, ends = points[steps.T]
    corners = _quadrilaterals(starts, shortest(ends - starts, periods), steps, reach)
    for side, axis in enumerate(axes):
        if periods[side] < math.inf:  # what leaves by one face comes in by the other
            (low, high), shift = backend.bounds[axis], periods[side] * np.eye(2)[side]
            under, over = (corners[..., side] < low).any(axis=1), (corners[..., side] > high).any(axis=1)
            corners = np.concatenate([corners, corners[under] + shift, corners[over] - shift])
    return _path(corners)


class _Tubes(PathPatch):
    """On three-dimensional axes: the outline of tubes about the curves, from wherever they are seen."""

    def __init__(self, points: Floats, steps: Integers, radii: Floats, **style: Any) -> None:
        super().__init__(Path(np.zeros((0, 2))), **style)
        self._tubes = points, steps, radii

    def do_3d_projection(self) -> float:
        """Matplotlib calls this before each drawing, and wants a depth."""
        points, steps, radii = self._tubes
        ax: Any = self.axes
        seen, *moved = (
            np.column_stack(proj_transform(*(points + radii[:, None] * direction).T, ax.M)[:2])
            for direction in (np.zeros(3), *np.eye(3))
        )
        # The images of three radii at right angles give the extent of a ball's image along each axis.
        reach = np.sqrt(np.sum((np.array(moved) - seen) ** 2, axis=0))
        starts, ends = seen[steps.T]
        self.set_path(_path(_quadrilaterals(starts, ends - starts, steps, reach)))
        return 0.0


def draw(
    ax: Any, backend: Backend, axes: list[int], points: Floats, steps: Integers, widths: Floats, **style: Any
) -> None:
    """`axes` are the two or three coordinates that are shown."""
    points, radii = points[:, axes], np.where(np.isfinite(widths), widths / 2, 0)
    if len(axes) == 2:
        band = PathPatch(_flat(backend, axes, points, steps, radii), **style)
    else:
        inside = np.abs(points[steps[:, 1]] - points[steps[:, 0]]) <= np.array(backend.periods)[axes] / 2
        band = _Tubes(points, steps[inside.all(axis=1)], radii, **style)
    band.set_in_layout(False)
    ax.add_artist(band)  # add_patch would walk the path in Python, for limits that are set anyway
