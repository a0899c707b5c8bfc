"""Refusing what a header claims, before memory is set aside for it."""

import math
from collections.abc import Sequence

from .._fields.image import MAX_PIXELS
from .tables import UsageError

# The most bytes that one byte of Deflate can stand for.
DEFLATE = 1032
# For codings with no bound of their own. Only a blank picture comes near it.
ANY_CODING = 2**16


class Damaged(Exception):
    """The message continues "cannot read FILE as FORMAT: "."""


def check_pixels(shape: Sequence[int]) -> None:
    sides = [int(side) for side in shape]
    if min(sides, default=0) < 0:
        raise Damaged(f"its header gives the shape {tuple(sides)}")
    if math.prod(sides) > MAX_PIXELS:
        claimed = " × ".join(str(side) for side in sides if side > 1)
        raise UsageError(f"the picture is {claimed}, over the limit of 2**31 pixels; work on tiles of it")


def check_bytes(claimed: float, held: int, expansion: int = 1) -> None:
    if claimed > held * expansion:
        raise Damaged(
            f"it is cut short or damaged: its header claims {claimed:,.0f} bytes, "
            f"which a file of {held:,} cannot hold"
        )
