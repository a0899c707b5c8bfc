"""Refusing what a header claims, before memory is set aside for it."""

import math
from collections.abc import Sequence

from .._fields.stored import MAX_PIXELS, MAX_STORED_PIXELS
from .errors import UsageError

# The most bytes that one byte of Deflate can stand for.
DEFLATE = 1032
# For codings with no bound of their own. Only a blank picture comes near it.
ANY_CODING = 2**16
# In bytes. A chunk of a store is decoded whole.
LARGEST_CHUNK = 2**31


class Damaged(Exception):
    """The message continues "cannot read FILE as FORMAT: "."""


def check_pixels(shape: Sequence[int], most: int = MAX_PIXELS) -> None:
    sides = [int(side) for side in shape]
    if min(sides, default=0) < 0:
        raise Damaged(f"its header gives the shape {tuple(sides)}")
    if math.prod(sides) > most:
        claimed = " × ".join(str(side) for side in sides if side > 1)
        advice = "; save it as OME-Zarr, which is read in tiles" * (most == MAX_PIXELS)
        raise UsageError(
            f"the picture is {claimed}, over the limit of 2**{most.bit_length() - 1} pixels{advice}"
        )


def check_stored_pixels(shape: Sequence[int]) -> None:
    """For a file that can be read in parts."""
    check_pixels(shape, MAX_STORED_PIXELS)


def check_bytes(claimed: float, held: int, expansion: int = 1) -> None:
    if claimed > held * expansion:
        raise Damaged(
            f"it is cut short or damaged: its header claims {claimed:,.0f} bytes, "
            f"which a file of {held:,} cannot hold"
        )
