"""Voxels as the network takes them, and the cells that it looks at. The core does the same."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import ndimage

from chance import Array
from pictures.levelling import enlarged
from stableridge._teaching import patches

BLOCK = 8


def _windows(values: Array) -> tuple[Array, Array]:
    """The median and the greatest of the means of 5 by 5 blocks, in each plane. NaN is left out."""
    sums = np.stack([np.nan_to_num(values), ~np.isnan(values)])
    for axis in 2, 3:
        sums = np.add.reduceat(sums, np.arange(0, sums.shape[axis], BLOCK), axis)
    means = np.pad(sums[0] / np.where(sums[1], sums[1], np.nan), [(0, 0), (2, 2), (2, 2)], "edge")
    near = np.sort(sliding_window_view(means, (5, 5), (1, 2)).reshape(*sums.shape[1:], 25))
    count = (~np.isnan(near)).sum(axis=-1, keepdims=True)
    low, high = (np.take_along_axis(near, at, -1)[..., 0] for at in (count // 2, count - 1))
    return np.nan_to_num(low), np.nan_to_num(high)


def _enlarged(blocks: Array, shape: tuple[int, ...]) -> Array:
    return np.stack([enlarged(plane, BLOCK, shape[1:]) for plane in blocks])


def in_spans(voxels: Array) -> Array:
    valid = voxels[~np.isnan(voxels)].astype(float)
    low, middle, high = np.quantile(valid[:: 1 + len(valid) // 65536], [0.002, 0.5, 0.998])
    if low == high:
        low, high = valid.min(), valid.max()
    span = float(high - low) or 1.0
    return ((voxels.clip(low - 50 * span, high + 50 * span) - middle) / span).astype("f4")


def levelled(values: Array) -> Array:
    """The values less their plane's ground nearby, over their usual size there, and compressed."""
    detail = values - _enlarged(_windows(values)[0], values.shape)
    usual, greatest = _windows(np.abs(detail))
    own = np.pad(usual + 0.1 * greatest, [(4, 4), (0, 0), (0, 0)])
    size = np.max([0.75 ** abs(k - 4) * own[k : k + len(values)] for k in range(9)], axis=0)
    detail /= np.maximum(_enlarged(size, values.shape), 0.004)
    return detail / np.sqrt(np.sqrt(1 + detail**2))


def cells(detail: Array, aspect: float) -> Array:
    """The network's ten inputs for each cube, and then whether it is awake: near anything but white noise."""
    smooth = ndimage.correlate(
        np.nan_to_num(patches.eights(detail)).mean(axis=0),
        np.outer([1, 2, 1], [1, 2, 1])[None] / 16,
        mode="constant",
    )
    return patches.cells(detail, ndimage.maximum_filter(smooth > 0.37, (3, 7, 7), mode="constant"), aspect)
