"""From data to the whole stable ridge."""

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
