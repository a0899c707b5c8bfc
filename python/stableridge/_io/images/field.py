"""From a file's pixels and the choices among them to a field."""

import dataclasses
import warnings
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..._base.checks import Floats, real_array
from ..._fields.field import backend_of
from ..._fields.image import Image
from ..._fields.segmentation import segmentation_of
from ..._fields.stored import Region, View, whole
from ..._fields.world import Affine, Origin, Placement
from ..content import Content
from ..errors import Note, UsageError, caution, note, option
from ..request import Needs, Request
from . import colour_maps
from .microscopy import in_unit
from .stack import Picture, Stack, select

Reader = Callable[[str, Request], Content]

# In degrees. Axes that miss a right angle by more would make lengths wrong by over 1%.
_MOST_SKEW = 1.0
_NAMES = {"X": "column", "Y": "row", "Z": "plane", "T": "time"}


class _Masked(View):
    def __init__(self, pixels: Any, mask: Any) -> None:
        self._pixels, self._mask = pixels, mask
        self.shape, self.dtype = pixels.shape, np.result_type(pixels.dtype, np.float32)

    def __getitem__(self, region: Region) -> NDArray[Any]:
        mask = self._mask[region]
        return np.asarray(
            np.where((mask == 0) | np.isnan(mask), self.dtype.type("nan"), self._pixels[region])
        )


def mask_in(path: str, flag: str, request: Request, read: Reader) -> Any:
    """A mask with channels or times of its own is taken at the image's."""
    try:
        with warnings.catch_warnings(action="ignore", category=Note):
            stack = read(path, Request(image=True, needs=Needs(calibrated=False)))
            assert isinstance(stack, Stack)
            channel = request.channel if stack.count("C") > 1 else None
            return select(stack, channel, request.time if stack.count("T") > 1 else None).pixels
    except UsageError as error:
        raise UsageError(f"{flag} {path}: {error}") from None


def _masked(picture: Picture, request: Request, read: Reader) -> Any:
    in_file = isinstance(request.mask, str)
    mask = (
        mask_in(request.mask, option("mask"), request, read) if in_file else real_array(request.mask, "mask")
    )
    name = f"{option('mask')} {request.mask}" if in_file else option("mask")
    if mask.shape != picture.pixels.shape:
        raise UsageError(f"{name} has shape {mask.shape}, but the image has {picture.pixels.shape}")
    if isinstance(mask, np.ndarray) and not np.nan_to_num(mask).any():
        raise UsageError(f"{name} is zero everywhere, so it leaves no pixel")
    masked = _Masked(picture.pixels, mask)
    return masked if isinstance(picture.pixels, View) else masked[whole(masked.shape)]


def _size_in_file(stack: Stack, axes: str) -> tuple[Floats, str | None]:
    """And its unit. An axis of unknown size, and time, get the smallest that is known."""
    if (
        stack.world
        and isinstance(stack.world.place, Affine)
        and (skew := stack.world.place.skew(axes)) > _MOST_SKEW
    ):
        raise UsageError(
            f"the file's axes are skewed, and miss a right angle by {skew:.3g}°, so lengths would be wrong; "
            f"resample it, or give {option('spacing')} to take its grid as square"
        )
    sizes = {axis: stack.sizes[axis] for axis in axes if axis in stack.sizes}
    if not set(axes[-2:]) <= sizes.keys() or (set(sizes.values()) == {1} and not stack.unit):
        return np.ones(len(axes)), None
    spacing = np.array([sizes.get(axis, min(sizes.values())) for axis in axes])
    lengths = (" × ".join(f"{size:.6g}" for size in spacing) + " " + stack.unit).strip()
    guessed = "".join(
        f"; it gives no length for a {_NAMES.get(axis, 'plane')} step, so the smallest is used"
        for axis in axes
        if axis not in sizes
    )
    note(
        f"the file gives a {'voxel' if len(axes) == 3 else 'pixel'} size of {lengths} "
        f"({', '.join(_NAMES.get(axis, 'plane') for axis in axes)}){guessed}; "
        f"coordinates and lengths are in that unit, unless {option('spacing')} gives another size"
    )
    return spacing, stack.unit or None


def _given_size(stack: Stack, axes: str, given: Sequence[float]) -> Floats:
    order = ",".join(("plane", "row", "column")[-len(axes) :])
    sizes = [stack.sizes.get(axis, np.nan) for axis in axes]
    if len(given) == len(axes) and np.allclose(given[::-1], sizes, 0.01, 0) > np.allclose(
        given, sizes, 0.01, 0
    ):
        caution(f"{option('spacing')} is the file's own size backwards; its order is {order}")
    if len(given) not in (1, len(axes)):
        raise UsageError(
            f"{option('spacing')} has {len(given)} lengths, but the image has {len(axes)} axes: {order}"
        )
    return np.broadcast_to(given, len(axes)).astype(np.float64)


def _labels_by_index(stack: Stack, request: Request) -> Stack:
    """In a label image with a palette, the colours are only for show, and 0 is the ground."""
    if stack.indices is None or request.labels is False or request.dark or request.channel is not None:
        return stack
    indexed = dataclasses.replace(stack, values=stack.indices, missing=None).squeezed()
    if request.labels or (
        indexed.values.ndim in (2, 3)
        and np.mean(indexed.values == 0) > 0.5
        and (found := segmentation_of(indexed.values, False, None))
        and len(found.labels) > 2
    ):
        return indexed
    return stack


def _unmapped(stack: Stack, request: Request) -> Stack:
    return colour_maps.undone(stack) if request.channel is None and not request.labels else stack


def of_stack(stack: Stack, request: Request, read: Reader) -> Image:
    """`read` is for a mask's file."""
    bandwidth = request.needs.bandwidth
    if isinstance(bandwidth, str) and bandwidth != "auto":
        raise UsageError(f"--bandwidth {bandwidth} is a rule for points; for an image give a length, or auto")
    stack = in_unit(stack, request.needs.unit)
    picture = select(_unmapped(_labels_by_index(stack, request), request), request.channel, request.time)
    pixels = picture.pixels if request.mask is None else _masked(picture, request, read)
    spacing, unit = np.ones(len(picture.axes)), None
    if request.spacing is not None:
        spacing = _given_size(stack, picture.axes, request.spacing)
    elif request.needs.calibrated:
        spacing, unit = _size_in_file(stack, picture.axes)
    image = Image(
        pixels,
        None if isinstance(bandwidth, str) else bandwidth,
        spacing=spacing,
        dark=request.dark,
        labels=request.labels,
    )
    placement = None if stack.world is None else Placement(stack.world, picture.axes, spacing, picture.chosen)
    backend_of(image).origin = Origin(unit, placement, stack.world and stack.world.system, stack.upward)
    return image
