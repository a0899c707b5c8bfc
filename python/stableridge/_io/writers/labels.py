"""Writing a label image or a map as a TIFF that ImageJ and this package read with its spacing."""

import io
import itertools
import zlib
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..._base.checks import Floats
from ..._base.runtime import extra

# Each plane is drawn and packed in strips of about so many pixels, so that none is held whole.
_STRIP = 2**22


class Labels(NamedTuple):
    shape: tuple[int, ...]
    spacing: Floats
    unit: str | None
    highest: int
    draw: Callable[[tuple[slice, ...]], NDArray[Any]]


def encode(make: Callable[[], Labels] | None) -> bytes:
    assert make is not None
    shape, spacing, unit, highest, draw = make()
    # ImageJ has no integers of 32 bits, but its floats hold sixteen million labels exactly.
    return tiff_of(shape, spacing, unit, np.uint16 if highest < 2**16 else np.float32, draw)


def tiff_of(
    shape: tuple[int, ...],
    spacing: Floats,
    unit: str | None,
    dtype: type[np.generic],
    draw: Callable[[tuple[slice, ...]], NDArray[Any]],
) -> bytes:
    *planes, height, width = shape
    rows = min(height, max(1, _STRIP // width))

    def strips() -> Any:
        for *plane, row in itertools.product(*map(range, planes), range(0, height, rows)):
            region = (
                *(slice(at, at + 1) for at in plane),
                slice(row, min(row + rows, height)),
                slice(0, width),
            )
            yield zlib.compress(draw(region).astype(dtype).tobytes(), 1)

    about: dict[str, Any] = {"axes": "ZYX"[-len(shape) :], "spacing": float(spacing[0] if planes else 1)}
    if unit:
        about["unit"] = (
            unit.replace("µm", "micron").replace("Å", "angstrom").encode("ascii", "replace").decode()
        )
    file = io.BytesIO()
    resolution = (1 / spacing[-1], 1 / spacing[-2])
    extra("tifffile").imwrite(
        file,
        strips(),
        shape=shape,
        dtype=dtype,
        imagej=True,
        compression="zlib",
        rowsperstrip=rows,
        resolution=resolution,
        metadata=about,
    )
    return file.getvalue()
