"""Choosing the bandwidth, from a sketch of the samples. docs/methods.md gives the rule and its evidence."""

import math
from collections.abc import Callable

import numpy as np

from . import _checks, _core
from ._checks import Floats
from ._samples import Samples, Sketch

_SCORED = 2048
_MOST_SPREAD = 2**15


def _require_spread(points: Floats) -> None:
    if len(points) < 2:
        raise ValueError(
            "all samples are identical, so no bandwidth can be chosen from them; give a bandwidth"
        )


def silverman(samples: Samples, run: _core.Run) -> float:
    """The normal reference rule, on the mean standard deviation of the columns."""
    sketch = samples.sketch(run)
    _require_spread(sketch.points)
    d = samples.ndim
    # Copies and integer weights must agree, so n is the effective number of distinct samples.
    n = 2.0**sketch.level * sketch.weights.sum() ** 2 / (sketch.weights**2).sum()
    if sketch.level > 0 and samples.unweighted and sketch.copies.max() == 1:
        n = samples.count
    return float((4 / ((d + 2) * n)) ** (1 / (d + 4)) * samples.deviations(run).mean())


def warn_if_implausible(samples: Samples, bandwidth: float, run: _core.Run) -> None:
    """Catch a bandwidth in the wrong units, from a few of the samples."""
    few = samples.few(128, run)
    extent = float((few.max(axis=0) - few.min(axis=0)).max())
    if len(few) < 8 or extent == 0:
        return
    if bandwidth > 2 * extent:
        _checks.warn(
            f"bandwidth {bandwidth:g} is far too large for data that span about {extent:.3g}; "
            "it is a length in the data's units, not a factor"
        )
    elif 2 * bandwidth * samples.count < extent * math.sqrt(samples.ndim) * len(few):
        # Among all the samples, neighbours are at most this many times closer: as on a line.
        gaps = np.sort(
            _core.Space([math.inf] * samples.ndim).nearest_distances(
                few[::2] / extent, few[1::2] / extent, run
            )
        )
        gap = extent * float(gaps[len(gaps) // 4]) * len(few) / 2 / samples.count
        if gap > 3 * bandwidth:
            _checks.warn(
                f"bandwidth {bandwidth:g} is far too small for samples that are {gap:.2g} or more "
                "apart; it is a length in the data's units, not a factor"
            )


def quantile(values: Floats, weights: Floats, share: float) -> float:
    order = np.argsort(values, kind="stable")
    below = np.cumsum(weights[order])
    return float(np.interp(share * below[-1], below - weights[order] / 2, values[order]))


def _grid_step(column: Floats, rows: float) -> float:
    """The step to which a column was rounded, or 0. A few levels are categories, not rounding."""
    levels = np.unique(column)
    if not 8 <= levels.size <= rows / 2:
        return 0.0
    gaps = np.diff(levels)
    step = float(np.quantile(gaps, 0.25, method="lower"))
    multiples = gaps / step
    on_grid = (np.abs(multiples - np.rint(multiples)) < 0.02) & (multiples > 0.5)
    return step if on_grid.mean() > 0.9 else 0.0


def _unrounded(sketch: Sketch) -> tuple[Floats, Floats, float, Floats]:
    """Points and weights with rounding undone, the samples that each stands for, and the grid's steps."""
    points, weights, copies, level = sketch
    steps = np.array([_grid_step(column, copies.sum()) for column in points.T])
    if not steps.any():
        return points, weights, 2.0**level, steps
    rng = np.random.default_rng(0)
    stands_for = 2.0**level
    # Copies in a cell are separate samples, unless the sketch has left the neighbouring cells out.
    if level == 0:
        stands_for = max(1.0, copies.sum() / _MOST_SPREAD)
        counts = np.floor(copies / stands_for + rng.random(len(copies))).astype(np.int64)
        points, weights = np.repeat(points, counts, axis=0), np.repeat(weights / copies, counts)
    return points + steps * rng.uniform(-0.5, 0.5, points.shape), weights, stands_for, steps


def _rank(points: Floats) -> int:
    """The dimension that the points span, so that a constant column changes nothing."""
    offsets = points - points[0]
    lengths = np.abs(offsets).max(axis=1)
    some = offsets[lengths > 0] / lengths[lengths > 0, None]
    values = np.linalg.eigvalsh(np.einsum("ia,ib->ab", some, some))
    return max(1, int((values > 1e-12 * values[-1]).sum()))


def _kernel(squares: Floats, widths: Floats) -> Floats:
    return np.exp(np.maximum(-squares / (2 * widths[:, None] ** 2), -600))


def _likeliest(knots: Floats, counts: Floats, weights: Floats, rank: int, low: float, high: float) -> float:
    """The bandwidth with the best leave-one-out likelihood, the worst 5% of the samples dropped."""
    widths = low * 2 ** (np.arange(math.ceil(3 * math.log2(high / low)) + 2) / 3)
    used = counts.any(axis=0) & (knots < 200 * rank * high**2)
    kernel = _kernel(knots[used], widths)
    # einsum leaves the threads of BLAS asleep; they would compete with ours for a while afterwards.
    logs = np.log(np.einsum("qk,hk->hq", np.ascontiguousarray(counts[:, used]), kernel) + 1e-300)
    order = np.argsort(logs, axis=1)
    kept = np.clip(np.cumsum(weights[order], axis=1) - 0.05 * weights.sum(), 0, weights[order])
    scores = (np.take_along_axis(logs, order, axis=1) * kept).sum(axis=1) / kept.sum(axis=1) - rank * np.log(
        widths
    )
    best = int(np.clip(np.argmax(scores), 1, len(scores) - 2))
    before, at, after = scores[best - 1 : best + 2]
    bend = 2 * at - before - after
    return float(widths[best] * 2 ** (np.clip((after - before) / (2 * bend), -1, 1) / 3 if bend > 0 else 0))


def _joining_width(knots: Floats, counts: Floats, others: float, low: float) -> float:
    """The bandwidth at which the typical sample has the density of so many others upon it."""
    widths = low * 2 ** (np.arange(40) / 6)
    density = np.median(np.einsum("qk,hk->hq", counts, _kernel(knots, widths)), axis=1)
    return float(np.interp(math.log(others), np.log(density + 1e-300), widths))


def _reach(knots: Floats, cumulative: Floats, weight: float) -> Floats:
    """For each scored sample, the distance within which the others have so much weight."""
    target = np.minimum(weight, cumulative[:, -1] * (1 - 1e-9))
    upper = np.maximum((cumulative < target[:, None]).sum(axis=1), 1)
    rows = np.arange(len(upper))
    below, above = cumulative[rows, upper - 1], cumulative[rows, upper]
    share = np.clip((target - below) / np.maximum(above - below, 1e-300), 0, 1)
    return np.asarray(np.sqrt(knots[upper - 1] + share * (knots[upper] - knots[upper - 1])))


def automatic(
    sketch: Sketch, periods: Floats, run: _core.Run, sphere: Callable[[Floats], Floats] | None = None
) -> float:
    """The Gaussian bandwidth for ridges. `sphere` places (lon, lat) in the space that `periods` describes."""
    _require_spread(sketch.points)
    points, weights, stands_for, steps = _unrounded(sketch)
    space = _core.Space(periods.tolist())
    points = space.embed(points, run) if sphere is None else sphere(points)
    # A few enormous weights would leave nothing to score.
    weights = np.minimum(weights, np.quantile(weights, 0.99, method="lower"))
    weights = weights / weights.max()
    count = weights.sum() ** 2 / (weights**2).sum()

    # Taking every so-many-th by distance from the mean gives the same ones in any frame and order.
    flat = points[:, np.isinf(periods)]
    offsets = (flat - flat.mean(axis=0)) / max(np.abs(flat).max(initial=0), 1e-300)
    order = np.argsort((offsets**2).sum(axis=1), kind="stable")
    scored = min(len(order), _SCORED)
    queries = order[(2 * np.arange(scored) + 1) * len(order) // (2 * scored)]
    spans = space.distances(points[queries], np.roll(points[queries], scored // 2, axis=0))
    unit = float(np.median(spans))
    _require_spread(points if unit > 0 else points[:1])
    rank = min(_rank(points[queries]), 2 if sphere else points.shape[1])

    knots, counts = _core.distance_histograms(space, points, weights, queries.tolist(), unit, run)
    cumulative = np.cumsum(counts, axis=1)
    each = weights.sum() / count
    nearest = _reach(knots, cumulative, each / 2)
    crowd = _reach(knots, cumulative, each * math.sqrt(count))
    shares = weights[queries]
    low = quantile(nearest, shares, 0.5) / math.sqrt(rank) / 4
    sparse = quantile(crowd, shares, 0.8) / 3
    likeliest = _likeliest(knots, counts, shares, rank, low, max(4 * sparse, 4 * low))

    # A ridge needs second derivatives, and so more smoothing than the density that likelihood serves.
    for_ridges = likeliest * count ** (1 / (rank + 4) - 1 / (rank + 8))
    # The spacing of the sparser samples steadies that noisy value, and in clustered data takes over.
    blend = 1.07 * count**0.04 * for_ridges**0.7 * sparse**0.3
    # With many directions of noise, a narrow kernel grows spurs along each of them.
    blend *= np.clip((rank / 3) ** 0.25, 1, 1.4)
    # There too, a sample's own kernel must not outweigh its neighbours'.
    joined = (
        _joining_width(knots, counts[:: scored // 256 + 1] / each, min(16, math.sqrt(count) / 4), low)
        if rank > 3
        else 0
    )
    width = max(blend, min(sparse, 2.5 * blend), quantile(crowd, shares, 0.5) / 3, joined)
    # Under the step of rounded coordinates, ridges would follow the grid.
    return float(max(unit * width * stands_for ** (-1 / (rank + 8)), 0.7 * steps.max()))
