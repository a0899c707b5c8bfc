"""An image's results in its world coordinates."""

import numpy as np

from .._base.checks import Floats
from .._fields.world import Placement
from .curves import cut
from .tables import Columns


def extended(placement: Placement | None, columns: Columns, points: Floats) -> Columns:
    """The table of these points, with any world coordinates last."""
    if placement is None:
        return columns
    taken = {name for name, _ in columns}
    names = ["world_" + name if name in taken else name for name in placement.world.names]
    return [*columns, *zip(names, placement.place(points).T, strict=True)]


def on_the_map(placement: Placement, points: Floats) -> Floats:
    """In up to three coordinates, with any longitude within one turn."""
    places, west = placement.place(points)[:, :3], placement.world.west
    if west is not None:
        places[:, 0] -= 360 * np.floor((places[:, 0] - west) / 360)
    return places


def strokes_on_the_map(placement: Placement, line: Floats) -> list[Floats]:
    """Cut where the line leaves the sky, or its longitude starts again."""
    places, west = on_the_map(placement, line), placement.world.west
    valid = np.isfinite(places).all(axis=1)
    parts = np.split(places, np.flatnonzero(np.diff(valid)) + 1)
    parts = [part for part in parts if len(part) > 1 and np.isfinite(part).all()]
    if west is None:
        return parts
    periods = np.array([360, np.inf, np.inf])[: places.shape[1]]
    return [piece for part in parts for piece in cut(part, 0, west, periods, west + 360)]
