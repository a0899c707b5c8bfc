"""Euclidean SCMS with sconce's arguments and scaling. Paths have shape (starts, coordinates, iterates)."""

import math

import numpy as np
from numpy.typing import ArrayLike

from ..._base import checks
from ..._base.checks import Floats
from ..._fields.estimate import Estimate, Summing
from ..._fields.field import Field
from ..._fields.samples import samples_from
from . import _shared

__all__ = ["KDE", "MS", "SCMS", "KDEGradLog", "SCMSLog"]


def _field(data: ArrayLike, h: float | None, wt: ArrayLike | None) -> tuple[Estimate, float]:
    """The KDE, and the sum of the weights, each of which is 1 by default."""
    points = checks.points(data, "data", empty=False)
    if h is None:  # the weights play no part
        h = _shared.silverman(points)
    weights, total = _shared.weights(wt, len(points), len(points))
    return Estimate(samples_from(points, weights), checks.positive(h, "h"), Summing()), total


def KDE(x: ArrayLike, data: ArrayLike, h: float | None = None, wt: ArrayLike | None = None) -> Floats:
    """The Gaussian kernel sum at `x`, divided by h and not by hᵈ.

    `wt`, by default 1/n each, is not normalised.
    """
    field, total = _field(data, h, wt)
    log_density = Field(field).derivatives(x, 0, log=True)[0]
    return np.asarray(
        np.exp(log_density + (field.ndim - 1) * math.log(field.scale)) * (1 if wt is None else total)
    )


def KDEGradLog(x: ArrayLike, data: ArrayLike, h: float | None = None, wt: ArrayLike | None = None) -> Floats:
    """The gradient of the log of the KDE at `x`."""
    return Field(_field(data, h, wt)[0]).derivatives(x, 1, log=True)[1]


def MS(
    mesh_0: ArrayLike,
    data: ArrayLike,
    h: float | None = None,
    eps: float = 1e-7,
    max_iter: int = 1000,
    wt: ArrayLike | None = None,
) -> Floats:
    """Mean-shift paths to the modes, each until a step is under `eps`."""
    return SCMSLog(mesh_0, data, 0, h, eps, max_iter, wt, "pts_diff")


def _scms(
    mesh_0: ArrayLike,
    data: ArrayLike,
    d: int,
    h: float | None,
    eps: float,
    max_iter: int,
    wt: ArrayLike | None,
    stop_cri: str,
    log: bool,
) -> Floats:
    field, total = _field(data, h, wt)
    on_steps = _shared.stops_on_steps(stop_cri)
    # Without the log, the gradient is Σ w (X − x) exp(−‖X − x‖²/2h²).
    log_peak = -field.ndim * math.log(math.sqrt(2 * math.pi) * field.scale)
    log_unit = 0 if log or on_steps else math.log(total) + 2 * math.log(field.scale) - log_peak
    dim = checks.integer(d, "d", 0, field.ndim - 1)
    return _shared.paths(
        field, field.points(mesh_0, "mesh_0"), dim, log, on_steps, _shared.over(eps, log_unit), max_iter
    )


def SCMSLog(
    mesh_0: ArrayLike,
    data: ArrayLike,
    d: int = 1,
    h: float | None = None,
    eps: float = 1e-7,
    max_iter: int = 1000,
    wt: ArrayLike | None = None,
    stop_cri: str = "proj_grad",
) -> Floats:
    """SCMS paths on the log-KDE, each until ξ, or with "pts_diff" the step, is under `eps`."""
    return _scms(mesh_0, data, d, h, eps, max_iter, wt, stop_cri, log=True)


def SCMS(
    mesh_0: ArrayLike,
    data: ArrayLike,
    d: int = 1,
    h: float | None = None,
    eps: float = 1e-7,
    max_iter: int = 1000,
    wt: ArrayLike | None = None,
    stop_cri: str = "proj_grad",
) -> Floats:
    """The same on the KDE itself, whose gradient is not normalised."""
    return _scms(mesh_0, data, d, h, eps, max_iter, wt, stop_cri, log=False)
