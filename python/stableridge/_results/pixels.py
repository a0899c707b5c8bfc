"""A result among its image's pixels: other pixels read along it, and its own drawn as labels."""

import functools
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .._base import checks, runtime
from .._base.checks import Floats
from .._base.units import converted
from .._fields.backend import Grid
from .._fields.stored import MAX_PIXELS, Region, is_stored, whole
from .._io.writers.labels import Labels
from .network import Network

# The mean around a circle is that of so many places.
_AROUND = 16


def _grid_of(network: Network, asker: str) -> Grid:
    if network.backend.grid is None:
        raise ValueError(f"{asker} needs the filaments of an Image, but these were found in samples")
    return network.backend.grid


def _interpolated(array: Any, places: Floats) -> Floats:
    """Linear between pixels. The outer ones reach half a step beyond their middles."""
    last = np.array(array.shape) - 1
    inside = ((places >= -0.5) & (places <= last + 0.5)).all(axis=1)
    places = places[inside].clip(0, last)
    low = np.minimum(places.astype(np.int64), last - 1)
    corners = np.array(list(np.ndindex((2,) * len(last))))[:, None]
    weights = np.prod(np.where(corners, places - low, 1 - places + low), axis=2)
    index = tuple((low + corners).reshape(-1, len(last)).T)
    found = np.full(len(inside), np.nan)
    if inside.any():
        values = checks.real_array(getattr(array, "vindex", array)[index], "array").reshape(weights.shape)
        # A missing pixel that has no weight spoils nothing.
        found[inside] = (np.where(weights > 0, values, 0) * weights).sum(axis=0)
    return found


def _ways_across(tangents: Floats) -> list[Floats]:
    if tangents.shape[1] == 2:  # turned from the column towards the row
        return [tangents[:, ::-1] * [1, -1]]
    first = np.cross(tangents, np.eye(3)[np.abs(tangents).argmin(axis=1)])
    first /= np.maximum(np.linalg.norm(first, axis=1, keepdims=True), 1e-300)
    second = np.cross(tangents, first)
    return [np.cos(turn) * first + np.sin(turn) * second for turn in np.arange(_AROUND) * 2 * np.pi / _AROUND]


def sample(network: Network, array: Any, offsets: ArrayLike) -> Floats:
    shape, spacing, _ = _grid_of(network, "sample")
    if not is_stored(array) and type(array) not in (np.ndarray, np.ma.MaskedArray):
        array = checks.real_array(array, "array")
    checks.real_dtype(array.dtype, "array")
    if array.shape != shape:
        raise ValueError(f"array has shape {array.shape}, but the image has {shape}")
    distances = checks.finite_array(converted(offsets, network.backend.units.length, "offsets"), "offsets")
    if distances.ndim > 1:
        raise ValueError(f"offsets must be one distance or a list of them, but has shape {distances.shape}")
    points, ways = network.points, _ways_across(network.measured("point")["tangent"])
    checks.result_size(len(points) * distances.size, "the samples")
    found = np.empty((len(points), distances.size))
    for column, distance in zip(found.T, distances.flat, strict=True):
        column[:] = np.mean(
            [
                _interpolated(array, (points + distance * way) / spacing)
                for way in (ways if distance else ways[:1])
            ],
            axis=0,
        )
    return found.reshape(len(points), *distances.shape)


def _drawn(network: Network, numbers: list[int], region: Region) -> NDArray[np.int32]:
    corner, shape = [part.start for part in region], [part.stop - part.start for part in region]
    return network.layout().labels(
        numbers, corner, shape, _grid_of(network, "").spacing.tolist(), runtime.quiet()
    )


def labels_of(network: Network, per: str) -> Labels:
    shape, spacing, _ = _grid_of(network, "to_labels")
    numbers = (network.per_branch(None)[per] + 1).tolist()
    return Labels(
        shape,
        spacing,
        network.backend.origin,
        # ImageJ has no integers of 32 bits, but its floats hold sixteen million labels exactly.
        np.uint16 if max(numbers, default=0) < 2**16 else np.float32,
        functools.partial(_drawn, network, numbers),
    )


def _block(labels: Labels, block_info: Any = None) -> NDArray[Any]:
    return labels.draw(tuple(slice(*span) for span in block_info[None]["array-location"]))


def label_array(network: Network, per: str) -> Any:
    labels, chunks = labels_of(network, per), _grid_of(network, "to_labels").chunks
    if chunks is None and np.prod(labels.shape, dtype=float) <= MAX_PIXELS:
        return labels.draw(whole(labels.shape))
    arrays = runtime.extra("dask.array")
    chunks = arrays.core.normalize_chunks(chunks or "auto", labels.shape, dtype=np.int32)
    shared = runtime.extra("dask").delayed(labels, pure=False, traverse=False)
    return arrays.map_blocks(_block, shared, chunks=chunks, meta=np.empty((0,) * len(chunks), np.int32))
