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
    """A row for each point; docs/reference.md defines the fields.

    A row is NaN where the field is undefined. Where there is no eigengap, Π is one of many, and the
    Jacobian and all that follows from it are NaN.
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
        """(m, d, d, d), where [a, b, l] is ∂Π_ab/∂x_l. Computed on first use."""
        backend, points, dim, log, threads = self._call
        checks.result_size(len(points) * backend.ndim**3, "projector_derivative")
        run = runtime.quiet(threads)
        return _core.projector_derivatives(backend.source(run), points, dim, log, run)

    def __repr__(self) -> str:
        return f"Geometry({counted(len(self.value), 'point')}, ndim={self.xi.shape[1]}, dim={self._call[2]})"
