"""`scms.find_ridge` of crispy-learn 1.3.1."""

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import _checks, _core, _runtime
from .._checks import Floats
from .._field import Field
from .._samples import Samples
from .._solvers import Status, Walk
from .._sources import samples_from

__all__ = ["find_ridge"]

_Walkers = NDArray[np.float32]


class _CrispyKDE(Field):
    """Has crispy's cut-off kernel, and its own matrix in place of the Hessian of log f."""

    def __init__(self, samples: Samples, bandwidth: float, reach: float) -> None:
        super().__init__(samples.ndim, bandwidth)
        self._samples, self._reach = samples, reach

    def _build(self, run: _core.Run) -> _core.Field:
        return _core.crispy_kde(*self._samples.load(run), self._space(), self.scale, self._reach, run)


def _rows(value: ArrayLike, name: str, ndim: int) -> Floats:
    array = _checks.real_array(value, name)
    if array.shape[1:] != (ndim, 1):
        raise ValueError(f"{name} must have shape (n, D, 1) with D={ndim}, but has shape {array.shape}")
    return _checks.points(array[:, :, 0], name)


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
    ndim = _checks.integer(D, "D", 1)
    data, starts = _rows(X, "X", ndim), _rows(G, "G", ndim)
    if not _checks.number(f_h, "f_h") >= 5:
        raise ValueError(f"f_h={f_h} would make each walker depend on the others; use 5 or more")
    if not 0 <= _checks.number(converge_frac, "converge_frac") <= 100:
        raise ValueError(f"converge_frac is a percentage, from 0 to 100, not {converge_frac}")
    shares = None if weights is None else _checks.real_array(weights, "weights").reshape(-1)
    field = _CrispyKDE(samples_from(data, shares), _checks.positive(h, "h"), float(f_h))
    run = _runtime.quiet(None if ncpu == -1 else ncpu)
    most = _checks.integer(maxT, "maxT", 1)
    limits = _core.Measure.ANGLE, _checks.non_negative(eps, "eps"), most
    walk = Walk(
        _core.Steps.mean_shift(False),
        _checks.integer(d, "d", 0, ndim - 1),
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
