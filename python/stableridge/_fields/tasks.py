"""Jobs on the parts of a stored image: on Dask's current scheduler, or in turn if Dask is not installed."""

import contextlib
import functools
import importlib.util
import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from .. import _core
from .._base import runtime
from .._base.checks import Integers, is_dask
from .stored import Pixels, Region, check_finite, pixels_of, portable, read_part, unreadable, whole
from .tiling import boxes_of, even_sides, reduced

# The most of the image's own pixels that one task reads for a reduced copy.
BLOCK_PIXELS = 2**25
# A cluster is sent about so many bytes of arguments at a time. Dask warns of a graph of 10 MB.
_SENT_BYTES = 2**22


class Job(NamedTuple):
    """A function of the pixels in one region of a reduced copy, and of further arguments.

    A `raw` one gets them as they are stored, and needs a reduction of 1.
    """

    work: Callable[..., Any]
    reduction: Integers
    region: Region
    arguments: tuple[Any, ...] = ()
    raw: bool = False


def _block(source: Any, region: Region, reduction: Integers, raw: bool, sliced: bool) -> Any:
    part = source if sliced else read_part(source, region)
    if raw:
        return part
    pixels = pixels_of(part)
    check_finite(pixels, [part.start for part in region])
    return reduced(pixels, reduction)


def _done(job: Job, places: Sequence[tuple[Region, Region]], threads: int, *blocks: Pixels) -> Any:
    """Each block has a part that goes to a place among the job's pixels."""
    pixels = blocks[0][places[0][0]]
    if len(blocks) > 1:
        pixels = np.empty([part.stop - part.start for part in job.region], pixels.dtype)
        for block, (part, place) in zip(blocks, places, strict=True):
            pixels[place] = block[part]
    return job.work(pixels, *job.arguments, runtime.quiet(threads))


def _blocks_of(job: Job, shape: Sequence[int]) -> Iterator[tuple[Region, tuple[Region, Region]]]:
    """The regions of the image that a job needs.

    Those for a reduced copy lie on a grid, so that jobs share them.
    """
    low, high = np.transpose([(part.start, part.stop) for part in job.region])
    size = int(job.reduction.prod())
    if size == 1:
        yield job.region, (whole(high - low),) * 2
        return
    sides = shape // job.reduction
    side = even_sides(sides, 1 / job.reduction, max(1, BLOCK_PIXELS // size))
    start = low // side * side
    for box in boxes_of(np.minimum(-(-high // side) * side, sides) - start, side):
        first, end = np.transpose([(part.start, part.stop) for part in box]) + start
        inner, outer = np.maximum(first, low), np.minimum(end, high)
        regions = [
            (first * job.reduction, end * job.reduction),
            (inner - first, outer - first),
            (inner - low, outer - low),
        ]
        region, part, place = (tuple(map(slice, a.tolist(), b.tolist())) for a, b in regions)
        yield region, (part, place)


def _tasks(source: Any, jobs: Sequence[Job]) -> list[Any]:
    delayed = functools.partial(runtime.extra("dask").delayed, pure=False, traverse=False)
    shared = None if is_dask(source) else portable(source)
    blocks: dict[str, Any] = {}
    tasks = []
    for job in jobs:
        regions, places = zip(*_blocks_of(job, source.shape), strict=True)
        for region in regions:
            if (key := f"{region}{job.reduction}") not in blocks:
                read = functools.partial(
                    _block, region=region, reduction=job.reduction, raw=job.raw, sliced=shared is None
                )
                blocks[key] = (
                    delayed(read)(source[region])
                    if shared is None
                    else delayed(functools.partial(read, shared))()
                )
        # Dask runs the tasks side by side, so each takes one thread.
        tasks.append(
            delayed(functools.partial(_done, job, places, 1))(
                *(blocks[f"{region}{job.reduction}"] for region in regions)
            )
        )
    return tasks


def _computed(tasks: list[Any], sizes: Sequence[int], threads: int, tick: Callable[[], None]) -> list[Any]:
    dask = runtime.extra("dask")
    client = getattr(dask.base.get_scheduler(), "__self__", None)
    if client is None:
        keys = {task.key for task in tasks}
        with runtime.extra("dask.callbacks").Callback(
            posttask=lambda key, *_: tick() if key in keys else None
        ):
            return list(
                dask.compute(
                    *tasks,
                    num_workers=threads or dask.config.get("num_workers", None) or _core.default_threads(),
                )
            )
    futures: list[Any] = []
    try:
        for group in np.split(
            np.arange(len(tasks)), 1 + np.flatnonzero(np.diff(np.cumsum(sizes) // _SENT_BYTES))
        ):
            futures += client.compute([tasks[index] for index in group])
        for future in runtime.extra("distributed").as_completed(futures, loop=client.loop):
            if future.status != "finished":
                future.result()
            tick()
        return list(client.gather(futures))
    finally:
        with contextlib.suppress(OSError):
            client.cancel(futures)


def run(
    source: Any, jobs: Sequence[Job], threads: int = 0, tick: Callable[[], None] = lambda: None
) -> list[Any]:
    """The jobs' results in their order. `tick` is called as each is done. No `threads` are the default."""
    if not jobs:
        return []
    if importlib.util.find_spec("dask") is None:
        results = []
        for job in jobs:
            regions, places = zip(*_blocks_of(job, source.shape), strict=True)
            blocks = (_block(source, region, job.reduction, job.raw, False) for region in regions)
            results.append(_done(job, places, threads or _core.default_threads(), *blocks))
            tick()
        return results
    try:
        sizes = [sum(getattr(one, "nbytes", 0) for one in job.arguments) for job in jobs]
        return _computed(_tasks(source, jobs), sizes, threads, tick)
    except Exception as error:
        # A Dask array's own tasks fail before ours begin, and say nothing of where.
        if is_dask(source) and (fault := unreadable(source, whole(source.shape))):
            raise fault from error
        raise


def each_block(source: Any, work: Callable[..., Any], reduction: Integers) -> Iterator[tuple[Region, Any]]:
    """The regions that make up a reduced copy, each with `work(pixels, region, run)`."""
    sides = source.shape // reduction
    side = even_sides(sides, 1 / reduction, max(1, BLOCK_PIXELS // math.prod(reduction.tolist())))
    jobs = [Job(work, reduction, box, (box,)) for box in boxes_of(sides, side)]
    return zip((job.region for job in jobs), run(source, jobs), strict=True)
