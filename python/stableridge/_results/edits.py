"""Checks what a user asks to have changed or counted in a network, and hands it to the core."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .. import _core
from .._base import checks, runtime
from .._base.checks import Floats, Integers
from .._base.units import converted
from .._fields.backend import Backend, Grid
from .network import Network, one_point

# A path is sought within this share of its longest leg from its points, and at least so many pixels.
_MARGIN, _LEAST_MARGIN = 0.7, 24


def pruned(network: Network, lengths: dict[str, Any], minima: dict[str, Any], parts: int | None) -> Network:
    """`lengths` are `min_length` and `min_twig`, and `minima` go by their columns in the table of curves."""
    unit = network.backend.units.length
    shortest, twig = (
        0.0 if length is None else checks.non_negative(converted(length, unit, name), name)
        for name, length in lengths.items()
    )
    kept = network.listing.measures["length"] >= shortest
    for name, least in minima.items():
        if least is not None:
            kept &= ~(network.per_curve()[name] < checks.number(least, f"min_{name}"))
    most = network.size if parts is None else checks.integer(parts, "parts", 0)
    return network.edited(network.layout().pruned(kept.tolist(), twig, most, runtime.quiet()))


def without(network: Network, branches: Any) -> Network:
    numbers = np.ravel(list(branches) if isinstance(branches, set | frozenset) else branches)
    if numbers.size and numbers.dtype.kind not in "iu":
        raise TypeError(
            f"branches must be whole numbers from the table of branches, not of dtype {numbers.dtype}"
        )
    count = network.layout().branches
    for number in numbers[(numbers < 0) | (numbers >= count)]:
        raise ValueError(f"there is no branch {number}: the result has {count}, which are numbered from 0")
    return network.edited(network.layout().without(numbers.tolist(), runtime.quiet()))


def cut(network: Network, point: ArrayLike) -> Network:
    nearest = network.nearest(point, "point")
    if nearest is None:
        raise ValueError("cut needs curves, but the result is empty")
    return network.edited(network.layout().cut(*nearest, runtime.quiet()))


def _pixels_around(data: Backend, grid: Grid, points: Floats, run: _core.Run) -> tuple[_core.Source, Floats]:
    """The part of an image that a path may need, and the place of its first pixel."""
    last = np.subtract(grid.shape, 1)
    outside = ((points / grid.spacing < -1) | (points / grid.spacing > last + 1)).any(axis=1)
    if outside.any():
        raise ValueError(
            f"the point {points[outside.argmax()].tolist()} is outside the image, which reaches to "
            f"{(last * grid.spacing).tolist()} in {', '.join(data.columns)}"
        )
    np.clip(points, 0, last * grid.spacing, out=points)
    leg = np.linalg.norm(np.diff(points, axis=0), axis=1).max()
    margin = max(_MARGIN * leg, _LEAST_MARGIN * grid.spacing.min()) + 3 * grid.spacing
    first = np.clip((points.min(axis=0) - margin) / grid.spacing, 0, last).astype(int)
    end = np.clip((points.max(axis=0) + margin) / grid.spacing, 0, last).astype(int) + 1
    pixels, dark = data.part(tuple(map(slice, first, end))), data.dark
    if data.segmentation:
        pixels, dark = (pixels != data.segmentation.labels[0]).astype(np.float32), False
    return _core.image(pixels, grid.spacing.tolist(), dark, grid.spacing.max(), run), first * grid.spacing


def with_path(network: Network, data: Backend, points: ArrayLike) -> Network:
    places, run = network.backend.points(points, "points").copy(), runtime.quiet()
    if len(places) < 2:
        raise ValueError(f"a path needs two or more points, but points has {len(places)}")
    grid = data.grid
    source, corner = (
        _pixels_around(data, grid, places, run) if grid else (data.filament_source(run), np.zeros(data.ndim))
    )
    label = 0 if network.label_values is None else min(1, len(network.label_values) - 1)
    return network.edited(network.layout().with_path(source, places, corner.tolist(), label, run))


def sholl(network: Network, root: ArrayLike, radii: ArrayLike) -> Integers:
    (centre,) = one_point(network.backend, root, "root")
    lengths = checks.finite_array(converted(radii, network.backend.units.length, "radii"), "radii")
    if lengths.ndim > 1 or (lengths < 0).any():
        raise ValueError("radii must be one length or a list of them, and none may be negative")
    ascending, order = np.unique(lengths, return_inverse=True)
    return np.asarray(
        network.layout().crossings(centre.tolist(), ascending.tolist())[order].reshape(lengths.shape)
    )
