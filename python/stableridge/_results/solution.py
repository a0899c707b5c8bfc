"""The results of the solvers."""

import enum
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .._base.checks import Flags, Floats, Integers, counted


class Status(enum.IntEnum):
    """How a row of a `Solution` ended.

    Examples
    --------
    >>> import stableridge as sr
    >>> solution = sr.scms(sr.datasets.circle_density(), [[1.5, 0.0]])
    >>> sr.Status(solution.status[0])
    <Status.STABLE: 0>
    """

    STABLE = 0
    """On the stable ridge."""
    UNSTABLE = 1
    """ξ = 0 there, but the point repels, or is neutral as on a ring of equal maxima."""
    MAX_ITER = 2
    """Stopped by `max_iter` or `time`."""
    DEGENERATE = 3
    """At rest where there is no eigengap, as on an isolated sample."""
    OUTSIDE = 4
    """The field is undefined there, or the iteration ran away."""


@dataclass(frozen=True, eq=False, repr=False)
class Solution:
    """The result of `scms` and `flow`: a row for each start, in the starts' order.

    Attributes
    ----------
    points : ndarray of shape (m, d)
        Where it ended.
    residual : ndarray of shape (m,)
        ‖ξ‖ there.
    stability : ndarray of shape (m,)
        The rate there, as on `Geometry`.
    status : ndarray of int8, of shape (m,)
        A value of `Status`.
    iterations : ndarray of int, of shape (m,)
        The steps taken.
    evaluations : ndarray of int, of shape (m,)
        The evaluations of the field.
    arc_length : ndarray of shape (m,)
        The distance travelled.
    paths : list of ndarray, or None
        With `paths=True`, each start's iterates, of shape (steps + 1, d).

    Examples
    --------
    >>> import stableridge as sr
    >>> field = sr.GaussianMixture([[0, 0]], [[[4, 0], [0, 1]]])
    >>> solution = sr.scms(field, [[1.0, 0.5], [0.0, 2.0]])
    >>> solution.converged.tolist(), solution.arc_length.round(2).tolist()
    ([True, True], [0.5, 2.0])
    """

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
        """Whether each row ended on the stable ridge, with the status `STABLE`."""
        return np.asarray(self.status == Status.STABLE)

    def __repr__(self) -> str:
        counts = np.bincount(self.status, minlength=len(Status))
        tally = "".join(f", {counts[status]:,} {status.name}" for status in Status if counts[status])
        return f"Solution({counted(len(self.points), 'start')}{tally})"


@dataclass(frozen=True, eq=False, repr=False)
class Equilibria:
    """The result of `equilibria`: a row for each start.

    Attributes
    ----------
    points : ndarray of shape (m, d)
        Where it ended.
    found : ndarray of bool, of shape (m,)
        Whether ξ = 0 there.
    static : ndarray of bool, of shape (m,)
        Whether it is on the static ridge: found, and `concave` as on `Geometry`.
    stable : ndarray of bool, of shape (m,)
        Whether it is on the stable ridge: found, and `attracting`.

    Examples
    --------
    >>> import stableridge as sr
    >>> sr.equilibria(sr.datasets.pitchfork(), [[0.01, 0.5], [0.01, 1.0]])
    Equilibria(2 starts, 2 found, 2 static, 1 stable)
    """

    points: Floats
    found: Flags
    static: Flags
    stable: Flags

    def __repr__(self) -> str:
        found, static, stable = self.found.sum(), self.static.sum(), self.stable.sum()
        starts = counted(len(self.points), "start")
        return f"Equilibria({starts}, {found:,} found, {static:,} static, {stable:,} stable)"
