"""The widths of curves, as a translucent band in the data's units. Importing this needs matplotlib.

The band is one path, with a quadrilateral for each step. All wind the same way, so that where they
overlap, as at a crossing or inside a bend, the band is no darker and has no holes.
"""

import math
from typing import Any

import numpy as np
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from mpl_toolkits.mplot3d.proj3d import proj_transform

from .._base.checks import Floats, Integers
from .._io.writers.mesh import whole
from .curves import shortest
from .views import View


def _unit(vectors: Floats) -> Floats:
    lengths = np.hypot(*vectors.T)[:, None]
    return np.asarray(vectors / np.where(lengths > 0, lengths, 1))


def _quadrilaterals(starts: Floats, moves: Floats, steps: Integers, reach: Floats, shear: Floats) -> Floats:
    """(e, 4, 2) about the steps.

    `reach` (m, 2) is each point's half width along either axis, and `shear` gives a disc its slant in those.
    """
    tangents, upright = np.zeros_like(reach), np.linalg.inv(shear).T
    for rows in steps.T:
        stretch = _unit(reach[rows])
        np.add.at(tangents, rows, _unit((moves * stretch[:, ::-1]) @ upright))
    first, second = ((_unit(tangents)[:, ::-1] * [-1, 1]) @ shear.T * reach)[steps.T]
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


def _flat(view: View, axes: list[int], points: Floats, steps: Integers, reach: Floats) -> Path:
    periods = np.array(view.periods)[axes]
    if view.backend.geographic:
        reach[:, 0] = np.minimum(reach[:, 0], periods[0] / 2)
    starts, ends = points[steps.T]
    corners = _quadrilaterals(starts, shortest(ends - starts, periods), steps, reach, view.shear(axes))
    for side, axis in enumerate(axes):
        if periods[side] < math.inf:  # what leaves by one face comes in by the other
            (low, high), shift = view.bounds[axis], periods[side] * np.eye(2)[side]
            under, over = (corners[..., side] < low).any(axis=1), (corners[..., side] > high).any(axis=1)
            corners = np.concatenate([corners, corners[under] + shift, corners[over] - shift])
    return _path(corners)


class _Tubes(PathPatch):
    """On three-dimensional axes: the outline of tubes about the curves, from wherever they are seen.

    `radii` (3, m, 3) are, for each point, three radii that are at right angles in the field's own space.
    """

    def __init__(self, points: Floats, steps: Integers, radii: Floats, **style: Any) -> None:
        super().__init__(Path(np.zeros((0, 2))), **style)
        self._tubes = points, steps, radii

    def do_3d_projection(self) -> float:
        """Matplotlib calls this before each drawing, and wants a depth."""
        points, steps, radii = self._tubes
        ax: Any = self.axes
        seen, *moved = (
            np.column_stack(proj_transform(*(points + radius).T, ax.M)[:2]) for radius in (0, *radii)
        )
        # The images of three radii at right angles give the extent of a ball's image along each axis.
        reach = np.sqrt(np.sum((np.array(moved) - seen) ** 2, axis=0))
        starts, ends = seen[steps.T]
        self.set_path(_path(_quadrilaterals(starts, ends - starts, steps, reach, np.eye(2))))
        return 0.0


def draw(
    ax: Any, view: View, axes: list[int], points: Floats, steps: Integers, widths: Floats, **style: Any
) -> None:
    """`axes` are the two or three of the view's coordinates that are shown."""
    reach = np.where(np.isfinite(widths), widths / 2, 0)[:, None] * view.units(points)[:, axes]
    points = view.place(points)[:, axes]
    if len(axes) == 2:
        band = PathPatch(_flat(view, axes, points, steps, reach), **style)
    else:
        radii = view.shear(axes).T[:, None] * reach
        band = _Tubes(points, whole(steps, points, np.array(view.periods)[axes]), radii, **style)
    band.set_in_layout(False)
    ax.add_artist(band)  # add_patch would walk the path in Python, for limits that are set anyway
