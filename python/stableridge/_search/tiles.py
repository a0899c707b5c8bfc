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
from .._fields.stored import Pixels, Region
from .._fields.tiling import Copy, copies_of, picture_tiles


def _blank(pixels: Pixels) -> bool:
    return math.isnan(pixels.flat[0]) and bool(np.isnan(pixels).all())


class _Tile(NamedTuple):
    copy: Copy
    region: Region
    dark: bool
    domain: Box | Shell | None

    def parts(self, pixels: Pixels) -> tuple[Any, ...]:
        copy, origin = self.copy, self.copy.place([part.start for part in self.region])
        return (
            pixels,
            copy.spacing.tolist(),
            self.dark,
            origin.tolist(),
            copy.rungs,
            copy.first_level,
            copy.reduction.tolist(),
        )

    def survey(
        self, pixels: Pixels, low: Floats, high: Floats, least: float, run: _core.Run
    ) -> Floats | None:
        if _blank(pixels):
            return None
        domain = native_domain(self.domain, pixels.ndim)
        return _core.survey_tile(self.parts(pixels), low.tolist(), high.tolist(), domain, least, run)

    def finish(self, pixels: Pixels, pieces: Floats, run: _core.Run) -> Floats:
        if _blank(pixels):  # the pieces are bridges over a hole
            pixels = np.zeros_like(pixels)
        return _core.finish_tile(self.parts(pixels), native_domain(self.domain, pixels.ndim), pieces, run)


def _meets(domain: Box | Shell | None, low: Floats, high: Floats) -> bool:
    if isinstance(domain, Shell):
        return bool(np.linalg.norm(domain.center - domain.center.clip(low, high)) <= domain.outer)
    return domain is None or bool(((domain.low <= high) & (domain.high >= low)).all())


def _surveys(copies: list[Copy], dark: bool, domain: Box | Shell | None, least: float) -> Iterator[tasks.Job]:
    for copy in copies:
        for box in copy.boxes():
            first, end = np.transpose([(part.start, part.stop) for part in box])
            low, high = copy.place(first - 0.5), copy.place(end - 0.5)
            if _meets(domain, low, high):
                tile = _Tile(copy, copy.with_margin(low, high), dark, domain)
                # A box at the image's edge reaches on beyond it.
                bounds = np.where(first > 0, low, -np.inf), np.where(end < copy.shape, high, np.inf)
                yield tasks.Job(tile.survey, copy.reduction, tile.region, (*bounds, least))


def _sight(pixels: Pixels, *arguments: Any) -> Floats | None:
    return None if _blank(pixels) else _core.sight_tile(pixels, *arguments)


def _sightings(
    image: Stored, bandwidths: list[float], domain: Box | Shell | None, least: float
) -> Iterator[tasks.Job]:
    for box, region in picture_tiles(image.source.shape):
        first, end = np.transpose([(part.start, part.stop) for part in box])
        if _meets(domain, (first - 0.5) * image.spacing, (end - 0.5) * image.spacing):
            cells = [[0, *(part.start for part in region)], [0, *first.tolist()], [0, *end.tolist()]]
            arguments = image.spacing.tolist(), image.dark, cells, bandwidths, least
            yield tasks.Job(_sight, np.ones(2, np.int64), region, arguments)


def search(
    image: Stored,
    bandwidths: list[float],
    false_alarms: float,
    min_length: float,
    domain: Box | Shell | None,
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

    picture = len(spacing) == 2
    jobs = list(
        _sightings(image, bandwidths, domain, least) if picture else _surveys(copies, dark, domain, least)
    )
    surveys = [survey for survey in computed(jobs) if survey is not None]
    if jobs and not surveys:
        raise ValueError("array has no valid pixel: all are NaN or masked")
    mosaic = _core.Mosaic(spacing.tolist(), rungs)
    tilings = [
        (copy.first_level, len(copy.rungs) - 1, (copy.side * copy.spacing).tolist()) for copy in copies
    ]
    if picture:
        errands = mosaic.choose_sighted(source.shape, spacing.tolist(), surveys, tilings, least, run)
    else:
        while surveys:
            mosaic.add(surveys.pop())
        errands = mosaic.choose(tilings, least, run)
    jobs = []
    for index, low, high, pieces in errands:
        tile = _Tile(copies[index], copies[index].with_margin(low, high), dark, domain)
        jobs.append(tasks.Job(tile.finish, tile.copy.reduction, tile.region, (pieces,)))
    return mosaic.finish(computed(jobs), min_length, native_domain(domain, len(spacing)), run)
