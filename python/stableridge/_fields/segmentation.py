"""Masks and label images. The core recognises them, and they are held as runs of equal pixels."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .. import _core
from .._base import runtime
from .stored import MAX_PIXELS, Pixels, Region, is_stored, pixels_of, read_part, whole

# So many pixels are read at a time, or one layer of a store's chunks.
_SLAB = 2**22
# The middle of a stored image is looked at first, this far along each axis, so a picture is not read twice.
_GLANCE = {2: 256, 3: 40}


class Segmentation(NamedTuple):
    runs: NDArray[np.int32]  # for each, the column at which it ends and its code
    labels: NDArray[Any]  # the value of each code; the first is the ground's

    def share(self, shape: tuple[int, ...]) -> float:
        """Of the pixels that are no ground."""
        return float(self._sizes(shape)[self.runs[:, 1] > 0].sum(dtype=float) / math.prod(shape))

    def _sizes(self, shape: tuple[int, ...]) -> NDArray[Any]:
        return np.asarray(self.runs[:, 0] - np.r_[0, self.runs[:-1, 0] % shape[-1]])

    def pixels(self, shape: tuple[int, ...]) -> Pixels:
        values = pixels_of(self.labels.astype(np.float32) if abs(self.labels).max() < 2**24 else self.labels)
        return np.repeat(values[self.runs[:, 1]], self._sizes(shape)).reshape(shape)


def _part(array: Any, region: Region) -> NDArray[Any]:
    part = read_part(array, region)
    if np.ma.is_masked(part):
        return pixels_of(part)
    return np.asarray(part, np.uint8 if part.dtype == bool else part.dtype.newbyteorder("="))


def _slabs(array: Any) -> Iterator[NDArray[Any]]:
    chunk = int(np.max((getattr(array, "chunks", None) or [1])[0]))
    thick = chunk * max(1, _SLAB // (chunk * math.prod(array.shape[1:])))
    for first in range(0, array.shape[0], thick):
        yield _part(array, (slice(first, min(first + thick, array.shape[0])), *whole(array.shape[1:])))


def _plainly_a_picture(array: Any, dark: bool) -> bool:
    reach = _GLANCE[len(array.shape)]
    middle = _part(array, tuple(slice(max(0, n - reach) // 2, min(n, (n + reach) // 2)) for n in array.shape))
    return not _core.SegmentationReader(middle.shape, dark, False).add(middle, runtime.quiet())


def segmentation_of(array: Any, dark: bool, labels: bool | None) -> Segmentation | None:
    """None for a picture. `labels` is as for `Image`."""
    declared = array.dtype == bool if labels is None else labels
    if math.prod(array.shape) > MAX_PIXELS:
        if labels:
            raise ValueError(f"array has shape {array.shape}, over a segmentation's limit of 2**31 pixels")
        return None
    if labels is False or (not declared and is_stored(array) and _plainly_a_picture(array, dark)):
        return None
    reader, run = _core.SegmentationReader(array.shape, dark, declared), runtime.quiet()
    found = reader.finish(run) if all(reader.add(slab, run) for slab in _slabs(array)) else None
    if found is None:
        return None
    runs, values, integers = found
    if integers.any():
        return Segmentation(runs, integers.view(np.uint64) if values.max() >= 2**63 else integers)
    return Segmentation(
        runs, values if (values % 1).any() or abs(values).max() > 2**53 else values.astype(np.int64)
    )
