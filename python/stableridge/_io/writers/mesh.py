"""Points in space and the lines or faces between them: what VTK, PLY and SWC are written from."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..._base.checks import Floats, Integers


class Mesh(NamedTuple):
    points: Floats  # (m, 3)
    periods: Floats  # (3,), infinite along an open axis
    radii: Floats  # (m,), in the units of the points
    values: Mapping[str, NDArray[Any]]  # each (m,), under names of ours and never a user's
    steps: Integers  # (e, 2): the neighbours along each curve
    joints: Integers  # (j, 2): the points of curves that meet at a junction
    faces: Integers  # (f, 3)
    unit: str | None = None  # of the points
    measured: bool = False  # whether the radii are those of the filaments, and not just a bandwidth
    root: int | None = None  # the point that a user wants its tree to start from

    def lines(self) -> Integers:
        return whole(self.steps, self.points, self.periods)

    def triangles(self) -> Integers:
        return whole(self.faces, self.points, self.periods)


def whole(cells: Integers, points: Floats, periods: Floats) -> Integers:
    """The steps or faces that can be drawn. One through a periodic face would run back across the box."""
    return np.asarray(cells[(np.ptp(points[cells], axis=1) <= periods / 2).all(axis=1)])
