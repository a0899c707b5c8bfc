"""The search for filaments in an image that stays in its store, tile by tile."""

import itertools
import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from .. import _core
from .._base import runtime
from .._base.checks import Floats
from .._fields import tasks
from .._fields.backend import Stored
from .._fields.domains import Box, Shell, native_domain
from .._fields.stored import Pixels, Region, pixels_of
from .._fields.tiling import Copy, copies_of, map_tiles
from .._results.model import Taught


def _blank(pixels: Pixels) -> bool:
    return math.isnan(pixels.flat[0]) and bool(np.isnan(pixels).all())


class _Tile(NamedTuple):
    copy: Copy
    region: Region
    dark: bool
    domain: Box | Shell | None

    def finish(self, pixels: Pixels, pieces: Floats, run: _core.Run) -> Floats:
        if _blank(pixels):  # the pieces are bridges over a hole
            pixels = np.zeros_like(pixels)
        copy, origin = self.copy, self.copy.place([part.start for part in self.region]).tolist()
        parts = (
            pixels,
            copy.spacing.tolist(),
            self.dark,
            origin,
            copy.rungs,
            copy.first_level,
            copy.reduction.tolist(),
        )
        return _core.finish_tile(parts, native_domain(self.domain, pixels.ndim), pieces, run)


def _meets(domain: Box | Shell | None, low: Floats, high: Floats) -> bool:
    if isinstance(domain, Shell):
        return bool(np.linalg.norm(domain.center - domain.center.clip(low, high)) <= domain.outer)
    return domain is None or bool(((domain.low <= high) & (domain.high >= low)).all())


def _drawn(part: Any, box: Region, shape: tuple[int, ...], _: _core.Run) -> Floats:
    """A block's least and greatest value, and then those of the image's drawn pixels that are in it."""
    places = np.transpose(np.unravel_index(_core.drawn_pixels(math.prod(shape)), shape))
    places -= [side.start for side in box]
    values = pixels_of(part) if np.ma.is_masked(part) else np.asarray(part)
    inside = places[((places >= 0) & (places < values.shape)).all(axis=1)]
    ends = [np.fmin.reduce(values, None), np.fmax.reduce(values, None)]
    return np.concatenate([ends, values[*inside.T]], dtype=np.float64)


def _usual_range(blocks: list[Floats]) -> list[float]:
    """The one that the core reads from an image in memory, so that every tile is levelled alike."""
    drawn = np.concatenate([block[2:] for block in blocks])
    drawn, share = drawn[np.isfinite(drawn)], _core.WILD_SHARE
    low, high = np.quantile(drawn, [share, 1 - share]) if len(drawn) else (0, 0)
    ends = np.concatenate([block[:2] for block in blocks])
    return [low, high] if low < high else [np.fmin.reduce(ends), np.fmax.reduce(ends)]


def _sight(pixels: Pixels, *arguments: Any) -> Floats | None:
    """The weights come apart from their caution, so that a scheduler is told their size."""
    *terms, weights, caution, run = arguments
    taught = None if weights is None else (weights, caution)
    terms += [taught, run]
    return None if _blank(pixels) else _core.sight_tile(pixels, *terms)


def _sightings(image: Stored, domain: Box | Shell | None, *terms: Any) -> Iterator[tasks.Job]:
    for box, region in map_tiles(image.source.shape):
        first, end = np.transpose([(part.start, part.stop) for part in box])
        if _meets(domain, (first - 0.5) * image.spacing, (end - 0.5) * image.spacing):
            corner = [part.start for part in region]
            cells = [[0, *corner][-3:], [0, *first.tolist()][-3:], [1, *end.tolist()][-3:]]
            arguments = image.source.shape, image.spacing.tolist(), image.dark, cells, *terms
            yield tasks.Job(_sight, np.ones(len(box), np.int64), region, arguments)


def search(
    image: Stored,
    bandwidths: list[float],
    false_alarms: float,
    min_length: float,
    domain: Box | Shell | None,
    taught: Taught | None,
    threads: int,
    bar: runtime.Bar,
) -> dict[str, Any]:
    """What the core gives for an image in memory. `domain` is in the image's units."""
    source, spacing, dark = image
    rungs = _core.pixel_rungs(source.shape, spacing.tolist(), bandwidths)
    copies, least = copies_of(source.shape, spacing, rungs), -math.log10(false_alarms)
    run = runtime.quiet(threads or None)

    def computed(jobs: list[tasks.Job]) -> list[Any]:
        done = itertools.count(1)
        bar(0, len(jobs))
        return tasks.run(source, jobs, threads, lambda: bar(next(done), len(jobs)))

    def errands() -> list[tasks.Job]:
        ones, boxes = np.ones(len(spacing), np.int64), [box for box, _ in map_tiles(source.shape)]
        usual = _usual_range(
            computed([tasks.Job(_drawn, ones, box, (box, source.shape), True) for box in boxes])
        )
        jobs = list(_sightings(image, domain, usual, bandwidths, least, *(taught or (None, 0.0))))
        sighted = [one for one in computed(jobs) if one is not None]
        if jobs and not sighted:
            raise ValueError("array has no valid pixel: all are NaN or masked")
        tilings = [
            (copy.first_level, len(copy.rungs) - 1, (copy.side * copy.spacing).tolist()) for copy in copies
        ]
        jobs = []
        for index, low, high, pieces in mosaic.choose(
            sighted, tilings, least, taught[1] if taught else 0.0, run
        ):
            tile = _Tile(copies[index], copies[index].with_margin(low, high), dark, domain)
            jobs.append(tasks.Job(tile.finish, tile.copy.reduction, tile.region, (pieces,)))
        return jobs

    mosaic = _core.Mosaic(source.shape, spacing.tolist(), rungs)
    return mosaic.finish(computed(errands()), min_length, native_domain(domain, len(spacing)), run)
