"""Regions that confine a search."""

from dataclasses import dataclass

from numpy.typing import ArrayLike

from .. import _core
from .._base import checks
from .._base.checks import Floats


def _corner(value: ArrayLike, name: str) -> Floats:
    point = checks.finite_array(value, name)
    if point.ndim != 1 or point.size == 0:
        raise ValueError(
            f"{name} must be one point, with a number for each axis, but has shape {point.shape}"
        )
    point.flags.writeable = False
    return point


@dataclass(frozen=True, eq=False, init=False)
class Box:
    """The points between two corners, `low` and `high`."""

    low: Floats
    high: Floats

    def __init__(self, low: ArrayLike, high: ArrayLike) -> None:
        object.__setattr__(self, "low", _corner(low, "low"))
        object.__setattr__(self, "high", _corner(high, "high"))
        if self.low.shape != self.high.shape or not (self.low < self.high).all():
            raise ValueError(f"low must be under high on every axis, but they are {self.low} and {self.high}")


@dataclass(frozen=True, eq=False, init=False)
class Shell:
    """The points whose distance from `center` is from `inner` to `outer`. With `inner=0` it is a ball."""

    center: Floats
    inner: float
    outer: float

    def __init__(self, center: ArrayLike, inner: float, outer: float) -> None:
        object.__setattr__(self, "center", _corner(center, "center"))
        object.__setattr__(self, "inner", checks.non_negative(inner, "inner"))
        object.__setattr__(self, "outer", checks.positive(outer, "outer"))
        if self.inner >= self.outer:
            raise ValueError(f"inner must be less than outer, but they are {inner} and {outer}")


def checked_domain(domain: object, ndim: int) -> Box | Shell:
    if not isinstance(domain, Box | Shell):
        raise TypeError(f"domain must be a Box(low, high) or a Shell(center, inner, outer), not {domain!r}")
    size = (domain.low if isinstance(domain, Box) else domain.center).size
    if size != ndim:
        raise ValueError(f"domain has {size} dimensions, but the field has {ndim}")
    return domain


def native_domain(domain: object, ndim: int) -> _core.Domain | None:
    if domain is None:
        return None
    domain = checked_domain(domain, ndim)
    if isinstance(domain, Box):
        return _core.Domain.box(domain.low.tolist(), domain.high.tolist())
    return _core.Domain.shell(domain.center.tolist(), domain.inner, domain.outer)
