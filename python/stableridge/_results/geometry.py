"""The result of `geometry`."""

import dataclasses
import functools
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .. import _core
from .._base import checks, runtime
from .._base.checks import Flags, Floats, counted
from .._fields.backend import Backend


@dataclass(frozen=True, eq=False, repr=False)
class Geometry:
    """The result of `geometry`: a row for each point.

    A row is NaN where the field is undefined. Where there is no eigengap, Π is one of many, and the
    Jacobian and all that follows from it are NaN. Below, k is the ridge's dimension.

    Attributes
    ----------
    value : ndarray of shape (m,)
        That of f, or of log f.
    gradient : ndarray of shape (m, d)
        Its gradient.
    hessian : ndarray of shape (m, d, d)
        Its Hessian.
    eigenvalues : ndarray of shape (m, d)
        The Hessian's, descending.
    eigenvectors : ndarray of shape (m, d, d)
        As columns, in that order.
    eigengap : ndarray of shape (m,)
        λₖ − λₖ₊₁, or `inf` for dim 0.
    projector : ndarray of shape (m, d, d)
        Π = VVᵀ, for the d − k trailing eigenvectors V.
    xi : ndarray of shape (m, d)
        ξ = Π∇f.
    jacobian : ndarray of shape (m, d, d)
        J[a, l] = ∂ξ_a/∂x_l.
    jacobian_eigenvalues : ndarray of complex, of shape (m, d)
        By descending real part.
    stability : ndarray of shape (m,)
        The largest real part among the eigenvalues of VᵀJV.
    concave : ndarray of bool, of shape (m,)
        Whether λₖ₊₁ < 0. Where ξ = 0, this is the static ridge.
    attracting : ndarray of bool, of shape (m,)
        Whether `stability` < 0. Where ξ = 0, this is the stable ridge.

    Examples
    --------
    >>> import stableridge as sr
    >>> at = sr.geometry(sr.datasets.pitchfork(), [[0.0, 0.5], [0.0, 1.0]])
    >>> at.concave.tolist(), at.attracting.tolist()
    ([True, True], [False, True])
    """

    value: Floats
    gradient: Floats
    hessian: Floats
    eigenvalues: Floats
    eigenvectors: Floats
    eigengap: Floats
    projector: Floats
    xi: Floats
    jacobian: Floats
    jacobian_eigenvalues: NDArray[np.complex128]
    stability: Floats
    concave: Flags
    attracting: Flags
    _call: tuple[Backend, Floats, int, bool, int | None] = dataclasses.field(kw_only=True)

    @functools.cached_property
    def projector_derivative(self) -> Floats:
        """The array (m, d, d, d) whose rows hold ∂Π_ab/∂x_l at [a, b, l], computed on first use."""
        backend, points, dim, log, threads = self._call
        checks.result_size(len(points) * backend.ndim**3, "projector_derivative")
        run = runtime.quiet(threads)
        return _core.projector_derivatives(backend.source(run), points, dim, log, run)

    def __repr__(self) -> str:
        return f"Geometry({counted(len(self.value), 'point')}, ndim={self.xi.shape[1]}, dim={self._call[2]})"
