"""`scms.find_ridge` of crispy-learn 1.3.1."""

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ... import _core
from ..._base import checks, runtime
from ..._base.checks import Floats
from ..._fields.estimate import Estimate, Summing
from ..._fields.samples import samples_from
from ..._results.solution import Status
from ..._search.solvers import Walk

__all__ = ["find_ridge"]

_Walkers = NDArray[np.float32]


def _rows(value: ArrayLike, name: str, ndim: int) -> Floats:
    array = checks.real_array(value, name)
    if array.shape[1:] != (ndim, 1):
        raise ValueError(f"{name} must have shape (n, D, 1) with D={ndim}, but has shape {array.shape}")
    return checks.points(array[:, :, 0], name)


def find_ridge(
    X: ArrayLike,
    G: ArrayLike,
    D: int = 3,
    h: float = 1,
    d: int = 1,
    eps: float = 1e-6,
    maxT: int = 1000,
    weights: ArrayLike | None = None,
    converge_frac: float = 99,
    ncpu: int | None = None,
    return_unconverged: bool = True,
    f_h: float = 5,
) -> tuple[_Walkers, _Walkers] | _Walkers:
    """Move the walkers `G` to the ridge of the samples `X`, both of shape (n, D, 1).

    A walker has converged when its projected gradient is at most `eps` of its gradient. All stop once
    `converge_frac` percent have, or after `maxT` steps. Returns the converged walkers in float32, and
    with `return_unconverged` the others too. Kernels are cut off at `f_h` bandwidths, at least 5.

    As in crispy, the walkers end a little off the KDE's true ridge where the density changes along it.
    """
    ndim = checks.integer(D, "D", 1)
    data, starts = _rows(X, "X", ndim), _rows(G, "G", ndim)
    if not checks.number(f_h, "f_h") >= 5:
        raise ValueError(f"f_h={f_h} would make each walker depend on the others; use 5 or more")
    if not 0 <= checks.number(converge_frac, "converge_frac") <= 100:
        raise ValueError(f"converge_frac is a percentage, from 0 to 100, not {converge_frac}")
    shares = None if weights is None else checks.real_array(weights, "weights").reshape(-1)
    # crispy's kernel is cut off, and it has its own matrix in place of the Hessian of log f.
    field = Estimate(
        samples_from(data, shares), checks.positive(h, "h"), Summing("crispy", numbers=(float(f_h),))
    )
    run = runtime.quiet(None if ncpu == -1 else ncpu)
    most = checks.integer(maxT, "maxT", 1)
    limits = _core.Measure.ANGLE, checks.non_negative(eps, "eps"), most
    walk = Walk(
        _core.Steps.mean_shift(False),
        checks.integer(d, "d", 0, ndim - 1),
        True,
        *limits,
        False,
        20,
        overstep=True,
    )

    moved = walk.solve(field, starts, run)
    arrived = np.isin(moved.status, (Status.STABLE, Status.UNSTABLE, Status.DEGENERATE))
    steps = np.where(arrived, moved.iterations, most + 1)
    last = (
        min(most, int(np.sort(steps)[math.ceil(converge_frac / 100 * (len(steps) - 1))]))
        if len(steps)
        else most
    )
    converged = moved.points[steps <= last].astype(np.float32)[:, :, None]
    if not return_unconverged:
        return converged
    stopped = walk._replace(max_iter=last, overstep=False).solve(field, starts[steps > last], run)
    return converged, stopped.points.astype(np.float32)[:, :, None]
