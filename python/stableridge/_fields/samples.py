"""Samples from what a user passes: an array in memory, a memmap or a Dask array."""

import copy
import functools
import math
from typing import Any

from .. import _core
from .._base import checks, runtime
from .._base.checks import Floats, is_dask
from .charts import Chart
from .chunks import Reading, read_dask, read_mapped
from .stored import is_mapped

# A direct sum loads a memmap or Dask array unasked only up to this many numbers, 2 GiB.
MOST_LOADED_VALUES = 2**28


class Samples:
    """Checked samples, which the core reads through a store."""

    def __init__(self, data: Any, weights: Any, periods: list[float]) -> None:
        self._data, self._weights = data, weights
        self.ndim: int = data.shape[1]
        self.periods = periods
        self.count = 0
        self._exponent = 0
        self._census: Floats | None = None

    @property
    def nbytes(self) -> int:
        """Of what is held in memory."""
        return 0

    def store(self, space: _core.Space) -> _core.Store:
        raise NotImplementedError

    def portable(self, needed: bool, run: _core.Run) -> "Samples":
        """Samples that need no file or cluster: loaded, or if too many and not `needed`, their census."""
        return self

    def flattened(self, chart: Chart, run: _core.Run) -> "Samples":
        """The same samples in the chart's flat space."""
        other = copy.copy(self)
        other.periods, other._census = chart.native().flat_periods, None
        other.embed_in_place(chart, run)
        census = other.store(_core.Space(other.periods)).census(run)
        if not _core.read_census(census)[0]:
            raise ValueError(
                "data overflows when it is divided by the metric; give lengths in the data's units"
            )
        other._census = census
        return other

    def embed_in_place(self, chart: Chart, run: _core.Run) -> None:
        raise NotImplementedError

    def _take_census(self, store: _core.Store, run: _core.Run) -> Floats:
        """Of the rows as given. Without weights or periods, it holds for the prepared ones too."""
        raw = store.census(run)
        if self._weights is None and min(self.periods) == math.inf:
            self._census = raw
        self.count = _core.read_census(raw)[1]
        return raw


class MemorySamples(Samples):
    """Takes over the arrays, and has the core prepare them in place."""

    def __init__(self, points: Floats, weights: Floats | None, periods: list[float], run: _core.Run) -> None:
        super().__init__(points, weights, periods)
        raw = self._take_census(self.store(_core.Space(periods)), run)
        if not _core.read_census(raw)[0]:
            checks.sample_values(points, weights)
        self.count, self._exponent = _core.prepare(points, weights, periods, raw, run)
        self._data, self._weights = points[: self.count], None if weights is None else weights[: self.count]

    @property
    def nbytes(self) -> int:
        return int(self._data.nbytes + (0 if self._weights is None else self._weights.nbytes))

    def store(self, space: _core.Space) -> _core.Store:
        return _core.memory_store(space, self._data, self._weights, self._exponent, self._census)

    def embed_in_place(self, chart: Chart, run: _core.Run) -> None:
        self._data = chart.embed(self._data, run)


class ChunkedSamples(Samples):
    """A memmap or a Dask array, which is read again for each pass of the core."""

    def __init__(self, data: Any, weights: Any, periods: list[float], run: _core.Run) -> None:
        super().__init__(data, weights, periods)
        self._read = read_dask if is_dask(data) else read_mapped
        self._reading = Reading()
        checked = functools.partial(self._read, data, weights, Reading(check=True))
        store = _core.chunk_store(_core.Space([math.inf] * self.ndim), checked, 0, False, None)
        self._exponent = _core.weight_exponent(self._take_census(store, run))
        self._loadable = self.count * self.ndim <= MOST_LOADED_VALUES

    def store(self, space: _core.Space) -> _core.Store:
        read = functools.partial(self._read, self._data, self._weights, self._reading)
        return _core.chunk_store(space, read, self._exponent, self._loadable, self._census)

    def embed_in_place(self, chart: Chart, run: _core.Run) -> None:
        self._reading = Reading(chart=chart)

    def portable(self, needed: bool, run: _core.Run) -> Samples:
        store = self.store(_core.Space(self.periods))
        if needed or self._loadable:
            return MemorySamples(*store.load(run), self.periods, run)
        other = copy.copy(self)
        other._census, other._data, other._weights = store.census(run), None, None
        return other


def _is_lazy(value: object) -> bool:
    return is_dask(value) or is_mapped(value)


def samples_from(data: Any, weights: Any, boxsize: Any = None, run: _core.Run | None = None) -> Samples:
    lazy = _is_lazy(data)
    if not lazy:
        data = checks.real_array(data, "data", copy=True)
    if any(math.isnan(size) for size in data.shape):
        raise ValueError("data has chunks of unknown size; call its compute_chunk_sizes() first")
    checks.real_dtype(data.dtype, "data")
    checks.point_shape(data.shape, "data")
    rows, ndim = data.shape
    if rows == 0:
        raise ValueError("data has no rows")
    if weights is not None:
        if not (lazy and _is_lazy(weights)):
            weights = checks.real_array(weights, "weights", copy=True)
        checks.weight_shape(weights.shape, rows)
    periods = [math.inf] * ndim if boxsize is None else checks.per_axis(boxsize, "boxsize", ndim).tolist()
    if rows < ndim and ndim > 5:
        checks.warn(
            f"data has shape {data.shape}, with more columns than rows; if it is transposed, pass data.T"
        )
    return (ChunkedSamples if lazy else MemorySamples)(data, weights, periods, run or runtime.quiet())
