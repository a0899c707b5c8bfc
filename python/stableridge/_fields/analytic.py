"""Fields that are known exactly."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable, Mapping, Sequence

import numpy as np
from numpy.typing import ArrayLike

from .. import _core
from .._base import checks
from .._base.checks import Floats
from .._base.units import Units, converted
from .backend import Backend, Formula
from .field import Field


class GaussianMixture(Field):
    """A mixture of Gaussians that integrates to 1.

    Its `scale` is the least standard deviation.

    Parameters
    ----------
    means : array_like of shape (c, d)
        The components' centres.
    covariances : array_like of shape (c, d, d)
        Each symmetric and positive definite.
    weights : array_like of shape (c,), optional
        The components' shares, in any unit. By default, equal.

    Examples
    --------
    >>> import stableridge as sr
    >>> field = sr.GaussianMixture([[0, 0]], [[[4, 0], [0, 1]]])
    >>> field([[0, 0]]).round(4), field.scale
    (array([0.0796]), 1.0)
    """

    def __init__(self, means: ArrayLike, covariances: ArrayLike, weights: ArrayLike | None = None) -> None:
        units = Units.shared(means, "means")
        centres = checks.points(converted(means, units.axes, "means"), "means", empty=False)
        count, ndim = centres.shape
        spreads = checks.finite_array(
            converted(covariances, units.of_covariance(), "covariances"), "covariances"
        )
        if spreads.shape != (count, ndim, ndim):
            raise ValueError(
                f"covariances has shape {spreads.shape}, but the means need {(count, ndim, ndim)}"
            )
        lopsided = np.abs(spreads - spreads.transpose(0, 2, 1)).max(axis=(1, 2))
        variances, axes = np.linalg.eigh(spreads)
        bad = np.flatnonzero((lopsided > 1e-10 * variances[:, -1]) | (variances[:, 0] <= 0))
        if bad.size:
            raise ValueError(f"covariances[{bad[0]}] is not symmetric and positive definite")
        shares = np.ones(count) if weights is None else checks.real_array(weights, "weights")
        checks.weight_shape(shares.shape, count)
        checks.weight_values(shares, "weights")
        if not shares.any():
            raise ValueError("weights are all zero; at least one must be positive")

        scale = math.sqrt(variances[shares > 0].min())
        parts = centres.copy(), variances, axes, shares.copy(), scale
        super().__init__(Formula(ndim, scale, "gaussian_mixture", parts, log=True))
        self._backend.units = units


class Polynomial(Field):
    """A polynomial in any number of variables.

    Parameters
    ----------
    terms : mapping of tuple of int to float
        Exponents and their coefficients: `{(2, 0): 0.5, (0, 1): 1.0}` is u²/2 + v.
    scale : float, default 1.0
        The length of its finest features. Tolerances and the spacing of ridge points follow it.

    Examples
    --------
    >>> import stableridge as sr
    >>> sr.Polynomial({(2, 0): 0.5, (0, 1): 1.0})([[2, 1]])
    array([3.])
    """

    def __init__(self, terms: Mapping[tuple[int, ...], float], *, scale: float = 1.0) -> None:
        if not isinstance(terms, Mapping) or not all(isinstance(key, tuple) for key in terms):
            raise TypeError(
                f"terms must map tuples of exponents to coefficients, like {{(2, 0): 0.5}}, not {terms!r}"
            )
        sizes = sorted({len(key) for key in terms})
        if len(sizes) != 1 or not 1 <= sizes[0] <= checks.MAX_NDIM:
            raise ValueError(f"terms needs keys of one length, from 1 to 100, but their lengths are {sizes}")
        scale = checks.positive(scale, "scale")
        exponents = [[checks.integer(power, "an exponent in terms", 0) for power in key] for key in terms]
        coefficients = checks.finite_array(
            [checks.number(c, "a coefficient") for c in terms.values()], "terms"
        )
        parts = np.array(exponents, dtype=np.float64), coefficients, scale
        super().__init__(Formula(sizes[0], scale, "polynomial", parts))


Derivatives = Callable[[Floats, int], Sequence[ArrayLike]]


class _Callback(Backend):
    def __init__(self, function: Derivatives, ndim: int, scale: float) -> None:
        super().__init__(ndim, scale)
        self._function = function

    def source(self, run: _core.Run) -> _core.Source:
        # Not cached: the garbage collector could not see a cycle through the compiled field.
        return _core.callback(functools.partial(_call, self._function), self.ndim, self.scale)


class CallableField(Field):
    """A field from your own function.

    Parameters
    ----------
    derivatives : callable
        `derivatives(x, order)` gets points of shape (m, ndim) and returns `(value, gradient, …)` up to
        `order`, with shapes (m,), (m, ndim) and so on, as `Field.derivatives` does. It is called on one
        thread. NaN marks where the field is undefined.
    ndim : int
        The dimension of the space.
    scale : float
        The length of its finest features. Tolerances and the spacing of ridge points follow it.

    Examples
    --------
    >>> import stableridge as sr
    >>> import numpy as np
    >>> def sine(x, order):
    ...     waves = [np.sin(x + j * np.pi / 2) for j in range(order + 1)]
    ...     return [wave.reshape(-1, *[1] * j) for j, wave in enumerate(waves)]
    >>> field = sr.CallableField(sine, ndim=1, scale=1.0)
    >>> sr.scms(field, [[1.0]], dim=0).points.round(3)
    array([[1.571]])
    """

    def __init__(self, derivatives: Derivatives, ndim: int, scale: float) -> None:
        if not callable(derivatives):
            raise TypeError(f"derivatives must be a function of (x, order), not {derivatives!r}")
        ndim = checks.integer(ndim, "ndim", 1, checks.MAX_NDIM)
        super().__init__(_Callback(derivatives, ndim, checks.positive(scale, "scale")))


def _call(function: Derivatives, x: Floats, order: int) -> list[Floats]:
    count, ndim = x.shape
    result = function(x, order)
    if not isinstance(result, tuple | list):
        raise TypeError(f"derivatives(x, {order}) must return a tuple of arrays, not {type(result).__name__}")
    if len(result) <= order:
        raise ValueError(
            f"derivatives(x, {order}) must return {order + 1} arrays, but returned {len(result)}"
        )
    tensors = [checks.real_array(tensor, "the result of derivatives") for tensor in result[: order + 1]]
    for j, tensor in enumerate(tensors):
        shape = (count, *[ndim] * j)
        if tensor.shape != shape:
            raise ValueError(f"derivatives(x, {order})[{j}] has shape {tensor.shape}, but x needs {shape}")
    return tensors


class CircleDensity(Field):
    """The density of `datasets.noisy_circle`."""

    def __init__(self, radius: float, noise: float) -> None:
        noise = checks.positive(noise, "noise")
        super().__init__(
            Formula(2, noise, "circle_density", (checks.positive(radius, "radius"), noise), log=True)
        )
