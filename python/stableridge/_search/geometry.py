"""The projected gradient and its Jacobian at given points."""

from numpy.typing import ArrayLike

from .. import _core
from .._base import checks, runtime
from .._fields.field import Field, backend_of
from .._results.geometry import Geometry


def geometry(
    field: Field, x: ArrayLike, dim: int = 1, *, log: bool | None = None, threads: int | None = None
) -> Geometry:
    """The Hessian's eigenspaces, Π, ξ = Π∇f, the Jacobian of ξ and its stability at each row of `x`.

    `dim` is the ridge's dimension. `log` chooses log f over f; None takes the field's own default.
    """
    backend = backend_of(field)
    points = backend.points(x, "x").copy()
    dim = checks.ridge_dim(dim, field.ndim)
    use_log = backend.log(log)
    checks.result_size(4 * len(points) * field.ndim**2, "the geometry")
    run = runtime.quiet(threads)
    arrays = _core.survey(backend.source(run), points, dim, use_log, run)
    return Geometry(**arrays, _call=(backend, points, dim, use_log, threads))
