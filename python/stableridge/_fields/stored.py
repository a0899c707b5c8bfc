"""Pixels that stay where they are stored, and are read a box at a time."""

import bisect
import itertools
import math
import sys
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .._base import checks
from .._base.checks import is_dask

# An array with more pixels than this is not copied, if it can be read in parts. A search of so many
# takes about the memory that a tile does.
MOST_COPIED = 2**25
# The most that are held at once, and the most that can be searched tile by tile.
MAX_PIXELS = 2**31
MAX_STORED_PIXELS = 2**42

Region = tuple[slice, ...]
Pixels = NDArray[np.floating]


class View:
    """A source of pixels that is no array. A subclass pickles, and gives an array for each region."""

    shape: tuple[int, ...]
    dtype: np.dtype[Any]
    chunks: tuple[int, ...] | None = None

    def __getitem__(self, region: Region) -> Any:
        raise NotImplementedError


def is_mapped(value: object) -> bool:
    return isinstance(value, np.memmap) and value.filename is not None


def is_stored(value: object) -> bool:
    return (
        isinstance(value, (View, getattr(sys.modules.get("zarr"), "Array", View)))
        or is_dask(value)
        or is_mapped(value)
    )


def stays_stored(value: Any) -> bool:
    return is_stored(value) and math.prod(value.shape) > MOST_COPIED


def whole(shape: Iterable[int]) -> Region:
    return tuple(slice(0, int(side)) for side in shape)


class _Mapped(View):
    """A memory map by its file, so that it pickles small, and holds no pages between reads."""

    def __init__(self, array: np.memmap[Any, Any]) -> None:
        first = array
        while isinstance(first.base, np.memmap):
            first = first.base
        self.shape, self.dtype = array.shape, array.dtype
        self._path, self._strides = str(array.filename), array.strides
        self._offset = first.offset + array.ctypes.data - first.ctypes.data

    def __getitem__(self, region: Region) -> Any:
        return np.ndarray(
            self.shape, self.dtype, np.memmap(self._path, mode="r"), self._offset, self._strides
        )[region]


def portable(source: Any) -> Any:
    """What tasks read from. A map that is copied on writing may differ from its file."""
    return _Mapped(source) if is_mapped(source) and source.mode != "c" else source


def _failure(source: Any, region: Region) -> Exception | None:
    try:
        source[region].max().compute() if is_dask(source) else source[region]
    except Exception as error:  # each store and codec has its own kinds
        return error
    return None


def unreadable(source: Any, region: Region) -> OSError | None:
    """An error that names a chunk of the region which cannot be read, if there is one.

    It halves the region.
    """
    if (error := _failure(source, region)) is None:
        return None
    for axis, chunks in enumerate(getattr(source, "chunks", None) or ()):
        edges = (
            range(0, source.shape[axis], chunks)
            if isinstance(chunks, int)
            else list(itertools.accumulate(chunks))
        )
        while inner := edges[
            bisect.bisect_right(edges, region[axis].start) : bisect.bisect_left(edges, region[axis].stop)
        ]:
            middle, part = inner[len(inner) // 2], region[axis]
            lower, upper = (
                (*region[:axis], half, *region[axis + 1 :])
                for half in (slice(part.start, middle), slice(middle, part.stop))
            )
            region = lower if _failure(source, lower) else upper
    place = ", ".join(f"{part.start}:{part.stop}" for part in region)
    return OSError(f"cannot read the pixels [{place}]: {type(error).__name__}: {error}")


def read_part(source: Any, region: Region) -> Any:
    try:
        return source[region].compute() if is_dask(source) else source[region]
    except MemoryError:
        raise
    except Exception as error:
        raise unreadable(source, region) or error from error


def pixels_of(array: ArrayLike | View) -> Pixels:
    """A C-ordered copy with NaN for what is missing, as float32 where that is exact."""
    if isinstance(array, View):
        array = array[whole(array.shape)]
    dtype = getattr(array, "dtype", None)
    exact = isinstance(dtype, np.dtype) and np.can_cast(dtype, np.float32)
    if exact and type(array) in (np.ndarray, np.memmap):
        return np.array(array, np.float32, order="C")
    pixels = checks.real_array(array, "array", copy=True)
    return pixels.astype(np.float32) if exact else pixels


def check_finite(pixels: Pixels, corner: ArrayLike = 0) -> None:
    if np.isinf([np.fmin.reduce(pixels, None), np.fmax.reduce(pixels, None)]).any():
        first = tuple((np.argwhere(np.isinf(pixels))[0] + corner).tolist())
        raise ValueError(f"array has infinity at {first}; set such pixels to NaN to leave them out")
