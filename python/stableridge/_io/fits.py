"""FITS tables and images."""

import io
import math
from typing import Any

import numpy as np

from .._base.runtime import extra
from . import limits
from .content import Content
from .errors import UsageError, listed, option
from .images import wcs
from .images.stack import Stack, unlabelled
from .request import Request
from .tables.columns import of_columns
from .tables.table import Table

# Values of CTYPE that are not depth. A spectral axis is, since structures run on through it.
_LABELS = {"STOKES": "C", "RGB": "C"} | dict.fromkeys(("TIME", "UTC", "TAI", "TT", "TDB", "MJD"), "T")
_BLOCK = 2880


def _letters(part: Any) -> dict[int, str]:
    """For the axes that are longer than one pixel, under FITS's numbers from 0, in the array's order."""
    long = [axis for axis, side in enumerate(part.shape[::-1]) if side > 1]
    letters: dict[int, str] = {}
    for axis in long[2:]:
        label = _LABELS.get(str(part.header.get(f"CTYPE{axis + 1}", "")).partition("-")[0].strip().upper())
        if label and label not in letters.values():
            letters[axis] = label
    rest = [axis for axis in long if axis not in letters]
    letters |= zip(rest, unlabelled(len(rest))[::-1], strict=True)
    return dict(sorted(letters.items(), reverse=True))


def _image(part: Any, parts: Any, held: int, request: Request) -> Stack:
    limits.check_pixels(part.shape)
    place = part.fileinfo()
    if isinstance(part, extra("astropy.io.fits").CompImageHDU):
        limits.check_bytes(place["datLoc"] + place["datSpan"] - _BLOCK, held)
        limits.check_bytes(math.prod(part.shape), held, limits.ANY_CODING)
    else:
        limits.check_bytes(place["datLoc"] + part.size, held)
    letters = _letters(part)
    world = (
        wcs.world_of(part.header, parts, letters) if request.needs.calibrated and len(letters) > 1 else None
    )
    return Stack(np.array(part.data).squeeze(), "".join(letters.values()), world=world, upward=True)


def _nulls(stored: Any, column: Any, in_text: bool) -> Any:
    """TNULL is a stored value, from before TSCAL and TZERO are applied."""
    if in_text:
        return np.isin(np.char.strip(stored), [b"", str(column.null or "").strip().encode()])
    if (
        stored.dtype.kind not in "iu"
        or not isinstance(column.null, int)
        or "P" in column.format
        or "Q" in column.format
    ):
        return False
    nulls = stored == column.null
    # For unsigned integers, astropy writes the value from after TZERO instead.
    greatest = np.iinfo(stored.dtype).max
    if (
        column.bzero == greatest + 1
        and column.bscale in (None, 1)
        and column.null != greatest
        and not nulls.any()
    ):
        return stored == column.null - int(column.bzero)
    return nulls


def _table(part: Any, held: int) -> Table:
    limits.check_bytes(part.fileinfo()["datLoc"] + part.size, held)
    in_text = isinstance(part, extra("astropy.io.fits").TableHDU)
    stored = part.data.view(np.ndarray)
    arrays = {}
    for index, column in enumerate(part.columns):
        nulls = _nulls(stored[stored.dtype.names[index]], column, in_text)
        arrays[column.name] = np.ma.array(np.array(part.data.field(index)), mask=nulls)
    # astropy may keep a column's mask in a column of its own.
    for name in [name for name in arrays if f"{name}.mask" in arrays]:
        if arrays[f"{name}.mask"].dtype == bool:
            arrays[name][arrays.pop(f"{name}.mask").data] = np.ma.masked
    table = of_columns(arrays.items(), {column.name: str(column.unit or "") for column in part.columns})
    if str(part.header.get("PIXTYPE", "")).strip().upper() == "HEALPIX":
        table.not_points = "the file is a HEALPix map, whose columns are values and not places"
    return table


def read(data: bytes, request: Request) -> Content:
    # Unless it is kept from making unsigned integers, astropy leaves BLANK pixels as numbers.
    with extra("astropy.io.fits").open(io.BytesIO(data), uint=False) as parts:
        filled = [i for i, part in enumerate(parts) if part.header.get("NAXIS", 0) > 0 and part.size > 0]
        choices = listed(
            [
                f"{i} ({parts[i].name or 'unnamed'}, {'image' if parts[i].is_image else 'table'})"
                for i in filled
            ]
        )
        if not filled:
            raise UsageError("the FITS file holds no data")
        if request.hdu not in filled and (request.hdu is not None or len(filled) > 1):
            fault = "several HDUs hold data" if request.hdu is None else f"HDU {request.hdu} holds no data"
            raise UsageError(f"{fault}; choose among {choices} with {option('hdu')}")
        part = parts[filled[0] if request.hdu is None else request.hdu]
        if part.is_image:
            return _image(part, parts, len(data), request)
        return _table(part, len(data))
