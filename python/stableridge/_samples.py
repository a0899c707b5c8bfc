"""Weighted samples, in memory or read in chunks."""

import copy
import math
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, TypeVar

import numpy as np

from . import _checks, _core, _runtime
from ._checks import Floats
from ._field import Cache

T = TypeVar("T")
Chunk = tuple[Floats, Floats | None]
LatticeArrays = tuple[_checks.Integers, Floats, float]

CHUNK_VALUES = 2**22
# A direct sum loads a memmap or Dask array unasked only up to this many numbers, 2 GiB.
MOST_LOADED_VALUES = 2**28
# Sums and differences of coordinates must not overflow.
LARGEST_COORDINATE = 1e300


class Summary(NamedTuple):
    rows: int
    magnitude: float
    least_weight: float
    largest_weight: float


class Sketch(NamedTuple):
    """A random share 2^−level of the distinct samples, each with its summed weight and its copies."""

    points: Floats
    weights: Floats
    copies: Floats
    level: int


class Cleaner(NamedTuple):
    """Turns checked rows into what the core takes: wrapped points with positive weights under 1."""

    periods: Floats
    weight_exponent: int = 0
    resample: int | None = None  # a seed for Poisson counts, the bootstrap's form for chunks

    def __call__(self, points: Floats, weights: Floats | None, first_row: int) -> Chunk:
        if weights is not None:
            weights = np.ldexp(weights, -self.weight_exponent)
        if self.resample is not None:
            counts = np.random.default_rng([self.resample, first_row]).poisson(size=len(points)) / 16
            weights = counts if weights is None else weights * counts
        if weights is not None and not weights.all():
            points, weights = points[weights > 0], weights[weights > 0]
        if np.isfinite(self.periods).any():
            points = _core.Space(self.periods.tolist()).embed(points, _runtime.quiet(1))
        return points, weights


def _summarise(points: Floats, weights: Floats | None, first_row: int) -> Summary:
    if weights is None:
        return Summary(len(points), _checks.magnitude(points, "data", first_row), 1.0, 1.0)
    _checks.weight_values(weights, "weights", first_row)
    least = float(weights.min(where=weights > 0, initial=math.inf))
    magnitude = _checks.magnitude(points, "data", first_row)
    return Summary(int(np.count_nonzero(weights)), magnitude, least, float(weights.max(initial=0)))


def _join_summaries(parts: list[Summary]) -> Summary:
    rows, magnitudes, least, largest = zip(*parts, strict=True)
    return Summary(sum(rows), max(magnitudes), min(least), max(largest))


def _join_sketches(parts: list[Sketch]) -> Sketch:
    points, weights, copies, levels = zip(*parts, strict=True)
    joined = np.concatenate(points), np.concatenate(weights), np.concatenate(copies)
    return Sketch(*_core.sketch(*joined, max(levels), _runtime.quiet(1)))


def _join_chunks(parts: list[Chunk]) -> Chunk:
    weights = [part[1] for part in parts if part[1] is not None]
    return np.concatenate([part[0] for part in parts]), np.concatenate(weights) if weights else None


def _thin(side: float, points: Floats, run: _core.Run) -> Floats:
    return points[_core.first_in_each_cell(points, side, run)]


