"""Fields that are known exactly."""

import functools
import math
from collections.abc import Callable, Mapping, Sequence

import numpy as np
from numpy.typing import ArrayLike

from . import _checks, _core
from ._checks import Floats
from ._field import Field, T


class GaussianMixture(Field):
    """A mixture of Gaussians that integrates to 1. Its `scale` is the least standard deviation.

    `means` is (c, d), `covariances` is (c, d, d), and `weights` is (c,) or None for equal ones.
    """

    _log_by_default = True

    def __init__(self, means: ArrayLike, covariances: ArrayLike, weights: ArrayLike | None = None) -> None:
        centres = _checks.points(means, "means", empty=False)
        count, ndim = centres.shape
        spreads = _checks.finite_array(covariances, "covariances")
        if spreads.shape != (count, ndim, ndim):
            raise ValueError(
                f"covariances has shape {spreads.shape}, but the means need {(count, ndim, ndim)}"
            )
        variances, axes = np.linalg.eigh(spreads)
        lopsided = np.abs(spreads - spreads.transpose(0, 2, 1)).max(axis=(1, 2)) > 1e-10 * variances[:, -1]
        bad = np.flatnonzero(lopsided | (variances[:, 0] <= 0))
        if bad.size:
            raise ValueError(f"covariances[{bad[0]}] is not symmetric and positive definite")
        shares = np.ones(count) if weights is None else _checks.real_array(weights, "weights")
        _checks.weight_shape(shares.shape, count)
        _checks.weight_values(shares, "weights")
        if not shares.any():
            raise ValueError("weights are all zero; at least one must be positive")

        shares = shares / shares.max()
        kept = shares > 0
        variances, axes = variances[kept], axes[kept]
        super().__init__(ndim, math.sqrt(variances.min()))
        self._means = centres[kept]
        self._precisions = np.einsum("cai,ci,cbi->cab", axes, variances.min() / variances, axes)
        self._log_peaks = np.log(shares[kept] / shares.sum()) - np.log(2 * np.pi * variances).sum(axis=1) / 2

    def _build(self, run: _core.Run) -> _core.Field:
        return _core.gaussian_mixture(self._means, self._precisions, self._log_peaks, self.scale)


class Polynomial(Field):
    """A polynomial, from a mapping of exponents to coefficients: `{(2, 0): 0.5, (0, 1): 1.0}` is u²/2 + v.

    `scale` is the length of its finest features. Tolerances and the spacing of ridge points follow it.
    """

    def __init__(self, terms: Mapping[tuple[int, ...], float], *, scale: float = 1.0) -> None:
        if not isinstance(terms, Mapping) or not all(isinstance(key, tuple) for key in terms):
            raise TypeError(
                f"terms must map tuples of exponents to coefficients, like {{(2, 0): 0.5}}, not {terms!r}"
            )
        sizes = sorted({len(key) for key in terms})
        if len(sizes) != 1 or not 1 <= sizes[0] <= _checks.MAX_NDIM:
            raise ValueError(f"terms needs keys of one length, from 1 to 100, but their lengths are {sizes}")
        super().__init__(sizes[0], _checks.positive(scale, "scale"))
        exponents = [[_checks.integer(power, "an exponent in terms", 0) for power in key] for key in terms]
        self._exponents = np.array(exponents, dtype=np.float64)
        self._coefficients = _checks.finite_array(
            [_checks.number(c, "a coefficient") for c in terms.values()], "terms"
        )

    def _build(self, run: _core.Run) -> _core.Field:
        return _core.polynomial(self._exponents, self._coefficients, self.scale)


Derivatives = Callable[[Floats, int], Sequence[ArrayLike]]


class CallableField(Field):
    """A field from your own function.

    `derivatives(x, order)` gets (m, ndim) points and returns `(value, gradient, …)` up to `order`, with
    shapes (m,), (m, ndim), and so on. It is called on one thread. NaN marks where the field is undefined.
    """

    def __init__(self, derivatives: Derivatives, ndim: int, scale: float) -> None:
        if not callable(derivatives):
            raise TypeError(f"derivatives must be a function of (x, order), not {derivatives!r}")
        super().__init__(_checks.integer(ndim, "ndim", 1, _checks.MAX_NDIM), _checks.positive(scale, "scale"))
        self._function = derivatives

    def _compute(self, work: Callable[[_core.Field], T], evaluations: int, run: _core.Run) -> T:
        # Not cached: the garbage collector could not see a cycle through the compiled field.
        return work(_core.callback(functools.partial(_call, self._function), self.ndim, self.scale))


def _call(function: Derivatives, x: Floats, order: int) -> list[Floats]:
    count, ndim = x.shape
    result = function(x, order)
    if not isinstance(result, tuple | list):
        raise TypeError(f"derivatives(x, {order}) must return a tuple of arrays, not {type(result).__name__}")
    if len(result) <= order:
        raise ValueError(
            f"derivatives(x, {order}) must return {order + 1} arrays, but returned {len(result)}"
        )
    tensors = [_checks.real_array(tensor, "the result of derivatives") for tensor in result[: order + 1]]
    for j, tensor in enumerate(tensors):
        shape = (count, *[ndim] * j)
        if tensor.shape != shape:
            raise ValueError(f"derivatives(x, {order})[{j}] has shape {tensor.shape}, but x needs {shape}")
    return tensors


class CircleDensity(Field):
    """The density of `datasets.noisy_circle`."""

    _log_by_default = True

    def __init__(self, radius: float, noise: float) -> None:
        super().__init__(2, _checks.positive(noise, "noise"))
        self._radius = _checks.positive(radius, "radius")

    def _build(self, run: _core.Run) -> _core.Field:
        return _core.circle_density(self._radius, self.scale)
