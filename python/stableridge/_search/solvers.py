"""Solvers that move each of many starts: SCMS, the flow, and Newton's method for equilibria."""

from __future__ import annotations

import math
from typing import Any, Literal, NamedTuple

from numpy.typing import ArrayLike

from .. import _core
from .._base import checks, runtime
from .._base.checks import Floats
from .._fields.backend import Backend
from .._fields.field import Field, backend_of
from .._results.solution import Equilibria, Solution, Status

Step = float | Literal["auto", "mean-shift"]

_FLOW_STEPS = 20_000


class Walk(NamedTuple):
    """A checked request for the core's loop."""

    steps: _core.Steps
    dim: int
    log: bool
    measure: _core.Measure
    tolerance: float
    max_iter: int
    paths: bool
    expected: int  # evaluations for each start
    overstep: bool = False

    def run(self, backend: Backend, starts: Floats, run: _core.Run) -> dict[str, Any]:
        limits = self.measure, self.tolerance, self.max_iter, self.overstep, self.paths
        return _core.walk(
            backend.source(run),
            starts,
            self.steps,
            self.dim,
            self.log,
            *limits,
            self.evaluations(len(starts)),
            run,
        )

    def evaluations(self, starts: int) -> int:
        return starts * min(self.expected, 6 * self.max_iter + 1)

    def solve(self, backend: Backend, starts: Floats, run: _core.Run) -> Solution:
        arrays = self.run(backend, starts, run)
        del arrays["concave"]
        return Solution(**arrays)


def _stop(tol: float | None) -> tuple[_core.Measure, float]:
    if tol is None:
        return _core.Measure.DISTANCE, 1e-7
    return _core.Measure.RESIDUAL, checks.non_negative(tol, "tol")


def plan_scms(
    backend: Backend, dim: int, log: bool | None, step: Step, tol: float | None, max_iter: int, paths: bool
) -> Walk:
    if not isinstance(step, str):
        steps, expected = _core.Steps.constant(checks.positive(step, "step")), 30
    elif checks.choice(step, "step, if not a number,", ("auto", "mean-shift")) == "auto":
        steps, expected = _core.Steps.automatic(), 6
    elif backend.has_samples:
        steps, expected = _core.Steps.mean_shift(False), 40
    else:
        raise ValueError("step='mean-shift' needs a KDE, and this field is none; use step='auto' or a number")
    limits = *_stop(tol), checks.integer(max_iter, "max_iter", 0)
    return Walk(
        steps,
        checks.ridge_dim(dim, backend.ndim),
        backend.log(log),
        *limits,
        checks.flag(paths, "paths"),
        expected,
    )


def scms(
    field: Field,
    starts: ArrayLike,
    dim: int = 1,
    *,
    log: bool | None = None,
    step: Step = "auto",
    tol: float | None = None,
    max_iter: int = 1000,
    paths: bool = False,
    progress: bool | None = None,
    threads: int | None = None,
) -> Solution:
    """Move each start to the stable ridge by subspace constrained mean shift.

    Parameters
    ----------
    field : Field
        The function f, such as a `KDE`.
    starts : array_like of shape (m, d)
        A point in each row.
    dim : int, default 1
        The ridge's dimension k, with 0 ≤ k < d: 0 for modes, 1 for curves, 2 for surfaces.
    log : bool, optional
        Whether to use log f. By default True for KDEs, mixtures and `datasets.circle_density`, and False
        for other fields.
    step : {"auto", "mean-shift"} or float, default "auto"
        "auto" needs no tuning and few steps. "mean-shift" is the classical x + Π·MS(x), for KDEs. A number
        α gives x + αξ(x).
    tol : float, optional
        Stop at ‖ξ‖ < `tol`. By default, stop about 1e-7 of `field.scale` from the ridge, in any units.
    max_iter : int, default 1000
        The most steps for each point.
    paths : bool, default False
        Whether to keep every iterate.
    progress : bool, optional
        By default, a bar shows on a terminal or in a notebook after a second.
    threads : int, optional
        By default, OpenMP's current setting, within the process's CPU allowance.

    Returns
    -------
    Solution
        Where and how each start ended.

    See Also
    --------
    geometry : The projector Π and the projected gradient ξ.

    Examples
    --------
    >>> import stableridge as sr
    >>> field = sr.GaussianMixture([[0, 0]], [[[4, 0], [0, 1]]])
    >>> solution = sr.scms(field, [[1.0, 0.5]])
    >>> solution
    Solution(1 start, 1 STABLE)
    >>> abs(solution.points).round(3)
    array([[1., 0.]])
    """
    backend = backend_of(field)
    points = backend.points(starts, "starts")
    walk = plan_scms(backend, dim, log, step, tol, max_iter, paths)
    with runtime.running(threads, progress, "scms") as run:
        return walk.solve(backend, points, run)


