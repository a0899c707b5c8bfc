"""Pixels as a field."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import _core
from .._base import checks, runtime
from .._base.cache import Cache
from .._base.checks import Flags, Floats, is_dask
from .._base.units import Units, converted
from . import tasks
from .backend import Backend, Grid, Raster, Stored
from .field import Field
from .segmentation import Segmentation, segmentation_of
from .stored import (
    MAX_PIXELS,
    MAX_STORED_PIXELS,
    Pixels,
    Region,
    check_finite,
    is_stored,
    pixels_of,
    portable,
    read_part,
    stays_stored,
    whole,
)
from .world import Affine, Origin, Placement, World

Inside = Callable[[Floats], Flags] | None

# A picture of a stored image shows a copy of at most so many pixels.
_MOST_DRAWN = 2**24


def _count_valid(spacing: Floats, inside: Inside, pixels: Pixels, region: Region, run: object = None) -> int:
    if inside is None:
        return pixels.size - int(np.count_nonzero(np.isnan(pixels)))
    corner = [part.start for part in region]
    layers = (
        np.insert(np.argwhere(~np.isnan(layer)), 0, index, axis=1) for index, layer in enumerate(pixels)
    )
    return sum(int(np.count_nonzero(inside((places + corner) * spacing))) for places in layers)


def _as_they_are(pixels: Pixels, region: Region, run: object) -> Pixels:
    return pixels


def _loaded(array: Any) -> Pixels:
    if math.prod(getattr(array, "shape", ())) > MAX_PIXELS:
        raise ValueError(
            f"array has shape {array.shape}, over the limit of 2**31 pixels that are held at once; "
            "only find_filaments goes beyond, for a Dask array, a Zarr array or a memory map"
        )
    return pixels_of(array)


def _check_values(pixels: Pixels) -> Pixels:
    check_finite(pixels)
    if math.isnan(pixels.flat[0]) and np.isnan(pixels).all():
        raise ValueError("array has no valid pixel: all are NaN or masked")
    return pixels


def _in_memory(array: Any) -> NDArray[Any]:
    """In its own dtype where it has one, and with no copy of a plain array."""
    if is_stored(array):
        array = read_part(array, whole(array.shape))
    plain = type(array) in (np.ndarray, np.memmap) and array.dtype != object and array.size <= MAX_PIXELS
    return np.asarray(array) if plain else _loaded(array)


def _placed_at(origin: ArrayLike, spacing: Floats) -> Placement:
    corner, axes = checks.finite_array(origin, "origin"), "XYZ"[: len(spacing)]
    if corner.shape != spacing.shape:
        raise ValueError(
            f"origin needs a number for each of the {len(spacing)} axes, but has shape {corner.shape}"
        )
    world = World(tuple(axes.lower()), Affine(axes, np.diag(spacing[::-1]), corner[::-1]))
    return Placement(world, axes[::-1], spacing, {})


class _Pixels(Backend):
    """With no bandwidth, it chooses one when that is first needed: it takes a search for filaments."""

    def __init__(
        self, array: Any, grid: Grid, dark: bool, bandwidth: float | None, labels: bool | None
    ) -> None:
        ndim = len(grid.shape)
        super().__init__(ndim, bandwidth or math.nan, ("plane", "row", "column")[-ndim:])
        self._grid, self.dark = grid, dark
        self.scale_given = bandwidth is not None
        self._hold(array, labels)

    def _hold(self, array: Any, labels: bool | None) -> None:
        """A segmentation's runs stand for its pixels, unless some are missing."""
        self._segmentation = segmentation_of(array, self.dark, labels)
        enough = self._segmentation is not None and not (array.dtype.kind == "f" and np.isnan(array.max()))
        self._copy = None if enough else _check_values(pixels_of(array))

    @property
    def segmentation(self) -> Segmentation | None:
        return self._segmentation

    @property
    def _pixels(self) -> Pixels:
        if self._copy is not None:
            return self._copy
        assert self._segmentation is not None
        return self._segmentation.pixels(self.grid.shape)

    @property
    def scale(self) -> float:
        return self.source(runtime.quiet()).scale if math.isnan(self._scale) else self._scale

    @property
    def known_scale(self) -> float | None:
        return None if math.isnan(self._scale) else self._scale

    def _at(self, bandwidth: float, run: _core.Run) -> _core.Source:
        return _core.image(self._pixels, self.grid.spacing.tolist(), self.dark, bandwidth, run)

    def filament_source(self, run: _core.Run) -> _core.Source:
        return self.compiled.item or self._at(float(self.grid.spacing.max()), run)

    def build(self, run: _core.Run) -> _core.Source:
        if math.isnan(self._scale):
            self._scale = _core.typical_bandwidth(self.filament_source(run), run)
        return self._at(self._scale, run)

    @property
    def grid(self) -> Grid:
        return self._grid

    def part(self, region: Region) -> Pixels:
        return np.ascontiguousarray(self._pixels[region])

    def valid_pixels(self, inside: Inside) -> int:
        if inside is None and self._copy is None:
            return math.prod(self.grid.shape)
        return _count_valid(self.grid.spacing, inside, self._pixels, whole(self.grid.shape))

    def backdrop(self) -> Raster:
        return Raster(self._pixels, self.grid.spacing, self.dark)

    @property
    def nbytes(self) -> int:
        return sum(part.nbytes for part in (self._copy, *(self._segmentation or ())) if part is not None)


