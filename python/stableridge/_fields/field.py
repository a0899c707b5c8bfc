"""What every field has in common."""

from numpy.typing import ArrayLike

from .._base import checks, runtime
from .._base.checks import Floats
from .backend import Backend


class Field:
    """A smooth function with derivatives. Use one of its subclasses; `CallableField` wraps your own."""

    def __init__(self, backend: Backend) -> None:
        if not isinstance(backend, Backend):
            raise TypeError("Field is abstract; wrap your own function in a CallableField")
        self._backend = backend

    @property
    def ndim(self) -> int:
        """The dimension of the space."""
        return self._backend.ndim

    @property
    def scale(self) -> float:
        """The field's natural length, such as a bandwidth."""
        return self._backend.scale

    def __call__(self, x: ArrayLike, *, threads: int | None = None) -> Floats:
        """The value at each row of `x`; NaN where the field is undefined."""
        return self.derivatives(x, 0, threads=threads)[0]

    def derivatives(
        self, x: ArrayLike, order: int = 2, *, log: bool = False, threads: int | None = None
    ) -> tuple[Floats, ...]:
        """`(value, gradient, hessian, third, fourth)[: order + 1]` of f or log f, as full tensors."""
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
