"""What every field has in common."""

from __future__ import annotations

from numpy.typing import ArrayLike

from .._base import checks, runtime
from .._base.checks import Floats
from .backend import Backend


class Field:
    """A smooth function with derivatives.

    This is a class to test for, and not to build or derive from. Calling a field gives its values.

    See Also
    --------
    KDE, SphericalKDE, PolarKDE : Fields of samples.
    Image : A field of pixels.
    GaussianMixture, Polynomial : Fields that are known exactly.
    CallableField : A field from your own function.

    Examples
    --------
    >>> import stableridge as sr
    >>> field = sr.Polynomial({(2, 0): 0.5, (0, 1): 1.0})
    >>> isinstance(field, sr.Field), field.ndim
    (True, 2)
    >>> value, gradient = field.derivatives([[2.0, 1.0]], order=1)
    >>> value, gradient
    (array([3.]), array([[2., 1.]]))
    """

    def __init__(self, backend: Backend) -> None:
        if not isinstance(backend, Backend):
            raise TypeError("Field is abstract; wrap your own function in a CallableField")
        self._backend = backend

    @property
    def ndim(self) -> int:
        """The dimension d of the space."""
        return self._backend.ndim

    @property
    def scale(self) -> float:
        """The natural length: the bandwidth if there is one, or a mixture's least deviation."""
        return self._backend.scale

    def __call__(self, x: ArrayLike, *, threads: int | None = None) -> Floats:
        """Evaluate the field.

        Parameters
        ----------
        x : array_like of shape (m, d)
            A point in each row.
        threads : int, optional
            By default, OpenMP's current setting, within the process's CPU allowance.

        Returns
        -------
        ndarray of shape (m,)
            The values, NaN where the field is undefined.
        """
        return self.derivatives(x, 0, threads=threads)[0]

    def derivatives(
        self, x: ArrayLike, order: int = 2, *, log: bool = False, threads: int | None = None
    ) -> tuple[Floats, ...]:
        """Evaluate the field and its derivatives.

        Parameters
        ----------
        x : array_like of shape (m, d)
            A point in each row.
        order : int, default 2
            The highest order: up to 4, and on the sphere 3.
        log : bool, default False
            Whether to give those of log f.
        threads : int, optional
            By default, OpenMP's current setting, within the process's CPU allowance.

        Returns
        -------
        tuple of ndarray
            `(value, gradient, hessian, third, fourth)[: order + 1]`, as full tensors of shapes (m,), (m,
            d), (m, d, d) and so on.
        """
        points = self._backend.points(x, "x")
        order = checks.integer(order, "order", 0, self._backend.highest_order)
        log = checks.flag(log, "log")
        checks.result_size(len(points) * self.ndim**order, f"derivatives of order {order}")
        run = runtime.quiet(threads)
        return tuple(self._backend.source(run).derivatives(points, order, log, run))

    def __sizeof__(self) -> int:
        return object.__sizeof__(self) + self._backend.nbytes

    def __repr__(self) -> str:
        return f"{type(self).__name__}(ndim={self.ndim}, scale={self.scale:.6g})"


def backend_of(field: object) -> Backend:
    if not isinstance(field, Field):
        raise TypeError(f"field must be a field such as KDE(data), not {type(field).__name__}")
    return field._backend
