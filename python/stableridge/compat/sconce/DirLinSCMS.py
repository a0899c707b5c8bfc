"""SCMS on a sphere times a flat space, with sconce's arguments.

A row is a unit vector of q + 1 coordinates, then D linear ones. `h` is the bandwidth of the first, in
radians, and `b` that of the rest. Paths have shape (starts, coordinates, iterates).
"""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from ..._base import checks
from ..._base.checks import Flags, Floats
from ..._fields.estimate import Estimate, Summing
from ..._fields.field import Field
from ..._fields.samples import samples_from
from . import _fisher, _shared

__all__ = ["DirLinKDE", "DirLinMS", "DirLinMS_CA", "DirLinSCMS", "DirLinSCMSLog"]

# From points, to where they go next and whether that step is their last.
_Step = Callable[[Floats], tuple[Floats, Flags]]


class _Product:
    """The sum of the kernels exp((u·U − 1)/h² − ‖z − Z‖²/2b²).

    On the sphere u·U − 1 = −‖u − U‖²/2, so this is a Gaussian KDE of the points (u/h, z/b).
    """

    def __init__(self, data: ArrayLike, h: float | None, b: ArrayLike | None, q: int, D: int) -> None:
        self.split, self.flat = checks.integer(q, "q", 1) + 1, checks.integer(D, "D", 1)
        samples = self.points(data, "data")
        self.count, ndim = samples.shape
        if self.count == 0:
            raise ValueError("data has no rows")
        units, rest = np.hsplit(samples, [self.split])
        self.h = _fisher.rule_of_thumb(units) if h is None else checks.positive(h, "h")
        if b is None and not np.ptp(rest, axis=0).any():
            raise ValueError("data's linear columns are constant, so there is no default bandwidth; give b")
        self.b = checks.finite_array(_shared.silverman(rest) if b is None else b, "b")
        if self.b.size == 1:
            self.b = self.b.reshape(())
        self.scales = np.r_[np.full(self.split, self.h), checks.per_axis(self.b, "b", self.flat)]
        excess = self._excess(samples)
        weights = np.exp(excess - excess.max())
        self._log_unit = excess.max() + math.log(weights.sum()) + ndim / 2 * math.log(2 * math.pi)
        self._field = Field(Estimate(samples_from(samples / self.scales, weights), 1.0, Summing()))

    def points(self, value: ArrayLike, name: str) -> Floats:
        points = checks.points(value, name)
        if points.shape[1] != self.split + self.flat:
            raise ValueError(
                f"{name} has shape {points.shape}, but q={self.split - 1} and D={self.flat} need "
                f"q + 1 + D = {self.split + self.flat} columns"
            )
        _fisher.check_lengths(points[:, : self.split], f"the first {self.split} columns of {name}")
        return points

    def _excess(self, x: Floats) -> Floats:
        """What a length not quite 1 adds to the exponent. A small h magnifies it."""
        return np.asarray(((x[:, : self.split] ** 2).sum(axis=1) - 1) / (2 * self.h**2))

    def log_sum(self, x: Floats, order: int) -> list[Floats]:
        """The log of the sum, and its derivatives in the embedding space."""
        jet = list(self._field.derivatives(x / self.scales, order, log=True))
        jet[0] = jet[0] + self._log_unit + self._excess(x)
        if order >= 1:
            jet[1] = jet[1] / self.scales
        if order >= 2:
            jet[2] = jet[2] / np.outer(self.scales, self.scales)
        return jet

    def onto_sphere(self, x: Floats) -> Floats:
        x[:, : self.split] /= np.linalg.norm(x[:, : self.split], axis=1, keepdims=True)
        return x

    def mean(self, x: Floats) -> Floats:
        """The kernel-weighted mean of the samples, put back on the sphere."""
        gradient = self._field.derivatives(x / self.scales, 1, log=True)[1]
        return self.onto_sphere(x + gradient * self.scales)

    def tangents(self, x: Floats) -> Floats:
        """Orthonormal columns for each point: those of the reflection that takes the first axis to ±u."""
        mirror = np.zeros_like(x)
        mirror[:, : self.split] = x[:, : self.split]
        mirror[:, 0] += np.copysign(np.linalg.norm(mirror, axis=1), mirror[:, 0])
        mirror /= np.linalg.norm(mirror, axis=1, keepdims=True)
        return np.asarray(np.eye(x.shape[1])[:, 1:] - 2 * mirror[:, :, None] * mirror[:, None, 1:])


def _paths(starts: Floats, step: _Step, max_iter: int) -> tuple[Floats, Floats]:
    """The paths, and 1 for each that converged.

    sconce takes up to max_iter − 1 steps, and returns at most as many iterates, the start included.
    """
    longest = checks.integer(max_iter, "max_iter", 2) - 1
    iterates, moving = [starts], np.arange(len(starts))
    while moving.size and len(iterates) <= longest:
        checks.result_size(starts.size * (len(iterates) + 1), "the paths")
        points = iterates[-1].copy()
        points[moving], arrived = step(points[moving])
        iterates.append(points)
        moving = moving[~arrived]
    if moving.size:
        _shared.warn_unfinished(max_iter)
    converged = np.ones(len(starts))
    converged[moving] = 0
    return np.moveaxis(np.array(iterates[:longest]), 0, 2), converged


