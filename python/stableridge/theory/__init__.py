"""The constants and bounds of Qiao's theory, for a field on a domain in Euclidean space.

The constants are extremes over a grid, so they are estimates: a true supremum is a little larger, and
a true infimum a little smaller. Halve `spacing` to see by how much.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .._base import checks
from .._base.checks import Floats
from .._fields.backend import Backend
from .._fields.domains import Box, Shell, checked_domain
from .._fields.field import Field, backend_of
from .._search.geometry import geometry
from ._regions import bounds, depth_in, to_boundary

__all__ = ["Regularity", "bandwidth_rate", "boundary", "regularity"]

_USUAL_NODES = 40_000
_MOST_NODES = 20_000_000
_CHUNK_VALUES = 2**21


@dataclass(frozen=True, eq=False)
class Regularity:
    """The constants of the ridge-regular class, as `theory.regularity` estimates them.

    R_ε is the set where ‖ξ‖ ≤ ε and Re μₖ₊₁ < 0, for the eigenvalues μ of the Jacobian J of ξ. The methods
    raise a `ValueError` unless the field is `regular`.

    Attributes
    ----------
    eta : float
        η, the least eigengap.
    gamma : float
        γ, the least rate at which J contracts the Hessian's trailing eigenspace.
    kappa : float
        κ, the level of ‖ξ‖ that bounds the ridge's neighbourhood R_κ.
    L : float
        The largest ‖J‖.
    M : float
        Half the largest ‖∇²ξ‖.
    d_boundary : float
        The distance from R_κ to the domain's boundary.
    regular : bool
        Whether the field is ridge-regular on the domain.
    failure : str or None
        If it is not, the property that fails.
    where : ndarray of shape (d,), or None
        A point where it fails.

    Examples
    --------
    >>> import stableridge as sr
    >>> field, shell = sr.datasets.circle_density(), sr.Shell([0, 0], 1.5, 2.5)
    >>> constants = sr.theory.regularity(field, shell, spacing=0.05)
    >>> step = constants.max_step(constants.kappa / 2)
    >>> round(step, 2), round(constants.contraction(step), 1)
    (0.25, 0.8)
    """

    eta: float
    gamma: float
    kappa: float
    L: float
    M: float
    d_boundary: float
    regular: bool
    failure: str | None
    where: Floats | None

    def _require_regular(self) -> None:
        if not self.regular:
            raise ValueError(f"the bounds need a ridge-regular field, but {self.failure}")

    def _epsilon(self, epsilon: float, sample: bool) -> float:
        self._require_regular()
        limit = self.kappa / 2 if checks.flag(sample, "sample") else self.kappa
        if checks.positive(epsilon, "epsilon") > limit:
            raise ValueError(
                f"epsilon must be at most {'kappa/2' if sample else 'kappa'} = {limit:g}, not {epsilon:g}"
            )
        return float(epsilon)

    def max_step(self, epsilon: float, sample: bool = False) -> float:
        """Bound the steps α that converge from all of R_ε and cover the ridge.

        Parameters
        ----------
        epsilon : float
            The level ε: at most `kappa`, or half of it with `sample`.
        sample : bool, default False
            Whether the bound is for a large sample, and not for the population.

        Returns
        -------
        float
            The bound on α.
        """
        epsilon = self._epsilon(epsilon, sample)
        # The bound 1/L (or 1/2L) for covering the ridge follows from the first, since γ ≤ L.
        linear, quadratic = (8, 16) if sample else (1, 4)
        curving = self.gamma / (quadratic * self.M * epsilon) if self.M > 0 else math.inf
        return min(self.gamma / self.L / self.L / linear, curving, self.d_boundary / epsilon)

    def contraction(self, step: float, sample: bool = False) -> float:
        """Give the factor by which ‖ξ‖ at least falls with each step.

        Parameters
        ----------
        step : float
            The step α, under `max_step`.
        sample : bool, default False
            Whether the bound is for a large sample, and not for the population.

        Returns
        -------
        float
            The rate ρ = 1 − αγ/4, or 1 − αγ/8 with `sample`.
        """
        self._require_regular()
        rho = 1 - checks.positive(step, "step") * self.gamma / (8 if checks.flag(sample, "sample") else 4)
        if rho <= 0:
            raise ValueError(f"step {step:g} is far beyond max_step, so no contraction is promised")
        return rho

    def stopping_time(self, epsilon: float, step: float, error: float) -> int:
        """Count the steps that the sample algorithm needs.

        Parameters
        ----------
        epsilon : float
            The level ε of the set R_ε in which it starts.
        step : float
            The step α.
        error : float
            The distance from the ridge to be reached.

        Returns
        -------
        int
            The least m for which the bound (8ε/γ)·ρᵐ is at most `error`.
        """
        rho = self.contraction(step, sample=True)
        first = 8 * checks.positive(epsilon, "epsilon") / self.gamma
        decay = -math.log1p(-step * self.gamma / 8) if rho > 0.5 else -math.log(rho)
        return max(0, math.ceil(math.log(first / checks.positive(error, "error")) / decay))


class _Local(NamedTuple):
    """What the constants are extremes of, at each node."""

    gap: Floats
    residual: Floats
    mu: Floats  # Re μ_{k+1}
    growth: Floats  # the largest uᵀJu over unit vectors of the trailing eigenspace
    slope: Floats  # ‖J‖
    bend: Floats  # ‖∇²ξ‖
    offset: Floats  # Newton's estimate of the distance to ξ = 0


def _euclidean(field: Field) -> Backend:
    backend = backend_of(field)
    if backend.geographic:
        raise ValueError(f"the theory is for Euclidean space, not for a {type(field).__name__}")
    if backend.chart is not None:
        raise ValueError(
            "the theory is for Euclidean space, not for a KDE with a metric; whiten the samples, "
            "and give their KDE"
        )
    return backend


def _bilinear_norm(second: Floats) -> Floats:
    """The largest ‖B[u, u]‖ over unit u, by power iteration from several directions."""
    d = second.shape[-1]
    unit = np.abs(second).max(axis=(1, 2, 3)) + 1e-300
    second = (second + second.swapaxes(2, 3)) / (2 * unit[:, None, None, None])
    best = np.zeros(len(second))
    for start in np.vstack([np.eye(d), np.random.default_rng(0).normal(size=(4, d))]):
        u = np.tile(start / np.linalg.norm(start), (len(second), 1))
        for _ in range(12):
            half = np.einsum("mabc,mc->mab", second, u)
            image = np.einsum("mab,mb->ma", half, u)
            size = np.linalg.norm(image, axis=1)
            best = np.maximum(best, size)
            u = np.einsum("mab,ma->mb", half, image) + (size[:, None] ** 2 / 2 + 1e-100) * u
            u /= np.linalg.norm(u, axis=1, keepdims=True)
    return np.asarray(best * unit)


def _measure(field: Field, x: Floats, dim: int, log: bool, threads: int | None) -> _Local:
    here = geometry(field, x, dim, log=log, threads=threads)
    h = 1e-4 * field.scale
    shifts = h * np.eye(field.ndim)
    jacobians = [
        [geometry(field, x + sign * shift, dim, log=log, threads=threads).jacobian for shift in shifts]
        for sign in (1, -1)
    ]
    second = np.moveaxis(np.subtract(jacobians[0], jacobians[1]), 0, -1) / (2 * h)
    trailing = np.nan_to_num(here.eigenvectors[:, :, dim:])
    jacobian = np.nan_to_num(here.jacobian)
    reduced = trailing.swapaxes(1, 2) @ jacobian
    normal = reduced @ trailing
    newton = np.linalg.pinv(reduced) @ trailing.swapaxes(1, 2) @ np.nan_to_num(here.xi)[:, :, None]
    return _Local(
        gap=np.where(np.isnan(here.stability) & ~np.isnan(here.value), 0, here.eigengap),
        residual=np.linalg.norm(here.xi, axis=1),
        mu=here.jacobian_eigenvalues[:, dim].real,
        growth=np.linalg.eigvalsh(normal + normal.swapaxes(1, 2))[:, -1] / 2,
        slope=np.linalg.norm(jacobian, 2, axis=(1, 2)),
        bend=_bilinear_norm(np.nan_to_num(second)),
        offset=np.linalg.norm(newton[:, :, 0], axis=1),
    )


def _nodes(domain: Box | Shell, spacing: float | None) -> tuple[Floats, int, float]:
    """Grid nodes in the domain, the first so many of which are on its boundary, and their spacing."""
    low, high = bounds(domain)
    if spacing is None:
        spacing = float(np.exp((np.log(high - low).sum() - math.log(_USUAL_NODES)) / low.size))
    counts = np.maximum(np.ceil((high - low) / checks.positive(spacing, "spacing")), 2) + 1
    if np.log(counts).sum() > math.log(_MOST_NODES):
        raise ValueError(
            f"spacing {spacing:g} gives a grid over the limit of {_MOST_NODES:,} nodes in {low.size} "
            "dimensions; use a larger one"
        )
    axes = [np.linspace(a, b, int(count)) for a, b, count in zip(low, high, counts, strict=True)]
    grid = np.stack(np.meshgrid(*axes, indexing="ij"), axis=-1).reshape(-1, low.size)
    depth = depth_in(domain, grid)
    rim = to_boundary(domain, grid[np.abs(depth) <= spacing / 2 if isinstance(domain, Shell) else depth == 0])
    return np.vstack([rim, grid[depth > 0]]), len(rim), float(spacing)


def regularity(
    field: Field,
    domain: Box | Shell,
    dim: int = 1,
    *,
    log: bool | None = None,
    spacing: float | None = None,
    kappa: float | None = None,
    threads: int | None = None,
) -> Regularity:
    """Estimate the theory's constants, and say whether a field is ridge-regular.

    The constants are extremes over a grid, so they are estimates; halve `spacing` to see how good. η, γ, L
    and M are taken over the whole domain.

    Parameters
    ----------
    field : Field
        In Euclidean space: not on the sphere, polar or with a metric.
    domain : Box or Shell
        Where to look. One with units is converted to the field's.
    dim : int, default 1
        The ridge's dimension k, with 0 ≤ k < d: 0 for modes, 1 for curves, 2 for surfaces.
    log : bool, optional
        Whether to use log f. By default True for KDEs, mixtures and `datasets.circle_density`, and False
        for other fields.
    spacing : float, optional
        The grid's step. By default, that of about 40,000 nodes.
    kappa : float, optional
        By default, half the largest κ that the definition allows.
    threads : int, optional
        By default, OpenMP's current setting, within the process's CPU allowance.

    Returns
    -------
    Regularity
        The constants, and the bounds that follow from them.

    Examples
    --------
    >>> import stableridge as sr
    >>> field, shell = sr.datasets.circle_density(), sr.Shell([0, 0], 1.5, 2.5)
    >>> constants = sr.theory.regularity(field, shell, spacing=0.05)
    >>> constants.regular, round(constants.gamma, 1)
    (True, 3.8)
    """
    domain = checked_domain(domain, _euclidean(field).ndim, backend_of(field).units)
    dim = checks.ridge_dim(dim, field.ndim)
    chosen = None if kappa is None else checks.positive(kappa, "kappa")
    x, rim, spacing = _nodes(domain, spacing)
    rows = max(1, _CHUNK_VALUES // field.ndim**3)
    parts = [
        _measure(field, x[i : i + rows], dim, _euclidean(field).log(log), threads)
        for i in range(0, len(x), rows)
    ]
    at = _Local(*map(np.concatenate, zip(*parts, strict=True)))

    eta, gamma = float(at.gap.min()), -float(at.growth.max())
    on_rim = (np.arange(len(x)) < rim) & (at.mu < 0)
    # Between two nodes of the boundary the ridge may cross it unseen.
    escape = np.where(
        on_rim, np.where(at.offset < spacing * math.sqrt(field.ndim) / 2, 0, at.residual), np.inf
    )
    spurious = np.where(at.mu >= -gamma / 2, at.residual, np.inf)
    if chosen is None:
        chosen = min(float(escape.min()), float(spurious.min()), float(np.nan_to_num(at.residual).max())) / 2
    # R_κ reaches past its last node, by up to as far as ‖ξ‖ needs to rise to κ at its steepest.
    inside = (at.mu < 0) & ((at.residual <= chosen) | (at.offset < spacing))
    beyond = np.minimum((chosen - at.residual) / np.maximum(at.slope, 1e-300), spacing)
    margin = float(np.maximum(depth_in(domain, x) - beyond, 0)[inside].min(initial=math.inf))

    faults = [
        (np.isnan(at.gap).any(), "the field is undefined", np.isnan(at.gap).argmax()),
        (eta <= 0, "property 1 fails: there is no eigengap", at.gap.argmin()),
        (
            gamma <= 0,
            "property 2 fails: the Jacobian does not contract the trailing eigenspace",
            at.growth.argmax(),
        ),
        (escape.min() <= chosen, "property 2 fails: R_κ reaches the domain's boundary", escape.argmin()),
        (spurious.min() < chosen, "property 3 fails: ‖ξ‖ is under κ away from the ridge", spurious.argmin()),
    ]
    failure, where = next(
        ((f"{text} at {x[row].round(6).tolist()}", x[row]) for bad, text, row in faults if bad), (None, None)
    )
    return Regularity(
        eta,
        gamma,
        chosen,
        float(at.slope.max()),
        float(at.bend.max()) / 2,
        margin,
        failure is None,
        failure,
        where,
    )


def boundary(
    field: Field,
    ridge_points: ArrayLike,
    epsilon: float,
    dim: int = 1,
    *,
    log: bool | None = None,
    threads: int | None = None,
) -> Floats:
    """Find points of ∂R_ε, where ‖ξ‖ = ε and Re μₖ₊₁ < 0.

    Parameters
    ----------
    field : Field
        In Euclidean space.
    ridge_points : array_like of shape (m, d)
        Points on the ridge.
    epsilon : float
        The level ε.
    dim : int, default 1
        The ridge's dimension k, with 0 ≤ k < d: 0 for modes, 1 for curves, 2 for surfaces.
    log : bool, optional
        Whether to use log f. By default True for KDEs, mixtures and `datasets.circle_density`, and False
        for other fields.
    threads : int, optional
        By default, OpenMP's current setting, within the process's CPU allowance.

    Returns
    -------
    ndarray of shape (p, d)
        They lie on rays from each ridge point, both ways along each trailing eigenvector. A ray on which no
        such point is found is left out.

    Examples
    --------
    >>> import stableridge as sr
    >>> field = sr.GaussianMixture([[0, 0]], [[[4, 0], [0, 1]]])
    >>> points = sr.theory.boundary(field, [[1.0, 0.0]], epsilon=0.1)
    >>> sorted(points.round(3).tolist())
    [[1.0, -0.1], [1.0, 0.1]]
    """
    origins = _euclidean(field).points(ridge_points, "ridge_points")
    epsilon = checks.positive(epsilon, "epsilon")
    ridge = geometry(field, origins, dim, log=log, threads=threads)
    trailing = ridge.eigenvectors[:, :, dim:].swapaxes(1, 2)
    rays = np.concatenate([trailing, -trailing], axis=1)
    with np.errstate(divide="ignore", invalid="ignore"):
        far = (epsilon / np.linalg.norm(rays @ ridge.jacobian.swapaxes(1, 2), axis=2)).ravel()
    usable = np.isfinite(far)
    origins = np.repeat(origins, rays.shape[1], axis=0)[usable]
    rays, far = rays.reshape(-1, field.ndim)[usable], np.minimum(far[usable], field.scale)

    near = np.zeros_like(far)
    bracketed = np.zeros(len(far), dtype=bool)
    for _ in range(70):  # double until ‖ξ‖ passes ε, then bisect
        reach = np.where(bracketed, (near + far) / 2, far)
        points = origins + reach[:, None] * rays
        found = geometry(field, points, dim, log=log, threads=threads)
        residual = np.linalg.norm(found.xi, axis=1)
        below = residual < epsilon
        near = np.where(below, reach, near)
        far = np.where(below, np.where(bracketed, far, 1.5 * far), reach)
        bracketed |= ~below
    return np.asarray(
        points[(np.abs(residual - epsilon) < 1e-5 * epsilon) & (found.jacobian_eigenvalues[:, dim].real < 0)]
    )


def bandwidth_rate(n: float, d: int, delta: float = 0.1) -> float:
    """Give the rate to which the best bandwidth for a ridge is proportional.

    Parameters
    ----------
    n : float
        The number of samples, more than 1.
    d : int
        The dimension of the space.
    delta : float, default 0.1
        The exponent δ, at least 0.

    Returns
    -------
    float
        The rate ((log n)^(1 + δ) / n)^(1/(d + 8)).

    Examples
    --------
    >>> import stableridge as sr
    >>> round(sr.theory.bandwidth_rate(10_000, 2), 3)
    0.508
    """
    if checks.positive(n, "n") <= 1:
        raise ValueError(f"n must be more than 1, not {n}")
    return float(
        (math.log(n) ** (1 + checks.non_negative(delta, "delta")) / n)
        ** (1 / (checks.integer(d, "d", 1) + 8))
    )
