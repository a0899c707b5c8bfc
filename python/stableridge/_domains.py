"""Regions that confine a search."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from . import _checks, _core
from ._checks import Floats


def _corner(value: ArrayLike, name: str) -> Floats:
    point = _checks.finite_array(value, name)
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

    def _bounds(self) -> tuple[Floats, Floats]:
        return self.low, self.high

    def _native(self) -> _core.Domain:
        return _core.Domain.box(self.low.tolist(), self.high.tolist())

    def _depth(self, x: Floats) -> Floats:
        """The distance to the boundary; negative outside."""
        return np.asarray(np.minimum(x - self.low, self.high - x).min(axis=1))

    def _scatter(self, count: int, rng: np.random.Generator) -> Floats:
        return rng.uniform(self.low, self.high, (count, self.low.size))

    def _to_boundary(self, x: Floats) -> Floats:
        """The nearest point of the boundary, for points in the box."""
        gaps = np.hstack([x - self.low, self.high - x])
        face = gaps.argmin(axis=1)
        result = x.copy()
        result[np.arange(len(x)), face % self.low.size] = np.concatenate([self.low, self.high])[face]
        return result


@dataclass(frozen=True, eq=False, init=False)
class Shell:
    """The points whose distance from `center` is from `inner` to `outer`. With `inner=0` it is a ball."""

    center: Floats
    inner: float
    outer: float

    def __init__(self, center: ArrayLike, inner: float, outer: float) -> None:
        object.__setattr__(self, "center", _corner(center, "center"))
        object.__setattr__(self, "inner", _checks.non_negative(inner, "inner"))
        object.__setattr__(self, "outer", _checks.positive(outer, "outer"))
        if self.inner >= self.outer:
            raise ValueError(f"inner must be less than outer, but they are {inner} and {outer}")

    def _bounds(self) -> tuple[Floats, Floats]:
        return self.center - self.outer, self.center + self.outer

    def _native(self) -> _core.Domain:
        return _core.Domain.shell(self.center.tolist(), self.inner, self.outer)

    def _depth(self, x: Floats) -> Floats:
        radius = np.linalg.norm(x - self.center, axis=1)
        return np.asarray(np.minimum(radius - self.inner if self.inner > 0 else np.inf, self.outer - radius))

    def _scatter(self, count: int, rng: np.random.Generator) -> Floats:
        directions = rng.normal(size=(count, self.center.size))
        radii = rng.uniform(self.inner, self.outer, count) / np.linalg.norm(directions, axis=1)
        return np.asarray(self.center + directions * radii[:, None])

    def _to_boundary(self, x: Floats) -> Floats:
        offsets = x - self.center
        offsets[~offsets.any(axis=1), 0] = self.outer
        radius = np.linalg.norm(offsets, axis=1)
        inward = (self.inner > 0) & (radius - self.inner < self.outer - radius)
        return np.asarray(
            self.center + offsets * (np.where(inward, self.inner, self.outer) / radius)[:, None]
        )


def checked_domain(domain: object, ndim: int) -> Box | Shell:
    if not isinstance(domain, Box | Shell):
        raise TypeError(f"domain must be a Box(low, high) or a Shell(center, inner, outer), not {domain!r}")
    size = domain._bounds()[0].size
    if size != ndim:
        raise ValueError(f"domain has {size} dimensions, but the field has {ndim}")
    return domain
