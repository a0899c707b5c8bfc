"""Writing a label image or a map, so that it lies over the image that it was made from."""

import io
import itertools
import zlib
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..._base.checks import Floats
from ..._base.runtime import extra
from ..._fields.stored import whole
from ..._fields.world import Affine, Origin
from ..images.wcs import Sky

# Each plane is drawn and packed in strips of about so many pixels, so that none is held whole.
_STRIP = 2**22


class Labels(NamedTuple):
    shape: tuple[int, ...]
    spacing: Floats
    origin: Origin
    dtype: type[np.generic]
    draw: Callable[[tuple[slice, ...]], NDArray[Any]]


def as_nifti(labels: Labels) -> bytes:
    shape, spacing, origin, dtype, draw = labels
    steps, corner = (origin.placement and origin.placement.linear()) or (
        np.eye(3, len(shape))[:, ::-1],
        np.zeros(3),
    )
    affine = np.eye(4)
    affine[:3, : len(shape)], affine[:3, 3] = (steps * spacing)[:, ::-1], corner
    if len(shape) == 2:
        across = np.cross(*affine[:3, :2].T)
        affine[:3, 2] = across / np.linalg.norm(across)
    pixels, placement = draw(whole(shape)).astype(dtype).T, origin.placement
    if (
        placement
        and isinstance(place := placement.world.place, Affine)
        and place.axes == "XYZ"
        and placement.axes in ("YX", "ZX", "ZY")
    ):
        # One slice of a scan keeps the scan's own axes.
        affine[:3] = np.column_stack([place.steps, place.origin])
        pixels = np.expand_dims(pixels, [i for i, axis in enumerate("XY") if axis not in placement.axes])
    image = extra("nibabel").Nifti1Image(pixels, affine)
    image.header.set_xyzt_units({"m": "meter", "mm": "mm", "µm": "micron"}.get(origin.unit or ""))
    return bytes(image.to_bytes())


def as_fits(labels: Labels) -> bytes:
    pixels, placement, header = labels.draw(whole(labels.shape)), labels.origin.placement, None
    if placement and isinstance(sky := placement.world.place, Sky):
        numbers = {letter: axis for axis, letter in sky.letters.items()}
        header = sky.system.sub([numbers[letter] + 1 for letter in placement.axes[::-1]]).to_header(
            relax=True
        )
    file = io.BytesIO()
    extra("astropy.io.fits").PrimaryHDU(pixels, header).writeto(file)
    return file.getvalue()


def as_tiff(labels: Labels) -> bytes:
    shape, spacing, (unit, placement, *_), dtype, draw = labels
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
    if placement and not placement.world.tags and (linear := placement.linear()):
        # ImageJ's origin is the pixel at which a coordinate is 0.
        for axis, step, at in zip("xyz", np.diag((linear[0] * spacing)[:, ::-1]), linear[1], strict=False):
            about |= {f"{axis}origin": float(-at / step)} if step > 0 and at else {}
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
        extratags=placement.world.tags if placement else (),
    )
    return file.getvalue()
