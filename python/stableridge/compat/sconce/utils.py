"""Coordinates and random samples with sconce's arguments.

The samplers draw from NumPy's global generator in sconce's order, so `np.random.seed` gives its samples.
"""
# ruff: noqa: NPY002

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from ..._base import checks
from ..._base.checks import Floats
from . import _fisher

__all__ = [
    "CirSphSampling",
    "GaussMixture",
    "SmoothBootstrap_vMF",
    "cart2sph",
    "sph2cart",
    "vMFDensity",
    "vMFGaussMixture",
    "vMFMixtureSamp",
    "vMFRejectSamp",
    "vMFSamp",
]

_POLE = (0, 0, 1)
_UNIT_COVARIANCE = (((1,), (0,)), ((0,), (1,)))


def cart2sph(x: ArrayLike, y: ArrayLike, z: ArrayLike) -> tuple[Floats, Floats, Floats]:
    """Longitude and latitude in degrees, and the radius."""
    x, y, z = checks.real_array(x, "x"), checks.real_array(y, "y"), checks.real_array(z, "z")
    from_axis = np.hypot(x, y)
    return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, from_axis)), np.hypot(from_axis, z)


def sph2cart(theta: ArrayLike, phi: ArrayLike, r: ArrayLike = 1) -> tuple[Floats, Floats, Floats]:
    """x, y and z of longitude `theta` and latitude `phi`, in degrees."""
    lon, lat = np.radians(checks.real_array(theta, "theta")), np.radians(checks.real_array(phi, "phi"))
    radius = checks.real_array(r, "r")
    return radius * np.cos(lat) * np.cos(lon), radius * np.cos(lat) * np.sin(lon), radius * np.sin(lat)


def _shaped(value: ArrayLike, name: str, shape: tuple[int, ...]) -> Floats:
    array = checks.finite_array(value, name)
    if array.shape != shape:
        raise ValueError(f"{name} must have shape {shape}, but has shape {array.shape}")
    return array


def _unit(vectors: Floats) -> Floats:
    return np.asarray(vectors / np.linalg.norm(vectors, axis=-1, keepdims=True))


def _direction(value: ArrayLike, name: str) -> Floats:
    vector = checks.finite_array(value, name)
    if vector.ndim != 1 or len(vector) < 2 or not vector.any():
        raise ValueError(f"{name} must be a direction of 2 or more coordinates, not {vector.tolist()}")
    return _unit(vector)


def _turned(points: Floats, pole: Floats) -> Floats:
    """A half turn that takes the last axis to `pole`."""
    axes = np.eye(len(pole))
    halfway = pole + axes[-1]
    axis = _unit(halfway) if halfway.any() else axes[0]
    return np.asarray(2 * np.outer(points @ axis, axis) - points)


def CirSphSampling(
    N: int,
    lat_c: float = 60,
    lon_range: ArrayLike = (-180, 180),
    sigma: float = 0.01,
    pv_ax: ArrayLike = _POLE,
) -> Floats:
    """`N` unit vectors near the circle of latitude `lat_c` about `pv_ax`, with Gaussian noise `sigma`."""
    count, sigma = checks.integer(N, "N", 0), checks.non_negative(sigma, "sigma")
    west, east = _shaped(lon_range, "lon_range", (2,))
    pole = _direction(_shaped(pv_ax, "pv_ax", (3,)), "pv_ax")
    lat = np.full(count, _shaped(lat_c, "lat_c", ()))
    circle = np.column_stack(sph2cart(west + (east - west) * np.random.rand(count), lat))
    return _turned(_unit(circle + sigma * np.random.randn(count, 3)), pole)


def _height(kappa: float, q: int) -> float:
    """The cosine of a von Mises–Fisher sample's angle from its mean, by Wood's rejection method."""
    b = q / (2 * kappa + math.hypot(2 * kappa, q))
    mode = (1 - b) / (1 + b)
    while True:
        z = np.random.beta(q / 2, q / 2)
        w = (1 - (1 + b) * z) / (1 - (1 - b) * z)
        if np.random.rand() <= math.exp(kappa * (w - mode)) * ((1 - mode * w) / (1 - mode**2)) ** q:
            return float(w)


def vMFSamp(n: int, mu: ArrayLike = _POLE, kappa: float = 1) -> Floats:
    """`n` von Mises–Fisher samples about the direction `mu`, of any dimension."""
    count, pole = checks.integer(n, "n", 0), _direction(mu, "mu")
    kappa = checks.non_negative(kappa, "kappa")
    if kappa > 1e15:  # the cosines round to 1, and Wood's envelope to 0/0
        raise ValueError(f"kappa must be at most 1e15, not {kappa:g}")
    q = len(pole) - 1
    if q == 2:  # the height's distribution function has an inverse in closed form
        u, angle = np.random.rand(count), 2 * math.pi * np.random.rand(count)
        heights = 1 + np.log1p((1 - u) * math.expm1(-2 * kappa)) / kappa if kappa else 2 * u - 1
        around = np.column_stack([np.cos(angle), np.sin(angle)])
    else:
        heights, around = np.empty(count), np.empty((count, q))
        for row in range(count):
            heights[row], around[row] = _height(kappa, q), _unit(np.random.randn(q))
    radii = np.sqrt(np.maximum(1 - heights**2, 0))
    return _turned(np.column_stack([radii[:, None] * around, heights]), pole)


