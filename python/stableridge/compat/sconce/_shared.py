"""sconce's conventions for bandwidths, for weights and for iteration paths."""

import math

import numpy as np
from numpy.typing import ArrayLike

from ... import _core
from ..._base import checks, runtime
from ..._base.checks import Floats
from ..._fields.backend import Backend
from ..._results.solution import Solution, Status
from ..._search.solvers import Walk


def silverman(points: Floats) -> float:
    n, d = points.shape
    return float((4 / ((d + 2) * n)) ** (1 / (d + 4)) * points.std(axis=0).mean())


def weights(wt: ArrayLike | None, rows: int, total_by_default: float) -> tuple[Floats | None, float]:
    """The weights and their sum, which sconce does not divide out."""
    if wt is None:
        return None, total_by_default
    values = checks.real_array(wt, "wt").reshape(-1)
    checks.weight_shape(values.shape, rows, "wt")
    checks.weight_values(values, "wt")
    return values, float(values.sum())


def stops_on_steps(stop_cri: str) -> bool:
    return checks.choice(stop_cri, "stop_cri", ("proj_grad", "pts_diff")) == "pts_diff"


def over(eps: float, log_divisor: float) -> float:
    """A tolerance on one of sconce's unnormalised sums, as one on the density."""
    return checks.non_negative(eps, "eps") * math.exp(min(-log_divisor, 700))


def stacked(solution: Solution, length: int) -> Floats:
    """Paths as (starts, coordinates, length), each repeating its end."""
    rows, ndim = solution.points.shape
    checks.result_size(rows * ndim * length, "the paths")
    firsts = np.cumsum(solution.iterations + 1) - solution.iterations - 1
    places = firsts[:, None] + np.minimum(np.arange(length), solution.iterations[:, None])
    return np.asarray(np.concatenate(solution.paths or [solution.points])[places].swapaxes(1, 2))


def warn_unfinished(max_iter: int) -> None:
    checks.warn(f"some points had not converged after max_iter={max_iter} iterations")


def paths(
    field: Backend, starts: Floats, dim: int, log: bool, on_steps: bool, tolerance: float, max_iter: int
) -> Floats:
    """sconce takes the step on which a row converges, and returns at most max_iter − 1 iterates."""
    longest = checks.integer(max_iter, "max_iter", 2) - 1
    measure = _core.Measure.STEP if on_steps else _core.Measure.RESIDUAL
    walk = Walk(
        _core.Steps.mean_shift(False), dim, log, measure, tolerance, longest - 1, True, 40, overstep=True
    )
    solution = walk.solve(field, starts, runtime.quiet())
    if (solution.status == Status.MAX_ITER).any():
        warn_unfinished(max_iter)
    return stacked(solution, min(int(solution.iterations.max(initial=0)) + 1, longest))
