"""Pixels as a file holds them, with labelled axes, and the choice of one picture among them."""

import dataclasses
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..._base.checks import Flags
from ..._fields.stored import Region, View, read_part, stays_stored, whole
from ..._fields.world import World
from ..errors import UsageError, command_only, listed, note, option

COLOURS = ("red", "green", "blue")


@dataclass(frozen=True)
class Stack:
    """`axes` has a letter for each axis of `values`.

    X is the column, Y the row, Z the plane, T time, and C the channel. S is red, green, blue and any
    further samples. Any other letter is an axis that the file does not explain.
    """

    values: Any  # an array, or one that is still in its store
    axes: str
    missing: Flags | None = None  # broadcasts to `values`
    channels: Sequence[str] = ()  # their names, if they have any
    sizes: Mapping[str, float] = field(default_factory=dict)  # of a pixel, along X, Y and Z
    unit: str = ""
    interval: float = math.nan  # between times, in seconds
    world: World | None = None
    upward: bool = False  # whether the first row is the bottom one
    indices: NDArray[Any] | None = None  # into its palette, if it has one; their S has one entry

    def count(self, axis: str) -> int:
        return int(self.values.shape[self.axes.index(axis)]) if axis in self.axes else 1

    def squeezed(self) -> "Stack":
        """Without the axes that have one entry, rows and columns aside."""
        index = tuple(0 if axis not in "YX" and self.count(axis) == 1 else slice(None) for axis in self.axes)
        axes = "".join(axis for axis, entry in zip(self.axes, index, strict=True) if entry != 0)
        missing = None if self.missing is None else self.missing[index]
        indices = None if self.indices is None else self.indices[index]
        return dataclasses.replace(
            self, values=self.values[index], axes=axes, missing=missing, indices=indices
        )


class Picture(NamedTuple):
    """One channel, at one time or all. Its axes end in row and column."""

    pixels: Any  # an array, or a `View`
    axes: str
    chosen: Mapping[str, int]  # the index along each axis that is gone


def unlabelled(ndim: int) -> str:
    """Axes beyond the third get letters that mean nothing."""
    return ("XYZ" + "".join(chr(ord("a") + i) for i in range(ndim)))[:ndim][::-1]


def of_array(array: Any) -> Stack:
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
        raise UsageError(
            f"{option('channel')} applies to an image with several channels, but this one has one"
        )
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
    raise UsageError(f"{fault}; choose among {listed(labels)} with {option('channel')}")


def _time(stack: Stack, wanted: int | str | None) -> dict[str, int]:
    count = stack.count("T")
    if count == 1:
        if wanted is not None:
            raise UsageError(
                f"{option('time')} applies to an image with several times, but this one has no time axis"
            )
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
    further = "" if deep else f", or take time as a further axis with {option('time', 'all')}"
    each = command_only(", or search them all with --time each")
    raise UsageError(f"{fault}; choose one from 0 to {count - 1} with {option('time')}{each}{further}")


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


def _flattened(values: NDArray[Any], missing: Flags | None, axes: str) -> NDArray[Any]:
    """With the mean of any colours, NaN where it is missing, and rows and columns last."""
    if "S" in axes:
        values = values.mean(axis=axes.index("S"), dtype=np.float64)
        # One colour of a valid pixel may have the no-data value by chance.
        missing = None if missing is None else np.asarray(missing.all(axis=axes.index("S")))
        axes = axes.replace("S", "")
    if missing is not None and missing.any():
        values = np.where(missing, np.nan, values)
    return values.transpose([axes.index(axis) for axis in _ordered(axes)])


def _ordered(axes: str) -> str:
    return "".join(sorted(axes.replace("S", ""), key="YX".find))


class _Section(View):
    """One picture of a stack that is still in its store."""

    def __init__(self, stack: Stack, chosen: Mapping[str, int]) -> None:
        self._values, self._axes, self._chosen = stack.values, stack.axes, chosen
        self._left = "".join(axis for axis in stack.axes if axis not in chosen)
        self.shape = tuple(stack.count(axis) for axis in _ordered(self._left))
        if chunks := getattr(stack.values, "chunks", None):
            self.chunks = tuple(chunks[stack.axes.index(axis)] for axis in _ordered(self._left))
        self.dtype = np.dtype(np.float64) if "S" in self._left else stack.values.dtype

    def __getitem__(self, region: Region) -> NDArray[Any]:
        wanted = {
            "S": slice(len(COLOURS)),
            **dict(zip(_ordered(self._left), region, strict=True)),
            **self._chosen,
        }
        return _flattened(
            np.asarray(self._values[tuple(wanted[axis] for axis in self._axes)]), None, self._left
        )


def select(stack: Stack, channel: int | str | None, time: int | str | None) -> Picture:
    """Missing pixels are NaN. Colours are averaged unless one is chosen."""
    single = [axis for axis in stack.axes if stack.count(axis) == 1]
    # One slice of a volume is a flat picture, along whichever axis it was cut.
    sliced = stack.count("Z") > 1 and len({"X", "Y"}.intersection(single)) == 1
    chosen = {axis: 0 for axis in single if sliced or axis not in "YX"} | _chosen(stack, channel, time)
    axes = "".join(axis for axis in stack.axes if axis not in chosen)
    averaged = (
        "the picture is in colour, so the mean of its red, green and blue is used; "
        f"{option('channel')} picks one"
    )
    if not isinstance(stack.values, np.ndarray):
        if "S" in axes:
            note(averaged)
        section = _Section(stack, chosen)
        return Picture(
            section if stays_stored(section) else read_part(section, whole(section.shape)),
            _ordered(axes),
            chosen,
        )
    index = tuple(
        chosen.get(axis, slice(len(COLOURS)) if axis == "S" else slice(None)) for axis in stack.axes
    )
    pixels = stack.values[index]
    missing = None if stack.missing is None else np.broadcast_to(stack.missing, stack.values.shape)[index]
    if "S" in axes:
        first, *others = np.moveaxis(pixels, axes.index("S"), 0)
        if not all(np.array_equal(first, other, equal_nan=True) for other in others):
            note(averaged)
    return Picture(_flattened(pixels, missing, axes), _ordered(axes), chosen)