def vMFRejectSamp(n: int, mu: ArrayLike = _POLE, kappa: float = 1) -> Floats:
    """The same distribution, by thinning uniform samples. It is slow for large `kappa`."""
    count, pole = checks.integer(n, "n", 0), _direction(mu, "mu")
    kappa = checks.non_negative(kappa, "kappa")

    def survivors(tries: int) -> list[Floats]:
        uniform = _unit(np.random.randn(tries, len(pole)))
        return list(uniform[np.random.rand(tries) < np.exp(kappa * (uniform @ pole - 1))])

    kept = survivors(count)
    while len(kept) < count:
        kept += survivors(1)
    return np.reshape(kept, (count, len(pole)))


def _mixture(
    count: int, prob: ArrayLike, parts: int, ndim: int, draw: Callable[[int, int], Floats]
) -> Floats:
    """`draw(part, rows)` samples one component."""
    shares = _shaped(prob, "prob", (parts,))
    checks.weight_values(shares, "prob")
    if abs(shares.sum() - 1) > 1e-8:
        raise ValueError(f"prob must sum to 1, not {shares.sum():.10g}")
    labels = np.random.choice(parts, count, p=shares)
    samples = np.empty((count, ndim))
    for part in range(parts):
        rows = np.flatnonzero(labels == part)
        samples[rows] = draw(part, len(rows))
    return samples


def GaussMixture(
    N: int, mu: ArrayLike = ((1, 1),), cov: ArrayLike = _UNIT_COVARIANCE, prob: ArrayLike = (1.0,)
) -> Floats:
    """`N` samples of a mixture whose k-th Gaussian has mean `mu[k]` and covariance `cov[:, :, k]`."""
    means = checks.points(mu, "mu", empty=False)
    parts, ndim = means.shape
    spreads = _shaped(cov, "cov", (ndim, ndim, parts))
    return _mixture(
        checks.integer(N, "N", 0),
        prob,
        parts,
        ndim,
        lambda k, rows: np.random.multivariate_normal(means[k], spreads[:, :, k], rows, "raise"),
    )


def vMFMixtureSamp(
    n: int, mu: ArrayLike = (_POLE,), kappa: ArrayLike = (1.0,), prob: ArrayLike = (1.0,)
) -> Floats:
    """`n` samples of a mixture whose k-th component has direction `mu[k]` and concentration `kappa[k]`."""
    poles = checks.points(mu, "mu", empty=False)
    parts, ndim = poles.shape
    kappas = _shaped(kappa, "kappa", (parts,))
    return _mixture(
        checks.integer(n, "n", 0), prob, parts, ndim, lambda k, rows: vMFSamp(rows, poles[k], kappas[k])
    )


def vMFGaussMixture(
    n: int,
    q: int = 2,
    D: int = 2,
    mu_vMF: ArrayLike = (_POLE,),
    kappa: ArrayLike = (1.0,),
    mu_N: ArrayLike = ((1, 1),),
    cov: ArrayLike = _UNIT_COVARIANCE,
    prob: ArrayLike = (1.0,),
) -> Floats:
    """`n` rows of a mixture: a von Mises–Fisher sample of q + 1 coordinates, then a Gaussian one of D."""
    poles = checks.points(mu_vMF, "mu_vMF", checks.integer(q, "q", 1) + 1, empty=False)
    parts = len(poles)
    means = _shaped(mu_N, "mu_N", (parts, checks.integer(D, "D", 1)))
    kappas, spreads = _shaped(kappa, "kappa", (parts,)), _shaped(cov, "cov", (D, D, parts))

    def draw(k: int, rows: int) -> Floats:
        units = vMFSamp(rows, poles[k], kappas[k])
        return np.hstack([units, np.random.multivariate_normal(means[k], spreads[:, :, k], rows, "raise")])

    return _mixture(checks.integer(n, "n", 0), prob, parts, q + 1 + D, draw)


def vMFDensity(
    x: ArrayLike, mu: ArrayLike = (_POLE,), kappa: ArrayLike = (1.0,), prob: ArrayLike = (1.0,)
) -> Floats:
    """The density of `vMFMixtureSamp`'s mixture at the unit vectors `x`."""
    poles = np.array([_direction(pole, "mu") for pole in checks.points(mu, "mu", empty=False)])
    parts, ndim = poles.shape
    points = checks.points(x, "x", ndim)
    _fisher.check_lengths(points, "x")
    kappas, shares = _shaped(kappa, "kappa", (parts,)), _shaped(prob, "prob", (parts,))
    checks.weight_values(shares, "prob")
    peaks = [_fisher.log_peak(checks.non_negative(each, "kappa"), ndim) for each in kappas]
    return np.asarray(np.exp(kappas * (points @ poles.T - 1) + peaks) @ shares)


def SmoothBootstrap_vMF(data: ArrayLike, B: int = 1000, h: float | None = None) -> Floats:
    """`B` samples of the von Mises–Fisher KDE of the unit vectors `data`."""
    vectors = checks.points(data, "data", empty=False)
    _fisher.check_lengths(vectors, "data")
    kappa = (_fisher.rule_of_thumb(vectors) if h is None else checks.positive(h, "h")) ** -2
    samples = np.empty((checks.integer(B, "B", 0), vectors.shape[1]))
    for sample in samples:
        sample[:] = vMFSamp(1, vectors[np.random.randint(len(vectors))], kappa)[0]
    return samples
