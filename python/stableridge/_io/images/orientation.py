"""The Orientation tag of TIFF and EXIF, which says how to turn a picture upright."""

import dataclasses
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import note
from .stack import Stack

TAG = 274
# The stored axes that run backwards. From 5 on, rows and columns are exchanged as well.
_REVERSED = {2: "X", 3: "XY", 4: "Y", 5: "", 6: "Y", 7: "XY", 8: "X"}


def upright(stack: Stack, orientation: int | None) -> Stack:
    if orientation is None or orientation not in _REVERSED:
        return stack
    lost = "" if stack.world is None else ", and its world coordinates are left out"
    note(f"the picture is turned upright, as its Orientation tag ({int(orientation)}) asks{lost}")
    exchange = str.maketrans("XY", "YX") if orientation >= 5 else {}

    def flipped(array: NDArray[Any]) -> NDArray[Any]:
        return np.flip(array, tuple(stack.axes.index(axis) for axis in _REVERSED[orientation]))

    return dataclasses.replace(
        stack,
        values=flipped(stack.values),
        missing=None if stack.missing is None else flipped(stack.missing),
        indices=None if stack.indices is None else flipped(stack.indices),
        axes=stack.axes.translate(exchange),
        sizes={axis.translate(exchange): size for axis, size in stack.sizes.items()},
        world=None,
    )