class Samples:
    """Checked samples. Subclasses say how a function reaches each chunk."""

    def __init__(self, data: Any, weights: Any, periods: Floats) -> None:
        self._data, self._weights = data, weights
        self.ndim: int = data.shape[1]
        self.periods = periods
        self._cache = Cache()
        summary = self._fold(
            lambda points, weights, row, run: _summarise(points, weights, row),
            _join_summaries,
            _runtime.quiet(),
        )
        if summary.rows == 0:
            raise ValueError(
                "data has no rows"
                if weights is None
                else "weights are all zero; at least one must be positive"
            )
        if summary.magnitude > LARGEST_COORDINATE:
            raise ValueError(
                f"data has a coordinate of size {summary.magnitude:.3g}, over the limit of "
                f"{LARGEST_COORDINATE:g}; if it marks a missing value, drop those rows"
            )
        exponent = 0 if weights is None else math.frexp(summary.largest_weight)[1]
        self._clean = Cleaner(periods, exponent)
        self.count = summary.rows
        self.magnitude = summary.magnitude
        self.least_weight = max(math.ldexp(summary.least_weight, -exponent), 5e-324)

    @property
    def loadable(self) -> bool:
        return self.count * self.ndim <= MOST_LOADED_VALUES

    @property
    def unweighted(self) -> bool:
        return self._weights is None and self._clean.resample is None

    @property
    def nbytes(self) -> int:
        """Of what is held in memory."""
        return 0

    def _chunks(self) -> Iterator[tuple[Floats, Floats | None, int]]:
        rows = CHUNK_VALUES // self.ndim
        for first in range(0, self._data.shape[0], rows):
            weights = None if self._weights is None else self._weights[first : first + rows]
            yield *read_chunk(self._data[first : first + rows], weights), first

    def _fold(
        self,
        work: Callable[[Floats, Floats | None, int, _core.Run], T],
        join: Callable[[list[T]], T],
        run: _core.Run,
    ) -> T:
        """Apply `work` to the raw chunks, and join the results in order."""
        parts: list[T] = []
        for chunk in self._chunks():
            parts.append(work(*chunk, run))
            if len(parts) == 32:
                parts = [join(parts)]
        return parts[0] if len(parts) == 1 else join(parts)

    def _reduce(
        self,
        work: Callable[[Floats, Floats | None, _core.Run], T],
        join: Callable[[list[T]], T],
        run: _core.Run,
    ) -> T:
        """The same for the cleaned chunks."""
        clean = self._clean
        return self._fold(
            lambda points, weights, row, run: work(*clean(points, weights, row), run), join, run
        )

    def load(self, run: _core.Run) -> Chunk:
        return self._reduce(lambda points, weights, run: (points, weights), _join_chunks, run)

    def sketch(self, run: _core.Run) -> Sketch:
        def of_chunk(points: Floats, weights: Floats | None, run: _core.Run) -> Sketch:
            return Sketch(*_core.sketch(points, weights, None, 0, run))

        return self._cache.get("sketch", lambda: self._reduce(of_chunk, _join_sketches, run))

    def deviations(self, run: _core.Run) -> Floats:
        """The weighted standard deviation of each column."""
        unit, total = self.magnitude, self.total_weight(run)

        def moment(centre: Floats, order: int) -> Floats:
            def of_chunk(points: Floats, weights: Floats | None, run: _core.Run) -> Floats:
                terms = ((points - centre) / unit) ** order
                return np.asarray((terms if weights is None else terms * weights[:, None]).sum(axis=0))

            return self._reduce(of_chunk, lambda parts: np.sum(parts, axis=0), run) / total

        return unit * np.sqrt(moment(unit * moment(np.zeros(self.ndim), 1), 2))

    def total_weight(self, run: _core.Run) -> float:
        if self.unweighted:
            return self.count

        def of_chunk(points: Floats, weights: Floats | None, run: _core.Run) -> float:
            return 0.0 if weights is None else float(weights.sum())

        return self._cache.get("total", lambda: self._reduce(of_chunk, math.fsum, run))

    def few(self, count: int, run: _core.Run) -> Floats:
        """Some of the points, taken evenly but with no fixed stride."""
        return spaced_rows(self.sketch(run).points, count)

    def thinned(self, side: float, run: _core.Run) -> Floats:
        """The first point in each occupied cell of a grid."""
        return self._reduce(
            lambda points, _, run: _thin(side, points, run),
            lambda parts: _thin(side, np.concatenate(parts), _runtime.quiet(1)),
            run,
        )

    def spread(self, bandwidth: float, accuracy: float, run: _core.Run) -> _core.Lattice:
        lattice = _core.Lattice(self.ndim, bandwidth, accuracy)
        self._reduce(lattice.spread, lambda parts: None, run)
        return lattice

    def portable(self, needed: bool, run: _core.Run) -> "Samples":
        """Samples that need no file or cluster: loaded, or if too many and not `needed`, a summary."""
        if needed or self.loadable:
            return MemorySamples(*self.load(run), self.periods)
        other = copy.copy(self)
        other._data = other._weights = None
        return other

    def resampled(self, rng: np.random.Generator) -> "Samples":
        other = copy.copy(self)
        other._cache = Cache()
        other._clean = self._clean._replace(resample=int(rng.integers(2**63)))
        return other


class MemorySamples(Samples):
    """Holds its own cleaned copy, as one chunk."""

    def __init__(self, points: Floats, weights: Floats | None, periods: Floats) -> None:
        super().__init__(points, weights, periods)
        self._data, self._weights = self._clean(points, weights, 0)
        self._clean = Cleaner(np.full(self.ndim, math.inf))
        self.count = len(self._data)

    @property
    def loadable(self) -> bool:
        return True

    @property
    def nbytes(self) -> int:
        return int(self._data.nbytes + (0 if self._weights is None else self._weights.nbytes))

    def _chunks(self) -> Iterator[tuple[Floats, Floats | None, int]]:
        yield self._data, self._weights, 0

    def _reduce(
        self,
        work: Callable[[Floats, Floats | None, _core.Run], T],
        join: Callable[[list[T]], T],
        run: _core.Run,
    ) -> T:
        return work(self._data, self._weights, run)

    def few(self, count: int, run: _core.Run) -> Floats:
        return spaced_rows(self._data, count)

    def portable(self, needed: bool, run: _core.Run) -> Samples:
        return self

    def resampled(self, rng: np.random.Generator) -> Samples:
        counts = np.bincount(rng.integers(self.count, size=self.count), minlength=self.count).astype(
            np.float64
        )
        return MemorySamples(
            self._data, counts if self._weights is None else counts * self._weights, self.periods
        )


def add_lattices(plan: tuple[int, float, float], parts: list[LatticeArrays]) -> _core.Lattice:
    lattice = _core.Lattice(*plan)
    for part in parts:
        lattice.add_arrays(*part)
    return lattice


def read_chunk(points: Any, weights: Any) -> Chunk:
    return _checks.real_array(points, "data"), None if weights is None else _checks.real_array(
        weights, "weights"
    )


def spaced_rows(points: Floats, count: int) -> Floats:
    """One row from each of `count` equal runs, at a place that no period in the data can follow."""
    if len(points) <= count:
        return points
    runs = np.arange(count)
    places = (runs + runs * runs * 0.6180339887498949 % 1) * (len(points) / count)
    return np.asarray(points[places.astype(np.int64)])