def flow(
    field: Field,
    starts: ArrayLike,
    dim: int = 1,
    *,
    log: bool | None = None,
    time: float | None = None,
    tol: float | None = None,
    rtol: float = 1e-9,
    paths: bool = False,
    threads: int | None = None,
) -> Solution:
    """Integrate x′ = ξ(x) from each start to its limit Φ(x), or up to a time.

    Parameters
    ----------
    field : Field
        The function f, such as a `KDE`.
    starts : array_like of shape (m, d)
        A point in each row.
    dim : int, default 1
        The ridge's dimension k, with 0 ≤ k < d: 0 for modes, 1 for curves, 2 for surfaces.
    log : bool, optional
        Whether to use log f. By default True for KDEs, mixtures and `datasets.circle_density`, and False
        for other fields.
    time : float, optional
        When to stop. By default, at the limit.
    tol : float, optional
        Stop at ‖ξ‖ < `tol`. By default, stop about 1e-7 of `field.scale` from the ridge, in any units.
    rtol : float, default 1e-9
        Each step's error is kept under this times `field.scale`. From 1e-14 to 0.1.
    paths : bool, default False
        Whether to keep every iterate.
    threads : int, optional
        By default, OpenMP's current setting, within the process's CPU allowance.

    Returns
    -------
    Solution
        Where and how each start ended. A row that is stopped by `time`, or by the cap of 20,000 steps, has
        the status `MAX_ITER`.

    Examples
    --------
    >>> import stableridge as sr
    >>> field = sr.GaussianMixture([[0, 0]], [[[4, 0], [0, 1]]])
    >>> sr.flow(field, [[1.0, 1.0]], time=1.0).points.round(3)
    array([[1.   , 0.368]])
    """
    backend = backend_of(field)
    points = backend.points(starts, "starts")
    if not 1e-14 <= checks.number(rtol, "rtol") <= 0.1:
        raise ValueError(f"rtol must be from 1e-14 to 0.1, not {rtol:g}")
    until = math.inf if time is None or time == math.inf else checks.non_negative(time, "time")
    steps = _core.Steps.flow(until, float(rtol))
    dim = checks.ridge_dim(dim, backend.ndim)
    walk = Walk(steps, dim, backend.log(log), *_stop(tol), _FLOW_STEPS, checks.flag(paths, "paths"), 300)
    return walk.solve(backend, points, runtime.quiet(threads))


def equilibria(
    field: Field, starts: ArrayLike, dim: int = 1, *, log: bool | None = None, threads: int | None = None
) -> Equilibria:
    """Solve ξ = 0 near each start, whether or not the solution attracts.

    Parameters
    ----------
    field : Field
        The function f, such as a `KDE`.
    starts : array_like of shape (m, d)
        A point in each row.
    dim : int, default 1
        The ridge's dimension k, with 0 ≤ k < d: 0 for modes, 1 for curves, 2 for surfaces.
    log : bool, optional
        Whether to use log f. By default True for KDEs, mixtures and `datasets.circle_density`, and False
        for other fields.
    threads : int, optional
        By default, OpenMP's current setting, within the process's CPU allowance.

    Returns
    -------
    Equilibria
        The solutions, and on which ridges they lie.

    Examples
    --------
    >>> import stableridge as sr
    >>> found = sr.equilibria(sr.datasets.pitchfork(), [[0.01, 0.5], [0.01, 1.0]])
    >>> found.static.tolist(), found.stable.tolist()
    ([True, True], [False, True])
    """
    backend = backend_of(field)
    points = backend.points(starts, "starts")
    dim = checks.ridge_dim(dim, backend.ndim)
    walk = Walk(_core.Steps.newton(), dim, backend.log(log), _core.Measure.DISTANCE, 1e-11, 200, False, 12)
    arrays = walk.run(backend, points, runtime.quiet(threads))
    found = arrays["status"] <= Status.UNSTABLE
    return Equilibria(arrays["points"], found, found & arrays["concave"], arrays["status"] == Status.STABLE)
