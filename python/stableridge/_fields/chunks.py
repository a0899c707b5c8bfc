"""Handing the chunks of a memmap or a Dask array to one pass of the core."""

import functools
import itertools
from typing import Any, NamedTuple

from .. import _core
from .._base import checks, runtime
from .._base.checks import Floats
from .charts import Chart

# 32 MiB: enough to keep the threads busy, and little beside a lattice.
CHUNK_VALUES = 2**22
# Results joined by one task. A wider tree would hold more lattices at once.
_FAN_IN = 4


class Reading(NamedTuple):
    """What is done to each chunk first: checking its values, and taking it to a chart's flat space."""

    check: bool = False
    chart: Chart | None = None


def _add(to: _core.Pass, block: Any, shares: Any, first_row: int, how: Reading, run: _core.Run) -> None:
    points = checks.real_array(block, "data")
    weights = None if shares is None else checks.real_array(shares, "weights")
    if how.check:
        checks.sample_values(points, weights, first_row)
    to.add(how.chart.embed(points, run) if how.chart else points, weights, first_row, run)


def read_mapped(data: Any, weights: Any, how: Reading, to: _core.Pass, threads: int) -> None:
    rows = CHUNK_VALUES // data.shape[1]
    for first in range(0, data.shape[0], rows):
        shares = None if weights is None else weights[first : first + rows]
        _add(to, data[first : first + rows], shares, first, how, runtime.quiet(threads))


class _Errand:
    """A pass as tasks do it. Dask runs them side by side, so each takes one thread."""

    def __init__(self, whole: _core.Pass, how: Reading) -> None:
        self._errand, self._how = whole.errand(), how

    def of_chunk(self, block: Any, shares: Any, first_row: int) -> Floats:
        part, run = _core.Pass(self._errand), runtime.quiet(1)
        _add(part, block, shares, first_row, self._how, run)
        return part.pack(run)

    def joined(self, *results: Floats) -> Floats:
        part, run = _core.Pass(self._errand), runtime.quiet(1)
        for packed in results:
            part.absorb(packed, run)
        return part.pack(run)


def read_dask(data: Any, weights: Any, how: Reading, to: _core.Pass, threads: int) -> None:
    """Works on each chunk where it lives, and joins the results there in a fixed tree."""
    delayed = functools.partial(runtime.extra("dask").delayed, pure=False, traverse=False)
    blocks = data.rechunk({1: -1}).to_delayed()[:, 0]
    shares = [None] * len(blocks)
    if weights is not None:
        shares = runtime.extra("dask.array").asarray(weights).rechunk((data.chunks[0],)).to_delayed()
    rows = itertools.accumulate(data.chunks[0][:-1], initial=0)
    errand = delayed(_Errand(to, how))
    tasks = [delayed(_Errand.of_chunk)(errand, *chunk) for chunk in zip(blocks, shares, rows, strict=True)]
    while len(tasks) > 1:
        tasks = [
            delayed(_Errand.joined)(errand, *tasks[i : i + _FAN_IN]) for i in range(0, len(tasks), _FAN_IN)
        ]
    to.absorb(tasks[0].compute(), runtime.quiet(threads))
