"""Where the search for a ridge starts, for each kind of field, and the points that it reaches."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from . import _core, _floor
from ._checks import Floats
from ._domains import Box, Shell
from ._field import Field, T
from ._image import Image
from ._kde import SampleField
from ._sphere import SphericalKDE

# A sample this far under the floor, in log density, is not beside a ridge that is over it.
_START_MARGIN = 1.5
_FLOOD_ROUNDS = 4
_FIRST_WAVE = 128


class Request(NamedTuple):
    """The checked arguments of `find_ridge`."""

    field: Field
    options: _core.RidgeOptions
    trim: float | None
    min_density: float | None
    starts: Floats | None
    domain: Box | Shell | None


Finish = Callable[[_core.Field, Floats, _floor.Floor], T]


def _over_domain(request: Request, most: int) -> Floats:
    """Scattered points about half a scale apart, or fewer."""
    field, domain = request.field, request.domain
    if domain is None:
        return np.empty((0, field.ndim))
    low, high = domain._bounds()
    log_count = float(np.log1p(2 * (high - low) / field.scale).sum())
    points = domain._scatter(max(64, int(math.exp(min(log_count, math.log(most))))), np.random.default_rng(0))
    return points[np.abs(points[:, 1]) <= 90] if isinstance(field, SphericalKDE) else points


def _in_waves(request: Request, core: _core.Field, candidates: Floats, run: _core.Run) -> Floats:
    """In many dimensions no grid thins the samples. Take ever more, until a wave finds little that is new."""
    field, d = request.field, request.field.ndim
    candidates = candidates[np.random.default_rng(0).permutation(len(candidates))]
    seeds = _core.seeds(core, candidates[:_FIRST_WAVE], request.options, run)
    done = _FIRST_WAVE
    while done < len(candidates):
        wave = _core.seeds(core, candidates[done : 2 * done], request.options, run)
        known, seeds = seeds, np.concatenate([seeds, wave])
        if len(known) and len(wave):
            gaps = field._space().nearest_distances(wave[:, :d], known[:, :d], run)
            if np.count_nonzero(gaps > 2 * field.scale) <= done / 200:
                break
        done *= 2
    return seeds


def _flooded(
    field: SampleField, core: _core.Field, cells: Floats, side: float, floor: float, run: _core.Run
) -> Floats:
    """A start in each cell near the floor or above it. From the samples' cells, the search spreads to
    empty ones, since a ridge can run between clusters."""
    space = field._space()
    moves = side * np.concatenate([np.eye(cells.shape[1]), -np.eye(cells.shape[1])])
    starts, fresh = [], cells
    for margin in [_START_MARGIN] + [0.0] * _FLOOD_ROUNDS:
        points = field._from_sums(fresh)
        high = core.estimate_levels(points, True, run) > floor - margin
        starts.append(points[high])
        if not high.any():
            break
        around = field._from_sums((fresh[high, None] + moves).reshape(-1, cells.shape[1]))
        joined = np.concatenate([cells, space.embed(around, run)])
        first = _core.first_in_each_cell(joined, side, run)
        fresh = joined[first[first >= len(cells)]]
        cells = np.concatenate([cells, fresh])
    return np.concatenate(starts)


def _on_samples(request: Request, field: SampleField, finish: Finish[T], run: _core.Run) -> T:
    options = request.options
    options.floor_is_log = True
    sums = field._sums
    side = (0.7 if field.ndim < 3 else 1.0) * field.scale / sums._deviations
    if request.starts is not None:
        candidates = request.starts
    else:
        candidates = sums._samples.thinned(side, run) if field.ndim <= 3 else field._sketch(run).points

    def seeds(core: _core.Field) -> Floats:
        if request.starts is not None:
            return _core.seeds(core, candidates, options, run)
        scattered = _over_domain(request, 1024)
        if field.ndim > 3:
            return np.concatenate(
                [_in_waves(request, core, candidates, run), _core.seeds(core, scattered[:64], options, run)]
            )
        scattered = scattered[core.estimate_levels(scattered, True, run) > options.floor - _START_MARGIN]
        starts = _flooded(field, core, candidates, side, options.floor, run)
        return _core.seeds(core, np.concatenate([starts, scattered]), options, run)

    def work(core: _core.Field) -> T:
        floor = _floor.of_samples(field, core, options.dim, request.trim, request.min_density, run)
        options.floor = floor.level
        return finish(core, seeds(core), floor)

    return field._compute(work, 10 * len(candidates) + 4 * min(sums._samples.count, 512), run)


def _on_image(request: Request, image: Image, finish: Finish[T], run: _core.Run) -> T:
    options = request.options
    options.crest = True
    across = image.ndim - options.dim
    # With more directions across, the nearest node may lie where the peak is no longer concave.
    options.screen_starts = request.starts is None and across == 1
    sizes = (np.array(image._pixels.shape) - 1) * image._spacing
    counts = np.ceil(sizes / np.maximum(1.5 * image.scale, image._spacing)).astype(np.int64) + 1
    axes = [np.linspace(0, size, count) for size, count in zip(sizes, counts, strict=True)]
    grid = np.stack(np.meshgrid(*axes, indexing="ij", copy=False), axis=-1).reshape(-1, image.ndim)

    def work(core: _core.Field) -> T:
        levels = core.estimate_levels(grid, False, run)
        floor = _floor.of_image(image, levels, request.trim, request.min_density)
        options.floor = floor.level
        starts = request.starts
        if starts is None:
            # In each direction across, the nearest node keeps 0.7 of even the sharpest peak's height.
            margin = (1 - 0.7**across) * abs(floor.level - image._background)
            starts = grid[levels > floor.level - margin]
        return finish(core, _core.seeds(core, starts, options, run), floor)

    return image._compute(work, 0, run)


def _on_formula(request: Request, finish: Finish[T], run: _core.Run) -> T:
    field, options = request.field, request.options
    if request.starts is None and request.domain is None:
        raise ValueError(f"{field!r} has no samples or pixels to start from; give starts or a domain")
    floor = _floor.of_formula(field, request.trim, request.min_density)
    options.floor = floor.level
    if request.domain is None:  # nothing else ends a ridge that runs to infinity
        options.reach = 1000.0 if options.dim == 1 else 20.0
    starts = _over_domain(request, 20_000) if request.starts is None else request.starts
    return field._compute(lambda core: finish(core, _core.seeds(core, starts, options, run), floor), 0, run)


def search(request: Request, finish: Finish[T], run: _core.Run) -> T:
    """Settle the floor and the starts, and hand `finish` the compiled field, the seeds and the floor."""
    if isinstance(request.field, SampleField):
        return _on_samples(request, request.field, finish, run)
    if isinstance(request.field, Image):
        return _on_image(request, request.field, finish, run)
    return _on_formula(request, finish, run)
