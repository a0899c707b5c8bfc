"""Regions that confine a search."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from numpy.typing import ArrayLike

from .. import _core
from .._base import checks
from .._base.checks import Floats
from .._base.units import Unit, Units, attached, column_units, converted, each, unit_of


def _corner(value: ArrayLike, unit: Unit, name: str) -> Floats:
    point = checks.finite_array(converted(value, unit, name), name)
    if point.ndim != 1 or point.size == 0:
        raise ValueError(
            f"{name} must be one point, with a number for each axis, but has shape {point.shape}"
        )
    point.flags.writeable = False
    return point


@dataclass(frozen=True, eq=False, init=False)
class Box:
    """The points between two corners.

    It may straddle a periodic face or the date line.

    Parameters
    ----------
    low, high : array_like of shape (d,)
        The corners, in the field's coordinates, with `low` under `high` on every axis. They are kept as
        read-only arrays of the same names.

    Examples
    --------
    >>> import stableridge as sr
    >>> field = sr.GaussianMixture([[0, 0]], [[[4, 0], [0, 1]]])
    >>> (axis,) = sr.find_ridge(field, domain=sr.Box([-3, -1], [3, 1])).curves
    >>> axis.ends
    ('boundary', 'boundary')
    """

    low: Floats
    high: Floats
    _units: Units = field(repr=False)

    def __init__(self, low: ArrayLike, high: ArrayLike) -> None:
        axes, others = column_units(low), column_units(high)
        if isinstance(axes, tuple):
            pairs = zip(axes, each(others, len(axes)), strict=False)
            axes = tuple(other if unit is None else unit for unit, other in pairs)
        elif axes is None:
            axes = others
        object.__setattr__(self, "_units", Units(axes))
        object.__setattr__(self, "low", _corner(low, axes, "low"))
        object.__setattr__(self, "high", _corner(high, axes, "high"))
        if self.low.shape != self.high.shape or not (self.low < self.high).all():
            raise ValueError(f"low must be under high on every axis, but they are {self.low} and {self.high}")


@dataclass(frozen=True, eq=False, init=False)
class Shell:
    """The points within a range of distances from a centre.

    The arguments are kept as attributes of the same names.

    Parameters
    ----------
    center : array_like of shape (d,)
        In the field's coordinates.
    inner, outer : float
        The radii, in the field's own distance: degrees of arc on the sphere, and whitened under a metric.
        With `inner=0` it is a ball.

    Examples
    --------
    >>> import stableridge as sr
    >>> shell = sr.Shell([0, 0], 1, 3)
    >>> (ring,) = sr.find_ridge(sr.datasets.circle_density(), domain=shell).curves
    >>> ring.closed
    True
    """

    center: Floats
    inner: float
    outer: float
    _units: Units = field(repr=False)

    def __init__(self, center: ArrayLike, inner: float, outer: float) -> None:
        units = Units(column_units(center), unit_of(outer, inner))
        object.__setattr__(self, "_units", units)
        object.__setattr__(self, "center", _corner(center, units.axes, "center"))
        object.__setattr__(
            self, "inner", checks.non_negative(converted(inner, units.length, "inner"), "inner")
        )
        object.__setattr__(self, "outer", checks.positive(converted(outer, units.length, "outer"), "outer"))
        if self.inner >= self.outer:
            raise ValueError(f"inner must be less than outer, but they are {inner} and {outer}")


def _in_units(domain: Box | Shell, units: Units) -> Box | Shell:
    own = domain._units

    def point(numbers: Floats) -> Any:
        return converted(attached(numbers, own.axes), units.axes, "domain")

    def length(number: float) -> Any:
        return converted(attached(number, own.length), units.length, "the radius of domain")

    if isinstance(domain, Box):
        return Box(point(domain.low), point(domain.high))
    return Shell(point(domain.center), length(domain.inner), length(domain.outer))


def checked_domain(domain: object, ndim: int, units: Units | None = None) -> Box | Shell:
    """In the field's `units`."""
    if not isinstance(domain, Box | Shell):
        raise TypeError(f"domain must be a Box(low, high) or a Shell(center, inner, outer), not {domain!r}")
    size = (domain.low if isinstance(domain, Box) else domain.center).size
    if size != ndim:
        raise ValueError(f"domain has {size} dimensions, but the field has {ndim}")
    return _in_units(domain, units or Units())


def native_domain(domain: object, ndim: int, units: Units | None = None) -> _core.Domain | None:
    if domain is None:
        return None
    domain = checked_domain(domain, ndim, units)
    if isinstance(domain, Box):
        return _core.Domain.box(domain.low.tolist(), domain.high.tolist())
    return _core.Domain.shell(domain.center.tolist(), domain.inner, domain.outer)