def _climb(starts: Floats, move: Callable[[Floats], Floats], eps: float, max_iter: int) -> Floats:
    eps = checks.non_negative(eps, "eps")

    def step(x: Floats) -> tuple[Floats, Flags]:
        moved = move(x)
        return moved, np.linalg.norm(moved - x, axis=1) < eps

    return _paths(starts, step, max_iter)[0]


def DirLinKDE(
    x: ArrayLike, data: ArrayLike, h: float | None = None, b: ArrayLike | None = None, q: int = 2, D: int = 1
) -> Floats:
    """The von Mises–Fisher times Gaussian KDE at `x`.

    `b` may have an entry for each linear axis. A single one divides the sum once, not D times.
    """
    kde = _Product(data, h, b, q, D)
    log_peak = _fisher.log_peak(kde.h**-2, q + 1) - D / 2 * math.log(2 * math.pi) - np.log(kde.b).sum()
    return np.asarray(np.exp(kde.log_sum(kde.points(x, "x"), 0)[0] + log_peak) / kde.count)


def DirLinMS(
    mesh_0: ArrayLike,
    data: ArrayLike,
    h: float | None = None,
    b: ArrayLike | None = None,
    q: int = 2,
    D: int = 1,
    eps: float = 1e-7,
    max_iter: int = 1000,
) -> Floats:
    """Mean-shift paths to the modes, each until a step is under `eps`."""
    kde = _Product(data, h, b, q, D)
    return _climb(kde.points(mesh_0, "mesh_0"), kde.mean, eps, max_iter)


def DirLinMS_CA(
    mesh_0: ArrayLike,
    data: ArrayLike,
    h: float | None = None,
    b: ArrayLike | None = None,
    q: int = 2,
    D: int = 1,
    eps: float = 1e-7,
    max_iter: int = 1000,
) -> Floats:
    """The same, but a step moves the direction first, and then the linear part from there."""
    kde = _Product(data, h, b, q, D)
    on_sphere = np.arange(len(kde.scales)) < kde.split

    def move(x: Floats) -> Floats:
        turned = np.where(on_sphere, kde.mean(x), x)
        return np.where(on_sphere, turned, kde.mean(turned))

    return _climb(kde.points(mesh_0, "mesh_0"), move, eps, max_iter)


def _scms(
    mesh_0: ArrayLike, kde: _Product, d: int, eps: float, max_iter: int, log: bool
) -> tuple[Floats, Floats]:
    normals = len(kde.scales) - 1 - checks.integer(d, "d", 0, len(kde.scales) - 2)
    eps = checks.non_negative(eps, "eps")
    if kde.b.ndim:
        raise ValueError(f"b must be a single number for SCMS, not {kde.b.tolist()}; rescale the columns")
    rate = min(kde.h * float(kde.b), 1)
    sphere = np.arange(kde.split)

    def step(x: Floats) -> tuple[Floats, Flags]:
        level, gradient, hessian = kde.log_sum(x, 2)
        # The sphere's curvature takes the radial slope from the Hessian along it.
        hessian[:, sphere, sphere] -= (gradient * x)[:, sphere].sum(axis=1, keepdims=True)
        if not log:  # ∇²f / f
            hessian += gradient[:, :, None] * gradient[:, None, :]
        frame = kde.tangents(x)
        across = frame @ np.linalg.eigh(frame.swapaxes(1, 2) @ hessian @ frame)[1][:, :, :normals]
        xi = (across @ (gradient[:, None, :] @ across).swapaxes(1, 2))[:, :, 0]
        residual = np.linalg.norm(xi, axis=1) * (1 if log else np.exp(level))
        return kde.onto_sphere(x + rate * xi), residual < eps

    return _paths(kde.points(mesh_0, "mesh_0"), step, max_iter)


def DirLinSCMSLog(
    mesh_0: ArrayLike,
    data: ArrayLike,
    d: int = 1,
    h: float | None = None,
    b: float | None = None,
    q: int = 2,
    D: int = 1,
    eps: float = 1e-7,
    max_iter: int = 1000,
) -> tuple[Floats, Floats]:
    """SCMS paths on the log-KDE, and 1 for each that converged, or else 0.

    A step is min(h b, 1) times the projected gradient ξ, and the last is that on which ξ is under `eps`.
    """
    return _scms(mesh_0, _Product(data, h, b, q, D), d, eps, max_iter, log=True)


def DirLinSCMS(
    mesh_0: ArrayLike,
    data: ArrayLike,
    d: int = 1,
    h: float | None = None,
    b: float | None = None,
    q: int = 2,
    D: int = 1,
    eps: float = 1e-7,
    max_iter: int = 1000,
) -> tuple[Floats, Floats]:
    """The same with the Hessian of the KDE itself. `eps` bounds ξ of the unnormalised sum of kernels."""
    return _scms(mesh_0, _Product(data, h, b, q, D), d, eps, max_iter, log=False)
