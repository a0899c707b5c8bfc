"""SCMS on the sphere with sconce's arguments: points are unit 3-vectors, and `h` is in radians."""

import math

import numpy as np
from numpy.typing import ArrayLike

from ... import _core
from ..._base import checks, runtime
from ..._base.checks import Floats
from ..._fields.estimate import Summing
from ..._fields.field import Field
from ..._fields.sphere import SphericalEstimate
from ..._search.solvers import Walk
from . import _fisher, _shared

__all__ = ["DirKDE", "DirKDEGradLog", "DirMS", "DirSCMS", "DirSCMSLog"]


def _unit_vectors(value: ArrayLike, name: str) -> Floats:
    vectors = checks.points(value, name)
    if vectors.shape[1] != 3:
        raise ValueError(
            f"{name} has shape {vectors.shape}, but only the ordinary sphere is covered: pass unit 3-vectors"
        )
    _fisher.check_lengths(vectors, name)
    return vectors


def _lon_lat(vectors: Floats) -> Floats:
    x, y, z = vectors.T
    return np.column_stack([np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y)))])


def _vectors(places: Floats) -> Floats:
    """From (lon, lat) along the second axis."""
    lon, lat = np.radians(places.swapaxes(0, 1))
    return np.stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)], axis=1)


def _field(data: ArrayLike, h: float | None, wt: ArrayLike | None) -> tuple[SphericalEstimate, float]:
    """The KDE, and the sum of the weights, which is 1 by default."""
    vectors = _unit_vectors(checks.points(data, "data", empty=False), "data")
    radians = _fisher.rule_of_thumb(vectors) if h is None else checks.positive(h, "h")
    weights, total = _shared.weights(wt, len(vectors), 1)
    return SphericalEstimate(
        _lon_lat(vectors), weights, math.degrees(radians), Summing(), runtime.quiet()
    ), total


def DirKDE(x: ArrayLike, data: ArrayLike, h: float | None = None, wt: ArrayLike | None = None) -> Floats:
    """The von Mises–Fisher KDE at `x`. `wt`, by default 1/n each, is not normalised."""
    field, total = _field(data, h, wt)
    return total * Field(field)(_lon_lat(_unit_vectors(x, "x")))


def DirKDEGradLog(
    x: ArrayLike, data: ArrayLike, h: float | None = None, wt: ArrayLike | None = None
) -> Floats:
    """The gradient of the log of the KDE at `x`, as 3-vectors tangent to the sphere."""
    places = _lon_lat(_unit_vectors(x, "x"))
    per_degree = Field(_field(data, h, wt)[0]).derivatives(places, 1, log=True)[1]
    east, north = _vectors(places * [1, 0] + [90, 0]), _vectors(places + np.array([0, 90]))
    return np.asarray((per_degree[:, :1] * east + per_degree[:, 1:] * north) * 180 / math.pi)


def DirMS(
    y_0: ArrayLike,
    data: ArrayLike,
    h: float | None = None,
    eps: float = 1e-7,
    max_iter: int = 1000,
    wt: ArrayLike | None = None,
    diff_method: str = "all",
) -> Floats:
    """Mean-shift paths.

    All rows move until 1 − cos(step) is at most `eps` for all of them, or in the mean.
    """
    field = _field(data, h, wt)[0]
    summary = np.max if checks.choice(diff_method, "diff_method", ("all", "mean")) == "all" else np.mean
    eps = checks.non_negative(eps, "eps")
    remaining = checks.integer(max_iter, "max_iter", 2) - 1
    legs = [_unit_vectors(checks.points(y_0, "y_0", empty=False), "y_0")[:, :, None]]
    # The rule looks at all rows at once, so the core takes a leg of steps before each look.
    while remaining:
        steps = min(remaining, 8 * len(legs))
        walk = Walk(_core.Steps.mean_shift(True), 0, True, _core.Measure.STEP, 0, steps, True, steps)
        leg = _vectors(
            _shared.stacked(walk.solve(field, _lon_lat(legs[-1][:, :, -1]), runtime.quiet()), steps + 1)
        )
        settled = np.flatnonzero(summary((np.diff(leg) ** 2).sum(axis=1) / 2, axis=0) <= eps)
        legs.append(leg[:, :, 1 : settled[0] + 2 if settled.size else None])
        if settled.size:
            break
        remaining -= steps
    else:
        _shared.warn_unfinished(max_iter)
    return np.concatenate(legs, axis=2)


def _scms(
    mesh_0: ArrayLike,
    field: SphericalEstimate,
    d: int,
    log: bool,
    on_steps: bool,
    tolerance: float,
    max_iter: int,
) -> Floats:
    starts = _lon_lat(_unit_vectors(mesh_0, "mesh_0"))
    return _vectors(
        _shared.paths(field, starts, checks.integer(d, "d", 0, 1), log, on_steps, tolerance, max_iter)
    )


def DirSCMSLog(
    mesh_0: ArrayLike,
    data: ArrayLike,
    d: int = 1,
    h: float | None = None,
    eps: float = 1e-7,
    max_iter: int = 1000,
    wt: ArrayLike | None = None,
    stop_cri: str = "proj_grad",
) -> Floats:
    """SCMS paths on the log-KDE, each until the projected gradient is under `eps`.

    As in sconce, either `stop_cri` means that.
    """
    _shared.stops_on_steps(stop_cri)
    return _scms(
        mesh_0, _field(data, h, wt)[0], d, True, False, _shared.over(eps, math.log(180 / math.pi)), max_iter
    )


def DirSCMS(
    mesh_0: ArrayLike,
    data: ArrayLike,
    d: int = 1,
    h: float | None = None,
    eps: float = 1e-7,
    max_iter: int = 1000,
    wt: ArrayLike | None = None,
    stop_cri: str = "proj_grad",
) -> Floats:
    """SCMS paths on the KDE, until its unnormalised ξ, or with "pts_diff" the step, is under `eps`."""
    field, total = _field(data, h, wt)
    if _shared.stops_on_steps(stop_cri):
        return _scms(mesh_0, field, d, False, True, math.degrees(math.atan(_shared.over(eps, 0))), max_iter)
    # The gradient is Σ n w X exp((x·X − 1)/h²), per radian.
    variance = math.radians(field.scale) ** 2
    log_peak = -math.log(-2 * math.pi * variance * math.expm1(-2 / variance))
    log_unit = math.log(np.shape(data)[0] * total * math.radians(field.scale) * field.scale) - log_peak
    return _scms(mesh_0, field, d, False, False, _shared.over(eps, log_unit), max_iter)
