"""Points in space and the lines between them: what VTK, PLY and SWC are written from."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .._base.checks import Floats, Integers


class Mesh(NamedTuple):
    points: Floats  # (m, 3)
    periods: Floats  # (3,), infinite along an open axis
    radii: Floats  # (m,), in the units of the points
    values: Mapping[str, NDArray[Any]]  # each (m,), under names of ours and never a user's
    steps: Integers  # (e, 2): the neighbours along each curve
    joints: Integers  # (j, 2): the points of curves that meet at a junction

    def lines(self) -> Integers:
        """The steps that can be drawn. One through a periodic face would run back across the box."""
        lengths = np.abs(self.points[self.steps[:, 1]] - self.points[self.steps[:, 0]])
        return np.asarray(self.steps[(lengths <= self.periods / 2).all(axis=1)])
