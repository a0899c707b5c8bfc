"""Samples from what a user passes: an array in memory, a memmap or a Dask array."""

import functools
import math
import sys
from collections.abc import Callable
from typing import Any

import numpy as np

from . import _checks, _core, _runtime
from ._checks import Floats
from ._samples import LatticeArrays, MemorySamples, Samples, T, add_lattices, read_chunk


class DaskSamples(Samples):
    """Works on each chunk where it lives, and joins the results there in a fixed tree."""

    def __init__(self, data: Any, weights: Any, periods: Floats) -> None:
        data = data.rechunk({1: -1})
        if weights is not None:
            weights = _runtime.extra("dask.array").asarray(weights).rechunk((data.chunks[0],))
        super().__init__(data, weights, periods)

    def _fold(
        self,
        work: Callable[[Floats, Floats | None, int, _core.Run], T],
        join: Callable[[list[T]], T],
        run: _core.Run,
    ) -> T:
        delayed = functools.partial(_runtime.extra("dask").delayed, pure=False, traverse=False)
        blocks = self._data.to_delayed()[:, 0]
        weights = [None] * len(blocks) if self._weights is None else self._weights.to_delayed()
        rows = np.cumsum([0, *self._data.chunks[0][:-1]]).tolist()
        # Dask runs tasks side by side, so each takes one thread. Results travel boxed, since Dask
        # would rebuild a tuple.
        first = delayed(lambda block, w, row: _Boxed(work(*read_chunk(block, w), row, _runtime.quiet(1))))
        later = delayed(lambda *parts: _Boxed(join([part.value for part in parts])))
        tasks = [first(*chunk) for chunk in zip(blocks, weights, rows, strict=True)]
        while len(tasks) > 1:
            tasks = [later(*tasks[i : i + 4]) for i in range(0, len(tasks), 4)]
        result: T = tasks[0].compute().value
        return result

    def spread(self, bandwidth: float, accuracy: float, run: _core.Run) -> _core.Lattice:
        plan = self.ndim, bandwidth, accuracy

        def of_chunk(points: Floats, weights: Floats | None, run: _core.Run) -> LatticeArrays:
            lattice = _core.Lattice(*plan)
            lattice.spread(points, weights, run)
            return lattice.to_arrays()

        return add_lattices(
            plan, [self._reduce(of_chunk, lambda parts: add_lattices(plan, parts).to_arrays(), run)]
        )


class _Boxed:
    def __init__(self, value: Any) -> None:
        self.value = value


def _is_dask(value: object) -> bool:
    module = sys.modules.get("dask.array")
    return module is not None and isinstance(value, module.Array)


def _is_mapped(value: object) -> bool:
    return isinstance(value, np.memmap) and value.filename is not None


def samples_from(data: Any, weights: Any, boxsize: Any = None) -> Samples:
    lazy = _is_dask(data) or _is_mapped(data)
    if not lazy:
        data = _checks.real_array(data, "data", copy=True)
    if any(math.isnan(size) for size in data.shape):
        raise ValueError("data has chunks of unknown size; call its compute_chunk_sizes() first")
    _checks.real_dtype(data.dtype, "data")
    _checks.point_shape(data.shape, "data")
    rows, ndim = data.shape
    if rows == 0:
        raise ValueError("data has no rows")
    if weights is not None:
        if not (lazy and (_is_dask(weights) or _is_mapped(weights))):
            weights = _checks.real_array(weights, "weights", copy=True)
        _checks.weight_shape(weights.shape, rows)
    periods = np.full(ndim, math.inf) if boxsize is None else _checks.per_axis(boxsize, "boxsize", ndim)
    if rows < ndim and ndim > 5:
        _checks.warn(
            f"data has shape {data.shape}, with more columns than rows; if it is transposed, pass data.T"
        )
    kind = DaskSamples if _is_dask(data) else Samples if lazy else MemorySamples
    return kind(data, weights, periods)
