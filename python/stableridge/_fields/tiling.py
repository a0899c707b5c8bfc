"""How a large image is cut up: its reduced copies, and their tiles."""

import itertools
import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from .._base.checks import Floats, Integers
from .stored import Pixels, Region

# The most pixels that a tile answers for, in a plane and in a volume. With its margin and its levels, one
# takes about a gigabyte.
TILE_PIXELS = {2: 2**23, 3: 2**25}
# In deviations of its widest kernel: for the flanks of its curves, and their ground. A plane can afford
# the margin over which the noise is pooled.
_MARGIN = {2: 32, 3: 12}
# A copy serves the bandwidths up to this many of its pixels. The next has pixels twice as wide.
_WIDEST = 2.01
_SHARPEST = math.sqrt(0.5)
# In pixels: what the line map sees around a place, and the period of its strides on a quarter-size copy.
_MAP_MARGIN, _MAP_PERIOD = {2: 192, 3: 32}, {2: 64, 3: 32}


class Copy(NamedTuple):
    """The image with each block of pixels replaced by its mean, and the levels that curves are settled on."""

    reduction: Integers
    shape: Integers
    spacing: Floats
    rungs: list[float]  # ascending, after one that only measures
    first_level: int  # the number of the widest in the whole ladder
    side: Integers  # of a tile
    margin: Integers

    def place(self, index: Any) -> Floats:
        """In the image's coordinates."""
        return np.asarray((np.add(index, 0.5) - 0.5 / self.reduction) * self.spacing)

    def with_margin(self, low: Any, high: Any) -> Region:
        """The pixels that are read for a box, which is in the image's coordinates."""
        first = np.clip(np.floor(low / self.spacing) - self.margin, 0, self.shape - 2).astype(int)
        end = np.clip(np.ceil(high / self.spacing) + self.margin, first + 2, self.shape).astype(int)
        return tuple(map(slice, first.tolist(), end.tolist()))


def boxes_of(shape: Sequence[int] | Integers, side: Sequence[int] | Integers) -> Iterator[Region]:
    spans = (
        [slice(at, min(at + int(step), int(size))) for at in range(0, size, step)]
        for size, step in zip(shape, side, strict=True)
    )
    return itertools.product(*spans)


def even_sides(shape: Integers, margin: Floats | Integers, most: float) -> Integers:
    """The sides of like tiles of at most so many pixels, cut where that adds the least margin."""
    counts = np.ones(len(shape), np.int64)
    while np.prod(sides := -(-shape // counts), dtype=float) > most:
        counts[np.argmax(sides / margin)] += 1
    return np.asarray(sides)


def map_tiles(shape: Sequence[int]) -> Iterator[tuple[Region, Region]]:
    """For the line map: the box that each answers for, and the pixels that it reads."""
    margin, period = _MAP_MARGIN[len(shape)], _MAP_PERIOD[len(shape)]
    sides = even_sides(np.array(shape), np.ones(len(shape)), TILE_PIXELS[len(shape)])
    # A tile that starts on the period reads no more than its margin.
    for box in boxes_of(shape, np.where(sides > 4 * period, -(-sides // period) * period, sides)):
        firsts = (max(0, part.start - margin) // period * period for part in box)
        ends = (min(n, part.stop + margin) for n, part in zip(shape, box, strict=True))
        yield box, tuple(map(slice, firsts, ends))


def copies_of(shape: Sequence[int], spacing: Floats, rungs: list[float]) -> list[Copy]:
    """From the image itself to the copy that is one tile. `rungs` are the whole image's."""
    copies: list[Copy] = []
    left, ndim = rungs[1:], len(shape)
    while left:
        # A kernel spans at least 1.4 of a copy's pixels, and a copy keeps a few along each axis.
        wanted = np.minimum(left[0] / (1.4 * spacing), np.divide(shape, 4))
        reduction = 2 ** np.floor(np.log2(np.maximum(wanted, 1))).astype(np.int64)
        sides, steps = shape // reduction, spacing * reduction
        whole = np.prod(sides, dtype=float) <= TILE_PIXELS[ndim]
        own = [h for h in left if whole or h <= max(left[0], _WIDEST * steps.min())]
        left = left[len(own) :]
        sharpest = math.sqrt(0.5 + (1 - 1 / reduction[steps.argmin()] ** 2) / 12) * steps.min()
        margin = np.ceil(_MARGIN[ndim] * np.maximum(own[-1] / steps, _SHARPEST)).astype(np.int64)
        side = even_sides(sides, margin, TILE_PIXELS[ndim])
        copies.append(
            Copy(reduction, sides, steps, [min(float(sharpest), own[0]), *own], len(left), side, margin)
        )
    return copies


def _block_sums(values: Pixels, reduction: Integers) -> Pixels:
    for axis, factor in enumerate(reduction.tolist()):
        while factor > 1:
            layers = np.moveaxis(values, axis, 0)
            values, factor = np.moveaxis(layers[::2] + layers[1::2], 0, axis), factor // 2
    return values


def reduced(pixels: Pixels, reduction: Integers) -> Pixels:
    """The mean of each block, which is missing if most of its pixels are."""
    size = int(reduction.prod())
    if size == 1:
        return pixels
    sums = _block_sums(pixels, reduction)
    if not np.isnan(sums).any():
        return np.ascontiguousarray(sums / size)
    counts = _block_sums((~np.isnan(pixels)).astype(pixels.dtype), reduction)
    counts[2 * counts < size] = np.nan
    return np.ascontiguousarray(_block_sums(np.nan_to_num(pixels), reduction) / counts)
