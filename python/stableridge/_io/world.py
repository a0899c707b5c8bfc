"""Where pixels lie on the sky or on the ground."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from .._base.checks import Floats


class World(NamedTuple):
    names: tuple[str, ...]  # a longitude and a latitude come first
    # From indices, under the letters of a stack's axes, to a column for each name. Centres are whole numbers.
    place: Callable[[Mapping[str, Floats]], Floats]
    wraps: bool = False  # whether the first is a longitude that starts again at 360
    epsg: int | None = None
