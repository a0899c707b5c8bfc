"""From lines to pixels, and to the map that the network is to make of them."""

from typing import NamedTuple

import numba
import numpy as np

from chance import SIDE, Array, Chance, blank
from pictures.shapes import Line

# A line enters the map of wide ones between these widths.
WIDE = (4.0, 5.5)


class Painting(NamedTuple):
    pixels: Array
    # Two maps each: one of all the lines, and one of the wide ones, which is for a picture's reduced copies.
    centres: Array  # a narrow Gaussian of the distance from the nearest centre line
    widths: Array  # of that line


@numba.njit(fastmath=True)
def _paint(line: Line, sharp: float, reflex: float, clear: float, onto: Painting) -> None:
    points, radii, heights = line
    tail = 3.2 if sharp < 3 else 2.1
    reach = tail * radii.max() + 4
    top, bottom = max(0, int(points[:, 0].min() - reach)), min(SIDE, int(points[:, 0].max() + reach) + 1)
    left, right = max(0, int(points[:, 1].min() - reach)), min(SIDE, int(points[:, 1].max() + reach) + 1)
    if top >= bottom or left >= right:
        return
    # For each pixel: the least squared distance in radii, and the line's radius and height at that place.
    nearest = np.full((bottom - top, right - left, 3), tail**2, np.float32)
    stride = 1 + int(radii.min() / 3)
    for i in range(0, len(points) - 1, stride):
        (y, x), radius = points[i], max(radii[i], 0.5)
        dy, dx = points[min(i + stride, len(points) - 1)] - points[i]
        reach, inverse = tail * radius + 2 + 2.5 * stride, 1 / (dy * dy + dx * dx + 1e-9)
        wide = min(1.0, max(0.0, (2 * radius - WIDE[0]) / (WIDE[1] - WIDE[0])))
        for row in range(max(top, int(y - reach)), min(bottom, int(y + reach) + 1)):
            for column in range(max(left, int(x - reach)), min(right, int(x + reach) + 1)):
                share = min(1.0, max(0.0, ((row - y) * dy + (column - x) * dx) * inverse))
                square = (row - y - share * dy) ** 2 + (column - x - share * dx) ** 2
                narrow = 0.9 + 0.15 * radius
                if square < 10 * narrow**2:
                    near = np.exp(-0.5 * square / narrow**2)
                    for which, value in enumerate((near, near * wide)):
                        if value > onto.centres[which, row, column]:
                            onto.centres[which, row, column] = value
                            onto.widths[which, row, column] = 2 * radius
                at = row - top, column - left
                if square < nearest[at[0], at[1], 0] * radius**2:
                    nearest[at[0], at[1], 0] = square / radius**2
                    nearest[at[0], at[1], 1], nearest[at[0], at[1], 2] = radius, heights[i]
    for row in range(top, bottom):
        for column in range(left, right):
            square, radius, height = nearest[row - top, column - left]
            if square < 0.999 * tail**2:
                steep = min(sharp, 2 + 2 * radius)  # no edge is sharper than a pixel
                new, old = height * np.exp(-0.69 * square ** (steep / 2)), onto.pixels[row, column]
                new *= 1 - reflex * min(1.0, max(0.0, radius / 4 - 0.5)) * np.exp(-9 * square)
                onto.pixels[row, column] = max(old, new) + clear * min(old, new)


def painted(rng: Chance, lines: list[Line], clear: float) -> Painting:
    """Where lines meet, `clear` is the share of the fainter that adds to the brighter."""
    painting = Painting(blank(), np.zeros((2, SIDE, SIDE), "f4"), np.ones((2, SIDE, SIDE), "f4"))
    sharp = rng.choice([2.0, 2.0, 2.0, 3.0, 3.0, 5.0, 9.0, 16.0])
    reflex = rng.uniform(0.15, 0.85) if rng.some(0.35) else 0.0  # the streak of light along an artery
    for line in lines:
        line = line._replace(points=np.ascontiguousarray(line.points))
        _paint(line, sharp, reflex * rng.uniform(0.5, 1), float(clear), painting)
    return painting
