"""From data to the whole stable ridge."""

from __future__ import annotations

import math

from numpy.typing import ArrayLike

from .. import _core
from .._base import checks, runtime
from .._base.units import converted
from .._fields.domains import Box, Shell, native_domain
from .._fields.estimate import Bandwidth
from .._fields.field import Field, backend_of
from .._fields.kde import KDE, units_of_samples
from .._results.curves import Curve, junctions_of, stretches_of
from .._results.ridge import Ridge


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
    """Find the whole stable ridge above a density floor.

    The same input gives the same result.

    Parameters
    ----------
    data : array_like of shape (n, d), or Field
        Samples, a point in each row, or any field. A field without samples or pixels needs `starts` or a
        `domain`, and has no default floor.
    dim : int, default 1
        The ridge's dimension k, with 0 ≤ k < d: 0 for modes, 1 for curves, 2 for surfaces.
    bandwidth : float or {"auto", "silverman"}, optional
        As for `KDE`, when `data` is samples.
    weights : array_like of shape (n,), optional
        As for `KDE`, when `data` is samples.
    log : bool, optional
        Whether to use log f. By default True for KDEs, mixtures and `datasets.circle_density`, and False
        for other fields.
    trim : float, optional
        Sets the floor to the density under which this share of the samples' weight lies, from 0 to under 1.
        For an image it is a share of the area, estimated on a grid. By default the floor drops stray
        samples without cutting a clean curve, and an image's is above its noise.
    min_density : float, optional
        The floor itself, in place of `trim`.
    min_length : float, optional
        For dim 1, shorter curves are dropped. By default, two bandwidths.
    starts : array_like of shape (m, d), optional
        Find only the parts of the ridge that these points lead to.
    domain : Box or Shell, optional
        Confines the ridge.
    threads : int, optional
        By default, OpenMP's current setting, within the process's CPU allowance.
    progress : bool, optional
        By default, a bar shows on a terminal or in a notebook after a second.

    Returns
    -------
    Ridge
        Points that cover the ridge, with its curves for dim 1 and its triangles for dim 2. An empty one
        comes with a `UserWarning`.

    See Also
    --------
    find_filaments : Only the significant curves, over many bandwidths.
    scms : Move given points to the ridge.

    Examples
    --------
    >>> import stableridge as sr
    >>> data = sr.datasets.noisy_circle(1000, noise=0.2, seed=0)
    >>> (ring,) = sr.find_ridge(data, bandwidth=0.4).curves
    >>> ring.closed, round(ring.length)
    (True, 12)
    """
    if trim is not None and min_density is not None:
        raise ValueError("give trim or min_density, not both: each sets the floor")
    if trim is not None and not 0 <= checks.number(trim, "trim") < 1:
        raise ValueError(f"trim is a share of the samples, from 0 to under 1, not {trim:g}")
    if min_density is not None and not math.isfinite(checks.number(min_density, "min_density")):
        raise ValueError(f"min_density must be finite, not {min_density}")
    if min_length is not None:
        units = backend_of(data).units if isinstance(data, Field) else units_of_samples(data)
        checks.plain_beside_angles(min_length, "min_length", data, "data")
        min_length = checks.non_negative(converted(min_length, units.length, "min_length"), "min_length")
        if checks.integer(dim, "dim", 0) != 1:
            raise ValueError(f"min_length applies to curves, which need dim=1, not dim={dim}")
    if isinstance(data, Field) and (bandwidth is not None or weights is not None):
        raise ValueError(
            f"bandwidth and weights belong to the field: give them when you build {type(data).__name__}"
        )
    shape: tuple[int, ...] = getattr(data, "shape", ())
    if len(shape) == 2:  # before the work of choosing a bandwidth
        checks.ridge_dim(dim, max(shape[1], 1))

    with runtime.running(threads, progress, "find_ridge") as run:
        field = data if isinstance(data, Field) else KDE(data, bandwidth, weights=weights, threads=threads)
        backend = backend_of(field)
        dim, use_log = checks.ridge_dim(dim, field.ndim), backend.log(log)
        region = native_domain(domain, field.ndim, backend.units)
        given = None if starts is None else backend.points(starts, "starts")
        floor = [None if value is None else float(value) for value in (trim, min_density)]
        found = _core.find_ridge(
            backend.source(run), dim, use_log, floor[0], floor[1], min_length, given, region, run
        )
    columns = found["columns"]
    curves = tuple(
        Curve(columns["points"][rows].copy(), columns["density"][rows].copy(), length, closed, ends)
        for rows, length, closed, ends in stretches_of(found["curves"])
    )
    return Ridge(
        **columns,
        dim=dim,
        bandwidth=field.scale,
        min_density=found["floor"],
        field=field,
        curves=curves,
        junctions=junctions_of(found["junctions"]),
        _log=use_log,
        faces=found["faces"],
        area=found["area"],
    )
