"""Solvers that move each of many starts: SCMS, the flow, and Newton's method for equilibria."""

import enum
import math
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _checks, _core, _runtime
from ._checks import Flags, Floats, Integers, counted
from ._field import Field, checked_field
from ._kde import SampleField

Step = float | Literal["auto", "mean-shift"]

_FLOW_STEPS = 20_000


class Status(enum.IntEnum):
    """How a row ended."""

    STABLE = 0
    """On the stable ridge."""
    UNSTABLE = 1
    """ξ = 0 there, but the point does not attract."""
    MAX_ITER = 2
    """Stopped by `max_iter` or `time`."""
    DEGENERATE = 3
    """At rest where there is no eigengap, as on an isolated sample."""
    OUTSIDE = 4
    """The field is undefined there, or the iteration ran away."""


@dataclass(frozen=True, eq=False, repr=False)
class Solution:
    """The result of `scms` and `flow`: a row for each start, in the starts' order."""

    points: Floats
    residual: Floats
    stability: Floats
    status: NDArray[np.int8]
    iterations: Integers
    evaluations: Integers
    arc_length: Floats
    paths: list[Floats] | None

    @property
    def converged(self) -> Flags:
        """Whether the row ended on the stable ridge."""
        return np.asarray(self.status == Status.STABLE)

    def __repr__(self) -> str:
        counts = np.bincount(self.status, minlength=len(Status))
        tally = "".join(f", {counts[status]:,} {status.name}" for status in Status if counts[status])
        return f"Solution({counted(len(self.points), 'start')}{tally})"


@dataclass(frozen=True, eq=False, repr=False)
class Equilibria:
    """A row for each start. Where `found`, ξ = 0, and `static` and `stable` say on which ridges it lies."""

    points: Floats
    found: Flags
    static: Flags
    stable: Flags

    def __repr__(self) -> str:
        found, static, stable = self.found.sum(), self.static.sum(), self.stable.sum()
        starts = counted(len(self.points), "start")
        return f"Equilibria({starts}, {found:,} found, {static:,} static, {stable:,} stable)"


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
    refine: bool = True

    def run(self, field: Field, starts: Floats, run: _core.Run) -> dict[str, Any]:
        def work(core: _core.Field) -> dict[str, Any]:
            limits = self.measure, self.tolerance, self.max_iter, self.overstep, self.refine
            return _core.walk(core, starts, self.steps, self.dim, self.log, *limits, self.paths, run)

        return field._compute(work, self.evaluations(len(starts)), run)

    def evaluations(self, starts: int) -> int:
        return starts * min(self.expected, 6 * self.max_iter + 1)

    def solve(self, field: Field, starts: Floats, run: _core.Run) -> Solution:
        arrays = self.run(field, starts, run)
        del arrays["concave"]
        return Solution(**arrays)


def _stop(tol: float | None) -> tuple[_core.Measure, float]:
    if tol is None:
        return _core.Measure.DISTANCE, 1e-7
    return _core.Measure.RESIDUAL, _checks.non_negative(tol, "tol")


def plan_scms(
    field: Field, dim: int, log: bool | None, step: Step, tol: float | None, max_iter: int, paths: bool
) -> Walk:
    if not isinstance(step, str):
        steps, expected = _core.Steps.constant(_checks.positive(step, "step")), 30
    elif _checks.choice(step, "step, if not a number,", ("auto", "mean-shift")) == "auto":
        steps, expected = _core.Steps.automatic(), 6
    elif isinstance(field, SampleField):
        steps, expected = _core.Steps.mean_shift(False), 40
    else:
        raise ValueError(f"step='mean-shift' needs a KDE, not {field!r}; use step='auto' or a number")
    limits = *_stop(tol), _checks.integer(max_iter, "max_iter", 0)
    return Walk(
        steps,
        _checks.ridge_dim(dim, field.ndim),
        field._log(log),
        *limits,
        _checks.flag(paths, "paths"),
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
    dim
        The ridge's dimension: 0 for modes, 1 for curves, 2 for surfaces.
    log
        Whether to use log f. None takes the field's own default, which is True for KDEs.
    step
        "auto" needs no tuning and few steps. "mean-shift" is the classical x + Π·MS(x), for KDEs.
        A number α gives x + αξ(x).
    tol
        Stop at ‖ξ‖ < tol. None stops about 1e-7 of `field.scale` from the ridge, in any units.
    paths
        Keep every iterate.
    progress
        None shows a bar on a terminal or in a notebook after a second.
    """
    points = checked_field(field)._points(starts, "starts")
    walk = plan_scms(field, dim, log, step, tol, max_iter, paths)
    with _runtime.running(threads, progress, "scms") as run:
        return walk.solve(field, points, run)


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
    """Integrate x′ = ξ(x) from each start to its limit Φ(x), or only up to `time`.

    Each step's error is kept under `rtol` times `field.scale`. A row that is stopped by `time`, or by
    the cap of 20,000 steps, has status `MAX_ITER`. The other arguments are as for `scms`.
    """
    points = checked_field(field)._points(starts, "starts")
    if not 1e-14 <= _checks.number(rtol, "rtol") <= 0.1:
        raise ValueError(f"rtol must be from 1e-14 to 0.1, not {rtol:g}")
    until = math.inf if time is None or time == math.inf else _checks.non_negative(time, "time")
    steps = _core.Steps.flow(until, float(rtol))
    dim = _checks.ridge_dim(dim, field.ndim)
    walk = Walk(steps, dim, field._log(log), *_stop(tol), _FLOW_STEPS, _checks.flag(paths, "paths"), 300)
    return walk.solve(field, points, _runtime.quiet(threads))


def equilibria(
    field: Field, starts: ArrayLike, dim: int = 1, *, log: bool | None = None, threads: int | None = None
) -> Equilibria:
    """Solve ξ = 0 near each start, whether or not the solution attracts."""
    points = checked_field(field)._points(starts, "starts")
    dim = _checks.ridge_dim(dim, field.ndim)
    walk = Walk(_core.Steps.newton(), dim, field._log(log), _core.Measure.DISTANCE, 1e-11, 200, False, 12)
    arrays = walk.run(field, points, _runtime.quiet(threads))
    found = arrays["status"] <= Status.UNSTABLE
    return Equilibria(arrays["points"], found, found & arrays["concave"], arrays["status"] == Status.STABLE)
