"""How curves hang together: their steps, and their stops at junctions."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .._base.checks import Integers
from .curves import Curve


class Stop(NamedTuple):
    """A curve ends at a junction, or runs through it, at its point number `point`."""

    junction: int
    curve: int
    point: int


def first_rows(curves: Sequence[Curve]) -> Integers:
    """Where each curve starts among all the points, and then their number."""
    return np.cumsum([0, *(len(curve.points) for curve in curves)], dtype=np.int64)


def steps_of(curves: Sequence[Curve]) -> Integers:
    """(e, 2): each point's row, and that of the next along its curve."""
    firsts = first_rows(curves)
    rows = np.arange(firsts[-1])
    following = rows + 1
    following[firsts[1:] - 1] = np.where([curve.closed for curve in curves], firsts[:-1], -1)
    return np.column_stack([rows, following])[following >= 0]
