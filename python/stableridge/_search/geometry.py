"""The projected gradient and its Jacobian at given points."""

from __future__ import annotations

from numpy.typing import ArrayLike

from .. import _core
from .._base import checks, runtime
from .._fields.field import Field, backend_of
from .._results.geometry import Geometry


def geometry(
    field: Field, x: ArrayLike, dim: int = 1, *, log: bool | None = None, threads: int | None = None
) -> Geometry:
    """Compute the Hessian's eigenspaces, ξ = Π∇f, its Jacobian and its stability.

    Parameters
    ----------
    field : Field
        The function f, such as a `KDE`.
    x : array_like of shape (m, d)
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
    Geometry
        A row for each point.

    Examples
    --------
    >>> import stableridge as sr
    >>> field = sr.GaussianMixture([[0, 0]], [[[4, 0], [0, 1]]])
    >>> at = sr.geometry(field, [[1.0, 0.5]])
    >>> at.eigenvalues.round(3)
    array([[-0.25, -1.  ]])
    >>> at.xi[:, 1].round(3)
    array([-0.5])
    """
    backend = backend_of(field)
    points = backend.points(x, "x").copy()
    dim = checks.ridge_dim(dim, field.ndim)
    use_log = backend.log(log)
    checks.result_size(4 * len(points) * field.ndim**2, "the geometry")
    run = runtime.quiet(threads)
    arrays = _core.survey(backend.source(run), points, dim, use_log, run)
    return Geometry(**arrays, _call=(backend, points, dim, use_log, threads))
