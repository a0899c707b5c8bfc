"""Pixels as a field."""

import math

import numpy as np
from numpy.typing import ArrayLike

from .. import _core
from .._base import checks
from .backend import Backend, Raster
from .field import Field

MAX_PIXELS = 2**31


class _Pixels(Backend):
    def __init__(self, raster: Raster, bandwidth: float) -> None:
        ndim = raster.pixels.ndim
        super().__init__(ndim, bandwidth, ("plane", "row", "column")[-ndim:])
        self.raster = raster

    def build(self, run: _core.Run) -> _core.Source:
        return _core.image(self.raster.pixels, self.raster.spacing.tolist(), self.scale, run)

    def backdrop(self) -> Raster:
        return self.raster

    @property
    def nbytes(self) -> int:
        return self.raster.pixels.nbytes


class Image(Field):
    """A 2-D or 3-D array smoothed by a Gaussian whose standard deviation is `bandwidth`.

    Points are in index order times `spacing` (one length, or one for each axis), and the bandwidth is
    in the same units. NaN and masked pixels are missing, not zero. The field is undefined outside the
    array and deep inside a hole.
    """

    _backend: _Pixels

    def __init__(self, array: ArrayLike, bandwidth: float, *, spacing: ArrayLike | None = None) -> None:
        h = checks.positive(bandwidth, "bandwidth")
        shape = getattr(array, "shape", ())
        if math.prod(shape) > MAX_PIXELS:
            raise ValueError(f"array has shape {shape}, over the limit of 2**31 pixels; work on tiles of it")
        pixels = checks.real_array(array, "array", copy=True)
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
        if np.isinf(pixels).any():
            first = tuple(np.argwhere(np.isinf(pixels))[0].tolist())
            raise ValueError(f"array has infinity at {first}; set such pixels to NaN to leave them out")
        steps = checks.per_axis(1.0 if spacing is None else spacing, "spacing", pixels.ndim)
        checks.magnitude(steps, "spacing")
        if math.isnan(pixels.flat[0]) and np.isnan(pixels).all():
            raise ValueError("array has no valid pixel: all are NaN or masked")
        if h < 0.5 * steps.max():
            checks.warn(
                f"bandwidth {h:g} is under half the pixels' spacing, {steps.max():g}, so "
                "ridges will follow the grid"
            )
        elif h > (steps * pixels.shape).max():
            checks.warn(f"bandwidth {h:g} is larger than the whole image; it is in the units of spacing")
        super().__init__(_Pixels(Raster(pixels, steps), h))

    @property
    def bandwidth(self) -> float:
        """The standard deviation of the smoothing."""
        return self.scale

    def __repr__(self) -> str:
        return f"Image(shape={self._backend.raster.pixels.shape}, bandwidth={self.scale:.6g})"
