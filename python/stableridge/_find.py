"""The main job: from data to the whole stable ridge."""

import math

import numpy as np
from numpy.typing import ArrayLike

from . import _checks, _core, _runtime
from ._checks import Floats
from ._domains import Box, Shell, checked_domain
from ._field import Field
from ._floor import Floor
from ._image import Image
from ._kde import KDE, Bandwidth, SampleField
from ._ridge import Curve, Junction, Ridge
from ._search import Request, search

_ENDS = ("floor", "junction", "unstable", "degenerate", "boundary", "limit")


def find_ridge(
    data: ArrayLike | Field,
    dim: int = 1,
    *,
    bandwidth: Bandwidth = None,
    weights: ArrayLike | None = None,
    log: bool | None = None,
    trim: float | None = None,
    min_density: float | None = None,
    min_length: float | None = None,
    starts: ArrayLike | None = None,
    domain: Box | Shell | None = None,
    threads: int | None = None,
    progress: bool | None = None,
) -> Ridge:
    """Find the whole stable ridge above a density floor. The same input gives the same result.

    Parameters
    ----------
    data
        Samples, a point in each row, or any field.
    dim
        The ridge's dimension: 0 for modes, 1 for curves, 2 for surfaces.
    bandwidth, weights
        As for `KDE`, when `data` is samples.
    log
        Whether to find the ridge of log f. None takes the field's own default, which is True for KDEs.
    trim, min_density
        The floor: the density under which the share `trim` of the samples' weight lies, or a density.
        By default it drops stray samples without cutting a clean curve; an image's is above its noise.
    min_length
        For dim 1, shorter curves are dropped. By default, two bandwidths.
    starts
        Find only the parts of the ridge that these points lead to.
    domain
        A `Box` or `Shell` that confines the ridge.
    progress
        None shows a bar on a terminal or in a notebook after a second.
    """
    if trim is not None and min_density is not None:
        raise ValueError("give trim or min_density, not both: each sets the floor")
    if trim is not None and not 0 <= _checks.number(trim, "trim") < 1:
        raise ValueError(f"trim is a share of the samples, from 0 to under 1, not {trim:g}")
    if min_density is not None and not math.isfinite(_checks.number(min_density, "min_density")):
        raise ValueError(f"min_density must be finite, not {min_density}")
    if min_length is not None:
        min_length = _checks.non_negative(min_length, "min_length")
        if _checks.integer(dim, "dim", 0) != 1:
            raise ValueError(f"min_length applies to curves, which need dim=1, not dim={dim}")
    if isinstance(data, Field) and (bandwidth is not None or weights is not None):
        raise ValueError(
            f"bandwidth and weights belong to the field: give them when you build {type(data).__name__}"
        )
    shape: tuple[int, ...] = getattr(data, "shape", ())
    if len(shape) == 2:  # before the work of choosing a bandwidth
        _checks.ridge_dim(dim, max(shape[1], 1))

    with _runtime.running(threads, progress, "find_ridge") as run:
        field = data if isinstance(data, Field) else KDE(data, bandwidth, weights=weights, threads=threads)
        if isinstance(field, SampleField) and min_density is not None:
            _checks.non_negative(min_density, "min_density")
        options = _core.RidgeOptions()
        options.dim = _checks.ridge_dim(dim, field.ndim)
        options.log = field._log(log)
        options.min_length = 2 * field.scale if min_length is None else min_length
        if domain is not None:
            options.domain = checked_domain(domain, field.ndim)._native()
        given = None if starts is None else field._points(starts, "starts")
        request = Request(
            field, options, trim, None if min_density is None else float(min_density), given, domain
        )
        ridge, seeds = search(
            request, lambda core, seeds, floor: (_grow(request, core, seeds, floor, run), len(seeds)), run
        )
    if len(ridge.points) == 0:
        _checks.warn(f"find_ridge found no ridge: {_likely_cause(request, seeds)}")
    return ridge


def _grow(request: Request, core: _core.Field, seeds: Floats, floor: Floor, run: _core.Run) -> Ridge:
    field, options = request.field, request.options
    d = field.ndim
    curves: tuple[Curve, ...] = ()
    junctions: tuple[Junction, ...] = ()
    if options.dim == 1:
        traced, meetings = _core.network(core, seeds, options, run)
        table = np.concatenate([seeds[:0], *(rows for rows, *_ in traced)])
        curves = tuple(
            Curve(
                rows[:, :d].copy(),
                rows[:, -3].copy(),
                length,
                closed,
                None if closed else (_ENDS[first], _ENDS[last]),
            )
            for rows, length, closed, first, last in traced
        )
        junctions = tuple(Junction(point, tuple(members)) for point, members in meetings)
    else:
        table = _core.cover(core, seeds, options, run)
        if options.dim == 0:
            table = table[np.argsort(-table[:, -2 if options.floor_is_log else -3], kind="stable")]
    return Ridge(
        points=table[:, :d].copy(),
        density=table[:, -3].copy(),
        log_density=table[:, -2].copy(),
        stability=table[:, -1].copy(),
        tangents=table[:, d:-3].reshape(len(table), options.dim, d).transpose(0, 2, 1).copy(),
        dim=options.dim,
        bandwidth=field.scale,
        min_density=floor.density,
        field=field,
        curves=curves,
        junctions=junctions,
        _log=options.log,
    )


def _likely_cause(request: Request, seeds: int) -> str:
    field = request.field
    if seeds:
        return (
            f"every curve is shorter than min_length={request.options.min_length:g}; "
            "lower it, or try another bandwidth"
        )
    if isinstance(field, Image) and request.options.log and field._background <= 0:
        return "log=True needs positive values, and most pixels are not; leave it out, or add a constant"
    if request.min_density is not None or request.trim is not None:
        given = "trim" if request.min_density is None else "min_density"
        return f"no stable point is above the floor; lower {given}, or try another bandwidth"
    if request.starts is not None or request.domain is not None:
        return "no start led to a stable point in the domain; try other starts, or a larger domain"
    if isinstance(field, Image):
        return "nothing stands out from the noise; for dark lines negate the image, or lower min_density"
    return (
        f"at bandwidth {field.scale:g} the samples are isolated points or one round blob; "
        "try another bandwidth"
    )
