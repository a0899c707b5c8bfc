"""A user's examples, cut to what was checked, and parted into what is taught and what is left out."""

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from .._base import checks
from .._base.checks import Flags, Floats
from .._fields.backend import Backend, Grid
from .._fields.field import Field, backend_of
from .._fields.image import Image
from .._results.filaments import Filaments, forms_of
from .._results.loading import placed_on
from .._results.network import Network
from .._search.filaments import find_filaments

# In pixels: what the network sees around a place, and the step between the points of a line.
_CONTEXT, _STEP = 96, 0.5
# This share of the truth is left out, at the end of each example's longest side.
_LEFT_OUT = 0.22


class Lines(NamedTuple):
    """Points close together along some curves, in the image's lengths."""

    points: Floats
    widths: Floats

    def within(self, mask: Flags, spacing: Floats) -> "Lines":
        pixels = np.rint(self.points / spacing).astype(int).clip(0, np.subtract(mask.shape, 1))
        inside = mask[tuple(pixels.T)]
        return Lines(self.points[inside], self.widths[inside])


class Example(NamedTuple):
    image: Image
    truth: Lines
    taught: Flags
    left_out: Flags


def lines_along(network: Network, points: Floats, widths: Floats, spacing: Floats) -> Lines:
    """`points` and `widths` stand for the network's own."""
    first, second = network.outline.steps().T
    parts = np.linalg.norm(points[second] - points[first], axis=1) / (_STEP * spacing.min())
    marks = np.append(0, np.cumsum(parts))
    steps, shares = np.divmod(np.interp(np.arange(0.5, marks[-1]), marks, np.arange(len(marks))), 1)
    first, second = first[steps.astype(int)], second[steps.astype(int)]
    return Lines(points[first] + shares[:, None] * (points[second] - points[first]), widths[first])


def _mask(value: Any, grid: Grid, name: str) -> Flags:
    if isinstance(value, Field) and (own := backend_of(value).grid):
        value = backend_of(value).part(tuple(map(slice, own.shape)))
    mask = np.nan_to_num(checks.real_array(value, name)) != 0
    if mask.shape != grid.shape:
        raise ValueError(f"{name} has shape {mask.shape}, but its image has {grid.shape}")
    return np.asarray(mask)


def _truth(truth: Any, data: Backend, grid: Grid, name: str) -> Lines:
    if not isinstance(truth, Filaments):
        mask = _mask(truth, grid, name)
        if mask.mean() > 0.6:
            raise ValueError(f"{name} covers {mask.mean():.0%} of its image; in a mask, 0 must be the ground")
        truth = find_filaments(Image(mask, spacing=grid.spacing, labels=True), progress=False)
    network = forms_of(truth).network
    points, widths, own = network.points, network.listing.columns["widths"], network.backend.grid
    if own and own.shape != grid.shape:
        raise ValueError(
            f"{name} was traced on an image of shape {own.shape}, but its image has {grid.shape}"
        )
    if own:
        points, widths = points / own.spacing * grid.spacing, widths / own.spacing[-1] * grid.spacing[-1]
    elif network.backend.columns == ("x", "y", "z"):
        points, widths = placed_on(data, points, widths, name)
    else:
        raise ValueError(f"{name} was found in samples, and not in an image")
    return lines_along(network, points, widths, grid.spacing)


def _parted(checked: Flags, truth: Lines, spacing: Floats) -> tuple[Flags, Flags]:
    pixels = truth.within(checked, spacing).points / spacing
    if not len(pixels):  # an example of what is no line
        pixels = np.argwhere(checked)[::97].astype(float)
    axis = int(np.argmax(np.ptp(pixels, axis=0) * spacing))
    beyond = np.arange(checked.shape[axis]) > np.quantile(pixels[:, axis], 1 - _LEFT_OUT)
    left_out = checked & np.expand_dims(beyond, tuple(set(range(checked.ndim)) - {axis}))
    return checked & ~left_out, left_out


def _example(given: Any, number: int) -> Example:
    if not isinstance(given, tuple | list) or len(given) not in (2, 3):
        raise TypeError(f"example {number} must be (image, truth) or (image, truth, region)")
    data = backend_of(given[0] if isinstance(given[0], Field) else Image(given[0], labels=False))
    grid = data.grid
    if grid is None:
        raise ValueError(f"example {number} must be a picture or a stack, not samples")
    truth, box = _truth(given[1], data, grid, f"the truth of example {number}"), tuple(map(slice, grid.shape))
    region = (
        None
        if len(given) == 2 or given[2] is None
        else _mask(given[2], grid, f"the region of example {number}")
    )
    if region is not None:
        if not region.any():
            raise ValueError(f"the region of example {number} is empty, so no pixel was checked")
        spans = [
            np.flatnonzero(np.moveaxis(region, axis, 0).reshape(side, -1).any(axis=1))
            for axis, side in enumerate(grid.shape)
        ]
        box = tuple(slice(max(0, span[0] - _CONTEXT), span[-1] + 1 + _CONTEXT) for span in spans)
    pixels = data.part(box)
    checked = ~np.isnan(pixels) if region is None else region[box] & ~np.isnan(pixels)
    places = truth.points / grid.spacing - [side.start or 0 for side in box]
    near = ((places > -1) & (places < pixels.shape)).all(axis=1)
    truth = Lines(places[near] * grid.spacing, truth.widths[near])
    if not checked.any():
        raise ValueError(f"the region of example {number} holds only missing pixels")
    image = Image(pixels, spacing=grid.spacing, dark=data.dark, labels=False)
    return Example(image, truth, *_parted(checked, truth, grid.spacing))


def examples_of(given: Iterable[Any]) -> list[Example]:
    """They are counted from 1 in errors."""
    if not isinstance(given, Iterable) or isinstance(given, str | np.ndarray):
        raise TypeError("examples must be a list of (image, truth) or (image, truth, region)")
    examples = [_example(one, number) for number, one in enumerate(given, 1)]
    if len({example.image.ndim for example in examples}) != 1:
        raise ValueError(
            "the examples must be all pictures or all stacks" if examples else "there is no example"
        )
    if not any(
        len(example.truth.within(example.left_out, example.image.spacing).points) for example in examples
    ):
        raise ValueError("no example's truth has a line where it was checked, so there is nothing to teach")
    return examples
