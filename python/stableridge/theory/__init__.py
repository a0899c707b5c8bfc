"""The constants and bounds of Qiao's theory, for a field on a domain in Euclidean space.

The constants are extremes over a grid, so they are estimates: a true supremum is a little larger, and
a true infimum a little smaller. Halve `spacing` to see by how much.
"""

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
    """The constants of the ridge-regular class.

    If not `regular`, `failure` says why and `where` is a point.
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
        """Smaller steps converge from all of R_ε and cover the ridge; with `sample`, on a large sample."""
        epsilon = self._epsilon(epsilon, sample)
        # The bound 1/L (or 1/2L) for covering the ridge follows from the first, since γ ≤ L.
        linear, quadratic = (8, 16) if sample else (1, 4)
        curving = self.gamma / (quadratic * self.M * epsilon) if self.M > 0 else math.inf
        return min(self.gamma / self.L / self.L / linear, curving, self.d_boundary / epsilon)

    def contraction(self, step: float, sample: bool = False) -> float:
        """ρ, the factor by which ‖ξ‖ at least falls with each step under `max_step`."""
        self._require_regular()
        rho = 1 - checks.positive(step, "step") * self.gamma / (8 if checks.flag(sample, "sample") else 4)
        if rho <= 0:
            raise ValueError(f"step {step:g} is far beyond max_step, so no contraction is promised")
        return rho

    def stopping_time(self, epsilon: float, step: float, error: float) -> int:
        """The number of steps after which the sample algorithm's bound (8ε/γ)·ρᵐ is at most `error`."""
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
    """Estimate η, γ, κ, L, M and d_∂ on a grid, and say whether the field is ridge-regular on the domain.

    η, γ, L and M are taken over the whole domain. `kappa=None` takes half the largest κ that the
    definition allows. `spacing=None` takes a grid of about 40,000 nodes.
    """
    domain = checked_domain(domain, _euclidean(field).ndim)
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
    """Points of ∂R_ε, where ‖ξ‖ = ε and Re μ_{k+1} < 0.

    They lie on rays from each ridge point, both ways along each trailing eigenvector. A ray on which
    no such point is found is left out.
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
    """((log n)^(1 + δ) / n)^(1/(d + 8)), to which the best bandwidth for a ridge is proportional."""
    if checks.positive(n, "n") <= 1:
        raise ValueError(f"n must be more than 1, not {n}")
    return float(
        (math.log(n) ** (1 + checks.non_negative(delta, "delta")) / n)
        ** (1 / (checks.integer(d, "d", 1) + 8))
    )
