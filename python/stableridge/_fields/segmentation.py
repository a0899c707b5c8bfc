"""Masks and label images. The core recognises them, and they are held as runs of equal pixels."""

import itertools
import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .. import _core
from .._base import runtime
from . import tasks
from .stored import Pixels, is_stored, pixels_of, read_part
from .tiling import boxes_of

# So many pixels in memory are read at a time, and so many blocks of a stored image.
_SLAB, _BLOCKS = 2**22, 16
# The most pixels of a stored one. Tracing takes a byte of address space for eight.
MAX_SEGMENTED = 2**37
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


# The values of runs of equal pixels, and the column before which each ends. Without ends, they are pixels.
_Runs = tuple[NDArray[Any], NDArray[np.int32] | None]


def _native(part: Any) -> NDArray[Any]:
    if np.ma.is_masked(part):
        return pixels_of(part)
    return np.asarray(part, np.uint8 if part.dtype == bool else part.dtype.newbyteorder("="))


def _slabs(array: NDArray[Any]) -> Iterator[_Runs]:
    thick = max(1, _SLAB // math.prod(array.shape[1:]))
    for first in range(0, len(array), thick):
        yield _native(array[first : first + thick]), None


def _runs_in(part: Any, dark: bool, declared: bool, run: _core.Run) -> list[_Runs] | None:
    """Those of each plane. None for a part of a picture."""
    pixels = _native(part)
    if not _core.SegmentationReader(pixels.shape, dark, declared).add(pixels, None, run):
        return None
    found: list[_Runs] = []
    for layer in pixels if pixels.ndim == 3 else [pixels]:
        last = np.ones(layer.shape, bool)
        last[:, :-1] = layer[:, :-1] != layer[:, 1:]
        if layer.dtype.kind == "f":
            last[:, :-1] &= ~(np.isnan(layer[:, :-1]) & np.isnan(layer[:, 1:]))
        places = np.flatnonzero(last)
        found.append((layer.flat[places], (places % layer.shape[1] + 1).astype(np.int32)))
    return found


def _stored_runs(array: Any, dark: bool, declared: bool) -> Iterator[_Runs | None]:
    """Workers read blocks of whole rows, as thick as the store's chunks, and send only their runs."""
    shape, rows = array.shape, max(1, tasks.BLOCK_PIXELS // array.shape[-1])
    chunks = [
        min(n, int(np.max(one)))
        for n, one in zip(shape, getattr(array, "chunks", None) or [1] * len(shape), strict=True)
    ]
    high = min(shape[-2], chunks[-2] * max(1, rows // math.prod(chunks[:-1])))
    side = (chunks[0] * max(1, rows // (chunks[0] * high)), high, shape[-1])[-len(shape) :]
    layer = -(-shape[1] // high) if len(shape) == 3 else 1  # the blocks that share their planes
    jobs = (
        tasks.Job(_runs_in, np.ones(len(shape), np.int64), box, (dark, declared), True)
        for box in boxes_of(shape, side)
    )
    while blocks := tasks.run(array, list(itertools.islice(jobs, layer * max(1, _BLOCKS // layer)))):
        if None in blocks:
            yield None
        for first in range(0, len(blocks), layer):
            yield from itertools.chain(*zip(*blocks[first : first + layer], strict=True))


def _plainly_a_picture(array: Any, dark: bool) -> bool:
    reach = _GLANCE[len(array.shape)]
    middle = read_part(
        array, tuple(slice(max(0, n - reach) // 2, min(n, (n + reach) // 2)) for n in array.shape)
    )
    return _runs_in(middle, dark, False, runtime.quiet()) is None


def segmentation_of(array: Any, dark: bool, labels: bool | None) -> Segmentation | None:
    """None for a picture. `labels` is as for `Image`."""
    declared = array.dtype == bool if labels is None else labels
    if labels is False or (not declared and is_stored(array) and _plainly_a_picture(array, dark)):
        return None
    if math.prod(array.shape) > MAX_SEGMENTED:
        raise ValueError(
            f"array has shape {array.shape}, over a segmentation's limit of 2**37 pixels; "
            "if it is a picture, pass labels=False"
        )
    reader, run = _core.SegmentationReader(array.shape, dark, declared), runtime.quiet()
    parts = _stored_runs(array, dark, declared) if is_stored(array) else _slabs(array)
    found = reader.finish(run) if all(part and reader.add(*part, run) for part in parts) else None
    if found is None:
        return None
    runs, values, integers = found
    if integers.any():
        return Segmentation(runs, integers.view(np.uint64) if values.max() >= 2**63 else integers)
    return Segmentation(
        runs, values if (values % 1).any() or abs(values).max() > 2**53 else values.astype(np.int64)
    )