class _StoredPixels(_Pixels):
    """What needs the whole array reads it, each time that its source is built."""

    stored: Stored

    def _hold(self, array: Any, labels: bool | None) -> None:
        self.stored, self._labels = Stored(portable(array), self.grid.spacing, self.dark), labels
        self._drawn: Cache[Raster] = Cache()

    @functools.cached_property
    def segmentation(self) -> Segmentation | None:
        return segmentation_of(self.stored.source, self.dark, self._labels)

    def _at(self, bandwidth: float, run: _core.Run) -> _core.Source:
        return _core.image(
            _check_values(_loaded(self.stored.source)), self.grid.spacing.tolist(), self.dark, bandwidth, run
        )

    def part(self, region: Region) -> Pixels:
        return _check_values(pixels_of(read_part(self.stored.source, region)))

    def valid_pixels(self, inside: Inside) -> int:
        source = self.stored.source
        if inside is None and source.dtype.kind != "f" and not is_dask(source):
            return math.prod(source.shape)
        count = functools.partial(_count_valid, self.grid.spacing, inside)
        return sum(part for _, part in tasks.each_block(source, count, np.ones(self.ndim, np.int64)))

    def backdrop(self) -> Raster:
        def build() -> Raster:
            shape, reduction = np.array(self.grid.shape), np.ones(self.ndim, np.int64)
            while np.prod(shape // reduction, dtype=float) > _MOST_DRAWN:
                reduction[
                    np.argmin(np.where(shape // reduction < 4, np.inf, self.grid.spacing * reduction))
                ] *= 2
            pixels = np.empty(shape // reduction, np.float32)
            for region, block in tasks.each_block(self.stored.source, _as_they_are, reduction):
                pixels[region] = block
            return Raster(pixels, self.grid.spacing * reduction, self.dark)

        return self._drawn.get(build)

    @property
    def nbytes(self) -> int:
        return 0


class Image(Field):
    """A 2-D or 3-D array smoothed by a Gaussian.

    Points are in index order times `spacing`.

    Parameters
    ----------
    array : array_like
        The pixels. NaN and masked ones are missing, not zero. The field is undefined outside the array and
        deep inside a hole. A 3-D array with a last axis of 3 or 4 is refused as a colour image. A Dask array,
        a Zarr array or a memory map of over 2²⁵ pixels is not copied, and `find_filaments` reads it in tiles.
    bandwidth : float, optional
        The Gaussian's standard deviation, in the units of `spacing`. Without one, `find_filaments` searches
        a ladder, and other calls take the median bandwidth of the filaments, which costs one search on
        first use.
    spacing : float or sequence of float, optional
        The pixels' size: one length, or one for each axis. By default, 1.
    dark : bool, default False
        Whether the lines are darker than their background. `Image(a, dark=True)` is `Image(-a)` in every
        value, except that plots show `a`.
    labels : bool, optional
        Whether the pixels are a segmentation, in which 0 is the ground and each other value is an object.
        Under `dark`, the greatest value is the ground. `find_filaments` trusts a segmentation: its curves
        have the objects' parts and loops. By default, a bool array is one, and so is any that is flat in
        patches on one ground value. False searches the pixels as a picture.
    unit : str, optional
        The name of the unit of `spacing`, such as "µm", for plots and exports.
    origin : sequence of float, optional
        Where the first pixel lies in a larger scene, along each axis. Tables then gain `x`, `y` and `z` in
        that scene, and exports are in those.

    Examples
    --------
    >>> import stableridge as sr
    >>> import numpy as np
    >>> row = np.indices((60, 100))[0]
    >>> image = sr.Image(1 - np.exp(-((row - 30.5) ** 2) / 8), dark=True)
    >>> (line,) = sr.find_filaments(image).curves
    >>> round(line.width, 1), round(float(line.points[:, 0].mean()), 1)
    (4.7, 30.5)
    """

    _backend: _Pixels

    def __init__(
        self,
        array: ArrayLike,
        bandwidth: float | None = None,
        *,
        spacing: ArrayLike | None = None,
        dark: bool = False,
        labels: bool | None = None,
        unit: str | None = None,
        origin: ArrayLike | None = None,
    ) -> None:
        units = Units.shared(spacing, "spacing")
        checks.plain_beside_angles(bandwidth, "bandwidth", spacing, "spacing")
        h = (
            None
            if bandwidth is None
            else checks.positive(converted(bandwidth, units.length, "bandwidth"), "bandwidth")
        )
        dark = checks.flag(dark, "dark")
        labels = None if labels is None else checks.flag(labels, "labels")
        stays = stays_stored(array)
        pixels: Any = array if stays else _in_memory(array)
        checks.real_dtype(pixels.dtype, "array")
        shape = tuple(pixels.shape)
        if math.prod(shape) > MAX_STORED_PIXELS:
            raise ValueError(f"array has shape {shape}, over the limit of 2**42 pixels")
        if len(shape) == 3 and shape[2] in (3, 4):
            raise ValueError(
                f"array has shape {shape}, like a colour image; "
                "pass one channel, array[..., 0], or the "
                "brightness, array[..., :3].mean(axis=-1). For a thin volume, move its short axis first"
            )
        if len(shape) not in (2, 3) or min(shape) < 2:
            raise ValueError(
                f"array must be 2-D or 3-D, with two or more pixels along each axis, but has shape {shape}"
            )
        steps = checks.per_axis(
            1.0 if spacing is None else converted(spacing, units.length, "spacing"), "spacing", len(shape)
        )
        checks.magnitude(steps, "spacing")
        if h is not None and h < 0.5 * steps.max():
            checks.warn(
                f"bandwidth {h:g} is under half the pixels' spacing, {steps.max():g}, so "
                "ridges will follow the grid"
            )
        elif h is not None and h > (steps * shape).max():
            checks.warn(f"bandwidth {h:g} is larger than the whole image; it is in the units of spacing")
        grid = Grid(shape, steps, getattr(array, "chunks", None) if is_dask(array) else None)
        super().__init__((_StoredPixels if stays else _Pixels)(pixels, grid, dark, h, labels))
        self._backend.units = units
        if not isinstance(unit, str | None) or (unit is not None and units.length is not None):
            raise TypeError(f"unit must be a name, for a spacing that has no unit of its own, not {unit!r}")
        placement = None if origin is None else _placed_at(converted(origin, units.length, "origin"), steps)
        self._backend.origin = Origin(unit if units.length is None else str(units.length), placement)

    @property
    def bandwidth(self) -> float:
        """The standard deviation of the smoothing."""
        return self.scale

    @property
    def spacing(self) -> Floats:
        """The pixels' size along each axis."""
        spacing = self._backend.grid.spacing.copy()
        spacing.flags.writeable = False
        return spacing

    @property
    def unit(self) -> str | None:
        """The unit of `spacing` and of every length, such as "µm", or None if it is not known."""
        return self._backend.origin.unit

    def __repr__(self) -> str:
        backend, scale = self._backend, self._backend.known_scale
        bandwidth = "" if scale is None else f", bandwidth={scale:.6g}"
        return f"Image(shape={backend.grid.shape}{bandwidth}{', dark=True' * backend.dark})"
