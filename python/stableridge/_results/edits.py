"""Checks what a user asks to have changed or counted in a network, and hands it to the core."""

import collections
from collections.abc import Iterator
from collections.abc import Set as AbstractSet
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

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
    numbers = np.ravel(list(branches) if isinstance(branches, AbstractSet | Iterator) else branches)
    if numbers.size and numbers.dtype.kind not in "iu":
        raise TypeError(
            f"branches must be whole numbers from the table of branches, not of dtype {numbers.dtype}"
            + '; for the rows where a mask is true, give table["branch"][mask]' * (numbers.dtype.kind == "b")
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


def _pixels_around(grid: Grid, data: Backend, points: Floats) -> tuple[NDArray[Any], Integers]:
    """The part of an image that a path may need, and its first pixel."""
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
    return data.part(tuple(map(slice, first, end))), first


def _labels_under(
    network: Network, labels: NDArray[Any], pixels: NDArray[Any], places: Floats, first: Floats
) -> list[int]:
    """The numbers of those at a path's points, the commonest first; or else the nearest curve's."""
    found = collections.Counter(pixels[tuple(np.rint(places).astype(int).T)].tolist())
    numbers = {value: number for number, value in enumerate(labels.tolist()) if number}
    if under := [numbers[value] for value, _ in found.most_common() if value in numbers]:
        return under
    nearest = network.nearest(first, "points")
    return [int(network.listing.measures["label"][nearest[0]]) if nearest else min(1, len(labels) - 1)]


def with_path(network: Network, data: Backend, points: ArrayLike) -> Network:
    places, run = network.backend.points(points, "points").copy(), runtime.quiet()
    if len(places) < 2:
        raise ValueError(f"a path needs two or more points, but points has {len(places)}")
    grid, label = data.grid, 0
    if grid is None:
        return network.edited(
            network.layout().with_path(data.filament_source(run), places, [0.0] * data.ndim, 0, run)
        )
    (pixels, first), dark = _pixels_around(grid, data, places), data.dark
    own = places / grid.spacing - first
    if (labels := network.label_values) is not None:
        under = _labels_under(network, labels, pixels, own, places[0])
        pixels, dark, label = np.isin(pixels, labels[under]).astype(np.float32), False, under[0]
    elif np.isnan(pixels[tuple(np.rint(own[[0, -1]]).astype(int).T)]).any():
        raise ValueError("a path cannot begin or end on a missing pixel")
    source = _core.image(pixels, grid.spacing.tolist(), dark, grid.spacing.max(), run)
    return network.edited(
        network.layout().with_path(source, places, (first * grid.spacing).tolist(), label, run)
    )


def sholl(network: Network, root: ArrayLike, radii: ArrayLike) -> Integers:
    (centre,) = one_point(network.backend, root, "root")
    lengths = checks.finite_array(converted(radii, network.backend.units.length, "radii"), "radii")
    if lengths.ndim > 1 or (lengths < 0).any():
        raise ValueError("radii must be one length or a list of them, and none may be negative")
    ascending, order = np.unique(lengths, return_inverse=True)
    return np.asarray(
        network.layout().crossings(centre.tolist(), ascending.tolist())[order].reshape(lengths.shape)
    )
