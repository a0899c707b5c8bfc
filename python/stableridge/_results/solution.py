"""The results of the solvers."""

import enum
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .._base.checks import Flags, Floats, Integers, counted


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
