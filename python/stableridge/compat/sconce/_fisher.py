"""The von Mises–Fisher distribution, on a sphere of any dimension."""

import itertools
import math

import numpy as np

from ..._base.checks import Floats

# Vectors that have been through single precision are well within this of unit length.
_LENGTH_TOLERANCE = 1e-5
# From κ = ν² + this, the terms of Hankel's expansion fall below rounding before they grow again.
_ASYMPTOTIC = 40


def check_lengths(vectors: Floats, name: str) -> None:
    lengths = np.linalg.norm(vectors, axis=1)
    bad = np.flatnonzero(np.abs(lengths - 1) > _LENGTH_TOLERANCE)
    if bad.size:
        raise ValueError(f"{name} must hold unit vectors, but row {bad[0]} has length {lengths[bad[0]]:g}")


def _log_bessel(order: float, kappa: float) -> float:
    """log(e^−κ I_ν(κ)), by Hankel's expansion for large κ and the power series for small."""
    if kappa >= order**2 + _ASYMPTOTIC:
        ratios = (((2 * k - 1) ** 2 - 4 * order**2) / (8 * k * kappa) for k in range(1, _ASYMPTOTIC))
        series = sum(itertools.accumulate(ratios, float.__mul__, initial=1.0))
        return math.log(series) - math.log(2 * math.pi * kappa) / 2
    terms = [
        (2 * k + order) * math.log(kappa / 2) - math.lgamma(k + 1) - math.lgamma(k + order + 1)
        for k in range(int(kappa) + _ASYMPTOTIC)
    ]
    return float(np.logaddexp.reduce(terms)) - kappa


def log_peak(kappa: float, ndim: int) -> float:
    """The log of the density at its mean direction, for unit vectors of `ndim` coordinates."""
    if kappa == 0:
        return math.lgamma(ndim / 2) - math.log(2) - ndim / 2 * math.log(math.pi)
    order = ndim / 2 - 1
    return order * math.log(kappa) - ndim / 2 * math.log(2 * math.pi) - _log_bessel(order, kappa)


def rule_of_thumb(vectors: Floats) -> float:
    """The best bandwidth for a von Mises–Fisher density with the samples' mean resultant length."""
    n, q = len(vectors), vectors.shape[1] - 1
    resultant = float(np.linalg.norm(vectors.mean(axis=0)))
    if not 1e-4 < resultant < 1 - 1e-14:
        raise ValueError(
            f"data has a mean resultant length of {resultant:.3g}, for which there is no default "
            "bandwidth; give h"
        )
    kappa = resultant * (q + 1 - resultant**2) / (1 - resultant**2)
    # h^(q+4) = 4√π I_(q−1)/2(κ)² / n κ^((q+1)/2) [2q I_(q+1)/2(2κ) + (q+2) κ I_(q+3)/2(2κ)]
    log_roughness = (q + 1) / 2 * math.log(kappa) + np.logaddexp(
        math.log(2 * q) + _log_bessel((q + 1) / 2, 2 * kappa),
        math.log((q + 2) * kappa) + _log_bessel((q + 3) / 2, 2 * kappa),
    )
    log_variance = math.log(4 * math.sqrt(math.pi) / n) + 2 * _log_bessel((q - 1) / 2, kappa)
    return math.exp((log_variance - log_roughness) / (q + 4))
