"""Pixels as a field."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .. import _core
from .._base import checks, runtime
from .._base.units import Units, converted
from .backend import Backend, Raster
from .field import Field

MAX_PIXELS = 2**31


def pixels_of(array: ArrayLike) -> NDArray[np.floating]:
    """A C-ordered copy with NaN for what is missing, as float32 where that is exact."""
    dtype = getattr(array, "dtype", None)
    exact = isinstance(dtype, np.dtype) and np.can_cast(dtype, np.float32)
    if exact and type(array) in (np.ndarray, np.memmap):
        return np.array(array, np.float32, order="C")
    pixels = checks.real_array(array, "array", copy=True)
    return pixels.astype(np.float32) if exact else pixels


class _Pixels(Backend):
    """With no bandwidth, it chooses one when that is first needed: it takes a search for filaments."""

    def __init__(self, raster: Raster, bandwidth: float | None) -> None:
        ndim = raster.pixels.ndim
        super().__init__(ndim, bandwidth or math.nan, ("plane", "row", "column")[-ndim:])
        self.raster = raster
        self.scale_given = bandwidth is not None

    @property
    def scale(self) -> float:
        return self.source(runtime.quiet()).scale if math.isnan(self._scale) else self._scale

    @property
    def known_scale(self) -> float | None:
        return None if math.isnan(self._scale) else self._scale

    def _at(self, bandwidth: float, run: _core.Run) -> _core.Source:
        return _core.image(self.raster.pixels, self.raster.spacing.tolist(), self.raster.dark, bandwidth, run)

    def filament_source(self, run: _core.Run) -> _core.Source:
        return self.compiled.item or self._at(float(self.raster.spacing.max()), run)

    def build(self, run: _core.Run) -> _core.Source:
        if math.isnan(self._scale):
            self._scale = _core.typical_bandwidth(self.filament_source(run), run)
        return self._at(self._scale, run)

    def backdrop(self) -> Raster:
        return self.raster

    @property
    def nbytes(self) -> int:
        return self.raster.pixels.nbytes


class Image(Field):
    """A 2-D or 3-D array smoothed by a Gaussian.

    Points are in index order times `spacing`.

    Parameters
    ----------
    array : array_like
        The pixels. NaN and masked ones are missing, not zero. The field is undefined outside the array and
        deep inside a hole. A 3-D array with a last axis of 3 or 4 is refused as a colour image.
    bandwidth : float, optional
        The Gaussian's standard deviation, in the units of `spacing`. Without one, `find_filaments` searches
        a ladder, and other calls take the median bandwidth of the filaments, which costs one search on
        first use.
    spacing : float or sequence of float, optional
        The pixels' size: one length, or one for each axis. By default, 1.
    dark : bool, default False
        Whether the lines are darker than their background. `Image(a, dark=True)` is `Image(-a)` in every
        value, except that plots show `a`.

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
    ) -> None:
        units = Units.shared(spacing, "spacing")
        checks.plain_beside_angles(bandwidth, "bandwidth", spacing, "spacing")
        h = (
            None
            if bandwidth is None
            else checks.positive(converted(bandwidth, units.length, "bandwidth"), "bandwidth")
        )
        dark = checks.flag(dark, "dark")
        shape = getattr(array, "shape", ())
        if math.prod(shape) > MAX_PIXELS:
            raise ValueError(f"array has shape {shape}, over the limit of 2**31 pixels; work on tiles of it")
        pixels = pixels_of(array)
        if pixels.ndim == 3 and pixels.shape[2] in (3, 4):
            raise ValueError(
                f"array has shape {pixels.shape}, like a colour image; "
                "pass one channel, array[..., 0], or the "
                "brightness, array[..., :3].mean(axis=-1). For a thin volume, move its short axis first"
            )
        if pixels.ndim not in (2, 3) or min(pixels.shape) < 2:
            raise ValueError(
                "array must be 2-D or 3-D, with two or more pixels along each axis, but has shape "
                f"{pixels.shape}"
            )
        if np.isinf([np.fmin.reduce(pixels, None), np.fmax.reduce(pixels, None)]).any():
            first = tuple(np.argwhere(np.isinf(pixels))[0].tolist())
            raise ValueError(f"array has infinity at {first}; set such pixels to NaN to leave them out")
        steps = checks.per_axis(
            1.0 if spacing is None else converted(spacing, units.length, "spacing"), "spacing", pixels.ndim
        )
        checks.magnitude(steps, "spacing")
        if math.isnan(pixels.flat[0]) and np.isnan(pixels).all():
            raise ValueError("array has no valid pixel: all are NaN or masked")
        if h is not None and h < 0.5 * steps.max():
            checks.warn(
                f"bandwidth {h:g} is under half the pixels' spacing, {steps.max():g}, so "
                "ridges will follow the grid"
            )
        elif h is not None and h > (steps * pixels.shape).max():
            checks.warn(f"bandwidth {h:g} is larger than the whole image; it is in the units of spacing")
        super().__init__(_Pixels(Raster(pixels, steps, dark), h))
        self._backend.units = units

    @property
    def bandwidth(self) -> float:
        """The standard deviation of the smoothing."""
        return self.scale

    def __repr__(self) -> str:
        raster, scale = self._backend.raster, self._backend.known_scale
        bandwidth = "" if scale is None else f", bandwidth={scale:.6g}"
        return f"Image(shape={raster.pixels.shape}{bandwidth}{', dark=True' * raster.dark})"
