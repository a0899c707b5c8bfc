"""How far a ridge moves when its samples are drawn again."""

import numpy as np

from . import _checks, _runtime
from ._checks import Floats
from ._field import Field
from ._kde import SampleField
from ._solvers import plan_scms


def uncertainty(
    field: Field,
    points: Floats,
    dim: int,
    log: bool,
    resamples: int,
    seed: int | None,
    threads: int | None,
    progress: bool | None,
) -> Floats:
    if not isinstance(field, SampleField):
        raise ValueError(f"uncertainty resamples the samples of a KDE, and {field!r} has none")
    resamples = _checks.integer(resamples, "resamples", 1)
    rng = np.random.default_rng(None if seed is None else _checks.integer(seed, "seed", 0, 2**128))
    run = _runtime.quiet(threads)
    walk = plan_scms(field, dim, log, "auto", None, 100, False)._replace(tolerance=1e-5, refine=False)
    squares = np.zeros(len(points))
    counted = 0
    with _runtime.progress_bar(progress, "uncertainty") as bar:
        for done in range(resamples if len(points) else 0):
            bar(done, resamples)
            moved = walk.solve(field._resampled(rng), points, run)
            # A point whose stretch of ridge has gone is as far as the nearest that remains.
            if moved.converged.any():
                squares += (
                    field._space().nearest_distances(points, moved.points[moved.converged], run) / field.scale
                ) ** 2
                counted += 1
    return np.sqrt(squares / counted) * field.scale if counted else np.full(len(points), np.inf)
