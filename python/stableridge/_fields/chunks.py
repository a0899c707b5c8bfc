"""Handing the chunks of a memmap or a Dask array to one pass of the core."""

import functools
import itertools
from typing import Any

from .. import _core
from .._base import checks, runtime
from .._base.checks import Floats

# 32 MiB: enough to keep the threads busy, and little beside a lattice.
CHUNK_VALUES = 2**22
# Results joined by one task. A wider tree would hold more lattices at once.
_FAN_IN = 4


def _add(to: _core.Pass, block: Any, shares: Any, first_row: int, check: bool, run: _core.Run) -> None:
    points = checks.real_array(block, "data")
    weights = None if shares is None else checks.real_array(shares, "weights")
    if check:
        checks.sample_values(points, weights, first_row)
    to.add(points, weights, first_row, run)


def read_mapped(data: Any, weights: Any, to: _core.Pass, threads: int, check: bool = False) -> None:
    rows = CHUNK_VALUES // data.shape[1]
    for first in range(0, data.shape[0], rows):
        shares = None if weights is None else weights[first : first + rows]
        _add(to, data[first : first + rows], shares, first, check, runtime.quiet(threads))


class _Errand:
    """A pass as tasks do it. Dask runs them side by side, so each takes one thread."""

    def __init__(self, whole: _core.Pass, check: bool) -> None:
        self._errand, self._check = whole.errand(), check

    def of_chunk(self, block: Any, shares: Any, first_row: int) -> Floats:
        part, run = _core.Pass(self._errand), runtime.quiet(1)
        _add(part, block, shares, first_row, self._check, run)
        return part.pack(run)

    def joined(self, *results: Floats) -> Floats:
        part, run = _core.Pass(self._errand), runtime.quiet(1)
        for packed in results:
            part.absorb(packed, run)
        return part.pack(run)


def read_dask(data: Any, weights: Any, to: _core.Pass, threads: int, check: bool = False) -> None:
    """Works on each chunk where it lives, and joins the results there in a fixed tree."""
    delayed = functools.partial(runtime.extra("dask").delayed, pure=False, traverse=False)
    blocks = data.rechunk({1: -1}).to_delayed()[:, 0]
    shares = [None] * len(blocks)
    if weights is not None:
        shares = runtime.extra("dask.array").asarray(weights).rechunk((data.chunks[0],)).to_delayed()
    rows = itertools.accumulate(data.chunks[0][:-1], initial=0)
    errand = delayed(_Errand(to, check))
    tasks = [delayed(_Errand.of_chunk)(errand, *chunk) for chunk in zip(blocks, shares, rows, strict=True)]
    while len(tasks) > 1:
        tasks = [
            delayed(_Errand.joined)(errand, *tasks[i : i + _FAN_IN]) for i in range(0, len(tasks), _FAN_IN)
        ]
    to.absorb(tasks[0].compute(), runtime.quiet(threads))
