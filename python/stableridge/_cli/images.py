"""From a file's pixels and the image flags to a field."""

import warnings
from argparse import Namespace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .._base.checks import Floats, warn
from .._fields.field import Field
from .._fields.image import Image
from .._io import formats
from .._io.request import Request
from .._io.stack import Picture, Stack, select
from .._io.tables import Note, UsageError, note
from .._results.world import Chart

FLAGS = ("dark", "channel", "time", "mask", "spacing")
_NAMES = {"X": "column", "Y": "row", "Z": "plane", "T": "time"}


class Input(NamedTuple):
    """A field, with what its file says about presenting it."""

    field: Field
    chart: Chart | None = None
    upward: bool = False  # whether an image's first row is drawn at the bottom
    remark: str = ""  # for the summary, on how the coordinates were read


def _masked(picture: Picture, args: Namespace) -> NDArray[Any]:
    """A mask with channels or times of its own is taken at the image's."""
    try:
        with warnings.catch_warnings(action="ignore", category=Note):
            stack = formats.read(args.mask, Request(image=True))
            assert isinstance(stack, Stack)
            channel = args.channel if stack.count("C") > 1 else None
            mask = select(stack, channel, args.time if stack.count("T") > 1 else None).pixels
    except UsageError as error:
        raise UsageError(f"--mask {args.mask}: {error}") from None
    if mask.shape != picture.pixels.shape:
        raise UsageError(
            f"--mask {args.mask} has shape {mask.shape}, but the image has {picture.pixels.shape}"
        )
    missing = (mask == 0) | np.isnan(mask)
    if missing.all():
        raise UsageError(f"--mask {args.mask} is zero everywhere, so it leaves no pixel")
    return np.where(missing, np.nan, picture.pixels)


def _size_in_file(stack: Stack, axes: str) -> Floats:
    """An axis of unknown size, and time, get the smallest that is known."""
    sizes = {axis: stack.sizes[axis] for axis in axes if axis in stack.sizes}
    if not {"X", "Y"} <= sizes.keys() or (set(sizes.values()) == {1} and not stack.unit):
        return np.ones(len(axes))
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
        "coordinates and lengths are in that unit, unless --spacing gives another size"
    )
    return spacing


def _spacing(stack: Stack, axes: str, given: list[float] | None, from_file: bool) -> Floats:
    if given is None:
        return _size_in_file(stack, axes) if from_file else np.ones(len(axes))
    order = ",".join(("plane", "row", "column")[-len(axes) :])
    sizes = [stack.sizes.get(axis, np.nan) for axis in axes]
    if len(given) == len(axes) and np.allclose(given[::-1], sizes, 0.01, 0) > np.allclose(
        given, sizes, 0.01, 0
    ):
        warn(f"--spacing is the file's own size backwards; its order is {order}")
    if len(given) not in (1, len(axes)):
        raise UsageError(f"--spacing has {len(given)} lengths, but the image has {len(axes)} axes: {order}")
    return np.broadcast_to(given, len(axes)).astype(np.float64)


def of_stack(stack: Stack, args: Namespace, bandwidth: float | str | None, calibrated: bool) -> Input:
    """If `calibrated`, the file's pixel size counts."""
    if isinstance(bandwidth, str) and bandwidth != "auto":
        raise UsageError(f"--bandwidth {bandwidth} is a rule for points; for an image give a length, or auto")
    picture = select(stack, args.channel, args.time)
    pixels = picture.pixels if args.mask is None else _masked(picture, args)
    spacing = _spacing(stack, picture.axes, args.spacing, calibrated)
    image = Image(pixels, None if isinstance(bandwidth, str) else bandwidth, spacing=spacing, dark=args.dark)
    chart = None if stack.world is None else Chart(stack.world, picture.axes, spacing, picture.chosen)
    return Input(image, chart, stack.upward)
