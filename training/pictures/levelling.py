"""Pixels as the network takes them: free of gain, offset and a few wild values. The core does the same."""

import numpy as np
from scipy import ndimage

from chance import Array


def _sums(values: Array, valid: Array, block: int) -> Array:
    """Those of the valid values in each block, and their numbers."""
    sums = np.stack([values * valid, valid])
    for axis in 1, 2:
        sums = np.add.reduceat(sums, np.arange(0, sums.shape[axis], block), axis)
    return sums


def enlarged(means: Array, block: int, shape: tuple[int, ...]) -> Array:
    """Linear between the middles of the blocks."""
    for size in shape:
        at = ((np.arange(size, dtype="f4") + 0.5) / block - 0.5).clip(0, len(means) - 1)
        low, share = at.astype(int), (at % 1)[:, None]
        means = ((1 - share) * means[low] + share * means[np.minimum(low + 1, len(means) - 1)]).T
    return means


def _around(values: Array, valid: Array, block: int, deviation: float) -> Array:
    """The mean of the valid values nearby. They are summed in blocks, blurred, and interpolated."""
    sums = ndimage.gaussian_filter(
        _sums(values, valid, block), (0, deviation, deviation), mode="constant", truncate=3
    )
    return enlarged(sums[0] / np.maximum(sums[1], 1e-20), block, values.shape)


def _detail(values: Array, valid: Array, block: int, ground: float, reach: float) -> Array:
    """The values less their ground, over their usual size nearby, and compressed."""
    detail = (values - _around(values, valid, block, ground)) * valid
    size = np.abs(detail)
    least = 0.05 * (np.sqrt(_sums(size, valid, 8).prod(axis=0)).sum() / valid.sum()) ** 2 + 1e-6
    detail /= _around(size, valid, 8, reach) + least
    return 2 * detail / (1 + np.sqrt(1 + np.abs(detail)))


def levelled(pixels: Array) -> Array:
    """Three planes: the wide detail, the fine detail, and 1 where a pixel is not NaN."""
    valid = ~np.isnan(pixels)
    low, middle, high = np.quantile(pixels[valid].astype(float), [0.002, 0.5, 0.998])
    if low == high:
        low, high = np.nanmin(pixels), np.nanmax(pixels)
    span = float(high - low) or 1.0
    values = (np.where(valid, pixels, middle).clip(low - span, high + span) - middle) / span
    values, valid = values.astype("f4"), valid.astype("f4")
    return np.stack([_detail(values, valid, 8, 3, 3), _detail(values, valid, 2, 2, 2), valid])
