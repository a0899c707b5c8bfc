"""The projected gradient and its Jacobian at given points."""

import dataclasses
import functools
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _checks, _core, _runtime
from ._checks import Flags, Floats, counted
from ._field import Field, checked_field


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
    _call: tuple[Field, Floats, int, bool, int | None] = dataclasses.field(kw_only=True)

    @functools.cached_property
    def projector_derivative(self) -> Floats:
        """(m, d, d, d), where [a, b, l] is ∂Π_ab/∂x_l. Computed on first use."""
        field, points, dim, log, threads = self._call
        _checks.result_size(len(points) * field.ndim**3, "projector_derivative")
        run = _runtime.quiet(threads)
        return field._compute(
            lambda core: _core.projector_derivatives(core, points, dim, log, run), len(points), run
        )

    def __repr__(self) -> str:
        return f"Geometry({counted(len(self.value), 'point')}, ndim={self.xi.shape[1]}, dim={self._call[2]})"


def geometry(
    field: Field, x: ArrayLike, dim: int = 1, *, log: bool | None = None, threads: int | None = None
) -> Geometry:
    """The Hessian's eigenspaces, Π, ξ = Π∇f, the Jacobian of ξ and its stability at each row of `x`.

    `dim` is the ridge's dimension. `log` chooses log f over f; None takes the field's own default.
    """
    points = checked_field(field)._points(x, "x").copy()
    dim = _checks.ridge_dim(dim, field.ndim)
    use_log = field._log(log)
    _checks.result_size(4 * len(points) * field.ndim**2, "the geometry")
    run = _runtime.quiet(threads)
    arrays = field._compute(lambda core: _core.survey(core, points, dim, use_log, run), len(points), run)
    return Geometry(**arrays, _call=(field, points, dim, use_log, threads))
