"""From tubes to voxels, and to the map that the network is to make of them."""

from typing import NamedTuple

import numba
import numpy as np

from chance import Array
from pictures.shapes import Line
from stacks.room import SHAPE, Room


class Painting(NamedTuple):
    voxels: Array
    lumens: Array  # near 1 inside a thick tube's wall
    centres: Array  # a narrow Gaussian of the distance from the nearest centre line
    widths: Array  # of that line


@numba.njit(fastmath=True)
def _paint(line: Line, aspect: float, section: float, sharp: float, lumen: float, onto: Painting) -> None:
    """A plane shows what is within `section` of it. A `lumen` is a share of the radius. A line of one
    point is a ball, and has no centre line."""
    points, radii, heights = line
    tail, spacing, last = (
        (3.0 if sharp < 3 else 1.9 if sharp < 9 else 1.55),
        np.array([aspect, 1, 1]),
        len(points) - 1,
    )
    stride = 1 + int(radii.min() / 2.5)
    for i in range(0, max(last, 1), stride):
        radius, step = max(radii[i], 0.55), points[min(i + stride, last)] - points[i]
        deep, narrow = np.hypot(radius, section), 0.95 + 0.15 * radius
        tube = 1 / np.array([deep, radius, radius])
        core = 1 / np.array([max(narrow, 0.72 * aspect), narrow, narrow])
        reach = np.maximum(tail / tube, 3 / core) + np.abs(step) / 2
        low = np.maximum(np.ceil((points[i] + step / 2 - reach) / spacing), 0).astype(np.int64)
        high = np.floor((points[i] + step / 2 + reach) / spacing).astype(np.int64) + 1
        steep = min(sharp, 2 + 2 * radius) / 2
        for z in range(low[0], min(high[0], SHAPE[0])):
            for y in range(low[1], min(high[1], SHAPE[1])):
                for x in range(low[2], min(high[2], SHAPE[2])):
                    off = z * aspect - points[i, 0], y - points[i, 1], x - points[i, 2]
                    square = _squared_distance(off, step, tube)
                    if square < tail**2:
                        value = heights[i] * np.exp(-0.69 * (square if sharp == 2 else square**steep))
                        onto.voxels[z, y, x] = max(onto.voxels[z, y, x], value)
                    if square < 1 and radius > 2.5:
                        edge = (np.sqrt(square) - lumen) * min(radius * sharp / 3, 2.5 * radius)
                        onto.lumens[z, y, x] = max(onto.lumens[z, y, x], 0.5 - np.tanh(edge) / 2)
                    square = _squared_distance(off, step, core) if last else 9
                    if square < 9 and np.exp(-square / 2) > onto.centres[z, y, x]:
                        onto.centres[z, y, x], onto.widths[z, y, x] = np.exp(-square / 2), 2 * radius


@numba.njit(fastmath=True, inline="always")
def _squared_distance(off: tuple[float, float, float], step: Array, scale: Array) -> float:
    """Of an offset from a step, when both are scaled along each axis."""
    a, b, c = off[0] * scale[0], off[1] * scale[1], off[2] * scale[2]
    u, v, w = step[0] * scale[0], step[1] * scale[1], step[2] * scale[2]
    share = min(1.0, max(0.0, (a * u + b * v + c * w) / (u * u + v * v + w * w + 1e-9)))
    return (a - share * u) ** 2 + (b - share * v) ** 2 + (c - share * w) ** 2


def painted(rng: Room, lines: list[Line]) -> Painting:
    painting = Painting(*np.zeros((3, *SHAPE), "f4"), np.ones(SHAPE, "f4"))
    sharp, section = rng.choice([2.0, 2.0, 2.0, 3.0, 5.0, 10.0, 24.0]), rng.uniform(0.25, 0.65) * rng.aspect
    lumen = rng.uniform(0.4, 0.8)
    for line in lines:
        _paint(
            line._replace(points=np.ascontiguousarray(line.points)),
            rng.aspect,
            section,
            sharp,
            lumen,
            painting,
        )
    return painting
