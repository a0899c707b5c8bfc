"""What the rest of the package needs from a field. Users see a `Field`; the package works with this."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import _core
from .._base import checks
from .._base.cache import Cache
from .._base.checks import Flags, Floats
from .._base.units import Units, converted
from .charts import Chart
from .segmentation import Segmentation
from .world import Origin


class Scatter(NamedTuple):
    """At most some 30,000 of a field's samples."""

    points: Floats
    weights: Floats


class Raster(NamedTuple):
    """A field's pixels. Its last axis runs across a picture, and the one before runs down it."""

    pixels: NDArray[np.floating]  # float32 where that is exact
    spacing: Floats
    dark: bool = False  # whether the field is their negative


class Stored(NamedTuple):
    """The same for pixels that stay in a Dask array, a Zarr array or a file."""

    source: Any
    spacing: Floats
    dark: bool


class Grid(NamedTuple):
    """Where an image's pixels are. It needs none of them read."""

    shape: tuple[int, ...]
    spacing: Floats
    chunks: tuple[tuple[int, ...], ...] | None = None  # if they were given as a Dask array


class Backend:
    """A subclass says how to build the core's source, and overrides what is special about its space."""

    log_by_default = False
    highest_order = 4
    has_samples = False
    # Whether the scale is the user's own number, and not a rule's choice.
    scale_given = True
    # Whether the first two coordinates are longitude and latitude.
    geographic = False
    # Whether lengths are degrees of arc.
    angular = False
    # On the sphere with a line, how much of that is as long as a degree. Otherwise 0.
    z_unit = 0.0
    # How the coordinates name points of a flat space, if they are not its own.
    chart: Chart | None = None
    # What arguments that carry a unit are converted to.
    units = Units()
    # What its file said, if it was read from one.
    origin = Origin()
    # If it is an image that is searched tile by tile.
    stored: Stored | None = None
    # Whether an image's lines are darker than their background.
    dark = False

    def __init__(self, ndim: int, scale: float, columns: tuple[str, ...] | None = None) -> None:
        self.ndim = ndim
        self._scale = scale
        self.columns = columns or (
            ("x", "y", "z")[:ndim] if ndim <= 3 else tuple(f"x{a}" for a in range(ndim))
        )
        # For each axis, the coordinates between which its points lie.
        self.bounds = [(-math.inf, math.inf)] * ndim
        self.periods = [math.inf] * ndim
        self.compiled: Cache[_core.Source] = Cache()

    @property
    def scale(self) -> float:
        return self._scale

    def filament_source(self, run: _core.Run) -> _core.Source:
        """For the search that brings its own bandwidths."""
        return self.source(run)

    def build(self, run: _core.Run) -> _core.Source:
        raise NotImplementedError

    def source(self, run: _core.Run) -> _core.Source:
        return self.compiled.get(lambda: self.build(run))

    def space(self) -> _core.Space:
        return _core.Space(self.periods)

    def points(self, x: ArrayLike, name: str) -> Floats:
        """A user's points, checked."""
        columns = tuple(getattr(x, "columns", ()))
        if columns != self.columns and sorted(map(str, columns)) == sorted(self.columns):
            checks.warn(
                f"{name} has the field's columns in another order, {columns} for {self.columns}; "
                "they are taken by position"
            )
        return checks.points(converted(x, self.units.axes, name), name, self.ndim)

    def log(self, log: bool | None) -> bool:
        return self.log_by_default if log is None else checks.flag(log, "log")

    @property
    def grid(self) -> Grid | None:
        """Its pixels' places, if it is an image."""
        return None

    @property
    def segmentation(self) -> Segmentation | None:
        """Its objects, if it is a mask or a label image."""
        return None

    def backdrop(self) -> Scatter | Raster | None:
        """What to draw under a result."""
        return None

    def greatest_z(self) -> float:
        """Among samples on the sphere times a line."""
        return 0.0

    def part(self, region: tuple[slice, ...]) -> NDArray[np.floating]:
        """Some of an image's pixels."""
        raise NotImplementedError

    def valid_pixels(self, inside: Callable[[Floats], Flags] | None) -> int:
        """How many of an image's are not missing, of those at whose places `inside` holds."""
        return 0

    def portable(self, evaluations: int, run: _core.Run) -> Self:
        """For other processes: gives, for any part of a job, what this gives for the whole."""
        return self

    @property
    def nbytes(self) -> int:
        """Of the data that it holds in memory."""
        return 0

    def __sizeof__(self) -> int:
        return object.__sizeof__(self) + self.nbytes


class Formula(Backend):
    """A field without data, whose source is what the core's function `name` makes of `parts`."""

    def __init__(
        self, ndim: int, scale: float, name: str, parts: tuple[Any, ...], *, log: bool = False
    ) -> None:
        super().__init__(ndim, scale)
        self._name, self._parts = name, parts
        self.log_by_default = log

    def build(self, run: _core.Run) -> _core.Source:
        source: _core.Source = getattr(_core, self._name)(*self._parts)
        return source
