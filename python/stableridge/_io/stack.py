"""Pixels as a file holds them, with labelled axes, and the choice of one picture among them."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .._base.checks import Flags
from .tables import UsageError, listed, note
from .world import World

COLOURS = ("red", "green", "blue")


@dataclass(frozen=True)
class Stack:
    """`axes` has a letter for each axis of `values`.

    X is the column, Y the row, Z the plane, T time, and C the channel. S is red, green, blue and any
    further samples. Any other letter is an axis that the file does not explain.
    """

    values: NDArray[Any]
    axes: str
    missing: Flags | None = None  # broadcasts to `values`
    channels: Sequence[str] = ()  # their names, if they have any
    sizes: Mapping[str, float] = field(default_factory=dict)  # of a pixel, along X, Y and Z
    unit: str = ""
    world: World | None = None
    upward: bool = False  # whether the first row is the bottom one

    def count(self, axis: str) -> int:
        return int(self.values.shape[self.axes.index(axis)]) if axis in self.axes else 1


class Picture(NamedTuple):
    """One channel, at one time or all. Its axes end in row and column."""

    pixels: NDArray[Any]
    axes: str
    chosen: Mapping[str, int]  # the index along each axis that is gone


def unlabelled(ndim: int) -> str:
    """Axes beyond the third get letters that mean nothing."""
    return ("XYZ" + "".join(chr(ord("a") + i) for i in range(ndim)))[:ndim][::-1]


def of_array(array: NDArray[Any]) -> Stack:
    """A bare array. A last axis of three or four is far more often colours than columns."""
    if array.ndim == 3 and array.shape[2] in (3, 4):
        return Stack(array, "YXC", channels=COLOURS)
    return Stack(array, unlabelled(array.ndim))


def piled(pages: Sequence[Stack]) -> Stack:
    """Pages with no label are a volume. A grey page among coloured ones has each colour alike."""
    if len(pages) == 1:
        return pages[0]
    fullest = max(pages, key=lambda page: page.values.ndim)
    shape = fullest.values.shape
    if (
        "Z" in fullest.axes
        or len({(page.count("Y"), page.count("X"), page.count("C")) for page in pages}) > 1
    ):
        raise UsageError("the picture's pages differ in size, so they are not a volume; save one page alone")

    def spread(page: Stack, array: Any) -> Any:
        return np.broadcast_to(array if page.axes == fullest.axes else np.asarray(array)[..., None], shape)

    missing = None
    if any(page.missing is not None for page in pages):
        missing = np.stack([spread(page, False if page.missing is None else page.missing) for page in pages])
    return Stack(np.stack([spread(page, page.values) for page in pages]), "Z" + fullest.axes, missing)


def known(sizes: Mapping[str, float]) -> dict[str, float]:
    """Files write 0 for a size that they do not know."""
    return {axis: float(size) for axis, size in sizes.items() if 0 < size < math.inf}


def _channel(stack: Stack, wanted: int | str | None) -> dict[str, int]:
    axis = "C" if stack.count("C") > 1 else "S"
    count, names = stack.count(axis), stack.channels if axis == "C" else COLOURS
    if wanted is None and axis == "S":
        return {}
    if count == 1:
        raise UsageError("--channel applies to an image with several channels, but this one has one")
    matches = [
        i
        for i, name in enumerate(names[:count])
        if isinstance(wanted, str) and name.casefold() == wanted.casefold()
    ]
    index = matches[0] if len(matches) == 1 else wanted
    if isinstance(index, int) and 0 <= index < count:
        return {axis: index}
    fault = f"the image has {count} channels" if wanted is None else f"no one channel is {wanted!r}"
    labels = [f"{i} ({names[i]})" if i < len(names) and names[i] else str(i) for i in range(count)]
    raise UsageError(f"{fault}; choose among {listed(labels)} with --channel")


def _time(stack: Stack, wanted: int | str | None) -> dict[str, int]:
    count = stack.count("T")
    if count == 1:
        if wanted is not None:
            raise UsageError("--time applies to an image with several times, but this one has no time axis")
        return {}
    if isinstance(wanted, int) and 0 <= wanted < count:
        return {"T": wanted}
    deep = any(stack.count(axis) > 1 for axis in stack.axes if axis not in "TCSYX")
    if wanted == "all" and not deep:
        return {}
    if wanted is None:
        fault = f"the image has {count} times"
    else:
        fault = "planes and times make four axes" if wanted == "all" else f"there is no time {wanted}"
    further = "" if deep else ", or take time as a further axis with --time all"
    raise UsageError(f"{fault}; choose one from 0 to {count - 1} with --time{further}")


def _chosen(stack: Stack, channel: int | str | None, time: int | str | None) -> dict[str, int]:
    """One refusal names every choice that is still to be made."""
    chosen, faults = {}, []
    for choose, wanted in ((_channel, channel), (_time, time)):
        try:
            chosen.update(choose(stack, wanted))
        except UsageError as error:
            faults.append(str(error))
    if faults:
        raise UsageError("; and ".join(faults))
    return chosen


def select(stack: Stack, channel: int | str | None, time: int | str | None) -> Picture:
    """Missing pixels are NaN. Colours are averaged unless one is chosen."""
    chosen = {axis: 0 for axis in stack.axes if axis not in "YX" and stack.count(axis) == 1}
    chosen |= _chosen(stack, channel, time)
    index = tuple(
        chosen.get(axis, slice(len(COLOURS)) if axis == "S" else slice(None)) for axis in stack.axes
    )
    axes = [axis for axis in stack.axes if axis not in chosen]
    pixels = stack.values[index]
    missing = None if stack.missing is None else np.broadcast_to(stack.missing, stack.values.shape)[index]
    if "S" in axes:
        colours = np.moveaxis(pixels, axes.index("S"), 0)
        if not all(np.array_equal(colours[0], other, equal_nan=True) for other in colours[1:]):
            note(
                "the picture is in colour, so the mean of its red, green and blue is used; "
                "--channel picks one"
            )
        pixels = colours.mean(axis=0, dtype=np.float64)
        # One colour of a valid pixel may have the no-data value by chance.
        missing = None if missing is None else np.asarray(missing.all(axis=axes.index("S")))
        axes.remove("S")
    if missing is not None and missing.any():
        pixels = np.where(missing, np.nan, pixels)
    order = sorted(range(len(axes)), key=lambda i: "YX".find(axes[i]))
    return Picture(pixels.transpose(order), "".join(axes[i] for i in order), chosen)
