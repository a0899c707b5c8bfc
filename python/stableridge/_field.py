"""What every field has in common."""

import math
import threading
from collections.abc import Callable
from typing import Any, Self, TypeVar

from numpy.typing import ArrayLike

from . import _checks, _core, _runtime
from ._checks import Floats

T = TypeVar("T")


class Cache:
    """Things built on first use, once however many threads ask. A pickle leaves them out."""

    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._items: dict[str, Any] = {}

    def get(self, key: str, build: Callable[[], T]) -> T:
        if key not in self._items:
            with self._lock:
                if key not in self._items:
                    self._items[key] = build()
        item: T = self._items[key]
        return item

    def peek(self, key: str) -> Any:
        return self._items.get(key)

    def __reduce__(self) -> tuple[type["Cache"], tuple[()]]:
        return Cache, ()


class Field:
    """A smooth function with derivatives. Use one of its subclasses; `CallableField` wraps your own."""

    _log_by_default = False
    _highest_order = 4

    def __init__(self, ndim: int, scale: float, columns: tuple[str, ...] | None = None) -> None:
        self._ndim = ndim
        self._scale = scale
        self._columns = columns or (
            ("x", "y", "z")[:ndim] if ndim <= 3 else tuple(f"x{a}" for a in range(ndim))
        )
        self._periods = [math.inf] * ndim
        self._cache = Cache()

    @property
    def ndim(self) -> int:
        """The dimension of the space."""
        return self._ndim

    @property
    def scale(self) -> float:
        """The field's natural length, such as a bandwidth."""
        return self._scale

    def __call__(self, x: ArrayLike, *, threads: int | None = None) -> Floats:
        """The value at each row of `x`; NaN where the field is undefined."""
        return self.derivatives(x, 0, threads=threads)[0]

    def derivatives(
        self, x: ArrayLike, order: int = 2, *, log: bool = False, threads: int | None = None
    ) -> tuple[Floats, ...]:
        """`(value, gradient, hessian, third, fourth)[: order + 1]` of f or log f, as full tensors."""
        points = self._points(x, "x")
        order = _checks.integer(order, "order", 0, self._highest_order)
        log = _checks.flag(log, "log")
        _checks.result_size(len(points) * self.ndim**order, f"derivatives of order {order}")
        run = _runtime.quiet(threads)
        cost = 0 if order == 4 else len(points)
        return tuple(self._compute(lambda core: core.derivatives(points, order, log, run), cost, run))

    def _points(self, x: ArrayLike, name: str) -> Floats:
        columns = tuple(getattr(x, "columns", ()))
        if columns != self._columns and sorted(map(str, columns)) == sorted(self._columns):
            _checks.warn(
                f"{name} has the field's columns in another order, {columns} for {self._columns}; "
                "they are taken by position"
            )
        return _checks.points(x, name, self.ndim)

    def _log(self, log: bool | None) -> bool:
        return self._log_by_default if log is None else _checks.flag(log, "log")

    def _space(self) -> _core.Space:
        return _core.Space(self._periods)

    def _compute(self, work: Callable[[_core.Field], T], evaluations: int, run: _core.Run) -> T:
        """Run `work` on the compiled field that suits a job of about so many evaluations."""
        return work(self._cache.get("core", lambda: self._build(run)))

    def _portable(self, evaluations: int, run: _core.Run) -> Self:
        """A field for other processes that gives, for any part of a job, what this gives for the whole."""
        return self

    def _build(self, run: _core.Run) -> _core.Field:
        raise TypeError("Field is abstract; wrap your own function in a CallableField")

    def __repr__(self) -> str:
        return f"{type(self).__name__}(ndim={self.ndim}, scale={self.scale:.6g})"


def checked_field(field: object) -> Field:
    if not isinstance(field, Field):
        raise TypeError(f"field must be a field such as KDE(data), not {type(field).__name__}")
    return field
