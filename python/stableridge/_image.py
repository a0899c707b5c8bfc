"""Pixels as a field."""

import math

import numpy as np
from numpy.typing import ArrayLike

from . import _checks, _core
from ._checks import Floats
from ._field import Field

MAX_PIXELS = 2**31


class Image(Field):
    """A 2-D or 3-D array smoothed by a Gaussian whose standard deviation is `bandwidth`.

    Points are in index order times `spacing` (one length, or one for each axis), and the bandwidth is
    in the same units. NaN and masked pixels are missing, not zero. The field is undefined outside the
    array and deep inside a hole.
    """

    def __init__(self, array: ArrayLike, bandwidth: float, *, spacing: ArrayLike | None = None) -> None:
        h = _checks.positive(bandwidth, "bandwidth")
        shape = getattr(array, "shape", ())
        if math.prod(shape) > MAX_PIXELS:
            raise ValueError(f"array has shape {shape}, over the limit of 2**31 pixels; work on tiles of it")
        pixels = _checks.real_array(array, "array", copy=True)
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
        self._spacing = _checks.per_axis(1.0 if spacing is None else spacing, "spacing", pixels.ndim)
        _checks.magnitude(self._spacing, "spacing")
        some = scattered_values(pixels)
        if some.size == 0:
            raise ValueError("array has no valid pixel: all are NaN or masked")
        if h < 0.5 * self._spacing.max():
            _checks.warn(
                f"bandwidth {h:g} is under half the pixels' spacing, {self._spacing.max():g}, so "
                "ridges will follow the grid"
            )
        elif h > (self._spacing * pixels.shape).max():
            _checks.warn(f"bandwidth {h:g} is larger than the whole image; it is in the units of spacing")
        super().__init__(pixels.ndim, h, ("plane", "row", "column")[-pixels.ndim :])
        self._pixels = pixels
        self._background = float(np.median(some))

    @property
    def bandwidth(self) -> float:
        """The standard deviation of the smoothing."""
        return self.scale

    def _build(self, run: _core.Run) -> _core.Field:
        return _core.image(self._pixels, self._spacing.tolist(), self.scale, self._background, run)

    def __sizeof__(self) -> int:
        return object.__sizeof__(self) + self._pixels.nbytes

    def __repr__(self) -> str:
        return f"Image(shape={self._pixels.shape}, bandwidth={self.scale:.6g})"


def scattered_values(values: Floats) -> Floats:
    """Enough of the values that are not NaN to give a good median."""
    flat = values.reshape(-1)
    some = flat if flat.size <= 2**17 else flat[np.random.default_rng(0).integers(flat.size, size=2**17)]
    some = some[~np.isnan(some)]
    return some if some.size >= 1024 else flat[~np.isnan(flat)]
